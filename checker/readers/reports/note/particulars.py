"""Reads the single figures of a note, such as the duration, from rows of their own."""

from collections.abc import Iterator

from checker.documents import Place
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import period_in
from checker.readers.reports.note.contents import ROLLED
from checker.readers.reports.note.readings import Reading, amount_of, read_as
from checker.readers.reports.note.series import NoteColumn, NoteEntry


def particulars_in(series: NoteColumn) -> Iterator[tuple[str | None, Place, Reading]]:
    """Each comes with the plan that its row names, if the rows are by plan."""
    for entry in series.entries:
        plan, fact = vocabulary.first("plans", entry.label), vocabulary.first("facts", entry.label)
        is_bare = plan or vocabulary.plain(entry.label) in ("", "years", "in years", "amount")
        named = plan if not fact or plan in ("gratuity", "leave") else None
        if (
            not fact
            and (is_bare or period_in(entry.label))
            and not vocabulary.first("assumptions", entry.label)
        ):
            above = (entry.column.own, entry.heading, series.title)
            fact = next(filter(None, (vocabulary.first("facts", text) for text in above)), None)
        if fact == "expected_contributions" and series.topic in ("expense", ROLLED):  # a line of this year's
            fact = fact if vocabulary.says("of_next_year", f"{entry.heading} {entry.label}") else None
        yield from ((named, *each) for each in _fact(fact, entry))


def _fact(fact: str | None, entry: NoteEntry) -> Iterator[tuple[Place, Reading]]:
    value = entry.value
    if fact == "duration" and value.kind == "range":
        yield ("disclosures", fact), read_as(entry, f"{value.number} to {value.high} years")
    elif fact == "duration" and value.kind in ("number", "years") and 0 < value.number < 60:
        yield ("disclosures", fact), read_as(entry, value.number)
    elif fact in ("expected_contributions", "own_assets") and value.is_amount:
        yield ("disclosures", fact), abs(amount_of(entry))
    elif fact == "actual_return" and value.kind == "number":
        yield ("disclosures", "assets", fact), amount_of(entry)
