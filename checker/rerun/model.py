"""The whole census on one basis, ready to be valued under any conventions."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import Self

import numpy as np

from checker.common import progress
from checker.common.records import frozen
from checker.engine import Undecided
from checker.rerun.basis import build_basis, for_everyone, for_group, missing_assumptions
from checker.rerun.member_classes import Rows, member_classes, usable_census
from checker.rerun.scales import modelling
from checker.rerun.terms import build_plan, missing_terms
from checker.submission.case import Case, once_per_case
from checker.submission.model.assumptions import Assumptions
from valuation import Basis, Conventions, Members, Plan, Values, value
from valuation.discounting import first_year_rate
from valuation.tables import SexNeeded

Changes = Mapping[str, object]


@frozen
class Totals:
    """`service_cost_at_start` is the service cost without a year's interest, whatever the conventions."""

    obligation: float
    service_cost: float
    service_cost_at_start: float = 0.0


@frozen
class Segment:
    """Members who share a plan and a basis. `rows` are their positions in the census."""

    rows: Rows
    members: Members
    plan: Plan
    basis: Basis


@frozen
class Model:
    """`size` is the number of census rows. A row in no segment has left, and is valued at nil."""

    segments: tuple[Segment, ...]
    size: int

    def values(self, conventions: Conventions) -> Values:
        return self.in_census_order(self.parts(conventions))

    def parts(self, conventions: Conventions) -> list[Values]:
        return [_value(segment, conventions) for segment in self.segments]

    def in_census_order(self, parts: Sequence[Values]) -> Values:
        whole = Values(np.zeros(self.size), np.zeros(self.size))
        for segment, part in zip(self.segments, parts, strict=True):
            whole.obligation[segment.rows] = part.obligation
            whole.service_cost[segment.rows] = part.service_cost
        return whole

    def totals(self, conventions: Conventions) -> Totals:
        return self.added_up(self.parts(conventions), conventions)

    def added_up(self, parts: Sequence[Values], conventions: Conventions) -> Totals:
        """`parts` has an entry for each segment."""
        costs = [float(part.service_cost.sum()) for part in parts]
        years = conventions.service_cost_timing == "end"
        interest = [(1 + first_year_rate(segment.basis)) ** years for segment in self.segments]
        at_start = sum(cost / factor for cost, factor in zip(costs, interest, strict=True))
        return Totals(sum(float(part.obligation.sum()) for part in parts), sum(costs), at_start)

    @property
    def has_cap(self) -> bool:
        """Of the amount, or of the service that counts."""
        paid = (formulas for segment in self.segments for formulas in segment.plan.benefits.values())
        return any(min(each.cap, each.maximum_service) < math.inf for formulas in paid for each in formulas)

    def weighted(self, weights: np.ndarray) -> Self:
        """Only the census rows with a weight, each counted that many times."""
        segments = []
        for segment in self.segments:
            kept = np.flatnonzero(weights[segment.rows])
            members, rows = segment.members.take(kept), segment.rows[kept]
            count = weights[rows] * (1 if members.count is None else members.count)
            segments.append(replace(segment, rows=rows, members=replace(members, count=count)))
        return replace(self, segments=tuple(segments))


def _value(segment: Segment, conventions: Conventions) -> Values:
    with modelling(), progress.task("Valuing members", len(segment.members), large=True) as advance:
        return value(segment.members, segment.plan, segment.basis, conventions, progress=advance)


def stated_conventions(case: Case) -> dict[str, object]:
    names = {each.name for each in fields(Conventions)}
    return {name: word for name, word in case.submission.conventions if name in names and word is not None}


def default_conventions(case: Case) -> Conventions:
    """The conventions that the submission states, and the defaults for the rest."""
    stated = stated_conventions(case)
    if years := case.submission.conventions.attribution_years:
        stated = {"attribution": "final_years"} | stated | {"attribution_years": float(years)}
    elif stated.get("attribution") == "final_years":
        raise Undecided("conventions.attribution_years")
    return Conventions(**stated)  # type: ignore[arg-type]


@once_per_case
def build_model(case: Case, changes: Changes | None = None) -> Model:
    """The adopted basis, with any changes made for every group."""
    assumptions = for_everyone(case.submission.assumptions, changes or {})
    if case.census is None or missing_terms(case):  # so that one finding names everything that is missing
        lacking = [] if assumptions.groups else missing_assumptions(case, assumptions)
        raise Undecided(*(["census.file"] if case.census is None else []), *missing_terms(case), *lacking)
    with modelling():
        try:
            segments = _segments(case, assumptions, by_sex=False)
        except SexNeeded:
            segments = _segments(case, assumptions, by_sex=True)
    return Model(segments, len(usable_census(case)))


def _segments(case: Case, assumptions: Assumptions, by_sex: bool) -> tuple[Segment, ...]:
    groups = assumptions.groups or {}
    return tuple(
        Segment(
            each.rows,
            each.members,
            build_plan(case, fixed_term=each.fixed_term),
            build_basis(case, for_group(assumptions, groups.get(each.group or "")), each.sex),
        )
        for each in member_classes(case, tuple(groups), by_sex)
    )


@once_per_case
def run(case: Case, conventions: Conventions, changes: Changes | None, /) -> Totals:
    model = build_model(case, changes)
    if changes is None and conventions == default_conventions(case):
        return model.added_up(_adopted_parts(case, conventions), conventions)
    return model.totals(conventions)


@once_per_case
def _adopted_parts(case: Case, conventions: Conventions) -> list[Values]:
    """Kept, since sampling and comparing members would each value a large census again."""
    return build_model(case, None).parts(conventions)


def member_values(case: Case, conventions: Conventions) -> Values:
    return build_model(case, None).in_census_order(_adopted_parts(case, conventions))
