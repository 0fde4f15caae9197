"""Findings in the order of what matters, with all that is unchecked for one reason as one point."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Literal, get_args

from checker.common.records import frozen
from checker.engine import Finding
from checker.submission.labels import label

Kind = Literal["wrong", "question", "omission", "unchecked", "waived", "pass", "not_applicable"]
_RANK = {kind: rank for rank, kind in enumerate(get_args(Kind))}


def kind_of(finding: Finding) -> Kind:
    if finding.status == "fail":
        return "omission" if finding.area == "disclosures" and not _sum(finding) else "wrong"
    return "question" if finding.status == "review" else finding.status


def _sum(finding: Finding) -> float:
    """Rounded, so that two routes to one sum leave the findings in the order of their rules."""
    return round(abs(finding.effect or finding.size or 0), 2)


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    """What is wrong, then questions, omissions and the rest. In each, the largest sum and then errors."""
    return sorted(
        findings, key=lambda f: (_RANK[kind_of(f)], -_sum(f), f.needs_attention and f.severity != "error")
    )


@frozen
class Point:
    """One finding that calls for attention or was waived, or all that are unchecked for one reason.

    `lacking` are the keys that every one of them needs.
    """

    findings: tuple[Finding, ...]
    lacking: tuple[str, ...] = ()

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def kind(self) -> Kind:
        return kind_of(self.first)

    @property
    def is_folded(self) -> bool:
        return len(self.findings) > 1

    @property
    def headline(self) -> str:
        if not self.is_folded:
            return self.first.headline
        count = f"{len(self.findings)} requirements could not be checked"
        if self.lacking:
            return f"Without {label(self.lacking[0])}, {count}"
        return f"{self.first.headline} ({count})"

    def also_lacking(self, finding: Finding) -> list[str]:
        return [key for key in finding.missing if not any(_is_within(key, each) for each in self.lacking)]


def points(findings: Iterable[Finding]) -> list[Point]:
    ordered = in_order(findings)
    alone = [Point((f,)) for f in ordered if f.status in ("fail", "review", "waived")]
    folded = _folded([each for each in ordered if each.status == "unchecked"])
    return sorted([*alone, *folded], key=lambda point: _RANK[point.kind])


def _is_within(key: str, section: str) -> bool:
    return key == section or key.startswith(f"{section}.")


def _folded(left: list[Finding]) -> Iterator[Point]:
    """The reason that stops the most rules takes them all, whatever else some of them lack."""
    keys = sorted({key for each in left for key in each.missing})

    def lacking(finding: Finding) -> tuple[str, ...]:
        """A field of a section that is missing as a whole counts as that section."""
        widest = (next(each for each in keys if _is_within(key, each)) for key in finding.missing)
        return tuple(dict.fromkeys(widest))

    def reasons(finding: Finding) -> tuple[str, ...]:
        return lacking(finding) or (finding.message,)

    while left:
        [(reason, _)] = Counter(each for finding in left for each in reasons(finding)).most_common(1)
        alike = tuple(each for each in left if reason in reasons(each))
        shared = (key for key in lacking(alike[0]) if all(key in lacking(each) for each in alike))
        yield Point(alike, tuple(shared))
        left = [each for each in left if reason not in reasons(each)]
