"""One table of spellings, read as a submission, a census and a PDF each read it."""

from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.documents.scalars import Refused, parse_amount, parse_date
from checker.notation.amounts import read_figure
from checker.notation.dates import find_dates, read_date
from checker.notation.units import find_units, rate_base
from checker.readers.census.rows.cells import Cells
from checker.readers.census.values.dates import read_dates
from checker.readers.census.values.numbers import read_numbers
from checker.readers.grids.sheet import pack
from checker.readers.reports.layout.periods import dates_in
from checker.readers.reports.layout.units import POWERS, declared_in, unit_in
from checker.readers.reports.layout.values import value_of
from tests.checker.readers.census.reading import read, salaries

SIZES = {
    "hundreds": 100,
    **dict.fromkeys(("thousand", "Thousands"), 1_000),
    **dict.fromkeys(("lakh", "Lakhs", "lacs"), 1_00_000),
    **dict.fromkeys(("million", "Mn"), 1_000_000),
    **dict.fromkeys(("crore", "CRORES"), 1_00_00_000),
    **dict.fromkeys(("billion", "bn"), 1_000_000_000),
}


def or_none(parse, text):
    try:
        return parse(text)
    except Refused:
        return None


def amounts(text):
    """What a submission, a census and a PDF's table make of the text."""
    (in_census,) = read_numbers(Cells(pack([text]))).point.tolist()
    typed, printed = or_none(parse_amount, text), value_of(text)
    return (
        None if typed is None else float(typed),
        None if in_census != in_census else in_census,
        float(printed.number) if printed and printed.is_amount else None,
    )


def days(text):
    (in_census,) = read_dates(Cells(pack([text])), date(2024, 3, 31), date(1899, 12, 30)).under("day_first")
    return or_none(parse_date, text), in_census.item(), next(iter(dates_in(f"As at {text}")), None)


@pytest.mark.parametrize(
    ("expected", "spellings"),
    [
        (1200, "1200|1,200|1,200.00|Rs. 1,200/-|Rs.1200|₹1,200|` 1,200|INR 1,200|+1,200"),
        (1200, "₱1,200|P=1,200|=P1,200|P1,200|Php 1,200|PHP1,200"),
        (-1200, "-1,200|−1,200|(1,200)|(-)1,200|(-) 1,200|Rs. (1,200)|(₹ 1,200)|P=(1,200)|-₱1,200"),
        (12345678.5, "1,23,45,678.50|12,345,678.5"),
        (0, "0|-|—|---|Nil|NIL|₹ -|(-)"),
        (None, "1,2,3.50|1,2345.50|1,20|0,125|1,234 567|1.2.3|(1,200|12 apples|1,200 Cr|12k|5²|N/A"),
    ],
)
def test_every_caller_reads_an_amount_alike(expected, spellings):
    read = {text: amounts(text) for text in spellings.split("|")}
    assert read == dict.fromkeys(read, (expected,) * 3)


@pytest.mark.parametrize(
    ("text", "submission", "census", "pdf"),
    [
        ("500-", None, -500, None),
        ("(-5)", None, None, -5),
        ("$500", None, 500, 500),
        ("12,34.50", 1234.5, 1234.5, None),
        ("1 200", 1200, 1200, None),
        ("2 lakh", 200_000, None, None),
        ("500 p.a.", None, None, 500),
    ],
)
def test_each_caller_has_its_own_policy_for_a_doubtful_amount(text, submission, census, pdf):
    assert amounts(text) == (submission, census, pdf)


@pytest.mark.parametrize(("word", "size"), SIZES.items())
def test_every_caller_gives_a_unit_its_size(word, size, tmp_path):
    assert parse_amount(f"2.5 {word}") == Decimal("2.5") * size
    assert 10 ** POWERS[unit_in(f"(Rs. in {word})")] == size
    assert 10 ** POWERS[declared_in(f"All amounts are in Indian Rupees {word}, unless stated")] == size
    assert rate_base(f"Deaths per {word}") == size
    cell = f"{Decimal(25_000) / size:.7f}"
    for top in (f"id,age,service,Salary (Rs. {word})", f"Amounts in {word}\nid,age,service,salary"):
        assert salaries(read(tmp_path, f"{top}\nE1,40,10,{cell}\n")) == pytest.approx([25_000])


@pytest.mark.parametrize(
    ("heading", "size"),
    [
        ("Salary (Rs. Cr)", 1_00_00_000),
        ("Salary (Rs. '000)", 1_000),
        ("Salary (K)", 1_000),
        ("SALARYLAKHS", 1_00_000),
        ("Salary 2024 lakhs", 1_00_000),
        ("Salary (Cr)", 1),
        ("Salary (ceiling 20 lakhs)", 1),
        ("Salary (ceiling 15,000)", 1),
    ],
)
def test_a_short_unit_counts_in_a_heading_only_where_it_is_surely_one(heading, size, tmp_path):
    text = f'id,age,service,"{heading}"\nE1,40,10,{Decimal(25_000) / size:.7f}\n'
    assert salaries(read(tmp_path, text)) == pytest.approx([25_000])


@pytest.mark.parametrize(
    "text",
    ["30 September 2008", "30-Sept-2008", "30th Sep, 2008", "September 30, 2008", "30/09/2008", "30.9.2008"],
)
def test_every_caller_reads_a_date_alike(text):
    assert days(text) == (date(2008, 9, 30),) * 3


@pytest.mark.parametrize(
    ("text", "submission", "census", "pdf"),
    [
        ("03/04/2008", None, date(2008, 4, 3), date(2008, 4, 3)),
        ("31-Mar-70", None, date(1970, 3, 31), date(2070, 3, 31)),
        ("12/31/2008", date(2008, 12, 31), None, date(2008, 12, 31)),  # this census has the day first
        ("39538", None, date(2008, 3, 31), None),
        ("31/02/2008", None, None, None),
    ],
)
def test_each_caller_has_its_own_policy_for_a_doubtful_date(text, submission, census, pdf):
    assert days(text) == (submission, census, pdf)


PIECES = ["1", "20", "000", "2024", "Rs", "P=", "lakh", "nil", "Mar", "p.a.", *",.-+()/%' e²２٣–"]


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=7).map("".join), min_size=20, max_size=20))
def test_no_text_is_read_as_two_amounts_or_stops_a_reader(texts):
    for text in texts:
        for reader in (read_figure, read_date, find_dates, find_units, rate_base, days):
            reader(text)
        submission, census, _ = amounts(text)
        assert None in (submission, census) or submission == pytest.approx(census), text
