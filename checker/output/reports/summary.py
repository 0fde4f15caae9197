"""The summary of many submissions, and the page that stands in for one that could not be checked."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from checker.common.quantities import format_date, format_rate
from checker.output import wording
from checker.output.blocks import (
    CellLine,
    GroupedLines,
    Listing,
    Medium,
    Notes,
    ReportDocument,
    ReportHeading,
    ReportSection,
    Sentence,
)
from checker.output.points import one_by_one, points
from checker.output.reports import check
from checker.output.sections import findings, peers
from checker.output.tables import Cell, ReportTable, amount, rate
from checker.results.batch import FileOutcome
from checker.results.summary import RATES, Entry, Summary

_ORDER = [None, *wording.VERDICTS]
_MOST_NAMED = 10
_COUNTED = {
    "fail": "Failed",
    "unchecked": "Unchecked",
    "review": "Review",
    "warning": "Warnings",
    "waived": "Waived",
}
_FIRST_SHEETS = ("Submissions", "Among the others", "Rules", "Findings")


def document(summary: Summary, medium: Medium, links: Mapping[str, str] | None = None) -> ReportDocument:
    """`links` lead from a submission's file to its own page."""
    entries = sorted(summary.submissions, key=lambda entry: _ORDER.index(entry.verdict))
    sections = [
        _areas(summary),
        _problems(entries),
        _rules(summary, medium),
        peers.spread(summary),
        peers.places(summary, medium),
        _submissions(entries, medium, links or {}, summary.titles),
        *_findings(summary.submissions if medium is Medium.WORKBOOK else entries, medium),
        _waivers(summary, medium),
        *_notes(summary, medium),
    ]
    currencies = {each.currency for each in entries if each.verdict}
    currency = currencies.pop() if len(currencies) == 1 else None
    return ReportDocument(_heading(summary), sections, currency, first_sheets=_FIRST_SHEETS)


def unusable(outcome: FileOutcome) -> ReportDocument:
    """It replaces any earlier page, which would still show a verdict."""
    meaning = "The submission cannot be used, so there is no verdict."
    title = f"{wording.UNUSABLE}: {outcome.name}"
    heading = ReportHeading(title, check.KIND, outcome.name, verdict="unusable", meaning=meaning)
    problems = [Sentence(str(each)) for each in outcome.problems]
    return ReportDocument(heading, [ReportSection("problems", "What to put right", problems)])


def _heading(summary: Summary) -> ReportHeading:
    counts = [
        (key, wording.verdict_label(key), summary.counts[key]) for key in ("unusable", *wording.VERDICTS)
    ]
    name = wording.counted(len(summary.submissions), "submission")
    said = ", ".join(f"{count:,} {verdict.lower()}" for _, verdict, count in counts if count)
    kind = "Summary of a review of actuarial valuations"
    return ReportHeading(f"{name}: {said}", kind, name, cautions=coverage_lines(summary), counts=counts)


def coverage_lines(summary: Summary) -> list[str]:
    lines = wording.coverage_sentences(summary.coverage, summary.house_packs)
    waived = sum(each.waived for each in summary.rules)
    return lines + ([f"Waivers set aside {wording.counted(waived, 'finding')}."] if waived else [])


def passed_over_lines(summary: Summary, most: int | None = None) -> list[str]:
    by_reason: dict[str, list[str]] = {}
    for each in summary.passed_over:
        by_reason.setdefault(each.reason, []).append(each.file)
    lines = []
    for reason, files in by_reason.items():
        more = len(files) - len(files[:most])
        lines.append(f"Skipped ({reason}): {', '.join(files[:most])}{f' and {more:,} more' if more else ''}.")
    return lines


def _areas(summary: Summary) -> ReportSection:
    """How many submissions have each verdict in each area."""
    counts = Counter(pair for entry in summary.submissions for pair in entry.areas.items())
    rows: list[list[Cell]] = [
        [name, *(Decimal(counts[area, verdict]) for verdict in wording.AREA_VERDICTS)]
        for area, name in wording.AREAS.items()
    ]
    table = ReportTable("Submissions by area", ["Area", *wording.AREA_VERDICTS.values()], rows)
    return ReportSection("areas", "", [table] if counts else [], sheet="Summary")


def _problems(entries: Sequence[Entry]) -> ReportSection:
    problems = [(each.file, list(map(str, each.problems))) for each in entries if each.problems]
    blocks = [GroupedLines(("File", "Problem"), problems, wording.UNUSABLE)] if problems else []
    title = "Files that could not be checked"
    return ReportSection("not-checked", title, blocks, sheet=wording.UNUSABLE, in_a_terminal="last")


def _rules(summary: Summary, medium: Medium) -> ReportSection:
    headings = ["Rule", "Failed", "Unchecked", "Review", "Waived", "Run", "Requirement"]
    rows: list[list[Cell]] = [
        [
            each.rule,
            *(Decimal(count) for count in (each.failed, each.unchecked, each.review, each.waived, each.run)),
            each.title + (" (warning)" if each.severity == "warning" else ""),
        ]
        for each in summary.rules
    ]
    width = len(headings) - (medium in Medium.TEXT)  # a terminal has no room for the last
    table = ReportTable("", headings[:width], [row[:width] for row in rows], folds_as="rule")
    is_shown = rows or medium is Medium.WORKBOOK
    return ReportSection("rules", "Rules most often failed", [table] if is_shown else [], sheet="Rules")


