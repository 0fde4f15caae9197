"""Annuities on one life or two, paid monthly in advance, with deaths spread evenly over each year of age.

The number living is then a straight line between monthly ages, and for two lives it is the product of two
such lines. So each figure is held on a monthly grid as a polynomial in the part of a month, which is exact
at any age. A polynomial's first axis is its power, and its second is the member's age in months.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from typing import Literal, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from valuation.inputs import Bands, CannotModel, Floats, Table
from valuation.lookup import OLDEST_AGE, TOLERANCE, Ints, at_whole_years, varies_by

Life = Literal["member", "spouse"]
_YOUNGEST_SPOUSE = -50


class Stream(NamedTuple):
    """So much a year while all these lives last, and for at most `months`."""

    amount: float
    lives: tuple[Life, ...]
    months: int | None = None


@dataclass(frozen=True)
class AnnuityTerms:
    """With no `mortality`, the member has died and the ages are those that the member would have reached."""

    streams: tuple[Stream, ...]
    mortality: Bands | Table | None
    escalation: float = 0.0
    indexed_share: float = 0.0
    spouse_mortality: Bands | Table | None = None
    spouse_age_difference: float = 0.0


class Annuity:
    def __init__(self, terms: AnnuityTerms) -> None:
        self.terms = terms
        self._table = None if terms.mortality is None else _as_table(terms.mortality)
        self._first_age = self._table.first_age if self._table else 0
        living: dict[Life, Floats] = {}
        if self._table:
            living["member"] = _living(self._table, self._first_age)
        if terms.spouse_mortality is not None:
            difference = round(12 * terms.spouse_age_difference) / 12
            living["spouse"] = _living(_as_table(terms.spouse_mortality), self._first_age + difference)
        self._months_covered = len(living.get("member", ()))
        self.ages = max(map(len, living.values())) + 1  # no one is left at the last
        self._lines = {life: _lines(each, self.ages) for life, each in living.items()}
        # A life that has ended before the annuity starts adds nothing, and must not divide by nil.
        self._at_start = {life: np.where(at[0] > 0, at, [[1.0], [0.0]]) for life, at in self._lines.items()}
        self.starting = _product(*self._at_start.values())
        self._streams = [each for each in terms.streams if each.amount]
        self.months = max((each.months or self.ages for each in self._streams), default=1)
        self.years = -(-self.months // 12)
        rises = (1 + terms.escalation) ** (np.arange(self.months) // 12)
        self.instalments = (1 - terms.indexed_share + terms.indexed_share * rises) / 12

    def covers(self, age: Floats) -> NDArray[np.bool_]:
        """Whether the member's table has anyone living at each age."""
        if self._table is None:
            return np.ones(age.shape, np.bool_)
        months = (age - self._first_age + TOLERANCE) * 12
        return (months >= 0) & (months < self._months_covered)

    def require(self, age: Floats) -> None:
        outside = age[~self.covers(age)]
        if self._table and outside.size:
            first = self._first_age
            raise CannotModel(
                f"The table {self._table.name} cannot price a pension at age {np.floor(outside.min()):.0f}. "
                f"It covers ages {first} to {first + self._months_covered // 12 - 1}."
            )

    def locate(self, age: Floats) -> tuple[Ints, Floats]:
        """The month of the grid at or below each age, and the part of a month beyond it."""
        months = age * 12
        months -= self._first_age * 12
        months.clip(0, self.ages - 1, out=months)
        below = (months + 12 * TOLERANCE).astype(np.intp)
        months -= below
        return below, months

    def locate_after(self, age: Floats, years: Floats) -> tuple[Ints, Floats]:
        """As `locate`, some years on. It is quicker where those are whole months and shared by all."""
        if years.ndim < 2 or years.shape[1] > 1 or (years * 12 % 1).any():
            return self.locate(age + years)
        months = (age - self._first_age) * 12
        below = np.floor(months + 12 * TOLERANCE)
        later = below.astype(np.intp) + (years * 12).astype(np.intp)
        if later[0].min() < 0 or later[-1].max() >= self.ages:
            later.clip(0, self.ages - 1, out=later)
        return later, months - below

    def surviving(self, life: Life, age: Floats) -> Floats:
        """The chance that a life lasts a year, where the member is of this age."""
        now = evaluate(self._at_start[life], *self.locate(age))
        return evaluate(self._lines[life], *self.locate(age + 1)) / now

    def summed(self, by_year: Floats, by_month: Floats) -> Floats:
        """Every expected payment, weighted by its year and by its month of that year, added up.

        Divide it by `starting`.
        """
        found, by_year = np.zeros_like(self.starting), by_year * self.instalments[::12]
        for stream, lasting, others in self._parts:
            if stream.months or not stream.lives:
                weights = np.outer(by_year, by_month).ravel()[: stream.months or self.ages]
                padded = np.pad(lasting, ((0, 0), (0, len(weights) - 1)), "edge")
                paid = np.array([np.correlate(each, weights) for each in padded])
            else:
                paid = _for_life(lasting, by_year, by_month)
            found += stream.amount * _product(paid, others)
        return found

    def expected(self, ages: range, longest: int) -> Floats:
        """Each month's payment from these ages of the grid, until the last. Divide it by `starting`.

        The axes are the age, the power and the month.
        """
        chosen, powers = slice(ages.start, ages.stop), len(self.starting)
        by_length: dict[int, list[tuple[float, Floats, Floats]]] = {}
        for stream, lasting, others in self._parts:
            left = longest if lasting[0, -1] else self.ages - ages.start  # after which none live on
            months = min(stream.months or self.ages, left, longest)
            by_length.setdefault(months, []).append((stream.amount, lasting, others))
        found: Floats | None = None
        for months, parts in sorted(by_length.items(), reverse=True):
            padded = np.pad(np.concatenate([each[1] for each in parts]), ((0, 0), (0, months - 1)), "edge")
            # At each age, this matrix multiplies each stream's polynomial by that of the other lives.
            by_others = np.zeros((len(ages), powers, len(padded)))
            rows = ((amount * others, power) for amount, own, others in parts for power in range(len(own)))
            for row, (others, power) in enumerate(rows):
                by_others[:, power : power + len(others), row] = others[:, chosen].T
            paid: Floats = by_others @ sliding_window_view(padded, months, axis=1)[:, chosen].swapaxes(0, 1)
            if found is None:
                found = paid
            else:
                found[:, :, :months] += paid
        if found is None:
            return np.zeros((len(ages), powers, 1))
        found *= self.instalments[: found.shape[2]]
        return found

    @cached_property
    def _parts(self) -> list[tuple[Stream, Floats, Floats]]:
        """Each stream, the lives that must last, and the others as they were at the start."""
        one, at_start = np.ones((1, self.ages)), self._at_start.items()
        return [
            (
                stream,
                _product(one, *(self._lines[life] for life in stream.lives)),
                _product(one, *(at for life, at in at_start if life not in stream.lives)),
            )
            for stream in self._streams
        ]


