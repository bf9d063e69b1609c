"""Reads UBL, Peppol and cXML orders. No DTD is fetched, and no entity is expanded."""

from collections.abc import Collection, Iterator
from functools import partial
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ...base.language import Text, excerpt
from .attachments import Attachments
from .b2b import CUT_OFF, NO_LINES, OTHER_KIND, Places, as_message, as_sub_line, order_change, values_at
from .b2b_places import CXML, UBL
from .encodings import from_base64
from .parts import FilePart, Origin, Record, Risk, Unread
from .refusals import other_format, unreadable
from .xml_parts import by_local_name

_CHANGES = ("OrderChange", "OrderCancellation")
_ORDER_X = "SCRDMCCBDACIOMessageStructure"
_NEVER_READ = ("Header", "Credential", "SharedSecret", "EmbeddedDocumentBinaryObject")
_DEEPEST = 100

_ENTITY = Text("The XML defines or uses an entity. We expand none, so write its text out.")
_XML = Text("XML that is neither a UBL nor a cXML order ({root})")
_COPY = Text("it is Order-X data, which repeats the pages of its PDF")
_AT_LINE = Text("{cause} at line {line}")


def read_xml_order(text: str, attachments: Attachments) -> Iterator[FilePart]:
    root = _parsed(text)
    if root.tag == "StandardBusinessDocument" and len(root):  # Peppol's envelope
        root = root[-1]
    if root.tag in _CHANGES:
        yield order_change(root.tag)
        return
    if root.tag == _ORDER_X and attachments.options.depth:
        yield FilePart(Origin("Order-X"), unread=[Unread(_COPY, Risk.IF_NO_OTHER_LINE)], raw=_all_texts(root))
        return
    places, lines = _kind_of(root)
    if not lines:
        raise unreadable(NO_LINES, format=places.name)
    head = Record(values_at(places.order, partial(_find, root)), _all_texts(root, but=set(lines)))
    yield as_message(head, [record for line in lines for record in _with_sub_lines(line, places)])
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


def _with_sub_lines(line: Element, places: Places[str]) -> Iterator[Record]:
    parts = line.findall("LineItem/SubLineItem")
    shunned = {*parts, *(one for one in line.iter() if one.tag in places.addresses)}
    texts = [text for one in _elements(line, but=shunned) for text in _own_texts(one)]
    record = Record(values_at(places.line, partial(_find, line)), _all_texts(line, but=set(parts)), texts)
    yield record
    for part in parts:
        holder, part.tag = Element(line.tag), "LineItem"
        holder.append(part)
        yield from (as_sub_line(one, record) for one in _with_sub_lines(holder, places))


def _find(start: Element, place: str) -> list[str]:
    path, _, attribute = place.partition("/@")
    return [one.get(attribute, "") if attribute else _text_of(one) for one in start.findall(path)]


def _text_of(element: Element) -> str:
    """A property reads like "Keyway: false"."""
    texts = [" ".join(_own_texts(one)) for one in _elements(element)]
    is_property = element.tag in ("AdditionalItemProperty", "Extrinsic")
    return (": " if is_property else " ").join(filter(None, [element.get("name", ""), *texts] if any(texts) else []))


def _own_texts(element: Element) -> list[str]:
    return [text.strip() for text in (element.text, *(inner.tail for inner in element)) if text and text.strip()]


def _all_texts(element: Element, but: Collection[Element] = ()) -> list[str]:
    return [text for one in _elements(element, but) for text in (*_own_texts(one), *one.attrib.values())]


def _elements(element: Element, but: Collection[Element] = ()) -> Iterator[Element]:
    yield element
    for inner in element:
        if inner.tag not in _NEVER_READ and inner not in but:
            yield from _elements(inner, but)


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
