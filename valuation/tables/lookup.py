"""Finds the one table that a name means, or says why there is none."""

from functools import cache

from valuation.inputs import CannotModel, Table
from valuation.tables.entries import Entry, Sex, catalogue, read_table
from valuation.tables.names import SEX_WORDS, Words, split_percentage, words_of

_SEXES: tuple[Sex, ...] = ("male", "female")


class SexNeeded(CannotModel):
    """The table is published by sex, and neither its name nor the caller gave one."""


def find_table(name: str, sex: Sex | None = None) -> Table:
    """The table a report calls `name`, scaled by any percentage in it. A sex in the name beats `sex`.

    Raises CannotModel unless every word of the name is accounted for by exactly one bundled table.
    """
    percentage, rest = split_percentage(name)
    words = words_of(rest)
    entry = _only_entry(name, words)
    if not entry.bundled:
        raise CannotModel(
            f'The table "{name}" is known, but its rates are not bundled. Supply the table as a file.'
        )
    table = read_table(entry, _sex(name, words, sex) if entry.by_sex else None)
    return table if percentage == 100 else _scaled(table, percentage)


def _only_entry(name: str, words: Words) -> Entry:
    fits = [entry for entry in catalogue() if words - _optional(entry) in _spellings(entry)]
    if len(fits) == 1:
        return fits[0]
    raise CannotModel(f"{_refusal(name, words)} Give a table's exact name, or supply the table as a file.")


def _refusal(name: str, words: Words) -> str:
    partial = [entry for entry in catalogue() if _is_part_of(words - _optional(entry), entry)]
    if len(partial) > 1:
        return f'The name "{name}" fits more than one table: {_listed(partial)}.'
    if partial:
        return f'The name "{name}" is incomplete. The nearest table is {_listed(partial)}.'
    shared = {entry: max(len(words & each) for each in _spellings(entry)) for entry in catalogue()}
    most = max(shared.values())
    nearest = [entry for entry, count in shared.items() if count == most]
    return f'No table is known as "{name}". {"Nearest" if most else "Known tables"}: {_listed(nearest)}.'


def _is_part_of(words: Words, entry: Entry) -> bool:
    return bool(words) and any(words < spelling for spelling in _spellings(entry))


def _listed(entries: list[Entry]) -> str:
    return "; ".join(entry.name if entry.bundled else f"{entry.name} (not bundled)" for entry in entries)


@cache
def _spellings(entry: Entry) -> tuple[Words, ...]:
    return tuple(words_of(spelling) for spelling in (entry.name, *entry.spellings))


def _optional(entry: Entry) -> Words:
    words = frozenset(word.casefold() for word in entry.optional_words)
    return words | SEX_WORDS if entry.by_sex or not entry.bundled else words


def _sex(name: str, words: Words, given: Sex | None) -> Sex:
    if len(words & SEX_WORDS) > 1:  # as in "male rates for females"
        raise CannotModel(
            f'The name "{name}" does not say plainly whose rates apply. '
            "Give the exact name of a table for each sex, or supply the table as a file."
        )
    for named in _SEXES:
        if named in words:
            return named
    if given is None:
        raise SexNeeded(
            f'The table "{name}" has separate rates for males and females. '
            "Give each member's sex, or put one sex in the table's name."
        )
    return given


def _scaled(table: Table, percentage: float) -> Table:
    rates = tuple(min(1.0, rate * percentage / 100) for rate in table.rates)
    return Table(f"{percentage:g}% of {table.name}", table.first_age, rates)
