"""The ages, lengths of service and years that the members have still to pass through."""

import math

import numpy as np

from checker.engine import Undecided
from checker.submission.case import Case
from valuation import Bands, Basis, Conventions, Members, Plan, Table
from valuation.blocks import runs
from valuation.inputs import Floats
from valuation.lives import active_lives, counts
from valuation.lookup import OLDEST_AGE, varies_by, whole_years
from valuation.model import Model

_SIZE = OLDEST_AGE + 1


def years_ahead(case: Case, members: Members, rates: Bands | Table) -> Floats:
    """A row for each year of the projection: how many start it at 0, 1, 2 ... on the axis of these rates.

    Nobody is taken to leave before retirement.
    """
    terms = case.submission.plan
    if terms.retirement_age is None:
        raise Undecided("plan.retirement_age")
    last_service = float(terms.retirement_service or math.inf)
    plan = Plan(float(terms.retirement_age), {}, retirement_service=last_service)
    model, ending = Model(plan, Basis(0.0), Conventions()), np.zeros((_SIZE, _SIZE))
    for run in runs(len(members)):
        ending += _by_last_year(members.take(run), model, varies_by(rates))
    years = int(np.flatnonzero(ending.any(axis=1)).max(initial=0)) + 1
    present = np.zeros((years, _SIZE))
    for year, staying in enumerate(ending[years - 1 :: -1].cumsum(axis=0)[::-1]):
        present[year, year:] = staying[: _SIZE - year]
    return present


def _by_last_year(members: Members, model: Model, by: str | None) -> Floats:
    """The number of members, by their last year before retirement and where they now stand on the axis."""
    lives = active_lives(members, model)
    clock = {"age": lives.age, "service": lives.service}.get(by or "year")
    now = np.ones_like(lives.last_step) if clock is None else whole_years(clock)
    heads = counts(members)[lives.rows] * (lives.term > 0)
    return np.bincount(lives.last_step * _SIZE + now, heads, _SIZE**2).astype(float).reshape(_SIZE, _SIZE)
