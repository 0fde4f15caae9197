"""The obligation from the preceding valuation to this one, and where its experience loss came from."""

from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any

import numpy as np

from checker.common.records import frozen
from checker.engine import Undecided
from checker.rerun.changes import Change, Revise, apply, as_before, with_sections
from checker.rerun.experience.benefits_due import MostDue, benefits_due, most_due
from checker.rerun.experience.earlier_terms import on_earlier_terms, previous_date
from checker.rerun.experience.matching import (
    ABSENT,
    earlier,
    stayers,
    usable_previous,
    years_since_previous,
)
from checker.rerun.experience.study import paid_in_both
from checker.rerun.experience.workforce import Workforce, annual_rates, pay_growth, years_to_retirement
from checker.rerun.inputs.members import Rows, usable_census
from checker.rerun.runs import member_values, run
from checker.rerun.sampling import census_rows, estimated, estimated_for, for_pricing
from checker.results.experience import Analysis
from checker.submission.assumption_kinds import DEMOGRAPHIC, FINANCIAL
from checker.submission.case import Case, once_per_case
from checker.submission.census import ACTIVE, Census, Floats
from checker.submission.model.plan import paying
from valuation import Conventions

_SAME_YEARS = 0.01  # an age or a service that is this close to the expected one has not changed


@frozen
class Amendment:
    """The rise in today's obligation from the period's changes of terms, and the part that has vested."""

    before: float
    cost: float
    vested: float


@once_per_case
def amendment(case: Case, conventions: Conventions) -> Amendment:
    """Today's members on today's assumptions, under the terms before and after.

    For a very large census, the cost is taken from a sample.
    """
    now, then = for_pricing(case), for_pricing(on_earlier_terms(case))
    after, before = (member_values(each, conventions).obligation for each in (now, then))
    scale = 1.0 if now is case else estimated(case, conventions) / (float(after.sum()) or 1.0)
    rise = (after - before) * scale
    return Amendment(float(before.sum()) * scale, float(rise.sum()), float(rise @ _vested_shares(now)))


def _vested_shares(case: Case) -> np.ndarray:
    """How much of each member's benefit no longer depends on staying in service."""
    census, plan = usable_census(case), case.submission.plan
    service = np.zeros(len(census)) if census.service is None else census.service + 1e-9
    share = np.zeros(len(census))
    for cause, benefit in paying(plan).items():
        if cause in ("death", "disability"):
            continue
        vesting = benefit.vesting or Decimal(0)
        steps = [(vesting, Decimal(1))] if isinstance(vesting, Decimal) else vesting.steps()[1]
        own = np.zeros(len(census))
        for years, part in steps:
            own[service >= float(years)] = float(part)
        if plan.fixed_term_vesting is not None and census.fixed_term is not None:
            own[census.fixed_term & (service >= float(plan.fixed_term_vesting))] = 1.0
        if cause == "retirement":
            own *= years_to_retirement(case, census) <= 0
        elif census.age is not None:
            own *= census.age >= float(benefit.minimum_age or 0)
        share = np.maximum(share, own)
    return np.where(census.status == ACTIVE, share, 1.0)


def _as_before(case: Case) -> Case:
    """Today's members, on the previous terms and assumptions."""
    before = case.submission.previous_assumptions
    if before is None or (before.discount_rate is None and not before.groups):
        raise Undecided("previous_assumptions.discount_rate")
    return apply(
        on_earlier_terms(case), as_before(case.submission.assumptions, before, FINANCIAL + DEMOGRAPHIC)
    )


@once_per_case
def opening_case(case: Case) -> Case:
    """The preceding valuation, as far as the submission tells of it."""
    previous, then = usable_previous(case), _as_before(case)
    for column in sorted({"age", *case.plan_type.needed_columns(then.submission.plan)}):
        values = previous.amounts.get(column, getattr(previous, column, None))
        if values is None or np.isnan(values[previous.status == ACTIVE]).any():
            lacking = column.replace("_", " ")
            raise Undecided(reason=f"{previous.file} does not give every member's {lacking}.")
    dated = with_sections(then, valuation_date=previous_date(case))
    return replace(dated, census=previous, previous_census=None)


def _worth(case: Case, census: Census, rows: Rows, conventions: Conventions) -> float:
    """The obligation for some rows of a census."""
    if not len(rows):
        return 0.0
    return run(replace(case, census=census_rows(census, rows)), conventions).obligation


