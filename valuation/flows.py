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
_AGES_AT_ONCE = 600  # months, so that a table that was worked out for one block serves the next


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
) -> CashFlows:
    """`labels` numbers each member's group from 0. Without it, everyone is in group 0."""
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
            _add(own_flows, own_label[rows], values, payments, model)
        return present, own_flows

    for _, (present, own_flows) in in_chunks(len(members), project_chunk):
        flows[present] += own_flows
    years = np.flatnonzero(flows.any(axis=0)).max(initial=-1) + 1
    obligation, timed = (np.bincount(label, each, len(flows)).astype(float) for each in (worth, timed_worth))
    return CashFlows(flows[:, :years], obligation, _ratio(timed, obligation), _ratio(timed_worth, worth))


def _ratio(timed: Floats, worth: Floats) -> Floats:
    return np.divide(timed, worth, out=np.zeros_like(worth), where=worth > 0)


def _mean_time(payments: Payments, model: Model) -> Floats:
    if (pension := payments.pension) is None:
        return payments.time + payments.wait
    timed = price(pension.annuity, pension.age, pension.start, model.money, timed=True)
    return pension.start + timed / (pension.price + TINY)


def _add(flows: Floats, label: Ints, values: Floats, payments: Payments, model: Model) -> None:
    start, pension = payments.time + payments.wait, payments.pension
    amounts = values / model.discount(start)
    if pension:
        yearly = amounts / (pension.price + TINY)
        due = yearly > 0
        own_label = np.broadcast_to(label, due.shape)[due]
        own_start, age = (np.broadcast_to(each, due.shape)[due] for each in (pension.start, pension.age))
        _add_pensions(flows, own_label, own_start, age + own_start, yearly[due], pension.annuity, model.money)
        if not pension.lump_sum:
            return
        amounts = yearly * pension.lump_sum
    year = np.maximum(payments.step, (start - TOLERANCE).astype(np.intp))
    cells = np.broadcast_to(label * _YEARS + year, amounts.shape)
    np.add.at(flows.reshape(-1), cells.ravel(), amounts.ravel())


def _add_pensions(
    flows: Floats, label: Ints, start: Floats, age: Floats, yearly: Floats, annuity: Annuity, money: Money
) -> None:
    """Spread each pension over the years of payment.

    Its payments are a polynomial in the part of a month of age, so pensions that share a label, a starting
    month and a month of age are spread together, power by power.
    """
    below, part = annuity.locate(age)
    scale = yearly / evaluate(annuity.starting, below, part)
    shape = (len(flows), 12 * _YEARS, annuity.ages)
    key = np.ravel_multi_index((label, ((start + TOLERANCE) * 12).astype(np.intp), below), shape)
    keys, which = np.unique(key, return_inverse=True)
    weights = [np.bincount(which, scale * part**power) for power in range(len(annuity.starting))]
    years = np.arange(_YEARS)
    level = money.level(years)
    for first in range(0, len(keys), _PENSIONS_AT_ONCE):
        block = slice(first, first + _PENSIONS_AT_ONCE)
        labels, start_month, age_month = np.unravel_index(keys[block], shape)
        months = np.clip(12 * np.arange(_YEARS + 1) - start_month[:, None], 0, annuity.months)
        cells = age_month[:, None] * (annuity.months + 1) + months
        ages = min(annuity.ages, (int(below.max()) // _AGES_AT_ONCE + 1) * _AGES_AT_ONCE)
        paid = sum(
            each.take(cells) * own[block, None]
            for each, own in zip(_paid_within(annuity, ages), weights, strict=True)
        )
        np.add.at(
            flows.reshape(-1), (labels[:, None] * _YEARS + years).ravel(), (np.diff(paid) * level).ravel()
        )


@lru_cache(maxsize=4)
def _paid_within(annuity: Annuity, ages: int) -> Floats:
    """What is paid within each number of months, from each of the grid's first ages."""
    found = np.zeros((len(annuity.starting), ages, annuity.months + 1))
    annuity.expected(range(ages)).cumsum(axis=2, out=found[:, :, 1:])
    return found
