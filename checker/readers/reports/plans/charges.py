"""Gathers a plan's expense and its other comprehensive income, each from the best of its rival readings."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import pairwise

from checker.documents import Place
from checker.readers.reports import vocabulary
from checker.readers.reports.note.charges import (
    has_costs,
    has_interest,
    parted_charges,
    read_expense,
    read_oci,
    without_part_totals,
)
from checker.readers.reports.note.movements import LOSSES, kind_of
from checker.readers.reports.note.readings import Readings, agrees
from checker.readers.reports.note.series import NoteColumn, NoteEntry
from checker.readers.reports.plans.gathering import NOTE, Gathering
from checker.readers.reports.plans.rivals import Rival, agreements, best_of
from checker.submission.model.note_tables import NextYearTable

_MOST_PARTS = 3  # into which sub-headings may have cut one table
_FEWEST_RUNNING = 4  # rows of a running total that shows the year's remeasurements


def gather_charges(plan: Gathering) -> None:
    obligation, assets = plan.table("obligation"), plan.table("assets")
    loss = sum((obligation.get((name,), Decimal(0)) for name in LOSSES), Decimal(0))
    gain = assets.get(("actuarial_gain",), Decimal(0))
    costs = [obligation.get((name,)) for name in ("current_service_cost", "interest_cost")]
    remeasured = [loss, gain, loss - gain, *(obligation.get((name,)) for name in LOSSES)]
    expenses, ocis = [], []
    for entries, is_titled in _candidates(plan):
        charged, gains = parted_charges(without_part_totals(entries), has_oci=plan.has_oci)
        if any(each.number for each in charged):
            expenses.append(_rival(_with_service_parted(read_expense(charged), plan), is_titled, costs))
        if gains and plan.has_oci:
            ocis.append(_rival(read_oci(gains, loss, gain), is_titled, remeasured))
    for table, rivals in (("expense", expenses), ("oci", ocis)):
        if best := best_of(rivals):
            plan.take((NOTE, table), best.readings)
            # It is known to be read rightly only if its lines come to its total.
            plan.doubtful += [] if best.adds_up or list(best.readings) == [("total",)] else [(NOTE, table)]


def gather_next_year(plan: Gathering) -> None:
    """Only a table that adds up is taken, since no other can bear it out."""
    columns = (*plan.series(0, "next_year"), *plan.series(-1, "next_year"))
    tables = ([x for x in each.entries if x.value.is_amount] for each in columns)
    for readings in map(read_expense, filter(has_costs, tables)):
        is_known = all(place[0] in NextYearTable.model_fields for place, x in readings.items() if x.number)
        if is_known and _adds_up(readings) and not plan.has("next_year"):
            plan.take((NOTE, "next_year"), {at: each for at, each in readings.items() if each.number})


def _with_service_parted(expense: Readings, plan: Gathering) -> Readings:
    """One line may hold the cost of current and of past service. The roll-forward parts them."""
    places = [("current_service_cost",), ("past_service_cost",)]
    parts = {at: plan.readings[NOTE, "obligation", *at] for at in places if plan.figure("obligation", *at)}
    whole = expense.get(places[0])
    is_both = whole and len(parts) > 1 and agrees([x.number for x in parts.values()], whole.number)
    return expense | parts if is_both and places[1] not in expense else expense


def _rival(readings: Readings, is_titled: bool, known: Sequence[Decimal | None]) -> Rival:
    if ("total",) not in readings:  # nothing then shows that a line which is not understood belongs here
        readings = {place: each for place, each in readings.items() if place[0] != "other"}
    return Rival(readings, is_titled, _adds_up(readings), agreements(readings, known))


def _adds_up(readings: Readings) -> bool:
    lines: Mapping[Place, Decimal] = {at: x.number for at, x in readings.items() if at != ("total",)}
    signed = [-each if str(place[0]).endswith("_gain") else each for place, each in lines.items()]
    return bool(lines) and ("total",) in readings and agrees(signed, readings["total",].number)


def _candidates(plan: Gathering) -> Iterator[tuple[Sequence[NoteEntry], bool]]:
    """The rows that may hold the charges, and whether a title says so."""
    tables = [each for each in plan.series(0, "expense", "oci", "interest", None) if not each.measure]
    for at, table in enumerate(tables):
        if table.topic not in ("expense", "oci") or _is_running_total(table):
            continue
        if has_costs(table.entries) and not has_interest(table.entries):
            for last in range(at + 1, min(at + _MOST_PARTS, len(tables))):
                if tables[last].section - table.section == last - at:
                    yield [row for each in tables[at : last + 1] for row in each.entries], False
        yield table.entries, table.is_titled
    # Where the obligation, the assets and the net are side by side, the last holds the year's charges.
    rolled = [each.entries[1:-1] for each in plan.rolled(0, "net")[:1] if each.series.measure]
    beside = [each.entries for each in plan.series(0, "expense", "oci") if each.measure == "net"]
    for lines in (*rolled, *beside):
        if totals := [at for at, each in enumerate(lines) if kind_of(each) == "subtotal"]:
            start = next((at for at, each in enumerate(lines[: totals[0]]) if has_costs([each])), 0)
            is_sum = agrees([each.number for each in lines[start : totals[0]]], lines[totals[0]].number)
            yield lines[start * is_sum : totals[0] + 1], True
            for before, end in pairwise(totals[:3]):
                yield lines[before + 1 : end + 1], True


def _is_running_total(table: NoteColumn) -> bool:
    """Or else it is a roll-forward that was not understood."""
    opens = any(vocabulary.first("balances", each.label) == "opening" for each in table.entries)
    return opens and (table.topic != "oci" or not table.is_titled or len(table.entries) < _FEWEST_RUNNING)
