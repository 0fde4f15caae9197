"""A report with all that the reviewer has added to it, and what changed between two versions, in words."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import field, replace

from checker.common.quantities import format_amount, format_date
from checker.common.records import frozen
from checker.documents import Location
from checker.engine import Finding
from checker.output import wording
from checker.output.points import Point, matter_points, points
from checker.output.tables import ReportTable
from checker.results.conclusion import Matter
from checker.results.decisions import (
    SETTLING,
    AddedMatter,
    Change,
    ChangedFigure,
    Course,
    Decision,
    Decisions,
    KeptWhatIf,
    worth_of,
)
from checker.results.report import Report
from checker.submission.labels import in_words

COURSES: dict[Course, str] = {
    "query": "Queried",
    "reply": "Answered",
    "satisfy": "Satisfied",
    "accept": "Accepted",
    "strike": "Struck out",
    "strike_cause": "Cause struck out",
    "waive": "Waived",
    "undo": "Taken back",
}
_LEADS: dict[Course, str] = {
    "reply": "The actuary's reply, recorded",
    "satisfy": "Settled as satisfactory",
    "accept": "Accepted as it stands",
}
_OWN_ASK = "Could you please comment on this?"
Conclude = Callable[[Sequence[Finding], Sequence[Matter]], Report]


@frozen
class Thread:
    """A point, and all that was said of it. `standing` is the decision that holds, if one does.

    `judged` are its findings as the rules gave them. Only a matter has an `ask`, which is our own query.
    """

    point: Point
    judged: tuple[Finding, ...]
    entries: tuple[Decision, ...] = ()
    standing: Decision | None = None
    ask: str | None = None
    names_a_cause: bool = False

    @property
    def course(self) -> Course | None:
        return self.standing.course if self.standing else None

    @property
    def is_open(self) -> bool:
        """Whether the actuary is still to be asked."""
        return self.ask is not None and self.course not in SETTLING

    @property
    def is_answered(self) -> bool:
        """Whether a reply waits for the reviewer's decision."""
        return self.is_open and bool(self.entries) and self.entries[-1].course == "reply"

    @property
    def request(self) -> str:
        """The query: the reviewer's own words, or else ours."""
        return (self.standing.reason if self.standing and self.course == "query" else "") or self.ask or ""

    @property
    def has_changed(self) -> bool:
        """Whether its figures have changed since it was last decided."""
        decided = [each for each in self.entries if each.course != "reply"]
        return bool(decided) and decided[-1].course != "undo" and self._is_outdated(decided[-1])

    def _is_outdated(self, entry: Decision) -> bool:
        now = next((each for each in self.judged if each.rule == entry.rule), None)
        return bool(entry.finding and now and (now.needs_attention or now.waiver) and entry.is_stale(now))

    def lines(self, *, whole: bool = True) -> list[str]:
        """A line for each entry. Unless it is `whole`, a decision that was taken back is left out."""
        kept: list[Decision] = []
        for entry in self.entries:
            if whole or entry.course != "undo":
                kept.append(entry)
            elif undone := [at for at, each in enumerate(kept) if each.course != "reply"]:
                del kept[undone[-1]]
        lines, told = [], None
        for entry in kept:
            is_news = self._is_outdated(entry) and entry.finding != told
            then = f" (The finding then read: {in_words(entry.finding or '')}.)" if is_news else ""
            lines.append(decision_line(entry) + then)
            told = entry.finding
        return lines


