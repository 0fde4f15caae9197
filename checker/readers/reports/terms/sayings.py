"""Each cell and each sentence of a report, with the words around it that say what it is about."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property

from checker.notation.sentences import FigureInText, find_figures, in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import Calendar, period_in
from checker.readers.reports.layout.rows import TextRow
from checker.readers.reports.layout.values import value_of
from checker.readers.reports.note.contents import ROLLED, could_be_in
from checker.readers.reports.note.prose import sentences_in
from checker.readers.reports.note.readings import Boxes, Reading, read_as, read_at
from checker.readers.reports.note.series import Note
from checker.readers.reports.terms.bands import band_in
from checker.readers.reports.words import Frame, PrintedWord

_HEADING_WORDS, _LEAD_WORDS, _HEAD_WORDS = 14, 6, 9
_LEAD = re.compile(r"([A-Z][^.:\d%]{2,48}?)(?: ?:-?| [-–—]) (?=\S)")
_RUN_IN = re.compile(r"[A-Z]\w+(?:,? \w+){0,2}|[A-Z]\w+(?: (?:[A-Z]\w+|and|or|of|on|&)){3,5}")
_FEWEST_WORDS = 5  # of a remark
_LARGEST_RATE = 1_000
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
        return self.area in ("data", "results") and len(self.text.split()) < _FEWEST_WORDS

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
        # A single column of rates may only happen to lie beneath an earlier table's head for last year.
        is_lone = series.is_inherited and sum(any(x.cell for x in each.entries) for each in beside) == 1
        ago = 0 if is_lone and series.topic == "assumptions" else calendar.ago(series.period)
        for entry, cell in ((each, each.cell) for each in series.entries if each.cell):
            plan, is_bare = _plan_in(entry.label, plans), _is_bare(entry.label)
            yield Saying(
                cell.word.text,
                cell.word,
                entry.frame,
                series.section,
                entry.label,
                (entry.column.own,) if not entry.label or vocabulary.says("only_a_plan", entry.label) else (),
                tuple(filter(None, (entry.heading, series.title))) if is_bare else (),
                _AREAS_OF_NOTES.get(series.topic or "", series.topic and "results"),
                plan or series.plan.kind,
                series.plan.variant,
                ago=ago + bool(re.search(r"(?i)(previous|last) year\W*$", entry.label)),
            )
    for at, passage in enumerate(note.passages, 1):
        for each in _sentences(passage.paragraph.word, passage.paragraph.frame, -at):
            yield replace(each, plan=_plan_in(each.text, plans) or passage.plan.kind)


def _is_bare(label: str) -> bool:
    """Whether a label only says whom or when its figure is for, so that a heading must give the subject."""
    is_for_some = band_in(in_digits(label)) or vocabulary.phrase("category").search(label.lower())
    return bool(not label or is_for_some or period_in(label) or vocabulary.says("only_a_plan", label))


def sayings_of_report(rows: Sequence[TextRow], calendar: Calendar, plans: Mapping[str, str]) -> list[Saying]:
    """From the whole of an actuary's report. `plans` has the kind that each name of a plan means in it."""
    reader = _RowReader(calendar, plans)
    rows = _with_spanning_labels(rows)
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        is_centred = not row.label and not row.cells[1:]
        is_title = is_centred and not _has_figure(row) and vocabulary.first("areas", row.cells[0].text)
        is_apart = is_centred and not reader.is_in_table and not (following and following.cells)
        if row.cells and not (is_title or is_apart):
            reader.row(row, following)
        else:
            reader.paragraph(row.label or row.cells[0], row.frame)
    return reader.found


def with_areas_of_tables(sayings: Sequence[Saying], note: Note) -> list[Saying]:
    """What a table's rows show it to be counts for more than the heading that it follows."""
    areas = {"results": Boxes(), "sensitivity": Boxes()}
    for table, entry in ((x, each) for x in note.series for each in x.entries if each.cell):
        has_amounts = any(abs(cell.value.number) > _LARGEST_RATE for _, cell in entry.row)
        is_shifted = could_be_in(entry) == frozenset({"sensitivity"}) or (
            table.topic == "sensitivity" and has_amounts
        )
        if table.topic == ROLLED or is_shifted:
            areas["sensitivity" if is_shifted else "results"].add([read_as(entry, entry.number)])
    return [
        replace(x, area=next((area for area, own in areas.items() if own.cover(x.word, x.frame)), x.area))
        for x in sayings
    ]


def _sentences(word: PrintedWord, frame: Frame, source: int) -> Iterator[Saying]:
    """A few words that lead into a sentence label it, and those after it."""
    label = ""
    for text in sentences_in(word.text):
        if _RUN_IN.fullmatch(text) and text != word.text:
            label = text
            continue
        lead = _LEAD.match(text)
        if lead and len(lead[1].split()) <= _LEAD_WORDS:
            label, text = lead[1], text[lead.end() :]
        yield Saying(text, word, frame, source, label, is_sentence=True)


