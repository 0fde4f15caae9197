"""The report for a terminal: the verdict, what needs attention, and the figures."""

from collections.abc import Iterator, Sequence

from checker.common.quantities import format_value
from checker.common.records import frozen
from checker.engine import Finding
from checker.output import wording
from checker.output.blocks import Block, Findings, Medium, plain
from checker.output.formats.terminal import coloured, paragraphs, printable, table_lines, wrapped
from checker.output.formats.text_summary import summary_blocks
from checker.output.points import Point, points
from checker.output.sections import sections_of
from checker.output.tables import ReportTable
from checker.results.batch import Batch
from checker.results.report import Report
from checker.results.review import Review

_MOST_DETAILS = 15
_MOST_AT_A_GLANCE = 6


@frozen
class Text:
    verbose: bool = False

    def render(self, review: Review) -> str:
        report = review.report
        body: list[list[str]] = []
        closing: list[list[str]] = []
        for section in sections_of(report, Medium.VERBOSE_TEXT if self.verbose else Medium.BRIEF_TEXT):
            for block in section.blocks:
                is_headline = isinstance(block, ReportTable) and block.headline
                (closing if is_headline else body).extend(self._drawn(block, report.submission.currency))
        notes = [line for note in wording.note_lines(report) for line in wrapped(note, "Note: ")]
        return paragraphs([_verdict(report), _areas(report), _at_a_glance(report), *body, notes, *closing])

    def render_summary(self, batch: Batch) -> str:
        return paragraphs(summary_blocks(batch.summary, self.verbose))

    def _drawn(self, block: Block, currency: str | None) -> Iterator[list[str]]:
        if isinstance(block, Findings):
            if self.verbose:
                yield from (_finding(each, currency, verbose=True) for each in block.every)
            else:
                yield from (
                    _folded(each) if each.is_folded else _finding(each.first, currency, verbose=False)
                    for each in block.raised
                )
        for part in plain(block):
            yield wrapped(part) if isinstance(part, str) else table_lines(part, currency)


def _verdict(report: Report) -> list[str]:
    verdict = coloured(wording.VERDICTS[report.verdict].upper(), report.verdict)
    against = ", ".join(report.submission.standards)
    return [
        f"{verdict}: {printable(wording.subject_line(report.submission))}, against {printable(against)}",
        wording.tally(report.findings),
        *(line for sentence in wording.coverage_lines(report) for line in wrapped(sentence)),
    ]


def _areas(report: Report) -> list[str]:
    return [
        f"  {name:<20}{coloured(f'{wording.AREA_VERDICTS[verdict]:<15}', verdict)}{grounds}"
        for name, verdict, grounds in wording.area_rows(report)
    ]


def _at_a_glance(report: Report) -> list[str]:
    """Only if the findings in full would run past the first screen."""
    raised, currency = points(report.findings), report.submission.currency
    if len(raised) < 2:
        return []
    lines = ["What matters most"]
    for point in raised[:_MOST_AT_A_GLANCE]:
        stake = wording.stake(point.first, currency)
        is_news = stake and stake[0] not in point.headline
        said = f"{point.headline} ({stake[1]} {stake[0]})" if stake and is_news else point.headline
        lines += wrapped(said, f"  {wording.LABELS[point.first.status]:<11}")
    more = len(raised) - _MOST_AT_A_GLANCE
    return lines + ([f"  and {more} more, below"] if more > 0 else [])


def _heading(finding: Finding, headline: str) -> list[str]:
    label = finding.status.replace("_", " ").upper() + (" (warning)" if finding.severity == "warning" else "")
    first, *rest = wrapped(headline or finding.title, f"{label}  ", "  ")
    return [first.replace(label, coloured(label, finding.status), 1), *rest]


def _parts(parts: Sequence[tuple[str, Sequence[str | None]]]) -> Iterator[str]:
    for name, texts in parts:
        for index, text in enumerate(filter(None, texts)):
            yield from wrapped(text, f"  {'' if index else name:<9}")


def _folded(point: Point) -> list[str]:
    rules = ", ".join(each.rule for each in point.findings)
    parts = [("Fix", [wording.folded_fix(point)]), ("Rules", [rules])]
    return [*_heading(point.first, point.headline), *_parts(parts)]


def _finding(finding: Finding, currency: str | None, *, verbose: bool) -> list[str]:
    source = f"{finding.rule}, {wording.citation(finding.cite)}"
    if finding.status == "not_applicable":
        return [*_heading(finding, source), *wrapped(finding.message, "  ")]
    details = list(finding.details if verbose else finding.details[:_MOST_DETAILS])
    if hidden := len(finding.details) - len(details):
        details.append(f"(and {hidden:,} more lines, shown with --verbose)")
    values = "; ".join(f"{name} = {format_value(value, currency)}" for name, value in finding.values.items())
    parts: list[tuple[str, Sequence[str | None]]] = [
        ("Effect", [wording.effect_sentence(finding, currency)]),
        ("Found", [wording.beyond_headline(finding), *details]),
        ("Working", finding.working),
        ("Values", [values] if verbose else []),
        ("Fix", [finding.fix]),
        (
            "Rule",
            [source, None if finding.status == "pass" else f"To pass, this must hold: {finding.title}."],
        ),
        ("Where", [str(finding.location)]),
        ("Waiver", [wording.waiver_line(finding)]),
    ]
    return [*_heading(finding, finding.headline), *_parts(parts)]
