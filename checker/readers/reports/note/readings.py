"""A value that was read, with where it was printed."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal

from checker.common.records import frozen
from checker.documents import Place
from checker.readers.reports.note.series import NoteEntry
from checker.readers.reports.words import Frame, PageRegion, PrintedWord


@frozen
class Reading:
    """An amount is a Decimal with the `unit` of its table, which is None where the table names none."""

    value: Decimal | str | bool
    page: int
    box: PageRegion
    is_amount: bool = False
    unit: str | None = None
    parts: tuple["Reading", ...] = ()  # the printed figures, if it is the sum of several

    @property
    def number(self) -> Decimal:
        return self.value if isinstance(self.value, Decimal) else Decimal(0)

    def __neg__(self) -> "Reading":
        return replace(self, value=0 - self.number)

    def __abs__(self) -> "Reading":
        return replace(self, value=abs(self.number))


Readings = dict[Place, Reading]


def read_at(word: PrintedWord, frame: Frame, value: Decimal | str | bool) -> Reading:
    return Reading(value, frame.page, frame.box(word.left, word.top, word.right, word.bottom))


def read_as(entry: NoteEntry, value: Decimal | str | bool) -> Reading:
    assert entry.cell
    return read_at(entry.cell.word, entry.frame, value)


def amount_of(entry: NoteEntry) -> Reading:
    return replace(read_as(entry, entry.number), is_amount=True, unit=entry.unit)


def added(parts: Sequence[Reading]) -> Reading:
    """Several printed lines that have one field between them."""
    boxes = [part.box for part in parts if part.page == parts[0].page]
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    box = PageRegion(min(lefts), min(tops), max(rights), max(bottoms))
    return replace(
        parts[0],
        value=sum((part.number for part in parts), Decimal(0)),
        box=box,
        parts=tuple(parts[1:] and parts),
    )


def agrees(parts: Iterable[Decimal], total: Decimal) -> bool:
    """To within the rounding of the figures as printed."""
    figures = [*parts, -total]
    step = Decimal(1).scaleb(min((int(each.as_tuple().exponent) for each in figures if each), default=0))
    return abs(sum(figures, Decimal(0))) <= step * max(len(figures), 3) / 2


def gap_in(parts: Sequence[Decimal], total: Decimal) -> Decimal:
    """What the parts lack of their total, unless rounding explains it."""
    return Decimal(0) if agrees(parts, total) else total - sum(parts, Decimal(0))


def under(table: Place, readings: Readings) -> Readings:
    return {(*table, *place): reading for place, reading in readings.items()}


class Boxes:
    """Places on the pages."""

    def __init__(self) -> None:
        self._on: dict[int, list[PageRegion]] = defaultdict(list)

    def add(self, readings: Iterable[Reading]) -> None:
        for each in readings:
            for part in each.parts or (each,):
                self._on[part.page].append(part.box)

    def cover(self, word: PrintedWord, frame: Frame) -> bool:
        """Whether one of them and the word share the middle of either."""
        own = read_at(word, frame, word.text).box
        return any(_holds(own, each) or _holds(each, own) for each in self._on[frame.page])


def _holds(outer: PageRegion, inner: PageRegion) -> bool:
    across, down = (inner.left + inner.right) / 2, (inner.top + inner.bottom) / 2
    return outer.left <= across <= outer.right and outer.top <= down <= outer.bottom
