"""What ERPs and spreadsheets really write."""

import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import sample_size
from sample_orders import GOOD, SWAPPED, Hidden, Struck, as_html, as_ods, as_xls, as_xlsx, ods_of, rewritten, workbook

FORMATS = pytest.mark.parametrize("save", [as_xlsx, as_xls, as_ods, as_html])
ORDER = [["No", "型式", "Qty"], [1, GOOD, 2], [2, SWAPPED, 1.5]]
RESULTS = ["B2 valid", "B3 invalid bore-order"]


@FORMATS
def test_each_format_is_read_and_its_cells_come_back(findings, upload, save):
    assert findings(save(ORDER)) == RESULTS
    assert "No,型式,Qty,verdict" in upload(save(ORDER), "text/csv").text
    assert f"2,{SWAPPED},1.5,invalid" in upload(save(ORDER), "text/csv").text


@FORMATS
def test_struck_text_and_hidden_rows_are_named(findings, upload, save):
    one_letter = Struck("SFF-080SS-25B", "K", "-30BK-200N")
    content = save([["code"], [one_letter], [Struck("", GOOD, "")], Hidden([SWAPPED]), [GOOD]])
    assert findings(content) == [
        "A2 invalid cell-unclear",
        "A3 valid row-inactive",
        "A4 invalid bore-order row-inactive",
        "A5 valid",
    ]
    unclear = upload(content).json["results"][0]
    assert unclear["input"][slice(*unclear["errors"][0]["span"])] == "K"
    assert [(one["code"], one["same_part"]) for one in unclear["suggestions"]] == [("SFF-080SS-25B-30BK-200N", False)]


@pytest.mark.parametrize("value", [b"<v/>", b"", b"<v>0</v>"])
@pytest.mark.parametrize("mixed", [False, True])
def test_a_formula_without_a_saved_value(findings, value, mixed):
    book = rewritten(
        workbook(["code"], [GOOD], ["=Z1&Z2"]),
        "sheet1.xml",
        lambda xml: xml.replace(b"<v>0</v></c></row></sheetData>", value + b"</c></row></sheetData>"),
    )
    assert findings(book, mixed=mixed) == ["A2 valid", "A3 invalid cell-unclear"]


def test_a_sheet_of_such_formulas_is_not_skipped(findings):
    assert findings(workbook(X=[["code"], [GOOD]], Y=[["no", "code"], [1, "=Z1"]])) == [
        "A2 valid",
        "B2 invalid cell-unclear",
    ]


@pytest.mark.parametrize(
    "rename", [str.upper, lambda name: name.replace("/", "\\"), lambda name: name.replace("shared", "Shared")]
)
def test_part_names_in_other_spellings(findings, rename):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(as_xlsx(ORDER))) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(rename(name), old.read(name))
    assert findings(file.getvalue()) == RESULTS


def test_a_macro_module_is_no_sheet(findings):
    module = b'<sheet name="Module1" sheetId="2" state="veryHidden" r:id=""/></sheets>'
    assert findings(rewritten(as_xlsx(ORDER), "workbook.xml", lambda xml: xml.replace(b"</sheets>", module))) == RESULTS


def test_html_as_browsers_take_it(findings):
    page = f"""<!DOCTYPE html><html><head><meta charset="shift_jis"><style>.x1 {{text-decoration: line-through}}</style>
        <script>var a = "{SWAPPED}"</script></head><h1>注文書</h1><table><tr><th>行<th>型式<th>数量
        <tr><td rowspan=2>1<td>\n  <b>SFF-080SS</b>&#45;25BK-30BK-200N&nbsp;<td>2<tr><td class=x1>{GOOD}<td>1
        <tr><td>3<td>{GOOD}</table><p>Also send {SWAPPED}</p>"""
    assert findings(page.encode("cp932"), mixed=True) == [
        "B3 valid",
        "B4 valid row-inactive",
        "B5 valid",
        "B6 not_covered",
        "A6 invalid bore-order",
    ]


def test_ods_repeats_and_comments(findings):
    comment = f"<office:annotation><text:p>see {SWAPPED}</text:p></office:annotation>"
    cells = '<table:table-cell table:number-columns-repeated="2"/>'
    cells += f"<table:table-cell>{comment}<text:p>{GOOD}</text:p></table:table-cell>"
    filler = '<table:table-row table:number-rows-repeated="1048000">'
    filler += '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    assert findings(ods_of(f'<table:table-row table:number-rows-repeated="2">{cells}</table:table-row>{filler}')) == [
        "C1 valid",
        "C2 valid",
        "C1 invalid bore-order outside-cells",
    ]


@pytest.mark.parametrize("columns", [1, 16_000])
def test_a_small_ods_that_repeats_itself_without_end_is_refused(refusal, columns):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}">'
    cell += f"<text:p>{GOOD * (columns == 1) or 1}</text:p></table:table-cell>"
    assert "more than" in refusal(
        ods_of(f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'), 413
    )


def test_a_far_cell_in_an_xls_costs_nothing(findings):
    assert findings(as_xls([[GOOD], *[[]] * 65_000, [""] * 255 + [SWAPPED]])) == [
        "A1 valid",
        "IV65002 invalid bore-order",
    ]


def test_one_long_text_all_over_an_xls_is_refused(refusal):
    assert "unpacks" in refusal(as_xls([["x" * 30_000] * 8] * 1000), 413)


@pytest.mark.parametrize("save", [as_xls, as_ods, as_html])
@settings(max_examples=sample_size(25))
@given(st.integers(0, 6000), st.integers(0, 40), st.binary(max_size=4))
def test_damage_gets_results_or_our_own_refusal(client, save, at, cut, junk):
    content = save(ORDER)
    at %= len(content)
    response = client.post("/v1/validate/file", data=content[:at] + junk + content[at + cut :], buffered=True)
    assert response.status_code in (200, 413, 422)
