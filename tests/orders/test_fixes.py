"""The order handed back: `fix`, `replace`, and XLSX."""

import csv
import io
import json
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from sample_orders import GOOD, ODD, SWAPPED, Hidden, Struck, as_xlsx, workbook

IN_ORDER, CHOSEN = "SFF-070SS-18B-25B-90N", "SFF-050SS-14B-15B-25N"
ORDER = f"code,qty\n{SWAPPED},1\n{GOOD.lower()},2\n{ODD},3\n{GOOD},4\nSFC-04OSA2-14B-15B,5\n"


@pytest.fixture(params=["csv", "xlsx"])
def mended(request, upload):
    def rows(content, **query):
        response = upload(content, format=request.param, **query)
        assert response.status_code == 200, response.text
        if request.param == "csv":
            return list(csv.DictReader(io.StringIO(response.data.decode("utf-8-sig"))))
        header, *cells = CalamineWorkbook.from_filelike(io.BytesIO(response.data)).get_sheet_by_index(0).to_python()
        return [dict(zip(header, row, strict=True)) for row in cells]

    return rows


def summed_up(rows):
    return [(row["code"], row["verdict"], row["was"]) for row in rows]


def test_only_the_same_part_is_applied_unasked(mended):
    assert summed_up(mended(ORDER, fix=True)) == [
        (IN_ORDER, "valid", SWAPPED),
        (GOOD, "valid", GOOD.lower()),
        (ODD, "on_request", ""),
        (GOOD, "valid", ""),
        ("SFC-04OSA2-14B-15B", "invalid", ""),
    ]


def test_a_persons_choices_are_applied_and_checked(mended):
    rows = summed_up(mended(ORDER, replace=json.dumps({ODD: CHOSEN, GOOD: "SFF-080"})))
    assert [rows[0], *rows[2:4]] == [(SWAPPED, "invalid", ""), (CHOSEN, "valid", ODD), ("SFF-080", "invalid", GOOD)]


def test_words_around_a_code_stay_and_its_twin_follows(mended):
    (row,) = mended(f"code,name\n{SWAPPED},[{SWAPPED}] Coupling", fix=True)
    assert (row["code"], row["name"], row["verdict"]) == (IN_ORDER, f"[{IN_ORDER}] Coupling", "valid")


def test_an_unclear_cell_is_mended_only_by_a_person(mended, request):
    is_csv = request.node.name.endswith("[csv]")
    book = as_xlsx([["code"], [Struck("SFF-070SS-25B", "K", "-18B-90N")]])
    assert summed_up(mended(book, fix=True)) == [
        ("SFF-070SS-25B [K] -18B-90N" if is_csv else "SFF-070SS-25BK-18B-90N", "invalid", "")
    ]
    assert mended(book, replace=json.dumps({"SFF-070SS-25BK-18B-90N": IN_ORDER}))[0]["verdict"] == "valid"


@pytest.mark.parametrize("format_", ["csv", "xlsx"])
def test_a_mended_order_can_be_checked_again(upload, findings, format_):
    again = upload(f"code,qty\n{SWAPPED},1\n{ODD},2", format=format_, fix=True).data
    assert findings(again) == ["A2 valid", "A3 on_request bore-not-standard"]


def test_json_is_of_the_file_as_it_is_and_says_so(upload):
    reply = upload(ORDER, fix=True).json
    assert (reply["results"][0]["verdict"], "only a file that is handed back" in reply["hint"]) == ("invalid", True)


@pytest.mark.parametrize("written", ["{", "[1]", '{"a": 1}'])
def test_choices_that_cannot_be_used_are_refused(refusal, written):
    assert refusal(ORDER, replace=written, format="csv").startswith("replace")


def test_the_workbook_is_ready_to_work_in_and_holds_no_formula(upload):
    texts = ["=1+1", "{=A1}", "http://example.test", "<r><t>x</t></r>", "007", "1.10"]
    content = f"Order 4711\ncode,note\n{SWAPPED},2\n" + "".join(f"{GOOD},{text}\n" for text in texts)
    book = upload(content, format="xlsx").data
    xml = zipfile.ZipFile(io.BytesIO(book)).read("xl/worksheets/sheet1.xml").decode()
    assert ('ySplit="2"' in xml, '<autoFilter ref="A2:J9"/>' in xml, "<f>" in xml, "hyperlink" in xml) == (
        True,
        True,
        False,
        False,
    )
    assert ('<c r="A3" s=' in xml, '<c r="A4" s=' in xml) == (True, False)
    rows = CalamineWorkbook.from_filelike(io.BytesIO(book)).get_sheet_by_index(0).to_python()
    assert [row[1] for row in rows[2:]] == [2, *texts]


def test_a_workbook_keeps_its_sheets_struck_text_and_hidden_rows(upload, findings):
    marked = as_xlsx([["code"], [Struck("", GOOD, "")], Hidden([GOOD]), [Struck("SFF-080SS-25B", "K", "-30B-200N")]])
    assert findings(upload(marked, format="xlsx").data) == findings(marked)
    two = upload(workbook(X=[["code"], [GOOD]], Y=[["code"], [ODD]]), format="xlsx").data
    assert CalamineWorkbook.from_filelike(io.BytesIO(two)).sheet_names == ["X", "Y"]


def test_what_a_workbook_cannot_hold_is_refused_not_cut(refusal):
    assert "Ask for CSV" in refusal(f"code,note\n{GOOD},{'x' * 40_000}", format="xlsx")


def test_the_command_line_mends_too(cli):
    run = cli(
        "check",
        "--file",
        "-",
        "--format",
        "csv",
        "--fix",
        "--replace",
        json.dumps({ODD: CHOSEN, "x": GOOD}),
        input=f"{SWAPPED}\n{ODD}",
    )
    assert (run.exit_code, f"{CHOSEN},valid" in run.stdout, "No checked cell holds “x”" in run.stderr) == (
        0,
        True,
        True,
    )
    assert cli("check", GOOD, "--format", "xlsx").stdout_bytes.startswith(b"PK")
