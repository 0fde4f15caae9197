"""Where no known word names a term, its shape and its neighbours do. What is missed is our doubt."""

import random

import pytest

import checker
from checker.readers.reports.reader import read_report
from tests.checker.readers.reports.printing import fields
from tests.checker.readers.reports.test_actuaries_reports import sketch_of
from tests.checker.readers.reports.test_with_a_census import BY_HAND, CENSUS, REPORT, finding
from tests.checker.readers.reports.typesetting import write_word

INDIAN = "Actuarial valuation of gratuity under Ind AS 19 at 31 March 2026\n{movement}\n"
PHILIPPINE = "Actuarial valuation of the retirement plan under PAS 19 at 31 March 2026\n{movement}\n"
RATES = "Discount rate | 6.9%\nSalary growth | 7%\n"


def drafted(folder, text):
    (draft,) = read_report(write_word(folder / "report.docx", sketch_of({"text": text})))
    return draft.data


@pytest.mark.parametrize(
    ("text", "key", "value"),
    [
        (f"# Hypotheses\n{RATES}Drift from the rolls | 4%", "assumptions.withdrawal", "4%"),
        (
            f"# Basis\n{RATES}\nAge | 20 | 30 | 40\nOdds | 9% | 6% | 3%",
            "assumptions.withdrawal.by_age.30",
            "6%",
        ),
        ("# Basis\nDiscount rate | 6.9%\nAttrition | 4%\nUplift | 8%", "assumptions.salary_escalation", "8%"),
        (f"# Basis\n{RATES}Drift | 4%\nSeepage | 9%", "assumptions.withdrawal", None),
        (f"# Basis\n{RATES}Typical age | 34.5", "assumptions.withdrawal", None),
        (
            "# Basis\nAttrition is 15% in the first five years, 7% in the next five, and 3% once settled.",
            "assumptions.withdrawal.by_service.10",
            "3%",
        ),
        (
            "# Basis\nSalaries rise by 6.5% a year. That takes in an annual increment of 3%.",
            "assumptions.salary_escalation",
            "6.5%",
        ),
        (
            "# Assumptions (previous period)\nDiscount rate | 7.2%\n# Assumptions (current period)\n" + RATES,
            "assumptions.discount_rate",
            "6.9%",
        ),
        (
            "# Basis\nDeaths follow the insurer's own mortality study.",
            "assumptions.mortality",
            "Unread Indian table",
        ),
        (
            "# Sensitivity\nNone is given.\n# Promises\nVesting | 5 years\nCeiling | Rs. 25 lakh",
            "plan.cap",
            "2500000",
        ),
        (
            "# Plan provisions\nCeiling | Rs. 25 lakh (previous year Rs. 20 lakh)",
            "previous_plan.cap",
            "2000000",
        ),
        (
            "# Method\nThe benefit is attributed to service by the plan's formula.",
            "conventions.attribution",
            "formula",
        ),
        (
            "# Method\nThe benefit is attributed by the formula, or else on a straight line.",
            "conventions.attribution",
            None,
        ),
    ],
)
def test_a_term_is_known_by_its_shape(tmp_path, text, key, value):
    assert fields(drafted(tmp_path, INDIAN + text)).get(key) == value


def test_a_rate_that_no_word_names_is_a_thing_to_confirm(tmp_path):
    about = drafted(tmp_path, f"{INDIAN}# Basis\n{RATES}Drift | 4%")["draft"]
    assert ("no other rate could be it" in about["doubts"][0], "plan" in about["doubtful"]) == (True, True)


