"""Actual against expected leavers and pay rises since the previous census, in total and by band."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

import numpy as np

from checker.common.records import frozen
from checker.engine import Undecided
from checker.rerun.experience.chance import tail
from checker.rerun.experience.earlier_terms import salary_as_defined_before
from checker.rerun.experience.matching import (
    earlier,
    gone,
    stayers,
    traceable,
    usable_previous,
    years_since_previous,
)
from checker.rerun.experience.shape import LONG_RUN
from checker.rerun.experience.workforce import (
    Workforce,
    annual_rates,
    pay_growth,
    staying,
    years_to_retirement,
)
from checker.rerun.inputs.members import Rows, usable_census
from checker.results.experience import LeaverBand, Leavers, PayBand, PayRises
from checker.submission.case import Case, once_per_case
from checker.submission.census import ACTIVE, PENSIONER, Floats

_STARTS = {"service": (0, 2, 5, 10, 20), "age": (0, 30, 40, 50)}
_MOST_GROUPS = 12
_EVERYONE = slice(None)


def _bands(people: Workforce) -> Iterator[tuple[str, str, float | None, Rows]]:
    """Each band that has members: what it goes by, its label, its start and who is in it."""
    for by, starts in _STARTS.items():
        if (years := getattr(people, by)) is None:
            continue
        middle = (f"{low} to {high - 1}" for low, high in pairwise(starts[1:]))
        labels = [f"under {starts[1]}", *middle, f"{starts[-1]} and over"]
        band = sum((years >= start - 1e-9).view(np.int8) for start in starts[1:])
        for at, (label, start) in enumerate(zip(labels, starts, strict=True)):
            if len(members := np.flatnonzero(band == at)):
                yield by, label, float(start), members
    if people.group and 1 < len(people.group.names) <= _MOST_GROUPS:
        for at in np.flatnonzero(np.bincount(people.group.codes)).tolist():
            yield (
                "group",
                people.group.names[at] or "(no group)",
                None,
                np.flatnonzero(people.group.codes == at),
            )


@once_per_case
def exposed(case: Case) -> Rows:
    """The rows of the previous census that could have left other than by retiring or as a contract ended."""
    previous = usable_previous(case)
    due = years_to_retirement(case, previous) <= float(years_since_previous(case)) + 1e-9
    if previous.contract_end is not None:
        due |= previous.contract_end <= np.datetime64(case.submission.valuation_date)
    return np.flatnonzero((previous.status == ACTIVE) & traceable(case) & ~due)


@once_per_case
def leavers(case: Case) -> Leavers:
    previous, rows = usable_previous(case), exposed(case)
    people, left = Workforce.of(previous, rows), gone(case)[rows]
    leaving = 1 - staying(case, people, float(years_since_previous(case)))

    def counted(among: Rows | slice) -> tuple[int, int, float, float]:
        members, actual, expected = (
            len(own := left[among]),
            int(np.count_nonzero(own)),
            float(leaving[among].sum()),
        )
        return members, actual, expected, tail(actual, members, expected)

    active = previous.status == ACTIVE
    unmatched = int((active & ~traceable(case)).sum())
    bands = tuple(LeaverBand(by, label, start, *counted(among)) for by, label, start, among in _bands(people))
    return Leavers(*counted(_EVERYONE), int(active.sum()) - unmatched - len(rows), unmatched, bands)


@frozen
class Reaching:
    """Of last year's `members` who would be of an age by now, those who `left`, and the chance of so many."""

    members: int
    left: int
    chance: float


def reaching(case: Case, age: Decimal) -> Reaching:
    """What became of those who were not due to retire, and would now be of this age or older."""
    previous, rows, years = usable_previous(case), exposed(case), float(years_since_previous(case))
    rows = rows[Workforce.of(previous, rows).age + years >= float(age)]
    expected = float((1 - staying(case, Workforce.of(previous, rows), years)).sum())
    left = int(gone(case)[rows].sum())
    return Reaching(len(rows), left, tail(left, len(rows), expected) if left > expected else 1.0)


def paid_in_both(case: Case) -> tuple[Rows, Rows]:
    """As `stayers`, for those with a salary in both censuses."""
    previous, (now, before) = usable_previous(case), stayers(case)
    if "salary" not in previous.amounts:
        raise Undecided(reason=f"{previous.file} does not give salaries.")
    paid = (salary_as_defined_before(case)[now] > 0) & (previous.amounts["salary"][before] > 0)
    return now[paid], before[paid]


def _growth_assumed(case: Case, people: Workforce, years: float) -> Floats:
    """On the adopted rates. A freeze that has yet to start says nothing of the year gone by."""
    basis, before = case.submission.assumptions, case.submission.previous_assumptions
    growth = pay_growth(case, people, basis, years)
    if before is None or before.groups:
        return growth
    lasting = (1 + annual_rates(case, people, basis, "salary_escalation", LONG_RUN)) ** years
    is_held_down = lasting > (1 + annual_rates(case, people, basis, "salary_escalation")) ** years
    foreseen = np.minimum(lasting, pay_growth(case, people, before, years))
    return np.where(is_held_down, np.maximum(growth, foreseen), growth)


@once_per_case
def pay_rises(case: Case) -> PayRises:
    previous, (now, before) = usable_previous(case), paid_in_both(case)
    if not len(now):
        raise Undecided(reason="No member has a salary in both censuses.")
    basis, years = case.submission.assumptions, float(years_since_previous(case))
    if basis.salary_escalation is None and not basis.groups:
        raise Undecided("assumptions.salary_escalation")
    people, was = Workforce.of(previous, before), previous.amounts["salary"][before]
    pay, assumed = salary_as_defined_before(case)[now], was * _growth_assumed(case, people, years)

    def yearly(later: Floats, then: Floats) -> float:
        return float((later.sum() / then.sum()) ** (1 / max(years, 1 / 12))) - 1

    def measured(among: Rows | slice) -> tuple[int, float, float, float]:
        later, then = pay[among], was[among]
        spread = later - then * later.sum() / then.sum()
        error = float(np.sqrt(spread @ spread * len(then) / max(len(then) - 1, 1)) / then.sum()) / years
        return len(then), yearly(later, then), yearly(assumed[among], then), error

    bands = tuple(PayBand(by, label, start, *measured(among)) for by, label, start, among in _bands(people))
    return PayRises(*measured(_EVERYONE), bands)


@frozen
class PensionRises:
    """The yearly rise in the pensions of the `members` who drew one at both dates."""

    members: int
    actual: float


def pension_rises(case: Case) -> PensionRises:
    """The middle member's rise, since a pension may also pass to a spouse or be restored in full."""
    census, previous, positions = usable_census(case), usable_previous(case), earlier(case)
    if "pension" not in census.amounts or "pension" not in previous.amounts:
        return PensionRises(0, 0.0)
    now = np.flatnonzero((positions >= 0) & (census.status == PENSIONER))
    now = now[previous.status[positions[now]] == PENSIONER]
    paid, was = census.amounts["pension"][now], previous.amounts["pension"][positions[now]]
    if not (drawn := (paid > 0) & (was > 0)).any():
        return PensionRises(0, 0.0)
    years = max(float(years_since_previous(case)), 1 / 12)
    return PensionRises(int(drawn.sum()), float(np.median(paid[drawn] / was[drawn])) ** (1 / years) - 1)
