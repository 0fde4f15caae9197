"""Reads the assumptions, by choosing among the rival accounts of each."""

from collections.abc import Sequence

from checker.documents import dotted
from checker.readers.reports.terms.candidates import PLACES, RateCandidate, candidates_in
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.leftovers import from_leftovers
from checker.readers.reports.terms.subjects import ALWAYS_FLAT
from checker.submission.assumption_kinds import KINDS
from checker.submission.labels import label

_LARGE_DECREMENTS = ("withdrawal", "early_retirement", "availment")
_SECTIONS = ("assumptions", "previous_assumptions")


def read_rates(terms: Terms) -> None:
    own, shared = (candidates_in(each, terms) for each in (terms.sayings, terms.shared))
    found = shared | own
    found |= from_leftovers(terms, found) if terms.is_actuarys else {}
    for (subject, ago), candidates in found.items():
        now = found.get((subject, 0), [])
        is_unchanged = ago and all(any(x.values == y.values for y in now) for x in candidates)
        _take(terms, subject, ago, now if is_unchanged else candidates)  # this year's may be given more fully


def _take(terms: Terms, subject: str, ago: int, candidates: Sequence[RateCandidate]) -> None:
    """The best of the rivals, or else a full scale that was understood where the best was not."""
    best, *others = sorted(candidates, key=lambda each: (each.rank, each.first.page, each.first.source))
    name = label(dotted((_SECTIONS[ago], *PLACES.get(subject, (subject,)))))
    page = best.first.page
    rival = next((x for x in others if x.rank == best.rank and x.readings and x.values != best.values), None)
    understood = [x for x in others if len(x.readings) > 1 or (x.readings and subject in ALWAYS_FLAT)]
    is_a_range = " to " in str(best.values)
    if understood and (not best.readings or (is_a_range and len(understood[0].readings) > 1)):
        best = understood[0]
    terms.readings |= {(_SECTIONS[ago], *place): each for place, each in best.readings.items()}
    if ago or (not best.readings and subject == "mortality"):
        return
    if not best.readings:
        terms.unread |= {f"assumptions.{subject}": page} if subject in KINDS else {}
        said = f"the figures for {name} do not make one rate or one scale, so it is left out."
        terms.doubt(page, said, moves_rerun=subject in _LARGE_DECREMENTS)
    elif rival and terms.is_actuarys and rival.values != best.values:
        terms.doubt(page, f"{name} is taken from here, but page {rival.first.page} gives another.")
    if best.is_interpolated:
        terms.remark(page, f"only sample rates are printed for {name}. The rest are interpolated linearly.")
