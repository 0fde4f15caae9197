"""The obligation and the service cost, by projected unit credit."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from valuation.blocks import in_chunks
from valuation.calculations import calculation_of
from valuation.inputs import DEFAULTS, Basis, Conventions, Floats, Members, Plan, Status
from valuation.leave import AVAILED, ENCASHED_IN_SERVICE
from valuation.lives import counts
from valuation.lookup import rounded
from valuation.model import Model
from valuation.plans import active_events, earned_values


@dataclass(frozen=True)
class Values:
    """An entry per census row, in census order, multiplied by the row's count."""

    obligation: Floats
    service_cost: Floats


@dataclass(frozen=True)
class LeaveUses:
    """The obligation for leave, by census row, split by the way in which the days are used."""

    availed: Floats
    encashed_in_service: Floats
    encashed_on_exit: Floats


def value(
    members: Members,
    plan: Plan,
    basis: Basis,
    conventions: Conventions = DEFAULTS,
    *,
    progress: Callable[[int], None] | None = None,
) -> Values:
    """Value one class of members. `progress` is told, now and then, how many rows are finished so far."""
    return value_model(members, Model(plan, basis, conventions), progress)


def value_model(members: Members, model: Model, progress: Callable[[int], None] | None = None) -> Values:
    values, conventions = Values(np.zeros(len(members)), np.zeros(len(members))), model.conventions

    def value_chunk(chunk: slice) -> None:
        part = members if chunk.stop - chunk.start == len(members) else members.take(chunk)
        obligation, service_cost = values.obligation[chunk], values.service_cost[chunk]
        for rows, past, coming in earned_values(part, model):
            np.add.at(obligation, rows, past)
            np.add.at(service_cost, rows, coming)
        if conventions.service_cost_method == "averaged":
            served = np.maximum(rounded(np.nan_to_num(part.service), conventions.service), 1.0)
            service_cost[:] = (
                obligation / served * (True if part.status is None else part.status == Status.ACTIVE)
            )
        service_cost *= model.service_cost_interest
        if part.count is not None:
            obligation *= counts(part)
            service_cost *= counts(part)

    for chunk, _ in in_chunks(len(members), value_chunk):
        if progress:
            progress(chunk.stop)
    return values


def leave_uses(members: Members, plan: Plan, basis: Basis, conventions: Conventions = DEFAULTS) -> LeaveUses:
    if not calculation_of(plan).pays_for_days:
        raise ValueError("only a leave plan has uses of leave")
    model = Model(plan, basis, conventions)
    uses = LeaveUses(*np.zeros((3, len(members))))
    in_service = {AVAILED: uses.availed, ENCASHED_IN_SERVICE: uses.encashed_in_service}
    count = counts(members)
    for events in active_events(members, model):
        payments = events.payments(model)
        worth = payments.total(payments.units.past) * count[payments.rows]
        in_service.get(events.cause, uses.encashed_on_exit)[payments.rows] += worth
    return uses
