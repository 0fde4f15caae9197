"""Reads the rows beneath the headings into packed columns."""

import math
from bisect import bisect_left
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import closing
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from checker.common.records import frozen
from checker.readers import limits
from checker.readers.census.header.layout import Layout, selecting, unread
from checker.readers.census.rows.cells import Cells
from checker.readers.census.rows.judging import EMPTY, NOTE, REPEATED, TOTAL, RowJudge
from checker.readers.census.rows.looks import is_value
from checker.readers.census.source import Mask, Source
from checker.readers.census.values.numbers import plain_amount
from checker.readers.grids import Merge, RowBatch
from checker.readers.grids.sheet import END, pack
from checker.submission.census import MONEY, RowNote

Progress = Callable[[int], None]
SECOND_LIST = "headings in row"  # stands for the title of a list that starts afresh after a total
_BATCHES_PER_PROGRESS = 50
_ROWS_OF_A_TABLE = 3
_BARE_TOTALS_TRIED = 3  # each costs a pass over the members


@frozen
class Body:
    rows: NDArray[np.int64]
    cells: dict[int, Cells]  # by position in the row
    ragged: Mask
    skipped: tuple[RowNote, ...]
    titles: dict[int, str]  # by row: those that stand among the members

    def only(self, kept: Mask) -> "Body":
        cells = {at: column.only(kept) for at, column in self.cells.items()}
        return replace(self, rows=self.rows[kept], cells=cells, ragged=self.ragged[kept])


def read_body(layout: Layout, source: Source, progress: Progress | None) -> Body:
    collector = _Collector(layout, source)
    above = layout.header[-1][0]
    with closing(layout.sheet.batches()) as batches:
        for count, batch in enumerate(batches, start=1):
            if above < len(batch):
                collector.add(RowBatch(batch.rows()[above:]) if above else batch)
            above = max(above - len(batch), 0)
            if progress and count % _BATCHES_PER_PROGRESS == 0:
                progress(collector.members)
    return collector.finish()


