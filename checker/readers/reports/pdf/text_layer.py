"""Takes the words of a page from its text layer."""

import ctypes
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as raw

from checker.readers.reports.words import Frame, PageWords, PrintedWord

_MOST_CHARACTERS = 40_000  # a dense page of accounts has 8,000
_FEWEST_TURNED_WORDS = 40  # fewer are a tab in the margin, and not a table set sideways
_ITALIC = re.compile(rb"ital|obli|[-,][A-Za-z]*It\b", re.IGNORECASE)
_INVISIBLE = 3
_OVERPRINT = 0.15  # of the text's height
_MENDED = {"\x02": "-", "\ufffe": "-", "\xad": "-", "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi"}


def sheets_of(page: Any, number: int) -> list[PageWords]:
    """One sheet for each way that the page's text runs, the fullest first."""
    text = page.get_textpage()
    try:
        found: dict[int, list[PrintedWord]] = defaultdict(list)
        for turns, word in _words(text.raw, page.get_bbox()):
            found[turns].append(word)
        scanned = _is_invisible(text.raw)
    finally:
        text.close()
    left, bottom, right, top = page.get_bbox()
    sheets: list[PageWords] = []
    for turns, words in sorted(found.items(), key=lambda each: -len(each[1])):
        if not sheets or len(words) >= _FEWEST_TURNED_WORDS:
            size = (top - bottom, right - left) if turns % 2 else (right - left, top - bottom)
            frame = Frame(number, *size, (turns + page.get_rotation() // 90) % 4)
            sheets.append(PageWords(frame, tuple(_printed_once(words)), scanned))
    return sheets


def _printed_once(words: list[PrintedWord]) -> Iterator[PrintedWord]:
    """Some programs make a word bold by printing it again, a fraction of a point away."""
    seen: dict[str, list[PrintedWord]] = defaultdict(list)
    for word in words:
        reach = _OVERPRINT * word.height
        if not any(
            abs(x.left - word.left) < reach and abs(x.top - word.top) < reach for x in seen[word.text]
        ):
            seen[word.text].append(word)
            yield word


def _is_invisible(text: Any) -> bool:
    """As the text is that a scanner lays over its picture."""
    middle = raw.FPDFText_CountChars(text) // 2
    objects = (raw.FPDFText_GetTextObject(text, index) for index in range(middle, middle + 5))
    return any(each and raw.FPDFTextObj_GetTextRenderMode(each) == _INVISIBLE for each in objects)


def _words(text: Any, bounds: tuple[float, float, float, float]) -> Iterator[tuple[int, PrintedWord]]:
    rect, letters, sides = raw.FS_RECTF(), "", [0.0] * 4
    turns, italic, last = 0, False, sides
    for index in range(min(raw.FPDFText_CountChars(text), _MOST_CHARACTERS)):
        code = raw.FPDFText_GetUnicode(text, index)
        letter = chr(code) if code < 0xD800 or 0xE000 <= code <= 0x10FFFF else "?"
        letter = _MENDED.get(letter, letter)
        is_space = letter.isspace() or code < 2 or (code < 32 and letter != "-")
        if not is_space:
            raw.FPDFText_GetLooseCharBox(text, index, rect)
        box = last if is_space else _levelled(rect, bounds, turns)
        reach = _OVERPRINT * (sides[3] - sides[1])
        if (
            not is_space
            and letters[-1:] == letter
            and letter not in "il.,"
            and not (letter in "ft" and box[0] == last[0])  # the letters of a ligature share one box
            and abs(box[0] - last[0]) < reach > abs(box[1] - last[1])
        ):
            continue  # each letter is printed twice
        starts_again = letters[1:] and box[0] < last[0] - reach and abs(box[0] - sides[0]) < reach
        if letters and (is_space or starts_again or not _follows(sides, box)):
            yield turns, PrintedWord(letters, sides[0], sides[1], sides[2], sides[3], italic)
            letters = ""
        if is_space or not (bounds[0] <= rect.left <= bounds[2] and bounds[1] <= rect.top <= bounds[3]):
            continue
        if letters:
            sides[2] = max(sides[2], box[2])
        else:
            turns, italic, size = _style(text, index)
            sides = _upright(_levelled(rect, bounds, turns), text, index, bounds, turns, size)
        letters, last = letters + letter, _levelled(rect, bounds, turns) if not letters else box
    if letters:
        yield turns, PrintedWord(letters, sides[0], sides[1], sides[2], sides[3], italic)


def _follows(word: list[float], letter: list[float]) -> bool:
    height = word[3] - word[1]
    is_level = letter[1] < (word[1] + word[3]) / 2 < letter[3]
    return is_level and word[0] - 1 <= letter[0] <= word[2] + 0.3 * height


def _style(text: Any, index: int) -> tuple[int, bool, float]:
    """The quarter turns clockwise by which a letter leans, whether it is italic, and its size."""
    matrix, name, flags = raw.FS_MATRIX(), ctypes.create_string_buffer(128), ctypes.c_int()
    raw.FPDFText_GetMatrix(text, index, matrix)
    raw.FPDFText_GetFontInfo(text, index, name, len(name), flags)
    turns = round(-math.atan2(matrix.b, matrix.a) / (math.pi / 2)) % 4
    size = abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d)
    is_slanted = turns == 0 and abs(matrix.c) > 0.1 * abs(matrix.d) and abs(matrix.b) < 0.01 * abs(matrix.a)
    return turns, is_slanted or bool(_ITALIC.search(name.value)), size


def _upright(
    sides: list[float], text: Any, index: int, bounds: tuple[float, ...], turns: int, size: float
) -> list[float]:
    """Fonts overstate their heights by different amounts, so a word's is taken from its baseline and size."""
    x, y = ctypes.c_double(), ctypes.c_double()
    raw.FPDFText_GetCharOrigin(text, index, x, y)
    baseline = _levelled(raw.FS_RECTF(x.value, y.value, x.value, y.value), bounds, turns)[1]
    size = size if size > 1.5 else max(sides[3] - sides[1], 1)
    return [sides[0], baseline - 0.8 * size, sides[2], baseline + 0.2 * size]


def _levelled(rect: Any, bounds: tuple[float, ...], turns: int) -> list[float]:
    width, height = bounds[2] - bounds[0], bounds[3] - bounds[1]
    sides = [rect.left - bounds[0], bounds[3] - rect.top, rect.right - bounds[0], bounds[3] - rect.bottom]
    for _ in range(turns):
        sides, width, height = [sides[1], width - sides[2], sides[3], width - sides[0]], height, width
    return sides
