"""Keeps what was not read apart from what is not there."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any

from checker.readers.reports import vocabulary
from checker.readers.reports.note.readings import Boxes, agrees
from checker.readers.reports.note.series import NoteColumn
from checker.readers.reports.plans.accounting import UnreadRow
from checker.readers.reports.plans.gathering import NOTE, Gathering
from checker.readers.reports.terms.sayings import Saying
from checker.submission.labels import label
from checker.submission.model.draft import is_given

_FEWEST_ROWS = 3
_YEARS_OF_A_HISTORY = 3  # any table that goes back so far may serve as one
_RATES = ("assumptions.discount_rate", "assumptions.salary_escalation")
_ROLLED = {
    "obligation": "disclosures.obligation",
    "assets": "disclosures.assets",
    "net": "disclosures.net_liability_movement",
}
_FIELDS_OF_TOPICS = {
    "roll_forward": tuple(_ROLLED.values()),
    "position": ("disclosures.balance_sheet",),
    "expense": ("disclosures.expense",),
    "oci": ("disclosures.oci",),
    "sensitivity": ("disclosures.sensitivities",),
    "maturity": ("disclosures.maturity",),
    "categories": ("disclosures.asset_categories",),
    "history": ("disclosures.history",),
}
_IN_WORDS = ("disclosures.expected_contributions", "disclosures.own_assets")
_WHOLE_AND_HALF = (100, 50)  # per cent: of a benefit, and of total pay
_LONG_SENTENCE = 80  # letters
_OF_AMOUNTS = ("roll_forward", "position", "expense", "oci")
_IN_TABLES = (*_RATES, *(key for keys in _FIELDS_OF_TOPICS.values() for key in keys))


def unread_fields(
    data: Mapping[str, Any],
    texts: Mapping[int, str],
    tables: Mapping[str, int],
    policies: int | None,
    unreadable: int | None,
) -> dict[str, Any]:
    """The draft's `not_found`, each with a page on which it may be, and its `absent`, which no page mentions.

    `tables` gives the page of a table that a field could be.
    Any field may be on an `unreadable` page, and a policy on the page of the accounts' `policies`.
    """
    pages = {page: vocabulary.plain(text) for page, text in texts.items()}
    found, absent = {}, []
    for key, pattern in vocabulary.patterns("mentions").items():
        if not is_given(data, key):
            counts = {page: len(pattern.findall(words)) for page, words in pages.items()}
            is_policy = key.removeprefix("statements.") in vocabulary.patterns("policies")
            elsewhere = (policies if is_policy else None) or tables.get(key) or unreadable
            if page := max(counts, key=lambda at: counts[at]) if any(counts.values()) else elsewhere:
                found[key] = f"page {page}"
            else:
                absent.append(key)
    return {name: each for name, each in (("not_found", found), ("absent", absent)) if each}


def tables_that_could_be(plan: Gathering, unread: Sequence[UnreadRow]) -> dict[str, int]:
    """For each field that a table of the note could be, that table's page.

    A table may be what it was taken for, whatever was made of it and whichever year it seemed to be for.
    Unread rows of no known table may be anything, if there are several. Rates may be for every plan.
    """
    own = [x for x in plan.note.series if any(each.number for each in x.entries)]
    own = [x for x in own if plan.owns(x.plan) or x.plan.kind == "other" or x.topic == "assumptions"]
    could_be = [(series.entries[0].frame.page, _fields_by_title(series)) for series in own]
    years = [x for x in own if plan.calendar.ago(x.period) >= _YEARS_OF_A_HISTORY]
    could_be += [(series.entries[0].frame.page, _FIELDS_OF_TOPICS["history"]) for series in years]
    sizes = Counter(each.table.section for each in unread if each.table)
    could_be += [(x.page, _IN_TABLES) for x in unread if x.table and _is_unknown(x.table, sizes)]
    return {key: page for page, keys in reversed(could_be) for key in keys} | plan.unread


def prose_that_could_be(sayings: Sequence[Saying]) -> dict[str, int]:
    """An actuary may make any statement in words of their own, so each may be on the page with most prose."""
    pages = Counter(each.page for each in sayings if each.is_sentence and len(each.text) > _LONG_SENTENCE)
    in_words = (x for x in vocabulary.patterns("mentions") if x.startswith("statements.") or x in _IN_WORDS)
    return {key: page for key in in_words for page, _ in pages.most_common(1)}


def _is_unknown(table: NoteColumn, unread: Mapping[int, int]) -> bool:
    """A table of amounts whose rows mostly went unread may not be what its title suggests."""
    count = unread[table.section]
    is_mistaken = table.topic in _OF_AMOUNTS and 2 * count > len(table.entries)
    return count >= _FEWEST_ROWS and (not table.topic or is_mistaken)


def _fields_by_title(series: NoteColumn) -> tuple[str, ...]:
    if series.topic == "assumptions":  # a rate whose label is not known may be any
        rates = (each for each in series.entries if each.value.kind in ("percent", "range"))
        return _RATES if any(not vocabulary.first("assumptions", each.label) for each in rates) else ()
    measure = series.measure or vocabulary.first("measures", series.title)
    if series.topic == "roll_forward" and measure in _ROLLED:
        return (_ROLLED[measure],)
    return _FIELDS_OF_TOPICS.get(series.topic or "", ())


def doubt_unread_terms(plan: Gathering, sayings: Sequence[Saying]) -> None:
    """A gap to the re-run may be ours if a percentage of the terms or of the basis went into no field."""
    used = Boxes()
    used.add(each for place, each in plan.readings.items() if place[0] != "statements")
    own = (
        x for x in sayings if x.area in ("plan", "basis") and not x.ago and x.plan in (None, plan.plan.kind)
    )
    for saying in (each for each in own if _has_unused_rate(each, used, plan)):
        words = " ".join([saying.whole, *saying.heads])
        subject = vocabulary.first("subjects", words)
        if saying.area == "basis" and not (subject or saying.is_sentence):
            plan.unread.setdefault("assumptions.withdrawal", saying.page)  # or it would be taken for nil
        is_read_elsewhere = not used.cover(saying.word, saying.frame) and any(
            place[0] == "assumptions" and subject in place for place in plan.readings
        )
        if vocabulary.says("moves_the_rerun", words) and not (saying.area == "basis" and is_read_elsewhere):
            plan.doubtful.append(("plan",))


def _has_unused_rate(saying: Saying, used: Boxes, plan: Gathering) -> bool:
    """A paragraph is one place on its page, so each rate in it is looked for among the figures read."""
    rates = {each.number for each in saying.figures if each.measure == "percent" and each.number}
    if not rates or not used.cover(saying.word, saying.frame):
        return bool(rates)
    written = (str(x.value) for at, x in plan.readings.items() if at[0] not in (NOTE, "statements"))
    read = [Decimal(found[1]) for each in written if (found := re.match(r"([0-9.]+)%?(?![0-9/])", each))]
    known = {*read, *(100 * each for each in read), *(b - a for a, b in pairwise(read)), *_WHOLE_AND_HALF}
    return not rates <= known


def doubt_half_read_tables(plan: Gathering, unread: Sequence[UnreadRow]) -> None:
    """An actuary's program makes its tables agree. Where a line was not understood, a gap is likely ours."""
    of_note = {place: each for place, each in plan.readings.items() if place[0] == NOTE}
    plan.doubtful += [place[:2] for place in of_note if place[2:3] == ("other",)]
    is_merged = any(each.parts and str(place[-1]).startswith("interest") for place, each in of_note.items())
    has_unread_fund = plan.has_assets and not plan.has("assets")
    amounts = [each for each in unread if each.table and each.table.topic in (*_OF_AMOUNTS, None)]
    if is_merged or has_unread_fund or len(amounts) >= _FEWEST_ROWS:
        plan.doubtful.append((NOTE, "obligation"))


