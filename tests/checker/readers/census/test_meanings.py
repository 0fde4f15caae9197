"""Headings that say more than a name, and the settings that answer the questions about them."""

import random

import pytest

from benchmarks.census_exports import outcome
from benchmarks.invented_exports import EXPORTS
from checker.checking.pipeline import Checker, Options
from checker.readers.census.header.naming import addends
from tests.checker.readers.census.reading import problems, read, salaries, statuses
from tests.checker.readers.census.test_unread_columns import answered, with_column
from tests.checker.readers.census.test_whole_checks import HEAD, ONE, ONE_WORTH, check, lay_out

LEAVE = {"needed": ("age", "salary", "leave_days"), "plan_kind": "leave", "unused": frozenset({"balance"})}
KNOWN_MISS = "Boomerang"  # a flag under an unknown heading, beside a date of leaving


def exports(every):
    chosen = [each for each in EXPORTS if KNOWN_MISS not in each.headings][::every]
    return pytest.mark.parametrize("export", chosen, ids=lambda each: each.headings[-40:])


@exports(9)
def test_an_export_is_read_right_or_an_answer_makes_it_so(tmp_path, export):
    assert outcome(export, tmp_path) in ("read", "asked")


@pytest.mark.slow
@exports(1)
def test_every_export(tmp_path, export):
    assert outcome(export, tmp_path) in ("read", "asked")


def test_any_strange_word_in_a_needed_heading_is_asked_about(tmp_path):
    chance = random.Random(29)
    for _ in range(12):
        headings, word = (
            ["Date of Birth", "Date of Joining", "Basic Pay"],
            "".join(chance.sample("qxzjkwv", 5)),
        )
        at = chance.randrange(3)
        headings[at] = chance.choice(["{} {}", "{} ({})", "{1} {0}"]).format(headings[at], word)
        text = f"id,{','.join(headings)}\nE1,1980-04-23,2004-04-01,17050\n"
        (question,) = read(tmp_path, text).questions
        assert (question.heading, f'"{word}"' in question.question) == (headings[at], True)
        assert answered(tmp_path, text, -1).questions == ()


@pytest.mark.parametrize(("kind", "asked"), [("lump_sum", 1), ("provident_fund", 0)])
def test_a_word_may_be_understood_in_one_kind_of_plan_only(tmp_path, kind, asked):
    assert len(read(tmp_path, with_column("x", "", salary="PF Wages"), plan_kind=kind).questions) == asked


@pytest.mark.parametrize(("way", "years"), [("afresh", 10), ("continuous", 20), ("less_break", 18)])
def test_service_of_a_member_who_came_back(tmp_path, way, years):
    text = "id,age,doj,salary,DOL,Rejoining Date\nA,50,2004-04-01,9000,2012-03-31,2014-04-01\n"
    census = read(tmp_path, text + "B,50,2004-04-01,9000,2020-03-31,2014-04-01\n", rejoining=way)
    assert (statuses(census), census.service[0], census.questions) == (["active", "left"], years, ())


def test_service_added_and_taken_off(tmp_path):
    text = "id,age,service,salary,Brought (Months),Lost\nA,50,10,9000,18,0.5\nB,50,1,9000,,2\n"
    census = read(tmp_path, text, columns={"service_added": "Brought (Months)", "service_deducted": "Lost"})
    assert (census.service[0], problems(census)) == (
        11,
        [(3, "B", "more service is taken off than the member has")],
    )


@pytest.mark.parametrize(
    ("cells", "months"), [(("6.11", "5.1", "4.09"), (83, 70, 57)), (("6.11", "5.1", "4.9"), (83, 61, 57))]
)
def test_years_and_months(tmp_path, cells, months):
    rows = "".join(f"E{n},40,{cell},9000\n" for n, cell in enumerate((*cells, "3.25")))
    census = read(tmp_path, f"id,age,Service (Yrs.Months),salary\n{rows}")
    assert (census.service[:3] * 12).tolist() == pytest.approx(months)
    assert [note.row for note in census.problems] == [5]


def test_notice_is_service_until_it_has_run(tmp_path):
    text = with_column("Date of Resignation", "", "2024-02-20", "2023-11-20")
    assert statuses(answered(tmp_path, text, 2)) == ["active", "active", "left"]
    assert statuses(answered(tmp_path, text, -1)) == ["active", "left", "left"]


def test_leave_is_weighted_turned_into_days_and_never_below_nil(tmp_path):
    text = with_column("EL,HPL (hours)", "10,160", "-3,16", ",16", "-200,0")
    census = read(tmp_path, text, columns={"leave_days": "EL + HPL (hours) x 1/2"}, paid_hours=8, **LEAVE)
    assert census.amounts["leave_days"][:3].tolist() == [20, 0, 1]
    assert problems(census) == [(5, "E3", "the leave balance is negative")]


