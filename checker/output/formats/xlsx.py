"""Any report as a workbook, with numbers and dates that a spreadsheet can work on."""

from collections.abc import Sequence
from decimal import Decimal

from checker.common.version import __version__
from checker.output import wording
from checker.output.blocks import (
    Amounts,
    Findings,
    Glance,
    LiveFormulas,
    Medium,
    Particulars,
    ReportDocument,
    ReportHeading,
    ReportSection,
    plain,
)
from checker.output.formats.book import BOLD, TITLE, Book, BookSheet, Style
from checker.output.formats.live_sheet import live_sheet
from checker.output.points import Point
from checker.output.tables import Cell, ReportTable, amount, shown
from checker.results.report import RuleNotRun

_FRONT = "Summary"
_WORDS_WIDTHS = (30, 84, 18, 18)
_ROWS_MEASURED = 500
_NARROWEST, _WIDEST, _WIDEST_IN_A_LIST, _LEAST_IN_ALL = 12, 46, 70, 110
_COLOURS = {
    "non_compliant": "#A4232B",
    "incomplete": "#8A5A00",
    "needs_review": "#8A5A00",
    "compliant": "#22633C",
    "not_examined": "#59616E",
    "fail": "#A4232B",
    "review": "#8A5A00",
    "unchecked": "#59616E",
    "waived": "#1F3A5F",
}
_FINDING_COLUMNS = {
    "Outcome": 12,
    "Finding": 52,
    "Effect on the obligation": 16,
    "Amount concerned": 16,
    "Area": 17,
    "Found": 56,
    "Remedy": 40,
    "Working": 56,
    "Requirement": 36,
    "Paragraph": 18,
    "Rule": 30,
    "Severity": 10,
    "Where": 24,
    "Waiver": 36,
}
_IN_LAKHS = r"[>=10000000]##\,##\,##\,##0.00;[>=100000]##\,##\,##0.00;#,##0.00"

medium = Medium.WORKBOOK


def render(document: ReportDocument) -> bytes:
    """An enclosed document has only its front sheet."""
    sheets: dict[str, list[ReportSection]] = {name: [] for name in (_FRONT, *document.first_sheets)}
    for section in document.shown:
        sheets.setdefault(section.sheet, []).append(section)
    with Book(currency=document.currency) as book:
        _stack(book, _FRONT, sheets.pop(_FRONT), document.heading)
        for name, sections in sheets.items():
            if sections:
                _sheet(book, name, sections)
        for number, (_, each) in enumerate(document.enclosed, 1):
            _stack(book, f"Plan {number}", [x for x in each.shown if x.sheet == _FRONT], each.heading)
        return book.close()


def _sheet(book: Book, name: str, sections: Sequence[ReportSection]) -> None:
    """An untitled list that has a sheet to itself is ready to filter and sort."""
    blocks = [block for section in sections for block in section.blocks]
    if len(found := [each for each in blocks if isinstance(each, Findings)]) == len(blocks):
        table = _findings(found)
        book.listing(name, table, [_FINDING_COLUMNS.get(each, 40) for each in table.headings])
        return
    match blocks, plain(blocks[0], book.currency):
        case [Amounts(headings, units, rows)], _:
            money = _IN_LAKHS if book.currency == "INR" else "#,##0.00"
            formats = {"money": money, "years": "0.00", "count": "General", None: None}
            book.figures(name, headings, rows, [formats[each] for each in units])
        case [LiveFormulas() as block], _:
            live_sheet(book, name, block)
        case [_], [ReportTable(title="") as table]:
            book.listing(name, table, _widths([table], _WIDEST_IN_A_LIST))
        case _:
            _stack(book, name, sections)


