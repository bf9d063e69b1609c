"""What makes one order, and which lines it has."""

import pytest

from couplint import InputError
from desk import BEARING, HEADER, A, B, holds, orders_of, table
from sample_orders import SWAPPED, mail, pdf, workbook, zipped


def shape(source, catalogue=None):
    return [(one.order.get("number"), len(one.lines), one.verdict) for one in orders_of(source, catalogue)]


def as_pdf(number="88", quantity="4", words="Coupling"):
    lines = [
        ["Part number", "Description", "Qty", "Unit price"],
        [A, words, quantity, "70.00"],
        ["X-100", "Belt", "2", "9.00"],
    ]
    return pdf([f"Order no. {number}", "", *lines])


def as_xml(number="88"):
    line = (
        "<OrderLine><LineItem><Quantity>{}</Quantity><Price><PriceAmount>{}</PriceAmount></Price>"
        "<Item><SellersItemIdentification><ID>{}</ID></SellersItemIdentification></Item></LineItem></OrderLine>"
    )
    lines = line.format(4, 70, A) + line.format(2, 9, "X-100")
    return f'<?xml version="1.0"?><Order><ID>{number}</ID><IssueDate>2027-02-01</IssueDate>{lines}</Order>'.encode()


def test_rows_that_share_a_number_are_one_order_wherever_they_stand():
    rows = f"Order no,Code,Qty\n7,{A},1\n8,{SWAPPED},1\n7,{B},1\n9,{B},1"
    assert shape(rows) == [("7", 2, "valid"), ("8", 1, "invalid"), ("9", 1, "valid")]


def test_an_export_may_give_the_head_only_in_an_orders_first_row(desk):
    rows = f"{HEADER}\n7,Sample Works Ltd,{A},,15,70\n,,{A},,15,70\n8,1003,{A},,15,70\n,,{B},,1,99"
    assert [holds(one) for one in orders_of(rows, desk)] == [["many", "many"], ["cheap"]]


def test_that_row_may_have_no_line(desk):
    rows = f"{HEADER}\n7,1001,,,,\n,,{A},,4,70\n8,1002,,,,\n,,{A},,4,70"
    assert shape(rows, desk) == [("7", 1, "valid"), ("8", 1, "invalid")]


def test_an_order_without_lines_is_not_lost_but_a_subtotal_or_a_footer_is_none():
    rows = f"{HEADER}\n1,1001,{A},,4,70\n1 Result,1001,,,,\n12,1003,,,,\n13,1003,X-100,,,\nPrinted at 12:00"
    assert shape(rows) == [("1", 1, "valid"), ("12", 0, "on_request"), ("13", 1, "valid")]


def test_nor_is_an_attached_one():
    found = shape(mail(subject="Order 4711", a_pdf=as_pdf("BE-4711"), b_pdf=pdf(["Order no. 89", "As agreed."])))
    assert found == [("BE-4711", 2, "valid"), ("89", 0, "on_request")]


@pytest.mark.parametrize(("number", "other"), [("4711-A", "4711-B"), ("4711", "47110")])
def test_even_if_its_number_is_like_anothers(number, other):
    found = shape(mail(a_pdf=as_pdf(number), b_pdf=pdf([f"Order no. {other}", "As agreed."])))
    assert found == [(number, 2, "valid"), (other, 0, "on_request")]


def test_a_page_footer_starts_no_order():
    rows = f"{HEADER}\n7,1001,{A},,4,70\nPage 1 of 2,,,,,Printed today\n,,{B},,4,70\nPage 2 of 2"
    assert shape(rows) == [("7", 2, "valid")]


def test_numbers_differ_by_where_their_digits_are_parted():
    assert shape(f"Order no,Code\n1-23,{A}\n12-3,{A}\n1/23,{B}") == [("1-23", 2, "valid"), ("12-3", 1, "valid")]


