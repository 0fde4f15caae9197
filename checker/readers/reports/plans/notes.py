"""Reads one run of pages as a note, and finds its period and its plans."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from checker.common.records import frozen
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.pages import Pane
from checker.readers.reports.layout.periods import Calendar, Period, period_in
from checker.readers.reports.layout.rows import TextRow, rows_of
from checker.readers.reports.layout.tables import Paragraph, PrintedTable, flow_of
from checker.readers.reports.note.contents import by_contents
from checker.readers.reports.note.roll_forwards import roll_forwards_in
from checker.readers.reports.note.sections import note_of
from checker.readers.reports.note.series import NamedPlan, Note, RollForward
from checker.readers.reports.note.setting import (
    calendar_of,
    calendar_of_report,
    standard_of,
    standard_of_report,
)
from checker.readers.reports.terms.areas import with_areas_by_contents
from checker.readers.reports.terms.report_rows import sayings_of_report
from checker.readers.reports.terms.sayings import Saying, sayings_of_note

_TITLE = 600  # letters from the start of a report
_DATED_TOPICS = ("position", "expense", "assumptions")


@frozen
class ReadNote:
    pages: list[int]
    text: str
    standard: str
    note: Note
    roll_forwards: list[RollForward]
    calendar: Calendar
    is_scan: bool
    is_actuarys: bool
    rows: list[TextRow]
    sayings: list[Saying]
    sole_plan: NamedPlan | None = None  # of a report that values only one

    def plans(self) -> list[NamedPlan]:
        """The lump-sum plan comes first. Plans of one kind are told apart only if the note has two."""
        if self.sole_plan:
            return [self.sole_plan]
        tables = [each for each in self.roll_forwards if each.measure == "obligation"]
        now = [each for each in tables if self.calendar.ago(each.period) == 0]
        named = [each.series.plan for each in now if any(entry.number for entry in each.entries)]
        named = named or [each.plan for each in self.note.series if each.topic == "position"][:1]
        named = [NamedPlan(plan.kind or "gratuity", plan.variant) for plan in named]
        plans = [
            plan if len({each for each in named if each.kind == plan.kind}) > 1 else NamedPlan(plan.kind)
            for plan in named
        ]
        return sorted(dict.fromkeys(plans), key=lambda plan: plan.kind != "gratuity")


def read_note(
    panes: Sequence[Pane], texts: Mapping[int, str], *, is_scan: bool, is_actuarys: bool
) -> ReadNote | None:
    """None if it has no date."""
    pages = sorted({pane.frame.page for pane in panes})
    text = "\n".join(texts[page] for page in pages)
    standard = standard_of_report(text) if is_actuarys else standard_of(text, texts)
    note, tables = _by_plan(list(flow_of(panes)), standard, text, is_actuarys)
    around = "\n".join(texts.get(page, "") for page in range(pages[0] - 30, pages[-1] + 5))
    periods = _periods(note, tables)
    calendar = calendar_of(periods, (" ".join(note.running), around))
    if is_actuarys:
        calendar = calendar_of_report(
            calendar, periods, text, vocabulary.law_of(standard == "pas19")["year_end"]
        )
    if not calendar:
        return None
    calendar = _with_interim(calendar, note, tables)
    rows = [row for pane in panes for row in rows_of(pane)]
    read = ReadNote(pages, text, standard, note, tables, calendar, is_scan, is_actuarys, rows, [])
    kinds = {each.kind: each.kind for each in read.plans() if each.kind} | note.aliases
    is_of_one_plan = is_actuarys and len(read.plans()) < 2
    read = _of_one_plan(read) if is_of_one_plan else read
    note.series = by_contents(note.series, {entry for each in read.roll_forwards for entry in each.entries})
    if not is_actuarys:
        return replace(read, sayings=list(sayings_of_note(note, calendar)))
    sayings = sayings_of_report(rows, calendar, {} if is_of_one_plan else kinds)
    return replace(read, sayings=with_areas_by_contents(sayings, note))


def _of_one_plan(read: ReadNote) -> ReadNote:
    """All its tables are of the plan that it names most. Its front counts twice."""
    lines = (*read.text[:_TITLE].splitlines(), *dict.fromkeys(read.text.splitlines()))
    named = (vocabulary.every("plans", line) for line in lines)
    kinds = Counter(read.note.aliases.get(kind, kind) for kinds in named for kind in kinds if kind != "other")
    kinds["gratuity"] += bool(kinds["gratuity"])  # an insurer's department for pensions also values these
    is_retirement = read.standard == "pas19" and "retirement" in read.text[:_TITLE].lower()
    plan = NamedPlan("gratuity" if is_retirement or not kinds.total() else kinds.most_common(1)[0][0])
    for series in read.note.series:
        series.plan = plan
    read.note.passages = [replace(each, plan=plan) for each in read.note.passages]
    return replace(read, sole_plan=plan, roll_forwards=roll_forwards_in(read.note.series))


def _by_plan(
    flow: Sequence[Paragraph | PrintedTable], standard: str, text: str, is_actuarys: bool
) -> tuple[Note, list[RollForward]]:
    """A note may describe each plan under its heading, and only then give the tables of gratuity."""
    readings = []
    for by_headings in (True, False):
        note = note_of(
            flow, pension_is_lump_sum=standard == "pas19", by_headings=by_headings, is_actuarys=is_actuarys
        )
        readings.append((note, tables := roll_forwards_in(note.series)))
        kinds = {each.series.plan.kind for each in tables if each.measure == "obligation"}
        if kinds & {None, "gratuity"} or (by_headings and "gratuit" not in text.lower()):
            return readings[-1]
    return readings[0]


def _periods(note: Note, tables: Sequence[RollForward]) -> list[Period | None]:
    own = [period for each in tables if each.measure == "obligation" for period in (each.period, each.opened)]
    others = [each for each in note.series if each.topic in _DATED_TOPICS]
    if any(period and period.ago is None for period in own):
        years = {period.year for period in own if period}
        days = [x.period for x in others if x.period and x.period.end and x.period.end.year in years]
        return own if None in years else [*own, *days]
    labels = [entry.label for each in others for entry in each.entries]
    return [*(each.period for each in others), *map(period_in, labels)]


def _with_interim(calendar: Calendar, note: Note, tables: Sequence[RollForward]) -> Calendar:
    """Beside a column for part of a year, one headed "2025-26" is the financial year before it."""
    opened = {each.entries[0].number for each in tables if each.period == Period(calendar.end)}
    closed = {each.entries[-1].number for each in tables if each.period == Period(year=calendar.end.year)}
    dated, yearly = (
        {x.section for x in note.series if x.period == each}
        for each in (Period(calendar.end), Period(year=calendar.end.year))
    )
    if calendar.end.month > 3 and (any(opened & closed) or (calendar.end.month < 12 and dated & yearly)):
        return Calendar(calendar.end, calendar.end.replace(month=3, day=31), is_interim=True)
    return calendar
