"""Settles how a census is read by what its report says: its pay, its categories and its summary."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from itertools import chain
from pathlib import Path
from typing import Any

from checker.checking.census.questions import questions_of
from checker.common.errors import InputError
from checker.common.quantities import format_list
from checker.common.questions import Question
from checker.documents import merged
from checker.engine import Undecided
from checker.readers.census.parts.reading import KEYS
from checker.readers.grids import top_rows
from checker.readers.reports import vocabulary
from checker.rerun.figures.data_summary import census_statistics
from checker.submission.case import Case

Data = dict[str, Any]
Load = Callable[[Data], Case]

_ROUNDS, _ROWS, _MOST_CATEGORIES = 3, 2_000, 30
_ALIKE = 0.8
_MOST_TRIED = 8
# The statistics that show which column was valued, and how near to the report's they must come.
_SUMMED_UP = {
    "salary": ("total_salary", "average_salary"),
    "date_of_joining": ("average_service",),
    "date_of_birth": ("average_age",),
}
_NEAR = {"total_salary": 0.002, "average_salary": 0.002, "average_service": 0.02, "average_age": 0.02}
_BASES = ("assumptions", "previous_assumptions")


def settled(data: Data, files: Mapping[str, Path], load: Load) -> Data:
    """The draft with the census settings that its report implies. `files` has each census under its key."""
    data = _with_groups(data, files)
    wanted = _parts_of_pay(data)
    for key in (each for each in KEYS if each in files):
        alone = {name: part for name, part in data.items() if name not in KEYS or name == key}
        data = data | {key: _with_columns(alone, key, wanted, load)[key]}
    return data


def _parts_of_pay(data: Data) -> frozenset[str]:
    """Those that the definition counts, and not those that it leaves out or only compares with."""
    definition = str(data.get("plan", {}).get("salary_definition", ""))
    counted = vocabulary.phrase("pay_set_aside").sub("", definition.lower())
    parts = set(vocabulary.every("pay_parts", counted))
    return frozenset(parts - {"gross"} or parts)


def _parts_in(heading: str) -> frozenset[str]:
    return _named_in(heading, "pay_parts")


def _named_in(text: str, group: str) -> frozenset[str]:
    return frozenset(vocabulary.every(group, re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)))


def _with_columns(data: Data, key: str, wanted: frozenset[str], load: Load) -> Data:
    leave = _named_in(str(data.get("plan", {}).get("leave", {}).get("kinds", "")), "leave_kinds")
    for _ in range(_ROUNDS):
        try:
            case = load(data)
            questions: Sequence[Question] = questions_of(case)
        except InputError as error:
            case, questions = None, [each.question for each in error.problems if each.question]
        answers = chain(
            _answers(questions, key, "salary", "pay_parts", wanted),
            _answers(questions, key, "leave_days", "leave_kinds", leave),
            _answers_by_summary(questions, data, load) if key == KEYS[0] else (),
        )
        setting = next(answers, None) or (case and _other_columns(case, key, wanted))
        if not setting or merged(data, setting) == data:
            break
        data = merged(data, setting)
    return data


def _answers(
    questions: Sequence[Question], key: str, column: str, group: str, wanted: frozenset[str]
) -> Iterator[Data]:
    """The choices for a column that are just the pay, or the leave, that the report defines."""
    for question in questions:
        headings = {x.setting.get(key, {}).get("columns", {}).get(column): x for x in question.choices}
        held = wanted & {part for heading in headings if heading for part in _named_in(heading, group)}
        fitting = [
            x for heading, x in headings.items() if heading and held and _named_in(heading, group) == held
        ]
        if len(fitting) == 1:
            yield dict(fitting[0].setting)


def _answers_by_summary(questions: Sequence[Question], data: Data, load: Load) -> Iterator[Data]:
    """The one choice of a column with which the census gives the report's own figure for that column."""
    reported = data.get("data_summary", {}).get("active", {})
    for question in questions:
        column = question.id.partition(":")[0].removeprefix(f"{KEYS[0]}.columns.")
        names = [each for each in _SUMMED_UP.get(column, ()) if each in reported]
        settings = [dict(each.setting) for each in question.choices[:_MOST_TRIED]] if names else []
        fitting = [each for each in settings if _gives(merged(data, each), names[0], load)]
        if len(fitting) == 1:
            yield fitting[0]


def _gives(data: Data, name: str, load: Load) -> bool:
    with suppress(InputError, Undecided):
        own = next(x for x in census_statistics(load(data)) if (x.category, x.name) == ("active", name))
        return bool(own.found and own.reported and abs(own.reported / own.found - 1) < _NEAR[name])
    return False


