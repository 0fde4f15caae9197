"""One submission with everything that it names, read and ready for the rules."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import wraps
from pathlib import Path
from typing import Any, Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary, finalize

from checker.documents import Document
from checker.engine import PackData
from checker.submission import plan_types
from checker.submission.census import Census
from checker.submission.model import Submission
from checker.submission.plan_types.base import PlanType
from checker.submission.rates_file import SuppliedRates
from checker.submission.reviewer_inputs import ReviewerInputs
from checker.submission.statutes import Statute
from valuation import Conventions

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


@dataclass(frozen=True, eq=False)
class Case:
    """`submission` has its defaults, its yields from files and its statute's terms filled in.

    `pack_data` holds the statutes and the like, as the packs stood when the case was read. `remarks` say
    how it was read. A case never changes: to try something else, make another with `dataclasses.replace`.
    """

    submission: Submission
    document: Document
    paths: Mapping[str, Path]
    pack_data: PackData
    statute: Statute | None
    census: Census | None
    previous_census: Census | None
    rates_files: Mapping[str, SuppliedRates]
    remarks: tuple[str, ...]
    reviewer: ReviewerInputs = field(default_factory=ReviewerInputs)
    # What the rates of a table that stands in for another are multiplied by, under that other's name.
    stand_in_factors: Mapping[str, float] = field(default_factory=dict)
    matched_conventions: Conventions | None = None  # once they are found, so that nothing seeks them again
    seeks_causes: bool = True  # false where no one will read why a figure does not reproduce
    is_supposed: bool = False  # true where it only shows which findings go away, so that no figure is printed

    @property
    def plan_type(self) -> PlanType:
        return plan_types.type_of(self.submission.plan)

    @property
    def is_fund(self) -> bool:
        return plan_types.is_fund(self.submission)


def once_per_case(
    work: Callable[Concatenate[Case, Arguments], Result],
) -> Callable[Concatenate[Case, Arguments], Result]:
    """Keeps each result for as long as its case is in use. A result must not hold its own case."""
    kept: WeakKeyDictionary[Case, dict[str, Any]] = WeakKeyDictionary()

    @wraps(work)
    def remembered(case: Case, /, *positional: Arguments.args, **named: Arguments.kwargs) -> Result:
        results, key = kept.setdefault(case, {}), repr((positional, named))
        if key not in results:
            results[key] = work(case, *positional, **named)
        result: Result = results[key]
        return result

    return remembered


def once_per_census(
    work: Callable[Concatenate[Case, Arguments], Result],
) -> Callable[Concatenate[Case, Arguments], Result]:
    """As `once_per_case`, for work on who the members are. A change of basis, or of pay, keeps the result."""
    kept: dict[int, dict[object, Any]] = {}

    @wraps(work)
    def remembered(case: Case, /, *positional: Arguments.args, **named: Arguments.kwargs) -> Result:
        if (census := case.census) is None:
            return work(case, *positional, **named)
        if id(census.rows) not in kept:
            finalize(census.rows, kept.pop, id(census.rows), None)
        results, read = kept.setdefault(id(census.rows), {}), (census.status, case.previous_census)
        key = *map(id, read), census.why_unsettled, repr((positional, named))
        if key not in results:  # what was read is held, so that nothing else can take its id
            results[key] = read, work(case, *positional, **named)
        result: Result = results[key][1]
        return result

    return remembered


class Background(str):
    """A remark that only gives a source, and so may be left out of a brief report."""
