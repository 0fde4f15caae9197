"""The sets of conventions that a submission leaves open."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import product
from typing import Any

from checker.rerun.agreement import might_reproduce
from checker.rerun.changes import Changes
from checker.rerun.matching.settings import settings_of
from checker.rerun.runs import build_model, default_conventions, run, stated_conventions
from checker.rerun.sampling import sampled
from checker.submission.case import Case, once_per_case
from valuation import Conventions

OF_THE_SERVICE_COST = ("service_cost_timing", "service_cost_method")  # which leave the obligation as it is
SAMPLING_MARGIN = Decimal("0.01")  # an estimate this far outside the tolerance is still run in full
_MOST_CONFIRMED = 8


def departures(conventions: Conventions, defaults: Conventions) -> dict[str, str]:
    """The conventions that differ from the stated and default ones."""
    before = vars(defaults)
    return {name: word for name, word in vars(conventions).items() if word != before[name]}


def having(conventions: Conventions, words: Any) -> Conventions:
    """The conventions with some replaced, by name."""
    return Conventions(**vars(conventions) | words)


@once_per_case
def open_choices(case: Case) -> dict[str, list[str]]:
    """What each convention may be, the default first. One that cannot move the obligation has no other."""
    defaults, model = default_conventions(case), build_model(sampled(case))
    settled = {*stated_conventions(case), *_without_effect(case)}
    if defaults.attribution_years or not model.has_cap:
        settled.add("attribution")
    known = settings_of(case).conventions
    choices = {
        name: [word, *(() if name in settled else known.get(name, ()))]
        for name, word in vars(defaults).items()
        if isinstance(word, str)
    }
    if case.submission.plan.service_rounding not in (None, "completed"):  # so dropping them is a mistake
        choices["service"][1:] = [each for each in choices["service"][1:] if each != "completed"]
    return choices


def _without_effect(case: Case) -> Iterable[str]:
    segments = build_model(sampled(case)).segments
    if all(len(segment.basis.decrements) < 2 for segment in segments):
        yield "decrements"
    for name in ("age", "service"):
        if not any((getattr(segment.members, name) % 1 > 0).any() for segment in segments):
            yield name
    if not case.plan_type.traits.pays_for_days:
        yield "service_cost_method"


def every_set(case: Case, **fixed: str) -> list[Conventions]:
    """Each set that could move the obligation. The first has the defaults."""
    choices = {name: words for name, words in open_choices(case).items() if name not in OF_THE_SERVICE_COST}
    choices |= {name: [word] for name, word in fixed.items()}
    defaults: Any = vars(default_conventions(case))
    return [
        Conventions(**(defaults | dict(zip(choices, words, strict=True))))
        for words in product(*choices.values())
    ]


def strictest(case: Case, reported: Decimal, tolerance: Decimal, changes: Changes) -> list[Conventions]:
    """Of all the sets that give the reported obligation, those under which another basis most exceeds it.

    A floor is held against these whatever the other figures say. A large census is screened on its sample.
    """
    sets, margin = every_set(case), 0 if sampled(case) is case else SAMPLING_MARGIN
    adopted = _estimates(case, sets, ())
    near = [each for each in sets if might_reproduce(reported, adopted[each], tolerance + margin)]
    other = _estimates(case, near, changes)
    near.sort(key=lambda each: max(adopted[each], float(reported)) - other[each])
    for start in range(0, len(near), _MOST_CONFIRMED):
        best = near[start : start + _MOST_CONFIRMED]
        if fitting := [c for c in best if might_reproduce(reported, run(case, c).obligation, tolerance)]:
            return fitting
    return []


def gives(case: Case, conventions: Conventions, reported: Decimal, tolerance: Decimal) -> bool:
    """Whether a set reproduces the obligation. A large census is run only if its sample comes near."""
    if sampled(case) is not case:
        estimate = _estimates(case, [conventions], ())[conventions]
        if not might_reproduce(reported, estimate, tolerance + SAMPLING_MARGIN):
            return False
    return might_reproduce(reported, run(case, conventions).obligation, tolerance)


def _estimates(case: Case, sets: list[Conventions], changes: Changes) -> dict[Conventions, float]:
    sample, defaults = sampled(case), default_conventions(case)
    scale = run(case, defaults, changes).obligation / (run(sample, defaults, changes).obligation or 1)
    totals = build_model(sample, changes).totals_under(sets)
    return {c: each.obligation * scale for c, each in zip(sets, totals, strict=True)}
