"""Reads the amounts behind the balance sheet, the classes of assets and the five-year history."""

import re
from collections.abc import Sequence
from decimal import Decimal

from checker.readers.reports import vocabulary
from checker.readers.reports.note.movements import gain_is_positive, kind_of
from checker.readers.reports.note.readings import Reading, Readings, agrees, amount_of, read_as
from checker.readers.reports.note.series import NoteColumn, NoteEntry

_ANY_SIGN = ("obligation", "assets", "funded_obligation", "unfunded_obligation", "current", "non_current")


def read_position(entries: Sequence[NoteEntry]) -> Readings:
    nets = [each for each in entries if vocabulary.first("position_lines", each.label) == "net"]
    found: dict[str, tuple[str, Reading]] = {}
    is_opening = False
    for entry in entries:
        field, balance = (vocabulary.first(group, entry.label) for group in ("position_lines", "balances"))
        is_opening = balance == "opening" or (
            is_opening and not balance and field in ("net", "funded_status")
        )
        is_net_part = (
            field in ("obligation", "assets") and "funded_status" in found
        )  # of a surplus or a deficit
        if is_opening or is_net_part:
            continue
        if nets[1:] and entry is nets[0] and vocabulary.plain(entry.label).endswith("assets"):
            field = "assets"  # "pension assets" are the net figure only where there is no other
        if not entry.label and found:
            field = "obligation" if "unfunded_obligation" in found and "obligation" not in found else "net"
        is_movement = kind_of(entry) not in (None, "subtotal", "ceiling") and not (field or "").startswith(
            "unrec"
        )
        is_movement &= not vocabulary.first("balances", entry.label)
        if field and field != "ignored" and entry.value.is_amount and not is_movement:
            found.setdefault(field, (entry.label, amount_of(entry)))
    if "net" in found:
        found.setdefault("net_liability", found.pop("net"))
    parts = [name for name in ("funded_obligation", "unfunded_obligation") if name in found]
    if "obligation" not in found and len(parts) == 1:
        found["obligation"] = found[parts[0]]
    return {
        (name,): abs(reading) if name in _ANY_SIGN else reading for name, (_, reading) in found.items()
    } | ({("net_liability",): _as_liability(*found["net_liability"])} if "net_liability" in found else {})


def _as_liability(label: str, printed: Reading) -> Reading:
    return (
        -printed
        if re.search(r"\(liabilit|\(deficit|\(obligation", label.lower().replace(" ", ""))
        else printed
    )


def with_sign_confirmed(net: Reading, obligation: Decimal, assets: Decimal) -> Reading:
    """Notes print a net liability with either sign. The obligation and the assets show which it is."""
    return net if (net.number > 0) == (obligation > assets) or not net.number else -net


def read_categories(series: NoteColumn) -> Readings:
    readings: Readings = {}
    entries = [each for each in series.entries if each.value.kind in ("number", "percent", "nil")]
    classes: list[NoteEntry] = []
    for entry in entries:
        words = vocabulary.plain(entry.label)
        is_total = (
            not words
            or kind_of(entry) == "subtotal"
            or bool(re.match(r"(closing|net|fair value of|grand)", words))
        )
        if (
            vocabulary.first("facts", entry.label)
            or vocabulary.first("statistics", entry.label)
            or vocabulary.first("bands", entry.label)
            or vocabulary.first("assumptions", entry.label) == "discount_rate"
        ):
            break
        if not is_total and entry.number:
            classes.append(entry)
    in_percent = (
        "%" in series.title + entries[0].column.own or "percentage" in series.title.lower()
        if entries
        else False
    )
    for at, entry in enumerate(classes):
        readings[at, "name"] = read_as(entry, entry.label[:120])
        if entry.value.kind == "percent" or (
            in_percent and agrees([each.number for each in classes], Decimal(100))
        ):
            readings[at, "share"] = read_as(entry, f"{entry.number}%")
        else:
            is_owed = re.search(
                r"^(less|liabilities)", f"{entry.label}\n{entry.heading}".lower(), re.MULTILINE
            )
            readings[at, "amount"] = -abs(amount_of(entry)) if is_owed else amount_of(entry)
        if (quoted := _is_quoted(entry)) is not None:
            readings[at, "quoted"] = read_as(entry, quoted)
    return readings


def _is_quoted(entry: NoteEntry) -> bool | None:
    beside = [
        column.own for column, cell in entry.row if column.period == entry.column.period and cell.value.number
    ]
    for text in (entry.label, entry.heading, " ".join(beside)):
        said = set(re.findall(r"\b(un|non |not )?quoted", vocabulary.plain(text)))
        if len(said) == 1:
            return not said.pop()
    return None


def read_history(entries: Sequence[NoteEntry]) -> Readings:
    readings: Readings = {}
    for entry in entries:
        field = vocabulary.first("history_lines", entry.label)
        if field and entry.value.is_amount:
            says = gain_is_positive(entry.label)
            is_turned = (
                says is not None and field.startswith("experience") and says == (field == "experience_loss")
            )
            readings.setdefault((field,), -amount_of(entry) if is_turned else amount_of(entry))
    return readings
