"""A valuation without judgement. The fields are those of `actulint value --format json`."""

from collections.abc import Mapping
from dataclasses import dataclass

from checker.common.records import frozen
from checker.results.guarantee import AccountRow, FundResults
from checker.results.report import CensusReading, Heading
from checker.results.rerun import GroupResult
from valuation import Conventions, WorkingRow


@frozen
class Equivalence:
    """The coming year's movement if all goes as assumed, and the two values whose difference is the opening.

    `closing` is a fresh valuation of the survivors, so a nil `loss` is a result and not a definition.
    """

    opening: float
    service_cost: float
    interest: float
    benefits_paid: float
    loss: float
    closing: float
    future_benefits: float
    future_service_costs: float
    caveat: str | None


@frozen
class MemberWorking:
    id: str
    rows: list[WorkingRow]


@frozen
class MemberAccount:
    id: str
    rows: list[AccountRow]


@dataclass(frozen=True)
class Valued:
    """The parts that do not apply to the plan, or were not asked for, are None."""

    format: int
    version: str
    submission: Heading
    census: CensusReading | None
    notes: tuple[str, ...]
    conventions: Conventions | None = None
    total: GroupResult | None = None
    groups: tuple[GroupResult, ...] = ()
    leave: Mapping[str, float] | None = None
    equivalence: Equivalence | None = None
    member: MemberWorking | MemberAccount | None = None
    guarantee: FundResults | None = None
