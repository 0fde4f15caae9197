"""Reads what a lump sum plan pays for each year of service, and the limits on that."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from itertools import chain

from checker.common.records import frozen
from checker.documents import Place
from checker.notation.sentences import in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.terms.cues import figure_for
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.sayings import Saying
from checker.readers.reports.terms.scales import Scale, ScaleEntry, clauses_of, entries_in, placed, scale_of

_MONTHS_A_YEAR = 12
_LONGEST_MONTH = 32
_OPENING_WORDS = 6
_TITLE_WORDS = 16
_SLIGHT = Decimal("0.001")
_MOST_MONTHS = 5  # of pay for a year of service


@frozen
class _Pay:
    """So many months' pay, or so many days'. `span` is its place in the text."""

    number: Decimal
    span: tuple[int, int]
    is_days: bool = False
    divisor: Decimal | None = None


def read_paid_days(terms: Terms) -> Decimal | None:
    """The days in a year by which pay is divided."""
    sayings = [each for each in terms.of_the_plan() if not each.is_of_figures]
    of_pay = (x.whole for x in sayings if x.area == "plan" or vocabulary.says("of_the_formula", x.whole))
    divisors = (Decimal(found[1]) for found in map(vocabulary.phrase("over_days").search, of_pay) if found)
    worded = (figure_for("days_a_year", each) or figure_for("days_a_month", each) for each in sayings)
    days = next(filter(None, chain(divisors, worded)), None)
    return days and (days * _MONTHS_A_YEAR if days < _LONGEST_MONTH else days)


def read_formula(terms: Terms) -> None:
    sayings, days = terms.of_the_plan(), read_paid_days(terms)
    law = vocabulary.law_of(terms.is_philippine)
    year = days or Decimal(law["usual_days"])
    formulas = dict(reversed(list(_formulas(terms, sayings, year))))
    citing = next((each for each in sayings if vocabulary.says(law["statute"], each.whole)), None)
    if not formulas and not citing:
        of_the_plan = [each for each in sayings if each.area == "plan" and len(each.text.split()) > 2]
        formulas = dict(reversed(list(_formulas(terms, of_the_plan, year, is_sought=True))))
        terms.is_doubtful |= bool(formulas)
    own = formulas.get("plan") or formulas.get("withdrawal")
    is_the_laws = own is not None and _is_statutory(own, law, year)
    if own and not is_the_laws:
        terms.readings |= placed(("plan", "accrual"), own)
    for exit_name, scale in formulas.items():
        if exit_name != "plan" and own and _values(scale) != _values(own):
            terms.readings |= placed(("plan", "benefits", exit_name, "accrual"), scale)
    source = citing or next(iter(sayings), None)
    is_better = next(
        (
            x
            for x in sayings
            if vocabulary.says(law["statute"], x.whole) and vocabulary.says("better_of", x.whole)
        ),
        None,
    )
    has_own = terms.has(("plan", "accrual"))
    # Philippine retirement pay is counted in days, so valuing it beside a plan needs their number.
    if source and (not has_own or not terms.is_philippine or (is_better and days)):
        terms.take(("plan", "statute"), law["statute"], source)
        if is_better and has_own:
            terms.take(("plan", "greater_of_statute"), True, is_better)
        if terms.is_philippine:
            terms.take(("plan", "days_per_year"), year, source)
        if not own and not citing:
            terms.doubt(None, "The benefit formula was not found, so the law's is assumed.")
        elif terms.is_philippine and not days:
            terms.doubt(
                source.page, f"the number of paid days in a year was not found, so {year} are assumed."
            )
    elif is_better:
        terms.remark(
            is_better.page,
            "the law's minimum is not valued, since the paid days in a year were not found.",
        )
    _read_limits(terms, sayings)


def _values(scale: Scale) -> dict[Place, object]:
    return {place: each.value for place, each in scale.readings.items()}


def _is_statutory(scale: Scale, law: dict[str, str], year: Decimal) -> bool:
    days_a_year = year if law["any_divisor"] else Decimal(law["usual_days"])
    return _values(scale) == {(): _written(Decimal(law["days_of_pay"]) * _MONTHS_A_YEAR / days_a_year)}


def _written(months: Decimal) -> Decimal | str:
    """A number of days over 26 or 30 is kept as that fraction."""
    if (short := round(months, 4)) == round(months, 12):
        return Decimal(f"{short.normalize():f}")
    exact = ((round(months * each, 8), each) for each in (26, 30, 22, 25))
    return next(
        (f"{days.normalize():f}/{each}" for days, each in exact if days == round(days, 1)), round(months, 6)
    )


def _formulas(
    terms: Terms, sayings: Sequence[Saying], year: Decimal, *, is_sought: bool = False
) -> Iterator[tuple[str, Scale]]:
    """Each formula, under the exit that it is for, or under "plan".

    With `is_sought`, any sum in days' or months' pay is one, though nothing says that it is for each year.
    """
    sources: dict[tuple[int, str], list[ScaleEntry]] = defaultdict(list)
    led_in = {x.source for x in sayings if x.is_sentence and vocabulary.says("for_each_year", x.whole)}
    for saying in (each for each in sayings if not each.is_of_figures and not _is_of_a_rate(each)):
        pays = _pays_in(saying, terms.is_philippine, is_sought or _is_led_into(saying, led_in))
        words, spans = saying.words, [each.span for each in pays]
        months = [
            each.number / (each.divisor or year / _MONTHS_A_YEAR) if each.is_days else each.number
            for each in pays
        ]
        entries = entries_in(saying, list(zip(months, clauses_of(words, spans), strict=True)), 0)
        entries = [each for each in entries if each.number <= _MOST_MONTHS and (each.number or each.band)]
        if len({each.band for each in entries}) < len(entries):  # the rest only explain the first
            entries = entries[:1]
        if entries:
            sources[saying.source, exit_of(saying)] += entries
    for at, ((_, exit_name), entries) in enumerate(sources.items()):
        is_added_up = entries[2:] and abs(sum(x.number for x in entries[:-1]) - entries[-1].number) < _SLIGHT
        entries = entries[-1:] if is_added_up and not entries[-1].band else entries  # the rest are its parts
        banded = [each for each in entries if each.band]
        banded = [
            each for each in banded if not each.saying.is_sentence
        ] or banded  # a table is the whole scale
        banded = (
            entries if len(entries) == 2 and banded and entries[0].saying is entries[1].saying else banded
        )
        scale = scale_of(banded, _written) if len(banded) > 1 else None
        if scale and not any(place[:1] == ("by_age",) for place in scale.readings):
            yield exit_name, scale
        elif stated := [each for each in entries if each.number]:
            differing = banded or [
                x
                for x in entries
                if x.saying.heads and len(x.saying.text) > 5 and _is_in_line(x.saying, entries[0].saying)
            ]  # by band, or by category
            if not at and len({each.number for each in differing if each.number}) > 1:
                terms.doubt(
                    stated[0].saying.page,
                    "the benefit has several rates, and only the first is taken.",
                )
            yield exit_name, Scale({(): stated[0].saying.read_as(_written(stated[0].number))})


def _is_in_line(one: Saying, other: Saying) -> bool:
    """Whether two cells are in one row, or are for two categories in one column."""
    is_for_some = vocabulary.phrase("category").search(one.label.lower())
    return one.label == other.label or bool(one.heads == other.heads and is_for_some)


def _is_led_into(saying: Saying, paragraphs: Collection[int]) -> bool:
    """Whether it is in a column of pay, beneath a paragraph that gives the formula in words."""
    is_of_pay = any(vocabulary.says("of_the_formula", each) for each in saying.heads[:1])
    return saying.source in paragraphs and is_of_pay and not vocabulary.says("vested_share", saying.heads[0])


def _is_of_a_rate(saying: Saying) -> bool:
    subject = vocabulary.first("subjects", saying.text if saying.is_sentence else saying.label)
    is_bare = saying.area != "plan" and saying.words.endswith("%") and len(saying.words.split()) == 1
    return (saying.area == "basis" or is_bare) and bool(subject)


def exit_of(saying: Saying) -> str:
    """The one exit that a benefit is for, or else "plan"."""
    titles = (each for each in saying.above[:2] if len(each.split()) < _TITLE_WORDS)
    opening = " ".join(
        [saying.label, *saying.text.split()[:_OPENING_WORDS]]
    )  # a later exit is one of several
    texts = (opening,) if saying.is_sentence else (saying.label, *saying.heads, *titles)
    exits = next(filter(None, (vocabulary.every("exits", text) for text in texts)), [])
    return exits[0] if exits and "retirement" not in exits else "plan"


def _pays_in(saying: Saying, is_philippine: bool, is_formula: bool) -> list[_Pay]:
    words = saying.words
    # Its own head says what it is, whatever else its table is of.
    is_headed = is_formula or vocabulary.says("for_each_year", " ".join(saying.heads))
    around = (
        ""
        if saying.is_sentence
        else in_digits(" ".join([*saying.heads, *saying.above[: 0 if is_headed else 2]]))
    )
    is_yearly = vocabulary.says("for_each_year", saying.whole) or vocabulary.says("for_each_year", around)
    is_formula |= is_yearly or vocabulary.first("labels", saying.label) == "formula"
    if vocabulary.first("labels", saying.label) in ("cap", "vesting", "paid_days") or vocabulary.says(
        "vested_share", around
    ):
        return []
    fractions = [
        _Pay(Decimal(found["days"]), found.span(), True, Decimal(found["divisor"]))
        for found in vocabulary.phrase("fraction_of_month").finditer(words)
    ]
    if fractions or not is_formula:
        return fractions
    pays = []
    is_in_days = vocabulary.first("pay_measures", saying.label) == "days" and words[:1].isdecimal()
    is_bare = not saying.is_sentence and (len(words.split()) < 3 or is_in_days)
    for each in saying.figures:
        leads = not each.start and not saying.is_sentence and each.measure == "days"
        is_of_pay = is_bare or leads or vocabulary.phrase("of_pay").match(words, each.end)
        measure = each.measure or (is_bare and vocabulary.first("pay_measures", f"{around} {saying.label}"))
        measure = measure or (
            "months" if re.match(r" ?(times|[x×]) (\w+ ){0,2}month", words[each.end :]) else None
        )
        if (
            is_of_pay
            and measure in ("days", "months", "percent")
            and not vocabulary.phrase("at_most").search(words[: each.start])
        ):
            number = each.number / 100 if measure == "percent" else each.number
            pays.append(_Pay(number, (each.start, each.end), measure == "days"))
    if is_bare and not pays and vocabulary.phrase("nil").fullmatch(words):
        return [_Pay(Decimal(0), (0, len(words)))]
    law = vocabulary.law_of(is_philippine)
    whole = (x for x in saying.figures if (x.number, x.measure) == (Decimal(law["days_of_pay"]), "days"))
    if is_philippine and (found := next(whole, None)) and not any(x.number > found.number for x in pays):
        return [_Pay(found.number, (found.start, found.end), True)]  # the others are its parts
    # The laws' "half month" is a number of days.
    is_half = pays and (pays[0].number, pays[0].is_days) == (Decimal("0.5"), False) and "%" not in words
    if is_half and (not pays[1:] or is_philippine) and not is_bare:
        return [_Pay(Decimal(law["days_of_pay"]), pays[0].span, True)]
    return pays


def _read_limits(terms: Terms, sayings: Sequence[Saying]) -> None:
    terms.take_first(("plan", "cap"), sayings, _ceiling_in)
    before = (
        each for each in terms.sayings if each.ago == 1 and _ceiling_in(each) != terms.value("plan", "cap")
    )
    terms.take_first(("previous_plan", "cap"), before, _ceiling_in)
    for saying in (each for each in sayings if vocabulary.says("of_this_years_change", each.whole)):
        if (earlier := figure_for("earlier_cap", saying)) != terms.value("plan", "cap"):
            terms.take(("previous_plan", "cap"), earlier, saying)
    terms.take_first(("plan", "service_rounding"), sayings, _rounding_in)
    for name in ("maximum_service", "salary_average_months"):
        for saying in sayings:
            if found := vocabulary.phrase(name).search(saying.whole):
                terms.take(("plan", name), Decimal(next(filter(None, found.groups()))), saying)
    accrual = terms.value("plan", "accrual")
    for saying in sayings:
        found = vocabulary.phrase("most_months").search(saying.whole)
        if found and accrual:
            days, _, divisor = str(accrual).partition("/")
            terms.take(
                ("plan", "maximum_service"),
                round(Decimal(found[1]) * Decimal(divisor or 1) / Decimal(days), 4),
                saying,
            )


def _ceiling_in(saying: Saying) -> Decimal | str | None:
    is_labelled = vocabulary.first("labels", saying.label) == "cap"
    if vocabulary.says("no_ceiling", saying.whole if saying.is_sentence else saying.text) or (
        is_labelled and vocabulary.phrase("none").match(saying.words)
    ):
        return "unlimited"
    if is_labelled and vocabulary.says("ceiling_set_aside", saying.text):
        return "unlimited"
    return None if saying.area == "data" and saying.is_of_figures else figure_for("cap", saying)


def _rounding_in(saying: Saying) -> str | None:
    is_of_service = "service" in saying.whole or vocabulary.says("part_year", saying.whole)
    return vocabulary.first("roundings", saying.whole) if is_of_service and saying.area != "basis" else None
