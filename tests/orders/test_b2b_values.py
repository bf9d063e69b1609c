"""The values of B2B lines: what qualifies them, and what we do not know."""

from datetime import date

import pytest

from helpers import UNCLEAR, fields_of, lines_of, rules_of
from sample_orders import mail

A, B, SWAPPED = "SFC-030SA2-10B-14B", "SFF-070SS-18B-25B-90N", "SFF-070SS-25B-18B-90N"
JAN = date(2027, 1, 15)


def edifact(line, head="", item=f"LIN+1++{A}:SA'", summary="", kind="ORDERS", syntax="UNOC"):
    return (
        f"UNB+{syntax}:3+BUYER+SELLER'UNH+1+{kind}:D:96A:UN'{head}{item}{line}UNS+S'{summary}UNT+9+1'UNZ+1+1'".encode()
    )


def x12(line="", first=f"PO1*1*4*EA*71.2**VP*{A}", head=""):
    return f"ST*850*1~{head}{first}~{line}SE*9*1~".encode()


def ubl(line, head="", beside=""):
    item = f"<Item><SellersItemIdentification><ID>{A}</ID></SellersItemIdentification></Item>" * ("<Item>" not in line)
    lines = f"<OrderLine><LineItem>{line}{item}</LineItem>{beside}</OrderLine>"
    return f"<Order><IssueDate>2026-12-20</IssueDate>{head}{lines}</Order>".encode()


def cxml(detail="", line="", head="<OrderRequestHeader/>"):
    number = f"<ItemID><SupplierPartID>{A}</SupplierPartID></ItemID>"
    item = f'<ItemOut quantity="4">{number}<ItemDetail>{detail}</ItemDetail>{line}</ItemOut>'
    return f"<cXML><Request><OrderRequest>{head}{item}</OrderRequest></Request></cXML>".encode()


FOUR = '<Quantity unitCode="EA">4</Quantity>'
OFF = "<AllowanceCharge><ChargeIndicator>false</ChargeIndicator><Amount>35.20</Amount></AllowanceCharge>"


