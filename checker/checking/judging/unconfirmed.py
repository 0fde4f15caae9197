"""What findings become when a submission was read from a report, and so may not be all that it says."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from checker.common.quantities import format_list, lowered
from checker.documents import Location, Place, dotted
from checker.engine import Finding
from checker.results.unchecked import is_within
from checker.submission.case import Case
from checker.submission.labels import label
from checker.submission.model.draft import Draft, origin_parts

IF_READ_RIGHTLY = "If the report was read rightly, "
_CONFIRM = "then mark the draft as confirmed"
_ROLL_FORWARDS = ("disclosures.obligation", "disclosures.assets")
_OF_STRANGE_LINES = "/other-movements"  # in a draft, those are the lines whose labels we did not understand
_OF_THE_GAP = "/obligation-reproduced"
_OF_CHANGED_RATES = "/assumption-changes-agree"
_FINANCIAL = ("assumptions.discount_rate", "assumptions.salary_escalation")
_OF_CHARGES = ("disclosures.expense", "disclosures.oci", "disclosures.net_liability_movement")


def as_read(findings: Sequence[Finding], case: Case) -> list[Finding]:
    """Each finding cites its page. None is a failure until a person has confirmed the reading.

    What was not found is never a failure, and what rests on a doubtful reading is a thing to confirm.
    """
    if not (draft := case.submission.draft):
        return list(findings)
    pages = {key: origin_parts(text)[0] for key, text in (draft.origins or {}).items()}
    is_unsaved, unread = not case.document.lines, draft.still_not_found(case.document.data)
    cited = [replace(each, location=_cited(each.location, pages, draft, is_unsaved)) for each in findings]
    is_in_doubt = doubts_the_rerun(findings, draft)
    return [_weighed(each, draft, unread, is_in_doubt) if each.is_raised else each for each in cited]


def doubts_the_rerun(findings: Sequence[Finding], draft: Draft | None) -> bool:
    """Whether the re-run rests on terms that may have been misread, or missed."""
    if not draft or draft.confirmed:
        return False
    gaps = (each for each in findings if each.rule.endswith(_OF_THE_GAP) and each.effect)
    return draft.doubts_the_basis or any(each.kind == "confirm" for each in gaps)


def remarks_on_reading(case: Case) -> tuple[str, ...]:
    if not (draft := case.submission.draft):
        return ()
    how = "recognised in a scan of" if draft.scanned else "read from"
    first = (
        f"These figures were {how} {draft.source or 'a report'}, and no one has confirmed them. "
        "Until someone does, a failure is for review."
    )
    return (*(() if draft.confirmed else (first, *_on_unread(draft))), *(draft.remarks or ()))


def _on_unread(draft: Draft) -> Iterator[str]:
    pages = [found[1] for each in draft.unread or () if (found := re.match(r"Page ([0-9]+)", each))]
    if distinct := list(dict.fromkeys(pages)):
        where = f"{'pages' if distinct[1:] else 'page'} {format_list(distinct)}"
        yield f"Some figures on {where} were not used. The browser lists each, and so does an imported draft."


def _place_of(location: Location) -> Place:
    steps = [step.replace("~1", "/").replace("~0", "~") for step in (location.pointer or "").split("/")[1:]]
    return tuple(int(step) if step.isdecimal() else step for step in steps)


def _cited(location: Location, pages: Mapping[str, int], draft: Draft, is_unsaved: bool) -> Location:
    if location.pointer is None:  # it is in the census
        return location
    place, page = _place_of(location), None
    while place and not page:  # a line that was left out is cited by its table, but a table by nothing
        key = dotted(place)
        page = next(
            (at for name, at in pages.items() if name == key or name.startswith((f"{key}.", f"{key}["))), None
        )
        place = place[:-1] if len(place) > 2 else ()
    return replace(location, page=page, file=draft.source if is_unsaved and draft.source else location.file)


def _weighed(finding: Finding, draft: Draft, unread: Mapping[str, int], is_in_doubt: bool) -> Finding:
    if finding.location.pointer is None and finding.area != "liability":
        return finding
    is_of_a_lack = finding.area == "disclosures" or finding.kind == "disclosure"
    lacking = _concerning(finding, [*unread, *(draft.absent or ())], is_of_a_lack)
    lacking += _FINANCIAL if finding.rule.endswith(_OF_CHANGED_RATES) else ()  # unread is not unchanged
    if keys := [key for key in lacking if key in unread]:
        return _not_found(finding, keys, unread[keys[0]])
    if draft.confirmed or (finding.kind == "confirm" and finding.rule.endswith(_OF_THE_GAP)):
        return finding
    if finding.area == "disclosures" and not lacking:  # it is of something that the reader does not look for
        return _not_found(finding, [], finding.location.page)
    where = f"page {finding.location.page} of the report" if finding.location.page else "the report"
    fix = f"Compare the figures with {where}; {_CONFIRM}. If they are right: {lowered(finding.fix or '')}"
    is_of_a_strange_line = finding.rule.endswith(_OF_STRANGE_LINES)
    if (
        is_of_a_strange_line
        or _rests_on(finding, draft.doubtful or ())
        or (is_in_doubt and _uses_members(finding))
    ):
        headline = IF_READ_RIGHTLY + lowered(finding.headline)
        return replace(finding, status="review", kind="confirm", headline=headline, fix=fix)
    return finding if finding.status == "review" else replace(finding, status="review", fix=fix)


def _concerning(finding: Finding, keys: Sequence[str], is_of_a_lack: bool) -> list[str]:
    """Those of the fields that a finding is about. One that points at a whole section may name its own."""
    at = dotted(_place_of(finding.location))
    if not is_of_a_lack:
        return [key for key in keys if key == at]
    near = [key for key in keys if at and (is_within(at, key) or is_within(key, at))]
    near += [key for key in keys if "." not in key and key in re.findall(r"\w+", finding.message)]
    return [key for key in near if key in finding.message] or near


def _rests_on(finding: Finding, doubtful: Iterable[str]) -> bool:
    """The roll-forwards are behind every test of the figures. The charges are behind only a few."""
    at = dotted(_place_of(finding.location))
    is_of_charges = at == "disclosures" or any(is_within(at, each) for each in _OF_CHARGES)
    return any(
        is_within(at, key)
        or (finding.area == "figures" and (key in _ROLL_FORWARDS or (is_of_charges and key in _OF_CHARGES)))
        for key in doubtful
    )


def _uses_members(finding: Finding) -> bool:
    """Whether it holds a reported figure against our own valuation."""
    is_rerun = "census.file" in finding.values or finding.rule.endswith("-reproduced")
    return finding.area == "liability" or (finding.area == "figures" and is_rerun)


def _not_found(finding: Finding, keys: Sequence[str], page: int | None) -> Finding:
    names = format_list(list(map(label, keys)), "or")
    where = f"on page {page}" if page else "in the report"
    remedy = "If it is not, remove it from draft.not_found." if keys else f"If it is not, {_CONFIRM[5:]}."
    return replace(
        finding,
        status="unchecked",
        headline=f"We did not find {names}"
        if keys
        else f"As far as it was read, {lowered(finding.headline)}",
        message=f"{finding.message} It may be in the report and not have been found.",
        fix=f"Look for it {where}. If it is there, add it to the draft. {remedy}",
        location=replace(finding.location, page=page),
        missing=tuple(keys) or (dotted(_place_of(finding.location)) or "disclosures",),
        effect=None,
        size=None,
        kind=None,
    )
