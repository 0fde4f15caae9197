"""Results member by member, for checking in a spreadsheet."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.common.errors import InputError, Problem
from checker.readers.census import safe_id
from checker.rerun.figures.totals import results
from checker.rerun.inputs.members import all_members, usable_census
from checker.rerun.inputs.scales import modelling
from checker.rerun.runs import build_model
from checker.results.member_rows import MemberRows
from checker.submission.case import Case
from checker.submission.census import STATUSES, Census
from valuation import Conventions, WorkingRow, member_working


def member_rows(case: Case, conventions: Conventions) -> MemberRows:
    census, members, valued = usable_census(case), all_members(case), results(case, conventions)
    reported = census.amounts.get("reported_obligation")
    columns = {
        "group": np.array(census.group.names, object)[census.group.codes] if census.group else None,
        "status": np.array(STATUSES, object)[census.status],
        "age": members.age,
        "service": members.service,
        "salary": members.salary,
        "statutory_wage": members.wage,
        "count": members.count,
        "obligation": valued.by_member.obligation,
        "service_cost": valued.by_member.service_cost,
        "duration": valued.member_duration,
        "reported_obligation": reported,
        "difference": None if reported is None else reported - valued.by_member.obligation,
    }
    return rows_of(census, columns)


def rows_of(census: Census, columns: Mapping[str, NDArray[Any] | None]) -> MemberRows:
    """Each member's id and row, and then those of the columns that there are."""
    present = {name: column for name, column in columns.items() if column is not None}
    ids = np.array(list(map(safe_id, census.ids, census.rows.tolist())), object)
    return MemberRows({"id": ids, "row": census.rows, **present})


def position_of(census: Census, member: str) -> int:
    wanted = member.strip().casefold()
    found = [at for at, each in enumerate(census.ids) if each.casefold() == wanted]
    if not found:
        remedy = f"Give an id as the census has it, such as {safe_id(census.ids[0], census.rows[0])}."
        raise InputError(Problem(census.file, f"There is no member {member}.", remedy))
    if len(found) > 1:
        rows = ", ".join(str(census.rows[at]) for at in found[:5])
        raise InputError(
            Problem(census.file, f"The id {member} is on rows {rows}.", "Give each an id of its own.")
        )
    return found[0]


def working_of(case: Case, conventions: Conventions, member: str) -> list[WorkingRow]:
    census = usable_census(case)
    position = position_of(census, member)
    for segment in build_model(case).segments:
        for row in np.flatnonzero(segment.rows == position).tolist():
            with modelling():
                return member_working(segment.members, segment.plan, segment.basis, conventions, row)
    message = f"Member {member} has left service, and is not valued."
    raise InputError(Problem(census.file, message, "Choose another member.", int(census.rows[position])))
