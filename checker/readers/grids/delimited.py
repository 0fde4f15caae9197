"""CSV, TSV and their relations, streamed so that a large file is never held whole."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path

from checker.common.errors import InputError
from checker.readers import limits
from checker.readers.grids.sheet import BatchStream, RowBatch, SheetCells, refusal
from checker.readers.grids.text import STRAY_BYTES, find_encoding

_SEPARATORS = ("\t", ";", "|", ",")  # a tie goes to the one that is rarer inside a value
_SAMPLE_CHARACTERS = 65_536
_SAMPLE_ROWS = 60
_DECLARED = re.compile(r'"?sep=([^\w"\r\n])"?[\r\n]', re.IGNORECASE)
_DIGIT = re.compile(r"\d")
_LINE_BREAK = re.compile(r"\r*\n|\r")
_BATCH_CHARACTERS = 16_384


def open_delimited(path: Path, name: str) -> SheetCells:
    encoding = find_encoding(_blocks(path, name), name)
    with path.open(encoding=encoding, errors=STRAY_BYTES, newline="") as file:
        sample = file.read(_SAMPLE_CHARACTERS).lstrip("\ufeff")
    csv.field_size_limit(limits.CELL_CHARACTERS)
    declared = _DECLARED.match(sample)
    separator = declared[1] if declared else max(_SEPARATORS, key=partial(_regularity, sample))
    # Some tools turn each \r\n into \r\r\n, which would put an empty row after every line.
    newline = "\n" if "\r\r\n" in sample else ""
    is_single = "'" in sample and _regularity(_requoted(sample, separator), separator) > _regularity(
        sample, separator
    )
    batches = partial(_batches, path, name, encoding, separator, newline, is_single)
    return SheetCells(None, batches, separator, encoding=encoding)


def _requoted(text: str, separator: str) -> str:
    """Puts cells such as '17,050' in the quotation marks that the csv module knows."""
    mark = re.escape(separator)
    return re.sub(
        rf"(^|{mark}) ?'((?:(?!{mark} ?')[^\"\r\n]){{0,300}}?)'(?={mark}|\r|$)",
        r'\1"\2"',
        text,
        flags=re.MULTILINE,
    )


def _blocks(path: Path, name: str) -> Iterator[bytes]:
    with path.open("rb") as file:
        while block := file.read(limits.LINE_BYTES):
            if len(block) == limits.LINE_BYTES and b"\n" not in block and b"\r" not in block:
                message = f"A line is longer than the limit of {limits.LINE_BYTES // 1024**2} MiB."
                raise refusal(name, message, "Check that this is the right file.")
            yield block


def _regularity(sample: str, separator: str) -> int:
    """How much like a table the separator makes the text: many rows of one width, one of them headings."""
    if separator not in sample:
        return 0 if separator == "," else -1
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    rows = [row for row in islice(filter(None, reader), _SAMPLE_ROWS) if len(row) > 1]
    scores = [0]
    for width, count in Counter(map(len, rows)).items():
        worded = (sum(not _DIGIT.search(cell) for cell in row) for row in rows if len(row) == width)
        headed = count > 1 and any(cells * 2 > width for cells in worded)
        scores.append(count * min(width - 1, 3) * (4 if headed else 1))
    return max(scores)


class _Split(RowBatch):
    """Lines of equal length with no quotation marks, as one list: each row's cells, then a line break."""

    def __init__(self, cells: list[str], width: int) -> None:
        self._cells, self._width = cells, width

    def __len__(self) -> int:
        return len(self._cells) // (self._width + 1)

    def rows(self) -> list[list[str]]:
        return [self._cells[at : at + self._width] for at in range(0, len(self._cells), self._width + 1)]

    def columns(self) -> list[list[str]]:
        return [self._cells[at :: self._width + 1] for at in range(self._width)]


def _split(text: str, separator: str) -> _Split | None:
    """Three times as quick as the csv module, for the text that allows it."""
    if '"' in text or len(text) > limits.CELL_CHARACTERS:
        return None
    text = text.replace("\r\n", "\n") if "\r" in text else text
    if "\r" in text or not text.endswith("\n"):
        return None
    marked = text.replace("\n", f"{separator}\n{separator}")
    cells = marked.split(separator)
    cells.pop()
    width, lines = cells.index("\n"), (len(marked) - len(text)) // 2
    even = len(cells) == lines * (width + 1) and cells[width :: width + 1].count("\n") == lines
    return _Split(cells, width) if even else None


def _batches(
    path: Path, name: str, encoding: str, separator: str, newline: str, is_single: bool
) -> BatchStream:
    with path.open(encoding=encoding, errors=STRAY_BYTES, newline=newline) as file:
        line, width = 1, 0
        while text := file.read(_BATCH_CHARACTERS) + file.readline():
            text = _requoted(text, separator) if is_single else text
            if (split := _split(text, separator)) is not None:
                line, width = line + len(split), text.count(separator, 0, text.index("\n")) + 1
                yield split
                continue
            lines = io.StringIO(text, newline=newline).readlines()
            # The last row may have a line break in a quoted cell, and so go on in the file.
            reader = csv.reader(chain(lines, file), delimiter=separator, skipinitialspace=True)
            try:
                rows = list(islice(reader, len(lines)))
            except csv.Error as error:
                raise _unparsed(name, error, line + reader.line_num - 1) from None
            if reader.line_num > len(rows):
                _check_quotes(rows, width, separator, name, line)
            line, width = line + reader.line_num, len(rows[-1]) or width
            yield RowBatch(rows)


def _unparsed(name: str, error: csv.Error, line: int) -> InputError:
    if "limit" not in str(error):
        return refusal(name, "The line endings are mixed.", "Save it again as CSV.", line)
    message = f"A cell is longer than the limit of {limits.CELL_CHARACTERS:,} characters."
    return refusal(name, message, 'Look here and above for a quotation mark (") that is not closed.', line)


def _check_quotes(rows: list[list[str]], width: int, separator: str, name: str, line: int) -> None:
    """Refuses a row of several lines that is really several rows, joined by a stray quotation mark."""
    for row in rows:
        lines = _LINE_BREAK.split(separator.join(row))
        if width > 1 and sum(text.count(separator) >= max(width, len(row)) - 1 for text in lines) > 1:
            remedy = 'Look for a quotation mark (") that is opened and not closed.'
            raise refusal(name, "A quoted cell runs on into the rows below.", remedy, line)
        line, width = line + len(lines), len(row) or width
