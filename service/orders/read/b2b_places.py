"""Where UBL, cXML, EDIFACT and X12 keep the values of an order."""

from collections.abc import Mapping
from typing import NamedTuple

from .b2b import Places

_PARTY = "BuyerCustomerParty/Party"
_DELIVERY = [
    "Delivery/RequestedDeliveryPeriod/EndDate",
    "Delivery/RequestedDeliveryPeriod/StartDate",
    "Delivery/LatestDeliveryDate",
]
_ALLOWANCE, _CHARGE = (f"AllowanceCharge[ChargeIndicator='{is_charge}']/Amount" for is_charge in ("false", "true"))
# Each place is a path of ElementTree, without prefixes. It may end in an @attribute.
UBL = Places[str](
    "UBL",
    order={
        "number": ["ID"],
        "date": ["IssueDate"],
        "customer": [
            f"{_PARTY}/PartyName[1]/Name",
            f"{_PARTY}/PartyLegalEntity[1]/RegistrationName",
            f"{_PARTY}/PartyIdentification[1]/ID",
        ],
        "sender": [f"{_PARTY}/EndpointID"],
        "currency": ["DocumentCurrencyCode"],
        "delivery_date": _DELIVERY,
        "total": [f"AnticipatedMonetaryTotal/{kind}Amount" for kind in ("TaxExclusive", "LineExtension")],
        "charge": [_CHARGE],
        "allowance": [_ALLOWANCE],
        "money_off": [_ALLOWANCE],
    },
    line={
        "id": ["LineItem/ID"],
        "seller": ["LineItem/Item/SellersItemIdentification/ID"],
        "variant": ["LineItem/Item/SellersItemIdentification/ExtendedID"],
        "other": [f"LineItem/Item/{who}ItemIdentification/ID" for who in ("Manufacturers", "Buyers", "Additional")],
        "substitute": [f"{who}ProposedSubstituteLineItem//*" for who in ("Buyer", "Seller")],
        "text": [
            "LineItem/Item/Name",
            "LineItem/Item/Description",
            "LineItem/Item/AdditionalItemProperty",
            "LineItem/Note",
            "Note",
        ],
        "quantity": ["LineItem/Quantity"],
        "scheduled": ["LineItem/Delivery/Quantity"],
        "unit": ["LineItem/Quantity/@unitCode"],
        "price": ["LineItem/Price/PriceAmount"],
        "per": ["LineItem/Price/BaseQuantity"],
        "price_unit": ["LineItem/Price/BaseQuantity/@unitCode"],
        "factor": ["LineItem/Price/OrderableUnitFactorRate"],
        "allowance": ["LineItem/AllowanceCharge/ChargeIndicator"],
        "money_off": [f"LineItem/{_ALLOWANCE}"],
        "surcharge": [f"LineItem/{_CHARGE}"],
        "amount": ["LineItem/LineExtensionAmount"],
        "currency": ["LineItem/Price/PriceAmount/@currencyID"],
        "delivery_date": [f"LineItem/{place}" for place in _DELIVERY],
        "other_date": ["LineItem/Delivery/PromisedDeliveryPeriod", "LineItem/Delivery/Despatch/RequestedDespatchDate"],
        "cancelled": ["LineItem[LineStatusCode='Cancelled']/LineStatusCode"],
    },
    addresses=("DeliveryLocation", "DeliveryAddress", "DeliveryParty", "OriginatorParty", "ManufacturerParty"),
)
_HEAD = "Request/OrderRequest/OrderRequestHeader"
CXML = Places[str](
    "cXML",
    order={
        "number": [f"{_HEAD}/@orderID"],
        "date": [f"{_HEAD}/@orderDate"],
        "customer": [
            f"{_HEAD}/BillTo/Address/Name",
            "Header/From/Correspondent/Contact[1]/Name",
            "Header/From/Credential[1]/Identity",
        ],
        "sender": ["Header/From/Credential[1]/Identity"],
        "currency": [f"{_HEAD}/Total/Money/@currency"],
        "delivery_date": [f"{_HEAD}/@requestedDeliveryDate", f"{_HEAD}/DeliveryPeriod/Period/@endDate"],
        "total": [f"{_HEAD}/Total/Money"],
        "charge": [f"{_HEAD}/Shipping/Money"],
        "cancelled": [f"{_HEAD}[@type='delete']/@type"],
        "changed": [f"{_HEAD}[@type='update']/@type"],
    },
    line={
        "id": ["./@lineNumber"],
        "seller": ["ItemID/SupplierPartID"],
        "other": ["ItemDetail/ManufacturerPartID", "ItemID/BuyerPartID"],
        "text": ["ItemDetail/Description", "Comments", "ItemDetail/Extrinsic"],
        "quantity": ["./@quantity"],
        "scheduled": ["ScheduleLine/@quantity"],
        "unit": ["ItemDetail/UnitOfMeasure"],
        "price": ["ItemDetail/UnitPrice/Money"],
        "per": ["ItemDetail/PriceBasisQuantity/@quantity"],
        "price_unit": ["ItemDetail/PriceBasisQuantity/UnitOfMeasure"],
        "factor": ["ItemDetail/PriceBasisQuantity/@conversionFactor"],
        "currency": ["ItemDetail/UnitPrice/Money/@currency"],
        "delivery_date": [".//*/@requestedDeliveryDate", "./@requestedDeliveryDate"],
        "other_date": ["./@requestedShipmentDate"],
        "cancelled": [".[@operation='delete']/@operation"],
    },
    addresses=("ShipTo", "Contact", "Distribution", "ManufacturerName", "Tax", "Shipping"),
)


