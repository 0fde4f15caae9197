"""The obligation on many bases at once, as for a grid of sensitivities."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from valuation.blocks import cut, in_chunks
from valuation.grid import grid_totals, suits_a_grid
from valuation.inputs import DEFAULTS, Basis, Conventions, Floats, Members, Plan
from valuation.lives import counts
from valuation.model import Model
from valuation.plans import expected_payments
from valuation.side_by_side import outline, values_on_each

_FEWEST_IN_A_GRID, _MOST_IN_A_GRID = 24, 512
_FEWEST_DISCOUNT_RATES, _RATES_AT_ONCE = 4, 32


def total_obligations(
    members: Members, plan: Plan, bases: Sequence[Basis], conventions: Conventions = DEFAULTS
) -> Floats:
    """The members' total obligation on each basis, by the quickest of three ways that suits it."""
    totals, left = np.zeros(len(bases)), set(range(len(bases)))

    def alike(shared: Callable[[Basis], Hashable], fewest: int) -> Iterable[tuple[list[int], Model]]:
        """The positions of the bases still left, in groups that share something, with a model for each."""
        groups: dict[Hashable, list[int]] = {}
        for at in sorted(left):
            groups.setdefault(shared(bases[at]), []).append(at)
        large = (places for key, places in groups.items() if key is not None and len(places) >= fewest)
        return [(places, Model(plan, bases[places[0]], conventions)) for places in large]

    for places, model in alike(_grid_of, _FEWEST_IN_A_GRID):
        if suits_a_grid(model):
            for some in (places[each] for each in cut(len(places), _MOST_IN_A_GRID)):
                totals[some] = grid_totals(members, model, [bases[at] for at in some])
            left -= set(places)
    for places, model in alike(_all_but_the_rate, _FEWEST_DISCOUNT_RATES):
        if not (model.does.pays_for_life or model.has_accounts):  # whose benefits depend on that rate
            totals[places] = _at_each_rate(members, model, [bases[at].discount_rate for at in places])
            left -= set(places)
    others = sorted(left)
    for at, values in values_on_each(members, plan, [bases[at] for at in others], conventions):
        totals[others[at]] = values.obligation.sum()
    return totals


def _grid_of(basis: Basis) -> Hashable:
    """What the bases of one grid have in common. None for a basis that fits no grid."""
    rises = basis.salary_escalation.values
    if basis.discount_curve or len(rises) > 1 or min(basis.discount_rate, rises[0]) <= -1:
        return None
    return tuple([(cause, outline(rates)) for cause, rates in basis.decrements.items()])


def _all_but_the_rate(basis: Basis) -> Hashable:
    """None for a basis that is not discounted at one rate."""
    if basis.discount_curve or basis.discount_rate <= -1:
        return None
    others = vars(basis) | {"discount_rate": None, "decrements": tuple(basis.decrements.items())}
    return tuple(others.values())


def _at_each_rate(members: Members, model: Model, rates: Sequence[float]) -> Floats:
    """Projects the payments once, and discounts them at each rate."""
    undiscounted, forces = replace(model, basis=replace(model.basis, discount_rate=0.0)), np.log1p(rates)

    def total(chunk: slice) -> Floats:
        part, totals = members.take(chunk), np.zeros(len(rates))
        count = counts(part)
        for payments in expected_payments(part, undiscounted):
            amounts = payments.units.size * (payments.units.past * count[payments.rows])
            if payments.time.shape[-1] == 1:  # everyone is paid at the same moments
                amounts = amounts.sum(axis=-1, keepdims=True)
            times = np.broadcast_to(payments.time, amounts.shape).ravel()
            for some in cut(len(rates), _RATES_AT_ONCE):
                totals[some] += np.exp(np.outer(-forces[some], times)) @ amounts.ravel()
        return totals

    return sum((each for _, each in in_chunks(len(members), total)), np.zeros(len(rates)))