def _submissions(
    entries: Sequence[Entry], medium: Medium, links: Mapping[str, str], titles: Mapping[str, str]
) -> ReportSection:
    """As many columns as the medium has room for."""
    rows = [
        _columns(each, links.get(each.file), titles)[Medium.TEXT if medium in Medium.TEXT else medium]
        for each in entries
    ]
    listing = Listing("", list(rows[0]) if rows else [], [list(each.values()) for each in rows], "entries")
    return ReportSection(
        "submissions", "Submissions", [listing] if rows else [], sheet="Submissions", in_a_terminal="first"
    )


def _columns(
    entry: Entry, link: str | None, titles: Mapping[str, str]
) -> dict[Medium, dict[str, Cell | list[CellLine]]]:
    verdict = entry.verdict or "unusable", wording.verdict_label(entry.verdict)
    standards = ", ".join(wording.short_title(titles.get(name, name)) for name in entry.standards)
    chief = entry.matters[0] if entry.matters else None
    discount, salary = (_rate(entry, name) for name in RATES)
    tally, counts = wording.tally(entry.findings), Counter(map(wording.tally_key, entry.findings))
    areas = {wording.AREAS[area]: wording.AREA_VERDICTS[each] for area, each in entry.areas.items()}
    doubts = [
        f"{name}: {each.lower()}" for name, each in areas.items() if each not in ("Compliant", "Not examined")
    ]
    name = CellLine(entry.entity or entry.file, entry.entity and entry.file, link=link)
    day = CellLine(format_date(entry.valuation_date), standards) if entry.valuation_date else None
    return {
        Medium.TEXT: {
            "Verdict": [CellLine("", outcome=verdict)],
            **{"File": entry.file, "Discount": discount, "Salary": salary, "Findings": tally},
        },
        Medium.PAGE: {
            "Submission": [replace(name, notes=[f"{chief.headline}."] if chief else [])],
            "Verdict": [CellLine("", tally, verdict, notes=doubts)],
            **{"Valued at": [day] if day else None, "Discount": discount, "Salary": salary},
        },
        Medium.WORKBOOK: {
            **{"Submission": entry.file, "Verdict": verdict[1], "Entity": entry.entity},
            **{"Valuation date": entry.valuation_date, "Standards": standards},
            **{"Currency": entry.currency, "Discount rate": discount, "Salary escalation": salary},
            "Reported obligation": amount(entry.obligation),
            **{name: Decimal(counts[key]) if entry.verdict else None for key, name in _COUNTED.items()},
            **{name: areas.get(name) for name in wording.AREAS.values()},
            "Chief finding": chief.headline if chief else None,
            "Its effect": amount(chief.effect) if chief else None,
            "Supported obligation": amount(entry.conclusion.supported) if entry.conclusion else None,
            "Conclusion": entry.conclusion.sentence if entry.conclusion else None,
        },
    }


def _rate(entry: Entry, name: str) -> Cell:
    if entry.ranges and name in entry.ranges:
        return " to ".join(dict.fromkeys(map(format_rate, entry.ranges[name])))
    return rate(getattr(entry, name))


def _findings(entries: Sequence[Entry], medium: Medium) -> Iterator[ReportSection]:
    """In full in a workbook, and a sentence or two in a terminal. A page links to each submission's own."""
    if medium is Medium.WORKBOOK:
        yield from findings.of_many("Submission", [(e.file, e.findings, e.currency) for e in entries])
    elif _lists_findings(entries, medium):
        said = [
            (
                each.file,
                [
                    *([each.conclusion.sentence] if each.conclusion else []),
                    wording.areas_line(each.areas),
                    *(x.in_brief for x in points(each.findings, each.currency)),
                ],
            )
            for each in entries
            if each.findings
        ]
        yield ReportSection(
            "findings", "Findings", [GroupedLines(("File", "Finding"), said)], in_a_terminal="first"
        )


def _lists_findings(entries: Sequence[Entry], medium: Medium) -> bool:
    return medium is Medium.VERBOSE_TEXT or (medium is Medium.BRIEF_TEXT and len(entries) == 1)


def _waivers(summary: Summary, medium: Medium) -> ReportSection:
    waived = [
        (each.file, lines)
        for each in summary.submissions
        if (lines := [f"{x.first.rule}: {x.waiver}" for x in one_by_one(each.findings) if x.waiver])
    ]
    is_shown = waived and medium is not Medium.WORKBOOK  # which has them among its findings
    return ReportSection(
        "waivers", "Waived findings", [GroupedLines(("File", "Waiver"), waived)] if is_shown else []
    )


def _notes(summary: Summary, medium: Medium) -> Iterator[ReportSection]:
    lines = [
        f"{wording.short_title(summary.titles.get(pack, pack))}: {notice}"
        for pack, notice in summary.notices.items()
    ]
    if medium is not Medium.WORKBOOK:
        lines = [*passed_over_lines(summary, _MOST_NAMED if medium is Medium.BRIEF_TEXT else None), *lines]
    elif rows := [[each.file, each.reason] for each in summary.passed_over]:
        yield ReportSection(
            "passed-over", "Files that were skipped", [ReportTable("", ["File", "Why"], rows)], "Skipped"
        )
    if medium in Medium.TEXT and any(each.findings for each in summary.submissions):
        is_listed = _lists_findings(summary.submissions, medium)
        more = "" if is_listed else " Add --verbose to list every submission's findings."
        lines.append(f"To see the working behind a finding, check that submission's file alone.{more}")
    yield ReportSection("notes", "Notes", [Notes(lines, "Note")] if lines else [], sheet="Summary")
