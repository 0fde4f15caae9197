"""Facts about the adopted assumptions."""

from decimal import Decimal
from typing import Any

import numpy as np

from checker.common.quantities import Rate
from checker.common.records import frozen
from checker.engine import Undecided, fact, function
from checker.rerun.experience.exposure import years_ahead
from checker.rerun.inputs.basis import for_group
from checker.rerun.inputs.members import MemberClass, group_key, member_classes
from checker.rerun.inputs.scales import as_bands, as_rates, for_each_sex, modelling
from checker.submission.case import Case
from checker.submission.model.scales import Bands, Decrement, rates_in
from valuation import Table, annuity_price
from valuation.lookup import at_whole_years


def is_banded_by(scale: Decimal | Bands[Any], axis: str) -> bool:
    """Whether a field is given in bands of "age", "service" or "year"."""
    return not isinstance(scale, Decimal) and scale.steps()[0] == axis


def groups_with_own(case: Case, assumption: str) -> list[str]:
    """The groups that have their own value of an assumption, less any that the census shows to be empty."""
    groups, labels = case.submission.assumptions.groups or {}, _group_labels(case)
    named = (name for name, group in groups.items() if getattr(group, assumption) is not None)
    return [name for name in named if labels is None or group_key(name) in labels]


def _group_labels(case: Case) -> set[str] | None:
    return set(map(group_key, case.census.group.names)) if case.census and case.census.group else None


def in_every_group(case: Case, assumption: str) -> list[Any]:
    """An assumption's plan-wide value and each group's own, leaving out any that no member uses."""
    adopted, names = case.submission.assumptions, groups_with_own(case, assumption)
    own = [getattr((adopted.groups or {})[name], assumption) for name in names]
    if own and _group_labels(case) == set(map(group_key, names)):
        return own
    if (plan_wide := getattr(adopted, assumption)) is None:
        raise Undecided(f"assumptions.{assumption}")
    return [plan_wide, *own]


@frozen
class Occurrence:
    group: str
    occurs: bool


@frozen
class GroupRate:
    group: str
    rate: Decimal


def _by_group(case: Case, assumption: str) -> list[tuple[str | None, Any]]:
    """The assumption of each group that has members. None names the members who are in no group."""
    adopted = case.submission.assumptions
    groups = adopted.groups or {}
    names: list[str | None] = [None, *groups]
    if groups and case.census:
        names = list(dict.fromkeys(each.group for each in member_classes(case, tuple(groups), False)))
    return [(name, getattr(for_group(adopted, groups.get(name or "")), assumption)) for name in names]


def _label(case: Case, group: str | None) -> str:
    return group or ("the other members" if case.submission.assumptions.groups else "all members")


def _classes(case: Case, group: str | None, by_sex: bool) -> list[MemberClass]:
    classes = member_classes(case, tuple(case.submission.assumptions.groups or ()), by_sex)
    return [each for each in classes if each.group == group]


def decrement_by_group(case: Case, assumption: str) -> list[Occurrence]:
    """For each group, whether a decrement is above nil at any age and service that its members pass through.

    The census is needed only where the rates are nil in part.
    """
    with modelling():
        return [
            Occurrence(_label(case, name), _occurs(case, decrement, name))
            for name, decrement in _by_group(case, assumption)
        ]


def _every_rate(case: Case, decrement: Decrement) -> list[float]:
    scales = for_each_sex(case, decrement)
    return [rate for each in scales for rate in (each.rates if isinstance(each, Table) else each.values)]


def _occurs(case: Case, decrement: Decrement | None, group: str | None) -> bool:
    if decrement is None:
        return False
    rates = _every_rate(case, decrement)
    if all(rates) or not any(rates):
        return any(rates)
    return _exits_and_years(case, decrement, group, 0)[0] > 0


def _exits_and_years(case: Case, decrement: Decrement, group: str | None, skipping: int) -> list[float]:
    """In all, and then without the first `skipping` years."""
    found = np.zeros(4)
    for each in _classes(case, group, len(for_each_sex(case, decrement)) > 1):
        rates = as_rates(case, decrement, each.sex)
        ahead = years_ahead(case, each.members, rates)
        exits, years = ahead @ at_whole_years(rates), ahead.sum(axis=1)
        found += exits.sum(), years.sum(), exits[skipping:].sum(), years[skipping:].sum()
    return list(map(float, found))