@frozen
class Decided:
    """A report as the reviewer has left it, with a thread for every point and every stored decision.

    `matters` follow the report's. `set_aside` no longer count, and `past` are no longer raised.
    `ours` is the conclusion before any rewording.
    """

    report: Report
    matters: Sequence[Thread]
    to_confirm: Sequence[Thread] = ()
    set_aside: Sequence[Thread] = ()
    past: Sequence[Thread] = ()
    record: Decisions = field(default_factory=Decisions)
    ours: str = ""

    @property
    def threads(self) -> list[Thread]:
        return [*self.matters, *self.to_confirm, *self.set_aside, *self.past]

    @property
    def what_ifs(self) -> list[KeptWhatIf]:
        return [each for each in self.record.what_ifs if not self.record.latest(each.name)]

    def annotated(self) -> Report:
        """The report with each thread under its finding, for a format that has no place for threads."""
        said = {each.point.first.rule: each.lines(whole=False) for each in self.threads}
        findings = (replace(f, details=(*said.get(f.rule, ()), *f.details)) for f in self.report.findings)
        return replace(self.report, findings=tuple(findings))


def decision_line(decision: Decision) -> str:
    day = f" on {format_date(decision.day)}" if decision.day else ""
    lead = f"{_LEADS.get(decision.course, COURSES[decision.course])} by {decision.who}{day}"
    return f"{lead}: {decision.reason}" if decision.reason else f"{lead}."


def undecided(report: Report) -> Decided:
    """A report to which no reviewer has added anything but waivers."""
    return with_decisions(report, Decisions(), lambda *_: report)


def with_decisions(report: Report, record: Decisions, conclude: Conclude) -> Decided:
    """Applies the record to a report. `conclude` gives the report on other findings and further matters."""
    added = {each.name: each for each in record.matters}
    judged = {f.rule: f for f in (*report.findings, *(_as_finding(x, report) for x in added.values()))}
    findings = [_as_decided(each, record, report) for each in judged.values()]
    own = [_as_matter(added[each.rule]) for each in findings if each.rule in added and not each.waiver]
    whole = conclude([_without_waiver(each) for each in report.findings], ())
    final = replace(conclude(findings, own), coverage=report.coverage, inputs=report.inputs)

    def thread(point: Point, ask: str | None = None) -> Thread:
        members = tuple(judged.get(each.rule, each) for each in (*point.findings, *point.following))
        first, entries = members[0], record.thread([each.rule for each in members])
        standing = record.standing(first)
        if waiver := first.waiver:
            standing = record.latest(first.rule)
            if not standing or (standing.course, standing.reason) != ("waive", waiver.reason):
                standing = Decision(first.rule, "waive", waiver.reason, waiver.who)  # written by hand
                entries += (standing,)
        return Thread(point, members, entries, standing, ask, _names_a_cause(first, report))

    matters = [
        thread(*each) for each in zip(matter_points(final), (m.ask for m in final.matters), strict=True)
    ]
    gathered = {rule for each in final.matters for rule in each.rules}
    rest = [each for each in final.findings if each.rule not in gathered]
    doubts = [thread(each) for each in points(rest, report.submission.currency) if each.kind != "waived"]
    aside = list(map(thread, _set_aside(final, whole)))
    shown = {f.rule for each in (*matters, *doubts, *aside) for f in each.judged}
    past = list(_past(record, shown | {each.name for each in record.what_ifs}, final))
    ours = final.conclusion.sentence if final.conclusion else ""
    if final.conclusion and (words := record.wording.get("conclusion")) and not words.is_stale(ours):
        final = replace(final, conclusion=replace(final.conclusion, sentence=" ".join(words.lines)))
    return Decided(final, matters, doubts, aside, past, record, ours)


def _as_finding(added: AddedMatter, report: Report) -> Finding:
    return Finding(
        *(added.name, "review", "error", added.headline, "The reviewer's own finding", added.detail, None),
        location=Location(report.submission.file),
        area="disclosures" if added.kind == "disclosure" else "liability",
        headline=added.headline,
        effect=added.effect,
        kind=added.kind,
    )


def _as_matter(added: AddedMatter) -> Matter:
    return Matter(added.kind, "review", added.headline, added.effect or None, None, (added.name,), _OWN_ASK)


def _without_waiver(finding: Finding) -> Finding:
    return replace(finding, status=finding.waiver.status, waiver=None) if finding.waiver else finding


