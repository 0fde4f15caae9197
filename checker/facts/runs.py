"""Re-runs of the liability, on the adopted basis or on one that a rule states."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from checker.common.quantities import Amount, format_list, rounding_allowance
from checker.common.records import frozen
from checker.engine import fact, function
from checker.rerun import model, what_ifs
from checker.rerun.conventions import Search, departures
from checker.rerun.equivalence import equivalence
from checker.rerun.model import Changes, run
from checker.submission.case import Case, once_per_case
from checker.submission.census import PENSIONER
from checker.submission.convention_labels import conventions_in_words
from valuation import Conventions


@frozen
class Run:
    obligation: Amount
    service_cost: Amount


@frozen
class ComingYear:
    benefits: Amount
    closing: Amount


def search_for(case: Case, tolerance: Decimal) -> Search | None:
    """None if no obligation is reported."""
    if (reported := case.submission.results.obligation) is None:
        return None
    return Search(case, float(reported), float(tolerance), float(rounding_allowance(reported)))


def default_conventions(case: Case) -> Conventions:
    """The conventions that the submission states, and the defaults for the rest."""
    return model.default_conventions(case)


@once_per_case
def closest_conventions(case: Case, tolerance: Decimal) -> Conventions:
    """The defaults if they reproduce the reported obligation or nothing does; else the closest set."""
    search = search_for(case, tolerance)
    return search.closest() if search else default_conventions(case)


def strictest_conventions(case: Case, tolerance: Decimal, basis: Changes) -> list[Conventions]:
    """Of the sets that reproduce the reported obligation, those under which `basis` most exceeds it."""
    search = search_for(case, tolerance)
    return search.strictest(basis) if search else []


def conventions_for_service_cost(case: Case, tolerance: Decimal, service_cost: Decimal) -> Conventions:
    """The simplest set that reproduces both the obligation and this service cost; else the closest set."""
    search = search_for(case, tolerance)
    if search is None:
        return default_conventions(case)
    return search.closest_to_service_cost(float(service_cost), float(rounding_allowance(service_cost)))


def describe_conventions(case: Case, conventions: Conventions) -> str:
    """Those that differ from the stated and default ones, as they would be written in the submission."""
    changed = departures(conventions, default_conventions(case))
    return format_list([f"{name}: {word}" for name, word in changed.items()])


def unstated_in_words(case: Case, conventions: Conventions) -> str:
    """As `describe_conventions`, in an actuary's words."""
    return conventions_in_words(departures(conventions, default_conventions(case)))


def rerun(case: Case, conventions: Conventions, basis: Changes | None = None) -> Run:
    """Values the census. `basis` is a record of assumptions that replace the adopted ones for every group."""
    totals = run(case, conventions, basis)
    return Run(Amount.of(totals.obligation), Amount.of(totals.service_cost))


def conventions_but(conventions: Conventions, changes: dict[str, Any]) -> Conventions:
    """The same conventions with some replaced, such as `{"attribution": "formula"}`."""
    return replace(conventions, **changes)


def has_pensioners(case: Case) -> bool:
    """Whether the census holds any pensions in payment."""
    return bool(case.census and case.plan_type.pays_for_life and (case.census.status == PENSIONER).any())


def pensions_in_payment(case: Case, conventions: Conventions, basis: Changes | None = None) -> Amount:
    """As `rerun`, for the pensioners' obligation alone."""
    return Amount.of(what_ifs.pensions_in_payment(case, conventions, basis))


def coming_year(case: Case, conventions: Conventions) -> ComingYear:
    """The benefits paid in the coming year, and the obligation at its end, if all goes as assumed."""
    year = equivalence(case, conventions)
    return ComingYear(Amount.of(year.benefits_paid), Amount.of(year.closing))


WORDS = (
    fact(default_conventions),
    function(closest_conventions),
    function(strictest_conventions),
    function(conventions_for_service_cost),
    function(describe_conventions),
    function(unstated_in_words, private=True),
    function(conventions_in_words, private=True),
    function(rerun),
    function(conventions_but, private=True),
    fact(has_pensioners, private=True),
    function(pensions_in_payment, private=True),
    function(coming_year, private=True),
)
