"""What spares a valuation must change no figure, or for a very large census only a little."""

from dataclasses import replace
from decimal import Decimal

import pytest

import checker
from benchmarks.enlarged import enlarge
from checker.rerun import runs, sampling
from checker.rerun.changes import ScaleBy, SetTo, ShiftBy
from checker.rerun.runs import build_model, run, value_together
from tests.checker.rerun.schemes import DEFAULTS, SCHEME, load
from tests.support import EXAMPLES


def test_the_same_inputs_are_valued_once_however_they_come_about(tmp_path, monkeypatch):
    case, valued = load(tmp_path), []
    monkeypatch.setattr(runs, "_value", lambda *given, work=runs._value: valued.append(1) or work(*given))
    stated = run(case, DEFAULTS, (SetTo("assumptions.discount_rate", Decimal("0.08")),))
    shifted = (ShiftBy("assumptions.discount_rate", Decimal("0.01")), ScaleBy("census.salary", Decimal(1)))
    assert (run(case, DEFAULTS, shifted), len(valued)) == (stated, 1)
    doubled = replace(SCHEME, discount=0.08, people=tuple((a, n, 2 * pay) for a, n, pay in SCHEME.people))
    found = run(case, DEFAULTS, (*shifted, ScaleBy("census.salary", Decimal(2))))
    assert found.obligation == pytest.approx(doubled.value(DEFAULTS)[0])


def test_bases_valued_together_match_the_plain_calculation(tmp_path):
    case, sets = (
        load(tmp_path),
        [DEFAULTS, replace(DEFAULTS, age="nearest"), replace(DEFAULTS, exit_timing="end")],
    )
    schemes = {
        ShiftBy("assumptions.discount_rate", Decimal("0.01")): replace(SCHEME, discount=0.08),
        ShiftBy("assumptions.salary_escalation", Decimal("-0.02")): replace(SCHEME, escalation=0.06),
        ScaleBy("assumptions.withdrawal", Decimal(2)): replace(SCHEME, turnover={18: 0.3, 40: 0.1}),
    }
    models = [build_model(case, (change,)) for change in schemes]
    value_together(models, sets)
    for model, scheme in zip(models, schemes.values(), strict=True):
        for each in sets:
            assert model.knows(each)
            totals = model.totals(each)
            assert (totals.obligation, totals.service_cost) == pytest.approx(scheme.value(each))


@pytest.mark.slow
def test_a_review_priced_on_a_sample_reaches_the_same_matters(tmp_path, monkeypatch):
    path = enlarge(EXAMPLES / "gratuity-2026", tmp_path, 60, Decimal("0.9"))
    in_full = checker.check(path)
    monkeypatch.setattr(sampling, "MOST_PRICED_IN_FULL", 10_000)
    monkeypatch.setattr(sampling, "PRICING_SAMPLE_SIZE", 5_000)
    found = checker.check(path)
    assert [each.status for each in found.findings] == [each.status for each in in_full.findings]
    assert [each.rules for each in found.matters] == [each.rules for each in in_full.matters]
    effects = [[each.effect or 0 for each in report.matters] for report in (found, in_full)]
    assert effects[0] == pytest.approx(effects[1], rel=0.02)
    assert effects[0] != effects[1]
    years = [report.valuation.analysis for report in (found, in_full)]
    assert years[0].joiners == pytest.approx(years[1].joiners)
    assert 0 < abs(years[0].leavers - years[1].leavers) < 0.001 * years[1].closing
