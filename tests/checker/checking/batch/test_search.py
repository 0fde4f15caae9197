import json
import shutil

import openpyxl
import pytest

from tests.checker.house import RULE
from tests.checker.output.samples import season, waive
from tests.support import actulint, lay_out


def found(*arguments):
    done = actulint("check", *arguments, "-j1", "--format", "json")
    summary = json.loads(done.stdout)
    verdicts = {each["file"]: each["verdict"] for each in summary["submissions"]}
    return done.exit_code, verdicts, {each["file"]: each["reason"] for each in summary["passed_over"]}


def with_workbook_census(folder, patch=None):
    path = lay_out(folder, {"census": {"file": "staff.xlsx"}} | (patch or {}))
    book = openpyxl.Workbook()
    book.active.append(["id", "age", "service", "salary"])
    book.active.append(["A1", 48, 20, 26000])
    book.save(folder / "staff.xlsx")
    return path


def test_what_is_known_not_to_be_a_submission_is_passed_over_and_listed(tmp_path):
    path = with_workbook_census(tmp_path / "a")
    for name in ("r.json", "r.xlsx", "r.sarif.json"):
        actulint("check", path, "-o", tmp_path / name)
    actulint("check", tmp_path, "-j1", "-o", tmp_path / "all.json")
    actulint("value", path, "-o", tmp_path / "value.json", "--members", tmp_path / "each.xlsx")
    (tmp_path / "piped.json").write_text((tmp_path / "r.json").read_text(encoding="utf-8"), encoding="utf-16")
    (tmp_path / "schema.json").write_text(actulint("schema", "submission").stdout, encoding="utf-8")
    (tmp_path / "a/~$staff.xlsx").write_bytes(b"lock")
    lay_out(tmp_path / ".git")
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/pack.yaml").write_text("title: Our own rules\n", encoding="utf-8")
    waive(tmp_path)
    ours = ["r.json", "r.xlsx", "r.sarif.json", "all.json", "value.json", "each.xlsx", "piped.json"]
    assert found(tmp_path) == (
        0,
        {"a/valuation.json": "compliant"},
        dict.fromkeys(ours, "written by actulint")
        | {
            ".git": "hidden",
            "a/staff.xlsx": "named by a submission",
            "a/~$staff.xlsx": "Excel's lock file",
            "firm/pack.yaml": "house rules",
            "schema.json": "a schema",
            "waivers.json": "waivers",
        },
    )


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("x.json", "{"),
        ("x.json", ""),
        ("x.json", "{}"),
        ("x.json", "[1]"),
        ("x.json", '{"standrds": ["gn12"]}'),
        ("x.json", '{"standards": ["gn12"], "waivers": []}'),
        ("x.YML", "just words"),
        ("x.xlsx", "PK\x03\x04 cut short"),
    ],
)
def test_what_may_be_a_broken_submission_is_an_error(tmp_path, name, content):
    lay_out(tmp_path)
    (tmp_path / name).write_text(content, encoding="utf-8")
    assert found(tmp_path) == (2, {"valuation.json": "compliant", name: None}, {})


def test_the_census_of_a_broken_submission_is_not_blamed(tmp_path):
    with_workbook_census(tmp_path, {"valuation_date": "soon"})
    assert found(tmp_path) == (2, {"valuation.json": None}, {"staff.xlsx": "named by a submission"})


def test_a_submission_that_another_names_is_still_checked(tmp_path):
    lay_out(tmp_path).rename(tmp_path / "other.json")
    lay_out(tmp_path, {"previous_census": {"file": "other.json"}})
    assert found(tmp_path)[1]["other.json"] == "compliant"


def test_a_workbook_is_a_submission(tmp_path):
    actulint("convert", lay_out(tmp_path), tmp_path / "same.xlsx")
    assert found(tmp_path)[1] == {"same.xlsx": "compliant", "valuation.json": "compliant"}


def test_house_rules_in_use_need_no_pack_file_to_be_known(tmp_path):
    lay_out(tmp_path)
    (tmp_path / "firm/gn12").mkdir(parents=True)
    (tmp_path / "firm/gn12/method.yaml").write_text(json.dumps(RULE), encoding="utf-8")
    assert found(tmp_path, "--rules", tmp_path / "firm")[::2] == (0, {"firm/gn12/method.yaml": "house rules"})