def yearly_exits(case: Case, assumption: str, skipping: Decimal) -> list[GroupRate]:
    """For each group, the share that a decrement takes out in an average year from now to retirement.

    The first `skipping` years are left out, if most of the time lies beyond them. Without members to go
    by, it is the most that it could be.
    """

    def share(decrement: Decrement | None, group: str | None) -> float:
        if decrement is None:
            return 0.0
        try:
            exits, years, later_exits, later_years = _exits_and_years(case, decrement, group, int(skipping))
        except Undecided:
            years = 0.0
        if not years:
            return max(_every_rate(case, decrement))
        return later_exits / later_years if later_years > years / 2 else exits / years

    with modelling():
        return [
            GroupRate(_label(case, name), Rate(f"{share(decrement, name):.3g}"))
            for name, decrement in _by_group(case, assumption)
        ]


def final_rates(case: Case, assumption: str) -> list[Decimal]:
    """The rate on which a decrement ends, wherever it is given by year of the projection."""
    with modelling():
        given = [each for _, each in _by_group(case, assumption) if each is not None]
        scales = [scale for each in given for scale in for_each_sex(case, each)]
    by_year = (each for each in scales if not isinstance(each, Table) and each.by == "year")
    return [Rate(f"{each.values[-1]:.3g}") for each in by_year]


def discount_rate_by_group(case: Case) -> list[GroupRate]:
    """The discount rate of each group that has members. The group "" is the members who are in none."""
    rates = _by_group(case, "discount_rate")
    if any(rate is None for _, rate in rates):
        raise Undecided("assumptions.discount_rate")
    return [GroupRate(name or "", rate) for name, rate in rates]


def salary_rates_reached(case: Case) -> list[Decimal]:
    """Every rate of salary escalation, less those of bands that no member can reach before retiring."""
    scales = in_every_group(case, "salary_escalation")
    every = [rate for scale in scales for rate in rates_in(scale)]
    if len(every) == len(scales):
        return every
    try:
        with modelling():
            given = [
                (name, scale) for name, scale in _by_group(case, "salary_escalation") if scale is not None
            ]
            return [rate for name, scale in given for rate in _reached(case, scale, name)] or every
    except Undecided:
        return [rate for scale in scales for rate in _before_retirement(case, scale)]


def _reached(case: Case, scale: Decimal | Bands[Any], group: str | None) -> list[Decimal]:
    bands = as_bands(scale)
    ahead = sum(years_ahead(case, each.members, bands).sum(axis=0) for each in _classes(case, group, False))
    met = set(at_whole_years(bands)[np.flatnonzero(ahead)].tolist())
    return [rate for rate in rates_in(scale) if float(rate) in met]


def _before_retirement(case: Case, scale: Decimal | Bands[Any]) -> list[Decimal]:
    last_age = case.submission.plan.retirement_age
    if isinstance(scale, Decimal) or last_age is None or not is_banded_by(scale, "age"):
        return rates_in(scale)
    return [rate for at, (age, rate) in enumerate(scale.steps()[1]) if at == 0 or age < last_age]


def annuity_prices(
    case: Case,
    mortality: Decrement,
    age: Decimal,
    discount_rate: Decimal,
    escalation: Decimal,
    indexed_share: Decimal,
) -> list[float]:
    """The price of 1 a year for life, paid monthly in advance: one price, or one for each sex."""
    with modelling():
        return [
            annuity_price(float(age), float(discount_rate), rates, float(escalation), float(indexed_share))
            for rates in for_each_sex(case, mortality)
        ]


WORDS = (
    function(decrement_by_group),
    function(rates_in),
    function(is_banded_by),
    function(groups_with_own),
    function(in_every_group),
    function(annuity_prices),
    function(yearly_exits, private=True),
    function(final_rates, private=True),
    fact(discount_rate_by_group, private=True),
    fact(salary_rates_reached, private=True),
)
