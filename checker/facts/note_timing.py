"""What a note says about the timing of the obligation: its sensitivities, duration and maturity."""

import calendar
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from checker.common.quantities import Amount, Rate, rounding_allowance
from checker.common.records import frozen
from checker.engine import Undecided, fact, function
from checker.facts.note_sums import note_rounding, note_unit
from checker.rerun.changes import sensitivity
from checker.rerun.figures.totals import results
from checker.rerun.sampling import estimated
from checker.submission.assumption_kinds import EXITS, RATES
from checker.submission.case import Case
from checker.submission.model.disclosures import Disclosures, Sensitivity
from checker.submission.model.market import Yield
from valuation import Conventions

_SMALL_SHIFT = Decimal("0.0001")


@frozen
class Effect:
    """One sensitivity. `rise` is an amount or a percentage, and may be out by `allowance`."""

    assumption: str
    shift: Rate
    rise: Decimal
    allowance: Decimal


@frozen
class Estimate:
    years: Decimal
    allowance: Decimal


@frozen
class Span:
    """A band of the maturity profile. An open one has no `end`."""

    start: Decimal
    end: Decimal | None
    amount: Amount


@frozen
class CurvePoint:
    """`beyond` is how many years the term lies outside the terms that are quoted."""

    rate: Rate
    beyond: Decimal
    quotes: list[Yield]


def _note(case: Case) -> Disclosures:
    return case.submission.disclosures or Disclosures()


def _closing_obligation(case: Case) -> Decimal:
    note, reported = _note(case), case.submission.results.obligation
    closing = note.obligation.closing if note.obligation else None
    repeated = note.balance_sheet.obligation if note.balance_sheet else None
    for figure in (closing, repeated, None if reported is None else reported / note_unit(case)):
        if figure is not None:
            return figure
    raise Undecided("disclosures.obligation.closing")


def _effects(case: Case, entry: Sensitivity, name: str) -> Iterator[Effect]:
    if entry.shift is None and entry.shift_years is not None:
        return
    if entry.assumption is None or entry.shift is None:
        raise Undecided(f"{name}.{'shift' if entry.assumption else 'assumption'}")
    if entry.change is None and entry.obligation is None:
        raise Undecided(f"{name}.change")
    if isinstance(entry.change, Rate):
        yield Effect(entry.assumption, entry.shift, entry.change, rounding_allowance(entry.change))
    elif entry.change is not None:
        yield Effect(entry.assumption, entry.shift, entry.change, _allowance(case))
    if entry.obligation is not None:
        rise = Amount(entry.obligation - _closing_obligation(case))
        allowance = _allowance(case) + note_rounding(case)
        yield Effect(entry.assumption, entry.shift, rise, allowance)


def _allowance(case: Case) -> Decimal:
    """Sensitivities are often rounded more coarsely than the tables, but all to the same place."""
    entries = _note(case).sensitivities or ()
    printed = [each for one in entries for each in (one.change, one.obligation) if isinstance(each, Amount)]
    return max(note_rounding(case), min(map(rounding_allowance, filter(None, printed)), default=Decimal(0)))


def sensitivity_effects(case: Case) -> list[Effect]:
    """Each shift in a rate as a rise in the obligation. One given in both ways comes twice."""
    entries = _note(case).sensitivities or ()
    return [
        effect
        for index, entry in enumerate(entries)
        for effect in _effects(case, entry, f"disclosures.sensitivities[{index}]")
    ]


def as_share(case: Case, effect: Effect) -> Effect:
    """A sensitivity with its rise and allowance as percentages of the closing obligation."""
    whole = Decimal(1) if isinstance(effect.rise, Rate) else _closing_obligation(case)
    if not whole:
        raise Undecided(reason="The obligation is nil, so no sensitivity is a share of it.")
    return Effect(effect.assumption, effect.shift, Rate(effect.rise / whole), Rate(effect.allowance / whole))


