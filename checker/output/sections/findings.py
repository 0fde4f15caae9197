"""What the rules found: at a glance, in full, what passed, and what was not checked."""

from collections.abc import Iterator, Sequence

from checker.common.quantities import format_list, format_value
from checker.engine import Finding
from checker.output import wording
from checker.output.blocks import (
    Block,
    CellLine,
    Findings,
    Listing,
    Medium,
    ReportSection,
    Sentence,
)
from checker.output.points import Point, in_order, one_by_one, points
from checker.output.tables import Cell, ReportTable
from checker.results.report import (
    Report,
)
from checker.submission.labels import label


def in_full(report: Report, medium: Medium) -> ReportSection:
    """Every finding. A page has the matters' causes already, and lists what passed apart."""
    currency = report.submission.currency
    if medium is not Medium.PAGE:
        listed = one_by_one(report.findings, currency)
    else:
        causes = {each.rules[0] for each in report.matters}
        listed = points((each for each in report.findings if each.rule not in causes), currency)
    blocks = (
        [Findings(listed, report.not_run, first=len(report.matters) + 1)]
        if listed or medium is not Medium.PAGE
        else []
    )
    return ReportSection(
        "findings", "The other findings" if medium is Medium.PAGE else "Findings", blocks, sheet="Findings"
    )


def details(report: Report, medium: Medium) -> ReportSection:
    """Each finding's lines of detail and the values that it read, a row to each."""
    rows: list[list[Cell]] = []
    for each in in_order(report.findings):
        rows += [[each.rule, None, None, line] for line in each.details]
        for name, value in each.values.items():
            rows.append([each.rule, name, format_value(value) if isinstance(value, bool) else value, None])
    table = ReportTable("", ["Rule", "Name", "Value", "Detail"], rows)
    return ReportSection("details", "Details", [table] if rows else [], sheet="Details")


def of_many(
    heading: str, each: Sequence[tuple[str, Sequence[Finding], str | None]]
) -> Iterator[ReportSection]:
    """The findings and details of several checks, in two lists. Each has a name, and gives its currency."""
    found = [Findings(one_by_one(own, currency), whose=(heading, name)) for name, own, currency in each]
    yield ReportSection("findings", "Findings", found, sheet="Findings")
    if rows := [[name, f.rule, line] for name, own, _ in each for f in own for line in f.details]:
        yield ReportSection(
            "details", "Details", [ReportTable("", [heading, "Rule", "Detail"], rows)], "Details"
        )


def passed(report: Report, medium: Medium) -> ReportSection:
    rows = []
    for each in (each for each in report.findings if each.status == "pass"):
        said = "Met." if each.message == f"{each.title}." else each.message
        found = CellLine(said, details=each.details, notes=each.working)
        rows.append([[CellLine(each.title, Point((each,)).citation)], [found]])
    listing = Listing("", ["Requirement", "Found"], rows, "halves")
    return ReportSection("passed", "What passed", [listing] if rows else [])


def not_checked(report: Report, medium: Medium) -> ReportSection:
    not_valued = report.rerun.not_valued if report.rerun else None
    names = wording.pack_names(report)
    uncovered = [
        [f"{names.get(each.pack, each.pack)}: {wording.citation(each.cite)}", each.reason]
        for each in report.uncovered
    ]
    listings = [
        *(_rules(report) if medium is Medium.PAGE else ()),  # a workbook has them among its findings
        Listing("Paragraphs that no rule covers", ["Paragraph", "Why"], uncovered, "halves"),
    ]
    unseen = "" if report.source and report.source.is_confirmed else "the signed report or "
    limits = f"The checks rest on the submission alone, which was not compared with {unseen}"
    limits += "the employer's records."
    blocks: list[Block] = [Sentence(f"{limits} {not_valued}" if not_valued else limits)]
    blocks += [each for each in listings if each.rows]
    return ReportSection("not-checked", "What was not checked", blocks, sheet="Summary")


def _rules(report: Report) -> Iterator[Listing]:
    unchecked = [each for each in points(report.findings) if each.kind == "unchecked"]
    rows = [(_why(point), [_requirement(each, point) for each in point.findings]) for point in unchecked]
    yield Listing("Rules that could not be decided", ["Why", "Requirement"], rows, "reasons")
    alike: dict[str, list[CellLine]] = {}
    for each in report.findings:
        if each.status == "not_applicable":
            alike.setdefault(each.message, []).append(CellLine(each.title, each.rule))
    rows = [(why, alike[why]) for why in sorted(alike, key=str.lower)]
    yield Listing("Rules that do not apply", ["Why", "Requirement"], rows, "reasons")
    left_out = [[[CellLine(each.title, each.rule)]] for each in report.not_run]
    yield Listing("Rules left out by --select or --ignore", [""], left_out, "halves")


def _why(point: Point) -> str:
    if point.is_folded and point.lacking:
        names = list(dict.fromkeys(map(label, point.lacking)))
        return f"The submission does not give {format_list(names, 'or')}."
    return point.first.message


def _requirement(finding: Finding, point: Point) -> CellLine:
    also = [f"{label(key)} ({key})" for key in point.also_lacking(finding)]
    return CellLine(
        finding.title, finding.rule, notes=[f"It also needs {format_list(also)}."] if also else []
    )
