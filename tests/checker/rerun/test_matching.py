import math
from dataclasses import replace
from random import Random

import pytest

import checker
from benchmarks import matching as benchmark
from benchmarks.planted import MISTAKES, draw_conventions
from checker.documents import merged
from checker.rerun import sampling
from checker.rerun.matching import fitting
from tests import support
from tests.checker.rerun.schemes import DEFAULTS, SCHEME, STATED, causes, check, results
from valuation import Conventions

RULE = "core/obligation-reproduced"
YOUNG = replace(
    SCHEME, people=tuple((a, min(n, 1 + at % 7), p) for at, (a, n, p) in enumerate(SCHEME.people))
)
STEADY = replace(SCHEME, turnover={18: 0.0}, escalation=0.0, discount=0.12)  # so that deaths matter
SHOWN_BY = {"vesting-ignored": YOUNG, "mortality-ignored": STEADY, "death-benefit-omitted": STEADY}
SHOWN_BY["other-retirement-age"] = STEADY
UNCAPPED = replace(SCHEME, cap=math.inf)


@pytest.mark.parametrize("cause", [each for each in MISTAKES if not each.startswith("implied")])
def test_each_planted_mistake_is_named_with_its_figures(tmp_path, cause):
    scheme = SHOWN_BY.get(cause, SCHEME)
    mistaken = MISTAKES[cause](scheme, Random(2))
    report = check(tmp_path, scheme, conventions=STATED, results=results(mistaken, cost=True))
    first = report.valuation.explanations[0]
    assert report.finding(RULE).status == "fail"
    assert (first.cause, first.borne_out_by) == (cause, ("service_cost",))
    assert (first.obligation, first.service_cost) == pytest.approx(mistaken.value(DEFAULTS))
    assert "also matches the reported service cost" in report.finding(RULE).details[0]


def test_a_mistake_is_found_under_unstated_conventions(tmp_path):
    used = Conventions(exit_timing="end", service="completed", service_cost_timing="start")
    mistaken = replace(SCHEME, escalation=0.0)
    first = check(tmp_path, results=results(mistaken, used, cost=True)).valuation.explanations[0]
    assert (first.cause, first.borne_out_by) == ("salary-not-projected", ("service_cost",))
    assert (first.obligation, first.service_cost) == pytest.approx(
        mistaken.value(Conventions(**first.conventions))
    )


def test_a_ceiling_that_the_plan_lacks_is_found_however_it_was_attributed(tmp_path):
    rich = replace(UNCAPPED, people=tuple((age, served, pay * 5) for age, served, pay in SCHEME.people))
    reported = results(replace(rich, cap=2_000_000), Conventions(attribution="formula"), cost=True)
    first = check(tmp_path, rich, currency="INR", results=reported).valuation.explanations[0]
    assert "statutory ceiling" in first.description
    assert first.conventions == {"attribution": "formula"}


def test_basic_pay_alone_is_found_where_the_salary_adds_an_allowance_to_it(tmp_path):
    members = "id,age,service,Basic,DA\nA1,48,20,20000,6000"
    patch = {"census": {"columns": {"salary": "Basic + DA"}}, "results": {"obligation": 174114}}
    report = support.check(tmp_path, patch, files={"members.csv": members})  # 226,348 x 20 / 26
    assert 'the column "Basic"' in report.finding(RULE).headline


def test_stated_conventions_are_not_varied(tmp_path):
    reported = results(replace(SCHEME, escalation=0.0), Conventions(service="completed"))
    assert "salary-not-projected" in causes(
        check(tmp_path, conventions=STATED | {"service": None}, results=reported)
    )
    assert "salary-not-projected" not in causes(check(tmp_path, conventions=STATED, results=reported))


def test_last_years_conventions_guide_the_match_and_bind_no_one(tmp_path):
    unusual = {"exit_timing": "start", "service": "completed", "salary_increase": "year_end"}
    same = check(
        tmp_path, previous_conventions=unusual, results=results(SCHEME, Conventions(**unusual), True)
    )
    assert unusual.items() <= vars(same.valuation.conventions).items()
    changed = check(tmp_path, previous_conventions=unusual, results=results(SCHEME, cost=True))
    assert (changed.finding(RULE).status, causes(changed)) == ("pass", [])


def test_a_figure_that_reproduces_on_ordinary_conventions_passes_with_no_mistake(tmp_path):
    report = check(tmp_path, results=results(SCHEME, Conventions(attribution="formula")))
    assert (report.finding(RULE).status, causes(report)) == ("pass", [])
    assert "attributed by the plan's formula" in " ".join(report.finding(RULE).working)


def whole_report(scheme, conventions=DEFAULTS):
    return benchmark.Firm(conventions, 0.01, True, False, False).report(scheme, "whole report", Random(0))


