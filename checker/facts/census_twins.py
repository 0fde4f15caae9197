"""One person under two ids, told apart from two people who happen to match.

Members who join on one day at one salary often share a year of birth, and then one pair in 365 shares
the day too. So matches are reported only where there are more of them than chance explains.
"""

import math
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from checker.common.records import frozen
from checker.engine import Undecided, function
from checker.facts.census import RowList, rows_where
from checker.rerun.inputs.members import usable_census
from checker.submission.case import Case, once_per_census
from checker.submission.census import LEFT, Census, Positions
from checker.submission.ids import BLANK_HASH

Integers = NDArray[np.int64]

_FIRST_DAY = np.datetime64("1880-01-01")
_DAY_BITS = 17
_DAY_MASK = (1 << _DAY_BITS) - 1
_MIXERS = (np.uint64(0x9E3779B97F4A7C15), np.uint64(0xD6E8FEB86659FD93))
_SMALL_INTAKE = 3  # larger intakes are judged apart, so that their coincidences hide nothing elsewhere
_PRIOR_PAIRS = 3_650  # a small census says little of how birthdays bunch, so they start as evenly spread


@frozen
class Twins:
    """`rows` match an earlier row. `by_chance` counts the further matches that chance explains."""

    rows: RowList
    by_chance: int


@once_per_census
def same_person(case: Case, chance: Decimal, most_copies: Decimal) -> Twins:
    """Rows with another id but the same dates of birth and joining, and the same salary or balance.

    Matches count only if the probability of so many coincidences is below `chance`. More than
    `most_copies` identical rows, and rows with a count, are taken for model points.
    """
    census = usable_census(case)
    members, keys = _keys(census)
    ordered = np.sort(keys)
    if not (ordered[1:] == ordered[:-1]).any():
        return Twins(_listed(census, members[:0], members[:0]), 0)
    suspects, by_chance = [], 0
    for matched, expected in _matches(ordered, int(most_copies)):
        if _is_unlikely(len(matched), expected, float(chance)):
            suspects.append(matched)
        else:
            by_chance += len(matched)
    twins = firsts = members[:0]
    if suspects:
        twins, firsts = _holders(np.concatenate(suspects), ordered, members[keys.argsort()])
    return Twins(_listed(census, twins, firsts), by_chance)


def _holders(keys: Integers, ordered: Integers, members: Positions) -> tuple[Positions, Positions]:
    """Those who have any of some keys, and for each the first who has it. `members` are in order of key."""
    starts = ordered.searchsorted(keys)
    copies = ordered.searchsorted(keys, "right") - starts
    before = copies.cumsum() - copies
    holders = members[np.arange(copies.sum()) + (starts - before).repeat(copies)]
    return holders, np.minimum.reduceat(holders, before).repeat(copies)


def _keys(census: Census) -> tuple[NDArray[np.intp], Integers]:
    """For each single member, a hash of the joining date and the pay, followed by the day of birth."""
    born, joined = census.date_of_birth, census.date_of_joining
    pay = census.amounts.get("salary", census.amounts.get("balance"))
    if born is None or joined is None or pay is None:
        raise Undecided(reason=f"{census.file} lacks dates of birth, dates of joining or salaries.")
    usable = (census.status != LEFT) & (pay > 0) & (born >= _FIRST_DAY) & ~np.isnat(joined)
    members = np.flatnonzero(usable & (census.amounts.get("count", 1) == 1))
    mixed = pay.view(np.uint64) * _MIXERS[0]
    mixed ^= mixed >> 32
    mixed += joined.view(np.uint64)
    mixed *= _MIXERS[1]
    keys = mixed.view(np.int64) & ~_DAY_MASK | (born - _FIRST_DAY).view(np.int64) & _DAY_MASK
    return members, keys[members]


def _calendar(last: int) -> tuple[Integers, Integers]:
    """For each day up to the last, the first day of its year, and a number for its day and month."""
    days = _FIRST_DAY + np.arange(last + 1)
    months = days.astype("M8[M]")
    year_starts = (days.astype("M8[Y]") - _FIRST_DAY).view(np.int64)
    return year_starts, months.view(np.int64) % 12 * 31 + (days - months).view(np.int64)


def _runs(ordered: Integers) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Where each run of two or more equal values starts, and its length."""
    edges = np.flatnonzero(np.diff(ordered[1:] == ordered[:-1], prepend=False, append=False))
    return edges[::2], edges[1::2] - edges[::2] + 1


def _pairs(sizes: NDArray[np.intp]) -> int:
    return int((sizes * (sizes - 1) // 2).sum())


def _matches(ordered: Integers, most_copies: int) -> list[tuple[Integers, float]]:
    """For small intakes and for large ones: the keys that repeat, and how many chance would give."""
    days = ordered & _DAY_MASK
    year_starts, birthdays = _calendar(int(days.max()))
    intake_starts, intake_sizes = _runs(ordered >> _DAY_BITS)
    peer_starts, peers = _runs(ordered - days + year_starts[days])
    twin_starts, copies = _runs(ordered)
    sharing = _pairs(np.bincount(birthdays[days])) - _pairs(copies)
    same_day = max((sharing + _PRIOR_PAIRS / 365) / (math.comb(len(days), 2) + _PRIOR_PAIRS), 1 / 365)
    small_peers, small_twins = (
        intake_sizes[np.searchsorted(intake_starts, starts, "right") - 1] <= _SMALL_INTAKE
        for starts in (peer_starts, twin_starts)
    )
    return [
        (
            ordered[twin_starts[(small_twins == small) & (copies <= most_copies)]],
            _pairs(peers[small_peers == small]) * same_day,
        )
        for small in (True, False)
    ]


def _is_unlikely(observed: int, expected: float, chance: float) -> bool:
    """Bounds a Poisson tail by the geometric series that starts with its first term."""
    if observed <= expected:
        return False
    first = math.exp(observed * math.log(expected) - expected - math.lgamma(observed + 1))
    return first / (1 - expected / (observed + 1)) < chance


def _listed(census: Census, twins: Positions, firsts: Positions) -> RowList:
    """A repeated id is another rule's business."""
    chosen, earlier = np.zeros(len(census), dtype=bool), np.zeros(len(census), np.intp)
    earlier[twins] = firsts
    if len(twins):
        ids = census.written_ids.hashes
        chosen[twins] = (twins != firsts) & ((ids[twins] == BLANK_HASH) | (ids[twins] != ids[firsts]))
    return rows_where(
        census, chosen, lambda at: f"the same dates and pay as {census.row_name(earlier[at], at)}"
    )


WORDS = (function(same_person),)
