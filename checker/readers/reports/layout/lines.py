"""Parts a line into its label, its figures, and any words that stand over columns."""

import itertools
import re
from dataclasses import dataclass, field, replace

from checker.common.records import frozen
from checker.notation.lexicon import CURRENCY_SIGN
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.panes import Line, grouped
from checker.readers.reports.layout.periods import periods_in
from checker.readers.reports.layout.values import Value, value_of
from checker.readers.reports.words import PrintedWord, joined

_GAP, _HEAD_GAP = 0.75, 0.42  # in heights of the text
_STUB = 0.22  # the share of the width within which a label starts
_ENUMERATOR = re.compile(r"[(\[]?([0-9]{1,2}|[A-Za-z]|[ivx]{1,4}|[IVX]{1,4})[.)\]]+|[-–•·▪●]")
_BARE_ENUMERATOR = re.compile(
    r"[0-9]{2,3}\([a-z]\)|(?:[A-Z]\.?)?[0-9]{1,2}(\.[0-9]{1,2})*\.?|[A-Za-z]|[ivx]{1,4}|[IVX]{1,4}"
)
_MARK = re.compile(rf"[*#^@†]+|\[[0-9a-z]\]|{CURRENCY_SIGN}|[P|]")
_LEADER = re.compile(r"[._…]{4,}|[-=+~<>]{6,}")
_RATE_WITH_REMARK = re.compile(
    r"([0-9.]+ ?%) (?:p\.? ?a\.?|per annum)? ?(?:\((?![^%]*(?:first|next|year))[^%]*|compound\w*)"
)
_LEVEL_ROW = re.compile(r"^$|sensitivity|^(change|shift)|^particulars|^assumption")


@frozen
class PrintedCell:
    word: PrintedWord
    value: Value


@dataclass
class Parted:
    """`number` is what the line is numbered or bulleted with. `heads` are words to the right of the label."""

    whole: PrintedWord
    label: PrintedWord | None = None
    number: str = ""
    cells: list[PrintedCell] = field(default_factory=list)
    heads: list[PrintedWord] = field(default_factory=list)

    @property
    def text(self) -> str:
        return self.label.text if self.label else ""


def parted(line: Line, left: float, right: float, follows_heads: bool) -> Parted | None:
    """`left` and `right` are the margins."""
    words = _with_brackets(_without_marks(without_leaders(line)))
    if not words:
        return None
    result, stub = Parted(joined(words)), left + _STUB * (right - left)
    while len(words) > 1 and words[0].left < stub and _is_enumerator(words[0], words[1]):
        result.number, words = result.number or words[0].text, words[1:]
    groups = grouped(words, _GAP)
    if groups[0][0].left < stub and is_justified(groups, right - left):
        result.label = joined(words)
        return result
    if len(groups) > 1 and not result.number and _BARE_ENUMERATOR.fullmatch(joined(groups[0]).text):
        result.number = joined(groups.pop(0)).text if groups[0][0].left < stub else ""
    label = groups.pop(0) if groups[0][0].left < stub else []
    while groups and groups[0][0].left < stub and len(groups[0]) > 4:
        label += groups.pop(0)
    others: list[Line] = []
    for group in groups:
        if cells := _cells(group):
            result.cells += cells
        elif not _MARK.fullmatch(joined(group).text):
            others.append(group)
    if len(label) > 2 and result.cells:
        label, result.cells = _with_crowded(label, result.cells)
    if result.cells and not _are_heads(result.cells, label, others, follows_heads):
        label += [word for group in others for word in group if _is_of_label(word, label, result.cells)]
    else:
        result.cells = []
        result.heads = [
            head for group in groups for part in grouped(group, _HEAD_GAP) for head in _dated(part)
        ]
    result.label = joined(label) if label else None
    return result


def without_leaders(line: Line) -> Line:
    """The line's words, without the dots that lead to a figure, and with broken figures mended."""
    return _mended([part for word in line for part in _without_leader(word)])


def _without_leader(word: PrintedWord) -> Line:
    """Dots may lead from a label to its figure, and a scan's rules are recognised as dashes."""
    first, *rest = _LEADER.split(word.text)
    if not rest:
        return [word]
    letter, last = word.height / 2, rest[-1]
    label = (
        [replace(word, text=first, right=word.left + letter * len(first))] if re.search(r"\w", first) else []
    )
    return label + (
        [replace(word, text=last, left=word.right - letter * len(last))]
        if re.search(r"[0-9]{2}", last)
        else []
    )


def _mended(words: Line) -> Line:
    """A figure may come in pieces that touch."""
    done: Line = []
    for word in words:
        touches = done and abs(word.left - done[-1].right) < 0.1 * word.height
        if touches and re.fullmatch(r"\(?[0-9,.]+ [0-9,.]+\)?%?", f"{done[-1].text} {word.text}"):
            word = joined([done.pop(), word], "")
        done.append(word)
    return done


