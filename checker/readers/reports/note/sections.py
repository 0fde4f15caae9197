"""Reads the flow of a note into sections: each table's rows under one title, a column at a time."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from checker.readers.reports import vocabulary
from checker.readers.reports.layout.lines import PrintedCell
from checker.readers.reports.layout.periods import NO_PERIOD, Period, period_in
from checker.readers.reports.layout.tables import Paragraph, PrintedRow, PrintedTable
from checker.readers.reports.layout.units import unit_in
from checker.readers.reports.note.columns import Key, measures_of, told_apart, upright
from checker.readers.reports.note.series import NamedPlan, Note, NoteColumn, NoteEntry, Passage

_HEADING_WORDS = 14
_PROSE = 110  # letters, beyond which a paragraph is no heading
_EMPTY_HEADS = ("particulars", "description")
_WITH_TWINS = ("sensitivity", "maturity", "categories", "assumptions")  # their columns differ in other ways
_BY_YEAR = ("sensitivity", "assumptions")  # tables that may give a row to each year
_SAME_TOPICS: dict[str | None, str] = {"position_and_assets": "position"}
_PART = r"(?i)^(part|section|annex\w*|appendix|schedule|exhibit|table|statement) \w{1,5} ?[:–-] *"
_NEW_NOTE = re.compile(r"note\W*(?:no\W*)?([0-9]+)|([1-9][0-9])(?:\.[0-9]+)?\.? ", re.IGNORECASE)


def note_of(
    flow: Iterable[Paragraph | PrintedTable],
    *,
    pension_is_lump_sum: bool,
    by_headings: bool = True,
    is_actuarys: bool = False,
) -> Note:
    """Without `by_headings`, a table is another plan's only if its own title or its heads say so.

    All of an actuary's report is on the subject, and its prose may name a plan without turning to it.
    """
    reader = _Reader(pension_is_lump_sum, by_headings, is_actuarys)
    for item in flow:
        if isinstance(item, PrintedTable):
            reader.table(upright(item))
        else:
            reader.paragraph(item)
    return reader.note


class _Reader:
    def __init__(self, pension_is_lump_sum: bool, by_headings: bool, is_actuarys: bool) -> None:
        self.by_headings, self.is_actuarys = by_headings, is_actuarys
        self.alias = {"pension": "gratuity"} if pension_is_lump_sum else {}
        self.note = Note(aliases=self.alias)
        self.inside, self.has_shared_tables = is_actuarys, False
        self.plan = NamedPlan()
        self.number: str | None = None  # the note's own
        self.unit: str | None = None
        self.topic: str | None = None
        self.period: Period | None = None
        self.title = self.heading = ""
        self.section = self.table_section = 0
        self.open: dict[object, NoteColumn] = {}
        self.waiting: list[Paragraph] = []

    def paragraph(self, paragraph: Paragraph) -> None:
        text = paragraph.text
        self.unit = unit_in(text) or self.unit
        if paragraph.running:
            self.note.running.append(text)
            return
        if re.search(r"\bcont(inue)?d\b", text.lower()) or (
            unit_in(text) and len(text) < 60 and not vocabulary.first("topics", text)
        ):
            return
        numbered = _NEW_NOTE.match(f"{paragraph.number} {text}".strip())
        number = numbered and (numbered[1] or numbered[2])
        if vocabulary.first("subject", text):
            self.number = number or self.number
            self.inside = True
        elif number and number != self.number and not period_in(text[:20]) and len(text) < 120:
            known = any(vocabulary.first(group, text) for group in ("topics", "assumptions", "plans"))
            self.inside = self.inside and (known or self.is_actuarys)
        if self.by_headings:
            self._follow_plan(text, is_title=False)
        self.waiting.append(paragraph)
        if self.inside:
            self.note.passages.append(Passage(paragraph, self.plan))
        else:
            self.note.outside.append((paragraph.frame, paragraph.word))

    def _plans_in(self, text: str) -> set[str]:
        return {self.alias.get(kind, kind) for kind in vocabulary.every("plans", text)}

    def _follow_plan(self, text: str, *, is_title: bool) -> None:
        lead = re.split(r":| - | – ", re.sub(_PART, "", text))[0]
        is_heading = len(lead.split()) <= _HEADING_WORDS and not lead.endswith(".")
        kinds = self._plans_in(lead) if is_heading else set()
        if not kinds and self.is_actuarys and len(text.split()) <= _HEADING_WORDS and not text.endswith("."):
            kinds = self._plans_in(text) if lead[-1:].isdecimal() else kinds  # the lead only numbers it
        elif not kinds and not self.is_actuarys:
            kinds = self._plans_in(text)
            if not (
                is_title
                or "gratuity" in kinds
                or (len(text) < 2 * _PROSE and vocabulary.says("leads_in", text))
            ):
                kinds = set()
        if re.search(r"contribution|expense|salar", lead.lower()) and kinds - {"gratuity"} and not is_title:
            return
        if len(kinds) == 1:
            kind, variants = kinds.pop(), vocabulary.every("variants", text)
            variant = variants[0] if len(variants) == 1 and len(text) < 140 else None
            self.plan = NamedPlan(kind, variant or (self.plan.variant if kind == self.plan.kind else None))
        elif kinds or (is_heading and vocabulary.first("every_plan", lead) and self.plan.kind != "gratuity"):
            self.plan = NamedPlan()

    def table(self, table: PrintedTable) -> None:
        if not self.by_headings:
            self.plan = NamedPlan()
        if len({column.plan for column in table.columns}) > 1 and self.topic == "assumptions":
            for series in self.open.values():  # rates that lead into all the plans' tables are for them all
                series.plan = series.plan if series.entries[0].column.plan else NamedPlan()
        for at, row in enumerate(table.rows):
            for paragraph in row.above:
                self.paragraph(paragraph)
            self._follow_titles(is_new=at == 0 and table.has_heads)
            self.table_section = self.table_section if at else self.section
            if vocabulary.first("subject", row.label):
                self.inside = True
            if self.inside:
                self._add(row, row.cells, table, earlier=False)
                if row.earlier:
                    self._add(row, row.earlier, table, earlier=True)
            else:
                cells = (*row.cells.values(), *(row.earlier or {}).values())
                self.note.outside += [(table.frame, cell.word) for cell in cells]
        kinds = {column.plan for column in table.columns}
        if table.has_heads and kinds != {None} and self.inside:
            self.has_shared_tables |= len(kinds) > 1
            kind = None if self.has_shared_tables else kinds.pop()
            self.plan = self.plan if kind == self.plan.kind else NamedPlan(self.alias.get(kind or "", kind))

    def _follow_titles(self, *, is_new: bool) -> None:
        """The nearest title decides. Of a paragraph, it is the last sentence that leads into the table."""
        texts = [each.text for each in self.waiting if vocabulary.plain(each.text) not in _EMPTY_HEADS]
        self.waiting = []
        if not texts:
            return
        leads = [re.split(r"(?<=[a-z)]{2})\. (?=[A-Z])", text)[-1] for text in texts[-3:]]
        follows_prose = any(len(text) > _PROSE for text in texts)
        topic, title = self._title(texts[-3:], leads, is_new=is_new, follows_prose=follows_prose)
        dated = period_in(leads[-1]) if len(leads[-1]) < 2 * _PROSE else None
        is_more = dated or self._plans_in(texts[-1]) or (self.topic in _BY_YEAR and not follows_prose)
        if topic or (is_new and not is_more):
            self.topic, self.heading = _SAME_TOPICS.get(topic, topic), ""
            self.title = " ".join(leads[leads.index(title) :] if title in leads else leads[-2:])
            self.period = period_in(title) if len(title) < 2 * _PROSE else None
            self.section, self.open = self.section + 1, {}
            self._follow_plan(title or leads[-1], is_title=True)
        if title != leads[-1]:
            self.heading, self.period = leads[-1], dated or self.period

    def _title(
        self, texts: list[str], leads: list[str], *, is_new: bool, follows_prose: bool
    ) -> tuple[str | None, str]:
        """A table's own sub-headings may read like the titles of others, and so are passed over."""
        titles = [(topic, lead) for lead in leads if (topic := vocabulary.first("topics", lead))]
        if not titles:
            shifting = [
                text for text in texts if is_new and vocabulary.first("topics", text) == "sensitivity"
            ]
            return ("sensitivity", shifting[-1]) if shifting else (None, "")
        last = titles[-1][0]
        is_of_shifts = vocabulary.first("assumptions", texts[-1]) or (not is_new and last == "roll_forward")
        if self.topic == "sensitivity" and is_of_shifts and not follows_prose:
            titles = [each for each in titles if each[0] == "sensitivity" or "principal" in each[1].lower()]
        elif is_new and "sensitivity" in dict(titles) and last in ("assumptions", "roll_forward", "expense"):
            titles = [each for each in titles if each[0] == "sensitivity"]
        elif last == "history" and not is_new and self.topic in ("oci", "roll_forward"):
            titles = []
        return titles[-1] if titles else (None, "")

    def _add(
        self, row: PrintedRow, cells: dict[int, PrintedCell], table: PrintedTable, *, earlier: bool
    ) -> None:
        whole = tuple((table.columns[at], cell) for at, cell in sorted(cells.items()))
        keys = list(self._keys(table, row.label, earlier))
        if self.topic not in _WITH_TWINS:
            keys = told_apart(keys, table.columns)
        for at, (column, key) in enumerate(zip(table.columns, keys, strict=True)):
            name = (*key, keys[:at].count(key))
            if name not in self.open:
                is_inherited = not table.has_heads or self.table_section != self.section
                twins = (keys.count(key) > 1, name[-1])
                self.open[name] = NoteColumn(self.topic, self.title, *key, self.section, *twins, is_inherited)
                self.note.series.append(self.open[name])
            entry = NoteEntry(row.label, self.heading, cells.get(at), table.frame, self.unit, column, whole)
            self.open[name].entries.append(entry)

    def _keys(self, table: PrintedTable, label: str, earlier: bool) -> Iterator[Key]:
        measures = measures_of(table)
        is_dated = any(column.period for column in table.columns) and self.topic != "sensitivity"
        by_row = (
            period_in(label)
            if self.topic in _BY_YEAR and not vocabulary.first("assumptions", label)
            else None
        )
        for at, column in enumerate(table.columns):
            plan = (
                NamedPlan(self.alias.get(column.plan, column.plan), column.variant)
                if column.plan
                else self.plan
            )
            plan = replace(plan, variant=column.variant or plan.variant)
            period = Period(ago=1) if earlier else column.period or by_row or self.period
            if (is_dated and not column.period) or vocabulary.first("references", column.own):
                period = NO_PERIOD
            yield plan, period, measures[at] if measures else None
