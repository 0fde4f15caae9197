"""Gathers findings by their cause, and prices each cause once.

The test is a re-run: a cause is put right, and the findings that go away belong to it.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from checker.checking.concluding.limits import Yardstick
from checker.checking.judging.subject import subject_of
from checker.checking.rulebook import Packs
from checker.common.quantities import Amount
from checker.engine import Finding, MatterKind, Rule, Subject, Undecided
from checker.rerun.bridge import liability
from checker.rerun.changes import Changes, LeaveOut, Revise, apply, as_changes
from checker.results.conclusion import Matter, sum_of
from checker.submission.case import Case
from valuation import Conventions

_ASKS: dict[MatterKind, str] = {
    "error": "Could you please look at this again, and either correct it or tell us why it is right?",
    "judgement": "Could you please explain this, and tell us what evidence it rests on?",
    "disclosure": "Could you please add this to the report, or show us where it is dealt with?",
}
_IN_TURN: tuple[MatterKind, ...] = ("error", "judgement", "disclosure")


class Causes:
    """Takes the causes in turn: the errors, and then the judgements, each on top of those before it.

    Findings with no cure of their own come last, if no other's cure has removed them.
    """

    def __init__(
        self,
        case: Case,
        packs: Packs,
        corrections: Mapping[str, object],
        conventions: Conventions | None,
        yardstick: Yardstick,
    ) -> None:
        self._case, self._packs, self._conventions, self._yardstick = case, packs, conventions, yardstick
        self._rules = {rule.id: rule for pack in packs for rule in pack.rules}
        self._changes = {
            rule: _as_changes(each, case, self._rules[rule]) for rule, each in corrections.items()
        }
        self._judgements: Changes = ()  # those put right so far

    def matters(self, findings: Sequence[Finding]) -> list[Matter]:
        """The matters in the order in which they were priced, which is that of the bridge."""
        left = sorted(
            (each for each in findings if each.is_raised and each.kind != "confirm"), key=self._turn
        )
        matters = []
        while left:
            cause, *left = left
            effect, changed = self._put_right(cause)
            following = self._following(cause, effect, changed, left)
            left = [each for each in left if each not in following]
            if changed and cause.kind == "judgement":
                left = [self._what_is_left(each, changed[0]) for each in left]
            matters.append(self._matter(cause, effect, following))
        return matters

    def _turn(self, finding: Finding) -> tuple[bool, int, float]:
        """A finding that knows its cure may be another's cause, so it goes first."""
        return not self._changes.get(finding.rule), _IN_TURN.index(_kind(finding)), -sum_of(finding)

    def _put_right(self, cause: Finding) -> tuple[float | None, list[Case]]:
        """What a cause is worth, and the case without it. An error's worth is its finding's own."""
        if not (changes := self._changes.get(cause.rule)):
            return cause.effect, []
        case = replace(self._case, matched_conventions=self._conventions)
        with suppress(Undecided):
            if cause.kind != "judgement":
                return cause.effect, [apply(case, each) for each in (changes, *_both_years(changes))]
            made = (*self._judgements, *changes)
            if not self._yardstick.rerun:
                return cause.effect, [apply(case, made)]
            start, before, after = (
                liability(self._case, self._conventions, each) for each in ((), self._judgements, made)
            )
            self._judgements = made
            # The reported figure is itself a choice, where it is inside the tolerance.
            shaved = _reported(apply(case, changes)) - _reported(case)
            return after - before + shaved, [apply(case, (*made, *self._as_valued(start, after)))]
        return cause.effect, []

    def _as_valued(self, start: float, after: float) -> Changes:
        """As `_as_reported`, but never under the re-run, since any error has already been taken."""
        if self._case.is_fund:
            return self._as_reported(after - start)
        return self._as_reported(after - min(start, _reported(self._case)))

    def _what_is_left(self, finding: Finding, changed: Case) -> Finding:
        """A judgement with no cure of its own, such as a floor, is worth what the others leave of it."""
        if finding.kind != "judgement" or not finding.effect or self._changes.get(finding.rule):
            return finding
        again = self._rules[finding.rule].judge(subject_of(changed, self._packs))
        return replace(finding, effect=again.effect) if again.is_raised else finding

    def _as_reported(self, rise: float) -> Changes:
        """The report's figures follow a new basis, or a test of the floor would never be put right."""
        names = ("guarantee", "obligation") if self._case.is_fund else ("obligation",)
        return tuple(Revise(f"results.{name}", lambda was: Amount(was + Decimal(rise))) for name in names)

    def _following(
        self, cause: Finding, effect: float | None, changed: Sequence[Case], others: Sequence[Finding]
    ) -> list[Finding]:
        found = [
            each
            for each in others
            if _is_restated(cause, each) or (changed and self._is_same_sum(cause, effect, each))
        ]
        tests = [(case, others) for case in changed]
        if cause.kind == "error" and effect and changed:
            # Stating what was done could hide a weak assumption, so there only the figure is put right.
            case = replace(self._case, matched_conventions=self._conventions)
            tests = [(each, [f for f in others if f.kind == "error"]) for each in changed]
            tests.append((apply(case, self._as_reported(effect)), [f for f in others if f.kind != "error"]))
        for case, tested in tests:
            found += self._cured(case, [each for each in tested if each not in found])
        return [each for each in others if each in found]

    def _cured(self, case: Case, findings: Sequence[Finding]) -> list[Finding]:
        # A copy, so that its valuations are not kept.
        subject = subject_of(replace(case, is_supposed=True), self._packs)
        return [each for each in findings if self._goes_away(each, subject)]

    def _goes_away(self, finding: Finding, subject: Subject) -> bool:
        """Or, for an error, it is left with nothing to add to the obligation."""
        again = self._rules[finding.rule].judge(subject)
        is_spent = finding.kind == "error" and again.is_raised and finding.effect and sum_of(again) < 1
        return again.status in ("pass", "not_applicable") or bool(is_spent)

    def _is_same_sum(self, cause: Finding, effect: float | None, other: Finding) -> bool:
        """An error in the obligation must be balanced somewhere, as by a gain that nothing explains."""
        if not effect or not other.size or other.effect or {cause.kind, other.kind} != {"error"}:
            return False
        return abs(other.size / abs(effect) - 1) <= self._yardstick.limits.same_sum

    def _matter(self, cause: Finding, effect: float | None, following: Sequence[Finding]) -> Matter:
        kind, every = _kind(cause), (cause, *following)
        effect = effect if effect and round(effect) else None
        fails = any(each.status == "fail" for each in every)
        return Matter(
            kind,
            "fail" if fails else "review",
            cause.headline,
            effect,
            None if effect else cause.size,
            tuple(each.rule for each in every),
            _ASKS[kind],
            is_trivial=self._yardstick.is_trivial(effect or cause.size),
        )


