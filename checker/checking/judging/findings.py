"""Judges each rule, and keeps only what holds whatever a stand-in table's true rates may be."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from checker.checking.judging.subject import subject_of
from checker.checking.judging.unconfirmed import as_read
from checker.checking.rulebook import Packs
from checker.engine import Finding, Pack, Rule, Subject
from checker.rerun.pricing.stand_in_range import (
    Factors,
    ends_of_range,
    highest_obligation,
    reproducing_factors,
    stand_in_sentences,
    tried_at,
)
from checker.submission.case import Case

_HOLDS = "The answer is the same across that range."
_CHANGES = "The answer is not the same across that range, so it is not decided."
_IMMATERIAL = "It passes within that range, and nowhere in it is the obligation materially too low."
_HEADLINE = "The answer depends on a table that we do not have"
_FIX = "Ask the actuary for the table's rates, and supply them as a file."


def judged(case: Case, packs: Packs, subject: Subject, skipped: Sequence[Rule]) -> list[Finding]:
    """A finding for each rule that is not skipped."""
    findings = [rule.judge(subject) for pack in packs for rule in pack.rules if rule not in skipped]
    return as_read(_across_stand_ins(case, packs, subject, findings), case)


def _across_stand_ins(case: Case, packs: Packs, subject: Subject, findings: list[Finding]) -> list[Finding]:
    """Every rule is judged again, so none need know of stand-ins. One that reads the same rests on none."""
    if not (ends := ends_of_range(case)):
        return findings
    # The actuary had one model, whatever the table, so it is not matched again at each end.
    terms: Any = packs.core.private_figure("stand_in_terms", subject) or {}
    case = replace(case, matched_conventions=terms.get("conventions"))
    is_immaterial = bool(terms) and highest_obligation(case, terms["conventions"]) <= terms["highest"]
    found = {each.rule: each for each in findings if each.status != "unchecked"}
    # The two far corners differ in every table, so they show which rules any table can touch.
    tried = _judged_at([ends[0], ends[-1]], case, packs, found)
    tried = {rule: others for rule, others in tried.items() if _differ(others, found[rule])}
    points = ends[1:-1]
    if any(found[rule].is_raised for rule in tried):  # it may fail at both ends, and pass between
        points += reproducing_factors(case)
    for rule, others in _judged_at(points, case, packs, tried).items():
        tried[rule] += others
    return [
        _settled(each, tried[each.rule], case, is_immaterial) if each.rule in tried else each
        for each in findings
    ]


def _judged_at(
    points: Sequence[Factors], case: Case, packs: Iterable[Pack], names: Iterable[str]
) -> dict[str, list[Finding]]:
    found: dict[str, list[Finding]] = {name: [] for name in names}
    for factors in points:
        subject = subject_of(tried_at(case, factors), packs)
        for pack in packs:
            for finding in pack.judge(subject, [rule for rule in pack.rules if rule.id in found]):
                found[finding.rule].append(finding)
    return found


def _settled(finding: Finding, others: list[Finding], case: Case, is_immaterial: bool) -> Finding:
    said = " ".join([finding.message, *stand_in_sentences(case)])
    statuses = {each.status for each in (finding, *others)}
    effects = [each.effect for each in (finding, *others) if each.effect]
    changes_sides = "fail" in statuses and min(effects, default=0) < 0 < max(effects, default=0)
    if len(statuses) == 1 and not changes_sides:
        return replace(finding, message=f"{said} {_HOLDS}")
    # A figure that some likely table gives is not in doubt, if no such table would make it materially low.
    kinds = {each.kind for each in (finding, *others) if each.is_raised}
    if is_immaterial and "pass" in statuses and kinds == {"error"}:
        passing = next(each for each in (finding, *others) if each.status == "pass")
        return replace(passing, message=f"{said} {_IMMATERIAL}")
    undecided = replace(finding, message=f"{said} {_CHANGES}")
    if not changes_sides and statuses in ({"review", "pass"}, {"review", "fail"}):
        if finding.status == "pass":
            return replace(undecided, status="review", kind="confirm", headline=_HEADLINE, fix=_FIX)
        return replace(undecided, status="review", fix=f"{finding.fix} {_FIX}")
    return replace(
        undecided, status="unchecked", headline=_HEADLINE, fix=_FIX, details=(), effect=None, size=None
    )


def _differ(others: Sequence[Finding], finding: Finding) -> bool:
    """Whether a finding moves with the table."""
    return any(each != others[0] or each.status != finding.status for each in others)
