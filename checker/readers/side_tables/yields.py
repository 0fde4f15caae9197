"""Reads bond yields, as a spreadsheet or a publisher's download lists them."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError

from checker.common.errors import InputError, Problem, gathering
from checker.documents.scalars import Refused, parse_number, quoted
from checker.notation.units import rate_base
from checker.readers.census.rows.cells import Cells
from checker.readers.census.values.dates import read_dates
from checker.readers.grids.sheet import pack
from checker.readers.side_tables.figures import rate_in, with_point
from checker.readers.side_tables.table import Kind, SideTable, read_table
from checker.submission.model.market import Yield
from checker.submission.reviewer_inputs import MarketQuote

Quote = TypeVar("Quote", bound=Yield)

_KIND = Kind(
    {
        "kind": "^(kind|(kind|type) of (yield|rate)|(yield|rate) (kind|type))$",
        "compounding": "^compound(ing|ed)( frequency| basis)?$",
        "source": "sources?|publisher|published (by|in)",
        "date": "dated?|as (on|at|of)",
        "rate": "rates?|yields?|ytm",
        "term": "term|tenor|tenure|maturity|years?",
    },
    lambda columns: all(each in columns for each in ("date", "term", "rate")),
    "Head the columns date, term, rate and source, with one quote to a row.",
    unlike="coupon|(maturity|redemption|issue|settlement) date|date of (maturity|redemption|issue)",
)
_MARKET = replace(_KIND, patterns={"currency": "^(currency|ccy)$", "bonds": "^bonds$", **_KIND.patterns})
_SPELLINGS = {
    "kind": {"par": r"par( yields?| rates?)?", "zero": r"(zero( coupon)?|spot)( yields?| rates?)?"},
    "compounding": {
        "annual": r"annual(ly|i[sz]ed)?|yearly",
        "half_yearly": r"half ?yearly|semi ?annual(ly)?",
    },
}
_YEARS = re.compile(r"[ -]?(y|yrs?|years?)$", re.IGNORECASE)
_MONTHS = re.compile(r"[ -]?(m|mos?|months?)$", re.IGNORECASE)
_LEAST_PERCENTAGE = Decimal("0.0025")  # a figure below this is far likelier to be a fraction
_YEARS_AHEAD = 10  # for a two-digit year


def read_yields(path: Path, name: str, valuation_date: date) -> list[Yield]:
    return _quotes(read_table(path, name, _KIND), Yield, valuation_date)


def read_market(path: Path, name: str, today: date) -> list[MarketQuote]:
    """A reviewer's file, which may serve many dates and currencies. Every quote must be whole."""
    table = read_table(path, name, _MARKET)
    with gathering() as attempt:
        for line, cells in table.rows:
            for column in (each for each in ("date", "term", "rate") if not cells[each]):
                with attempt(), table.blaming(line, column):
                    raise Refused(f"This quote has no {column}.", "Fill it in, or delete the row.")
    quotes = _quotes(table, MarketQuote, today)
    _refuse_contradictions(table, quotes)
    return quotes


def _quotes(table: SideTable, model: type[Quote], near: date) -> list[Quote]:
    quotes = []
    # A column of this name may be about something else, such as the kind of bond.
    has_kinds = any(re.search(r"(?i)\b(par|zero|spot)", cells.get("kind", "")) for _, cells in table.rows)
    with gathering() as attempt:
        for (line, cells), day in zip(table.rows, _dates(table, near), strict=True):
            with attempt():
                meant = {column: cell for column, cell in cells.items() if has_kinds or column != "kind"}
                quotes.append(_quote(table, line, meant, day, model))
    _refuse_fractions(table, quotes)
    return quotes


def _quote(table: SideTable, line: int, cells: dict[str, str], day: date | str, model: type[Quote]) -> Quote:
    with table.blaming(line, "term"):
        term = _term(cells["term"], table.headings["term"]) if cells["term"] else None
    with table.blaming(line, "rate"):
        rate = f"{rate_in(cells['rate'], 'rate', table).scaleb(2):f}%" if cells["rate"] else None
    for column in (each for each in _SPELLINGS if cells.get(each)):
        with table.blaming(line, column):
            cells[column] = _choice(cells[column], _SPELLINGS[column])
    try:
        return model.model_validate(cells | {"date": day, "term": term, "rate": rate})
    except ValidationError as error:
        first = error.errors()[0]
        with table.blaming(line, str(first["loc"][0])):
            refusal = first["ctx"].get("error")
            choices = first["ctx"].get("expected", "").replace("'", "")
            raise refusal or Refused(f"{quoted(first['input'])} is not known.", f"Write {choices}.") from None


def _choice(cell: str, spellings: dict[str, str]) -> str:
    words = " ".join(re.findall(r"[a-z0-9]+", cell[:200].lower()))
    for choice, pattern in spellings.items():
        if re.fullmatch(pattern, words):
            return choice
    raise Refused(f"{quoted(cell)} is not known.", f"Write {' or '.join(spellings)}.")


def _term(cell: str, heading: str) -> Decimal:
    years = parse_number(with_point(_MONTHS.sub("", _YEARS.sub("", cell[:200]))))
    if re.search(r"(?i)\bdays?\b", heading):
        raise Refused("The terms are in days.", "Give them in years.")
    in_months = _MONTHS.search(cell) or (re.search(r"(?i)month", heading) and not _YEARS.search(cell))
    return years / 12 if in_months else years


def _dates(table: SideTable, valuation_date: date) -> list[date | str]:
    """Where any date shows which of day and month comes first, the others follow it.

    A date that is not settled stays text, to be refused in its own row.
    """
    texts = [cells["date"] for _, cells in table.rows]
    readings = read_dates(Cells(pack(texts)), date(valuation_date.year + _YEARS_AHEAD, 12, 31), table.epoch)
    day_first, month_first = readings.only("day_first"), readings.only("month_first")
    if day_first.any() and month_first.any():
        lines = [table.rows[int(each.argmax())][0] for each in (day_first, month_first)]
        message = f"This date has the day first, but the one on line {lines[1]} has the month first."
        raise InputError(Problem(table.name, message, "Write the dates as 2024-03-31.", lines[0], "date"))
    days = readings.under("month_first" if month_first.any() else "day_first").tolist()
    in_doubt = readings.twofold & ~(day_first.any() or month_first.any())
    return [text if doubt or not day else day for text, day, doubt in zip(texts, days, in_doubt, strict=True)]


def _refuse_fractions(table: SideTable, quotes: Sequence[Yield]) -> None:
    heading = table.headings["rate"]
    for (line, cells), quote in zip(table.rows, quotes, strict=True):
        if rate_base(heading) > 1 and "%" not in cells["rate"] and 0 < (quote.rate or 0) < _LEAST_PERCENTAGE:
            message = f"{cells['rate']} under {quoted(heading)} could be a fraction or a percentage."
            raise InputError(Problem(table.name, message, "Write the rates with a % sign.", line, "rate"))


def _refuse_contradictions(table: SideTable, quotes: Sequence[MarketQuote]) -> None:
    """Otherwise the order of the rows would decide which quote is used."""
    seen: dict[object, tuple[int, Decimal | None]] = {}
    for (line, _), quote in zip(table.rows, quotes, strict=True):
        key = quote.date, quote.term, quote.currency, quote.bonds or "government"
        earlier, rate = seen.setdefault(key, (line, quote.rate))
        if rate != quote.rate:
            message = f"Line {earlier} gives another rate for the same day and term."
            remedy = "Keep one of the two, or tell them apart in a column headed currency or bonds."
            raise InputError(Problem(table.name, message, remedy, line, "rate"))
