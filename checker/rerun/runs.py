"""The whole census on one basis, ready to be valued under any conventions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import fields, replace
from functools import cache, cached_property, partial, reduce
from itertools import repeat
from operator import add
from typing import Self

import numpy as np

from checker.common import progress
from checker.common.records import frozen
from checker.engine import Undecided
from checker.rerun.changes import Changes, apply
from checker.rerun.inputs.basis import build_basis, for_group, missing_assumptions
from checker.rerun.inputs.identity import identity
from checker.rerun.inputs.members import Rows, member_classes, usable_census
from checker.rerun.inputs.scales import modelling
from checker.rerun.inputs.terms import build_plan, missing_terms
from checker.submission.case import Case, once_per_case, once_per_census
from checker.submission.model.assumptions import Assumptions
from valuation import Basis, Conventions, Members, Plan, Values, value
from valuation.discounting import first_year_rate
from valuation.lookup import rounded
from valuation.side_by_side import values_on_each
from valuation.tables import SexNeeded


@frozen
class Totals:
    """`service_cost_at_start` is the service cost without a year's interest, whatever the conventions."""

    obligation: float
    service_cost: float
    service_cost_at_start: float = 0.0

    def __add__(self, other: "Totals") -> "Totals":
        return Totals(
            self.obligation + other.obligation,
            self.service_cost + other.service_cost,
            self.service_cost_at_start + other.service_cost_at_start,
        )


Known = dict[Conventions, Totals]
_NOTHING = Totals(0.0, 0.0)


@frozen
class Segment:
    """Members who share a plan and a basis. `rows` are their positions in the census."""

    rows: Rows
    members: Members
    plan: Plan
    basis: Basis


@frozen
class CensusModel:
    """A census of `size` rows, ready to value. A row in no segment has left, and is valued at nil.

    `known` holds the totals of every segment that was valued for this census, under whatever changes.
    """

    segments: tuple[Segment, ...]
    size: int
    known: dict[object, Known]

    def values(self, conventions: Conventions) -> Values:
        return self.in_census_order(self.parts(conventions))

    def parts(self, conventions: Conventions) -> list[Values]:
        parts = [_value(segment, conventions) for segment in self.segments]
        for (segment, known), part in zip(self.with_known, parts, strict=True):
            known.setdefault(conventions, _added_up(part, segment, conventions))
        return parts

    def in_census_order(self, parts: Sequence[Values]) -> Values:
        if len(parts) == 1 and len(self.segments[0].rows) == self.size:
            return parts[0]
        whole = Values(np.zeros(self.size), np.zeros(self.size))
        for segment, part in zip(self.segments, parts, strict=True):
            whole.obligation[segment.rows] = part.obligation
            whole.service_cost[segment.rows] = part.service_cost
        return whole

    def totals(self, conventions: Conventions) -> Totals:
        return self.totals_under([conventions])[0]

    def totals_under(self, sets: Sequence[Conventions]) -> list[Totals]:
        """The totals under each set of conventions."""
        if not all(map(self.knows, sets)):
            value_together([self], sets)
        return [reduce(add, [known[each] for _, known in self.with_known] or [_NOTHING]) for each in sets]

    def knows(self, conventions: Conventions) -> bool:
        return all(conventions in known for _, known in self.with_known)

    @cached_property
    def with_known(self) -> list[tuple[Segment, Known]]:
        """Many a change leaves a segment as it was, or makes it what another change made it."""
        return [(s, self.known.setdefault(identity(s.members, s.plan, s.basis), {})) for s in self.segments]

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


def _added_up(values: Values, segment: Segment, conventions: Conventions) -> Totals:
    cost, years = float(values.service_cost.sum()), conventions.service_cost_timing == "end"
    return Totals(float(values.obligation.sum()), cost, cost / (1 + first_year_rate(segment.basis)) ** years)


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


def build_model(case: Case, changes: Changes = ()) -> CensusModel:
    """The census on the adopted basis, with any changes made."""
    if not changes:
        return _adopted_model(case)
    changed = apply(case, changes)
    # Sorting a large census into classes is slow, and a change of assumptions leaves them as they were.
    # The use of leave is the exception, since the core holds it with the plan's terms.
    paths = [each.path for each in changes]
    same_members = all(p.startswith("assumptions.") and not p.startswith("assumptions.leave") for p in paths)
    return _model(case if same_members else changed, changed.submission.assumptions)


