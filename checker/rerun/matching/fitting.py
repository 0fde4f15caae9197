"""Fits a candidate to the reported figures: its conventions, and the value of any mistake that is solved for.

There are hundreds of sets of conventions, too many to run for each mistake. So what each convention does
to each figure is measured once, and those effects are added up to forecast the rest. A forecast only chooses
what to run next, and is never reported.
"""

import math
from collections.abc import Mapping, Sequence
from functools import cache, cached_property, partial

import numpy as np

from checker.common.records import frozen
from checker.rerun.changes import SetTo
from checker.rerun.matching.conventions import (
    OF_THE_SERVICE_COST,
    departures,
    every_set,
    having,
    open_choices,
)
from checker.rerun.matching.figures import MEMBERS, ModelRun, ReportedFigure, members_gap
from checker.rerun.matching.mistakes import Departure
from checker.rerun.matching.settings import settings_of
from checker.rerun.runs import default_conventions, run
from checker.rerun.sampling import sampled
from checker.submission.case import Case
from valuation import Conventions
from valuation.inputs import Floats

# Conventions whose effects are measured together, since each changes what the other does.
_FACTORS = (("service",), ("decrements",), ("age", "exit_timing", "salary_increase"))
_MOST_ROUNDS = 7
_WORTH_A_RUN = 1.0  # how much worse than the best so far a set's forecast may be
_POOR = 4.5  # a cost of missing the figures at which a fit is tried again
_CONVENTIONS_BY_MEMBER = 0.04  # how far other conventions might move a member's own figure
_FORECAST_DOUBT = 0.1  # of the distance over which a figure is forecast


@frozen
class Candidate:
    """Some departures from the report, of which one may be solved for, under one way of attributing benefit.

    The attribution is fixed, since it changes what every mistake is worth.
    """

    departures: tuple[Departure, ...]
    attribution: str

    @property
    def cost(self) -> float:
        """That of supposing its mistakes."""
        return sum(each.cost for each in self.departures)

    @property
    def solved(self) -> Departure | None:
        return next((each for each in self.departures if each.solving), None)


@frozen
class Fit:
    """A candidate as it was run. `agrees` has whether each reported figure does."""

    candidate: Candidate
    value: float | None
    trial: ModelRun
    conventions: Conventions
    cost: float
    agrees: Mapping[ReportedFigure, bool]

    @property
    def is_contradicted(self) -> bool:
        return not all(self.agrees.values())

    @property
    def stands(self) -> bool:
        """Whether it accounts well for every figure."""
        return self.misfit <= _POOR and not (self.is_contradicted or self.is_idle)

    @property
    def misfit(self) -> float:
        """Its cost, less that of supposing its mistakes."""
        return self.cost - self.candidate.cost

    @property
    def is_idle(self) -> bool:
        """Whether the value that was solved for is the stated one after all."""
        solved = self.candidate.solved
        return bool(
            solved and solved.solving and math.isclose(self.value or 0, solved.solving.neutral, abs_tol=1e-9)
        )


