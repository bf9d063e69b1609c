"""One order, written in each of the four formats."""

import json
from email.message import EmailMessage
from io import BytesIO

import pytest
from pypdfium2 import PdfDocument

from couplint import InputError
from helpers import faults_in, lines_of

GOOD, SWAPPED, OTHER = "SFR-040SA1-14B-19B", "SFC-040DA2-15B-12B", "SFC-030DA2-8B-14B"
_UBL = "urn:oasis:names:specification:ubl:schema:xsd:"


def ubl(maker=SWAPPED, words="Coupling"):
    def line(number, item):
        return f"""<a:OrderLine><a:LineItem><b:ID>{number}</b:ID><b:Quantity unitCode="EA">3</b:Quantity>
        <a:Price><b:PriceAmount currencyID="EUR">640</b:PriceAmount><b:BaseQuantity>10</b:BaseQuantity></a:Price>
        <a:Item>{item}</a:Item></a:LineItem></a:OrderLine>"""

    makers = f"<a:ManufacturersItemIdentification><b:ID>{maker}</b:ID></a:ManufacturersItemIdentification>"
    return f"""<?xml version="1.0"?><Order xmlns="{_UBL}Order-2" xmlns:a="{_UBL}CommonAggregateComponents-2"
    xmlns:b="{_UBL}CommonBasicComponents-2"><b:ID>88</b:ID><b:IssueDate>2027-02-01</b:IssueDate>
    <a:BuyerCustomerParty><a:Party><a:PartyName><b:Name>Sample Works</b:Name></a:PartyName>
    </a:Party></a:BuyerCustomerParty>
    {line(10, f"<a:SellersItemIdentification><b:ID>{GOOD}</b:ID></a:SellersItemIdentification>")}
    {line(20, f"<b:Name>{words}</b:Name>{makers}")}
    </Order>"""


def cxml(maker=SWAPPED, words="Coupling"):
    def line(number, ids, detail=""):
        return f"""<ItemOut lineNumber="{number}" quantity="3"><ItemID>{ids}</ItemID><ItemDetail>
        <UnitPrice><Money currency="EUR">64.00</Money></UnitPrice>{detail}</ItemDetail></ItemOut>"""

    detail = f"<Description>{words}</Description><ManufacturerPartID>{maker}</ManufacturerPartID>"
    return f"""<?xml version="1.0"?><!DOCTYPE cXML SYSTEM "cXML.dtd"><cXML><Header><Sender><Credential>
    <SharedSecret>open sesame</SharedSecret></Credential></Sender></Header><Request><OrderRequest>
    <OrderRequestHeader orderID="88" orderDate="2027-02-01T09:00:00+01:00">
    <BillTo><Address><Name>Sample Works</Name></Address></BillTo></OrderRequestHeader>
    {line(10, f"<SupplierPartID>{GOOD}</SupplierPartID>")}{line(20, "<SupplierPartID>77</SupplierPartID>", detail)}
    </OrderRequest></Request></cXML>"""


def edifact(maker=SWAPPED, words="Coupling"):
    return (
        "UNA:+,? 'UNB+UNOC:3+A+B+270201:0900+1'UNH+1+ORDERS:D:96A:UN'BGM+220+88+9'DTM+137:20270201:102'"
        f"NAD+BY+++Sample Works'LIN+10'PIA+5+{GOOD}:SA'QTY+21:3'PRI+AAA:64,00'"
        f"LIN+20'PIA+5+{maker}:MF'IMD+F++:::{words}'QTY+21:3'PRI+AAA:640::: 10'UNS+S'UNT+15+1'UNZ+1+1'"
    ).replace(": 10", ":10")


