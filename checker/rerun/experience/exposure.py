"""The ages, lengths of service and years that the members have still to pass through."""

import math

import numpy as np

from checker.engine import Undecided
from checker.submission.case import Case
from valuation import Bands, Basis, Conventions, Members, Plan, Table
from valuation.inputs import Floats
from valuation.lives import active_lives, counts
from valuation.lookup import OLDEST_AGE, varies_by, whole_years
from valuation.model import Model


def years_ahead(case: Case, members: Members, rates: Bands | Table) -> Floats:
    """A row for each year of the projection: how many start it at 0, 1, 2 ... on the axis of these rates.

    Nobody is taken to leave before retirement.
    """
    terms = case.submission.plan
    if terms.retirement_age is None:
        raise Undecided("plan.retirement_age")
    last_service = float(terms.retirement_service or math.inf)
    plan = Plan(float(terms.retirement_age), {}, retirement_service=last_service)
    lives = active_lives(members, Model(plan, Basis(0.0), Conventions()))
    clock = {"age": lives.age, "service": lives.service}.get(varies_by(rates) or "year")
    now = np.ones_like(lives.last_step) if clock is None else whole_years(clock)
    size, years = OLDEST_AGE + 1, int(lives.last_step.max(initial=0)) + 1
    heads = counts(members)[lives.rows] * (lives.term > 0)
    ending = np.bincount(lives.last_step * size + now, heads, years * size).reshape(years, size)
    present = np.zeros((years, size))
    for year, staying in enumerate(ending[::-1].cumsum(axis=0)[::-1]):
        present[year, year:] = staying[: size - year]
    return present
