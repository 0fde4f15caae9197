"""The reported figures against which a possible cause is held."""

from decimal import Decimal

import numpy as np

from checker.common.quantities import Rate, rounding_allowance
from checker.common.records import frozen
from checker.submission.case import Case
from checker.submission.model.disclosures import Sensitivity
from valuation.inputs import Floats

# Reports shift decrements sometimes by points and sometimes in proportion, so those tell nothing.
_SHIFTED_BY_POINTS = ("discount_rate", "salary_escalation")
_TINY = 1e-12
_WIDEST_SHIFT = Decimal("0.05")


@frozen
class Figure:
    """A reported figure, with how far its rounding leaves it from the true one."""

    value: float
    rounding: float
    tolerance: float

    @classmethod
    def printed(cls, figure: Decimal, tolerance: Decimal) -> "Figure":
        return cls(float(figure), float(rounding_allowance(figure)), float(tolerance))

    def miss(self, ours: Floats) -> Floats:
        """How far ours are from it, as a multiple of what is allowed. Up to 1 is a fit."""
        beyond_rounding = np.maximum(np.abs(self.value - ours) - self.rounding, 0)
        miss: Floats = beyond_rounding / np.maximum(self.tolerance * np.abs(ours), _TINY)
        return miss

    @property
    def is_precise(self) -> bool:
        """A figure rounded too coarsely can tell against a cause, but not for one."""
        return self.rounding <= self.tolerance * abs(self.value)


@frozen
class Response:
    """A disclosed sensitivity. `change` is a share of the obligation."""

    assumption: str
    shift: Decimal
    change: Figure


@frozen
class Evidence:
    obligation: Figure
    service_cost: Figure | None
    responses: tuple[Response, ...]
    has_member_figures: bool

    @property
    def has_second_figure(self) -> bool:
        return bool(self.service_cost or self.responses or self.has_member_figures)


@frozen
class NotePrecision:
    """The unit of the accounting note in currency, and how far its amounts are rounded, in that unit."""

    unit: int
    rounding: Decimal


def gather(
    case: Case, reported: Decimal, tolerance: Decimal, change_tolerance: Decimal, note: NotePrecision
) -> Evidence:
    obligation, cost = Figure.printed(reported, tolerance), case.submission.results.service_cost

    def is_the_reported(total: float, rounding: float = 0.0) -> bool:
        return abs(total - obligation.value) <= obligation.tolerance * total + obligation.rounding + rounding

    # Figures that belong to some other total say nothing of how this one came about.
    disclosures = case.submission.disclosures
    closing = disclosures and disclosures.obligation and disclosures.obligation.closing
    base = closing or reported / note.unit
    responses: dict[str, Response] = {}
    if disclosures and is_the_reported(float(base * note.unit), float(note.rounding * note.unit)):
        for each in disclosures.sensitivities or ():
            if response := _response(each, base, note.rounding, change_tolerance):
                responses.setdefault(response.assumption, response)  # its opposite would add nothing
    by_member = case.census.amounts.get("reported_obligation") if case.census else None
    return Evidence(
        obligation,
        Figure.printed(cost, tolerance) if cost and cost > 0 else None,
        tuple(responses.values()),
        by_member is not None and is_the_reported(float(np.nansum(by_member))),
    )


def _response(given: Sensitivity, base: Decimal, rounding: Decimal, tolerance: Decimal) -> Response | None:
    if given.assumption not in _SHIFTED_BY_POINTS or not given.shift or abs(given.shift) > _WIDEST_SHIFT:
        return None
    if isinstance(given.change, Rate):
        change, doubt = Decimal(given.change), rounding_allowance(given.change)
    elif given.change is not None:
        change, doubt = given.change / base, max(rounding, rounding_allowance(given.change)) / base
    elif given.obligation is not None:
        change, doubt = given.obligation / base - 1, (rounding + rounding_allowance(given.obligation)) / base
    else:
        return None
    return Response(given.assumption, given.shift, Figure(float(change), float(doubt), float(tolerance)))
