"""Reads the bands of expected benefit payments."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise

from checker.notation.sentences import in_digits, ordinal_of
from checker.readers.reports import vocabulary
from checker.readers.reports.note.readings import Readings, amount_of, read_as
from checker.readers.reports.note.series import NoteEntry

_OPEN = r"above|beyond|more than|over|after|onwards?|later|greater|exceed"
_FURTHER = re.compile(
    r"\b(next|following|subsequent|further|succeeding) [0-9]"
    r"|\bthe [0-9]+ years after|[0-9]+ \w+s thereafter|years after that"
)
_NO_END = 999


def read_maturity(rows: Sequence[tuple[str, NoteEntry]], end: date) -> Readings | None:
    """Each entry comes with the label of its band. None if the bands are not understood."""
    readings: Readings = {}
    ends: list[int] = []
    for label, entry in rows:
        if entry.value.kind not in ("number", "percent", "nil") or vocabulary.first("facts", label):
            continue
        if not label or "total" in label.lower():
            if entry.value.kind == "number" and ends:
                readings["maturity_total",] = amount_of(entry)
            break
        if ends[-1:] == [_NO_END]:  # the rows of another table follow
            break
        if (to_year := _band_end(label, ends[-1] if ends else 0, end)) is None:
            if ends and ends[-1] != _NO_END and entry.number:
                return None
            continue
        band = ("maturity", len(ends))
        ends.append(to_year)
        if to_year != _NO_END:
            readings[*band, "to_year"] = read_as(entry, Decimal(to_year))
        if entry.value.kind == "percent":
            readings[*band, "share"] = read_as(entry, f"{entry.number}%")
        else:
            readings[*band, "amount"] = abs(amount_of(entry))
    return readings if len(ends) > 1 and all(a < b for a, b in pairwise(ends)) else None


def _band_end(label: str, last: int, end: date) -> int | None:
    words = " ".join(str(ordinal_of(word) or word) for word in vocabulary.plain(in_digits(label)).split())
    is_open = bool(
        re.search(_OPEN, re.sub(r"not? (later|more|exceeding)( than)?", "", words))
        or re.search(r"[>+]", label)
    )
    if years := re.findall(r"\b(20[0-9]{2})(?: ([0-9]{2})\b(?! [a-z]))?", words):
        year = 2000 + int(years[-1][1]) if years[-1][1] else int(years[-1][0])
        return _NO_END if is_open or "thereafter" in words else year - end.year
    numbers = [
        int(each) for each in re.findall(r"[0-9]+", re.sub(r"\b(12|1 12|0 12) months?", "1 year", words))
    ]
    if not numbers:
        return (
            1
            if re.search(r"(next|within a|than a|following) (annual|year)", words)
            else _NO_END
            if "after" in words or words == "later"
            else None
        )
    if len(numbers) == 1 and last and _FURTHER.search(words) and "within" not in words:
        return last + numbers[0]
    return _NO_END if is_open and len(set(numbers)) == 1 else max(numbers)
