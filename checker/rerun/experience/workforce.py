"""Members in service, and the rates that a basis gives each of them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, Self

import numpy as np

from checker.common.records import frozen
from checker.engine import Undecided
from checker.rerun.inputs.basis import for_group
from checker.rerun.inputs.members import Rows, group_key, groups_by_key
from checker.rerun.inputs.scales import as_bands, for_each_sex, modelling
from checker.submission.assumption_kinds import DECREMENTS, EXITS
from checker.submission.case import Case, once_per_case
from checker.submission.census import Census, Floats, Labels
from checker.submission.model.assumptions import Assumptions
from checker.submission.model.plan import paying
from valuation import Bands, Table
from valuation.lookup import at_whole_years, varies_by, whole_years

_OTHER_EXITS = [name for name in EXITS.values() if name != "withdrawal"]
_rates_by_sex = once_per_case(for_each_sex)  # finding a table by name is slow


@frozen
class Workforce:
    """`service` is None if the census does not give it."""

    age: Floats
    service: Floats | None
    count: Floats
    group: Labels | None = None
    female: Any = None

    @classmethod
    def of(cls, census: Census, rows: Rows) -> Self:
        if census.age is None or np.isnan(age := census.age[rows]).any():
            raise Undecided(reason=f"{census.file} does not give every member's age.")
        service = None if census.service is None else census.service[rows]
        return cls(
            age,
            None if service is None or np.isnan(service).any() else service,
            census.amounts["count"][rows] if "count" in census.amounts else np.broadcast_to(1.0, len(rows)),
            census.group and replace(census.group, codes=census.group.codes[rows]),
            None if census.female is None else census.female[rows],
        )

    def later(self, years: float | Floats) -> Self:
        if isinstance(years, int) and not years:
            return self
        return replace(
            self, age=self.age + years, service=None if self.service is None else self.service + years
        )


def _by_group(people: Workforce, basis: Assumptions, name: str) -> Iterator[tuple[Any, Any]]:
    """The plan-wide value for everyone, and then each group's own with the mask of its members."""
    yield getattr(basis, name), True
    for key, group in groups_by_key(basis).items():
        if getattr(group, name) is None:
            continue
        if people.group is None:
            raise Undecided(reason="The assumptions differ by group, and a census has no group column.")
        is_member = np.array([group_key(label) == key for label in people.group.names])
        yield getattr(for_group(basis, group), name), is_member[people.group.codes]


def _read(rates: Bands | Table, people: Workforce, year: int) -> Floats:
    by, values = varies_by(rates), at_whole_years(rates)
    if by in (None, "year"):
        return np.broadcast_to(values.take(year, mode="clip"), len(people.age))
    if (clock := people.age if by == "age" else people.service) is None:
        raise Undecided(reason="The rates go by service, and a census does not give it.")
    return values.take(whole_years(clock), mode="clip")


def annual_rates(case: Case, people: Workforce, basis: Assumptions, name: str, year: int = 1) -> Floats:
    """Nil where the assumption is not made. Without each member's sex, the mean of the two sexes."""
    found: Floats = np.broadcast_to(0.0, len(people.age))
    for scale, applies in _by_group(people, basis, name):
        if scale is None:
            continue
        with modelling():
            scales = _rates_by_sex(case, scale) if name in DECREMENTS else [as_bands(scale)]
        own, *women = (_read(each, people, year) for each in scales)
        if women:
            own = (own + women[0]) / 2 if people.female is None else np.where(people.female, women[0], own)
        found = own if applies is True else np.where(applies, own, found)
    early = paying(case.submission.plan).get("early_retirement")
    if name == "early_retirement" and early and early.minimum_age:
        return np.where(people.age < float(early.minimum_age), 0.0, found)
    return found


def other_exit_rates(case: Case, people: Workforce, year: int = 1) -> Floats:
    """Death, disablement and early retirement. A table that is not bundled is left out, as it is small."""
    total = np.zeros(len(people.age))
    for name in _OTHER_EXITS:
        with suppress(Undecided):
            total += annual_rates(case, people, case.submission.assumptions, name, year)
    return total


def _spans(years: float) -> list[tuple[int, float]]:
    """Each whole or part year of a period: the years before it, and its length."""
    return [(done, min(years - done, 1.0)) for done in range(int(np.ceil(years - 1e-9)))]


def staying(case: Case, people: Workforce, years: float, from_year: int = 1) -> Floats:
    """Each member's chance of still being in service so many years on, retirement apart."""
    chance = np.ones(len(people.age))
    for done, length in _spans(years):
        then, year = people.later(done), from_year + done
        leaving = annual_rates(case, then, case.submission.assumptions, "withdrawal", year)
        chance *= (1 - np.minimum(leaving + other_exit_rates(case, then, year), 1.0)) ** length
    return chance


def pay_growth(case: Case, people: Workforce, basis: Assumptions, years: float) -> Floats:
    """Each member's pay so many years on, over pay now."""
    growth = np.ones(len(people.age))
    for done, length in _spans(years):
        yearly = 1 + annual_rates(case, people.later(done), basis, "salary_escalation", done + 1)
        growth *= yearly if length == 1 else yearly**length
    return growth


def years_to_retirement(case: Case, census: Census) -> Floats:
    plan = case.submission.plan
    if plan.retirement_age is None:
        raise Undecided("plan.retirement_age")
    if census.age is None:
        raise Undecided(reason=f"{census.file} does not give every member's age.")
    own = census.amounts.get("retirement_age", np.full(len(census), np.nan))
    term: Floats = np.where(np.isnan(own), float(plan.retirement_age), own) - census.age
    if plan.retirement_service and census.service is not None:
        return np.fmin(term, float(plan.retirement_service) - census.service)
    return term
