"""How well each set of conventions, with some mistakes, accounts for the reported figures."""

from functools import reduce
from operator import and_, or_

import numpy as np
from numpy.typing import NDArray

from checker.common.records import frozen
from checker.rerun.causes.evidence import Figure
from checker.rerun.causes.trials import COST, COST_AT_START, FIRST_RESPONSE, OBLIGATION, Grid
from valuation.inputs import Floats

Flags = NDArray[np.bool_]

DEPARTURE_WEIGHT = 0.35  # of a set with one more departure from the defaults
_CLOSE = 0.15  # two honest models usually differ by about this share of the tolerance
_EXACT, _EXACT_WEIGHT = 0.001, 30.0  # a match to the last digits is no accident


def _likelihood(miss: Floats) -> Floats:
    return 1 / (1 + (miss / _CLOSE) ** 2)


@frozen
class Weighed:
    """An entry for each set. `miss` is the obligation's; `agrees` is by the name of a second figure."""

    miss: Floats
    weight: Floats
    cost_at_start: Flags
    agrees: dict[str, Flags]
    supports: dict[str, Flags]

    @property
    def contradicted(self) -> Flags:
        return ~reduce(and_, self.agrees.values(), np.ones(len(self.miss), np.bool_))

    @property
    def borne_out(self) -> Flags:
        return reduce(or_, self.supports.values(), np.zeros(len(self.miss), np.bool_)) & ~self.contradicted


def _closeness_needed(grid: Grid, mistakes: int) -> Floats:
    """The share of the tolerance within which figures bear a cause out.

    Each departure from the defaults, and a second mistake, multiplies the ways to fit by chance.
    """
    return 1 / (grid.departures + max(mistakes, 1)) ** 1.5


def weigh(grid: Grid, figures: Floats, mistakes: int) -> Weighed:
    evidence, agrees, supports = grid.evidence, {}, {}
    miss = evidence.obligation.miss(figures[:, OBLIGATION])
    exactness = _exactness(evidence.obligation, figures[:, OBLIGATION])
    weight = DEPARTURE_WEIGHT**grid.departures * (_likelihood(miss) + exactness)
    at_start, limit = np.zeros(len(miss), np.bool_), _closeness_needed(grid, mistakes)
    if cost := evidence.service_cost:
        usual, early = cost.miss(figures[:, COST]), cost.miss(figures[:, COST_AT_START])
        at_start = (early < usual) & (early <= 1)
        cost_miss = np.where(at_start, early, usual)
        weight *= _likelihood(usual) + DEPARTURE_WEIGHT * _likelihood(early)
        agrees["service_cost"] = cost_miss <= 1
        supports["service_cost"] = (np.maximum(miss, cost_miss) <= limit) & cost.is_precise
    if evidence.responses:
        misses = _response_misses(grid, figures)
        weight *= _likelihood(misses).prod(axis=0)
        agrees["sensitivities"] = misses.max(axis=0) <= 1
        # Many mistakes leave the sensitivities as they were, and then those are no evidence for them.
        precise = all(each.change.is_precise for each in evidence.responses if each.change.value)
        telling = _response_misses(grid, np.expm1(grid.adopted)).max(axis=0) > 1
        supports["sensitivities"] = (np.maximum(miss, misses.max(axis=0)) <= limit) & telling & precise
    return Weighed(miss, weight, at_start, agrees, supports)


def _exactness(reported: Figure, ours: Floats) -> Floats:
    """Counts for less, the more of its digits the reported figure has lost to rounding."""
    width = _EXACT * reported.tolerance * reported.value
    allowed = width + reported.rounding
    return np.where(np.abs(ours - reported.value) <= allowed, _EXACT_WEIGHT * width / allowed, 0.0)


def _response_misses(grid: Grid, figures: Floats) -> Floats:
    responses = enumerate(grid.evidence.responses, FIRST_RESPONSE)
    return np.array([each.change.miss(figures[:, column]) for column, each in responses])
