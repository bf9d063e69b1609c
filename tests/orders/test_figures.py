"""A quantity, a price or a date is read if all that bears on it is understood, and is otherwise unclear."""

import io
from datetime import date

import pytest
import xlsxwriter

from couplint import Catalogue
from helpers import ROOT, UNCLEAR, fields_of, ordered_lines, rules_of
from sample_orders import aligned, as_docx, as_html, mail, pdf, workbook

A, B = "SFC-030DA2-8B-14B", "SFC-020SA2-6B-8B"
YEAR = date.today().year + 1  # a year of two digits is taken to be near
YY = str(YEAR)[2:]


def cells(text):
    return [line.split("|") for line in text.replace("@A", A).replace("@B", B).split("\n")]


def csv(text):
    return "\n".join(map(";".join, cells(text))).encode()


FORMS = {
    "CSV": csv,
    "XLSX": lambda text: workbook(*cells(text)),
    "DOCX": lambda text: as_docx(cells(text)),
    "HTML mail": lambda text: mail("", html=as_html(cells(text)).decode()),
    "plain mail": lambda text: mail(aligned(cells(text))),
    "PDF": lambda text: pdf(cells(text)),
}
every_form = pytest.mark.parametrize("write", FORMS.values(), ids=FORMS)


@pytest.mark.parametrize(
    ("headings", "values", "price"),
    [
        ("Net Price|Price Unit", "7120,00|100", 71.2),
        ("Price Unit|Net Price", "1|71,20", 71.2),
        ("Preis|PE", "7120,00|100", 71.2),
        ("Price/Unit", "71.20", 71.2),
        ("Price (per hundred)", "7120", 71.2),
        ("Preis je 100 Stk", "7120", 71.2),
        ("Price", "€ 7120 / 100", 71.2),
        ("Price|Disc. %", "80.00|11", 71.2),
        ("Price|Discount", "80.00|11%", 71.2),
        ("Price|Discount", "71.20|", 71.2),
        ("単価", "¥5,000", 5000),
        ("単価", "7,245", 7245),
        ("Price|Currency", "7,245|JPY", 7245),
        ("Price|Net price", "71.20|71.2", 71.2),
        ("Price", "7,245", UNCLEAR),
        ("Price/C", "7120", UNCLEAR),
        ("Price (cents)", "7120", UNCLEAR),
        ("単価（千円）", "28", UNCLEAR),
        ("Price (incl. VAT)", "84.73", UNCLEAR),
        ("Price", "71.20 per box", UNCLEAR),
        ("Price", "71.20*", UNCLEAR),
        ("Price|PE", "7120|C", UNCLEAR),
        ("Price|Discount", "80.00|11", UNCLEAR),
        ("Net price|Discount %", "71.20|11", UNCLEAR),
        ("Price|Factor", "80.00|0.89", UNCLEAR),
        ("Price|Agreed", "80.00|11%", UNCLEAR),
        ("Price|New price", "80.00|71.20", UNCLEAR),
        ("Price|Remarks", "7120|price is per 100", 71.2),
        ("Price|Remarks", "80.00|changed to 71.20", UNCLEAR),
        ("List price", "80.00", UNCLEAR),
    ],
)
def test_a_price_without_an_amount(headings, values, price):
    assert fields_of(csv(f"Code|Qty|{headings}\n@A|4|{values}"), "unit_price") == [price]


@pytest.mark.parametrize(
    ("headings", "values", "quantity"),
    [
        ("Qty/Pack|Ordered", "10|2", 2),
        ("Menge / Qty", "2", 2),
        ("Qty|Price", "1.000|4,20", 1000),
        ("Qty", "5¹", UNCLEAR),
        ("Qty", "5①", UNCLEAR),
        ("Qty", "ca. 5", UNCLEAR),
        ("数量(千個)", "5", UNCLEAR),
        ("Qty|Order qty", "5|6", UNCLEAR),
        ("Qty|Qty 2", "5|6", UNCLEAR),
        ("Qty", "5|50", UNCLEAR),  # an unquoted delimiter has shifted the row
    ],
)
def test_a_quantity(headings, values, quantity):
    assert fields_of(csv(f"Code|{headings}\n@A|{values}"), "quantity") == [quantity]


@pytest.mark.parametrize(
    ("heading", "text", "day"),
    [
        ("納期", f"{YY}.1.15", date(YEAR, 1, 15)),
        ("납기", f"{YY}. 1. 15.", date(YEAR, 1, 15)),
        ("Termin", f"15.01.{YY}", date(YEAR, 1, 15)),
        ("Delivery date", f"{YY}.1.15", UNCLEAR),
        ("Due (DD/MM/YYYY)", "03/04/2027", date(2027, 4, 3)),
        ("Expected date", "Thu, 21 Jan 2027", date(2027, 1, 21)),
        ("Due", "03/04/2027", UNCLEAR),
        ("Due (ex works)", "2027-01-15", UNCLEAR),
        ("Due", "not before 2027-01-15", UNCLEAR),
        ("Termin", "KW 3", UNCLEAR),
    ],
)
def test_a_delivery_date(heading, text, day):
    assert fields_of(csv(f"Code|{heading}\n@A|{text}"), "delivery_date") == [day]


