"""Finds the figures in a sentence, whether they are in digits or spelt out."""

import re
from decimal import Decimal
from typing import NamedTuple

from checker.notation import lexicon
from checker.notation.amounts import read_figure

_UNITS = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_CARDINALS = {
    "zero": 0,
    **{word: at for at, word in enumerate(f"{_UNITS} seventeen eighteen nineteen".split(), 1)},
}
_TEN_TO_NINETY = "ten twenty thirty forty fifty sixty seventy eighty ninety"
_TENS = {word: 10 * at for at, word in enumerate(_TEN_TO_NINETY.split(), 1) if at > 1}
_FIRST_TO_TENTH = "first second third fourth fifth sixth seventh eighth ninth tenth"
_ORDINALS = {word: at for at, word in enumerate(_FIRST_TO_TENTH.split(), 1)}
_SMALL = "|".join(list(_CARDINALS)[1:10])
_SPELT = re.compile(
    rf"\b(?:(?P<hundreds>{_SMALL}) hundred\b(?: and\b)? ?)?"
    rf"(?:(?P<tens>{'|'.join(_TENS)})(?:[ -](?P<ones>{_SMALL}))?\b|(?P<small>{'|'.join(_CARDINALS)})\b)?"
)
_REWRITTEN = tuple(
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"\b(?:one|a)[ -]twenty[ -]sixth\b", "1/26"),
        (r"\b(?:one|a)[ -]thirtieth\b", "1/30"),
        (r"[ -]twenty[ -]sixths\b", "/26"),
        (r"[ -]thirtieths\b", "/30"),
        (r"\b(?:one|a)[ -]twelfth\b", "1/12"),
        (r"(?<!of )(?<!half )\ba (?:full |whole )?(?=month's)", "1 "),
        (r"\band (?:a|one)[ -]half\b", "and 0.5"),
        (r"\band (?:a|one)[ -](?:quarter|fourth)\b", "and 0.25"),
        (r"\b(?:one[ -]half|half(?: of)? a|half(?=[ -]month))\b", "0.5"),
        (r"\bthree[ -](?:quarters|fourths)\b", "0.75"),
        (r"(?<![\d])1⁄2|(?<![\d/])1/2(?![\d/])", "0.5"),
    )
)
_AND_A_PART = re.compile(r"(\d+)(?: and| &)? 0(\.(?:25|5|75))\b(?! ?%)|(\d)1⁄2")
_REPEATED = re.compile(r"(?<![\d.])(\d+(?:\.\d+)?)( ?%| days| years| months?)? \(\1(?:\.0+)? ?%?\)")
_IN_A_SENTENCE = re.compile(
    rf"(?P<currency>(?:{lexicon.RUPEE_SIGN}|{lexicon.PESO_SIGN}|\b(?:{lexicon.CURRENCY_WORD})\b) ?)?"
    r"(?<![\d.,/])(?P<digits>\d(?:[\d,]*\d)?(?:\.\d+)?)(?![\d]|/\d)"
    r"(?:(?: (?:full|whole|completed?|continuous|calendar|working|further|more))*"
    rf" ?(?P<suffix>%|(?:{'|'.join(lexicon.UNIT_WORDS)}|days?|months?|years?|yrs?)\b))?"
)


class FigureInText(NamedTuple):
    """A figure, with its unit multiplied out. `start` and `end` are its place in the text."""

    number: Decimal
    measure: str | None  # money, percent, days, months or years
    written: str
    start: int
    end: int


def in_digits(text: str) -> str:
    """Tidies a text, and puts its spelt numbers in digits.

    >>> in_digits("Five (5) years at Twenty-two and a half days, or eight per cent")
    '5 years at 22.5 days, or 8%'
    """
    words = lexicon.tidy(text)
    for pattern, plain in _REWRITTEN:
        words = pattern.sub(plain, words)
    words = re.sub(r"(?<=\d) ?(?:%|per ?cent\b)", "%", _SPELT.sub(_as_digits, words))
    words = words.replace("0.5 (0.5)", "0.5")
    words = _AND_A_PART.sub(lambda found: f"{found[1] or found[3]}{found[2] or '.5'}", words)
    return _REPEATED.sub(r"\1\2", words)


def _as_digits(found: re.Match[str]) -> str:
    if not found[0]:
        return ""
    ones = _CARDINALS.get(found["ones"] or found["small"] or "", 0)
    number = 100 * _CARDINALS.get(found["hundreds"] or "", 0) + _TENS.get(found["tens"] or "", 0) + ones
    return f"{number}{' ' * found[0].endswith(' ')}"


def ordinal_of(word: str) -> int | None:
    """Reads "second" or "2nd" as 2."""
    found = re.fullmatch(rf"(\d+)(?:{lexicon.ORDINAL})", word)
    return int(found[1]) if found else _ORDINALS.get(word)


def find_figures(words: str) -> list[FigureInText]:
    """Finds the figures in what `in_digits` has returned. The parts of a fraction or a date are none.

    >>> [each[:2] for each in find_figures(in_digits("15/26 for 5 years, up to Rupees twenty lakhs"))]
    [(Decimal('5'), 'years'), (Decimal('2000000'), 'money')]
    """
    figures = []
    for found in _IN_A_SENTENCE.finditer(words):
        figure, suffix = read_figure(found["digits"]), found["suffix"] or ""
        if not figure or figure.point is None:
            continue
        unit = lexicon.UNIT_WORDS.get(suffix)
        number = Decimal(f"{figure.point.scaleb(lexicon.POWERS[unit] if unit else 0):f}")
        measures = {"%": "percent", "d": "days", "m": "months", "y": "years"}
        measure = "money" if unit or found["currency"] else measures.get(suffix[:1])
        written = f"{found['digits']} {unit}" if unit else found["digits"]
        figures.append(FigureInText(number, measure, written, *found.span()))
    return figures