def test_a_row_above_the_first_number_is_held_on_its_own():
    assert shape(f"Order no,Code\n,{A}\n7,{B}") == [(None, 1, "on_request"), ("7", 1, "valid")]


def test_a_sheet_may_hold_one_form_below_the_other():
    form = "PO number:,{}\n\nPart number,Qty\n{},4\n\n"
    assert shape(form.format(501, A) + form.format(502, SWAPPED)) == [("501", 1, "valid"), ("502", 1, "invalid")]


def test_a_stray_article_holds_only_the_orders_beside_it(desk):
    rows = [f"{number},1001,{A},,4,70" for number in (1, 2, 3, 4)]
    book = "\n".join([HEADER, *rows[:2], "", f"P.S. the {BEARING} as agreed", *rows[2:]])
    assert [one.verdict for one in orders_of(book, desk)] == ["valid", "on_request", "on_request", "valid"]


def test_a_sheet_with_another_letterhead_does_not_join_in_silence(desk):
    header = ["Part number", "Qty", "Unit price"]
    sheets = {name[:6]: [[name], header, [A, 4, 70]] for name in ("Sample Works Ltd", "Muster & Söhne GmbH")}
    assert "not-checked" in holds(*orders_of(workbook(**sheets), desk))


def test_one_number_from_two_customers_is_held():
    assert [holds(one) for one in orders_of(f"Order no,Customer,Code\n7,One Ltd,{A}\n7,Two Ltd,{B}")] == [
        ["not-checked"]
    ]


def test_other_products_are_lines_but_titles_freight_and_totals_are_not():
    rows = [
        ["Purchase order"],
        ["Pos", "Part number", "Description", "Qty", "Unit price", "Amount"],
        [10, "C-100", f"Coupling {A}", 2, 70, 140],
        [20, "X-100", "Belt", 1, 9, 9],
        ["", "", "black", "", "", ""],
        ["", "", "Freight", "", "", 11],
        ["", "", "Total", "", "", 160],
    ]
    for source in workbook(*rows), mail(order_xlsx=workbook(*rows)):
        [order] = orders_of(source)
        assert [(one.id, one.result.code, one.result.verdict) for one in order.lines] == [
            ("10", A, "valid"),
            ("20", None, "not_covered"),
        ]
        assert (order.verdict, order.order["total"]) == ("valid", 160)


def test_a_sheet_without_our_products_belongs_to_the_order():
    header = ["Part number", "Qty"]
    book = workbook(Couplings=[header, [A, 1]], Belts=[header, ["X-100", 2]], Terms=[["Payable within 30 days"]])
    [order] = orders_of(book)
    assert [one.result.input for one in order.lines] == [A, "X-100"]


def test_a_list_without_headings_keeps_its_other_products():
    assert shape(f"{A}\n{BEARING}\n") == [(None, 2, "valid")]


def test_a_mail_and_its_attachment_are_one_order():
    assert shape(mail(f"2 pcs {B}", order_pdf=as_pdf())) == [("88", 3, "valid")]


def test_attachments_with_different_numbers_are_two():
    assert shape(mail(a_pdf=as_pdf("88"), b_pdf=as_pdf("89"))) == [("88", 2, "valid"), ("89", 2, "valid")]


def test_a_line_beside_two_orders_is_held_on_its_own():
    found = shape(mail(f"2 pcs {B}", a_pdf=as_pdf("88"), b_pdf=as_pdf("89")))
    assert found == [(None, 1, "on_request"), ("88", 2, "valid"), ("89", 2, "valid")]


def test_an_order_that_stands_twice_counts_once():
    assert shape(mail(a_pdf=as_pdf(), a_xml=as_xml())) == [("88", 2, "valid")]


def test_so_does_one_that_is_attached_twice_under_one_name():
    message = mail(a_pdf=as_pdf())
    message.add_attachment(as_pdf(), "application", "pdf", filename="a.pdf")
    assert shape(message) == [("88", 2, "valid")]


