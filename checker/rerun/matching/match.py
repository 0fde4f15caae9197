"""Chooses the model that the actuary used, and names any departure from what the report states."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

from checker.common import progress
from checker.common.records import frozen
from checker.engine import Undecided
from checker.rerun.agreement import might_reproduce
from checker.rerun.changes import Change, ScaleBy, SetTo
from checker.rerun.matching.conventions import departures, gives, having, open_choices
from checker.rerun.matching.figures import (
    MEMBERS,
    ModelRun,
    NotePrecision,
    ReportedFigure,
    Tolerances,
    members_gap,
    reported_figures,
)
from checker.rerun.matching.fitting import Candidate, Fit, Fitter, cost_of, nearest_to_members
from checker.rerun.matching.mistakes import Departure, departures_for, unknown_tables
from checker.rerun.matching.settings import settings_of
from checker.rerun.runs import default_conventions, run
from checker.rerun.sampling import for_pricing
from checker.results.report import Explanation
from checker.submission.case import Case, once_per_case
from valuation import Conventions

_GOOD_ENOUGH = 1.0  # the cost at which the defaults stand with no search
_MOST_FITTED, _MOST_PAIRS_FITTED, _MOST_NAMED = 8, 5, 5
_MOST_POLISHED = 2
_WORTH_FITTING, _WORTH_POLISHING = 8.0, 12.0  # how far beyond the cost to beat a forecast, and a fit, may be
_WORTH_SOLVING = 5.0  # the same for the forecast of a solved value, once another cause stands
_FIGURES_TO_SOLVE = 2  # of other kinds than the obligation, which any value would give


@frozen
class Match:
    """The actuary's `conventions`, and the `causes` of any gap that they leave, the likeliest first.

    The first `tied` causes fit equally well, and `telling` names the figures that would tell them apart.
    `changes` make the first cause part of the submission. `rival` conventions would also give every figure,
    without a mistake, though less well.
    """

    conventions: Conventions
    causes: tuple[Explanation, ...] = ()
    tied: int = 0
    telling: tuple[str, ...] = ()
    changes: tuple[Change, ...] = ()
    rival: Conventions | None = None


@once_per_case
def match(case: Case, tolerances: Tolerances, note: NotePrecision, seeks_causes: bool = True) -> Match:
    """The simplest model that accounts for all the reported figures."""
    defaults, reported = default_conventions(case), case.submission.results.obligation
    if case.matched_conventions:
        return Match(having(case.matched_conventions, departures(defaults, Conventions())))
    if not reported or not run(case, defaults).obligation:
        return Match(_from_members(case, tolerances.amount))
    search = _Search(Fitter(case, reported_figures(case, tolerances, note)), reported, tolerances.amount)
    found = search.best(seeks_causes)
    is_sure = any(c.borne_out_by or math.isclose(c.obligation, reported, rel_tol=1e-4) for c in found.causes)
    if not is_sure and not search.reproduces(found.conventions):
        _require_turnover(case, reported, tolerances.amount)
    return found


class _Search:
    def __init__(self, fitter: Fitter, reported: Decimal, tolerance: Decimal) -> None:
        self.fitter, self.case, self.settings = fitter, fitter.case, fitter.settings
        self.reported, self.tolerance = reported, tolerance
        self.others = {each.group for each in fitter.figures[1:] if each.is_telling and each.group}

    def reproduces(self, conventions: Conventions) -> bool:
        return gives(self.case, conventions, self.reported, self.tolerance)

    def best(self, seeks_causes: bool) -> Match:
        fitter = self.fitter
        plain = fitter.at(Candidate((), fitter.attributions[0]), fitter.defaults)
        if self.reproduces(fitter.defaults) and (plain.cost <= _GOOD_ENOUGH or not fitter.figures[1:]):
            return Match(plain.conventions)
        unscaled, cost = fitter.whatever_the_scale()
        unexplained = fitter.at(Candidate((), unscaled.attribution), unscaled)
        honest = self._honest(plain, unexplained)
        if (
            honest
            and not honest.is_contradicted
            and (not self.others or honest.cost <= self.settings.listed_mistake)
        ):
            return Match(honest.conventions)
        to_beat = honest.cost if honest else cost + self._late_cost() + float(self.settings.no_known_cause)
        mistaken = (
            self._mistaken(to_beat, in_pairs=honest is None or honest.is_contradicted) if seeks_causes else []
        )
        if not mistaken:
            return Match((honest or unexplained).conventions)
        if self.reproduces(mistaken[0].conventions):  # too small to name, though it shows the conventions
            return Match(mistaken[0].conventions)
        rival = honest.conventions if honest and not honest.is_contradicted else None
        found = replace(self._naming(mistaken), rival=rival)
        # Conventions that one figure alone suggests, with a mistake beside them, may fit by chance.
        is_guess = not self.others and mistaken[0].misfit > self.settings.tie
        return replace(found, conventions=unexplained.conventions) if is_guess else found

    def _honest(self, *known: Fit) -> Fit | None:
        """The best fit with no mistake that gives the obligation. A table that we lack is solved for."""
        fitter, fits = self.fitter, list(known)
        for blameless in dict.fromkeys([(), unknown_tables(self.case)]):
            fits += [fitter.fit(Candidate(blameless, each)) for each in fitter.attributions]
        best, *others = sorted(fits[len(known) :], key=cost_of)
        fits += [
            fitter.polished(best),
            *(fitter.polished(f) for f in others[:1] if f.cost < best.cost + _WORTH_FITTING),
        ]
        giving = (each for each in sorted(fits, key=cost_of) if each.agrees[fitter.figures[0]])
        found = next((f for f in giving if f.candidate.departures or self.reproduces(f.conventions)), None)
        return found or self._just_inside()

    def _late_cost(self) -> float:
        """The most that the figures which may be presented in some unknown way can add."""
        return sum(f.most_cost for f in self.fitter.figures if f.most_cost < math.inf and not f.screens)

    def _just_inside(self) -> Fit | None:
        """A set that gives the obligation, where the sets that best fit all the figures do not."""
        fitter = self.fitter
        alone = Fitter(self.case, [replace(fitter.figures[0], noise=fitter.figures[0].noise / 10)])
        sets = (
            alone.fit(Candidate((), each)) for each in fitter.attributions if _straddles(fitter.gap(each))
        )
        fits = (
            fitter.at(each.candidate, each.conventions) for each in sets if self.reproduces(each.conventions)
        )
        return min(fits, key=cost_of, default=None)

    def _mistaken(self, to_beat: float, *, in_pairs: bool) -> list[Fit]:
        """The departures that nothing contradicts and that cost less than the alternative, best first."""
        can_solve = len(self.others) + (MEMBERS in self.others) >= _FIGURES_TO_SOLVE
        known = [each for each in departures_for(self.case) if can_solve or not each.solving]
        rises = dict(self._rises(known))
        singles = [each for each, rise in rises.items() if each.solved or self._is_in_reach(each, rise)]
        found = self._fitted(singles, to_beat, _MOST_FITTED)
        to_beat = min([to_beat, *map(cost_of, found)])
        # Some pair will nearly always give one figure, so pairs wait for a second, and for a poor single.
        is_poor = (
            not found
            or min(map(cost_of, found)) > 2 * float(self.settings.listed_mistake) + self._late_cost()
        )
        if in_pairs and self.others and is_poor:
            found += self._fitted(list(self._pairs(rises)), to_beat, _MOST_PAIRS_FITTED, from_parts=True)
        return sorted(found, key=cost_of)

    def _rises(self, known: Sequence[Departure]) -> Iterator[tuple[Candidate, float]]:
        """Each departure that moves the obligation, and by how much."""
        for each in progress.track(known, "Trying the usual mistakes"):
            with suppress(Undecided):  # it leads beyond what can be valued, such as past a table's end
                for attribution in self.fitter.attributions_with(each):
                    rise = self.fitter.rise([each], each.solving.probe if each.solving else None, attribution)
                    if abs(rise) > (1e-6 if each.solving else self.tolerance / 2):
                        yield Candidate((each,), attribution), rise

    def _is_in_reach(self, candidate: Candidate, rise: float) -> bool:
        least, most = self.fitter.gap(candidate.attribution)
        slack = min(abs(rise), 1) / 4  # a mistake changes what the conventions do
        return least - slack <= rise <= most + slack

    def _pairs(self, rises: dict[Candidate, float]) -> Iterator[Candidate]:
        for one, other in combinations(rises, 2):
            if one.attribution == other.attribution and one.departures[0].can_join(other.departures[0]):
                pair = Candidate(one.departures + other.departures, one.attribution)
                listed = sum(rises[each] for each in (one, other) if not each.solved)
                if self._is_in_reach(pair, listed) or (pair.solved and abs(listed) < 1):
                    yield pair

    def _fitted(
        self, candidates: Sequence[Candidate], to_beat: float, most: int, *, from_parts: bool = False
    ) -> list[Fit]:
        promise: dict[Candidate, float] = {}
        found: list[Fit] = []
        for each in candidates:
            with suppress(Undecided):
                promise[each] = self.fitter.promise(each, from_parts=from_parts)
        for each in sorted(promise, key=lambda candidate: promise[candidate])[:most]:
            with suppress(Undecided):
                if _is_worth_fitting(each, promise[each], found, to_beat) and self.fitter.might_beat(
                    each, to_beat
                ):
                    found.append(self.fitter.fit(each))
        found.sort(key=cost_of)
        found[:_MOST_POLISHED] = (
            self.fitter.polished(f) if f.cost < to_beat + _WORTH_POLISHING else f
            for f in found[:_MOST_POLISHED]
        )
        return [each for each in found if each.cost < to_beat and not (each.is_contradicted or each.is_idle)]

    def _naming(self, mistaken: Sequence[Fit]) -> Match:
        best = mistaken[0]
        by_cause: dict[str, Fit] = {}
        for each in mistaken:
            is_near = each.cost <= best.cost + 2 * float(self.settings.tie)
            # A solved value that only restates a listed mistake is no other cause.
            restates = each.candidate.solved and not best.candidate.solved and each.misfit > best.misfit - 1
            if is_near and not restates and not self.reproduces(each.conventions):
                by_cause.setdefault("+".join(d.cause for d in each.candidate.departures), each)
        named = list(by_cause.items())[:_MOST_NAMED]
        given = {each.name for each in self.fitter.figures}
        return Match(
            best.conventions,
            tuple(self._explanation(*each, is_first=not at) for at, each in enumerate(named)),
            sum(each.cost <= best.cost + float(self.settings.tie) for _, each in named),
            tuple(name for name in ("service_cost", "sensitivities", MEMBERS) if name not in given),
            _as_stated(best.trial),
        )

    def _explanation(self, cause: str, fit: Fit, *, is_first: bool) -> Explanation:
        """Its figures are those of the whole census. In a very large one, they may be estimated.

        Only the first cause's decide anything, and not if its value was solved for to give the obligation.
        """
        trial, conventions = fit.trial, fit.trial.used(fit.conventions)
        decides = is_first and not fit.candidate.solved
        totals = run(self.case if decides else for_pricing(self.case), conventions, trial.changes)
        titles = [each.title(fit.value) for each in fit.candidate.departures]
        support = (each.name for each in fit.agrees if self._bears_out(each))
        return Explanation(
            cause,
            totals.obligation * trial.results,
            ", and ".join([titles[0], *(title[:1].lower() + title[1:] for title in titles[1:])]),
            totals.service_cost * trial.results,
            borne_out_by=tuple(dict.fromkeys(support)),
            conventions=departures(fit.conventions, self.fitter.defaults),
        )

    def _bears_out(self, figure: ReportedFigure) -> bool:
        return figure.group in self.others and figure.limit < math.inf


def _is_worth_fitting(candidate: Candidate, promise: float, found: Sequence[Fit], to_beat: float) -> bool:
    """A solved value takes up much of a forecast's error, so such a forecast is seldom far too high."""
    standing = [each.cost for each in found if each.stands]
    if candidate.solved and promise >= min(standing, default=math.inf) + _WORTH_SOLVING:
        return False
    return promise < min([to_beat, *map(cost_of, found)]) + _WORTH_FITTING


