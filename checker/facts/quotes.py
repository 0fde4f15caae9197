"""Market quotes that contradict each other."""

from collections.abc import Hashable, Iterable
from datetime import date
from decimal import Decimal

from checker.common.quantities import format_value
from checker.common.records import frozen
from checker.engine import fact
from checker.submission.case import Case


@frozen
class Repeat:
    """One thing that is quoted at two figures on one day."""

    what: str
    date: date
    lowest: Decimal
    highest: Decimal


def _repeats(quotes: Iterable[tuple[str, Hashable, date | None, Decimal | None]]) -> list[Repeat]:
    """Each quote is what it is of, the way in which it is quoted, its day and its figure."""
    alike: dict[tuple[str, Hashable, date], set[Decimal]] = {}
    for what, way, day, figure in quotes:
        if day and figure is not None:
            alike.setdefault((what, way, day), set()).add(figure)
    found = [Repeat(what, day, min(all_), max(all_)) for (what, _, day), all_ in alike.items() if all_]
    differing = [each for each in found if each.lowest != each.highest]
    return sorted(differing, key=lambda each: each.lowest - each.highest)


def yields_quoted_twice(case: Case) -> list[Repeat]:
    """Government bonds with two yields on one day, the widest gap first. Companies' bonds may differ."""
    quotes = case.submission.market.government_yields
    return _repeats(
        (f"{format_value(each.term.normalize() + 0)}-year", getattr(each, "kind", None), each.date, each.rate)
        for each in (quotes if isinstance(quotes, list) else ())
        if each.term is not None
    )


def prices_quoted_twice(case: Case) -> list[Repeat]:
    """Insurers with two annuity prices on one day, the widest gap first."""
    quotes = case.submission.market.annuity_quotes or ()
    return _repeats((each.insurer, None, each.date, each.price) for each in quotes if each.insurer)


WORDS = (fact(yields_quoted_twice, private=True), fact(prices_quoted_twice, private=True))