annuity_on = lru_cache(maxsize=256)(Annuity)


def evaluate(polynomial: Floats, below: Ints, part: Floats) -> Floats:
    found: Floats = polynomial[-1].take(below)
    for coefficients in polynomial[-2::-1]:
        found *= part
        found += coefficients.take(below)
    return found


def _for_life(lasting: Floats, by_year: Floats, by_month: Floats) -> Floats:
    """From each age, a year's payments, and then the sum of those a whole number of years later."""
    rows, ages = lasting.shape
    years = -(-ages // 12)
    padded = np.zeros((rows, years + 1, 12))
    padded.reshape(rows, -1)[:, :ages] = lasting
    two_years = np.concatenate([padded[:, :-1], padded[:, 1:]], axis=2)
    in_a_year = two_years @ _from_each_start(by_month, 12, 24).T
    found: Floats = _from_each_start(by_year[:years], years, years) @ in_a_year
    return found.reshape(rows, -1)[:, :ages]


def _from_each_start(weights: Floats, starts: int, length: int) -> Floats:
    """A row for each start, with the weights moved along by that much."""
    padded = np.concatenate([np.zeros(starts - 1), weights, np.zeros(length - len(weights))])
    return sliding_window_view(padded, length)[::-1].copy()


def _product(*polynomials: Floats) -> Floats:
    def times(first: Floats, second: Floats) -> Floats:
        found = np.zeros((len(first) + len(second) - 1, first.shape[1]))
        for power, coefficients in enumerate(second):
            found[power : power + len(first)] += first * coefficients
        return found

    return reduce(times, polynomials)


def _lines(living: Floats, ages: int) -> Floats:
    padded = np.pad(living, (0, ages + 1 - len(living)))
    return np.array([padded[:-1], np.diff(padded)])


def _living(table: Table, from_age: float) -> Floats:
    """At each month from an age, until no one is left. Below the table, its first rate applies."""
    rates = table.rates[: OLDEST_AGE + 1 - table.first_age]
    youngest = _YOUNGEST_SPOUSE if from_age < table.first_age else table.first_age
    rates = (rates[0],) * (table.first_age - youngest) + rates
    yearly = np.cumprod([1.0, *(1 - rate for rate in rates[:-1]), 0.0])  # closed at the last age
    months = np.arange(round(12 * (from_age - youngest)), 12 * np.count_nonzero(yearly))
    living: Floats = np.interp(months / 12, np.arange(len(yearly)), yearly)
    return living


def _as_table(mortality: Bands | Table) -> Table:
    if isinstance(mortality, Table):
        return mortality
    if varies_by(mortality) not in (None, "age"):
        raise CannotModel("The mortality of pensioners can vary by age only.")
    return Table("of annuitant mortality", 0, tuple(at_whole_years(mortality)))