def test_the_orders_other_dates_show_how_one_is_written():
    assert fields_of(csv("Order date:|12/24/2026\nCode|Due\n@A|03/04/2027"), "delivery_date") == [date(2027, 3, 4)]


@pytest.mark.parametrize(
    ("text", "day"), [("1月15日", date(2027, 1, 15)), ("15 Jan", date(2027, 1, 15)), ("1 Dec", UNCLEAR)]
)
def test_a_date_without_a_year_is_the_next_after_the_orders(text, day):
    assert fields_of(csv(f"Order date:|2026-12-24\nCode|Due\n@A|{text}"), "delivery_date") == [day]


@pytest.mark.parametrize(
    ("headings", "values", "figures"),
    [
        ("Qty|Price|Amount", "3|33.33|100.00", (3, 33.33, 100)),  # the price was rounded
        ("Qty|Price|Amount", "1,000|2|2000", (1000, 2, 2000)),
        ("Qty|List price|Net price|Amount", "4|80.00|71.20|284.80", (4, 71.2, 284.8)),
        ("Qty|Price|Discount|Amount", "4|80.00|11|284.80", (4, 71.2, 284.8)),
        ("Qty|Price|Discount|Amount", "4|80.00|35.20|284.80", (4, 71.2, 284.8)),
        ("Qty|Price|Discount|Amount", "4|71.20|11%|284.80", (4, 71.2, 284.8)),
        ("Qty|Tarif|Amount", "4|71.20|284.80", (4, 71.2, 284.8)),
        ("Qty|Tarif|Amount", "4|80.00|284.80", (4, None, 284.8)),
        ("Qty|Price|Amount", "4|71.20|280.00", (UNCLEAR,) * 3),
        ("Qty|Price|Amount", "4|7120.00|284.80", (UNCLEAR,) * 3),  # a price basis that nothing states
        ("Qty|Price|Amount", "4|58|233", (UNCLEAR,) * 3),
    ],
)
def test_quantity_times_price_has_to_be_the_amount(headings, values, figures):
    assert fields_of(csv(f"Code|{headings}\n@A|{values}"), "quantity", "unit_price", "amount") == [figures]


LINES = "Code|Qty|Price|Amount\n@A|4|71.20|284.80\n6204-2RS|10|4.20|42.00\n"


@every_form
@pytest.mark.parametrize(
    ("sums", "total"),
    [
        ("Total|||326.80", 326.8),
        ("Total|14||326.80", 326.8),
        ("Freight|1|25.00|25.00\nNet total|||351.80\nVAT 19%|||66.84\nTotal|||418.64", 351.8),
        ("Subtotal|||326.80\nDiscount 5%|||-16.34\nTotal|||310.46", 310.46),
        ("VAT 19%|||62.09\nTotal|||388.89", None),
        ("Total incl. VAT|||388.89", None),
        ("Total|||426.80", UNCLEAR),  # a line is lost
        ("Subtotal|||326.80\nTotal|||351.80", UNCLEAR),
    ],
)
def test_lines_and_charges_have_to_be_the_total_and_only_articles_are_lines(write, sums, total):
    assert fields_of(write(LINES + sums), "article", "unit_price", "total") == [
        (A, 71.2, total),
        ("6204-2RS", 4.2, total),
    ]


@every_form
def test_if_the_total_differs_a_price_without_an_amount_is_unclear(write):
    assert fields_of(write("Code|Qty|Price\n@A|4|7120.00\nTotal||284.80"), "quantity", "unit_price") == [(4, UNCLEAR)]


@every_form
@pytest.mark.parametrize("note", ["All prices per 100 pieces.", "Prices include 19% VAT.", "Discount: 10%"])
def test_a_note_on_all_prices_makes_them_unclear(write, note):
    assert fields_of(write(f"{note}\n\nCode|Qty|Price\n@A|4|71.20"), "quantity", "unit_price") == [(4, UNCLEAR)]


@pytest.mark.parametrize("note", ["Prices exclude VAT.", "Prices Including VAT|No", "Payment: 2% discount in 10 days"])
def test_other_notes_do_not(note):
    assert fields_of(csv(f"{note}\n\nCode|Qty|Price\n@A|4|71.20"), "unit_price") == [71.2]


@every_form
def test_a_second_header_starts_another_table(write):
    order = "Code|Qty|Price\n@A|7|80.00\n\nCode|Price|Qty\n@B|58.40|2"
    assert fields_of(write(order), "quantity", "unit_price") == [(7, 80), (2, 58.4)]


@every_form
def test_a_headings_second_row_counts(write):
    assert fields_of(write("Code|Qty|Price\n||per 100\n@A|4|7120"), "unit_price") == [71.2]


@every_form
def test_two_deliveries_of_one_item_are_unclear(write):
    order = "Code|Qty|Delivery date\n@A|4|2027-01-15\n|6|2027-02-20"
    assert fields_of(write(order), "quantity", "delivery_date") == [(UNCLEAR, UNCLEAR)]


