"""A lump sum's total obligation on hundreds of bases, with all that they share worked out once.

Each exit adds chance x discount x min(amount x growth, ceiling). The amount and the ceiling are the member's,
whatever the basis. The chance is the cohort's, whoever the member. An array's last axis is the basis.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np

from valuation.attribution import Career, amount_terms, attributed, vested_share
from valuation.blocks import cut, in_chunks
from valuation.cohorts import Cohorts, form_cohorts
from valuation.exit_benefits import months_earned
from valuation.inputs import Bands, Basis, Benefit, Cause, Floats, Members, Table
from valuation.lives import Lives, counts
from valuation.lookup import Ints, Numbers
from valuation.model import Model
from valuation.plans import active_parts
from valuation.projection import TINY, Exits, Steps, project

_MEMBERS_AT_ONCE, _IN_LAST_STEP = 2_048, 128  # which keep the arrays near the processor
_MARK = 2.0**-20
_ABOVE_ANY_CEILING = 1e30


def suits_a_grid(model: Model) -> bool:
    """Whether each exit pays one multiple of final pay, up to a ceiling that leaves its attribution alone."""
    does, until_cap = model.does, model.conventions.attribution == "until_cap"
    return (
        not (does.pays_for_life or does.pays_in_service)
        and all(len(each) < 2 for each in model.plan.benefits.values())
        and not any(
            each.is_account or each.flat_amount or each.average_months or (until_cap and each.cap < math.inf)
            for each in model.formulas
        )
    )


@dataclass(slots=True)
class Grid:
    """Bases with one discount rate and one escalation each, whose decrements have the same outline."""

    log_discount: Floats  # over a year
    log_rise: Floats
    rates: dict[Cause, Floats]  # a row of nil, and then one for each band or age

    @classmethod
    def of(cls, bases: Sequence[Basis]) -> Self:
        def rows(cause: Cause) -> Floats:
            given = [_values(each.decrements[cause]) for each in bases]
            columns = given[:1] if given.count(given[0]) == len(given) else given
            return np.insert(np.array(columns, np.float64).T, 0, 0.0, axis=0).copy()

        return cls(
            -np.log1p([each.discount_rate for each in bases]),
            np.log1p([each.salary_escalation.values[0] for each in bases]),
            # Rates that all the bases share come first, so that they are added while the sum is small.
            dict(
                sorted(((cause, rows(cause)) for cause in bases[0].decrements), key=lambda at: at[1].shape[1])
            ),
        )

    def __len__(self) -> int:
        return len(self.log_rise)

    def step(self, rows: Mapping[Cause, Ints], in_service: Floats) -> Steps:
        """A step in which lives meet these rows of the rates. It tells of chances, and not of time or pay."""
        rates: dict[Cause, Numbers] = {
            cause: each.take(rows[cause], axis=0) for cause, each in self.rates.items()
        }
        return Steps(np.zeros(1, np.intp), rates, in_service, np.zeros(1), 0.0)


class Sums(NamedTuple):
    """What past service has earned of a benefit that some causes pay: on today's pay, and at the most."""

    amount: Floats
    ceiling: Floats
    shares: dict[Cause, Numbers]  # vested


def grid_totals(members: Members, model: Model, grid: Grid) -> Floats:
    """The total on each basis. The model has any one of them."""
    marked = replace(model, basis=_marked(model.basis))

    def total(chunk: slice) -> Floats:
        whole, found = members.take(chunk), np.zeros(len(grid))
        for rows in cut(len(whole), _MEMBERS_AT_ONCE):
            part = whole.take(rows)
            for lives, own in active_parts(part, marked):
                cohorts = form_cohorts(lives, own)
                steps, count = project(cohorts.leaders, own), counts(part)[cohorts.lives.rows]
                earlier, in_service = _whole_steps(cohorts, count, steps, own, grid)
                found += earlier + _last_step(cohorts, count, steps, own, grid, in_service)
        return found

    return sum((each for _, each in in_chunks(len(members), total)), np.zeros(len(grid)))


def _values(rates: Bands | Table) -> tuple[float, ...]:
    return rates.rates if isinstance(rates, Table) else rates.values


