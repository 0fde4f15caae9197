"""A provident fund's disclosed sensitivities, beside the re-run's."""

from decimal import Decimal
from typing import Any

from checker.common.quantities import Amount, Rate, rounding_allowance
from checker.common.records import frozen
from checker.engine import Undecided, function
from checker.facts.guarantee import guarantee_run, guarantee_shifted
from checker.facts.note_sums import note_unit
from checker.submission.case import Case
from checker.submission.model.disclosures import Sensitivity


@frozen
class Base:
    """A figure that a shifted one may be measured from. `rounding` is `coarse` if it may hide a real gap."""

    figure: Decimal
    rounding: Decimal
    coarse: Decimal


@frozen
class ComparedSensitivity:
    """In whole currency units, on the readings of the row that bring the two changes closest.

    `gap` is what is left between them after rounding, and `coarse` is how much more could be rounding.
    """

    reported: Amount
    rerun: Amount
    gap: Amount
    coarse: Amount


def _reported_changes(row: Sensitivity, bases: list[Base], unit: int) -> list[Base]:
    """A shifted figure or a percentage may be of any of the bases."""
    if (change := row.change) is None:
        if (shifted := row.obligation) is None:
            raise Undecided(reason="A sensitivity gives neither its change nor the figure after the shift.")
        own = rounding_allowance(shifted) * unit
        return [Base(shifted * unit - each.figure, own + each.rounding, each.coarse) for each in bases]
    if isinstance(change, Rate):
        own = rounding_allowance(change)
        return [Base(change * each.figure, own * each.figure, abs(change) * each.coarse) for each in bases]
    return [Base(change * unit, rounding_allowance(change) * unit, Decimal(0))]


def _rerun_changes(case: Case, row: Sensitivity, term_is_fixed: bool) -> list[Decimal]:
    name: Any = row.assumption
    if name is None or row.shift is None:
        raise Undecided(reason="A sensitivity does not name its assumption or its shift.")
    readings = [([name], False)]
    readings += [([name, "expected_return"], False)] if name == "discount_rate" else []
    readings += [([name], True)] if name in ("volatility", "withdrawal") else []
    before = guarantee_run(case).guarantee
    changes = [guarantee_shifted(case, names, row.shift, relative) - before for names, relative in readings]
    return [*changes, Decimal(0)] if name == "withdrawal" and term_is_fixed else changes


def compare_fund_sensitivity(
    case: Case, row: Sensitivity, bases: list[dict[str, Decimal]], tolerance: Decimal, term_is_fixed: bool
) -> ComparedSensitivity:
    """The discount rate may move alone or with the return; volatility or withdrawal, by points or a share."""
    reported = _reported_changes(row, [Base(**each) for each in bases], note_unit(case))
    pairs = [
        (theirs, ours, max(abs(theirs.figure - ours) - theirs.rounding, Decimal(0)))
        for ours in _rerun_changes(case, row, term_is_fixed)
        for theirs in reported
    ]

    def excess(pair: tuple[Base, Decimal, Decimal]) -> tuple[bool, Decimal]:
        beyond = pair[2] - tolerance * abs(pair[1])
        return beyond > 0, beyond - pair[0].coarse

    theirs, ours, gap = min(pairs, key=excess)
    return ComparedSensitivity(*(Amount(each) for each in (theirs.figure, ours, gap, theirs.coarse)))


WORDS = (function(compare_fund_sensitivity, private=True),)
