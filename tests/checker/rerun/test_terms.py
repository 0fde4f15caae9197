"""Each way of stating a plan or a basis reaches the core as meant. Figures are worked out here by hand."""

import pytest

from checker import InputError
from tests.support import check, obligation
from valuation.tables import find_table

V = 1 / 1.08
NO_RISES = {"salary_escalation": 0}
YEAR_END = {"conventions": {"exit_timing": "end"}}


def adopted(tmp_path, patch, members=None, **files):
    named = {f"{name}.csv": text for name, text in files.items()} | (
        {"members.csv": members} if members else {}
    )
    return check(tmp_path, patch, named).valuation.adopted.obligation


def unchecked(tmp_path, patch, files=None):
    finding = check(tmp_path, patch, files).finding("core/obligation-reproduced")
    assert finding.status == "unchecked"
    return f"{finding.message} {' and '.join(finding.missing)}"


@pytest.mark.parametrize("bands", [{"1": "10%", "3": "5%"}, {"0": "10%", "2": "5%"}])
def test_years_are_counted_from_1_or_from_0(tmp_path, bands):
    figure = adopted(tmp_path, {"assumptions": {"salary_escalation": {"by_year": bands}}})
    assert figure == pytest.approx(300_000 * 1.1**2 * 1.05**8 * V**10)


def test_retirement_by_length_of_service(tmp_path):
    assert adopted(tmp_path, {"plan": {"retirement_service": 25}}) == pytest.approx(300_000 * (1.05 * V) ** 5)


def test_a_members_own_retirement_age_and_a_count(tmp_path):
    members = "id,age,service,salary,retirement_age,count\nA,48,20,26000,60,3\nB,48,20,26000,,1"
    assert adopted(tmp_path, {}, members) == pytest.approx(3 * 300_000 * (1.05 * V) ** 12 + obligation())


def test_attribution_to_the_final_years(tmp_path):
    figure = adopted(tmp_path, {"conventions": {"attribution": "final_years", "attribution_years": 16}})
    assert figure == pytest.approx(obligation() * 30 / 20 * 6 / 16)


def test_leavers_are_valued_at_nil_and_the_report_says_so(tmp_path):
    members = "id,age,service,salary,status\nA,48,20,26000,active\nB,40,9,9000,resigned"
    report = check(tmp_path, files={"members.csv": members})
    assert report.valuation.adopted.obligation == pytest.approx(obligation())
    assert any("left service: 1" in note for note in report.notes)


def survives(rates, ages=range(48, 58)):
    chance = 1.0
    for age in ages:
        chance *= 1 - rates(age)
    return chance


BOTH_SEXES = "id,age,service,salary,sex\nA,48,20,26000,M\nB,48,20,26000,F"


@pytest.mark.parametrize(
    "mortality",
    ["1994 GAM Static", {"by_sex": {"male": "1994 GAM Static male", "female": {"table": "1994 GAM Static"}}}],
)
def test_rates_by_sex(tmp_path, mortality):
    tables = [find_table("1994 GAM Static", sex) for sex in ("male", "female")]
    expected = sum(obligation() * survives(lambda age, t=t: t.rates[age - t.first_age]) for t in tables)
    assert adopted(tmp_path, {"assumptions": {"mortality": mortality}}, BOTH_SEXES) == pytest.approx(expected)
    assert "sex" in unchecked(tmp_path, {"assumptions": {"mortality": mortality}})


def test_a_table_in_a_file_with_a_multiplier(tmp_path):
    table = "age,qx\n" + "".join(f"{age},{age / 10_000}\n" for age in range(40, 70))
    patch = {"assumptions": {"mortality": {"file": "table.csv", "multiplier": "150%"}}}
    expected = obligation() * survives(lambda age: 1.5 * age / 10_000)
    assert adopted(tmp_path, patch, table=table) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("age,rate\n" + "".join(f"{age},0.01\n" for age in range(50, 70)), "48"),
        ("age,rate\n45,0.01\n50,0.02\n55,0.03\n60,0.04", "skips"),
    ],
)
def test_a_table_that_does_not_cover_the_members_is_never_stretched(tmp_path, table, said):
    assert said in unchecked(tmp_path, {"assumptions": {"mortality": {"file": "t.csv"}}}, {"t.csv": table})


@pytest.mark.parametrize(
    ("patch", "said"),
    [
        ({"plan": {"benefits": {"death": {}}}}, "plan.benefits.death.vesting"),
        ({"plan": {"accrual": None, "retirement_age": None}}, "plan.retirement_age and plan.accrual"),
        ({"assumptions": {"salary_escalation": None}}, "assumptions.salary_escalation"),
        ({"conventions": {"attribution": "final_years"}}, "conventions.attribution_years"),
        ({"plan": {"type": "pension"}}, "assumptions.annuitant_mortality"),
        (
            {
                "plan": {"type": "pension", "benefits": {"death": {"vesting": 0}}},
                "assumptions": {"annuity_factor": 9},
            },
            "pension",
        ),
        ({"plan": {"statute": "ph_ra7641", "accrual": None}}, "plan.days_per_year"),
    ],
)
def test_what_is_missing_or_cannot_be_modelled_is_named(tmp_path, patch, said):
    assert said in unchecked(tmp_path, patch)


