"""Leavers and pay rises since the previous census, and the analysis of the year."""

from collections.abc import Iterator, Sequence
from typing import Literal

from checker.common.quantities import Rate
from checker.output.blocks import Block, Columns, Medium, Section, Series
from checker.output.tables import Cell, ReportTable, amount, number
from checker.results.experience import Analysis, LeaverBand, Leavers, PayBand, PayRises
from checker.results.report import Report

# A step's label on the chart, its name in the table, and its amount.
Step = tuple[str, str, float]


def section(report: Report, medium: Medium) -> Section:
    return Section("experience", "The year's experience", list(_blocks(report)), sheet="Experience")


def _blocks(report: Report) -> Iterator[Block]:
    study = report.valuation.experience
    if study and study.withdrawal and study.withdrawal.members:
        yield _leavers(study.withdrawal)
    if study and study.salary:
        yield _pay_rises(study.salary)
    if analysis := report.valuation.analysis:
        yield _year(analysis)
        yield _sources(analysis)


def _named(band: LeaverBand | PayBand) -> str:
    return f"{band.by.capitalize()} {band.label}"


def _percent(rate: float) -> Rate:
    return Rate(f"{rate:.3f}")


def _paired(
    subject: str, bands: Sequence[LeaverBand | PayBand], unit: Literal["count", "rate"], table: ReportTable
) -> Columns:
    """Actual beside expected, in the first kind of band."""
    by = bands[0].by
    drawn = [each for each in bands if each.by == by]
    series = [
        Series("Actual", [each.actual for each in drawn]),
        Series("Expected", [each.expected for each in drawn], "reported"),
    ]
    labels = [each.label.replace(" and over", "+") for each in drawn]  # or it runs into its neighbour
    return Columns(f"{subject} by years of {by}", by.capitalize(), labels, series, unit, table, height=150)


def _leavers(study: Leavers) -> Columns:
    def row(name: str, each: Leavers | LeaverBand) -> list[Cell]:
        ratio = Rate(f"{each.actual / each.expected:.2f}") if each.expected else None
        return [name, amount(each.members), amount(each.actual), number(each.expected, 1), ratio]

    note = (
        "Members are banded as they stood at the previous valuation. Leavers have gone for any reason, and "
        f"are expected on the adopted rates. Left out: {study.retirements:,} due to retire or end a contract"
        + (f", and {study.unmatched:,} with a blank or repeated id." if study.unmatched else ".")
    )
    rows = [*(row(_named(each), each) for each in study.bands), row("All members", study)]
    headings = ["", "Members", "Left", "Expected", "Ratio"]
    table = ReportTable("Leavers, actual and expected", headings, rows, note, has_total=True)
    return _paired("Leavers", study.bands, "count", table)


def _pay_rises(study: PayRises) -> Columns:
    def row(name: str, each: PayRises | PayBand) -> list[Cell]:
        return [name, amount(each.members), _percent(each.actual), _percent(each.expected)]

    note = "The yearly growth in the total pay of those who stayed, and what the adopted rates would give."
    rows = [*(row(_named(each), each) for each in study.bands), row("All who stayed", study)]
    headings = ["", "Members", "Actual", "Expected"]
    table = ReportTable("Pay rises, actual and expected", headings, rows, note, has_total=True)
    return _paired("Pay rises", study.bands, "rate", table)


def _waterfall(title: str, steps: list[Step], note: str, *, from_nil: bool = False) -> Columns:
    """A step that is nil is left out, unless it is at an end."""
    steps = [step for at, step in enumerate(steps) if round(step[2]) or at in (0, len(steps) - 1)]
    rows: list[list[Cell]] = [[name, amount(round(figure))] for _, name, figure in steps]
    table = ReportTable(title, ["", "Amount"], rows, note, has_total=True)
    drawn = [("", "", 0.0), *steps] if from_nil else steps
    series = [Series(title, [round(figure) for _, _, figure in drawn])]
    return Columns(title, "", [label for label, _, _ in drawn], series, "money", table, 180, waterfall=True)


def _year(year: Analysis) -> Columns:
    steps = [
        ("Start", "Opening obligation", year.opening),
        ("Cost", "Service cost, with its interest", year.service_cost),
        ("Int.", "Interest", year.interest),
        ("Paid", "Benefits paid", year.benefits_paid),
        ("Exp.", "Experience", year.explained),
        ("Terms", "Changes in the plan's terms or the law", year.amendments),
        ("Basis", "Changes in assumptions", year.assumptions),
        ("End", "Closing obligation", year.closing),
    ]
    note = "Benefits paid are the note's if it gives them, and otherwise our estimate. The rest is re-run."
    return _waterfall("The obligation over the period", steps, note)


def _sources(year: Analysis) -> Columns:
    reported = year.reported_experience
    steps = [
        ("Pay", "Pay rises", year.salary),
        ("Leavers", "Leavers and other movements", year.leavers),
        ("Joiners", "Joiners", year.joiners),
        ("Data", "Changed ages and service", year.data_changes),
        ("Rest", "Unexplained", year.unexplained or 0.0),
        ("Total", "In all", year.explained) if reported is None else ("Total", "In the note", reported),
    ]
    note = "It is measured on the previous assumptions and terms. A gain is negative."
    return _waterfall("The experience loss by source", steps, note, from_nil=True)
