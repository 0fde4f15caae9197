"""Gathers the amounts behind the balance sheet, for this period and the one before."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from checker.readers.reports import vocabulary
from checker.readers.reports.note.balances import TABLES
from checker.readers.reports.note.positions import read_position, with_sign_confirmed
from checker.readers.reports.note.readings import Readings, agrees
from checker.readers.reports.note.roll_forwards import balance_in
from checker.readers.reports.note.series import NoteColumn
from checker.readers.reports.plans.gathering import NOTE, Gathering
from checker.readers.reports.plans.rivals import Rival, agreements, ranked

_PARTS = (("current",), ("non_current",))
_OF_LAST_YEAR = (
    "obligation",
    "assets",
    "net_liability",
    "asset_ceiling_effect",
    "unrecognised_past_service_cost",
)


def gather_positions(plan: Gathering) -> None:
    for ago, table, balance in ((0, "balance_sheet", "closing"), (1, "previous", "opening")):
        obligation, assets = (plan.figure(name, balance) for name in ("obligation", "assets"))
        known = [obligation, assets, obligation and obligation - (assets or 0)]
        found = _merged(ranked(_rivals(plan.series(ago, "position", "split"), known)))
        plan.take(
            (NOTE, table), {at: each for at, each in found.items() if not ago or at[0] in _OF_LAST_YEAR}
        )
        if not ago and (closing := plan.readings.get((NOTE, TABLES["net"], "closing"))):
            plan.take((NOTE, table), {("net_liability",): closing})
        obligation, assets = (
            plan.figure(table, "obligation") or obligation,
            plan.figure(table, "assets") or assets,
        )
        if obligation and (printed := plan.readings.get(place := (NOTE, table, "net_liability"))):
            unrecognised = abs(plan.figure(table, "asset_ceiling_effect") or Decimal(0))
            plan.readings[place] = with_sign_confirmed(
                printed, obligation + unrecognised, assets or Decimal(0)
            )


def _rivals(tables: Sequence[NoteColumn], known: Sequence[Decimal | None]) -> Iterator[Rival]:
    """Balances that add up may still be another plan's, so only agreement bears them out."""
    for table in tables:
        texts = (table.title, table.entries[-1].label)
        is_mixed = any(vocabulary.says("not_of_a_plan", each.label) for each in table.entries)
        if table.measure or is_mixed or any(vocabulary.says("of_tax", text) for text in texts):
            continue
        is_rolled = balance_in(table.entries[0].label) == "opening"  # so only its last row is of now
        found = read_position(table.entries[1:] if is_rolled else table.entries)
        parts = [found[place].number for place in _PARTS if place in found]
        is_split = bool(parts and known[-1] and agrees(parts, abs(known[-1])))
        if table.topic == "split":
            found = {at: each for at, each in found.items() if at in _PARTS}
        is_alone = known[0] is None and {("obligation",), ("assets",)} <= set(found)
        yield Rival(found, table.is_titled or is_alone, False, agreements(found, known) + is_split)


def _merged(rivals: Sequence[Rival]) -> Readings:
    """Several tables may each give a part. One that contradicts a better one is of some other sum."""
    found: Readings = {}
    for rival in rivals:
        shared = ((each, found[at]) for at, each in rival.readings.items() if at in found)
        if all(agrees([abs(one.number)], abs(other.number)) for one, other in shared):
            found = rival.readings | found
    return found