def in_order_of_weight(matters: Sequence[Matter]) -> tuple[Matter, ...]:
    """Those that move the obligation, the largest first; then the rest; and last the trivial sums."""

    def rank(each: Matter) -> tuple[bool, float, int, bool, float]:
        moves = -abs(each.effect or 0)
        return each.is_trivial, moves, _IN_TURN.index(each.kind), each.status != "fail", -(each.size or 0)

    return tuple(sorted(matters, key=rank))


def _kind(finding: Finding) -> MatterKind:
    return "error" if finding.kind is None or finding.kind == "confirm" else finding.kind


def _is_restated(cause: Finding, other: Finding) -> bool:
    """Two rules say the same, or find errors that are worth the very same sum."""
    same_price = cause.effect and other.effect and abs(cause.effect - other.effect) < 1
    return other.headline == cause.headline or bool(same_price and cause.kind == other.kind == "error")


def _reported(case: Case) -> float:
    return float(case.submission.results.obligation or 0)


def _as_changes(given: object, case: Case, rule: Rule) -> Changes:
    """A rule's `put_right`: new values by path, a change that a function gave, or a list of either."""
    try:
        changes = as_changes(given)
        with suppress(Undecided):  # as when a column is changed, and there is no census
            apply(case, changes)
    except ValueError as reason:
        remedy = 'Write it as in {"assumptions.married": 0.8}.'
        raise rule.source.error(f"This rule's put_right cannot be used: {reason}.", remedy) from None
    return changes


def _both_years(changes: Changes) -> list[Changes]:
    """A mistake in an assumption may have been made last year too."""
    own = [
        each for each in changes if each.path.startswith("assumptions.") and not isinstance(each, LeaveOut)
    ]
    return [(*changes, *(replace(each, path=f"previous_{each.path}") for each in own))] if own else []