def rise_per_unit(case: Case, effects: list[Effect]) -> Estimate:
    """The size of some sensitivities as a modified duration: the obligation's rise over the shift."""
    shares = [as_share(case, each) for each in effects if each.shift]
    if not shares:
        if _note(case).sensitivities:
            raise Undecided(reason="No sensitivity gives a shift in this rate other than nil.")
        raise Undecided("disclosures.sensitivities")
    # Shifts both ways cancel each other's curvature. For one way, a logarithm takes out most of it.
    one_way = len({each.shift > 0 for each in shares}) == 1
    rises = [(1 + each.rise).ln() if one_way and each.rise > -1 else each.rise for each in shares]
    shifted = sum(abs(each.shift) for each in shares)
    size, allowance = sum(map(abs, rises), Decimal(0)), sum((each.allowance for each in shares), Decimal(0))
    return Estimate(size / shifted, allowance / shifted)


def rerun_shifted(
    case: Case, conventions: Conventions, assumption: str, shift: Decimal, relative: bool
) -> Rate:
    """The obligation's rise when each rate of an assumption gains `shift`, or that share of itself."""
    if not (before := estimated(case, conventions)):
        raise Undecided(reason="The re-run obligation is nil.")
    if assumption not in (*RATES, *EXITS.values()):
        raise Undecided(reason=f"The re-run cannot shift {assumption}.")
    return Rate.of(
        estimated(case, conventions, sensitivity(assumption, shift, relative=relative)) / before - 1
    )


def cash_flow_duration(case: Case, conventions: Conventions) -> Decimal:
    """The mean term of the re-run's discounted payments."""
    return Decimal(results(case, conventions).total.duration)


def rerun_modified_duration(case: Case, conventions: Conventions) -> Decimal:
    """The modified duration of the re-run obligation."""
    return -rerun_shifted(case, conventions, "discount_rate", _SMALL_SHIFT, relative=False) / _SMALL_SHIFT


def maturity_spans(case: Case) -> list[Span]:
    """The bands of the maturity profile, each with the years at which it starts and ends."""
    spans, start = [], Decimal(0)
    for index, band in enumerate(_note(case).maturity or ()):
        if band.amount is None:
            raise Undecided(f"disclosures.maturity[{index}].amount")
        spans.append(Span(start, band.to_year, band.amount))
        start = band.to_year or start
    return spans


def yield_at(quotes: list[Yield], term: Decimal) -> CurvePoint:
    """The yield for a term, on a straight line between each term's latest quote and level beyond the ends."""
    latest: dict[Decimal, tuple[Decimal, Yield]] = {}
    for quote in sorted(quotes, key=lambda each: str(each.date)):
        if quote.term is not None and quote.rate is not None:
            latest[quote.term] = (quote.rate, quote)
    if not latest:
        raise Undecided(reason="No yield is given with its term.")
    below = max((each for each in latest if each <= term), default=min(latest))
    above = min((each for each in latest if each >= term), default=max(latest))
    (low, shorter), (high, longer) = latest[below], latest[above]
    if below == above:
        return CurvePoint(Rate(low), abs(term - below), [shorter])
    rate = low + (high - low) * (term - below) / (above - below)
    return CurvePoint(Rate(rate), Decimal(0), [shorter, longer])


def months_between(start: date, end: date) -> Decimal:
    """The calendar months from one date to a later one, with a part of a month counted by its days."""

    def months_to(day: date) -> Decimal:
        return 12 * day.year + day.month + Decimal(day.day - 1) / calendar.monthrange(day.year, day.month)[1]

    return months_to(end) - months_to(start)


WORDS = (
    fact(sensitivity_effects),
    fact(maturity_spans),
    function(months_between),
    function(cash_flow_duration, private=True),
    *(function(each) for each in (as_share, rise_per_unit, rerun_shifted, rerun_modified_duration, yield_at)),
)
