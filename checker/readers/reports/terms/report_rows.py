"""Turns the rows and paragraphs of an actuary's report into sayings, following its sections and heads."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from checker.notation.sentences import find_figures, in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import Calendar, period_in
from checker.readers.reports.layout.rows import TextRow
from checker.readers.reports.layout.values import value_of
from checker.readers.reports.terms.areas import LARGEST_RATE
from checker.readers.reports.terms.bands import band_in
from checker.readers.reports.terms.head_rows import (
    HEAD_WORDS,
    head_over,
    heads_columns,
    is_a_period,
    name_columns,
)
from checker.readers.reports.terms.sayings import FEWEST_WORDS, Saying, plan_in, sentences_of
from checker.readers.reports.words import Frame, PrintedWord

_HEADING_WORDS = 14


def sayings_of_report(rows: Sequence[TextRow], calendar: Calendar, plans: Mapping[str, str]) -> list[Saying]:
    """From the whole of an actuary's report. `plans` has the kind that each name of a plan means in it."""
    reader = _RowReader(calendar, plans)
    rows = _with_spanning_labels(list(map(_with_dittos, rows)))
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        is_centred = not row.label and not row.cells[1:]
        is_title = is_centred and not _has_figure(row) and vocabulary.first("areas", row.cells[0].text)
        is_apart = is_centred and not reader.is_in_table and not (following and following.cells)
        if row.cells and not (is_title or is_apart):
            reader.row(row, following)
        else:
            reader.paragraph(row.label or row.cells[0], row.frame)
    return reader.found


def _with_dittos(row: TextRow) -> TextRow:
    """A cell that says only "Same" or "Unchanged" repeats the one to its left."""
    cells = list(row.cells)
    for at in (each for each in range(1, len(cells)) if vocabulary.says("ditto", cells[each].text)):
        cells[at] = replace(cells[at], text=cells[at - 1].text)
    return replace(row, cells=tuple(cells))


def _with_spanning_labels(rows: Sequence[TextRow]) -> list[TextRow]:
    """A label that spans several rows may stand beside any one of them."""
    done = list(rows)
    for at in reversed(range(1, len(done) - 1)):
        row, below = done[at], done[at + 1]
        is_like_below = below.label and len(row.cells) == len(below.cells) > 1 and _has_figure(row)
        is_like_below = is_like_below and not name_columns([each.text for each in row.cells])
        before = next((each for each in reversed(done[:at]) if each.label), row)
        band = band_in(in_digits(row.cells[0].text)) if row.cells else None
        if (
            not row.label
            and is_like_below
            and (len(before.cells) != len(row.cells) or (band and not band.start))
        ):
            done[at] = replace(row, label=below.label)
    return done


def _has_figure(row: TextRow) -> bool:
    return any(_has_digits(cell.text) for cell in row.cells)


def _has_digits(text: str) -> bool:
    return bool(re.search(r"[0-9]", text))


