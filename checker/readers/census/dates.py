"""Dates as people write them. Each different text is parsed once, both day first and month first."""

import re
import unicodedata
from datetime import date
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from checker.common.quantities import MONTHS
from checker.common.records import frozen
from checker.readers.census.cells import Cells, Codes
from checker.readers.census.source import Mask
from checker.readers.census.vocabulary import says_nothing

Order = Literal["day_first", "month_first"]
Dates = NDArray[np.datetime64]
_UNIX_EPOCH = date(1970, 1, 1).toordinal()
_MONTHS = {name.lower()[:end]: at for at, name in enumerate(MONTHS, 1) for end in (3, 4, 9)}
_TIME = re.compile(
    rb"[T ,]+\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[AaPp]\.?[Mm]\.?)? ?(?:Z|UTC|[-+]\d\d:?\d\d)?"
)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+|(?<=\d)(st|nd|rd|th)\b( of)?")
_NUMERIC = re.compile(r"(\d{1,4})[-/. ]+(\d\d?)[-/. ]+(\d{1,4})\.?")
_ISO = re.compile(r"(?:19|20)[0-9][0-9]-(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])")  # always a real day
_PARTS = re.compile(r"\d+|[^\W\d]+")
_SERIAL = re.compile(r"(\d{4,5}|2958465)(?:[.,]\d+)?")
_YEARS = range(1899, 2200)  # as serials these would be dates of 1905, so a bare year is never one
# Excel shows a date of nil as 00/01/1900, and .NET writes 01/01/0001 for no date.
_NEVER = re.compile(
    r"[-/.: 0]+|(0?0\W(0?1|jan)|(0?1|jan)\W0?0)\W(19)?00"
    r"|1900\W01\W00|0?1\W(0?1|jan)\W0001|0001\W01\W01|1\W1\W1753"
)
_REAL_DAYS = range(date(1900, 1, 2).toordinal(), date(2999, 1, 1).toordinal())
_BLANK, _UNREADABLE, _PLAIN, _NUMBERS = range(4)  # _NUMBERS: written in digits, day and month in some order
_Parsed = tuple[int, int, int]  # the kind, then the day's ordinal when day first and month first; 0 if none


@frozen
class DateReadings:
    """Arrays over the different texts, with `codes` to spread them over the members."""

    codes: Codes
    kinds: NDArray[np.int64]
    day_first: NDArray[np.int64]
    month_first: NDArray[np.int64]

    @property
    def blank(self) -> Mask:
        blank: Mask = (self.kinds == _BLANK)[self.codes]
        return blank

    @cached_property
    def twofold(self) -> Mask:
        """The members whose date reads either way, as 03/04/1970 does."""
        differ: Mask = (self.day_first != self.month_first) & (self.day_first > 0) & (self.month_first > 0)
        return differ[self.codes]

    def only(self, order: Order) -> Mask:
        """The members whose date reads in this order alone."""
        other = self.month_first if order == "day_first" else self.day_first
        alone: Mask = (getattr(self, order) > 0) & (other == 0)
        return alone[self.codes]

    def under(self, order: Order) -> Dates:
        ordinals = getattr(self, order)
        days: Dates = (ordinals - _UNIX_EPOCH).astype("M8[D]")
        days[ordinals == 0] = np.datetime64("NaT")
        return days[self.codes]

    def swapped(self) -> Mask:
        """The dates that a spreadsheet seems to have turned round.

        Opened in the wrong locale, every date that reads both ways is converted, wrongly, and the rest
        stay text. So no true date has a day above 12, and no text reads both ways.
        """
        plain, numbers = self.kinds == _PLAIN, self.kinds == _NUMBERS
        none = np.zeros(len(self.codes), dtype=bool)
        if not plain.any() or not numbers.any() or self.twofold.any():
            return none
        days = [date.fromordinal(ordinal) for ordinal in self.day_first[plain].tolist()]
        turned = np.zeros(len(plain), dtype=bool)
        turned[plain] = [day.day != day.month for day in days]
        return turned[self.codes] if turned.sum() > 1 and all(day.day <= 12 for day in days) else none


def read_dates(cells: Cells, latest: date, epoch: date) -> DateReadings:
    """A two-digit year takes the last century that does not put the date after `latest`."""
    timed = b":" in cells.packed
    codes, texts = Cells(_TIME.sub(b" ", cells.packed) if timed else cells.packed).distinct()
    kinds, day_first, month_first = np.array([_parse(text, latest, epoch) for text in texts], np.int64).T
    # Databases write "no date" as 1 January 1900 or earlier, or as a day in 2999, 4712 or 9999.
    days = np.maximum(day_first, month_first)
    absent = (days > 0) & ((days < _REAL_DAYS.start) | (days >= _REAL_DAYS.stop))
    kinds[absent], day_first[absent], month_first[absent] = _BLANK, 0, 0
    return DateReadings(codes, kinds, day_first, month_first)


def _parse(written: str, latest: date, epoch: date) -> _Parsed:
    if _ISO.fullmatch(written):  # the commonest form, in a third of the time
        return _plain(date.fromisoformat(written).toordinal())
    if found := _NUMERIC.fullmatch(written):
        return (_BLANK, 0, 0) if _NEVER.fullmatch(written) else _numeric(found[1], found[2], found[3], latest)
    text = unicodedata.normalize("NFKC", written.strip()[:100]).casefold().strip("'=\"\u200b\u200e ")
    text = text.replace("–", "-")
    if says_nothing(text) or _NEVER.fullmatch(text) or text == "nil":
        return _BLANK, 0, 0
    if found := _NUMERIC.fullmatch(text):
        return _numeric(found[1], found[2], found[3], latest)
    if found := _SERIAL.fullmatch(text):
        serial = int(found[1])
        return _plain(0 if serial < _YEARS.stop else min(epoch.toordinal() + serial, date.max.toordinal()))
    if len(text) == 8 and text.isdecimal():
        if ordinal := _ordinal(text[:4], int(text[4:6]), int(text[6:]), latest):
            return _plain(ordinal)
        return _numeric(text[:2], text[2:4], text[4:], latest)
    return _plain(_with_month_name(_PARTS.findall(_WEEKDAY.sub("", text)), latest))


def _plain(ordinal: int) -> _Parsed:
    return _PLAIN if ordinal else _UNREADABLE, ordinal, ordinal


def _numeric(first: str, second: str, third: str, latest: date) -> _Parsed:
    if len(first) > 2:
        return _plain(_ordinal(first, int(second), int(third), latest))
    one, two = int(first), int(second)
    day_first, month_first = _ordinal(third, two, one, latest), _ordinal(third, one, two, latest)
    return _NUMBERS if day_first or month_first else _UNREADABLE, day_first, month_first


def _with_month_name(parts: list[str], latest: date) -> int:
    numbers = [part for part in parts if part.isdecimal()]
    months = [_MONTHS[part] for part in parts[:2] if part in _MONTHS]
    if len(parts) != 3 or len(numbers) != 2 or not months:
        return 0
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return _ordinal(year, months[0], int(day), latest)


def _ordinal(year: str, month: int, day: int, latest: date) -> int:
    full = int(year)
    if len(year) == 2:
        full += latest.year // 100 * 100
        if (full, month, day) > (latest.year, latest.month, latest.day):
            full -= 100
    elif len(year) != 4 or not (full in _YEARS or full in (2999, 4712, 9999)):
        return 0
    try:
        return date(full, month, day).toordinal()
    except (ValueError, OverflowError):
        return 0
