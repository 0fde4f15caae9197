"""Each cell and each sentence of a report, with the words around it that say what it is about."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from checker.notation.sentences import FigureInText, find_figures, in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import Calendar, period_in
from checker.readers.reports.note.prose import sentences_in
from checker.readers.reports.note.readings import Reading, read_at
from checker.readers.reports.note.series import Note
from checker.readers.reports.terms.bands import band_in
from checker.readers.reports.words import Frame, PrintedWord

_LEAD_WORDS = 6
_LEAD = re.compile(r"([A-Z][^.:\d%]{2,48}?)(?: ?:-?| [-–—]) (?=\S)")
_RUN_IN = re.compile(
    r"(?:\w+ [IVX\d.]+,? )?[A-Z]\w+(?:,? \w+){0,2}|[A-Z]\w+(?:,? (?:[A-Z]\w*|[0-9.]+|and|or|of|on|&)){3,7}"
)
FEWEST_WORDS = 5  # of a remark
_AREAS_OF_NOTES = {"assumptions": "basis", "sensitivity": "sensitivity"}


@dataclass(frozen=True)
class Saying:
    """A cell, or a sentence.

    `label` is what stands to its left, or leads into its paragraph. `heads` stand over its column, and
    `above` over its table, each with the nearest first. Those of one table or paragraph have one `source`.
    `area` is the kind of section that it is in. `plan` is named beside it, or else only by a heading
    if it `follows_heading`. `ago` is 0 for this period, and 1 for the one before.
    """

    text: str
    word: PrintedWord
    frame: Frame
    source: int
    label: str = ""
    heads: tuple[str, ...] = ()
    above: tuple[str, ...] = ()
    area: str | None = None
    plan: str | None = None
    variant: str | None = None
    follows_heading: bool = False
    ago: int = 0
    is_sentence: bool = False
    is_actuarys: bool = False
    is_area_guessed: bool = False  # from the section before, since its own heading is not known

    @cached_property
    def words(self) -> str:
        return in_digits(self.text)

    @cached_property
    def whole(self) -> str:
        """Its label and its own words."""
        return f"{in_digits(self.label)}: {self.words}" if self.label else self.words

    @cached_property
    def figures(self) -> list[FigureInText]:
        return find_figures(self.words)

    @property
    def is_of_figures(self) -> bool:
        """Whether it is a figure of the data or the results, and so no term of the plan."""
        return self.area in ("data", "results") and len(self.text.split()) < FEWEST_WORDS

    @property
    def page(self) -> int:
        return self.frame.page

    def read_as(self, value: Decimal | str | bool) -> Reading:
        return read_at(self.word, self.frame, value)


def sayings_of_note(note: Note, calendar: Calendar) -> Iterator[Saying]:
    """From the figures and the passages of a note in a set of accounts."""
    plans = {kind: kind for kind in vocabulary.patterns("plans") if kind != "other"} | note.aliases
    for series in note.series:
        beside = (each for each in note.series if each.section == series.section)
        # A list of rates may only happen to lie beneath an earlier table's head for last year, or a plan.
        has_plans = bool(series.entries[0].column.plan)  # beneath such heads, dashes only lead to the figures
        is_lone = (
            series.is_inherited
            and sum(any(x.number if has_plans else x.cell for x in each.entries) for each in beside) == 1
        )
        is_a_list = is_lone and series.topic == "assumptions"
        ago = 0 if is_a_list else calendar.ago(series.period)
        kind = None if is_a_list and has_plans else series.plan.kind
        for entry, cell in ((each, each.cell) for each in series.entries if each.cell):
            plan, is_bare = plan_in(entry.label, plans), _is_bare(entry.label)
            yield Saying(
                cell.word.text,
                cell.word,
                entry.frame,
                series.section,
                entry.label,
                (entry.column.own,) if not entry.label or vocabulary.says("only_a_plan", entry.label) else (),
                tuple(filter(None, (entry.heading, series.title))) if is_bare else (),
                _AREAS_OF_NOTES.get(series.topic or "", series.topic and "results"),
                plan or kind,
                series.plan.variant,
                ago=ago + vocabulary.says("ends_in_last_year", entry.label),
            )
    for at, passage in enumerate(note.passages, 1):
        for each in sentences_of(passage.paragraph.word, passage.paragraph.frame, -at):
            yield replace(each, plan=plan_in(each.text, plans) or passage.plan.kind)


def _is_bare(label: str) -> bool:
    """Whether a label only says whom or when its figure is for, so that a heading must give the subject."""
    is_for_some = band_in(in_digits(label)) or vocabulary.phrase("category").search(label.lower())
    return bool(not label or is_for_some or period_in(label) or vocabulary.says("only_a_plan", label))


def sentences_of(word: PrintedWord, frame: Frame, source: int) -> Iterator[Saying]:
    """A few words that lead into a sentence label it, and those after it."""
    label = ""
    for text in sentences_in(word.text):
        is_verbless = len(text.split()) < _LEAD_WORDS and not vocabulary.says("has_a_verb", in_digits(text))
        if (is_verbless or _RUN_IN.fullmatch(text)) and text != word.text and not text.endswith("."):
            label = text
            continue
        lead = _LEAD.match(text)
        if lead and len(lead[1].split()) <= _LEAD_WORDS:
            label, text = lead[1], text[lead.end() :]
        yield Saying(text, word, frame, source, label, is_sentence=True)


def plan_in(text: str, plans: Mapping[str, str]) -> str | None:
    kinds = {plans[kind] for kind in vocabulary.every("plans", text) if kind in plans}
    return kinds.pop() if len(kinds) == 1 else None
