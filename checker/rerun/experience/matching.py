"""Which members of the census were in the one before it."""

from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from checker.engine import Undecided
from checker.engine.functions import add_days, years_between
from checker.rerun.inputs.members import Rows, usable_census
from checker.submission.case import Case, once_per_census
from checker.submission.census import ACTIVE, Census
from checker.submission.ids import BLANK_HASH

Mask = NDArray[np.bool_]
ABSENT, _REPEATED = -1, -2
_BLANK = 0


def previous_of(case: Case) -> Census:
    if case.previous_census is None:
        raise Undecided("previous_census.file")
    return case.previous_census


def usable_previous(case: Case) -> Census:
    if (previous := previous_of(case)).problem_count:
        raise Undecided(reason=f"The previous census, {previous.file}, has rows that cannot be used.")
    if previous.open_questions:
        raise Undecided(reason=f"A question about the previous census, {previous.file}, is still open.")
    return previous


def years_since_previous(case: Case) -> Decimal:
    """The years from the preceding valuation, the day before `period_start`, to this one."""
    start, end = case.submission.period_start, case.submission.valuation_date
    return years_between(add_days(start or end, Decimal(-1)), end)


@once_per_census
def id_numbers(case: Case) -> tuple[Rows, Rows]:
    """A number for each row of this census and of the previous one. Rows with the same id share a number."""
    census, previous = usable_census(case), previous_of(case)
    if "id" not in census.headings:
        raise Undecided(reason=f"{census.file} has no id column, so its members cannot be matched.")
    # A spreadsheet drops leading zeros, so 007 is 7.
    ids = np.concatenate([each.written_ids.without_leading_zeros().hashes for each in (previous, census)])
    order = ids.argsort()  # several times as quick as the stable sort that np.unique would use
    is_blank = ids == BLANK_HASH
    ids.sort()
    starts = np.flatnonzero(np.append(True, ids[1:] != ids[:-1]))
    del ids  # which makes room for the numbers
    first = np.minimum.reduceat(order, starts) + 1  # where each id first stands, from 1
    numbers = np.empty_like(order)
    numbers[order] = first.repeat(np.diff(starts, append=len(order)))
    numbers[is_blank] = _BLANK
    return numbers[len(previous) :], numbers[: len(previous)]


@once_per_census
def _matches(case: Case) -> tuple[Rows, Mask]:
    now, before = id_numbers(case)
    listed = np.bincount(before, minlength=len(before) + len(now) + 1)
    is_ambiguous = listed > 1
    is_ambiguous[_BLANK] = True
    positions = np.select([is_ambiguous[now], listed[now] == 0], [_REPEATED, ABSENT], now - 1)
    return positions, ~is_ambiguous[before]


def earlier(case: Case) -> Rows:
    """Each member's position in the previous census. It is negative for one not listed there just once."""
    return _matches(case)[0]


def traceable(case: Case) -> Mask:
    """The rows of the previous census whose id is their own."""
    return _matches(case)[1]


@once_per_census
def stayers(case: Case) -> tuple[Rows, Rows]:
    """Those who are active in both censuses: their positions in this one, and in the previous one."""
    before = earlier(case)
    now = np.flatnonzero((before >= 0) & (usable_census(case).status == ACTIVE))
    now = now[previous_of(case).status[before[now]] == ACTIVE]
    return now, before[now]


def gone(case: Case) -> Mask:
    """The rows of the previous census whose member was in service then, and is not now."""
    left: Mask = (previous_of(case).status == ACTIVE) & traceable(case)
    left[stayers(case)[1]] = False
    return left
