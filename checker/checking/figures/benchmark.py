"""The obligation on the reviewer's basis, which the core pack defines, and the steps to it."""

from collections.abc import Mapping
from decimal import Decimal

from checker.checking.figures.assumptions import as_figure
from checker.common.records import frozen
from checker.engine import Pack, Subject, Undecided
from checker.rerun.bridge import Leg, walk
from checker.rerun.changes import to_basis
from checker.rerun.runs import run
from checker.results.benchmark import Benchmark, BenchmarkStep
from checker.submission.case import Case
from checker.submission.model.assumptions import Assumptions
from checker.submission.reviewer_inputs import ReviewersBasis
from valuation import Conventions


@frozen
class BenchmarkTerms:
    """What `_benchmark` in the core pack's shared/benchmark.yaml gives. `basis` is in the bridge's order."""

    basis: Mapping[str, object]
    conventions: Conventions
    materiality: Decimal
    reported: Decimal | None
    reasons: Mapping[str, str | None]


def benchmark_terms(core: Pack, subject: Subject) -> BenchmarkTerms | None:
    defined = core.private_figure("benchmark", subject)
    return BenchmarkTerms(**defined) if isinstance(defined, dict) else None


def benchmark_of(case: Case, core: Pack, subject: Subject) -> Benchmark | str:
    """The obligation on the reviewer's basis, or a sentence on why there is none."""
    if case.is_fund:
        return "It does not apply to a provident fund."
    try:
        terms = benchmark_terms(core, subject)
        return _worked_out(case, terms) if terms else "It needs a census that can be re-run."
    except Undecided as undecided:
        return str(undecided.unknown)


def _worked_out(case: Case, terms: BenchmarkTerms) -> Benchmark:
    own = case.reviewer.basis or ReviewersBasis()
    legs = [Leg(name, to_basis({name: setting})) for name, setting in terms.basis.items()]
    bridge, steps = walk(case, terms.conventions, legs, "Reviewer's basis"), []
    for (name, setting), step, change in zip(terms.basis.items(), bridge.steps, bridge.changes, strict=True):
        sides = _adopted(case.submission.assumptions, name), as_figure(setting)
        if name == "spouse_age_difference":  # as a figure, it would be shown as a rate
            sides = _in_years(sides[0]), _in_years(sides[1])
        is_unused = sides[0] is None and not change  # as a pension's rise is by a gratuity
        if (reason := _reason(name, setting, own, terms.reasons)) and not is_unused:
            is_own = name in own.keep or getattr(own, name, None) is not None
            steps.append(BenchmarkStep(name, *sides, change, step.obligation, reason, is_own))
    cost, materiality = (
        run(case, terms.conventions, to_basis(terms.basis)).service_cost,
        float(terms.materiality),
    )
    figures = bridge.end, cost, bridge.start.obligation, tuple(steps), materiality
    if terms.reported is None:
        return Benchmark(*figures)
    shortfall = bridge.end - float(terms.reported)
    return Benchmark(*figures, float(terms.reported), shortfall, shortfall > materiality * bridge.end)


def _in_years(figure: float | str | None) -> str | None:
    return f"{figure:g} years" if isinstance(figure, float) else figure


def _reason(name: str, setting: object, own: ReviewersBasis, ours: Mapping[str, str | None]) -> str | None:
    given = next((reason for key, reason in own.reasons.items() if key == name), None)
    if name in own.keep:
        return given or "The reviewer leaves this as it was adopted."
    if setting is not None and getattr(own, name, None) is not None:
        return given or "The reviewer set this."
    return ours.get(name) or (None if setting is None else "The house rules set this.")


def _adopted(assumptions: Assumptions, name: str) -> float | str | None:
    plan_wide = getattr(assumptions, name)
    of_groups = (getattr(group, name, None) for group in (assumptions.groups or {}).values())
    return (
        "rates by group" if any(each not in (None, plan_wide) for each in of_groups) else as_figure(plan_wide)
    )
