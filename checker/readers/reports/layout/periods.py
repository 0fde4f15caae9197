"""Works out which period a column, a title or a balance is for, from its dates and years."""

import re
from datetime import date, timedelta
from functools import lru_cache

from checker.common.records import frozen
from checker.notation.dates import ANY_YEAR, find_dates, find_day, full_year

_SPAN = re.compile(
    r"(?<![0-9])(?P<from>(?:19|20)[0-9]{2}|(?<=fy)[0-9]{2}|(?<=fy )[0-9]{2}) ?[-–/] ?" + ANY_YEAR
)
_NAMED_YEAR = re.compile(r"\b(act|rules?|revised|code|regulations|scheme|plan)\W{1,3}(19[0-9]{2}|200[0-6])\b")
_LONE_YEAR = re.compile(r"(?:(?<![0-9,.])(?=[0-9]{4})|\b[fc]y ?'?)" + ANY_YEAR)


@frozen
class Period:
    """As much as was printed of a period's end: its date, its year, or how many periods ago it was."""

    end: date | None = None
    year: int | None = None
    ago: int | None = None


NO_PERIOD = Period(ago=-1)  # of a column that is no period's, such as one of references


def dates_in(text: str) -> list[date]:
    """Finds the dates in a text. One that could be read either way has its day first, as in India."""
    return [day for each in find_dates(text) if (day := each.day_first or each.month_first)]


def day_in(text: str) -> tuple[int, int] | None:
    """The month and day of a date that may have no year, as in "At January 1"."""
    if dates := dates_in(text):
        return dates[0].month, dates[0].day
    return find_day(text)


def periods_in(text: str) -> list[Period]:
    words = _NAMED_YEAR.sub("", text.lower())
    if dates := dates_in(text):
        if len(dates) == 2 and min(dates).day == 1:  # from one date to another
            dates = [max(dates)]
        ends = [Period(day - timedelta(day.day == 1)) for day in dict.fromkeys(dates)]
        return ends + [Period(year=int(year)) for year in re.findall(r"\band (20[0-9]{2})\b", words)]
    if spans := list(_SPAN.finditer(words)):
        years = [(full_year(each["from"]), full_year(each["year"])) for each in spans]
        return [Period(year=end) for start, end in dict.fromkeys(years) if end == start + 1]
    if lone := [full_year(each["year"]) for each in _LONE_YEAR.finditer(words)]:
        return [Period(year=year) for year in dict.fromkeys(lone)]
    named = re.findall(
        r"\b(current|this|previous|prior|last) (?:financial )?(?:year|period|valuation)\b", words
    )
    return [Period(ago=int(word not in ("current", "this"))) for word in dict.fromkeys(named)]


@lru_cache(maxsize=4096)
def period_in(text: str) -> Period | None:
    """None unless there is just one."""
    found = periods_in(text)
    return found[0] if len(found) == 1 else None


@frozen
class Calendar:
    """The end of the note's own period, and of the one before."""

    end: date
    before: date
    is_interim: bool = False  # so that a bare year is the financial year that had already ended
    is_assumed: bool = False  # since only the year was printed
    years_lag: int = 0  # 1 if a bare year is that in which a period starts

    def ago(self, period: Period | None) -> int:
        """0 for the note's own period, which is also what a table means if it names none."""
        if period is None:
            return 0
        if period.ago is not None:
            return period.ago
        if period.end is None:
            year = (period.year or 0) + self.years_lag
            years = self.end.year - year
            is_before = year == self.before.year and (years or self.is_interim)
            return 1 if is_before else years + (self.is_interim and years > 0)
        if period.end >= self.end:
            return 0 if period.end == self.end else -1
        return 1 if period.end == self.before else max(2, 1 + self.before.year - period.end.year)
