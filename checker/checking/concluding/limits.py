"""The limits by which matters are weighed, and the figure against which they are weighed."""

from decimal import Decimal

from pydantic import Field

from checker.common.records import frozen
from checker.documents import Section
from checker.documents.types import Share
from checker.engine import Pack, Subject
from checker.results.report import Valuation
from checker.submission.case import Case


class ConclusionLimits(Section):
    """How the conclusion is drawn, from the core pack's methods folder."""

    trivial: Share = Field(description="The share of the obligation below which a sum is trivial.")
    same_sum: Share = Field(description="How near a sum must be to an error's effect to be that error.")
    judgement_doubt: Share = Field(description="The share of a judgement's price by which we may be out.")


@frozen
class Yardstick:
    """The `reported` figure and our `rerun` of it. For a provident fund, they are of the guarantee."""

    reported: float | None
    rerun: float | None
    materiality: float
    tolerance: float
    limits: ConclusionLimits
    is_in_doubt: bool = False  # the re-run rests on terms that may have been misread

    @property
    def whole(self) -> float:
        return abs(self.reported or self.rerun or 0.0)

    def is_material(self, effect: float | None) -> bool:
        return 0 < self.materiality * self.whole < abs(effect or 0)

    def is_trivial(self, amount: float | None) -> bool:
        return 0 < abs(amount or 0) < float(self.limits.trivial) * self.whole


def yardstick_of(
    case: Case, core: Pack, subject: Subject, valuation: Valuation, is_in_doubt: bool
) -> Yardstick:
    if case.is_fund:
        reported, rerun = valuation.reported.guarantee, valuation.guarantee
    else:
        stated = valuation.reported.obligation
        reported = valuation.note.obligation if stated is None else stated
        rerun = None if valuation.provisional else valuation.adopted.obligation
    shares = (core.private_figure(name, subject) for name in ("materiality", "tolerance"))
    materiality, tolerance = (float(each) if isinstance(each, Decimal) else 0.0 for each in shares)
    limits = case.pack_data.read("methods", "conclusion", ConclusionLimits).item
    return Yardstick(reported, rerun, materiality, tolerance, limits, is_in_doubt)
