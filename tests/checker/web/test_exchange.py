"""Threads, and all else that a reviewer adds to a review."""

import io
import re

import docx
import pytest
import yaml

import checker
from checker.checking.pipeline import Checker, Options
from checker.output.points import Point
from checker.web.state import OpenReview
from valuation.model import Model

FLOOR, GAP, PAY = "gn12/salary-floor", "core/obligation-reproduced", "core/salary-experience"


def send(visitor, step, **fields):
    return visitor.post(step, {"who": "The reviewer", "state": visitor.get("state").json["state"]} | fields)


def decided(visitor):
    with visitor.client.application.app_context():
        return OpenReview(visitor.key, visitor.state.store.reviews()[visitor.key]).decided()


def stage(visitor):
    return re.search('id="stage">(.*?)<', visitor.text("file"))[1]


def assert_adds_up(report):
    total = report.conclusion.reported + sum(each.effect or 0 for each in report.matters)
    assert report.conclusion.supported == report.conclusion.bridge.end == pytest.approx(total)


@pytest.mark.parametrize(
    ("course", "said", "unsaid"),
    [("satisfy", "set aside", "waived"), ("strike", "set aside", "waived"), ("waive", "waived", "set aside")],
)
def test_only_a_waiver_is_called_waived(visitor, course, said, unsaid):
    visitor.example("gratuity-under-floor")
    visitor.decide(FLOOR, course, "It is explained.")
    for page in map(visitor.text, ("findings", "file")):
        assert f"2 {said}, " in page and f"2 {unsaid}" not in page
    report = decided(visitor).report
    assert report.finding(FLOOR).status == "waived"
    assert Point((report.finding(FLOOR),)).waiver.startswith(f"{said.capitalize()} by The reviewer")


def test_a_thread_is_only_added_to_and_no_decision_values_anything(visitor, monkeypatch):
    folder = visitor.example("gratuity-under-floor")
    stages, models = [stage(visitor)], []
    monkeypatch.setattr(Model, "__post_init__", lambda model: models.append(model))
    send(visitor, "file", action="sent")
    stages.append(stage(visitor))
    assert visitor.decide(FLOOR, "satisfy", "").status_code == 422
    visitor.decide(FLOOR, "reply", "Pay is fixed by a settlement.")
    stages.append(stage(visitor))
    letter = docx.Document(io.BytesIO(visitor.get("download/queries.docx").data))
    assert letter.tables[0].cell(1, 1).text == "Pay is fixed by a settlement."
    before = yaml.safe_load((folder / "decisions.yaml").read_text())["decisions"]
    visitor.decide(FLOOR, "satisfy", "")
    assert not (folder / "waivers.yaml").exists()
    assert (decided(visitor).report.matters, decided(visitor).report.verdict) == ((), "compliant")
    visitor.decide(FLOOR, "waive", "Seen.", who="A colleague")
    stages.append(stage(visitor))
    send(visitor, "file", action="signed")
    stages.append(stage(visitor))
    said = [
        "Queried by The reviewer",
        "Could you please",
        "fixed by a settlement",
        "satisfactory",
        "A colleague",
    ]
    for page in (visitor.text("findings").partition('class="thread"')[2], visitor.text("report")):
        assert re.search(".*".join(said), page, re.DOTALL)
    visitor.decide(FLOOR, "undo")
    assert [*stages, stage(visitor)] == [
        "To decide",
        "With the actuary",
        "To decide",
        "Settled",
        "Signed",
        "To decide",
    ]
    assert yaml.safe_load((folder / "decisions.yaml").read_text())["decisions"][: len(before)] == before
    assert 'value="The reviewer"' in visitor.text("findings")
    assert models == []


