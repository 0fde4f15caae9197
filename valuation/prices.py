"""What an annuity is worth on the day that it starts."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from valuation.annuities import Annuity, AnnuityTerms, Stream, annuity_on, evaluate
from valuation.discounting import log_discount
from valuation.inputs import Bands, Basis, Curve, Floats, Table
from valuation.lookup import TOLERANCE, Ints, at_whole_years

_TERMS_OF_SERIES = 5  # exact to 1e-10 while forward rates are within 30 points of one another
_MONTHS_AT_ONCE = 540


@dataclass(frozen=True)
class Money:
    """How payments are discounted, and any trend that lifts them on the valuation's anniversaries."""

    discount: float | Curve
    trend: Bands | None = None

    def level(self, year: Ints) -> Floats:
        """What 1 has risen to in each year, of which the first is 0."""
        if self.trend is None:
            return np.ones(year.shape)
        rises = at_whole_years(self.trend).take(np.arange(1, year.max() + 1), mode="clip")
        return np.cumprod([1.0, *(1 + rises)]).take(year)


def price(annuity: Annuity, age: Floats, start: Floats, money: Money, *, timed: bool = False) -> Floats:
    """Of 1 a year from `start` years on, for a member now of this age. `timed` weights each by its wait."""
    below, part = annuity.locate_after(age, start)
    if money.trend is None and not isinstance(money.discount, Curve):
        worth = evaluate(_at_one_rate(annuity, money.discount, timed), below, part)
    else:
        worth = _by_starting_month(annuity, below, part, start, money, timed)
    worth /= evaluate(annuity.starting, below, part)
    return worth


def price_by_copy(annuity: Annuity, age: Floats, start: Floats, bases: Sequence[Basis], copy: Ints) -> Floats:
    """As `price` at one rate, where each member has their own copy's discount and pension escalation."""
    terms = annuity.terms
    annuities = {
        rise: annuity if rise == terms.escalation else annuity_on(replace(terms, escalation=rise))
        for rise in {each.pension_escalation for each in bases}
    }
    summed = [_at_one_rate(annuities[each.pension_escalation], each.discount_rate, False) for each in bases]
    below, part = annuity.locate_after(age, start)
    worth = evaluate(np.concatenate(summed, axis=1), below + copy * annuity.ages, part)
    worth /= evaluate(annuity.starting, below, part)
    return worth


def annuity_price(
    age: float,
    discount_rate: float,
    mortality: Bands | Table,
    escalation: float = 0.0,
    indexed_share: float = 0.0,
) -> float:
    """The price at `age` of 1 a year for life, of which `indexed_share` rises on each anniversary."""
    annuity = annuity_on(AnnuityTerms((Stream(1.0, ("member",)),), mortality, escalation, indexed_share))
    ages = np.array([age], dtype=np.float64)
    annuity.require(ages)
    return float(price(annuity, ages, np.zeros(1), Money(discount_rate))[0])


@lru_cache(maxsize=256)
def _at_one_rate(annuity: Annuity, rate: float, timed: bool) -> Floats:
    years, months = np.arange(annuity.years, dtype=np.float64), np.arange(12) / 12
    by_year, by_month = (np.exp(log_discount(rate, wait)) for wait in (years, months))
    if timed:
        return annuity.summed(by_year * years, by_month) + annuity.summed(by_year, by_month * months)
    return annuity.summed(by_year, by_month)


def _by_starting_month(
    annuity: Annuity, below: Ints, part: Floats, start: Floats, money: Money, timed: bool
) -> Floats:
    """Looks each price up by month of start and month of age, in tiles that later blocks of members share.

    Forward rates are level within a month, so a start part of the way through one is a short power series.
    """
    month = ((start + TOLERANCE) * 12).astype(np.intp)
    late, first, last = start - month / 12, int(month.min()), int(month.max())
    powers = _TERMS_OF_SERIES if isinstance(money.discount, Curve) and late.max() > TOLERANCE else 1
    # Exits in whole steps start a year apart and at many ages. Later ones start in any month, at few ages.
    is_yearly = powers == 1 and not ((month - first) % 12).any()
    stride, height = (12, 240) if is_yearly else (1, 12)
    starts = range(first % stride, (last // _MONTHS_AT_ONCE + 1) * _MONTHS_AT_ONCE, stride)
    # A tile ends with a birthday, so that one holds a retirement and the exits in the year before it.
    youngest, oldest = ((int(at) - 1) // height * height + 1 for at in (below.min(), below.max()))
    edges = range(youngest, oldest + height, height)
    series = _tiles(annuity, money, timed, starts, edges, powers)
    cell = below * len(starts)
    cell += month // stride - max(youngest, 0) * len(starts)
    worth = evaluate(series[-1], cell, part)
    for coefficients in series[-2::-1]:
        worth *= late
        worth += evaluate(coefficients, cell, part)
    return worth


@lru_cache(maxsize=8)
def _tiles(annuity: Annuity, money: Money, timed: bool, starts: range, edges: range, powers: int) -> Floats:
    """Tiles side by side, with age and start on one axis."""
    ages = (range(max(at, 0), min(at + edges.step, annuity.ages)) for at in edges)
    tiles = [_tile(annuity, money, timed, starts, each, powers) for each in ages]
    return np.concatenate(tiles, axis=2).reshape(powers, len(annuity.starting), -1)


@lru_cache(maxsize=256)  # enough for all the bases that one search for a mistake tries
def _tile(annuity: Annuity, money: Money, timed: bool, starts: range, ages: range, powers: int) -> Floats:
    """The axes are the power of the lateness, the power of the part of a month, the age and the start."""
    calendar = np.arange(starts[-1] + annuity.months + 1)
    logs = log_discount(money.discount, calendar / 12)
    weighted = np.exp(logs[:-1]) * money.level(calendar[:-1] // 12)
    forces = 12 * np.diff(logs)
    forces -= forces.mean()
    chosen = slice(starts.start, starts.stop, starts.step)
    expected = annuity.expected(ages, annuity.months)
    months = expected.shape[2]
    if timed:
        expected *= np.arange(months) / 12
    moments = []
    for power in range(powers):
        from_each_start = sliding_window_view(weighted * forces**power / math.factorial(power), months)
        summed = expected.reshape(-1, months) @ from_each_start[chosen].copy().T
        moments.append(summed.reshape(len(ages), len(annuity.starting), -1).swapaxes(0, 1))
    # Each is divided by the discount to its own start, which is a series in the lateness too.
    own = [
        (-forces[chosen]) ** power / math.factorial(power) / np.exp(logs[chosen]) for power in range(powers)
    ]
    return np.array([sum(moments[n] * own[power - n] for n in range(power + 1)) for power in range(powers)])
