"""A submission's plan, as the valuation core takes it."""

import math
from decimal import Decimal
from typing import Any, get_args

import valuation
from checker.common.quantities import format_list
from checker.engine import Undecided
from checker.rerun.inputs.scales import as_bands, as_vesting
from checker.submission.case import Case, once_per_case
from checker.submission.model.plan import Benefit, Plan, paying
from checker.submission.model.plan import Cause as Exit
from checker.submission.model.scales import Bands
from checker.submission.plan_types import foreign_terms
from valuation import CannotModel
from valuation.inputs import Cause

Formulas = dict[Cause, tuple[valuation.Benefit, ...]]


@once_per_case
def missing_terms(case: Case) -> list[str]:
    plan = case.submission.plan
    needed: dict[str, object] = {"type": plan.type, "retirement_age": plan.retirement_age}
    benefits = paying(plan)
    needed |= {f"benefits.{cause}.vesting": benefit.vesting for cause, benefit in benefits.items()}
    needed |= case.plan_type.needed_terms(case.submission)
    if plan.greater_of_statute:
        needed["statute"] = plan.statute
        needed |= {"days_per_year": case.statute.plan.accrual} if case.statute else {}
    return [f"plan.{name}" for name, term in needed.items() if term is None]


@once_per_case
def build_plan(case: Case, *, fixed_term: bool = False, seasonal: bool = False) -> valuation.Plan:
    plan = case.submission.plan
    if plan.other_terms:
        raise CannotModel(f"The plan has terms that the re-run cannot model: {plan.other_terms}")
    if plan.statute and case.statute is None:
        raise CannotModel(f"The terms of {plan.statute} at the valuation date are not on record.")
    if case.plan_type.traits.is_fund:
        raise CannotModel("A provident fund is valued by its guarantee, not by projected unit credit.")
    if (missing := missing_terms(case)) or plan.retirement_age is None:
        raise Undecided(*missing)
    if foreign := foreign_terms(plan):
        kind, terms = str(plan.type).replace("_", " "), format_list(foreign)
        raise CannotModel(f"The re-run cannot apply these terms to a {kind} plan: {terms}.")
    law = case.statute.plan if case.statute else None
    formulas = _formulas(plan, fixed_term, _for_a_season(plan, law) if seasonal else None, on_wage=False)
    if case.plan_type.traits.has_accounts:
        formulas = _with_accounts(formulas, float(plan.contribution_rate or 0))
    if plan.greater_of_statute and law:
        for cause, legal in _formulas(
            law, fixed_term, law.seasonal_accrual if seasonal else None, on_wage=has_legal_wage(case)
        ).items():
            formulas[cause] = (*formulas.get(cause, ()), *legal)
    if fixed_term and "withdrawal" not in formulas:  # the plan names such staff, so it means to pay them
        formulas["contract_end"] = formulas.get("retirement", ())
    common = valuation.Plan(
        float(plan.retirement_age), formulas, retirement_service=float(plan.retirement_service or math.inf)
    )
    return case.plan_type.for_valuation(common, case.submission)


def has_two_salaries(plan: Plan) -> bool:
    """Whether the plan's own formula is on the census's salary, and the law's on the law's wage."""
    return bool(plan.minimum_wage_share and plan.greater_of_statute and not plan.follows_statutory_wage)


def has_legal_wage(case: Case) -> bool:
    """Whether the law's formula may be on another amount than the plan's."""
    is_by_day = case.census is not None and case.census.paid_days is not None
    return has_two_salaries(case.submission.plan) or (is_by_day and case.submission.plan.greater_of_statute)


def days_in_a_month(case: Case) -> tuple[float | None, float | None]:
    """What a daily rate is multiplied by for the plan's formula, and for the law's. None for `paid_days`.

    A formula in days, such as 15/26 of a month, must give that many days' pay however many are worked.
    """
    plan, law = case.submission.plan, case.statute
    if case.plan_type.traits.pays_for_days and plan.days_per_year:
        return float(plan.days_per_year) / 12, None
    if not (law and law.days_per_month):
        return None, None
    month, accrual = float(law.days_per_month), plan.accrual
    is_in_months = not isinstance(accrual, Decimal) or (accrual * 4 % 1 == 0 and accrual != law.plan.accrual)
    return None if is_in_months else month, month


def _for_a_season(plan: Plan, law: Plan | None) -> Decimal | None:
    """What the plan says, or else the law, unless the plan's own accrual is lower still."""
    if plan.seasonal_accrual is not None or not (law and law.seasonal_accrual):
        return plan.seasonal_accrual
    return (
        min(law.seasonal_accrual, plan.accrual) if isinstance(plan.accrual, Decimal) else law.seasonal_accrual
    )


def _formulas(plan: Plan, fixed_term: bool, seasonal: Decimal | None, on_wage: bool) -> Formulas:
    def formula(cause: Cause, benefit: Benefit) -> valuation.Benefit:
        vesting = benefit.vesting or Decimal(0)
        if fixed_term and plan.fixed_term_vesting is not None:
            vesting = _sooner(vesting, plan.fixed_term_vesting)
        accrual = plan.accrual if benefit.accrual is None else benefit.accrual
        return valuation.Benefit(
            accrual=as_bands((accrual if seasonal is None or not accrual else seasonal) or Decimal(0)),
            flat_amount=float(plan.flat_amount or 0),
            vesting=as_vesting(vesting),
            minimum_age=float(benefit.minimum_age or 0),
            cap=float(plan.cap) if isinstance(plan.cap, Decimal) else math.inf,
            service_rounding=plan.service_rounding or "exact",
            maximum_service=float(plan.maximum_service or math.inf),
            future_service=benefit.future_service,
            average_months=float(plan.salary_average_months or 0),
            reduction=float(plan.early_retirement_reduction or 0) if cause == "early_retirement" else 0.0,
            on_wage=on_wage,
        )

    return {cause: (formula(cause, benefit),) for cause, benefit in paying(plan).items()}


def _with_accounts(own: Formulas, rate: float) -> Formulas:
    """The plan's exits pay the account, with their vesting. If it lists none, every exit pays all of it."""
    found: Formulas = {}
    for cause, (formula,) in (own or dict.fromkeys(get_args(Exit), (valuation.Benefit(),))).items():
        account = valuation.Benefit(
            vesting=formula.vesting, minimum_age=formula.minimum_age, contribution_rate=rate
        )
        found[cause] = (
            (account, formula) if formula.flat_amount or any(formula.accrual.values) else (account,)
        )
    return found


def _sooner(vesting: Decimal | Bands[Any], years: Decimal) -> Decimal:
    if not isinstance(vesting, Decimal):
        raise CannotModel("Graded vesting cannot be combined with plan.fixed_term_vesting.")
    return min(vesting, years)
