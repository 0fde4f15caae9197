"""Where one report's assumptions sit among the others of a batch."""

from checker.common.records import frozen


@frozen
class Standing:
    """One rate among those of the `others` of the same currency and year, of which `median` is the middle.

    `lower` and `higher` count the others on each side. `net_rate` is the discount rate less the salary
    escalation. A rate `stands_out` if it is far outside the middle half of the others.
    """

    file: str
    assumption: str
    rate: float
    others: int
    median: float
    lower: int
    higher: int
    stands_out: bool
