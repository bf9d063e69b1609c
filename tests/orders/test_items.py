"""Items that are not one row of a table: lists, blocks, and items of several rows."""

from collections import Counter
from datetime import date

import pytest
from generated_orders import outcomes
from generated_pdfs import GENERATORS, by_reportlab
from test_figures import A, B, cells, csv

from benchmarks import layouts
from helpers import UNCLEAR, fields_of, lines_of
from sample_orders import mail, pdf

JAN, FEB = date(2027, 1, 15), date(2027, 2, 20)
THREE = ("quantity", "unit_price", "delivery_date")


def in_mail(text, *names):
    return fields_of(mail(text.replace("@A", A).replace("@B", B)), *names)


@pytest.mark.parametrize(
    "text",
    [
        "4 pcs @A Servo coupling, 71.20 EUR, Delivery date 15 Jan 2027",
        "- 4 x @A @ $71.20 each, need by 01/15/2027",
        "1. @A Disc coupling\n   4 off @ £71.20 each = £284.80, delivery 15 Jan 2027",
        "Pos. 1: 4 Stk. Kupplung @A\nzum Preis von € 7.120,00 je 100 Stk, Liefertermin: 15.01.2027",
        "@A, qty 4, EUR 80.00 less 11% discount, by 2027-01-15",
        "型式：@A\n数量：4個\n単価：71.2円\n納期：2027年1月15日",
        "Qty: 4\nItem: @A\nPrice: 71.20\nAmount: 284.80\nDue date: 2027-01-15",
        "Please supply 4 pcs @A at EUR 71.20 each for 15 Jan 2027.",
        "| Code | Qty | Price | Due |\n|---|---|---|---|\n| @A | 4 | 71.20 | 2027-01-15 |",
    ],
)
def test_the_three_values_of_an_item_in_a_mail(text):
    assert in_mail(f"Hello,\n\n{text}\n\nRegards", *THREE) == [(4, 71.2, JAN)]


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("@A, about 4 pcs", "quantity"),
        ("@A 4 to 6 pcs", "quantity"),
        ("@A 1 200 pcs", "quantity"),
        ("@A 4 pcs per month", "quantity"),
        ("@A with 2 pcs keys", "quantity"),
        ("@A 6 pcs -> 4", "quantity"),
        ("Item: @A\nQty: 4\nQty: 6", "quantity"),
        ("Please cancel:\n4 x @A", "quantity"),
        ("4 pcs @A for 284.80 EUR", "unit_price"),
        ("4 pcs @A at 1 250,00 EUR", "unit_price"),
        ("4 pcs @A at 71.20 EUR per box", "unit_price"),
        ("4 pcs @A at 71.20 EUR, incl. VAT", "unit_price"),
        ("4 pcs @A at 71.20 EUR roughly", "unit_price"),
        ("4 pcs @A, delivery not before 15 Jan 2027", "delivery_date"),
        ("We had 5 pcs of bearings last year, and now need @A.", "quantity"),
        ("@A 20 x 47 x 14", "quantity"),
    ],
)
def test_a_figure_in_doubt_is_not_read(text, field):
    assert in_mail(text, field) in ([UNCLEAR], [None])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Qty: 4\nItem: @A\nQty: 6\nItem: @B", [(4, None), (6, None)]),
        ("4 pcs\n@A\n6 pcs\n@B", [(4, None), (6, None)]),
        ("@A\n4 pcs\n@B\n6 pcs", [(4, None), (6, None)]),
        ("4 x @A\nDelivery: 15.01.2027\n\n6 x @B\nDelivery: 20.02.2027", [(4, JAN), (6, FEB)]),
        ("Delivery date: 15.01.2027\n4 x @A\nDelivery date: 20.02.2027\n6 x @B", [(4, UNCLEAR), (6, UNCLEAR)]),
        ("4 x @A\n12 pcs 6204-2RS bearing\n\nWe need it all by 15 January 2027.", [(4, JAN), (12, JAN)]),
    ],
)
def test_a_value_stays_with_its_own_item(text, expected):
    assert in_mail(text, "quantity", "delivery_date") == expected


