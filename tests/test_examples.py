import re

import pytest

import checker
from tests.support import EXAMPLES, PROJECT, actulint

STARTERS = sorted(each.name for each in (PROJECT / "checker/starters").iterdir())


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*/valuation.yaml")), ids=lambda path: path.parent.name)
def test_an_example_says_that_it_is_invented_and_has_the_verdict_that_it_states(path):
    text = path.read_text(encoding="utf-8")
    assert "invented" in text.splitlines()[0].lower()
    assert checker.check(path).verdict == re.search(r"^# Verdict: (\w+)$", text, re.MULTILINE)[1]


def test_every_standard_has_a_starter():
    packs = re.findall(r"^(\w+): ", actulint("rules").stdout, re.MULTILINE)
    assert sorted(set(packs) - {"core"}) == STARTERS


@pytest.mark.parametrize("standard", STARTERS)
def test_a_starter_runs_and_breaks_no_requirement(standard, tmp_path):
    assert actulint("init", tmp_path / "new", "--standard", standard).exit_code == 0
    report = checker.check(tmp_path / "new/valuation.yaml")
    assert report.submission.standards == (standard,)
    assert [each.rule for each in report.findings if (each.status, each.severity) == ("fail", "error")] == []
    assert [each.rule for each in report.findings if each.status == "review"] == []