def _straddles(gap: tuple[float, float]) -> bool:
    return gap[0] <= 0 <= gap[1]


def _as_stated(trial: ModelRun) -> tuple[Change, ...]:
    """The changes under which the report would state what was done."""
    undone = (ScaleBy(f"results.{n}", 1 / Decimal(trial.results)) for n in ("obligation", "service_cost"))
    return (*trial.changes, *(undone if trial.results != 1 else ()))


def _from_members(case: Case, tolerance: Decimal) -> Conventions:
    """With no total to match, the conventions that give the members' own figures, if any do."""
    defaults = default_conventions(case)
    if not case.census or "reported_obligation" not in case.census.amounts:
        return defaults
    nearest = nearest_to_members(case, trial := ModelRun(case), defaults)
    return nearest if members_gap(trial, nearest) <= tolerance else defaults


def _require_turnover(case: Case, reported: Decimal, tolerance: Decimal) -> None:
    """A gap is not the report's fault if it gives no turnover, and some rate of turnover would close it."""
    adopted = case.submission.assumptions
    is_given = any(each.withdrawal is not None for each in (adopted, *(adopted.groups or {}).values()))
    if is_given or (adopted.omitted_decrements and adopted.omitted_decrements.withdrawal):
        return
    figures = [
        run(
            case,
            having(default_conventions(case), {"attribution": way}),
            (SetTo("assumptions.withdrawal", rate),),
        ).obligation
        for rate in (None, *settings_of(case).turnover_tried)
        for way in open_choices(case)["attribution"][:2]
    ]
    if might_reproduce(reported, min(max(float(reported), min(figures)), max(figures)), tolerance):
        raise Undecided("assumptions.withdrawal")
