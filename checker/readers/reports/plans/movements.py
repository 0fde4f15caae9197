"""Gathers a plan's roll-forwards."""

from decimal import Decimal

from checker.readers.reports.note.balances import TABLES, read_roll_forward
from checker.readers.reports.note.readings import agrees
from checker.readers.reports.note.series import RollForward
from checker.readers.reports.plans.gathering import NOTE, Gathering

_NAMES = {
    "obligation": "the obligation",
    "assets": "the plan assets",
    "net": "the net liability",
    "reimbursement": "the reimbursement rights",
    "ceiling": "the asset ceiling",
}


def gather_roll_forwards(plan: Gathering) -> None:
    for measure in TABLES:
        if now := [each for each in plan.rolled(0, measure) if any(entry.number for entry in each.entries)]:
            _roll_forward(plan, *now)
    for measure in ("obligation", "assets"):
        before = next((each for each in plan.rolled(1, measure) if not each.series.twin), None)
        if before and before.entries[-1].value.kind == "number":
            readings, gap = read_roll_forward(before, has_oci=plan.has_oci)
            plan.take((NOTE, f"previous_{measure}"), {} if gap else readings)
            plan.take((NOTE, "previous"), {(measure,): readings["closing",]})


def _roll_forward(plan: Gathering, first: RollForward, *others: RollForward) -> None:
    name, page = f"roll-forward of {_NAMES[first.measure]}", first.entries[0].frame.page
    if first.measure != "obligation" and _follows_another_plan(plan, first):
        plan.doubt(page, f"the {name} follows a second obligation, and may be that plan's. It is left out.")
        return
    if first.series.twin and others:
        plan.doubt(page, f"the heads of the {name} do not show which column to read, so it is left out.")
        return
    readings, gap = read_roll_forward(first, has_oci=plan.has_oci)
    plan.gaps |= {TABLES[first.measure]: gap} if gap else {}
    if garbled := [each.label for each in first.entries if each.value.kind == "garbled"]:
        plan.doubt(page, f'the figure for "{garbled[0]}" in the {name} cannot be read, so it is left out.')
    elif gap and plan.is_scan:
        plan.doubt(page, f"the {name} does not add up as it was recognised. Check each figure.")
    is_whole = all(each.value.is_amount for each in first.entries) and not any(
        "other" in at for at in readings
    )
    if garbled or (gap and not is_whole):  # a gap is the note's only if every line was understood
        plan.doubtful.append((NOTE, TABLES[first.measure]))
    plan.take((NOTE, TABLES[first.measure]), readings)
    if others and others[0].entries[-1].number != first.entries[-1].number:
        page = others[0].entries[0].frame.page
        plan.doubtful += (
            [("results", "obligation")] if first.measure == "obligation" and plan.is_actuarys else []
        )
        plan.doubt(page, f"there is a second {name}, which may be another plan's. It is left out.")


def _follows_another_plan(plan: Gathering, table: RollForward) -> bool:
    """Unless its own heads name this plan's funding, a table belongs with the obligation before it."""
    own, *others = plan.rolled(0, "obligation") or [table]
    rivals = [each for each in others if each.entries[-1].number != own.entries[-1].number]
    is_named = table.series.plan.variant and table.series.plan.variant == own.series.plan.variant
    return not is_named and any(
        own.series.section < each.series.section < table.series.section for each in rivals
    )


def settle_net_movement(plan: Gathering) -> None:
    """The net liability's roll-forward may have one line for two things. The other tables part them."""
    table, readings = (NOTE, TABLES["net"]), plan.readings
    cost, expense = plan.figure(TABLES["net"], "expense"), readings.get((NOTE, "expense", "total"))
    oci = readings.get((NOTE, "oci", "total")) or readings.get((NOTE, "oci", "actuarial_loss"))
    if (
        cost
        and expense
        and oci
        and (*table, "oci") not in readings
        and agrees([expense.number, oci.number], cost)
    ):
        readings |= {(*table, "expense"): expense, (*table, "oci"): oci}
    _turn_to_agree(plan)
    paid = plan.figure(TABLES["net"], "employer_contributions")
    is_direct = paid and paid == plan.figure("obligation", "benefits_paid") and not plan.has_assets
    if is_direct and (*table, "benefits_paid") not in readings:
        readings[*table, "benefits_paid"] = readings.pop((*table, "employer_contributions"))


def _turn_to_agree(plan: Gathering) -> None:
    """With no payment in it, only the obligation and the assets show which way up the net table is."""
    owed = (plan.figure("obligation", "closing") or Decimal(0)) - (plan.figure("assets", "closing") or 0)
    own = {at: each for at, each in plan.readings.items() if at[:2] == (NOTE, TABLES["net"])}
    has_payment = any(
        x.number for at, x in own.items() if at[2] in ("employer_contributions", "benefits_paid")
    )
    if (closing := plan.figure(TABLES["net"], "closing")) and agrees([-closing], owed) and not has_payment:
        plan.readings |= {at: -each for at, each in own.items()}


def doubt_unproved(plan: Gathering) -> None:
    """A label that starts in the middle shows a misread line, and any digit of a scan may be wrong."""
    broken = (place for place in plan.readings if place[2:3] == ("other",) and not str(place[3])[0].isupper())
    plan.doubtful += [place[:2] for place in broken]
    if plan.is_scan:
        plan.doubtful += [place[:2] for place in plan.readings if place[0] == NOTE]
