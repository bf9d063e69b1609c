"""Reads UBL, Peppol and cXML orders. No DTD is fetched, and no entity is expanded."""

from collections.abc import Collection, Iterator
from functools import partial
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ...base.language import Text, excerpt
from .attachments import Attachments
from .b2b import CUT_OFF, NO_LINES, OTHER_KIND, Places, as_message, record
from .encodings import from_base64
from .parts import FilePart
from .refusals import other_format, unreadable
from .xml_parts import by_local_name

_PARTY = "BuyerCustomerParty/Party"
# Each place is a path of ElementTree, without prefixes. It may end in an @attribute.
UBL = Places[str](
    "UBL",
    order={
        "number": ["ID"],
        "date": ["IssueDate"],
        "customer": [
            f"{_PARTY}/PartyName/Name",
            f"{_PARTY}/PartyLegalEntity/RegistrationName",
            f"{_PARTY}/PartyIdentification/ID",
        ],
        "currency": ["DocumentCurrencyCode"],
        "delivery_date": ["Delivery/RequestedDeliveryPeriod/EndDate", "Delivery/RequestedDeliveryPeriod/StartDate"],
    },
    line={
        "id": ["LineItem/ID"],
        "seller": ["LineItem/Item/SellersItemIdentification/ID"],
        "variant": ["LineItem/Item/SellersItemIdentification/ExtendedID"],
        "other": [f"LineItem/Item/{who}ItemIdentification/ID" for who in ("Manufacturers", "Buyers", "Additional")],
        "text": [
            "LineItem/Item/Name",
            "LineItem/Item/Description",
            "LineItem/Item/AdditionalItemProperty",
            "LineItem/Note",
            "Note",
        ],
        "quantity": ["LineItem/Quantity"],
        "unit": ["LineItem/Quantity/@unitCode"],
        "price": ["LineItem/Price/PriceAmount"],
        "per": ["LineItem/Price/BaseQuantity"],
        "currency": ["LineItem/Price/PriceAmount/@currencyID"],
        "delivery_date": [f"LineItem/Delivery/RequestedDeliveryPeriod/{end}Date" for end in ("End", "Start")],
        "cancelled": ["LineItem[LineStatusCode='Cancelled']/LineStatusCode"],
    },
)
_HEAD = "Request/OrderRequest/OrderRequestHeader"
CXML = Places[str](
    "cXML",
    order={
        "number": [f"{_HEAD}/@orderID"],
        "date": [f"{_HEAD}/@orderDate"],
        "customer": [
            f"{_HEAD}/BillTo/Address/Name",
            "Header/From/Correspondent/Contact/Name",
            "Header/From/Credential/Identity",
        ],
        "currency": [f"{_HEAD}/Total/Money/@currency"],
        "cancelled": [f"{_HEAD}[@type='delete']/@type"],
    },
    line={
        "id": ["./@lineNumber"],
        "seller": ["ItemID/SupplierPartID"],
        "other": ["ItemDetail/ManufacturerPartID", "ItemID/BuyerPartID"],
        "text": ["ItemDetail/Description", "Comments"],
        "quantity": ["./@quantity"],
        "unit": ["ItemDetail/UnitOfMeasure"],
        "price": ["ItemDetail/UnitPrice/Money"],
        "per": ["ItemDetail/PriceBasisQuantity/@quantity"],
        "currency": ["ItemDetail/UnitPrice/Money/@currency"],
        "delivery_date": ["./@requestedDeliveryDate"],
        "cancelled": [".[@operation='delete']/@operation"],
    },
)
_NEVER_READ = ("Header", "Credential", "SharedSecret", "EmbeddedDocumentBinaryObject")
_DEEPEST = 100

_ENTITY = Text("The XML defines or uses an entity. We expand none, so write its text out.")
_XML = Text("XML that is neither a UBL nor a cXML order ({root})")
_AT_LINE = Text("{cause} at line {line}")


def read_xml_order(text: str, attachments: Attachments) -> Iterator[FilePart]:
    root = _parsed(text)
    if root.tag == "StandardBusinessDocument" and len(root):  # Peppol's envelope
        root = root[-1]
    places, lines = _kind_of(root)
    if not lines:
        raise unreadable(NO_LINES, format=places.name)
    head = record(places.order, partial(_find, root), _texts(root, but=set(lines)))
    yield as_message(head, [record(places.line, partial(_find, one), _texts(one)) for one in lines])
    for attached in root.iter("EmbeddedDocumentBinaryObject"):
        yield from attachments.read(attached.get("filename", "attachment"), from_base64(attached.text or ""))


def _kind_of(root: Element) -> tuple[Places[str], list[Element]]:
    if root.tag == "cXML":
        if root.find("Request/OrderRequest") is None:
            kinds = (inner.tag for one in root if one.tag != "Header" for inner in one if inner.tag != "Status")
            raise unreadable(OTHER_KIND, format=CXML.name, kind=excerpt(next(kinds, "Response")))
        return CXML, root.findall("Request/OrderRequest/ItemOut")
    if root.find("IssueDate") is None and root.find("OrderLine/LineItem") is None:
        raise other_format(_XML.fill(root=excerpt(root.tag)))
    if root.tag != "Order":
        raise unreadable(OTHER_KIND, format=UBL.name, kind=excerpt(root.tag))
    return UBL, root.findall("OrderLine")


def _find(start: Element, place: str) -> list[str]:
    path, _, attribute = place.partition("/@")
    found = start.findall(path)
    return [one.get(attribute, "") if attribute else " ".join(filter(None, _texts(one))) for one in found]


def _texts(element: Element, but: Collection[Element] = ()) -> Iterator[str]:
    yield (element.text or "").strip()
    for inner in element:
        if inner.tag not in _NEVER_READ and inner not in but:
            yield from _texts(inner, but)
        yield (inner.tail or "").strip()


def _parsed(text: str) -> Element:
    builder, parser, depth = TreeBuilder(), expat.ParserCreate(), 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > _DEEPEST:
            raise expat.ExpatError("elements are nested too deeply")
        builder.start(tag.rpartition(":")[2], by_local_name(attributes))

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2])

    def refuse_entity(*_: object) -> None:
        raise unreadable(_ENTITY)

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, builder.data
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        cause = _AT_LINE.fill(cause=str(error).partition(":")[0], line=parser.CurrentLineNumber)
        raise unreadable(CUT_OFF, format="XML", cause=cause) from None
    return builder.close()
