"""The catalogue of usual mistakes: one YAML file each, in the core pack's `mistakes` folder."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from checker.common.errors import InputError, gathering, suggest
from checker.common.records import frozen
from checker.documents import Document, Section, about, validate
from checker.documents.shapes import alternatives, field_shapes
from checker.documents.types import Listed, Number, Positive, Text, short_for
from checker.engine import (
    GENERAL_WORDS,
    Expression,
    Formula,
    Formulas,
    PackData,
    Parameter,
    Sourced,
    Subject,
    Undecided,
    Unknown,
    Vocabulary,
    fact,
    function,
    subject_for,
)
from checker.rerun.changes import EVERY, Change, Changes, LeaveOut, Revise, ScaleBy, SetTo, ShiftBy
from checker.rerun.figures.data_summary import membership
from checker.rerun.inputs.basis import rate_for_all
from checker.rerun.inputs.stand_ins import stand_ins
from checker.rerun.matching.settings import settings_of
from checker.rerun.pricing.stand_in_range import stand_in_limits
from checker.submission.assumption_kinds import DECREMENTS
from checker.submission.case import Case
from checker.submission.census import ACTIVE, STATUSES
from checker.submission.model import Submission
from checker.submission.model.assumptions import Assumptions, Conventions
from checker.submission.model.plan import Plan
from checker.submission.model.scales import rates_in
from checker.submission.plan_types import kind_of
from checker.submission.statutes import STATUTES, changes_of_law, statute_for
from valuation.inputs import Floats
from valuation.lookup import rounded

FOLDER = "mistakes"
CONVENTIONS = "conventions"  # the cause that is no mistake
_SECTIONS: dict[str, type[Section]] = {"plan": Plan, "assumptions": Assumptions, "conventions": Conventions}
_NOT_SETTABLE = ("groups", "statute", "type")  # these decide how the files are read
_ITEM = "value"
_YEARS = ("census.age", "census.service")
_PAY = ("salary", "total_pay", "cost_to_company")


class Solving(Section):
    """The range in which a mistake's value is solved for, so as to give the reported obligation."""

    stated: Number = Field(description="The value at which it is no mistake.")
    lowest: Number = Field(description="The least that it may be.")
    highest: Number = Field(description="The most.")
    step: Annotated[Number, Positive] = Field(description="What it is rounded to.")


class MistakeFile(Section):
    """A way in which valuations go wrong. The file's name is the cause's name."""

    title: Text = Field(description="What was done, as a sentence without its full stop.")
    parameters: dict[str, Annotated[Parameter, short_for("value")]] = about(
        "Figures that its expressions use.", dict
    )
    when: Annotated[list[Expression], Listed] = about("It is tried only if all of these hold.", list)
    evidence: Number = about(
        "What is taken off its cost, if its conditions are themselves a sign of it.", Decimal(0)
    )
    each: Expression | None = about("A list. The mistake is tried with each item, which is named value.")
    solve: Solving | None = about("In place of each, the range in which value is solved for.")
    set: dict[str, Expression] = about("New values for fields of plan, assumptions and conventions.", dict)
    shift: dict[str, Expression] = about("What is added to a field, or to census.age or .service.", dict)
    scale: dict[str, Expression] = about("What a field is multiplied by, in every band and group.", dict)
    multiply: dict[Literal["salary", "results"], Expression] = about(
        "Factors for the census's salaries, or for the results.", dict
    )
    pay_from: Expression | None = about("The heading of another column, which was valued as the salary.")
    leave_out: dict[Literal["service_below", "age_from", "group"], Expression] = about(
        "The members in service who were not valued.", dict
    )
    round_down: dict[Literal["service_step"], Expression] = about(
        "The years to which each member's service was rounded down.", dict
    )


def statutory_ceilings(case: Case, statute: str) -> list[Decimal]:
    """Each ceiling that a statute has set up to the valuation date, the oldest first."""
    if statute not in case.pack_data.names(STATUTES):
        raise Undecided(reason=f"There is no statute named {statute}.")
    days = [day for day in changes_of_law(statute, case.pack_data) if day <= case.submission.valuation_date]
    plan = Plan().model_copy(update={"statute": statute})
    caps = (terms.plan.cap for day in days if (terms := statute_for(plan, day, case.pack_data)))
    return list(dict.fromkeys(cap for cap in caps if isinstance(cap, Decimal)))


def other_pay_columns(case: Case) -> list[str]:
    """The headings of the census's columns of pay that were not taken for the salary."""
    return list(case.census.other_pay) if case.census else []


def members_in_service(case: Case) -> Decimal:
    """The number of members in service whom the census has."""
    summary = membership(case.census)
    counts = (
        Decimal(round(each.members))
        for each in (summary.statistics if summary else ())
        if each.status == STATUSES[ACTIVE]
    )
    return next(counts, Decimal(0))


