"""The members of a census, in summary."""

from collections.abc import Mapping

from checker.common.records import frozen


@frozen
class StatusStatistics:
    """The members of one status. `totals` and `averages` are by census column, such as salary or age.

    A column is left out unless every one of these members has a figure in it.
    """

    status: str
    members: float
    totals: Mapping[str, float]
    averages: Mapping[str, float]


@frozen
class AgeBand:
    """The active members from `first_age` to `last_age`, in completed years."""

    first_age: int
    last_age: int
    members: float


@frozen
class Membership:
    """A row that stands for several members counts as that many."""

    statistics: tuple[StatusStatistics, ...]
    age_bands: tuple[AgeBand, ...]
