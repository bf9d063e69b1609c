"""An order has the same lines and verdicts in every format, and a table stays a table."""

import io
import zipfile

import pytest
from ole_files import compound_file, outlook_tree

from couplint import Catalogue
from couplint.orders.read import formats
from couplint.orders.read.parts import Origin, Page, lines_of_text
from helpers import ROOT, lines_of, rules_of
from sample_orders import (
    aligned,
    as_docx,
    as_html,
    as_ods,
    as_xls,
    flat_ods,
    mail,
    ods_cell,
    pdf,
    workbook,
    zipped,
)

CODE, OTHER = "SFC-030DA2-8B-14B", "SFC-020SA2-6B-8B"  # the desk sells the first from 6 pieces
HEADER = ["Code", "Description", "Qty", "Price"]
ROWS = [
    [CODE, "Coupling", "6", "71.20"],
    ["6204ZZ", "Shaft with keyway", "3", "4.50"],
    [CODE, "Coupling", "2", "71.20"],
    ["SFC-020SA2-8B-6B", "Coupling", "1", "50.00"],
    [OTHER, "with keyway", "4", "50.00"],
]
EXPECTED = [
    (CODE, 6, 71.2, "valid", []),
    (CODE, 2, 71.2, "on_request", ["too-few"]),
    ("SFC-020SA2-8B-6B", 1, 50, "invalid", ["bore-order"]),
    (OTHER, 4, 50, "on_request", ["text-conflict"]),
]


def joined(rows, delimiter):
    return "\n".join(map(delimiter.join, rows))


def as_flat_ods(rows):
    cells = ("".join(ods_cell(f"<text:p>{cell}</text:p>") for cell in row) for row in rows)
    return flat_ods("".join(f"<table:table-row>{one}</table:table-row>" for one in cells))


def b2b(whole, line):
    return lambda rows: whole.format("".join(line.format(at, *row) for at, row in enumerate(rows[1:], 1))).encode()


FORMS = {
    "CSV": lambda rows: joined(rows, ";").encode(),
    "XLSX": lambda rows: workbook(*rows),
    "XLS": as_xls,
    "ODS": as_ods,
    "flat ODS": as_flat_ods,
    "HTML": as_html,
    "DOCX": as_docx,
    "ZIP": lambda rows: zipped(order_csv=joined(rows, ",")),
    "PDF": lambda rows: pdf(["Order 4711", *rows]),
    "PDF of two pages": lambda rows: pdf(rows[:3], rows[3:]),
    "PDF that repeats its header": lambda rows: pdf(rows[:3], rows[:1] + rows[3:]),
    "aligned mail": lambda rows: mail(f"Please send:\n{aligned(rows)}\n\nRegards"),
    "mail with tabs": lambda rows: mail(joined(rows, "\t")),
    "HTML mail with a plain copy": lambda rows: mail(joined(rows, " "), html=as_html(rows).decode()),
    "attached PDF": lambda rows: mail(order_pdf=pdf(rows)),
    "Outlook": lambda rows: compound_file(outlook_tree(aligned(rows))),
    "UBL": b2b(
        "<Order><IssueDate>2027-02-01</IssueDate>{}</Order>",
        "<OrderLine><LineItem><ID>{0}</ID><Quantity>{3}</Quantity><Price><PriceAmount>{4}</PriceAmount></Price><Item>"
        "<Name>{2}</Name><SellersItemIdentification><ID>{1}</ID></SellersItemIdentification></Item></LineItem></OrderLine>",
    ),
    "cXML": b2b(
        "<cXML><Request><OrderRequest>{}</OrderRequest></Request></cXML>",
        '<ItemOut lineNumber="{0}" quantity="{3}"><ItemID><SupplierPartID>{1}</SupplierPartID></ItemID><ItemDetail>'
        "<UnitPrice><Money>{4}</Money></UnitPrice><Description>{2}</Description></ItemDetail></ItemOut>",
    ),
    "EDIFACT": b2b("UNH+1+ORDERS:D:96A:UN'{}UNT+9+1'", "LIN+{0}++{1}:SA'IMD+F++:::{2}'QTY+21:{3}'PRI+AAA:{4}'"),
    "X12": b2b("ST*850*1~{}SE*9*1~", "PO1*{0}*{3}*EA*{4}**VP*{1}~PID*F****{2}~"),
}


