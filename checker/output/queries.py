"""The points of a report as queries for the actuary, in words that are ready for a letter."""

from checker.common.quantities import format_list
from checker.common.records import frozen
from checker.output import wording
from checker.output.points import Kind, Point, points
from checker.results.batch import Batch
from checker.results.report import Report
from checker.submission.labels import in_words, label

_MOST_LINES = 12
_REQUESTS: dict[Kind, str] = {
    "wrong": "Could you please look at this again, and either correct it or tell us why it is right?",
    "question": "Could you please explain this, and tell us what evidence it rests on?",
    "omission": "Could you please add this to the report, or show us where it is dealt with?",
    "unchecked": "Could you please help us to settle this?",
}


@frozen
class Query:
    """`figures` are short lines to set under what was `found`."""

    headline: str
    found: str
    figures: tuple[str, ...]
    effect: str | None
    request: str
    reference: str


@frozen
class Letter:
    title: str
    opening: tuple[str, ...]
    queries: tuple[Query, ...]


def letter(report: Report) -> Letter:
    """What the reviewer waived is not asked."""
    queries = tuple(_query(each, report) for each in points(report.findings) if each.kind != "waived")
    opening = ["We have no queries on the points that we checked."]
    if queries:
        what = "the point" if len(queries) == 1 else f"the {len(queries)} points"
        opening = [f"We have reviewed this valuation, and would be grateful for your help with {what} below."]
        if sum(bool(each.effect) for each in queries) > 1:
            opening[0] += " The sums are our estimates. They may overlap, so they should not be added up."
    if report.coverage.skipped:
        opening.append("Our review covered only some of the requirements.")
    return Letter(
        f"Queries for the actuary: {wording.subject_line(report.submission)}", tuple(opening), queries
    )


def letters(batch: Batch) -> list[Letter]:
    unusable = ("This submission could not be checked, so it has no queries yet.",)
    return [
        letter(each.report) if each.report else Letter(f"{wording.UNUSABLE}: {each.name}", unusable, ())
        for each in batch.outcomes
    ]


def _query(point: Point, report: Report) -> Query:
    first = point.first
    references = dict.fromkeys(wording.reference(each, report) for each in point.findings)
    if point.kind == "unchecked":
        return _request_for_more(point, "; ".join(references))
    lines = [*first.details, *first.working]
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - 1 :] = [f"We can send the other {len(lines) - _MOST_LINES + 1:,} lines."]
    return Query(
        first.headline,
        in_words(wording.beyond_headline(first)),
        tuple(map(in_words, lines)),
        wording.effect_sentence(first, report.submission.currency),
        _REQUESTS[point.kind],
        "; ".join(references),
    )


def _request_for_more(point: Point, reference: str) -> Query:
    titles = tuple(dict.fromkeys(each.title for each in point.findings))
    found = f"We could not check {'this requirement' if len(titles) == 1 else 'these requirements'}:"
    if not point.lacking:  # the rest of its message is advice to the reviewer
        return Query(point.first.headline, found, titles, None, _REQUESTS["unchecked"], reference)
    keys = [*point.lacking, *(key for each in point.findings for key in point.also_lacking(each))]
    names = list(dict.fromkeys(map(label, keys)))
    verb = "know" if names[0].startswith(("whether ", "how ")) else "have"
    request = f"Could you please let us {verb} {format_list(names)}?"
    return Query(f"We do not {verb} {names[0]}", found, titles, None, request, reference)
