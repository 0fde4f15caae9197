"""Turns the panes of a note into paragraphs and tables, in reading order."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.common.records import frozen
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.heads import Column, columns_of, headed, nearest
from checker.readers.reports.layout.lines import Parted, PrintedCell, is_signed_shift, parted
from checker.readers.reports.layout.pages import Pane
from checker.readers.reports.layout.panes import Line
from checker.readers.reports.layout.units import unit_in
from checker.readers.reports.layout.values import value_of
from checker.readers.reports.layout.wrapping import unwrapped
from checker.readers.reports.words import Frame, PrintedWord, joined

_LONGEST_HEADING = 160


@frozen
class Paragraph:
    """`running` text is repeated at the head or foot of each page."""

    word: PrintedWord
    frame: Frame
    number: str = ""
    running: bool = False

    @property
    def text(self) -> str:
        return self.word.text


@dataclass
class PrintedRow:
    """`above` are the headings since the row before. `earlier` are last year's figures, printed beneath."""

    label: str
    cells: dict[int, PrintedCell]
    above: list[Paragraph] = field(default_factory=list)
    earlier: dict[int, PrintedCell] | None = None


@dataclass
class PrintedTable:
    frame: Frame
    columns: list[Column]
    rows: list[PrintedRow]
    has_heads: bool


def flow_of(panes: Sequence[Pane]) -> Iterator[Paragraph | PrintedTable]:
    before: PrintedTable | None = None
    for pane in panes:
        yield from (Paragraph(joined(line), pane.frame, running=True) for line in pane.running)
        for item in _pane(pane.lines, pane.frame) if pane.lines else ():
            if isinstance(item, PrintedTable):
                item = before = _with_inherited_heads(item, before)
            yield item


