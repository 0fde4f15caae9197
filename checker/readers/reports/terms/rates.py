"""Reads the assumptions: flat or in bands, by sex or by category, from tables or from sentences."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

from checker.common.records import frozen
from checker.documents import Place
from checker.notation.sentences import find_figures
from checker.notation.units import rate_base
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.values import value_of
from checker.readers.reports.note.readings import Readings
from checker.readers.reports.note.shifts import shift_in
from checker.readers.reports.terms.found import Terms, is_stated
from checker.readers.reports.terms.sayings import Saying
from checker.readers.reports.terms.scales import (
    ScaleEntry,
    by_category,
    clauses_of,
    entries_in,
    placed,
    qualifies,
    scale_of,
)
from checker.submission.assumption_kinds import DECREMENTS, KINDS
from checker.submission.labels import label
from checker.submission.model.assumptions import GroupAssumptions

# In per cent. Outside these a figure is not the assumption, but a shift in it or something else.
_CREDIBLE = {
    "discount_rate": (1, 20),
    "expected_return": (1, 20),
    "salary_escalation": (1, 30),
    "pension_escalation": (0, 20),
    "medical_cost_trend": (1, 30),
    "withdrawal": (0, 70),
    "mortality": (0, 1),
    "disability": (0, 1),
}
_MAY_BE_NIL = (
    "salary_escalation",
    "pension_escalation",
    "withdrawal",
    "disability",
    "availment",
    "mortality",
)
_ALWAYS_FLAT = ("discount_rate", "expected_return")
_LARGE_DECREMENTS = ("withdrawal", "early_retirement", "availment")
_PLACES: dict[str, Place] = {"availment": ("leave", "availed_share")}
_AXES = {"salary_escalation": "year", "medical_cost_trend": "year"}
_NEAR = 3  # tables or paragraphs
_SECTIONS = ("assumptions", "previous_assumptions")


@frozen
class _Candidate:
    """One table's or paragraph's account of an assumption. It has no `readings` if it was not understood."""

    first: Saying
    readings: Readings
    is_interpolated: bool = False
    count: int = 1  # of its printed figures

    @property
    def rank(self) -> tuple[bool, ...]:
        saying = self.first
        return (
            saying.area != "basis",
            not saying.plan or saying.follows_heading,
            len(self.readings) == 1,
            self.is_interpolated and self.count == 2,  # it only gives the ends of a scale
            saying.is_sentence,
        )

    @property
    def values(self) -> dict[Place, object]:
        return {place: _as_number(each.value) for place, each in self.readings.items()}


def read_rates(terms: Terms) -> None:
    own, shared = (_candidates(each, terms) for each in (terms.sayings, terms.shared))
    found = shared | own
    for (subject, ago), candidates in found.items():
        now = found.get((subject, 0), [])
        if ago and all(any(x.values == y.values for y in now) for x in candidates):
            candidates = now  # it is unchanged, and this year's may be given more fully
        best, *others = sorted(candidates, key=lambda each: (each.rank, each.first.page, each.first.source))
        name, page = (
            label(f"{_SECTIONS[ago]}.{'.'.join(map(str, _PLACES.get(subject, (subject,))))}"),
            best.first.page,
        )
        rival = next(
            (x for x in others if x.rank == best.rank and x.readings and x.values != best.values), None
        )
        understood = [x for x in others if len(x.readings) > 1 or (x.readings and subject in _ALWAYS_FLAT)]
        if understood and (
            not best.readings or (" to " in str(best.values) and len(understood[0].readings) > 1)
        ):
            best = understood[0]
        if not best.readings:
            if not ago and subject != "mortality":
                said = f"the figures for {name} do not make one rate or one scale, so it is left out."
                terms.unread |= {f"assumptions.{subject}": page} if subject in KINDS else {}
                terms.doubt(page, said, moves_rerun=subject in _LARGE_DECREMENTS)
            continue
        if rival and not ago and terms.is_actuarys:
            terms.doubt(page, f"{name} is taken from here, but page {rival.first.page} gives another.")
        terms.readings |= {(_SECTIONS[ago], *place): each for place, each in best.readings.items()}
        if best.is_interpolated and not ago:
            terms.remark(
                page,
                f"only sample rates are printed for {name}. The rest are interpolated linearly.",
            )


def _candidates(sayings: Sequence[Saying], terms: Terms) -> dict[tuple[str, int], list[_Candidate]]:
    sources: dict[tuple[str, int, int, str | None], list[ScaleEntry]] = defaultdict(list)
    whole: dict[tuple[str, int], list[_Candidate]] = defaultdict(list)
    carried: dict[int, str | None] = {}  # a row that names no subject has that of the row above
    titles: dict[int, tuple[str, ...]] = {}
    promised: tuple[str, int] | None = None  # a subject whose row points to rates further on
    for saying in (each for each in sayings if each.ago in (0, 1) and _is_of_the_basis(each)):
        if titles.get(saying.source) != saying.above[:2] and any(
            _subject_in(x, saying) for x in saying.above[:2]
        ):
            carried.pop(saying.source, None)
        titles[saying.source] = saying.above[:2]
        subject = _subject_around(
            saying, carried.get(saying.source) if terms.is_actuarys or saying.above else None
        )
        if subject and _points_on(saying):
            promised = (subject, saying.source)
        elif promised and not subject and saying.source - promised[1] <= _NEAR and qualifies(saying.whole):
            subject = (
                promised[0] if "%" in saying.text and not vocabulary.first("subjects", saying.text) else None
            )
        is_by_head = (
            subject
            and not _subject_in(saying.label, saying)
            and any(_subject_in(x, saying) for x in saying.heads)
        )
        carried[saying.source] = (
            None if is_by_head else subject or (carried.get(saying.source) if saying.is_sentence else None)
        )
        if subject in KINDS and (spread := _range_in(saying)):
            readings: Readings = {(subject,): saying.read_as(spread)}
            is_for_all = not vocabulary.phrase("category").search(saying.label.lower())
            whole[subject, saying.ago].append(_Candidate(saying, readings if is_for_all else {}))
            continue
        for name, ago, entries in _entries(saying, subject, terms.first_year):
            plan = None if saying.follows_heading else saying.plan
            sources[name, ago, saying.source, plan] += entries
            carried[saying.source] = None if is_by_head or _is_complete(saying) else name
    for (name, ago, _, _), entries in sources.items():
        if entries := _credible(name, entries):
            whole[name, ago].append(_joined(name, entries, terms.is_actuarys))
    return whole


def _points_on(saying: Saying) -> bool:
    """Whether a row gives only a range, or says where its rates are."""
    return not saying.is_sentence and (vocabulary.says("by_reference", saying.text) or "*" in saying.text)


def _is_complete(saying: Saying) -> bool:
    """Whether a row gives its subject's rate for everyone, so that the next row is of something else."""
    is_for_some = ":" in saying.label or qualifies(saying.whole)
    return not (saying.is_sentence or is_for_some) and bool(_subject_in(saying.label, saying))


