import csv
import io
import re

import pytest

from sample_orders import GOOD, ODD, SWAPPED, workbook


@pytest.fixture
def annotate(upload):
    def rows(content):
        """Without the column of the catalogue version."""
        text = upload(content, "text/csv").data.decode("utf-8-sig")
        return list(csv.reader(io.StringIO(re.sub(",(catalogue_version|[0-9a-f]{12})\\b", "", text), newline="")))

    return rows


def test_rows_stay_where_they_were_and_gain_verdicts(annotate):
    title, empty, header, good, swapped = annotate(
        f"注文書\n\nno;型式;qty\n1;{GOOD};1,5\n2;{SWAPPED}\n".encode("cp932")
    )
    assert (title, empty) == (["注文書"], [])
    assert header == [
        "no",
        "型式",
        "qty",
        "verdict",
        "errors",
        "suggestion",
        "same_part",
        "notices",
        "cautions",
        "reason",
    ]
    assert good == ["1", GOOD, "1,5", "valid", "", "", "", "", "", ""]
    assert swapped[:4] + swapped[5:] == [
        "2",
        SWAPPED,
        "",
        "invalid",
        "SFF-070SS-18B-25B-90N",
        "true",
        "",
        "",
        "Bores swapped.",
    ]
    assert swapped[4].startswith("bore-order: ")


def test_japanese_excel_gets_its_byte_order_mark(upload):
    assert upload(GOOD, "text/csv").data.startswith(
        b"\xef\xbb\xbfcode,verdict,errors,suggestion,same_part,notices,cautions,reason,catalogue_version\r\n"
    )


@pytest.mark.parametrize("cell", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t=1", "＝1+1"])
def test_no_cell_becomes_a_formula(annotate, cell):
    title, header, first, second = annotate(f'"{cell}"\ncode,"{cell}"\n{GOOD},"{cell}"\n"{cell}",-5\n')
    assert title[0] == header[1] == first[1] == second[0] == f"'{cell}"
    assert second[1] == "-5"


def test_an_annotated_file_can_be_mended_and_checked_again(upload, annotate):
    annotated = upload(f"code,qty\n{SWAPPED},1\n{ODD},2\n", "text/csv").text
    rows = annotate(annotated.replace(SWAPPED, GOOD))
    assert [row[:3] for row in rows] == [["code", "qty", "verdict"], [GOOD, "1", "valid"], [ODD, "2", "on_request"]]
    assert rows[0].count("verdict") == 1


def test_several_sheets_line_up_and_are_named(annotate):
    rows = annotate(workbook(X=[["code"], [GOOD]], Y=[["no", "code"], [1, ODD]]))
    assert [(row[2], row[-1]) for row in rows] == [
        ("verdict", "sheet"),
        ("valid", "X"),
        ("verdict", "sheet"),
        ("on_request", "Y"),
    ]


def test_what_a_suggestion_gives_up_is_in_the_file(annotate):
    assert annotate("SFC-060DA2-8B-16B")[1][-2:] == ["weaker", "Size 040 instead of 060. It permits 9 N·m, not 60."]
