"""The one view of a finding, and the order in which findings matter."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal, get_args

from checker.common.quantities import format_amount, format_date, format_list
from checker.common.records import frozen
from checker.engine import Finding
from checker.output import wording
from checker.results.conclusion import sum_of
from checker.results.report import Report
from checker.results.unchecked import by_reason, is_within
from checker.submission.labels import label

PointKind = Literal["wrong", "question", "omission", "unchecked", "waived", "pass", "not_applicable"]
_RANK = {kind: rank for rank, kind in enumerate(get_args(PointKind))}


def kind_of(finding: Finding) -> PointKind:
    if finding.status == "fail":
        return "omission" if finding.area == "disclosures" and not sum_of(finding) else "wrong"
    return "question" if finding.status == "review" else finding.status


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    """What is wrong, then questions, omissions and the rest. In each, the largest sum and then errors."""
    return sorted(
        findings, key=lambda f: (_RANK[kind_of(f)], -sum_of(f), f.needs_attention and f.severity != "error")
    )


@frozen
class PointPart:
    """What stands under one of a point's labels: a sentence, and any lines beneath it."""

    text: str | None
    lines: Sequence[str] = ()

    def __iter__(self) -> Iterator[str]:
        return filter(None, [self.text, *self.lines])


@frozen
class Point:
    """The words of one finding, or of all that are unchecked for one reason. Every format draws these.

    `lacking` are the keys that every one of them needs. A matter's point is its cause, with the findings
    `following` from it. One that `is_brief` only names their rules.
    """

    findings: tuple[Finding, ...]
    currency: str | None = None
    lacking: tuple[str, ...] = ()
    following: tuple[Finding, ...] = ()
    is_brief: bool = False

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def kind(self) -> PointKind:
        return kind_of(self.first)

    @property
    def is_folded(self) -> bool:
        return len(self.findings) > 1

    @property
    def outcome(self) -> str:
        return "Set aside" if self._is_set_aside else wording.LABELS[self.first.status]

    @property
    def label(self) -> str:
        """Such as "Fail (warning)"."""
        is_warning = wording.tally_key(self.first) == "warning"
        return self.outcome + (" (warning)" if is_warning else "")

    @property
    def _is_set_aside(self) -> bool:
        return isinstance(self.first.waiver, wording.SetAside)

    @property
    def headline(self) -> str:
        if not self.is_folded:
            return self.first.headline
        count = f"{len(self.findings)} requirements could not be checked"
        if self.lacking:
            return f"Without {label(self.lacking[0])}, {count}"
        return f"{self.first.headline} ({count})"

    @property
    def stake(self) -> tuple[str, str] | None:
        """How much it matters: a sum, and a few words on what that is."""
        effect = self.first.effect
        if not (size := abs(effect or self.first.size or 0)):
            return None
        money = format_amount(round(size) if size >= 100 else round(size, 2), self.currency)
        if not effect:
            return money, "amount concerned"
        verb = "may be" if self._is_question else "is"
        return money, f"obligation {verb} too {'low' if effect > 0 else 'high'} by"

    @property
    def effect(self) -> str | None:
        """The stake, as a sentence."""
        if (stake := self.stake) is None:
            return None
        money = " ".join(filter(None, [self.currency, stake[0]]))
        if not self.first.effect:
            return f"The amount concerned is {money}."
        lead = "A change here" if self._is_question else "Putting this right"
        return f"{lead} would {'raise' if self.first.effect > 0 else 'lower'} the obligation by {money}."

    @property
    def _is_question(self) -> bool:
        return (self.first.waiver or self.first).status == "review"

    @property
    def message(self) -> str:
        """What was found, without a first sentence that is the headline over again."""
        return self.first.message.removeprefix(f"{self.first.headline}.").strip()

    @property
    def remedy(self) -> str | None:
        if not self.is_folded:
            return self.first.fix
        if not self.lacking:
            return " ".join(filter(None, [self.message, self.first.fix]))
        wanted = format_list(list(dict.fromkeys(map(label, self.lacking))))
        return f"Add {wanted} to the submission, under {format_list(list(self.lacking))}."

    @property
    def place(self) -> str:
        return str(self.first.location)

    @property
    def citation(self) -> str:
        return f"{self.first.rule}, {wording.citation(self.first.cite)}"

    @property
    def waiver(self) -> str | None:
        if (waiver := self.first.waiver) is None:
            return None
        until = f" until {format_date(waiver.expires)}" if waiver.expires else ""
        otherwise = wording.STATUSES[waiver.status]
        return f"{self.outcome} by {waiver.who}{until} (otherwise {otherwise}): {waiver.reason}"

    @property
    def parts(self) -> dict[str, PointPart]:
        """All that follows the headline, in order and by label. An empty part is left out."""
        first = self.first
        if self.is_folded:
            rules = ", ".join(each.rule for each in self.findings)
            parts = {"Remedy": PointPart(self.remedy), "Rules": PointPart(rules)}
        else:
            also = [f"{each.headline} ({each.rule})" for each in self.following]
            test = [] if first.status == "pass" else [f"To pass, this must hold: {first.title}."]
            parts = {
                "Effect": PointPart(self.effect),
                "Found": PointPart(self.message, first.details),
                "Working": PointPart(None, first.working),
                "Explains": PointPart(None, also),
                "Remedy": PointPart(self.remedy),
                "Rule": PointPart(self.citation, test),
                "Where": PointPart(self.place),
                "Decision" if self._is_set_aside else "Waiver": PointPart(self.waiver),
            }
            if self.is_brief:
                cited = "; ".join([self.citation, *(each.rule for each in self.following)])
                parts |= {"Explains": PointPart(None), "Rule": PointPart(cited)}
        return {name: part for name, part in parts.items() if any(part)}

    @property
    def lines(self) -> list[str]:
        """The whole of it, for a format that has one field. A waiver leads, as a viewer may cut it short."""
        lines = [*filter(None, [self.waiver]), f"{self.label}: {self.headline}"]
        for name, (first, *rest) in self.parts.items():
            if name not in ("Waiver", "Decision"):
                lines += [f"{name}: {first}", *(f"  {each}" for each in rest)]
        return lines

    @property
    def in_brief(self) -> str:
        """One paragraph, without the working."""
        if self.is_folded:
            return f"{self.label}: {self.headline}."
        lead = f"{self.label}, {self.first.rule}: {self.headline}."
        return " ".join(filter(None, [lead, self.message, self.effect]))

    def also_lacking(self, finding: Finding) -> list[str]:
        return [key for key in finding.missing if not any(is_within(key, each) for each in self.lacking)]


def one_by_one(findings: Iterable[Finding], currency: str | None = None) -> list[Point]:
    """A point for every finding, whatever its status."""
    return [Point((each,), currency) for each in in_order(findings)]


def points(findings: Iterable[Finding], currency: str | None = None) -> list[Point]:
    """What calls for attention or was waived, with all that is unchecked for one reason as one point."""
    ordered = in_order(findings)
    alone = [Point((f,), currency) for f in ordered if f.status in ("fail", "review", "waived")]
    folded = (Point(alike, currency, lacking) for alike, lacking in by_reason(ordered))
    return sorted([*alone, *folded], key=lambda point: _RANK[point.kind])


def matter_points(report: Report, *, brief: bool = False) -> list[Point]:
    """A point for each matter, in the report's order."""
    found = []
    for matter in report.matters:
        cause, *following = map(report.finding, matter.rules)
        priced = replace(cause, status=matter.status, effect=matter.effect, size=matter.size)
        found.append(Point((priced,), report.submission.currency, (), tuple(following), brief))
    return found