@pytest.fixture(scope="module")
def desk():
    return Catalogue(ROOT / "tests/orders/desk_rules")


@pytest.mark.parametrize("form", FORMS)
def test_one_order_gets_the_same_lines_and_verdicts_in_every_format(desk, form):
    results = [line.result for line in desk.validate_file(io.BytesIO(bytes(FORMS[form]([HEADER, *ROWS]))), mixed=True)]
    ours = [one for one in results if one.verdict != "not_covered"]
    assert [
        (one.input, one.line["quantity"], one.line["unit_price"], one.verdict, rules_of(one)) for one in ours
    ] == EXPECTED


def test_that_order_is_tried_in_each_format_that_we_read():
    files = (io.BytesIO(bytes(write([HEADER, *ROWS]))) for write in FORMS.values())
    assert {formats.Upload(file, formats.ReadOptions()).format for file in files} == set(formats.FORMATS)


def figures_in(text):
    found = (line.result.line or {} for line in lines_of(mail(text)))
    return [(fields.get("quantity"), fields.get("unit_price")) for fields in found]


@pytest.mark.parametrize(
    ("lines", "figures"),
    [
        ([aligned([HEADER, [CODE, "", "2", "5.50"]])], (2, 5.5)),
        ([aligned([HEADER, [CODE, "Coupling", "", "5.50"]])], (None, 5.5)),
        ([aligned([["品名", "型式", "備考", "数量", "単価"], ["サーボカップリング", CODE, "", "2", "550"]])], (2, 550)),
        (["Code                 Qty      Price   Note", f"{CODE}          2   5.50"], (2, 5.5)),
        ([aligned([["", "", "Unit", "Due"], ["Code", "Qty", "Price", "Date"], [CODE, "2", "5.50"]])], (2, 5.5)),
        # What stands below is another line's.
        ([aligned([HEADER, [CODE, "Coupling", "", ""], ["", "Total", "6", "570.00"]])], (None, None)),
        ([aligned([HEADER, [CODE, "Coupling", "4", ""], ["", "Freight", "", "25.00"]])], (4, None)),
        # These might be read in two ways.
        (["Code                 Qty      Price", f"{CODE}          2"], (None, None)),
        (["Part number of the maker\tNote\tQty\tPrice", f"{CODE}\t\t2\t5.50"], (None, None)),
        (["Code  Note  Qty  Price", f"{CODE}  2  5.50"], (None, None)),
        ([aligned([["", "", "Total"], ["Code", "Qty", "Price"], [CODE, "2", "11.00"]])], (2, None)),
        ([aligned([["Code", "Qty", "Price"], ["", "", "per 100"], [CODE, "2", "550"]])], (2, 5.5)),
        (
            [aligned([["Item", "Text", "Note"], ["Qty", "Unit", "Price"], ["10", CODE, "77"], ["2", "pcs", "5"]])],
            (2, 5),
        ),
        # These are no tables, or not this one.
        ([aligned([HEADER, ["Part", "Shelf", "Stock", "Weight"], [CODE, "A", "7", "0.2"]])], (None, None)),
        ([aligned([["Code", "Qty"], ["Part", "Stock"], [CODE, "99"]])], (None, None)),
        ([aligned([["Code", "Qty"]]), "", f"{CODE} for the new machine, by the way:  2"], (None, None)),
        ([aligned([HEADER]), "", "We still hold:", aligned([[CODE, "A", "7", "0.2"]])], (None, None)),
        ([aligned([HEADER, ["1", "Coupling", CODE, "5.50"]])], (None, None)),
        ([aligned([["Price", "net, ex works"], ["1.", CODE]])], (None, None)),
        ([aligned([HEADER]), "", f"Please also send {CODE}, as we said on the phone."], (None, None)),
    ],
)
def test_a_figure_is_read_only_where_its_column_is_certain(lines, figures):
    assert figures_in("\n".join(lines)) == [figures]


