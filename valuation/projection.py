"""Who is still in service, who leaves and how far salaries have risen, step by step.

Arrays have a row per step and a column per life, or broadcast to that shape.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from valuation.accounts import accumulation
from valuation.inputs import Bands, Basis, Benefit, Cause, Conventions, Floats, Members, Plan, Table
from valuation.lives import Lives, active_lives
from valuation.lookup import (
    OLDEST_AGE,
    TOLERANCE,
    Ints,
    Numbers,
    at_whole_years,
    require_ages,
    varies_by,
    whole_years,
)
from valuation.model import Model

TINY = 1e-100  # keeps a divisor off zero and changes no other figure


@dataclass(slots=True)
class Exits:
    """Moments at which lives leave. The probability of leaving by a cause is its rate times `exposure`."""

    step: Ints
    time: Floats
    growth: Floats  # salary then, over salary now
    rates: dict[Cause, Numbers]
    exposure: Floats
    leaving: Floats  # by any cause
    steps: "Steps"
    elapsed: Numbers  # of the step
    stands_for_the_step: bool = True  # as leavers do, who go at any time in it, and retirements do not

    def pay(self, formula: Benefit, model: Model) -> Floats:
        """The pay on which a formula is worked, over pay now."""
        if formula.average_months:
            return self.steps.mean_growth(self.elapsed, formula.average_months / 12, model)
        return self.growth

    def contributions(self, model: Model) -> Floats:
        """All salary until the exit, brought back to today at the account's return, in years' pay."""
        assert self.steps.paid_in is not None
        last = np.exp(self.steps.log_growth) * self.elapsed / accumulation(self.time, model)
        return self.steps.paid_in + last


@dataclass(slots=True)
class Steps:
    number: Ints
    rates: dict[Cause, Numbers]  # annual
    in_service: Floats  # at the start of the step
    log_growth: Floats  # of salary, to the start of the step
    log_rise: Numbers  # of salary, over the step's year
    earlier_rises: tuple[Numbers, ...] = ()  # the same a year before, two years before, and so on
    paid_in: Floats | None = None  # as `Exits.contributions`, to the start of the step

    def pick(self, step: Ints, life: Ints, copies: Ints | None = None) -> "Steps":
        """One step for each of the lives named, with so many copies of each."""
        cell = step * self.in_service.shape[1] + life

        def at(values: Floats) -> Floats:
            by_life, by_step = values.shape[1] > 1, len(values) > 1
            found = values.take(cell if by_life and by_step else life if by_life else step, mode="clip")
            return found if copies is None else found.repeat(copies)

        def of(values: Numbers) -> Numbers:
            return values if isinstance(values, float) else at(values)

        rates = {cause: of(rate) for cause, rate in self.rates.items()}
        earlier = tuple(map(of, self.earlier_rises))
        paid_in = None if self.paid_in is None else at(self.paid_in)
        number = step if copies is None else step.repeat(copies)
        return Steps(
            number, rates, at(self.in_service), at(self.log_growth), of(self.log_rise), earlier, paid_in
        )

    def growth(self, elapsed: Numbers, model: Model, length: Numbers = 1.0) -> Floats:
        """Salary when `elapsed` years of the step have gone, over salary now."""
        if model.conventions.salary_increase.startswith("year_end"):
            return np.exp(self.log_growth)
        risen = elapsed if model.conventions.salary_increase == "continuous" else np.sign(length)
        return np.exp(self.log_growth + self.log_rise * risen)

    def mean_growth(self, elapsed: Numbers, years: float, model: Model) -> Floats:
        """Mean salary in the `years` up to when `elapsed` of the step has gone, over salary now."""
        timing, log_growth = model.conventions.salary_increase, self.log_growth
        total: Floats = np.zeros(1)
        for back, rise in enumerate((self.log_rise, *self.earlier_rises)):
            log_growth = log_growth - rise if back else log_growth
            first, last = np.clip(elapsed + back - years, 0.0, 1.0), 1.0 if back else elapsed
            if timing == "continuous":
                force = np.asarray(rise) + TINY
                total = total + np.exp(log_growth + force * first) * np.expm1(force * (last - first)) / force
            else:
                total = total + np.exp(log_growth + rise * (timing == "year_start")) * (last - first)
        return total / years

    def exits(self, length: Numbers, model: Model) -> Exits:
        """Those who leave during the step."""
        elapsed = model.exit_point * length
        any_cause = _total(self.rates)
        leaving = self.in_service * _leaving(self.rates, any_cause, length, model)
        time, growth = self.number + np.asarray(elapsed), self.growth(elapsed, model, length)
        return Exits(
            self.number, time, growth, self.rates, leaving / (any_cause + TINY), leaving, self, elapsed
        )

    def retirements(self, term: Floats, length: Floats, exits: Exits, model: Model) -> Exits:
        """Those who see the step out, supposing that it is their last."""
        staying = self.in_service - exits.leaving
        growth = self.growth(length, model, length)
        if model.conventions.salary_increase == "year_end_and_retirement":
            growth = growth * np.exp(self.log_rise * np.sign(length))
        return Exits(self.number, term, growth, {model.last_exit: 1.0}, staying, staying, self, length, False)


def project(lives: Lives, model: Model) -> Steps:
    """Every step up to the latest retirement. Steps after a life's last one mean nothing."""
    number, bases = np.arange(lives.last_step.max() + 1)[:, None], model.bases or (model.basis,)
    rates: dict[Cause, Numbers] = {}
    for cause, source in model.basis.decrements.items():
        from_age = model.early_retirement_age if cause == "early_retirement" else 0.0
        if isinstance(source, Table):
            _require_cover(source, lives, from_age)
        rates[cause] = _annual([each.decrements[cause] for each in bases], lives, number)
        if from_age:
            rates[cause] = np.where(_clock("age", lives, number) >= from_age - TOLERANCE, rates[cause], 0.0)
    in_service = np.ones((len(number) + 1, len(lives.age)))
    in_service[1:] = 1.0 - _leaving(rates, _total(rates), 1.0, model)
    np.multiply.accumulate(in_service, out=in_service)
    steps = Steps(number, rates, in_service[:-1], *salary_growth(lives, number, model))
    averaged = max((each.average_months for each in model.formulas), default=0.0)
    steps.earlier_rises = tuple(_before(steps.log_rise, back + 1) for back in range(math.ceil(averaged / 12)))
    if model.has_accounts:
        yearly = np.exp(steps.log_growth) / accumulation(number + 1.0, model)
        steps.paid_in = yearly.cumsum(axis=0) - yearly
    return steps


