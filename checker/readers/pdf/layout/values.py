"""What one cell of a table says: an amount, a rate, a term, a range or nothing."""

import re
from decimal import Decimal
from typing import Literal

from checker.common.records import frozen

Kind = Literal["number", "percent", "points", "years", "range", "nil", "blank", "garbled"]

# The rupee and peso signs come out of many fonts as some other character.
CURRENCY = r"(?:[₹`₱$¢]|=\s?P|P\s?=|Php|PHP|Rs\.?|INR|P(?=\s?[(0-9])|=)"
_MARKS = re.compile(r"[*#^@†‡]+|\[[0-9a-z]\]|(?<=[0-9)%])\s?\([0-9a-z]\)$|/-$")
_DASHES = str.maketrans("–—−‐‑‒―", "-------")
_NUMBER = r"(?:[0-9]{1,3}(?:,[0-9]{2,3})*,[0-9]{3}|[0-9]{1,15})(?:\.[0-9]{1,6})?|\.[0-9]{1,6}"
_SUFFIX = r"%|years?|yrs?\.?|bps?|basispoints?"
_FIGURE = re.compile(
    rf"(?P<way>increase(?:by|of)?|decrease(?:by|of)?)?(?P<open>\()?(?P<sign>\+/-|-/\+|±|[-+]|\(-\))?"
    rf"(?P<number>{_NUMBER})(?P<inner>{_SUFFIX})?(?P<close>\))?(?P<outer>{_SUFFIX})?"
)
_RANGE = re.compile(rf"(?P<low>{_NUMBER})(?:{_SUFFIX})?(?:-|to)(?P<high>{_NUMBER})(?P<suffix>{_SUFFIX})?")
_PER_YEAR = re.compile(r"(p\.?a\.?|perannum|peryear)$")


@frozen
class Value:
    """`number` has its printed sign. `signed` is true if a plus, a minus or a word gave that sign."""

    kind: Kind
    number: Decimal = Decimal(0)
    signed: bool = False
    high: Decimal | None = None

    @property
    def is_amount(self) -> bool:
        return self.kind in ("number", "nil")


def value_of(text: str) -> Value | None:
    """None for words."""
    bare = re.sub(rf"{CURRENCY}|(?<=[0-9)]) P$", "", _MARKS.sub("", text.translate(_DASHES).strip()))
    if re.search(r"[0-9] +[0-9]", bare):
        return None
    bare = _PER_YEAR.sub("", bare.lower().replace(" ", ""))
    if re.fullmatch(r"\(?(-+|nil|_+)\)?%?", bare):
        return Value("nil")
    if re.fullmatch(r"n\.?/?a\.?|notapplicable|notmaterial|negligible", bare):
        return Value("blank")
    if found := _FIGURE.fullmatch(bare):
        return _figure(found)
    if re.fullmatch(rf"(?:{_NUMBER})(?:{_SUFFIX})(?:to|-)", bare):  # a range that runs on to the next line
        return Value("garbled")
    if (found := _RANGE.fullmatch(bare)) and Decimal(found["high"].replace(",", "")) < 100:
        low, high = (Decimal(found[end].replace(",", "")) for end in ("low", "high"))
        return Value("range", low, high=high) if low < 100 else None
    if re.fullmatch(r"\(?[0-9]+(,[0-9]+)+(\.[0-9]+)?\)?", bare) and not re.search(r",(19|20)..$", bare):
        return Value("garbled")
    return None


def _figure(found: re.Match[str]) -> Value:
    if bool(found["open"]) != bool(found["close"]):
        return Value("garbled")
    number, suffix = Decimal(found["number"].replace(",", "")), found["inner"] or found["outer"] or ""
    way, sign = found["way"] or "", found["sign"]
    is_negative = sign in ("-", "(-)") or way.startswith("de") or (found["open"] and sign != "+")
    kinds: dict[str, Kind] = {"%": "percent", "y": "years", "b": "points", "": "number"}
    return Value(kinds[suffix[:1]], -number if is_negative else number, bool(way or sign in ("+", "-")))
