"""Lives who meet the same rates, vesting and accrual in every whole step, and so share one projection."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from valuation.blocks import blocks, runs
from valuation.inputs import Bands, Floats
from valuation.lives import Lives
from valuation.lookup import OLDEST_AGE, TOLERANCE, Ints, varies_by
from valuation.model import Model
from valuation.projection import Steps

Digits = NDArray[np.int32]


@dataclass(slots=True)
class Block:
    """A run of the lives, over its first so many steps. It reads figures that are held by step and cohort."""

    run: slice
    steps: int
    cohorts: slice
    sizes: Ints

    def spread(self, shared: Floats) -> Floats:
        """Each life's own copy."""
        return shared[: self.steps, self.cohorts].repeat(self.sizes, axis=1)

    def read(self, shared: Floats) -> Floats:
        """As `spread`, but a column that is the same for everyone stays one column."""
        return shared[: self.steps] if shared.shape[1] == 1 else self.spread(shared)


@dataclass(slots=True)
class Cohorts:
    lives: Lives  # in order of cohort, the nearest to retirement first
    bounds: Ints  # where each cohort starts among them, and where the last ends
    leaders: Lives  # one life to stand for each cohort

    def whole_steps(self) -> Iterator[tuple[Lives, Block]]:
        """Blocks that cover every step but each life's last."""
        for run in blocks(self.lives.last_step):
            if steps := int(self.lives.last_step[run.stop - 1]):
                yield self.lives.take(run), Block(run, steps, *self._within(run))

    def last_steps(self, steps: Steps) -> Iterator[tuple[slice, Lives, Steps]]:
        """Runs of the lives, each life with the last of its leader's steps."""
        for run in runs(len(self.lives.age)):
            own, sizes = self._within(run)
            last = steps.pick(self.leaders.last_step[own], np.arange(own.start, own.stop), sizes)
            yield run, self.lives.take(run), last

    def _within(self, run: slice) -> tuple[slice, Ints]:
        """The cohorts that a run of the lives belong to, and how many of each it holds."""
        first, last = self.bounds.searchsorted((run.start, run.stop - 1), side="right").tolist()
        bounds = self.bounds[first - 1 : last + 1].copy()
        bounds[0], bounds[-1] = run.start, run.stop
        return slice(first - 1, last), bounds[1:] - bounds[:-1]

    def sizes(self) -> Ints:
        return self.bounds[1:] - self.bounds[:-1]

    def numbers(self) -> Ints:
        """Each life's cohort."""
        return np.arange(len(self.bounds) - 1).repeat(self.sizes())


def form_cohorts(lives: Lives, model: Model) -> Cohorts:
    key = _key(lives, model)
    key = key.astype(np.min_scalar_type(key.max()))  # numpy sorts short integers in linear time
    order = key.argsort(kind="stable")
    key = key.take(order)
    changes = np.ones(len(key) + 1, dtype=np.bool_)
    changes[1:-1] = key[1:] != key[:-1]
    bounds = changes.nonzero()[0]
    lives = lives.take(order)
    return Cohorts(lives, bounds, lives.take(bounds[:-1]))


def _key(lives: Lives, model: Model) -> Digits:
    """A number that lives share only within a cohort, and that rises with the number of steps."""
    formulas = model.formulas
    grades = {start for each in formulas for start in each.vesting.starts[1:] + each.accrual.starts[1:]}
    rates = (model.basis.salary_escalation, *model.basis.decrements.values())
    changes = [each.starts[-1] for each in rates if isinstance(each, Bands) and varies_by(each) == "service"]
    settled = math.ceil(min(max([0, *grades, *changes]), OLDEST_AGE))  # longer service changes nothing
    service = lives.service.clip(0.0, float(settled))
    last_grade = math.ceil(min(max(grades, default=0), OLDEST_AGE))
    graded = service.clip(0.0, float(last_grade)) if 0 < last_grade < settled else service
    ages = {each.minimum_age for each in formulas if each.minimum_age}
    last_step = lives.last_step.astype(np.int32)
    # Age in the last step takes few values, which keeps the key short.
    last_age = [_whole(lives.age) + last_step, *_past_cuts(lives.age, ages, model)]
    digits = [*last_age, _whole(service), *_past_cuts(graded, grades, model)]
    if lives.copy is not None:
        digits.append(lives.copy.astype(np.int32))
    key = last_step + (lives.term > 0)
    for digit in digits:
        lowest = digit.min()
        key *= digit.max() - lowest + 1
        key += digit
        key -= lowest
    return key


def _whole(years: Floats) -> Digits:
    return (years + TOLERANCE).astype(np.int32)


def _past_cuts(years: Floats, thresholds: set[float], model: Model) -> list[Digits]:
    """Count the points passed, in the part year, that decide which exit is the first to meet a threshold."""
    cuts = {(threshold - model.exit_point) % 1 for threshold in thresholds} - {0.0}
    if not cuts:
        return []
    part = years - np.floor(years + TOLERANCE)
    passed = np.zeros(len(years), dtype=np.int32)
    for cut in cuts:
        passed += part >= cut - TOLERANCE
    return [passed]
