"""Codes in notes, shapes, page headers and the subject of a mail."""

import io

import openpyxl
import pytest

from helpers import lines_of, rules_of
from sample_orders import (
    GOOD,
    WRONG,
    as_html,
    decorated,
    mail,
    ods_cell,
    ods_of,
    rewritten,
    workbook,
    xls_with_header,
)


def ods_with(cell="", before=""):
    return ods_of(f"{before}<table:table-row>{ods_cell(f'<text:p>{GOOD}</text:p>')}{ods_cell(cell)}</table:table-row>")


def with_page_style(text, more=""):
    style = f"<style:footer {more}><text:p>{text}</text:p></style:footer>"
    style = f'<style:master-page style:name="Default">{style}</style:master-page>'
    return rewritten(ods_with(), "content.xml", lambda xml: xml.replace(b"<office:c>", f"<office:c>{style}".encode()))


def chart(book):
    made = book.add_chart({"type": "bar"})
    made.add_series({"values": "=Order!$A$1:$A$2"})
    made.set_title({"name": WRONG})
    return made


OUTSIDE = {
    "a note at cell A2": decorated(lambda sheet, _: sheet.write_comment("A2", f"Change to\n{WRONG}")),
    "a text box": decorated(lambda sheet, _: sheet.insert_textbox("C3", "Also SFR-030SA1-\n14K-14B, please")),
    "a text box or shape.": decorated(lambda sheet, book: sheet.insert_chart("C3", chart(book))),
    "the page header": decorated(lambda sheet, _: sheet.set_header(f'&LPage &P&C&"Arial"&12{WRONG}&RR&&D')),
    "the page footer": with_page_style(WRONG),
    "a note at cell B1": ods_with(
        f"<office:annotation><dc:date>2027</dc:date><text:p>{WRONG}</text:p></office:annotation>"
    ),
    "shape at cell B1": ods_with(
        f"<draw:g><draw:rect><text:p>Add <text:span>{WRONG}</text:span></text:p></draw:rect></draw:g>"
    ),
    "or shape. Is": ods_with(before=f"<table:shapes><draw:frame><text:h>{WRONG}</text:h></draw:frame></table:shapes>"),
    "page header.": xls_with_header(WRONG),
    "the subject": mail(GOOD, subject=f"至急 {WRONG}"),
}


@pytest.mark.parametrize("said", OUTSIDE)
@pytest.mark.parametrize("mixed", [False, True])
def test_a_code_outside_the_cells_gets_a_result(said, mixed):
    good, wrong = sorted(lines_of(OUTSIDE[said], mixed=mixed), key=lambda line: not line.result.valid)
    assert (good.result.code, rules_of(wrong.result), wrong.result.notices[-1].rule) == (
        GOOD,
        ["suffix-order"],
        "outside-cells",
    )
    assert said in wrong.result.notices[-1].message


@pytest.mark.parametrize("format_", ["json", "text", "csv", "xlsx", "original"])
def test_each_report_holds_it(client, format_):
    reply = client.post(f"/v1/validate/file?format={format_}", data=OUTSIDE["a text box"], buffered=True)
    if format_ == "xlsx":
        assert "outside-cells" in str([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(reply.data))])
    else:
        assert reply.data == OUTSIDE["a text box"] if format_ == "original" else "outside-cells" in reply.text


def on_a_hidden_sheet(_, book):
    sheet = book.add_worksheet("Old")
    sheet.write(0, 0, WRONG)
    sheet.write_comment("A1", WRONG)
    sheet.hide()


@pytest.mark.parametrize(
    "content",
    [
        decorated(on_a_hidden_sheet),
        decorated(lambda sheet, _: sheet.data_validation("A2", {"validate": "list", "source": [GOOD, WRONG]})),
        decorated(lambda sheet, _: sheet.write_comment("A2", "Ask about the SFC-030 range")),
        rewritten(
            workbook([GOOD]),
            "sharedStrings.xml",
            lambda xml: xml.replace(b"</sst>", f"<si><t>{WRONG}</t></si></sst>".encode()),
        ),
        workbook(Order=[[GOOD]], Cover=[["Quotation for SFC-030 couplings"]]),
        with_page_style(WRONG, 'style:display="false"'),
        ods_with(before=f"<table:content-validations><text:p>{WRONG}</text:p></table:content-validations>"),
        as_html([[f"<select><option>{WRONG}<option selected>{GOOD}</select><input type=hidden value={WRONG}>"]]),
    ],
    ids=range(8),
)
def test_what_nobody_sees_raises_no_alarm(content):
    assert [line.result.code for line in lines_of(content)] == [GOOD]