def price(amount, more=""):
    return f"<Price><PriceAmount>{amount}</PriceAmount>{more}</Price>"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (edifact("QTY+21:4'PRI+AAB:71.2::NTP'"), 71.2),
        (edifact("QTY+21:4'PRI+AAB:80'ALC+A'PCD+1:11'"), 71.2),
        (edifact("QTY+21:4'PRI+AAA:71,2'PRI+AAB:80'ALC+A'PCD+1:11'"), 71.2),
        (edifact("QTY+21:4:PCE'PRI+AAA:7120:::100:PCE'"), 71.2),
        (edifact("QTY+21:4:PCE'PRI+AAA:712:::1:BX'"), UNCLEAR),
        (edifact("QTY+21:4'PRI+AAB:80'ALC+C'PCD+2:11'"), UNCLEAR),
        (edifact("QTY+21:4'PRI+AAB:80'", head="ALC+A'PCD+1:11'"), UNCLEAR),
        (edifact("QTY+21:4'PRI+AAA:71.2'PRI+AAA:6500:CA::100'"), UNCLEAR),
        (edifact("QTY+21:4'PRI+AAE:71.2'"), UNCLEAR),
        (edifact("QTY+21:4'PRI+AAA:1E999999'"), UNCLEAR),
        (edifact("QTY+21:4'MOA+203:300'PRI+AAA:71.2'"), UNCLEAR),
        (x12(first=f"PO1*1*4*EA*712*PN*VP*{A}"), 71.2),
        (x12(first=f"PO1*1*4*EA*71200*TM*VC*{A}"), 71.2),
        (x12(first=f"PO1*1*4*EA*712*ZZ*VP*{A}"), UNCLEAR),
        (x12(first=f"PO1*1*4*DZ*712*PD*VP*{A}"), UNCLEAR),
        (x12("SAC*A*C310****3*11~", first=f"PO1*1*4*EA*80**VP*{A}"), 71.2),
        (x12("CTP**NET*65~"), UNCLEAR),
        (ubl(f"{FOUR}<LineExtensionAmount>284.80</LineExtensionAmount>{OFF}{price(80)}"), 71.2),
        (ubl(FOUR + OFF + price(80)), UNCLEAR),
        (ubl(FOUR + price(712, '<BaseQuantity unitCode="BX">1</BaseQuantity>')), UNCLEAR),
        (ubl(FOUR + price("28,080")), UNCLEAR),
        (ubl(FOUR + price("28.080")), 28.08),
        (
            cxml('<UnitPrice><Money>712</Money></UnitPrice><PriceBasisQuantity quantity="1" conversionFactor="0.1"/>'),
            UNCLEAR,
        ),
    ],
)
def test_a_price(content, expected):
    assert fields_of(content, "unit_price") == [expected]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (edifact("SCC+1'QTY+21:4'DTM+2:20270115:102'QTY+21:6'DTM+2:20270301:102'"), (10, UNCLEAR)),
        (edifact("QTY+21:4'SCC+1'QTY+113:4'DTM+2:150127:2'"), (4, JAN)),
        (edifact("QTY+21:4'SCC+1'QTY+113:3'DTM+2:270115:101'"), (UNCLEAR, JAN)),
        (edifact("QTY+21:4'QTY+59:10'DTM+63:20270115:102'"), (UNCLEAR, JAN)),
        (edifact("QTY+21:4'DTM+2:202703:616'"), (4, UNCLEAR)),
        (edifact("QTY+21:4'DTM+64:20270301:102'", head="DTM+2:20270115:102'"), (4, UNCLEAR)),
        (edifact("QTY+21:4'", head="DTM+2:20270115:102'"), (4, JAN)),
        (x12("SCH*4*EA***002*20270115~"), (4, JAN)),
        (x12("SCH*4*EA***001*20270115~"), (4, UNCLEAR)),
        (ubl(f"{FOUR}<Delivery><LatestDeliveryDate>2027-01-15</LatestDeliveryDate></Delivery>"), (4, JAN)),
        (cxml(line='<ScheduleLine quantity="4" requestedDeliveryDate="2027-01-15T12:00:00+09:00"/>'), (4, JAN)),
        (cxml(head='<OrderRequestHeader requestedDeliveryDate="2027-01-15"/>'), (4, JAN)),
    ],
)
def test_a_quantity_and_a_date(content, expected):
    assert fields_of(content, "quantity", "delivery_date") == [expected]


@pytest.mark.parametrize(("kits", "expected"), [(1, [1, 8, 2]), (3, [3, UNCLEAR, UNCLEAR])])
def test_a_sub_line_is_a_line_whose_quantity_may_be_for_one_kit_or_for_all(kits, expected):
    def item(number, quantity):
        sellers = f"<SellersItemIdentification><ID>{number}</ID></SellersItemIdentification>"
        return f"<Quantity>{quantity}</Quantity><Item>{sellers}</Item>"

    in_ubl = ubl(item("KIT", kits) + f"<SubLineItem>{item(A, 8)}</SubLineItem><SubLineItem>{item(B, 2)}</SubLineItem>")
    in_x12 = x12(f"SLN*1**I*8*EA****VP*{A}~SLN*2**I*2*EA****VP*{B}~", first=f"PO1*1*{kits}*EA*900**VP*KIT")
    for content in in_ubl, in_x12:
        assert fields_of(content, "quantity") == expected
        assert [line.result.code for line in lines_of(content)] == [None, A, B]


@pytest.mark.parametrize(("stated", "total"), [("284.8", 284.8), ("384.8", UNCLEAR)])
def test_the_head_and_the_total(stated, total):
    order = edifact("QTY+21:4'PRI+AAA:71.2'CUX+2:USD'", head="CUX+2:EUR'", summary=f"MOA+79:{stated}'")
    assert fields_of(order, "article", "unit_price", "currency", "sender", "total") == [
        (A, 71.2, "USD", "BUYER", total)
    ]


