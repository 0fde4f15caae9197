"""A valuation of the census on the adopted basis, without judgement: totals, groups and cash flows."""

from dataclasses import fields

import numpy as np

import valuation
from checker.common.records import frozen
from checker.rerun.member_classes import usable_census
from checker.rerun.model import Model, build_model, member_values
from checker.rerun.scales import modelling
from checker.results.rerun import GroupResult
from checker.submission.case import Case, once_per_case
from valuation import Conventions, Values
from valuation.inputs import Floats

MOST_GROUPS = 1_000


@frozen
class Results:
    """`by_member` and `member_duration` have an entry for each census row."""

    total: GroupResult
    groups: tuple[GroupResult, ...]
    by_member: Values
    member_duration: Floats


@once_per_case
def results(case: Case, conventions: Conventions) -> Results:
    model, group = build_model(case, None), usable_census(case).group
    names: tuple[str, ...]
    if group is None or len(group.names) > MOST_GROUPS:
        names, labels = ("",), np.zeros(model.size, np.intp)
    else:
        names, labels = group.names, group.codes.astype(np.intp)
    values, counts, durations = member_values(case, conventions), np.zeros(model.size), np.zeros(model.size)
    flows = np.zeros((len(names), 0))
    for segment in model.segments:
        with modelling():
            part = valuation.cash_flows(
                segment.members, segment.plan, segment.basis, conventions, labels[segment.rows]
            )
        counts[segment.rows] = 1 if segment.members.count is None else segment.members.count
        durations[segment.rows] = part.member_duration
        some, years = part.payments.shape
        flows = np.pad(flows, ((0, 0), (0, max(years - flows.shape[1], 0))))
        flows[:some, :years] += part.payments
    columns = (counts, values.obligation, values.service_cost, values.obligation * durations)
    sums = np.array([np.bincount(labels, column, len(names)) for column in columns], np.float64)
    groups = [
        _group(name or "(no group)", sums[:, at], flows[at]) for at, name in enumerate(names) if sums[0, at]
    ]
    total = _group("All members", sums.sum(axis=1), flows.sum(axis=0))
    return Results(
        total, tuple(sorted(groups, key=lambda each: each.name)) if any(names) else (), values, durations
    )


def _group(name: str, sums: Floats, flows: Floats) -> GroupResult:
    members, obligation, service_cost, timed = sums.tolist()
    duration = timed / obligation if obligation else 0.0
    return GroupResult(
        name, members, obligation, service_cost, duration, tuple(np.trim_zeros(flows, "b").tolist())
    )


def leave_uses(model: Model, conventions: Conventions) -> dict[str, float]:
    """A leave plan's obligation, split by how the days are used."""
    with modelling():
        parts = [
            valuation.leave_uses(each.members, each.plan, each.basis, conventions) for each in model.segments
        ]
    uses = (each.name for each in fields(valuation.LeaveUses))
    return {use: sum(float(getattr(part, use).sum()) for part in parts) for use in uses}