def test_a_superscript_does_not_join_the_figure_before_it():
    run = '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1</w:t>'
    in_word = as_docx(cells("Code|Qty\n@A|<w:t>6</w:t></w:r><w:r>" + run))
    assert [fields_of(one, "quantity") for one in (in_word, as_html(cells("Code|Qty\n@A|6<sup>1</sup>")))] == [
        [UNCLEAR]
    ] * 2


@pytest.mark.parametrize(("shown", "price"), [('0.00" EUR"', 28), ('0" /100"', UNCLEAR), ('0"千円"', UNCLEAR)])
def test_a_factor_in_a_number_format_makes_the_number_unclear(shown, price):
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Code", "Price"])
        sheet.write_row(1, 0, [A, 28], book.add_format({"num_format": shown}))
    assert fields_of(file.getvalue(), "unit_price") == [price]


@pytest.mark.parametrize(
    ("unit", "rules"), [("pcs", []), ("C62", []), ("Box", ["value-unclear"]), ("sack", ["value-unclear"])]
)
def test_a_rule_does_not_count_boxes_as_pieces(unit, rules):
    result = Catalogue(ROOT / "tests/orders/desk_rules").validate(A, line={"quantity": 6, "unit": unit})
    assert (rules_of(result), result.line["quantity"]) == (rules, 6)


def test_a_rule_that_reads_the_unit_gets_the_quantity_as_stated(changes):
    formula = "formulas:\n  - {name: pieces, value: \"line.quantity * (12 if line.unit == 'dozen' else 1)\"}"
    rule = "rules:\n  - {id: few, require: pieces >= 24, verdict: invalid, message: Few.}"
    mine = Catalogue(changes({"checks/a.yaml": f"subject: line\n{formula}\n{rule}"}))
    found = mine.validate_file(io.BytesIO(csv("Code|Qty\n@A|2 dozen\n@A|1 dozen")), mixed=True)
    assert [rules_of(one.result) for one in found] == [[], ["few"]]


@every_form
@pytest.mark.parametrize("number", ["A-5521", "00A-5521", "[A-5521] Coupling"])
def test_a_users_item_number_works_in_every_form(write, number):
    order = io.BytesIO(bytes(write(f"Article|Qty\n{number}|2")))
    (line,) = Catalogue(ROOT / "tests/orders/desk_rules").validate_file(order, mixed=True)
    assert (line.result.code, rules_of(line.result)) == (A, ["too-few"])


@pytest.mark.parametrize(
    ("text", "rules"),
    [("Please send 2 pcs of A-5521.", ["too-few"]), ("[A-5521] Coupling with keyway", ["text-conflict"])],
)
def test_an_item_number_may_stand_among_words(text, rules):
    (line,) = Catalogue(ROOT / "tests/orders/desk_rules").validate_file(io.BytesIO(bytes(mail(text))))
    assert (line.result.code, rules_of(line.result)) == (A, rules)


def test_other_products_are_lines_of_a_document_but_get_no_result():
    order = pdf(cells(LINES))
    assert [line.fields["article"] for line in ordered_lines(order)] == [A, "6204-2RS"]
    assert [line.result.code for line in Catalogue().validate_file(io.BytesIO(order))] == [A]


@pytest.mark.parametrize(
    ("headings", "values", "figures"),
    [
        ("Qty|Qty (corrected)|Price", "4|6|71.20", (UNCLEAR, 71.2)),
        ("Qty|Price|Price (new)", "4|80.00|71.20", (4, UNCLEAR)),
        ("Qty|Price|Price (incl. VAT)", "4|71.20|84.73", (4, 71.2)),
        ("Qty|Price|VAT %|Total", "4|71.20|19|338.91", (4, 71.2)),
        ("Qty|Price|Tax|Total", "4|71.20|54.11|338.91", (4, 71.2)),
        ("Qty|Price|VAT %|Total", "4|71.20|19|350.00", (UNCLEAR, UNCLEAR)),
        ("数量|単価|金額|通貨", "3|245.5|736|JPY", (3, 245.5)),
        ("Qty|Price|Amount|Currency", "3|245.5|736|EUR", (UNCLEAR, UNCLEAR)),
        ("Qty|Price|Discount|Surcharge", "4|71.20|-|none", (4, 71.2)),
        ("Qty|Price|Service factor|Discount group", "4|71.20|1.5|A1", (4, 71.2)),
        ("Qty|Price|Remarks", "4|71.20|drawing changed to rev 3", (4, 71.2)),
        ("Qty|Unit|Price", "4|Piece(s)|71.20 each", (4, 71.2)),
        ("Qty|Unit|Price", "4|ST (Stück)|71.20 per pc", (4, 71.2)),
    ],
)
def test_which_other_columns_bear_on_the_figures(headings, values, figures):
    assert fields_of(csv(f"Code|{headings}\n@A|{values}"), "quantity", "unit_price") == [figures]
