"""An order is valid only if all of it was read, and every rule ran."""

import pytest

from desk import BEARING, HEADER, A, B, holds, orders_of, table
from sample_orders import decorated, mail, pdf, workbook

ATTACHED = table(f"{A},,4,70,2027-02-01", header=f"{HEADER},Delivery date")


def messages(order):
    return " ".join(
        error.message for errors in (order.errors, *(one.result.errors for one in order.lines)) for error in errors
    )


def test_a_complete_order_is_valid_and_an_unlisted_product_holds_nothing_up(desk):
    [order] = orders_of(table(f"{A},,4,70", f"{BEARING},,10,5", "X-100,Belt,,"), desk)
    assert (order.verdict, [one.result.verdict for one in order.lines]) == (
        "valid",
        ["valid", "not_covered", "not_covered"],
    )


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([f"{A},,4,"], "no unit price here, so these rules could not check it: cheap."),
        ([f"{A},,,70"], "no quantity here, so these rules could not check it: few, many."),
        ([f"{BEARING},,,5"], "no quantity here"),
        ([f"{A},,4,70", f"{A},,,70"], "A line of the order gives no quantity, so these rules could not run: many."),
        ([f"{B},and {BEARING},4,100"], f"also names {BEARING}"),
        (["A-5521 servo,,4,70"], f"also names {A}"),
        ([f"{A} and {B},,4,100"], "several articles, but has one quantity"),
        ([f"{A},,4,70", "X-1,like SFC-030,1,5"], "name one of our models"),
        ([",the same coupling as on our November order,4,70"], "refers to an earlier order"),
        ([",Coupling,4,70"], "names no article"),
        ([f"{A},,4,70", "ditto,but bore 10,4,70"], "“ditto but bore 10” refers to an earlier order"),
        ([f"{A},,4,70", ",same as last month,,"], "refers to an earlier order"),
        ([f"{A},,4,70", ",Discount,1,-200"], "has a discount"),
        ([f"{A},,4,70", "X-9,Goodwill,1,-200"], "has a discount"),
    ],
)
def test_what_was_not_checked_holds_the_order_and_says_why(desk, rows, said):
    [order] = orders_of(table(*rows), desk)
    assert (order.verdict, set(holds(order))) == ("on_request", {"not-checked"})
    assert said in messages(order)


@pytest.mark.parametrize("text", ["Same as last month.", "Please send 10 pcs as last month.", "Thanks!"])
def test_a_mail_without_lines_is_held(desk, text):
    [order] = orders_of(mail(text, subject="Order 4711"), desk)
    assert (holds(order), order.order["number"]) == (["not-checked"], "4711")


def test_an_order_of_other_products_alone_is_valid(desk):
    assert [one.verdict for one in orders_of(mail("12 pcs HX-2040 belt"), desk)] == ["valid"]


def test_a_body_without_items_is_held():
    assert holds(*orders_of({"items": []})) == ["not-checked"]


@pytest.mark.parametrize(("total", "held"), [("291.00", []), ("280.00", []), ("391.00", ["not-checked"])])
def test_the_lines_and_charges_have_to_add_up_to_the_total(total, held):
    rows = f"Code,Qty,Price,Amount\n{A},4,70.00,280.00\nFreight,,,11.00\nTotal,,,{total}"
    assert holds(*orders_of(rows)) == held


def test_a_total_that_no_price_confirms_holds_the_order():
    [order] = orders_of(mail(f"4 pcs {A}\n\nOrder total: 280.00 EUR"))
    assert "no price was read" in messages(order)


@pytest.mark.parametrize(
    ("line", "total", "held"),
    [
        ({"quantity": 3, "unit_price": 33.33}, 100, []),
        ({"amount": 100}, 100, []),
        ({"quantity": 3, "unit_price": 33.33}, 110, ["not-checked"]),
        ({"quantity": 3}, 100, ["not-checked"]),
    ],
)
def test_so_does_the_total_of_a_json_body(line, total, held):
    assert holds(*orders_of({"order": {"total": total}, "items": [{"code": A, "line": line}]})) == held


