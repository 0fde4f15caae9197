"""Reads the terms of a leave plan, and how its leave is assumed to be used."""

import re
from collections.abc import Sequence
from decimal import Decimal

from checker.common.quantities import format_list
from checker.readers.reports import vocabulary
from checker.readers.reports.terms.cues import figure_for
from checker.readers.reports.terms.formula import read_paid_days
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.sayings import Saying

_MOST_DAYS_A_MONTH = 5  # more are the days that a month is taken to have
_LIMITS = (36, 235)  # days: above a year's credit, and below the days worked in a year
_USE = ("assumptions", "leave")
_DAYS: dict[str, tuple[str, ...]] = {
    "maximum_encashed": ("plan", "leave", "maximum_encashed"),
    "maximum_leave": ("plan", "leave", "maximum_encashed"),
    "entitlement": ("plan", "leave", "entitlement"),
    "availed": (*_USE, "availed"),
}


def read_leave(terms: Terms) -> None:
    if not (sayings := terms.of_the_plan()):
        return
    of_terms = sorted((x for x in sayings if not x.is_of_figures), key=lambda x: "day" not in x.whole)
    for name, place in _DAYS.items():
        for saying in of_terms:
            terms.take(place, _days_in(saying, name), saying)
    _read_limit_by_size(terms, of_terms)
    _read_kinds(terms)
    first, days = sayings[0], read_paid_days(terms)
    usual = Decimal(vocabulary.law_of(is_philippine=False)["usual_leave_days"])
    terms.take(("plan", "days_per_year"), days or usual, first)
    if not days:
        terms.doubt(
            None, f"The pay for a day of leave was not found, so a year is taken to have {usual} paid days."
        )
    if not terms.has(_USE):
        said = next((each for each in sayings if vocabulary.says("all_encashed", each.whole)), None)
        terms.take((*_USE, "availed_share"), "0%", said or first)
        if not said and not any(
            vocabulary.says("of_availment", x.whole) and x.figures for x in sayings if not x.is_of_figures
        ):
            terms.remarks.append(
                "The report gives no rate of availment, so all leave is valued as paid on exit."
            )
        elif not said:
            terms.doubt(
                None, "No rate of availment was found, so the whole balance is valued as paid on exit."
            )
    if not terms.has(_DAYS["entitlement"]):
        terms.take(_DAYS["entitlement"], Decimal(0), first)
        terms.remarks.append("The year's credit of leave was not found, so the service cost is not re-run.")


def _read_limit_by_size(terms: Terms, sayings: Sequence[Saying]) -> None:
    """If no word names the most that is paid, it is the one term in days that exceeds a year's credit."""
    of_plan = (each for each in sayings if each.area == "plan" and not _is_of_other_leave(each))
    large = {x.number: each for each in of_plan for x in each.figures if x.measure == "days"}
    large = {days: saying for days, saying in large.items() if _LIMITS[0] <= days <= _LIMITS[1]}
    if len(large) == 1:
        terms.take(_DAYS["maximum_leave"], *large.popitem())


def _is_of_other_leave(saying: Saying) -> bool:
    return vocabulary.says("other_leave", " ".join([saying.label, *saying.heads[:1]]))


def _days_in(saying: Saying, name: str) -> Decimal | None:
    if _is_of_other_leave(saying):
        return None
    monthly = vocabulary.phrase("monthly_credit").search(saying.words) if name == "entitlement" else None
    if monthly and Decimal(monthly[1]) < _MOST_DAYS_A_MONTH:
        return 12 * Decimal(monthly[1])
    return figure_for(name, saying)


def _read_kinds(terms: Terms) -> None:
    """The kinds of leave that the report names, apart from those that it says it has not valued."""
    named: dict[str, Saying] = {}
    lapsing: set[str] = set()
    for saying in terms.of_the_plan():
        for clause in re.split(r"[;.] |, (?:but|while) ", saying.whole):
            kinds = vocabulary.every("leave_kinds", clause)
            named = dict.fromkeys(kinds, saying) | named
            lapsing.update(set(kinds) - {"earned"} if vocabulary.says("lapses", clause) else ())
    if kinds := sorted(named.keys() - lapsing):
        terms.take(("plan", "leave", "kinds"), f"{format_list(kinds)} leave".capitalize(), named[kinds[0]])
