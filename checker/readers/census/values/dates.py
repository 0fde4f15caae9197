"""Reads a whole column of dates, and turns them into ages and service.

Each different text is parsed once, both day first and month first.
"""

import re
from datetime import date
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from checker.common.records import frozen
from checker.notation.dates import TIME, read_date
from checker.notation.lexicon import is_nil
from checker.readers.census.rows.cells import Cells, Codes
from checker.readers.census.source import Mask
from checker.readers.census.vocabulary import says_nothing, unquoted
from checker.submission.census import Floats

Order = Literal["day_first", "month_first"]
Dates = NDArray[np.datetime64]
_UNIX_EPOCH = date(1970, 1, 1).toordinal()
_TIME = re.compile(TIME.encode())
_SERIAL = re.compile(r"(\d{4,5}|2958465)(?:[.,]\d+)?")
_FIRST_SERIAL = 2200  # lower ones would be dates of 1905, and are likelier to be bare years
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
        return self._spread(self.kinds == _BLANK)

    def _spread(self, by_text: Mask) -> Mask:
        return by_text[self.codes] if by_text.any() else np.zeros(len(self.codes), dtype=bool)

    @cached_property
    def twofold(self) -> Mask:
        """The members whose date reads either way, as 03/04/1970 does."""
        differ: Mask = (self.day_first != self.month_first) & (self.day_first > 0) & (self.month_first > 0)
        return self._spread(differ)

    def only(self, order: Order) -> Mask:
        """The members whose date reads in this order alone."""
        other = self.month_first if order == "day_first" else self.day_first
        alone: Mask = (getattr(self, order) > 0) & (other == 0)
        return self._spread(alone)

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
    """Reads a column in both orders. A two-digit year never puts a date after `latest`."""
    timed = b":" in cells.packed
    codes, texts = Cells(_TIME.sub(b" ", cells.packed) if timed else cells.packed).distinct()
    kinds, day_first, month_first = np.array([_parse(text, latest, epoch) for text in texts], np.int64).T
    # Databases write "no date" as 1 January 1900 or earlier, or as a day in 2999, 4712 or 9999.
    days = np.maximum(day_first, month_first)
    absent = (days > 0) & ((days < _REAL_DAYS.start) | (days >= _REAL_DAYS.stop))
    kinds[absent], day_first[absent], month_first[absent] = _BLANK, 0, 0
    return DateReadings(codes, kinds, day_first, month_first)


def _parse(written: str, latest: date, epoch: date) -> _Parsed:
    found = None if _SERIAL.fullmatch(written) else read_date(written, latest)
    if not found or not (found.day_first or found.month_first):
        text = unquoted(written.strip()[:100])
        if says_nothing(text) or is_nil(text) or _NEVER.fullmatch(text):
            return _BLANK, 0, 0
        if (serial := _SERIAL.fullmatch(text)) and int(serial[1]) >= _FIRST_SERIAL:
            ordinal = min(epoch.toordinal() + int(serial[1]), date.max.toordinal())
            return _PLAIN, ordinal, ordinal
        found = read_date(text, latest)
    if not found or not (found.day_first or found.month_first):
        return _UNREADABLE, 0, 0
    day_first, month_first, order, _ = found
    return (
        _PLAIN if order == "shown" else _NUMBERS,
        day_first.toordinal() if day_first else 0,
        month_first.toordinal() if month_first else 0,
    )


def years_to(valuation_date: date, starts: NDArray[np.datetime64]) -> Floats:
    """Years from each date to the close of the valuation date, a day being 1/31 of a month."""
    first, last = np.fmin.reduce(starts), np.fmax.reduce(starts)
    if np.isnat(first) or (last - first).astype(int) >= len(starts):
        return _years(valuation_date, starts)
    # Calendar arithmetic is slow, and a large census has fewer days than members.
    by_day = np.append(_years(valuation_date, np.arange(first, last + 1)), np.nan)
    days: NDArray[np.int64] = (starts - first).view(np.int64)
    days[np.isnat(starts)] = -1
    return by_day[days]


def _years(valuation_date: date, starts: NDArray[np.datetime64]) -> Floats:
    end = np.datetime64(valuation_date, "D") + 1
    end_month, months = end.astype("M8[M]"), starts.astype("M8[M]")
    days = ((end - end_month) - (starts - months)) / np.timedelta64(1, "D")
    years: Floats = ((end_month - months) / np.timedelta64(1, "M") + days / 31) / 12
    return years
