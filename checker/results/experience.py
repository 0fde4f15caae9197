"""What happened between two valuations. Rates are fractions, and amounts are in whole currency units."""

from checker.common.records import frozen


@frozen
class LeaverBand:
    """Last year's members, divided `by` age, service or group as they then stood.

    `start` is the band's first age or year of service. The other fields are those of `Leavers`.
    """

    by: str
    label: str
    start: float | None
    members: int
    actual: int
    expected: float
    chance: float


@frozen
class Leavers:
    """Of the `members` who were in service and not due to retire, how many have gone, for any reason.

    `expected` is on the adopted rates, and `chance` is the probability, on those, of a number at least so
    far from it on the same side. `retirements` were due to retire or to end a contract. `unmatched`
    rows have a blank or repeated id. Neither is among the members.
    """

    members: int
    actual: int
    expected: float
    chance: float
    retirements: int
    unmatched: int
    bands: tuple[LeaverBand, ...]


@frozen
class PayBand:
    """Those who stayed, divided as in `LeaverBand`. The other fields are those of `PayRises`."""

    by: str
    label: str
    start: float | None
    members: int
    actual: float
    expected: float
    standard_error: float


@frozen
class PayRises:
    """The yearly growth in the total pay of the `members` who stayed. `expected` is on the adopted rates."""

    members: int
    actual: float
    expected: float
    standard_error: float
    bands: tuple[PayBand, ...]


@frozen
class Experience:
    """The `years` since the previous census. A part is None if the data cannot give it."""

    years: float
    withdrawal: Leavers | None
    salary: PayRises | None


@frozen
class Analysis:
    """The re-run obligation from the start of the period to its end. A gain or a payment is negative.

    The fields from `opening` to `assumptions` add up to `closing`. Of those, `salary`, `leavers`,
    `joiners` and `data_changes` are the experience loss, on the previous assumptions and terms.
    `unexplained` is what they leave of `reported_experience`. `benefits_due` is our estimate of what
    those who left were owed, for a plan that pays in one sum.
    """

    opening: float
    service_cost: float
    interest: float
    benefits_paid: float
    salary: float
    leavers: float
    joiners: float
    data_changes: float
    amendments: float
    assumptions: float
    closing: float
    benefits_due: float | None
    reported_experience: float | None
    unexplained: float | None

    @property
    def explained(self) -> float:
        """The experience loss that the two censuses give."""
        return self.salary + self.leavers + self.joiners + self.data_changes