def test_a_remark_with_a_surcharge_still_belongs_to_its_item():
    rows = [HEADER, [CODE, "Coupling", "2", "5.50"], ["", "with keyway", "", "1.00"]]
    assert [rules_of(line.result) for line in lines_of(pdf(rows))] == [["text-conflict"]]


def test_a_figure_that_goes_on_below_is_unclear():
    assert figures_in(aligned([HEADER, [CODE, "Coupling", "1", "5.50"], ["", "", "0", ""]])) == [("1\n0", 5.5)]


@pytest.mark.parametrize("form", ["PDF", "aligned mail", "HTML mail with a plain copy"])
def test_on_a_page_or_in_a_mail_every_cell_counts_as_words_unless_it_is_a_field_of_the_order(form):
    rows = [["Code", "Customer", "Wishes", "Qty"], [CODE, "Cleanroom Ltd", "urgent", "2"], [CODE, "A", "keyed", "2"]]
    assert [rules_of(line.result) for line in lines_of(FORMS[form](rows))] == [[], ["text-conflict"]]


@pytest.mark.parametrize("form", ["PDF", "aligned mail", "HTML mail with a plain copy"])
@pytest.mark.parametrize(
    ("cells", "rule"), [(["6", "pcs", "cancelled"], "text-unclear"), (["6 keyed", "pcs", "1.3.2027"], "text-conflict")]
)
def test_there_words_in_the_place_of_a_value_count_too(form, cells, rule):
    (line,) = lines_of(FORMS[form]([["Code", "Qty", "Unit", "Delivery date"], [CODE, *cells]]))
    assert rules_of(line.result) == [rule]


@pytest.mark.parametrize("form", ["CSV", "PDF", "aligned mail", "DOCX"])
@pytest.mark.parametrize(
    ("words", "rules"),
    [("SFC-050SA2", ["text-unclear"]), ("SFC-030SA2", ["text-unclear"]), ("SFC-030DA2", []), ("SFC-030 coupling", [])],
)
def test_another_model_beside_a_code_needs_a_person(form, words, rules):
    (line,) = lines_of(FORMS[form]([HEADER, [CODE, words, "6", "5.50"]]), mixed=True)
    assert rules_of(line.result) == rules


@pytest.mark.parametrize(
    ("plain", "rules"),
    [
        (f"6 x {CODE} keyed", [["text-conflict"]]),
        (f"{CODE}\ncancelled", [["text-unclear"]]),
        (f"{CODE}\n{CODE}", [[], []]),
    ],
)
def test_a_plain_copy_that_says_more_than_the_table_is_read(plain, rules):
    both = mail(plain, html=as_html([["Code", "Qty"], [CODE, "6"]]).decode())
    assert [rules_of(line.result) for line in lines_of(both)] == rules


def test_in_a_documents_table_a_replaced_code_gets_no_result():
    rows = [HEADER, [CODE, f"replaces {OTHER}", "2", "5"]]
    assert [[line.result.code for line in lines_of(write(rows))] for write in (pdf, as_docx)] == [[CODE], [CODE]]


def test_a_new_format_is_one_reader_and_one_row(monkeypatch, cli, client):
    def read_rtf(upload):
        text = upload.text().removeprefix("{\\rtf1 ").removesuffix("}").replace("\\par ", "\n")
        return [Page(Origin("document"), lines_of_text(text), text)]

    rtf = formats.Format("RTF", "rtf", lambda upload: upload.start.startswith("{\\rtf"), read_rtf)
    monkeypatch.setattr(formats, "FORMATS", (*formats.FORMATS[:-3], rtf, *formats.FORMATS[-3:]))
    order = f"{{\\rtf1 Dear Sirs,\\par please send {CODE}.\\par Regards}}".encode()
    for content in order, zipped(order_rtf=order), mail(order_rtf=order):
        assert [line.result.code for line in lines_of(content, mixed=False)] == [CODE]
    assert "--file" in cli("check", "order.rtf").stderr
    assert '"rtf"' in client.get("/static/translations.js").text


def test_a_file_without_a_name_in_an_archive_is_read():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive, archive.open(zipfile.ZipInfo(""), "w") as nameless:
        nameless.write(CODE.encode())
    assert [line.result.code for line in lines_of(file.getvalue())] == [CODE]
