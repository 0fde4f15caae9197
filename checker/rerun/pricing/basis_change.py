"""What the changes of assumption since the preceding valuation did to the obligation."""

from collections.abc import Iterable

from checker.engine import Undecided
from checker.rerun.changes import as_before
from checker.rerun.inputs.members import group_key, groups_by_key
from checker.rerun.sampling import estimated
from checker.results.report import AssumptionChanges, ChangeEffect
from checker.submission.assumption_kinds import DEMOGRAPHIC, FINANCIAL
from checker.submission.case import Case, once_per_case
from checker.submission.model.assumptions import Assumptions
from checker.submission.plan_types import foreign_assumptions
from valuation import Conventions


def _unstated(case: Case, before: Assumptions, names: Iterable[str]) -> tuple[str, ...]:
    """Those that count today, and whose earlier value is not given."""
    now, plan = case.submission.assumptions, case.submission.plan
    groups_before, lacking = groups_by_key(before), []
    for name in names:
        if name in foreign_assumptions(plan):
            continue
        was = getattr(before, name)
        if getattr(now, name) is not None and was is None:
            lacking.append(name)
        elif name == "leave" and now.leave:
            lacking += [
                f"leave.{key}" for key, use in now.leave if use is not None and getattr(was, key) is None
            ]
        for label, group in (now.groups or {}).items():
            own_before = getattr(groups_before.get(group_key(label)), name, None)
            if getattr(group, name, None) is not None and own_before is None:
                lacking.append(f"groups.{label}.{name}")
    return tuple(f"previous_assumptions.{name}" for name in lacking)


@once_per_case
def split_changes(case: Case, conventions: Conventions) -> AssumptionChanges:
    """Today's members are valued throughout, so experience has no part in it."""
    now, before = case.submission.assumptions, case.submission.previous_assumptions
    if before is None:
        raise Undecided("previous_assumptions")
    adopted = estimated(case, conventions)

    old_financial, old_demographic, previous = (
        estimated(case, conventions, as_before(now, before, names))
        for names in (FINANCIAL, DEMOGRAPHIC, FINANCIAL + DEMOGRAPHIC)
    )
    return AssumptionChanges(
        previous,
        ChangeEffect(old_demographic - previous, adopted - old_financial, _unstated(case, before, FINANCIAL)),
        ChangeEffect(
            old_financial - previous, adopted - old_demographic, _unstated(case, before, DEMOGRAPHIC)
        ),
    )
