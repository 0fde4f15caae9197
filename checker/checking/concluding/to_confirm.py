"""Our own doubts: what was not read, was read two ways, or was not given."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.checking.census.questions import questions_of
from checker.checking.judging.unconfirmed import IF_READ_RIGHTLY
from checker.common.quantities import format_list
from checker.engine import Finding
from checker.results.conclusion import ToConfirm
from checker.results.unchecked import by_reason, is_within
from checker.submission.case import Case
from checker.submission.labels import in_words, label
from checker.submission.model.draft import Draft, is_given


def things_to_confirm(case: Case, findings: Sequence[Finding]) -> tuple[ToConfirm, ...]:
    """The doubts of the reading, those that rules raised, and whatever stopped a rule from being decided."""
    draft = case.submission.draft
    of_reading = list(map(_doubt, draft.doubts or ())) if draft and not draft.confirmed else []
    of_census = list(_of_the_census(case, findings))
    told = {rule for each in of_census for rule in each.rules}
    findings = [each for each in findings if each.rule not in told]
    raised = _raised([each for each in findings if each.is_raised and each.kind == "confirm"])
    undecided = _of_a_draft(findings, draft, case.document.data) if draft else _undecided(findings)
    return _without_repeats([*of_reading, *of_census, *raised, *undecided])


def _raised(findings: Sequence[Finding]) -> Iterator[ToConfirm]:
    """One misread figure upsets several tests, so all that rest on the reading are one thing to confirm."""
    resting = [each for each in findings if each.headline.startswith(IF_READ_RIGHTLY)]
    for each in (x for x in findings if x not in resting or not resting[1:]):
        yield ToConfirm(f"{each.headline}.", each.location.page, (each.rule,))
    if resting[1:]:
        said = (x.headline.removeprefix(IF_READ_RIGHTLY) + _on_page(x.location.page) for x in resting)
        what = f"{IF_READ_RIGHTLY}{'; and '.join(dict.fromkeys(said))}."
        yield ToConfirm(what, resting[0].location.page, tuple(each.rule for each in resting))


def _on_page(page: int | None) -> str:
    return f" (page {page})" if page else ""


def _without_repeats(things: Sequence[ToConfirm]) -> tuple[ToConfirm, ...]:
    kept: dict[tuple[str, int | None], ToConfirm] = {}
    for each in things:
        first = kept.get((each.what, each.page))
        kept[each.what, each.page] = replace(first, rules=first.rules + each.rules) if first else each
    return tuple(kept.values())


def _of_the_census(case: Case, findings: Sequence[Finding]) -> Iterator[ToConfirm]:
    """Each open question in its own words. The first has the findings that tell of them, or wait on them."""
    asked = [each.question for each in questions_of(case) if each.matters]
    waiting = [
        each.why_unsettled for each in (case.census, case.previous_census) if each and each.open_questions
    ]
    rules = tuple(
        each.rule
        for each in findings
        if (each.status == "unchecked" and not each.missing and each.message in waiting)
        or (each.is_raised and each.kind == "confirm" and any(q in x for q in asked for x in each.details))
    )
    for at, question in enumerate(asked if rules else ()):
        yield ToConfirm(question, rules=() if at else rules)


def _doubt(text: str) -> ToConfirm:
    found = re.match(r"Page ([0-9]{1,6}): (.)(.*)", text, re.DOTALL)
    return ToConfirm(found[2].upper() + found[3], int(found[1])) if found else ToConfirm(text)


def _undecided(findings: Sequence[Finding]) -> Iterator[ToConfirm]:
    for alike, lacking in by_reason(findings):
        names = format_list(list(dict.fromkeys(map(label, lacking))), "or") if lacking else None
        what = f"The submission does not give {names}." if names else f"{in_words(alike[0].headline)}."
        yield ToConfirm(what, alike[0].location.page, tuple(each.rule for each in alike))


def _of_a_draft(findings: Sequence[Finding], draft: Draft, data: object) -> Iterator[ToConfirm]:
    """All that a draft lacks is one thing to confirm, since a report need not give most of it."""
    yield from _undecided([each for each in findings if not each.missing])
    if not (lacks := [each for each in findings if each.status == "unchecked" and each.missing]):
        return
    unread, sought, others = draft.still_not_found(data), dict[str, int | None](), list[str]()
    for alike, key in ((alike, key) for alike, lacking in by_reason(lacks) for key in lacking):
        if page := next((at for name, at in unread.items() if is_within(key, name)), None):
            sought[label(key)] = page
        elif is_given(data, key):
            sought[f"part of {label(key)}"] = alike[0].location.page
        else:
            others.append(label(key))
    listed = [name + _on_page(page) for name, page in sought.items()]
    said = (
        f"These may be in the report, but were not read: {format_list(listed)}." if listed else "",
        f"Some checks wait for {format_list(list(dict.fromkeys(others)))}." if others else "",
    )
    first = next(iter(sought.values())) if len(sought) == 1 else None
    yield ToConfirm(" ".join(filter(None, said)), first, tuple(each.rule for each in lacks))
