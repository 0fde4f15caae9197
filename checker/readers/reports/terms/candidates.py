"""Gathers each table's or paragraph's account of an assumption: flat or in bands, by sex or by category."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from checker.common.records import frozen
from checker.documents import Place
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.values import value_of
from checker.readers.reports.note.readings import Readings
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.sayings import Saying
from checker.readers.reports.terms.scales import (
    ScaleEntry,
    by_category,
    is_vesting,
    placed,
    scale_of,
    with_last_band,
)
from checker.readers.reports.terms.stated_rates import rates_in
from checker.readers.reports.terms.subjects import ALWAYS_FLAT, SubjectTrail, is_of_the_basis
from checker.submission.assumption_kinds import DECREMENTS, KINDS
from checker.submission.model.assumptions import GroupAssumptions

# In per cent. Outside these a figure is not the assumption, but a shift in it or something else.
_CREDIBLE = {
    "discount_rate": (1, 20),
    "expected_return": (1, 20),
    "salary_escalation": (1, 30),
    "pension_escalation": (0, 20),
    "medical_cost_trend": (1, 30),
    "withdrawal": (0, 70),
    "mortality": (0, 1),
    "disability": (0, 1),
}
_MAY_BE_NIL = (
    "salary_escalation",
    "pension_escalation",
    "withdrawal",
    "disability",
    "availment",
    "mortality",
)
PLACES: dict[str, Place] = {"availment": ("leave", "availed_share")}
_AXES = {"salary_escalation": "year", "medical_cost_trend": "year"}


@frozen
class RateCandidate:
    """One table's or paragraph's account of an assumption. It has no `readings` if it was not understood."""

    sayings: Sequence[Saying]  # one for each of its printed figures
    readings: Readings
    is_interpolated: bool = False

    @property
    def first(self) -> Saying:
        return self.sayings[0]

    @property
    def rank(self) -> tuple[bool, ...]:
        saying, is_lone = self.first, not self.sayings[1:]
        return (
            saying.area != "basis",
            is_lone and not self.readings,  # a stray figure, and no scale that was half understood
            is_lone and "%" not in saying.words,
            not saying.plan or saying.follows_heading,
            len(self.readings) == 1,
            self.is_interpolated and len(self.sayings) == 2,  # it only gives the ends of a scale
            saying.is_sentence,
        )

    @property
    def values(self) -> dict[Place, object]:
        return {place: _as_number(each.value) for place, each in self.readings.items()}


Candidates = dict[tuple[str, int], list[RateCandidate]]  # by subject, and how many periods ago


def candidates_in(sayings: Sequence[Saying], terms: Terms, supposed: str | None = None) -> Candidates:
    """With `supposed`, every rate is taken to be of that subject."""
    sources: dict[tuple[str, int, int, str | None], list[ScaleEntry]] = defaultdict(list)
    whole: Candidates = defaultdict(list)
    trail = SubjectTrail(terms.is_actuarys)
    for saying in (each for each in sayings if each.ago in (0, 1) and is_of_the_basis(each)):
        subject = supposed or trail.subject_of(saying)
        if subject in KINDS and (spread := _range_in(saying)):
            readings: Readings = {(subject,): saying.read_as(spread)}
            is_for_all = not vocabulary.phrase("category").search(saying.label.lower())
            whole[subject, saying.ago].append(RateCandidate([saying, saying], readings if is_for_all else {}))
            continue
        for name, ago, entries in rates_in(saying, subject, terms.first_year):
            plan = None if saying.follows_heading else saying.plan
            sources[name, ago, saying.source, plan] += entries
            trail.stated(saying, name)
    for (name, ago, _, _), entries in sources.items():
        if own := _credible(name, entries):
            whole[name, ago].append(_best_reading(name, own, terms.is_actuarys))
    return whole


def _range_in(saying: Saying) -> str | None:
    value = (
        None if saying.is_sentence else value_of(re.sub(r"(?i) ?(p\.? ?a\.?|per annum).*", "", saying.text))
    )
    if (
        value
        and value.kind == "range"
        and ("%" in saying.text or (saying.area == "basis" and "%" in saying.label))
    ):
        return f"{value.number}% to {value.high}%"
    return None


def _credible(subject: str, entries: list[ScaleEntry]) -> list[ScaleEntry]:
    low, high = _CREDIBLE.get(subject, (0, 100))
    if len(entries) == 1 and entries[0].band and entries[0].band.form == "later":  # a stray "then"
        entries = [replace(entries[0], band=None)]
    if subject in DECREMENTS and any(each.band for each in entries):
        entries = with_last_band(entries)
        if subject == "withdrawal" and is_vesting(entries):
            return []
        scale = [each for each in entries if each.band or each.saying.is_sentence or len(entries) == 2]
        return scale if all(0 <= each.number <= 100 for each in scale) else []
    return [
        each for each in entries if low <= each.number <= high or (not each.number and subject in _MAY_BE_NIL)
    ]


def _best_reading(subject: str, entries: Sequence[ScaleEntry], is_actuarys: bool) -> RateCandidate:
    """If the figures make no scale together, one that is for no band or category may be a stray."""
    whole, first = _joined(subject, entries, is_actuarys), entries[0]
    if whole.readings or not is_actuarys:
        return whole
    qualified = [each for each in entries if each.band or each.category or each.sex]
    is_flat = subject in ALWAYS_FLAT or (not qualified and first.saying is not entries[-1].saying)
    is_row = any(x.saying is not first.saying and x.saying.label == first.saying.label for x in entries)
    is_row &= not first.saying.is_sentence
    if is_flat and not is_row:
        return _joined(subject, [replace(first, band=None, category=None)], is_actuarys)
    banded = [replace(each, category=None) for each in entries if each.band]
    cells = [each for each in qualified if not each.saying.is_sentence]
    parts = (part for part in (qualified, cells, [x for x in qualified if not x.sex], banded) if part[1:])
    return next((x for part in parts if (x := _joined(subject, part, is_actuarys)).readings), whole)


def _joined(subject: str, entries: Sequence[ScaleEntry], is_actuarys: bool) -> RateCandidate:
    if not is_actuarys:  # in accounts, a label's other words are as likely to name a plan or a company
        is_known = vocabulary.phrase("category").search
        entries = [x if is_known((x.category or "").lower()) else replace(x, category=None) for x in entries]
    place, sayings = PLACES.get(subject, (subject,)), [each.saying for each in entries]
    readings: Readings = {}
    scales = {name: scale_of(own, _written, _AXES.get(subject)) for name, own in by_category(entries).items()}
    for name, scale in scales.items():
        is_allowed = not name or subject in GroupAssumptions.model_fields
        if not scale or not is_allowed:
            return RateCandidate(sayings, {})
        readings |= placed(("groups", name, *place) if name else place, scale)
    is_interpolated = any(each and each.is_interpolated for each in scales.values())
    return RateCandidate(sayings, readings, is_interpolated)


def _written(percent: Decimal) -> str:
    """As printed, unless it was worked out from a fraction."""
    has_tail = percent.as_tuple().exponent not in (0, -1, -2)
    return f"{percent.normalize() if has_tail else percent:f}%"


def _as_number(value: object) -> object:
    found = re.fullmatch(r"([0-9.]+)%", str(value))
    return Decimal(found[1]) if found else value