def salary_growth(lives: Lives, number: Ints, model: Model) -> tuple[Floats, Numbers]:
    """The logarithm of salary's growth to the start of each of these steps, and over the step's year."""
    rise = _annual([each.salary_escalation for each in model.bases or (model.basis,)], lives, number)
    logs: Numbers = math.log1p(rise) if isinstance(rise, float) else np.log1p(rise)
    if isinstance(logs, float) or len(logs) == 1:
        return number.astype(np.float64) * logs, logs
    return logs.cumsum(axis=0) - logs, logs


def _before(rises: Numbers, years: int) -> Numbers:
    """Before the valuation date, pay is taken to have risen as it does in the first step."""
    return rises[np.maximum(np.arange(len(rises)) - years, 0)] if isinstance(rises, np.ndarray) else rises


def every_exit(lives: Lives, model: Model) -> tuple[Steps, Floats, Exits, Exits]:
    """Each life's own steps, the length of each, the exits during them and the retirement after them."""
    steps = project(lives, model)
    last_length = lives.term - lives.last_step
    length = np.where(steps.number == lives.last_step, last_length, steps.number < lives.last_step)
    last = steps.pick(lives.last_step, np.arange(len(lives.age)))
    retirements = last.retirements(lives.term, last_length, last.exits(last_length, model), model)
    return steps, length, steps.exits(length, model), retirements


def decrement_occurs(members: Members, plan: Plan, rates: Bands | Table) -> bool:
    """Whether the rate is above nil at any age and service that an active member passes through."""
    lives = active_lives(members, Model(plan, Basis(0.0), Conventions()))
    lives = lives.take(np.flatnonzero(lives.term))
    first = _clock(varies_by(rates), lives, np.zeros_like(lives.last_step))
    above_nil_before = np.concatenate([[0], np.cumsum(at_whole_years(rates) > 0)])
    after_last = np.minimum(first + lives.last_step, OLDEST_AGE) + 1
    return bool((above_nil_before[after_last] > above_nil_before[np.minimum(first, OLDEST_AGE)]).any())


def _total(rates: dict[Cause, Numbers]) -> Numbers:
    first, *others = rates.values() or (0.0,)
    return sum(others, first)


def _clock(by: str | None, lives: Lives, number: Ints) -> Ints:
    """The age or the service in each step. For rates that go by neither, it is the year."""
    if by in ("age", "service"):
        return whole_years(lives.age if by == "age" else lives.service) + number
    return number + 1


def _annual(by_basis: Sequence[Bands | Table], lives: Lives, number: Ints) -> Numbers:
    """Each life's rate in each step. A rate that never changes has one row, or is one number."""
    rates, *others = by_basis
    by = varies_by(rates)
    if lives.copy is not None and any(each != rates for each in others):
        table = np.concatenate([at_whole_years(each) for each in by_basis])
        clock = _clock(by, lives, number if by else number[:1])
        return table.take(np.minimum(clock, OLDEST_AGE) + lives.copy * (OLDEST_AGE + 1))
    if by is None:
        return float(at_whole_years(rates)[0])
    return at_whole_years(rates).take(_clock(by, lives, number), mode="clip")


def _require_cover(table: Table, lives: Lives, from_age: float) -> None:
    first = whole_years(lives.age)
    last = first + lives.last_step
    exposed = (lives.term > 0) & (last >= from_age - TOLERANCE)
    if exposed.any():
        youngest = max(int(first[exposed].min()), math.ceil(from_age - TOLERANCE))
        require_ages(table, youngest, int(last[exposed].max()))


def _leaving(rates: dict[Cause, Numbers], any_cause: Numbers, length: Numbers, model: Model) -> Numbers:
    if model.conventions.decrements == "dependent":
        return np.minimum(any_cause * length, 1.0)
    staying: Numbers = 1.0
    for rate in rates.values():
        staying = staying * (1.0 - rate * length)
    return 1.0 - staying