def _plan_in(text: str, plans: Mapping[str, str]) -> str | None:
    kinds = {plans[kind] for kind in vocabulary.every("plans", text) if kind in plans}
    return kinds.pop() if len(kinds) == 1 else None


def _with_spanning_labels(rows: Sequence[TextRow]) -> list[TextRow]:
    """A label that spans several rows may stand beside any one of them."""
    done = list(rows)
    for at in reversed(range(1, len(done) - 1)):
        row, below = done[at], done[at + 1]
        is_like_below = below.label and len(row.cells) == len(below.cells) > 1 and _has_figure(row)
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
        is_heading &= not re.search(r"%$|: ?[0-9₹]", text) or bool(
            re.match(r"(?i)\w+ \w{1,4} ?:", text) and "%" not in text
        )
        is_subheading = is_heading and self.is_in_table and not vocabulary.first("areas", text)
        if is_heading:
            self.area = vocabulary.first("areas", text) or (self.area if self._continues_area(text) else None)
            if not vocabulary.first("subjects", text):
                self.plan = _plan_in(text, self.plans) or (
                    None if vocabulary.says("all_plans", text) else self.plan
                )
        self.source += not is_subheading
        sentences = list(_sentences(word, frame, self.source))
        above = () if self.is_in_table else self.titles
        self.found += [self._placed(each, above[:2], each.label, each.text) for each in sentences]
        self.titles = (text if is_heading else sentences[-1].whole, *above[:2]) if sentences else above
        self.are_heads_old |= not (is_subheading and self.is_in_heads)
        self.heads = self.heads if is_heading else []
        self.is_in_table = self.is_in_heads = False
        self.last_label = ""

    def _continues_area(self, heading: str) -> bool:
        """An unknown heading may divide the terms or the basis, but it ends the results and the like."""
        is_known = any(vocabulary.first(group, heading) for group in ("topics", "assumptions", "lines"))
        if vocabulary.says("a_part", heading) and vocabulary.first("plans", heading):
            return False
        return self.area in ("plan", "basis", "data") or is_known or period_in(heading) is not None

    def row(self, row: TextRow, following: TextRow | None) -> None:
        label = row.label.text if row.label else self.last_label
        if is_head := self._is_head(row, following):
            if not self.is_in_heads:
                is_repeat = any(
                    [x.text for x in each.cells] == [x.text for x in row.cells] for each in self.heads
                )
                self.source += self.is_in_table or (bool(self.heads) and not is_repeat)
                self.heads, self.are_heads_old = [], False
                self.titles = () if self.is_in_table else self.titles
            is_titled = bool(self.titles and vocabulary.first("areas", self.titles[0]) == "sensitivity")
            self.area = (row.label and not is_titled and vocabulary.first("areas", label)) or self.area
            self.heads.append(row)
            self.heads_area = self.area
            periods = [self.calendar.ago(each) for cell in row.cells if (each := period_in(cell.text))]
            self.order = tuple(periods) if sorted(periods) == [0, 1] else self.order
        self.is_in_table, self.is_in_heads, self.last_label = True, is_head, "" if is_head else label
        for at, cell in enumerate(row.cells):
            is_label = vocabulary.first("labels", cell.text) or vocabulary.first("subjects", cell.text)
            if at % 2 and is_label and not _has_digits(cell.text) and row.cells[at + 1 :] and not is_head:
                label = cell.text  # a second pair of label and value
            elif not at and row.cells[1:] and is_label and re.fullmatch(r"[A-Z]{0,2}[0-9.]{1,5}", label):
                label = cell.text  # the first column only numbers the rows
            elif (
                not at
                and not is_head
                and any(re.match(r"(?i)(to|up ?to|max\w*)\b", x) for x in self._over(cell, row)[:1])
                and label.isdecimal()
            ):
                label = f"{label} to {cell.text}" if cell.text.isdecimal() else f"{label} and above"
            elif not is_head or not period_in(cell.text):
                self._cell(row, cell, label, is_head)
                if _qualifies(cell.text, row.cells[at + 1 :], over := self._over(cell, row)):
                    stubs = [each.label.text for each in self.heads if each.label]
                    is_second_half = bool(over) and over[0] in stubs
                    label = cell.text if is_second_half else f"{label}: {cell.text}".removeprefix(": ")

    def _cell(self, row: TextRow, cell: PrintedWord, label: str, is_head: bool) -> None:
        heads = () if is_head else self._over(cell, row)
        stubs = tuple(each.label.text for each in reversed(self.heads) if each.label and each is not row)
        above = (*self.titles[:1], *stubs, *self.titles[1:]) if self.are_heads_old else (*stubs, *self.titles)
        dated = (*heads, " ".join(reversed(heads))) if row.cells[1:] else ()
        period = next(filter(None, map(period_in, dated)), None)
        is_dated_row = not period and vocabulary.phrase("only_a_period").fullmatch(label.lower())
        ago = self.calendar.ago(period_in(label) if is_dated_row else period)
        if (
            not heads
            and not is_head
            and len(row.cells) == len(self.order)
            and all("%" in x.text for x in row.cells)
        ):
            ago = self.order[row.cells.index(cell)]
        is_dated = any(period_in(x.text) for each in self.heads for x in each.cells)
        if heads and row.cells[1:] and is_dated and not period and len(cell.text.split()) >= _FEWEST_WORDS:
            return  # a remark beside the figures
        ago = 1 if not period and re.search(r"(?i)\b(last|previous|prior) year\W*$", label) else ago
        saying = Saying(cell.text, cell, row.frame, self.source, label, heads, ago=max(ago, 0))
        self.found.append(self._placed(saying, above, *heads, label))

    def _placed(self, saying: Saying, above: tuple[str, ...], *naming: str) -> Saying:
        plan = next(filter(None, (_plan_in(text, self.plans) for text in naming)), None)
        is_sum = saying.figures and saying.figures[0].number > _LARGEST_RATE and not saying.is_sentence
        is_free = self.area not in ("sensitivity", "risks", "basis") and not is_sum
        area = (
            is_free and vocabulary.first("areas_of_words", " ".join([saying.whole, *saying.heads]))
        ) or self.area
        return replace(saying, above=above, area=area, plan=plan or self.plan, follows_heading=not plan)

    def _over(self, cell: PrintedWord, row: TextRow) -> tuple[str, ...]:
        """The head in each row of heads that is this cell's."""
        lowest = [each.text for heads in self.heads[-1:] for each in heads.cells]
        are_lasting = (
            all(period_in(x) or vocabulary.first("plans", x) for x in lowest) or self.area == self.heads_area
        )
        if self.are_heads_old and not (row.cells[1:] and are_lasting):
            return ()
        over = []
        for heads in (each.cells for each in reversed(self.heads) if each is not row):
            size, spare = divmod(len(row.cells), len(heads))
            if not spare and (size == 1 or heads[1:]):
                over.append(heads[row.cells.index(cell) // size].text)
            else:
                over.append(
                    max(heads, key=lambda each: min(each.right, cell.right) - max(each.left, cell.left)).text
                )
        return tuple(over)

    def _is_head(self, row: TextRow, following: TextRow | None) -> bool:
        texts, label = [cell.text for cell in row.cells], row.label.text if row.label else ""
        if any(len(text.split()) > _HEAD_WORDS for text in texts) or any(map(_is_rate_or_sum, texts)):
            return False
        is_axis = bool(vocabulary.first("axes", label)) and not vocabulary.first("labels", label)
        if (
            len(texts) > 2
            and not vocabulary.first("subjects", label if self.is_in_heads else "")
            and sum(not band_in(in_digits(text), bare=True) for text in texts) <= 1
        ):
            return is_axis or not label or not any(text.isdecimal() for text in texts) or self.is_in_heads
        are_periods = [
            vocabulary.phrase("only_a_period").fullmatch(text.lower()) and period_in(text) for text in texts
        ]
        dated = {period_in(text) for text in texts if not vocabulary.first("mortality_tables", text)} - {None}
        if (
            sum(map(bool, are_periods)) > 1
            or (len(dated) > 1 and not any(map(value_of, texts)))
            or (len(texts) > 1 and all(vocabulary.says("only_a_plan", x) for x in texts))
        ):
            return True
        if all(vocabulary.says("only_an_axis", text) for text in texts):
            return True
        if band_in(in_digits(label), bare=True) or any(
            find_figures(in_digits(x))
            for x, dated in zip(texts, are_periods, strict=True)
            if not dated and not vocabulary.phrase("out_of").search(x)
        ):
            return False
        are_words = not any(
            value_of(text) for text, dated in zip(texts, are_periods, strict=True) if not dated
        )
        is_first = not self.is_in_table or self.is_in_heads or is_axis or not label
        is_first &= not (
            self.is_in_heads and label and self.heads[-1].label and len(texts) == 1
        )  # a list of terms
        is_first |= bool(
            following
            and len(following.cells) == len(texts) > 1
            and all("%" in x.text for x in following.cells)
            and not vocabulary.first("subjects", label)
        )
        is_term = bool(vocabulary.first("labels", label)) and not vocabulary.first("axes", texts[0])
        return are_words and is_first and not is_term and bool(following and following.cells)


def _is_rate_or_sum(text: str) -> bool:
    return bool(re.search(r"[0-9] ?%|[0-9][.,][0-9]{3}\b(?<!1,000)", text)) and not period_in(text)


def _qualifies(text: str, rest: Sequence[PrintedWord], heads: Sequence[str]) -> bool:
    """Whether a cell says whom or what the figures to its right are for, as a band or a category does."""
    if not rest or len(text.split()) > _HEAD_WORDS or "%" in text or any(map(period_in, heads)):
        return False
    is_axis = any(vocabulary.first("axes", x) and not vocabulary.first("labels", x) for x in heads[:1])
    value = value_of(text)
    is_wordy = not value or value.kind == "range" or (is_axis and value.kind in ("number", "years"))
    return (
        is_wordy
        and bool(re.search(r"[0-9]|(?i:nil)", rest[0].text))
        and not any(vocabulary.says("only_a_plan", head) for head in heads)
    )
