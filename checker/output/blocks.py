"""What a section is made of. Each format draws every kind of block in its own way."""

from collections.abc import Sequence
from enum import Flag, auto
from typing import Literal

from checker.common.records import frozen
from checker.engine import Finding
from checker.output import wording
from checker.output.points import Point, points
from checker.output.tables import Cell, ReportTable
from checker.results.report import RuleNotRun


class Medium(Flag):
    """Where a report is to be read."""

    BRIEF_TEXT = auto()
    VERBOSE_TEXT = auto()
    PAGE = auto()
    WORKBOOK = auto()
    FILED = PAGE | WORKBOOK
    ANY = BRIEF_TEXT | VERBOSE_TEXT | FILED


@frozen
class Sentence:
    text: str


@frozen
class Notes:
    """Small print, a line to each."""

    lines: Sequence[str]


@frozen
class Item:
    """Words in a cell, with their source, the finding whose outcome they give, and lines to go beneath."""

    text: str
    source: str | None = None
    outcome: Finding | None = None
    details: Sequence[str] = ()
    working: Sequence[str] = ()

    def __str__(self) -> str:
        if self.outcome:
            first = f"{wording.status_label(self.outcome)}, {self.outcome.rule}: {self.text}"
        else:
            first = f"{self.text} ({self.source})" if self.source else self.text
        return "\n".join([first, *self.details, *self.working])


@frozen
class Listing:
    """A table of words, in which a cell may hold a list of items. `layout` is how a page shares the width."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell | list[Item]]]
    layout: Literal["labelled", "halves", "reasons", "hashes"]

    def as_table(self) -> ReportTable:
        rows = [["\n".join(map(str, c)) if isinstance(c, list) else c for c in row] for row in self.rows]
        return ReportTable(self.title, self.headings, rows)


@frozen
class Findings:
    """Every finding, in the order of what matters. A format may show only what is `raised`."""

    every: Sequence[Finding]
    not_run: Sequence[RuleNotRun]

    @property
    def raised(self) -> list[Point]:
        return points(self.every)


Tone = Literal["reported", "rerun", "floor"]


@frozen
class Bar:
    label: str
    amount: float
    tone: Tone = "rerun"


@frozen
class Bars:
    """A few amounts as bars from zero. A floor is also drawn as a line across them all."""

    bars: Sequence[Bar]


@frozen
class Series:
    name: str
    figures: Sequence[float]
    tone: Tone = "rerun"


@frozen
class Columns:
    """A column at each step for each series, so that two series give paired columns. Figures may be negative.

    `step_name` goes before a step, as in "Year 3". `table` has the figures, for reading and for formats
    that draw no charts. In a `waterfall` the first and last figures are totals, and those between are
    movements, each drawn from where the one before it ended.
    """

    title: str
    step_name: str
    steps: Sequence[int | str]
    series: Sequence[Series]
    unit: Literal["money", "count", "rate"]
    table: ReportTable
    height: int = 230
    waterfall: bool = False


@frozen
class Amounts:
    """Numbered rows of unrounded amounts, too many to read. A workbook gives them a sheet of this name."""

    name: str
    headings: Sequence[str]
    rows: Sequence[Sequence[float]]


@frozen
class Blanks:
    """Lines to fill in by hand."""

    labels: Sequence[str]


Block = Sentence | Notes | ReportTable | Listing | Findings | Bars | Columns | Amounts | Blanks


@frozen
class Section:
    """`name` is its anchor on the page, and `sheet` its place in a workbook. If empty, it is left out."""

    name: str
    title: str
    blocks: Sequence[Block]
    sheet: str = "Valuation"
    keep_together: bool = False


def plain(block: Block) -> list[ReportTable | str]:
    """A block as tables and sentences, for a format that has no better way to draw it."""
    match block:
        case ReportTable():
            return [block]
        case Listing():
            return [block.as_table()]
        case Columns():
            return [block.table]
        case Sentence():
            return [block.text]
        case Notes():
            return list(block.lines)
    return []