def test_exclude(tmp_path):
    (season(tmp_path) / "a/notes.json").write_text("{", encoding="utf-8")
    code, verdicts, passed_over = found(tmp_path, "--exclude", "notes.*", "--exclude", "b/", "--exclude", "c")
    assert (code, list(verdicts), list(passed_over)) == (0, ["a/valuation.json"], ["a/notes.json", "b", "c"])


def test_wildcards_are_expanded_and_brackets_are_not(tmp_path):
    season(tmp_path / "year [2008]")
    assert list(found(tmp_path / "year [2008]/*/*.json")[1]) == [f"{each}/valuation.json" for each in "abc"]


def test_a_file_is_checked_once_and_a_missing_one_is_listed(tmp_path):
    path = lay_out(tmp_path / "a")
    code, verdicts, _ = found(path, tmp_path / "a", tmp_path / "gone.json", tmp_path / "*.yaml")
    assert (code, verdicts) == (2, {"a/valuation.json": "compliant", "gone.json": None, "*.yaml": None})


def test_links_are_followed_without_going_round(tmp_path):
    lay_out(tmp_path / "elsewhere")
    (tmp_path / "in").mkdir()
    try:
        (tmp_path / "in/a").symlink_to(tmp_path / "elsewhere", target_is_directory=True)
    except OSError:
        pytest.skip("links are not allowed here")
    (tmp_path / "in/loop").symlink_to(tmp_path / "in", target_is_directory=True)
    (tmp_path / "in/gone.json").symlink_to(tmp_path / "nothing")
    assert found(tmp_path / "in")[1] == {"a/valuation.json": "compliant", "gone.json": None}


def test_a_folder_with_no_submission_is_an_error(tmp_path):
    waive(tmp_path / "empty")
    done = actulint("check", tmp_path / "empty", "-j1")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "There is no submission here" in done.stderr
    lay_out(tmp_path / "a")
    assert found(tmp_path / "a", tmp_path / "empty")[:2] == (
        2,
        {"a/valuation.json": "compliant", "empty": None},
    )


@pytest.mark.parametrize(
    "name", ["a/valuation.json", "a/staff.xlsx", "b/members.csv", "c/staff.txt", "far.txt"]
)
def test_no_input_of_any_submission_is_replaced(tmp_path, name):
    with_workbook_census(tmp_path / "a")
    lay_out(tmp_path / "b")
    torn = lay_out(tmp_path / "c", {"census": {"file": "staff.txt"}}, {"staff.txt": "id"})
    torn.write_bytes(torn.read_bytes()[:-5])
    shutil.copy(lay_out(tmp_path / "d", {"census": {"file": "../far.txt"}}), tmp_path / "far.txt")
    before = (tmp_path / name).read_bytes()
    done = actulint("check", tmp_path, "-j1", "--format", "json", "-o", tmp_path / name)
    assert done.exit_code == 2
    assert "one of the inputs" in done.stderr
    assert (tmp_path / name).read_bytes() == before


def test_no_page_replaces_an_input(tmp_path):
    name = "all-reports/valuation-json.html"
    (tmp_path / "all-reports").mkdir()
    lay_out(tmp_path, {"census": {"file": name}}, {name: "id,age,service,salary\nA1,48,20,26000\n"})
    assert actulint("check", tmp_path, "-j1", "-o", tmp_path / "all.html").exit_code == 2
    assert (tmp_path / name).read_bytes().startswith(b"id,")
    assert not (tmp_path / "all.html").exists()


@pytest.mark.parametrize("name", ["all.json", "all.xlsx", "all.html"])
def test_a_second_run_into_the_same_folder_repeats_the_first(tmp_path, name):
    outputs = []
    for _ in range(2):
        assert actulint("check", season(tmp_path), "-j1", "-o", tmp_path / name).exit_code == 1
        outputs.append((tmp_path / name).read_bytes())
    assert outputs[0] == outputs[1]


def test_reports_in_the_folder_are_listed_and_a_lone_submissions_findings_are_shown(tmp_path):
    lay_out(tmp_path, {"results": {"obligation": 1}})
    (tmp_path / "Report.PDF").write_bytes(b"%PDF-1.4")
    for name in ("Report.DOCX", "~$port.DOCX"):
        (tmp_path / name).write_bytes(b"PK")
    said = " ".join(actulint("check", tmp_path).stdout.split())
    assert "Skipped (a Word file, which is read only if you name it): Report.DOCX." in said
    assert "Skipped (a PDF, which is read only if you name it): Report.PDF." in said
    assert "Fail, core/obligation-reproduced" in said
