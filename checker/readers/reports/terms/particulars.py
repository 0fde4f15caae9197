"""Reads the single things that an actuary's report states: its funding, its method and its data."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import partial

from checker.notation.lexicon import POWERS
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import period_in
from checker.readers.reports.layout.units import unit_in, units_in
from checker.readers.reports.terms.bands import band_in
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.sayings import Saying

_LONGEST_QUOTATION = 600
_CONVENTIONS = ("age", "exit_timing")
_CREDIBLE = {"average_age": (18, 70), "average_service": (0, 45), "count": (1, 10**7)}
_MONTHS_A_YEAR = 12


def read_funding(terms: Terms, sayings: Sequence[Saying], *, has_assets: bool) -> None:
    for saying in (each for each in sayings if not each.ago):
        kind = vocabulary.first("funding", saying.whole)
        if kind and (kind == "unfunded") != has_assets and (saying.is_sentence or saying.area != "results"):
            terms.take(("plan", "funding"), kind, saying)
            if terms.is_actuarys:
                terms.take(("statements", "funding_arrangements"), _quoted([saying]), saying)


def read_statements(terms: Terms) -> None:
    """A report describes its plan and its risks in sections of their own."""
    for name, area in (("plan_description", "plan"), ("plan_risks", "risks")):
        own = [each for each in terms.sayings if each.area == area and not each.ago and len(each.text) > 20]
        if own:
            terms.take(("statements", name), _quoted(own[1:] or own), own[-1])


def _quoted(sayings: Sequence[Saying]) -> str:
    text = " ".join(f"{each.label}: {each.text.rstrip('.')}.".removeprefix(": ") for each in sayings)
    return text if len(text) <= _LONGEST_QUOTATION else text[:_LONGEST_QUOTATION].rpartition(" ")[0] + " ..."


def read_conventions(terms: Terms) -> None:
    for name in _CONVENTIONS:
        read = partial(_convention_in, name)
        sayings = (each for each in (*terms.sayings, *terms.shared) if each.area != "data")
        terms.take_first(("conventions", name), sayings, read)
    _read_attribution(terms)


def _read_attribution(terms: Terms) -> None:
    """Only attribution by the formula is taken, and only if nothing in the method speaks of spreading."""
    of_method = [x for x in terms.sayings if x.area not in ("plan", "risks")]
    if not terms.is_philippine and not any(
        vocabulary.says("spreads_the_benefit", x.whole) for x in of_method
    ):
        for saying in (each for each in of_method if vocabulary.says("by_the_formula", each.whole)):
            terms.take(("conventions", "attribution"), "formula", saying)


def _convention_in(name: str, saying: Saying) -> str | None:
    """A table of the members may be headed "Age last birthday", whatever age they are valued at."""
    is_a_stub = name == "age" and not saying.is_sentence and saying.area != "basis"
    return None if is_a_stub else vocabulary.first(f"{name}_conventions", saying.whole)


def read_data_summary(terms: Terms) -> None:
    """Of several columns or rows for one statistic, only the total is taken."""
    found: dict[str, list[tuple[Decimal, Saying]]] = {}
    for saying in (each for each in terms.sayings if not each.ago and not each.is_sentence):
        for name, number in _statistics(saying):
            found.setdefault(name, []).append((number, saying))
    if any(vocabulary.says("half_of_pay", each.whole) for each in terms.of_the_plan()):
        found = {
            name: each for name, each in found.items() if not name.endswith("salary")
        }  # they are of deemed wages
    for name, figures in found.items():
        own = [each for each in figures if each[1].source == figures[0][1].source]
        totals = [x for x in own if any(vocabulary.says("whole", text) for text in (x[1].label, *x[1].heads))]
        totals = [x for x in totals if all(_is_whole(text) for text in x[1].heads)] or own
        if len({number for number, _ in totals}) == 1 and (len(own) > 1 or _is_whole(own[0][1].label)):
            terms.take(("data_summary", "active", name), *totals[0])


def _is_whole(text: str) -> bool:
    words = text.lower()
    is_part = (
        vocabulary.phrase("category").search(words) or vocabulary.first("sexes", words) or band_in(words)
    )
    return not is_part or (vocabulary.says("whole", text) and not words.startswith("total"))


def _statistics(saying: Saying) -> Iterator[tuple[str, Decimal]]:
    texts: Sequence[str] = (
        saying.label,
        *(saying.heads[:1] if vocabulary.says("whole", saying.label) else ()),
    )
    text = next((each for each in texts if vocabulary.first("statistics", each)), "")
    if (
        not text
        or vocabulary.says("not_in_service", f"{text} {' '.join(saying.heads)}")
        or (saying.area != "data" and not vocabulary.says("plainly_data", text))
    ):
        return
    names, figures = vocabulary.every("statistics", text), saying.figures
    names = names if len(figures) > 1 and "/" in text else names[:1]
    if (
        len(names) != len(figures)
        or band_in(saying.words)
        or any(each.measure == "percent" for each in figures)
        or (period_in(saying.text) and len(saying.text) > 4)
    ):
        return
    for name, figure in zip(names, figures, strict=True):
        low, high = _CREDIBLE.get(name, (1_000, 10**12))
        if name.endswith("salary"):
            # A figure in lakhs is too rough to test, and one of another pay is not the census's salary.
            is_rough = (
                units_in(text)
                or figure.written[-1].isalpha()
                or any(unit_in(each) in POWERS for each in (*saying.heads, *saying.above[:2]))
            )
            if (
                is_rough
                or re.search(r"(?i)gross|ctc|remuneration", text)
                or not (period := vocabulary.first("pay_periods", text))
            ):
                continue
            if period == "annual":
                yield name, Decimal(round(figure.number / _MONTHS_A_YEAR))
                continue
        if low <= figure.number <= high:
            yield name, figure.number
