"""A census as read: one entry per member row, with everything that was wrong or skipped."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from datetime import date
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import NDArray

from checker.common.questions import Question, place_of
from checker.common.records import frozen
from checker.engine import PackData
from checker.submission.ids import Ids

Floats = NDArray[np.float64]
Column = Literal[
    "id",
    "date_of_birth",
    "age",
    "date_of_joining",
    "service",
    "salary",
    "salary_period",
    "group",
    "sex",
    "count",
    "retirement_age",
    "status",
    "date_of_leaving",
    "pension",
    "balance",
    "leave_days",
    "cost_to_company",
    "fixed_term",
    "contract_end",
    "total_pay",
    "reported_obligation",
    "date_of_rejoining",
    "date_of_retirement",
    "service_added",
    "service_deducted",
    "notice_days",
    "days_paid",
    "days_unpaid",
    "salary_unit",
    "leave_unit",
    "seasonal",
]
COLUMNS: tuple[Column, ...] = get_args(Column)
DATE_FOR: dict[Column, Column] = {"age": "date_of_birth", "service": "date_of_joining"}
DATES: tuple[Column, ...] = (
    *DATE_FOR.values(),
    "date_of_leaving",
    "date_of_rejoining",
    "date_of_retirement",
    "contract_end",
)
PAY: tuple[Column, ...] = ("salary", "total_pay", "cost_to_company")
MONEY: tuple[Column, ...] = (*PAY, "pension", "balance", "reported_obligation")
YEARS: tuple[Column, ...] = ("age", "service", "retirement_age", "service_added", "service_deducted")
AMOUNTS: tuple[Column, ...] = (*MONEY, "retirement_age", "count", "leave_days")  # those that a Census keeps
NUMBERS: tuple[Column, ...] = (
    *MONEY,
    *YEARS,
    "count",
    "leave_days",
    "notice_days",
    "days_paid",
    "days_unpaid",
)
CENSUS_WORDS = "census-words"  # the folder of a pack that holds them
STATUSES = ("active", "deferred", "pensioner", "left")
ACTIVE, DEFERRED, PENSIONER, LEFT = range(len(STATUSES))


Period = Literal[
    "monthly",
    "annual",
    "half_yearly",
    "quarterly",
    "semi_monthly",
    "fortnightly",
    "weekly",
    "daily",
    "hourly",
]
Rejoining = Literal["afresh", "continuous", "less_break"]
Grounds = Literal["plain", "likely", "possible", "faint"]  # the surest first
Positions = NDArray[np.intp]


@frozen
class Request:
    """How to read a census, and which columns the valuation cannot do without.

    In `needed`, `age` is met by a date of birth and `service` by a date of joining. The settings are those
    of the submission's `census`, under the same names.
    """

    valuation_date: date
    needed: frozenset[Column]
    pack_data: PackData
    plan_kind: str = "lump_sum"
    currency: str | None = None
    retirement_age: float | None = None
    has_days_of_pay: bool = False  # whether the plan or its law states a benefit in days' pay
    seasonal: Literal["unused", "read", "asked"] = (
        "unused"  # "asked" where the plan leaves their benefit open
    )
    # For last year's census: the columns that this year's needs, and this year's settings.
    wanted: frozenset[Column] = frozenset()
    answers: Mapping[str, Any] = field(default_factory=dict)
    sheet: str | None = None
    columns: Mapping[Column, str] = field(default_factory=dict)
    date_order: Literal["day_first", "month_first"] | None = None
    salary_period: Period | None = None
    setting: str = "census"  # the submission's key, for remedies such as "set census.date_order"
    unused: frozenset[Column] = frozenset()  # of no use to the plan, so read only if `columns` names them
    pays_pensions: bool = False
    covers_retired: bool = False  # as a medical plan does, though they draw no pension
    idle: frozenset[Column] = frozenset({"sex", "reported_obligation"})  # a bad cell here blocks nothing
    where: Mapping[str, Sequence[str]] = field(default_factory=dict)
    left_if: Mapping[str, Sequence[str]] = field(default_factory=dict)
    in_service_if: Mapping[str, Sequence[str]] = field(default_factory=dict)
    rejoining: Rejoining | None = None
    notice_days: float | None = None
    exchange_rates: Mapping[str, float] = field(default_factory=dict)
    statuses: Mapping[str, str] = field(default_factory=dict)
    salary_periods: Mapping[str, Period] = field(default_factory=dict)
    paid_days: float | None = None
    paid_hours: float | None = None
    daily_below: float | None = None
    ignore: Mapping[str, str] = field(default_factory=dict)
    exclude: Mapping[str, str] = field(default_factory=dict)
    # For one of several parts: its position, and every part as the submission wrote it.
    part: int | None = None
    parts: Sequence[Mapping[str, object]] = ()


@frozen
class RowNote:
    """Something about one row: `what` is a lower-case clause, such as "the salary is blank".

    `file` and `sheet` are given only where the census is in several parts.
    """

    row: int
    member: str
    what: str
    file: str | None = None
    sheet: str | None = None


@frozen
class Doubt:
    """A question, and the `grounds` for it.

    They are `plain` if the file says as much, and `likely` if a column has the look of it. The rest are asked
    only if an answer gives the reported figure: within the tolerance if `possible`, and exactly if `faint`.
    `leavers` holds, for each choice that does no more than take members as having left, their positions.
    """

    question: Question
    grounds: Grounds
    leavers: Mapping[int, Positions] = field(default_factory=dict)

    @property
    def is_shown(self) -> bool:
        return self.grounds in ("plain", "likely")


@frozen
class Part:
    """One file or sheet that was read. `passed_over` are the rows that `where` left out."""

    file: str
    sheet: str | None
    headings: Mapping[Column, str]
    positions: Mapping[Column, tuple[int, ...]]
    first_row: int
    passed_over: NDArray[np.int64]


@frozen
class Labels:
    """A text column: each row's position in `names`. A blank cell is the name ""."""

    codes: NDArray[np.int32]
    names: tuple[str, ...]