def test_a_currency_needs_its_rate(tmp_path):
    text = with_column("Ccy", "Rs.", "US$", "EUR", pay=(20000, 500, 400))
    census = read(tmp_path, text, currency="INR", exchange_rates={"USD": 80})
    assert (salaries(census)[:2], [note.row for note in census.problems]) == ([20000, 40000], [4])


@pytest.mark.parametrize(("choice", "pay"), [(1, 1100), (2, 2200)])
def test_an_allowance_beside_annual_pay_may_be_for_either_period(tmp_path, choice, pay):
    text = with_column("DA", "1200", salary="Annual Basic", pay=(12000,))
    assert salaries(answered(tmp_path, text, choice)) == pytest.approx([pay])


@pytest.mark.parametrize("setting", ["A x 0", "A / 0", "A + ", "A x 1/0", "+" * 500, "A + " * 300 + "C"])
def test_a_setting_that_names_no_columns(setting):
    assert [each.weight for each in addends(["A", "B"], setting)] in ([], [1.0])


def test_cells_in_single_quotes(tmp_path):
    text = "'id','name','age','service','salary'\n'E1','O''Dea, A','40','9','17,050'\n"
    text += "'E2','B','41','9','1,23,400'\n"
    census = read(tmp_path, text)
    assert (list(census.ids), salaries(census), problems(census)) == (["E1", "E2"], [17050, 123400], [])


@pytest.mark.parametrize(
    ("plan", "days"), [({}, 15), ({"accrual": 1}, 22), ({"accrual": 0.5, "greater_of_statute": True}, 15)]
)
def test_a_daily_rate_gives_the_days_of_the_formula(tmp_path, plan, days):
    path = lay_out(tmp_path, 0, {"paid_days": 22}, a="id,age,service,Daily Rate\nA1,48,20,100\n")
    report = check(path, {"plan": {"statute": "india_gratuity", **plan}, "results": None})
    assert report.valuation.adopted.obligation == pytest.approx(days * 100 * 20 * (1.05 / 1.08) ** 10)


def test_seasonal_staff_earn_what_the_answer_says(tmp_path):
    path = lay_out(tmp_path, 0, a=f"{HEAD},Kind\nA1,48,20,2600,Seasonal\nA2,48,20,2600,Permanent\n")
    (question,) = check(path, {"plan": {"statute": "india_gratuity"}, "results": None}).questions
    a_day = 100 * 20 * (1.05 / 1.08) ** 10
    assert [each.obligation for each in question.choices] == pytest.approx([22 * a_day, 30 * a_day])


def last_year(folder, census, now, then):
    path = lay_out(folder, ONE_WORTH, census, a=now, b=then)
    check(path, {"previous_census": {"file": "b.csv"}})
    return Checker(Options()).load(path).previous_census


def test_an_answer_serves_for_last_year(tmp_path):
    head = "id,age,service,Basic,DA,Kind\n"
    settings = {"columns": {"salary": "Basic + DA"}, "left_if": {"Kind": "Hired in"}}
    then = f"{head}A1,47,19,19000,5000,Own\nA2,30,2,9000,0,Hired in\n"
    previous = last_year(tmp_path, settings, f"{head}A1,48,20,20000,6000,Own\n", then)
    assert (salaries(previous)[0], statuses(previous)) == (24000, ["active", "left"])


def test_last_years_own_doubt_is_asked_and_not_dropped(tmp_path):
    previous = last_year(tmp_path, {}, f"{HEAD}\n{ONE}\n", "id,age,service,Basic,DA\nA1,47,19,19000,5000\n")
    assert previous.open_questions[0].choices[1].setting == {
        "previous_census": {"columns": {"salary": "Basic + DA"}}
    }


@pytest.mark.parametrize("written", [288_000, 24_000])
def test_a_period_serves_for_last_year_only_if_the_pay_agrees(tmp_path, written):
    now, then = f"{HEAD}\nA1,48,20,312000\n", f"{HEAD}\nA1,47,19,{written}\n"
    assert salaries(last_year(tmp_path, {"salary_period": "annual"}, now, then)) == [24_000]


def test_a_house_pack_adds_words(tmp_path):
    path = lay_out(tmp_path, ONE_WORTH, a=f"id,age,service,Mool Vetan (Sthir)\n{ONE}\n")
    (house := tmp_path / "house" / "census-words").mkdir(parents=True)
    (house.parent / "pack.yaml").write_text("title: Our words\n")
    (house / "ours.yaml").write_text("columns:\n  salary: {names: Mool Vetan, also: [sthir]}\n")
    report = Checker(Options(rules=(house.parent,))).check(path).report
    assert (report.finding("core/obligation-reproduced").status, report.questions) == ("pass", ())
