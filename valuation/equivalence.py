"""The equivalence principle: two tests that the obligation and the service cost belong together."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from valuation.annuities import evaluate
from valuation.blocks import in_chunks
from valuation.inputs import DEFAULTS, Basis, Conventions, Floats, Members, Plan, Status
from valuation.lives import counts, rows_with
from valuation.lookup import varies_by
from valuation.model import Model
from valuation.next_year import next_model, pensions_a_year_on, split_deferred, still_active
from valuation.pensions import former_members, monthly_amount
from valuation.plans import active_payments, expected_payments
from valuation.values import Values, value


@dataclass(frozen=True)
class Movement:
    """The obligation over the coming year, if everything happens as assumed."""

    opening: float
    service_cost: float
    interest: float
    benefits_paid: float
    closing: float  # the survivors, valued afresh
    caveat: str | None = None  # why there may be a gain or loss even so

    @property
    def gain_or_loss(self) -> float:
        """Above nil for a loss."""
        return self.closing - (self.opening + self.service_cost + self.interest - self.benefits_paid)


@dataclass(frozen=True)
class FutureValues:
    """Present values at the valuation date. The first less the second should be the obligation."""

    benefits: float
    service_costs: float
    caveat: str | None = None  # why it may not be


def roll_forward(members: Members, plan: Plan, basis: Basis, conventions: Conventions = DEFAULTS) -> Movement:
    """A pension that is awarded or starts during the year counts as paid then, at its value."""
    model = Model(plan, basis, conventions)

    def roll_chunk(chunk: slice) -> Floats:
        part = members.take(chunk)
        now = _value(part, model)
        paid = interest_forgone = 0.0
        for amount, time in _paid_in_the_year(part, model):
            paid += amount.sum()
            interest_forgone += (amount * (model.discount(time) * (1 + model.first_year_rate) - 1)).sum()
        opening, service_cost = now.obligation.sum(), now.service_cost.sum()
        earning = opening + (service_cost if conventions.service_cost_timing == "start" else 0.0)
        interest = earning * model.first_year_rate - interest_forgone
        closing = _a_year_on(part, model)
        return np.array([opening, service_cost, interest, paid, closing])

    lines = sum((each for _, each in in_chunks(len(members), roll_chunk)), np.zeros(5))
    opening, service_cost, interest, paid, closing = lines.tolist()
    return Movement(opening, service_cost, interest, paid, closing, _caveat(model))


def future_values(
    members: Members, plan: Plan, basis: Basis, conventions: Conventions = DEFAULTS
) -> FutureValues:
    """Each future year's service cost comes from a valuation of those still in service at its start."""
    model = Model(plan, basis, conventions)

    def value_chunk(chunk: slice) -> Floats:
        part = members.take(chunk)
        count = counts(part)
        benefits = sum(
            (each.total(each.units.whole) * count[each.rows]).sum() for each in expected_payments(part, model)
        )
        return np.array([benefits, _future_service_costs(part, model)])

    totals = sum((each for _, each in in_chunks(len(members), value_chunk)), np.zeros(2))
    return FutureValues(float(totals[0]), float(totals[1]), _caveat(model))


def _value(members: Members, model: Model) -> Values:
    return value(members, model.plan, model.basis, model.conventions)


def _future_service_costs(members: Members, model: Model) -> float:
    found, discount = 0.0, 1.0
    while len(members):
        found += discount * float(_value(members, model).service_cost.sum()) / model.service_cost_interest
        discount /= 1 + model.first_year_rate
        members, model = still_active(members, model), next_model(model)
    return found


def _a_year_on(members: Members, model: Model) -> float:
    found = float(_value(still_active(members, model), next_model(model)).obligation.sum())
    if model.does.pays_for_life:
        found += float(_value(split_deferred(members, model)[1], next_model(model)).obligation.sum())
        if len(pensioners := members.take(rows_with(Status.PENSIONER, members))):
            found += pensions_a_year_on(pensioners, model)
    return found


def _paid_in_the_year(members: Members, model: Model) -> Iterator[tuple[Floats, Floats]]:
    """Expected amounts, with the times at which they are paid."""
    count = counts(members)
    for each in active_payments(members, model):
        worth = each.units.size * each.units.whole * (each.step == 0) * count[each.rows]
        yield worth / model.discount(each.time), each.time
    if not model.does.pays_for_life:
        return
    starting = split_deferred(members, model)[0]
    for each in former_members(starting, model):
        time = each.time + each.wait
        yield each.units.size * counts(starting) / model.discount(time), time
    pensioners = members.take(rows_with(Status.PENSIONER, members))
    for each in former_members(pensioners, model):
        assert each.pension is not None
        annuity, rows = each.pension.annuity, each.rows
        below, part = annuity.locate(each.pension.age)
        yearly = 12 * monthly_amount(pensioners, rows, model) * counts(pensioners)[rows]
        yearly /= evaluate(annuity.starting, below, part)
        for month in range(min(12, annuity.months)):
            paid = annuity.summed(np.eye(1, annuity.years)[0], np.eye(12)[month])
            yield yearly * evaluate(paid, below, part), np.array(month / 12)


def _caveat(model: Model) -> str | None:
    if model.compares_obligations:
        return (
            "Each member is valued on the higher of the account and the minimum. "
            "When the other becomes the higher, that shows as a loss."
        )
    if any(each.average_months for each in model.formulas) and varies_by(model.basis.salary_escalation):
        return (
            "Pay before the valuation date is worked back at the coming year's rate of escalation. "
            "Where that rate is not last year's, the averaged salary shows a small gain or loss."
        )
    if model.conventions.attribution != "until_cap" or model.does.gives_cover or model.does.pays_in_service:
        return None
    scales = [
        each.accrual.values for some in model.plan.benefits.values() for each in some if each.cap < math.inf
    ]
    if scales and (
        min(model.basis.salary_escalation.values) < 0 or any(list(s) != sorted(s) for s in scales)
    ):
        return (
            "Salaries or the accrual rate can fall, so a benefit can reach the cap and then drop below it. "
            "Attribution until the cap then starts afresh, which shows as a gain."
        )
    return None
