"""An actuary's own report is read into all that a re-run needs, however a firm words it and lays it out."""

from pathlib import Path

import pytest
import yaml

from checker.readers.reports.reader import read_report
from tests.checker.readers.reports.printing import fields
from tests.checker.readers.reports.typesetting import write_pdf, write_word

REPORTS = yaml.safe_load(Path(__file__).with_name("invented_reports.yaml").read_text(encoding="utf-8"))


def movement(*figures):
    labels = (
        "Opening obligation",
        "Current service cost",
        "Interest cost",
        "Benefits paid",
        "Actuarial (gain)/loss",
        "Closing obligation",
    )
    rows = "".join(f"{label} | {figure}\n" for label, figure in zip(labels, figures, strict=True))
    return f"# Change in the present value of the obligation\nParticulars | 31 March 2026\n{rows}"


def sketch_of(report):
    own = movement("12,405,000", "1,421,800", "801,200", "(894,000)", "151,800", "13,885,800")
    other = movement("500,000", "90,000", "30,000", "(25,000)", "5,000", "600,000")
    return report["text"].replace("{movement}", own).replace("{other movement}", other)


def misread(draft, expected):
    """Each field that is not as expected, with what was read."""
    read, wanted = fields(draft.data), fields(yaml.safe_load(yaml.safe_dump(expected)))
    wanted = {
        key.replace("[", ".").replace("]", "") if "by_" in key else key: each for key, each in wanted.items()
    }
    found = {
        key: next((read[x] for x in read if x == key or x.startswith(f"{key}.")), "None") for key in wanted
    }
    return {key: found[key] for key in wanted if found[key] != wanted[key]}


@pytest.mark.parametrize("name", REPORTS)
@pytest.mark.parametrize("form", ["Word", pytest.param("PDF", marks=pytest.mark.slow)])
def test_the_terms_and_assumptions_are_read(tmp_path, name, form):
    report = REPORTS[name]
    if form == "Word":
        path = write_word(tmp_path / "report.docx", sketch_of(report))
    else:
        path = write_pdf(tmp_path / "report.pdf", sketch_of(report), **report.get("style", {}))
    drafts, expected = read_report(path), [report[key] for key in ("reads", "then reads") if key in report]
    assert [misread(*each) for each in zip(drafts, expected, strict=True)] == [{}] * len(expected)
    assert [each.data["draft"].get("doubts") for each in drafts] == [None] * len(expected)


@pytest.mark.parametrize(
    ("terms", "key", "value"),
    [
        ("No one is paid more than Rs. 30 lakh, against the statutory Rs. 20 lakh.", "plan.cap", "3000000"),
        ("The limit was raised from Rs. 10 lakh to Rs. 20 lakh.", "plan.cap", "2000000"),
        ("Gratuity of up to Rs. 20 lakh is exempt from tax.", "plan.cap", None),
        ("Grade | NRA | Ceiling\nAll | 62 | 2500000", "plan.cap", "2500000"),
        (
            "Early retirement is allowed from age 50. Staff retire on their 60th birthday.",
            "plan.retirement_age",
            "60",
        ),
        ("Staff must retire at 65.", "plan.retirement_age", "65"),
        ("Officers retire at 60 and the rest at 58.", "assumptions.early_retirement.by_age.58", "100%"),
        ("We discount at 6.5%, in place of 7.1% last time.", "assumptions.discount_rate", "6.5%"),
        ("The discount rate has moved from 7.1% to 6.5%.", "previous_assumptions.discount_rate", "7.1%"),
        ("A member who resigns after ten years gets 60% of the benefit.", "assumptions.withdrawal", None),
        (
            "Attrition | 2% to 9%, as below\nDiscount rate | 7%\n\nIt is 9% up to age 35 and 2% from age 36.",
            "assumptions.withdrawal.by_age.36",
            "2%",
        ),
        (
            "Service | Percent vested | Service | Percent vested\n"
            "Under 5 | 0% | 7 | 80%\n5 | 40% | 8 and over | 100%\n6 | 60% | | ",
            "plan.benefits.withdrawal.vesting.by_service.7",
            "80%",
        ),
        ("Vesting: five years", "plan.benefits.withdrawal.vesting", "5"),
        (
            "Exit | Minimum service\nRetirement at age 58 | Nil\nWithdrawal | 3 years",
            "plan.retirement_age",
            "58",
        ),
        ("Death benefit | None\nRetirement age | 60", "assumptions.mortality", None),
        ("Grade | Retirement age | Attrition\nA | 60 | 9%\nB | 60 | 9%", "assumptions.withdrawal", "9%"),
        ("Discount rate (annual effective) | 6.9%\nShare married | 8%", "assumptions.discount_rate", "6.9%"),
        ("Discount rate | 0.5%\nSalary growth | 7%", "assumptions.discount_rate", None),
        ("Salary escalaton | 7%\nDiscuont rate | 6.9%", "assumptions.discount_rate", "6.9%"),
        (
            "Those with over 20 years of service get a month's pay for each year; others get 15 days' pay.",
            "plan.accrual.by_service.0",
            "15/26",
        ),
    ],
)
def test_single_terms_are_read(tmp_path, terms, key, value):
    text = f"Actuarial valuation of gratuity at 31 March 2026\n{{movement}}\n# Plan provisions\n{terms}"
    (draft,) = read_report(write_word(tmp_path / "report.docx", sketch_of({"text": text})))
    assert fields(draft.data).get(key) == value