def doubt_net_liability(plan: Gathering) -> None:
    """A net figure that does not add up may be from the wrong row, if the one that would is printed too."""
    for table in ("balance_sheet", "previous"):
        obligation, net = plan.figure(table, "obligation"), plan.figure(table, "net_liability")
        parts = [obligation or Decimal(0), -(plan.figure(table, "assets") or Decimal(0))]
        printed = (abs(each.number) for series in plan.note.series for each in series.entries if each.number)
        if (
            obligation
            and net
            and not agrees(parts, net)
            and any(agrees(parts, x) for x in printed if x != obligation)
        ):
            plan.doubtful += [(NOTE, table), (NOTE, "net_liability_movement")]


def doubt_gaps_that_close(plan: Gathering, unread: Sequence[UnreadRow]) -> None:
    """A gap in a table is the note's only if no figure that was left unread would close it."""
    for table, gap in plan.gaps.items():
        pages = {each.page for place, each in plan.readings.items() if place[:2] == (NOTE, table)}
        near = (x for x in unread if min(pages) - 1 <= x.page <= max(pages) + 1)
        if row := next((x for x in near if any(agrees([abs(n)], abs(gap)) for n in x.numbers)), None):
            plan.doubtful.append((NOTE, table))
            name = label(f"{NOTE}.{table}")
            plan.doubt(row.page, f'"{row.label[:60]}" was not read, and {name} would add up with it.')
