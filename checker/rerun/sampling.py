"""A weighted sample that stands for a large census, where a figure need only be close."""

from collections.abc import Mapping
from dataclasses import astuple, fields, replace
from typing import Any

import numpy as np

from checker.rerun.changes import Changes
from checker.rerun.inputs.members import Rows, usable_census
from checker.rerun.runs import Totals, default_conventions, member_values, run
from checker.submission.case import Case, once_per_case, once_per_census
from checker.submission.census import Census, Labels
from checker.submission.ids import Ids
from valuation import Conventions
from valuation.inputs import Floats

SAMPLE_SIZE = 1_000
MOST_PRICED_IN_FULL, PRICING_SAMPLE_SIZE = 100_000, 20_000


@once_per_census
def _draws(case: Case, *sizes: int) -> dict[int, tuple[Rows, Floats]]:
    """For each size of sample, its rows and their weights.

    They run evenly through the members in order of obligation, favouring the large. Every member has a
    chance, so the same draw serves any other basis, terms or pay.
    """
    obligation = member_values(case, default_conventions(case)).obligation
    # Sizes within 1% of each other count as equal, since numpy sorts short integers in linear time.
    order = (np.log1p(np.maximum(obligation, 0.0)) * 100).astype(np.uint16).argsort(kind="stable")
    size = obligation[order] + (obligation.mean() or 1.0) / 2

    def draw(members: int) -> tuple[Rows, Floats]:
        scale = members / size.sum()
        reached = size * scale  # each member's chance, and then the running total of those
        np.cumsum(np.minimum(reached, 1.0, out=reached), out=reached)
        drawn = reached.searchsorted(np.arange(0.5, reached[-1]))
        drawn = drawn[order[drawn].argsort()]
        return order[drawn], 1 / np.minimum(size[drawn] * scale, 1.0)

    return {members: draw(members) for members in sizes if members < len(size)}


def census_rows(census: Census, rows: Rows) -> Census:
    def taken(column: Any) -> Any:
        if isinstance(column, Labels):
            return replace(column, codes=column.codes[rows])
        if isinstance(column, Ids):
            return column.take(rows)
        if isinstance(column, Mapping):
            return {name: taken(each) for name, each in column.items()}
        return column[rows] if isinstance(column, np.ndarray) else column

    columns = {each.name: taken(getattr(census, each.name)) for each in fields(census)}
    return replace(census, **columns)


def sampled(case: Case) -> Case:
    """A large census as its weighted sample. A small one is the case itself."""
    return _sample(case, SAMPLE_SIZE) or case


@once_per_case
def _sample(case: Case, members: int) -> Case | None:
    if case.census is None or len(case.census) <= members:
        return None
    rows, weights = _draws(case, SAMPLE_SIZE, PRICING_SAMPLE_SIZE)[members]
    census = census_rows(usable_census(case), rows)
    amounts = dict(census.amounts)
    amounts["count"] = weights * amounts.get("count", 1.0)
    if "reported_obligation" in amounts:
        amounts["reported_obligation"] = weights * amounts["reported_obligation"]
    return replace(case, census=replace(census, amounts=amounts))


def is_priced_on_a_sample(case: Case) -> bool:
    return case.census is not None and len(case.census) > MOST_PRICED_IN_FULL


def for_pricing(case: Case) -> Case:
    """A very large census as a sample that is large enough for a price. Any other is the case itself."""
    return (is_priced_on_a_sample(case) and _sample(case, PRICING_SAMPLE_SIZE)) or case


def to_report(case: Case) -> Case:
    """The whole case, for a figure that is printed. One that is only supposed can do with its sample."""
    return for_pricing(case) if case.is_supposed else case


def estimated(case: Case, conventions: Conventions, changes: Changes = ()) -> float:
    """The obligation after any changes. For a very large census, their effect is taken from a sample."""
    few = for_pricing(case)
    if few is case or _alter_members(changes):
        return run(case, conventions, changes).obligation
    if not (before := run(few, conventions).obligation):
        return run(case, conventions, changes).obligation
    return run(to_report(case), conventions).obligation * (run(few, conventions, changes).obligation / before)


def estimated_for(other: Case, case: Case, conventions: Conventions) -> Totals:
    """The totals for a case's members on other terms or assumptions, estimated as `estimated` does."""
    if not is_priced_on_a_sample(case) or not all(astuple(before := run(for_pricing(case), conventions))):
        return run(other, conventions)
    whole, after = astuple(run(case, conventions)), astuple(run(for_pricing(other), conventions))
    return Totals(*(np.multiply(whole, after) / astuple(before)).tolist())


def cost_of(case: Case, conventions: Conventions, changes: Changes) -> float:
    """What some changes add to the obligation."""
    if _alter_members(changes):
        return run(case, conventions, changes).obligation - run(case, conventions).obligation
    return estimated(case, conventions, changes) - estimated(case, conventions)


def _alter_members(changes: Changes) -> bool:
    """Such a change may touch a few members only, whom a sample would miss."""
    return any(each.path.startswith("census.") for each in changes)