def test_copies_that_differ_are_held():
    assert shape(mail(a_pdf=as_pdf(quantity="5"), a_xml=as_xml())) == [("88", 4, "on_request")]


def test_so_are_copies_with_another_product_or_customer(desk):
    other_product = as_xml().replace(b"X-100", b"Y-200")
    assert shape(mail(a_pdf=as_pdf(), a_xml=other_product)) == [("88", 4, "on_request")]
    ours = table(f"{A},,4,70")
    assert "not-checked" in holds(*orders_of(mail(a_csv=ours, b_csv=ours.replace(b"Sample Works Ltd", b"1003")), desk))


def test_words_that_only_one_copy_has_still_count():
    [order] = orders_of(mail(a_xml=as_xml(), a_pdf=as_pdf(words="with keyway")))
    assert (len(order.lines), holds(order)) == (2, ["text-conflict"])


def test_a_subject_that_repeats_a_code_adds_no_line():
    assert shape(mail(f"4 pcs {A}", subject=f"Order of {A}")) == [(None, 1, "valid")]


def test_each_member_of_an_archive_is_an_order_even_without_lines():
    inner = zipped(c_csv=f"code\n{A}", d_csv=f"code\n{B}")
    archive = zipped(
        a_csv=f"code\n{A}", b_eml=bytes(mail("Same as last month.")), c_zip=inner, e_pdf=pdf([]), Thumbs_db="x"
    )
    assert [(one.place.partition(",")[0], holds(one)) for one in orders_of(archive)] == [
        ("a.csv", []),
        ("b.eml", ["not-checked"]),
        ("c.zip", []),
        ("c.zip", []),
        ("e.pdf", ["not-read"]),
    ]


def test_each_mail_of_a_mailbox_is_an_order():
    mails = (mail(text) for text in (f"4 pcs {A}", "As before.", f"4 pcs {A}"))
    box = b"".join(b"From a@b.example Tue Dec  1 09:00:00 2026\n" + bytes(one) + b"\n" for one in mails)
    assert [one.verdict for one in orders_of(box)] == ["valid", "on_request", "valid"]


def test_each_b2b_message_is_an_order_even_with_the_same_number():
    message = "UNH+{0}+ORDERS:D:96A:UN'BGM+220+88+9'LIN+1++{1}:SA'QTY+21:3'UNS+S'UNT+6+{0}'"
    interchange = f"UNB+UNOC:3+A+B+270201:0900+1'{message.format(1, A)}{message.format(2, SWAPPED)}UNZ+2+1'"
    assert shape(interchange) == [("88", 1, "valid"), ("88", 1, "invalid")]


@pytest.mark.parametrize("content", [b"", b"%PDF-1.4 cut", b"PK\3\4", b"\x89PNG", pdf([])])
def test_a_file_that_cannot_be_read_gives_an_order(desk, content):
    assert [(holds(one), one.lines) for one in orders_of(content, desk)] == [(["not-read"], [])]


def test_a_folder_gives_each_file_and_of_a_maildir_only_the_delivered(tmp_path, desk):
    for name in "cur/1", "new/2", "tmp/3":
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_bytes(table(f"{A},,4,70"))
    (tmp_path / "dovecot-uidlist").write_text("3 V1")
    (tmp_path / "new/4").symlink_to("nowhere")
    found = [(one.file.removeprefix(str(tmp_path)), holds(one)) for one in desk.validate_orders(tmp_path)]
    assert found == [("/cur/1", []), ("/new/2", []), ("/new/4", ["not-read"])]


def test_an_empty_folder_is_refused(tmp_path, desk):
    with pytest.raises(InputError, match="holds no files"):
        list(desk.validate_orders(tmp_path))


def test_payment_terms_under_the_quantities_are_no_line():
    rows = [["Description", "Qty", "Part number", "Price"], ["Coupling", 4, A, 70], ["Payment terms", "30 days"]]
    assert shape(workbook(*rows)) == [(None, 1, "valid")]