def test_figures_in_json_that_do_not_multiply_are_unclear(desk):
    body = {
        "order": {"customer": "1001"},
        "items": [{"code": B, "line": {"quantity": 2, "unit_price": 100, "amount": 20}}],
    }
    assert set(holds(*orders_of(body, desk))) == {"value-unclear"}


def test_an_unread_attachment_holds_each_order_of_its_mail():
    two = f"Order no,Code\n1,{A}\n2,{B}".encode()
    found = orders_of(mail(orders_csv=two, scan_pdf=pdf([])))
    assert [(holds(one), one.errors[0].message[:9]) for one in found] == [(["not-read"], "scan.pdf:")] * 2


def test_a_line_that_may_not_be_ordered_holds_the_order():
    hidden_row = decorated(lambda sheet, _: sheet.set_row(1, None, None, {"hidden": True}))
    in_a_note = decorated(lambda sheet, _: sheet.write_comment("A2", f"also {A}"))
    for source in hidden_row, in_a_note, mail(f"Thanks!\n\n> 4 pcs {A}"):
        assert holds(*orders_of(source)) == ["not-checked"]


def test_a_forwarded_order_may_be_quoted():
    assert holds(*orders_of(mail(f"> From: a@buyer.example\n>\n> 4 pcs {A}", subject="Fwd: Order"))) == []


def test_a_hidden_sheet_with_quantities_holds_the_order():
    assert holds(*orders_of(workbook(Order=[[A]], Hidden=[["Code", "Qty"], [B, 2]]))) == ["not-checked"]


def test_any_other_hidden_sheet_is_named():
    [order] = orders_of(workbook(Order=[[A]], Hidden=[[B]]))
    assert (order.verdict, [one.message for one in order.notices]) == (
        "valid",
        ["The sheet “Hidden” is hidden, and was not read."],
    )


@pytest.mark.parametrize(
    "text",
    [
        "Please make it ninety rather than sixty.",
        "The coupling is no longer needed.",
        "Pos. 1 bitte erst im März.",
        "ベアリングを追加でお願いします。",
        "Please send 20 pcs of the usual belts too.",
        "Delivery date: 2027-01-05",
        "However, the project is paused.",
        "Order attached. Finance has yet to sign it off, so sit on it.",
        "客先からの正式受注がまだのため、手配はお控えください。",
        "Cancel it and credit the invoice.",
        "Note our number on the invoice. Please add a belt.",
        "And the bearings, same as last month.",
    ],
)
def test_a_mail_that_may_change_its_attachment_holds_it(desk, text):
    assert "not-checked" in holds(*orders_of(mail(text, order_csv=ATTACHED), desk))


@pytest.mark.parametrize(
    "text",
    [
        "Our order with 3 lines is attached. Please confirm.",
        "Delivery date: 2027-02-01",
        "Please add our PO number to the invoice.",
        "If you received this message by mistake, delete it.",
        "Sollten Sie diese E-Mail versehentlich erhalten haben, löschen Sie sie.",
        "〒394-0000 岡谷市2-8-1, 本社工場",
        "I hope that you have had a good start. Let me know if anything is unclear.",
    ],
)
def test_a_mere_covering_note_does_not(desk, text):
    assert holds(*orders_of(mail(text, order_csv=ATTACHED), desk)) == []


def test_a_quantity_that_is_in_no_line_holds_a_mail():
    [order] = orders_of(mail(f"4 pcs {A}\n\nAnd please send 20 pcs of the usual belts too."))
    assert "20 pcs of the usual belts" in messages(order)


def test_a_listed_article_outside_the_lines_holds_the_order(desk):
    [order] = orders_of(table(f"{A},,4,70") + f"\n\nP.S. the {BEARING} as agreed".encode(), desk)
    assert f"{BEARING} is named, but in no line" in messages(order)


def test_an_article_that_sounds_like_freight_is_a_line():
    rows = [
        ["Part number", "Description", "Qty", "Rate", "Amount"],
        ["MX12", "Guide carriage", "Nos 6", "2.00", "12.00"],
    ]
    [order] = orders_of(pdf([*rows, [A, "Coupling", "Nos 1", "70.00", "70.00"]]))
    assert [one.result.line["quantity"] for one in order.lines] == [6, 1]


