import pytest

from checker.readers.census.vocabulary import words_for
from checker.submission.census import COLUMNS, Request
from tests.checker.readers.census.reading import (
    HEADER,
    MEMBERS,
    PACK_DATA,
    VALUED,
    read,
    refusal,
    salaries,
    with_salaries,
)

WORDS = words_for(Request(VALUED, frozenset(), PACK_DATA))
SPELLINGS = {
    "id": ["EMP CODE", "EMPCODE", "Employee No.", "EmployeeID", "Emp #", "S.No.", "Sl No", "Staff ID"],
    "date_of_birth": [
        "D.O.B.",
        "D O B",
        "Birthdate",
        "DATEOFBIRTH",
        "Date of\nBirth (DD/MM/YYYY)",
        "Employee's DOB",
    ],
    "date_of_joining": [
        "DOJ",
        "Date Hired",
        "hire_date",
        "Dt. of Appointment",
        "Date of First Appointment",
        "Joining Date",
    ],
    "age": ["Age (yrs)", "Age as on 31.03.2024"],
    "service": ["Years of Service", "Past service (completed)"],
    "salary": [
        "Basic + D.A.",
        "Monthly Wages (Rs.)",
        "Total Salary for Gratuity",
        "BASICPAY",
        "Salary as on Valuation Date",
        "Basic Pay + Grade Pay + DA",
        "Monthly Rate",
    ],
    "date_of_leaving": ["Last Working Day", "Date Separated", "Date of Resignation/Retirement"],
    "count": ["No. of Employees"],
    "sex": ["M/F", "Gender"],
    "retirement_age": ["Age at retirement"],
    "leave_days": ["Leave Balance (days)"],
    None: [
        *("Spouse DOB", "Place of Birth", "Birth Year", "Age (at joining)", "Previous Salary", "Pay Scale"),
        *("13th Month Pay", "Civil Status", "PAN No", "SSS No.", "Aadhaar Number", "Manager ID", "Name"),
        "Date of Retirement",
        "Pay Grade Code",
        "Salary Date",
        "DA Arrears",
    ],
}


@pytest.mark.parametrize(("heading", "column"), [(h, c) for c, all_ in SPELLINGS.items() for h in all_])
def test_headings_are_known_by_meaning(heading, column):
    assert WORDS.known(heading) == column


@pytest.mark.parametrize("column", COLUMNS[: COLUMNS.index("date_of_retirement")])
def test_a_column_answers_to_its_own_name(column):
    assert WORDS.known(column) == column


def test_an_employee_code_wins_over_a_serial_number(tmp_path):
    census = read(tmp_path, "Sr No,Emp Code,age,service,salary,Remarks\n1,E7,40,10,900,\n")
    assert list(census.ids) == ["E7"]
    assert census.headings["id"] == "Emp Code"
    assert 'Columns not read: "Sr No" and "Remarks".' in census.notes


def test_two_candidates_are_both_named_and_columns_settles_it(tmp_path):
    text = "id,age,service,Salary (Act),Salary (Scheme)\n1,40,10,9000,12000\n"
    message = refusal(tmp_path, text)
    assert '"Salary (Act)" and "Salary (Scheme)"' in message
    assert "census.columns.salary" in message
    assert salaries(read(tmp_path, text, columns={"salary": "salary (scheme)"})) == [12000]
    assert "salary" not in read(tmp_path, text, needed=["age"]).amounts


def test_basic_and_dearness_are_added_only_on_request(tmp_path):
    text = "id,age,service,Basic,DA\n1,40,10,9000,1200\n2,40,10,8000,\n"
    assert '"Basic + DA"' in refusal(tmp_path, text)
    assert salaries(read(tmp_path, text, columns={"salary": "Basic + DA"})) == [10200, 8000]
    mixed = text.replace("Basic", "Annual Basic")
    assert "same unit" in refusal(tmp_path, mixed, columns={"salary": "Annual Basic + DA"})


def test_two_status_columns_stop_the_file_unless_one_is_chosen_or_none(tmp_path):
    text = "id,age,service,salary,Status,Employment Status\n1,40,10,900,Single,Resigned\n"
    assert "census.columns.status" in refusal(tmp_path, text)
    assert "status" not in read(tmp_path, text, columns={"status": "none"}).headings


@pytest.mark.parametrize(
    ("text", "settings", "says"),
    [
        ("id,dob,salary\nE1,1980-04-23,9\n", {}, "no column for the date of joining or service"),
        (HEADER + MEMBERS, {"columns": {"salary": "Wage"}}, 'names "Wage", but no column'),
        (MEMBERS, {}, "No header row"),
        ("", {}, "No header row"),
        ("A note on salary\n" * 101 + "id,age,service,salary\n" + MEMBERS, {}, "At most 100 rows of titles"),
        (HEADER + "Total,,,0\n", {}, "no members"),
        (MEMBERS + HEADER + MEMBERS, {}, "looks like a member's"),
    ],
)
def test_what_stops_the_file(tmp_path, text, settings, says):
    assert says in refusal(tmp_path, text, **settings)


