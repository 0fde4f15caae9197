"""Puts a pane's lines into paragraphs, and into rows of cells that may hold words as well as figures."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median_high

from checker.common.records import frozen
from checker.readers.reports.layout.lines import is_justified, without_leaders
from checker.readers.reports.layout.pages import Pane
from checker.readers.reports.layout.panes import Line, grouped
from checker.readers.reports.layout.periods import period_in
from checker.readers.reports.layout.values import value_of
from checker.readers.reports.layout.wrapping import is_open_ended
from checker.readers.reports.words import Frame, PrintedWord, joined

# All in heights of the text.
_GAP, _INDENT = 0.75, 3
_ASTRIDE, _UNPADDED, _USUAL_PITCH, _WIDEST_LEADING = 0.95, 1.45, 1.7, 2.05
_NUMBERED = re.compile(
    r"[(\[]?([0-9]{1,2}(\.[0-9]{1,2})*|[A-Za-z]|[ivx]{1,4}|[IVX]{1,4})[.)\]]+|[-–•·▪●\x7f\uf0b7]"
)
_SERIAL = re.compile(r"[0-9]{1,2}(\.[0-9]{1,2})*|[A-Za-z]|[ivx]{1,4}|[IVX]{1,4}")
_SEPARATORS = (":", ":-", "=", "|")
_NAMED = re.compile(r"[A-Z][a-z]{2}|[A-Z]{3}")


@frozen
class TextRow:
    """A row of a table. A paragraph is a row that has nothing but its `label`."""

    frame: Frame
    label: PrintedWord | None
    cells: tuple[PrintedWord, ...] = ()


@dataclass
class _CutLine:
    parts: list[PrintedWord]
    is_numbered: bool
    has_label: bool = True

    @property
    def level(self) -> float:
        return self.parts[0].level

    @property
    def cells(self) -> list[PrintedWord]:
        return self.parts[self.has_label :]


def rows_of(pane: Pane) -> Iterator[TextRow]:
    lines = [cut for line in pane.lines if (cut := _cut(line, pane))]
    if not lines:
        return
    right = max(each.parts[-1].right for each in lines)
    blocks = list(_blocks(lines))
    for block in blocks:
        _mark_labels(block)
    usual = median_high(_row_pitches(lines) or [_USUAL_PITCH])
    pitches: dict[int, float] = {}
    for block in blocks:
        own = _row_pitches(block)
        pitches |= dict.fromkeys(map(id, block), median_high(own) if len(own) > 2 else usual)
    stacks = [[lines[0]]]
    for line in lines[1:]:
        if _runs_on(stacks[-1], line, pitches.get(id(line), usual), right):
            stacks[-1].append(line)
        else:
            stacks.append([line])
    yield from (row for stack in stacks for row in _as_rows(stack, pane.frame))


def _cut(line: Line, pane: Pane) -> _CutLine | None:
    words, is_numbered = without_leaders(line), False
    while len(words) > 1 and _numbers(words[0], words[1]):
        words, is_numbered = words[1:], True
    groups = grouped(words, _GAP)
    if groups and is_justified(groups, pane.frame.width):
        groups = [words]
    groups = [each[1:] if at and each[0].text in _SEPARATORS else each for at, each in enumerate(groups)]
    parts = [joined(each) for each in groups if each and joined(each).text not in _SEPARATORS]
    return _CutLine(parts, is_numbered) if parts else None


def _numbers(word: PrintedWord, following: PrintedWord) -> bool:
    """Whether a word only numbers its line. An age before its rate does not, nor a dash for nil."""
    if re.fullmatch(r"[4-9][0-9]\.", word.text):  # an age that ends a sentence
        return False
    if _NUMBERED.fullmatch(word.text):
        return bool(re.match(r"[(“\"]?[A-Za-z]{1,}", following.text)) or word.text[-1] in ".)"
    is_apart = following.left - word.right > _GAP * word.height
    is_named = bool(_NAMED.match(following.text)) and not value_of(following.text)
    return bool(_SERIAL.fullmatch(word.text)) and is_named and (is_apart or "." in word.text)


def _blocks(lines: Sequence[_CutLine]) -> Iterator[list[_CutLine]]:
    """The runs of lines that may be one table. A wide gap ends one, and so does a line of prose."""
    margin, block = min(each.parts[0].left for each in lines), list[_CutLine]()
    for line in lines:
        first = line.parts[0]
        is_prose = (
            len(line.parts) == 1 and len(first.text) > 60 and first.left < margin + _INDENT * first.height
        )
        if block and (is_prose or line.level - block[-1].level > 3 * first.height):
            yield block
            block = []
        block += [] if is_prose else [line]
    if block:
        yield block


def _mark_labels(block: Sequence[_CutLine]) -> None:
    seconds = [each.parts[1].left for each in block if each.parts[1:]]
    margin = min(each.parts[0].left for each in block)
    for line in block if seconds else ():
        first = line.parts[0]
        line.has_label = (
            line.is_numbered or first.left < margin + _INDENT * first.height or first.right < min(seconds)
        )


def _row_pitches(lines: Sequence[_CutLine]) -> list[float]:
    """How far below the line before it each line lies that plainly starts a row."""
    starts = ((a, b) for a, b in pairwise(lines) if a.cells and b.cells and b.has_label)
    pitches = (_pitch(a, b) for a, b in starts if not b.parts[0].text[:1].islower())
    return [each for each in pitches if each > _ASTRIDE]


def _pitch(above: _CutLine, below: _CutLine) -> float:
    return (below.level - above.level) / max(below.parts[0].height, 1)


def _is_figure(word: PrintedWord) -> bool:
    return bool(value_of(word.text))


def _overlap(one: PrintedWord, other: PrintedWord) -> bool:
    return one.left < other.right and other.left < one.right


def _runs_on(stack: Sequence[_CutLine], line: _CutLine, row_pitch: float, right: float) -> bool:
    last, first = stack[-1], line.parts[0]
    pitch, cells = _pitch(last, line), [cell for each in stack for cell in each.cells]
    if pitch < _ASTRIDE:
        return True
    if pitch > _WIDEST_LEADING or line.is_numbered or abs(first.height / last.parts[0].height - 1) > 0.08:
        return False
    labels = [each.parts[0] for each in stack if each.has_label]
    if not cells and not line.cells:
        is_full = (
            last.parts[0].right > right - max(14 * first.height, 0.12 * right) and len(labels[-1].text) > 40
        )
        return is_full or first.text[:1].islower() or is_open_ended(labels[-1].text)
    is_crossed = line.has_label and any(_overlap(first, each) for each in cells)
    if is_crossed or any(_overlap(label, each) for label in labels for each in line.cells):
        return False
    if any(_is_figure(a) and _is_figure(b) and _overlap(a, b) for a in cells for b in line.cells):
        return False
    are_figures = (
        bool(line.cells)
        and all(map(_is_figure, line.cells))
        and not any(map(period_in, (x.text for x in line.cells)))
    )
    if (
        are_figures
        and line.has_label
        and labels
        and cells
        and first.text[:1].isupper()
        and not is_open_ended(cells[-1].text)
    ):
        return False  # the first row beneath the heads
    if pitch < min(row_pitch - 0.12, _UNPADDED + 0.1):
        return not (labels and line.has_label and not cells and labels[-1].text.endswith(":"))
    if line.has_label:
        is_begun = bool(labels) and is_open_ended(labels[-1].text)
        return pitch < _UNPADDED and bool(labels) and (is_begun or first.text[:1].islower())
    are_words = not any(_is_figure(each) or period_in(each.text) for each in line.cells)
    return bool(labels) and row_pitch < _UNPADDED and pitch < _UNPADDED and are_words


def _as_rows(stack: Sequence[_CutLine], frame: Frame) -> Iterator[TextRow]:
    labels = [each.parts[0] for each in stack if each.has_label]
    label = _as_one(labels) if labels else None
    columns: list[list[PrintedWord]] = []
    for cell in (cell for each in stack for cell in each.cells):
        column = next((each for each in columns if _overlap(joined(each), cell)), None)
        columns.append([cell]) if column is None else column.append(cell)
    if any(len(each) > 1 and all(map(_is_figure, each)) for each in columns):  # a label spans several rows
        for _, cells in groupby(
            (cell for each in stack for cell in each.cells), key=lambda cell: round(cell.level)
        ):
            yield TextRow(frame, label, tuple(cells))
    else:
        yield TextRow(frame, label, tuple(sorted(map(_as_one, columns), key=lambda cell: cell.left)))


def _as_one(lines: Sequence[PrintedWord]) -> PrintedWord:
    """A date or a word may be broken at its hyphen."""
    whole = lines[0]
    for line in lines[1:]:
        whole = joined([whole, line], "" if re.search(r"\w-$", whole.text) else " ")
    return whole
