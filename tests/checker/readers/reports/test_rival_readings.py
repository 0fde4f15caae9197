"""A table is known by its rows, the reading that agrees is chosen, and every figure is accounted for."""

import random

import pytest

from checker.readers.reports.reader import read_report
from tests.checker.readers.reports.printing import fields, shifts
from tests.checker.readers.reports.typesetting import write_word

TITLE = "Notes to the financial statements\nThe Company has a gratuity plan, accounted for under Ind AS 19.\n"
HEADS = "Particulars | 31 March 2026 | 31 March 2025\n"
OBLIGATION = f"""
# Change in the present value of the obligation
{HEADS}Opening obligation | 1,240.50 | 1,100.00
Current service cost | 142.18 | 130.00
Interest cost | 80.12 | 75.00
Benefits paid | (89.40) | (70.00)
Actuarial (gain)/loss | 15.18 | 5.50
Closing obligation | 1,388.58 | 1,240.50

"""
# Each table's rows, and what a person would type from them.
UNTITLED = {
    "Current service cost | 142.18 | 130.00\nInterest cost | 80.12 | 75.00\nTotal | 222.30 | 205.00\n": {
        "expense.current_service_cost": "142.18",
        "expense.net_interest": "80.12",
        "expense.total": "222.30",
    },
    "Discount rate | 6.70% | 6.80%\nSalary escalation | 8.00% | 7.50%\n": {
        "assumptions.discount_rate": "6.70%",
        "previous_assumptions.salary_escalation": "7.50%",
    },
    "Present value of the obligation | 1,388.58 | 1,240.50\nNet liability | 1,388.58 | 1,240.50\n": {
        "balance_sheet.obligation": "1388.58",
        "balance_sheet.net_liability": "1388.58",
    },
    "Year 1 | 101.10 | 95.00\n2 to 5 years | 480.20 | 410.00\nOver 5 years | 2,200.30 | 1,900.00\n": {
        "maturity[0].amount": "101.10",
        "maturity[2].amount": "2200.30",
    },
    "Discount rate +1% | (98.40) | (90.00)\nDiscount rate -1% | 112.60 | 99.00\n": {
        "sensitivities[0].change": "-98.40",
        "sensitivities[1].shift": "-1%",
    },
}


@pytest.fixture
def read(tmp_path):
    return lambda sketch: read_report(write_word(tmp_path / "note.docx", TITLE + sketch))[0]


@pytest.mark.parametrize("seed", range(6))
def test_tables_that_run_on_under_one_title_are_told_apart_in_any_order(read, seed):
    tables = random.Random(seed).sample(list(UNTITLED), len(UNTITLED))
    found = fields(read(f"{OBLIGATION}# Gratuity: other particulars\n{HEADS}{''.join(tables)}").data)
    expected = {key: value for each in UNTITLED.values() for key, value in each.items()}
    assert {key: found.get(key) for key in expected} == expected
    assert not [key for key in found if ".other." in key or key.startswith("draft.unread")]


@pytest.mark.parametrize("seed", range(6))
def test_a_figure_that_goes_into_no_field_is_listed_wherever_it_stands(read, seed):
    chance = random.Random(seed)
    strays = [f"{chance.randrange(3000, 9000):,}.{chance.randrange(11, 99)}" for _ in range(3)]
    rows = list(UNTITLED)
    rows.insert(chance.randrange(2, len(rows) + 1), f"Sundries | {strays[0]} | 1.00\n")
    sentence = f"A sum of Rs. {strays[1]} is held for the gratuity of those who have left.\n"
    wordy = f"\n# Gratuity by site\nSite | Remark\nNorth | About {strays[2]} in all\n"
    draft = read(f"{OBLIGATION}# Gratuity: other particulars\n{HEADS}{''.join(rows)}\n{sentence}{wordy}")
    listed, found = " ".join(draft.data["draft"]["unread"]), fields(draft.data["disclosures"]).values()
    assert [each in listed or each.replace(",", "") in found for each in strays] == [True] * 3


def test_of_two_tables_of_balances_the_one_that_agrees_is_read(read):
    other = f"# Balance sheet\n{HEADS}Obligation | 77.00 | 70.00\nNet liability | 77.00 | 70.00\n\n"
    own = f"# Funded status\n{HEADS}Obligation | 1,388.58 | 1,240.50\nNet liability | 1,388.58 | 1,240.50\n"
    draft = read(OBLIGATION + other + own)
    assert fields(draft.data)["balance_sheet.net_liability"] == "1388.58"
    assert all(each.startswith("Page 1: 77.00") for each in draft.data["draft"]["unread"])


