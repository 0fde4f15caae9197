"""Reads a whole column of figures.

A column has few shapes ("99,999.99") however many values it has. So each shape is parsed once, under
both decimal marks, and the digits of the whole column are read in one step.
"""

import math
import re
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from checker.common.quantities import decimal_places
from checker.common.records import frozen
from checker.notation.amounts import read_figure
from checker.notation.lexicon import is_nil
from checker.readers.census.rows.cells import NINES, Cells
from checker.readers.census.source import Mask
from checker.readers.census.vocabulary import says_nothing, unquoted
from checker.submission.census import Floats

Mark = Literal[".", ","]
_NOT_DIGITS = bytes(byte for byte in range(1, 256) if not chr(byte).isascii() or not chr(byte).isdigit())
_SPACED = bytes.maketrans(b"\0", b" ")
_LONGEST = 48
_EXACT_DIGITS = 15
_BEARABLE = {"other currency", "irregular groups", "minus after"}  # payroll systems write all of these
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

    @property
    def either(self) -> Floats:
        """With a point wherever that fits, which is enough to judge a column by."""
        return np.where(np.isnan(self.point), self.comma, self.point)

    def only(self, mark: Mark) -> int:
        """How many cells fit this mark and not the other."""
        if self.point is self.comma:
            return 0
        return int(
            np.count_nonzero(~np.isnan(self.under(mark)) & np.isnan(self.under("," if mark == "." else ".")))
        )

    @property
    def twofold(self) -> Mask:
        """The cells, such as 17,050, that fit both marks with different values."""
        differ: Mask = np.abs(self.point - self.comma) > 0
        return differ


def read_numbers(cells: Cells, spans: bool = False) -> Readings:
    """Reads a column under both decimal marks. With `spans`, "5 years 3 months" is read too."""
    codes, texts = Cells(cells.packed.translate(NINES)).distinct()
    table = np.array([_shape(text, spans) for text in texts], dtype=np.float64).T
    runs = cells.packed.translate(_SPACED, _NOT_DIGITS)
    if not all("9" in text for text in texts):  # a cell with no digits would lose its place
        runs = b"0" + runs.replace(b" ", b" 0")
    if max(map(len, texts)) > _LONGEST:
        runs = re.sub(rb"\d{%d,}" % (_LONGEST + 2), b"0", runs)
    long = table[2].max() > _EXACT_DIGITS or max(text.count("9") for text in texts) > _EXACT_DIGITS
    digits = np.fromstring(runs, dtype=np.float64 if long else np.int64, sep=" ")
    point, dotted = digits / table[0].take(codes), (table[4] > 0)[codes]
    reads_alike = np.array_equal(table[0], table[1], equal_nan=True) and not table[5].any()
    comma = point if reads_alike else digits / table[1].take(codes)
    if (np.abs(table[0] - table[1]) > 0).any():
        # Grouping never follows a leading zero, so 0.125 and 0,125 are fractions.
        fraction = (np.abs(point - comma) > 0) & (digits < (10.0 ** (table[2] - 1))[codes])
        comma[fraction & dotted] = point[fraction & ~dotted] = np.nan
    if table[5].any():
        members = np.flatnonzero(table[5][codes]).tolist()
        every = cells.texts()
        point[members], comma[members] = np.array([_read_singly(every[at], spans) for at in members]).T
    return Readings(point, comma, (table[3] > 0)[codes], dotted)


def years_and_months(cells: Cells, otherwise: Floats) -> Floats:
    """Reads 6.11 as six years and eleven months. NaN for a twelfth month, and `otherwise` for other text.

    Beside 4.09, months have two digits, so 5.1 is the 5.10 that a spreadsheet has shortened.
    """
    codes, texts = cells.labelled
    found = [re.fullmatch(r"(\d+)[-.,/:](\d\d?)(?:0{6,}\d?)?", unquoted(text)) for text in texts]
    is_padded = any(each and each[2][0] == "0" and int(each[2]) for each in found)
    parts = [(int(each[1]), int(each[2].ljust(2 * is_padded, "0"))) if each else (-1, 0) for each in found]
    years, months = np.array(parts, dtype=np.float64)[codes].T
    return np.where(years < 0, otherwise, np.where(months < 12, years + months / 12, np.nan))


def plain_amount(text: str) -> float:
    """Reads one amount by itself, with a decimal point where that fits."""
    raw = text.encode("utf-8", errors="replace")
    shape = _shape(raw.translate(NINES).decode("utf-8"), False)
    divisor = shape.comma if math.isnan(shape.point) else shape.point
    return float(b"0" + raw.translate(None, _NOT_DIGITS)) / divisor


@lru_cache(maxsize=1024)
def _shape(written: str, spans: bool) -> _Shape:
    text = unquoted(written[:1000])
    if is_nil(text):
        return _Shape(1, 1)
    if says_nothing(text):
        return _Shape(blank=True)
    digits = text.count("9")
    # Only the digits 0 to 9 are in the column's run of digits, and not those that tidying makes of others.
    has_other_digits = digits != written.count("9") or re.search("[0-8]", text)
    if len(written.strip()) > _LONGEST or len(written) > 1000 or has_other_digits:
        return _Shape()
    if spans and _SPAN.fullmatch(text):
        return _Shape(one_by_one=True)
    figure = read_figure(text)
    # A cell's own unit or period may repeat its heading's, or contradict it.
    if not figure or figure.unit or figure.is_per_year or figure.measure in ("percent", "points"):
        return _Shape()
    if figure.doubts - _BEARABLE:
        return _Shape()
    if figure.is_nil:
        return _Shape(1, 1)
    if figure.point is None and figure.comma is None:
        return _Shape()
    if figure.has_exponent or (digits > _EXACT_DIGITS and re.fullmatch(r"9+\.9+", text)):
        return _Shape(one_by_one=True)
    point, comma = (
        math.nan if value is None else math.copysign(10.0 ** decimal_places(value), value)
        for value in (figure.point, figure.comma)
    )
    return _Shape(point, comma, digits, dotted="." in figure.digits)


def _read_singly(written: str, spans: bool) -> tuple[float, float]:
    """Reads an exponent, a long fraction or a span of years and months, under both marks."""
    text = written if written.replace(".", "").isdigit() else unquoted(written)
    if spans and (span := _SPAN.fullmatch(text)):
        years = int(span[1]) + (int(span[2]) + int(span[3] or 0) / 31) / 12
        return years, years
    try:
        value = float(text.replace(",", "."))  # far quicker, and enough for what a program wrote
    except ValueError:
        figure = read_figure(text)
        value = float(figure.point or figure.comma or 0) if figure else math.nan
    value = value if math.isfinite(value) else math.nan
    return math.nan if "," in text else value, math.nan if "." in text else value
