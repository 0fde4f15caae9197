"""The re-run on the adopted basis: totals and cash flows by group, or a fund's guarantee."""

from checker.common.records import frozen
from checker.results.guarantee import FundResults
from valuation import Conventions


@frozen
class GroupResult:
    """`duration` is Macaulay's. `cash_flows` are the undiscounted payments for past service, from year 1."""

    name: str
    members: float
    obligation: float
    service_cost: float
    duration: float
    cash_flows: tuple[float, ...]


@frozen
class Rerun:
    """It has a `total`, or a provident `fund` by the report's own method, or says why it is `not_valued`."""

    conventions: Conventions | None = None
    total: GroupResult | None = None
    groups: tuple[GroupResult, ...] = ()
    fund: FundResults | None = None
    not_valued: str | None = None