class Fitter:
    """Fits candidates to one case's figures. The first figure is the obligation."""

    def __init__(self, case: Case, figures: Sequence[ReportedFigure]) -> None:
        self.case, self.figures, self.settings = case, figures, settings_of(case)
        self.defaults, self.attributions = default_conventions(case), open_choices(case)["attribution"]
        self._screening = [each for each in figures if each.screens]
        ends = np.cumsum([len(each.presentations) for each in self._screening]).tolist()
        self._columns = [slice(start, end) for start, end in zip([0, *ends], ends, strict=False)]
        self._trials: dict[object, ModelRun] = {}
        self._measures: dict[object, Floats] = {}
        # A sample's obligation and service cost are brought to those of the whole census.
        whole, part = (run(each, self.defaults) for each in (case, sampled(case)))
        of_total = _log_ratio(whole.obligation, part.obligation)
        self._offsets = {
            "obligation": of_total,
            "service_cost": _log_ratio(whole.service_cost, part.service_cost) - of_total,
        }

    def trial(self, departures: Sequence[Departure], value: float | None = None) -> ModelRun:
        key = tuple(departures), value
        if key not in self._trials:
            made = [each.at(value) for each in departures]
            changes = tuple(change for each in made for change in each.changes)
            forced = {
                each.path.removeprefix("conventions."): each.value
                if isinstance(each.value, str)
                else float(each.value)
                for each in changes
                if isinstance(each, SetTo) and each.path.startswith("conventions.")
            }
            self._trials[key] = ModelRun(self.case, changes, math.prod(each.results for each in made), forced)
        return self._trials[key]

    def attributions_with(self, departure: Departure) -> list[str]:
        """A mistake that brings in a ceiling also opens the question of how it was attributed."""
        trial = self.trial([departure], departure.solving.probe if departure.solving else None)
        is_opened = trial.model().has_cap and not self.trial(()).model().has_cap
        return open_choices(trial.case)["attribution"] if is_opened else self.attributions

    def rise(self, departures: Sequence[Departure], value: float | None, attribution: str) -> float:
        """What some departures do to the logarithm of the obligation."""
        sets = [self._set(0, attribution)]
        measure = self.figures[0].presentations[0].measure
        return float(measure(self.trial(departures, value), sets)[0] - measure(self.trial(()), sets)[0])

    def gap(self, attribution: str) -> tuple[float, float]:
        """The least and the most that a departure must do to that logarithm, for some set to fit."""
        ours = self._measured(self.trial(()), [self._set(0, attribution)])[0, 0] + self._effects[:, 0]
        slack = self.figures[0].limit + self.figures[0].rounding
        return self.figures[0].value - ours.max() - slack, self.figures[0].value - ours.min() + slack

    def promise(self, candidate: Candidate, *, from_parts: bool = False) -> float:
        """The least cost that is forecast for a candidate. `from_parts` spares running a pair together."""
        value, base = self._first_value(candidate), [self._set(0, candidate.attribution)]
        if from_parts:
            adopted = self._measured(self.trial(()), base)[0]
            parts = [
                self._measured(self.trial([d], value if d.solving else None), base)[0]
                for d in candidate.departures
            ]
            anchor, doubt = sum(parts) - adopted, np.min(np.abs(np.array(parts) - adopted), axis=0)
        else:
            anchor, doubt = self._measured(self.trial(candidate.departures, value), base)[0], np.zeros(1)
        least = float(
            self._forecast(candidate, anchor, self._effects, value, 2 * _FORECAST_DOUBT * doubt)[0].min()
        )
        for figure in () if from_parts else (each for each in self.figures if each.name == MEMBERS):
            gap = figure.presentations[0].measure(self.trial(candidate.departures, value), base)
            least += float(figure.costs(gap, _CONVENTIONS_BY_MEMBER)[0])
        return least

    def fit(self, candidate: Candidate) -> Fit:
        """The best set of conventions for a candidate, and any value that is solved for."""
        return self._fit_from(candidate, 0, self._first_value(candidate), self._effects)

    def might_beat(self, candidate: Candidate, cost: float) -> bool:
        """One that costs more than that to suppose can do so only by giving a figure to its last digits."""
        if candidate.cost < cost or any(each.name == MEMBERS for each in self.figures):
            return True
        return min(self._tried(candidate, 0, self._first_value(candidate), self._effects).values()) < cost

    def polished(self, fit: Fit) -> Fit:
        """A poor fit tried again, with each convention's effect measured afresh from where it stands."""
        if not fit.is_contradicted and fit.misfit <= _POOR + self._conventions_cost(fit.conventions):
            return fit
        plain = having(fit.conventions, _of_the_cost(self.defaults))
        effects = self._effects_around(fit.trial, plain)
        # The set that the other figures point to may be far from any that the obligation led to.
        starts = [
            self._sets.index(having(plain, {"attribution": self.attributions[0]})),
            int(
                self._unscaled_costs(self._measured(fit.trial, [plain])[0] + effects, fit.candidate).argmin()
            ),
        ]
        again = (self._fit_from(fit.candidate, at, fit.value, effects) for at in dict.fromkeys(starts))
        return min(fit, *again, key=cost_of)

    def _fit_from(self, candidate: Candidate, at: int, value: float | None, effects: Floats) -> Fit:
        tried = self._tried(candidate, at, value, effects)
        at, value = min(tried, key=lambda each: tried[each])
        return self._on_members(self.at(candidate, self._set(at, candidate.attribution), value))

    def _tried(
        self, candidate: Candidate, at: int, value: float | None, effects: Floats
    ) -> dict[tuple[int, float | None], float]:
        """Runs the most promising set, and forecasts again from there, until no other promises as much.

        It gives the cost of each set and value that was run, on the figures that screen.
        """
        tried: dict[tuple[int, float | None], float] = {}
        solved = candidate.solved
        for _ in range(_MOST_ROUNDS):
            ours = self._measured(
                self.trial(candidate.departures, value), [self._set(at, candidate.attribution)]
            )
            tried[at, value] = float(self._cost(ours)[0] + self._prior(candidate)[at])
            costs, values = self._forecast(candidate, ours[0], effects - effects[at], value)
            ranked = (
                (each, solved.nearest(float(values[each])) if solved else None)
                for each in costs.argsort()[:_MOST_ROUNDS].tolist()
                if costs[each] < min(tried.values()) + _WORTH_A_RUN
            )
            if not (following := next((each for each in ranked if each not in tried), None)):
                break
            at, value = following
        return tried

    def at(self, candidate: Candidate, conventions: Conventions, value: float | None = None) -> Fit:
        """A candidate held against every figure, under one set of conventions."""
        trial, agrees = self.trial(candidate.departures, value), {}
        trial.prepare(self.figures, [conventions])
        words: dict[str, str] = {}
        cost = self._conventions_cost(conventions) + candidate.cost
        for figure in self.figures:
            ours = np.array([each.measure(trial, [conventions])[0] for each in figure.presentations])
            ours += self._offsets.get(figure.name, 0.0)
            costs = figure.costs(ours)
            if candidate.solved and figure is self.figures[0]:  # solving for it makes a match no surprise
                costs = costs.clip(0.0)
            cost += float(costs.min()) / sum(each.group == figure.group for each in self.figures) ** bool(
                figure.group
            )
            agrees[figure] = figure.agrees(ours)
            words |= figure.presentations[int(costs.argmin())].conventions if agrees[figure] else {}
        return Fit(candidate, value, trial, having(conventions, words), cost, agrees)

    def whatever_the_scale(self) -> tuple[Conventions, float]:
        """The conventions that best fit the figures other than the obligation, and what those then cost."""
        found = []
        for attribution in self.attributions:
            ours = self._measured(self.trial(()), [self._set(0, attribution)])[0] + self._effects
            costs = self._unscaled_costs(ours, Candidate((), attribution))
            found.append((self._set(int(costs.argmin()), attribution), float(costs.min())))
        return min(found, key=lambda each: each[1])

    def _unscaled_costs(self, ours: Floats, candidate: Candidate) -> Floats:
        ours[:, 0] = self.figures[0].value + self.figures[0].noise
        return self._cost(ours) + self._prior(candidate)

    def _on_members(self, fit: Fit) -> Fit:
        """Members' own figures cannot be forecast, so they have a search of their own."""
        if not any(each.name == MEMBERS for each in self.figures):
            return fit
        starts = having(fit.conventions, _of_the_cost(self.defaults)), self._set(0, fit.candidate.attribution)
        nearest = nearest_to_members(self.case, fit.trial, min(starts, key=partial(members_gap, fit.trial)))
        return min(fit, self.at(fit.candidate, nearest, fit.value), key=cost_of)

    @cached_property
    def _sets(self) -> list[Conventions]:
        return every_set(self.case, attribution=self.attributions[0])

    def _set(self, at: int, attribution: str) -> Conventions:
        return having(self._sets[at] if at else self.defaults, {"attribution": attribution})

    @cached_property
    def _effects(self) -> Floats:
        return self._effects_around(self.trial(()), self.defaults)

    def _effects_around(self, trial: ModelRun, centre: Conventions) -> Floats:
        """What each set does to each figure, beside one set: the sum of what its factors do."""
        keys = [
            [tuple((name, getattr(each, name)) for name in factor) for each in self._sets]
            for factor in _FACTORS
        ]
        distinct = {key: at for at, key in enumerate(dict.fromkeys(key for own in keys for key in own), 1)}
        sets = [having(centre, dict(words)) for words in distinct]
        ours = self._measured(trial, [centre, *sets])
        effects: Floats = np.sum([ours[[distinct[key] for key in own]] - ours[0] for own in keys], axis=0)
        return effects

    def _conventions_cost(self, conventions: Conventions) -> float:
        """One that the actuary used last year is no surprise, and costs nothing."""
        known = dict(self.case.submission.previous_conventions or ())
        unusual = departures(conventions, self.defaults).items()
        return sum(self.settings.cost_of(name, word) for name, word in unusual if known.get(name) != word)

    @cached_property
    def _set_costs(self) -> Floats:
        return np.array([self._conventions_cost(each) for each in self._sets])

    def _prior(self, candidate: Candidate) -> Floats:
        own = self._conventions_cost(self._set(0, candidate.attribution))
        return self._set_costs + own + candidate.cost

    def _measured(self, trial: ModelRun, sets: Sequence[Conventions]) -> Floats:
        """A row for each set, and a column for each presentation of each figure that screens."""
        if (key := (trial, *sets)) not in self._measures:
            trial.prepare(self._screening, sets)
            ways = ((each.name, way) for each in self._screening for way in each.presentations)
            columns = [way.measure(trial, sets) + self._offsets.get(name, 0.0) for name, way in ways]
            self._measures[key] = np.array(columns).T
        return self._measures[key]

    def _cost(self, ours: Floats, doubt: Floats | None = None) -> Floats:
        doubt = np.zeros_like(ours) if doubt is None else doubt
        parts = zip(self._screening, self._columns, strict=True)
        total: Floats = np.sum(
            [each.costs(ours[:, at], doubt[:, at]).min(axis=1) for each, at in parts], axis=0
        )
        return total

    def _first_value(self, candidate: Candidate) -> float | None:
        """Where solving starts: the value that would close the gap on the default conventions."""
        if not (solved := candidate.solved):
            return None
        assert solved.solving
        neutral, probe = solved.solving.neutral, solved.solving.probe
        slope = self.rise([solved], probe, candidate.attribution) / (probe - neutral)
        wanted = sum(self.gap(candidate.attribution)) / 2
        value = (
            solved.nearest(neutral + wanted / slope) if slope and len(candidate.departures) == 1 else probe
        )
        return probe if abs(value - neutral) < abs(probe - neutral) else value

    def _forecast(
        self,
        candidate: Candidate,
        anchor: Floats,
        effects: Floats,
        value: float | None,
        doubt: Floats | float = 0.0,
    ) -> tuple[Floats, Floats]:
        """Each set's cost, from the figures of one. A solved value is the one that gives the obligation."""
        ours = anchor + effects
        values = np.zeros(len(ours))
        if (solved := candidate.solved) and solved.solving and value is not None:
            slope = self._slope(candidate, solved, value)
            move = (self.figures[0].value - ours[:, 0]) / (slope[0] or math.inf)
            values = np.clip(value + move, solved.solving.lowest, solved.solving.highest)
            ours = ours + np.outer(values - value, slope)
            ours[:, 0] += self.figures[0].noise / 4  # a figure that was solved for is no exact match
        doubts = _FORECAST_DOUBT * np.abs(ours - anchor) + doubt
        return self._cost(ours, doubts) + self._prior(candidate), values

    def _slope(self, candidate: Candidate, solved: Departure, value: float) -> Floats:
        """What a unit of the solved value does to each figure, between here and the stated value."""
        assert solved.solving
        if value == solved.solving.neutral:
            value = solved.solving.probe
        base = [self._set(0, candidate.attribution)]
        moved, adopted = (
            self._measured(each, base)[0] for each in (self.trial([solved], value), self.trial(()))
        )
        slope: Floats = (moved - adopted) / (value - solved.solving.neutral)
        return slope


def _log_ratio(figure: float, other: float) -> float:
    return math.log(figure / other) if figure > 0 and other > 0 else 0.0


def cost_of(fit: Fit) -> float:
    return fit.cost


def nearest_to_members(case: Case, trial: ModelRun, start: Conventions) -> Conventions:
    """The set that best gives the members' own figures, reached one convention at a time."""
    best, gap = start, cache(partial(members_gap, trial))
    choices = {name: words for name, words in open_choices(case).items() if name not in OF_THE_SERVICE_COST}
    while True:
        nearest = min((having(best, {name: w}) for name, words in choices.items() for w in words), key=gap)
        if gap(nearest) >= 0.98 * gap(best):  # a convention has to earn its place
            return best
        best = nearest


def _of_the_cost(conventions: Conventions) -> dict[str, object]:
    return {name: getattr(conventions, name) for name in OF_THE_SERVICE_COST}
