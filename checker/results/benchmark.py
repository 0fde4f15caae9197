"""The obligation on the reviewer's basis. It is our benchmark, and no standard's."""

from checker.common.records import frozen


@frozen
class BenchmarkStep:
    """One assumption moved to the benchmark's, after those before it. Bands and tables are in words.

    `benchmark` is None for an assumption that is left as adopted, and `reason` then says why.
    """

    assumption: str
    adopted: float | str | None
    benchmark: float | str | None
    change: float
    obligation: float
    reason: str
    set_by_reviewer: bool


@frozen
class Benchmark:
    """`steps` lead from `rerun`, our run on the adopted basis, to `obligation`.

    `shortfall` is how far the `reported` obligation is below it, and is negative if that is above it. It
    `is_material` if it is more than `materiality`, which is a share of the benchmark.
    """

    obligation: float
    service_cost: float
    rerun: float
    steps: tuple[BenchmarkStep, ...]
    materiality: float
    reported: float | None = None
    shortfall: float | None = None
    is_material: bool | None = None
