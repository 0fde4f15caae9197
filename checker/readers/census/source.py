"""Holds the file that is being read, and gathers the notes and questions about it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.common.errors import InputError, Problem
from checker.common.questions import Choice, Question
from checker.documents import merged
from checker.readers.census.vocabulary import CensusWords, squashed, words_for
from checker.submission.census import DATE_FOR, Column, Doubt, Grounds, Request, RowNote
from checker.submission.ids import Ids

Mask = NDArray[np.bool_]
PROBLEMS_LISTED = 1_000
_TITLES = {
    "count": "number of members",
    "leave_days": "leave balance",
    "fixed_term": "contract type",
    "contract_end": "end of the contract",
    "service_added": "service to add",
    "service_deducted": "service to take off",
    "notice_days": "period of notice",
    "days_paid": "number of days paid",
    "days_unpaid": "number of days not paid",
    "salary_unit": "currency or unit of the salary",
    "leave_unit": "unit of the leave balance",
    "seasonal": "mark of seasonal staff",
}


def title(column: Column) -> str:
    """A column's name in a sentence."""
    return _TITLES.get(column, column.replace("_", " "))


def listing(texts: list[str]) -> str:
    quoted = [f'"{" ".join(text.split())}"' for text in texts]
    return " and ".join(filter(None, [", ".join(quoted[:-1]), *quoted[-1:]]))


def is_same(one: str, other: str) -> bool:
    """Whether two headings or titles are the same, but for case, spacing and punctuation."""
    return one.strip() == other.strip() or "" != squashed(one) == squashed(other)


def counted(count: int, one: str = "member", several: str = "members") -> str:
    return f"{count:,} {one if count == 1 else several}"


@dataclass
class Source:
    name: str
    request: Request
    sheet: str | None = None
    notes: list[str] = field(default_factory=list)
    conflicts: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    @cached_property
    def words(self) -> CensusWords:
        return words_for(self.request)

    def wants(self, column: Column) -> bool:
        """Whether the valuation goes by this column, or by the years that follow from this date."""
        wanted = self.request.needed | self.request.wanted
        return column in wanted or column in map(DATE_FOR.get, wanted)

    def key(self, setting: str) -> str:
        part = "" if self.request.part is None else f".parts[{self.request.part}]"
        return f"{self.request.setting}{part}.{setting}"

    def choice(self, label: str, **settings: object) -> Choice:
        """An answer that gives these settings to the census, or to this part of it."""
        if self.request.part is not None:
            return self.in_parts(label, [settings])
        return Choice(label, {self.request.setting: settings})

    def taking(self, column: Column, setting: str) -> Choice:
        label = (
            f"No column is the {title(column)}"
            if setting == "none"
            else f'The {title(column)} is "{setting}"'
        )
        return self.choice(label, columns={column: setting})

    def in_parts(self, label: str, pieces: Sequence[Mapping[str, object]]) -> Choice:
        """A merge patch replaces a list whole, so it repeats the other parts."""
        parts: list[Any] = list(self.request.parts) or [{}]
        at = self.request.part or 0
        parts[at : at + 1] = [merged(parts[at], dict(piece)) for piece in pieces]
        return Choice(label, {self.request.setting: {"parts": parts}})

    def dismissal(self, heading: str, label: str = "It does not matter") -> Choice:
        return self.choice(label, ignore={heading: "It does not bear on the valuation."})

    def is_ignored(self, text: str) -> bool:
        return any(is_same(text, each) for each in self.request.ignore)

    def question(
        self, kind: str, heading: str | None, text: str, choices: Sequence[Choice], row: int | None = None
    ) -> Question:
        name = self.key(kind) + (f":{heading}" if heading else "")
        return Question(name, text, self.name, self.sheet, heading, tuple(choices), row)

    def ask(self, grounds: Grounds, question: Question, *leavers: Mask | None) -> None:
        """`leavers` are the members whom each of the first choices would take as having left."""
        found = {at: np.flatnonzero(mask) for at, mask in enumerate(leavers) if mask is not None}
        self.doubts.append(Doubt(question, grounds, found))

    def blocked(self, question: Question, remedy: str) -> Problem:
        """For a question that the reading cannot go on without."""
        problem = self.problem(question.question, remedy, question.row)
        return replace(problem, question=question) if question.choices else problem

    def problem(self, message: str, remedy: str, row: int | None = None) -> Problem:
        if self.sheet is None:
            return Problem(self.name, message, remedy, line=row)
        place = f'sheet "{self.sheet}"' + (f", row {row}" if row else "")
        return Problem(self.name, message, remedy, cell=place)

    def refusal(self, message: str, remedy: str, row: int | None = None) -> InputError:
        return InputError(self.problem(message, remedy, row))


class RowFaults:
    """What is wrong in members' rows. All are counted, but only those listed are put into words."""

    def __init__(self) -> None:
        self.count = 0
        self.rows: Mask | None = None
        self._found: list[tuple[int, str | Callable[[int], str]]] = []

    def add(self, where: Mask, what: str | Callable[[int], str]) -> None:
        members = np.flatnonzero(where)
        self.count += len(members)
        if len(members):
            self.rows = where.copy() if self.rows is None else self.rows | where
        self._found += [(member, what) for member in members[:PROBLEMS_LISTED].tolist()]

    def listed(self, rows: NDArray[np.int64], ids: Ids) -> tuple[RowNote, ...]:
        first = sorted(self._found, key=lambda found: found[0])[:PROBLEMS_LISTED]
        return tuple(
            RowNote(int(rows[at]), ids[at], what if isinstance(what, str) else what(at)) for at, what in first
        )
