"""Judges whether a caption or a page declares the unit in which amounts are printed."""

import re

from checker.notation import lexicon
from checker.notation.units import WrittenUnit, find_units
from checker.readers.reports import vocabulary

POWERS = {"whole": 0, **lexicon.POWERS}
_CAPTION = 90
_NOT_IN_ACCOUNTS = ("k", "lpa", "1000", "1000s")  # there these are a note's letter or a figure
# A lone letter is what many fonts make of the rupee sign.
_MONEY = rf"(?:(?:{lexicon.CURRENCY_WORD}|of|[a-z]) )*"
_LEAD_IN = re.compile(rf"(?:\bin |^|\b(?:rs|inr|rupees|php|pesos|nearest|amounts?) ){_MONEY}$")
_WHOLE = re.compile(
    rf"^(?:all )?(?:amounts?|figures?)(?: are)? (?:in )?{_MONEY}(?:unless.*|except.*)?$"
    rf"|^in {_MONEY}$|^(?:rs|rupees|inr) $"
)
_LONE_M = re.compile(rf"(?i)^\W*({lexicon.RUPEE_SIGN}|₱|php) ?mm?\W*$")
_IN_A_NUMBER = re.compile(r"[0-9],000|000[-/ ][0-9]{3}")  # a sum, or a code such as a taxpayer's number
_DECLARED = (
    r"(?:all (?:the )?(?:amounts|figures|values)(?: \w+){0,12}? in|^amounts? in"
    r"|(?:statements|notes).{0,60} amounts? in"
    r"|(?:statements|amounts|figures)(?: \w+){0,4} are (?:(?:presented|expressed|stated|shown) )?in|"
    r"rounded(?: \w+){0,6}? nearest)"
)


def units_in(text: str) -> list[WrittenUnit]:
    """Finds the units that a text names as accounts name them."""
    return [each for each in find_units(text) if each.word not in _NOT_IN_ACCOUNTS]


def _words_before(found: WrittenUnit) -> str:
    return f"{vocabulary.plain(found.before)} ".lstrip()


def unit_in(text: str) -> str | None:
    """The unit that a caption declares, as "(Rs. in lakhs)" does and "a sum of Rs. 5 lakhs" does not."""
    is_caption = len(text) <= _CAPTION or re.match(r"(?i)\W*(all )?(amounts|figures) (are )?in\b", text)
    captions = [text] if is_caption else re.findall(r"\(([^()]{3,160})\)|(?:Rs\.? )?\b([Ii]n \w+)\W*$", text)
    for caption in map("".join, captions):
        caption = _LONE_M.sub(r"\1 million", caption)
        words = vocabulary.plain(caption) + " "
        named = units_in(caption)
        if _IN_A_NUMBER.search(caption) or any(re.search("[.,]", each.figure or "") for each in named):
            continue
        for each in named:
            if found := _LEAD_IN.search(_words_before(each)):
                is_sentence = (
                    found.start() == 0
                    and len(words.split()) > 5
                    and not words.startswith(("in ", "amount", "r", "inr"))
                )
                return None if is_sentence else each.unit
        if _WHOLE.search(words) and caption.lower().strip() not in ("amount", "amounts", "in"):
            return "whole"
    return None


def declared_in(page: str) -> str | None:
    """The unit that a page declares for the whole of the accounts."""
    words = vocabulary.plain(page)
    whole = re.search(r"(?:nearest|absolute) (?:philippine )?(?:peso|rupee|amount)", words)
    for each in units_in(words) if re.search(_DECLARED, words) else ():
        found = re.search(rf"{_DECLARED} {_MONEY}$", each.before)
        if found and not (whole and whole.start() < found.start()):
            return each.unit
    return "whole" if whole else None
