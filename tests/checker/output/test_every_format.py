"""What must hold whichever format is asked for."""

import html
import json
import os
import re
import subprocess
import sys

import openpyxl
import pytest

from checker.common.writing import write
from checker.output.formats import format_for, render
from tests.checker.output.samples import AWKWARD, NOTHING_TO_VALUE, OVER_THE_CAP, season, waive, written
from tests.support import EXAMPLE_NAMES, PROJECT, actulint, example_review, lay_out, stated_verdict

NAMES = ["r.txt", "r.json", "r.html", "r.xlsx", "r.sarif", "r.xml"]
FOR_READERS = [name for name in NAMES if name != "r.json"]


def words_in(path):
    if path.suffix == ".xlsx":
        rows = (row for sheet in openpyxl.load_workbook(path) for row in sheet.values)
        return " ".join(str(cell) for row in rows for cell in row if cell is not None)
    return " ".join(html.unescape(path.read_text(encoding="utf-8")).split())


def in_a_process(*arguments, **environment):
    command = [sys.executable, "-m", "checker", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, cwd=PROJECT, env=os.environ | environment)


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("r.txt", b"COMPLIANT"),
        ("r", b"COMPLIANT"),
        ("r.JSON", b'{\n  "format"'),
        ("r.htm", b"<!DOCTYPE html>"),
        ("r.xlsx", b"PK"),
        ("r.sarif", b'{\n  "$schema"'),
        ("r.sarif.json", b'{\n  "$schema"'),
        ("r.xml", b"<?xml"),
    ],
)
def test_the_format_follows_the_extension(tmp_path, name, start):
    assert written(tmp_path, name).read_bytes().startswith(start)


def test_a_named_format_beats_the_extension(tmp_path):
    assert json.loads(written(tmp_path, "r.html", None, None, "--format", "json").read_bytes())["format"] == 1


def test_a_workbook_needs_a_file(tmp_path):
    done = actulint("check", lay_out(tmp_path), "--format", "xlsx")
    assert done.exit_code == 2
    assert "--output" in done.stderr


def test_text_is_not_passed_off_as_a_pdf(tmp_path):
    done = actulint("check", lay_out(tmp_path), "--output", tmp_path / "r.pdf")
    assert done.exit_code == 2
    assert "print the page" in done.stderr
    assert not (tmp_path / "r.pdf").exists()


@pytest.mark.parametrize("name", NAMES)
def test_the_same_inputs_give_the_same_bytes(tmp_path, name):
    path = lay_out(tmp_path, OVER_THE_CAP)
    actulint("check", path, "-o", tmp_path / name)
    in_a_process("check", path, "-o", tmp_path / f"again-{name}", PYTHONHASHSEED="7", TZ="Asia/Manila")
    assert (tmp_path / name).read_bytes() == (tmp_path / f"again-{name}").read_bytes()


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("kind", NOTHING_TO_VALUE)
def test_there_may_be_nothing_to_value(tmp_path, name, kind):
    words = words_in(written(tmp_path, name, *NOTHING_TO_VALUE[kind]))
    assert re.search("incomplete|non.compliant", words, re.IGNORECASE)
    assert not re.search(r"\b(None|nan)\b", words)


@pytest.mark.parametrize("name", FOR_READERS)
@pytest.mark.parametrize("many", [False, True])
def test_whatever_lessens_a_check_is_shown(tmp_path, name, many):
    folder = season(tmp_path / "season")
    waivers = waive(tmp_path, ("gn12/discount-cap", "season/b/valuation.json"), ("gn12/method", "gone.json"))
    (house := tmp_path / "firm").mkdir()
    (house / "pack.yaml").write_text("title: Our own rules\n", encoding="utf-8")
    options = ["--waivers", waivers, "--ignore", "gn12/salary-floor", "--tolerance", "3%", "--rules", house]
    actulint("check", folder if many else folder / "b/valuation.json", "-j1", "-o", tmp_path / name, *options)
    words = words_in(tmp_path / name)
    assert "partial check (--ignore gn12/salary-floor)" in words
    assert "tolerance was overridden: it is 3%" in words
    assert "House rules add to or change: firm" in words
    assert "Waived by The reviewer (otherwise failed): Agreed with the auditor" in words
    assert words.count("there is no submission gone.json") == 1


@pytest.mark.parametrize("name", ["r.txt", "r.html", "r.xlsx"])
def test_a_standard_is_named_as_people_name_it(tmp_path, name):
    actulint("check", PROJECT / "examples/indas19-note-alone/valuation.yaml", "-o", tmp_path / name)
    words = words_in(tmp_path / name)
    assert "Ind AS 19" in words
    assert re.findall("indas19(?![/-]).{0,30}", words) == []


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("many", [False, True])
def test_no_control_code_gets_out(tmp_path, name, many):
    patch = OVER_THE_CAP | {"entity": {"name": AWKWARD}, "statements": {"departure_justification": AWKWARD}}
    path = lay_out(tmp_path / "a", patch)
    assert actulint("check", path.parent if many else path, "-vj1", "-o", tmp_path / name).exit_code < 2
    words = words_in(tmp_path / name)
    assert "=1+1" in words
    assert not re.search("[\x00-\x08\x1b\u202e\uffff]", words)


@pytest.mark.parametrize(
    ("form", "encoding", "expected"),
    [
        ("text", "cp1252", "Peña ?".encode("cp1252")),
        ("text", "ascii", b"COMPLIANT: Pe"),
        ("html", "cp1252", b"Pe&#241;a &#8377;"),
    ],
)
def test_a_pipe_with_a_small_alphabet(tmp_path, form, encoding, expected):
    path = lay_out(tmp_path, {"entity": {"name": "Peña ₹"}})
    done = in_a_process("check", path, "--format", form, PYTHONIOENCODING=encoding)
    assert (done.returncode, done.stderr) == (0, b"")
    assert expected in done.stdout


@pytest.mark.parametrize("example", EXAMPLE_NAMES)
def test_every_example_gives_its_verdict_in_every_format(tmp_path, example):
    review = example_review(example)
    for name in ("r.html", "r.xlsx", "r.sarif", "r.xml"):
        write(tmp_path / name, render(review, format_for(tmp_path / name)), [])
        words = re.sub("<style.*?</style>", "", words_in(tmp_path / name).lower())
        # The first verdict is the whole report's. Those of its areas follow.
        first = re.search(r"\b(non.compliant|compliant|incomplete|needs.review)\b", words)
        assert re.sub("[- ]", "_", first[0]) == stated_verdict(example), name


def test_a_text_report_imports_no_other_format(tmp_path):
    done = in_a_process("check", lay_out(tmp_path), PYTHONPROFILEIMPORTTIME="1")
    assert b"checker.checking.pipeline" in done.stderr
    assert not re.search(rb"\| +(jinja2|xlsxwriter|rich|checker\.checking\.batch)\b", done.stderr)