def _is_of_the_basis(saying: Saying) -> bool:
    if saying.area in ("sensitivity", "risks") and not (
        saying.is_sentence and vocabulary.says("assumed", saying.text)
    ):
        return False
    if saying.is_sentence:
        is_of_the_plan = saying.area != "basis" and vocabulary.says("of_a_benefit", saying.text)
        is_assumed = vocabulary.says("assumed", saying.text)
        return (
            is_stated(saying)
            and not vocabulary.says("what_happened", saying.text)
            and (is_assumed or not is_of_the_plan)
        )
    shift = shift_in(saying.label).completed(shift_in("".join(saying.heads[:1])))
    is_shift = (shift.size and shift.way and not shift.in_years) or saying.text.startswith(("+", "(", "±"))
    return not is_shift and not any(
        vocabulary.says("not_a_rate", text) for text in (saying.label, *saying.heads[:1])
    )


def _subject_in(text: str, saying: Saying) -> str | None:
    """Among the assumptions, a word such as "Salary" is enough."""
    is_loose = saying.area == "basis" and len(text.split()) < 8
    return vocabulary.first("subjects", text) or (vocabulary.first("assumptions", text) if is_loose else None)


def _subject_around(saying: Saying, carried: str | None) -> str | None:
    if saying.is_sentence:
        titles = [each for each in saying.above[:1] if len(each.split()) < 6]
        named = next(filter(None, (_subject_in(text, saying) for text in (saying.label, *titles))), None)
        return named or (carried if qualifies(saying.words) else None)
    if named := next(
        filter(None, (_subject_in(text, saying) for text in (saying.label, *saying.heads))), None
    ):
        return named
    if vocabulary.first("labels", saying.label) or vocabulary.first("lines", saying.label):
        return None
    titled = (
        vocabulary.every("subjects", text) or [*filter(None, [_subject_in(text, saying)])]
        for text in saying.above[:3]
    )
    named_above = next(filter(None, titled), [])
    return carried or (named_above[0] if len(named_above) == 1 else None)


