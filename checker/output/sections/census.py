"""The census: its members in summary, how it was read, and the questions that are open about it."""

from collections.abc import Iterator

from checker.common.quantities import format_amount, format_list
from checker.common.questions import as_typed, place_of
from checker.output import wording
from checker.output.blocks import Block, ChartSeries, Columns, Listing, Medium, Notes, ReportSection, Sentence
from checker.output.tables import Cell, ReportTable, amount, number
from checker.results.membership import Membership, StatusStatistics
from checker.results.questions import Choice
from checker.results.report import Report

_AVERAGED = {"age": "Average age", "service": "Average service", "leave_days": "Average days of leave"}
_AMOUNTS = {"salary": "Monthly salary", "pension": "Monthly pension", "balance": "Fund balance"}


def census(report: Report, medium: Medium) -> ReportSection:
    blocks: list[Block] = []
    if report.census:
        unusable = Sentence("The census has rows that cannot be used, so it is not summarised.")
        blocks.append(_members(report.membership) if report.membership else unusable)
        if medium is Medium.PAGE:  # elsewhere they are among the notes
            blocks.append(Notes(wording.census_lines(report.census)))
    return ReportSection("census", "The census", blocks)


def _members(membership: Membership) -> Columns:
    columns = [dict(_lines(each)) for each in membership.statistics]
    labels = dict.fromkeys(label for column in columns for label in column)
    rows: list[list[Cell]] = [[label, *(column.get(label) for column in columns)] for label in labels]
    table = ReportTable(
        "The members", ["", *(each.status.capitalize() for each in membership.statistics)], rows
    )
    ages = [each.first_age for each in membership.age_bands]
    active = ChartSeries("Active members", [each.members for each in membership.age_bands])
    title = "Active members by age, in bands of five years"
    return Columns(title, "From age", ages, [active], "count", table, height=120)


def _lines(found: StatusStatistics) -> Iterator[tuple[str, Cell]]:
    yield "Members", number(found.members, 0)
    yield from (
        (label, number(found.averages[n], 1)) for n, label in _AVERAGED.items() if n in found.averages
    )
    for name, total in found.totals.items():
        if name in _AMOUNTS:
            yield f"{_AMOUNTS[name]}, total", amount(round(total))
            yield f"{_AMOUNTS[name]}, average", amount(round(found.averages[name]))


def questions(report: Report, medium: Medium) -> ReportSection:
    blocks: list[Block] = [Sentence(text)] if (text := " ".join(_provisional(report))) else []
    if medium in Medium.FILED:  # in text, the finding has them
        for at, each in enumerate((one for one in report.questions if one.matters), 1):
            blocks.append(Sentence(f"{at}. {place_of(each.file, each.sheet)}: {each.question}"))
            rows = list(map(_row, each.choices))
            blocks.append(Listing("", ["Answer", "What to set", "Obligation"], rows, "reasons"))
    aside = list(dict.fromkeys(f'"{each.heading}"' for each in report.questions if not each.matters))
    if aside and medium is not Medium.BRIEF_TEXT:
        why = "since the reported figures do not fit any other reading"
        blocks.append(Notes([f"Nothing is asked about {format_list(aside)}, {why}."]))
    return ReportSection("questions", "What is open about the census", blocks, sheet="Summary")


def _row(choice: Choice) -> list[Cell]:
    label = f"{choice.label}. This gives the reported figure." if choice.gives_reported else choice.label
    figure = None if choice.obligation is None else amount(round(choice.obligation))
    return [label, as_typed(choice.setting), figure]


def _provisional(report: Report) -> Iterator[str]:
    def money(figure: float | None) -> str:
        return format_amount(round(figure or 0), report.submission.currency)

    if (state := report.valuation.provisional) is None:
        return
    figure, rows = money(report.valuation.adopted.obligation), wording.counted(state.rows_valued, "row")
    yield f"The re-run, {figure} for {rows}, is provisional, and nothing passes or fails on it."
    if state.might_add is not None:
        yield (
            f"It leaves out {wording.counted(state.faulty_rows, 'faulty row')}, which might add "
            f"{money(state.might_add)} if like the average member, or {money(state.might_add_at_most)} "
            "if like the costliest."
        )
    if state.open_questions:
        yield f"It waits on the answer to {wording.counted(state.open_questions, 'question')}."
