"""Reads a date that stands alone, and finds the dates in a sentence."""

import calendar
import re
from datetime import date
from typing import Literal, NamedTuple

from checker.notation.lexicon import MONTH, MONTH_NUMBERS, ORDINAL, WEEKDAY, tidy

# A time of day after a date, in any letter case.
TIME = (
    r"[Tt ,](?<![A-Za-z][Tt])[ ,]*\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?"
    r" ?(?:[AaPp]\.?[Mm]\.?)? ?(?:[Zz]|UTC|utc|[-+]\d\d:?\d\d)?"
)
THIS_CENTURY = date(2099, 12, 31)

_TIME = re.compile(TIME)
_ISO = re.compile(r"(?:19|20)[0-9][0-9]-(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])")  # always a real day
_DIGITS = re.compile(r"(\d{1,4})[-/. ]+(\d\d?)[-/. ]+(\d{1,4})\.?")
_PADDING = re.compile(rf"^{WEEKDAY}\W+|(?<=\d)(?:{ORDINAL})\b(?: of)?")
_PARTS = re.compile(r"\d+|[^\W\d]+")
_SEPARATED = re.compile(r"[-/., \d]+")
_YEARS = range(1899, 2200)
_FAR_YEARS = (2999, 4712, 9999)  # in which databases put a day that has not come
_LONGEST = 100

_MONTH = rf"(?P<month>{MONTH})"
_DAY = rf"(?<![0-9])(?P<day>[0-3]?[0-9])\s?(?:{ORDINAL})?"
_YEAR = r"(?P<year>(?:19|20)[0-9]{2})(?![0-9])"
ANY_YEAR = r"(?P<year>(?:19|20)?[0-9]{2})(?![0-9])"
_GAP = r"[\s,.'/-]*"
_IN_A_SENTENCE = (
    rf"(?<![0-9]){_YEAR}-(?P<month>0[1-9]|1[0-2])-(?P<iso_day>[0-3][0-9])(?![0-9])",
    rf"{_DAY}{_GAP}(?:of )?{_MONTH}{_GAP}{ANY_YEAR}",
    rf"\b{_MONTH}{_GAP}{_DAY}(?![0-9]){_GAP}{_YEAR}",
    rf"{_DAY}[./-](?P<month>[01]?[0-9]|[23][0-9](?=[./-][0-9]{{4}}))[./-]{ANY_YEAR}",
    rf"(?<![0-9] )\b{_MONTH}(?:{_GAP}(?=[0-9]{{4}})|-| ?' ?|- ){ANY_YEAR}",
)
_WITHOUT_YEAR = (rf"{_DAY}{_GAP}{_MONTH}\b", rf"\b{_MONTH}{_GAP}{_DAY}(?![0-9])")


class WrittenDate(NamedTuple):
    """The day that is meant under each order. It is None where the calendar has no such day."""

    day_first: date | None
    month_first: date | None
    order: Literal["shown", "not shown"] = "shown"  # a month's name shows it, and so does a leading year
    year_digits: int = 4


def read_date(text: str, latest: date = THIS_CENTURY) -> WrittenDate | None:
    """Reads text that is one date and nothing more.

    >>> read_date("Wed, 13th of December 1978").day_first
    datetime.date(1978, 12, 13)
    >>> read_date("03/04/1970")[:3]
    (datetime.date(1970, 4, 3), datetime.date(1970, 3, 4), 'not shown')
    >>> read_date("31/02/1978")[:2], read_date("Dec-78")
    ((None, None), None)

    A two-digit year takes the last century that does not put the date after `latest`:

    >>> read_date("1-Apr-24", latest=date(2024, 3, 31)).day_first
    datetime.date(1924, 4, 1)
    """
    if _ISO.fullmatch(text):  # the commonest form, in a third of the time
        day = date.fromisoformat(text)
        return WrittenDate(day, day)
    if found := _DIGITS.fullmatch(text):
        return _in_digits(found[1], found[2], found[3], latest)
    text = tidy(text.strip()[:_LONGEST])
    text = _PADDING.sub("", _TIME.sub("", text) if ":" in text else text)
    if found := _DIGITS.fullmatch(text):
        return _in_digits(found[1], found[2], found[3], latest)
    if len(text) == 8 and text.isdecimal():
        year_first = _in_digits(text[:4], text[4:6], text[6:], latest)
        return year_first if year_first.day_first else _in_digits(text[:2], text[2:4], text[4:], latest)
    parts = _PARTS.findall(text)
    numbers = [part for part in parts if part.isdecimal()]
    if len(parts) != 3:
        return None
    if _SEPARATED.fullmatch(text):  # with commas, which only a full year tells from an amount
        is_date = len(parts[1]) <= 2 and sorted(max(len(part), 2) for part in parts) == [2, 2, 4]
        return _in_digits(parts[0], parts[1], parts[2], latest) if is_date else None
    months = [MONTH_NUMBERS[part] for part in parts[:2] if part in MONTH_NUMBERS]
    if len(numbers) != 2 or not months:
        return None
    day_number, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return _in_known_order(year, months[0], int(day_number), latest)


def find_dates(text: str) -> list[WrittenDate]:
    """Finds the dates in a sentence or a heading. A month with no day stands for its last.

    >>> [str(each.day_first) for each in find_dates("As at 31st March, 2024 and Feb-23")]
    ['2024-03-31', '2023-02-28']
    """
    words, dates = tidy(text), []
    for pattern in _IN_A_SENTENCE:
        for found in re.finditer(pattern, words):
            year, month, day = found["year"], found["month"], found.groupdict().get("day")
            if "iso_day" in found.groupdict():
                dates.append(_in_known_order(year, int(month), int(found["iso_day"]), THIS_CENTURY))
            elif month.isdigit():
                dates.append(_in_digits(found["day"], month, year, THIS_CENTURY))
            else:
                last = calendar.monthrange(full_year(year), MONTH_NUMBERS[month])[1]
                dates.append(_in_known_order(year, MONTH_NUMBERS[month], int(day or last), THIS_CENTURY))
        words = re.sub(pattern, " ", words)
    return dates


def find_day(text: str) -> tuple[int, int] | None:
    """Finds a month and a day, which need have no year.

    >>> find_day("At January 1")
    (1, 1)
    """
    words = tidy(text)
    found = next(filter(None, (re.search(pattern, words) for pattern in _WITHOUT_YEAR)), None)
    return (MONTH_NUMBERS[found["month"]], int(found["day"])) if found else None


def full_year(year: str) -> int:
    """A year of two digits is taken to be in this century."""
    return int(year) if len(year) == 4 else 2000 + int(year)


def _in_digits(first: str, second: str, third: str, latest: date) -> WrittenDate:
    if len(first) > 2:
        return _in_known_order(first, int(second), int(third), latest)
    one, two = int(first), int(second)
    return WrittenDate(_day(third, two, one, latest), _day(third, one, two, latest), "not shown", len(third))


def _in_known_order(year: str, month: int, day: int, latest: date) -> WrittenDate:
    found = _day(year, month, day, latest)
    return WrittenDate(found, found, "shown", len(year))


def _day(year: str, month: int, day: int, latest: date) -> date | None:
    if month > 12:
        return None
    full = int(year)
    if len(year) == 2:
        full += latest.year // 100 * 100
        if (full, month, day) > (latest.year, latest.month, latest.day):
            full -= 100
    elif len(year) != 4 or not (full in _YEARS or full in _FAR_YEARS):
        return None
    try:
        return date(full, month, day)
    except (ValueError, OverflowError):
        return None
