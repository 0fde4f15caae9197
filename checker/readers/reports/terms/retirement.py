"""Reads the age at which members retire, which may differ by category."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from checker.readers.reports import vocabulary
from checker.readers.reports.terms.cues import figures_for
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.sayings import Saying
from checker.readers.reports.terms.scales import (
    ScaleEntry,
    by_category,
    clauses_of,
    entries_in,
)

_AGES = ("retirement_age", "compulsory_age", "bare_age", "last_age")


def read_retirement_age(terms: Terms) -> None:
    """The age that the actuary assumes comes before the plan's own."""
    sayings = [*terms.of_the_plan("basis"), *(each for each in terms.shared if not each.ago)]
    sayings = [each for each in sayings if each.is_sentence or each.area != "results"]
    sayings.sort(key=lambda each: not vocabulary.says("assumed", each.text) and each.area != "basis")
    rivals = (
        [x for each in sayings for x in _ages_in(each, term)]
        for term in _AGES[: None if terms.is_actuarys else 2]
    )
    if not (found := next(filter(None, rivals), None)):
        return
    entries = [each for each in found if each.saying.source == found[0].saying.source]
    ages = {name: own[0] for name, own in by_category(entries).items()}
    latest = max(ages.values(), key=lambda each: each.number)
    terms.take(("plan", "retirement_age"), latest.number, latest.saying)
    sooner = [each for each in ages.values() if each.number < latest.number]
    if sooner and not (terms.is_actuarys and (latest.category or all(each.category for each in sooner))):
        said = f"some members retire at {sooner[0].number}, but all are taken to retire at {latest.number}."
        terms.doubt(sooner[0].saying.page, said)
    elif sooner:
        _retire_early(terms, ages, latest.number)


def _retire_early(terms: Terms, ages: Mapping[str | None, ScaleEntry], latest: Decimal) -> None:
    """A category that retires sooner is valued as all retiring early. None stands for everyone else."""
    is_usual = None in ages and ages[None].number < latest
    for name, each in ages.items():
        place = ("assumptions", *(("groups", name) if name else ()), "early_retirement")
        if each.number < latest:
            terms.readings |= {
                (*place, "by_age", "0"): each.saying.read_as("0%"),
                (*place, "by_age", str(each.number)): each.saying.read_as("100%"),
            }
            who = f"{name or 'the rest'} retire at {each.number}"
            terms.remark(each.saying.page, f"{who}, which is valued as early retirement by them all.")
        elif is_usual:
            terms.readings[place] = each.saying.read_as("0%")


def _ages_in(saying: Saying, term: str) -> list[ScaleEntry]:
    ages = list(figures_for(term, saying))
    if not ages and re.search("[0-9]", saying.label):
        return _ages_in(replace(saying, text=saying.label, label="", heads=()), term)
    clauses = clauses_of(saying.words, [(each.start, each.end) for each in ages])
    figures = [(each.number.quantize(Decimal(1)), clause) for each, clause in zip(ages, clauses, strict=True)]
    return entries_in(saying, figures, 0)