def _without_marks(words: Line) -> Line:
    """Raised footnote marks are smaller than the text, and the "st" of a date is kept."""
    usual = sorted(word.height for word in words)[len(words) // 2] if words else 0
    return [w for w in words if w.height > 0.72 * usual or not re.fullmatch(r"[(\[]?\w[)\]]?", w.text)]


def _with_brackets(words: Line) -> Line:
    """Brackets may be set at the edges of a column, far from their figure and touching the next column's."""
    done: Line = []
    is_open = False
    for word in words:
        text, opens_next = word.text, bool(re.search(r"\)\([P=₱]*$", word.text))
        text = text.rpartition("(")[0] if opens_next else text
        if re.fullmatch(rf"{CURRENCY_SIGN}?P?\([P=₱]*", text) or (is_open and _MARK.fullmatch(text)):
            is_open, opener = True, word
            continue
        if text == ")" and done and done[-1].text.count("(") > done[-1].text.count(")"):
            done[-1] = replace(done[-1], text=done[-1].text + text)
        elif is_open and not re.match(r"[0-9]", text):
            done.append(joined([opener, word], ""))
        else:
            done.append(replace(word, text="(" * is_open + text) if is_open or opens_next else word)
        is_open, opener = opens_next, word
    return done


def _is_enumerator(word: PrintedWord, following: PrintedWord) -> bool:
    is_apart = following.left - word.right > 0.45 * word.height
    is_plain = bool(_BARE_ENUMERATOR.fullmatch(word.text)) and is_apart and following.text[:1].isupper()
    return is_plain or bool(_ENUMERATOR.fullmatch(word.text) and re.match(r"[(\w]", following.text))


def is_justified(groups: list[Line], width: float) -> bool:
    """Justified text has wide gaps too, but they are even and lie between plain words."""
    texts = [joined(each).text for each in groups]
    if len(groups) < 3 or _cells(groups[-1]) or 2 * len(set(texts)) <= len(texts):  # heads repeat
        return False
    gaps = [after[0].left - before[-1].right for before, after in itertools.pairwise(groups)]
    return max(gaps) < min(2.2 * groups[0][0].height, 1.3 * min(gaps), width / 12)


def _cells(group: Line) -> list[PrintedCell]:
    """One value, or several that are set close together."""
    whole, words = joined(group), [word for word in group if not _MARK.fullmatch(word.text)]
    value = value_of(whole.text)
    if value and (value.kind != "range" or len(group) != 3 or "%" in whole.text or _is_tight(group)):
        return [PrintedCell(joined(words or group), value)]
    if (remarked := _RATE_WITH_REMARK.fullmatch(whole.text)) and (value := value_of(remarked[1])):
        return [PrintedCell(whole, value)]
    cells = [PrintedCell(word, value) for word in words if (value := value_of(word.text))]
    if len(words) == 2 and re.fullmatch(r"[0-9,]+\.[0-9] [0-9]", text := joined(words).text):
        return [PrintedCell(joined(words), value_of(text.replace(" ", "")) or Value("garbled"))]
    return cells if len(cells) == len(words) else []


def _is_tight(group: Line) -> bool:
    return len(grouped(group, 0.45)) == 1


def _with_crowded(label: Line, cells: list[PrintedCell]) -> tuple[Line, list[PrintedCell]]:
    """A long label may run up to the first figure."""
    value = value_of(label[-1].text)
    if value and value.kind == "number" and re.search(r"[0-9][.,][0-9]{2}", label[-1].text):
        return label[:-1], [PrintedCell(label[-1], value), *cells]
    return label, cells


def _is_of_label(word: PrintedWord, label: Line, cells: list[PrintedCell]) -> bool:
    return word.right < cells[0].word.left and (
        not label or word.left < (label[0].left + cells[0].word.left) / 2 + 60
    )


def _are_heads(cells: list[PrintedCell], label: Line, others: list[Line], follows_heads: bool) -> bool:
    """Years, and the sizes of shifts, look like figures."""
    if all(re.fullmatch(r"(19[89]|20[0-4])[0-9]\W?", cell.word.text) for cell in cells):
        return not vocabulary.first("lines", joined(label).text if label else "") or len(cells) > 1
    if (
        follows_heads
        and not label
        and re.fullmatch(r"[23][0-9],? 20[0-4][0-9]", joined(x.word for x in cells).text)
    ):
        return True  # the end of a date that was wrapped
    words = vocabulary.plain(joined(label).text) if label else ""
    if sum(bool(periods_in(joined(group).text)) for group in others) > len(cells):
        return True
    if all(cell.value.kind in ("range", "years") for cell in cells) and len(others) > 1 and len(cells) < 4:
        return not vocabulary.first("assumptions", words) and not vocabulary.first("facts", words)
    stated = [cell.value for cell in cells if cell.value.kind != "nil"]
    if _are_opposite_shifts(stated) and not vocabulary.first("assumptions", words):
        return True
    are_shifts = all(
        value.kind in ("percent", "points") and value.number % 1 * 4 % 1 == 0 for value in stated
    )
    return bool(stated and are_shifts and follows_heads and _LEVEL_ROW.search(words))


def _are_opposite_shifts(values: list[Value]) -> bool:
    """As "+100 bps" and "-100 bps" are. Effects are seldom so round, so small and so even."""
    sizes = [each.number / (100 if each.kind == "points" else 1) for each in values if is_signed_shift(each)]
    is_even = sorted(sizes) == sorted(-each for each in sizes)
    return (
        len(sizes) == len(values) > 1 and is_even and all(0 < abs(x) <= 2 and x * 4 % 1 == 0 for x in sizes)
    )


def is_signed_shift(value: Value | None) -> bool:
    return bool(value and value.signed and value.kind in ("percent", "points"))


def _dated(group: Line) -> list[PrintedWord]:
    """Dates over neighbouring columns may be no further apart than words are."""
    ends = [at + 1 for at, word in enumerate(group) if re.search(r"(19|20)[0-9]{2}(-[0-9]{2})?$", word.text)]
    if len(ends) < 2 or any(word.text.lower() in ("to", "and", "-", "–") for word in group):
        return [joined(group)]
    ends[-1] = len(group)
    return [joined(group[start:end]) for start, end in zip([0, *ends], ends, strict=False)]