def groups_of_size(case: Case, members: Decimal) -> list[str]:
    """The census's groups that have just so many members in service."""
    if not (census := case.census) or not census.group:
        return []
    heads = census.amounts.get("count", np.ones(len(census))) * (census.status == ACTIVE)
    sizes = np.bincount(census.group.codes, heads, len(census.group.names))
    return [name for name, size in zip(census.group.names, sizes, strict=True) if name and size == members]


def one_rate(case: Case, assumption: str) -> Decimal | None:
    """An assumption's rate, unless it is in bands or differs by group."""
    return rate_for_all(case.submission.assumptions, assumption)


@frozen
class Made:
    """The `changes` that make a mistake, and the factor by which it multiplies the `results`."""

    changes: Changes
    results: float = 1.0


@frozen
class SolvedRange:
    """As `Solving`. The search starts from the `probe`, a little way from the `neutral` value."""

    neutral: float
    lowest: float
    highest: float
    step: float

    @property
    def probe(self) -> float:
        far = self.lowest if self.neutral - self.lowest >= self.highest - self.neutral else self.highest
        return self.neutral + (round((far - self.neutral) / 5 / self.step) or 1) * self.step


@dataclass(frozen=True, eq=False)
class Departure:
    """One form of a mistake. `at` and `title` take its value, if that is solved for."""

    cause: str
    cost: float
    paths: frozenset[str]
    at: Callable[[float | None], Made]
    title: Callable[[float | None], str]
    solving: SolvedRange | None = None

    def nearest(self, value: float) -> float:
        assert self.solving
        within = min(max(value, self.solving.lowest), self.solving.highest)
        return round(within / self.solving.step) * self.solving.step

    def can_join(self, other: "Departure") -> bool:
        return (
            self.cause != other.cause
            and not self.paths & other.paths
            and not (self.solving and other.solving)
        )


_VOCABULARY = Vocabulary(
    Submission,
    [
        *GENERAL_WORDS,
        function(statutory_ceilings),
        function(kind_of),
        function(groups_of_size),
        function(one_rate),
        function(rates_in),
        fact(other_pay_columns),
        fact(members_in_service),
    ],
)


class Mistake:
    """A compiled file of the catalogue."""

    def __init__(self, name: str, source: Sourced[MistakeFile]) -> None:
        self.name, self._source = name, source
        file = source.item
        if name == CONVENTIONS or "+" in name:
            raise source.error(f"A mistake cannot be named {name}.", "Rename the file.")
        own = {key: source.part(each, "parameters", key) for key, each in file.parameters.items()}
        names, variables = Formulas(own, _VOCABULARY), [_ITEM] if file.each or file.solve else []
        self._title = names.sentence(source.part(file.title, "title"), variables)
        self._when = [
            names.expression(source.part(each, "when", at), like=True) for at, each in enumerate(file.when)
        ]
        self._each = names.expression(source.part(file.each, "each"), like=[]) if file.each else None
        self._changes: dict[tuple[str, str], Formula] = {}
        with gathering() as attempt:
            for kind in ("set", "shift", "scale", "multiply", "leave_out", "round_down"):
                for key, written in getattr(file, kind).items():
                    with attempt():
                        place = source.part(written, kind, key)
                        if kind == "set" or (kind in ("shift", "scale") and key not in _YEARS):
                            _require_field(key, place)
                        self._changes[kind, key] = names.expression(
                            place, variables, like=None if kind == "set" or key == "group" else Decimal(1)
                        )
        if file.pay_from:
            self._changes["pay_from", "salary"] = names.expression(
                source.part(file.pay_from, "pay_from"), variables, like=""
            )
        if not self._changes and file.when != ["false"]:
            raise source.error("This mistake changes nothing.", "Add set, multiply or leave_out.")

    def forms(self, subject: Subject, listed_cost: float, solved_cost: float) -> list[Departure]:
        """Each form that it can take here. One that needs a field which is not given is left out."""
        if any(condition(subject) is not True for condition in self._when):
            return []
        paths = frozenset(key for _, key in self._changes)
        listed_cost, solved_cost = (
            each - float(self._source.item.evidence) for each in (listed_cost, solved_cost)
        )
        if solve := self._source.item.solve:
            span = SolvedRange(*map(float, (solve.stated, solve.lowest, solve.highest, solve.step)))
            at = partial(_solved, partial(self._made, subject))
            title = partial(_solved, partial(self._said, subject))
            return [Departure(self.name, solved_cost, paths, at, title, span)] if at(span.probe) else []
        items: Any = self._each(subject) if self._each else [None]
        tried = () if isinstance(items, Unknown) else _distinct(items)
        made = [(each, self._said(subject, item)) for item in tried if (each := self._made(subject, item))]
        cost = listed_cost + math.log(len(made) or 1)
        return [Departure(self.name, cost, paths, _always(each), _always(title)) for each, title in made]

    def _said(self, subject: Subject, item: object) -> str:
        return str(self._title(subject, value=item))

    def _made(self, subject: Subject, item: object) -> Made | None:
        values: dict[Any, Any] = {at: formula(subject, value=item) for at, formula in self._changes.items()}
        if any(isinstance(each, Unknown) for each in values.values()):
            return None
        changes: list[Change] = []
        for (kind, key), value in values.items():
            if kind == "set":
                changes.append(SetTo(key, self._field_value(key, value)))
            elif kind == "pay_from":
                changes.append(SetTo("census.salary", value))
            elif kind in ("shift", "scale"):
                changes.append((ShiftBy if kind == "shift" else ScaleBy)(key, value))
            elif key == "group":
                changes.append(LeaveOut(group=str(value)))
            elif value <= 0:
                raise self._source.part(None, kind, key).error(f"This gives {value}.", "Give more than 0.")
            elif kind == "leave_out":
                changes.append(
                    LeaveOut(age_from=float(value)) if key == "age_from" else LeaveOut(float(value))
                )
            elif kind == "round_down":
                changes.append(Revise("census.service", partial(_rounded_down, step=float(value))))
            elif key == "salary":
                changes += [ScaleBy(f"census.{column}", value) for column in _PAY]
        return Made(tuple(changes), float(values.get(("multiply", "results"), 1)))

    def _field_value(self, path: str, value: object) -> object:
        """The value as the submission's reader would take it."""
        section, *steps = path.replace(EVERY, "retirement").split(".")
        data: Any = value
        for step in reversed(steps):
            data = {step: data}
        try:
            found = validate(_SECTIONS[section], Document(path, data))
        except InputError as error:
            problem = error.problems[0]
            raise self._source.part(None, "set", path).error(problem.message, problem.remedy) from None
        for step in steps:
            found = getattr(found, step, None)  # type: ignore[assignment]
        return found