@pytest.mark.parametrize(
    ("text", "key", "value"),
    [
        (
            "A member who resigns with ten years gets 50% of the accrued benefit. "
            "This goes up by 5 points for each further year.",
            "plan.benefits.withdrawal.vesting.by_service.13",
            "65%",
        ),
        (
            "A leaver is given 40% of the accrued amount if he has served 10 years, "
            "and 100% if he has served 20.",
            "plan.benefits.withdrawal.vesting.by_service.20",
            "100%",
        ),
        (
            "Service | Under 5 | 5 to 9 | 10 or more\nPercent payable | 0 | 50 | 100",
            "plan.benefits.withdrawal.vesting.by_service.5",
            "50%",
        ),
        (
            "The benefit is a percentage of salary for each year of service.\n"
            "Service at exit | Percent of salary\nUnder 15 years | 100%\n15 years or more | 125%",
            "plan.accrual.by_service.15",
            "1.25",
        ),
        (
            "The rates are:\none month's salary per year, for under 10 years;\n"
            "one and one-fourth months' salary per year, for 10 years or more.",
            "plan.accrual.by_service.10",
            "1.25",
        ),
        ("Neither resignation nor death gives rise to a benefit.", "plan.benefits.death.vesting", None),
    ],
)
def test_a_philippine_plan_is_read(tmp_path, text, key, value):
    assert fields(drafted(tmp_path, f"{PHILIPPINE}# Plan provisions\n{text}")).get(key) == value


@pytest.mark.parametrize("seed", range(6))
def test_the_basis_is_read_under_any_heading_and_in_any_order(tmp_path, seed):
    chance = random.Random(seed)
    rates = {
        "discount_rate": ("Discount rate", chance.randrange(550, 800) / 100),
        "salary_escalation": ("Salary growth", chance.randrange(4, 12)),
        "withdrawal": ("Attrition", chance.randrange(1, 25)),
    }
    rows = [f"{label} | {rate}%\n" for label, rate in chance.sample(list(rates.values()), 3)]
    heading = chance.choice(["Sensitivity", "Membership", "Plan provisions", "Results"])
    read = drafted(tmp_path, f"{INDIAN}# {heading}\nThere is no more to say.\n# Wibble\n{''.join(rows)}")
    assert {name: read["assumptions"][name] for name in rates} == {
        name: f"{x}%" for name, (_, x) in rates.items()
    }


def test_a_signed_letter_with_no_tables_gives_its_date_and_its_obligation(tmp_path):
    text = (
        "Dear Sirs,\nThe gratuity obligation at 31 March 2026 is Rs. 52,40,100, "
        "against Rs. 48,00,300 last year. "
        "Less the fund of Rs. 40,00,000, the net liability is Rs. 12,40,100.\n"
        "I used a discount rate of 6.9%.\nAn Invented Actuary, FIAI"
    )
    read = drafted(tmp_path, text)
    assert (read["valuation_date"], read["results"]["obligation"]) == ("2026-03-31", "52,40,100")


def test_a_year_of_forecast_payments_is_not_the_valuation_date(tmp_path):
    text = (
        "Actuarial valuation of gratuity as at 31 March 2026\n# Expected expense\nItem | 2031\n"
        f"Current service cost | 2,421,800\nNet interest | 901,200\n# Basis\n{RATES}"
    )
    assert drafted(tmp_path, text)["valuation_date"] == "2026-03-31"


def test_the_summary_of_the_data_chooses_between_two_columns_of_pay(tmp_path):
    (tmp_path / "staff.csv").write_text(
        "Code,Cadre,Age,Service,Pay,Wage\nA1,Officer,57,19,9000,26000\nA2,Workman,57,19,8000,13000\n"
    )
    text = REPORT.replace("{leavers}", "No withdrawals are assumed.")
    report = write_word(
        tmp_path / "report.docx", f"{text}\n# Membership data\nTotal monthly salary | 39,000\n"
    )
    found = checker.check(report, census=tmp_path / "staff.csv")
    assert found.census.columns["salary"] == "Wage"
    assert found.valuation.adopted.obligation == pytest.approx(BY_HAND, rel=0.001)


def test_a_group_that_is_just_the_shortfall_in_the_headcount_is_named(tmp_path):
    census = f"{CENSUS}A3,Clerk,57,19,30000,0\nA4,Clerk,57,19,30000,0\nA5,Clerk,57,19,30000,0\n"
    (tmp_path / "staff.csv").write_text(census)
    text = REPORT.replace("{leavers}", "No withdrawals are assumed.").replace("for workmen", "for all others")
    report = write_word(tmp_path / "report.docx", f"{text}\n# Membership data\nNumber of employees | 2\n")
    gap = finding(checker.check(report, census=tmp_path / "staff.csv"), "obligation-reproduced")
    assert 'group "Clerk" are left out' in gap.headline
    assert gap.effect == pytest.approx(15 / 26 * 19 * 90_000 / 1.10, rel=0.001)
