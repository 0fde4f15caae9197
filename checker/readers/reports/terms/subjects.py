"""Follows which assumption each cell or sentence is about, where only an earlier row or a title names it."""

from collections.abc import Collection
from dataclasses import dataclass, field

from checker.notation.sentences import in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import period_in
from checker.readers.reports.note.shifts import shift_in
from checker.readers.reports.terms.bands import band_in
from checker.readers.reports.terms.found import is_stated
from checker.readers.reports.terms.sayings import Saying
from checker.readers.reports.terms.scales import qualifies

_LARGEST_YEAR = 9_999
ALWAYS_FLAT = ("discount_rate", "expected_return")
_NEAR = 3  # tables or paragraphs


@dataclass
class SubjectTrail:
    """Is given the sayings in their order. A row that names no subject has that of the row above."""

    is_actuarys: bool
    _carried: dict[int, str | None] = field(default_factory=dict)
    _titles: dict[int, tuple[str, ...]] = field(default_factory=dict)
    _promised: tuple[str, int] | None = None  # a subject whose row points to rates further on

    def subject_of(self, saying: Saying) -> str | None:
        source, titles = saying.source, saying.above[:2]
        if self._titles.get(source) != titles and any(subject_in(each, saying) for each in titles):
            self._carried.pop(source, None)
        self._titles[source] = titles
        carried = self._carried.get(source)
        subject = _subject_around(saying, carried if self.is_actuarys or saying.above else None)
        if subject and _points_on(saying):
            self._promised = (subject, source)
        subject = subject or self._as_promised(saying)
        self._carried[source] = (
            None if _is_by_head(saying) else subject or (carried if saying.is_sentence else None)
        )
        return subject

    def stated(self, saying: Saying, subject: str) -> None:
        """The saying gave a rate of this subject, which the next may go on with."""
        self._carried[saying.source] = None if _is_by_head(saying) or _is_complete(saying) else subject

    def _as_promised(self, saying: Saying) -> str | None:
        subject, source = self._promised or (None, 0)
        is_a_rate = (
            "%" in saying.text and qualifies(saying.whole) and not vocabulary.first("subjects", saying.text)
        )
        return subject if is_a_rate and saying.source - source <= _NEAR else None


def _is_by_head(saying: Saying) -> bool:
    """The next cell is then in another column, and of something else."""
    return not subject_in(saying.label, saying) and any(subject_in(each, saying) for each in saying.heads)


def _points_on(saying: Saying) -> bool:
    """Whether a row gives only a range, or says where its rates are."""
    return not saying.is_sentence and (vocabulary.says("by_reference", saying.text) or "*" in saying.text)


def _is_complete(saying: Saying) -> bool:
    """Whether a row gives its subject's rate for everyone, so that the next row is of something else."""
    is_for_some = ":" in saying.label or qualifies(in_digits(saying.label)) or band_in(saying.words)
    return not (saying.is_sentence or is_for_some) and bool(subject_in(saying.label, saying))


def is_of_the_basis(saying: Saying) -> bool:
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
    is_shift = is_shift or any(each.number > _LARGEST_YEAR for each in saying.figures)  # with what it gives
    return not is_shift and not any(
        vocabulary.says("not_a_rate", text) for text in (saying.label, *saying.heads[:1])
    )


def could_be_a_rate(saying: Saying, of_rates: Collection[int]) -> bool:
    """Whether it could give an assumption that no word names. The sources `of_rates` give others."""
    is_of_another = any(vocabulary.first("subjects", x) for x in (saying.whole, *saying.heads))
    is_assumed = not saying.is_sentence or vocabulary.says("of_the_basis", saying.text)
    is_of_assets = vocabulary.says("asset_class", saying.label)
    is_beside = saying.source in of_rates and not saying.is_sentence and saying.words.endswith("%")
    is_in_place = saying.area == "basis" or is_beside or (is_assumed and not saying.area)
    return is_in_place and not (is_of_another or is_of_assets)


def subject_in(text: str, saying: Saying) -> str | None:
    """Among the assumptions, a word such as "Salary" is enough."""
    is_loose = saying.area == "basis" and len(text.split()) < 8
    named = vocabulary.first("subjects", text) or (
        vocabulary.first("assumptions", text) if is_loose else None
    )
    is_a_row = saying.area == "basis" and text == saying.label and "%" in saying.words and saying.is_actuarys
    return named or (vocabulary.first("loose_subjects", text) if is_a_row else None)


def _subject_around(saying: Saying, carried: str | None) -> str | None:
    if saying.is_sentence:
        titles = [each for each in saying.above[:1] if len(each.split()) < 6]
        named = next(filter(None, (subject_in(text, saying) for text in (saying.label, *titles))), None)
        return named or (carried if qualifies(saying.words) else None)
    if named := next(
        filter(None, (subject_in(text, saying) for text in (saying.label, *saying.heads))), None
    ):
        return named
    if vocabulary.first("labels", saying.label) or vocabulary.first("lines", saying.label):
        return None
    titled = (
        vocabulary.every("subjects", text) or [*filter(None, [subject_in(text, saying)])]
        for text in saying.above[:3]
    )
    named_above = next(filter(None, titled), [])
    is_dated = period_in(saying.label) or vocabulary.first("plans", saying.label) or not saying.label
    carried = carried if is_dated or carried not in ALWAYS_FLAT else None  # it has no bands to go on with
    return carried or (named_above[0] if len(named_above) == 1 else None)
