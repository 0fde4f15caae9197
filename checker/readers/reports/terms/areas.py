"""Tells from its contents what each table or paragraph of an actuary's report is about."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from checker.notation.sentences import in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import period_in
from checker.readers.reports.note.contents import ROLLED, could_be_in
from checker.readers.reports.note.readings import Boxes, read_as
from checker.readers.reports.note.series import Note
from checker.readers.reports.terms.bands import band_in
from checker.readers.reports.terms.sayings import Saying
from checker.readers.reports.terms.subjects import is_of_the_basis

LARGEST_RATE = 1_000
_OF_TERMS = ("vesting", "cap", "formula", "paid_days")


def with_areas_by_contents(sayings: Sequence[Saying], note: Note) -> list[Saying]:
    """What a table's rows show it to be counts for more than the heading that it follows."""
    proved = _boxes_of_figures(note)
    done: list[Saying] = []
    for _, run in groupby(sayings, key=lambda each: each.source):
        own = [(x, next((name for name in proved if proved[name].cover(x.word, x.frame)), None)) for x in run]
        contents = _Contents([saying for saying, area in own if not area])
        done += [replace(saying, area=area or contents.area_of(saying)) for saying, area in own]
    return done


def _boxes_of_figures(note: Note) -> dict[str, Boxes]:
    areas = {"results": Boxes(), "sensitivity": Boxes()}
    for table, entry in ((x, each) for x in note.series for each in x.entries if each.cell):
        has_amounts = any(abs(cell.value.number) > LARGEST_RATE for _, cell in entry.row)
        is_shifted = could_be_in(entry) == frozenset({"sensitivity"}) or (
            table.topic == "sensitivity" and has_amounts
        )
        if table.topic == ROLLED or is_shifted:
            areas["sensitivity" if is_shifted else "results"].add([read_as(entry, entry.number)])
    return areas


class _Contents:
    """What one table holds, or one paragraph and the table that it leads into."""

    def __init__(self, sayings: Sequence[Saying]) -> None:
        cells = [each for each in sayings if not each.is_sentence]
        self.with_sums = {_row_of(each) for each in cells if _is_a_sum(each)}
        self.is_of_members = any(vocabulary.says("counts_members", x) for each in cells for x in each.heads)
        self.rates = len({name for x in sayings if not self._has_sum(x) for name in _assumptions_in(x)})
        is_a_scale = (
            sum(bool(_assumptions_in(x) and _is_banded(x)) for x in cells if not self._has_sum(x)) > 2
        )
        self.rates += is_a_scale  # which is as telling as a second assumption
        self.terms = len({name for each in sayings for name in _terms_in(each)})

    def area_of(self, saying: Saying) -> str | None:
        if self.is_of_members and self._has_sum(saying):  # a rate or the formula may be one of its columns
            if _assumptions_in(saying):
                return "basis"
            return "plan" if vocabulary.says("for_each_year", "".join(saying.heads[:1])) else "data"
        if (
            saying.area == "basis"
            and vocabulary.first("labels", saying.label) == "formula"
            and saying.figures
        ):
            return "plan"
        if saying.area == "basis" and self.terms > max(1, 2 * self.rates):
            return "basis" if _assumptions_in(saying) or _is_nil(saying) else "plan"
        is_of_prose = saying.is_sentence and saying.area in ("risks", "sensitivity")
        is_settled = (saying.area in ("plan", "basis") or is_of_prose) and not saying.is_area_guessed
        return saying.area if is_settled else self._by_weight(saying)

    def _by_weight(self, saying: Saying) -> str | None:
        """One rate or term is enough where no heading says otherwise. Against a heading it takes two."""
        is_open = saying.area is None or (saying.is_area_guessed and saying.area in ("data", "results"))
        enough, has_sum = 1 if is_open else 2, self._has_sum(saying)
        if self.rates >= max(enough, self.terms) and not has_sum:
            return "basis" if is_open or "%" in saying.words or _assumptions_in(saying) else saying.area
        is_a_term = is_open or not has_sum or _terms_in(saying)
        return "plan" if self.terms >= enough and is_a_term else saying.area

    def _has_sum(self, saying: Saying) -> bool:
        return not saying.is_sentence and _row_of(saying) in self.with_sums


def _is_banded(saying: Saying) -> bool:
    return any(band_in(in_digits(text), bare=True) for text in (saying.label, *saying.heads[:1]))


def _is_nil(saying: Saying) -> bool:
    return bool(vocabulary.phrase("nil").fullmatch(saying.words))


def _row_of(saying: Saying) -> tuple[int, str]:
    return saying.page, saying.label.partition(": ")[0]


def _is_a_sum(saying: Saying) -> bool:
    is_alone = len(saying.figures) == 1 and len(saying.text.split()) < 4
    return is_alone and saying.figures[0].number > LARGEST_RATE and not period_in(saying.text)


def _assumptions_in(saying: Saying) -> list[str]:
    """Those for which it gives a rate or a table."""
    if vocabulary.first("mortality_tables", saying.text):
        return ["mortality"]
    is_a_term = saying.area == "plan" and not saying.is_area_guessed
    rates = (x for x in saying.figures if x.measure == "percent")
    has_rate = any(not vocabulary.phrase("share_of").match(saying.words, each.end) for each in rates)
    if not has_rate or is_a_term or not is_of_the_basis(replace(saying, area=None)):
        return []
    texts = (saying.whole,) if saying.is_sentence else (saying.label, *saying.heads[:1])
    return [name for text in texts for name in vocabulary.every("subjects", text)]


def _terms_in(saying: Saying) -> list[str]:
    """The terms of a plan that it states."""
    label = vocabulary.first("labels", saying.label)
    is_worded = not _is_a_sum(saying) or label == "cap"
    named = [label] if label in _OF_TERMS and is_worded and saying.figures else []
    is_a_benefit = len(saying.label.split()) < 6 and len(saying.text.split()) > 1 and not _is_nil(saying)
    if is_worded and is_a_benefit and not _assumptions_in(saying):
        named += vocabulary.every("exits", saying.label)[:1]
    return named + ["words"] * (saying.area == "plan")
