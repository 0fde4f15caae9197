"""A report and HR's file are reviewed with nothing typed, and what we missed is never the actuary's fault."""

import json
import random
import zipfile

import pytest

import checker
from checker.common.errors import InputError
from checker.notation.sentences import find_figures, in_digits
from checker.readers.reports.reader import read_report
from checker.reviews.sorting import sort_files
from checker.reviews.uploads import UNSORTED, Upload
from tests.checker.readers.reports.notes import OBLIGATION, OPENING, RATES, WHOLE
from tests.checker.readers.reports.printing import HEAD, HEIGHT, MARGIN, draw, fields, saved
from tests.checker.readers.reports.test_actuaries_reports import REPORTS, movement, sketch_of
from tests.checker.readers.reports.typesetting import write_word
from tests.support import EXAMPLES, actulint

EXAMPLE = EXAMPLES / "report-and-census"
# One officer, a year from retiring with 20 years' service on 26,000, and one workman on half that.
CENSUS = "Code,Cadre,Age,Service,Basic,DA\nA1,Officer,57,19,20000,6000\nA2,Workman,57,19,10000,3000\n"
BY_HAND = round(15 / 26 * 19 * (26_000 * 1.10 + 13_000 * 1.00) / 1.10)
REPORT = f"""Actuarial valuation of gratuity for Invented Mills Limited under AS 15 as at 31 March 2026
# Plan provisions
Gratuity is paid under the Payment of Gratuity Act on last drawn basic pay and dearness allowance.
Retirement age | 58

# Assumptions
The discount rate is 10%. Salaries increase by 10% a year for officers and 0% for workmen. {{leavers}}
{movement("400,000", "20,000", "40,000", "-", BY_HAND - 460_000, BY_HAND)}"""


def files(folder, leavers="No withdrawals are assumed."):
    (folder / "staff.csv").write_text(CENSUS)
    return write_word(folder / "report.docx", REPORT.replace("{leavers}", leavers)), folder / "staff.csv"


def finding(report, ending):
    return next(each for each in report.findings if each.rule.endswith(ending))


def test_the_report_chooses_the_pay_and_the_groups(tmp_path):
    report, census = files(tmp_path)
    found = checker.check(report, census=census)
    assert (found.census.columns["salary"], found.census.columns["group"]) == ("Basic + DA", "Cadre")
    assert found.valuation.adopted.obligation == pytest.approx(BY_HAND, rel=0.001)


def test_the_examples_mistake_is_found():
    result = actulint("check", EXAMPLE / "report.pdf", "--census", EXAMPLE / "staff.xlsx", "--format", "json")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["to_confirm"]) == (0, [])
    assert [("6%" in each["headline"], each["kind"]) for each in report["matters"]] == [(True, "error")]


def test_turnover_that_was_not_read_is_neither_nil_nor_a_failure_once_confirmed(tmp_path):
    report, census = files(tmp_path, "Attrition follows the company's own scale.")
    (draft,) = checker.import_pdf(report, tmp_path / "drafts", census=census)
    draft.write_text(draft.read_text().replace("confirmed: false", "confirmed: true"))
    confirmed = checker.check(draft)
    assert (finding(confirmed, "obligation-reproduced").status, confirmed.conclusion.corrected) == (
        "unchecked",
        None,
    )
    assert "the withdrawal rate (page 1)" in confirmed.to_confirm[-1].what
    draft.write_text(draft.read_text().replace("\nassumptions:\n", "\nassumptions:\n  withdrawal: 0%\n"))
    assert finding(checker.check(draft), "obligation-reproduced").status == "pass"


@pytest.mark.parametrize(
    ("row", "status"), [("Salary growth | In line with | the grade", "unchecked"), ("", "fail")]
)
def test_a_confirmed_draft_fails_only_for_what_no_page_mentions(tmp_path, row, status):
    page = WHOLE.replace("Salary escalation rate | 8.00% | 7.50%", row)
    (draft,) = checker.import_pdf(saved(tmp_path, page), tmp_path)
    draft.write_text(draft.read_text().replace("confirmed: false", "confirmed: true"))
    assert finding(checker.check(draft), "assumptions-disclosed").status == status


def test_a_gap_beside_a_line_that_was_not_understood_is_ours_to_confirm(tmp_path):
    report = checker.check(saved(tmp_path, WHOLE.replace("Interest cost | 80.12", "Sundry | 8.12")))
    gap = finding(report, "obligation-rollforward")
    assert (gap.kind, [each for each in report.matters if gap.rule in each.rules]) == ("confirm", [])
    assert [each.page for each in report.to_confirm if gap.rule in each.rules] == [1]


def test_one_of_several_plans_is_chosen_by_name(tmp_path):
    path = write_word(tmp_path / "report.docx", sketch_of(REPORTS["two plans in parts"]))
    assert checker.check(path, plan="Leave").plan.type == "leave"
    with pytest.raises(InputError, match="gratuity and leave"):
        checker.check(path)


def test_accounts_with_no_valuation_get_a_draft_that_says_so(tmp_path):
    report = checker.check(saved(tmp_path, f"{HEAD}Gratuity is charged when it is paid, under AS 15."))
    assert (report.to_confirm[0].what[:22], report.to_confirm[0].page) == ("No valuation was found", 1)


