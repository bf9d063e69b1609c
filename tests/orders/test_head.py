"""An order's number, customer, dates, currency and sender."""

import io
from datetime import date

import pytest
from test_figures import A, B, cells, csv, every_form

from couplint import Catalogue
from helpers import UNCLEAR, fields_of, lines_of
from sample_orders import mail, pdf, zipped

TABLE = "\n\nCode|Qty\n@A|4"
HEAD = ("number", "customer", "date", "currency", "delivery_date")
EXPECTED = [("4711", "Sample Works Ltd", date(2026, 12, 24), "EUR", date(2027, 1, 15))]


@every_form
@pytest.mark.parametrize(
    "head",
    [
        "PO number: 4711\nCustomer: Sample Works Ltd\nOrder date: 24 Dec 2026\n"
        "Currency: EUR\nDelivery date: 15 Jan 2027",
        "Bestell-Nr.|4711|Datum|24.12.2026\nKunde|Sample Works Ltd|Liefertermin|15.01.2027\nCurrency|EUR",
        "P.O. No.|Date|Terms|Currency\n4711|12/24/2026|Net 30|EUR\n\nBill To|Need by\nSample Works Ltd|01/15/2027",
        "Bestellung 4711 vom 24.12.2026\nBesteller: Sample Works Ltd\n"
        "Alle Preise in EUR.\nBitte liefern Sie bis 15.01.2027.",
    ],
)
def test_labels_stand_before_beside_or_above_their_values(write, head):
    assert fields_of(write(head + TABLE), *HEAD) == EXPECTED


@pytest.mark.parametrize(
    ("head", "field", "value"),
    [
        ("Quotation no: Q-77|Date: 2026-09-01", "date", None),
        ("As with order no. 4500123, please send:", "number", None),
        ("Buyer: Purchasing", "customer", None),
        ("Customer:", "customer", None),
        ("Please confirm the delivery by 2027-01-15.", "delivery_date", UNCLEAR),
        ("Delivery date: ASAP", "delivery_date", UNCLEAR),
        ("Delivery date: 2027-01-15\nRequired by: 2027-02-15", "delivery_date", UNCLEAR),
        ("Date: 2026-12-28\nOrder date: 2026-12-24", "date", date(2026, 12, 24)),
        ("Purchase Order PO-4711", "number", "PO-4711"),
        ("発注者: ⼭⽥精機株式会社", "customer", "山田精機株式会社"),
    ],
)
def test_what_a_label_does_and_does_not_say(head, field, value):
    assert fields_of(csv(head + TABLE), field) == [value]


@every_form
def test_the_heads_delivery_date_holds_for_lines_without_one(write):
    order = "Delivery date: 2027-01-15\n\nCode|Qty|Delivery|Dispatch\n@A|4||\n@A|4|2027-02-01|\n@A|4||2027-03-01"
    assert fields_of(write(order), "delivery_date") == [date(2027, 1, 15), date(2027, 2, 1), UNCLEAR]


def test_each_order_of_a_pdf_has_its_own_head_and_total():
    def page(number, code, amount):
        return cells(
            f"Order no: {number}\nCustomer: No. {number} Ltd\n\nCode|Qty|Amount\n{code}|1|{amount}\nTotal||{amount}"
        )

    found = fields_of(pdf(page(11, A, "70.00"), page(12, B, "50.00")), "number", "customer", "total")
    assert found == [("11", "No. 11 Ltd", 70), ("12", "No. 12 Ltd", 50)]


def dated(message):
    message["Date"] = "Thu, 24 Dec 2026 09:00:00 +0100"
    return message


def order_of(content, **options):
    return [line.result.order for line in lines_of(content, **options)]


def test_a_mail_gives_its_attachments_a_sender_a_date_and_what_its_text_says():
    message = dated(
        mail("Customer: Sample Works", subject="Order 4711", a_csv=csv(TABLE), b_csv=csv("PO no: 9" + TABLE))
    )
    common = {"sender": "buying@buyer.example", "date": "2026-12-24", "customer": "Sample Works"}
    assert order_of(message) == [common | {"number": "4711"}, common | {"number": "9"}]
    assert order_of(zipped(a_eml=bytes(message), b_csv=csv(TABLE)))[2] is None


def test_a_date_that_the_caller_gives_outranks_the_mails():
    assert order_of(dated(mail(A)), order={"date": "2027-01-04"})[0]["date"] == "2027-01-04"


@pytest.mark.parametrize(
    ("subject", "above", "expected"),
    [
        ("Fwd: Order", "", ("first@works.example", "2026-12-08")),
        ("Order", "---------- Forwarded message ---------\n", ("first@works.example", "2026-12-08")),
        ("[EXT] FW: Order", "", ("first@works.example", "2026-12-08")),
        ("Re: Order", "", ("buying@buyer.example", "2026-12-24")),
    ],
)
def test_a_forwarded_mail_has_its_first_sender_and_a_reply_its_own(subject, above, expected):
    earlier = "From: Works <first@works.example>\nSent: Tuesday, December 8, 2026 9:14 AM\nSubject: Order"
    (order,) = order_of(dated(mail(f"See below.\n\n{above}{earlier}\n\n4 x {A}", subject=subject)))
    assert (order["sender"], order["date"]) == expected


def test_a_user_adds_a_label_in_one_row(changes):
    rows = "[{name: customer, headings: [Debitor]}, {name: total, headings: [Te betalen]}, {name: site, of: order}]"
    changes({"tables/a.yaml": f"tables:\n  - {{kind: line_fields, rows: {rows}}}"})
    order = pdf(cells("Debitor|Sample Works\nSite: North\n\nCode|Qty|Amount\n@A|1|70.00\nTe betalen||70.00"))
    assert order_of(order) == [{"customer": "Sample Works", "site": "North", "total": 70}]


def test_an_older_folders_own_fields_with_the_new_names_keep_their_meaning(changes):
    rows = "[{name: amount, type: text}, {name: total, type: number}, {name: sender}, {name: article, type: number}]"
    require = "line.amount == 'few' and line.total == 9 and line.sender == 'x' and line.article == 7"
    rule = f"rules:\n  - {{id: mine, require: not ({require}), verdict: notice, message: Seen.}}"
    folder = changes(
        {
            "tables/a.yaml": f"tables:\n  - {{kind: line_fields, rows: {rows}}}",
            "checks/a.yaml": f"subject: line\n{rule}",
        }
    )
    (line,) = Catalogue(folder).validate_file(
        io.BytesIO(csv("Code|Qty|Price|Amount|Total|Sender|Article\n@A|4|2|few|9|x|7"))
    )
    assert ([one.rule for one in line.result.notices], line.result.line["quantity"]) == (["mine"], 4)


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("All prices less 10% discount.", (4, UNCLEAR)),
        ("The quantity is changed to 6.", (UNCLEAR, UNCLEAR)),
        ("Our address has changed.", (4, 71.2)),
    ],
)
def test_a_mails_conditions_bear_on_its_attachment(text, figures):
    order = mail(text, order_csv=csv("Code|Qty|Price\n@A|4|71.20"))
    assert fields_of(order, "quantity", "unit_price") == [figures]


def test_a_discount_counts_although_it_is_a_field_of_the_users(changes):
    changes({"tables/a.yaml": "tables:\n  - {kind: line_fields, rows: [{name: rebate, headings: [Discount]}]}"})
    assert fields_of(csv("Code|Qty|Price|Discount\n@A|4|80|10%"), "unit_price", "rebate") == [(72, "10%")]
