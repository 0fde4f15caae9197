"""Keeps what was not read apart from what is not there."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from checker.readers.reports import vocabulary
from checker.readers.reports.note.series import NoteColumn
from checker.readers.reports.plans.accounting import UnreadRow
from checker.readers.reports.plans.gathering import Gathering
from checker.readers.reports.terms.sayings import Saying
from checker.submission.model.draft import is_given

FEWEST_ROWS = 3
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
_LONG_SENTENCE = 80  # letters
OF_AMOUNTS = ("roll_forward", "position", "expense", "oci")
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
    is_mistaken = table.topic in OF_AMOUNTS and 2 * count > len(table.entries)
    return count >= FEWEST_ROWS and (not table.topic or is_mistaken)


def _fields_by_title(series: NoteColumn) -> tuple[str, ...]:
    if series.topic == "assumptions":  # a rate whose label is not known may be any
        rates = (each for each in series.entries if each.value.kind in ("percent", "range"))
        return _RATES if any(not vocabulary.first("assumptions", each.label) for each in rates) else ()
    measure = series.measure or vocabulary.first("measures", series.title)
    if series.topic == "roll_forward" and measure in _ROLLED:
        return (_ROLLED[measure],)
    return _FIELDS_OF_TOPICS.get(series.topic or "", ())