def _marked(basis: Basis) -> Basis:
    """A basis whose projection shows which row of the rates a life meets, and for how long its pay rises.

    Each rate is a small multiple of its row's number, and the logarithm of pay rises by 1 a year.
    """

    def numbered(rates: Bands | Table) -> Bands | Table:
        marks = tuple(_MARK * (row + 1) for row in range(len(_values(rates))))
        return replace(rates, rates=marks) if isinstance(rates, Table) else replace(rates, values=marks)

    decrements = {cause: numbered(rates) for cause, rates in basis.decrements.items()}
    return replace(basis, salary_escalation=Bands.flat(math.e - 1), decrements=decrements)


def _rows(steps: Steps) -> dict[Cause, Ints]:
    shape = steps.in_service.shape
    return {
        cause: np.broadcast_to(mark / _MARK, shape).astype(np.intp) for cause, mark in steps.rates.items()
    }


def _sums(exits: Exits, lives: Lives, count: Floats, model: Model, vesting_as: Lives) -> list[Sums]:
    """Causes that pay the same amount are taken together."""
    career, found = Career.until(exits.time, lives, exits.stands_for_the_step), dict[Benefit, Sums]()

    def earned(formula: Benefit, months: Floats) -> Floats:
        units = attributed(formula, months, career, model, np.inf)
        return units.size * (units.past * count)

    for cause in exits.rates:
        for formula in model.plan.benefits.get(cause, ()):
            if (terms := amount_terms(formula)) not in found:
                months = months_earned(formula, lives, exits, model) / exits.growth
                amount = earned(replace(formula, cap=math.inf), months)
                found[terms] = Sums(amount, earned(formula, months * _ABOVE_ANY_CEILING), {})
            found[terms].shares[cause] = vested_share(formula, vesting_as, exits.time)
    return list(found.values())


def _whole_steps(
    cohorts: Cohorts, count: Floats, steps: Steps, model: Model, grid: Grid
) -> tuple[Floats, Floats]:
    """The totals over all steps but each life's last, and each cohort's chance of starting that one."""
    exits = steps.exits(1.0, model)
    every = _sums(exits, cohorts.lives, count, model, cohorts.leaders)
    state, staying, paying = _chances_by_state(steps, every, model, grid)
    growth, discount = np.exp(np.log(exits.growth) * grid.log_rise), np.exp(exits.time * grid.log_discount)
    totals, in_service = np.zeros(len(grid)), np.ones((state.shape[1], len(grid)))
    payments = [_Payment.of(each, growth, cohorts) for each in every]
    for step in range(len(state) - 1):
        start = int(cohorts.leaders.last_step.searchsorted(step, "right"))  # those before are done
        states = state[step, start:]
        for payment, chances in zip(payments, paying, strict=True):
            chance = chances.take(states, axis=0)
            chance *= in_service[start:]
            totals += discount[step] * payment.expected(step, start, chance, growth[step])
        in_service[start:] *= staying.take(states, axis=0)
    return totals, in_service


def _chances_by_state(
    steps: Steps, every: Sequence[Sums], model: Model, grid: Grid
) -> tuple[Ints, Floats, list[Floats]]:
    """The state of each cohort in each step, which is its rates and its vested shares. There are few states.

    With it come each state's chances in a year: of staying, and of being paid each of the sums.
    """
    rows, shape = _rows(steps), steps.in_service.shape
    shares = [{cause: np.broadcast_to(at, shape) for cause, at in each.shares.items()} for each in every]
    ranks = [np.unique(at).searchsorted(at) for each in every for at in each.shares.values()]
    key = np.zeros(shape, np.intp)
    for digit in (*rows.values(), *ranks):
        key = key * (digit.max() + 1) + digit
    _, first, state = np.unique(key, return_index=True, return_inverse=True)
    year = grid.step({cause: at.take(first) for cause, at in rows.items()}, np.ones((len(first), 1)))
    exits = year.exits(1.0, model)
    exposure = np.broadcast_to(exits.exposure, (len(first), len(grid)))
    paying = [
        exposure * sum(exits.rates[cause] * at.take(first)[:, None] for cause, at in each.items())
        for each in shares
    ]
    return state.reshape(shape), 1.0 - exits.leaving, paying


