"""What a reader should know of how a case was read and valued. It depends on the case, not on what ran."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

import numpy as np

from checker.engine import Undecided
from checker.rerun.changes import apply, to_basis
from checker.rerun.inputs.members import contract_years
from checker.rerun.inputs.scales import for_each_sex, modelling
from checker.rerun.inputs.stand_ins import stand_ins
from checker.rerun.inputs.terms import has_two_salaries
from checker.rerun.pricing.stand_in_range import stand_in_sentences
from checker.rerun.sampling import PRICING_SAMPLE_SIZE, is_priced_on_a_sample
from checker.submission.assumption_kinds import EXITS
from checker.submission.case import Background, Case
from checker.submission.census import ACTIVE, PENSIONER
from checker.submission.model.assumptions import Assumptions
from checker.submission.model.plan import paying
from valuation import Table
from valuation.tables import catalogue


def remarks_on(case: Case, floor_basis: Mapping[str, object] | None = None) -> tuple[str, ...]:
    """`floor_basis` holds the assumptions that a floor puts in place of the adopted ones."""
    submission, remarks = case.submission, list(case.remarks)
    if case.census is not None and not case.census.problem_count:
        remarks += [
            *_on_the_members(case),
            *_on_contracts(case),
            *_on_what_is_not_given(case),
            *_on_the_terms(case),
        ]
        floor = apply(case, to_basis(floor_basis)).submission.assumptions
        for basis in filter(None, (submission.assumptions, submission.previous_assumptions, floor)):
            remarks += _on_the_tables(case, basis)
        remarks += [
            f"{said} {each.why}"
            for said, each in zip(stand_in_sentences(case), stand_ins(case).values(), strict=True)
        ]
    return tuple(dict.fromkeys(remarks))


def _on_the_members(case: Case) -> Iterator[str]:
    plan, assumptions = case.submission.plan, case.submission.assumptions
    if case.census is None or case.is_fund:  # a fund's former members still have balances, which are valued
        return
    if left_out := int(np.count_nonzero(~np.isin(case.census.status, case.plan_type.valued_statuses))):
        yield f"Census rows not valued, because the member has left service: {left_out:,}."
    if is_priced_on_a_sample(case):
        yield (
            "The effect of other assumptions, terms or pay may be estimated on a weighted sample of about "
            f"{PRICING_SAMPLE_SIZE:,} members. The obligation and any floor are valued in full."
        )
    assumed = any(each.early_retirement for each in (assumptions, *(assumptions.groups or {}).values()))
    if assumed and not plan.statute and paying(plan) and "early_retirement" not in paying(plan):
        yield "Early retirement is assumed, but plan.benefits lists nothing for it, so it pays nothing."


def _on_what_is_not_given(case: Case) -> Iterator[str]:
    adopted = case.submission.assumptions
    for name in () if case.is_fund else ("withdrawal", "mortality"):
        if all(getattr(each, name) is None for each in (adopted, *(adopted.groups or {}).values())):
            yield f"No {name} is given, so the re-run assumes none."


def _on_contracts(case: Case) -> Iterator[str]:
    census, years = case.census, contract_years(case)
    if census is None:
        return
    active, ends = census.status == ACTIVE, np.full(len(census), np.nan) if years is None else years
    marked = np.zeros_like(active) if census.fixed_term is None else census.fixed_term
    dated = (
        np.zeros_like(active)
        if years is None or census.contract_end is None
        else ~np.isnat(census.contract_end)
    )
    counts = {
        "Fixed-term members whose contracts have ended, and who are valued as leaving at once": ends < 0,
        "Fixed-term members with no date for the contract's end, valued as staying on": marked
        & np.isnan(ends),
        "Members not marked fixed-term, whose dates for a contract's end are not used": dated
        & np.isnan(ends),
    }
    for words, rows in counts.items():
        if count := int(np.count_nonzero(rows & active)):
            yield f"{words}: {count:,}."


def _on_the_terms(case: Case) -> Iterator[str]:
    plan = case.submission.plan
    if case.submission.assumptions.discount_curve:
        yield (
            "A provident fund is valued at the single discount rate, and not on the discount curve."
            if case.is_fund
            else "Payments are discounted on the curve. Rules on the discount rate read the single rate."
        )
    if has_two_salaries(plan):
        yield "The plan's own formula is worked on the census's salary, and the law's on the law's wage."
    if case.census is not None and PENSIONER in case.census.status:
        if plan.commutation and plan.spouse_share:
            yield "A pensioner's spouse has a share of the census's pension. Nothing commuted is added back."
        if plan.guaranteed_years:
            yield "A pensioner's guaranteed period is taken to have started at retirement age."


def _on_the_tables(case: Case, assumptions: Assumptions) -> Iterator[str]:
    for field in (*(["annuitant_mortality"] * case.plan_type.traits.pays_for_life), *EXITS.values()):
        for table in _tables(case, assumptions, field):
            for entry in catalogue():
                if entry.name in table.name:
                    source = f"The table {entry.name} is published by {entry.publisher}. {entry.notes}"
                    yield Background(source.strip())
            if field == "annuitant_mortality" and table.rates[-1] < 1:
                last = table.first_age + len(table.rates) - 1
                yield f"The table {table.name} does not end at a rate of 1, so it is closed at age {last}."


def _tables(case: Case, assumptions: Assumptions, field: str) -> Iterator[Table]:
    for basis in (assumptions, *(assumptions.groups or {}).values()):
        if (stated := getattr(basis, field, None)) is not None:
            with suppress(Undecided), modelling():  # the finding that needed it says why it cannot be used
                yield from (rates for rates in for_each_sex(case, stated) if isinstance(rates, Table))
