"""What a whole note is set in: its entity, its standard, its accounts and its date."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta
from itertools import product

from checker.common.dates import years_after
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.periods import Calendar, Period, dates_in
from checker.readers.reports.layout.units import declared_in

_AN_AMOUNT = re.compile(r"\b[0-9]{1,3}(,[0-9]{2,3})*,[0-9]{3}\b")
_LOOK_BACK = 150  # pages, to the start of a set of accounts
_WORD = r"(?:[A-Z][\w&.'’-]*|&|and|of|\(India\))"
_NAME = re.compile(
    rf"\b((?:{_WORD},? ){{1,6}}?(?:Private |PRIVATE |Pvt\.? )?"
    r"(?:Limited|LIMITED|Ltd\b|LTD\b|Corp\.|CORP\.|Inc\.|INC\."
    r"|(?:Corporation|CORPORATION|Company,|COMPANY,)(?: (?:Limited|LIMITED|Inc\.|INC\.))?))"
)
# In accounts, a partnership is likelier to be the auditor than the entity.
_PARTNERSHIP = re.compile(
    rf"\b((?:{_WORD} ){{1,6}}?LLP\b|(?:(?<=M/s )|(?<=M/s\. ))(?:{_WORD} ){{1,5}}[A-Z]\w+)"
)
_HAS_CUE = re.compile(r"(?i)members of|behalf of|statements of|stockholders|company[”\"’']")
_CUES = re.compile(
    r"(?:(?i:to\s+the\s+members\s+of|behalf\s+of\s+the\s+board\s+of\s+directors(?:\s+of)?|financial\s+statements\s+of"
    r"|directors\s+and\s+stockholders)\s+|^(?=.{5,70}\((?:the )?[“\"‘'](?:the )?Company))([A-Z][^()]{5,70})",
    re.MULTILINE,
)
_ON_A_COVER = re.compile(
    r"(?m)(?:^[\"“]?|Accounts of )([A-Z][\w&.'’ -]{3,60}?(?i:limited|corporation|inc\.))(?=[”\"]? ?(?:\(|$))"
)
_TITLE = re.compile(
    r"(?im)^\W*(?:(?:notes?|schedules?) (?:to|forming|on).{0,60}|.{0,15})(?:statements|balance sheet)"
)
_NOT_NAME = re.compile(
    r"^((The|THE|For|FOR|of|and|To|Members|Directors|Board|Report|Annual|Statements?|Financial)\s)+"
)
_DATED = re.compile(
    r"(?i)(?:ended|ending|as at|as of|as on|valuation date|[0-9a-z] to(?= [0-9]))\W*(?=(.{6,22}))"
)
_ANY_DATE = re.compile(r"(?i)\b(?:(?:28|29|30|31)\W?.{2,18}?|[a-z]{3,9}\.? (?:28|29|30|31),? )20[0-9]{2}")
_FIRM = re.compile(r"(?i)actuar|consult|advis|associates")
_NOT_ENTITY = re.compile(r"(?i)life insurance|stock exchange|^(bse|nse|private|company|parent)\b|depositor")


def standard_of(note: str, texts: Mapping[int, str]) -> str:
    """The note's own word comes first. A Philippine note seldom names its standard."""
    if "pas19" in (named := vocabulary.every("standards", note)):
        return "pas19"
    has_oci = bool(re.search(r"other comprehensive|\boci\b", vocabulary.plain(note)))
    if named and "gratuit" in note.lower():
        return "indas19" if has_oci else named[0] if len(named) == 1 else "as15"
    counts = Counter(
        name
        for text in texts.values()
        if re.search(r"PFRS|PAS |Philippine|AS\b", text)
        for name in vocabulary.every("standards", text)
    )
    if counts["pas19"] > counts["indas19"] + counts["as15"]:
        return "pas19"
    if has_oci or counts["indas19"] > 3 + counts["as15"]:
        return "pas19" if not counts and re.search(r"₱|P=|=P|Php", note) else "indas19"
    return named[0] if named else "as15"


def standard_of_report(text: str) -> str:
    """The one that an actuary's report names most often."""
    words = vocabulary.plain(text)
    counts = {name: len(each.findall(words)) for name, each in vocabulary.patterns("standards").items()}
    return max(counts, key=lambda name: counts[name]) if any(counts.values()) else standard_of(text, {})


def client_of(texts: Mapping[int, str]) -> str | None:
    """The company that an actuary's report names most often, apart from the actuary's own firm."""
    lines = [_NOT_NAME.sub("", line.strip()) for text in texts.values() for line in text.splitlines()]
    found = (_NAME.search(line) or _PARTNERSHIP.search(line) for line in lines)
    names = [_NOT_NAME.sub("", each[1]) for each in found if each]
    counts = Counter(
        each for each in names if not _NOT_ENTITY.search(each) and not _FIRM.search(each) and " " in each
    )
    return max(
        counts,
        key=lambda name: (
            sum(n for each, n in counts.items() if each.lower() == name.lower()) - name.isupper() / 2
        ),
        default=None,
    )


