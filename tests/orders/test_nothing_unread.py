"""Codes outside cells, in PDFs and mails, and in the corners of each format."""

import io
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from couplint import Catalogue, InputError
from helpers import rules_of, sample_size
from sample_orders import GOOD, Struck, as_html, as_ods, as_xlsx, mail, ods_of, pdf, rewritten, workbook

WRONG = "SFR-030SA1-14K-14B"


def lines_of(content, **options):
    return list(Catalogue().validate_file(io.BytesIO(bytes(content)), **{"mixed": True, **options}))


def faults(content, **options):
    return [(one.sheet, one.row, *rules_of(one.result)) for one in lines_of(content, **options) if one.result.errors]


def decorated(decorate):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Order")
        sheet.write_column(0, 0, ["code", GOOD])
        decorate(sheet, book)
    return file.getvalue()


def ods_cell(content, more=""):
    return f"<table:table-cell {more}>{content}</table:table-cell>"


def ods_with(cell="", before=""):
    return ods_of(f"{before}<table:table-row>{ods_cell(f'<text:p>{GOOD}</text:p>')}{ods_cell(cell)}</table:table-row>")


def with_page_style(text, more=""):
    style = f"<style:footer {more}><text:p>{text}</text:p></style:footer>"
    style = f'<style:master-page style:name="Default">{style}</style:master-page>'
    return rewritten(ods_with(), "content.xml", lambda xml: xml.replace(b"<office:c>", f"<office:c>{style}".encode()))


def xls_with_header():
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Order")
    sheet.write(0, 0, GOOD)
    sheet.header_str = f"&C{WRONG}".encode()
    book.save(file)
    return file.getvalue()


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
    "page header.": xls_with_header(),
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


def swapping_rows(xml):
    start, first, second, rest = xml.replace(b"<row", b"|<row").replace(b"</sheetData>", b"|</sheetData>").split(b"|")
    return start + second + first + rest


FLAT = (
    '<?xml version="1.0"?><office:document><office:spreadsheet><table:table table:name="Order">{}</table:table>'
    "</office:spreadsheet></office:document>"
)
CORNERS = {
    "heading": ods_of(f"<table:table-row/><table:table-row>{ods_cell(f'<text:h>{WRONG}</text:h>')}</table:table-row>"),
    "flat": FLAT.format(
        f"<table:table-row/><table:table-row>{ods_cell(f'<text:p>{WRONG}</text:p>')}</table:table-row>"
    ).encode(),
    "rows out of order": rewritten(workbook([GOOD], [WRONG]), "sheet1.xml", swapping_rows),
    "open ruby": f"<table><tr><td>{GOOD}<td><ruby>継手<rt>つぎて</ruby><tr><td>{WRONG}</table>".encode(),
    "open strike": f"<table><tr><td>{GOOD}<td><s>old<tr><td><input value={WRONG}></table>".encode(),
    "iso-2022-jp": "型式\nＳＦＲー０３０ＳＡ１ー１４Ｋー１４Ｂ".encode("iso2022_jp"),
    "in a description": f"{GOOD},a\n6204ZZ,SFR-030SA1 φ14K×φ14B".encode(),
}


@pytest.mark.parametrize("name", CORNERS)
def test_each_corner_of_a_format_is_read(name):
    assert [fault[1:] for fault in faults(CORNERS[name])] == [(2, "suffix-order")]


def test_what_may_hide_a_code_is_an_error():
    formula = ods_cell("", 'table:formula="of:=[.D1]" office:value-type="string"')
    unsaved = ods_of(
        f"<table:table-row>{ods_cell(f'<text:p>{GOOD}</text:p>')}</table:table-row><table:table-row>{formula}</table:table-row>"
    )
    assert faults(unsaved) == [("Order", 2, "cell-unclear")]
    for spares in (
        [["Part"], ["Coupling SFC-050DA2"]],
        [["Spares"], ["Coupling SFC-050DA2", 4]],
        [[], ["SFC-050DA2 coupling, 4 pcs"]],
    ):
        assert faults(workbook(Order=[[GOOD]], Spares=spares)) == [("Spares", 2, "syntax")]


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


def test_a_pdf_gives_only_our_lines_and_names_a_page_without_text():
    order = pdf(
        ["Order 1042", ["10", GOOD, "2"], ["20", "6204ZZ", "8"]],
        [],
        ["Spares", f"30 {WRONG} 1", "40 Coupling SFC-050DA2"],
    )
    assert [line.result.verdict for line in lines_of(order, mixed=False)].count("valid") == 1
    assert faults(order) == [("3", 2, "suffix-order"), ("3", 3, "syntax"), ("2", None, "not-read")]
    with pytest.raises(InputError, match="scan"):
        lines_of(pdf([], []))