SAP = "Item|Material|Description\n|Order qty.|Unit|Price per unit|Net value\n"


@pytest.mark.parametrize(
    "pages",
    [
        [
            SAP + "10|4400110|Coupling @A\n|4|pcs|71.20|284.80\n|Delivery date 15.01.2027\n"
            "20|4400120|@B\n|6|pcs|50.00|300.00"
        ],
        [
            SAP + "10|4400110|Coupling @A\n|4|pcs|71.20|284.80",
            SAP + "|Delivery date 15.01.2027\n20|4400120|@B\n|6|pcs|50.00|300.00",
        ],
        [
            SAP + "10|4400110|@A\n|4|pcs\n|Gross price||8,000.00 EUR / 100 PC|320.00\n|Discount||11.0- %|35.20-\n"
            "|Net value incl. disc.|||284.80\n|Deliv. date 15.01.2027\n20|4400120|@B\n|6|pcs|50.00|300.00"
        ],
        [
            "Pos|Description|Qty|Price|Amount\n1|Coupling|4|71.20|284.80\n"
            "|Type @A\n|Due: 15.01.2027\n|Carried forward|||284.80",
            "Pos|Description|Qty|Price|Amount\n|Brought forward|||284.80\n2|@B|6|50.00|300.00\n|@B coupling",
        ],
    ],
)
def test_an_item_may_have_several_rows_and_go_on_over_a_page(pages):
    order = pdf(*map(cells, [*pages[:-1], pages[-1] + "\n\n|Net total|||584.80"]), width=125)
    assert fields_of(order, *THREE, "total") == [(4, 71.2, JAN, 584.8), (6, 50, None, 584.8)]
    assert [line.result.code for line in lines_of(order)] == [A, B]


def test_two_codes_in_one_item_get_no_figures_unless_they_stand_beside_them():
    header = "Pos|Description|Qty\n"
    assert fields_of(pdf(cells(header + "1|@A|4\n|@B")), "quantity") == [4, None]
    assert fields_of(pdf(cells(header + "1|Set|4\n|@A\n|@B")), "quantity") == [None, None]


def holds_the_bar(found: Counter):
    return found["wrong"] == 0 and found["right"] >= 0.85 * found.total()


def test_seeded_orders(tmp_path):
    assert holds_the_bar(outcomes(by_reportlab, 8, seed=4, folder=tmp_path))


@pytest.mark.sweep
@pytest.mark.parametrize("generator", GENERATORS)
def test_seeded_orders_of_real_generators(generator, tmp_path):
    found = outcomes(generator, 40, seed=5, folder=tmp_path)
    print(found)
    assert holds_the_bar(found)


def test_a_footer_is_not_the_rest_of_an_order_number():
    assert fields_of(csv("Order no|Pos|Code|Qty\n4711|1|@A|4\nEnd of report"), "number") == ["4711"]


def test_layouts_that_were_written_without_sight_of_the_reader():
    found = list(layouts.outcomes(layouts.LAYOUTS))
    assert [one for one in found if one.worst == "wrong"] == []
    assert holds_the_bar(Counter(one.worst for one in found if one.of != "head"))


@pytest.mark.parametrize("word", ["total", "gesamt", "in total"])
def test_a_total_is_not_the_price_of_one(word):
    assert in_mail(f"4 pcs @A, 284.80 EUR {word}", "unit_price", "amount") == [(None, 284.8)]


@pytest.mark.parametrize("remark", ["ordered by phone on 21.12.2026", "replaces 2 pcs delivered 03.02.2026"])
def test_the_date_of_another_event_is_no_delivery_date(remark):
    assert fields_of(csv(f"Delivery date|2027-01-15\n\nCode|Qty|Remarks\n@A|4|{remark}"), "delivery_date") == [UNCLEAR]
