import pytest

import checker
from checker.checking.pipeline import Checker, Options
from checker.common.errors import InputError
from checker.results.review import Extras
from tests.support import EXAMPLES, actulint, check, lay_out, obligation

# A day for which we carry no curve.
TODAY = {"standards": ["indas19"], "valuation_date": "2026-02-27", "market": None}
QUOTED = TODAY | {"market": {"government_yields": [{"date": "2026-02-27", "term": 10, "rate": "7%"}]}}


def basis(folder, text):
    (folder / "ours.yaml").write_text(text, encoding="utf-8")
    return folder / "ours.yaml"


def house(folder):
    (folder / "house").mkdir()
    (folder / "house/pack.yaml").write_text("title: House")
    (folder / "house/basis.yaml").write_text(
        "{title: Not below, cite: Ours, severity: error, fix: Ask.,\n"
        "require: results.obligation >= benchmark_obligation * (1 - materiality)}"
    )
    return [folder / "house"]


def test_the_steps_lead_from_the_rerun_to_the_benchmark(tmp_path):
    own = "salary_escalation: 6%\nwithdrawal: 10%\nkeep: mortality\nreasons: {withdrawal: Our study.}"
    found = check(tmp_path, QUOTED, basis=basis(tmp_path, own)).valuation.benchmark
    steps = {each.assumption: each for each in found.steps}
    staying = 0.9**10  # those who leave get nothing
    assert {name: step.obligation for name, step in steps.items()} == pytest.approx(
        {
            "mortality": obligation(),
            "withdrawal": obligation() * staying,
            "salary_escalation": obligation(0.08, 0.06) * staying,
            "discount_rate": obligation(0.07, 0.06) * staying,
        }
    )
    assert found.rerun + sum(each.change for each in found.steps) == pytest.approx(found.obligation)
    assert found.shortfall == pytest.approx(found.obligation - round(obligation()))
    assert (steps["withdrawal"].reason, steps["withdrawal"].set_by_reviewer) == ("Our study.", True)
    assert "the submission's government bond yields" in steps["discount_rate"].reason
    assert not steps["discount_rate"].set_by_reviewer


@pytest.mark.parametrize(("materiality", "status"), [("8%", "fail"), ("9%", "pass")])
def test_a_house_rule_and_the_report_share_the_reviewers_materiality(tmp_path, materiality, status):
    # 1 - (1.07 / 1.08)^10 is 8.9%.
    own = basis(tmp_path, f"keep: [mortality, withdrawal, salary_escalation]\nmateriality: {materiality}")
    report = check(tmp_path, QUOTED, basis=own, rules=house(tmp_path))
    assert report.finding("house/basis").status == status
    assert report.valuation.benchmark.is_material is (status == "fail")


def test_with_no_yields_a_house_rule_cannot_pass_until_the_reviewer_decides(tmp_path):
    rules = house(tmp_path)
    report = check(tmp_path, TODAY, rules=rules)
    assert report.finding("house/basis").status == "unchecked"
    assert "fbil.org.in" in report.valuation.benchmark.steps[-1].reason
    kept = basis(tmp_path, "keep: [discount_rate, mortality, withdrawal, salary_escalation]")
    assert check(tmp_path, TODAY, rules=rules, basis=kept).finding("house/basis").status == "pass"


def test_it_is_worked_out_only_where_it_is_shown(tmp_path):
    path, own = lay_out(tmp_path, QUOTED), basis(tmp_path, "discount_rate: 6%")
    for extras, given, is_shown in [
        (Extras.NONE, own, True),
        (Extras.BREACH, None, False),
        (Extras.BREACH, own, True),
        (Extras.REPORT, None, True),
    ]:
        report = Checker(Options(extras=extras, basis=given)).check(path).report
        assert (report.valuation.benchmark is not None) is is_shown
    for options, is_shown in (([], False), (["--basis", own], True)):
        text = " ".join(actulint("check", path, "-v", *options).stdout.split())
        assert ("No standard requires this basis" in text) is is_shown


def test_there_is_none_without_a_census_or_beside_a_floor(tmp_path):
    assert check(tmp_path, QUOTED | {"census": None}).valuation.benchmark is None
    assert check(tmp_path).valuation.benchmark is None
    own = basis(tmp_path, "discount_rate: 6%\nkeep: [mortality, withdrawal, salary_escalation]")
    assert check(tmp_path, basis=own).valuation.benchmark.obligation == pytest.approx(obligation(0.06))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("discount: 7%", "discount_rate"),
        ("materiality: 5%\nmortality: IALM 2099", "line 2, mortality: This table cannot be used"),
        ("withdrawal: {file: rates.csv}", "cannot name a file"),
        ("withdrawal: 5%\nkeep: [withdrawal]", "also listed under keep"),
        ("keep: [turnover]", "not one of the choices"),
        ("discount_rate: 6% to 7%", "A range cannot be valued"),
    ],
)
def test_a_faulty_basis_is_refused(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        check(tmp_path, QUOTED, basis=basis(tmp_path, text))


def test_a_basis_that_cannot_be_valued_says_why(tmp_path):
    own = basis(tmp_path, "mortality: {by_sex: {male: 1%, female: 0.5%}}")
    report = check(tmp_path, QUOTED, basis=own)
    assert report.valuation.benchmark is None
    assert [each for each in report.notes if "basis was not valued" in each and "sex" in each]


def test_the_reviewer_sets_the_spouses_assumptions(tmp_path):
    own = basis(tmp_path, "married: 0%\nspouse_age_difference: 8")
    found = checker.check(EXAMPLES / "bank-pension" / "valuation.yaml", basis=own).valuation.benchmark
    steps = {each.assumption: each for each in found.steps}
    assert steps["married"].change < 0  # no spouse is then paid
    assert (steps["spouse_age_difference"].benchmark, steps["married"].set_by_reviewer) == ("8 years", True)
