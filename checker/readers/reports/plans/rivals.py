"""Chooses among rival readings of one table, by whether each adds up and agrees with the other tables."""

from collections.abc import Iterable
from decimal import Decimal

from checker.common.records import frozen
from checker.readers.reports.note.readings import Readings, agrees


@frozen
class Rival:
    """One way to fill a table. `agreements` counts its figures that another table also gives."""

    readings: Readings
    is_titled: bool
    adds_up: bool
    agreements: int = 0

    @property
    def is_credible(self) -> bool:
        """A table that no title names is believed only if its figures bear it out."""
        return bool(self.readings) and (self.is_titled or self.adds_up or self.agreements > 0)


def ranked(rivals: Iterable[Rival]) -> list[Rival]:
    """A titled table that adds up comes first, even if it agrees with nothing. That may be the finding."""
    credible = (each for each in rivals if each.is_credible)
    return sorted(
        credible,
        key=lambda x: (x.is_titled and x.adds_up, x.agreements > 0, x.adds_up, x.is_titled),
        reverse=True,
    )


def best_of(rivals: Iterable[Rival]) -> Rival | None:
    return next(iter(ranked(rivals)), None)


def agreements(readings: Readings, known: Iterable[Decimal | None]) -> int:
    """How many of the figures are among those known, with either sign."""
    sizes = [abs(each) for each in known if each]
    return sum(any(agrees([abs(x.number)], size) for size in sizes) for x in readings.values() if x.number)
