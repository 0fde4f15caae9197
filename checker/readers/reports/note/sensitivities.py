"""Reads what a shift in each assumption does to the obligation."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from checker.readers.reports import vocabulary
from checker.readers.reports.layout.heads import Column
from checker.readers.reports.layout.units import POWERS
from checker.readers.reports.layout.values import Value
from checker.readers.reports.note.prose import shifts_in
from checker.readers.reports.note.readings import Reading, Readings, amount_of, read_as
from checker.readers.reports.note.series import NoteColumn, NoteEntry, Passage
from checker.readers.reports.note.shifts import EFFECT, WordedShift, shift_in

_SHIFT_HEAD = re.compile(
    r"basis points|\bbps\b|change in (assumption|rate|variable)|^(change|rates?|shift|movement)( |$)"
    r"|sensitivity level|increase decrease$"
)
_ONE_WAY = ("discount_rate", "salary_escalation")  # a rise and a fall in these cannot have one effect
_LARGEST_SHIFT = 2  # per cent
_LARGEST_CHANGE, _SHIFTED = Decimal("0.5"), (Decimal("0.6"), Decimal("1.6"))  # as shares of the obligation
_LEAST_OF_DISCOUNTING = Decimal("0.001")


def read_sensitivities(
    all_series: Sequence[NoteColumn],
    passages: Sequence[Passage],
    obligation: Reading,
    rates: Mapping[str, Decimal],
) -> tuple[Readings, list[str]]:
    """With what was in doubt. `rates` are the assumptions, in per cent."""
    found: dict[tuple[str, WordedShift], tuple[str, Reading]] = {}
    columns: dict[object, NoteColumn] = {}
    for series in all_series:
        effects = list(_effects(series, rates))
        discounted = [entry for assumption, _, entry in effects if assumption == "discount_rate"]
        in_per_cent = vocabulary.says("in_per_cent", series.title) or _are_too_small(discounted, obligation)
        for assumption, shift, entry in effects:
            if not (effect := _effect(entry, obligation, in_per_cent)):
                continue
            key = (assumption, shift, effect[0], series.section, series.plan)
            if effect[1].is_amount and series.twin and columns.setdefault(key, series) is not series:
                return {}, ["the sensitivities are given in several parts, so they are left out."]
            if found.setdefault((assumption, shift), effect)[1].is_amount < effect[1].is_amount:
                found[assumption, shift] = effect  # an amount says more than a percentage
    for assumption, shift, reading in (x for each in (() if found else passages) for x in shifts_in(each)):
        whole = obligation.number.scaleb(POWERS[obligation.unit or "whole"])
        if field := _field_by_size(abs(reading.number) / whole):
            found.setdefault((assumption, shift), (field, reading))
    unsigned = {
        assumption
        for (assumption, shift), (field, reading) in found.items()
        if field == "change" and assumption in _ONE_WAY
        if (other := found.get((assumption, replace(shift, way=-shift.way))))
        and _is_unsigned(reading, other[1])
    }
    heads = [" ".join(each.entries[0].column.texts) for each in all_series if each.entries]
    if any(vocabulary.says("either_way", each) for each in heads):  # one figure then stands for both
        names = [assumption for assumption, _ in found]
        unsigned |= {name for name in names if names.count(name) == 1}
    readings: Readings = {}
    kept = [each for each in found.items() if each[0][0] not in unsigned]
    for at, ((assumption, shift), (field, reading)) in enumerate(kept):
        size = (shift.size or Decimal(0)) * shift.way
        name = "shift_years" if shift.in_years else "shift"
        value = size if shift.in_years else f"{size.normalize():f}%"
        readings[at, "assumption"] = Reading(assumption, reading.page, reading.box)
        readings[at, name] = Reading(value, reading.page, reading.box)
        readings[at, field] = reading
    listed = (name.replace("_", " ") for name in sorted(unsigned))
    doubts = [f"the sensitivities to the {name} have one sign, so they are left out." for name in listed]
    return readings, doubts


def is_of_no_effect(entry: NoteEntry) -> bool:
    """Whether a cell only gives a shift, the obligation before it, or its effect in another form."""
    is_other = any(vocabulary.first("sensitivity_rows", text) for text in (entry.label, entry.heading))
    is_share = entry.value.kind == "percent" and any(x.value.kind == "number" for _, x in entry.row)
    return is_other or is_share or _is_shift(entry.column, entry.value, entry)


def _is_unsigned(one: Reading, other: Reading) -> bool:
    return str(one.value).startswith("-") == str(other.value).startswith("-")


def _effects(
    series: NoteColumn, rates: Mapping[str, Decimal]
) -> Iterator[tuple[str, WordedShift, NoteEntry]]:
    """A row that names no assumption, or no shift, takes that of the rows and the heading above it."""
    assumption, carried, heading = (
        vocabulary.first("assumptions", series.title[-60:]) if len(series.title) < 90 else None,
        WordedShift(),
        "",
    )
    for entry in series.entries:
        texts = (entry.label, entry.heading if entry.heading != heading else "")
        if named := next(filter(None, (vocabulary.first("assumptions", text) for text in texts)), None):
            assumption, carried = named, WordedShift()
        elif not all(map(_names_nothing, texts)) and not vocabulary.first("sensitivity_rows", entry.label):
            assumption = None
        if entry.heading != heading:
            heading, carried = entry.heading, shift_in(entry.heading)
        rate = rates.get(assumption or "")
        own = _from_tested(shift_in(entry.label), rate).completed(_beside(entry, rate))
        kind = vocabulary.first("sensitivity_rows", entry.label)
        over = [
            shift_in(text)
            for text in entry.column.texts
            if not EFFECT.search(vocabulary.plain(text)) or text == entry.column.own
        ]
        if named or not vocabulary.first("measures", entry.label):
            carried = (
                own.completed(carried if not named or texts[1] else WordedShift())
                if own.size or own.way
                else carried
            )
        shift = own
        for each in (*over[:1], carried, *over[1:], WordedShift(shift_in(series.title).size)):
            shift = shift.completed(each)
        headed = (vocabulary.first("assumptions", text) for text in entry.column.texts)
        subject = vocabulary.first("assumptions", entry.label) or next(filter(None, headed), assumption)
        is_rate = (
            entry.value.kind == "percent"
            and shift.size
            and rates.get(subject or "") == entry.number - shift.size * shift.way
        )
        is_cost = any(
            vocabulary.first("sensitivity_rows", text) == "ignored" for text in (entry.column.own, heading)
        )
        if (
            subject
            and shift.size
            and shift.way
            and not (kind or is_rate or is_cost or _is_shift(entry.column, entry.value, entry))
        ):
            yield subject, shift, entry


def _from_tested(shift: WordedShift, rate: Decimal | None) -> WordedShift:
    """A label may give the rate that was tested, or the multiple of the rates, in place of the shift."""
    if not shift.size or shift.in_years:
        return shift
    if rate and shift.size > _LARGEST_SHIFT and 0 < abs(shift.size - rate) <= _LARGEST_SHIFT:
        return WordedShift(abs(shift.size - rate), 1 if shift.size > rate else -1)
    return WordedShift(shift.size - 100, shift.way) if shift.size > 100 else shift


def _names_nothing(text: str) -> bool:
    return not vocabulary.patterns("sensitivity_words")["any"].sub("", vocabulary.plain(text)).strip()


def _is_shift(column: Column, value: Value, entry: NoteEntry) -> bool:
    """Whether a cell gives the shift, and not its effect."""
    if value.kind in ("points", "years"):
        return True
    is_headed = bool(_SHIFT_HEAD.search(vocabulary.plain(column.own)))
    if value.kind == "number":
        return is_headed and "basis" in column.own.lower() + " " and abs(value.number) in (25, 50, 100, 200)
    has_amounts = any(cell.value.kind == "number" for _, cell in entry.row)
    is_first = len(entry.row) > 1 and entry.row[0][0] == column
    is_round = value.number * 4 % 1 == 0
    is_spanned = any("change in assumption" in text.lower() for text in column.spanning[:2])
    return value.kind == "percent" and (
        (has_amounts and (is_first or is_round)) or (is_round and (is_headed or is_spanned))
    )


def _beside(entry: NoteEntry, rate: Decimal | None) -> WordedShift:
    """The shift that a cell to the left gives."""
    cells = [
        (c, cell.value)
        for c, cell in entry.row
        if c.right < entry.column.right and _is_shift(c, cell.value, entry)
    ]
    cells = [each for each in cells if each[0].period == entry.column.period] or cells
    if not cells:
        return WordedShift()
    column, value = cells[-1]
    size = value.number / (100 if value.kind in ("points", "number") else 1)
    if value.kind == "percent" and (tested := _from_tested(WordedShift(size), rate)).way:
        return tested
    is_plain = size > 0 and not value.signed
    says = any(shift_in(text).way for text in (entry.label, *entry.column.texts))
    way = (shift_in(column.own).way or (0 if says else 1)) if is_plain else 1 if size > 0 else -1
    return WordedShift(abs(size), way, value.kind == "years")


def _are_too_small(discounted: Sequence[NoteEntry], obligation: Reading) -> bool:
    """No shift in the discount rate moves an obligation so little, so these figures are percentages."""
    least = obligation.number * _LEAST_OF_DISCOUNTING
    return bool(discounted) and all(
        _has_unit_of(x, obligation) and x.number % 1 and abs(x.number) < least for x in discounted
    )


def _effect(entry: NoteEntry, obligation: Reading, in_per_cent: bool) -> tuple[str, Reading] | None:
    """A figure near the obligation is the obligation after the shift; a small one is the change."""
    said = (
        EFFECT.findall(vocabulary.plain(entry.label))
        if "/" not in entry.label and "(de" not in entry.label.lower()
        else []
    )
    sign = -1 if said == ["decrease"] and entry.number > 0 and "due to" in entry.label.lower() else 1
    is_share = entry.value.kind == "percent" or (in_per_cent and entry.value.kind == "number")
    if is_share and abs(entry.number) < 50:
        return "change", read_as(entry, f"{entry.number * sign}%")
    if entry.value.kind != "number" or not obligation.number:
        return None
    is_alike = _has_unit_of(entry, obligation)
    field = _field_by_size(abs(entry.number) / obligation.number) if is_alike else "change"
    if field == "change":
        return field, amount_of(entry) if sign > 0 else -amount_of(entry)
    return (field, abs(amount_of(entry))) if field else None


def _has_unit_of(entry: NoteEntry, obligation: Reading) -> bool:
    """A table that names no unit has that of the others."""
    return entry.unit in (None, obligation.unit or "whole")


def _field_by_size(share: Decimal) -> str | None:
    return (
        "change" if share < _LARGEST_CHANGE else "obligation" if _SHIFTED[0] < share < _SHIFTED[1] else None
    )