@pytest.mark.parametrize("seed", range(4))
def test_an_honest_firms_figures_all_reproduce_on_one_model(tmp_path, seed):
    used = draw_conventions(Random(seed))
    report = check(tmp_path, standards=["indas19"], **whole_report(SCHEME, used))
    rules = RULE, "core/service-cost-reproduced", "indas19/sensitivities-reproduced"
    assert [report.finding(each).status for each in rules] == ["pass"] * 3


@pytest.mark.parametrize(
    ("hidden", "said"),
    [
        ({"escalation": 0.06}, "pay growth of 6%, and not the stated 8%"),
        ({"discount": 0.08}, "a discount rate of 8%, and not the stated 7%"),
        ({"unit": 1 / 0.94}, "scaled to 94"),
    ],
)
def test_a_hidden_value_is_solved_for_and_priced_on_the_firms_own_model(tmp_path, hidden, said):
    used = Conventions(attribution="formula")
    report = check(tmp_path, standards=["indas19"], **whole_report(replace(SCHEME, **hidden), used))
    matter = next(each for each in report.matters if each.rules[0] == RULE)
    assert (matter.kind, matter.status) == ("error", "fail")
    assert said in matter.headline
    assert report.conclusion.corrected == pytest.approx(SCHEME.value(used)[0], rel=0.005)
    assert next(each for each in report.matters if each.kind == "error") == matter
    assert not any("core/service-cost-reproduced" in each.rules for each in report.matters if each != matter)


def test_causes_that_fit_equally_are_both_named_with_what_would_tell_them_apart(tmp_path):
    patch = {"previous_assumptions": {"discount_rate": "9.557%"}}
    found = support.check(tmp_path, patch | {"results": {"obligation": "1.96 lakh"}}).finding(RULE)
    assert found.headline.startswith("Either") and "15/30" in found.headline and "9.557%" in found.headline
    assert "would tell these apart" in found.details[-1]


def test_nothing_is_searched_when_the_figure_reproduces(tmp_path, monkeypatch):
    monkeypatch.delattr(fitting.Fitter, "fit")
    report = check(tmp_path, results=results(SCHEME, cost=True))
    assert (report.finding(RULE).status, causes(report), report.finding(RULE).details) == ("pass", [], ())


@pytest.mark.parametrize("factor", [0, 0.27, 31])
def test_no_story_is_invented(tmp_path, factor):
    report = check(
        tmp_path, conventions=STATED, results={"obligation": round(SCHEME.value(DEFAULTS)[0] * factor)}
    )
    assert causes(report) == []
    assert "None of the usual mistakes" in report.finding(RULE).message


def test_a_pair_is_offered_only_when_a_second_figure_bears_it_out(tmp_path):
    both = replace(UNCAPPED, accrual=15 / 30)
    alone = check(tmp_path, conventions=STATED, results=results(both))
    with_cost = check(tmp_path, conventions=STATED, results=results(both, cost=True))
    wrong_cost = check(tmp_path, conventions=STATED, results=results(both) | {"service_cost": 1234})
    assert causes(with_cost)[0] == "cap-ignored+thirty-day-month"
    assert with_cost.valuation.explanations[0].obligation == pytest.approx(both.value(DEFAULTS)[0])
    assert not any("+" in cause for cause in causes(alone) + causes(wrong_cost))


def test_a_cause_that_a_figure_contradicts_is_not_named(tmp_path):
    report = check(tmp_path, conventions=STATED, results=results(UNCAPPED) | {"service_cost": 1234})
    assert (report.finding(RULE).status, causes(report)) == ("fail", [])


def sensitivity(scheme, form):
    base, moved = (
        scheme.value(DEFAULTS)[0],
        replace(scheme, escalation=scheme.escalation + 0.01).value(DEFAULTS)[0],
    )
    forms = {
        "share": {"change": f"{moved / base - 1:.2%}"},
        "amount": {"change": f"{(moved - base) / 1e5:.2f}"},
        "shifted": {"obligation": f"{moved / 1e5:.2f}"},
    }
    return {"unit": "lakh", "sensitivities": [{"assumption": "Salary growth", "shift": "1%"} | forms[form]]}


@pytest.mark.parametrize("form", ["share", "amount", "shifted"])
def test_sensitivities_bear_out_a_cause_that_changes_them(tmp_path, form):
    report = check(
        tmp_path, conventions=STATED, results=results(UNCAPPED), disclosures=sensitivity(UNCAPPED, form)
    )
    first = report.valuation.explanations[0]
    assert (first.cause, first.borne_out_by) == ("cap-ignored", ("sensitivities",))


