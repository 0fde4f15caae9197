"""The reported figures to which a model is fitted, each with the usual ways of presenting it."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import product

import numpy as np

from checker.common.quantities import Rate, rounding_allowance
from checker.common.records import frozen
from checker.engine import Undecided
from checker.rerun.changes import Changes, apply, sensitivity
from checker.rerun.figures.timing import paid_by
from checker.rerun.matching.conventions import OF_THE_SERVICE_COST, having, open_choices
from checker.rerun.matching.settings import MatchSettings, settings_of
from checker.rerun.runs import CensusModel, Totals, build_model, value_together
from checker.rerun.sampling import sampled
from checker.submission.assumption_kinds import DECREMENTS, EXITS, RATES
from checker.submission.case import Case
from checker.submission.model.disclosures import Sensitivity
from valuation import Conventions
from valuation.inputs import Floats

MEMBERS = "member_obligations"
_WIDEST_SHIFT = Decimal("0.05")  # of a rate
_SMALL_SHIFT = Decimal("0.0001")
_NIL = 1e-12  # stands for zero, which has no logarithm
_TAIL = 4  # the degrees of freedom of Student's t, so that one wild figure does not decide everything
_CONTRADICTION = 2.0  # added beyond a figure's limit, so that a set which agrees with all is preferred
_EXACT = 2e-5  # a miss of no more than this, rounding included, is a match to the last digits


class ModelRun:
    """The census, or its sample, with some mistakes made. `results` multiplies whatever is reported."""

    def __init__(
        self,
        case: Case,
        changes: Changes = (),
        results: float = 1.0,
        forced: Mapping[str, object] | None = None,
    ) -> None:
        self.case, self.changes, self.results = apply(sampled(case), changes), changes, results
        self._forced = forced or {}
        self._models: dict[Changes, CensusModel] = {}

    def used(self, conventions: Conventions) -> Conventions:
        """A mistake may be in the conventions themselves."""
        return having(conventions, self._forced) if self._forced else conventions

    def model(self, shift: Changes = ()) -> CensusModel:
        if shift not in self._models:
            self._models[shift] = build_model(self.case, shift)
        return self._models[shift]

    def prepare(self, figures: Iterable["ReportedFigure"], sets: Sequence[Conventions]) -> None:
        """Values all the bases that some figures will ask for, which is quicker than each in turn."""
        shifts = (way.shift for each in figures for way in each.presentations if way.shift)
        value_together([self.model(), *map(self.model, shifts)], [self.used(each) for each in sets])

    def totals(self, sets: Sequence[Conventions], shift: Changes = ()) -> list[Totals]:
        return self.model(shift).totals_under([self.used(each) for each in sets])

    def obligations(self, sets: Sequence[Conventions], shift: Changes = ()) -> Floats:
        return np.maximum([each.obligation for each in self.totals(sets, shift)], _NIL)


Measure = Callable[[ModelRun, Sequence[Conventions]], Floats]


@frozen
class Presentation:
    """One way to arrive at a figure, with the cost of supposing it, and any `conventions` that it implies.

    `shift` is the change of basis that its measure runs, if any.
    """

    measure: Measure
    cost: float = 0.0
    conventions: Mapping[str, str] = field(default_factory=dict)
    shift: Changes = ()


@dataclass(frozen=True, eq=False)
class ReportedFigure:
    """A figure as a logarithm or a share, so that the others do not depend on the obligation's scale.

    A miss beyond `rounding` and `limit` contradicts a candidate. Figures of one `group` say much the same.
    Only those that `screen` are forecast for every candidate; the rest are run for the best few.
    """

    name: str
    value: float
    noise: float
    rounding: float
    presentations: tuple[Presentation, ...]
    limit: float = math.inf
    most_cost: float = math.inf
    group: str = ""
    screens: bool = True
    exact_bonus: float = 0.0

    def costs(self, ours: Floats, doubt: Floats | float = 0.0) -> Floats:
        """The cost of each presentation, along the last axis. `doubt` is that of a forecast."""
        miss = np.abs(ours - self.value)
        scale = self.noise**2 + self.rounding**2 / 3 + np.square(doubt)
        cost = (_TAIL + 1) / 2 * np.log1p(miss**2 / scale / _TAIL)
        cost = cost + _CONTRADICTION * (miss > self.limit + self.rounding + doubt)
        if self.exact_bonus and self.rounding <= _EXACT:
            cost = cost - self.exact_bonus * (miss <= _EXACT)
        capped: Floats = np.minimum(cost + [each.cost for each in self.presentations], self.most_cost)
        return capped

    def agrees(self, ours: Floats) -> bool:
        return bool((np.abs(ours - self.value) <= self.limit + self.rounding).any())

    @property
    def is_telling(self) -> bool:
        """A figure that is rounded coarsely can tell against a cause, but not for one."""
        return self.rounding <= min(self.limit, 3 * self.noise)


@frozen
class NotePrecision:
    """The unit of the accounting note in currency, and how far its amounts are rounded, in that unit."""

    unit: int
    rounding: Decimal


@frozen
class Tolerances:
    """How far an amount, and the change that a sensitivity shows, may be from ours."""

    amount: Decimal
    sensitivity: Decimal


def reported_figures(case: Case, tolerances: Tolerances, note: NotePrecision) -> list[ReportedFigure]:
    """The obligation, and then every other figure that belongs to it."""
    reported = case.submission.results.obligation
    assert reported
    found = _Reading(case, reported, tolerances, note, settings_of(case))
    figures = [found.obligation(), *found.service_cost(), *found.members()]
    if found.note_belongs():
        sensitivities = list(found.sensitivities())
        figures += [*sensitivities, *found.maturity(), *found.opening()]
        figures += [] if any(each.group == "discount_rate" for each in sensitivities) else found.duration()
    return figures


def _log_of(figure: Decimal) -> tuple[float, float]:
    """A printed figure's logarithm, and how far rounding may have moved that."""
    return math.log(figure), float(rounding_allowance(figure) / figure)


