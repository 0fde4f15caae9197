"""Marks as doubtful whatever a figure that was left unread might put right."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from checker.readers.reports import vocabulary
from checker.readers.reports.note.readings import Boxes, agrees
from checker.readers.reports.plans.accounting import UnreadRow
from checker.readers.reports.plans.gathering import NOTE, Gathering
from checker.readers.reports.plans.unread import FEWEST_ROWS, OF_AMOUNTS
from checker.readers.reports.terms.sayings import Saying
from checker.submission.labels import label

_WHOLE_AND_HALF = (100, 50)  # per cent: of a benefit, and of total pay


def doubt_unread_terms(plan: Gathering, sayings: Sequence[Saying]) -> None:
    """A gap to the re-run may be ours if a percentage of the terms or of the basis went into no field."""
    used = Boxes()
    used.add(each for place, each in plan.readings.items() if place[0] != "statements")
    own = [
        x for x in sayings if x.area in ("plan", "basis") and not x.ago and x.plan in (None, plan.plan.kind)
    ]
    in_scales = [x for x in own if x.area == "basis" and not x.is_sentence and x.label.isdecimal()]
    if unused := [each for each in in_scales if not used.cover(each.word, each.frame)]:
        plan.unread.setdefault("assumptions.withdrawal", unused[0].page)  # any column by age could be it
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
    if plan.has("maturity") and not plan.figure("maturity_total"):  # nothing then proves its bands
        plan.doubtful.append((NOTE, "maturity"))
    is_merged = any(each.parts and str(place[-1]).startswith("interest") for place, each in of_note.items())
    has_unread_fund = plan.has_assets and not (
        plan.figure("assets", "interest_income") or plan.figure("assets", "actual_return")
    )
    amounts = [each for each in unread if each.table and each.table.topic in (*OF_AMOUNTS, None)]
    if is_merged or has_unread_fund or len(amounts) >= FEWEST_ROWS:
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