@once_per_case
def _adopted_model(case: Case) -> CensusModel:
    return _model(case, case.submission.assumptions)


def _model(case: Case, assumptions: Assumptions) -> CensusModel:
    if case.census is None or missing_terms(case):  # so that one finding names everything that is missing
        lacking = [] if assumptions.groups else missing_assumptions(case, assumptions)
        raise Undecided(*(["census.file"] if case.census is None else []), *missing_terms(case), *lacking)
    with modelling():
        try:
            segments = _segments(case, assumptions, by_sex=False)
        except SexNeeded:
            segments = _segments(case, assumptions, by_sex=True)
    return CensusModel(segments, len(usable_census(case)), _known_totals(case))


@once_per_census
def _known_totals(_case: Case) -> dict[object, Known]:
    return {}


def _segments(case: Case, assumptions: Assumptions, by_sex: bool) -> tuple[Segment, ...]:
    groups = assumptions.groups or {}
    return tuple(
        Segment(
            each.rows,
            each.members,
            build_plan(case, fixed_term=each.fixed_term, seasonal=each.seasonal),
            build_basis(case, for_group(assumptions, groups.get(each.group or "")), each.sex),
        )
        for each in member_classes(case, tuple(groups), by_sex)
    )


def run(case: Case, conventions: Conventions, changes: Changes = ()) -> Totals:
    """Values the census on the adopted basis, with any changes made."""
    return _run(case, conventions, tuple(changes))


@once_per_case
def _run(case: Case, conventions: Conventions, changes: Changes) -> Totals:
    model = build_model(case, changes)
    if not (changes or model.knows(conventions)) and conventions == default_conventions(case):
        _adopted_parts(case, conventions)
    return model.totals(conventions)


@once_per_case
def _adopted_parts(case: Case, conventions: Conventions) -> list[Values]:
    """Kept, since sampling and comparing members would each value a large census again."""
    return build_model(case).parts(conventions)


def member_values(case: Case, conventions: Conventions) -> Values:
    return build_model(case).in_census_order(_adopted_parts(case, conventions))


def value_together(models: Sequence[CensusModel], sets: Sequence[Conventions]) -> None:
    """Works out each model's totals under each set of conventions, unless they are known, in few runs."""
    alike: dict[tuple[int, int, tuple[Conventions, ...]], dict[int, tuple[Segment, Known]]] = {}
    for segment, known in (each for model in models for each in model.with_known):
        if new := tuple(dict.fromkeys(each for each in sets if each not in known)):
            alike.setdefault((id(segment.members), id(segment.plan), new), {})[id(known)] = segment, known
    for (*_, new), group in alike.items():
        segments, knowns = zip(*group.values(), strict=True)
        for at, conventions, values in _values_under(segments, new):
            knowns[at][conventions] = _added_up(values, segments[at], conventions)


def _values_under(
    segments: Sequence[Segment], sets: Sequence[Conventions]
) -> Iterator[tuple[int, Conventions, Values]]:
    """Values segments that differ only in their bases, giving each one's position.

    Counting age or service another way only rounds the members' data, so copies rounded each way are valued
    together.
    """
    if len(segments) == len(sets) == 1:
        yield 0, sets[0], _value(segments[0], sets[0])
        return
    members, plan, bases = segments[0].members, segments[0].plan, [each.basis for each in segments]
    alike: dict[Conventions, list[Conventions]] = {}
    for each in sets:
        alike.setdefault(replace(each, age="exact", service="exact"), []).append(each)
    stacked = cache(partial(_stacked, members))
    for shared, own in alike.items():
        with modelling():
            found = list(values_on_each(stacked(*((c.age, c.service) for c in own)), plan, bases, shared))
        for at, values in found:
            yield from zip(repeat(at), own, _unstacked(values, len(own)))


def _stacked(members: Members, *roundings: tuple[str, str]) -> Members:
    return replace(
        members.take(np.tile(np.arange(len(members)), len(roundings))),
        age=np.concatenate([rounded(members.age, age) for age, _ in roundings]),
        service=np.concatenate([rounded(members.service, service) for _, service in roundings]),
    )


def _unstacked(values: Values, copies: int) -> list[Values]:
    columns = (values.obligation.reshape(copies, -1), values.service_cost.reshape(copies, -1))
    return [Values(*each) for each in zip(*columns, strict=True)]
