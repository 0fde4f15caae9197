"""CSV, TSV and their relations, streamed so that a large file is never held whole."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from functools import cache, partial
from itertools import chain, islice, pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from checker.common.errors import InputError
from checker.readers import limits
from checker.readers.grids.sheet import END, BatchStream, RowBatch, SheetCells, pack, refusal
from checker.readers.grids.text import STRAY_BYTES, find_encoding

_SEPARATORS = ("\t", ";", "|", ",")  # a tie goes to the one that is rarer inside a value
_SAMPLE_CHARACTERS = 65_536
_SAMPLE_ROWS = 60
_DECLARED = re.compile(r'"?sep=([^\w"\r\n])"?[\r\n]', re.IGNORECASE)
_DIGIT = re.compile(r"\d")
_LINE_BREAK = re.compile(r"\r*\n|\r")
_BATCH_CHARACTERS = 32_768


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
    """Lines of as many cells with no quotation marks, as bytes, with where each cell ends.

    Its columns are taken with no string for each cell, which is several times as quick as the csv module.
    """

    def __init__(self, data: bytes, separator: str, ends: NDArray[np.intp], width: int) -> None:
        self._data, self._separator, self._ends, self.width = data, separator, ends, width

    def __len__(self) -> int:
        return len(self._ends) // self.width

    def rows(self) -> list[list[str]]:
        return [line.split(self._separator) for line in self._data.decode("utf-8").split("\n")[:-1]]

    def columns(self) -> list[bytes]:
        sizes = self._ends - np.concatenate([[-1], self._ends[:-1]])
        ends, sizes = (each.reshape(-1, self.width).T.ravel() for each in (self._ends, sizes))
        filled = sizes.cumsum()
        sources = (ends + 1 - filled).repeat(sizes)  # how far each byte moves, in the order of the columns
        sources += _counting(len(sources).bit_length())[: len(sources)]
        packed = np.frombuffer(self._data, np.uint8).take(sources)
        packed[filled - 1] = ord(END)
        stops = filled[len(self) - 1 :: len(self)].tolist()
        return [packed[start : stop - 1].tobytes() for start, stop in pairwise([0, *stops])]


@cache
def _counting(bits: int) -> NDArray[np.intp]:
    return np.arange(1 << bits)


def _split(text: str, separator: str) -> _Split | None:
    """None for text that needs the csv module."""
    if '"' in text or len(text) > limits.CELL_CHARACTERS or not separator.isascii():
        return None
    data = pack([text])
    data = data.replace(b"\r\n", b"\n") if b"\r" in data else data
    if b"\r" in data or not data.endswith(b"\n"):
        return None
    letters = np.frombuffer(data, np.uint8)
    ends = ((letters == ord(separator)) | (letters == ord("\n"))).nonzero()[0]
    breaks = (letters.take(ends) == ord("\n")).nonzero()[0]
    width = int(breaks[0]) + 1
    return _Split(data, separator, ends, width) if (breaks[1:] - breaks[:-1] == width).all() else None


def _batches(
    path: Path, name: str, encoding: str, separator: str, newline: str, is_single: bool
) -> BatchStream:
    with path.open(encoding=encoding, errors=STRAY_BYTES, newline=newline) as file:
        line, width = 1, 0
        while text := file.read(_BATCH_CHARACTERS) + file.readline():
            text = _requoted(text, separator) if is_single else text
            if (split := _split(text, separator)) is not None:
                line, width = line + len(split), split.width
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
