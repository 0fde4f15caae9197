"""Finds the rates that one cell or sentence states, and which assumption and year each is of."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

from checker.notation.sentences import find_figures, in_digits
from checker.notation.units import rate_base
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.values import value_of
from checker.readers.reports.terms.bands import band_in
from checker.readers.reports.terms.sayings import Saying
from checker.readers.reports.terms.scales import (
    ScaleEntry,
    clauses_of,
    entries_in,
    qualifies,
)
from checker.readers.reports.terms.subjects import ALWAYS_FLAT, subject_in
from checker.submission.assumption_kinds import DECREMENTS


def rates_in(
    saying: Saying, subject: str | None, first_year: int
) -> Iterator[tuple[str, int, list[ScaleEntry]]]:
    """The rates that a saying gives, under their subject and their period."""
    if (value := None if saying.is_sentence else value_of(saying.text)) or vocabulary.phrase("nil").fullmatch(
        saying.words
    ):
        number = _in_percent(value.number, saying, subject) if value and value.kind == "number" else None
        is_nil = not value or (value.kind == "nil" and saying.words == "nil")
        number = value.number if value and value.kind == "percent" else Decimal(0) if is_nil else number
        if subject and value and value.kind == "nil" and number is None:  # a dash is nil only within a scale
            yield (
                subject,
                saying.ago,
                [x for x in entries_in(saying, [(Decimal(0), ("", ""))], first_year) if x.band],
            )
        elif subject and number is not None and not (is_nil and saying.area == "plan"):
            is_whole = is_nil and subject_in(saying.label, saying)
            yield (
                subject,
                saying.ago,
                [ScaleEntry(number, saying)]
                if is_whole and ":" not in saying.label
                else entries_in(saying, [(number, ("", ""))], first_year),
            )
        return
    if vocabulary.says("no_withdrawal", saying.text):
        yield "withdrawal", saying.ago, [ScaleEntry(Decimal(0), saying)]
    earlier = vocabulary.phrase("last_year")
    words = vocabulary.phrase("nil_in_scale").sub("0%", earlier.sub("", saying.words))
    words = vocabulary.phrase("no_quantity").sub("", words)  # or "at 31 March" would be an age
    words = vocabulary.phrase("per_thousand").sub(lambda each: f"{Decimal(each[1]) / 10}%", words)
    rates = [
        x
        for x in find_figures(words)
        if x.measure == "percent" and not vocabulary.phrase("share_of").match(words, x.end)
    ]
    clauses = clauses_of(words, [(each.start, each.end) for each in rates])
    subjects = _subjects_of(clauses, subject, saying)
    named = zip(subjects, rates, clauses, strict=True)
    for name, run in groupby(named, key=lambda each: each[0]):
        if name:
            entries = entries_in(saying, [(rate.number, clause) for _, rate, clause in run], first_year)
            entries, last_years = _now_and_before(entries, name)
            yield from [(name, 1, last_years)] if last_years and not saying.ago else []
            yield name, saying.ago, entries
            if saying.is_sentence and vocabulary.says("unchanged", saying.text):
                yield name, 1, entries
    for found in earlier.finditer(saying.words) if rates and not saying.ago else ():
        at = len(earlier.sub("", saying.words[: found.start()]))
        before = [name for name, rate in zip(subjects, rates, strict=True) if rate.end <= at]
        old = [each for each in find_figures(found[0]) if each.measure == "percent"]
        if before and before[-1] and len(old) == 1 == subjects.count(before[-1]):
            yield before[-1], 1, [ScaleEntry(old[0].number, saying)]


def _now_and_before(entries: list[ScaleEntry], subject: str) -> tuple[list[ScaleEntry], list[ScaleEntry]]:
    """Of two rates in one breath that are for no band or category, the words show which is last year's."""
    plain = [replace(each, category=None, band=None) for each in entries]
    is_flat = subject in ALWAYS_FLAT and len(entries[0].saying.text.split()) > 2
    is_scale = len({each.category for each in entries} - {None}) > 1 or any(
        each.sex or (each.band and each.band.form != "later") for each in entries
    )
    if not entries[1:] and vocabulary.says("was_last_year", entries[0].clause[0]):
        return [], plain
    if len(entries) != 2 or (is_scale and not is_flat):
        return (plain if is_flat and not entries[1:] else entries), []
    old = _earlier_of(plain, is_flat)
    return ([each for each in plain if each is not old], [old]) if old else (entries, [])


