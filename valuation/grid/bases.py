"""The rates of many bases side by side, and how to find which of them a member meets.

The bases give their decrements for the same bands or ages. So a member meets the same row of the rates on
every basis, and the ordinary projection can say which, if it is run once on a `tracer` basis.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from valuation.inputs import Bands, Basis, Cause, Floats, Table
from valuation.lookup import Ints, Numbers
from valuation.projection import Exits, Steps

_RATE_PER_ROW = 2.0**-20  # so small that every row's rate is a probability, and exact in binary


@dataclass(slots=True)
class Grid:
    """Bases with one discount rate and one escalation each, whose decrements have the same bands or ages."""

    log_discount: Floats  # over a year
    log_rise: Floats  # of pay, over a year
    rates: dict[Cause, Floats]  # a row of nil, and then one for each band or age

    @classmethod
    def of(cls, bases: Sequence[Basis]) -> Self:
        rates = {cause: _rate_table(bases, cause) for cause in bases[0].decrements}
        # Rates that all the bases share come first, so that they are added while the sum is one column.
        shared_first = sorted(rates, key=lambda cause: rates[cause].shape[1])
        return cls(
            -np.log1p([each.discount_rate for each in bases]),
            np.log1p([each.salary_escalation.values[0] for each in bases]),
            {cause: rates[cause] for cause in shared_first},
        )

    def __len__(self) -> int:
        return len(self.log_rise)

    def step(self, rows: Mapping[Cause, Ints], in_service: Floats) -> Steps:
        """A step in which lives meet these rows of the rates. It tells of chances, and not of time or pay."""
        rates: dict[Cause, Numbers] = {
            cause: each.take(rows[cause], axis=0) for cause, each in self.rates.items()
        }
        return Steps(np.zeros(1, np.intp), rates, in_service, np.zeros(1), 0.0)


def _rate_table(bases: Sequence[Basis], cause: Cause) -> Floats:
    """A column for each basis, or just one if they all have the same rates."""
    given = [_listed(each.decrements[cause]) for each in bases]
    columns = given[:1] if given.count(given[0]) == len(given) else given
    return np.insert(np.array(columns, np.float64).T, 0, 0.0, axis=0).copy()


def _listed(rates: Bands | Table) -> tuple[float, ...]:
    return rates.rates if isinstance(rates, Table) else rates.values


def tracer(basis: Basis) -> Basis:
    """A basis whose rates are labels, for `rows_met` and `years_of_rises` to read from its projection.

    Each decrement's rate stands for the number of its row, and the logarithm of pay rises by 1 a year.
    """

    def numbered(rates: Bands | Table) -> Bands | Table:
        labels = tuple(_RATE_PER_ROW * (row + 1) for row in range(len(_listed(rates))))
        return replace(rates, rates=labels) if isinstance(rates, Table) else replace(rates, values=labels)

    decrements = {cause: numbered(rates) for cause, rates in basis.decrements.items()}
    return replace(basis, salary_escalation=Bands.flat(math.e - 1), decrements=decrements)


def rows_met(traced: Steps) -> dict[Cause, Ints]:
    """The row of each decrement's rates that each life meets in each step."""
    shape = traced.in_service.shape
    return {
        cause: np.broadcast_to(label / _RATE_PER_ROW, shape).astype(np.intp)
        for cause, label in traced.rates.items()
    }


def years_of_rises(traced: Exits) -> Floats:
    """For how long pay has risen by each exit. That is the time of the exit, if pay rises continuously."""
    return np.log(traced.growth)
