"""Each assumption beside the floor's, and the findings that point at it."""

from decimal import Decimal

from checker.common.quantities import format_value
from checker.documents import Section
from checker.results.report import AssumptionRow, Report
from checker.submission.model import Submission
from checker.submission.model.assumptions import Assumptions
from checker.submission.model.scales import Bands, rates_in


def assumption_rows(submission: Submission, report: Report) -> tuple[AssumptionRow, ...]:
    """An assumption that is not given has a row only if a finding points at it."""
    pointing: dict[str, list[str]] = {}
    for finding in report.findings:
        steps = (finding.location.pointer or "").split("/")
        if steps[1:2] == ["assumptions"] and finding.status != "not_applicable":
            pointing.setdefault("".join(steps[2:3]), []).append(finding.rule)
    rows = [
        AssumptionRow(
            name,
            described(adopted),
            described(getattr(submission.previous_assumptions, name, None)),
            getattr(report.valuation.prescribed, name, None),
            tuple(pointing.get(name, ())),
        )
        for name, adopted in submission.assumptions
        if adopted is not None or name in pointing
    ]
    whole = [AssumptionRow(None, None, None, None, tuple(pointing[""]))] if "" in pointing else []
    return (*rows, *whole)


def _words(key: str) -> str:
    return key.replace("_", " ")


def described(item: object) -> Decimal | str | None:
    return item if item is None or isinstance(item, Decimal) else _in_words(item)


def _in_words(item: object) -> str:
    if isinstance(item, dict):
        return ". ".join(f"{name}: {_in_words(value)}" for name, value in item.items())
    if isinstance(item, str) and item.isidentifier():  # one of a field's choices
        return _words(item)
    if not isinstance(item, Section):
        return format_value(item)
    parts = []
    for key, value in item:
        if isinstance(item, Bands) and isinstance(value, dict):
            axis, steps = item.steps()
            parts.append(", ".join(f"{format_value(figure)} from {axis} {start}" for start, figure in steps))
        elif value is not None:
            parts.append(
                _in_words(value) if key in ("table", "by_sex") else f"{_words(key)}: {_in_words(value)}"
            )
    return "; ".join(parts)


def rate_ranges(assumptions: Assumptions) -> dict[str, tuple[float, float]]:
    """The lowest and highest discount and salary rates, where no single rate is given for everyone."""
    ranges = {}
    for name in ("discount_rate", "salary_escalation"):
        bases = (assumptions, *(assumptions.groups or {}).values())
        scales = (getattr(basis, name) for basis in bases)
        rates = {each for scale in scales if isinstance(scale, Decimal | Bands) for each in rates_in(scale)}
        if rates and (len(rates) > 1 or not isinstance(getattr(assumptions, name), Decimal)):
            ranges[name] = float(min(rates)), float(max(rates))
    return ranges


def as_figure(setting: object) -> float | str | None:
    """An assumption as a report's JSON gives it: a fraction, or else words."""
    shown = described(setting)
    return float(shown) if isinstance(shown, Decimal) else shown
