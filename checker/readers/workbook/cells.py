"""A cell's value as its author would have typed it in a text file."""

import math
import re
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

from checker.common.quantities import Amount, decimal_places
from checker.common.records import frozen
from checker.documents.scalars import Refused
from checker.documents.shapes import Shape
from checker.readers.grids import NO_STORED_VALUE, cell_address
from checker.readers.workbook.keys import scalar_kinds

_ERROR = re.compile(r"#(N/A|GETTING_DATA|DIV/0!|NAME\?|[A-Z]{3,10}!)|Err:\d{3}")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_TYPED_FRACTION = re.compile(r"=[0-9.]+/[0-9.]+")  # in a cell formatted as text, it is never calculated
_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_SERIALS = range(3_000, 110_000)  # 1908 to 2201, so that a bare year is never taken for one
_LARGEST_DENOMINATOR = 1_000
_LONGEST_FORMAT = 255


@frozen
class Cell:
    sheet: str
    row: int
    column: int
    text: str = ""
    number_format: str | None = None  # None unless the cell holds a number

    @property
    def address(self) -> str:
        return cell_address(self.sheet, self.row, self.column)


def value_in(cell: Cell, shape: Shape, epoch: date) -> str:
    kinds = scalar_kinds(shape)
    if cell.text == NO_STORED_VALUE:
        remedy = "Open the workbook in a spreadsheet, recalculate it and save it."
        raise Refused("This formula was saved without its result.", remedy)
    if _ERROR.fullmatch(cell.text):
        raise Refused(f"This cell shows the error {cell.text}.", "Correct its formula, or type the value.")
    if _ISO_DATE.fullmatch(cell.text) and kinds and not {date, str} & set(kinds):
        remedy = "A spreadsheet turns 1/60 into a date. Clear the cell's format, and type '1/60 instead."
        raise Refused(f"This cell holds a date, {cell.text}, where none belongs.", remedy)
    if _TYPED_FRACTION.fullmatch(cell.text) and kinds != [str]:
        return cell.text[1:]
    if cell.number_format is None or (number := _finite(cell.text)) is None:
        return cell.text
    if date in kinds and int(number) in _SERIALS:
        return (epoch + timedelta(int(number))).isoformat()
    fraction = None if Amount in kinds or kinds == [str] else _as_fraction(number)
    shown = as_shown(number, cell.number_format)
    return fraction if fraction and not shown.endswith("%") else shown


def shown_in(text: str, number_format: str | None) -> str:
    number = _finite(text)
    return text if number is None or number_format is None else as_shown(number, number_format)


def as_shown(number: float, number_format: str) -> str:
    """With the format's per cent sign and trailing zeros. Digits that the format hides are kept."""
    sections = _LITERAL.sub(lambda text: "‰" * ("%" in text[0]), number_format[:_LONGEST_FORMAT]).split(";")
    section = sections[1] if number < 0 and len(sections) > 1 else sections[0]
    exact = _without_noise(number).scaleb(2 if "%" in section else 0)
    zeros = re.search(r"\.(0+)(?![0#?]*[,Ee])", section)  # a comma there shows thousands or millions
    places = max(decimal_places(exact), len(zeros[1]) if zeros else 0, 0)
    return f"{exact:.{places}f}" + ("%" if "%" in section or "‰" in section else "")


def _finite(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def _without_noise(number: float) -> Decimal:
    """A spreadsheet keeps 15 digits, and a subtraction spoils the last few: 68.6000000000001."""
    if abs(number) < 1e-10:
        return Decimal(0)
    full, short = Decimal(f"{number:.15g}"), Decimal(f"{number:.12g}")
    zeros_after_point = 11 - short.adjusted() - max(decimal_places(short), 0)
    return short if len(full.as_tuple().digits) >= 14 and zeros_after_point >= 3 else full


def _as_fraction(number: float) -> str | None:
    """So that the formula =15/26 is exactly 15/26."""
    if len(_without_noise(number).as_tuple().digits) < 13:
        return None
    near = Fraction(number).limit_denominator(_LARGEST_DENOMINATOR)
    return str(near) if near.denominator > 1 and math.isclose(near, number, rel_tol=1e-14) else None
