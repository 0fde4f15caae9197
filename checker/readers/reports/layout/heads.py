"""Finds a table's columns, and what the words above each one say of it."""

import itertools
import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from checker.common.records import frozen
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.lines import PrintedCell
from checker.readers.reports.layout.periods import Period, day_in, period_in
from checker.readers.reports.words import PrintedWord


@frozen
class Column:
    """`own` are the words straight above it, and `spanning` those that it shares with its neighbours."""

    left: float
    right: float
    own: str = ""
    spanning: tuple[str, ...] = ()
    period: Period | None = None
    plan: str | None = None
    variant: str | None = None

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def texts(self) -> tuple[str, ...]:
        return (self.own, *self.spanning)


def columns_of(rows: Sequence[Sequence[PrintedCell]]) -> list[Column]:
    """Figures that overlap are in one column, unless that would put two of one row together."""
    groups: list[tuple[float, float, set[int]]] = []
    cells = [(cell.word, at) for at, row in enumerate(rows) for cell in row]
    for word, at in sorted(cells, key=lambda each: (-len(rows[each[1]]), each[1])):
        overlaps = [(min(word.right, g[1]) - max(word.left, g[0]), g) for g in groups if at not in g[2]]
        overlap, group = max(overlaps, key=lambda each: each[0], default=(-1e9, None))
        if group is None or overlap < -2.2 * word.height:
            groups.append((word.left, word.right, {at}))
            continue
        groups.remove(group)
        wider = (min(word.left, group[0]), max(word.right, group[1]))
        is_clear = all(wider[1] < other[0] or wider[0] > other[1] for other in groups)
        groups.append((*(wider if is_clear else group[:2]), group[2] | {at}))
    return [Column(left, right) for left, right, _ in sorted(groups, key=lambda group: group[1])]


def nearest(columns: Sequence[Column], left: float, right: float) -> int:
    return max(
        range(len(columns)), key=lambda at: min(right, columns[at].right) - max(left, columns[at].left)
    )


def headed(columns: Sequence[Column], heads: Sequence[PrintedWord]) -> list[Column]:
    reach = _reaches(columns)
    is_bare = columns[2:] and not any(_share(head, *reach[0]) > 0.5 for head in heads)
    if is_bare:  # a wide first column may have its head far to the left of its figures
        reach[0] = (2 * reach[0][0] - reach[0][1], reach[0][1])
    heads = sorted(
        (head for head in heads if head.right > reach[0][0]), key=lambda head: (head.level, head.left)
    )
    spans = {head: _span(head, heads, reach) for head in heads}
    result = []
    for at, column in enumerate(columns):
        own = " ".join(head.text for head in heads if _share(head, *reach[at]) > 0.5)
        shared = [head for head in heads if at in spans[head]]
        shared.sort(key=lambda head: (len(spans[head]), -head.level))
        stacked = " ".join(
            head.text for head in heads if at in spans[head] and len(spans[head]) < len(columns)
        )
        texts = [own, *(head.text for head in shared), stacked]
        lowest = [head.text for head in reversed(heads) if _share(head, *reach[at]) > 0.5]
        dated = next(filter(None, map(period_in, [own, *lowest, stacked, *texts[1:]])), None)
        low = next(filter(None, map(period_in, lowest)), None)
        if low and dated and dated.end and (low.year or dated.end.year) != dated.end.year:
            dated = low  # a title's date lies over this column, whose own year is beneath it
        plan = next(filter(None, (vocabulary.first("plans", text) for text in texts)), None)
        variant = next(filter(None, (vocabulary.first("variants", text) for text in texts)), None)
        result.append(
            replace(column, own=own, spanning=tuple(texts[1:]), period=dated, plan=plan, variant=variant)
        )
    return _with_unknown_plans(_with_part_year(result))


def _with_part_year(columns: list[Column]) -> list[Column]:
    """The first column may have a day and no year. It is then the first such day after its neighbour's."""
    first, second = [*columns, Column(0, 0)][:2]
    if first.period or not (second.period and second.period.end and (day := day_in(first.own))):
        return columns
    before = second.period.end
    try:
        end = date(before.year + (day <= (before.month, before.day)), *day)
    except ValueError:
        return columns
    return [replace(first, period=Period(end)), *columns[1:]]


def _with_unknown_plans(columns: list[Column]) -> list[Column]:
    """Beside a column that names its plan, one that names none is a total or a plan that we do not know."""
    if not any(column.plan for column in columns):
        return columns
    return [
        replace(column, plan="other")
        if not column.plan
        or (re.search(r"\b(total|others?)$", column.own.lower()) and len({c.plan for c in columns}) > 1)
        else column
        for column in columns
    ]


def _reaches(columns: Sequence[Column]) -> list[tuple[float, float]]:
    """How far each column's head may stretch. Figures are set to the right, so it is mostly to their left."""
    cuts = [a.right + min(0.35 * max(b.left - a.right, 0), 12) for a, b in itertools.pairwise(columns)]
    pitch = columns[1].right - columns[0].right if cuts else 110
    first = min(columns[0].left - 5, columns[0].right - min(pitch, 130) + 3)
    return list(zip([first, *cuts], [*cuts, columns[-1].right + 30], strict=True))


def _share(head: PrintedWord, left: float, right: float) -> float:
    return (min(head.right, right) - max(head.left, left)) / max(head.right - head.left, 1)


def _span(head: PrintedWord, heads: Sequence[PrintedWord], reach: Sequence[tuple[float, float]]) -> range:
    """The columns that a head covers, which the other heads at its level limit."""
    level = [head]
    for other in sorted(heads, key=lambda other: abs(other.level - head.level)):
        is_beside = all(other.right < each.left or other.left > each.right for each in level)
        if is_beside and abs(other.level - head.level) < 0.8 * head.height:
            level.append(other)
    level.sort(key=lambda each: each.left)
    at, (size, left_over) = level.index(head), divmod(len(reach), len(level))
    if not left_over and all(
        reach[n * size][0] <= each.centre <= reach[n * size + size - 1][1] for n, each in enumerate(level)
    ):
        return range(at * size, at * size + size)
    centres = [(left + right) / 2 for left, right in reach]
    mine = [n for n, centre in enumerate(centres) if min(level, key=lambda h: abs(h.centre - centre)) is head]
    # A head is centred on its columns, so it reaches no further one way than the other.
    while len(mine) > 1:
        lean = (centres[mine[0]] + centres[mine[-1]]) / 2 - head.centre
        if abs(lean) < 0.45 * (centres[mine[1]] - centres[mine[0]]):
            break
        mine.pop(-1 if lean > 0 else 0)
    return range(mine[0], mine[-1] + 1) if mine else range(0)
