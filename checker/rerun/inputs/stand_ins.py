"""Tables that a submission names and that we do not have, with the bundled tables that stand in."""

from collections.abc import Iterator
from functools import lru_cache

from checker.submission.case import Case, once_per_case
from valuation import CannotModel, Table
from valuation.tables import Sex, SexNeeded, find_table
from valuation.tables.names import words_of
from valuation.tables.stand_ins import StandIn, stand_in_for

_TABLE_KEYS = ("mortality", "annuitant_mortality", "disability")
_NOT_NAMES = ("file", "reason", "justification")
_found_table = lru_cache(maxsize=256)(find_table)  # each altered basis of a search asks again


@once_per_case
def stand_ins(case: Case) -> dict[str, StandIn]:
    """By the name as typed. A table that only a rule names has none, since nothing would then say so."""
    names = dict.fromkeys(_names_in(case.document.data, False))
    return {name: found for name in names if (found := _stand_in(name))}


@lru_cache(maxsize=256)  # each altered basis of a search asks again
def _stand_in(name: str) -> StandIn | None:
    return None if _is_bundled(name) else stand_in_for(name)


def table_named(case: Case, name: str, sex: Sex | None) -> tuple[Table, float]:
    """The table or its stand-in, and the factor by which this case tries the stand-in's rates."""
    for typed, stand_in in stand_ins(case).items():
        if words_of(typed) == words_of(name):
            return _found_table(stand_in.table, sex), case.stand_in_factors.get(typed, 1.0)
    return _found_table(name, sex), 1.0


def _names_in(data: object, is_table: bool) -> Iterator[str]:
    if isinstance(data, dict):
        for key, value in data.items():
            yield from _names_in(value, (is_table or key in _TABLE_KEYS) and key not in _NOT_NAMES)
    elif is_table and isinstance(data, str):
        yield " ".join(data.split())


def _is_bundled(name: str) -> bool:
    try:
        find_table(name)
    except CannotModel as refusal:
        return isinstance(refusal, SexNeeded)
    return True