@dataclass
class _RowReader:
    calendar: Calendar
    plans: Mapping[str, str]
    found: list[Saying] = field(default_factory=list)
    source: int = 0
    area: str | None = None
    is_area_guessed: bool = False
    is_in_list: bool = False
    plan: str | None = None
    titles: tuple[str, ...] = ()  # since the last row, the nearest first
    heads: list[TextRow] = field(default_factory=list)
    heads_area: str | None = None
    order: tuple[int, ...] = ()  # the periods of the last two columns that were dated
    last_label: str = ""
    is_in_table: bool = False
    is_in_heads: bool = False
    are_heads_old: bool = False  # a title has come between

    def paragraph(self, word: PrintedWord, frame: Frame) -> None:
        text = word.text
        is_heading = (
            len(text.split()) <= _HEADING_WORDS and not text.endswith(".") and "%" not in text[-30:-1]
        )
        is_heading &= not (self.is_in_list and _has_digits(text))
        is_heading &= not re.search(r"%$|: ?[0-9₹]", text) or bool(
            re.match(r"(?i)\w+ \w{1,4} ?:", text) and "%" not in text
        )
        is_subheading = is_heading and self.is_in_table and not vocabulary.first("areas", text)
        is_subheading &= not vocabulary.says("a_part", text) or len(text.split()[0]) < 4
        if is_heading:
            self.is_area_guessed = not vocabulary.first("areas", text) and not vocabulary.first(
                "subjects", text
            )
            self.area = vocabulary.first("areas", text) or (self.area if self._continues_area(text) else None)
            if not vocabulary.first("subjects", text):
                self.plan = plan_in(text, self.plans) or (
                    None if vocabulary.says("of_every_plan", text) else self.plan
                )
        self.source += not is_subheading and not self.is_in_list
        self.is_in_list = bool(re.search(r"[;,]( and| or)?$", text)) or (
            text.endswith(":") and not is_heading
        )
        sentences = [replace(x, ago=self._ago_of(x.text)) for x in sentences_of(word, frame, self.source)]
        above = () if self.is_in_table else self.titles
        self.found += [self._placed(each, above[:2], each.label, each.text) for each in sentences]
        units = [
            x.whole for x in sentences[:-1] if vocabulary.phrase("out_of").search(x.whole)
        ]  # "per 1,000"
        self.titles = (
            (text if is_heading else sentences[-1].whole, *units[:1], *above[:2]) if sentences else above
        )
        self.are_heads_old |= not (is_subheading and self.is_in_heads)
        self.heads = self.heads if is_heading else []
        self.is_in_table = self.is_in_heads = False
        self.last_label = ""

    def _ago_of(self, sentence: str) -> int:
        """A sentence is of last year if it says what was so, and names only that period."""
        is_past = vocabulary.says("in_the_past", sentence) and len(find_figures(in_digits(sentence))) < 4
        return int(is_past and sentence.count("%") == 1 and self.calendar.ago(period_in(sentence)) == 1)

    def _continues_area(self, heading: str) -> bool:
        """An unknown heading may divide the terms or the basis, but it ends the results and the like."""
        is_known = any(vocabulary.first(group, heading) for group in ("topics", "assumptions", "lines"))
        if vocabulary.says("a_part", heading) and (vocabulary.first("plans", heading) or not is_known):
            return False
        return self.area in ("plan", "basis", "data") or is_known or period_in(heading) is not None

    def row(self, row: TextRow, following: TextRow | None) -> None:
        label = row.label.text if row.label else self.last_label
        self.is_in_list = False
        above = self.heads[-1] if self.is_in_heads else None
        if is_head := heads_columns(row, following, above, is_first=not self.is_in_table):
            self._add_heads(row, label)
        self.is_in_table, self.is_in_heads, self.last_label = True, is_head, "" if is_head else label
        stubs = [each.label.text for each in self.heads if each.label]
        for at, cell in enumerate(row.cells):
            over = self._over(cell, row)
            is_label = vocabulary.first("labels", cell.text) or vocabulary.first("subjects", cell.text)
            is_under_stub = any(head in stubs for head in over[:1])
            is_paired = at % 2 and is_label and "%" not in cell.text and not cell.text[:1].isdecimal()
            if (is_paired or is_under_stub) and row.cells[at + 1 :] and not is_head:
                label = cell.text  # a second pair of label and value
            elif not at and row.cells[1:] and is_label and re.fullmatch(r"[A-Z]{0,2}[0-9.]{1,5}", label):
                label = cell.text  # the first column only numbers the rows
            elif (
                not at
                and not is_head
                and any(re.match(r"(?i)(to|up ?to|max\w*)\b", x) for x in over[:1])
                and label.isdecimal()
            ):
                label = f"{label} to {cell.text}" if cell.text.isdecimal() else f"{label} and above"
            elif not is_head or not period_in(cell.text):
                is_qualifier = _qualifies(cell.text, row.cells[at + 1 :], over)
                if not (is_qualifier and cell.text.isdecimal()):  # such a number is only an age or a service
                    self._cell(row, cell, label, () if is_head else over)
                if is_qualifier:
                    label = f"{label}: {cell.text}".removeprefix(": ")

    def _add_heads(self, row: TextRow, label: str) -> None:
        if not self.is_in_heads:
            texts = [each.text for each in row.cells]
            is_repeat = any([cell.text for cell in each.cells] == texts for each in self.heads)
            self.source += self.is_in_table or (bool(self.heads) and not is_repeat)
            self.heads, self.are_heads_old = [], False
            self.titles = () if self.is_in_table else self.titles
        is_titled = bool(self.titles and vocabulary.first("areas", self.titles[0]) == "sensitivity")
        self.area = (row.label and not is_titled and vocabulary.first("areas", label)) or self.area
        self.heads.append(row)
        self.heads_area = self.area
        periods = [self.calendar.ago(each) for cell in row.cells if (each := period_in(cell.text))]
        self.order = tuple(periods) if sorted(periods) == [0, 1] else self.order

    def _cell(self, row: TextRow, cell: PrintedWord, label: str, heads: tuple[str, ...]) -> None:
        stubs = tuple(each.label.text for each in reversed(self.heads) if each.label and each is not row)
        above = (*self.titles[:1], *stubs, *self.titles[1:]) if self.are_heads_old else (*stubs, *self.titles)
        dated = (*heads, " ".join(reversed(heads))) if row.cells[1:] else ()
        period = next(filter(None, map(period_in, dated)), None)
        is_dated = any(period_in(x.text) for each in self.heads for x in each.cells)
        is_wordy = is_dated and not period and len(cell.text.split()) >= FEWEST_WORDS
        if heads and row.cells[1:] and (is_wordy or vocabulary.says("of_remarks", heads[0])):
            return  # a remark beside the figures
        ago = self.calendar.ago(period) if period else self._ago_without_heads(row, cell, label, heads)
        if change := vocabulary.first("sides_of_a_change", "".join(heads[:1])):
            ago = int(change == "before")
        saying = Saying(cell.text, cell, row.frame, self.source, label, heads, ago=max(ago, 0))
        self.found.append(self._placed(saying, above, *heads, label))

    def _ago_without_heads(self, row: TextRow, cell: PrintedWord, label: str, heads: Sequence[str]) -> int:
        """The label may date the row. Two bare rates are for the two years, in the report's usual order."""
        if vocabulary.says("ends_in_last_year", label):
            return 1
        if not heads and self.titles and vocabulary.says("ends_in_last_year", self.titles[0]):
            return 1
        if not heads and len(row.cells) == len(self.order) and all("%" in x.text for x in row.cells):
            return self.order[row.cells.index(cell)]
        return self.calendar.ago(period_in(label) if is_a_period(label) else None)

    def _placed(self, saying: Saying, above: tuple[str, ...], *naming: str) -> Saying:
        plan = next(filter(None, (plan_in(text, self.plans) for text in naming)), None)
        is_sum = saying.figures and saying.figures[0].number > LARGEST_RATE and not saying.is_sentence
        is_free = self.area not in ("sensitivity", "risks", "basis") and not is_sum
        area = (
            is_free and vocabulary.first("areas_of_words", " ".join([saying.whole, *saying.heads]))
        ) or self.area
        placed = replace(
            saying, above=above, area=area, is_area_guessed=self.is_area_guessed, is_actuarys=True
        )
        return replace(placed, plan=plan or self.plan, follows_heading=not plan)

    def _over(self, cell: PrintedWord, row: TextRow) -> tuple[str, ...]:
        """The head in each row of heads that is this cell's."""
        lowest = [each.text for heads in self.heads[-1:] for each in heads.cells]
        are_lasting = (
            all(period_in(x) or vocabulary.first("plans", x) for x in lowest) or self.area == self.heads_area
        )
        is_another_table = not row.cells[1:] and len(lowest) > 2
        if is_another_table or (self.are_heads_old and not (row.cells[1:] and are_lasting)):
            return ()
        rows = [each for each in self.heads if each is not row]
        over = (
            head_over(row.cells.index(cell), row.cells, x.cells, is_top=x is rows[0]) for x in reversed(rows)
        )
        return tuple(each.text for each in over if each)


def _qualifies(text: str, rest: Sequence[PrintedWord], heads: Sequence[str]) -> bool:
    """Whether a cell says whom or what the figures to its right are for, as a band or a category does."""
    if not rest or len(text.split()) > HEAD_WORDS or "%" in text or any(map(period_in, heads)):
        return False
    is_axis = any(vocabulary.first("axes", x) and not vocabulary.first("labels", x) for x in heads[:1])
    value = value_of(text)
    is_wordy = not value or value.kind == "range" or (is_axis and value.kind in ("number", "years"))
    return (
        is_wordy
        and bool(re.search(r"[0-9]|(?i:nil)", rest[0].text))
        and not any(vocabulary.says("only_a_plan", head) for head in heads)
    )
