"""Codes in the corners of each format."""

import io

import openpyxl
import pytest

from helpers import faults_in, lines_of
from sample_orders import (
    GOOD,
    WRONG,
    Struck,
    as_xlsx,
    decorated,
    flat_ods,
    ods_cell,
    ods_of,
    rewritten,
    workbook,
)


def swapping_rows(xml):
    start, first, second, rest = xml.replace(b"<row", b"|<row").replace(b"</sheetData>", b"|</sheetData>").split(b"|")
    return start + second + first + rest


CORNERS = {
    "heading": ods_of(f"<table:table-row/><table:table-row>{ods_cell(f'<text:h>{WRONG}</text:h>')}</table:table-row>"),
    "flat": flat_ods(f"<table:table-row/><table:table-row>{ods_cell(f'<text:p>{WRONG}</text:p>')}</table:table-row>"),
    "rows out of order": rewritten(workbook([GOOD], [WRONG]), "sheet1.xml", swapping_rows),
    "open ruby": f"<table><tr><td>{GOOD}<td><ruby>継手<rt>つぎて</ruby><tr><td>{WRONG}</table>".encode(),
    "open strike": f"<table><tr><td>{GOOD}<td><s>old<tr><td><input value={WRONG}></table>".encode(),
    "iso-2022-jp": "型式\nＳＦＲー０３０ＳＡ１ー１４Ｋー１４Ｂ".encode("iso2022_jp"),
    "in a description": f"{GOOD},a\n6204ZZ,SFR-030SA1 φ14K×φ14B".encode(),
}


@pytest.mark.parametrize("name", CORNERS)
def test_each_corner_of_a_format_is_read(name):
    assert [fault[1:] for fault in faults_in(CORNERS[name])] == [(2, "suffix-order")]


def test_what_may_hide_a_code_is_an_error():
    formula = ods_cell("", 'table:formula="of:=[.D1]" office:value-type="string"')
    unsaved = ods_of(
        f"<table:table-row>{ods_cell(f'<text:p>{GOOD}</text:p>')}</table:table-row><table:table-row>{formula}</table:table-row>"
    )
    assert faults_in(unsaved) == [("Order", 2, "cell-unclear")]
    for spares in (
        [["Part"], ["Coupling SFC-050DA2"]],
        [["Spares"], ["Coupling SFC-050DA2", 4]],
        [[], ["SFC-050DA2 coupling, 4 pcs"]],
    ):
        assert faults_in(workbook(Order=[[GOOD]], Spares=spares)) == [("Spares", 2, "syntax")]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (f'Item,Text,Where\n1,Coupling {GOOD},"M1;M2;M3"\n2,Coupling {GOOD},"M4;M5"\n', {}),
        (f"Item;Text;Where\n1;Coupling {GOOD}, black;8,50\n2;Coupling {GOOD}, plain;9,50\n", {}),
        (
            f"Open items, plant 1\n------\n|Item|Text |Where|\n------\n"
            f"|   1|Coupling {GOOD} |  2,000|\n|   2|Coupling {GOOD} |  1,000|\n------",
            {},
        ),
        (f"Item~Text~Where\n1~Coupling {GOOD}~a\n2~Coupling {GOOD}~b\n", {"delimiter": "~"}),
    ],
)
def test_the_delimiter_when_codes_stand_among_words(text, options):
    assert [(line.column, line.result.input[:33]) for line in lines_of(text.encode(), **options)] == [
        ("B", f"Coupling {GOOD}")
    ] * 2


def test_reports_show_struck_text_and_keep_a_column_hidden(client):
    order = as_xlsx([["code", "qty"], [GOOD, Struck("1", "0", "2")]])
    assert f"{GOOD},1 [0] 2,valid" in client.post("/v1/validate/file?format=csv", data=order, buffered=True).text
    order = decorated(
        lambda sheet, _: (sheet.write_row(1, 1, [2, 6100]), sheet.set_column("C:C", options={"hidden": True}))
    )
    report = openpyxl.load_workbook(
        io.BytesIO(client.post("/v1/validate/file?format=xlsx", data=order, buffered=True).data)
    )
    assert [letter for letter, column in report.active.column_dimensions.items() if column.hidden] == ["C"]