class _Payment(NamedTuple):
    """A benefit in whole steps. Only those who reach the ceiling on some basis are taken one by one."""

    below_ceiling: Floats  # the others' amounts, by step and cohort
    bounds: list[int]  # where each step starts among the rest, which are of the lives who may reach it
    cohort: Ints
    amount: Floats
    most_growth: Floats

    @classmethod
    def of(cls, sums: Sums, growth: Floats, cohorts: Cohorts) -> Self:
        steps = np.arange(len(growth) + 1)
        reach = sums.amount * growth.max(axis=1, keepdims=True) > sums.ceiling
        reach &= steps[:-1, None] < cohorts.lives.last_step
        (step, life), amount = reach.nonzero(), sums.amount[reach]
        below = np.add.reduceat(sums.amount * ~reach, cohorts.bounds[:-1], axis=1)
        bounds = step.searchsorted(steps).tolist()
        return cls(below, bounds, cohorts.numbers()[life], amount, sums.ceiling[reach] / amount)

    def expected(self, step: int, start: int, chance: Floats, growth: Floats) -> Floats:
        """`chance` has a row for each cohort from `start` on."""
        own = slice(self.bounds[step], self.bounds[step + 1])
        counted = self.most_growth[own].repeat(len(growth)).reshape(-1, len(growth))
        np.minimum(counted, growth, out=counted)  # the growth that counts
        counted *= chance.take(self.cohort[own] - start, axis=0)
        found: Floats = growth * (self.below_ceiling[step, start:] @ chance) + self.amount[own] @ counted
        return found


class _LastPayment(NamedTuple):
    """The logarithm of growth times discount is the lesser of two sums of a basis's `forces`."""

    below_ceiling: Floats
    at_ceiling: Floats
    vested: dict[Cause, Floats]  # amounts

    @classmethod
    def of(cls, exits: Exits, sums: Sums) -> Self:
        nil, most_growth = np.zeros_like(exits.time), (sums.ceiling + TINY) / (sums.amount + TINY)
        return cls(
            np.column_stack([np.log(exits.growth), exits.time, nil]),
            np.column_stack([nil, exits.time, np.log(most_growth)]),
            {cause: sums.amount * share for cause, share in sums.shares.items()},
        )

    def total(self, run: slice, chances: Exits, forces: Floats) -> Numbers:
        worth = self.below_ceiling[run] @ forces
        np.exp(np.minimum(worth, self.at_ceiling[run] @ forces, out=worth), out=worth)
        worth *= chances.exposure
        found: Numbers = 0.0
        for cause, amounts in self.vested.items():
            rate, amount = chances.rates[cause], amounts[run]
            is_shared = np.size(rate) <= len(amount)  # by every basis
            found += (amount * np.ravel(rate)) @ worth if is_shared else amount @ (worth * rate)
        return found


def _last_step(
    cohorts: Cohorts, count: Floats, steps: Steps, model: Model, grid: Grid, in_service: Floats
) -> Floats:
    """The totals over each life's last step, which may be a part year, and on retiring."""
    ((_, lives, last),) = cohorts.last_steps(steps)
    length, rows, cohort = lives.term - lives.last_step, _rows(last), cohorts.numbers()
    leavers = last.exits(length, model)
    on_leaving, on_retiring = (
        [_LastPayment.of(each, sums) for sums in _sums(each, lives, count, model, lives)]
        for each in (leavers, last.retirements(lives.term, length, leavers, model))
    )
    totals, forces = np.zeros(len(grid)), np.array([grid.log_rise, grid.log_discount, np.ones(len(grid))])
    for run in cut(len(length), _IN_LAST_STEP):
        step = grid.step({cause: at[run] for cause, at in rows.items()}, in_service.take(cohort[run], axis=0))
        leaving = step.exits(length[run, None], model)
        retiring = step.retirements(lives.term[run], length[run, None], leaving, model)
        totals += sum(each.total(run, leaving, forces) for each in on_leaving)
        totals += sum(each.total(run, retiring, forces) for each in on_retiring)
    return totals
