"""Finds what is blank, unreadable, impossible or repeated in the members' rows, by each one's status."""

from functools import partial

import numpy as np

from checker.readers import limits
from checker.readers.census.source import Mask, RowFaults, title
from checker.readers.census.values.fields import Fields
from checker.submission.census import ACTIVE, DATE_FOR, LEFT, NUMBERS, Census, Column, Floats

_OF_EVERYONE: tuple[Column, ...] = ("balance", "count", "date_of_leaving")
_OF_THE_VALUED: tuple[Column, ...] = ("age", "date_of_birth", "pension", "reported_obligation")
_SLACK = 1e-9


def find_problems(census: Census, fields: Fields, faults: RowFaults) -> None:
    active, valued = census.status == ACTIVE, census.status != LEFT
    faults.add(fields.body.ragged, "the row's cells do not line up with the headings")
    if "id" in fields.source.request.needed and census.private_ids is not None:
        faults.add(census.private_ids.blank & valued, "the id is blank")
    everyone = np.ones(len(census), dtype=bool)
    for column in fields.found:
        judged = everyone if column in _OF_EVERYONE else valued if column in _OF_THE_VALUED else active
        if column in fields.source.request.idle - fields.source.request.needed:
            _blank_bad_cells(column, fields, judged)
        else:
            _check_cells(column, fields, judged, _required(column, fields, judged, active), faults)
    if "salary" in census.amounts and "salary" in fields.source.request.needed:
        faults.add(active & (census.amounts["salary"] == 0), "the salary is zero")
    if {"salary", "total_pay"} <= set(census.amounts):
        above = census.amounts["salary"] > census.amounts["total_pay"] + 1
        fields.note(
            active & above, "whose salary is above the total pay: the salary is taken", is_conflict=True
        )
    if "service_deducted" in fields.found and census.service is not None:
        faults.add(active & (census.service < 0), "more service is taken off than the member has")
    if "pension" in census.amounts:
        faults.add(valued & ~active & (census.amounts["pension"] == 0), "the pension is zero")
    if "retirement_age" in census.amounts:
        age = census.amounts["retirement_age"]
        odd = (age >= 0) & (age < limits.YOUNGEST_RETIREMENT_AGE) | (age > limits.OLDEST_ACTIVE_AGE)
        faults.add(active & odd, lambda at: f"the retirement age of {age[at]:g} is impossible")
    _check_timeline(census, np.datetime64(fields.source.request.valuation_date), faults)


def _required(column: Column, fields: Fields, judged: Mask, active: Mask) -> Mask:
    """The members who cannot do without this cell."""
    needed = fields.source.request.needed
    if column == "pension":
        return judged & ~active
    if column == "date_of_leaving":
        return np.zeros_like(judged)
    if column == "count" or column in needed or column in [DATE_FOR.get(one) for one in needed]:
        return judged
    return judged & ~active if column in ("age", "date_of_birth") else np.zeros_like(judged)


def _blank_bad_cells(column: Column, fields: Fields, judged: Mask) -> None:
    """The re-run does not use this column, so a bad cell in it stops nothing."""
    field = fields.found[column]
    bad = field.unreadable | (field.values < 0) | (field.values > limits.LARGEST_AMOUNT)
    field.values[bad] = np.nan
    fields.note(bad & judged, f"whose {title(column)} cannot be used: taken as blank")


def _check_cells(column: Column, fields: Fields, judged: Mask, required: Mask, faults: RowFaults) -> None:
    field, name = fields.found[column], title(column)
    faults.add(field.blank & required, f"the {name} is blank")
    faults.add(field.unreadable & judged, partial(fields.complaint, column, field.expected))
    if field.swapped is not None:
        what = f"a spreadsheet seems to have swapped the day and month of the {name} (export the dates again)"
        faults.add(field.swapped & judged, what)
    if column in NUMBERS:
        faults.add((field.values < 0) & judged, f"the {name} is negative")
        faults.add((field.values > limits.LARGEST_AMOUNT) & judged, f"the {name} is impossibly large")


def _check_timeline(census: Census, valuation_date: np.datetime64, faults: RowFaults) -> None:
    active, valued = census.status == ACTIVE, census.status != LEFT
    born, joined, left = census.date_of_birth, census.date_of_joining, census.date_of_leaving
    unborn = np.zeros_like(active) if born is None else born > valuation_date
    faults.add(valued & unborn, "the date of birth is after the valuation date")
    if joined is not None:
        faults.add(active & (joined > valuation_date), "the date of joining is after the valuation date")
    if left is not None and joined is not None:
        faults.add(left < joined, "the date of leaving is before the date of joining")
    if left is not None and born is not None:
        undated = True if joined is None else np.isnat(joined)
        faults.add((left < born) & undated, "the date of leaving is before the date of birth")
    if census.age is not None:
        _check_ages(census, census.age, active & ~unborn, faults)
    if census.service is not None:
        ageless = active if census.age is None else active & np.isnan(census.age)
        longest = limits.OLDEST_ACTIVE_AGE - limits.YOUNGEST_JOINING_AGE
        faults.add(ageless & (census.service > longest), "the service is longer than a working life")


def _check_ages(census: Census, age: Floats, serving: Mask, faults: RowFaults) -> None:
    entry = age if census.service is None else age - np.fmax(census.service, 0)
    child = serving & (age >= 0) & (entry < limits.YOUNGEST_JOINING_AGE - _SLACK)
    by_dates = census.date_of_birth is not None and census.date_of_joining is not None
    early = (
        "the date of joining is before the date of birth"
        if by_dates
        else "the service is longer than the age"
    )
    faults.add(child & (entry < 0), early)
    faults.add(child & (entry >= 0), f"the member would have joined aged under {limits.YOUNGEST_JOINING_AGE}")
    active = census.status == ACTIVE

    def too_old(at: int) -> str:
        oldest = limits.OLDEST_ACTIVE_AGE if active[at] else limits.OLDEST_AGE
        return f"the age of {age[at]:.4g} is above the limit of {oldest}"

    is_above = (age > limits.OLDEST_AGE) | active & (age > limits.OLDEST_ACTIVE_AGE)
    faults.add((census.status != LEFT) & is_above, too_old)


def repeated_ids(census: Census) -> list[tuple[int, int]]:
    """The position of each row that repeats an id, whatever its case, and the first's. Blanks never match."""
    ids = census.written_ids
    ordered = np.sort(ids.hashes)  # which finds the few rows worth comparing
    suspects = np.flatnonzero(np.isin(ids.hashes, ordered[1:][ordered[1:] == ordered[:-1]]) & ~ids.blank)
    keys = zip(suspects.tolist(), map(str.casefold, ids.take(suspects)), strict=True)
    first: dict[str, int] = {}
    return [(at, first[key]) for at, key in keys if first.setdefault(key, at) != at]