@frozen
class Census:
    """A column that the file lacks is None. A blank or unreadable cell is NaN or NaT."""

    file: str
    sheet: str | None
    rows: NDArray[np.int64]  # as an editor or a spreadsheet numbers them
    ids: Ids
    status: NDArray[np.int8]  # positions in STATUSES
    age: Floats | None
    service: Floats | None
    date_of_birth: NDArray[np.datetime64] | None
    date_of_joining: NDArray[np.datetime64] | None
    date_of_leaving: NDArray[np.datetime64] | None
    amounts: Mapping[Column, Floats]  # the other numeric columns found; pay is monthly
    group: Labels | None
    female: NDArray[np.bool_] | None  # None unless every member's sex is known
    fixed_term: NDArray[np.bool_] | None
    headings: Mapping[Column, str]  # which heading was taken for what
    date_order: Literal["day_first", "month_first"] | None
    notes: tuple[str, ...]  # sentences on how the file was read, such as "Salaries are annual."
    skipped: tuple[RowNote, ...]  # rows that hold no member: titles, blanks, totals
    problems: tuple[RowNote, ...]  # the first 1,000, in row order
    problem_count: int
    # The id cells as written, where `ids` shows "row N" in place of a blank, a name or an identity
    # number. They are for matching members, and never for a report.
    private_ids: Ids | None = field(default=None, repr=False)
    conflicts: tuple[str, ...] = ()  # those of the notes that are of cells which deny each other
    contract_end: NDArray[np.datetime64] | None = None  # the last day of a fixed term
    faulty: NDArray[np.bool_] | None = None  # the rows that have a problem, if any has
    doubts: tuple[Doubt, ...] = ()
    doubtful: tuple[RowNote, ...] = ()  # rows with an unknown status or a count of nil: the first 1,000
    doubtful_count: int = 0
    excluded: tuple[RowNote, ...] = ()  # rows that the submission leaves out, each with its reason
    passed_over: int = 0  # the number of rows that `where` leaves out
    parts: tuple[Part, ...] = ()
    part: NDArray[np.int32] | None = None  # each row's position in `parts`, where there are several
    seasonal: NDArray[np.bool_] | None = None
    paid_days: Floats | None = None  # by which a daily rate was made a month's; NaN for other pay
    # By heading, the monthly amounts that look like pay but are not the salary. Empty for a large file.
    other_pay: Mapping[str, Floats] = field(default_factory=dict)

    @property
    def questions(self) -> tuple[Question, ...]:
        return tuple(each.question for each in self.doubts if each.is_shown)

    @property
    def open_questions(self) -> tuple[Question, ...]:
        return tuple(each for each in self.questions if each.matters)

    @property
    def why_unsettled(self) -> str | None:
        """Why nothing may pass or fail on these members yet."""
        if self.problem_count:
            return f"The census {self.file} has rows that cannot be used."
        return f"A question about the census {self.file} is still open." if self.open_questions else None

    def row_name(self, at: int, seen_from: int) -> str:
        """A row in words, with its file if that is not the other row's."""
        other, here = self.note_on(at, ""), self.note_on(seen_from, "")
        is_apart = other.file and (other.file, other.sheet) != (here.file, here.sheet)
        return f"row {other.row}" + (f" of {place_of(other.file or '', other.sheet)}" if is_apart else "")

    def note_on(self, at: int, what: str) -> RowNote:
        """For the row at this position, with its own file and sheet."""
        part = None if self.part is None else self.parts[self.part[at]]
        return RowNote(int(self.rows[at]), self.ids[at], what, *((part.file, part.sheet) if part else ()))

    @property
    def written_ids(self) -> Ids:
        """For matching members, and never for a report."""
        return self.ids if self.private_ids is None else self.private_ids

    def __len__(self) -> int:
        return len(self.rows)