@pytest.mark.parametrize("code", [WRONG, "SFF-080SS-25BK-30BK-200N", "SFR-030SA1-10B-14BH", "SFC-030DA2-10B-14B-L60"])
def test_a_wrapped_code_is_joined_or_is_an_error(code):
    whole, joined = Catalogue().validate(code), 0
    cuts = [[code[:at], code[at:]] for at in range(2, len(code))] + [
        [code[at : at + width] for at in range(0, len(code), width)] for width in (4, 7, 8)
    ]
    for first, *rest in cuts:
        level = [["10", first, "2"], *(["", piece, "pcs"] for piece in rest)]
        centred = [["", first], ["10", "", "2"], *(["", piece] for piece in rest)]
        for lines in level, centred:
            [line] = lines_of(pdf([*lines, ["20", "6204ZZ", "8"]]))
            assert line.result.code == whole.code or rules_of(line.result) == ["syntax"], lines
            joined += line.result.code == whole.code
    assert joined >= 2 * (len(cuts) - 2)


def test_a_mail_is_read_with_its_attachments():
    forwarded = mail(f"> {WRONG}")
    message = mail(
        f"ご注文します。\n{GOOD} 2個\n{WRONG} 1個",
        html=f"<p>ご注文します。<p>{GOOD} 2個<p>{WRONG} 1個",
        charset="iso-2022-jp",
        order_xlsx=workbook(["code", "qty"], ["6204ZZ", 1], [WRONG, 2]),
        order_pdf=pdf([WRONG]),
        photo_png=b"\x89PNG....",
        earlier_eml=forwarded,
    )
    message.add_attachment(b"\x89PNG", maintype="image", subtype="png", disposition="inline", cid="<logo>")
    assert len(lines_of(message)) == 6
    assert faults(message) == [
        ("body", 3, "suffix-order"),
        ("order.xlsx", 3, "suffix-order"),
        ("order.pdf", 1, "suffix-order"),
        ("earlier.eml/body", 1, "suffix-order"),
        ("photo.png", None, "not-read"),
    ]


def test_a_code_that_only_one_form_of_the_body_has_is_read():
    assert faults(mail("Please see the HTML.", html=f"<table><tr><td>{WRONG}<td>2</table>")) == [
        ("body", 1, "suffix-order")
    ]


def test_a_mailbox_is_read_and_nesting_is_limited():
    box = b"".join(
        b"From buying@buyer.example Fri Jan  1 00:00:00 2027\n" + bytes(mail(code)) + b"\n" for code in (GOOD, WRONG)
    )
    assert faults(box) == [("mail 2/body", 1, "suffix-order")]
    message = mail(WRONG)
    for depth in range(1, 7):
        message = mail(a_eml=message if depth % 2 else bytes(message))
        assert [fault[2] for fault in faults(message)] == ["suffix-order" if depth <= 5 else "not-read"]


SEEDS = {
    "mail": bytes(mail(WRONG, html=f"<p>{WRONG}", order_csv=f"code\n{WRONG}".encode())),
    "pdf": pdf([GOOD, WRONG]),
    "flat": CORNERS["flat"],
    "xls": xls_with_header(),
}
PARTS = [
    (OUTSIDE["a note at cell A2"], "comments1.xml"),
    (OUTSIDE["a note at cell A2"], "sheet1.xml.rels"),
    (OUTSIDE["a text box"], "drawing1.xml"),
    (workbook([WRONG, "=A1"]), "sheet1.xml"),
    (as_ods([[WRONG, GOOD]]), "content.xml"),
]
JUNK = st.binary(max_size=3) | st.sampled_from([b"<", b'"', b"\n\n", b"=?", b"-1", b"&", b"99999999"])


@pytest.mark.sweep
@settings(max_examples=sample_size(250))
@given(
    st.sampled_from([*SEEDS.values(), *PARTS]),
    st.integers(0, 10**6),
    st.integers(0, 12),
    JUNK,
    st.sampled_from(["json", "original"]),
)
def test_damage_gets_results_or_our_own_refusal(client, seed, at, cut, junk, format_):
    def damaged(content):
        return content[: at % len(content)] + junk + content[at % len(content) + cut :]

    content = damaged(seed) if isinstance(seed, bytes) else rewritten(*seed, damaged)
    reply = client.post(f"/v1/validate/file?mixed=true&format={format_}", data=content, buffered=True)
    assert reply.status_code in (200, 413, 422)
    if reply.status_code == 200 and format_ == "original" and not isinstance(seed, bytes):
        assert zipfile.ZipFile(io.BytesIO(reply.data)).testzip() is None
