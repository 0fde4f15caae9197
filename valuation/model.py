"""A plan, a basis and conventions taken together, once they are known to be within the core's reach."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from valuation.calculations import Calculation, calculation_of
from valuation.discounting import first_year_rate, log_discount
from valuation.inputs import Basis, Benefit, CannotModel, Cause, Conventions, Floats, Plan
from valuation.lookup import Ints, varies_by
from valuation.prices import Money

# How a pension starts: on retiring, before that, after a wait until retirement age, or for the spouse alone.
Start = Literal["retirement", "early", "deferred", "spouse"]

_PART_OF_STEP_BEFORE_EXIT = {"start": 0.0, "mid": 0.5, "end": 1.0}


@dataclass(frozen=True)
class Model:
    plan: Plan
    basis: Basis
    conventions: Conventions
    last_exit: Cause = "retirement"  # by which those who stay to the end leave
    # Where the members are a copy for each of several bases: those bases, and the rows in a copy.
    bases: tuple[Basis, ...] = ()
    rows_in_a_copy: int = 0

    def __post_init__(self) -> None:
        if reason := self._obstacle():
            raise CannotModel(reason)

    @property
    def does(self) -> Calculation:
        return calculation_of(self.plan)

    @property
    def exit_point(self) -> float:
        return _PART_OF_STEP_BEFORE_EXIT[self.conventions.exit_timing]

    @property
    def early_retirement_age(self) -> float:
        return min((each.minimum_age for each in self.plan.benefits.get("early_retirement", ())), default=0.0)

    @property
    def service_cost_interest(self) -> float:
        """What carries a service cost from the valuation date to the date at which it is stated."""
        return 1 + self.first_year_rate if self.conventions.service_cost_timing == "end" else 1.0

    @property
    def first_year_rate(self) -> float:
        return first_year_rate(self.basis)

    @property
    def formulas(self) -> list[Benefit]:
        return [formula for each in self.plan.benefits.values() for formula in each]

    @property
    def has_accounts(self) -> bool:
        return any(each.is_account for each in self.formulas)

    @property
    def has_one_rate(self) -> bool:
        """Whether money is valued at the discount rate alone: with no curve, account's return or trend."""
        return not (self.basis.discount_curve or self.has_accounts or self.does.gives_cover)

    @property
    def compares_obligations(self) -> bool:
        return self.plan.higher_of == "obligations" and self.has_accounts

    @property
    def spouse_share(self) -> float:
        """What a spouse is expected to have of the member's 1."""
        return self.plan.spouse_share * self.basis.married

    @property
    def annuity_factor(self) -> float | None:
        return self.basis.annuity_factor if self.does.pays_pension else None

    @property
    def money(self) -> Money:
        trend = self.basis.medical_cost_trend if self.does.gives_cover else None
        return Money(self.basis.discount_curve or self.basis.discount_rate, trend)

    def copy_of(self, rows: Ints) -> Ints | None:
        """The position of each row's basis, where there are several."""
        return rows // self.rows_in_a_copy if self.bases else None

    def discount(self, time: Floats, copy: Ints | None = None) -> Floats:
        """`copy` is that of each life, where there are several bases."""
        if copy is not None and len(set(rates := [each.discount_rate for each in self.bases])) > 1:
            return np.exp(time * -np.log1p(rates).take(copy))
        return np.exp(log_discount(self.basis.discount_curve or self.basis.discount_rate, time))

    def start_on(self, cause: str) -> Start | None:
        """None if the benefit is paid at once. Causes that are priced alike share a start."""
        if not self.does.pays_for_life:
            return None
        if cause in ("withdrawal", "contract_end"):
            return "deferred"
        if cause == "death":
            return "spouse"
        return "retirement" if cause == "retirement" or self.annuity_factor is None else "early"

    def _obstacle(self) -> str | None:
        plan, basis, conventions = self.plan, self.basis, self.conventions
        formulas, curve = self.formulas, basis.discount_curve
        if min(basis.discount_rate, *basis.salary_escalation.values, *(curve.rates if curve else ())) <= -1:
            return "The discount rate and the salary escalation must be above -100%."
        if self.does.gives_cover and varies_by(basis.medical_cost_trend) not in (None, "year"):
            return "The medical cost trend can be graded by year only."
        if (self.does.pays_for_life or self.does.pays_in_service) and self.has_accounts:
            return "A member's account can be paid only as a lump sum."
        if "retirement" in basis.decrements:
            return "Retirement comes at the retirement age. Give rates before it as early retirement."
        if any({varies_by(each.accrual), varies_by(each.vesting)} - {None, "service"} for each in formulas):
            return "Accrual and vesting can be graded by service only."
        if self.does.pays_for_life and plan.benefits.get("death") and not plan.spouse_share:
            return (
                "A pension or cover on death in service goes to the spouse, so it needs the spouse's share."
            )
        if self.does.pays_for_days and (plan.leave is None or plan.leave.days_per_year <= 0):
            return "A leave plan needs the number of days that a year's pay is divided by."
        if self.does.pays_awards and not plan.awards:
            return "A plan of service awards needs at least one award."
        if conventions.attribution == "final_years" and (conventions.attribution_years or 0) <= 0:
            return "Attribution to the final years needs the number of those years."
        return None
