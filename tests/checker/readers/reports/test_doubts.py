"""What the reader cannot be sure of is its own doubt, and nothing is left out in silence."""

import pytest

from checker.readers.reports.layout.units import unit_in
from checker.readers.reports.pdf.choosing import is_actuarys_report
from checker.readers.reports.reader import read_report
from tests.checker.readers.reports.printing import fields, shifts
from tests.checker.readers.reports.typesetting import write_word

TITLE = "Actuarial valuation of gratuity as at 31 March 2026 under Ind AS 19\n"
MOVEMENT = """
# Change in the present value of the obligation
Particulars | 31 March 2026
Opening obligation | 124,050,000
Current service cost | 14,218,000
Interest cost | 8,012,000
Benefits paid | (8,940,000)
Actuarial (gain)/loss | 1,518,000
Closing obligation | 138,858,000

"""
SHIFTS = "# Sensitivity analysis\nScenario | Obligation\nSalary rise +1% | 150,100,000\n"


@pytest.fixture
def read(tmp_path):
    return lambda sketch: read_report(write_word(tmp_path / "report.docx", TITLE + sketch))[0]


def doubts(draft):
    return " ".join(draft.data["draft"].get("doubts", []))


def test_a_rise_in_salary_names_an_assumption_and_no_direction(read):
    draft = read(MOVEMENT + SHIFTS + "Salary rise -1% | 128,700,000")
    assert shifts(draft) == ["salary_escalation 1% 150100000", "salary_escalation -1% 128700000"]
    assert "sensitivities" not in doubts(draft)


@pytest.mark.parametrize("label", ["Salary rise +1%", "Take-up of options -1%", "Discount rate, stressed"])
def test_a_row_of_sensitivities_that_is_left_out_is_named(read, label):
    draft = read(f"{MOVEMENT}{SHIFTS}{label} | 128,700,000")
    assert shifts(draft) == ["salary_escalation 1% 150100000"]
    (unread,) = draft.data["draft"]["unread"]
    assert unread.startswith("Page 1: 128,700,000") and label in unread


@pytest.mark.parametrize("heads", ["+50 bps | -50 bps", "+0.5% | -0.5%"])
def test_shifts_may_head_the_columns(read, heads):
    table = f"Increase (decrease) in obligation | {heads}\nDiscount rate | (5,100,000) | 5,600,000"
    draft = read(f"{MOVEMENT}# Sensitivity analysis\n{table}")
    assert shifts(draft) == ["discount_rate 0.5% -5100000", "discount_rate -0.5% 5600000"]


def test_a_disclosure_is_absent_only_if_no_unread_table_could_be_it(read):
    unknown = "# Annexure C\nItem | 31 March 2026\nFirst | 4,100\nSecond | 5,200\nThird | 6,300"
    assert "disclosures.maturity" in read(MOVEMENT).data["draft"]["absent"]
    assert read(MOVEMENT + unknown).data["draft"]["not_found"]["disclosures.maturity"] == "page 1"


def test_an_unread_table_with_a_known_title_could_be_only_that(read):
    unread = (
        "# Movement in the obligation\nItem | 31 March 2026\nThen | 4,100\nSince | 1,100\nNow | 5,200\n\n"
    )
    position = "# Balance sheet\nItem | 31 March 2026\nPresent value of obligation | 5,200"
    about = read(unread + position).data["draft"]
    assert "disclosures.obligation" in about["not_found"]
    assert "disclosures.maturity" in about["absent"]


def test_a_code_is_no_unit():
    assert [unit_in(each) for each in ("000-123-456", "Rs. '000")] == [None, "thousand"]


@pytest.mark.parametrize(("between", "unit"), [(0, "thousand"), (60, None)])
def test_a_unit_that_makes_the_obligation_absurd_stands_only_on_its_own_page(read, between, unit):
    draft = read("(Rs. in thousands)\n" + "Nothing turns on this line.\n" * between + MOVEMENT)
    assert draft.data["disclosures"].get("unit") == unit
    assert "Check the unit" in doubts(draft)
    assert "disclosures.obligation" in draft.data["draft"]["doubtful"]


@pytest.mark.parametrize(("said", "is_doubted"), [("138.9 million", False), ("138.9 billion", True)])
def test_the_unit_is_held_against_a_sentence_that_repeats_a_figure(read, said, is_doubted):
    draft = read(f"{MOVEMENT}The gratuity plan owed Rs. {said} to its members.")
    assert ("a sentence on page 1 suggests thousands" in doubts(draft)) == is_doubted


@pytest.mark.parametrize(
    ("line", "key", "value"),
    [
        ("The Company has no formal plan or fund.", "plan.funding", "unfunded"),
        ("The employer has not set up a separate fund.", "plan.funding", "unfunded"),
        ("To: The Partners, M/s Invented Looms LLP, Pune", "entity.name", "Invented Looms LLP"),
        ("Prepared for M/s. Invented Brothers, Pune", "entity.name", "Invented Brothers"),
        ("INVENTED ICE PLANT, INC.", "entity.name", "INVENTED ICE PLANT, INC."),
        (
            "Pay is set by a corporate policy. The discount rate follows the yield on government bonds.",
            "statements.discount_rate_basis",
            "The discount rate follows the yield on government bonds.",
        ),
    ],
)
def test_single_lines_are_read(read, line, key, value):
    assert fields(read(f"{line}\n{MOVEMENT}").data).get(key) == value


def test_opening_and_closing_may_be_shortened(read):
    found = fields(read(MOVEMENT.replace("Opening", "Op.").replace("Closing", "Cl.")).data)
    assert (found["obligation.opening"], found["obligation.closing"]) == ("124050000", "138858000")


def test_a_short_extract_of_accounts_is_no_actuarys_report():
    note = "The gratuity plan is valued by an actuary."
    assert is_actuarys_report({1: f"{note}\nRelated party transactions"})
    assert not is_actuarys_report({1: f"{note}\n32. Segment reporting\n33. Earnings per share"})


def test_a_valuation_whose_obligation_was_not_read_is_not_said_to_be_missing(read):
    rows = "Item | 31 March 2026\nCurrent service cost | 4,100\nInterest cost | 1,100\nTotal | 5,200"
    assert "there is a valuation" in doubts(read(f"# Expense in profit and loss\n{rows}"))