def test_a_titled_expense_that_adds_up_is_kept_though_it_disagrees(read):
    rows = "Current service cost | 150.00 | 130.00\nInterest cost | 81.00 | 75.00\nTotal | 231.00 | 205.00"
    found = fields(read(f"{OBLIGATION}# Expense recognised in profit or loss\n{HEADS}{rows}").data)
    assert (found["expense.current_service_cost"], found["expense.total"]) == ("150.00", "231.00")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Benefits paid |", "\n# Cash flows\nBenefits paid |"),
        ("Opening obligation", "Defined benefit obligation"),
        ("Opening obligation", "140(a) As the year opened"),
        ("Closing obligation", "As per this valuation"),
        ("Benefits paid |", "Released to leavers |"),
        ("Benefits paid |", "Cost for the year | 222.30 | 205.00\nBenefits paid |"),
        ("Closing obligation", "Obligation carried forward"),
        ("Actuarial (gain)", "Expected obligation at the end | 1,373.40 | 1,235.00\nActuarial (gain)"),
    ],
)
def test_a_roll_forward_ends_where_it_adds_up(read, old, new):
    found = fields(read(OBLIGATION.replace(old, new)).data)
    assert [found.get(f"obligation.{x}") for x in ("opening", "closing")] == ["1240.50", "1388.58"]
    assert found["previous_obligation.interest_cost"] == "75.00"
    assert not [key for key in found if ".other." in key]


@pytest.mark.parametrize(("stray", "is_ours"), [("20.00", True), ("21.00", False)])
def test_a_gap_is_our_doubt_only_if_an_unread_figure_would_close_it(read, stray, is_ours):
    above = f"# Gratuity: the new unit\n{HEADS}Staff taken on | {stray} | -\n\n"
    about = read(above + OBLIGATION.replace("1,388.58", "1,408.58")).data["draft"]
    assert ("disclosures.obligation" in about.get("doubtful", ())) == is_ours


def test_next_years_expense_is_not_taken_for_this_years(read):
    rows = "Current service cost | 160.00\nNet interest | 93.00\nCharge to profit or loss | 253.00"
    found = fields(read(f"{OBLIGATION}# Estimated cost for 2026-27\nItem | Amount\n{rows}").data)
    assert (found.get("expense.total"), found["next_year.total"]) == (None, "253.00")


@pytest.mark.parametrize(
    "shifted",
    [
        "# Sensitivity\nAssumption | Rate tested | DBO\n"
        "Discount rate | 7.70% | 1,290.18\n | 5.70% | 1,501.18",
        "# Sensitivity\nBasis | Obligation\nInterest 7.70% | 1,290.18\nInterest 5.70% | 1,501.18",
        "If the discount rate were one per cent higher, the obligation would be Rs. 1,290.18, "
        "and if one per cent lower, Rs. 1,501.18.",
    ],
)
def test_a_sensitivity_may_give_the_rate_that_was_tested_or_be_a_sentence(read, shifted):
    draft = read(f"{OBLIGATION}# Assumptions\n{HEADS}Discount rate | 6.70% | 6.80%\n\n{shifted}")
    assert shifts(draft) == ["discount_rate 1% 1290.18", "discount_rate -1% 1501.18"]


@pytest.mark.parametrize(
    ("title", "up", "down", "read_as"),
    [
        ("Sensitivity: percentage change in the obligation", "-7.09", "8.11", "%"),
        ("Sensitivity", "-0.71", "0.81", "%"),
        ("Sensitivity", "-7.09", "8.11", ""),
    ],
)
def test_a_bare_sensitivity_is_a_percentage_if_so_titled_or_too_small(read, title, up, down, read_as):
    draft = read(
        f"{OBLIGATION}# {title}\n{HEADS}Discount rate +1% | {up} | -1.00\nDiscount rate -1% | {down} | 1.00"
    )
    assert shifts(draft) == [f"discount_rate 1% {up}{read_as}", f"discount_rate -1% {down}{read_as}"]


def test_a_part_year_whose_head_lacks_its_year_is_still_the_latest(read):
    heads = "Particulars | Period ended September 30 | 31 March 2025\n"
    draft = read(OBLIGATION.replace(HEADS, heads))
    assert (draft.data["valuation_date"], fields(draft.data)["obligation.closing"]) == (
        "2025-09-30",
        "1388.58",
    )


@pytest.mark.parametrize(
    ("rows", "key"),
    [
        (
            "# Net liability, current\n{}Bonus | 40.00 | 1.00\nTotal current | 90.00 | 2.00",
            "balance_sheet.current",
        ),
        ("# Assumptions\n{}Risk-free rate of return | 7.40% | 7.10%", "assumptions.expected_return"),
        ("# Assumptions\n{}Pension increase | 2.00% | 2.00%", "assumptions.pension_escalation"),
        (
            "# Expense\n{}Current service cost | 142.18 | 130.00\nExpected contribution | 4.00 | 3.00",
            "expected_contributions",
        ),
    ],
)
def test_a_line_about_something_else_fills_no_field(read, rows, key):
    assert key not in fields(read(OBLIGATION + rows.format(HEADS)).data)


def test_a_titled_table_that_went_unread_may_hold_what_seems_absent(read):
    rows = "Old | 310 | 200\nPut by | 95 | 130\nSent out | (45) | (20)\nLeft | 365 | 312"
    assert "disclosures.oci" in read(OBLIGATION).data["draft"]["absent"]
    assert (
        "disclosures.oci"
        in read(f"{OBLIGATION}# Expense for the year\n{HEADS}{rows}").data["draft"]["not_found"]
    )
