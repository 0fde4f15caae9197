"""Reads what a note says in words: the required statements, and figures that stand in sentences."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import islice, pairwise

from checker.documents import Place
from checker.notation.amounts import read_figure
from checker.notation.lexicon import CURRENCY_SIGN
from checker.notation.sentences import find_figures, in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.units import units_in
from checker.readers.reports.note.readings import Reading, read_at
from checker.readers.reports.note.series import Passage
from checker.readers.reports.note.shifts import WordedShift, shift_in
from checker.readers.reports.words import PageRegion

_SHORTEST, _LONGEST, _MOST_PASSAGES = 50, 900, 2
_POLICY_PAGES = 70
_OF_ONE_SENTENCE = ("discount_rate_basis",)  # rules weigh its words, so its neighbours are left out
_FIGURE = r"[0-9]+(?:\.[0-9]+)?"
_DURATION = re.compile(
    rf"(?:duration|(?:mean|average) term)\b.{{0,190}}?"
    rf"(?<![0-9.])({_FIGURE})(?: years?)?(?: ?(to|-|–|and) ?({_FIGURE}))? years?"
)
_TO_PAY = re.compile(
    r"expect\w*\b.{0,50}(contribut|to fund|to pay)|contributions?\b.{0,60}expected"
    r"|estimated? .{0,30}contribution"
)
_NONE_TO_PAY = re.compile(r"(not expect|no contributions? (is|are) expected|expects? (to make )?no)")
_LATER_YEARS = re.compile(r"\([^()]*\)")


def statements_in(passages: Sequence[Passage]) -> Iterator[tuple[Place, Reading]]:
    for name, pattern in vocabulary.patterns("statements").items():
        if name in _OF_ONE_SENTENCE:
            yield from islice(_sentences_stating(name, passages), 1)
            continue
        fitting = [
            each.paragraph
            for each in passages
            if len(each.paragraph.text) >= _SHORTEST
            and pattern.search(vocabulary.plain(each.paragraph.text))
            and (name == "plan_risks" or not each.paragraph.text.rstrip().endswith((":", "follows", "below")))
            and "defined contribution" not in each.paragraph.text.lower()
        ]
        fitting = fitting or [
            below.paragraph
            for above, below in pairwise(passages)
            if len(above.paragraph.text) < 90 < len(below.paragraph.text)
            and vocabulary.first("statement_headings", above.paragraph.text) == name
        ]
        if fitting:
            text = " ".join(each.text for each in fitting[:_MOST_PASSAGES])
            quoted = text if len(text) <= _LONGEST else text[:_LONGEST].rpartition(" ")[0] + " ..."
            yield ("statements", name), read_at(fitting[0].word, fitting[0].frame, quoted)


def _sentences_stating(name: str, passages: Sequence[Passage]) -> Iterator[tuple[Place, Reading]]:
    pattern = vocabulary.patterns("statements")[name]
    for paragraph in (each.paragraph for each in passages):
        for sentence in sentences_in(paragraph.text):
            if len(sentence) < _LONGEST and pattern.search(vocabulary.plain(sentence)):
                yield (
                    ("statements", name),
                    read_at(paragraph.word, paragraph.frame, f"{sentence.rstrip('.')}."),
                )


def policies_in(texts: Mapping[int, str], before: int) -> Iterator[tuple[Place, Reading]]:
    """From the nearest page before the note that has each."""
    pages = [page for page in range(before, before - _POLICY_PAGES, -1) if "ctuarial" in texts.get(page, "")]
    sentences = [(page, each) for page in pages for each in sentences_in(" ".join(texts[page].split()))]
    for name, pattern in vocabulary.patterns("policies").items():
        for page, sentence in sentences:
            if len(sentence) < _LONGEST and pattern.search(vocabulary.plain(sentence)):
                yield (
                    ("statements", name),
                    Reading(f"{sentence}.".replace("\ufffe", "-"), page, PageRegion(0, 0, 1, 1)),
                )
                break


def sentences_in(text: str) -> list[str]:
    return re.split(r"(?<!Rs)(?<!No)(?<!Pvt)(?<!\b[A-Z])\.\s+(?=[A-Z]|[0-9.]+ ?%)", text)


def figures_in(passage: Passage, year: int) -> Iterator[tuple[Place, Reading | None]]:
    """None stands for a figure that the passage gives, but not so plainly that it can be taken."""
    paragraph = passage.paragraph
    for whole in sentences_in(paragraph.text):
        sentence = _LATER_YEARS.sub("", whole)
        years = [int(each) for each in re.findall(r"\b20[0-9]{2}\b", sentence)]
        is_plain = len(vocabulary.every("plans", sentence)) < 2 or not re.search("gratuity", sentence.lower())
        is_plain &= not years or years[0] >= year or year not in years
        if found := _DURATION.search(sentence.lower()):
            is_range = found[2] not in (None, "and")
            term = f"{found[1]} to {found[3]} years" if is_range else Decimal(found[1])
            if found[2] == "and" and len(years) == 2 and years[1] == year > years[0]:
                term, is_plain = Decimal(found[3]), True
            is_one = is_plain and (found[2] != "and" or len(set(years)) > 1)
            yield (
                ("disclosures", "duration"),
                read_at(paragraph.word, paragraph.frame, term) if is_one else None,
            )
        if _TO_PAY.search(sentence.lower()) or ("contribut" in sentence and _NONE_TO_PAY.search(sentence)):
            amounts = list(amounts_in(sentence))
            if not amounts and _NONE_TO_PAY.search(sentence):
                amounts = [(Decimal(0), "whole")]
            if len(amounts) == 1:
                reading = read_at(paragraph.word, paragraph.frame, amounts[0][0])
                yield (
                    ("disclosures", "expected_contributions"),
                    replace(reading, is_amount=True, unit=amounts[0][1]),
                )
            elif amounts:
                yield ("disclosures", "expected_contributions"), None


def shifts_in(passage: Passage) -> Iterator[tuple[str, WordedShift, Reading]]:
    """Sensitivities in sentences, each with the obligation after the shift or the change in it."""
    paragraph = passage.paragraph
    for sentence in map(in_digits, sentences_in(paragraph.text)):
        subject, size, start = None, WordedShift(), 0
        for figure in (each for each in find_figures(sentence) if each.measure == "money"):
            clause, start = sentence[start : figure.start], figure.end
            cause, *effect = re.split(r"\b(?:would|will)\b", clause)
            subject = vocabulary.first("subjects", cause) or subject
            shift = size = shift_in(cause).completed(replace(size, way=0))
            way = shift_in(effect[-1]).way if effect and re.search(r"\bby\W*$", clause) else 1
            if subject and shift.size and shift.way and way and not shift.in_years:
                reading = read_at(paragraph.word, paragraph.frame, way * figure.number)
                yield subject, shift, replace(reading, is_amount=True, unit="whole")


def amounts_in(sentence: str) -> Iterator[tuple[Decimal, str | None]]:
    """A sum with no unit of its own is in that of the tables."""
    sign = rf"(?P<sign>{CURRENCY_SIGN}|\b[A-Z](?=\s?[0-9]))?"
    for found in re.finditer(rf"{sign}\s?(?P<figure>[0-9](?:[0-9,]*[0-9])?(?:\.[0-9]+)?)(?: P\b)?", sentence):
        following = units_in(sentence[found.end() :][:20])
        unit = following[0].unit if following and not following[0].before else None
        figure = read_figure(found["figure"])
        if (unit or found["sign"]) and figure and figure.point is not None:
            yield figure.point, unit


def signatory_in(text: str) -> dict[str, str]:
    """An actuary's name and standing, from the lines with which a report is signed."""
    name = r"((?:[A-Z][A-Za-z.-]*[ ]){1,3}[A-Z][A-Za-z-]+)"
    bodies = {"IAI": r"Institute of Actuaries of India", "ASP": r"Actuarial Society of the Philippines"}
    for body, title in bodies.items():
        letters = r"\.?".join(body)
        standing = rf"(?:(Fellow|Associate)(?: [Mm]ember)?(?: of|,)? (?:the )?{title}|\b([FA])\.?{letters}\b)"
        if found := re.search(
            rf"(?m)^(?:Name ?: ?)?{name}[,\s]+(?:(?:Consulting )?Actuary[,\s]+)?\(?{standing}", text
        ):
            grade = "fellow" if (found[2] or found[3]).startswith("F") else "associate"
            return {"name": found[1], "body": body, "grade": grade}
    return {}