def test_members_own_figures_bear_out_a_cause_and_find_its_conventions(tmp_path):
    used, submission = Conventions(service="completed"), replace(SCHEME, cap=350_000).submission(tmp_path)
    own = [replace(UNCAPPED, people=(person,)).value(used)[0] for person in SCHEME.people]
    rows = [f"M{at},{a},{n},{p},{own[at]:.2f}" for at, (a, n, p) in enumerate(SCHEME.people)]
    text = "\n".join(["id,age,service,salary,reported_obligation", *rows])
    (tmp_path / "members.csv").write_text(text, encoding="utf-8")
    report = checker.check(merged(submission, {"results": {"obligation": round(sum(own))}}), root=tmp_path)
    first, *others = report.valuation.explanations
    assert (first.cause, first.borne_out_by) == ("cap-ignored", ("member_obligations",))
    assert first.conventions == {"service": "completed"}
    assert not any(each.borne_out_by for each in others)


def test_a_mistake_reaches_groups_with_assumptions_of_their_own(tmp_path):
    patch = {
        "assumptions": {"groups": {"staff": {"salary_escalation": "9%"}}},
        "results": {"obligation": round(support.obligation(salary_escalation=0))},
    }
    assert causes(support.check(tmp_path, patch))[0] == "salary-not-projected"


def test_a_mistake_that_cannot_be_valued_is_passed_over(tmp_path):
    """The table stops at 58, so no later retirement age can be tried."""
    files = {"deaths.csv": "age,rate\n" + "".join(f"{age},0\n" for age in range(40, 59))}
    patch = {
        "assumptions": {"mortality": {"file": "deaths.csv"}},
        "results": {"obligation": round(support.obligation() * 26 / 30)},
    }
    assert causes(support.check(tmp_path, patch, files))[0] == "thirty-day-month"


@pytest.mark.parametrize("cap", ["unlimited", None, "50,00,000"])
def test_a_statutory_ceiling_on_a_better_plan(tmp_path, cap):
    patch = {"plan": {"cap": cap}, "results": {"obligation": round(350_000 * 20 / 30 / 1.08**10)}}
    assert causes(support.check(tmp_path, patch))[0] == "ceiling-applied"


def test_a_provident_fund_has_no_explanations(tmp_path):
    files = {"members.csv": "id,age,balance\nA1,48,1000\n"}
    assert causes(support.check(tmp_path, {"plan": {"type": "provident_fund"}}, files)) == []


def test_a_large_census_is_screened_on_a_sample_and_confirmed_in_full(tmp_path, monkeypatch):
    monkeypatch.setattr(sampling, "SAMPLE_SIZE", 25)
    mistaken = replace(SCHEME, escalation=0.0)
    report = check(tmp_path, conventions=STATED, results=results(mistaken, cost=True))
    first = report.valuation.explanations[0]
    assert first.cause == "salary-not-projected"
    assert (first.obligation, first.service_cost) == pytest.approx(mistaken.value(DEFAULTS), rel=1e-9)


def test_the_benchmark_runs():
    [found] = benchmark.trial(seed=1, size=1, mistaken=True)
    assert found.cause in found.named


def test_another_column_of_pay_is_a_candidate(tmp_path):
    files = {"members.csv": "id,age,service,Gross Pay,Basic\nA1,48,20,26000,15000\n"}
    patch = {
        "census": {"columns": {"salary": "Gross Pay"}},
        "results": {"obligation": round(support.obligation() * 15 / 26)},
    }
    assert 'the column "Basic"' in support.check(tmp_path, patch, files).finding(RULE).headline


@pytest.mark.parametrize(
    ("stated", "cause"),
    [
        ({"plan": {"statute": "india_gratuity", "accrual": 1, "cap": "unlimited"}}, "statutory-formula"),
        ({"plan": {"accrual": {"by_service": {0: "15/26", 10: 1}}}}, "lowest-accrual"),
        (
            {"assumptions": {"salary_escalation": {"by_year": {1: "14%", 4: "5%"}}}},
            "lowest-salary-escalation",
        ),
    ],
)
def test_a_higher_step_that_was_not_valued(tmp_path, stated, cause):
    patch = stated | {"results": {"obligation": round(support.obligation())}}
    assert causes(support.check(tmp_path, patch))[0] == cause


def test_the_first_rate_of_withdrawal_used_for_everyone(tmp_path):
    scale = {"withdrawal": {"by_service": {0: "12%", 5: "2%"}}}
    patch = {"assumptions": scale, "results": {"obligation": round(support.obligation() * 0.88**10)}}
    assert causes(support.check(tmp_path, patch))[0] == "one-withdrawal-rate"


@pytest.mark.parametrize(
    "withdrawal", ["IALM 2012-14", {"file": "leavers.csv"}, {"by_sex": {"male": "1%", "female": "2%"}}]
)
def test_withdrawal_that_is_no_scale_does_not_stop_the_search(tmp_path, withdrawal):
    files = {
        "members.csv": "id,age,service,salary,sex\nA1,48,20,26000,M",
        "leavers.csv": "age,rate\n" + "".join(f"{age},0.01\n" for age in range(18, 70)),
    }
    patch = {"assumptions": {"withdrawal": withdrawal}, "results": {"obligation": 90_000}}
    assert support.check(tmp_path, patch, files).finding("core/obligation-reproduced").status == "fail"
