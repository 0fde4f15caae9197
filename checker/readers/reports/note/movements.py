"""Gives each line of a table that adds up its field and its sign."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

from checker.common.records import frozen
from checker.readers.reports import vocabulary
from checker.readers.reports.note.readings import Reading, Readings, added, agrees, amount_of
from checker.readers.reports.note.series import NoteEntry

PARTS = ("demographic_loss", "financial_loss", "experience_loss")
LOSSES = (*PARTS, "actuarial_loss", "assumption_loss", "undivided_loss")
DEDUCTED = ("benefits_paid", "benefits_paid_by_employer", "settlements_paid", "transfers_out")
_PARTY = re.compile(
    r"((by|from|the|of|paid) )*(employ|(plan )?participant|company|fund|plan assets|direct|(current|past)$)"
)
_ADD_OR_LESS = re.compile(r"^(\W*(add|less)\b\W*)+", re.IGNORECASE)
_SELDOM = (
    "transfers",
    "transfers_in",
    "transfers_out",
    "administration_cost",
    "settlements_paid",
    "employee_contributions",
)
_MOST_OPEN_SIGNS = 6


@frozen
class NoteMovement:
    """One line of a roll-forward.

    `amount` is what the line adds to its table. With `is_open`, its label allows the other sign too.
    """

    field: str | None
    label: str
    amount: Reading
    is_open: bool = False


def kind_of(entry: NoteEntry) -> str | None:
    """A label such as "Employer" is completed by the heading above it."""
    if not entry.label:
        return "subtotal"
    is_party = _PARTY.match(vocabulary.plain(entry.label)) and len(entry.label.split()) < 6
    own = vocabulary.first("lines", entry.label)
    return own or (vocabulary.first("lines", f"{entry.heading} {entry.label}") if is_party else None)


def gain_is_positive(label: str) -> bool | None:
    """By the label's own brackets: "gain/(loss)" or "(gain)/loss". None if it does not say."""
    words = re.sub(r"\s+", "", label.lower())
    if re.search(r"\((gains?|income|credit|greater|higher)\)", words):
        return False
    if re.search(r"\((loss(es)?|expenses?|charge|lesser|less|lower)\)", words):
        return True
    return None


def movement(entry: NoteEntry, field: str | None, *, gains_add: bool = False) -> NoteMovement:
    """`gains_add` is true of a table of assets."""
    amount, words = amount_of(entry), vocabulary.plain(entry.label)
    is_less = bool(re.match(r"less\b|deduct", words)) and not re.match(r"\W*less\W+add", entry.label.lower())
    if field == "transfers":
        ways = set(re.findall(r"\b(in|out)\b", words.replace("in out", "in and out")))
        field = f"transfers_{ways.pop()}" if len(ways) == 1 else field
    if field in DEDUCTED:
        return NoteMovement(field, entry.label, -abs(amount))
    if is_less and amount.number > 0:
        return NoteMovement(field, entry.label, -amount, is_open=True)
    says = gain_is_positive(entry.label)
    if says is None and (said := set(re.findall(r"\b(gain|loss)", words))) and len(said) == 1:
        says = said == {"gain"} if amount.number > 0 else None
    is_contrary = says is not None and says != gains_add
    is_outgo = (
        field is None and amount.number > 0 and bool(re.search(r"paid|charges|expenses|\bout\b", words))
    )
    return NoteMovement(field, entry.label, amount, is_open=is_contrary or is_outgo)


def signed(movements: Sequence[NoteMovement], start: Decimal, end: Decimal) -> list[NoteMovement]:
    """As printed, unless the table adds up only when some lines are read as their labels direct."""
    open_ones = [each for each in movements if each.is_open and each.amount.number][:_MOST_OPEN_SIGNS]
    for count in range(len(open_ones) + 1):
        for turned in combinations(open_ones, count):
            trial = [replace(each, amount=-each.amount) if each in turned else each for each in movements]
            if adds_up(trial, start, end):
                return trial
    return list(movements)


def adds_up(movements: Sequence[NoteMovement], start: Decimal, end: Decimal) -> bool:
    return agrees([start, *(each.amount.number for each in movements)], end)


def without_subtotal(
    movements: Sequence[NoteMovement], whole: str, parts: Sequence[str]
) -> list[NoteMovement]:
    """Drops a line that only repeats the sum of the lines of its kind."""
    kin = [each for each in movements if each.field in (whole, *parts)]
    for each in kin:
        rest = [other.amount.number for other in kin if other is not each and other.amount.number]
        is_sum = len(rest) > 1 or any(other.field != whole for other in kin if other.amount.number)
        if each.field == whole and rest and is_sum and agrees(rest, each.amount.number):
            return [other for other in movements if other is not each]
    return list(movements)


def with_losses(movements: Sequence[NoteMovement]) -> list[NoteMovement]:
    """Gains and losses go in their three parts if the note gives those, and otherwise as one sum."""
    lines = without_subtotal(movements, "actuarial_loss", LOSSES)
    lines = [
        each for each in lines if each.field not in LOSSES or each.field in PARTS or each.amount.number
    ] or lines
    if any(each.field in LOSSES and each.field not in PARTS for each in lines):
        return [replace(each, field="actuarial_loss") if each.field in LOSSES else each for each in lines]
    return lines


def as_fields(movements: Sequence[NoteMovement]) -> Readings:
    """A line that is not understood goes under `other`."""
    shared: dict[tuple[str, ...], list[Reading]] = defaultdict(list)
    for each in movements:
        if each.field and (each.amount.number or each.field not in _SELDOM):
            shared[(each.field,)].append(each.amount)
        elif each.amount.number:
            shared["other", _ADD_OR_LESS.sub("", each.label)[:120].strip() or "Unlabelled"].append(
                each.amount
            )
    return {place: added(parts) for place, parts in shared.items()}


def fields(same: str, **renamed: str) -> Mapping[str | None, str]:
    """The field that a table gives to each kind of line."""
    return dict([*((name, name) for name in same.split()), *renamed.items()])
