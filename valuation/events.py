"""Payments with their working kept: slower than the cohort path, and able to show each figure."""

from dataclasses import dataclass, replace

from valuation.inputs import Floats
from valuation.lives import Lives
from valuation.lookup import Ints, Numbers
from valuation.model import Model
from valuation.payments import Payments, Units


@dataclass(slots=True)
class Events:
    """Occasions of one kind on which a benefit is paid."""

    cause: str
    lives: Lives
    step: Ints
    time: Floats
    growth: Numbers
    rate: Numbers  # annual, where the cause is a decrement
    probability: Floats
    vested_share: Numbers
    benefit: Units

    def payments(self, model: Model) -> Payments:
        size = self.probability * model.discount(self.time, self.lives.copy)
        size *= self.vested_share
        size *= self.benefit.size
        return Payments(self.lives.rows, self.step, self.time, replace(self.benefit, size=size))
