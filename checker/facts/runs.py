"""Re-runs of the liability, on the adopted basis or on one that a rule states."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from checker.common.quantities import Amount, format_list
from checker.common.records import frozen
from checker.engine import fact, function
from checker.facts.note_sums import note_rounding, note_unit
from checker.rerun import runs as model
from checker.rerun.agreement import might_reproduce, reproduces
from checker.rerun.changes import SetTo, apply, to_basis
from checker.rerun.figures.totals import equivalence
from checker.rerun.matching.conventions import departures, strictest
from checker.rerun.matching.figures import NotePrecision, Tolerances
from checker.rerun.matching.match import Match, match
from checker.rerun.pricing import terms
from checker.rerun.runs import run
from checker.rerun.sampling import to_report
from checker.submission.case import Case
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


def within_tolerance(reported: Decimal, figure: Decimal, tolerance: Decimal) -> bool:
    """Whether a reported figure reproduces."""
    return reproduces(reported, figure, tolerance)


def within_rounding(reported: Decimal, figure: Decimal, tolerance: Decimal) -> bool:
    """Whether it might, had it not been rounded."""
    return might_reproduce(reported, figure, tolerance)


def default_conventions(case: Case) -> Conventions:
    """The conventions that the submission states, and the defaults for the rest."""
    return model.default_conventions(case)


def matched_model(case: Case, tolerance: Decimal, sensitivity_tolerance: Decimal) -> Match:
    """The actuary's conventions, and the causes of any gap that they leave."""
    note = NotePrecision(note_unit(case), note_rounding(case))
    return match(case, Tolerances(tolerance, sensitivity_tolerance), note, case.seeks_causes)


def closest_conventions(case: Case, tolerance: Decimal) -> Conventions:
    """The conventions that best account for all the reported figures, or else the defaults."""
    return matched_model(case, tolerance, tolerance).conventions


def strictest_conventions(case: Case, tolerance: Decimal, basis: Mapping[str, object]) -> list[Conventions]:
    """Of the sets that reproduce the reported obligation, those under which `basis` most exceeds it."""
    reported = case.submission.results.obligation
    return [] if reported is None else strictest(case, reported, tolerance, to_basis(basis))


def conventions_for_service_cost(case: Case, tolerance: Decimal, service_cost: Decimal) -> Conventions:
    """As `closest_conventions`, had this service cost been reported."""
    return closest_conventions(apply(case, [SetTo("results.service_cost", service_cost)]), tolerance)


def describe_conventions(case: Case, conventions: Conventions) -> str:
    """Those that differ from the stated and default ones, as they would be written in the submission."""
    changed = departures(conventions, default_conventions(case))
    return format_list([f"{name}: {word}" for name, word in changed.items()])


def unstated_in_words(case: Case, conventions: Conventions) -> str:
    """As `describe_conventions`, in an actuary's words."""
    return conventions_in_words(departures(conventions, default_conventions(case)))


def some_conventions_in_words(conventions: Conventions, names: list[str]) -> str:
    """The named conventions, in an actuary's words."""
    return conventions_in_words({name: getattr(conventions, name) for name in names})


def rerun(case: Case, conventions: Conventions, basis: Mapping[str, object] | None = None) -> Run:
    """Values the census. `basis` is a record of assumptions that replace the adopted ones for every group."""
    totals = run(to_report(case), conventions, to_basis(basis))
    return Run(Amount.of(totals.obligation), Amount.of(totals.service_cost))


def conventions_but(conventions: Conventions, changes: dict[str, Any]) -> Conventions:
    """The same conventions with some replaced, such as `{"attribution": "formula"}`."""
    return replace(conventions, **changes)


def has_pensioners(case: Case) -> bool:
    """Whether the census holds any pensions in payment."""
    return bool(
        case.census and case.plan_type.traits.pays_for_life and (case.census.status == PENSIONER).any()
    )


def pensions_in_payment(
    case: Case, conventions: Conventions, basis: Mapping[str, object] | None = None
) -> Amount:
    """As `rerun`, for the pensioners' obligation alone."""
    return Amount.of(terms.pensions_in_payment(case, conventions, to_basis(basis)))


def coming_year(case: Case, conventions: Conventions) -> ComingYear:
    """The benefits paid in the coming year, and the obligation at its end, if all goes as assumed."""
    year = equivalence(case, conventions)
    return ComingYear(Amount.of(year.benefits_paid), Amount.of(year.closing))


WORDS = (
    fact(default_conventions),
    function(within_tolerance, private=True),
    function(within_rounding, private=True),
    function(matched_model, private=True),
    function(closest_conventions),
    function(strictest_conventions),
    function(conventions_for_service_cost),
    function(describe_conventions),
    function(unstated_in_words, private=True),
    function(conventions_in_words, private=True),
    function(some_conventions_in_words, private=True),
    function(rerun),
    function(conventions_but, private=True),
    fact(has_pensioners, private=True),
    function(pensions_in_payment, private=True),
    function(coming_year, private=True),
)
