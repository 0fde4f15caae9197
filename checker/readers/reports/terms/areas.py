"""Tells from its contents what each table or paragraph of an actuary's report is about."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby

from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import period_in
from checker.readers.reports.note.contents import ROLLED, could_be_in
from checker.readers.reports.note.readings import Boxes, read_as
from checker.readers.reports.note.series import Note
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
        area_of = _by_contents([saying for saying, area in own if not area])
        done += [replace(saying, area=area or area_of(saying)) for saying, area in own]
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


def _by_contents(sayings: Sequence[Saying]) -> Callable[[Saying], str | None]:
    """Gives the area of each saying of one table, or of one paragraph and the table that it leads into."""
    cells = [each for each in sayings if not each.is_sentence]
    rows = {key: list(row) for key, row in groupby(cells, key=_row_of)}
    with_sums = {key for key, row in rows.items() if any(map(_is_a_sum, row))}
    of_members = any(vocabulary.says("counts_members", head) for each in cells for head in each.heads)
    rated = {name for x in sayings if _row_of(x) not in with_sums for name in _assumptions_in(x)}
    terms = {name for each in sayings for name in _terms_in(each)}

    def area_of(saying: Saying) -> str | None:
        has_sum = not saying.is_sentence and _row_of(saying) in with_sums
        if has_sum and of_members and not vocabulary.says("for_each_year", "".join(saying.heads[:1])):
            return "data"
        if has_sum and of_members:  # the formula may be a column among the members' figures
            return "plan"
        if saying.area == "basis" and len(terms) > max(1, 2 * len(rated)):
            return (
                "basis"
                if _assumptions_in(saying) or vocabulary.phrase("nil").fullmatch(saying.words)
                else "plan"
            )
        is_of_prose = saying.is_sentence and saying.area in ("risks", "sensitivity")
        if (saying.area in ("plan", "basis") or is_of_prose) and not saying.is_area_guessed:
            return saying.area
        is_open = saying.area is None or (saying.is_area_guessed and saying.area in ("data", "results"))
        if len(rated) > 1 - is_open and len(rated) >= len(terms) and not has_sum:
            return "basis" if is_open or "%" in saying.words or _assumptions_in(saying) else saying.area
        return (
            "plan"
            if len(terms) > 1 - is_open and (is_open or not has_sum or _terms_in(saying))
            else saying.area
        )

    return area_of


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
    is_of_an_exit = (
        is_worded
        and len(saying.label.split()) < 6
        and len(saying.text.split()) > 1
        and not vocabulary.phrase("nil").fullmatch(saying.words)
    )
    named += (
        vocabulary.every("exits", saying.label)[:1] if is_of_an_exit and not _assumptions_in(saying) else []
    )
    return named + ["words"] * (saying.area == "plan")
