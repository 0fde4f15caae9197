"""A note as data: its passages, and its tables a column at a time."""

from dataclasses import dataclass, field, replace
from decimal import Decimal

from checker.common.records import frozen
from checker.readers.reports.layout.heads import Column
from checker.readers.reports.layout.lines import PrintedCell
from checker.readers.reports.layout.periods import Period
from checker.readers.reports.layout.tables import Paragraph
from checker.readers.reports.layout.values import Value
from checker.readers.reports.words import Frame, PrintedWord


@frozen
class NamedPlan:
    """The plan that a part of a note is about.

    `kind` is None where the note does not say which plan it means.
    """

    kind: str | None = None
    variant: str | None = None


@dataclass(frozen=True, eq=False)
class NoteEntry:
    """One row of one column. `heading` is the sub-heading that it stands under, and `row` all its cells."""

    label: str
    heading: str
    cell: PrintedCell | None
    frame: Frame
    unit: str | None
    column: Column
    row: tuple[tuple[Column, PrintedCell], ...] = ()

    @property
    def value(self) -> Value:
        return self.cell.value if self.cell else Value("blank")

    @property
    def number(self) -> Decimal:
        return self.value.number

    def reversed(self) -> "NoteEntry":
        turned = self.cell and PrintedCell(self.cell.word, replace(self.value, number=0 - self.number))
        return replace(self, cell=turned)


@dataclass
class NoteColumn:
    """One column of a section. It has a `twin` if another column is headed just as it is."""

    topic: str | None
    title: str
    plan: NamedPlan
    period: Period | None
    measure: str | None
    section: int
    twin: bool = False
    place: int = 0  # among its twins
    is_inherited: bool = False  # its heads are those of an earlier table
    is_titled: bool = False  # its title gives its topic, and not only its rows
    entries: list[NoteEntry] = field(default_factory=list)


@frozen
class RollForward:
    """`series` is where it starts. `opened` is the end of the period before, if its opening balance says."""

    measure: str
    series: NoteColumn
    period: Period | None
    opened: Period | None
    entries: tuple[NoteEntry, ...]


@frozen
class Passage:
    paragraph: Paragraph
    plan: NamedPlan


@dataclass
class Note:
    series: list[NoteColumn] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    outside: list[tuple[Frame, PrintedWord]] = field(default_factory=list)  # on its pages, but of other notes
    running: list[str] = field(default_factory=list)
    aliases: dict[str, str] = field(default_factory=dict)  # names that mean another kind of plan here