def test_a_revised_report_reopens_what_was_settled_and_both_rounds_are_told(visitor):
    visitor.example("gratuity-under-floor")
    visitor.decide(FLOOR, "query", "Why so low?")
    visitor.decide(FLOOR, "satisfy", "It is explained.")
    first = visitor.submission.read_text()
    visitor.send(report=("revised.yaml", first.replace("4.5%", "5%").encode()))
    assert "Changed since" in visitor.text("findings")
    assert "The finding then read: Salary escalation of 4.5%" in visitor.text("report")
    assert any(FLOOR in each.rules for each in decided(visitor).report.matters)
    visitor.send(report=("revised.yaml", first.replace("4.5%", "6%").encode()))
    said = [
        "Why so low",
        "now met",
        "On the first version",
        "What version 2 changed",
        "On version 2",
        "Resolved",
    ]
    assert re.search(".*".join(said), visitor.text("report"), re.DOTALL)


def test_the_conclusion_still_adds_up_whatever_is_struck_out_or_added(visitor):
    visitor.example("gratuity-2026")
    whole = decided(visitor).report
    gap = whole.finding(GAP).effect
    visitor.decide(GAP, "strike_cause", "")
    visitor.decide(GAP, "query", "Where does the gap come from?")
    assert decided(visitor).report.conclusion.supported == whole.conclusion.supported
    assert "not yet known" in visitor.text("download/queries.txt")
    assert "valued as they stand" not in visitor.text("report") + visitor.text("download/queries.txt")
    visitor.decide(PAY, "strike", "")
    assert "Pay rose" not in visitor.text("report")
    assert send(visitor, "matters", headline="A unit is left out", effect="much").status_code == 422
    send(visitor, "matters", headline="A unit is left out", kind="error", effect="2 lakh")
    report = decided(visitor).report
    assert report.conclusion.supported == pytest.approx(whole.conclusion.reported + gap + 200_000)
    assert_adds_up(report)
    assert "A unit is left out" in visitor.text("download/queries.txt")
    visitor.decide("reviewer/matter-1", "strike", "")
    visitor.decide(GAP, "satisfy", "We had the wrong census.")
    report = decided(visitor).report
    assert (report.matters, "after setting aside a difference" in report.conclusion.sentence) == ((), True)
    assert_adds_up(report)


def test_the_reviewers_words_and_what_ifs_are_filed_until_the_figures_change(visitor):
    visitor.example("gratuity-under-floor")
    own = {
        "conclusion": "It is <too> low.",
        "addressee": "The auditors\r\nPune",
        "signatories": "The reviewer, FIAI",
    }
    send(visitor, "file", **own)
    assert "Move an assumption first" in send(visitor, "what-if").text
    send(visitor, "what-if", salary_escalation="7", reason="If pay follows prices")
    body = docx.Document(io.BytesIO(visitor.get("download/review.docx").data)).element.body
    text = " ".join(body.xpath(".//w:t/text()"))
    said = [
        "The auditors Pune",
        "It is <too> low.",
        "If pay follows prices",
        "escalation at 7%",
        "reviewer, FIAI",
    ]
    assert re.search(".*".join(said), text)
    send(visitor, "file", action="reviewer/what-if-1")
    visitor.decide(FLOOR, "satisfy")
    assert not re.search("too> low|follows prices", visitor.text("report"))
    assert "You wrote: It is <too> low." in visitor.text("file")


def test_a_judgement_is_priced_again_if_the_one_beneath_it_is_waived(visitor):
    folder = visitor.example("gratuity-under-floor")
    visitor.submission.write_text(
        visitor.submission.read_text().replace("discount_rate: 10%", "discount_rate: 12%")
    )
    steps = Checker(Options()).check(visitor.submission).report.conclusion.bridge.steps
    first, *others = (
        m
        for s in steps
        for m in decided(visitor).report.matters
        if m.headline == s.description and m.kind == "judgement"
    )
    assert others
    visitor.decide(first.rules[0], "waive")
    afresh = checker.check(visitor.submission, waivers=folder / "waivers.yaml")
    assert (decided(visitor).report.matters, decided(visitor).report.inputs) == (
        afresh.matters,
        afresh.inputs,
    )