class _Collector:
    def __init__(self, layout: Layout, source: Source) -> None:
        self.layout, self.source, self.judge = layout, source, RowJudge(layout)
        watched = [at for at in unread(layout) if not layout.words.is_private(layout.headings[at])]
        self.pieces: dict[int, list[bytes]] = {
            at: [] for kept in (*layout.positions.values(), selecting(layout, source), watched) for at in kept
        }
        self.width = max(self.judge.width, max(self.pieces) + 1)
        self.merged = MergedCells(layout, self.pieces)
        self.members = 0
        self.last_row = layout.header[-1][0]
        self.ragged: list[int] = []
        self.skipped = self._above()
        self.titles: dict[int, str] = {}
        self.bare_totals = 0

    def _above(self) -> list[RowNote]:
        figures = [(number, row) for number, row in self.layout.above if sum(map(is_value, row)) > 1]
        tabular = sum(sum(map(is_value, row)) > 2 for _, row in figures) >= _ROWS_OF_A_TABLE
        for number, row in figures:
            if tabular or self.judge.resembles_member(self._padded(row)):
                raise self.source.refusal(
                    f"This row looks like a member's, but the headings come later, in row {self.last_row}.",
                    "Put one header row above all the members, with no other table before it.",
                    number,
                )
        titles = {number for number, _ in self.layout.above}
        return [RowNote(n, "", NOTE if n in titles else EMPTY) for n in range(1, self.layout.header[0][0])]

    def _padded(self, row: list[str]) -> list[str]:
        return row + [""] * (self.width - len(row))

    def add(self, batch: RowBatch) -> None:
        first = self.last_row + 1
        self.last_row += len(batch)
        self.merged.remember(first, batch)
        columns = self._plain_columns(batch)
        if columns:
            self._store(columns, len(batch))
        else:
            self._add_one_by_one(first, batch.rows())
        if self.members > limits.MEMBERS:
            message = f"There are more members than the limit of {limits.MEMBERS:,}."
            raise self.source.refusal(message, "Group alike members into rows with a count.")
        if len(self.skipped) > limits.SKIPPED_ROWS:
            message = f"More than {limits.SKIPPED_ROWS:,} rows hold no member."
            raise self.source.refusal(message, "Delete the empty rows.")

    def _plain_columns(self, batch: RowBatch) -> list[bytes] | None:
        """The batch by columns, if every row is plainly a member's."""
        columns = batch.columns()
        if not columns or len(columns) not in self.judge.lengths or len(columns) < self.width:
            return None
        unheaded = self.layout.sheet.separator and any(
            each.strip(b"\0") for each in columns[self.judge.width :]
        )
        return columns if not unheaded and self.judge.all_members(columns) else None

    def _add_one_by_one(self, first: int, batch: list[list[str]]) -> None:
        kept: list[list[str]] = []
        for number, row in enumerate(batch, start=first):
            cells = self._padded(row)
            reason = self.judge.why_skipped(cells) or (TOTAL if self._sums(cells, kept) else None)
            following = batch[number - first + 1 : number - first + 2] or [[]]
            if not reason and self.judge.is_title(cells, following[0]):
                reason = NOTE
            if reason:
                self.skipped.append(RowNote(number, "", reason))
                if reason == REPEATED and any(note.what == TOTAL for note in self.skipped[-4:]):
                    self.titles.setdefault(number, f"{SECOND_LIST} {number}")
                if reason == NOTE:
                    self.titles[number] = " ".join(" ".join(row).split())
                continue
            if self.judge.is_ragged(row):
                self.ragged.append(self.members + len(kept))
            kept.append(cells)
        if kept:
            self._store(list(map(pack, zip(*kept, strict=False))), len(kept))

    def _sums(self, row: list[str], kept: list[list[str]]) -> bool:
        """Whether a row without a label holds only the sums of the members above it."""
        amounts = {} if self.judge.has_date(row) else self.judge.bare_amounts(row, self.members + len(kept))
        if not amounts or self.members + len(kept) < 2 or self.bare_totals >= _BARE_TOTALS_TRIED:
            return False
        self.bare_totals += 1
        for at, stated in amounts.items():
            stored = [text for piece in self.pieces[at] for text in piece.decode("utf-8").split(END)]
            above = np.nansum(list(map(plain_amount, stored + [cells[at] for cells in kept])))
            if not math.isclose(above, stated, abs_tol=1):
                return False
        return True

    def _store(self, columns: Sequence[bytes], members: int) -> None:
        self.members += members
        for at, pieces in self.pieces.items():
            pieces.append(columns[at])

    def finish(self) -> Body:
        if not self.members:
            remedy = "Check that this is the right file, with one member to a row."
            raise self.source.refusal(
                "There are no members beneath the headings.", remedy, self.layout.header[0][0]
            )
        holds_member = np.arange(self.last_row + 1) > self.layout.header[-1][0]
        holds_member[[note.row for note in self.skipped]] = False
        rows = np.flatnonzero(holds_member).astype(np.int64)
        ragged = np.zeros(self.members, dtype=bool)
        ragged[self.ragged] = True
        while self.skipped and self.skipped[-1].what == EMPTY and self.skipped[-1].row > rows[-1]:
            self.skipped.pop()  # what follows the last written row is not part of the table
        cells = {at: Cells(b"\0".join(self.pieces.pop(at))) for at in list(self.pieces)}
        cells |= self.merged.filled(cells, rows, self.source)
        return Body(rows, cells, ragged, tuple(self.skipped), self.titles)


class MergedCells:
    """Gives a cell that is merged down several rows, as a group's name often is, to each of their members."""

    def __init__(self, layout: Layout, kept: Collection[int]) -> None:
        self.layout = layout
        # One id or amount beside two rows may be one member's, or their sum, so it is never repeated.
        single = {at for column in ("id", "count", *MONEY) for at in layout.positions.get(column, ())[:1]}
        self.merges = sorted(
            merge
            for merge in layout.sheet.merges()
            if merge.top > layout.header[-1][0] and merge.column in kept and merge.column not in single
        )
        self.texts: dict[Merge, str] = {}

    def remember(self, first: int, batch: RowBatch) -> None:
        """The top row may hold no member, so its text is taken as the rows go by."""
        start, end = (bisect_left(self.merges, (row,)) for row in (first, first + len(batch)))
        for merge in self.merges[start:end]:
            row = batch.rows()[merge.top - first]
            self.texts[merge] = row[merge.column] if merge.column < len(row) else ""

    def filled(self, cells: Mapping[int, Cells], rows: NDArray[np.int64], source: Source) -> dict[int, Cells]:
        columns = {at: cells[at].texts() for at in sorted({merge.column for merge in self.texts})}
        for merge, text in self.texts.items():
            start, end = np.searchsorted(rows, [merge.top, merge.bottom + 1]).tolist()
            columns[merge.column][start:end] = [text] * (end - start)
        read = {at for positions in self.layout.positions.values() for at in positions}
        source.notes += [
            f'A merged cell in "{self.layout.headings[at]}" applies to every member beside it.'
            for at in columns
            if at in read
        ]
        return {at: Cells(pack(texts)) for at, texts in columns.items()}
