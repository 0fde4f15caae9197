"""Looks up what headings and words mean, in the packs' lists of census words."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import date
from functools import lru_cache
from typing import Annotated, Any, Literal

from checker.common.records import frozen
from checker.documents import Section, about
from checker.documents.types import Listed, Text
from checker.engine import PackData
from checker.notation import lexicon
from checker.notation.dates import find_dates
from checker.submission.census import CENSUS_WORDS, Column, Period, Request
from checker.submission.model.plan import Kind

Phrases = Annotated[list[Text], Listed]
_LONGEST_HEADING = 200
_LONGEST_STATUS = 8  # words
_STALE = 100  # days: a figure as at a date this far from the valuation date is another figure
_TIERS = ("names", "otherwise", "last")
_PAID = ("salary", "dearness", "total_pay", "cost_to_company", "pension")
# The cells of these vouch for them, so a remark in brackets is passed over, and no other word is asked about.
_LABELS = ("id", "group", "sex", "count", "status", "fixed_term", "salary_period", "reported_obligation")
_AS_ON = re.compile(r" (valuation date|date of valuation|as (on|of|at) date)(?= )")
_YEARS = re.compile(r"\b((?:19|20)\d\d)(?: ?[-/] ?(\d\d|\d{4}))?\b|(?<=fy)\W*(\d\d)(?:-(\d\d))?\b")
_BRACKETS = re.compile(r"[(\[{][^)\]}]*[)\]}]?")
_INITIALS = re.compile(r"\b(?:[a-z](?:[./] ?|[ _-]))+[a-z]\b")
_PER = re.compile(r"/ ?(?=(day|week|wk|hour|hr|shift|cut|cutoff|payday|month|quarter|year|yr|annum)\b)")
_WORD = re.compile(r"[^\W\d_]+|\d+s?")
_SPAN = re.compile(r"\b([1-9]\d{0,2}) (month|week|day)s?\b")
_IN_MONTHS = {"month": 1, "week": 12 / 52, "day": 1 / 30}
_NOTHING = re.compile(rf"[-–—]*|null|none|\\n|{lexicon.NOT_APPLICABLE}")


class CensusWordsFile(Section):
    """Words that are added to those of the other such files. Each value is a list separated by commas."""

    spellings: dict[str, Phrases] = about("Each word, with its other spellings.", dict)
    columns: dict[
        Column | Literal["dearness"], dict[Literal["names", "otherwise", "last", "also"], Phrases]
    ] = about("Each column's headings, and the words that may be added to them.", dict)
    plans: dict[Kind, Phrases] = about("The words that change no salary, for each kind of plan.", dict)
    periods: dict[Period | Literal["other"], Phrases] = about("The words for each period of pay.", dict)
    currencies: dict[str, Phrases] = about("The words for each currency.", dict)
    status: dict[Literal["active", "deferred", "pensioner", "retired", "left", "marital"], Phrases] = about(
        "The words for each status.", dict
    )
    sex: dict[Literal["female", "male", "other"], Phrases] = about("The words for each sex.", dict)
    answers: dict[Literal["affirmative", "negative"], Phrases] = about("The words for yes and no.", dict)
    contract: dict[Literal["fixed", "open"], Phrases] = about("The words for each kind of contract.", dict)
    lists: dict[str, Phrases] = about("The other lists, by name.", dict)


@frozen
class Meaning:
    """The column whose name a heading holds. It is known only if none of its other words is `strange`."""

    column: str
    tier: int  # a lower tier wins
    name: frozenset[str] = frozenset()
    strange: tuple[str, ...] = ()


def squashed(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _key(text: str) -> str:
    """Tells US$ from the US."""
    return squashed(text) + "".join(each for each in text if unicodedata.category(each) == "Sc")


def unquoted(cell: str) -> str:
    """Tidies a cell, and takes off the marks by which an export keeps a spreadsheet from converting it."""
    return lexicon.tidy(cell).lstrip("'=").strip("'‘\"“” ")


def says_nothing(cell: str) -> bool:
    """Whether a cell is empty, a dash, or a word for no value."""
    return bool(_NOTHING.fullmatch(cell.strip().casefold()))


def words_for(request: Request) -> "CensusWords":
    files = tuple(request.pack_data.folders[CENSUS_WORDS].items())
    return _census_words(files, request.plan_kind, request.currency, request.valuation_date, request.unused)


@lru_cache(maxsize=8)
def _census_words(files: Any, *setting: Any) -> "CensusWords":
    data = PackData({CENSUS_WORDS: dict(files)})
    bundled_first = sorted(data.names(CENSUS_WORDS), key=lambda name: name != "bundled")
    return CensusWords(
        [data.read(CENSUS_WORDS, name, CensusWordsFile).item for name in bundled_first], *setting
    )


def _flattened(entries: Iterable[tuple[str, Any]]) -> Iterator[tuple[tuple[str, ...], str]]:
    for key, entry in entries:
        if isinstance(entry, Mapping):
            yield from (((key, *path), phrase) for path, phrase in _flattened(entry.items()))
        else:
            yield from (
                ((key,), each.strip().casefold()) for each in ",".join(entry).split(",") if each.strip()
            )


class CensusWords:
    """The lists, as they apply to one kind of plan, in one currency and at one date."""

    def __init__(
        self, files: list[CensusWordsFile], kind: str, currency: str | None, day: date, unused: frozenset[str]
    ) -> None:
        self._day, self._unused = day, unused
        self._lists: dict[tuple[str, ...], list[str]] = {}
        for path, phrase in _flattened(entry for file in files for entry in file):
            self._lists.setdefault(path, []).append(phrase)
        self._senses = {(path[0], _key(each)): path[-1] for path, each in self._every()}
        self._spellings = {each: path[1] for path, each in self._every("spellings")} | lexicon.UNIT_WORDS
        own = self._lists.get(("currencies", currency or ""), [])
        self.fillers = {*self.listed("fillers"), *lexicon.POWERS, *lexicon.MONTH_NUMBERS, "000", "000s", *own}
        self._known = {word for _, each in self._every() for word in each.split()} | self.fillers
        # Only these may be run together in a heading, or "parent" would be "pa" and "rent".
        parts = [each for _, each in self._every("columns", "periods", "plans")]
        parts += [*self.listed("personal"), *self.listed("elsewhere"), *self.fillers, *self._spellings]
        self._parts = {word for each in parts for word in each.split()}
        self.of, self.meaning = lru_cache(4096)(self._words), lru_cache(4096)(self._meaning)
        self._leaving = re.compile(rf"(?<![a-z])(?:{'|'.join(map(re.escape, self.listed('leaving')))})[a-z]*")
        self._names: list[Meaning] = []
        self._understood: dict[str, list[str]] = {}
        for (_, column, part), phrase in self._every("columns"):
            said = self._spelt(phrase)
            if part in _TIERS:
                self._names.append(Meaning(column, _TIERS.index(part), frozenset(said)))
            if part in ("names", "also"):
                self._understood.setdefault(column, []).extend([" ".join(said)] if part == "also" else said)
        for column in _PAID:
            self._understood[column] += [each for path, each in self._every("periods") if path[1] != "other"]
            self._understood[column] += self._lists.get(("plans", kind), [])

    def _every(self, *sections: str) -> Iterator[tuple[tuple[str, ...], str]]:
        wanted = (item for item in self._lists.items() if not sections or item[0][0] in sections)
        return ((path, phrase) for path, phrases in wanted for phrase in phrases)

    def _spelt(self, phrase: str) -> list[str]:
        """A name's words, without those that only join the others."""
        said = self.of(phrase) if phrase not in self._spellings else [self._spellings[phrase]]
        return [word for word in said if word not in self.fillers or "employee" in word] or list(said)

    def listed(self, name: str) -> list[str]:
        return self._lists.get(("lists", name), [])

    def sense(self, section: str, text: str) -> str | None:
        """Under which key of a section a cell's text is listed."""
        return self._senses.get((section, _key(text)))

    def status(self, text: str) -> str | None:
        """A listed status, or several that agree, as in "Active - Regular"."""
        if found := self.sense("status", text):
            return found
        said = [
            word
            for word in re.findall(r"[^\W_]+", text.casefold())
            if word not in self.listed("status fillers")
        ]
        if not said or len(said) > _LONGEST_STATUS:
            return None
        # For each number of words, the senses in which that many can be read.
        readings = [{path[1] for path in self._lists if path[0] == "status"}]
        for end in range(1, len(said) + 1):
            parts = ((at, self.sense("status", "".join(said[at:end]))) for at in range(end))
            readings.append({one for at, one in parts if one and one in readings[at]})
        return readings[-1].pop() if len(readings[-1]) == 1 else None

    def _words(self, heading: str) -> tuple[str, ...]:
        text = unicodedata.normalize("NFKC", heading[:_LONGEST_HEADING])
        text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).casefold()
        text = re.sub(r"\b(?:d\. ?o\. ?|dt\.? )(?=[a-z]{3})", "date of ", text)  # as in "D.O.Appt"
        text = _INITIALS.sub(lambda initials: squashed(initials[0]), re.sub(r"(?<=[a-z])['’]s\b", "", text))
        text = _PER.sub(" per ", text.replace("#", " number ").replace("%", " percent "))
        return tuple(
            self._spellings.get(part, part) for word in _WORD.findall(text) for part in self._unjoined(word)
        )

    def _unjoined(self, word: str) -> list[str]:
        """EMPCODE as emp and code, where every part is a known word."""
        if word in self._known or word in self._parts or len(word) > 40 or word.isdigit():
            return [word]
        best: dict[int, list[str]] = {0: []}
        for end in range(2, len(word) + 1):
            ends = (at for at in best if end - at > 1 and word[at:end] in self._parts)
            if ways := [[*best[at], word[at:end]] for at in ends]:
                best[end] = min(ways, key=len)
        return best.get(len(word), ["s", "no"] if word == "sno" else [word])

    def _found(self, text: str, phrases: Iterable[str]) -> list[str]:
        spaced = f" {' '.join(self.of(text))} "
        return [phrase for phrase in phrases if f" {phrase} " in spaced]

    def mentions(self, text: str, *names: str) -> bool:
        """Whether a text holds any phrase of these lists."""
        return any(self._found(text, self.listed(name)) for name in names)

    def periods(self, text: str) -> list[str]:
        """The periods of pay that a heading or a cell states. "Semi-monthly" is not also monthly."""
        text = text.replace("12", "") if "average" in self.of(text) else text  # of a year, but for a month
        found = [
            path[1] for path, each in self._lists.items() if path[0] == "periods" and self._found(text, each)
        ]
        return found if found[:1] == ["monthly"] else found[:1]

    def is_unit(self, text: str) -> bool:
        """Whether a text says no more than "Rs. a month" does."""
        said = self._found(text, (each for _, each in self._every("periods"))) + self.listed("units")
        return set(self.of(text)) <= self.fillers - {"valuation"} | {
            word for each in said for word in each.split()
        }

    def months_in(self, text: str) -> list[str]:
        return [word for word in self.of(text) if word in lexicon.MONTH_NUMBERS]

    def span(self, text: str) -> float | None:
        """The months that a heading covers, as "for the last three months" and "Jan-Mar" do."""
        digits = {word: str(number) for number, word in enumerate(self.listed("counting"), 1)}
        if found := _SPAN.search(" ".join(digits.get(word, word) for word in self.of(text))):
            return int(found[1]) * _IN_MONTHS[found[2]]
        if re.search(r"\bq [1-4]\b", " ".join(self.of(text))):
            return 3
        months = [lexicon.MONTH_NUMBERS[word] for word in self.months_in(text)]
        return (months[-1] - months[0]) % 12 + 1 if months[1:] else None

    def leaving(self, text: str) -> str | None:
        """The first word that speaks of leaving."""
        found = self._leaving.search(text.casefold())
        return found[0] if found else None

    def is_harmless(self, heading: str) -> bool:
        """As "Last Promotion Date" is, and "Tax Clearance Date" is not."""
        topics = {word for each in self._found(heading, self.listed("harmless")) for word in each.split()}
        rest = {word for word in self.of(heading) if not word[0].isdigit()} - topics - self.fillers
        return self.mentions(heading, "marital") or bool(topics and rest <= set(self.listed("neutral")))

    def is_private(self, heading: str) -> bool:
        """A column of names or identity numbers, which is not even looked at. "Status Name" is not one."""
        rest = " ".join(word for word in self.of(heading) if word != "name")
        is_label = rest in self.listed("employer") or self.is_harmless(rest) or "status" in self.of(heading)
        return self.mentions(heading, "personal") and not (is_label or self.leaving(heading))

    def is_serial(self, heading: str) -> bool:
        """Whether the heading is that of a row's number, and not of a member's own code."""
        return (found := self.meaning(heading)) is not None and (found.column, found.tier) == ("id", 2)

    def known(self, heading: str) -> str | None:
        """The column that a heading stands for, if every word in it is understood."""
        return found.column if (found := self.meaning(heading)) and not found.strange else None

    def _meaning(self, heading: str) -> Meaning | None:
        if len(heading) > _LONGEST_HEADING or self.mentions(heading, "personal"):
            return None
        if self.of(heading)[:2] == ("in", "service"):  # a flag, and no length of service
            return None
        said = set(self.of(heading))
        found = [read for each in self._names if each.name <= said and (read := self._reading(heading, each))]
        if not found:
            return None
        # The longest name decides the column. Of two as long, as "Balance" is, the plan's own does.
        best = min(found, key=lambda each: (len(each.strange), -len(each.name), each.column in self._unused))
        alike = (
            each for each in found if (each.column, len(each.strange)) == (best.column, len(best.strange))
        )
        return min(alike, key=lambda each: (each.tier, -len(each.name)))

    def _reading(self, heading: str, name: Meaning) -> Meaning | None:
        """The heading as this name, with the words that the name does not account for."""
        is_label = name.column in _LABELS
        text = (
            _BRACKETS.sub(" ", heading)
            if is_label and not name.name & set(self.of(heading)[-1:])
            else heading
        )
        dates, stale = self._dates_in(text)
        spaced = _AS_ON.sub("", f" {' '.join(self.of(text))} ")
        if not name.name <= set(spaced.split()):
            return None
        known = " ".join([*name.name, *self._found(text, self._understood.get(name.column, ()))]).split()
        strange = [word for word in spaced.split() if word not in self.fillers and word not in known]
        strange = [word for word in strange if not (dates and word.isdigit())] + stale
        strange += self.months_in(text)[1:]  # as in "Wages, Jan-Mar"
        elsewhere = (each.split() for each in self._found(heading, self.listed("elsewhere")))
        if (strange and is_label) or any(set(each) - self.fillers - set(known) for each in elsewhere):
            return None
        return replace(name, strange=tuple(strange))

    def _dates_in(self, text: str) -> tuple[bool, list[str]]:
        """Whether a heading has a date or a year, and that again if it is not the valuation's."""
        days = [day for each in find_dates(text) for day in (each.day_first, each.month_first) if day]
        if days:
            is_near = any(abs((day - self._day).days) <= _STALE for day in days)
            return True, [] if is_near else [f"{days[0]:%B %Y}"]
        years = [year for found in _YEARS.findall(text.casefold()) for year in found if year]
        return bool(years), [] if f"{self._day:%y}" in (year[-2:] for year in years) else years[-1:]
