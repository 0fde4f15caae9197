"""Reads the charge to profit or loss, and the remeasurements in other comprehensive income."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from checker.readers.reports import vocabulary
from checker.readers.reports.note.movements import (
    LOSSES,
    PARTS,
    NoteMovement,
    adds_up,
    as_fields,
    fields,
    gain_is_positive,
    kind_of,
    movement,
    signed,
    with_losses,
    without_subtotal,
)
from checker.readers.reports.note.readings import Reading, Readings, agrees, amount_of
from checker.readers.reports.note.series import NoteEntry

_REMEASUREMENTS = (*LOSSES, "excess_return", "return", "actual_return", "ceiling")
_EXPENSE = fields(
    "current_service_cost past_service_cost curtailment_loss settlement_loss interest_cost interest_income "
    "net_interest employee_contributions administration_cost",
    ceiling="asset_ceiling_loss",
    **dict.fromkeys((*LOSSES, "excess_return"), "actuarial_loss"),
    **{"return": "interest_income"},
)
_OCI = fields(
    " ".join(LOSSES),
    ceiling="asset_ceiling_loss",
    **dict.fromkeys(("excess_return", "return", "actual_return", "interest_income"), "actuarial_gain"),
)
_ZERO = Decimal(0)


def has_costs(entries: Sequence[NoteEntry]) -> bool:
    return any(kind_of(entry) in ("current_service_cost", "combined_service") for entry in entries)


def has_interest(entries: Sequence[NoteEntry]) -> bool:
    return any(kind_of(entry) in ("interest_cost", "net_interest") for entry in entries)


def without_part_totals(entries: Sequence[NoteEntry]) -> list[NoteEntry]:
    """A line such as "Total service cost" stands for its parts only where they are not shown."""
    kept = []
    for entry in entries:
        if not vocabulary.says("total_of_a_part", entry.label):
            kept.append(entry)
        elif not (has_costs if "service" in entry.label.lower() else has_interest)(entries):
            kept.append(replace(entry, label=entry.label.split(maxsplit=1)[-1].capitalize()))
    return kept


def parted_charges(entries: Sequence[NoteEntry], *, has_oci: bool) -> tuple[list[NoteEntry], list[NoteEntry]]:
    """One table may hold both the expense and the remeasurements. A total of the two belongs to neither."""
    stated = [entry for entry in entries if entry.value.is_amount]
    if not has_costs(entries):
        return [], stated
    starts = [
        at
        for at, entry in enumerate(stated)
        if kind_of(entry) in _REMEASUREMENTS and entry.number and "interest" not in entry.label.lower()[:12]
    ]
    lone = [
        x
        for x in stated
        if _is_total(x) and vocabulary.every("totals", x.label)[:2] in (["oci"], ["oci", "either"])
    ]
    if has_oci and lone and not starts:  # the remeasurements have just one line
        return stated[: stated.index(lone[0])], lone[:1]
    if not has_oci or not starts:
        return stated, []
    if any(_is_total(entry) for entry in stated[1 : starts[0]]):
        costs, gains = stated[: starts[0]], stated[starts[0] :]
        expense = next(entry.number for entry in reversed(costs) if _is_total(entry))
        totals = [entry.number for entry in gains[:-1] if _is_total(entry)]
        rest = totals[-1:] or [entry.number for entry in gains[:-1]]
        is_of_both = expense and _is_total(gains[-1]) and agrees([expense, *rest], gains[-1].number)
        return costs, gains[:-1] if is_of_both else gains
    if not any(vocabulary.first("totals", f"{each.heading} {each.label}") == "oci" for each in stated):
        return stated, []  # the note does charge them to profit or loss
    lines = stated[: next((at for at, entry in enumerate(stated) if at and _is_total(entry)), len(stated))]
    gains = [entry for entry in lines if kind_of(entry) in _REMEASUREMENTS]
    return [entry for entry in lines if entry not in gains], gains


def _is_total(entry: NoteEntry) -> bool:
    kind = kind_of(entry)
    return kind == "subtotal" or (
        (
            kind is None
            or (kind == "administration_cost" and vocabulary.first("totals", entry.label) != "either")
        )
        and bool(vocabulary.first("totals", entry.label))
        and not entry.label.lower().startswith(("less", "add", "admin", "fund", "other"))
    )


def _to_total(
    entries: Sequence[NoteEntry], lines: Sequence[NoteMovement | None]
) -> tuple[list[NoteMovement], Reading | None]:
    """The lines, without subtotals, down to the last total that they lead to."""
    totals = [at for at, line in enumerate(lines) if line is None and at]
    ends = [
        at for at in totals if adds_up(_settled(lines[:at], entries[at].number), _ZERO, entries[at].number)
    ]
    if ends and all(
        line is None
        or line.field is None
        or not line.amount.number
        or (line.field == "actuarial_gain" and entries[ends[-1]].label)
        for line in lines[ends[-1] :]
    ):
        end = ends[-1]
    elif totals and not any(line and line.field and line.amount.number for line in lines[totals[-1] :]):
        end = next(
            at for at in totals if not any(line and line.field and line.amount.number for line in lines[at:])
        )
    else:
        return _settled(lines, None), None
    return _settled(lines[:end], entries[end].number), amount_of(entries[end])


def _settled(lines: Sequence[NoteMovement | None], total: Decimal | None) -> list[NoteMovement]:
    kept = without_subtotal([line for line in lines if line], "actuarial_loss", LOSSES)
    return kept if total is None else signed(kept, _ZERO, total)


def read_expense(entries: Sequence[NoteEntry]) -> Readings:
    entries = [
        each
        for each in entries
        if (kind_of(each) != "actual_return" and not vocabulary.first("balances", each.label))
        or _is_total(each)
    ]
    if sum(each.number for each in entries if kind_of(each) == "current_service_cost") < 0:
        entries = [each.reversed() for each in entries]
    lines: list[NoteMovement | None] = []
    for entry in entries:
        field = _EXPENSE.get(kind_of(entry))
        line = movement(entry, field)
        if field in ("interest_income", "employee_contributions"):
            line = replace(line, amount=-abs(line.amount), is_open=False)
        above = [each.amount.number for each in lines if each and each.amount.number]
        is_last_sum = entry is entries[-1] and len(above) > 1 and agrees(above, entry.number)
        lines.append(None if _is_total(entry) or is_last_sum else line)
    kept, total = _to_total(entries, lines)
    return as_fields(_with_net_interest(kept)) | ({("total",): total} if total else {})


def _with_net_interest(lines: list[NoteMovement]) -> list[NoteMovement]:
    """Interest that is printed alone is net, if it is negative or nothing is set against it."""
    has = {line.field for line in lines if line.amount.number}
    lines = [
        line
        for line in lines
        if line.amount.number
        or line.field not in ("interest_income", "interest_cost", "net_interest", "actuarial_loss")
    ]
    if "net_interest" in has and "interest_income" in has and "interest_cost" not in has:
        return [
            replace(line, field="interest_cost") if line.field == "net_interest" else line for line in lines
        ]
    if "interest_cost" in has and not has & {"interest_income", "net_interest"}:
        return [
            replace(line, field="net_interest") if line.field == "interest_cost" else line for line in lines
        ]
    return lines


def read_oci(entries: Sequence[NoteEntry], loss: Decimal, gain: Decimal) -> Readings:
    """`loss` and `gain` are the roll-forwards' own, which show which way round the table is printed."""
    is_running = any(vocabulary.first("balances", each.label) == "opening" for each in entries)
    entries = [each for each in entries if not (is_running and vocabulary.first("balances", each.label))]
    if len(entries) == 1 and _is_total(entries[0]) and agrees([abs(entries[0].number)], abs(loss - gain)):
        return {("total",): abs(amount_of(entries[0])) if loss > gain else -abs(amount_of(entries[0]))}
    if not any(kind_of(each) in _REMEASUREMENTS[:-1] for each in entries):
        return {}
    entries = _before_any_other_table(entries)
    if _shows_gains(entries, loss, gain):
        entries = [each.reversed() for each in entries]
    lines: list[NoteMovement | None] = []
    for entry in entries:
        field = _OCI.get(kind_of(entry))
        says_total = vocabulary.first("totals", entry.label) == "oci" or entry.label.lower().startswith(
            "net "
        )
        is_last = (
            field == "actuarial_loss"
            and len(lines) > 0
            and (says_total or entry is entries[-1])
            and agrees([each.amount.number for each in _settled(lines, entry.number)], entry.number)
        )
        is_total = (
            _is_total(entry)
            or is_last
            or (field == "actuarial_loss" and says_total and entry is entries[-1] and len(lines) > 1)
        )
        line = NoteMovement(field, entry.label, amount_of(entry), is_open=field == "actuarial_gain")
        lines.append(None if is_total else line)
    kept, total = _to_total(entries, lines)
    readings = as_fields(with_losses(kept)) | ({("total",): total} if total else {})
    if list(readings) == [("actuarial_loss",)] and gain and agrees([loss, -gain], kept[0].amount.number):
        return {("total",): kept[0].amount}  # a lone line that nets the obligation's and the assets'
    if on_assets := readings.pop(("actuarial_gain",), None):
        is_gain = not total and agrees([on_assets.number], gain)
        is_right = any(
            "reimbursement" in each.label.lower() for each in kept if each.field == "actuarial_gain"
        )
        readings["reimbursement_gain" if is_right else "actuarial_gain",] = (
            on_assets if is_gain else -on_assets
        )
    return readings