def entity_of(texts: Mapping[int, str], pages: Sequence[int]) -> str | None:
    """The company that heads the pages or that the auditor addresses. Another may be its parent."""
    counts: Counter[str] = Counter()
    spelt: dict[str, str] = {}
    for page, text in texts.items():
        lines = text.splitlines()
        edges = [
            line
            for line in (*lines[:5], *lines[-4:])
            if len(line) < 90 and not re.search(r"[0-9][.,][0-9]", line)
        ]
        cues = [" ".join(each.split()) for each in _CUES.findall(text)] if _HAS_CUE.search(text) else []
        is_near = page in pages or page < 3
        for line, weight in [*((each, 2 if is_near else 1) for each in edges), *((each, 4) for each in cues)]:
            found = _NAME.match(_NOT_NAME.sub("", line.strip(" 0123456789|")))
            if found and not _NOT_ENTITY.search(name := found[1]):
                key = vocabulary.plain(name).replace("ltd", "limited")
                counts[key] += weight
                spelt[key] = name if spelt.get(key, "A").isupper() else spelt[key]
    (best, most), (_, runner_up) = [*counts.most_common(2), ("", 0), ("", 0)][:2]
    if most >= max(2, 2 * runner_up) and (most > 5 or len(texts) < 30):
        return spelt[best]
    return next((x for x in _ON_A_COVER.findall(texts.get(1, "")) if not _NOT_ENTITY.search(x)), None)


def accounts_of(running: Sequence[str], texts: Mapping[int, str], first: int) -> str | None:
    if len(named := vocabulary.every("accounts", " ".join(running))) == 1:
        return named[0]
    for page in range(first, first - _LOOK_BACK, -1):
        titles = _TITLE.findall(texts.get(page, ""))
        if len(kinds := vocabulary.every("accounts", " ".join(titles))) == 1:
            return kinds[0]
        if any(title.lower().strip().startswith(("note", "schedule", "balance")) for title in titles):
            break
    return None


def unit_before(texts: Mapping[int, str], last: int) -> tuple[str, int] | None:
    """The unit that the accounts declare for all their notes, and the page on which they do."""
    for page in range(last, last - _LOOK_BACK, -1):
        text = texts.get(page, "")
        if re.search(r"(?i)amounts|nearest|figures", text) and (unit := declared_in(text)):
            return unit, page
    return None


def calendar_of(periods: Iterable[Period | None], nearby: Iterable[str]) -> Calendar | None:
    """From the periods of the roll-forwards. Where they give only years, the text nearby gives the day."""
    given = [period for period in periods if period]
    ends = sorted({period.end for period in given if period.end}, reverse=True)
    year = max((period.year for period in given if period.year), default=None)
    if ends and year and year > ends[0].year:
        ends.insert(0, years_after(ends[0], year - ends[0].year))
    if ends:
        is_near = len(ends) > 1 and (ends[0] - ends[1]).days < 560
        return Calendar(ends[0], ends[1] if is_near else years_after(ends[0], -1))
    for pattern, text in product((_DATED, _ANY_DATE), nearby):
        found = (dates_in(each)[:1] for each in pattern.findall(" ".join(text.split())))
        days = Counter(day for each in found for day in each if (day + timedelta(1)).day == 1)
        if days:
            month = Counter(each.month for each in days.elements()).most_common(1)[0][0]
            usual = {day: count for day, count in days.items() if day.month == month}
            latest = max(day for day, count in usual.items() if 4 * count >= max(usual.values()))
            end = years_after(latest, (year or latest.year) - latest.year)
            return Calendar(end, years_after(end, -1))
    return None


def calendar_of_report(
    of_tables: Calendar | None, periods: Sequence[Period | None], text: str, usual_end: str
) -> Calendar | None:
    """An actuary prints the valuation date in full. A bare year may be a forecast's, or a year's start.

    `usual_end` is the day on which the country's financial year ends, for a report that gives only years.
    """
    lines = _AN_AMOUNT.sub("", text).splitlines()  # or "31st March 75,20,712" would be in 2075
    days = [day for line in lines for day in dates_in(line) if (day + timedelta(1)).day == 1]
    years = {each.year for each in periods if each and each.year}
    if not days:
        assumed = dates_in(f"{usual_end} {max(years)}") if years else []
        return of_tables or next((Calendar(x, years_after(x, -1), is_assumed=True) for x in assumed), None)
    month = Counter(day.month for day in days).most_common(1)[0][0]
    first = next(day for day in days if day.month == month)
    dated = of_tables.end if of_tables and Period(of_tables.end) in periods else None
    following = years_after(first, 1)  # last year's date may be printed first
    end = following if dated != first and days.count(following) >= max(2, days.count(first)) else first
    lag = int(end.year not in years and end.year - 1 in years)
    if dated and (end < dated <= following or (dated == end and not lag)):
        return of_tables
    return Calendar(end, years_after(end, -1), years_lag=lag)
