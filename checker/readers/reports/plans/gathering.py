"""What has been gathered of one plan, and the parts of the note that it may be gathered from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from checker.documents import Place
from checker.readers.reports.layout.periods import Calendar
from checker.readers.reports.note.readings import Readings, under
from checker.readers.reports.note.series import NamedPlan, Note, NoteColumn, RollForward
from checker.submission.plan_types import PLAN_TYPES
from checker.submission.plan_types.base import PlanType

NOTE = "disclosures"


@dataclass(eq=False)
class Gathering:
    """`is_main` marks the plan that the note means wherever it names none."""

    plan: NamedPlan
    is_main: bool
    note: Note
    roll_forwards: Sequence[RollForward]
    calendar: Calendar
    has_oci: bool
    is_scan: bool
    is_actuarys: bool
    readings: Readings = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    doubtful: list[Place] = field(default_factory=list)  # tables that another reading might put right
    unread: dict[str, int] = field(default_factory=dict)  # fields that are printed, each with its page
    gaps: dict[str, Decimal] = field(default_factory=dict)  # by which tables fail to add up

    def owns(self, plan: NamedPlan) -> bool:
        own = self.plan.variant
        if plan.kind is None:
            return self.is_main and (not own or plan.variant in (None, own))
        is_variant = not own or plan.variant == own or (not plan.variant and own != "unfunded")
        return plan.kind == self.plan.kind and is_variant

    def series(self, ago: int, *topics: str | None, twins: bool = False) -> list[NoteColumn]:
        """Those that name the plan come before those that only might mean it."""
        own = [each for each in self.note.series if self.owns(each.plan) and each.topic in topics]
        fitting = [each for each in own if self.calendar.ago(each.period) == ago and (twins or not each.twin)]
        return sorted(fitting, key=lambda each: each.plan.kind is None)

    def rolled(self, ago: int, measure: str) -> list[RollForward]:
        own = [each for each in self.roll_forwards if each.measure == measure and self.owns(each.series.plan)]
        fitting = [each for each in own if self.calendar.ago(each.period) == ago]
        return sorted(fitting, key=lambda each: each.series.plan.kind is None)

    def figure(self, *place: str) -> Decimal | None:
        return self.readings[NOTE, *place].number if (NOTE, *place) in self.readings else None

    def table(self, name: str) -> dict[Place, Decimal]:
        return {at[2:]: each.number for at, each in self.readings.items() if at[:2] == (NOTE, name)}

    def has(self, table: str) -> bool:
        return any(place[:2] == (NOTE, table) for place in self.readings)

    @property
    def type_name(self) -> str:
        """As a submission has it."""
        return "lump_sum" if self.plan.kind in ("gratuity", None) else self.plan.kind

    @property
    def plan_type(self) -> PlanType:
        return PLAN_TYPES[self.type_name]

    @property
    def has_assets(self) -> bool:
        return bool(self.figure("assets", "closing") or self.figure("balance_sheet", "assets"))

    def take(self, table: Place, readings: Readings) -> None:
        """The first reading of a field stands."""
        for place, reading in under(table, readings).items():
            self.readings.setdefault(place, reading)

    def doubt(self, page: int, text: str) -> None:
        self.doubts.append(f"Page {page}: {text}")

    def mention(self, page: int, text: str) -> None:
        """A doubt in a set of accounts, but only a remark in an actuary's own report."""
        (self.remarks if self.is_actuarys else self.doubts).append(f"Page {page}: {text}")

    def leave_out(self, page: int, name: str, why: str) -> None:
        """In an actuary's report this bears on no re-run, so it is listed with all else that was not read."""
        self.unread.setdefault(f"{NOTE}.{name}", page)
        self.mention(page, why)
