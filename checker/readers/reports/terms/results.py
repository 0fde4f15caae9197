"""Reads the results that an actuary's report gives outside the tables of its note."""

from collections import Counter
from collections.abc import Iterator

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
    if sums := [(*each, saying) for saying in sayings for each in _obligations_in(saying)]:
        # A report repeats its main figure, and gives that before any part of it.
        times = Counter(size for size, _, _ in sums)
        _, written, saying = max(sums, key=lambda each: (times[each[0]], each[2].is_sentence))
        terms.take(("results", "obligation"), written, saying)


def _obligations_in(saying: Saying) -> Iterator[tuple[float, str]]:
    """Each in whole units, and as it is written."""
    for figure in figures_for("obligation", saying):
        unit = _unit_around(saying, figure)
        size = float(figure.number.scaleb(POWERS[unit]))
        if size >= _SMALLEST and (figure.measure == "money" or not saying.is_sentence):
            yield size, figure.written if unit == "whole" else f"{figure.written} {unit}"


def _unit_around(saying: Saying, figure: FigureInText) -> str:
    if saying.is_sentence or figure.written[-1].isalpha():
        return "whole"
    named = map(unit_in, (saying.label, *saying.heads, *saying.above[:2]))
    return next((each for each in named if each and each != "hundred"), "whole")
