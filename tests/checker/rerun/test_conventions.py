from dataclasses import replace
from decimal import Decimal
from random import Random

import pytest

from benchmarks.planted import draw_conventions, draw_people
from checker.rerun import sampling
from checker.rerun.changes import ShiftBy, to_basis
from checker.rerun.matching.conventions import SAMPLING_MARGIN, every_set, strictest
from checker.rerun.runs import build_model, run
from tests.checker.rerun.schemes import DEFAULTS, SCHEME, STATED, check, load, results
from valuation import Conventions

LARGE = replace(SCHEME, people=draw_people(Random(2), 4 * sampling.SAMPLE_SIZE, 57.9))
WEAKER = to_basis({"salary_escalation": None, "mortality": "IALM 2012-14"})


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    """A case that is sampled, and every set run on its whole census."""
    stated = {"decrements": "dependent", "exit_timing": "mid"}
    case = load(tmp_path_factory.mktemp("large"), LARGE, conventions=stated)
    return case, {each: run(case, each).obligation for each in every_set(case)}


def test_only_unstated_conventions_that_can_matter_are_tried(tmp_path):
    whole = replace(SCHEME, people=((40, 10.5, 26_000),), cap=float("inf"))
    assert len(every_set(load(tmp_path))) == 3 * 3 * 3 * 2 * 4 * 3
    assert every_set(load(tmp_path))[0] == DEFAULTS
    assert every_set(load(tmp_path, conventions=STATED)) == [DEFAULTS]
    assert {(each.age, each.attribution) for each in every_set(load(tmp_path, whole))} == {
        ("exact", "prorate")
    }


@pytest.mark.parametrize("seed", range(6))
def test_sets_valued_together_match_the_plain_calculation(tmp_path, seed):
    used = replace(draw_conventions(Random(seed)), service_cost_timing="end")
    sets = [replace(used, age=age) for age in ("exact", "nearest", "last_birthday")]
    found = build_model(load(tmp_path)).totals_under(sets)[sets.index(used)]
    assert (found.obligation, found.service_cost) == pytest.approx(SCHEME.value(used))
    assert found.service_cost_at_start == pytest.approx(found.service_cost / 1.07)


@pytest.mark.parametrize("factor", [1.019, 3])
def test_the_defaults_stand_if_they_fit_a_lone_figure_or_nothing_does(tmp_path, factor):
    report = check(tmp_path, results={"obligation": round(SCHEME.value(DEFAULTS)[0] * factor)})
    assert report.valuation.conventions == DEFAULTS


def test_nothing_is_tried_that_the_plan_forbids(tmp_path):
    sets = every_set(load(tmp_path, plan={"service_rounding": "over_six_months"}))
    assert {each.service for each in sets} == {"exact", "nearest"}
    assert {each.attribution for each in sets} == {"prorate", "formula", "until_cap"}


def test_the_service_cost_chooses_among_sets(tmp_path):
    used = Conventions(attribution="formula", service_cost_timing="start")
    assert check(tmp_path, results=results(SCHEME, used, cost=True)).valuation.conventions == used


def test_the_sample_is_well_inside_its_margin(large):
    case, whole = large
    sample = sampling.sampled(case)
    assert len(sample.census) == pytest.approx(sampling.SAMPLE_SIZE, rel=0.02)
    scale = whole[DEFAULTS] / run(sample, DEFAULTS).obligation
    errors = [abs(run(sample, each).obligation * scale / figure - 1) for each, figure in whole.items()]
    assert 0 < max(errors) < SAMPLING_MARGIN / 2


@pytest.mark.parametrize("name", ["discount_rate", "salary_escalation", "withdrawal"])
def test_a_price_from_a_sample_is_near_that_of_the_whole_census(large, monkeypatch, name):
    monkeypatch.setattr(sampling, "MOST_PRICED_IN_FULL", 2_000)
    monkeypatch.setattr(sampling, "PRICING_SAMPLE_SIZE", 2_000)
    (case, whole), changes = large, (ShiftBy(f"assumptions.{name}", Decimal("0.01")),)
    in_full = run(case, DEFAULTS, changes).obligation - whole[DEFAULTS]
    assert 0 < abs(sampling.cost_of(case, DEFAULTS, changes) / in_full - 1) < 0.03


@pytest.mark.parametrize("beyond", [-0.03, -0.015, 0.015, 0.03])
def test_a_sampled_match_agrees_with_an_exhaustive_one(large, tmp_path, beyond):
    """At each end of the range of the sets, where a wrong estimate would change the outcome."""
    case, whole = large
    reported = round((max if beyond > 0 else min)(whole.values()) * (1 + beyond))
    stated = case.document.data["conventions"]
    report = check(
        tmp_path,
        LARGE,
        {"select": "obligation-reproduced"},
        conventions=stated,
        results={"obligation": reported},
    )
    assert report.findings[0].status == ("pass" if abs(beyond) < 0.02 else "fail")


def test_the_strictest_sets_are_confirmed_in_full(large):
    case, whole = large
    reported = whole[DEFAULTS]
    fitting = [each for each, figure in whole.items() if abs(reported - figure) <= 0.02 * figure]
    margins = {each: max(whole[each], reported) - run(case, each, WEAKER).obligation for each in fitting}
    found = strictest(case, Decimal(reported), Decimal("0.02"), WEAKER)
    assert set(found) <= set(fitting)
    assert min(margins[each] for each in found) == pytest.approx(min(margins.values()), abs=reported * 1e-4)
