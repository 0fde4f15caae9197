"""Reads the results that an actuary's report gives outside the tables of its note."""

from collections import Counter
from collections.abc import Collection, Iterator
from decimal import Decimal

from checker.notation.sentences import FigureInText
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.units import POWERS, unit_in
from checker.readers.reports.terms.cues import figures_for
from checker.readers.reports.terms.found import Terms, is_stated
from checker.readers.reports.terms.sayings import Saying

_SMALLEST = 10_000  # in whole currency units


def read_results(terms: Terms) -> None:
    """The coming year's service cost, and the obligation in case no table gave it."""
    sayings = [x for x in terms.sayings if not x.ago and is_stated(x) and x.area != "sensitivity"]
    for saying in (each for each in sayings if each.is_sentence):
        if found := vocabulary.phrase("reported_service_cost").search(saying.words):
            near = (x for x in saying.figures if x.measure == "money" and -1 <= x.start - found.end() < 4)
            terms.take(("results", "service_cost"), next((each.written for each in near), None), saying)
    earlier = {x.number for each in terms.sayings if each.ago == 1 for x in each.figures}
    balances = (each for each in sayings if vocabulary.first("lines", each.label) in (None, "subtotal"))
    sums = [(*x, each) for each in balances for x in _obligations_in(each, earlier)]
    # A report repeats its main figure, which is larger than any part of it and than the net liability.
    times = Counter(_digits(x) for each in sayings for x in each.figures)
    if repeated := [each for each in sums if times[_digits(each[1])] > 1] or sums[:1]:
        unit, figure, saying = max(repeated, key=lambda each: each[1].number.scaleb(POWERS[each[0]]))
        terms.take(("results", "obligation"), f"{figure.written} {unit}".removesuffix(" whole"), saying)


def _digits(figure: FigureInText) -> str:
    return figure.written.split()[0]


def _obligations_in(saying: Saying, earlier: Collection[Decimal]) -> Iterator[tuple[str, FigureInText]]:
    """Each with the unit that its table names."""
    for figure in (each for each in figures_for("obligation", saying) if each.number not in earlier):
        unit = _unit_around(saying, figure)
        is_money = figure.measure == "money" or not saying.is_sentence
        if is_money and figure.number.scaleb(POWERS[unit]) >= _SMALLEST:
            yield unit, figure


def _unit_around(saying: Saying, figure: FigureInText) -> str:
    if saying.is_sentence or figure.written[-1].isalpha():
        return "whole"
    named = map(unit_in, (saying.label, *saying.heads, *saying.above[:2]))
    return next((each for each in named if each and each != "hundred"), "whole")