def _range_in(saying: Saying) -> str | None:
    value = (
        None if saying.is_sentence else value_of(re.sub(r"(?i) ?(p\.? ?a\.?|per annum).*", "", saying.text))
    )
    if (
        value
        and value.kind == "range"
        and ("%" in saying.text or (saying.area == "basis" and "%" in saying.label))
    ):
        return f"{value.number}% to {value.high}%"
    return None


def _entries(
    saying: Saying, subject: str | None, first_year: int
) -> Iterator[tuple[str, int, list[ScaleEntry]]]:
    """The rates that a saying gives, under their subject and their period."""
    if (value := None if saying.is_sentence else value_of(saying.text)) or vocabulary.phrase("nil").fullmatch(
        saying.words
    ):
        number = _in_percent(value.number, saying, subject) if value and value.kind == "number" else None
        is_nil = not value or (value.kind == "nil" and saying.words == "nil")
        number = value.number if value and value.kind == "percent" else Decimal(0) if is_nil else number
        if subject and value and value.kind == "nil" and number is None:  # a dash is nil only within a scale
            yield (
                subject,
                saying.ago,
                [x for x in entries_in(saying, [(Decimal(0), ("", ""))], first_year) if x.band],
            )
        elif subject and number is not None and not (is_nil and saying.area == "plan"):
            is_whole = is_nil and _subject_in(saying.label, saying)
            yield (
                subject,
                saying.ago,
                [ScaleEntry(number, saying)]
                if is_whole and ":" not in saying.label
                else entries_in(saying, [(number, ("", ""))], first_year),
            )
        return
    if vocabulary.says("no_withdrawal", saying.text):
        yield "withdrawal", saying.ago, [ScaleEntry(Decimal(0), saying)]
    earlier = vocabulary.phrase("last_year")
    words = vocabulary.phrase("nil_in_scale").sub("0%", earlier.sub("", saying.words))
    words = vocabulary.phrase("per_thousand").sub(lambda each: f"{Decimal(each[1]) / 10}%", words)
    rates = [
        x
        for x in find_figures(words)
        if x.measure == "percent" and not vocabulary.phrase("share_of").match(words, x.end)
    ]
    clauses = clauses_of(words, [(each.start, each.end) for each in rates])
    subjects = _subjects_of(clauses, subject, saying)
    named = zip(subjects, rates, clauses, strict=True)
    for name, run in groupby(named, key=lambda each: each[0]):
        if name:
            entries = entries_in(saying, [(rate.number, clause) for _, rate, clause in run], first_year)
            entries, last_years = _now_and_before(entries)
            yield from [(name, 1, last_years)] if last_years and not saying.ago else []
            yield name, saying.ago, entries
            if saying.is_sentence and vocabulary.says("unchanged", saying.text):
                yield name, 1, entries
    for found in earlier.finditer(saying.words) if rates and not saying.ago else ():
        at = len(earlier.sub("", saying.words[: found.start()]))
        before = [name for name, rate in zip(subjects, rates, strict=True) if rate.end <= at]
        old = [each for each in find_figures(found[0]) if each.measure == "percent"]
        if before and before[-1] and len(old) == 1 == subjects.count(before[-1]):
            yield before[-1], 1, [ScaleEntry(old[0].number, saying)]


def _now_and_before(entries: list[ScaleEntry]) -> tuple[list[ScaleEntry], list[ScaleEntry]]:
    """Of two rates in one breath that are for no band or category, the words show which is last year's."""
    if len(entries) != 2 or any(each.sex or (each.band and each.band.form != "later") for each in entries):
        return entries, []
    if len({each.category for each in entries} - {None}) > 1:
        return entries, []
    old = [x for x in entries if any(vocabulary.says("of_last_year", text) for text in x.clause)]
    old = [each for each in old if each.clause[0].split()[-1:] == ["from"]] or old
    now = (
        [replace(each, category=None, band=None) for each in entries if each is not old[-1]]
        if old
        else entries
    )
    return now, [replace(each, category=None, band=None) for each in old[-1:]]