def test_a_flat_plan_needs_salaries_if_any_exit_has_an_accrual_of_its_own(tmp_path):
    flat = {"accrual": None, "flat_amount": 100}
    members = "id,age,service\nA,48,20"
    assert adopted(tmp_path, {"plan": flat}, members) == pytest.approx(2_000 * V**10)
    with pytest.raises(InputError, match="salary"):
        adopted(tmp_path, {"plan": flat | {"benefits": {"retirement": {"accrual": 1}}}}, members)


def test_early_retirement_starts_at_its_minimum_age(tmp_path):
    patch = YEAR_END | {
        "plan": {"benefits": {"early_retirement": {"vesting": 10, "minimum_age": 56, "accrual": "1/2"}}},
        "assumptions": NO_RISES | {"early_retirement": "10%"},
    }
    early = 13_000 * 20 * (0.1 * V**9 + 0.09 * V**10)
    assert adopted(tmp_path, patch) == pytest.approx(early + 0.81 * 300_000 * V**10)


def test_early_retirement_pays_under_indian_gratuity_and_is_noted_where_it_pays_nothing(tmp_path):
    patch = YEAR_END | {"assumptions": NO_RISES | {"early_retirement": 1}}
    assert adopted(tmp_path, patch | {"plan": {"statute": "india_gratuity"}}) == pytest.approx(300_000 * V)
    report = check(tmp_path, patch)
    assert report.valuation.adopted.obligation == 0
    assert any("pays nothing" in note for note in report.notes)


def test_an_annuitant_table_that_does_not_end_is_closed_and_the_report_says_so(tmp_path):
    patch = {"plan": {"type": "pension"}, "assumptions": {"annuitant_mortality": "IALM 1994-96 modified"}}
    assert any("closed at age" in note for note in check(tmp_path, patch).notes)


@pytest.mark.parametrize(
    ("day", "ceiling"),
    [
        ("2010-05-23", 350_000),
        ("2010-05-24", 1_000_000),
        ("2018-03-28", 1_000_000),
        ("2018-03-29", 2_000_000),
    ],
)
def test_indian_gratuity_takes_the_ceiling_of_the_valuation_date(tmp_path, day, ceiling):
    patch = {
        "valuation_date": day,
        "plan": {"statute": "india_gratuity", "type": None, "accrual": None, "benefits": None},
    }
    report = check(tmp_path, patch, {"members.csv": "id,age,service,salary\nA,48,20,900000"})
    assert report.valuation.adopted.obligation == pytest.approx(ceiling * 20 / 30 * V**10)
    assert any("the benefit formula" in note and "gratuity law" in note for note in report.notes)


@pytest.mark.parametrize(("day", "expected"), [("2025-11-20", 0), ("2025-11-21", 15 / 26 * 39_000 * 2 * V)])
def test_fixed_term_staff_and_the_wage_definition_apply_from_november_2025(tmp_path, day, expected):
    members = "id,age,service,salary,total_pay,fixed_term\nA,57,2,26000,78000,yes\nB,57,2,26000,78000,no"
    patch = {"valuation_date": day, "plan": {"statute": "india_gratuity"}, "assumptions": NO_RISES}
    assert adopted(tmp_path, patch, members) == pytest.approx(expected)


@pytest.mark.parametrize("divisor", [365, 313, 261])
def test_ra_7641_pays_22_and_a_half_days_at_the_stated_divisor(tmp_path, divisor):
    patch = {
        "plan": {"statute": "ph_ra7641", "accrual": None, "days_per_year": divisor, "retirement_age": 60}
    }
    expected = 22.5 * 26_000 * 12 / divisor * 20 * (1.05 * V) ** 12
    assert adopted(tmp_path, patch) == pytest.approx(expected)


@pytest.mark.parametrize(("accrual", "paid"), [(0.5, 22.5 * 12 / 313), (1.25, 1.25)])
def test_a_plan_may_pay_the_greater_of_its_own_benefit_and_the_laws(tmp_path, accrual, paid):
    terms = {"statute": "ph_ra7641", "greater_of_statute": True, "accrual": accrual, "days_per_year": 313}
    assert adopted(tmp_path, {"plan": terms}) == pytest.approx(paid * 26_000 * 20 * (1.05 * V) ** 10)


def test_under_ra_7641_resigning_pays_nothing_before_60_and_counts_as_retiring_after(tmp_path):
    patch = YEAR_END | {
        "plan": {"statute": "ph_ra7641", "accrual": 1, "days_per_year": 313, "retirement_age": 61},
        "assumptions": NO_RISES | {"withdrawal": "50%"},
    }
    paid = 0.25 * V**2 + (0.125 + 0.125) * V**3  # at 60, and at 61; those who go at 59 get nothing
    assert adopted(tmp_path, patch, "id,age,service,salary\nA,58,20,1000") == pytest.approx(20_000 * paid)
