"""Several bases in one projection, with a copy of the members for each.

That pays because a run of a small census costs little more than an empty one.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from valuation.inputs import DEFAULTS, Bands, Basis, Conventions, Members, Plan, Table
from valuation.model import Model
from valuation.values import Values, value, value_model

_MOST_COPIES, _MOST_ROWS = 16, 8_192


def values_on_each(
    members: Members, plan: Plan, bases: Sequence[Basis], conventions: Conventions = DEFAULTS
) -> Iterator[tuple[int, Values]]:
    """Each basis's position with what `value` gives on it, in no set order."""
    alike: dict[Hashable, list[tuple[int, Model]]] = {}
    for at, basis in enumerate(bases):
        model = Model(plan, basis, conventions)
        alike.setdefault(_shared(model), []).append((at, model))
    most = min(max(_MOST_ROWS // (len(members) or 1), 1), _MOST_COPIES)
    for group in alike.values():
        for start in range(0, len(group), most):
            places, models = zip(*group[start : start + most], strict=True)
            yield from zip(places, _together(members, models), strict=True)


def outline(rates: Bands | Table) -> Hashable:
    """The ages or years for which rates are given, whatever the rates are."""
    return (rates.first_age, len(rates.rates)) if isinstance(rates, Table) else (rates.starts, rates.by)


def _shared(model: Model) -> Hashable:
    """All that bases must have in common. Rates that each copy can have to itself are left out."""
    basis, for_life = model.basis, model.does.pays_for_life
    rates = {
        **({"discount_rate": None, "pension_escalation": None} if model.has_one_rate else {}),
        "salary_escalation": outline(basis.salary_escalation),
        "decrements": tuple(
            (cause, each if for_life and cause == "death" else outline(each))
            for cause, each in basis.decrements.items()
        ),
    }
    return tuple((vars(basis) | rates).values())


def _together(members: Members, models: Sequence[Model]) -> list[Values]:
    first = models[0]
    if len(models) == 1:
        return [value(members, first.plan, first.basis, first.conventions)]
    copies = members.take(np.tile(np.arange(len(members)), len(models)))
    # Each basis has its own interest on the service cost, so that is added afterwards.
    at_start = replace(first.conventions, service_cost_timing="start")
    bases = tuple(each.basis for each in models)
    found = value_model(
        copies, replace(first, conventions=at_start, bases=bases, rows_in_a_copy=len(members))
    )
    obligations, costs = (each.reshape(len(models), -1) for each in (found.obligation, found.service_cost))
    return [
        Values(obligation, cost * model.service_cost_interest)
        for obligation, cost, model in zip(obligations, costs, models, strict=True)
    ]
