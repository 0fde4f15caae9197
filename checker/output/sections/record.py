"""What goes on file with a review: its particulars, notes and inputs, and the reviewer's signature."""

from collections.abc import Sequence

from checker.output import wording
from checker.output.blocks import (
    Blanks,
    Block,
    CellLine,
    Listing,
    Medium,
    Notes,
    Particulars,
    ReportSection,
    Sentence,
)
from checker.output.tables import Cell
from checker.results.report import Report
from checker.submission.case import Background


def particulars(report: Report, medium: Medium) -> ReportSection:
    heading = report.submission
    standards = [pack.title for pack in report.packs if pack.name in heading.standards or pack.house]
    facts: dict[str, Cell | list[str]] = {
        "Entity": None if medium is Medium.PAGE else heading.entity,  # where it has just been given
        "Valuation date": heading.valuation_date,
        "Plan": plan_in_words(report),
        "Actuary": heading.actuary,
        "Currency": heading.currency,
        "Submission": heading.file,
        "Checked against": standards,
    }
    blocks: list[Block] = [Particulars({name: fact for name, fact in facts.items() if fact})]
    if medium is Medium.PAGE:  # elsewhere they are among the notes
        blocks.append(Notes(wording.notice_lines(report)))
    return ReportSection("particulars", "", blocks, sheet="Summary")


def plan_in_words(report: Report) -> str:
    plan = report.plan
    kind = ", ".join(filter(None, [plan.type, plan.funding])).replace("_", " ")
    return f"{plan.name} ({kind})" if plan.name and kind else plan.name or kind.capitalize()


def notes(report: Report, medium: Medium) -> ReportSection:
    """A page has each of these beside its subject instead."""
    census = wording.census_lines(report.census) if report.census else []
    is_brief = medium is Medium.BRIEF_TEXT
    remarks = (each for each in report.notes if not (is_brief and isinstance(each, Background)))
    lines = [*census, *remarks, *wording.notice_lines(report)]
    return ReportSection("notes", "Notes", [Notes(lines, "Note")] if lines else [], sheet="Summary")


def inputs(report: Report, medium: Medium) -> ReportSection:
    rows: list[list[Cell | list[CellLine]]] = [[each.file, each.sha256] for each in report.inputs]
    for pack in report.packs:
        name = f"Rules: {wording.pack_names(report)[pack.name]}" + (
            ", with house rules" if pack.house else ""
        )
        rows.append([[CellLine(name, pack.status)], pack.sha256])
    hashes = Listing("", ["File or rules", "SHA-256"], rows, "hashes")
    blocks: list[Block] = [Notes(report.notes), hashes] if medium is Medium.PAGE else [hashes]
    return ReportSection("inputs", "The inputs", blocks, sheet="Summary", keep_together=True)


def signature(report: Report, medium: Medium, signatories: Sequence[str] = ()) -> ReportSection:
    """A place for each of those named to sign, or one with the name left blank."""
    verdict = wording.VERDICTS[report.verdict].lower() + (
        ", on a partial check" if report.coverage.skipped else ""
    )
    signing = ["Signature", "Place and date"]
    places = [Blanks(signing, each) for each in signatories]
    blocks: list[Block] = [
        Sentence(f"This review of {wording.subject_line(report.submission)}, has the verdict {verdict}."),
        *(places or [Blanks(["Name", "Qualification and membership number", *signing])]),
    ]
    title = "The reviewers" if places[1:] else "The reviewer"
    return ReportSection("signature", title, blocks, keep_together=True)
