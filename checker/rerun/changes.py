"""The one way to say "the same case, but changed".

A change names a field by its path in the submission, or a column as `census.salary`. `apply` alone knows
that a field may be in bands, differ by group, stand beside a curve or be topped up by a statute.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np

from checker.common.quantities import Rate
from checker.common.records import frozen
from checker.documents import Section
from checker.documents.shapes import alternatives, field_shapes
from checker.rerun.inputs.members import group_key, usable_census
from checker.submission.assumption_kinds import DECREMENTS
from checker.submission.case import Case
from checker.submission.census import ACTIVE
from checker.submission.model.assumptions import Assumptions, GroupAssumptions
from checker.submission.model.scales import Bands, DecrementBasis, ShiftedDecrement
from valuation.lookup import TOLERANCE

EVERY = "*"  # in a path, each exit on which the plan pays
OTHERS = ""  # as a group, the members who have no value of their own
_LOWEST_RATE = Decimal("-0.5")  # as for a rate in the submission


@frozen
class SetTo:
    """A new value for a field, or None for none. It is for everyone, unless it names one `group`."""

    path: str
    value: Any
    group: str | None = None


@frozen
class ShiftBy:
    """`size` added to every rate of a field, which is then kept between `lowest` and `highest`."""

    path: str
    size: Decimal
    lowest: Decimal = _LOWEST_RATE
    highest: Decimal = Decimal("Infinity")


@frozen
class ScaleBy:
    """Every rate or amount of a field, multiplied."""

    path: str
    factor: Decimal


@frozen
class Revise:
    """Each value that is stated for a field, put through a function."""

    path: str
    revised: Callable[[Any], Any]


@frozen
class LeaveOut:
    """The members in service who are short of some service, or have reached some age, or are in a group."""

    service_below: float = 0.0
    age_from: float = math.inf
    group: str | None = None
    path = "census.count"


Change = SetTo | ShiftBy | ScaleBy | Revise | LeaveOut
Changes = tuple[Change, ...]


def apply(case: Case, changes: Iterable[Change]) -> Case:
    """The case with each change made in turn."""
    for change in changes:
        section, *steps = change.path.split(".")
        if section == "census":
            case = _with_column(case, steps[0], change)
        elif section in ("assumptions", "previous_assumptions") and steps:
            basis = getattr(case.submission, section) or Assumptions()
            case = with_sections(case, **{section: _changed_basis(basis, steps, change)})
        else:
            case = replace(case, submission=_changed(case.submission, [section, *steps], change))
            if change.path.startswith("plan.benefits.") and case.statute:  # or the law would hide the change
                law = replace(case.statute, plan=_changed(case.statute.plan, steps, change))
                case = replace(case, statute=law)
    return case


def with_sections(case: Case, **sections: object) -> Case:
    """The case with whole sections of its submission replaced."""
    return replace(case, submission=case.submission.model_copy(update=sections))


def to_basis(basis: Mapping[str, Any] | None) -> Changes:
    """The changes that a rule's basis stands for. An assumption of None is left as adopted.

    `groups` lists exceptions, each with its `group` and its own assumptions.
    """
    changes = []
    for each in (basis or {}, *((basis or {}).get("groups") or ())):
        for name, value in each.items():
            if name not in ("group", "groups") and value is not None:
                if name not in Assumptions.model_fields:
                    raise ValueError(f"there is no assumption named {name}")
                changes.append(SetTo(f"assumptions.{name}", value, each.get("group")))
    return tuple(changes)


def as_changes(given: object) -> Changes:
    """The changes that a rule states: new values by path, a change from a function, or a list of either."""
    if isinstance(given, list):
        return tuple(change for each in given for change in as_changes(each))
    if isinstance(given, Change):
        return (given,)
    if not isinstance(given, dict):
        raise ValueError("it does not give new values by path")
    return tuple(SetTo(path, value) for path, value in given.items())


def as_before(now: Assumptions, before: Assumptions, names: Sequence[str]) -> Changes:
    """The changes that put the named assumptions back as they were. One that was not stated stays."""
    changes = []
    for name in names:
        path, was = f"assumptions.{name}", getattr(before, name)
        own = [(label, getattr(group, name, None)) for label, group in (before.groups or {}).items()]
        if was == getattr(now, name) and not (
            now.groups or own or now.discount_curve or before.discount_curve
        ):
            continue  # which spares a run
        if name == "leave":
            changes += [SetTo(f"{path}.{key}", use) for key, use in was or () if use is not None]
        elif was is not None:
            changes.append(SetTo(path, was))
        changes += [SetTo(path, value, label) for label, value in own if value is not None]
    # A new rate or table clears the curve or the price beside it, so those are put in last.
    if "discount_rate" in names and before.discount_rate is not None and before.discount_curve:
        changes.append(SetTo("assumptions.discount_curve", before.discount_curve))
    if changes and (price := ("annuity_factor" in names and before.annuity_factor) or now.annuity_factor):
        changes.append(SetTo("assumptions.annuity_factor", price))
    return tuple(changes)


def sensitivity(assumption: str, size: Decimal, *, relative: bool = False) -> Changes:
    """The changes behind a disclosed sensitivity. Mortality moves both in service and after it."""
    names = [assumption, *(["annuitant_mortality"] if assumption == "mortality" else [])]
    paths = (f"assumptions.{name}" for name in names)
    return tuple(ScaleBy(path, 1 + size) if relative else ShiftBy(path, size) for path in paths)


def _changed_basis(basis: Assumptions, steps: Sequence[str], change: Change) -> Assumptions:
    name, groups = steps[0], dict(basis.groups or {})
    if isinstance(change, SetTo) and change.group:
        label = next((each for each in groups if group_key(each) == group_key(change.group)), change.group)
        groups[label] = _changed(groups.get(label, GroupAssumptions()), steps, change)
        return basis.model_copy(update={"groups": groups})
    if name in GroupAssumptions.model_fields and not (isinstance(change, SetTo) and change.group == OTHERS):
        own = replace(change, value=None) if isinstance(change, SetTo) else change
        for label, group in groups.items():
            groups[label] = group if getattr(group, name) is None else _changed(group, steps, own)
    beside: dict[str, object] = {"groups": groups or None}
    if name == "discount_rate":  # a curve that stayed as it was would hide the change
        beside["discount_curve"] = None if isinstance(change, SetTo) else _new(basis.discount_curve, change)
    if name == "annuitant_mortality" and isinstance(change, SetTo) and change.value is not None:
        beside["annuity_factor"] = None  # and so would a stated price
    changed: Assumptions = _changed(basis, steps, change).model_copy(update=beside)
    return changed


def _changed(section: Section, steps: Sequence[str], change: Change) -> Any:
    step, *rest = steps
    if step == EVERY:
        for name in [name for name, held in section if held is not None]:
            section = _changed(section, [name, *rest], change)
        return section
    if (shape := (field_shapes(type(section)) or {}).get(step)) is None:
        raise ValueError(f"there is no field named {step}")
    held = getattr(section, step)
    if rest:
        new = _changed(alternatives(shape)[0]() if held is None else held, rest, change)
    elif step in DECREMENTS and isinstance(change, ShiftBy | ScaleBy):
        is_nil = held is None and step != "annuitant_mortality" and isinstance(change, ShiftBy)
        new = _moved_decrement(Rate(0) if is_nil else held, change)
    else:
        new = _new(held, change)
    return section.model_copy(update={step: new})


def _new(held: Any, change: Change) -> Any:
    """What a field holds after a change. Only a new value gives a field that had none."""
    if isinstance(change, SetTo):
        return change.value
    if held is None or isinstance(change, LeaveOut):
        return held
    if isinstance(change, Revise):
        return change.revised(held)
    if isinstance(held, Bands):
        return held.model_copy(update={axis: _new(steps, change) for axis, steps in held if steps})
    if isinstance(held, dict):
        return {key: _new(each, change) for key, each in held.items()}
    if isinstance(held, list):
        return [_new(each, change) for each in held]
    if isinstance(change, ScaleBy):
        return type(held)(held * change.factor)
    return type(held)(min(max(held + change.size, change.lowest), change.highest))


def _moved_decrement(rates: Any, change: ShiftBy | ScaleBy) -> Any:
    """A table's rates are not in the submission, so the move is recorded beside its name."""
    if rates is None:
        return None
    if isinstance(rates, Decimal):
        return Rate(min(max(_new(rates, change), 0), 1))
    rates = DecrementBasis.model_construct(table=rates) if isinstance(rates, str) else rates
    added = getattr(rates, "added", 0)
    if isinstance(change, ShiftBy):
        return ShiftedDecrement.model_construct(None, **dict(rates) | {"added": added + change.size})
    multiplier = change.factor * (1 if rates.multiplier is None else rates.multiplier)
    return rates.model_copy(
        update={"multiplier": multiplier} | ({"added": added * change.factor} if added else {})
    )


def _with_column(case: Case, name: Any, change: Change) -> Case:
    census = usable_census(case)
    column: Any
    held = getattr(census, name) if name in ("age", "service") else census.amounts.get(name)
    if isinstance(change, LeaveOut):
        out = np.zeros(len(census), np.bool_)
        if census.service is not None:
            out |= census.service < change.service_below - TOLERANCE
        if census.age is not None:
            out |= census.age >= change.age_from - TOLERANCE
        if census.group and change.group in census.group.names:
            out |= census.group.codes == census.group.names.index(change.group)
        column = np.where(out & (census.status == ACTIVE), 0.0, 1.0 if held is None else held)
    elif isinstance(change, SetTo) and isinstance(change.value, str):  # the heading of another column of pay
        column = census.other_pay.get(change.value, held)
    elif isinstance(change, ScaleBy) and held is not None:
        column = held * float(change.factor)
    elif isinstance(change, ShiftBy) and held is not None:
        column = np.maximum(held + float(change.size), 0.0)
    else:
        column = _new(held, change)
    if name in ("age", "service"):
        return replace(case, census=replace(census, **{name: column}))
    amounts = {key: each for key, each in {**census.amounts, name: column}.items() if each is not None}
    return replace(case, census=replace(census, amounts=amounts))
