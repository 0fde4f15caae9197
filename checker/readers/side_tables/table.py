"""Finds a small table's headings by their meaning, and gives its rows by column."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path

from checker.common.errors import InputError, Problem
from checker.common.records import frozen
from checker.documents.scalars import Refused, quoted
from checker.readers import limits
from checker.readers.grids import Rows, column_letters, read_rows

NumberedRows = Sequence[tuple[int, Sequence[str]]]

_LONGEST_HEADING = 200
_FOOTNOTE = re.compile(r"[#*]\s|(source|note)s?\b", re.IGNORECASE)


@frozen
class Kind:
    """`patterns` are tried in their order. `is_complete` says whether some columns make a whole table."""

    patterns: Mapping[str, str]
    is_complete: Callable[[Collection[str]], bool]
    remedy: str
    unlike: str  # headings that would match a pattern, but mean something else


@frozen
class SideTable:
    """`rows` and `headings` are by column. `title` is whatever stands above and below the table."""

    name: str
    headings: Mapping[str, str]
    other_headings: tuple[str, ...]
    rows: Sequence[tuple[int, Mapping[str, str]]]
    title: str
    epoch: date

    @contextmanager
    def blaming(self, line: int, column: str) -> Iterator[None]:
        try:
            yield
        except Refused as refusal:
            raise InputError(Problem(self.name, refusal.message, refusal.remedy, line, column)) from None


def read_table(path: Path, name: str, kind: Kind) -> SideTable:
    file = read_rows(path, name)
    rows = file.rows if file.sheet is None else _with_percentages(file, path, name)
    index, columns = _find_headings(rows, name, kind)
    line, headings = rows[index]
    below = [(number, row) for number, row in rows[index + 1 :] if row != headings]
    notes = {number: row for number, row in below if _FOOTNOTE.match(row[0]) and not any(row[1:])}
    body = [(number, row) for number, row in below if number not in notes]
    if not body:
        raise InputError(Problem(name, "There are no rows beneath the headings.", "Add them.", line))
    width = max(at for at, heading in enumerate(headings) if heading) + 1
    if long := next((number for number, row in body if any(row[width:])), None):
        remedy = "Look for a decimal comma, or a column with no heading."
        raise InputError(Problem(name, "This row has more cells than the headings.", remedy, long))
    return SideTable(
        name,
        {column: headings[at] for column, at in columns.items()},
        tuple(each for at, each in enumerate(headings) if each and at not in columns.values()),
        [
            (n, {column: row[at] if at < len(row) else "" for column, at in columns.items()})
            for n, row in body
        ],
        " ".join(cell for row in (*(row for _, row in rows[:index]), *notes.values()) for cell in row),
        file.epoch,
    )


def _with_percentages(file: Rows, path: Path, name: str) -> NumberedRows:
    """A cell that shows 7% holds 0.07, which under the heading "Rate (%)" would be read as 0.07%."""
    from checker.readers.workbook.cells import shown_in
    from checker.readers.workbook.formats import number_formats

    formats = number_formats(path, name, file.sheet or "")
    return [
        (line, [shown_in(text, formats.get(f"{column_letters(at)}{line}")) for at, text in enumerate(row)])
        for line, row in file.rows
    ]


def _find_headings(rows: NumberedRows, name: str, kind: Kind) -> tuple[int, dict[str, int]]:
    for index, (line, headings) in enumerate(rows[: limits.ROWS_ABOVE_HEADINGS + 1]):
        found: dict[str, list[int]] = {}
        for at, heading in enumerate(headings[: limits.COLUMNS]):
            if column := _column_of(heading, kind):
                found.setdefault(column, []).append(at)
        if not kind.is_complete(found):
            continue
        if twins := next((each for each in found.values() if len(each) > 1), None):
            both = " and ".join(quoted(headings[at]) for at in twins[:2])
            raise InputError(Problem(name, f"The columns {both} could mean the same.", kind.remedy, line))
        return index, {column: at for column, (at,) in found.items()}
    raise InputError(Problem(name, "No row has all the headings that are needed.", kind.remedy))


def _column_of(heading: str, kind: Kind) -> str | None:
    """What is in brackets is a unit, unless nothing else has a meaning."""
    whole = heading[:_LONGEST_HEADING].lower()
    for text in (re.sub(r"\(.*?\)", "", whole), whole):
        words = " ".join(re.findall(r"[a-z]+", text))
        if re.search(rf"\b({kind.unlike})\b", words):
            return None
        for column, pattern in kind.patterns.items():
            if re.search(rf"\b({pattern})\b", words):
                return column
    return None
