"""Gathers a plan's sensitivities, bands of payments, classes of assets and history."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from checker.common.dates import years_after
from checker.readers.reports import vocabulary
from checker.readers.reports.note.maturity import read_maturity
from checker.readers.reports.note.movements import kind_of
from checker.readers.reports.note.positions import read_categories, read_history
from checker.readers.reports.note.readings import Readings, agrees
from checker.readers.reports.note.sensitivities import read_sensitivities
from checker.readers.reports.note.series import NoteColumn, NoteEntry
from checker.readers.reports.note.shifts import shift_in
from checker.readers.reports.plans.gathering import NOTE, Gathering
from checker.readers.reports.plans.rivals import Rival, best_of

_YEARS_OF_HISTORY = 5


def gather_sensitivities(plan: Gathering) -> None:
    places = ((NOTE, "obligation", "closing"), (NOTE, "balance_sheet", "obligation"))
    obligation = next((plan.readings[place] for place in places if place in plan.readings), None)
    tables = plan.series(0, "sensitivity", twins=True)
    if not (obligation and obligation.number):
        return
    rates = {
        str(place[1]): Decimal(text)
        for place, each in plan.readings.items()
        if place[0] == "assumptions"
        and not place[2:]
        and " " not in (text := str(each.value).removesuffix("%"))
    }
    passages = [each for each in plan.note.passages if plan.owns(each.plan)]
    found, doubts = read_sensitivities([_own_rows(plan, x) for x in tables], passages, obligation, rates)
    plan.take((NOTE, "sensitivities"), found)
    if not (found or doubts) and any(map(_has_shifts, tables)):
        doubts = ["the table of sensitivities was not understood, so it is left out."]
    for doubt in doubts:
        plan.leave_out(tables[0].entries[0].frame.page if tables else obligation.page, "sensitivities", doubt)


def _has_shifts(series: NoteColumn) -> bool:
    stated = (each for each in series.entries if each.number)
    shifts = (shift_in(each.label).completed(shift_in(each.column.own)) for each in stated)
    return any(shift.way and shift.size and not shift.in_years for shift in shifts)


def _own_rows(plan: Gathering, series: NoteColumn) -> NoteColumn:
    def is_own(entry: NoteEntry) -> bool:
        kind = vocabulary.first("plans", entry.heading)
        return kind in (None, plan.plan.kind, series.plan.kind) or bool(
            vocabulary.first("assumptions", entry.heading)
        )

    return replace(series, entries=list(filter(is_own, series.entries)))


def gather_maturity(plan: Gathering) -> None:
    tables = plan.series(0, "maturity", twins=True)
    for rows in _banded(tables):
        if found := read_maturity(rows, plan.calendar.end):
            plan.take((NOTE,), found)
            return
    if any(each.is_titled and any(x.number for x in each.entries) for each in tables):
        page = tables[0].entries[0].frame.page
        plan.leave_out(
            page, "maturity", "the bands of expected payments were not understood, so they are left out."
        )


def _banded(tables: list[NoteColumn]) -> Iterator[list[tuple[str, NoteEntry]]]:
    """The bands may be rows, or columns."""
    yield from ([(entry.label, entry) for entry in each.entries] for each in tables if not each.twin)
    columns = [each.entries for each in tables if each.twin]
    yield [(last.column.own, last) for *above, last in columns if not above or kind_of(last) == "subtotal"]


def gather_categories(plan: Gathering) -> None:
    tables = plan.series(0, "categories", twins=True)
    whole = [each for each in tables if not each.twin or "total" in each.entries[0].column.own.lower()]
    assets = plan.figure("assets", "closing") or plan.figure("balance_sheet", "assets")
    rivals = [
        Rival(read, each.is_titled, _are_all(read, assets))
        for each in whole
        if (read := read_categories(each))
    ]
    if assets and (best := best_of(rivals)):
        plan.take((NOTE, "asset_categories"), best.readings)


def _are_all(classes: Readings, assets: Decimal | None) -> bool:
    """Whether the classes come to the whole of the assets."""
    amounts = [each.number for place, each in classes.items() if place[-1] == "amount"]
    shares = [Decimal(str(each.value)[:-1]) for place, each in classes.items() if place[-1] == "share"]
    return agrees(amounts, assets or Decimal(0)) if amounts else agrees(shares, Decimal(100))


def gather_history(plan: Gathering) -> None:
    for ago in range(0 if plan.has_oci else _YEARS_OF_HISTORY):
        year: Readings = {}
        for series in plan.series(ago, "history"):
            year = read_history(series.entries) | year
        if year:
            day = years_after(plan.calendar.before, 1 - ago) if ago else plan.calendar.end
            dated = replace(next(iter(year.values())), value=day.isoformat(), is_amount=False)
            plan.take(
                (NOTE, "history", sum(place[-1] == "date" for place in plan.readings)),
                {("date",): dated, **year},
            )