def test_a_subject_that_cancels_holds_the_order():
    assert holds(*orders_of(mail(f"4 pcs {A}", subject="Cancellation of order 4711"))) == ["not-checked"]


def test_so_does_the_text_of_a_mail_that_lists_its_lines():
    assert "not-checked" in holds(*orders_of(mail(f"Please do not ship this.\n\n4 pcs {A}")))


def test_so_does_the_text_of_an_attached_mail(desk):
    outer = mail("FYI")
    outer.add_attachment(mail("Please reduce it to two.", order_csv=ATTACHED))
    assert "reduce it to two" in messages(*orders_of(outer, desk))


def test_an_attached_mail_without_lines_holds_the_order_beside_it():
    outer = mail("FYI")
    outer.add_attachment(mail(f"4 pcs {A}"), filename="a.eml")
    outer.add_attachment(mail("What we had in May, please."), filename="b.eml")
    assert "What we had in May" in messages(*orders_of(outer))


@pytest.mark.parametrize(
    ("title", "held"),
    [("ORDER CANCELLATION", ["not-checked"]), ("ENTWURF - nicht freigegeben", ["not-checked"]), ("Purchase order", [])],
)
def test_a_title_may_show_that_it_is_no_new_order(title, held):
    assert holds(*orders_of(pdf([title, "", ["Part number", "Qty"], [A, "4"]]))) == held


@pytest.mark.parametrize(
    ("last_row", "held"),
    [
        (["", "Discount 30%", "", "", "-114.00"], ["not-checked"]),
        (["", "Projektnachlass 4 %", "", "", "-15,20"], ["not-checked"]),
        ("Less 30% special discount on all items", ["not-checked"]),
        ("2% discount if paid within 10 days", []),
    ],
)
def test_a_discount_on_the_whole_order_holds_it_where_rules_check_prices(desk, last_row, held):
    lines = [["Part number", "Description", "Qty", "Unit price", "Amount"], [A, "Coupling", "4", "70.00", "280.00"]]
    lines += [[B, "Coupling", "1", "100.00", "100.00"], ["", "Subtotal", "", "", "380.00"]]
    order = pdf(["Customer: Sample Works Ltd", "", *lines, "", last_row])
    assert (holds(*orders_of(order, desk)), holds(*orders_of(order))) == (held, [])


@pytest.mark.parametrize(("code", "article", "held"), [("X-1", A, ["few"]), (B, A, ["syntax"])])
def test_the_article_of_a_json_item_is_checked_too(desk, code, article, held):
    items = [{"code": code, "line": {"article": article, "quantity": 1, "unit_price": 100}}]
    assert holds(*orders_of({"order": {"customer": "1001"}, "items": items}, desk)) == held


@pytest.mark.parametrize(
    ("footer", "held"),
    [("Seite 1 von 2", ["not-checked"]), ("1/2 ページ", ["not-checked"]), ("Page 1 of 1", []), ("Gate 1/2", [])],
)
def test_a_missing_last_page_holds_the_order(footer, held):
    assert holds(*orders_of(workbook(["Part number", "Qty"], [A, 4], [], [footer]))) == held


def test_bores_are_no_delivery_date():
    [order] = orders_of(mail(f"Liefertermin: 05.02.2027\n\n1) 6 Stück Kupplung 14/19 mm {B} zu je 94,72 €"))
    assert order.lines[0].result.line["delivery_date"] == "2027-02-05"


@pytest.mark.parametrize(
    ("note", "held"),
    [
        ("Die Kupplungen aus Pos. 1 müssen schon in zehn Tagen hier sein.", ["not-checked"]),
        ("P.S. The shaft is 24 mm rather than 22 mm, so bore it to suit.", ["not-checked"]),
        ("This document replaces our order 4710.", ["not-checked"]),
        ("本書は内示です。", ["not-checked"]),
        ("The buyer may cancel or change this order at any time.", []),
    ],
)
def test_a_note_on_the_goods_holds_a_document(note, held):
    assert holds(*orders_of(workbook(["Part number", "Qty"], [A, 4], [], [note]))) == held
