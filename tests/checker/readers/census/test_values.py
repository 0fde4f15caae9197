from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.readers.census.rows.cells import Cells
from checker.readers.census.values.dates import read_dates, years_to
from checker.readers.census.values.numbers import read_numbers
from checker.readers.grids.sheet import pack
from tests.checker.readers.census.reading import (
    HEADER,
    VALUED,
    problems,
    read,
    refusal,
    salaries,
    with_salaries,
)


def with_dates(*pairs):
    return HEADER + "".join(f'E{n},"{born}","{joined}",900\n' for n, (born, joined) in enumerate(pairs))


@pytest.mark.parametrize(
    "text",
    [
        *(
            "1978-12-13",
            "13/12/1978",
            "12/13/78",
            "13.12.1978",
            "13-Dec-78",
            "13DEC1978",
            "December 13, 1978",
        ),
        *("Wed, 13th of December 1978", "19781213", "13121978", "28837", "28837.5", " 1978/12/13 "),
        *("1978-12-13T00:00:00Z", "12/13/1978 12:00:00 AM"),
    ],
)
def test_spellings_of_a_date(tmp_path, text):
    census = read(tmp_path, with_dates((text, "2004-04-01")))
    assert (census.date_of_birth.tolist(), census.problems) == ([date(1978, 12, 13)], ())


@pytest.mark.parametrize(
    "text", ["1978", "31/02/1978", "Dec-78", "13/13/1978", "131278", "#REF!", "13/12/978"]
)
def test_what_is_no_date(tmp_path, text):
    assert problems(read(tmp_path, with_dates((text, "2004-04-01")))) == [
        (2, "E0", f'the date of birth "{text}" is not a date')
    ]


def test_a_two_digit_year_is_never_after_the_valuation(tmp_path):
    census = read(tmp_path, with_dates(("01-Apr-24", "31-Mar-24")))
    assert (census.date_of_birth[0].item().year, census.date_of_joining[0].item().year) == (1924, 2024)


def test_the_order_of_day_and_month(tmp_path):
    twofold = with_dates(("03/04/1970", "05/06/1995"))
    assert "census.date_order" in refusal(tmp_path, twofold)
    assert read(tmp_path, twofold, date_order="month_first").date_of_birth[0].item() == date(1970, 3, 4)
    assert read(tmp_path, twofold.replace("dob", "dob (dd/mm/yyyy)")).date_order == "day_first"
    following = read(tmp_path, with_dates(("03/04/1970", "25/06/1995")))
    assert (following.date_of_birth[0].item(), following.date_order) == (date(1970, 4, 3), "day_first")


def test_both_orders_in_one_column(tmp_path):
    day_first, month_first = ("23/04/1970", "2004-04-01"), ("04/23/1970", "2004-04-01")
    assert "month first in row 3" in refusal(tmp_path, with_dates(day_first, month_first))
    assert [note.row for note in read(tmp_path, with_dates(month_first, *[day_first] * 9)).problems] == [2]


def test_dates_that_a_spreadsheet_turned_round(tmp_path):
    born = ["23/04/1970", "1971-03-04", "1972-11-02"]
    census = read(tmp_path, with_dates(*((text, "2004-04-01") for text in born)))
    assert [note.row for note in census.problems if "swapped" in note.what] == [3, 4]


@given(
    st.dates(date(1930, 1, 1), VALUED),
    st.sampled_from(["%d/%m/%Y", "%d-%b-%y", "%Y%m%d", "%d%m%Y", "%B %d, %Y"]),
)
def test_any_date_is_read_back(day, form):
    readings = read_dates(Cells(pack([day.strftime(form)])), VALUED, date(1899, 12, 30))
    assert readings.under("day_first").tolist() == [day]


