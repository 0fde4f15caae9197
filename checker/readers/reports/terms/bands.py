"""Bands of age, service or years as a report words them, and the scale that several of them make."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from checker.common.records import frozen
from checker.notation.sentences import ordinal_of
from checker.readers.reports import vocabulary

_CENTURY = 2000
_DECADES = ("twenties", "thirties", "forties", "fifties")
_OLDEST = 100
YOUNGEST_WORKER = 18


@frozen
class WordedBand:
    """`form` is the entry of the vocabulary's `bands_of_rates` that it was read by."""

    form: str
    start: Decimal | None = None
    end: Decimal | None = None
    excludes_start: bool = False
    excludes_end: bool = False


def band_in(words: str, *, bare: bool = False, first_year: int | None = None) -> WordedBand | None:
    """`words` have been put in digits. With `bare`, a figure by itself is a point of the scale.

    `first_year` is that in which the coming year ends, for bands that are given by their dates.
    """
    words = re.sub(
        r"\b\w+(?=(?: and \w+| to \w+)?(?: policy| projection)? years?\b)|(?<=and )\w+(?= years)",
        _as_nth,
        words,
    )
    words = vocabulary.phrase("of_whole_years").sub("", words)
    for at, decade in enumerate(_DECADES, 2):
        words = words.replace(decade, f"age {at}0 to {at}9")
    if first_year:
        words = vocabulary.phrase("financial_year").sub(lambda each: _as_year(each, first_year), words)
    for form, pattern in vocabulary.patterns("bands_of_rates").items():
        if (form != "bare" or bare) and (found := pattern.search(words)):
            given = found.groupdict()
            start, end = (Decimal(given[name]) if given.get(name) else None for name in ("start", "end"))
            if max(start or 0, end or 0) <= _OLDEST:
                form, end = {"span": ("next", end), "coming": ("next", Decimal(1))}.get(form, (form, end))
                return WordedBand(form, start, end, bool(given.get("beyond")), bool(given.get("short")))
    return None


def _as_nth(found: re.Match[str]) -> str:
    return f"#{number}" if (number := ordinal_of(found[0])) else found[0]


def year_named(found: re.Match[str]) -> int:
    """The year in which a financial year ends, from "2026-27", "2027" or "FY27"."""
    return _CENTURY + int(found["year"][-2:]) + bool(found["next"])


def _as_year(found: re.Match[str], first_year: int) -> str:
    year = year_named(found)
    return f"year {year - first_year + 1}" if 0 <= year - first_year < 15 else ""


def axis_by_size(bands: Sequence[WordedBand]) -> str:
    bounds = [bound for each in bands for bound in (each.start, each.end) if bound]
    return "age" if bounds and min(bounds) >= YOUNGEST_WORKER - 3 and max(bounds) > 25 else "service"


def starts_of(bands: Sequence[WordedBand], axis: str) -> list[Decimal] | None:
    """Where each band starts. None if they do not follow one another."""
    if (
        len(bands) > 1
        and (bands[0].start or 0) > (bands[-1].start or 0)
        and bands[-1].form not in ("later", "next")
    ):
        starts = starts_of(bands[::-1], axis)
        return starts and starts[::-1]
    ends = [(a.end, b.start) for a, b in pairwise(bands) if a.end and b.start and not b.excludes_start]
    # "31 to 40, above 40" counts in whole years, and "30 to 40, above 40" does not.
    is_whole = any(end + 1 == start for end, start in ends) or (not ends and axis != "service")
    step = Decimal(is_whole or axis == "year")
    starts, last = list[Decimal](), None
    for band in bands:
        if band.form == "next" and band.end:
            band = replace(band, end=band.end + (last.end or 0 if last else 0))
        if band.form == "nth" and axis == "service" and band.start:
            band = replace(band, start=band.start - 1, excludes_end=True)
        if band.start is not None:
            is_past = band.excludes_start and not (last and last.excludes_end and last.end == band.start)
            is_shared = axis == "year" and last and last.end == band.start and not band.excludes_start
            starts.append(band.start + (step if is_past or is_shared else 0))
        elif last is None:
            starts.append(Decimal(axis == "year"))
        elif last.end is None and last.form not in ("point", "bare", "nth"):
            return None
        else:
            end = last.end or last.start or Decimal(0)
            starts.append(
                end + (0 if last.excludes_end or (last.form == "first" and axis != "year") else step)
            )
        last = (
            replace(band, end=band.start + 1)
            if band.form == "nth" and axis == "service" and not band.end and band.start is not None
            else band
        )
    if axis == "year" and starts:
        starts[0] = max(starts[0], Decimal(1))
    return starts if all(a < b for a, b in pairwise(starts)) else None


def are_samples(bands: Sequence[WordedBand]) -> bool:
    """Whether they are points with gaps between them, such as every fifth age."""
    points = [each.start for each in bands if each.form in ("point", "bare") and each.start is not None]
    return len(points) >= max(2, len(bands) - 2) and any(abs(b - a) > 1 for a, b in pairwise(points))


def interpolated(points: Sequence[tuple[Decimal, Decimal]]) -> list[tuple[Decimal, Decimal]]:
    """A rate for each whole year, on straight lines between the points."""
    filled = [
        (start + step, round(low + (high - low) * step / (end - start), 7).normalize())
        for (start, low), (end, high) in pairwise(points)
        for step in range(int(end - start))
    ]
    return [*filled, points[-1]]
