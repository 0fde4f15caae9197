"""Tells a row of heads from a row of terms or figures by its shape, and finds the head over each cell."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import combinations, pairwise

from checker.notation.sentences import find_figures, in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import period_in
from checker.readers.reports.layout.rows import TextRow
from checker.readers.reports.layout.values import value_of
from checker.readers.reports.terms.bands import band_in
from checker.readers.reports.words import PrintedWord

HEAD_WORDS = 12
_SHORT = 4  # words, in the head of a list of terms
_MOST_COLUMNS = 10
_WORKING_AGES = range(15, 71)


def heads_columns(row: TextRow, following: TextRow | None, above: TextRow | None, *, is_first: bool) -> bool:
    """`above` is the row before, if that was of heads. With `is_first`, no row of its table comes before."""
    texts, label = _texts(row), row.label.text if row.label else ""
    if any(len(text.split()) > HEAD_WORDS for text in texts) or any(map(_is_rate_or_sum, texts)):
        return False
    if name_columns(texts):
        return True
    beneath = _texts(following) if following else []
    is_axis = bool(vocabulary.first("axes", label)) and not vocabulary.first("labels", label)
    if _are_bands(texts):
        return _heads_a_scale(texts, is_axis or not label, _texts(above) if above else [])
    if not beneath or band_in(in_digits(label), bare=True) or any(_is_figure(x) for x in texts):
        return False
    if label and above and name_columns(_texts(above)) and any(len(x.split()) > _SHORT for x in texts):
        return False  # it is the first of the terms of plans that stand side by side
    if is_axis and following and following.label and band_in(in_digits(following.label.text), bare=True):
        return True
    if len(beneath) >= len(texts) > 1 and all(map(_is_figure, beneath[-len(texts) :])):
        is_a_term = vocabulary.first("labels", label) or vocabulary.first("subjects", label)
        return is_first or above is not None or is_axis or not (is_a_term or vocabulary.first("lines", label))
    if any(find_figures(in_digits(x)) for x in texts if not _may_have_figures(x)):
        return False
    if vocabulary.first("labels", label) and not vocabulary.first("axes", texts[0]):
        return False
    if label and len(texts) == 1 and not (is_axis and _is_figure(beneath[0])):
        is_named = len(texts[0].split()) < _SHORT and vocabulary.says("names_a_column", texts[0])
        return is_first and (is_named or is_a_period(texts[0]) or _is_figure(beneath[0]))
    return is_first or above is not None or is_axis or not label


def head_over(
    at: int, cells: Sequence[PrintedWord], heads: Sequence[PrintedWord], *, is_top: bool
) -> PrintedWord | None:
    """The top heads share all the columns between them. Lower ones may divide only some."""
    size, spare = divmod(len(cells), len(heads))
    if not spare and (size == 1 or heads[1:]):
        return heads[at // size]
    if is_top and 1 < len(heads) < len(cells) <= _MOST_COLUMNS:
        ways = ((0, *each, len(cells)) for each in combinations(range(1, len(cells)), len(heads) - 1))
        starts = min(ways, key=lambda way: sum(map(_astray, heads, (cells[a:b] for a, b in pairwise(way)))))
        return heads[bisect_right(starts, at) - 1]
    nearest = min(heads, key=lambda each: _gap(each, cells[at]))
    return nearest if is_top or min(cells, key=lambda each: _gap(nearest, each)) is cells[at] else None


def _astray(head: PrintedWord, cells: Sequence[PrintedWord]) -> float:
    """How far a head is from standing at the left, the middle or the right of these columns."""
    left, right = cells[0].left, cells[-1].right
    return min(abs(head.left - left), abs(head.centre - (left + right) / 2), abs(head.right - right))


def _gap(one: PrintedWord, other: PrintedWord) -> float:
    return max(one.left, other.left) - min(one.right, other.right)


def _texts(row: TextRow) -> list[str]:
    return [cell.text for cell in row.cells]


def _are_bands(texts: Sequence[str]) -> bool:
    return len(texts) > 2 and sum(not band_in(in_digits(text), bare=True) for text in texts) <= 1


def _heads_a_scale(texts: Sequence[str], is_named: bool, above: Sequence[str]) -> bool:
    """Bare numbers may as well be rates, or counts of members. Ages climb by even steps."""
    numbers = [int(text) for text in texts if text.isdecimal()]
    if is_named or 2 * len(numbers) < len(texts):
        return True
    steps = {b - a for a, b in pairwise(numbers[1:-1])}
    are_ages = numbers == sorted(set(numbers)) and all(each in _WORKING_AGES for each in numbers)
    return are_ages and len(steps) == 1 and not (len(above) == len(texts) and _are_bands(above))


def _is_figure(text: str) -> bool:
    if _may_have_figures(text):
        return False
    words = in_digits(text)
    return bool(value_of(text) or re.match(r"\W*((rs|inr|php)\W*)?[0-9]|(nil|none|nothing)\b", words))


def _may_have_figures(head: str) -> bool:
    return is_a_period(head) or bool(vocabulary.phrase("out_of").search(head))


def is_a_period(text: str) -> bool:
    return bool(vocabulary.phrase("only_a_period").fullmatch(text.lower()) and period_in(text))


def name_columns(texts: Sequence[str]) -> bool:
    """Whether the cells are periods, plans or axes, which only heads are."""
    dated = {period_in(text) for text in texts if not vocabulary.first("mortality_tables", text)} - {None}
    return (
        sum(map(is_a_period, texts)) > 1
        or (len(dated) > 1 and not any(map(value_of, texts)))
        or (len(texts) > 1 and all(vocabulary.says("only_a_plan", text) for text in texts))
        or all(vocabulary.says("only_an_axis", text) for text in texts)
    )


def _is_rate_or_sum(text: str) -> bool:
    return bool(re.search(r"[0-9] ?%|[0-9][.,][0-9]{3}\b(?<!1,000)", text)) and not period_in(text)