def _earlier_of(pair: Sequence[ScaleEntry], is_flat: bool) -> ScaleEntry | None:
    """Beside a rate that has no scale, a year or a bracket can only date it."""
    years = [max(re.findall(r"\b20[0-9]{2}\b", " ".join(each.clause)), default="") for each in pair]
    if is_flat and all(years) and years[0] != years[1]:
        return pair[years.index(min(years))]
    old = [x for x in pair if any(vocabulary.says("of_last_year", text) for text in x.clause)]
    old = [each for each in old if each.clause[0].split()[-1:] == ["from"]] or old
    old = old or [each for each in pair if is_flat and "(" in each.clause[0][-12:]]
    return old[-1] if old else None


def _subjects_of(
    clauses: Sequence[tuple[str, str]], otherwise: str | None, saying: Saying
) -> list[str | None]:
    """A subject may be named before its rates, or after them."""
    if otherwise and not saying.is_sentence:
        return [otherwise] * len(clauses)
    is_of_the_basis = saying.area == "basis" or vocabulary.says("of_the_basis", saying.text)
    subjects: list[str | None] = []
    named: str | None = None  # before an earlier rate
    for before, after in clauses:
        end = vocabulary.phrase("clause_break").split(after)[0]
        ahead, behind = _named_beside("subjects", before, end)
        loose = (
            next(filter(None, _named_beside("loose_subjects", before, end)), None)
            if is_of_the_basis
            else None
        )
        last = named or next(reversed(subjects), None)
        is_banded = last and qualifies(f"{before} {end}")  # it goes on with the same subject
        own = ahead or behind or (last if is_banded else loose)
        subjects.append(own or named)
        named = own if own and (own != behind or ahead) else named
    later = [_named_beside("subjects", "", after)[1] for _, after in clauses]
    return [
        x or next(filter(None, (*subjects[at:], *later[at:])), otherwise) for at, x in enumerate(subjects)
    ]


def _named_beside(group: str, before: str, after: str) -> tuple[str | None, str | None]:
    """The subject that is named last before a figure, and the one that is named first after it."""
    patterns = list(enumerate(vocabulary.patterns(group).items()))
    ahead = [(-x.end(), at, name) for at, (name, p) in patterns for x in p.finditer(vocabulary.plain(before))]
    behind = [
        (x.start(), at, name) for at, (name, p) in patterns for x in p.finditer(vocabulary.plain(after))
    ]
    return min(ahead)[2] if ahead else None, min(behind)[2] if behind else None


def _in_percent(number: Decimal, saying: Saying, subject: str | None) -> Decimal | None:
    """A bare figure is out of whatever its heads say. If they do not, its size tells."""
    texts = [
        each
        for each in (*saying.heads, saying.label, *saying.above[:3])
        if vocabulary.phrase("out_of").search(each.lower())
    ]
    own = [each for each in texts if vocabulary.first("subjects", each) in (subject, None)]
    if own:
        said = vocabulary.phrase("out_of").search(own[0].lower())
        return number * 100 / rate_base(said[0] if said else "")
    is_named = any(subject_in(text, saying) for text in (saying.label, *saying.heads))
    is_banded = any(band_in(in_digits(text), bare=True) for text in (saying.label, *saying.heads))
    if (
        saying.area != "basis"
        or not (is_named or is_banded)
        or (vocabulary.first("axes", "".join(saying.heads[:1])) and number % 1 == 0 and number > 15)
    ):
        return None
    return number * 100 if number < 1 and (subject in DECREMENTS or number < Decimal("0.2")) else number
