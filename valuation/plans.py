"""Choosing the calculation for each kind of plan."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, groupby

import numpy as np
from numpy.typing import NDArray

from valuation.awards import award_events
from valuation.events import Events
from valuation.exit_benefits import exit_events, exit_payments, exit_values
from valuation.inputs import Floats, Members
from valuation.leave import leave_events
from valuation.lives import Lives, active_lives
from valuation.model import Model
from valuation.payments import Earned, Payments
from valuation.pensions import former_members

Part = tuple[Lives, Model]


def expected_payments(members: Members, model: Model) -> Iterator[Payments]:
    """All that the plan expects to pay to one member of each row."""
    yield from active_payments(members, model)
    if model.does.pays_for_life:
        yield from former_members(members, model)


def earned_values(members: Members, model: Model) -> Iterator[Earned]:
    """The totals of `expected_payments`. A row can come more than once."""
    if model.does.pays_in_service:
        yield from _gathered(active_payments(members, model))
    else:
        yield from (exit_values(members, lives, own) for lives, own in active_parts(members, model))
    if model.does.pays_for_life:
        yield from _gathered(former_members(members, model))


def _gathered(payments: Iterator[Payments]) -> Iterator[Earned]:
    """Add up the payments to the same members first, since putting them in census order is slow."""
    for _, alike in groupby(payments, key=lambda each: id(each.rows)):
        first = next(alike)
        past, coming = np.zeros((2, len(first.rows)))
        for each in chain([first], alike):
            earned = each.earned()
            past += earned[0]
            coming += earned[1]
        yield Earned(first.rows, past, coming)


def active_payments(members: Members, model: Model) -> Iterator[Payments]:
    if model.does.pays_in_service:
        yield from (events.payments(model) for events in active_events(members, model))
    else:
        for lives, own in active_parts(members, model):
            yield from exit_payments(members, lives, own)


def active_events(members: Members, model: Model) -> Iterator[Events]:
    for lives, own in active_parts(members, model):
        if own.does.pays_for_days and own.plan.leave:
            yield from leave_events(members, lives, own.plan.leave, own)
        elif own.does.pays_awards:
            yield from award_events(lives, own)
        else:
            yield from exit_events(lives, own)


def active_parts(members: Members, model: Model) -> Iterator[Part]:
    """The active members, in parts that are each valued on one set of terms."""
    for part in _by_last_exit(active_lives(members, model), model):
        yield from _by_higher_obligation(members, *part) if model.compares_obligations else [part]


def _by_last_exit(lives: Lives, model: Model) -> Iterator[Part]:
    if lives.to_retirement is not None:
        paid = model.plan.benefits
        plan = replace(model.plan, benefits={"contract_end": paid.get("withdrawal", ()), **paid})
        on_contract = replace(model, plan=plan, last_exit="contract_end")
        yield from _either(lives, lives.term < lives.to_retirement, on_contract, model)
    elif len(lives.rows):
        yield lives, model


def _by_higher_obligation(members: Members, lives: Lives, model: Model) -> Iterator[Part]:
    """Each member is valued on the account or on the minimum. Between equals, the service cost decides."""

    def only(accounts: bool) -> Model:
        benefits = {
            cause: tuple(each for each in formulas if each.is_account == accounts)
            for cause, formulas in model.plan.benefits.items()
        }
        return replace(model, plan=replace(model.plan, benefits=benefits))

    def earned(own: Model) -> Floats:
        values, found = exit_values(members, lives, own), np.zeros((2, len(members)))
        found[0][values.rows], found[1][values.rows] = values.past, values.coming
        return found.take(lives.rows, axis=1)

    account, minimum = only(True), only(False)
    past, coming = earned(account) - earned(minimum)
    return _either(lives, np.where(past == 0, coming, past) >= 0, account, minimum)


def _either(lives: Lives, is_first: NDArray[np.bool_], first: Model, second: Model) -> Iterator[Part]:
    for chosen, model in ((is_first, first), (~is_first, second)):
        if chosen.any():
            yield lives.take(np.flatnonzero(chosen)), model
