"""The adopted assumptions with one of them revised, in every group and band."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import numpy as np

from checker.common.quantities import Amount, Rate
from checker.common.records import frozen
from checker.rerun.basis import for_everyone
from checker.rerun.experience.matching import usable_previous, years_since_previous
from checker.rerun.experience.shape import some_members
from checker.rerun.experience.study import exposed, leavers
from checker.rerun.experience.workforce import Workforce, annual_rates, other_exit_rates
from checker.rerun.model import run
from checker.rerun.variants import sampled, with_sections
from checker.submission.case import Case
from checker.submission.model.assumptions import Assumptions, GroupAssumptions
from checker.submission.model.scales import DecrementBasis
from valuation import Conventions

_PAY_STEP, _FEWER = Decimal("0.01"), 0.1


def _rate(figure: float) -> Rate:
    return Rate(f"{figure:.3f}")


def revised_in_every_group(case: Case, name: str, change: Callable[[Any], Any]) -> Assumptions:
    def within(section: GroupAssumptions) -> Any:
        scale = getattr(section, name, None)
        return section if scale is None else section.model_copy(update={name: change(scale)})

    adopted = case.submission.assumptions
    groups = {label: within(group) for label, group in (adopted.groups or {}).items()}
    revised: Assumptions = within(adopted).model_copy(update={"groups": groups or None})
    return revised


def with_escalation(case: Case, shift: Decimal, lowest: Decimal, highest: Decimal) -> Assumptions:
    """The basis with `shift` added to each rate of salary escalation, which is then kept within limits."""

    def moved(scale: Any) -> Any:
        if isinstance(scale, Decimal):
            return Rate(min(max(scale + shift, lowest), highest))
        bands = {axis: {key: moved(each) for key, each in steps.items()} for axis, steps in scale if steps}
        return scale.model_copy(update=bands)

    return revised_in_every_group(case, "salary_escalation", moved)


def with_rate(case: Case, name: str, rate: Any) -> Assumptions:
    """The basis with one value of an assumption for everyone."""
    return for_everyone(case.submission.assumptions, {name: rate})


def with_withdrawal_seen(case: Case, by_service: bool) -> Assumptions:
    """The basis with withdrawal as it was in the period: the adopted rates scaled, or rates by service."""
    study, years = leavers(case), float(years_since_previous(case))
    people = Workforce.of(usable_previous(case), exposed(case))
    others = other_exit_rates(case, people)

    def seen(actual: int, members: int, other: float) -> float:
        return max(1 - float((1 - actual / max(members, 1)) ** (1 / years)) - other, 0.0)

    if by_service and people.service is not None:
        bands = [each for each in study.bands if each.by == "service"]
        at = np.searchsorted([each.start or 0.0 for each in bands], people.service + 1e-9, side="right") - 1
        rates = {
            f"{each.start:g}": _rate(seen(each.actual, each.members, float(others[at == place].mean())))
            for place, each in enumerate(bands)
        }
        return with_rate(case, "withdrawal", DecrementBasis.model_construct(by_service=rates))
    rate = seen(study.actual, study.members, float(others.mean()))
    assumed = float(annual_rates(case, people, case.submission.assumptions, "withdrawal").mean())
    if not assumed:
        return with_rate(case, "withdrawal", _rate(rate))
    return _with_withdrawal_times(case, rate / assumed)


def _with_withdrawal_times(case: Case, times: float, places: int = 3) -> Assumptions:
    def scaled(scale: Any) -> Any:
        if isinstance(scale, Decimal):
            return Rate(f"{min(float(scale) * times, 1.0):.{places}f}")
        table = DecrementBasis.model_construct(table=scale) if isinstance(scale, str) else scale
        multiplier = float(1 if table.multiplier is None else table.multiplier) * times
        return table.model_copy(update={"multiplier": Decimal(f"{multiplier:.{places - 1}f}")})

    return revised_in_every_group(case, "withdrawal", scaled)


@frozen
class Leverage:
    """The obligation's rise, as a share of itself, for each unit added to salary escalation, and for each
    share by which withdrawal falls."""

    pay: float
    withdrawal: float


def leverage(case: Case, conventions: Conventions) -> Leverage:
    """How much the two assumptions matter. A large census is sampled."""
    few = sampled(case)
    adopted = run(few, conventions, None).obligation or 1.0
    bases = (
        with_escalation(few, _PAY_STEP, Decimal(-1), Decimal(1)),
        _with_withdrawal_times(few, 1 - _FEWER, 6),
    )
    pay, withdrawal = (float(effect_of_basis(few, conventions, basis)) / adopted for basis in bases)
    return Leverage(pay / float(_PAY_STEP), withdrawal / _FEWER)


def effect_of_basis(case: Case, conventions: Conventions, basis: Assumptions) -> Amount:
    """The rise in the obligation when this basis replaces the adopted one."""
    revised = run(with_sections(case, assumptions=basis), conventions, None).obligation
    return Amount.of(round(revised - run(case, conventions, None).obligation))


def effect_of_retiring_at(case: Case, conventions: Conventions, age: Decimal) -> Amount:
    """The rise in the obligation when this is the plan's retirement age."""
    sooner = with_sections(case, plan=case.submission.plan.model_copy(update={"retirement_age": age}))
    return Amount.of(
        round(run(sooner, conventions, None).obligation - run(case, conventions, None).obligation)
    )


def one_for_all(case: Case, basis: Assumptions, name: str) -> Any:
    """An assumption as one value for every group: the plan's own, or else the members' mean rate."""
    if all(getattr(group, name, None) is None for group in (basis.groups or {}).values()):
        return getattr(basis, name)
    people = some_members(case)
    weights = people.count * (1 if people.service is None else people.service) + 1e-12
    return _rate(float(np.average(annual_rates(case, people, basis, name), weights=weights)))