def _distinct(items: Sequence[object]) -> list[object]:
    return [item for at, item in enumerate(items) if item not in items[:at]]


def _require_field(path: str, source: Sourced[str]) -> None:
    known: dict[str, Any] = dict(_SECTIONS)
    steps = path.split(".")
    for at, step in enumerate(steps):
        name = "retirement" if step == EVERY and steps[:at] == ["plan", "benefits"] else step
        if name not in known:
            remedy = suggest(step, known) or f"Set {'.'.join(steps[:at])} as a whole."
            raise source.error(f"{path} is not a field that a mistake can set.", remedy)
        forms = alternatives(known[name])
        inner = (field_shapes(forms[0]) if len(forms) == 1 else None) or {}
        known = {key: shape for key, shape in inner.items() if key not in _NOT_SETTABLE}
    if len(steps) == 1:
        raise source.error(f"{path} cannot be set as a whole.", "Name one of its fields.")


def catalogue(data: PackData) -> list[Mistake]:
    mistakes = []
    with gathering() as attempt:
        for name in data.names(FOLDER):
            with attempt():
                mistakes.append(Mistake(name, data.read(FOLDER, name, MistakeFile)))
    return mistakes


def departures_for(case: Case) -> list[Departure]:
    """Every form of every mistake that could have been made here."""
    given, settings = case.submission, settings_of(case)
    subject = subject_for(given, given.valuation_date, given.currency, case.document.locate, case)
    costs = float(settings.listed_mistake), float(settings.solved_mistake)
    return [each for mistake in catalogue(case.pack_data) for each in mistake.forms(subject, *costs)]


def _solved(work: Callable[[Decimal], Any], value: float | None) -> Any:
    return work(Decimal(f"{value:.6f}").normalize())


def _always(result: Any) -> Callable[[float | None], Any]:
    return lambda _: result


def _rounded_down(years: Floats, step: float) -> Floats:
    return rounded(years / step, "completed") * step


def unknown_tables(case: Case) -> tuple[Departure, ...]:
    """The level of a table that we lack, to be solved for. It is no mistake, and costs little."""
    if not (typed := stand_ins(case)):
        return ()
    stated = {name: str(getattr(case.submission.assumptions, name)) for name in DECREMENTS}
    paths = [f"assumptions.{name}" for name, rates in stated.items() if any(each in rates for each in typed)]
    span = SolvedRange(1.0, *stand_in_limits(case), 0.05)

    def at(value: float | None) -> Made:
        return Made(tuple(ScaleBy(path, Decimal(f"{value:.2f}")) for path in paths))

    cost = float(settings_of(case).unknown_table)
    return (Departure("", cost, frozenset(paths), at, _always(""), span),) if paths else ()