def _other_columns(case: Case, key: str, wanted: frozenset[str]) -> Data | None:
    """Columns that the census's reader passed over, and the report calls for."""
    if not (census := getattr(case, key)) or "salary" not in census.headings:
        return None
    taken, columns = census.headings["salary"], {}
    if wanted and _parts_in(taken) != wanted:
        others = [each for each in census.other_pay if each not in taken or not _parts_in(taken) <= wanted]
        parts = [each for each in (taken, *others) if _parts_in(each) and _parts_in(each) <= wanted]
        counts = Counter(part for each in parts for part in _parts_in(each))
        if parts and max(counts.values()) == 1:
            columns["salary"] = " + ".join(parts)
    gross = [each for each in census.other_pay if _parts_in(each) == {"gross"}]
    plan, use = case.submission.plan, case.submission.assumptions.leave
    counts_half = plan.minimum_wage_share or vocabulary.says("half_of_pay", plan.salary_definition or "")
    if counts_half and "total_pay" not in census.headings and len(gross) == 1:
        columns["total_pay"] = gross[0]
    if (
        use
        and (use.availed or use.availed_share)
        and "gross" in _parts_in(plan.salary_definition or "gross")
        and "cost_to_company" not in census.headings
        and len(gross) == 1
    ):
        columns["cost_to_company"] = gross[0]
    return {key: {"columns": columns}} if columns else None


def _with_groups(data: Data, files: Mapping[str, Path]) -> Data:
    """Finds the column that holds the report's categories, and spells them as it does."""
    names = list(dict.fromkeys(name for basis in _BASES for name in data.get(basis, {}).get("groups", {})))
    for key, path in files.items() if names else ():
        columns = [(heading, _matched(values, names)) for heading, values in _text_columns(path)]
        heading, matched = max(
            columns, key=lambda each: len(set(each[1].values()) - {None}), default=("", {})
        )
        if any(matched.values()):
            data = merged(data, {key: {"columns": {"group": heading}}})
            data = _respelt(data, matched) if key == KEYS[0] else data
    return data


def _respelt(data: Data, matched: Mapping[str, str | None]) -> Data:
    """If just one of the report's categories is left over, the census's other values fall to it."""
    groups = data.get("assumptions", {}).get("groups", {})
    spare = [name for name in groups if not _is_among(name, matched.values())]
    strays = [value for value, name in matched.items() if not name]
    if strays and len(spare) == 1:
        matched = {value: name or spare[0] for value, name in matched.items()}
        remark = f"Members marked {format_list(strays)} in the census are valued as the report's {spare[0]}."
        data = merged(data, {"draft": {"remarks": [*data["draft"].get("remarks", ()), remark]}})
    elif strays and any(
        name not in data["assumptions"]
        for own in groups.values()
        for name in own
        if name != "early_retirement"
    ):
        doubt = (
            f"The report has no rates of their own for members marked {format_list(strays)} in the census."
        )
        lists = {"doubts": doubt, "doubtful": "assumptions"}
        data = merged(data, {"draft": {key: [*data["draft"].get(key, ()), x] for key, x in lists.items()}})
    for basis in (each for each in _BASES if data.get(each, {}).get("groups")):
        groups = data[basis]["groups"]
        respelt = {name: own for name, own in groups.items() if not _is_among(name, matched.values())}
        for value, name in matched.items():
            for own in (own for each, own in groups.items() if _is_among(each, [name])):
                respelt[value] = respelt.get(value, {}) | own
        data = data | {basis: data[basis] | {"groups": respelt}}
    return data


def _is_among(name: str, names: Iterable[str | None]) -> bool:
    """A report may spell one category in several ways."""
    return any(each and _likeness(name, each) == 1 for each in names)


def _stems(name: str) -> list[str]:
    words = vocabulary.plain(name.replace("&", " and ")).replace("non ", "non").split()
    named = [word for word in words if not vocabulary.says("any_employees", word)] or words
    return [re.sub(r"(?<=...)(ment|rial|rs|r|ry|s|men|man|ers|er)$", "", word)[:9] for word in named]


def _likeness(one: str, other: str) -> float:
    stems = _stems(one), _stems(other)
    if any(x.startswith("non") for x in stems[0]) != any(x.startswith("non") for x in stems[1]):
        return 0
    if set(stems[0]) < set(stems[1]) or set(stems[1]) < set(stems[0]):
        return _ALIKE * bool(stems[0] and stems[1])
    ratio = SequenceMatcher(None, " ".join(stems[0]), " ".join(stems[1])).ratio()
    return ratio if ratio == 1 or not re.search(r"[0-9]|\b\w\b", one.lower()) else 0


def _matched(values: Sequence[str], names: Sequence[str]) -> dict[str, str | None]:
    def likeness(value: str, name: str) -> float:
        """One name may list several categories."""
        listed = (_ALIKE for each in re.split(r" ?[,&/] ?| and ", name) if _likeness(value, each) == 1)
        return max([_likeness(value, name), *listed])

    best = {value: max(names, key=lambda name: likeness(value, name)) for value in values}
    return {value: name if likeness(value, name) >= _ALIKE else None for value, name in best.items()}


def _text_columns(path: Path) -> Iterator[tuple[str, list[str]]]:
    """Each column that has few values, with its heading. Only full rows count, and so no titles."""
    with suppress(InputError), top_rows(path, _ROWS) as sheets:
        for sheet in sheets:
            rows = [[cell.strip() for cell in row] for row in sheet]
            fullest = max((sum(map(bool, row)) for row in rows), default=0)
            rows = [row for row in rows if 3 * sum(map(bool, row)) > 2 * fullest]
            for at, heading in enumerate(rows[0] if rows else ()):
                values = dict.fromkeys(
                    row[at] for row in rows[1:] if row[at:] and row[at] not in ("", heading)
                )
                if heading and len(values) <= _MOST_CATEGORIES:
                    yield heading, list(values)
