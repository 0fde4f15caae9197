"""Joins several files or sheets into one census, and accounts for the rows that none of them takes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.common.errors import InputError, Problem
from checker.common.quantities import format_list
from checker.common.questions import place_of
from checker.readers.census.members.selection import is_exclusion_of, row_span
from checker.readers.census.source import PROBLEMS_LISTED, counted
from checker.readers.census.vocabulary import CensusWords, words_for
from checker.submission.census import Census, Column, Doubt, Labels, Request, RowNote
from checker.submission.ids import Ids

_NO_DATE = np.datetime64("NaT", "D")


def joined(parts: Sequence[Census], requests: Sequence[Request]) -> Census:
    _check_exclusions(parts, requests)
    whole = parts[0] if len(parts) == 1 else _stacked(parts, words_for(requests[0]))
    setting = requests[0].setting
    left_out = list(_left_out(parts, setting))
    notes = [
        f"Rows of {place} left out by {setting}.{by}: {count:,}." for place, by, count in left_out if count
    ]
    passed_over = sum(count for _, by, count in left_out if by == "where")
    return replace(whole, notes=(*whole.notes, *notes), passed_over=passed_over)


def _check_exclusions(parts: Sequence[Census], requests: Sequence[Request]) -> None:
    """A misspelt id would otherwise exclude no one, and an inherited row number too many."""
    for key in dict.fromkeys(key for request in requests for key in request.exclude):
        holders = [part for part, request in zip(parts, requests, strict=True) if key in request.exclude]
        found = [part for part in holders if any(is_exclusion_of(key, note) for note in part.excluded)]
        setting = f"{requests[0].setting}.exclude"
        if not found:
            remedy = 'Give the id as a finding shows it, or the row, as in "row 7".'
            raise InputError(Problem(holders[0].file, f'{setting} names "{key}", who is not here.', remedy))
        if len(found) > 1 and all(key in request.exclude for request in requests):
            what = "row" if row_span(key) else "id"
            message = f'{setting} names "{key}", but several parts have that {what}.'
            raise InputError(Problem(found[1].file, message, "Put it under the part that is meant."))


def _left_out(parts: Sequence[Census], setting: str) -> Iterator[tuple[str, str, int]]:
    """For each sheet and each setting, the number of rows that no part takes."""
    for file, sheet in dict.fromkeys((part.file, part.sheet) for part in parts):
        own = [part for part in parts if (part.file, part.sheet) == (file, sheet)]
        excluded = {note.row for part in own for note in part.excluded}
        taken = np.concatenate([part.rows for part in own])
        if len(own) > 1 and (twice := np.flatnonzero(np.bincount(taken) > 1)).size:
            message = f"{counted(len(twice), 'row is', 'rows are')} in more than one part of {setting}."
            remedy = "Give each part a sheet, or a `where` that the others do not share."
            raise InputError(Problem(place_of(file, sheet), message, remedy, int(twice[0])))
        passed = np.concatenate([part.parts[0].passed_over for part in own])
        count = len(np.setdiff1d(passed, np.append(taken, list(excluded)))) if passed.size else 0
        yield place_of(file, sheet), "where", count
        yield place_of(file, sheet), "exclude", len(excluded)


def _stacked(parts: Sequence[Census], words: CensusWords) -> Census:
    def whole(name: str) -> Any:
        """None unless every part has the column."""
        columns = [getattr(part, name) for part in parts]
        return None if any(each is None for each in columns) else np.concatenate(columns)

    def padded(columns: Sequence[NDArray[Any] | None], blank: object) -> Any:
        if all(each is None for each in columns):
            return None
        pairs = zip(parts, columns, strict=True)
        return np.concatenate([np.full(len(part), blank) if each is None else each for part, each in pairs])

    def filled(name: str, blank: object) -> Any:
        return padded([getattr(part, name) for part in parts], blank)

    def placed(name: str) -> tuple[RowNote, ...]:
        return tuple(replace(n, file=p.file, sheet=p.sheet) for p in parts for n in getattr(p, name))

    names = dict.fromkeys(name for part in parts for name in part.amounts)
    headings = _headings(parts)
    born, joining = whole("date_of_birth"), whole("date_of_joining")
    partial: list[tuple[Column, Column, object]] = [
        ("date_of_birth", "age", born),
        ("date_of_joining", "service", joining),
    ]
    for day, years, dates in partial:
        if dates is None and day in headings:
            headings[years] = " / ".join(filter(None, [headings.pop(day), headings.get(years)]))
    sheets = {part.sheet for part in parts}
    return Census(
        file=format_list(list(dict.fromkeys(part.file for part in parts))),
        sheet=sheets.pop() if len(sheets) == 1 else None,
        rows=whole("rows"),
        ids=Ids.of(each for part in parts for each in part.ids),
        status=whole("status"),
        age=filled("age", np.nan),
        service=filled("service", np.nan),
        date_of_birth=born,
        date_of_joining=joining,
        date_of_leaving=filled("date_of_leaving", _NO_DATE),
        amounts={
            name: padded([part.amounts.get(name) for part in parts], 1.0 if name == "count" else np.nan)
            for name in names
        },
        group=_groups(parts),
        female=whole("female"),
        fixed_term=filled("fixed_term", False),
        headings=headings,
        date_order=parts[0].date_order if len({part.date_order for part in parts}) == 1 else None,
        conflicts=tuple(line for part in parts for line in part.conflicts),
        notes=tuple(dict.fromkeys(note for at, part in enumerate(parts, 1) for note in _notes(at, part))),
        skipped=placed("skipped"),
        problems=placed("problems")[:PROBLEMS_LISTED],
        problem_count=sum(part.problem_count for part in parts),
        private_ids=Ids.of(
            each for at, part in enumerate(parts, 1) for each in _matching_ids(at, part, words)
        ),
        contract_end=filled("contract_end", _NO_DATE),
        seasonal=filled("seasonal", False),
        paid_days=filled("paid_days", np.nan),
        faulty=filled("faulty", False),
        doubts=tuple(_doubts(parts)),
        doubtful=placed("doubtful")[:PROBLEMS_LISTED],
        doubtful_count=sum(part.doubtful_count for part in parts),
        excluded=placed("excluded"),
        other_pay={
            name: np.concatenate([part.other_pay[name] for part in parts])
            for name in parts[0].other_pay
            if all(name in part.other_pay for part in parts)
        },
        parts=tuple(part.parts[0] for part in parts),
        part=np.repeat(np.arange(len(parts), dtype=np.int32), list(map(len, parts))),
    )


def _headings(parts: Sequence[Census]) -> dict[Column, str]:
    columns = dict.fromkeys(column for part in parts for column in part.headings)
    return {
        column: " / ".join(dict.fromkeys(part.headings[column] for part in parts if column in part.headings))
        for column in columns
    }


def _notes(number: int, part: Census) -> Iterator[str]:
    order = f", with dates read {part.date_order.replace('_', ' ')}" if part.date_order else ""
    yield f"Part {number} is {counted(len(part), 'row', 'rows')} of {place_of(part.file, part.sheet)}{order}."
    yield from (f"In part {number}: {note}" for note in part.notes)


def _matching_ids(number: int, part: Census, words: CensusWords) -> Iterable[str]:
    """Serial numbers start again in each part, and do not show that a member is listed twice."""
    if "id" not in part.headings:
        return [""] * len(part)
    if not words.is_serial(part.headings["id"]):
        return part.written_ids
    return (each and f"{number}/{each}" for each in part.written_ids)


def _groups(parts: Sequence[Census]) -> Labels | None:
    if not any(part.group for part in parts):
        return None
    known: dict[str, tuple[int, str]] = {}
    codes = []
    for part in parts:
        own = part.group or Labels(np.zeros(len(part), np.int32), ("",))
        places = [known.setdefault(name.casefold(), (len(known), name))[0] for name in own.names]
        codes.append(np.array(places, np.int32)[own.codes])
    return Labels(np.concatenate(codes), tuple(name for _, name in known.values()))


def _doubts(parts: Sequence[Census]) -> Iterator[Doubt]:
    before = 0
    for part in parts:
        for doubt in part.doubts:
            yield replace(doubt, leavers={at: rows + before for at, rows in doubt.leavers.items()})
        before += len(part)
