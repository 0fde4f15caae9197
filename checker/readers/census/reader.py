"""Reads one file into a Census, step by step."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from checker.common.errors import InputError, out_of_memory
from checker.readers.census.doubts.asking import ask_about_columns
from checker.readers.census.doubts.columns import open_columns
from checker.readers.census.doubts.counts import drop_side_table, settle_counts
from checker.readers.census.doubts.leavers import find_seasonal
from checker.readers.census.doubts.pay import find_currency, other_pay
from checker.readers.census.doubts.periods import find_periods
from checker.readers.census.doubts.validity import find_problems
from checker.readers.census.header.layout import find_layout, note_unread
from checker.readers.census.members.labels import read_female, read_fixed_term, read_group, read_status
from checker.readers.census.members.selection import select
from checker.readers.census.members.titles import ask_about_titles
from checker.readers.census.parts.last_year import with_answers
from checker.readers.census.privacy import read_ids, safe_id
from checker.readers.census.rows.body import Progress, read_body
from checker.readers.census.source import RowFaults, Source
from checker.readers.census.values.adjusting import (
    adjust_amounts,
    adjust_dates,
    counted_service,
    retirement_ages,
)
from checker.readers.census.values.fields import Fields
from checker.readers.grids import open_sheets
from checker.submission.census import ACTIVE, AMOUNTS, COLUMNS, LEFT, Census, Part, Request, RowNote
from valuation.blocks import keep_working_memory


def read_census(path: Path, name: str, request: Request, progress: Progress | None = None) -> Census:
    """Reads the members from a CSV file or a workbook. `name` is how reports name the file.

    Raises InputError for what stops the whole file; trouble in a row goes into `problems`.
    During a long read, `progress` is called now and then with the number of members so far.
    """
    try:
        keep_working_memory()
        return _read(path, Source(name, request), progress)
    except MemoryError:
        pass  # leaving this block frees what was read
    raise InputError(out_of_memory(name))


def _read(path: Path, source: Source, progress: Progress | None) -> Census:
    name = source.name
    with open_sheets(path, name) as sheets:
        source.request = with_answers(sheets, source)
        layout = find_layout(sheets, source)
        body = read_body(layout, source, progress)
    drop_side_table(layout, body, source)
    selection = select(body, layout, source)
    del body  # the cells of the rows that were left out
    fields, faults, doubtful = Fields(layout, selection.body, source), RowFaults(), RowFaults()
    census = _assemble(fields, faults, doubtful)
    find_problems(census, fields, faults)

    def listed(found: RowFaults) -> tuple[RowNote, ...]:
        notes = found.listed(census.rows, census.ids)
        return tuple(replace(note, member=safe_id(note.member, note.row)) for note in notes)

    part = Part(
        name, source.sheet, census.headings, layout.positions, layout.below[0][0], selection.passed_over
    )
    return replace(
        census,
        notes=tuple(dict.fromkeys(source.notes)),
        conflicts=tuple(dict.fromkeys(source.conflicts)),
        problems=listed(faults),
        problem_count=faults.count,
        faulty=faults.rows,
        doubtful=listed(doubtful),
        doubtful_count=doubtful.count,
        doubts=tuple(source.doubts),
        excluded=selection.excluded,
        parts=(part,),
    )


def _assemble(fields: Fields, faults: RowFaults, doubtful: RowFaults) -> Census:
    layout, source = fields.layout, fields.source
    ids, private_ids = read_ids(layout, fields.body, source)
    adjust_dates(fields)
    status = read_status(fields, faults, doubtful)
    active, valued = status == ACTIVE, status != LEFT
    group = read_group(fields, valued, faults)
    female = read_female(fields, valued, faults)
    fixed_term = read_fixed_term(fields, active, faults)
    columns = open_columns(fields)
    seasonal = find_seasonal(columns, fields, active)
    find_periods(columns, fields, active)
    find_currency(columns, fields)
    adjust_amounts(fields, active, faults)
    settle_counts(columns, fields, valued, doubtful)
    ask_about_columns(columns, fields, active, ~valued)
    ask_about_titles(fields, active)
    note_unread(layout, source)
    amounts = {column: fields.values(column) for column in AMOUNTS}
    amounts["retirement_age"] = retirement_ages(fields)
    by_day = "salary" in fields.found and fields.found["salary"].by_day
    if np.any(by_day) and source.request.has_days_of_pay:
        source.notes.append(
            "A benefit that is stated in days' pay goes by the daily rate, whatever the paid days."
        )
    return Census(
        file=source.name,
        sheet=source.sheet,
        rows=fields.body.rows,
        ids=ids,
        status=status,
        age=fields.years("age"),
        service=counted_service(fields),
        date_of_birth=fields.values("date_of_birth"),
        date_of_joining=fields.values("date_of_joining"),
        date_of_leaving=fields.values("date_of_leaving"),
        amounts={column: values for column, values in amounts.items() if values is not None},
        group=group,
        female=female,
        fixed_term=fixed_term,
        headings={column: layout.heading(column) for column in COLUMNS if column in layout.positions},
        date_order=fields.date_order,
        notes=(),
        skipped=fields.body.skipped,
        problems=(),
        problem_count=0,
        private_ids=private_ids,
        contract_end=fields.values("contract_end"),
        seasonal=seasonal,
        paid_days=np.where(by_day & valued, source.request.paid_days or 0, np.nan)
        if np.any(by_day)
        else None,
        other_pay=other_pay(columns, fields),
    )
