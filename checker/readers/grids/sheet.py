"""What every kind of table file comes down to: sheets of rows of text."""

import re
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from datetime import date, datetime
from itertools import islice
from typing import NamedTuple

from checker.common.errors import InputError, Problem
from checker.common.records import frozen
from checker.readers import limits

RowStream = Generator[list[str], None, None]
_BATCH_ROWS = 128  # few enough to stay in the processor's cache
END = "\0"  # between packed cells; the readers never let it into one
EPOCH_1900 = date(1899, 12, 30)
EPOCH_1904 = date(1904, 1, 1)
NO_STORED_VALUE = "#FORMULA!"  # stands for a formula that was saved without its result


def pack(texts: Sequence[str]) -> bytes:
    return END.join(texts).encode("utf-8", errors="replace")


class RowBatch:
    """Some consecutive rows, to be taken by rows or, which is quicker, by columns."""

    def __init__(self, rows: list[list[str]]) -> None:
        self._rows = rows

    def __len__(self) -> int:
        return len(self._rows)

    def rows(self) -> list[list[str]]:
        return self._rows

    def columns(self) -> list[bytes] | None:
        """Each column's cells, packed. None if the rows differ in length."""
        try:
            return list(map(pack, zip(*self._rows, strict=True)))
        except ValueError:
            return None


BatchStream = Generator[RowBatch, None, None]


class Merge(NamedTuple):
    """A cell merged downwards, whose text is in its top row alone. Rows count from 1, columns from 0."""

    top: int
    bottom: int
    column: int


@frozen
class SheetCells:
    """The cells of one sheet or text file.

    `batches()` and `rows()` start at row 1 and leave none out, so a row's position is its number.
    """

    name: str | None  # None in a text file
    batches: Callable[[], BatchStream]
    separator: str | None = None  # None in a workbook
    epoch: date = EPOCH_1900  # day 0 of its date serials
    encoding: str | None = None  # None in a workbook
    merges: Callable[[], Sequence[Merge]] = tuple

    def rows(self) -> RowStream:
        with closing(self.batches()) as batches:
            for batch in batches:
                yield from batch.rows()


def in_batches(rows: Iterator[list[str]]) -> BatchStream:
    while batch := list(islice(rows, _BATCH_ROWS)):
        yield RowBatch(batch)


def refusal(name: str, message: str, remedy: str, line: int | None = None) -> InputError:
    return InputError(Problem(name, message, remedy, line))


def damaged(name: str) -> InputError:
    return refusal(
        name, "The workbook is damaged or incomplete.", "Open it in a spreadsheet and save it again as .xlsx."
    )


def encrypted(name: str) -> InputError:
    return refusal(name, "The workbook is encrypted.", "Save a copy without the password.")


def is_blank(row: list[str]) -> bool:
    return not "".join(row).strip()


def column_letters(position: int) -> str:
    """A spreadsheet's name for a column, counting from 0."""
    before, letter = divmod(position, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + letter)


def cell_address(sheet: str, row: int, column: int) -> str:
    """As a formula would name the cell. Columns count from 0."""
    name = sheet if re.fullmatch(r"[A-Za-z_]+", sheet) else "'{}'".format(sheet.replace("'", "''"))
    return f"{name}!{column_letters(column)}{row}"


def cell_text(value: object) -> str:
    """A workbook's value as it would be typed, so that workbooks and text files are read alike."""
    if isinstance(value, str):
        return value.replace("\0", "")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        if value.is_integer() and abs(value) < 1e16:
            return str(int(value))
        text = repr(value)
        # 17.125 as text could be seventeen thousand; 17.1250 cannot.
        return text + "0" if text[-4:-3] == "." and "e" not in text else text
    return str(value.date() if isinstance(value, datetime) else value)


def check_extent(name: str, sheet: str, rows: int, columns: int, held: int | None = None) -> None:
    """`held` is the number of rows that take up memory, if not all do."""
    if columns > limits.COLUMNS or (held or rows) * columns > limits.SHEET_CELLS:
        raise refusal(
            name,
            f'The sheet "{sheet}" reaches to {column_letters(columns - 1)}{rows}, beyond the limit of '
            f"{limits.COLUMNS:,} columns and {limits.SHEET_CELLS:,} cells.",
            "Delete stray cells, or save the table as CSV.",
        )
