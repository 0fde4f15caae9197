"""Looks wordings up in the two files named vocabulary.yaml."""

import re
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import yaml

from checker.common.records import frozen

# Some fonts drop a ligature, or leave a gap after it.
_LIGATURES = re.compile(r"\b(bene|de|pro|signi)(?: | fi |fi | fi)(ts?|ned|cit|cant)\b")
_LONGEST_LABEL = 160


@frozen
class Cues:
    """What shows that a figure is a term's. The terms' vocabulary describes each part."""

    sizes: tuple[tuple[Decimal, Decimal], ...]
    step: Decimal
    measures: tuple[str | None, ...]
    toward: re.Pattern[str]
    against: re.Pattern[str]
    needs: re.Pattern[str] | None

    def allows(self, number: Decimal, measure: str | None) -> bool:
        is_of_a_size = any(low <= number <= high for low, high in self.sizes)
        return measure in self.measures and is_of_a_size and number % self.step == 0


@cache
def _files() -> dict[str, Any]:
    loader, here = getattr(yaml, "CSafeLoader", yaml.SafeLoader), Path(__file__).parent
    files = (here / "vocabulary.yaml", here / "terms" / "vocabulary.yaml")
    return {name: group for each in files for name, group in yaml.load(each.read_bytes(), loader).items()}


@cache
def _groups() -> dict[str, dict[str, str]]:
    groups = {
        name: group
        for name, group in _files().items()
        if name not in ("terms", "spellings", "facts_of_laws", "cues")
    }
    terms = _files()["terms"]

    def expanded(entry: str | list[str]) -> str:
        pattern = entry if isinstance(entry, str) else "|".join(entry)
        return re.sub(r"\{([a-z_]+)\}", lambda name: terms[name[1]], pattern)

    return {group: {name: expanded(each) for name, each in names.items()} for group, names in groups.items()}


@cache
def patterns(group: str) -> dict[str, re.Pattern[str]]:
    return {name: re.compile(pattern) for name, pattern in _groups()[group].items()}


@cache
def _misspellings() -> dict[str, str]:
    """Each listed word with one letter left out, added, changed or swapped, anywhere but at its ends."""
    return {
        slip: word
        for word in _files()["spellings"].split()
        for at in range(1, len(word) - 1)
        for slip in (
            word[:at] + word[at + 1 :],
            word[:at] + word[at + 1] + word[at] + word[at + 2 :],
            *(word[:at] + letter + word[at + step :] for letter in ascii_lowercase for step in (0, 1)),
        )
    }


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """The text's words in lower case, with a label's slips of spelling put right."""
    words = re.findall(r"[a-z0-9]+", text.lower().replace("×", " x "))
    if len(text) <= _LONGEST_LABEL:
        words = [_misspellings().get(word, word) for word in words]
    return _LIGATURES.sub(r"\1fi\2", " ".join(words))


@lru_cache(maxsize=8192)
def first(group: str, text: str) -> str | None:
    """The first entry of the group that fits."""
    words = plain(text)
    return next((name for name, pattern in patterns(group).items() if pattern.search(words)), None)


def every(group: str, text: str) -> list[str]:
    words = plain(text)
    return [name for name, pattern in patterns(group).items() if pattern.search(words)]


def says(name: str, text: str) -> bool:
    """Whether the text has one of the wordings in the group `signals`."""
    return bool(patterns("signals")[name].search(plain(text)))


def phrase(name: str) -> re.Pattern[str]:
    """A pattern of the group `phrases`, which is for text that keeps its figures and its punctuation."""
    return patterns("phrases")[name]


@cache
def cues_of(term: str) -> Cues:
    given = _files()["cues"][term]
    sizes = tuple((Decimal(low), Decimal(high)) for low, high in given["sizes"])
    toward, against = (re.compile(given[name]) for name in ("for", "against"))
    needs = re.compile(given["needs"]) if "needs" in given else None
    return Cues(sizes, Decimal(str(given.get("step", "0.25"))), tuple(given["in"]), toward, against, needs)


def law_of(is_philippine: bool) -> dict[str, str]:
    """What is known of the law and the custom of the Philippines, or else of India."""
    law: dict[str, str] = _files()["facts_of_laws"]["PHP" if is_philippine else "INR"]
    return law
