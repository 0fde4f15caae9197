"""What a formula pays on an exit, and the years of service to which that is attributed."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from valuation.accounts import account_at_exit
from valuation.blocks import blocks
from valuation.inputs import Bands, Benefit, Floats
from valuation.lives import Lives
from valuation.lookup import TOLERANCE, Numbers, band_value, rounded
from valuation.model import Model
from valuation.payments import Units
from valuation.projection import TINY, salary_growth

_TO_THE_NEAREST = ("over_six_months", "six_months_or_more")


@dataclass(slots=True)
class Career:
    """Service now and at exit, and the part of the coming year that is served."""

    lives: Lives
    time: Floats
    at_exit: Floats
    coming: Floats
    is_spread: bool  # whether the exit stands for all those in its year

    @classmethod
    def until(cls, time: Floats, lives: Lives, is_spread: bool) -> "Career":
        return cls(lives, time, (lives.service + TINY) + time, np.minimum(time, 1.0), is_spread)


def vested_share(formula: Benefit, lives: Lives, time: Floats) -> Numbers:
    vesting = formula.vesting
    graded: Numbers = vesting.values[-1]
    if len(vesting.values) > 1 and lives.service.min() + time.min() < vesting.starts[-1]:
        graded = band_value(vesting, lives.service + time)
    if formula.minimum_age:
        return np.where(lives.age + time >= formula.minimum_age - TOLERANCE, graded, 0.0)
    return graded


def attributed(formula: Benefit, months: Floats, career: Career, model: Model, cap_service: Numbers) -> Units:
    """The benefit before vesting. `months` is what a year of service earns, in months of today's salary."""
    if formula.is_account:
        return account_at_exit(formula, months, career.lives, career.time, model)
    served = career.at_exit
    if model.does.gives_cover:
        return _evenly((served > TOLERANCE) * (model.plan.annual_cost / 12) / served, career, model)
    yearly = months * career.lives.pay_for(formula)
    if formula.flat_amount:
        yearly += formula.flat_amount
    if formula.service_rounding != "exact" or formula.maximum_service < math.inf or formula.future_service:
        yearly *= _counted(formula, served, career.lives, career.is_spread) / served
    if formula.future_service:  # there is no service to spread it over on the day of joining
        yearly *= served > TOLERANCE
    units = _within_limits(formula, yearly, career, model, cap_service)
    if formula.reduction:
        units.size *= np.maximum(
            1 - formula.reduction * (career.lives.years_to_retirement - career.time), 0.0
        )
    return units


def _counted(formula: Benefit, service: Floats, lives: Lives, is_spread: bool = False) -> Floats:
    if formula.future_service:
        service = lives.service + lives.years_to_retirement
    years = rounded(service, formula.service_rounding)
    if (
        is_spread
        and formula.service_rounding in _TO_THE_NEAREST
        and not formula.future_service
        and (is_whole := lives.service == np.floor(lives.service)).any()
    ):
        # With whole years of service, a mid-year exit falls on the half. Half of its year's exits round up.
        years = np.where(is_whole & (np.abs(np.abs(years - service) - 0.5) < TOLERANCE), service, years)
    return np.minimum(years, formula.maximum_service) if formula.maximum_service < math.inf else years


def _within_limits(
    formula: Benefit, yearly: Floats, career: Career, model: Model, cap_service: Numbers
) -> Units:
    now, served, method = career.lives.service, career.at_exit, model.conventions.attribution
    capped, limited = formula.cap < math.inf, formula.maximum_service < math.inf
    if method == "formula" and (capped or limited):
        years = np.minimum(served, formula.maximum_service) if limited else served
        if limited:
            yearly *= served / years
        return _over(yearly, now, np.minimum(years, formula.cap / (yearly + TINY)), career)
    if capped:
        np.minimum(yearly, formula.cap / served, out=yearly)
    if method == "until_cap" and (capped or limited):
        years = np.minimum(served, np.minimum(cap_service, formula.maximum_service))
        return _over(yearly * served / years, now, years, career)
    return _evenly(yearly, career, model)


def _evenly(yearly: Floats, career: Career, model: Model) -> Units:
    """Over all service, or over the final years."""
    now, served = career.lives.service, career.at_exit
    if model.conventions.attribution == "final_years":
        years = np.minimum(served, model.conventions.attribution_years or math.inf)
        return _over(yearly * served / years, now - (served - years), years, career)
    return Units(yearly, now, career.coming, served)


def greatest(choices: list[tuple[Numbers, Units]]) -> Units:
    """The best of several formulas, each with its vested share, at every length of service."""
    past: Numbers = 0.0
    next_year: Numbers = 0.0
    whole: Numbers = 0.0
    for share, units in choices:
        size = units.size * share
        past = np.maximum(past, size * units.past)
        next_year = np.maximum(next_year, size * (units.past + units.coming))
        whole = np.maximum(whole, size * units.whole)
    return Units(np.ones_like(whole), past, next_year - past, whole)


def best_of(choices: list[tuple[Numbers, Units]]) -> tuple[Numbers, Units]:
    """A lone formula with its vested share, or the greatest of several with vesting already applied."""
    return choices[0] if len(choices) == 1 else (1.0, greatest(choices))


def cap_services(lives: Lives, model: Model) -> dict[Benefit, Floats]:
    """The service at which each formula reaches its cap, where attribution depends on that."""
    if model.conventions.attribution != "until_cap":
        return {}
    found: dict[Benefit, Floats] = {}
    by_amount: dict[object, Floats] = {}
    for formula in set(model.formulas):
        amount = amount_terms(formula)
        if amount not in by_amount:
            by_amount[amount] = np.full(len(lives.age), math.inf)
            for run in blocks(lives.last_step) if formula.cap < math.inf else ():
                by_amount[amount][run] = _service_at_cap(formula, lives.take(run), model)
        found[formula] = by_amount[amount]
    return found


@lru_cache(maxsize=256)
def amount_terms(formula: Benefit) -> Benefit:
    """All that fixes a benefit before vesting."""
    return replace(formula, vesting=Bands.flat(1.0), minimum_age=0.0)


def _service_at_cap(formula: Benefit, lives: Lives, model: Model) -> Floats:
    """When the benefit first reaches the cap, on a straight line between the valuation's anniversaries."""
    years = np.arange(lives.last_step.max() + 2)[:, None]
    service = lives.service + years
    pay = np.exp(salary_growth(lives, years, model)[0]) * lives.pay_for(formula)
    yearly = band_value(formula.accrual, service) * pay + formula.flat_amount
    benefit = yearly * _counted(formula, service, lives)
    year, life = (benefit >= formula.cap).argmax(axis=0), np.arange(len(lives.age))
    after, before = benefit[year, life], benefit[np.maximum(year - 1, 0), life]
    overshoot = (after - formula.cap) / np.where(year > 0, after - before, math.inf)
    return np.where(after >= formula.cap, lives.service + year - overshoot + TINY, math.inf)


def _over(size: Floats, served: Floats, years: Floats, career: Career) -> Units:
    """Units earned evenly over a period of `years`, which began `served` years ago."""
    a_year_on = served + career.coming
    if served.min() < 0:  # the period has yet to begin
        served, a_year_on = np.maximum(served, 0.0), np.maximum(a_year_on, 0.0)
    past = np.minimum(served, years)
    return Units(size, past, np.minimum(a_year_on, years) - past, years)
