"""The obligation when assumptions are moved."""

from decimal import Decimal
from typing import Literal

from checker.common.records import frozen


@frozen
class Lever:
    """An assumption that can be moved. Its figures are percentages.

    A single `rate` is set outright. Rates in bands or by group all `shift` by as many points. A decrement
    is `scale`d, and so starts from 100.
    """

    name: str
    kind: Literal["rate", "shift", "scale"]
    start: Decimal
    lowest: Decimal
    highest: Decimal
    step: Decimal


@frozen
class Move:
    """One lever set `to` a figure, after those before it, and the obligation that this gives."""

    lever: Lever
    to: Decimal
    obligation: float


@frozen
class Scenario:
    """`moves` lead from `rerun`, on the adopted basis, to `obligation`.

    The `floor` and the `benchmark` are what they would be if the report had adopted the moved basis.
    """

    rerun: float
    moves: tuple[Move, ...]
    obligation: float
    service_cost: float
    floor: float | None
    benchmark: float | None
