"""The report as SARIF 2.1.0. Every result needs attention or was waived, so none can be taken for a pass."""

import hashlib
import os
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from checker.common.errors import Problem
from checker.common.version import __version__
from checker.documents import Location
from checker.engine import Finding
from checker.output import wording
from checker.output.formats.json_report import to_json
from checker.output.formats.terminal import printable
from checker.output.points import Point, one_by_one
from checker.output.reports import summary
from checker.results.batch import Batch, FileOutcome
from checker.results.report import Report
from checker.results.review import Review

Json = dict[str, Any]

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_FINGERPRINT_KEY = "actulintRuleAndPath/v1"  # GitHub's uploader works out primaryLocationLineHash itself
_KINDS = {"fail": "fail", "unchecked": "open", "review": "review"}
_UNUSABLE = {
    "id": "unusable-input",
    "shortDescription": {"text": "The submission can be read and checked"},
    "fullDescription": {
        "text": "The submission, or a file that it names, cannot be used. It has no verdict."
    },
    "help": {"text": "The message names the place and the remedy. Correct that, and run the check again."},
    "defaultConfiguration": {"level": "error"},
}


def written(result: Review | Batch) -> str:
    if isinstance(result, Batch):
        coverage = summary.coverage_lines(result.summary)
        return _log(result.outcomes, coverage, summary.passed_over_lines(result.summary))
    report, name = result.report, result.report.submission.file
    return _log([FileOutcome(result.path or Path(name), name, report)], wording.coverage_lines(report))


def _log(outcomes: Sequence[FileOutcome], coverage: Sequence[str], notes: Sequence[str] = ()) -> str:
    reports = [(each, each.report) for each in outcomes if each.report]
    rules = {finding.rule: finding for _, report in reports for finding in report.findings}
    results = [result for each in outcomes for result in _results(each)]
    notices = dict.fromkeys(line for _, report in reports for line in wording.notice_lines(report))
    is_whole = len(reports) == len(outcomes)
    invocation = {
        "executionSuccessful": is_whole,
        "toolConfigurationNotifications": [_notification("warning", line) for line in coverage],
        "toolExecutionNotifications": [
            *(_verdict(each, report) for each, report in reports),
            *(_notification("note", line) for line in (*notices, *notes)),
        ],
    }
    described = [*(_rule(rules[rule]) for rule in sorted(rules)), *([] if is_whole else [_UNUSABLE])]
    run = {
        "tool": {"driver": {"name": "actulint", "version": __version__, "rules": described}},
        "invocations": [invocation],
        "artifacts": _artifacts(reports),
        "columnKind": "unicodeCodePoints",  # required by 3.14.27, although no result has a column
        "results": results,
    }
    return to_json({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})


def _message(lines: Iterable[str]) -> Json:
    """In SARIF, [words](place) is a link and {0} a placeholder."""
    text = "\n".join(map(printable, lines))
    return {"text": text.replace("](", "] (").replace("{", "{{").replace("}", "}}")}


def _notification(level: str, line: str) -> Json:
    return {"level": level, "message": _message([line])}


def _verdict(outcome: FileOutcome, report: Report) -> Json:
    level = "note" if report.verdict == "compliant" else "warning"
    said = [wording.verdict_line(report), report.conclusion.sentence if report.conclusion else None]
    return _notification(level, " ".join(filter(None, [*said, wording.areas_line(report.areas)]))) | {
        "locations": [_location(outcome, Location(outcome.path.name))],
        "properties": {"verdict": report.verdict, "areas": report.areas},
    }


def _rule(finding: Finding) -> Json:
    return {
        "id": finding.rule,
        "shortDescription": _message([finding.title]),
        "fullDescription": _message([f"{finding.title} ({wording.citation(finding.cite)})."]),
        "help": _message([f"`actulint explain {finding.rule}` gives the rule in full."]),
        "defaultConfiguration": {"level": finding.severity},
    }


def _results(outcome: FileOutcome) -> list[Json]:
    report = outcome.report
    found = one_by_one(report.findings, report.submission.currency) if report else []
    results = [
        *(_problem(outcome, problem) for problem in outcome.problems),
        *(_result(outcome, each) for each in found if each.first.needs_attention or each.waiver),
    ]
    # Neither a line nor a figure goes into a fingerprint, so that an alert outlasts edits to the file.
    submission, seen = _uri(outcome, outcome.path.name), Counter[str]()
    for result in results:
        digest = hashlib.sha256(f"{submission} {result['ruleId']}".encode()).hexdigest()[:16]
        seen[digest] += 1
        result["partialFingerprints"] = {_FINGERPRINT_KEY: f"{digest}:{seen[digest]}"}
    return results


def _result(outcome: FileOutcome, point: Point) -> Json:
    finding = point.first
    status = finding.waiver.status if finding.waiver else finding.status
    # GitHub ignores suppressions, and would show a waived failure as an open error.
    level = "note" if finding.waiver else finding.severity
    result: Json = {
        "ruleId": finding.rule,
        "kind": _KINDS[status],
        "level": level if status == "fail" else "none",  # SARIF gives levels to failures alone
        "message": _message(point.lines),
        "locations": [_location(outcome, finding.location)],
        "suppressions": [],  # SARIF wants them on every result or on none
        "properties": {
            "status": finding.status,
            "severity": finding.severity,
            "submission": outcome.name,
            "area": finding.area,
            "effect": finding.effect,
        },
    }
    if waiver := point.waiver:
        result["suppressions"] = [
            {"kind": "external", "status": "accepted", "justification": printable(waiver)}
        ]
    return result


def _problem(outcome: FileOutcome, problem: Problem) -> Json:
    is_own = problem.file == outcome.path.name
    where = Location(
        outcome.path.name, problem.line if is_own else None, cell=problem.cell if is_own else None
    )
    return {
        "ruleId": _UNUSABLE["id"],
        "kind": "fail",
        "level": "error",
        "message": _message([f"{wording.UNUSABLE}: {problem}"]),
        "locations": [_location(outcome, where)],
        "suppressions": [],
        "properties": {"submission": outcome.name},
    }


def _location(outcome: FileOutcome, location: Location) -> Json:
    line = location.line if location.line and not location.cell else 1  # GitHub requires one
    physical = {"artifactLocation": {"uri": _uri(outcome, location.file)}, "region": {"startLine": line}}
    names = filter(None, [location.pointer, location.cell])
    logical = [{"fullyQualifiedName": printable(name)} for name in names]
    return {"physicalLocation": physical} | ({"logicalLocations": logical} if logical else {})


def _uri(outcome: FileOutcome, name: str) -> str:
    """From the working directory, which in a pipeline is the repository's root."""
    path = Path(os.path.normpath(outcome.path.absolute().parent / name.replace("\\", "/")))
    if path.is_relative_to(here := Path.cwd()):
        return quote(os.fsencode(path.relative_to(here).as_posix()))
    return path.as_uri()


def _artifacts(reports: Iterable[tuple[FileOutcome, Report]]) -> list[Json]:
    hashes = {_uri(outcome, outcome.path.name): report.inputs[0].sha256 for outcome, report in reports}
    return [{"location": {"uri": uri}, "hashes": {"sha-256": digest}} for uri, digest in hashes.items()]