def _on_expected_pay(case: Case, then: Case) -> Census:
    """Today's census, had the pay of those who stayed risen as was assumed."""
    census, previous = usable_census(then), usable_previous(case)
    if not case.plan_type.uses_salary(then.submission.plan):
        return census
    (now, before), amounts = paid_in_both(case), dict(census.amounts)
    years = float(years_since_previous(case))
    growth = pay_growth(case, Workforce.of(previous, before), then.submission.assumptions, years)
    as_salary = previous.amounts["salary"][before] * growth / amounts["salary"][now]
    for column in amounts.keys() & {"salary", "total_pay", "cost_to_company"}:
        amounts[column] = amounts[column].copy()
        amounts[column][now] *= as_salary
    return replace(census, amounts=amounts)


def _as_expected(case: Case, census: Census) -> dict[str, Any]:
    """The ages and service, had each of those who stayed moved on by just the period."""
    previous, (now, before), expected = usable_previous(case), stayers(case), {}
    for name in ("age", "service"):
        if (given := getattr(census, name)) is not None and (was := getattr(previous, name)) is not None:
            expected[name] = given.copy()
            expected[name][now] = was[before] + float(years_since_previous(case))
    return expected


@once_per_case
def with_previous_dates(case: Case) -> list[Change]:
    """Gives those who stayed the ages and service that the previous census leads to."""
    columns = _as_expected(case, usable_census(case)).items()
    return [Revise(f"census.{name}", partial(_instead, column)) for name, column in columns]


def _instead(column: Floats, _held: Floats) -> Floats:
    return column


def data_changes(case: Case, then: Case, census: Census, conventions: Conventions) -> float:
    """What it cost that some of those who stayed have aged, or served, by other than the period."""
    expected, changed = _as_expected(case, census), np.zeros(len(census), np.bool_)
    for name, column in expected.items():
        changed |= np.abs(column - getattr(census, name)) > _SAME_YEARS
    rows = np.flatnonzero(changed)
    return _worth(then, census, rows, conventions) - _worth(
        then, replace(census, **expected), rows, conventions
    )


def most_due_to_leavers(case: Case, early_years: Decimal) -> MostDue:
    """The most that the previous census and terms could have given those who have gone."""
    return most_due(case, opening_case(case), float(early_years))


def _discount_rate(opening: Case, conventions: Conventions) -> float:
    """Weighted by obligation, where groups have their own."""
    basis, census = opening.submission.assumptions, usable_census(opening)
    if basis.discount_rate is not None and not basis.groups:
        return float(basis.discount_rate)
    rates = annual_rates(opening, Workforce.of(census, np.arange(len(census))), basis, "discount_rate")
    return float(np.average(rates, weights=member_values(opening, conventions).obligation + 1e-12))


@once_per_case
def analysis(
    case: Case, conventions: Conventions, paid: float | None, charged: float | None = None
) -> Analysis:
    """`paid` is what the note pays out in the period. Without it, our estimate of what was due is used.

    `charged` is the note's service cost. Firms work it at the start or the end of the year, on the opening
    or the closing members, so it is followed as far as those go.
    """
    opening, then, years = opening_case(case), _as_before(case), float(years_since_previous(case))
    start, rate = run(opening, conventions), _discount_rate(opening, conventions)
    closing, unchanged = run(case, conventions), estimated_for(then, case, conventions)
    due = benefits_due(case, opening, conventions)
    if (paid := due if paid is None else paid) is None:
        raise Undecided("disclosures.obligation.benefits_paid")
    to_the_end = years * (1 + rate) ** ((years + 1) / 2)
    service_cost = on_opening = start.service_cost_at_start * to_the_end
    if charged is not None:
        costs = [each.service_cost_at_start for each in (start, unchanged, closing)]
        service_cost = min(max(charged, min(costs) * years), max(costs) * to_the_end)
    interest = start.obligation * ((1 + rate) ** years - 1) - paid * ((1 + rate) ** (years / 2) - 1)

    on_expected_pay = _on_expected_pay(case, then)
    as_paid, as_expected = (
        run(for_pricing(each), conventions).obligation
        for each in (then, replace(then, census=on_expected_pay))
    )
    salary = as_paid - as_expected
    joiners = _worth(then, usable_census(then), np.flatnonzero(earlier(case) == ABSENT), conventions)
    joiners -= min(max(service_cost - on_opening, 0.0), joiners)  # a cost on the closing members has theirs
    changed = data_changes(case, then, on_expected_pay, conventions)
    experience = unchanged.obligation - (start.obligation + service_cost + interest - paid)
    amended = amendment(case, conventions)
    return Analysis(
        opening=start.obligation,
        service_cost=service_cost,
        interest=interest,
        benefits_paid=-paid,
        salary=salary,
        leavers=experience - salary - joiners - changed,
        joiners=joiners,
        data_changes=changed,
        amendments=amended.cost,
        assumptions=amended.before - unchanged.obligation,
        closing=closing.obligation,
        benefits_due=due,
        reported_experience=None,
        unexplained=None,
    )