def property_(name, value):
    own = f"<AdditionalItemProperty><Name>{name}</Name><Value>{value}</Value></AdditionalItemProperty>"
    return ubl(f"<Item><Name>{A}</Name>{own}</Item>")


SUBSTITUTE = f"<BuyerProposedSubstituteLineItem><Item><Name>{B}</Name></Item></BuyerProposedSubstituteLineItem>"
MIME = (
    "Content-Type: multipart/related; boundary=B\n\n--B\nContent-Type: text/xml\n\n{}\n--B\n"
    "Content-Type: text/csv\n\n{}\n--B--\n"
)


@pytest.mark.parametrize(
    ("content", "rules"),
    [
        (x12("MTX**with keyway~"), [["text-conflict"]]),
        (x12("ZZZ*1*with keyway~"), [["text-conflict"]]),
        (x12("N1*ST*Cleanroom Ltd~"), [[]]),
        (cxml('<Extrinsic name="Keyway">yes</Extrinsic>'), [["text-conflict"]]),
        (property_("Keyway", "true"), [["text-conflict"]]),
        (property_("Keyway", "false"), [[]]),
        (edifact("IMD+F++:::Servo coupling for feed axis X with:keyway'"), [["text-conflict"]]),
        (edifact("IMD+F++:::Servo coupling for axis X1 with key:way'"), [["text-conflict"]]),
        (edifact(f"IMD+F++:::Kupplung Typ. {B}'IMD+F++:::Zeichnung 12'", item="LIN+1'"), [[]]),
        (x12(f"PID*F****COUPLING {SWAPPED[:5]}~PID*F****{SWAPPED[5:]}~", first="PO1*1*5*EA"), [["bore-order"]]),
        (edifact(f"PIA+4+{B}:SA'"), [[]]),
        (ubl("", beside=SUBSTITUTE), [[]]),
        (ubl("<Item><Name>Other</Name></Item>", beside=SUBSTITUTE), [[], ["not-read"]]),
        (ubl(f'<Item><Name code="{SWAPPED}">Coupling</Name></Item>'), [["bore-order"]]),
        (ubl("", head="<Note>Also one SFC-050DA2, as usual</Note>"), [[], ["not-read"]]),
        (ubl("", head="<Note>Our SFC-030 couplings</Note>"), [[]]),
        (x12(head=f"MSG*Also {SWAPPED[:9]}~MSG*{SWAPPED[9:]}~"), [[], ["bore-order"]]),
        (b"ST*997*1~AK1*IN*7~SE*3*1~" + x12(), [[]]),
        (edifact("", item="", kind="CONTRL") + edifact(""), [[]]),
        (edifact("", kind="ORDCHG"), [["not-read"]]),
        (edifact("", head="BGM+220+7+5'"), [[], ["not-read"]]),
        (edifact("", head="BGM+220+7+1'"), [["text-unclear"]]),
        (b"ST*860*1~BCH*04~SE*3*1~" + x12(), [[], ["not-read"]]),
        (b"<OrderChange><ID>1</ID></OrderChange>", [["not-read"]]),
        (edifact("", syntax="UNOB").translate(bytes.maketrans(b":+'", b"\x1f\x1d\x1c")), [[]]),
        (MIME.format(cxml().decode(), f"code\n{SWAPPED}").encode(), [[], ["bore-order"]]),
    ],
)
def test_every_text_is_read_or_named_as_not_read(content, rules):
    assert [rules_of(line.result) for line in lines_of(content)] == rules


def test_the_stated_character_set_counts():
    order = edifact("", head="NAD+BY+++Łódź'", syntax="UNOD").decode().encode("iso-8859-2")
    assert fields_of(order, "customer") == ["Łódź"]


@pytest.mark.parametrize(("in_data", "rules"), [(A, [[]]), (B, [[], ["not-read"]])])
def test_order_x_data_may_only_repeat_the_pages(in_data, rules):
    data = f"<SCRDMCCBDACIOMessageStructure><ID>{in_data}</ID></SCRDMCCBDACIOMessageStructure>".encode()
    assert [rules_of(line.result) for line in lines_of(mail(A, order_xml=data))] == rules
