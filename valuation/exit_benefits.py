"""Lump sums and pensions that fall due on leaving service.

Over whole steps, everything but the size of the benefit is worked out once for a cohort. The last step,
which may be a part year, and retirement are worked out for each member.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

import numpy as np

from valuation.attribution import (
    Career,
    amount_terms,
    attributed,
    best_of,
    cap_services,
    greatest,
    vested_share,
)
from valuation.cohorts import Block, Cohorts, form_cohorts
from valuation.events import Events
from valuation.inputs import Benefit, Cause, Floats, Members
from valuation.lives import Lives
from valuation.lookup import Ints, Numbers, band_value
from valuation.model import Model, Start
from valuation.payments import Earned, Payments, Units
from valuation.pensions import as_pension
from valuation.projection import Exits, Steps, every_exit, project


@dataclass(slots=True)
class Payout:
    """Exits that pay the same amount, and so can be valued as one."""

    formulas: tuple[Benefit, ...]
    amount: object  # equal for payouts whose benefits are equal
    start: Start | None
    weight: Floats  # probability times discount, and times the vested share of a lone formula
    shares: list[Numbers]  # vested, where there are formulas to choose among
    months: list[Floats]  # of today's salary, for each year of service, by formula

    def for_members(self, block: Block) -> "Payout":
        """The weight is spread only when it is used, so that few large arrays are held at once."""
        shares = [block.read(share) if isinstance(share, np.ndarray) else share for share in self.shares]
        months = [block.read(each) for each in self.months]
        return Payout(self.formulas, self.amount, self.start, self.weight, shares, months)


class Due(NamedTuple):
    """A payout to a run of the lives."""

    run: slice
    career: Career
    step: Ints
    payout: Payout
    block: Block | None = None  # in whole steps, where the payout's weight is by cohort


def exit_payments(members: Members, lives: Lives, model: Model) -> Iterator[Payments]:
    cohorts = form_cohorts(lives, model)
    for due, units in _benefits(cohorts, model):
        yield _payments(due, units, members, model)


def exit_values(members: Members, lives: Lives, model: Model) -> Earned:
    """The totals of `exit_payments`, gathered in the order of the cohorts."""
    cohorts = form_cohorts(lives, model)
    found = Earned(cohorts.lives.rows, *np.zeros((2, len(lives.rows))))
    for due, units in _benefits(cohorts, model):
        past, coming = _payments(due, units, members, model).earned()
        found.past[due.run] += past
        found.coming[due.run] += coming
    return found


def _benefits(cohorts: Cohorts, model: Model) -> Iterator[tuple[Due, Units]]:
    """Each payout with its benefit, before that is weighted."""
    steps = project(cohorts.leaders, model)
    caps = cap_services(cohorts.lives, model)
    for together in chain(_in_whole_steps(cohorts, steps, model), _in_last_step(cohorts, steps, model)):
        found: dict[object, Units] = {}  # pensions that start in different ways are often of one amount
        for due in together:
            if (units := found.get(due.payout.amount)) is None:
                own_caps = {each: at[due.run] for each, at in caps.items()}
                units = found[due.payout.amount] = _benefit(due.payout, due.career, model, own_caps)
            yield due, units


def _payments(due: Due, units: Units, members: Members, model: Model) -> Payments:
    lives, payout = due.career.lives, due.payout
    size = due.block.spread(payout.weight) if due.block else payout.weight.copy()
    size *= units.size
    payments = Payments(
        lives.rows, due.step, due.career.time, Units(size, units.past, units.coming, units.whole)
    )
    return as_pension(payments, lives.age, payout.start, members, model) if payout.start else payments


def _in_whole_steps(cohorts: Cohorts, steps: Steps, model: Model) -> Iterator[list[Due]]:
    exits = steps.exits(1.0, model)
    exits.exposure *= steps.number < cohorts.leaders.last_step
    shared = [each for each in _payouts(exits, cohorts.leaders, model) if each.weight.any()]
    for lives, block in cohorts.whole_steps() if shared else ():
        career, step = Career.until(exits.time[: block.steps], lives, True), exits.step[: block.steps]
        yield [Due(block.run, career, step, payout.for_members(block), block) for payout in shared]


def _in_last_step(cohorts: Cohorts, steps: Steps, model: Model) -> Iterator[list[Due]]:
    for run, lives, last in cohorts.last_steps(steps):
        length = lives.term - lives.last_step
        leavers = last.exits(length, model)
        for exits in (leavers, last.retirements(lives.term, length, leavers, model)):
            career = Career.until(exits.time, lives, exits.stands_for_the_step)
            yield [Due(run, career, exits.step, payout) for payout in _payouts(exits, lives, model)]


def exit_events(lives: Lives, model: Model) -> Iterator[Events]:
    """The same exits, cause by cause and before any pension is priced, for a few lives."""
    caps = cap_services(lives, model)
    for exits in every_exit(lives, model)[2:]:
        career = Career.until(exits.time, lives, exits.stands_for_the_step)
        for cause, rate in exits.rates.items():
            choices = []
            for formula in model.plan.benefits.get(cause, ()):
                months = months_earned(formula, lives, exits, model)
                units = attributed(formula, months, career, model, caps.get(formula, np.inf))
                choices.append((vested_share(formula, lives, exits.time), units))
            if choices:
                chance = rate * exits.exposure
                yield Events(
                    cause, lives, exits.step, exits.time, exits.growth, rate, chance, *best_of(choices)
                )


def _payouts(exits: Exits, lives: Lives, model: Model) -> list[Payout]:
    found: dict[object, Payout] = {}
    months: dict[object, list[Floats]] = {}
    discounted = exits.exposure * model.discount(exits.time, lives.copy)
    for (formulas, start), rate in _rates_by_benefit(exits.rates, model).items():
        shares = [vested_share(formula, lives, exits.time) for formula in formulas]
        amount: object = formulas
        if len(formulas) == 1:
            rate = rate * shares.pop()
            amount = amount_terms(formulas[0])
        if alike := found.get((amount, start)):
            alike.weight += rate * discounted
            continue
        if amount not in months:
            months[amount] = [months_earned(formula, lives, exits, model) for formula in formulas]
        found[amount, start] = Payout(formulas, amount, start, rate * discounted, shares, months[amount])
    return list(found.values())


def _benefit(payout: Payout, career: Career, model: Model, caps: dict[Benefit, Floats]) -> Units:
    choices = [
        attributed(formula, months, career, model, caps[formula] if caps else np.inf)
        for formula, months in zip(payout.formulas, payout.months, strict=True)
    ]
    return greatest(list(zip(payout.shares, choices, strict=True))) if payout.shares else choices[0]


def _rates_by_benefit(
    rates: dict[Cause, Numbers], model: Model
) -> dict[tuple[tuple[Benefit, ...], Start | None], Numbers]:
    found: dict[tuple[tuple[Benefit, ...], Start | None], Numbers] = {}
    for cause, rate in rates.items():
        if formulas := model.plan.benefits.get(cause):
            benefit = (formulas, model.start_on(cause))
            earlier = found.get(benefit)
            found[benefit] = rate if earlier is None else earlier + rate
    return found


def months_earned(formula: Benefit, lives: Lives, exits: Exits, model: Model) -> Floats:
    """Of today's pay: what a year of service earns, or all that is still to be paid into an account."""
    if formula.contribution_rate is not None:
        return 12 * formula.contribution_rate * exits.contributions(model)
    graded = len(formula.accrual.values) > 1
    accrual = band_value(formula.accrual, lives.service + exits.time) if graded else formula.accrual.values[0]
    return accrual * exits.pay(formula, model)
