"""Accounts for every figure on a note's pages: it was used, or is known not to matter, or is unread."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from checker.common.records import frozen
from checker.notation.sentences import find_figures
from checker.readers.reports import vocabulary
from checker.readers.reports.note.readings import Boxes, Reading, agrees, read_at
from checker.readers.reports.note.sensitivities import is_of_no_effect
from checker.readers.reports.note.series import NoteColumn, NoteEntry
from checker.readers.reports.note.shifts import shift_in
from checker.readers.reports.plans.gathering import Gathering
from checker.readers.reports.plans.notes import ReadNote
from checker.readers.reports.words import Frame, PrintedWord

_LONGEST_SUM = 15  # rows
_SHORT_LABEL, _LONGEST_LABEL = 20, 90
_NOT_VALUED = ("data", "other")  # the parts of an actuary's report that count members, or list its contents
_PRINTED_FIGURE = re.compile(r"[0-9] ?%|[0-9],[0-9]{3}|(?<![0-9.])[0-9]+\.[0-9]{2}(?![.0-9])")


@frozen
class UnreadRow:
    """A row or a sentence whose figures went into no draft. `table` is None if it was read as no table's."""

    page: int
    label: str
    printed: tuple[str, ...]
    numbers: tuple[Decimal, ...]
    table: NoteColumn | None = None

    def __str__(self) -> str:
        label = (
            self.label
            if len(self.label) <= _LONGEST_LABEL
            else f"{self.label[:_LONGEST_LABEL].rpartition(' ')[0]} ..."
        )
        return f"Page {self.page}: {'; '.join(self.printed)}" + (f', in "{label}".' if label else ".")


def unread_rows(read: ReadNote, plans: Sequence[Gathering]) -> list[UnreadRow]:
    """Those of this period, in the order of the pages. `plans` are all that were gathered from the note."""
    readings = [each for plan in plans for each in plan.readings.values()]
    sizes = {abs(part.number) for each in readings for part in (each, *each.parts) if each.is_amount}
    settled, in_tables = Boxes(), Boxes()
    settled.add(readings)
    settled.add(_place(word, frame) for frame, word in read.note.outside)
    settled.add(each.read_as(each.text) for each in read.sayings if each.ago or each.area in _NOT_VALUED)
    in_tables.add(_place(x.cell.word, x.frame) for each in read.note.series for x in each.entries if x.cell)
    found = [*_in_tables(read, settled, sizes), *_elsewhere(read, (settled, in_tables), sizes)]
    return sorted(found, key=lambda each: each.page)


def _place(word: PrintedWord, frame: Frame) -> Reading:
    return read_at(word, frame, word.text)


def _in_tables(read: ReadNote, settled: Boxes, sizes: set[Decimal]) -> Iterator[UnreadRow]:
    earlier = {x for each in read.roll_forwards if read.calendar.ago(each.period) for x in each.entries}
    tables = (x for x in read.note.series if x.topic != "elsewhere" and not read.calendar.ago(x.period))
    rows: dict[object, list[tuple[NoteColumn, NoteEntry, str]]] = defaultdict(list)
    for table, at, entry in ((x, *each) for x in tables for each in enumerate(x.entries)):
        if not entry.cell or not (entry.number or entry.value.kind == "garbled") or entry in earlier:
            continue
        if not settled.cover(entry.cell.word, entry.frame) and not _says_nothing_new(table, at, sizes):
            rows[entry.frame.page, entry.row, table.plan].append((table, entry, entry.cell.word.text))
    for own in rows.values():
        table, first, _ = own[0]
        numbers = tuple(entry.number for _, entry, _ in own)
        yield UnreadRow(first.frame.page, _label(table, first), tuple(x for *_, x in own), numbers, table)


def _label(table: NoteColumn, entry: NoteEntry) -> str:
    """A short label needs its heading, and a column of another plan its head."""
    head = entry.column.own if entry.column.plan == "other" else ""
    heading = entry.heading if len(entry.label) < _SHORT_LABEL else ""
    return ": ".join(filter(None, (head, heading, entry.label))) or table.title


def _says_nothing_new(table: NoteColumn, at: int, sizes: set[Decimal]) -> bool:
    """Whether a figure repeats one that was used, is the sum of those above it, or only gives a shift."""
    entry = table.entries[at]
    if entry.value.kind == "number" and abs(entry.number) in sizes:
        return True
    if table.topic == "sensitivity" and is_of_no_effect(entry):
        return True
    above = [each.number for each in table.entries[max(at - _LONGEST_SUM, 0) : at] if each.number]
    is_total = vocabulary.first("lines", entry.label) == "subtotal" or not entry.label
    sums = (above[start:] for start in range(len(above) - (not is_total)))
    return any(agrees(parts, entry.number) for parts in sums)


def _elsewhere(read: ReadNote, known: Sequence[Boxes], sizes: set[Decimal]) -> Iterator[UnreadRow]:
    """The figures of sentences, and of rows that were not taken for a table's."""
    for row in read.rows:
        label = row.label.text if row.label else ""
        words = row.cells or ((row.label,) if row.label and not shift_in(label).size else ())
        figures = {
            text: figure.number
            for word in words
            if _PRINTED_FIGURE.search(word.text) and not any(x.cover(word, row.frame) for x in known)
            for figure in find_figures(word.text)
            if _PRINTED_FIGURE.search(text := word.text[figure.start : figure.end])
            and figure.number not in sizes
        }
        if figures:
            yield UnreadRow(row.frame.page, label, tuple(figures), tuple(figures.values()))