def _pane(lines: Sequence[Line], frame: Frame) -> Iterator[Paragraph | PrintedTable]:
    left = sorted(line[0].left for line in lines)[len(lines) // 10]
    right = max(line[-1].right for line in lines)
    parts: list[Parted] = []
    for line in lines:
        if part := parted(line, left, right, bool(parts and parts[-1].heads)):
            parts.append(part)
    heads: list[PrintedWord] = []
    waiting: list[Paragraph] = []
    rows: list[tuple[Parted, list[Paragraph]]] = []
    for part in unwrapped(parts, left, right):
        if part.cells:
            rows.append((part, waiting))
            waiting = []
            continue
        is_prose = len(part.text) > _LONGEST_HEADING
        if rows and (is_prose or _are_telling(part.heads)):
            yield _table(rows, heads, frame)
            rows, heads = [], []
        if not rows:
            is_apart = heads and part.heads and part.whole.top - heads[-1].bottom > 3 * heads[-1].height
            heads = ([] if is_prose or is_apart else heads) + part.heads
        if part.label:
            waiting.append(Paragraph(part.label, frame, part.number))
        waiting += [Paragraph(head, frame) for head in part.heads if unit_in(head.text)]
        is_centred = not part.label and part.heads and (part.number or not part.heads[1:])
        if is_centred and _is_title(part.heads[0].text):
            waiting.append(Paragraph(part.heads[0], frame))
    if rows:
        yield _table(rows, heads, frame)
    if heads and not rows:  # the heads of a table whose rows are overleaf
        yield from waiting
        waiting = []
        lowest = [head for head in heads if heads[-1].level - head.level < head.height / 2]
        columns = [Column(head.left, head.right) for head in sorted(lowest, key=lambda head: head.left)]
        if len(columns) > 1:
            yield PrintedTable(frame, headed(columns, heads), [], True)
    yield from waiting


def _is_title(text: str) -> bool:
    """A centred line may name a table, or start a plan's part of the report."""
    is_of_a_plan = vocabulary.first("plans", text) and vocabulary.says("a_part", text)
    return bool(is_of_a_plan or vocabulary.first("topics", text))


def _are_telling(heads: Sequence[PrintedWord]) -> bool:
    """Words among the figures, such as the name of a mortality table, start no new table."""
    return any(not re.search(r"mortality|assured|ultimate|ialm|\bp\.a", head.text.lower()) for head in heads)


def _table(
    parts: list[tuple[Parted, list[Paragraph]]], heads: list[PrintedWord], frame: Frame
) -> PrintedTable:
    columns = headed(columns_of([part.cells for part, _ in parts]), heads)
    rows = [
        PrintedRow(part.text, {nearest(columns, c.word.left, c.word.right): c for c in part.cells}, above)
        for part, above in parts
    ]
    has_heads = any(column.period or column.plan or _names_figures(column) for column in columns)
    return PrintedTable(frame, columns, _with_last_year(rows, columns), has_heads)


def _names_figures(column: Column) -> bool:
    groups = ("measures", "directions", "variants")
    return any(vocabulary.first(group, column.own) for group in groups) or is_signed_shift(
        value_of(column.own)
    )


def _with_last_year(rows: list[PrintedRow], columns: Sequence[Column]) -> list[PrintedRow]:
    """Some reports print last year's figures beneath each row, in italics or in brackets."""

    def is_italic(row: PrintedRow) -> bool:
        figures = [cell for cell in row.cells.values() if cell.value.kind != "nil"] or row.cells.values()
        return all(cell.word.italic for cell in figures)

    has_italics = any(map(is_italic, rows))

    def is_beneath(row: PrintedRow) -> bool:
        is_named = bool(re.fullmatch(r"\W*(previous|last|prior) year\W*", row.label.lower()))
        runs_on = row.label[:1].islower() or (is_italic(row) and not row.label[:1].isupper())
        return not row.label or is_named or (runs_on and has_italics)

    pairs = [at for at in range(1, len(rows)) if is_beneath(rows[at]) and not rows[at].above]
    slanted = [at for at in range(1, len(rows)) if is_italic(rows[at]) and not is_italic(rows[at - 1])]
    are_shifts = any({"percent", "number"} <= {x.value.kind for x in row.cells.values()} for row in rows[:1])
    if (
        are_shifts
        or len({column.period for column in columns}) > 1
        or (len(pairs) < max(0.4 * len(rows), 2) and len(slanted) < len(rows) / 4)
    ):
        return rows
    if slanted:
        pairs += slanted
    kept: list[PrintedRow] = []
    for at, row in enumerate(rows):
        if at in pairs and kept[-1].earlier is None:
            words = [kept[-1].label, *(each.text for each in row.above), row.label]
            kept[-1] = replace(kept[-1], label=" ".join(filter(None, words)), earlier=row.cells)
        else:
            kept.append(row)
    return kept


def _with_inherited_heads(table: PrintedTable, before: PrintedTable | None) -> PrintedTable:
    """A table that runs over a page, or on beneath a heading, keeps the heads that it had."""
    if not before or not table.rows or any(column.period for column in table.columns):
        return table
    is_adjacent = table.frame.page <= before.frame.page + 1 and len(table.rows[0].above) < 5
    if len(table.columns) == len(before.columns) and (is_adjacent or len(table.columns) > 1):
        sources = before.columns
    elif is_adjacent and not any(column.own for column in table.columns):
        sources = [before.columns[nearest(before.columns, c.left, c.right)] for c in table.columns]
        is_aligned = all(abs(a.right - b.right) < 16 for a, b in zip(table.columns, sources, strict=True))
        if table.has_heads or not is_aligned or len(set(sources)) < len(sources):
            return table
    else:
        return table
    pairs = list(zip(table.columns, sources, strict=True))
    if not table.has_heads:
        return replace(table, columns=[replace(old, left=new.left, right=new.right) for new, old in pairs])
    if len({(new.plan, new.own) for new in table.columns}) < len(
        pairs
    ):  # its own heads do not tell them apart
        return replace(table, columns=[replace(new, period=old.period) for new, old in pairs])
    return table
