"""Reads a roll-forward into the fields of its table."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from checker.readers.reports import vocabulary
from checker.readers.reports.note.movements import (
    LOSSES,
    NoteMovement,
    adds_up,
    as_fields,
    fields,
    kind_of,
    movement,
    signed,
    with_losses,
    without_subtotal,
)
from checker.readers.reports.note.readings import Readings, agrees, amount_of, gap_in
from checker.readers.reports.note.series import NoteEntry, RollForward

TABLES = {
    "obligation": "obligation",
    "assets": "assets",
    "net": "net_liability_movement",
    "reimbursement": "reimbursement_rights",
    "ceiling": "asset_ceiling",
}
_COSTS = "current_service_cost past_service_cost curtailment_loss settlement_loss interest_cost"
_GAINS = dict.fromkeys((*LOSSES, "excess_return"), "actuarial_gain")
_INCOME = dict.fromkeys(("interest_income", "interest_cost", "net_interest"), "interest_income")
_FIELDS = {
    "obligation": fields(
        f"{_COSTS} {' '.join(LOSSES)} employee_contributions benefits_paid settlements_paid transfers",
        net_interest="interest_cost",
        direct_benefits="benefits_paid_by_employer",
    ),
    "assets": fields(
        "employer_contributions employee_contributions benefits_paid settlements_paid administration_cost "
        "transfers actual_return return",
        direct_benefits="benefits_paid",
        **_GAINS,
        **_INCOME,
    ),
    "reimbursement": fields(
        "employer_contributions benefits_paid transfers", **_GAINS, **_INCOME, **{"return": "interest_income"}
    ),
    "net": fields(
        "employer_contributions benefits_paid transfers",
        direct_benefits="benefits_paid",
        **dict.fromkeys((*_COSTS.split(), "combined_service", "net_interest", "interest_income"), "expense"),
        **dict.fromkeys((*LOSSES, "excess_return", "return", "ceiling"), "oci"),
    ),
    "ceiling": fields(
        "interest_cost",
        net_interest="interest_cost",
        **dict.fromkeys((*LOSSES, "ceiling"), "asset_ceiling_loss"),
    ),
}


_USUAL = {
    "obligation": {-1: "benefits_paid", 1: "current_service_cost"},
    "assets": {-1: "benefits_paid", 1: "employer_contributions"},
    "net": {-1: "benefits_paid"},
}


def read_roll_forward(table: RollForward, *, has_oci: bool) -> tuple[Readings, Decimal]:
    """With the gap by which it fails to add up, which is nil within rounding."""
    measure, entries = table.measure, _upright(table)
    opening, closing = entries[0], entries[-1]
    lines = _movements([x for x in entries[1:-1] if not _is_interim_balance(x)], measure, has_oci)
    if not adds_up(lines, opening.number, closing.number):
        lines = _without_running_sums(lines)
    lines = _tidied(_with_usual_lines(lines, measure), measure, opening.number, closing.number)
    gap = gap_in([opening.number, *(each.amount.number for each in lines)], closing.number)
    readings: Readings = {("opening",): amount_of(opening)} if opening.value.is_amount else {}
    readings |= as_fields(lines)
    if closing.value.is_amount:
        readings["closing",] = amount_of(closing)
    return readings, gap


def _without_running_sums(lines: Sequence[NoteMovement]) -> list[NoteMovement]:
    """A strange line that is the sum of the few just above it is their subtotal."""
    kept: list[NoteMovement] = []
    for line in lines:
        above = [each.amount.number for each in kept if each.amount.number]
        sums = (above[start:] for start in range(len(above) - 1))
        if line.field or not any(agrees(each, line.amount.number) for each in sums):
            kept.append(line)
    return kept


def _with_usual_lines(lines: list[NoteMovement], measure: str) -> list[NoteMovement]:
    """A table may lack a usual line, and have just one strange line of that sign which could be it."""
    for sign, usual in _USUAL.get(measure, {}).items():
        strange = [
            each
            for each in lines
            if not vocabulary.first("lines", each.label) and not each.field and sign * each.amount.number > 0
        ]
        is_lacking = not any((each.field or "").startswith(usual) for each in lines)
        if is_lacking and len(strange) == 1 and vocabulary.says(f"like_{usual}", strange[0].label):
            lines = [replace(each, field=usual) if each is strange[0] else each for each in lines]
    return lines


def _is_interim_balance(entry: NoteEntry) -> bool:
    is_balance = not kind_of(entry) and vocabulary.first("measures", entry.label)
    return bool(is_balance and vocabulary.says("expected_balance", entry.label))


def _upright(table: RollForward) -> Sequence[NoteEntry]:
    """Some tables show a balance that is deducted, and so all its movements, with the signs reversed."""
    entries = table.entries
    if table.measure == "net":
        charges = [each.number for each in entries[1:-1] if _net_field(each, True) == "expense"]
        paid = [each.number for each in entries[1:-1] if kind_of(each) == "employer_contributions"]
        is_reversed = sum(charges) < 0 and min(paid, default=Decimal(0)) >= 0
    else:
        is_reversed = (
            max(entries[0].number, entries[-1].number) <= 0 and entries[0].number + entries[-1].number < 0
        )
    return [each.reversed() for each in entries] if is_reversed else entries


def _net_field(entry: NoteEntry, has_oci: bool) -> str | None:
    kind = kind_of(entry)
    field = _FIELDS["net"].get(kind) or vocabulary.first("net_lines", entry.label)
    return "expense" if field == "oci" and not has_oci else field


def _movements(entries: Sequence[NoteEntry], measure: str, has_oci: bool) -> list[NoteMovement]:
    lines: list[NoteMovement] = []
    paid = {each.number for each in entries if kind_of(each) in ("direct_benefits", "benefits_paid")}
    for entry in entries:
        kind = kind_of(entry)
        field = _net_field(entry, has_oci) if measure == "net" else _FIELDS[measure].get(kind)
        if (
            measure == "obligation"
            and kind == "interest_income"
            and re.search("cost|expense", entry.label.lower())
        ):
            field = "interest_cost"
        is_new = field is not None and all(each.field != field for each in lines)
        if kind == "subtotal" and measure != "net" and entry.label:
            field = _FIELDS[measure].get(vocabulary.first("lines", entry.label.lower().replace("total", "")))
            is_new = field is not None and all(each.field not in (field, *LOSSES) for each in lines)
        if not entry.value.is_amount or (kind == "subtotal" and not is_new):
            continue
        line = movement(entry, field, gains_add=measure in ("assets", "reimbursement"))
        is_made_good = kind == "direct_benefits" and entry.number > 0 and -entry.number in paid
        if measure == "assets" and is_made_good:  # what the employer paid is shown going in, and then out
            line = movement(entry, "employer_contributions")
        if field == "administration_cost" or (measure == "net" and field == "employer_contributions"):
            line = replace(line, amount=-abs(line.amount), is_open=False)
        lines.append(replace(line, is_open=True) if measure == "net" and field == "oci" else line)
    return lines


def _tidied(
    lines: list[NoteMovement], measure: str, opening: Decimal, closing: Decimal
) -> list[NoteMovement]:
    if measure == "obligation":
        paid = [each for each in lines if (each.field or "").startswith("benefits")]
        if any(each.amount.number for each in paid):
            lines = [each for each in lines if each.amount.number or each not in paid]
        if all(each.field != "benefits_paid" for each in lines):
            lines = _renamed(lines, "benefits_paid_by_employer", "benefits_paid")
        lines = without_subtotal(lines, "actuarial_loss", LOSSES)
        return with_losses(signed(lines, opening, closing))
    if measure == "assets":
        lines = _with_returns(lines, opening, closing)
    return signed(lines, opening, closing)


def _with_returns(lines: list[NoteMovement], opening: Decimal, closing: Decimal) -> list[NoteMovement]:
    """A bare "return on plan assets" is whichever part of the return the other lines leave."""
    incomes = [each for each in lines if each.field == "interest_income" and each.amount.number]
    if len(incomes) == 2 and sum("return" in each.label.lower() for each in incomes) == 1:
        lines = [
            replace(each, field="return") if each in incomes and "return" in each.label.lower() else each
            for each in lines
        ]
    has = {each.field for each in lines if each.amount.number}
    if "interest_income" in has:
        lines = _renamed(lines, "return", "actuarial_gain")
    else:
        lines = _renamed(lines, "return", "interest_income" if "actuarial_gain" in has else "actual_return")
    if "actual_return" in has and has & {"interest_income", "actuarial_gain"}:
        if adds_up(signed(lines, opening, closing), opening, closing):
            return _renamed(
                lines, "actual_return", "actuarial_gain" if "interest_income" in has else "interest_income"
            )
        return [each for each in lines if each.field != "actual_return"]
    return without_subtotal(lines, "actuarial_gain", ())


def _renamed(lines: Sequence[NoteMovement], old: str, new: str) -> list[NoteMovement]:
    return [replace(each, field=new) if each.field == old else each for each in lines]