def _subjects_of(
    clauses: Sequence[tuple[str, str]], otherwise: str | None, saying: Saying
) -> list[str | None]:
    """A subject may be named before its rates, or after them."""
    if otherwise and not saying.is_sentence:
        return [otherwise] * len(clauses)
    is_of_the_basis = saying.area == "basis" or vocabulary.says("of_the_basis", saying.text)
    subjects: list[str | None] = []
    named: str | None = None  # before an earlier rate
    for before, after in clauses:
        end = vocabulary.phrase("clause_break").split(after)[0]
        ahead, behind = _named_beside("subjects", before, end)
        loose = (
            next(filter(None, _named_beside("loose_subjects", before, end)), None)
            if is_of_the_basis
            else None
        )
        is_banded = named and qualifies(f"{before} {end}")  # it goes on with the same subject
        own = ahead or behind or (None if is_banded else loose)
        subjects.append(own or named)
        named = own if own and (own != behind or ahead) else named
    later = [_named_beside("subjects", "", after)[1] for _, after in clauses]
    return [
        x or next(filter(None, (*subjects[at:], *later[at:])), otherwise) for at, x in enumerate(subjects)
    ]


def _named_beside(group: str, before: str, after: str) -> tuple[str | None, str | None]:
    """The subject that is named last before a figure, and the one that is named first after it."""
    patterns = list(enumerate(vocabulary.patterns(group).items()))
    ahead = [(-x.end(), at, name) for at, (name, p) in patterns for x in p.finditer(vocabulary.plain(before))]
    behind = [
        (x.start(), at, name) for at, (name, p) in patterns for x in p.finditer(vocabulary.plain(after))
    ]
    return min(ahead)[2] if ahead else None, min(behind)[2] if behind else None


def _in_percent(number: Decimal, saying: Saying, subject: str | None) -> Decimal | None:
    """A bare figure is out of whatever its heads say. If they do not, its size tells."""
    texts = [
        each
        for each in (*saying.heads, saying.label, *saying.above[:3])
        if vocabulary.phrase("out_of").search(each.lower())
    ]
    own = [each for each in texts if vocabulary.first("subjects", each) in (subject, None)]
    if own:
        said = vocabulary.phrase("out_of").search(own[0].lower())
        return number * 100 / rate_base(said[0] if said else "")
    if saying.area != "basis" or (
        vocabulary.first("axes", "".join(saying.heads[:1])) and number % 1 == 0 and number > 15
    ):
        return None
    return number * 100 if number < 1 and (subject in DECREMENTS or number < Decimal("0.2")) else number


def _credible(subject: str, entries: list[ScaleEntry]) -> list[ScaleEntry]:
    low, high = _CREDIBLE.get(subject, (0, 100))
    if len(entries) == 1 and entries[0].band and entries[0].band.form == "later":  # a stray "then"
        entries = [replace(entries[0], band=None)]
    if subject in DECREMENTS and any(each.band for each in entries):
        scale = [each for each in entries if each.band or each.saying.is_sentence or len(entries) == 2]
        return scale if all(0 <= each.number <= 100 for each in scale) else []
    return [
        each for each in entries if low <= each.number <= high or (not each.number and subject in _MAY_BE_NIL)
    ]


def _joined(subject: str, entries: Sequence[ScaleEntry], is_actuarys: bool) -> _Candidate:
    if not is_actuarys:  # in accounts, a label's other words are as likely to name a plan or a company
        is_known = vocabulary.phrase("category").search
        entries = [x if is_known((x.category or "").lower()) else replace(x, category=None) for x in entries]
    place, first = _PLACES.get(subject, (subject,)), entries[0].saying
    readings: Readings = {}
    scales = {name: scale_of(own, _written, _AXES.get(subject)) for name, own in by_category(entries).items()}
    for name, scale in scales.items():
        is_allowed = not name or subject in GroupAssumptions.model_fields
        if not scale or not is_allowed:
            return _Candidate(first, {})
        readings |= placed(("groups", name, *place) if name else place, scale)
    is_interpolated = any(each and each.is_interpolated for each in scales.values())
    return _Candidate(first, readings, is_interpolated, len(entries))


def _written(percent: Decimal) -> str:
    """As printed, unless it was worked out from a fraction."""
    has_tail = percent.as_tuple().exponent not in (0, -1, -2)
    return f"{percent.normalize() if has_tail else percent:f}%"


def _as_number(value: object) -> object:
    found = re.fullmatch(r"([0-9.]+)%", str(value))
    return Decimal(found[1]) if found else value
