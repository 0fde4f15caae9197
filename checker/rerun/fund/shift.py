"""A move in the assumptions behind an interest guarantee, for a sensitivity."""

from dataclasses import replace
from typing import Literal, TypeVar

from checker.common.records import frozen
from checker.rerun.scales import moved_rates
from valuation import Basis
from valuation.inputs import Floats

Assumption = Literal["discount_rate", "expected_return", "guaranteed_rate", "volatility", "withdrawal"]
Figures = TypeVar("Figures", float, Floats)


@frozen
class Shift:
    """`size` is added to each of the assumptions or, if `relative`, is the share by which they grow."""

    assumptions: tuple[Assumption, ...] = ()
    size: float = 0.0
    relative: bool = False

    def of(self, assumption: Assumption, figures: Figures) -> Figures:
        if assumption not in self.assumptions:
            return figures
        return figures * (1 + self.size) if self.relative else figures + self.size

    def basis(self, basis: Basis) -> Basis:
        decrements = dict(basis.decrements)
        if "withdrawal" in self.assumptions:
            decrements["withdrawal"] = moved_rates(
                decrements["withdrawal"], lambda q: self.of("withdrawal", q)
            )
        return replace(
            basis, discount_rate=self.of("discount_rate", basis.discount_rate), decrements=decrements
        )


NO_SHIFT = Shift()