def test_dates_win_over_years(tmp_path):
    census = read(tmp_path, "id,age,dob,service,doj,salary\n1,9,1984-04-01,1,2023-10-01,900\n")
    assert (census.age[0], census.service[0]) == (40, 0.5)


def test_headings_on_two_rows(tmp_path):
    census = read(
        tmp_path, "Emp,Date of,,Salary\nCode,Birth,Joining,(Annual)\nE1,1984-04-01,2023-10-01,1200\n"
    )
    assert (census.rows[0], census.age[0], census.service[0], salaries(census)) == (3, 40, 0.5, [100])


@pytest.mark.parametrize(
    ("heading", "monthly"),
    [
        ("Annual Salary", 100),
        ("Salary p.a.", 100),
        ("Salary/yr", 100),
        ("ANN_SALARY", 100),
        ("Salary (Yrly)", 100),
        ("Salary (Rs. p.m.)", 1200),
        ("Salary (Rs. '000)", 1_200_000),
        ("Annual pay (in lakhs)", 10_000_000),
        ("Salary (ceiling 20 lakhs)", 1200),
        ("Salary (up to 15,000)", 1200),
    ],
)
def test_a_heading_states_the_unit(tmp_path, heading, monthly):
    census = read(tmp_path, with_salaries(1200, heading=heading))
    assert salaries(census) == [monthly]
    assert bool(census.notes) == (monthly != 1200)


def test_units_around_the_heading(tmp_path):
    plain = with_salaries(12)
    assert salaries(read(tmp_path, plain, salary_period="annual")) == [1]
    assert salaries(read(tmp_path, "Staff list,(Rs. in lakhs)\n" + plain)) == [1_200_000]
    assert salaries(read(tmp_path, ",,,Annual\n" + plain)) == [1]
    assert salaries(read(tmp_path, ",,,Annual valuation\n" + plain)) == [12]
    assert salaries(read(tmp_path, plain.replace("\n", "\n,,,(per annum)\n", 1))) == [1]
    assert "salary_period" in refusal(tmp_path, "Annual salaries of staff\n" + plain)


@pytest.mark.parametrize(
    ("heading", "monthly"),
    [
        ("Basic Pay (per cut-off)", 1200),
        ("Basic Pay/hr", 120_000),
        ("Wage (p.d.)", 15_000),
        ("Daily Rate", 15_000),
        ("Weekly pay", 2600),
        ("Semi-monthly salary", 1200),
    ],
)
def test_other_periods(tmp_path, heading, monthly):
    census = read(tmp_path, with_salaries(600, heading=heading), paid_days=25, paid_hours=8)
    assert salaries(census) == pytest.approx([monthly])


def test_periods_that_cannot_be_turned_into_a_month(tmp_path):
    assert "census.paid_days" in refusal(tmp_path, with_salaries(500, heading="Wage/day"))
    assert "for a month or for a year" in refusal(tmp_path, with_salaries(500, heading="Salary YTD"))


def test_a_heading_that_contradicts_the_setting_is_refused(tmp_path):
    text = with_salaries(500, heading="Monthly salary")
    assert "census.salary_period is annual" in refusal(tmp_path, text, salary_period="annual")


def test_service_in_months_and_a_yearly_cost_to_company(tmp_path):
    census = read(tmp_path, "id,age,Service (months),salary,CTC\n1,40,30,1000,24000\n")
    assert (census.service[0], census.amounts["cost_to_company"][0]) == (2.5, 2000)


@pytest.mark.parametrize(
    "heading",
    ["DA @ 20%", "Fixed DA", "FDA", "IDA", "DA Earned", "Dearness Allow.", "DA for Gratuity", "Grade Pay"],
)
@pytest.mark.parametrize("basic", ["Basic", "Basic for Gratuity", "Salary (excl. DA)"])
def test_an_allowance_beside_basic_is_never_dropped(tmp_path, basic, heading):
    text = f"id,age,service,{basic},{heading}\n1,40,10,9000,1200\n"
    assert f'"{basic} + {heading}"' in refusal(tmp_path, text)
    assert salaries(read(tmp_path, text, columns={"salary": f"{basic} + {heading}"})) == [10200]


def test_every_allowance_is_offered(tmp_path):
    assert '"Basic + FDA + VDA"' in refusal(tmp_path, "id,age,service,Basic,FDA,VDA\n1,40,10,9,1,2\n")


def test_a_financial_year_needs_the_period(tmp_path):
    text = with_salaries(1200, heading="Salary FY 2023-24")
    assert "census.salary_period" in refusal(tmp_path, text)
    assert salaries(read(tmp_path, text, salary_period="annual")) == [100]