def _before_any_other_table(entries: Sequence[NoteEntry]) -> Sequence[NoteEntry]:
    """Remeasurements are wanted before tax, and without a table beneath that only splits one of them."""
    for at, entry in enumerate(entries):
        is_taxed = (
            at
            and vocabulary.says("of_tax", entry.label)
            and not _is_total(entry)
            and "before" not in entry.label.lower()
        )
        rest = [kind_of(each) for each in entries[at:]]
        is_split = (
            at > 2 and _is_total(entries[at - 1]) and {*rest} <= {*PARTS, "subtotal"} and rest[0] in PARTS
        )
        if is_taxed or (is_split and any(kind_of(each) == "actuarial_loss" for each in entries[:at])):
            return entries[:at]
    return entries


def _shows_gains(entries: Sequence[NoteEntry], loss: Decimal, gain: Decimal) -> bool:
    own = [each for each in entries if kind_of(each) in LOSSES and each.number]
    known = [each for each in (loss, loss - gain) if each]
    for printed in (sum(each.number for each in own[:end]) for end in range(len(own), 0, -1)):
        for figure in known:
            if agrees([abs(Decimal(printed))], abs(figure)):
                return (printed > 0) != (figure > 0)
    return next(
        (says for each in own if (says := gain_is_positive(f"{each.label} {each.heading}")) is not None),
        False,
    )
