"""The exits in every year but a member's last, whose chances and times a cohort shares.

Each year adds, on each basis:

    discount x sum over cohorts of (chance of being in service x chance of being paid x benefits)
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Self

import numpy as np

from valuation.cohorts import Cohorts
from valuation.grid.bases import Grid, rows_met, years_of_rises
from valuation.grid.earned import EarnedSum, earned_sums
from valuation.inputs import Floats
from valuation.lookup import Ints
from valuation.model import Model
from valuation.projection import Steps


def over_whole_years(
    cohorts: Cohorts, count: Floats, steps: Steps, model: Model, grid: Grid
) -> tuple[Floats, Floats]:
    """The obligation for these exits, and each cohort's chance of starting its last year."""
    exits = steps.exits(1.0, model)
    growth = np.exp(years_of_rises(exits) * grid.log_rise)
    discount = np.exp(exits.time * grid.log_discount)
    sums = earned_sums(exits, cohorts.lives, count, model, cohorts.leaders)
    benefits = [_Benefits.of(each, growth, cohorts) for each in sums]
    chances = _YearlyChances.of(steps, sums, model, grid)

    obligation, in_service = np.zeros(len(grid)), np.ones((len(cohorts.leaders.age), len(grid)))
    for year in range(len(steps.number) - 1):
        # The cohorts before this one have reached their last year.
        first = int(cohorts.leaders.last_step.searchsorted(year, "right"))
        states = chances.state[year, first:]
        for own, paid in zip(benefits, chances.paid, strict=True):
            chance = paid.take(states, axis=0)
            chance *= in_service[first:]
            obligation += discount[year] * own.expected(year, first, chance, growth[year])
        in_service[first:] *= chances.staying.take(states, axis=0)
    return obligation, in_service


class _YearlyChances(NamedTuple):
    """The chances over a year for one who starts it in service.

    They depend only on the rates that are met and the shares that vest. Each such set is a state, and there
    are few, so the chances are held by state and basis.
    """

    state: Ints  # by year and cohort
    staying: Floats
    paid: list[Floats]  # for each earned sum, allowing for vesting

    @classmethod
    def of(cls, steps: Steps, sums: Sequence[EarnedSum], model: Model, grid: Grid) -> Self:
        rows, shape = rows_met(steps), steps.in_service.shape
        grades = [np.unique(share).searchsorted(share) for each in sums for share in each.vested.values()]
        state, example = _states([*rows.values(), *grades], shape)
        year = grid.step(
            {cause: row.take(example) for cause, row in rows.items()}, np.ones((len(example), 1))
        )
        exits = year.exits(1.0, model)

        def paid(earned: EarnedSum) -> Floats:
            rate = np.zeros((len(example), len(grid)))
            for cause, share in earned.vested.items():
                rate += exits.rates[cause] * np.broadcast_to(share, shape).take(example)[:, None]
            return exits.exposure * rate

        return cls(state, 1.0 - exits.leaving, [paid(each) for each in sums])


def _states(features: Iterable[Ints], shape: tuple[int, ...]) -> tuple[Ints, Ints]:
    """Numbers the cells so that those alike in every feature share a number, and gives one cell of each."""
    key = np.zeros(shape, np.intp)
    for feature in features:
        key = key * (feature.max() + 1) + feature
    _, example, state = np.unique(key, return_index=True, return_inverse=True)
    return state.reshape(shape), example


class _Benefits(NamedTuple):
    """One earned sum, year by year. Only those who reach the ceiling on some basis are taken one by one."""

    uncapped: Floats  # the total amount of all the others, by year and cohort
    # For each life and year that may reach it, in order of year:
    cohort: Ints
    amount: Floats
    growth_to_ceiling: Floats
    year_starts: list[int]  # where each year starts among those

    @classmethod
    def of(cls, earned: EarnedSum, growth: Floats, cohorts: Cohorts) -> Self:
        years = np.arange(len(growth) + 1)
        may_reach = earned.amount * growth.max(axis=1, keepdims=True) > earned.ceiling
        may_reach &= years[:-1, None] < cohorts.lives.last_step
        (year, life), amount = may_reach.nonzero(), earned.amount[may_reach]
        return cls(
            uncapped=np.add.reduceat(earned.amount * ~may_reach, cohorts.bounds[:-1], axis=1),
            cohort=cohorts.numbers()[life],
            amount=amount,
            growth_to_ceiling=earned.ceiling[may_reach] / amount,
            year_starts=year.searchsorted(years).tolist(),
        )

    def expected(self, year: int, first: int, chance: Floats, growth: Floats) -> Floats:
        """The year's expected payments. `chance` has a row for each cohort from the `first` on."""
        uncapped = growth * (self.uncapped[year, first:] @ chance)
        own = slice(self.year_starts[year], self.year_starts[year + 1])
        # Amount x min(growth, growth to the ceiling) x chance, worked in place since it is the largest array.
        factor = self.growth_to_ceiling[own].repeat(len(growth)).reshape(-1, len(growth))
        np.minimum(factor, growth, out=factor)
        factor *= chance.take(self.cohort[own] - first, axis=0)
        payments: Floats = uncapped + self.amount[own] @ factor
        return payments
