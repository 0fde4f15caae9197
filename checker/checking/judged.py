"""A submission whose rules have been judged, on which a conclusion can be drawn again and again."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.checking.concluding.conclusion import conclusion_of
from checker.checking.concluding.limits import Yardstick
from checker.checking.concluding.matters import Causes, in_order_of_weight
from checker.checking.concluding.to_confirm import things_to_confirm
from checker.checking.judging.subject import figure_name
from checker.checking.judging.verdicts import area_verdicts, verdict_of
from checker.checking.judging.waivers import Waivers
from checker.common.quantities import own_arithmetic
from checker.engine import Finding, Rule
from checker.results.conclusion import Matter
from checker.results.report import Report
from checker.results.review import Review
from checker.submission.case import Case


class Judged:
    """Holds the costly part of a check. Its `review` has the findings and figures, and no conclusion."""

    def __init__(
        self,
        review: Review,
        case: Case,
        skipped: Sequence[Rule],
        yardstick: Yardstick,
        causes: Callable[[], Causes],
    ) -> None:
        self._review, self._case, self._skipped = review, case, skipped
        self._yardstick, self._causes = yardstick, causes
        self._findings = {each.rule: each for each in review.report.findings}
        self._priced: dict[frozenset[str], Sequence[Matter]] = {}
        self._lock = threading.Lock()

    def waived(self, waivers: Waivers | None) -> Review:
        """The finished review, with whatever the reviewer has waived set aside."""
        review, findings = self._review, self._review.report.findings
        kept, unused = waivers.apply(review.path, findings) if waivers else (findings, [])
        report = self.concluded(kept)
        coverage = replace(report.coverage, unused_waivers=tuple(unused))
        return replace(review, report=replace(report, coverage=coverage))

    @own_arithmetic()
    def concluded(self, findings: Sequence[Finding], added: Sequence[Matter] = ()) -> Report:
        """The report on these findings, of which some may be set aside. `added` are the reviewer's own."""
        case, yardstick, report = self._case, self._yardstick, self._review.report
        currency, matters = report.submission.currency, [*self._matters(findings), *added]
        aside = max((abs(f.effect or 0) for f in findings if f.waiver and f.kind == "error"), default=0)
        conclusion = conclusion_of(matters, yardstick, figure_name(case, currency), currency, aside)
        return replace(
            report,
            verdict=verdict_of(
                findings, self._skipped, any(yardstick.is_material(m.effect) for m in matters)
            ),
            conclusion=conclusion,
            matters=in_order_of_weight(matters),
            to_confirm=things_to_confirm(case, findings),
            areas=area_verdicts(case, findings, self._skipped),
            findings=tuple(findings),
        )

    def _matters(self, findings: Sequence[Finding]) -> list[Matter]:
        given = {each.rule: each for each in findings if each.rule in self._findings}
        aside = frozenset(r for r, f in given.items() if f.waiver and f.waiver.status != "unchecked")
        with self._lock:
            if aside not in self._priced:
                kept = _without(self._priced[frozenset()], aside) if frozenset() in self._priced else None
                judged = [given[rule] if rule in aside else each for rule, each in self._findings.items()]
                self._priced[aside] = self._causes().matters(judged) if kept is None else kept
        reworded = {r: f.headline for r, f in given.items() if f.headline != self._findings[r].headline}
        return [replace(m, headline=reworded.get(m.rules[0], m.headline)) for m in self._priced[aside]]


def _without(matters: Sequence[Matter], aside: frozenset[str]) -> list[Matter] | None:
    """The other matters, or None if they must be priced again.

    They must be if a matter is split, or if one was priced on top of a judgement that is now set aside.
    """
    kept, has_moved = [], False
    for each in matters:
        is_priced_in_turn = each.kind == "judgement" and bool(each.effect)
        if aside.issuperset(each.rules):
            has_moved |= is_priced_in_turn
        elif aside.intersection(each.rules) or (has_moved and is_priced_in_turn):
            return None
        else:
            kept.append(each)
    return kept
