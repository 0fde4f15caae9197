"""Tables that explain the figures, for every format to draw."""

from collections.abc import Iterator
from decimal import Decimal

from checker.common.quantities import format_list
from checker.output.tables import Cell, ReportTable, amount, number, rate
from checker.results.report import (
    AssumptionChanges,
    BridgeStep,
    Explanation,
    Headroom,
    MemberComparison,
    Valuation,
)
from checker.submission.convention_labels import conventions_in_words


def tables(valuation: Valuation, *, full: bool) -> list[ReportTable]:
    """`full` is for a report that will be filed or read closely. Otherwise the findings say most of this."""
    found = []
    if full and valuation.explanations:
        found.append(_causes(valuation.explanations))
    if full and valuation.members and valuation.members.differing:
        found += _members(valuation.members)
    if full or not all(each.floor_met for each in valuation.headroom):
        found += [_bridge(valuation)] if valuation.bridge else []
        found += [_headroom(valuation.headroom)] if valuation.headroom else []
    if full and valuation.assumption_changes:
        found.append(_changes(valuation.assumption_changes))
    return found


def _words(name: str) -> str:
    return name.replace("_", " ")


def _share(part: float, whole: float) -> Cell:
    return rate(round(part / whole, 4)) if whole else None


def _causes(causes: tuple[Explanation, ...]) -> ReportTable:
    def support(cause: Explanation) -> str:
        if cause.borne_out_by:
            return f"Also matches {_words(format_list(list(cause.borne_out_by)))}"
        against = _words(format_list(list(cause.contradicted_by)))
        return f"Does not match {against}" if cause.contradicted_by else "Not confirmed"

    rows: list[list[Cell]] = [
        [each.description, amount(each.obligation), amount(each.service_cost), support(each)]
        for each in causes
    ]
    headings = ["Cause", "Obligation", "Service cost", "Evidence"]
    if any(each.conventions for each in causes):
        headings.append("Unstated conventions")
        for row, each in zip(rows, causes, strict=True):
            row.append(conventions_in_words(each.conventions))
    note = "The best supported come first. A cause that no second figure confirms may fit by chance."
    return ReportTable("Possible causes of the gap", headings, rows, note)


def _members(found: MemberComparison) -> Iterator[ReportTable]:
    def figures(reported: float, ours: float) -> list[Cell]:
        return [amount(reported), amount(ours), amount(reported - ours)]

    rows: list[list[Cell]] = [
        [
            each.id,
            Decimal(each.row),
            *(None if years is None else number(years, 1) for years in (each.age, each.service)),
            *figures(each.reported, each.obligation),
        ]
        for each in found.largest
    ]
    amounts = ["Reported", "Re-run", "Difference"]
    note = f"{found.differing:,} of {found.compared:,} rows differ by more than the tolerance."
    yield ReportTable("Members who differ most", ["Member", "Row", "Age", "Service", *amounts], rows, note)
    if found.bands:
        rows = [
            [
                each.label[:1].upper() + each.label[1:],
                Decimal(each.rows),
                *figures(each.reported, each.obligation),
                _share(each.gross_difference, found.gross_difference),
            ]
            for each in found.bands
        ]
        gathering = [each.label for each in found.bands if each.gathers]
        note = f"They are concentrated in: {format_list(gathering)}." if gathering else "No band stands out."
        note += " A band's share is of all the differences, taken without their signs."
        yield ReportTable("Where the differences lie", ["Members", "Rows", *amounts, "Share"], rows, note)


def _setting(step: BridgeStep, value: float | str | None) -> Cell:
    if isinstance(value, float):
        return number(value, 4) if step.assumption == "annuity_factor" else rate(value)
    return value or "as stated"


def _bridge(valuation: Valuation) -> ReportTable:
    rows: list[list[Cell]] = [["Adopted basis", None, None, None, amount(valuation.adopted.obligation)]]
    for step in valuation.bridge:
        settings = (_setting(step, step.adopted), _setting(step, step.prescribed))
        rows.append(
            [_words(step.assumption).capitalize(), *settings, *map(amount, (step.change, step.obligation))]
        )
    note = "The last line is the floor. Each step includes those above it, so the order affects their sizes."
    return ReportTable(
        "From the adopted basis to the floor", ["Step", "From", "To", "Change", "Obligation"], rows, note
    )


def _headroom(rates: tuple[Headroom, ...]) -> ReportTable:
    met = rates[0].floor_met
    rows: list[list[Cell]] = [
        [_words(each.assumption).capitalize(), rate(each.adopted), rate(each.shift), rate(each.limit)]
        for each in rates
    ]
    note = "Each rate moves by itself, and the floor is worked out again as it moves."
    if any(each.shift is None for each in rates):
        note += (
            f" Where no move is shown, none of up to ten points {'breaches' if met else 'meets'} the floor."
        )
    title = "Headroom above the floor" if met else "Moves that would meet the floor"
    return ReportTable(
        title, ["Assumption", "Adopted", "Can move by" if met else "Must move by", "To"], rows, note
    )


def _changes(changes: AssumptionChanges) -> ReportTable:
    financial, demographic = changes.financial, changes.demographic
    today = changes.previous_basis + financial.taken_first + demographic.taken_second
    lines = {
        "On the previous assumptions": (changes.previous_basis, changes.previous_basis),
        "Financial changes": (financial.taken_first, financial.taken_second),
        "Demographic changes": (demographic.taken_second, demographic.taken_first),
        "On the adopted assumptions": (today, today),
    }
    unstated = [*financial.unstated, *demographic.unstated]
    return ReportTable(
        "Effect of the changes in assumptions",
        ["", "Financial first", "Demographic first"],
        [[label, *map(amount, figures)] for label, figures in lines.items()],
        f"Not given, and so taken as unchanged: {format_list(unstated)}." if unstated else None,
    )
