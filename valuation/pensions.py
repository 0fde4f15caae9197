"""Turning a month's pension or medical cover into its value: on leaving, in deferment and in payment."""

from collections.abc import Iterator

import numpy as np

from valuation.annuities import Annuity, evaluate
from valuation.incomes import guarantee_annuity, member_annuity, spouse_annuity
from valuation.inputs import CannotModel, Floats, Members, Status, Table
from valuation.lives import column, retirement_ages, rows_with
from valuation.lookup import OLDEST_AGE, TOLERANCE, Ints, at_whole_years, require_ages, rounded, varies_by
from valuation.model import Model, Start
from valuation.payments import Payments, Pension, Units
from valuation.prices import price, price_by_copy
from valuation.projection import TINY


def as_pension(payments: Payments, age_now: Floats, start: Start, members: Members, model: Model) -> Payments:
    """Reprice payments of one month's pension as pensions for life."""
    plan, factor, units = model.plan, model.annuity_factor, payments.units
    time = payments.time
    if (start == "spouse" and not model.spouse_share) or not payments.any_due():
        units.size *= 0.0
        return payments
    if start == "spouse":
        return _pay_for_life(payments, spouse_annuity(model), age_now, time, model)
    if start == "deferred":
        later = np.maximum(age_now, retirement_ages(members, plan, payments.rows))
        time = later - age_now
        payments.wait = time - payments.time
        units.size *= _survival(age_now + payments.time, later, model, payments)
        copy = model.copy_of(payments.rows)
        units.size *= model.discount(time, copy) / model.discount(payments.time, copy)
    is_pension = model.does.pays_pension
    kept = 1 - plan.commuted_share * is_pension
    lump_sum = (1 - kept) * plan.commutation_factor
    if factor is None or start == "early":
        annuity = member_annuity(model, kept, round(12 * plan.guaranteed_years * is_pension))
        return _pay_for_life(payments, annuity, age_now, time, model, lump_sum)
    if model.spouse_share:
        return _pay_for_life(
            payments, member_annuity(model, 0.0), age_now, time, model, lump_sum + kept * factor
        )
    units.size *= 12 * (lump_sum + kept * factor)
    return payments


def former_members(members: Members, model: Model) -> Iterator[Payments]:
    """What is due to deferred members and pensioners, which is wholly earned."""
    if len(rows := rows_with(Status.DEFERRED, members)):
        payments, age = _earned(members, rows, model)
        yield as_pension(payments, age, "deferred", members, model)
    if len(rows := rows_with(Status.PENSIONER, members)):
        yield _in_payment(members, rows, member_annuity(model), model)
        left = months_guaranteed(members, rows, model)
        for months in np.unique(left[left > 0]).tolist():
            yield _in_payment(members, rows[left == months], guarantee_annuity(model, months), model)


def monthly_amount(members: Members, rows: Ints, model: Model) -> Floats:
    if model.does.gives_cover:
        return np.full(len(rows), model.plan.annual_cost / 12)
    return column(members.pension, rows, "pension")


def months_guaranteed(members: Members, rows: Ints, model: Model) -> Ints:
    """The payments that each pensioner's guarantee has still to run."""
    plan = model.plan
    if not model.does.pays_pension or not plan.guaranteed_years:
        return np.zeros_like(rows)
    if members.guarantee_left is None:
        retired = rounded(members.age[rows], model.conventions.age) - retirement_ages(members, plan, rows)
        years = round(12 * plan.guaranteed_years) / 12 - np.maximum(retired, 0.0)
    else:
        years = column(members.guarantee_left, rows, "years of guarantee")
    return np.maximum(np.ceil((years - TOLERANCE) * 12), 0).astype(np.intp)


def survival_in_deferment(age: Floats, later: Floats, model: Model) -> Floats:
    return _survival(age, later, model, None)


def _earned(members: Members, rows: Ints, model: Model) -> tuple[Payments, Floats]:
    age = rounded(column(members.age, rows, "age"), model.conventions.age)
    units = Units(monthly_amount(members, rows, model), 1.0, 0.0, 1.0)
    return Payments(rows, np.zeros_like(rows), np.zeros_like(age), units), age


def _in_payment(members: Members, rows: Ints, annuity: Annuity, model: Model) -> Payments:
    payments, age = _earned(members, rows, model)
    annuity.require(age)
    return _pay_for_life(payments, annuity, age, payments.time, model)


def _pay_for_life(
    payments: Payments, annuity: Annuity, age: Floats, start: Floats, model: Model, lump_sum: float = 0.0
) -> Payments:
    ends = age + (start[[0, -1]] if start.ndim == 2 else start)
    if not annuity.covers(np.array([ends.min(), ends.max()])).all():
        annuity.require(np.broadcast_to(age + start, payments.units.size.shape)[payments.due()])
    if (copy := model.copy_of(payments.rows)) is not None and model.has_one_rate:
        whole_price = price_by_copy(annuity, age, start, model.bases, copy)
    else:
        whole_price = price(annuity, age, start, model.money)
    if lump_sum:
        whole_price += lump_sum
    payments.units.size *= whole_price
    payments.units.size *= 12
    payments.pension = Pension(annuity, age, start, whole_price, lump_sum)
    return payments


def _survival(age: Floats, later: Floats, model: Model, payments: Payments | None) -> Floats:
    """From one age to a later one on the death decrement, with deaths spread evenly over each year of age."""
    deaths = model.basis.decrements.get("death")
    if deaths is None or not age.size:
        return np.ones_like(age)
    if not _has_rates(model, age.min(), later.max()):
        waiting = (later > age + TOLERANCE) & (True if payments is None else payments.due())
        if not waiting.any():
            return np.ones_like(age)
        if not isinstance(deaths, Table):
            raise CannotModel("A deferred pension needs death rates by age, not by service or year.")
        oldest = np.broadcast_to(later, age.shape)[waiting].max()
        require_ages(deaths, int(age[waiting].min() + TOLERANCE), int(oldest - TOLERANCE))
    living = np.cumprod(np.concatenate([[1.0], 1 - at_whole_years(deaths)]))
    lines = np.array([living[:-1] + TINY, np.diff(living)])

    def living_at(at: Floats) -> Floats:
        at = np.minimum(at, OLDEST_AGE)
        whole = at.astype(np.intp)
        at -= whole
        return evaluate(lines, whole, at)

    return living_at(later) / living_at(age)


def _has_rates(model: Model, youngest: float, oldest: float) -> bool:
    deaths = model.basis.decrements["death"]
    if isinstance(deaths, Table):
        return deaths.first_age <= youngest and oldest <= deaths.first_age + len(deaths.rates)
    return varies_by(deaths) in (None, "age")
