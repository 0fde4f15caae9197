"""What past service has earned of each exit's benefit, which is the same on every basis."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from valuation.attribution import Career, amount_terms, attributed, vested_share
from valuation.exit_benefits import months_earned
from valuation.inputs import Benefit, Cause, Floats
from valuation.lives import Lives
from valuation.lookup import Numbers
from valuation.model import Model
from valuation.projection import Exits

_ABOVE_ANY_CEILING = 1e30  # a growth in pay


class EarnedSum(NamedTuple):
    """A benefit for past service, by exit and life, and the share that vests on each cause that pays it."""

    amount: Floats  # on today's pay, with no ceiling
    ceiling: Floats  # the most that any rise in pay can make it
    vested: dict[Cause, Numbers]


def earned_sums(
    exits: Exits, lives: Lives, count: Floats, model: Model, vesting_as: Lives
) -> list[EarnedSum]:
    """Causes that pay the same amount are taken together. Vesting is that of the lives, or their leaders."""
    career = Career.until(exits.time, lives, exits.stands_for_the_step)

    def for_past_service(formula: Benefit, months: Floats) -> Floats:
        units = attributed(formula, months, career, model, np.inf)
        return units.size * (units.past * count)

    found: dict[Benefit, EarnedSum] = {}
    for cause in exits.rates:
        for formula in model.plan.benefits.get(cause, ()):
            if (terms := amount_terms(formula)) not in found:
                months = months_earned(formula, lives, exits, model) / exits.growth
                amount = for_past_service(replace(formula, cap=math.inf), months)
                ceiling = for_past_service(formula, months * _ABOVE_ANY_CEILING)
                found[terms] = EarnedSum(amount, ceiling, {})
            found[terms].vested[cause] = vested_share(formula, vesting_as, exits.time)
    return list(found.values())
