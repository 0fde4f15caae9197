"""Expected payments for service to date, year by year, and their duration."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from valuation.annuities import Annuity, evaluate
from valuation.blocks import in_chunks
from valuation.inputs import DEFAULTS, Basis, Conventions, Floats, Members, Plan
from valuation.lives import counts
from valuation.lookup import OLDEST_AGE, TOLERANCE, Ints
from valuation.model import Model
from valuation.payments import Payments
from valuation.plans import expected_payments
from valuation.prices import Money, price
from valuation.projection import TINY

_YEARS = OLDEST_AGE + 2
_PENSIONS_AT_ONCE = 512
_AGES_AT_ONCE = 120  # months, so that a table that was worked out for one block serves the next


@dataclass(frozen=True)
class CashFlows:
    """Durations are Macaulay's, in years, and nil where nothing is owed."""

    payments: Floats  # undiscounted: a row per label, and a column per year until the last payment
    obligation: Floats  # by label
    duration: Floats  # by label
    member_duration: Floats  # by census row


def cash_flows(
    members: Members,
    plan: Plan,
    basis: Basis,
    conventions: Conventions = DEFAULTS,
    labels: ArrayLike | None = None,
    *,
    years: int = _YEARS,
) -> CashFlows:
    """`labels` numbers each member's group from 0. Without it, everyone is in group 0.

    Only the first `years` of payments are given, which for pensions is much quicker than all.
    """
    model = Model(plan, basis, conventions)
    label = np.zeros(len(members), dtype=np.intp) if labels is None else np.asarray(labels, dtype=np.intp)
    if label.shape != (len(members),) or label.min(initial=0) < 0:
        raise ValueError("labels must hold one whole number, from 0 up, for each member")
    flows = np.zeros((label.max(initial=0) + 1, _YEARS))
    worth, timed_worth = np.zeros(len(members)), np.zeros(len(members))

    def project_chunk(chunk: slice) -> tuple[Ints, Floats]:
        part = members.take(chunk)
        is_present = np.bincount(label[chunk]) > 0
        present, own_label = np.flatnonzero(is_present), (is_present.cumsum() - 1)[label[chunk]]
        own_flows, count = np.zeros((len(present), _YEARS)), counts(part)
        for payments in expected_payments(part, model):
            rows = payments.rows
            values = np.atleast_2d(payments.units.size * (payments.units.past * count[rows]))
            np.add.at(worth[chunk], rows, values.sum(axis=0))
            np.add.at(timed_worth[chunk], rows, (values * _mean_time(payments, model)).sum(axis=0))
            _add(own_flows, own_label[rows], values, payments, model, min(years, _YEARS))
        return present, own_flows

    for _, (present, own_flows) in in_chunks(len(members), project_chunk):
        flows[present] += own_flows
    years = int(np.flatnonzero(flows[:, :years].any(axis=0)).max(initial=-1)) + 1
    obligation, timed = (np.bincount(label, each, len(flows)).astype(float) for each in (worth, timed_worth))
    return CashFlows(flows[:, :years], obligation, _ratio(timed, obligation), _ratio(timed_worth, worth))


def _ratio(timed: Floats, worth: Floats) -> Floats:
    return np.divide(timed, worth, out=np.zeros_like(worth), where=worth > 0)


def _mean_time(payments: Payments, model: Model) -> Floats:
    if (pension := payments.pension) is None:
        return payments.time + payments.wait
    timed = price(pension.annuity, pension.age, pension.start, model.money, timed=True)
    return pension.start + timed / (pension.price + TINY)


def _add(flows: Floats, label: Ints, values: Floats, payments: Payments, model: Model, years: int) -> None:
    start, pension = payments.time + payments.wait, payments.pension
    amounts = values / model.discount(start)
    if pension:
        yearly = amounts / (pension.price + TINY)
        due = (yearly > 0) & (pension.start < years)
        own_label = np.broadcast_to(label, due.shape)[due]
        own_start, age = (np.broadcast_to(each, due.shape)[due] for each in (pension.start, pension.age))
        first_years = flows[:, :years]
        first_years += _spread(
            first_years.shape,
            own_label,
            own_start,
            age + own_start,
            yearly[due],
            pension.annuity,
            model.money,
        )
        if not pension.lump_sum:
            return
        amounts = yearly * pension.lump_sum
    year = np.maximum(payments.step, (start - TOLERANCE).astype(np.intp))
    cells = np.broadcast_to(label * _YEARS + year, amounts.shape)
    np.add.at(flows.reshape(-1), cells.ravel(), amounts.ravel())


def _spread(
    size: tuple[int, ...],
    label: Ints,
    start: Floats,
    age: Floats,
    yearly: Floats,
    annuity: Annuity,
    money: Money,
) -> Floats:
    """Spreads each pension over the years of payment. `size` is the number of labels, and of years.

    Its payments are a polynomial in the part of a month of age, so pensions that share a label, a starting
    month and a month of age are spread together, power by power.
    """
    flows, years = np.zeros(size), np.arange(size[1])
    below, part = annuity.locate(age)
    if not len(below):
        return flows
    youngest, oldest = (int(each) // _AGES_AT_ONCE * _AGES_AT_ONCE for each in (below.min(), below.max()))
    ages = range(youngest, min(annuity.ages, oldest + _AGES_AT_ONCE))
    within = _paid_within(annuity, ages, min(annuity.months, 12 * len(years)))
    powers, longest = within.shape[1:]
    scale = yearly / evaluate(annuity.starting, below, part)
    shape = (len(flows), 12 * _YEARS, annuity.ages)
    key = np.ravel_multi_index((label, ((start + TOLERANCE) * 12).astype(np.intp), below), shape)
    keys, which = np.unique(key, return_inverse=True)
    weights = [np.bincount(which, scale * part**power) for power in range(powers)]
    level = money.level(years)
    for first in range(0, len(keys), _PENSIONS_AT_ONCE):
        block = slice(first, first + _PENSIONS_AT_ONCE)
        labels, start_month, age_month = np.unravel_index(keys[block], shape)
        months = np.minimum(12 * (years + 1) - start_month[:, None], longest)  # paid by each year's end
        cells = (age_month[:, None] - youngest) * (powers * longest) + np.maximum(months - 1, 0)
        paid = sum(
            within.take(cells + power * longest) * own[block, None] for power, own in enumerate(weights)
        )
        by_year = (labels[:, None] * len(years) + years).ravel()
        np.add.at(flows.reshape(-1), by_year, (np.diff(paid * (months > 0), prepend=0.0) * level).ravel())
    return flows


@lru_cache(maxsize=8)
def _paid_within(annuity: Annuity, ages: range, months: int) -> Floats:
    """As `Annuity.expected`, but all that is paid up to and in each month."""
    found = annuity.expected(ages, months)
    return found.cumsum(axis=2, out=found)