@frozen
class _Reading:
    case: Case
    reported: Decimal
    tolerances: Tolerances
    note: NotePrecision
    settings: MatchSettings

    def obligation(self) -> ReportedFigure:
        ours = Presentation(lambda trial, sets: np.log(trial.obligations(sets) * trial.results))
        value, rounding = _log_of(self.reported)
        noise, limit = float(self.settings.noise.obligation), -math.log1p(-self.tolerances.amount)
        bonus = float(self.settings.exact_match)
        return ReportedFigure("obligation", value, noise, rounding, (ours,), limit, exact_bonus=bonus)

    def service_cost(self) -> Iterator[ReportedFigure]:
        if not (cost := self.case.submission.results.service_cost) or cost < 0:
            return
        choices = [open_choices(self.case)[name] for name in OF_THE_SERVICE_COST]
        ways = [dict(zip(OF_THE_SERVICE_COST, words, strict=True)) for words in product(*choices)]
        (value, rounding), (whole, whole_rounding) = _log_of(cost), _log_of(self.reported)
        yield ReportedFigure(
            "service_cost",
            value - whole,
            float(self.settings.noise.service_cost),
            rounding + whole_rounding,
            tuple(Presentation(_cost_share(way), self._cost_of(way), way) for way in ways),
            float(self.tolerances.amount),
            group="service_cost",
            exact_bonus=float(self.settings.exact_match),
        )

    def _cost_of(self, way: Mapping[str, str]) -> float:
        choices = open_choices(self.case)
        return sum(
            self.settings.cost_of(name, word) for name, word in way.items() if word != choices[name][0]
        )

    def _is_the_reported(self, total: float, rounding: float = 0.0) -> bool:
        """Figures that belong to some other total say nothing of how this one came about."""
        allowed = float(self.tolerances.amount) * total + float(rounding_allowance(self.reported)) + rounding
        return abs(total - float(self.reported)) <= allowed

    @property
    def _closing(self) -> Decimal:
        note = self.case.submission.disclosures
        return (note and note.obligation and note.obligation.closing) or self.reported / self.note.unit

    def note_belongs(self) -> bool:
        unit = self.note.unit
        return self._is_the_reported(float(self._closing * unit), float(self.note.rounding * unit))

    def sensitivities(self) -> Iterator[ReportedFigure]:
        note, noise, seen = self.case.submission.disclosures, self.settings.noise, set()
        for each in (note and note.sensitivities) or ():
            name, shown = each.assumption, self._change_shown(each)
            if not each.shift or not shown or name not in (*RATES, *EXITS.values()):
                continue
            if not (is_decrement := name in DECREMENTS) and abs(each.shift) > _WIDEST_SHIFT:
                continue
            ways = [sensitivity(name, each.shift, relative=way) for way in (False, True)[: 1 + is_decrement]]
            share = noise.decrement_sensitivity if is_decrement else noise.rate_sensitivity
            limit = self.settings.decrement_tolerance if is_decrement else self.tolerances.sensitivity
            change, least = float(shown[0]), float(noise.least_sensitivity)
            yield ReportedFigure(
                "sensitivities",
                change,
                math.hypot(float(share) * change, least),
                float(shown[1]),
                tuple(Presentation(_rise_on(way), shift=way) for way in ways),
                float(limit) * abs(change) + 3 * least,
                group=name,
                screens=name not in seen and name != "mortality",  # its opposite would add little
            )
            seen.add(name)

    def _change_shown(self, given: Sensitivity) -> tuple[Decimal, Decimal] | None:
        """As a share of the obligation, with its rounding."""
        base, rounding = self._closing, self.note.rounding
        if isinstance(given.change, Rate):
            return Decimal(given.change), rounding_allowance(given.change)
        if given.change is not None:
            return given.change / base, max(rounding, rounding_allowance(given.change)) / base
        if given.obligation is not None:
            return given.obligation / base - 1, (rounding + rounding_allowance(given.obligation)) / base
        return None

    def duration(self) -> list[ReportedFigure]:
        """It may be modified or Macaulay's, or something else, such as the average future service."""
        note, rate = self.case.submission.disclosures, self.case.submission.assumptions.discount_rate
        if not note or not note.duration or rate is None:
            return []
        rise = _rise_on(shift := sensitivity("discount_rate", _SMALL_SHIFT))

        def times(factor: float) -> Presentation:
            return Presentation(
                lambda trial, sets: np.log(np.maximum(-rise(trial, sets) * factor, _NIL)), shift=shift
            )

        ways = times(1 / float(_SMALL_SHIFT)), times(float((1 + rate) / _SMALL_SHIFT))
        value, rounding = _log_of(note.duration)
        noise, most = float(self.settings.noise.duration), float(self.settings.other_presentation)
        return [
            ReportedFigure("duration", value, noise, rounding, ways, most_cost=most, group="discount_rate")
        ]

    def maturity(self) -> Iterator[ReportedFigure]:
        """The bands that end, as payments for service to date. A profile with future service fits nothing."""
        note = self.case.submission.disclosures
        bands = [
            (int(b.to_year), float(b.amount))
            for b in (note and note.maturity) or ()
            if b.to_year and b.amount
        ]
        if not bands or (note and note.maturity_basis in ("projected", "discounted")):
            return
        ends, amounts = np.array(bands).T
        theirs = amounts * self.note.unit

        def distance(trial: ModelRun, conventions: Conventions) -> float:
            paid = paid_by(trial.model(), trial.used(conventions), ends.astype(np.intp)) * trial.results
            return float(np.abs(np.diff(paid, prepend=0.0) - theirs).sum() / np.abs(theirs).sum())

        yield self._late("maturity", self.settings.noise.maturity, [Presentation(_each(distance))])

    def opening(self) -> Iterator[ReportedFigure]:
        """Last year's figure shows the conventions, whether or not it had the same mistake."""
        from checker.rerun.experience.year import opening_case

        note = self.case.submission.disclosures
        opening = note and note.obligation and note.obligation.opening
        if not opening or opening < 0 or not self.case.previous_census or sampled(self.case) is not self.case:
            return
        with suppress(Undecided):
            then, theirs = opening_case(self.case), math.log(opening * self.note.unit)
            sound = ModelRun(then)
            sound.model()

            def gap(is_mistaken: bool) -> Measure:
                def measure(trial: ModelRun, sets: Sequence[Conventions]) -> Floats:
                    if not (is_mistaken and (trial.changes or trial.results != 1)):
                        return np.log(sound.obligations(sets)) - theirs
                    same = ModelRun(then, trial.changes).obligations([trial.used(each) for each in sets])
                    return np.log(same * trial.results) - theirs

                return measure

            ways = [Presentation(gap(False)), Presentation(gap(True))]
            yield self._late(
                "opening", self.settings.noise.opening, ways, float(self.note.rounding / opening)
            )

    def members(self) -> Iterator[ReportedFigure]:
        own = self.case.census.amounts.get("reported_obligation") if self.case.census else None
        if own is not None and self._is_the_reported(float(np.nansum(own))):
            ways, noise = (Presentation(_each(members_gap)),), float(self.settings.noise.members)
            limit = float(self.tolerances.amount)
            yield ReportedFigure(MEMBERS, 0.0, noise, 0.0, ways, limit, group=MEMBERS, screens=False)

    def _late(
        self, name: str, noise: Decimal, ways: list[Presentation], rounding: float = 0.0
    ) -> ReportedFigure:
        most = float(self.settings.other_presentation)
        return ReportedFigure(name, 0.0, float(noise), rounding, tuple(ways), most_cost=most, screens=False)


def members_gap(trial: ModelRun, conventions: Conventions) -> float:
    """The members' own figures' differences from ours, added up without their signs, as a share of ours."""
    assert trial.case.census
    theirs = trial.case.census.amounts["reported_obligation"]
    ours = trial.model().values(trial.used(conventions)).obligation * trial.results
    return float(np.nansum(np.abs(theirs - ours)) / (ours[~np.isnan(theirs)].sum() or 1.0))


def _each(work: Callable[[ModelRun, Conventions], float]) -> Measure:
    return lambda trial, sets: np.array([work(trial, each) for each in sets])


def _rise_on(shift: Changes) -> Measure:
    return lambda trial, sets: trial.obligations(sets, shift) / trial.obligations(sets) - 1


def _cost_share(way: Mapping[str, str]) -> Measure:
    def measure(trial: ModelRun, sets: Sequence[Conventions]) -> Floats:
        # The timing needs no run of its own.
        totals = trial.totals(
            [having(each, {"service_cost_method": way["service_cost_method"]}) for each in sets]
        )
        at_start = way["service_cost_timing"] == "start"
        costs = [each.service_cost_at_start if at_start else each.service_cost for each in totals]
        return np.log(np.maximum(costs, _NIL) / trial.obligations(sets))

    return measure
