"""Joins figures that differ by band, sex or category into one of the submission's scales."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from checker.common.records import frozen
from checker.documents import Place
from checker.notation.sentences import find_figures, in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import dates_in
from checker.readers.reports.note.readings import Readings
from checker.readers.reports.terms.bands import (
    WordedBand,
    are_samples,
    axis_by_size,
    band_in,
    interpolated,
    starts_of,
    year_named,
)
from checker.readers.reports.terms.sayings import Saying

Span = tuple[int, int]
_CATEGORY_WORDS, _LEAST_LAST_AGE, _LONGEST_SERVICE = 5, 54, 40
_IN_TURN = ("first", "next", "later")  # bands that start where the one before them ends
EVERYONE_ELSE = "others"


@frozen
class ScaleEntry:
    """One figure of a scale, and whom it is for. `context` has the words that may name its axis."""

    number: Decimal
    saying: Saying
    band: WordedBand | None = None
    sex: str | None = None
    category: str | None = None
    context: tuple[str, ...] = ()
    clause: tuple[str, str] = ("", "")  # its own words, before it and after it


@frozen
class Scale:
    """`readings` are by their places within the field. With `is_interpolated`, only samples were printed."""

    readings: Readings
    is_interpolated: bool = False


def clauses_of(words: str, spans: Sequence[Span]) -> list[tuple[str, str]]:
    """For each figure in a text, the words before it and those after it that are its own."""
    if not spans:
        return []
    lead, tail = words[: spans[0][0]], words[spans[-1][1] :]
    come_after = qualifies(tail) and not qualifies(lead[-40:])
    befores, afters = [lead], []
    for (_, end), (start, _) in pairwise(spans):
        between = words[end:start]
        breaks = list(vocabulary.phrase("clause_break").finditer(between))
        strong = [each for each in breaks if ";" in each[0]] or breaks
        cut = strong[-1 if come_after else 0].start() if strong else len(between) * come_after
        afters.append(between[:cut])
        befores.append(between[cut:])
    return list(zip(befores, [*afters, tail], strict=True))


def qualifies(words: str) -> bool:
    """Whether the words say whom or when a figure is for."""
    return bool(band_in(words) or _category_in_prose(words) or vocabulary.first("sexes", words))


def entries_in(
    saying: Saying, figures: Sequence[tuple[Decimal, tuple[str, str]]], first_year: int
) -> list[ScaleEntry]:
    """Each figure comes with its clause. What that leaves unsaid, its label and its heads may say."""
    heads = (
        each
        for each in saying.heads
        if not vocabulary.phrase("out_of").search(each.lower()) or len(each.split()) < 5
    )
    around = () if saying.is_sentence else (*reversed(saying.label.split(": ")), *heads)
    around = tuple(
        each
        for each in around
        if not dates_in(each)
        and (
            not vocabulary.phrase("only_a_period").fullmatch(each.lower())
            or (not saying.ago and _is_ahead(each, first_year))
        )
    )
    entries = []
    for number, (before, after) in figures:
        own = [text for text in (after, before) if text.strip()]
        bands = [
            *(band_in(text, first_year=first_year) for text in own),
            *(band_in(in_digits(text), bare=True, first_year=first_year) for text in around),
        ]
        sexes = (vocabulary.first("sexes", text) for text in (*own, *around, *saying.above[:1]))
        categories = [*map(_category_in_prose, own), *map(_category_in_label, around)]
        entries.append(
            ScaleEntry(
                number,
                saying,
                next(filter(None, bands), None),
                next(filter(None, sexes), None),
                next(filter(None, categories), None) or _category_in_title(saying),
                (*own, saying.label, *saying.heads, *saying.above[:3]),
                (before, after),
            )
        )
    return _with_shared_categories(entries)


def _is_ahead(text: str, first_year: int) -> bool:
    found = vocabulary.phrase("financial_year").search(text.lower())
    return bool(found and year_named(found) >= first_year)


def _with_shared_categories(entries: list[ScaleEntry]) -> list[ScaleEntry]:
    """A sentence names a category once, before or after all of its bands."""
    step = 1 if entries and entries[0].category else -1
    done: list[ScaleEntry] = []
    for each in entries[::step]:
        done.append(
            replace(each, category=done[-1].category) if done and each.band and not each.category else each
        )
    return done[::step]


def _category_in_prose(words: str) -> str | None:
    if vocabulary.says("everyone_else", words):
        return EVERYONE_ELSE
    found = next(
        filter(
            None, (vocabulary.phrase(x).search(words) for x in ("before_a_colon", "category", "for_whom"))
        ),
        None,
    )
    return _category_in_label(found[1]) if found else None


def _category_in_title(saying: Saying) -> str | None:
    found = (
        None
        if saying.is_sentence
        else vocabulary.phrase("category").search("".join(saying.above[:1]).lower())
    )
    return _category_in_label(found[1]) if found and len(saying.above[0].split()) < 8 else None


def _category_in_label(text: str) -> str | None:
    """What is left of a label once its subject, its band and its fillers are gone."""
    if vocabulary.says("everyone_else", text):
        return EVERYONE_ELSE
    if found := vocabulary.phrase("grade").search(text):
        return found[0].strip()
    filler = vocabulary.patterns("signals")["filler"]
    words = [
        word
        for word in re.findall(r"[A-Za-z][A-Za-z&'-]*|&", text)
        if filler.sub("", vocabulary.plain(word)).strip() or word.lower() in ("and", "&")
    ]
    name = re.sub(r"(?i)^((and|&)\b ?|& )+|( ?\b(and)| &)+$", "", " ".join(words))
    return name if len(name) > 1 and len(words) <= _CATEGORY_WORDS else None


def by_category(entries: Sequence[ScaleEntry]) -> dict[str | None, list[ScaleEntry]]:
    """Words that all the figures share are no category, and nor are categories that share their figures."""
    names = {(each.category or "").lower(): each.category for each in reversed(entries)}
    grouped: dict[str | None, list[ScaleEntry]] = {}
    for each in entries:
        name = names[(each.category or "").lower()] if len(names) > 1 else None
        grouped.setdefault(None if name == EVERYONE_ELSE else name, []).append(each)
    if len({tuple((x.number, x.band, x.sex) for x in own) for own in grouped.values()}) == 1:
        return {None: next(iter(grouped.values()))}
    are_stray_words = all(len(own) == 1 for name, own in grouped.items() if name)
    if are_stray_words and entries[1:] and all(each.band for each in entries) and _are_one_scale(entries):
        return {None: list(entries)}
    return grouped


def _are_one_scale(entries: Sequence[ScaleEntry]) -> bool:
    return len({each.band for each in entries}) == len(entries)


def scale_of(
    entries: Sequence[ScaleEntry], written: Callable[[Decimal], Decimal | str], usual_axis: str | None = None
) -> Scale | None:
    """None if the figures do not make one scale. `usual_axis` is for bands that name none."""
    sexes = {each.sex for each in entries}
    if sexes >= {"male", "female"}:
        own = {
            sex: scale_of([replace(x, sex=None) for x in entries if x.sex == sex], written, usual_axis)
            for sex in ("male", "female")
        }
        if not all(own.values()):
            return None
        scales = {sex: each for sex, each in own.items() if each}
        return Scale(
            {
                ("by_sex", sex, *place): x
                for sex, each in scales.items()
                for place, x in each.readings.items()
            },
            any(each.is_interpolated for each in scales.values()),
        )
    entries = list({(each.number, each.band): each for each in entries}.values())
    if len({each.number for each in entries}) == 1 and (entries[1:] or not _is_part(entries[0].band)):
        return Scale({(): entries[0].saying.read_as(written(entries[0].number))})
    if (
        len(entries) == 2
        and not entries[1].band
        and entries[0].band
        and entries[0].band.form in ("from", "or_more")
    ):
        entries.reverse()
    if len(entries) == 2 and not entries[1].band:  # "8% for two years, and then 6%"
        entries[1] = replace(entries[1], band=WordedBand("later"))
    elif len(entries) == 2 and not entries[0].band and entries[1].band and entries[1].band.start:
        entries[0] = replace(entries[0], band=WordedBand("up_to"))
    if all(each.band and each.band.form not in _IN_TURN for each in entries):  # a table may be in two halves
        entries.sort(key=_lower_bound)
    bands = [each.band for each in entries if each.band]
    if len(bands) < max(len(entries), 2) or not (axis := _axis(entries, bands, usual_axis)):
        return None
    if axis == "age" and all(0 < (each.end or 0) < _LEAST_LAST_AGE for each in bands):
        return None  # the later bands must have been missed
    steps = list(_steps(entries, bands, axis))
    first = entries[0].saying
    readings: Readings = {
        (f"by_{axis}", f"{start.normalize():f}"): (saying or first).read_as(written(number))
        for start, number, saying in steps
    }
    return Scale(readings, len(steps) > len(entries)) if steps else None


def _lower_bound(entry: ScaleEntry) -> tuple[Decimal, bool]:
    band = entry.band or WordedBand("later")
    return (
        (band.start, band.excludes_start)
        if band.start is not None
        else ((band.end or 0) - Decimal("0.5"), False)
    )


def _is_part(band: WordedBand | None) -> bool:
    """Whether a lone figure is for only some ages or years, so that the rest must have been missed."""
    if band is None:
        return False
    return not (
        band.form in ("between", "up_to") and (band.start or 0) <= 21 and (band.end or 0) >= _LEAST_LAST_AGE
    )


def _axis(entries: Sequence[ScaleEntry], bands: Sequence[WordedBand], usual: str | None) -> str | None:
    by_size = axis_by_size(bands)
    nearest = {
        next(filter(None, (vocabulary.first("axes", text) for text in each.context[:2])), None)
        for each in entries
    }
    if (
        {"age", "service"} <= nearest
        and len({each.form for each in bands}) > 1
        and not starts_of(bands, by_size)
    ):
        return None
    if by_size == "age":
        named = (vocabulary.first("axes", text) for each in entries for text in each.context)
        is_of_service = next(filter(None, named), None) == "service"
        return "service" if is_of_service and max(x.start or 0 for x in bands) < _LONGEST_SERVICE else "age"
    if any(vocabulary.first("axes", text) == "service" for each in entries for text in each.context):
        return "service"
    return usual or "service"


def _steps(
    entries: Sequence[ScaleEntry], bands: Sequence[WordedBand], axis: str
) -> Iterator[tuple[Decimal, Decimal, Saying | None]]:
    if axis == "age" and are_samples(bands):
        points = sorted(
            (band.start or band.end or Decimal(0), each.number)
            for band, each in zip(bands, entries, strict=True)
        )
        printed = {band.start or band.end: each.saying for band, each in zip(bands, entries, strict=True)}
        if len(printed) == len(points):
            yield from ((age, rate, printed.get(age)) for age, rate in interpolated(points))
    elif starts := starts_of(bands, axis):
        yield from sorted(
            zip(starts, (each.number for each in entries), (each.saying for each in entries), strict=True),
            key=lambda each: each[0],
        )


def with_last_band(entries: Sequence[ScaleEntry]) -> list[ScaleEntry]:
    """The last figure of a scale is for all that is left, whatever the words around it."""
    *others, last = entries
    is_in_turn = others and (last.saying is others[-1].saying or not last.saying.is_sentence)
    if last.band or not is_in_turn or not all(each.band for each in others):
        return list(entries)
    worded = with_lone_figure(last)
    later = replace(last, band=WordedBand("later")) if last.saying is others[-1].saying else last
    return [*others, worded if worded.band else later]


def with_lone_figure(entry: ScaleEntry) -> ScaleEntry:
    """A band whose wording is not known starts at the one number in its clause, or in its label."""
    words = " ".join(entry.clause).strip() or in_digits(entry.saying.label.rpartition(": ")[2])
    numbers = [x.number for x in find_figures(words) if x.measure in (None, "years") and x.number < 70]
    if entry.band or len(numbers) != 1:
        return entry
    return replace(entry, band=WordedBand("or_more", numbers[0]), category=None)


def is_vesting(entries: Sequence[ScaleEntry]) -> bool:
    """Shares that climb from a part to the whole are a scale of vesting, whatever their heading."""
    shares = [each.number for each in entries]
    return len(shares) > 1 and shares == sorted(shares) and shares[0] < shares[-1] == 100 and shares[-2] >= 20


def placed(place: Place, scale: Scale) -> Readings:
    return {(*place, *within): reading for within, reading in scale.readings.items()}
