"""Gathers a plan's assumptions and, from an actuary's own report, all else that a re-run needs."""

from collections.abc import Sequence
from decimal import Decimal

from checker.readers.reports import vocabulary
from checker.readers.reports.note.series import NamedPlan
from checker.readers.reports.plans.gathering import Gathering
from checker.readers.reports.plans.notes import ReadNote
from checker.readers.reports.terms import (
    exits,
    formula,
    leave,
    particulars,
    pay,
    rates,
    results,
    retirement,
    tables,
)
from checker.readers.reports.terms.cues import figure_for
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.sayings import Saying

_OWN_TO_A_KIND = ("medical_cost_trend", "pension_escalation", "leave")


def gather_basis(plan: Gathering, read: ReadNote) -> None:
    own, shared = _sayings_of(plan, read)
    terms = Terms(own, shared, read.standard == "pas19", read.is_actuarys, read.calendar.end.year + 1)
    if read.is_actuarys:
        _read_report(terms, plan)
    else:
        _read_note(terms, plan)
    foreign = {name for name in _OWN_TO_A_KIND if name not in plan.plan_type.own_assumptions}
    plan.take((), {at: x for at, x in terms.readings.items() if at[0] == "plan" or at[1] not in foreign})
    plan.unread |= terms.unread
    plan.doubts += terms.doubts
    plan.remarks += terms.remarks
    plan.doubtful += [("plan",)] if terms.is_doubtful and read.is_actuarys else []


def _read_note(terms: Terms, plan: Gathering) -> None:
    """The prose of accounts is about many things, so only a sentence as plain as a row gives a rate."""
    if plan.plan.variant != "funded" and not plan.has_assets:
        named = [each for each in terms.sayings if each.is_sentence and each.plan]
        particulars.read_funding(terms, named, has_assets=False)
    is_plain = vocabulary.phrase("plain_rate").fullmatch
    terms.sayings = [each for each in terms.sayings if not each.is_sentence or is_plain(each.whole)]
    rates.read_rates(terms)
    terms.readings = {at: each for at, each in terms.readings.items() if "mortality" not in at}  # it is named
    retirement.read_retirement_age(terms)
    particulars.read_data_summary(terms)


def _read_report(terms: Terms, plan: Gathering) -> None:
    kind = plan.plan.kind
    rates.read_rates(terms)
    tables.read_named_tables(terms)
    retirement.read_retirement_age(terms)
    if kind == "gratuity":
        formula.read_formula(terms)
    elif kind == "leave":
        leave.read_leave(terms)
        pay.read_wage_share(terms)
    if kind in ("gratuity", "leave"):
        exits.read_exits(terms, is_leave=kind == "leave")
    for step in (
        pay.read_pay,
        particulars.read_conventions,
        particulars.read_data_summary,
        particulars.read_statements,
    ):
        step(terms)
    particulars.read_funding(terms, terms.sayings, has_assets=plan.has_assets)
    results.read_results(terms)
    if terms.value("plan", "leave", "entitlement") == Decimal(0):
        terms.readings.pop(("results", "service_cost"), None)


def _sayings_of(plan: Gathering, read: ReadNote) -> tuple[Sequence[Saying], Sequence[Saying]]:
    """Its own, and those under another plan's heading, which may be meant for every plan."""
    kind = plan.plan.kind
    named = [x for x in read.sayings if x.plan and plan.owns(NamedPlan(x.plan, x.variant))]
    general = [x for x in read.sayings if not x.plan or (x.plan != kind and _is_for_every_plan(x))]
    others = [
        x for x in read.sayings if x.plan not in (kind, None) and x.follows_heading and _may_be_shared(x)
    ]
    return [*named, *general], others


def _may_be_shared(saying: Saying) -> bool:
    return saying.area == "basis" or (saying.is_sentence and figure_for("retirement_age", saying) is not None)


def _is_for_every_plan(saying: Saying) -> bool:
    return saying.is_sentence and saying.follows_heading and vocabulary.says("of_every_plan", saying.text)