class At(NamedTuple):
    """A place in the segments with this tag. Elements count from 1, and components from 0."""

    tag: str
    element: int
    component: int = 0
    qualifier: str = ""  # one of these words has to start the element `qualified_by`
    but: str = ""  # and none of these
    qualified_by: int = 1
    pieces: int = 0  # a text runs on over components and segments, in pieces of up to this length
    components: int = 5
    number_for: tuple[str, ...] = ()  # an item number from this element on, with one of these qualifiers
    means: Mapping[str, str] | None = None  # for a coded value. One that is not listed means nothing
    unknown: str = ""  # or else this


_SELLERS = ("SA", "VP", "VN", "VC")
_OTHER_NUMBERS = ("MF", "MG", "BP", "IN", "PN", "MN")
_SUBSTITUTE = "2 4"
_NET, _GROSS = "AAA", "AAB"
# A QTY of a delivery schedule has the tag QTY/SCC here.
EDIFACT = Places[At](
    "EDIFACT",
    order={
        "number": [At("BGM", 2)],
        "date": [At("DTM", 1, 1, "137"), At("DTM", 1, 1, "4")],
        "customer": [
            At("NAD", 4, qualifier="BY", pieces=35),
            At("NAD", 3, qualifier="BY"),
            At("NAD", 2, qualifier="BY"),
        ],
        "sender": [At("UNB", 2)],
        "currency": [At("CUX", 1, 1)],
        "delivery_date": [At("DTM", 1, 1, "2"), At("DTM", 1, 1, "63")],
        "total": [At("MOA", 1, 1, "125"), At("MOA", 1, 1, "79"), At("MOA", 1, 1, "86 128")],
        "charge": [At("MOA", 1, 1, "23")],
        "allowance": [At("ALC", 1, qualifier="A")],
        "money_off": [At("MOA", 1, 1, "204")],
        "tax": [At("MOA", 1, 1, "176"), At("MOA", 1, 1, "124")],
        "text": [At("FTX", 4, pieces=35)],
        "cancelled": [At("BGM", 3, means={"1": "cancellation", "3": "deletion", "17": "cancellation"})],
        "changed": [At("BGM", 3, means={"4": "change", "5": "replacement"}), At("BGM", 1, means={"230": "change"})],
    },
    line={
        "id": [At("LIN", 1)],
        "seller": [At("LIN", 3, number_for=_SELLERS), At("PIA", 2, but=_SUBSTITUTE, number_for=_SELLERS)],
        "other": [At("PIA", 2, but=_SUBSTITUTE, number_for=_OTHER_NUMBERS), At("LIN", 3, number_for=_OTHER_NUMBERS)],
        "substitute": [At("PIA", element, qualifier=_SUBSTITUTE) for element in range(2, 7)],
        "text": [At("IMD", 3, 3, pieces=35, components=2), At("FTX", 4, pieces=35)],
        "quantity": [At("QTY", 1, 1, "21"), At("QTY", 1, 1, "1")],
        "scheduled": [At("QTY/SCC", 1, 1, "21 1 11 113")],
        "other_quantity": [At("QTY", 1, 1, but="21 1"), At("LIN", 4), At("QTY/SCC", 1, 1, but="21 1 11 113")],
        "unit": [At("QTY", 1, 2, "21 1"), At("QTY/SCC", 1, 2)],
        "net_price": [At("PRI", 1, 1, _NET)],
        "price": [At("PRI", 1, 1, _GROSS)],
        "other_price": [At("PRI", 1, 1)],
        "per": [At("PRI", 1, 4, _NET, means={"": "1"}, unknown="{}"), At("PRI", 1, 4, _GROSS)],
        "price_unit": [At("PRI", 1, 5, _NET), At("PRI", 1, 5, _GROSS)],
        "allowance": [At("ALC", 1)],
        "percent_off": [At("PCD", 1, 1, "1 3 12")],
        "money_off": [At("MOA", 1, 1, "8 204 52")],
        "surcharge": [At("ALC", 1, but="A")],
        "amount": [At("MOA", 1, 1, "203"), At("MOA", 1, 1, "66")],
        "currency": [At("CUX", 1, 1)],
        "delivery_date": [At("DTM", 1, 1, "2"), At("DTM", 1, 1, "63")],
        "other_date": [At("DTM", 1, 1, but="171 137 4")],
        "cancelled": [At("LIN", 2, means={"2": "deleted", "7": "not accepted"})],
    },
    addresses=("NAD", "CTA", "COM", "LOC", "TAX", "TDT", "TOD"),
)
_PRICE_BASES = {
    **dict.fromkeys(("", "PE", "TE", "QE", "UM", "NT", "CT", "CP", "CA", "QT"), "1"),
    **dict.fromkeys(("HP", "QH", "TC"), "100 pcs"),
    **dict.fromkeys(("TP", "QS", "TM"), "1000 pcs"),
    "PN": "10 pcs",
    "PD": "12 pcs",
}
# A sub-line's SLN is read as the PO1 that has its values.
X12 = Places[At](
    "X12",
    order={
        "number": [At("BEG", 3)],
        "date": [At("BEG", 5)],
        "customer": [At("N1", 2, qualifier="BY"), At("N1", 4, qualifier="BY"), At("N1", 2, qualifier="BT")],
        "sender": [At("ISA", 6)],
        "currency": [At("CUR", 2)],
        "delivery_date": [At("DTM", 2, qualifier="002"), At("DTM", 2, qualifier="063 106")],
        "total": [At("AMT", 2, qualifier="TT")],
        "allowance": [At("SAC", 1, qualifier="A")],
        "text": [At("MSG", 1, pieces=264)],
        "cancelled": [At("BEG", 1, means={"01": "cancellation", "03": "deletion"})],
        "changed": [At("BEG", 1, means={"04": "change", "05": "replacement"})],
    },
    line={
        "id": [At("PO1", 1)],
        "seller": [At("PO1", 6, number_for=_SELLERS)],
        "other": [At("PO1", 6, number_for=_OTHER_NUMBERS)],
        "text": [At("PID", 5, pieces=80), At("MSG", 1, pieces=264), At("MTX", 2, pieces=4096)],
        "quantity": [At("PO1", 2)],
        "scheduled": [At("SCH", 1)],
        "unit": [At("PO1", 3)],
        "price": [At("PO1", 4)],
        "second_price": [At("CTP", 3, but="MSR RTL RES", qualified_by=2)],
        "factor": [At("CTP", 7)],
        "per": [At("PO1", 5, means=_PRICE_BASES, unknown="basis {}")],
        "allowance": [At("SAC", 1, but="N"), At("ITA", 1)],
        "percent_off": [At("SAC", 7, qualifier="A")],
        "surcharge": [At("SAC", 1, but="A N"), At("ITA", 1)],
        "amount": [At("AMT", 2, qualifier="1")],
        "currency": [At("CUR", 2)],
        "delivery_date": [
            At("SCH", 6, qualifier="002", qualified_by=5),
            At("DTM", 2, qualifier="002"),
            At("DTM", 2, qualifier="063 106"),
        ],
        "other_date": [At("DTM", 2), At("SCH", 6)],
    },
    addresses=("N1", "N2", "N3", "N4", "PER", "TD5", "FOB", "TXI"),
)
