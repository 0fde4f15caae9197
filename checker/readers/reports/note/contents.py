"""Cuts a note's rows into tables, and tells what each table is from its rows as well as its title."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from checker.readers.reports import vocabulary
from checker.readers.reports.note.movements import LOSSES, kind_of
from checker.readers.reports.note.series import NoteColumn, NoteEntry
from checker.readers.reports.note.shifts import WordedShift, shift_in

ROLLED = "rolled"  # the topic of the rows of a roll-forward that was found
# Those that rows alone may show. Where the rows fit several, the first is taken.
_BY_CONTENTS = (
    "expense",
    "position",
    "oci",
    "assumptions",
    "sensitivity",
    "maturity",
    "categories",
    "elsewhere",
)
_OF_RATES = frozenset({None, "assumptions", "sensitivity", "categories", "maturity", "history", "elsewhere"})
_OF_BALANCES = frozenset({"position", "split", "history", "interest", "gains"})
_OF_COSTS = frozenset({"expense", "next_year"})
_OF_LINES = {
    **dict.fromkeys(("current_service_cost", "combined_service", "past_service_cost"), _OF_COSTS),
    **dict.fromkeys(("interest_cost", "net_interest"), _OF_COSTS | {"interest"}),
    "interest_income": _OF_COSTS | {"interest", "gains", "oci"},
    **dict.fromkeys((*LOSSES, "excess_return"), frozenset({"expense", "oci", "gains", "history"})),
}
_LARGEST_SHIFT = 5  # per cent
# What counts against a way of cutting. So one stray row stays in a titled table, and two make their own.
_A_STRAY_ROW, _A_CUT, _A_CUT_AT_A_BREAK, _NOT_AS_TITLED = 16, 12, 3, 6

_Cuts = tuple[tuple[int, str | None], ...]  # the first row of each table, and its topic


def by_contents(columns: Sequence[NoteColumn], rolled: Collection[NoteEntry]) -> list[NoteColumn]:
    """One title may stand over several tables, or over none of its own."""
    tables = []
    for column in columns:
        for is_rolled, run in groupby(column.entries, key=rolled.__contains__):
            rows = list(run)
            cuts = ((0, ROLLED),) if is_rolled else _cuts(rows, column.topic)
            for (start, topic), (end, _) in zip(cuts, [*cuts[1:], (len(rows), None)], strict=True):
                is_titled = topic is not None and topic == column.topic
                tables.append(replace(column, topic=topic, entries=rows[start:end], is_titled=is_titled))
    return tables


def _cuts(rows: Sequence[NoteEntry], titled: str | None) -> _Cuts:
    """The way of cutting that leaves the fewest rows out of place, with the fewest cuts."""
    topics = dict.fromkeys((titled, *_BY_CONTENTS))
    strange = {topic: (_NOT_AS_TITLED if titled else 1) * (topic != titled) for topic in topics}
    best: dict[str | None, tuple[int, _Cuts]] = {x: (strange[x], ((0, x),)) for x in topics}
    for at, row in enumerate(rows):
        fitting = could_be_in(row)
        if fitting and "position" in fitting and titled != "sensitivity":  # a balance is then no shifted one
            fitting -= {"sensitivity"}
        is_break = not titled or kind_of(rows[at - 1]) == "subtotal" or row.heading != rows[at - 1].heading
        least, cuts = min(best.values(), key=lambda each: each[0])
        for topic, (cost, own) in best.items():
            afresh = least + strange[topic] + (_A_CUT_AT_A_BREAK if is_break else _A_CUT)
            if at and afresh < cost:
                cost, own = afresh, (*cuts, (at, topic))
            best[topic] = (cost + _A_STRAY_ROW * (fitting is not None and topic not in fitting), own)
    return min(best.values(), key=lambda each: each[0])[1]


def could_be_in(row: NoteEntry) -> frozenset[str | None] | None:
    """The topics of the tables that have such a row. None if it could be in any."""
    label, values = row.label, [cell.value for _, cell in row.row if cell.value.number]
    rates = [each for each in values if each.kind in ("percent", "range")]
    are_rates = len(rates) == len(values)
    if not values or vocabulary.first("facts", label):
        return None
    if any(shift.way and shift.size and not shift.in_years for shift in _shifts(row)):
        return frozenset({"sensitivity"})
    if vocabulary.says("elsewhere", label):
        return frozenset({"elsewhere"})
    if vocabulary.first("bands", label) and not vocabulary.first("axes", f"{label} {row.heading}"):
        return frozenset({"maturity", "assumptions", None} if rates else {"maturity"})
    kind = kind_of(row)
    if vocabulary.first("assumptions", label) and (are_rates or not kind or "%" in label):
        if are_rates and all(each.number > _LARGEST_SHIFT for each in rates):
            return frozenset({"assumptions"})
        is_shifted = any(shift_in(column.own).way for column, _ in row.row)
        return frozenset({"sensitivity"} if is_shifted else {"assumptions", "sensitivity"})
    if vocabulary.says("asset_class", label) and not kind:
        return frozenset({"categories"})
    if are_rates:
        return None if kind == "subtotal" else _OF_RATES
    balance = vocabulary.first("position_lines", label)
    if (
        not balance
        or balance == "ignored"
        or kind not in (None, "ceiling")
        or vocabulary.first("net_lines", label)
    ):
        return _OF_LINES.get(kind or "")
    return _OF_BALANCES | {"sensitivity" if balance.endswith("obligation") else "categories"}


def _shifts(row: NoteEntry) -> Iterator[WordedShift]:
    own = shift_in(row.label)
    return (own.completed(shift_in(column.own)) for column, _ in row.row)
