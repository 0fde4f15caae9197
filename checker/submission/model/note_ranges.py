"""Figures that a note prints as a range. A range is disclosed, but is never taken for one figure."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any, Self

from pydantic import ModelWrapValidatorHandler, PrivateAttr, model_validator

from checker.common.quantities import Rate, format_value
from checker.common.records import frozen
from checker.documents import Section
from checker.documents.scalars import tidy

_FIGURE = r"(?<![\d.,])(\d{1,3}(?:\.\d{1,6})?)"
_BETWEEN = r" ?(?:-|to|~|and|&) ?"
_LEAD = r"(?:(?:ranges?|ranging) )?(?:(?:from|between) )?"
_YEARS = r"(?: ?(?:years?|yrs?\.?))?"
_TWO_RATES = re.compile(rf"{_LEAD}{_FIGURE} ?%?{_BETWEEN}{_FIGURE} ?%(?: [^\d%]*)?")
_TWO_TERMS = re.compile(rf"{_LEAD}{_FIGURE}{_YEARS}{_BETWEEN}{_FIGURE}{_YEARS}")
_UP_TO = re.compile(rf"up ?to {_FIGURE} ?%(?: [^\d%]*)?")
_PERCENTAGE = re.compile(rf"{_FIGURE} ?%")
_MOST_PERCENT, _MOST_YEARS = 100, 120


@frozen
class Range:
    low: Decimal
    high: Decimal

    def __str__(self) -> str:
        return f"{format_value(self.low)} to {format_value(self.high)}"


def _of_percentages(figures: list[str]) -> Range | None:
    rates = sorted(map(Decimal, figures))
    if not rates or rates[-1] > _MOST_PERCENT:
        return None
    return Range(Rate(rates[0].scaleb(-2)), Rate(rates[-1].scaleb(-2)))


def _two_rates(text: str) -> Range | None:
    found = _TWO_RATES.fullmatch(text)
    return _of_percentages(list(found.groups())) if found else None


def _several_rates(text: str) -> Range | None:
    """Also prose, such as "5% at younger ages reducing to 1%". A sign could change its meaning."""
    figures = _PERCENTAGE.findall(text)
    is_plain = len(figures) == text.count("%") > 1 and not re.search(r"^-|[+±(]-? ?[\d.]+ ?%|\+", text)
    return _two_rates(text) or (_of_percentages(figures) if is_plain else None)


def _rates_of_leaving(text: str) -> Range | None:
    most = _UP_TO.fullmatch(text)
    return _of_percentages(["0", most[1]]) if most else _several_rates(text)


def _two_terms(text: str) -> Range | None:
    found = _TWO_TERMS.fullmatch(text)
    years = sorted(map(Decimal, found.groups())) if found else []
    return Range(*years) if years and years[-1] <= _MOST_YEARS else None


_READERS: dict[str, Callable[[str], Range | None]] = {
    **dict.fromkeys(("discount_rate", "salary_escalation", "pension_escalation"), _several_rates),
    **dict.fromkeys(("expected_return", "medical_cost_trend"), _several_rates),
    **dict.fromkeys(("withdrawal", "early_retirement"), _rates_of_leaving),
    **dict.fromkeys(("mortality", "disability"), _two_rates),  # a table's name may hold percentages
    "duration": _two_terms,
}


class WithRanges(Section):
    """A field that is typed as a range is left empty, and the range is kept under its name in `ranges`."""

    _ranges: dict[str, Range] = PrivateAttr(default_factory=dict)

    @property
    def ranges(self) -> dict[str, Range]:
        """Without any field that has since been given a figure, as a prescribed basis gives one."""
        return {name: each for name, each in self._ranges.items() if getattr(self, name) is None}

    @model_validator(mode="wrap")
    @classmethod
    def _lift_ranges(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(data, dict):
            return handler(data)
        rest, ranges = dict(data), {}
        for name in _READERS.keys() & cls.model_fields.keys():
            if isinstance(typed := data.get(name), str) and (found := _READERS[name](tidy(typed))):
                rest[name] = found.low if found.low == found.high else None
                ranges[name] = found
        section = handler(rest)
        section._ranges = dict(sorted(ranges.items()))
        return section
