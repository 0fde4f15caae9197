"""Several plans of one set of accounts, reviewed together. The fields are those of its JSON report."""

from collections.abc import Mapping
from datetime import date

from checker.common.errors import Problem
from checker.common.records import frozen
from checker.engine import Area, Verdict
from checker.results.report import AreaVerdict, Report


@frozen
class PlanAmounts:
    """In whole currency units. In a total, an amount that any plan lacks is None."""

    obligation: float | None
    rerun: float | None
    assets: float | None
    net_liability: float | None


@frozen
class PlanReviewed:
    file: str
    name: str
    amounts: PlanAmounts
    report: Report


@frozen
class PlanSet:
    """Plans that can be added up: of one entity, date and currency, and all standalone or all consolidated.

    There is no `total` if any submission could not be checked, since it may belong here.
    """

    entity: str | None
    valuation_date: date
    currency: str | None
    accounts: str | None
    plans: tuple[PlanReviewed, ...]
    total: PlanAmounts | None


@frozen
class Accounts:
    """`verdict` and each of `areas` are the worst of any plan. `problems` are of plans not checked."""

    format: int
    version: str
    verdict: Verdict
    areas: Mapping[Area, AreaVerdict]
    sets: tuple[PlanSet, ...]
    problems: tuple[Problem, ...]
