"""A lump sum's total obligation on hundreds of bases, with all that they share worked out once.

On any one basis, the obligation is a sum over members, and over the times t at which each may leave:

    chance of leaving at t, vested  x  (1 + i) ** -t  x  min(amount x (1 + e) ** t, ceiling)

Here i is the discount rate and e the salary escalation. The amount is what past service has earned on today's
pay, and the ceiling is the same share of the plan's cap. Three facts spare most of the work:

1. The amount and the ceiling do not depend on the basis, so one projection gives them for all (`earned`).
2. Over whole years, a cohort's members share their chances and their times. So the amounts of those who
   never reach the ceiling are added up before any basis is applied (`whole_years`).
3. Only the last year before retirement, which may be a part year, is each member's own (`last_year`).

`bases` holds the rates of all the bases. Wherever an array goes by basis, that is its last axis.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from valuation.blocks import cut, in_chunks
from valuation.cohorts import form_cohorts
from valuation.grid.bases import Grid, tracer
from valuation.grid.last_year import over_the_last_year
from valuation.grid.whole_years import over_whole_years
from valuation.inputs import Basis, Floats, Members
from valuation.lives import counts
from valuation.model import Model
from valuation.plans import active_parts
from valuation.projection import project

_MEMBERS_AT_ONCE = 2_048  # which keeps the arrays near the processor


def suits_a_grid(model: Model) -> bool:
    """Whether each exit pays one multiple of final pay, up to a ceiling that leaves its attribution alone."""
    does, until_cap = model.does, model.conventions.attribution == "until_cap"
    return (
        not (does.pays_for_life or does.pays_in_service)
        and all(len(each) < 2 for each in model.plan.benefits.values())
        and not any(
            each.is_account or each.flat_amount or each.average_months or (until_cap and each.cap < math.inf)
            for each in model.formulas
        )
    )


def grid_totals(members: Members, model: Model, bases: Sequence[Basis]) -> Floats:
    """The total on each basis. The model has any one of them."""
    grid, traced = Grid.of(bases), replace(model, basis=tracer(model.basis))

    def total(chunk: slice) -> Floats:
        own = members.take(chunk)
        parts = (_totals(own.take(rows), traced, grid) for rows in cut(len(own), _MEMBERS_AT_ONCE))
        return sum(parts, np.zeros(len(grid)))

    return sum((each for _, each in in_chunks(len(members), total)), np.zeros(len(grid)))


def _totals(members: Members, traced: Model, grid: Grid) -> Floats:
    totals = np.zeros(len(grid))
    for lives, model in active_parts(members, traced):
        cohorts = form_cohorts(lives, model)
        steps, count = project(cohorts.leaders, model), counts(members)[cohorts.lives.rows]
        obligation, in_service = over_whole_years(cohorts, count, steps, model, grid)
        totals += obligation + over_the_last_year(cohorts, count, steps, model, grid, in_service)
    return totals
