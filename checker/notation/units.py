"""Finds the units that a heading, a caption or a sentence names."""

import re
from typing import NamedTuple

from checker.notation.lexicon import MEASURES, POWERS, SHORT_UNITS, UNIT_WORDS, tidy

_UNITS = UNIT_WORDS | SHORT_UNITS
_NAMED = re.compile(
    r"(?:(?<![\d/-])(?<!\d[.,])(?P<figure>\d[\d,]{0,20}(?:\.\d+)?)(?: p)? ?(?=[a-z]))?"
    rf"(?<![a-z])(?!(?<=\d)\d|(?<=\d[,.])\d)(?P<word>{'|'.join(_UNITS)})(?![a-z\d])"
)
_NO_SUM = re.compile(r"(19|20)\d\d|0\d*")  # a year, or a month or a day
_POWER_OF_TEN = re.compile(r"(?<![\d.])1[0,]*00(?![\d%]| %)")
_BASES = {
    r"(?<!\d)(?<!\d )%|per ?cent|per hundred\b|\bpct\b": 100,
    r"‰|per[ _]?mille": 1_000,
    **{rf"per[ _]?{word}": 10 ** POWERS[unit] for word, unit in UNIT_WORDS.items()},
    rf"\b(?:{MEASURES['points']})\b": 10_000,
}


class WrittenUnit(NamedTuple):
    """One mention of a unit. Whether it is that of the figures nearby is for the caller to judge."""

    unit: str  # a key of POWERS
    word: str  # as written, which may be one of the doubtful SHORT_UNITS
    before: str  # the text that leads up to it, tidied
    figure: str | None  # where it only ends a sum, as in "a ceiling of 20 lakhs"


def find_units(text: str) -> list[WrittenUnit]:
    """Finds each unit that the text names. The end of a figure such as 5,000 is none.

    >>> find_units("(Rs. in Lacs)")
    [WrittenUnit(unit='lakh', word='lacs', before='(rs. in ', figure=None)]
    >>> [(each.unit, each.figure) for each in find_units("Rs. '000, up to 1.5 crore or 5,000")]
    [('thousand', None), ('crore', '1.5')]
    """
    words, units = tidy(text), []
    for found in _NAMED.finditer(words):
        figure = found["figure"]
        figure = None if not figure or _NO_SUM.fullmatch(figure) else figure
        units.append(WrittenUnit(_UNITS[found["word"]], found["word"], words[: found.start("word")], figure))
    return units


def rate_base(heading: str) -> int:
    """Reads how many a heading's rates are out of. That is 1 where it does not say.

    >>> [rate_base(each) for each in ("Yield (%)", "Deaths per 1,000", "Deaths per lakh", "qx")]
    [100, 1000, 100000, 1]
    """
    if found := _POWER_OF_TEN.search(heading[:200]):
        return int(found[0].replace(",", ""))
    return next((base for pattern, base in _BASES.items() if re.search(pattern, heading, re.IGNORECASE)), 1)