def _stack(
    book: Book, name: str, sections: Sequence[ReportSection], heading: ReportHeading | None = None
) -> None:
    """A sheet of blocks, one under another."""
    blocks = [block for section in sections for block in section.captioned]
    tables = [x for block in blocks for x in plain(block, book.currency) if isinstance(x, ReportTable)]
    is_words = any(isinstance(each, Particulars) for each in blocks)
    sheet = BookSheet(book, name, _WORDS_WIDTHS if is_words else _widths(tables, _WIDEST))
    if heading:
        _heading(sheet, heading)
    for block in blocks:
        statuses = [each.point.first.status for each in block.lines] if isinstance(block, Glance) else []
        for part in plain(block, book.currency):
            if isinstance(part, str):
                sheet.sentence(part)
                sheet.row()
            else:
                sheet.table(part, [{0: _in_colour(each)} for each in statuses])
    if heading:
        sheet.row(["Made by", f"actulint {__version__}"])


def _widths(tables: Sequence[ReportTable], widest: int) -> list[float]:
    """Each column fits its heading and its cells. A last one is added if sentences would lack room."""
    longest = {0: _NARROWEST, 1: _NARROWEST}
    for row in (row for table in tables for row in (table.headings, *table.rows[:_ROWS_MEASURED])):
        for at, cell in enumerate(row):
            lines = shown(cell, "INR").split("\n")  # lakhs take the most room
            longest[at] = max(longest.get(at, _NARROWEST), *map(len, lines))
    widths: list[float] = [min(each + 4, widest) for each in longest.values()]
    spare = _LEAST_IN_ALL - sum(widths)
    return [*widths, spare] if spare > 0 else widths


def _in_colour(outcome: str) -> Style:
    return BOLD | {"font_color": _COLOURS.get(outcome, _COLOURS["fail"])}


def _heading(sheet: BookSheet, heading: ReportHeading) -> None:
    sheet.cells.hide_gridlines(2)
    sheet.sentence(heading.title, TITLE)
    sheet.row()
    if heading.verdict:
        sheet.row(["Verdict", heading.verdict_label], _in_colour(heading.verdict))
        sheet.row([None, heading.meaning])
    if heading.tally:
        sheet.row(["Findings", heading.tally])
    for line in heading.cautions:
        sheet.sentence(line, BOLD)
    if heading.verdict or heading.cautions:
        sheet.row()
    if heading.counts:
        counts: list[list[Cell]] = [[label, Decimal(count)] for _, label, count in heading.counts]
        sheet.table(ReportTable("Verdicts", ["Verdict", "Submissions"], counts))
    if heading.areas:
        rows = [
            [name, wording.AREA_VERDICTS[verdict] + (f" ({grounds})" if grounds else "")]
            for name, verdict, grounds in heading.areas
        ]
        looks = [{1: _in_colour(x) | {"bold": x == "non_compliant"}} for _, x, _ in heading.areas]
        sheet.table(ReportTable("", ["Area", "Its verdict"], rows), looks)


def _findings(blocks: Sequence[Findings]) -> ReportTable:
    rows: list[list[Cell]] = []
    for block in blocks:
        own = [*map(_finding_row, block.points), *map(_not_run_row, block.not_run)]
        rows += [[block.whose[1], *row] for row in own] if block.whose else own
    whose = blocks[0].whose
    return ReportTable("", [whose[0], *_FINDING_COLUMNS] if whose else list(_FINDING_COLUMNS), rows)


def _finding_row(point: Point) -> list[Cell]:
    """The sums, the paragraph and the severity have columns of their own, for sorting."""
    first = point.first
    more = f"The Details sheet has {wording.counted(len(first.details), 'line')}." if first.details else ""
    found = f"{point.message}\n{more}".strip()
    return [
        *(point.outcome, point.headline, amount(first.effect), amount(first.size)),
        *(wording.AREAS[first.area], found, point.remedy, "\n".join(first.working)),
        *(first.title, first.cite, first.rule, first.severity, point.place, point.waiver),
    ]


def _not_run_row(each: RuleNotRun) -> list[Cell]:
    why = "Left out by --select or --ignore."
    cells = {"Outcome": "Not run", "Rule": each.rule, "Requirement": each.title, "Found": why}
    return [cells.get(column) for column in _FINDING_COLUMNS]
