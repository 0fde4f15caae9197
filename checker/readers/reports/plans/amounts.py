"""Brings all a plan's amounts to one unit."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from checker.documents import Place
from checker.readers.reports.layout.units import POWERS, units_in
from checker.readers.reports.note.prose import amounts_in
from checker.readers.reports.note.readings import Reading
from checker.readers.reports.note.setting import unit_before
from checker.readers.reports.plans.gathering import NOTE, Gathering

_RESULTS = {
    "obligation": (("obligation", "closing"), ("balance_sheet", "obligation")),
    "service_cost": (("next_year", "current_service_cost"),),
}
_NO_UNIT = "the table names no unit, so none is set. If it has one, give disclosures.unit."
_OF_THE_UNIT = ((NOTE, "obligation"), ("results", "obligation"))  # what rests on it
_LARGEST = 10**11  # an obligation beyond this is likelier to be in whole units than in the accounts' own
_SMALLEST_WHOLE = 100_000
_LONGEST_SCALED = 10**6  # a unit is chosen to keep figures shorter than this
_TELLING_DIGITS = 4  # fewer might agree by chance


def in_one_unit(plan: Gathering, texts: Mapping[int, str]) -> dict[Place, object]:
    """That of the obligation. Gives the fields that name it."""
    amounts = {place: each for place, each in plan.readings.items() if each.is_amount}
    if not amounts:
        return {}
    lead = amounts.get((NOTE, "obligation", "closing")) or next(iter(amounts.values()))
    own = _tested(plan, lead, lead.unit, texts) if lead.unit else _assumed(plan, lead, texts)
    rival, page = _unit_of_sentences(plan, lead, own)
    if rival and not lead.unit and own == "whole" and _NO_UNIT in " ".join(plan.doubts):
        plan.remarks.append(f"Page {page}: a sentence shows that the tables are in {_in_words(rival)}.")
        own, plan.doubts = rival, [each for each in plan.doubts if _NO_UNIT not in each]
        plan.doubtful = [each for each in plan.doubtful if each not in _OF_THE_UNIT]
    elif rival:
        _doubt_unit(plan, lead, own, f"a sentence on page {page} suggests {_in_words(rival)}")
    written = "whole" if own == "hundred" else own  # which a submission cannot name
    for place, each in amounts.items():
        unit = each.unit if each.unit and each.unit != lead.unit else own
        shift = POWERS[unit] - POWERS[written] if each.number else 0
        plan.readings[place] = replace(each, value=Decimal(f"{each.number.scaleb(shift):f}"))
    if own == "hundred":
        return {
            (NOTE, "rounded_to"): Decimal(f"{Decimal(100).scaleb(int(lead.number.as_tuple().exponent)):f}")
        }
    return {} if written == "whole" else {(NOTE, "unit"): written}


def report_results(plan: Gathering, unit: Mapping[Place, object]) -> None:
    """An actuary's figures are the reported results. They keep their unit, so their rounding is known."""
    name = unit.get((NOTE, "unit"))
    is_of_days = plan.plan_type.traits.pays_for_days
    for result, places in _RESULTS.items():
        stated = next((plan.readings[NOTE, *at] for at in places if plan.figure(*at)), None)
        if stated and not (result == "service_cost" and is_of_days):
            plan.readings["results", result] = replace(
                stated, value=f"{stated.number} {name}" if name else stated.number
            )


def _tested(plan: Gathering, lead: Reading, unit: str, texts: Mapping[int, str]) -> str:
    """The unit last named stands, unless it is from another page and makes the figure absurd."""
    if unit == "whole":
        return unit
    is_near = any(x.unit == unit and not x.figure for x in units_in(texts.get(lead.page, "")))
    if lead.number >= _LONGEST_SCALED and lead.number.scaleb(POWERS[unit]) >= _LARGEST:
        taken = unit if is_near else "whole"
        _doubt_unit(plan, lead, taken, f"the last unit named is {unit}s, in which they are very large")
        return taken
    declared, page = (not is_near and unit_before(texts, lead.page)) or (unit, 0)
    if declared != unit:
        _doubt_unit(plan, lead, unit, f"page {page} declares {_in_words(declared)}")
    return unit


def _unit_of_sentences(plan: Gathering, lead: Reading, unit: str) -> tuple[str | None, int]:
    """A sentence may repeat a figure of the tables, in another unit. Gives that, and its page."""
    printed = {abs(x.number) for x in plan.readings.values() if x.is_amount and x.unit == lead.unit}
    sums = [
        (figure, POWERS[named], each.paragraph.frame.page)
        for each in plan.note.passages
        for figure, named in amounts_in(each.paragraph.text)
        if named and len(figure.normalize().as_tuple().digits) >= _TELLING_DIGITS
    ]
    fitting = {
        name: page
        for figure, own_power, page in sums
        for name, power in POWERS.items()
        if any(abs(x.scaleb(power - own_power) - figure) <= _half_step(figure) for x in printed)
    }
    return next(iter(fitting.items())) if fitting and unit not in fitting else (None, 0)


def _half_step(figure: Decimal) -> Decimal:
    return Decimal("0.5").scaleb(int(figure.as_tuple().exponent))


def _doubt_unit(plan: Gathering, lead: Reading, unit: str, evidence: str) -> None:
    plan.doubt(
        lead.page, f"the amounts are taken to be in {_in_words(unit)}, but {evidence}. Check the unit."
    )
    plan.doubtful += _OF_THE_UNIT


def _in_words(unit: str) -> str:
    return "whole rupees or pesos" if unit == "whole" else f"{unit}s"


def _assumed(plan: Gathering, lead: Reading, texts: Mapping[int, str]) -> str:
    unit, page = unit_before(texts, lead.page) or (None, 0)
    if unit and unit != "whole" and lead.number.scaleb(POWERS[unit]) < _LARGEST:
        said = f"the table names no unit. It is taken to be in {unit}s, as page {page} declares."
        plan.mention(lead.page, said)
        return unit
    if unit != "whole" and (unit or lead.number < _SMALLEST_WHOLE or lead.number % 1):
        plan.doubt(lead.page, _NO_UNIT)
        plan.doubtful += _OF_THE_UNIT if lead.number % 1 and plan.is_actuarys else ()
    return "whole"