def _names_a_cause(finding: Finding, report: Report) -> bool:
    """Whether it offers a cause for a gap that would be there whatever the cause."""
    causes = [each.description.rstrip(".") for each in report.valuation.explanations]
    return bool(finding.effect) and any(cause in line for cause in causes for line in finding.details)


def _as_decided(finding: Finding, record: Decisions, report: Report) -> Finding:
    standing = record.standing(finding)
    if record.doubts_cause(finding) and _names_a_cause(finding, report):
        gap = format_amount(abs(worth_of(finding)), report.submission.currency)
        side = "below" if worth_of(finding) > 0 else "above"
        headline = f"The reported figure is {gap} {side} our re-run, for a reason that is not yet known"
        finding = replace(finding, headline=headline, details=(), fix=None)
    if not standing or standing.course not in ("satisfy", "strike"):
        return finding
    reason = standing.reason or f"{COURSES[standing.course]}."
    aside = wording.SetAside(reason, standing.who, None, finding.status)
    return replace(finding, status="waived", waiver=aside)


def _set_aside(final: Report, whole: Report) -> Iterator[Point]:
    """A matter that was set aside stays one point, as it is in the `whole` report."""
    left, currency = {f.rule: f for f in final.findings if f.waiver}, final.submission.currency
    for matter in whole.matters:
        if cause := left.pop(matter.rules[0], None):
            following = tuple(left.pop(rule) for rule in matter.rules if rule in left)
            yield Point((replace(cause, effect=matter.effect, size=matter.size),), currency, (), following)
    yield from (Point((each,), currency) for each in left.values())


def _past(record: Decisions, shown: set[str], report: Report) -> Iterator[Thread]:
    """Threads on what is no longer raised, each under the headline that it last had."""
    groups: list[list[str]] = []
    for rule in dict.fromkeys(each.rule for each in record.entries if each.rule not in shown):
        if groups and record.thread([*groups[-1], rule]) == record.thread(groups[-1]):
            groups[-1].append(rule)  # it was decided together with those
        else:
            groups.append([rule])
    now = {each.rule: each for each in report.findings}
    for rules in groups:
        entries = record.thread(rules)
        then = entries[-1].finding or "A finding that is no longer raised"
        unrun = Finding(rules[0], "not_applicable", "error", then, "", "", None, Location(""))
        finding = replace(now.get(rules[0], unrun), headline=then)
        yield Thread(Point((finding,), report.submission.currency), (finding,), entries)


def change_lines(changes: Sequence[Change]) -> list[tuple[str, str | None]]:
    """A headline for each, and a few words to set beneath it. Those that are only unchecked share a line."""
    lines: list[tuple[str, str | None]] = []
    unchecked: dict[str, list[str]] = {}
    for before, after in ((each.before, each.after) for each in changes):
        was_raised = before is not None and (before.waiver or before).status in ("fail", "review")
        if after and (after.waiver or after).status in ("fail", "review"):
            has_moved = before and was_raised and before.headline != after.headline
            lines.append((after.headline, f"Before: {before.headline}" if before and has_moved else None))
        elif before and was_raised:
            now = after.headline if after else "the requirement was not run"
            lines.append((before.headline, None if after and after.status == "pass" else f"Now: {now}"))
        elif after:
            state = "Now checked, and met" if after.status == "pass" else "Not checked"
            unchecked.setdefault(state, []).append(after.title)
    for state, titles in unchecked.items():
        lines.append(
            (f"{state}: {wording.counted(len(titles), 'requirement')}", f"They concern: {'; '.join(titles)}.")
        )
    return lines


def figure_table(figures: Sequence[ChangedFigure], title: str = "The figures that changed") -> ReportTable:
    rows = [
        [each.label[:1].upper() + each.label[1:], each.before or "Not given", each.after or "Not given"]
        for each in figures
    ]
    return ReportTable(title, ["Figure", "Before", "After"], rows)