@given(
    st.lists(st.dates(date(2020, 2, 20), date(2020, 3, 5)), min_size=1, max_size=40),
    st.dates(VALUED, date(2030, 1, 1)),
)
def test_years_follow_the_formula(starts, valued):
    end = valued + timedelta(1)
    expected = [
        (12 * (end.year - s.year) + end.month - s.month + (end.day - s.day) / 31) / 12 for s in starts
    ]
    years = years_to(valued, np.array([*starts, "NaT"], dtype="M8[D]"))
    assert years.tolist() == pytest.approx([*expected, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("cells", "separator", "expected"),
    [
        (["17,050", "900"], ",", [17050, 900]),
        (["₹ 1,23,456.50", "Rs. 9,200/-", "PHP 800", "₱1 200"], ",", [123456.5, 9200, 800, 1200]),
        (["1234,56.50", "1.7E+04", "33.333333333333336"], ",", [123456.5, 17000, 33.333333333333336]),
        (["17050,50", "1.200,00", "1.300"], ";", [17050.5, 1200, 1300]),
        (["17,050", "1,200.50"], ";", [17050, 1200.5]),
        (["0.125"], ",", [0.125]),
    ],
)
def test_spellings_of_an_amount(tmp_path, cells, separator, expected):
    assert salaries(read(tmp_path, with_salaries(*cells, separator=separator))) == expected


@pytest.mark.parametrize(
    ("cells", "separator"), [(["17.050"], ","), (["17,050"], ";"), (["17.050", "23.400", "9.2"], ",")]
)
def test_an_undecidable_mark_is_refused(tmp_path, cells, separator):
    assert "decimal mark or a thousands" in refusal(tmp_path, with_salaries(*cells, separator=separator))


def test_one_slip_does_not_turn_a_column_into_decimals(tmp_path):
    census = read(tmp_path, with_salaries("17,050", "23,400", "9,20"))
    assert salaries(census)[:2] == [17050, 23400]
    assert problems(census) == [(4, "E2", 'the salary "9,20" is not a number')]


@pytest.mark.parametrize(
    ("cell", "what"),
    [
        *((text, "is not a number") for text in ("NaN", "inf", "1e999", "12k", "5%", "1-2", "9" * 500, "5²")),
        *((text, "is negative") for text in ("-5", "(1,200.00)", "500-")),
        *((text, "is blank") for text in ("", " ", "N/A")),
        *((text, "is zero") for text in ("0", "-", "₹ -")),
        ("9" * 30, "is impossibly large"),
    ],
)
def test_a_bad_salary_is_named_and_leaves_the_next_alone(tmp_path, cell, what):
    census = read(tmp_path, with_salaries(cell, 900))
    ((row, _, said),) = problems(census)
    assert (row, said.endswith(what), salaries(census)[1]) == (2, True, 900)


def test_years_with_a_comma_or_in_words(tmp_path):
    census = read(tmp_path, "id;age;service;salary\n1;40,125;5 years 3 months;900\n")
    assert (census.age[0], census.service[0]) == (40.125, 5.25)


@given(st.lists(st.integers(0, 10**13), min_size=1))
def test_any_amount_is_read_back_exactly(paise):
    texts = [f"{amount // 100:,}.{amount % 100:02}" for amount in paise]
    expected = [float(text.replace(",", "")) for text in texts]
    assert read_numbers(Cells(pack(texts))).point.tolist() == expected
    turned = [text.translate(str.maketrans(",.", ".,")) for text in texts]
    assert read_numbers(Cells(pack(turned))).comma.tolist() == expected


@pytest.mark.parametrize("longest", [16, 17])
def test_a_long_column_is_coded_without_loss(longest):
    numbers = np.random.default_rng(1).integers(0, 30_000, 60_000).tolist()
    texts = ["é" * 8, *(str(number).rjust(number % (longest + 1), "x") for number in numbers), ""]
    codes, distinct = Cells(pack(texts)).distinct()
    assert [distinct[code] for code in codes] == texts
    assert len(distinct) == len(set(texts))
