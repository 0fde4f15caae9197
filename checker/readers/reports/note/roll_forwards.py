"""Finds each run of rows from an opening balance to a closing one, and says what it rolls forward."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import Period, day_in, period_in
from checker.readers.reports.note.balances import read_roll_forward
from checker.readers.reports.note.contents import could_be_in
from checker.readers.reports.note.movements import kind_of
from checker.readers.reports.note.series import NoteColumn, NoteEntry, RollForward

_MOST_ROWS, _FEWEST_LINES = 30, 3
_OTHER_TABLES = ("history", "sensitivity", "maturity", "categories", "position", "interest")

_NEVER_ROLLED = (frozenset({"sensitivity"}), frozenset({"maturity"}))

_Placed = tuple[NoteColumn, NoteEntry]


def roll_forwards_in(all_series: Sequence[NoteColumn]) -> list[RollForward]:
    columns: dict[object, list[_Placed]] = defaultdict(list)
    for series in all_series:
        column = (series.plan, series.period, series.measure, series.twin and series.entries[0].column.own)
        columns[column, series.place] += [(series, entry) for entry in series.entries]
    found = [each for rows in columns.values() for each in _chained(list(_in_column(rows)))]
    return sorted(found, key=lambda each: each.series.section)


def balance_in(label: str) -> str | None:
    words = vocabulary.plain(label)
    kind = vocabulary.first("lines", label)
    if kind not in (None, "subtotal", "ceiling") and not re.match(
        r"(opening |closing )?actuarial (value|liab|present)", words
    ):
        return None
    if named := vocabulary.first("balances", label):
        return named
    day = day_in(label)
    return None if day is None else "opening" if day[1] == 1 else "dated"


def _in_column(rows: Sequence[_Placed]) -> Iterator[RollForward]:
    at, is_joined = 0, False
    while at < len(rows):
        found = _best(rows[at : at + _MOST_ROWS], is_joined)
        if found:
            yield found
        # A closing balance that has its date may also open the next year.
        is_joined = bool(found and day_in(found.entries[-1].label))
        at += len(found.entries) - is_joined if found else 1


def _best(rows: Sequence[_Placed], is_joined: bool) -> RollForward | None:
    """Of the rival ends, one that the lines add up to. If there is none, the one that is labelled so."""
    series, first = rows[0]
    balance = balance_in(first.label)
    is_opened = is_joined or balance == "opening" or (balance == "dated" and _may_open(series, first))
    if not is_opened and (balance or kind_of(first) or not first.number):
        return None
    rows = _within_reach(rows)
    labelled = [at for at in range(2, len(rows)) if balance_in(rows[at][1].label) in ("closing", "dated")]
    bare = _bare_ends(rows) if is_opened else []
    ends = (*labelled, *bare) if is_opened or _is_bare_balance(first) else ()
    rivals = {at: table for at in (*ends, *_any_ends(rows)) if (table := _named(rows[: at + 1]))}
    proved = next(filter(_is_proved, rivals.values()), None)
    if proved and vocabulary.says("expected_balance", proved.entries[-1].label):  # the actual one follows
        proved = [proved, *filter(_is_proved, rivals.values())][-1]
    if proved or not is_opened:
        return proved
    may_end_bare = balance == "opening" and series.topic not in _OTHER_TABLES
    end = next(iter([*labelled, *(bare if may_end_bare else ())]), 0)
    titles = {each.topic for each, _ in rows[: end + 1] if each is not series}
    is_astray = titles.intersection(_OTHER_TABLES[:-1]) or (titles and balance == "closing")
    return None if is_astray else rivals.get(end)


def _within_reach(rows: Sequence[_Placed]) -> Sequence[_Placed]:
    """The rows before another opening balance, a second service cost, or a row of no table that adds up."""
    costs = 0
    for at, (series, entry) in enumerate(rows[1:], 1):
        is_adjustment = at == 1 and series is rows[0][0] and 2 * abs(entry.number) < abs(rows[0][1].number)
        costs += kind_of(entry) == "current_service_cost"
        is_foreign = could_be_in(entry) in _NEVER_ROLLED or entry.value.kind == "percent"
        if costs > 1 or is_foreign or (balance_in(entry.label) == "opening" and not is_adjustment):
            return rows[:at]
    return rows


def _bare_ends(rows: Sequence[_Placed]) -> list[int]:
    """A closing balance may be labelled only with what it is a balance of, or not at all."""
    last = sum(series is rows[0][0] for series, _ in rows) - 1
    is_total = last > 2 and vocabulary.plain(rows[last][1].label) in ("", "total", "balance")
    return [at for at in range(2, len(rows)) if _is_bare_balance(rows[at][1])] + [last] * is_total


def _any_ends(rows: Sequence[_Placed]) -> list[int]:
    """Enough known lines that add up, in one table, show a roll-forward, whatever its ends are called."""
    rows = [each for each in rows if each[0] is rows[0][0]]
    known = list(accumulate(bool(x.number and kind_of(x) not in (None, "subtotal")) for _, x in rows))
    is_begun = bool(rows[1:] and kind_of(rows[1][1]))
    return [
        at for at, (_, x) in enumerate(rows) if is_begun and known[at] >= _FEWEST_LINES and not kind_of(x)
    ]


def _is_bare_balance(entry: NoteEntry) -> bool:
    """Whether a row is labelled only with what it is a balance of."""
    return not kind_of(entry) and bool(vocabulary.first("measures", entry.label))


def _is_proved(table: RollForward) -> bool:
    """Rows of nothing add up too, and so do the rows of a table of balances."""
    lines = [each for each in table.entries[1:-1] if each.number]
    is_moved = any(
        kind_of(x) not in (None, "subtotal") or vocabulary.first("net_lines", x.label) for x in lines
    )
    return is_moved and not read_roll_forward(table, has_oci=True)[1]


def _may_open(series: NoteColumn, entry: NoteEntry) -> bool:
    """A dated line may as well be the last of a table of balances."""
    return bool(series.measure) or (series.topic not in _OTHER_TABLES and entry is not series.entries[-1])


def _named(run: Sequence[_Placed]) -> RollForward | None:
    series, entries = run[0][0], tuple(entry for _, entry in run)
    if not (measure := _measure(series, entries)):
        return None
    period = entries[-1].column.period or period_in(entries[-1].label) or series.period
    if series.period and series.period.ago:
        return RollForward(measure, series, series.period, None, entries)
    opened = period_in(entries[0].label) if period == period_in(entries[-1].label) else None
    return RollForward(measure, series, period, opened, entries)


def _measure(series: NoteColumn, entries: Sequence[NoteEntry]) -> str | None:
    """Its heads, labels and title say what it is. Its lines must then be those of such a table."""
    kinds = {kind_of(entry) for entry in entries[1:-1]}
    stated = {kind_of(entry) for entry in entries[1:-1] if entry.number}
    costs = bool(kinds & {"current_service_cost", "combined_service"})
    if series.measure:
        return series.measure
    texts = (entries[0].label, entries[-1].label, entries[0].heading, series.title)
    named = [each for text in texts if (each := vocabulary.first("measures", text))]
    measure = "reimbursement" if "reimbursement" in named else next(iter(named), None)
    charges = {
        vocabulary.first("net_lines", entry.label)
        for entry in entries[1:-1]
        if kind_of(entry) in (None, "subtotal")
    }
    if measure in ("reimbursement", "ceiling"):
        return measure
    if costs and not stated & {"employer_contributions", "interest_income", "excess_return"}:
        return "net" if measure == "net" and "employer_contributions" in kinds else "obligation"
    if costs:
        return "obligation" if measure == "obligation" and "employer_contributions" not in stated else "net"
    earns = kinds & {"interest_income", "return", "actual_return"} or (
        not measure and "interest_cost" in kinds
    )
    if measure == "assets" or (earns and "employer_contributions" in kinds and "expense" not in charges):
        return "assets"
    if measure == "obligation" and "interest_cost" in kinds:
        return "obligation"
    is_paid = kinds & {"employer_contributions", "benefits_paid", "direct_benefits"}
    return "net" if "expense" in charges and (measure == "net" or (measure and is_paid)) else None


def _chained(found: list[RollForward]) -> list[RollForward]:
    """Of two undated years, the earlier is the one that closes where the other opens."""

    def is_earlier(one: RollForward) -> bool:
        closing = one.entries[-1].number
        return bool(closing) and any(
            other is not one
            and not other.period
            and other.measure == one.measure
            and other.entries[0].number == closing
            for other in found
        )

    return [
        replace(each, period=Period(ago=1)) if not each.period and is_earlier(each) else each
        for each in found
    ]
