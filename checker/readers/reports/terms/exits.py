"""Reads on which exits the plan pays, and after what service."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from checker.notation.sentences import find_figures, in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.note.readings import Readings
from checker.readers.reports.terms.bands import WordedBand
from checker.readers.reports.terms.formula import exit_of
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.sayings import Saying
from checker.readers.reports.terms.scales import (
    ScaleEntry,
    clauses_of,
    entries_in,
    is_vesting,
    placed,
    scale_of,
    with_lone_figure,
)

_DAYS_A_YEAR = 365
_CLAUSE_BREAK = re.compile(r"[;.] |, (?:and )?(?=on |but )")
_BENEFITS = ("plan", "benefits")


def read_exits(terms: Terms, *, is_leave: bool) -> None:
    sayings = [
        each
        for each in terms.of_the_plan()
        if (each.area != "basis" and not each.is_of_figures and (each.is_sentence or each.area != "results"))
        or vocabulary.first("labels", each.label) == "vesting"
    ]
    _read_vesting_scale(terms, sayings)
    unpaid: set[str] = set()
    for saying in sayings:
        for clause in _CLAUSE_BREAK.split(saying.words):
            unpaid |= _read_clause(terms, saying, clause, is_leave)
    if terms.is_philippine and "death" in unpaid:  # a later mention of death is then of something else
        terms.readings = {at: x for at, x in terms.readings.items() if at[:3] != (*_BENEFITS, "death")}
    source = next(iter(sayings), None)
    if source and (is_leave or not terms.value("plan", "statute") or terms.has(("plan", "accrual"))):
        _complete(terms, source, is_leave)
    is_all_retiring = any(x.value == "100%" and "early_retirement" in at for at, x in terms.readings.items())
    is_the_laws = terms.value("plan", "statute") and not terms.value("plan", "greater_of_statute")
    if source and is_all_retiring and not is_the_laws:  # a category that retires sooner is paid as usual
        usual = terms.value(*_BENEFITS, "retirement", "vesting")
        terms.take((*_BENEFITS, "early_retirement", "vesting"), usual, source)


def _complete(terms: Terms, source: Saying, is_leave: bool) -> None:
    """An exit that has a benefit and no condition vests at once, unless a law says otherwise."""
    exits = {str(place[2]) for place in terms.readings if place[:2] == _BENEFITS}
    if is_leave:
        unpaid = (x.whole for x in terms.of_the_plan() if vocabulary.says("pays_nothing", x.whole))
        is_forfeited = any("withdrawal" in vocabulary.every("exits", each) for each in unpaid)
        exits |= {"death"} if is_forfeited and len(exits) > 1 else {"death", "withdrawal"}
    if is_leave or terms.is_philippine:
        for name in sorted({*exits, "retirement"}):
            terms.take((*_BENEFITS, name, "vesting"), Decimal(0), source)
    elif terms.value("plan", "greater_of_statute"):
        # The plan's formula is then paid only on the exits listed.
        years = terms.value(*_BENEFITS, "withdrawal", "vesting")
        for name in ("retirement", "withdrawal", "death", "disability") if years is not None else ():
            terms.take(
                (*_BENEFITS, name, "vesting"),
                years if name in ("retirement", "withdrawal") else Decimal(0),
                source,
            )


def _read_clause(terms: Terms, saying: Saying, clause: str, is_leave: bool) -> set[str]:
    """Gives the exits on which the clause says that nothing is paid, unless a benefit was read for them."""
    kinds = [vocabulary.first("labels", text) for text in (saying.label, *saying.heads[:1])]
    kind = "vesting" if "vesting" in kinds else kinds[0]
    labelled = vocabulary.every("exits", saying.label) or vocabulary.every("exits", "".join(saying.heads[:1]))
    is_of_terms = saying.area == "plan" or kind == "vesting" or bool(saying.figures)
    waived = vocabulary.phrase("waived").search(clause) if is_of_terms else None
    for name in vocabulary.every("exits", waived[0]) if waived else ():
        terms.take((*_BENEFITS, name, "vesting"), Decimal(0), saying)
    rest = clause.replace(waived[0], "") if waived else clause
    exits = labelled or vocabulary.every("exits", rest)
    years = _service_needed(rest, is_bare=kind == "vesting")
    is_of_all = not labelled and set(exits) <= {"death", "disability"}  # these are named only as exceptions
    if is_of_all and (kind == "vesting" or (years and vocabulary.says("vests", rest))) and years is not None:
        has_age = any(each.number == terms.value("plan", "retirement_age") for each in find_figures(rest))
        is_on_retiring = terms.is_philippine and (has_age or not terms.has(("plan", "accrual")))
        exits = ["retirement" if is_on_retiring else "withdrawal"]  # that law pays no one who leaves
    is_unpaid = vocabulary.says("pays_nothing", rest) or (
        kind != "vesting" and (vocabulary.phrase("none").match(rest) or rest.startswith(("none ", "nil ")))
    )
    is_paid = any(vocabulary.says(each, saying.whole) for each in ("pays", "vests")) or (
        saying.area == "plan" and ("same" in rest or not vocabulary.says("limits_a_benefit", saying.text))
    )
    if is_unpaid and not years:
        return {name for name in exits if not terms.has((*_BENEFITS, name))}
    follows_nothing = vocabulary.says("pays_nothing", saying.words.partition(clause)[0]) if clause else False
    if follows_nothing or (saying.is_sentence and not labelled and not is_paid):
        return set()
    for name in exits:
        place = (*_BENEFITS, name)
        if name == "early_retirement":
            _read_early_retirement(terms, saying, years)
        elif years is not None and not (
            years and name in ("death", "disability") and (len(exits) > 2 or not labelled)
        ):
            terms.take((*place, "vesting"), years, saying)
        elif is_leave or (
            terms.is_philippine and name in ("death", "disability") and (labelled or saying.is_sentence)
        ):
            terms.take((*place, "vesting"), Decimal(0), saying)
        if (
            name == "death"
            and vocabulary.says("future_service", saying.whole)
            and not vocabulary.says("not_valued", saying.whole)
        ):
            terms.take((*place, "future_service"), True, saying)
    return set()


def _service_needed(words: str, *, is_bare: bool) -> Decimal | None:
    found = vocabulary.phrase("years_needed").search(words) or (
        vocabulary.phrase("years").search(words) if is_bare else None
    )
    before = words[: found.start()] if found else words  # what follows the years is an exception to them
    if vocabulary.says("no_condition", before) or (is_bare and vocabulary.phrase("none").match(words)):
        return Decimal(0)
    if not found or (years := Decimal(found["years"])) > 30 or "average" in words:
        return None
    return round(years + Decimal(found["days"]) / _DAYS_A_YEAR, 3) if found["days"] else years


def _read_early_retirement(terms: Terms, saying: Saying, years: Decimal | None) -> None:
    place = (*_BENEFITS, "early_retirement")
    age = next(
        (x.number for x in saying.figures if 40 <= x.number <= 65 and x.measure in (None, "years")), None
    )
    if age is not None and age >= Decimal(terms.value("plan", "retirement_age") or 100):
        return
    if years is not None or age is not None:
        terms.take((*place, "vesting"), years or Decimal(0), saying)
        terms.take((*place, "minimum_age"), age, saying)
    if found := vocabulary.phrase("reduction").search(saying.words):
        terms.take(("plan", "early_retirement_reduction"), f"{found[1]}%", saying)


def _read_vesting_scale(terms: Terms, sayings: Sequence[Saying]) -> None:
    sources: dict[int, list[ScaleEntry]] = defaultdict(list)
    unnamed: dict[int, list[ScaleEntry]] = defaultdict(list)
    steps: dict[int, tuple[Decimal, int]] = {}  # a share, and the years in which it is added
    for saying in sayings:
        around = " ".join(
            [
                saying.whole,
                *(() if saying.is_sentence else map(in_digits, (*saying.heads, *saying.above[:2]))),
            ]
        )
        is_for_leavers = saying.area == "plan" and exit_of(saying) == "withdrawal"
        is_for_leavers |= saying.is_sentence and bool(sources.get(saying.source))  # it goes on with the scale
        is_a_share = is_for_leavers or vocabulary.says("vesting_scale", around)
        is_a_formula = vocabulary.says("for_each_year", " ".join(saying.heads))
        could_be = is_a_share or (not saying.is_sentence)
        if is_a_formula or not could_be or terms.has((*_BENEFITS, "withdrawal", "accrual")):
            continue
        words = (
            "0%"
            if vocabulary.phrase("nil").fullmatch(saying.words)
            else vocabulary.phrase("nil_in_scale").sub("0%", saying.words)
        )
        for share, spelt in vocabulary.patterns("shares").items():
            words = spelt.sub(share, words)
        words += "%" * bool(words.isdecimal() and re.search("%|per ?cent", around))
        if found := vocabulary.phrase("yearly_step").search(words):
            steps[saying.source] = Decimal(found[1]), int(found[2] or 1)
            words = words.replace(found[0], "")
        shares = [each for each in find_figures(words) if each.measure == "percent" and each.number <= 100]
        clauses = clauses_of(words, [(each.start, each.end) for each in shares])
        entries = entries_in(
            saying, [(each.number, clause) for each, clause in zip(shares, clauses, strict=True)], 0
        )
        entries = list(map(with_lone_figure, entries)) if is_a_share and entries[1:] else entries
        (sources if is_a_share else unnamed)[saying.source] += [each for each in entries if each.band]
    shaped = (
        [replace(x, context=("service",)) for x in each] for each in unnamed.values() if is_vesting(each)
    )
    named = (_by_steps(each, *steps[at]) if at in steps else each for at, each in sources.items())
    for entries in (each for each in (*named, *shaped) if len(each) > 1 and not _falls(each)):
        entries = [x for x in entries if x.number or not (x.band and x.band.form == "first")]  # it is implied
        if not (scale := scale_of(entries, lambda share: f"{share}%")):
            terms.doubt(entries[0].saying.page, "the scale of vesting was not understood, so it is left out.")
            continue
        place = (*_BENEFITS, "withdrawal", "vesting")
        # The first band would otherwise cover all shorter service too.
        below: Readings = (
            {} if () in scale.readings else {(*place, "by_service", "0"): entries[0].saying.read_as("0%")}
        )
        terms.readings |= below | placed(place, scale)
        return


def _falls(entries: Sequence[ScaleEntry]) -> bool:
    """Small shares that fall are rates of leaving, and no scale of vesting."""
    return max(each.number for each in entries) == entries[0].number < 50


def _by_steps(entries: Sequence[ScaleEntry], step: Decimal, years: int) -> list[ScaleEntry]:
    """As in "50% after 10 years, plus 5% for each further year"."""
    first = next((each for each in entries if 0 < each.number < 100), None)
    if not (first and first.band and first.band.start and step):
        return list(entries)
    count = int(-((first.number - 100) // step)) + 2
    shares = dict.fromkeys(min(first.number + at * step, Decimal(100)) for at in range(min(count, 50)))
    return [
        ScaleEntry(
            each, first.saying, WordedBand("from", first.band.start + at * years), context=("service",)
        )
        for at, each in enumerate(shares)
    ]
