"""Holds a case against its packs, for the findings, the verdict and the rest of the report."""

from collections.abc import Sequence
from dataclasses import replace

from checker.checking.assumptions import assumption_rows
from checker.checking.benchmark import benchmark_of, benchmark_remarks
from checker.checking.figures import PackFigures, valuation_of
from checker.checking.floor import floor_working
from checker.checking.questions import with_provisional
from checker.checking.rerunning import rerun_of
from checker.checking.stand_ins import across_stand_ins
from checker.checking.subject import subject_of
from checker.checking.unconfirmed import as_read, remarks_on_reading
from checker.common.records import frozen
from checker.engine import Finding, Pack, Rule, Verdict, verdict_on
from checker.rerun.data_summary import membership
from checker.rerun.remarks import remarks_on
from checker.results.report import Report, UncoveredParagraph, Valuation
from checker.results.review import Detail
from checker.submission.case import Case


@frozen
class Judged:
    findings: list[Finding]
    valuation: Valuation
    remarks: tuple[str, ...]


def judged(case: Case, packs: Sequence[Pack], skipped: Sequence[Rule], detail: Detail) -> Judged:
    findings: list[Finding] = []
    subject, figures, floor = subject_of(case, packs), PackFigures(), None
    for pack in packs:
        findings += pack.judge(subject, [rule for rule in pack.rules if rule not in skipped])
        figures = figures.adding(pack, subject)
        floor = floor or floor_working(case, pack, figures, detail)
    findings = across_stand_ins(case, packs, findings)
    valuation = with_provisional(valuation_of(case.submission, figures), case)
    valuation = replace(valuation, benchmark=benchmark_of(case, packs[0], subject, detail))
    if floor:
        valuation = replace(valuation, bridge=floor.bridge, headroom=floor.headroom)
    remarks = (*remarks_on_reading(case), *remarks_on(case, figures.prescribed_basis))
    remarks += benchmark_remarks(case, packs[0], subject, detail)
    return Judged(as_read(findings, case), valuation, remarks)


def verdict_of(findings: Sequence[Finding], skipped: Sequence[Rule]) -> Verdict:
    """Compliance is not shown while a requirement has been left out."""
    verdict = verdict_on(findings)
    is_partial = any(rule.file.severity == "error" for rule in skipped)
    return "incomplete" if is_partial and verdict != "non_compliant" else verdict


def in_full(report: Report, case: Case, packs: Sequence[Pack]) -> Report:
    """Adds what a report for filing holds beyond its findings."""
    return replace(
        report,
        assumptions=assumption_rows(case.submission, report),
        rerun=rerun_of(case, report.valuation.conventions),
        membership=membership(case.census),
        uncovered=tuple(
            UncoveredParagraph(pack.name, each.cite, each.reason) for pack in packs for each in pack.uncovered
        ),
    )
