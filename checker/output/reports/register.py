"""The register of reviews, its figures by firm and by year, and the samples that were drawn from it."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal
from statistics import median

from checker.common.quantities import format_date
from checker.output import wording
from checker.output.blocks import ReportDocument, ReportHeading, ReportSection
from checker.output.sections.peers import RATE_LABELS
from checker.output.tables import Cell, ReportTable, amount, rate, without_empty_columns
from checker.results.register import Currentness, DrawnSample, RegisterRow, SampleMethod
from checker.submission.labels import in_words

METHODS: dict[SampleMethod, str] = {"risk": "By risk", "random": "At random"}
_STATES: dict[Currentness, str] = {
    "unchecked": "Not yet checked",
    "stale": "Changed since it was checked",
    "unusable": "Cannot be checked yet",
}
_RATES = ("discount_rate", "salary_escalation", "withdrawal")
_NOTE = (
    "Matters are counted only in reviews that are checked, and without those that were set aside. A rate is "
    "the median of those that are one rate for every member. Until a review is confirmed, its figures are as "
    "they were read."
)


def stage(row: RegisterRow) -> str:
    return _STATES.get(row.state) or row.outline.stage or ""


def document(rows: Sequence[RegisterRow], samples: Sequence[DrawnSample]) -> ReportDocument:
    title = f"Register of {wording.counted(len(rows), 'review')}"
    sections = [
        ReportSection("register", "The register", [_listing(rows)], sheet="Register"),
        ReportSection("season", "By year and by firm", season_tables(rows), sheet="By year and firm"),
        ReportSection("samples", "Samples", [_samples(samples)] if samples else [], sheet="Samples"),
    ]
    return ReportDocument(ReportHeading(title, "Register", title), sections)


def _listing(rows: Sequence[RegisterRow]) -> ReportTable:
    headings = ["Review", "Entity", "Plan", "Date", "Actuary", "Firm", "Currency", "Obligation"]
    headings += [
        "Largest matter",
        "Its amount",
        "Matters",
        "Verdict",
        "Stage",
        *map(RATE_LABELS.__getitem__, _RATES),
    ]

    def cells(row: RegisterRow) -> list[Cell]:
        own = row.outline
        return [
            *(row.title, own.entity, own.plan, own.valuation_date, own.actuary, own.firm, own.currency),
            *(amount(own.obligation), own.largest and in_words(own.largest), amount(own.worth)),
            Decimal(sum(own.matters.values())) if own.verdict else None,
            *(own.verdict and wording.VERDICTS[own.verdict], stage(row)),
            *(rate(getattr(own, name)) for name in _RATES),
            *("Yes" if row.is_archived else "No", row.key),
        ]

    return ReportTable("", [*headings, "Archived", "Folder"], list(map(cells, rows)))


def season_tables(rows: Sequence[RegisterRow]) -> list[ReportTable]:
    if not rows:
        return []
    return [_grouped("By year", rows, lambda _: None), _grouped("By firm and year", rows, lambda x: x.author)]


def _grouped(
    title: str, rows: Sequence[RegisterRow], whose: Callable[[RegisterRow], str | None]
) -> ReportTable:
    """Rates of different currencies are never put together."""
    groups: dict[tuple[str, str, str], list[RegisterRow]] = defaultdict(list)
    for row in rows:
        day, name = row.outline.valuation_date, " ".join((whose(row) or "").casefold().split())
        groups[name, str(day.year) if day else "Not given", row.outline.currency or ""].append(row)
    lines: list[list[Cell]] = []
    for (_, year, currency), own in sorted(groups.items()):
        checked = [each.outline for each in own if each.state == "current"]
        counts = [len(own), len(checked), sum(bool(each.matters) for each in checked)]
        counts += [
            sum(x.matters.get(kind, 0) for x in checked) for kind in ("error", "judgement", "disclosure")
        ]
        rates = ([x for each in checked if (x := getattr(each, name)) is not None] for name in _RATES)
        medians = [rate(round(median(each), 12)) if each else None for each in rates]
        lines.append([whose(own[0]), year, currency, *map(Decimal, counts), *medians])
    headings = ["Firm or actuary", "Year", "Currency", "Reviews", "Checked", "With matters", "Errors"]
    headings += ["Judgements", "Disclosures", *(RATE_LABELS[name] for name in _RATES)]
    return without_empty_columns(ReportTable(title, headings, lines, _NOTE if whose(rows[0]) else None))


def sample_line(sample: DrawnSample) -> str:
    return (
        f"{METHODS[sample.method]}, {len(sample.chosen)} of {len(sample.among)}, "
        f"drawn on {format_date(sample.day)} with the seed {sample.seed}"
    )


def _samples(samples: Sequence[DrawnSample]) -> ReportTable:
    rows: list[list[Cell]] = [
        [Decimal(number), each.day, METHODS[each.method], each.seed, Decimal(len(each.among)), title, key]
        for number, each in enumerate(samples, 1)
        for key, title in each.chosen.items()
    ]
    return ReportTable("", ["Sample", "Drawn on", "Method", "Seed", "Out of", "Review", "Folder"], rows)
