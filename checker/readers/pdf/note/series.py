"""A note as data: its passages, and its tables a column at a time."""

from dataclasses import dataclass, field, replace
from decimal import Decimal

from checker.common.records import frozen
from checker.readers.pdf.layout.heads import Column
from checker.readers.pdf.layout.lines import Cell
from checker.readers.pdf.layout.periods import Period
from checker.readers.pdf.layout.tables import Paragraph
from checker.readers.pdf.layout.values import Value
from checker.readers.pdf.words import Frame


@frozen
class Plan:
    """`kind` is None where the note does not say which plan it means."""

    kind: str | None = None
    variant: str | None = None


@dataclass(frozen=True, eq=False)
class Entry:
    """One row of one column. `heading` is the sub-heading that it stands under, and `row` all its cells."""

    label: str
    heading: str
    cell: Cell | None
    frame: Frame
    unit: str | None
    column: Column
    row: tuple[tuple[Column, Cell], ...] = ()

    @property
    def value(self) -> Value:
        return self.cell.value if self.cell else Value("blank")

    @property
    def number(self) -> Decimal:
        return self.value.number

    def reversed(self) -> "Entry":
        turned = self.cell and Cell(self.cell.word, replace(self.value, number=0 - self.number))
        return replace(self, cell=turned)


@dataclass
class Series:
    """One column of a section. It has a `twin` if another column is headed just as it is."""

    topic: str | None
    title: str
    plan: Plan
    period: Period | None
    measure: str | None
    section: int
    twin: bool = False
    place: int = 0  # among its twins
    is_inherited: bool = False  # its heads are those of an earlier table
    entries: list[Entry] = field(default_factory=list)


@frozen
class Passage:
    paragraph: Paragraph
    plan: Plan


@dataclass
class Note:
    series: list[Series] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    running: list[str] = field(default_factory=list)
