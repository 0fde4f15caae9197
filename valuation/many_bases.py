"""The obligation on many bases at once, as for a grid of sensitivities."""

from collections.abc import Sequence

import numpy as np

from valuation.inputs import DEFAULTS, Basis, Conventions, Floats, Members, Plan
from valuation.side_by_side import values_on_each


def total_obligations(
    members: Members, plan: Plan, bases: Sequence[Basis], conventions: Conventions = DEFAULTS
) -> Floats:
    """The members' total obligation on each basis."""
    totals = np.zeros(len(bases))
    for at, values in values_on_each(members, plan, bases, conventions):
        totals[at] = values.obligation.sum()
    return totals
