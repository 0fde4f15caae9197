"""The exits in a member's last year, which may be a part year, and retirement at its end.

Each member has their own times, so each is valued on every basis. In logarithms, 1 of amount is worth

    min(years of rises x log(1 + e), log(ceiling / amount)) - t x log(1 + i)

Each side of that minimum is a member's three figures times a basis's three, which is a product of matrices.
"""

from typing import NamedTuple, Self

import numpy as np

from valuation.blocks import cut
from valuation.cohorts import Cohorts
from valuation.grid.bases import Grid, rows_met, years_of_rises
from valuation.grid.earned import EarnedSum, earned_sums
from valuation.inputs import Cause, Floats
from valuation.lookup import Numbers
from valuation.model import Model
from valuation.projection import TINY, Exits, Steps

_LIVES_AT_ONCE = 128  # which keeps the arrays near the processor


def over_the_last_year(
    cohorts: Cohorts, count: Floats, steps: Steps, model: Model, grid: Grid, in_service: Floats
) -> Floats:
    """The obligation for these exits. `in_service` is each cohort's chance of starting the year."""
    ((_, lives, last),) = cohorts.last_steps(steps)
    length, rows, cohort = lives.term - lives.last_step, rows_met(last), cohorts.numbers()

    def benefits(exits: Exits) -> list[_LastBenefits]:
        return [_LastBenefits.of(exits, each) for each in earned_sums(exits, lives, count, model, lives)]

    leavers = last.exits(length, model)
    on_leaving = benefits(leavers)
    on_retiring = benefits(last.retirements(lives.term, length, leavers, model))

    obligation = np.zeros(len(grid))
    by_basis = np.array([grid.log_rise, grid.log_discount, np.ones(len(grid))])
    for run in cut(len(length), _LIVES_AT_ONCE):
        year = grid.step(
            {cause: row[run] for cause, row in rows.items()}, in_service.take(cohort[run], axis=0)
        )
        leaving = year.exits(length[run, None], model)
        retiring = year.retirements(lives.term[run], length[run, None], leaving, model)
        obligation += sum(each.value(run, leaving, by_basis) for each in on_leaving)
        obligation += sum(each.value(run, retiring, by_basis) for each in on_retiring)
    return obligation


class _LastBenefits(NamedTuple):
    """One earned sum, with each life's three figures for either side of the minimum."""

    below_ceiling: Floats
    at_ceiling: Floats
    vested_amounts: dict[Cause, Floats]

    @classmethod
    def of(cls, exits: Exits, earned: EarnedSum) -> Self:
        nil, growth_to_ceiling = np.zeros_like(exits.time), (earned.ceiling + TINY) / (earned.amount + TINY)
        return cls(
            below_ceiling=np.column_stack([years_of_rises(exits), exits.time, nil]),
            at_ceiling=np.column_stack([nil, exits.time, np.log(growth_to_ceiling)]),
            vested_amounts={cause: earned.amount * share for cause, share in earned.vested.items()},
        )

    def value(self, run: slice, chances: Exits, by_basis: Floats) -> Numbers:
        """For a run of the lives, on each basis. The chance of an exit is its rate times the exposure."""
        worth = self.below_ceiling[run] @ by_basis
        np.minimum(worth, self.at_ceiling[run] @ by_basis, out=worth)
        np.exp(worth, out=worth)
        worth *= chances.exposure
        found: Numbers = 0.0
        for cause, amounts in self.vested_amounts.items():
            rate, amount = chances.rates[cause], amounts[run]
            is_shared = np.size(rate) <= len(amount)  # by every basis, so it can go with the amounts
            found += (amount * np.ravel(rate)) @ worth if is_shared else amount @ (worth * rate)
        return found
