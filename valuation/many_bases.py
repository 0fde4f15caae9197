"""The obligation on many bases at once, as for a grid of sensitivities."""

from collections.abc import Hashable, Sequence

import numpy as np

from valuation.blocks import cut
from valuation.grid import Grid, grid_totals, suits_a_grid
from valuation.inputs import DEFAULTS, Basis, Conventions, Floats, Members, Plan
from valuation.model import Model
from valuation.side_by_side import outline, values_on_each

_FEWEST_IN_A_GRID, _MOST_IN_A_GRID = 24, 512


def total_obligations(
    members: Members, plan: Plan, bases: Sequence[Basis], conventions: Conventions = DEFAULTS
) -> Floats:
    """The members' total obligation on each basis."""
    totals = np.zeros(len(bases))
    alike: dict[Hashable, list[int]] = {}
    for at, basis in enumerate(bases):
        alike.setdefault(_grid_of(basis), []).append(at)
    for key, places in alike.items():
        own = [bases[at] for at in places]
        model = Model(plan, own[0], conventions)
        if key is not None and len(own) >= _FEWEST_IN_A_GRID and suits_a_grid(model):
            for some in cut(len(own), _MOST_IN_A_GRID):
                totals[places[some]] = grid_totals(members, model, Grid.of(own[some]))
        else:
            for at, values in values_on_each(members, plan, own, conventions):
                totals[places[at]] = values.obligation.sum()
    return totals


def _grid_of(basis: Basis) -> Hashable:
    """What the bases of one grid have in common. None for a basis that fits no grid."""
    rises = basis.salary_escalation.values
    if basis.discount_curve or len(rises) > 1 or min(basis.discount_rate, rises[0]) <= -1:
        return None
    return tuple([(cause, outline(rates)) for cause, rates in basis.decrements.items()])
