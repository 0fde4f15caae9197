"""Members as the projection sees them: rounded by the conventions, with their time to retirement."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from valuation.inputs import Benefit, CannotModel, Floats, Members, Plan, Status
from valuation.lookup import OLDEST_AGE, TOLERANCE, Ints, Numbers, rounded
from valuation.model import Model

Rows = Ints | slice


@dataclass(slots=True)
class Lives:
    """Active members."""

    rows: Ints  # where each stands among the members given
    age: Floats
    service: Floats
    salary: Floats
    term: Floats
    last_step: Ints  # someone who retires at once has one step, of no length
    # Each of these is held only where it is needed, since every column adds to the time that a run takes.
    to_retirement: Floats | None = None  # where a contract can end sooner
    wage: Floats | None = None
    balance: Floats | None = None
    copy: Ints | None = None  # the position of each life's basis, where the model has several

    def take(self, which: Rows) -> "Lives":
        def taken(each: Any) -> Any:
            return None if each is None else each[which] if isinstance(which, slice) else each.take(which)

        return Lives(*(taken(getattr(self, name)) for name in self.__slots__))

    @property
    def years_to_retirement(self) -> Floats:
        return self.term if self.to_retirement is None else self.to_retirement

    def pay_for(self, formula: Benefit) -> Floats:
        return self.wage if formula.on_wage and self.wage is not None else self.salary


def rows_with(status: Status, members: Members) -> Ints:
    if members.status is None:
        return np.arange(len(members) if status == Status.ACTIVE else 0)
    return np.flatnonzero(members.status == status)


def column(values: Floats | None, rows: Rows, name: str, below: float = math.inf) -> Floats:
    """Those rows of a column that the valuation cannot do without."""
    if values is None:
        raise CannotModel(f"The census does not give each member's {name}.")
    found = np.asarray(values[rows], dtype=np.float64)
    if len(found) and not (found.min() >= 0 and found.max() < below):
        raise CannotModel(f"A member's {name} is missing or impossible.")
    return found


def counts(members: Members) -> Floats:
    return np.ones(len(members)) if members.count is None else column(members.count, slice(None), "count")


def retirement_ages(members: Members, plan: Plan, rows: Rows) -> Numbers:
    ages: Numbers = plan.retirement_age
    oldest = plan.retirement_age
    if members.retirement_age is not None:
        own = members.retirement_age[rows]
        ages = np.where(np.isnan(own), plan.retirement_age, own)
        oldest = ages.max(initial=0.0)
    if not oldest <= OLDEST_AGE:
        raise CannotModel(f"A retirement age is missing or above {OLDEST_AGE}.")
    return ages


def active_lives(members: Members, model: Model) -> Lives:
    plan, conventions = model.plan, model.conventions
    rows = rows_with(Status.ACTIVE, members)
    which = slice(None) if len(rows) == len(members) else rows
    age = rounded(column(members.age, which, "age", OLDEST_AGE), conventions.age)
    service = rounded(column(members.service, which, "service", OLDEST_AGE), conventions.service)
    term = retirement_ages(members, plan, which) - age
    if plan.retirement_service < math.inf:
        term = np.minimum(term, plan.retirement_service - service)
    term[term <= TOLERANCE] = 0.0
    to_retirement = None
    if members.contract_years is not None:
        to_retirement, left = term, members.contract_years[which]
        term = np.where(left < term - TOLERANCE, np.where(left > TOLERANCE, left, 0.0), term)
    last_step = (term - TOLERANCE).astype(np.intp)
    salary = np.zeros(len(rows)) if model.does.gives_cover else column(members.salary, which, "salary")
    wage = None if members.wage is None else column(members.wage, which, "wage")
    balance = column(members.balance, which, "balance") if model.has_accounts else None
    return Lives(
        rows, age, service, salary, term, last_step, to_retirement, wage, balance, model.copy_of(rows)
    )
