"""A census as the valuation core takes it, in classes that share a plan and a basis."""

import numpy as np
from numpy.typing import NDArray

from checker.common.records import frozen
from checker.engine import Undecided
from checker.readers.census.values.dates import years_to
from checker.rerun.inputs.terms import days_in_a_month, has_legal_wage, has_two_salaries
from checker.submission.case import Case, once_per_case
from checker.submission.census import Census, Floats
from checker.submission.model.assumptions import Assumptions, GroupAssumptions
from valuation import Members
from valuation.tables import Sex

Rows = NDArray[np.intp]


@frozen
class MemberClass:
    """`rows` are positions in the census. `group` is a key of `assumptions.groups`."""

    rows: Rows
    members: Members
    group: str | None
    sex: Sex | None
    fixed_term: bool
    seasonal: bool


def usable_census(case: Case) -> Census:
    """No rule may use a census with a bad row or an open question. `provisional` values what it can."""
    if case.census is None:
        raise Undecided("census.file")
    if reason := case.census.why_unsettled:
        raise Undecided(reason=reason)
    return case.census


def group_key(name: str) -> str:
    return " ".join(name.casefold().split())


def groups_by_key(assumptions: Assumptions) -> dict[str, GroupAssumptions]:
    return {group_key(name): group for name, group in (assumptions.groups or {}).items()}


@once_per_case
def all_members(case: Case) -> Members:
    census = usable_census(case)
    amounts, nothing = census.amounts, np.zeros(len(census))
    plan, salary, wage = case.submission.plan, amounts.get("salary", nothing), None
    if plan.minimum_wage_share and "total_pay" in amounts:
        deemed = np.fmax(salary, float(plan.minimum_wage_share) * amounts["total_pay"])
        salary, wage = (salary, deemed) if has_two_salaries(plan) else (deemed, None)
    if census.paid_days is not None:
        own, legal = (
            np.nan_to_num((days or np.nan) / census.paid_days, nan=1) for days in days_in_a_month(case)
        )
        wage = (salary if wage is None else wage) * legal if has_legal_wage(case) else None
        salary = salary * own
    return Members(
        age=nothing if census.age is None else census.age,
        service=nothing if census.service is None else census.service,
        salary=salary,
        count=amounts.get("count"),
        retirement_age=amounts.get("retirement_age"),
        status=census.status if census.status.any() else None,
        pension=amounts.get("pension"),
        leave_days=amounts.get("leave_days"),
        cost_to_company=amounts.get("cost_to_company"),
        wage=wage,
        contract_years=contract_years(case),
        balance=amounts.get("balance") if case.plan_type.traits.has_accounts else None,
    )


@once_per_case
def member_classes(case: Case, groups: tuple[str, ...], by_sex: bool) -> list[MemberClass]:
    census, members = usable_census(case), all_members(case)
    group = _group_positions(census, groups)
    female = census.female if by_sex else None
    fixed = is_fixed_term(case) if case.submission.plan.fixed_term_vesting is not None else None
    kinds = ((census.seasonal, 4), (female, 2), (fixed, 1))
    codes = sum((mask * np.int32(worth) for mask, worth in kinds if mask is not None), 8 * group)
    codes[~np.isin(census.status, case.plan_type.valued_statuses, kind="sort")] = -1
    classes = []
    for code in np.flatnonzero(np.bincount(codes + 1)[1:]).tolist():
        rows = np.flatnonzero(codes == code)
        sex: Sex | None = None if female is None else "female" if code & 2 else "male"
        own = members if len(rows) == len(members) else members.take(rows)
        classes.append(
            MemberClass(rows, own, (None, *groups)[code // 8], sex, bool(code & 1), bool(code & 4))
        )
    return classes


def _group_positions(census: Census, groups: tuple[str, ...]) -> NDArray[np.int32]:
    """0 for the plan-wide assumptions, and otherwise the group's position counted from 1."""
    if not groups:
        return np.zeros(len(census), np.int32)
    if census.group is None:
        raise Undecided(reason=f"assumptions.groups is given, but {census.file} has no group column.")
    positions = {group_key(name): position for position, name in enumerate(groups, 1)}
    by_label = np.array([positions.get(group_key(name), 0) for name in census.group.names], np.int32)
    return by_label[census.group.codes]


@once_per_case
def contract_years(case: Case) -> Floats | None:
    """Until the close of each contract's last day. NaN for no date, or for a member marked permanent."""
    census = case.census
    if census is None or census.contract_end is None or case.is_fund or np.isnat(census.contract_end).all():
        return None
    years = -years_to(case.submission.valuation_date, census.contract_end + 1)
    return years if census.fixed_term is None else np.where(census.fixed_term, years, np.nan)


def is_fixed_term(case: Case) -> NDArray[np.bool_] | None:
    """As the census marks them. If it does not, those whose contracts end before retirement age."""
    census, years = case.census, contract_years(case)
    if census is None or census.fixed_term is not None or years is None or census.age is None:
        return census.fixed_term if census else None
    # A personnel system may give the day of retirement as the end of a permanent contract.
    return census.age + years < float(case.submission.plan.retirement_age or np.inf) - 1 / 12