def test_a_password_opens_a_pdf(tmp_path):
    path = saved(tmp_path, WHOLE, encrypt="sesame")
    assert fields(read_report(path, password="sesame")[0].data)["obligation.closing"] == "1388.58"
    assert "does not open" in actulint("check", path, "--password", "barley").stderr


@pytest.mark.parametrize("by_letter", [False, True])
def test_totals_that_are_printed_twice_are_read_once(tmp_path, by_letter):
    closing = "Closing defined benefit obligation | 1,388.58 | 1,240.50"

    def page(canvas):
        draw(canvas, OPENING + RATES + OBLIGATION.replace(closing, ""))
        for x, text in ((MARGIN, "Closing obligation"), (437, "1,388.58"), (519, "1,240.50")):
            for part in text if by_letter else [text]:
                for shift in (0, 0.3):
                    canvas.drawString(x + shift, HEIGHT - 288, part)
                x += canvas.stringWidth(part)

    assert fields(read_report(saved(tmp_path, page))[0].data)["obligation.closing"] == "1388.58"


@pytest.mark.parametrize(
    ("content", "said"),
    [(b"", "empty"), (b"PK\x03\x04 cut short", "damaged"), (b"\xd0\xcf\x11\xe0", "password")],
)
def test_a_bad_word_file_is_explained(tmp_path, content, said):
    (tmp_path / "report.docx").write_bytes(content)
    result = actulint("check", tmp_path / "report.docx")
    assert (result.exit_code, said in result.stderr) == (2, True)


def test_a_word_file_that_would_unpack_too_far_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "report.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", b" " * 17 * 1024**2)
    assert "would unpack" in actulint("check", tmp_path / "report.docx").stderr


def test_files_that_are_dropped_together_are_sorted(tmp_path):
    rows = ["A1,1970-01-05,2001-03-04", "A2,1980-02-06,2011-05-07", "A3,1999-02-06,2025-08-07"]
    upload = Upload(tmp_path)
    for name, kept in (("b.csv", 3), ("report.pdf", 1), ("c.csv", 2)):
        (tmp_path / "sent").write_text("\n".join(["id,born,joined", *rows[:kept]]))
        with (tmp_path / "sent").open("rb") as stream:
            upload.receive(UNSORTED, name, stream)
    assert "c.csv as last year's" in sort_files(upload)
    roles = {role: [each.name for each in paths] for role, paths in upload.files.items()}
    assert roles == {"census": ["b.csv"], "report": ["report.pdf"], "previous_census": ["c.csv"]}


def test_any_bands_are_read_in_any_wording(tmp_path):
    chance = random.Random(28)
    for _ in range(8):
        a, b = chance.randint(25, 35), chance.randint(40, 50)
        rates = [f"{each}%" for each in chance.sample(range(1, 30), 3)]
        bands = chance.choice(
            [
                (f"up to age {a - 1}", f"from {a} to {b - 1}", f"above {b - 1}"),
                (f"below age {a}", f"ages {a}-{b - 1}", f"{b} and over"),
                (f"under {a}", f"{a} but less than {b}", f"{b} or more"),
            ]
        )
        form = chance.choice(["{0} {1}", "{1}: {0}"])
        sentence = (
            "Attrition is " + "; ".join(form.format(*each) for each in zip(rates, bands, strict=True)) + "."
        )
        (draft,) = read_report(files(tmp_path, sentence)[0])
        expected = dict(zip(("0", str(a), str(b)), rates, strict=True))
        assert draft.data["assumptions"]["withdrawal"] == {"by_age": expected}, sentence


def test_spelt_figures_are_found():
    words = in_digits("One hundred twenty-five percent (125%) of one and a half months, to Rs. 2.5 crore")
    assert [each[:2] for each in find_figures(words)] == [
        (125, "percent"),
        (1.5, "months"),
        (25_000_000, "money"),
    ]


def test_a_gap_to_a_doubtful_reading_is_neither_a_matter_nor_a_pass(tmp_path):
    report, census = files(tmp_path)
    unread = REPORT.replace("under the Payment of Gratuity Act", "by a scale").replace(str(BY_HAND), "900000")
    found = checker.check(write_word(report, unread.replace("{leavers}", "")), census=census)
    assert finding(found, "obligation-reproduced").kind == "confirm"
    assert (found.conclusion.corrected, "may have misread" in found.conclusion.sentence) == (None, True)


@pytest.mark.parametrize(("times", "is_ours"), [(2.5, True), (0.25, False)])
def test_an_unexplained_excess_may_be_a_benefit_that_was_not_read(tmp_path, times, is_ours):
    report, census = files(tmp_path)
    reported = round(BY_HAND * times)
    sketch = REPORT.replace(str(BY_HAND), str(reported)).replace(
        str(BY_HAND - 460_000), str(reported - 460_000)
    )
    found = checker.check(
        write_word(report, sketch.replace("{leavers}", "No withdrawals are assumed.")), census=census
    )
    assert (finding(found, "obligation-reproduced").kind == "confirm") == is_ours
    assert ("may have misread" in found.conclusion.sentence) == is_ours
