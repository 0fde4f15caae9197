import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.common.errors import InputError
from checker.readers.grids import decode, open_sheets, read_rows


def rows_of(folder, text):
    path = folder / "table.xls"
    path.write_bytes(text.encode("utf-8"))
    return read_rows(path, "table.xls")


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    assert decode("name\nPeña – €5".encode(encoding), "f") == "name\nPeña – €5"


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "abc".encode("utf-16")[:-1]])
def test_what_is_not_text_is_refused(data):
    with pytest.raises(InputError, match="Save it again as UTF-8"):
        decode(data, "f")


@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
def test_separators_and_line_endings(tmp_path, separator, ending):
    table = rows_of(
        tmp_path, ending.join(["Yields, 2024", "", f"term{separator}rate", f"5{separator} 7.1", ""])
    )
    assert (table.separator, table.rows[1:]) == (separator, ((3, ("term", "rate")), (4, ("5", "7.1"))))


def test_decimal_commas_do_not_pass_for_the_separator(tmp_path):
    assert rows_of(tmp_path, "term;rate\n0,5;7,1\n1,5;7,2\n2,5;7,3\n").separator == ";"


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ('id,name,pay\n1,"A,5\n2,B,6\n3,C",7\n', "line 2: A quoted cell runs on"),
        ('id,name,pay\n1,"A,5\n2,B,6\n', "line 2: A quoted cell runs on"),
        ("id,name\n1," + "x" * 200_000, "cell is longer than the limit"),
        ("%PDF-1.7", "is a PDF"),
        ("<html><p>Session expired", "no table"),
        ("<table><tr><td>1<td>2", "breaks off"),
        ("\n\n", "is empty"),
    ],
    ids=range(7),
)
def test_refusals(tmp_path, text, says):
    with pytest.raises(InputError, match=says):
        rows_of(tmp_path, text)


@given(st.lists(st.lists(st.text('a1é,"\n', max_size=4), min_size=9, max_size=9), max_size=4), st.booleans())
def test_long_files_read_as_the_csv_module_wrote_them(tmp_path_factory, odd, crlf):
    rows = (
        [["x"] * 9] * 860
        + [[cell.replace(",", "", 3) for cell in row] for row in odd] * 9
        + [["y"] * 9] * 2000
    )
    text = io.StringIO()
    csv.writer(text, lineterminator="\r\n" if crlf else "\n").writerows(rows)
    path = tmp_path_factory.getbasetemp() / "long.csv"
    path.write_bytes(text.getvalue().encode("utf-8"))
    with open_sheets(path, "long.csv") as (sheet,):
        assert list(sheet.rows()) == rows


def test_wrapped_headings_under_a_short_title(tmp_path):
    table = rows_of(tmp_path, 'Staff, 2024\nid,"Date of\nbirth",pay\n1,2,3\n')
    assert table.rows[1:] == ((2, ("id", "Date of\nbirth", "pay")), (3, ("1", "2", "3")))


def test_a_web_page_with_merged_cells(tmp_path):
    page = "<style>td{}</style><table><tr><th rowspan=2>id<th colspan=2>Date<br>of<tr><td>a&amp;b<td>&nbsp;c"
    assert rows_of(tmp_path, page + "</table>").rows == ((1, ("id", "Date of", "")), (2, ("", "a&b", "c")))


def test_excel_2003_xml(tmp_path):
    table = rows_of(
        tmp_path,
        '<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table><Row ss:Index="3"><Cell ss:Index="2" '
        'ss:Formula="=1"><Data ss:Type="Number">1.125</Data></Cell><Cell ss:Formula="=2"/></Row></Table>',
    )
    assert (table.sheet, table.rows) == ("S", ((3, ("", "1.1250", "#FORMULA!")),))


@given(
    st.integers(1, 4), st.lists(st.lists(st.text("a1é₹ ", max_size=3), min_size=4, max_size=4), max_size=9)
)
def test_the_columns_of_plain_lines_are_their_cells(tmp_path_factory, width, cells):
    rows = [["id", "age", "pay", "sex"][:width], *(row[:width] for row in cells)]
    path = tmp_path_factory.getbasetemp() / "plain.csv"
    path.write_bytes("".join(",".join(row) + "\r\n" for row in rows).encode("utf-8"))
    with open_sheets(path, "plain.csv") as (sheet,):
        (batch,) = sheet.batches()
    assert batch.rows() == rows
    assert [each.decode().split("\0") for each in batch.columns()] == [
        list(c) for c in zip(*rows, strict=True)
    ]
