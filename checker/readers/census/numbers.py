"""Amounts as people write them.

A column has few shapes ("99,999.99") however many values it has. So each shape is parsed once, under
both decimal marks, and the digits of the whole column are read in one step.
"""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from checker.common.records import frozen
from checker.readers.census.cells import NINES, Cells
from checker.readers.census.source import Mask
from checker.readers.census.vocabulary import says_nothing
from checker.submission.census import Floats

Mark = Literal[".", ","]
_NOT_DIGITS = bytes(byte for byte in range(1, 256) if not chr(byte).isascii() or not chr(byte).isdigit())
_LONGEST = 48
_EXACT_DIGITS = 15
_CURRENCY = (
    r"(?:rs\.?|inr\.?|re\.|rupees|php\.?|pesos?|p|usd|us\$|[₹₨₱$€£?])"  # "?" is ₹ saved as Windows-1252
)
_AMOUNT = re.compile(
    rf"(?P<before>[-+(]?) ?{_CURRENCY}? ?(?P<sign>[-+(]?) ?(?P<body>[.,]?9[9.,' ]*?|-)"
    rf" ?(?:/[-=]|{_CURRENCY}|years?|yrs?\.?|days?)? ?(?P<after>[-)]?)"
)
_BODIES = {
    ".": re.compile(r"(?:9*|9{1,3}(?:([, '])9{2,3})*[, ']999|9[9,]*9(?=\.9))(?:\.(?P<decimals>9*))?"),
    ",": re.compile(r"(?:9*|9{1,3}(?:[. ']999)+)(?:,(?P<decimals>9+))?"),
}
_EXPONENT = re.compile(r"[-+]?9+(?:[.,]9*)?e[-+]?9{1,3}")
_SPAN = re.compile(r"(\d+) ?y(?:ears?|rs?)?\W*(?:and )?(\d+) ?m(?:onths?|ths?|os?)?\W*(?:(\d+) ?d(?:ays?)?)?")


class _Shape(NamedTuple):
    """Under each mark, what the digits are divided by: negative for a negative amount, NaN if unreadable."""

    point: float = math.nan
    comma: float = math.nan
    digits: int = 0
    blank: bool = False
    dotted: bool = False
    one_by_one: bool = False


@frozen
class Readings:
    """A column's values with a decimal point and with a decimal comma; NaN where a cell does not fit."""

    point: Floats
    comma: Floats
    blank: Mask
    dotted: Mask

    def under(self, mark: Mark) -> Floats:
        return self.point if mark == "." else self.comma

    def only(self, mark: Mark) -> int:
        """How many cells fit this mark and not the other."""
        return int(
            np.count_nonzero(~np.isnan(self.under(mark)) & np.isnan(self.under("," if mark == "." else ".")))
        )

    @property
    def twofold(self) -> Mask:
        """The cells, such as 17,050, that fit both marks with different values."""
        differ: Mask = np.abs(self.point - self.comma) > 0
        return differ


def read_numbers(cells: Cells, spans: bool = False) -> Readings:
    """With `spans`, "5 years 3 months" is read too."""
    codes, texts = Cells(cells.packed.translate(NINES)).distinct()
    table = np.array([_shape(text, spans) for text in texts], dtype=np.float64).T
    runs = b"0" + cells.packed.translate(None, _NOT_DIGITS).replace(b"\0", b" 0")
    if max(map(len, texts)) > _LONGEST:
        runs = re.sub(rb"\d{%d,}" % (_LONGEST + 2), b"0", runs)
    long = table[2].max() > _EXACT_DIGITS or max(text.count("9") for text in texts) > _EXACT_DIGITS
    digits = np.fromstring(runs, dtype=np.float64 if long else np.int64, sep=" ")
    point, comma = digits / table[0][codes], digits / table[1][codes]
    # Grouping never follows a leading zero, so 0.125 and 0,125 are fractions.
    fraction = (np.abs(point - comma) > 0) & (digits < (10.0 ** (table[2] - 1))[codes])
    dotted = (table[4] > 0)[codes]
    comma[fraction & dotted] = point[fraction & ~dotted] = np.nan
    if table[5].any():
        members = np.flatnonzero(table[5][codes]).tolist()
        every = cells.texts()
        point[members], comma[members] = np.array([_odd(every[at], spans) for at in members]).T
    return Readings(point, comma, (table[3] > 0)[codes], dotted)


def plain_amount(text: str) -> float:
    """One amount by itself, with a decimal point where that fits."""
    raw = text.encode("utf-8", errors="replace")
    shape = _shape(raw.translate(NINES).decode("utf-8"), False)
    divisor = shape.comma if math.isnan(shape.point) else shape.point
    return float(b"0" + raw.translate(None, _NOT_DIGITS)) / divisor


def _tidy(text: str) -> str:
    text = (
        unicodedata.normalize("NFKC", text)
        .casefold()
        .translate({0x2212: "-", 0x2013: "-", 0x2014: "-", 0x2019: "'"})
    )
    return " ".join(text.replace("\u200b", "").split()).lstrip("'=").strip('"')


@lru_cache(maxsize=1024)
def _shape(written: str, spans: bool) -> _Shape:
    text = _tidy(written[:1000])
    if text in ("-", "--", "nil"):
        return _Shape(1, 1)
    if says_nothing(text):
        return _Shape(blank=True)
    digits = text.count("9")
    if len(written.strip()) > _LONGEST or len(written) > 1000 or digits != written.count("9"):
        return _Shape()
    if _EXPONENT.fullmatch(text) or (spans and _SPAN.fullmatch(text)):
        return _Shape(one_by_one=True)
    if digits > _EXACT_DIGITS and re.fullmatch(r"9+\.9+", text):
        return _Shape(one_by_one=True)
    found = _AMOUNT.fullmatch(text)
    signs = found["before"] + found["sign"] + found["after"] if found else "?"
    if not found or signs not in ("", "+", "-", "()"):
        return _Shape()
    sign = -1 if signs in ("-", "()") else 1
    if found["body"] == "-":
        return _Shape(1, 1)
    fits = (_BODIES[mark].fullmatch(found["body"]) for mark in ".,")
    point, comma = (sign * 10.0 ** len(fit["decimals"] or "") if fit else math.nan for fit in fits)
    return _Shape(point, comma, digits, dotted="." in found["body"])


def _odd(written: str, spans: bool) -> tuple[float, float]:
    """The two readings of an exponent, a long fraction or a span of years and months."""
    text = written if written.replace(".", "").isdigit() else _tidy(written)
    if spans and (span := _SPAN.fullmatch(text)):
        years = int(span[1]) + (int(span[2]) + int(span[3] or 0) / 31) / 12
        return years, years
    value = float(text.replace(",", "."))
    value = value if math.isfinite(value) else math.nan
    return math.nan if "," in text else value, math.nan if "." in text else value
