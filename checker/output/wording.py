"""The words that every report shares, so that they all say the same thing."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import get_args

from checker.common.quantities import format_date, format_list, format_rate
from checker.common.questions import place_of
from checker.engine import Area, Finding, Status, Verdict, Waived
from checker.results.report import AreaVerdict, CensusReading, Coverage, Heading, Report

VERDICTS: dict[Verdict, str] = {
    "non_compliant": "Non-compliant",
    "incomplete": "Incomplete",
    "needs_review": "Needs review",
    "compliant": "Compliant",
}
AREA_VERDICTS: dict[AreaVerdict, str] = {**VERDICTS, "not_examined": "Not examined"}  # type: ignore[dict-item]
AREAS: dict[Area, str] = {
    "data": "Data",
    "liability": "Liability",
    "assumptions": "Assumptions",
    "figures": "The note's figures",
    "disclosures": "Disclosures",
}
STATUSES: dict[Status, str] = {
    "fail": "failed",
    "unchecked": "unchecked",
    "review": "for review",
    "waived": "waived",
    "pass": "passed",
    "not_applicable": "not applicable",
}
LABELS: dict[Status, str] = {
    "fail": "Fail",
    "unchecked": "Unchecked",
    "review": "Review",
    "waived": "Waived",
    "pass": "Pass",
    "not_applicable": "Not applicable",
}
UNUSABLE = "Not checked"
_MEANINGS: dict[Verdict, str] = {
    "non_compliant": "At least one requirement is not met.",
    "incomplete": "Not every requirement could be checked, so compliance is not shown.",
    "needs_review": "At least one requirement is left to the reviewer's judgement.",
}
_URGENCY = {status: rank for rank, status in enumerate(get_args(Status))}
_MOST_SKIPPED_SHOWN = 10


class SetAside(Waived):
    """A finding that the reviewer is satisfied with or has struck out. It counts as a waiver does."""


def verdict_label(verdict: str | None) -> str:
    """What has no verdict was not checked."""
    return next((label for key, label in VERDICTS.items() if key == verdict), UNUSABLE)


def subject_line(heading: Heading) -> str:
    return f"{heading.entity or heading.file}, {format_date(heading.valuation_date)}"


def verdict_sentence(report: Report) -> str:
    is_clean = not any(each.status in ("fail", "review", "waived") for each in report.findings)
    if report.verdict == "incomplete" and is_clean and any(each.status == "pass" for each in report.findings):
        return "Nothing wrong was found, but not every requirement could be checked."
    if report.verdict != "compliant":
        return _MEANINGS[report.verdict]
    met = "is met or has been set aside" if any(each.waiver for each in report.findings) else "is met"
    if any(each.needs_attention for each in report.findings):
        return f"Apart from the warnings, every requirement that was checked {met}."
    return f"Every requirement that was checked {met}."


def verdict_line(report: Report) -> str:
    return f"{VERDICTS[report.verdict]}: {subject_line(report.submission)}. {tally(report.findings)}."


def area_rows(report: Report) -> list[tuple[str, AreaVerdict, str]]:
    """Each area's name, its verdict, and a few words on what the verdict rests on."""
    return [(AREAS[area], verdict, _area_grounds(report, area)) for area, verdict in report.areas.items()]


def _area_grounds(report: Report, area: Area) -> str:
    if report.areas[area] == "not_examined":
        lacks_census = area in ("data", "liability") and report.census is None
        return "no census was given" if lacks_census else "nothing to check"
    own = [each for each in report.findings if each.area == area and each.status != "not_applicable"]
    return tally(own) or "its rules were not run"


def areas_line(areas: Mapping[Area, AreaVerdict]) -> str:
    return " ".join(f"{AREAS[area]}: {AREA_VERDICTS[verdict].lower()}." for area, verdict in areas.items())


def reference(finding: Finding, report: Report) -> str:
    """The citation, with the standard's name if it gives only a paragraph. The reviewer is the speaker."""
    titles = (pack.title for pack in report.packs if finding.rule.startswith(f"{pack.name}/"))
    standard = next(titles, "").partition(":")[0]
    if standard and finding.cite[:1].isdigit():
        return f"{standard}, {citation(finding.cite)}"
    return finding.cite.replace("actulint's own", "our own")


def tally_key(finding: Finding) -> str:
    if isinstance(finding.waiver, SetAside):
        return "set_aside"
    return "warning" if finding.needs_attention and finding.severity == "warning" else finding.status


def tally(findings: Iterable[Finding]) -> str:
    """Such as "2 failed, 1 warning, 14 passed"."""
    counts = Counter(map(tally_key, findings))
    labels: dict[str, str] = {
        status: label for status, label in STATUSES.items() if _URGENCY[status] < _URGENCY["waived"]
    }
    labels["warning"] = "warning" if counts["warning"] == 1 else "warnings"
    labels["set_aside"] = "set aside"
    labels |= {str(status): label for status, label in STATUSES.items()}
    return ", ".join(f"{counts[key]} {label}" for key, label in labels.items() if counts[key])


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def citation(cite: str) -> str:
    return f"paragraph {cite}" if cite[:1].isdigit() else cite


def coverage_lines(report: Report) -> list[str]:
    """Whatever makes this other than a whole check against the bundled rules."""
    return coverage_sentences(report.coverage, [pack.name for pack in report.packs if pack.house])


def coverage_sentences(coverage: Coverage, house: Sequence[str]) -> list[str]:
    lines = []
    if coverage.select or coverage.ignore:
        options = [f"--select {each}" for each in coverage.select] + [
            f"--ignore {each}" for each in coverage.ignore
        ]
        lines.append(
            f"This is a partial check ({', '.join(options)}). Not run: {format_list(list(coverage.skipped))}."
        )
    if coverage.tolerance is not None:
        lines.append(f"The tolerance was overridden: it is {format_rate(coverage.tolerance)}.")
    if house:
        lines.append(f"House rules add to or change: {format_list(list(house))}.")
    return [*lines, *coverage.unused_waivers]


def census_lines(census: CensusReading) -> list[str]:
    place = f"{census.file}, sheet {census.sheet}" if census.sheet else census.file
    columns = [
        name if name == heading else f'{name} from "{heading}"' for name, heading in census.columns.items()
    ]
    lines = [f"Census: {place}, {counted(census.rows, 'row')}. Columns: {', '.join(columns)}."]
    if census.date_order:
        lines.append(f"Dates were read {census.date_order.replace('_', ' ')}.")
    if census.skipped:
        shown = [
            f"{each.row}{f' of {place_of(each.file, each.sheet)}' if each.file else ''} ({each.what})"
            for each in census.skipped[:_MOST_SKIPPED_SHOWN]
        ]
        more = len(census.skipped) - len(shown)
        lines.append(f"Rows skipped: {format_list(shown + ([f'{more:,} more'] if more else []))}.")
    return [*lines, *census.notes]


def short_title(title: str) -> str:
    """A standard as people name it, such as "Ind AS 19", from the title of its pack."""
    return re.split(r":|,| \(", title)[0]


def pack_names(report: Report) -> dict[str, str]:
    """What people call each of the report's packs, by the name that is typed."""
    return {pack.name: short_title(pack.title or pack.name) for pack in report.packs}


def standards_of(report: Report) -> tuple[str, ...]:
    names = pack_names(report)
    return tuple(names.get(name, name) for name in report.submission.standards)


def notice_lines(report: Report) -> list[str]:
    return [f"{short_title(pack.title)}: {pack.notice}" for pack in report.packs if pack.notice]
