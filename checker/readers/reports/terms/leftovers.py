"""Finds a rate that a re-run needs, and that no word names, among the rates left over."""

from decimal import Decimal

from checker.readers.reports.terms.candidates import Candidates, RateCandidate, candidates_in
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.subjects import could_be_a_rate
from checker.submission.labels import label

# The usual size of each rate that a re-run needs, and what it may vary by.
_NEEDED = {
    "withdrawal": ((1, 50), ("by_age", "by_service", "by_sex")),
    "discount_rate": ((3, 10), ()),
    "salary_escalation": ((2, 15), ("by_year",)),
}


def from_leftovers(terms: Terms, found: Candidates) -> Candidates:
    """A rate is taken only if no other that is left over has its shape."""
    taken = {id(each) for rivals in found.values() for rival in rivals for each in rival.sayings}
    beside = {rival.first.source for rivals in found.values() for rival in rivals}
    guessed: Candidates = {}
    for subject in (each for each in _NEEDED if (each, 0) not in found):
        spare = [x for x in terms.of_the_plan("basis") if id(x) not in taken and could_be_a_rate(x, beside)]
        rivals = [x for x in candidates_in(spare, terms, subject).get((subject, 0), []) if _fits(subject, x)]
        rivals = [x for x in rivals if len(x.readings) > 1] or rivals
        rivals = [x for x in rivals if x.first.area == "basis"] or rivals
        rivals = [x for x in rivals if x.first.source in beside] or rivals
        if rivals and all(each.values == rivals[0].values for each in rivals):
            guessed[subject, 0], first = rivals[:1], rivals[0].first
            taken |= set(map(id, rivals[0].sayings))
            quoted, name = (first.label or first.text)[:60], label(f"assumptions.{subject}")
            said = f'"{quoted}" is taken for {name}, since no other rate could be it.'
            tell = terms.remark if len(rivals[0].readings) > 2 else terms.doubt  # a whole scale is plain
            tell(first.page, said)
    return guessed


def _fits(subject: str, candidate: RateCandidate) -> bool:
    (low, high), axes = _NEEDED[subject]
    rates = [each for each in candidate.values.values() if isinstance(each, Decimal)]
    own = {step for place in candidate.readings for step in place if str(step).startswith("by_")}
    return bool(rates) and low <= max(rates) <= high and own <= set(axes)