def x12(maker=SWAPPED, words="Coupling"):
    return (
        f"ISA*00*{'':10}*00*{'':10}*ZZ*{'A':15}*ZZ*{'B':15}*270201*0900*U*00401*000000001*0*P*>~"
        "GS*PO*A*B*20270201*0900*1*X*004010~ST*850*0001~BEG*00*SA*88**20270201~N1*BY*Sample Works~"
        f"PO1*10*3*EA*64**BP*1*VP*{GOOD}~PO1*20*3*EA*6400*HP*MG*{maker}~PID*F****{words}~"
        "CTT*2~SE*8*0001~GE*1*1~IEA*1*000000001~"
    )


every_format = pytest.mark.parametrize("write", [ubl, cxml, edifact, x12])


def as_mail(content):
    mail = EmailMessage()
    mail["From"], mail["Subject"] = "buyer@example.com", "Order"
    mail.set_content("Our order is attached.")
    mail.add_attachment(content, "application", "octet-stream", filename="order.dat")
    return bytes(mail)


def as_pdf(content):
    document, out = PdfDocument.new(), BytesIO()
    document.new_page(200, 200)
    document.new_attachment("order.xml").set_data(content)
    document.save(out)
    return out.getvalue()


@every_format
@pytest.mark.parametrize("pack", [bytes, as_mail, as_pdf])
def test_each_line_gets_a_result_with_its_id_and_fields(write, pack):
    lines = [one for one in lines_of(pack(write().encode()), mixed=False) if one.id]
    assert [(one.id, one.result.code, one.result.verdict) for one in lines] == [
        ("10", GOOD, "valid"),
        ("20", SWAPPED, "invalid"),
    ]
    for shown in (one.result.to_dict() for one in lines):
        assert (shown["line"]["quantity"], shown["line"]["unit_price"]) == (3, 64)
        assert shown["order"].items() >= {"number": "88", "date": "2027-02-01", "customer": "Sample Works"}.items()


@pytest.mark.parametrize(("basis", "price"), [("", 6400), ("PE", 6400), ("HP", 64), ("TP", 6.4), ("PD", 533.333333)])
def test_an_x12_price_may_be_for_a_hundred_a_thousand_or_a_dozen(basis, price):
    assert lines_of(x12().replace("*HP*", f"*{basis}*").encode())[1].result.line["unit_price"] == price


@every_format
def test_the_code_may_stand_in_the_description_but_not_beside_another(write):
    assert lines_of(write("1", OTHER).encode())[1].result.code == OTHER
    assert lines_of(write(GOOD, OTHER).encode())[1].result.verdict == "invalid"
    assert not faults_in(write(OTHER, OTHER).encode())


@every_format
@pytest.mark.parametrize("share", [0.6, 0.8, 0.95])
def test_a_cut_message_is_refused(write, share):
    with pytest.raises(InputError, match="cut off"):
        lines_of(write()[: int(len(write()) * share)].encode())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (edifact().replace("ORDERS", "INVOIC"), "INVOIC"),
        (x12().replace("ST*850", "ST*810"), "810"),
        (ubl().replace("<Order ", "<Invoice ").replace("</Order>", "</Invoice>"), "Invoice"),
        (cxml().replace("OrderRequest>", "StatusUpdateRequest>"), "StatusUpdateRequest"),
        (cxml(words="&a;").replace('"cXML.dtd"', '"cXML.dtd" [<!ENTITY a "b">]'), "entity"),
    ],
)
def test_another_kind_of_message_is_refused_by_name(content, cause):
    with pytest.raises(InputError, match=cause):
        lines_of(content.encode())


def test_edifact_may_be_cut_at_80_columns_and_hold_several_interchanges():
    text = edifact(words="2?+2") * 2
    folded = "\r\n".join(text[at : at + 80] for at in range(0, len(text), 80))
    assert [one.result.code for one in lines_of(folded.encode())] == [GOOD, SWAPPED] * 2


def test_no_credential_is_echoed(client):
    for content in cxml(), cxml()[:400]:
        reply = client.post("/v1/validate/file?cells=true", data=content, content_type="application/xml")
        assert "sesame" not in json.dumps(reply.json)
