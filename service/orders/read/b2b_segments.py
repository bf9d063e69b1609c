"""Reads EDIFACT ORDERS and X12 850, which are both lists of segments."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ...base.errors import InputError
from ...base.language import Text, excerpt
from .b2b import CUT_OFF, NO_LINES, OTHER_KIND, Places, as_message, record
from .parts import FilePart, Record
from .refusals import unreadable

Segment = list[list[str]]  # its elements, each with its components. The first element is the tag


class At(NamedTuple):
    """A place in the segments with this tag. Elements count from 1, and components from 0."""

    tag: str
    element: int
    component: int = 0
    qualifier: str = ""  # that the first element must start with
    pieces: int = 0  # a text runs on over components and segments, in pieces of up to this length
    components: int = 5
    number_for: tuple[str, ...] = ()  # an item number from this element on, with one of these qualifiers
    means: Mapping[str, str] | None = None  # for a coded value


_OTHER_NUMBERS = ("MF", "MG", "BP", "IN", "PN", "MN")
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
        "currency": [At("CUX", 1, 1)],
        "delivery_date": [At("DTM", 1, 1, "2")],
        "cancelled": [At("BGM", 3, means={"1": "cancellation", "3": "deletion"})],
    },
    line={
        "id": [At("LIN", 1)],
        "seller": [At("LIN", 3, number_for=("SA", "VP", "VN")), At("PIA", 2, number_for=("SA", "VP", "VN"))],
        "other": [At("PIA", 2, number_for=_OTHER_NUMBERS), At("LIN", 3, number_for=_OTHER_NUMBERS)],
        "text": [At("IMD", 3, 3, pieces=35, components=2), At("FTX", 4, pieces=35)],
        "quantity": [At("QTY", 1, 1, "21"), At("QTY", 1, 1, "1")],
        "unit": [At("QTY", 1, 2, "21")],
        "price": [At("PRI", 1, 1, "AAA")],
        "per": [At("PRI", 1, 4, "AAA")],
        "delivery_date": [At("DTM", 1, 1, "2")],
        "cancelled": [At("LIN", 2, means={"2": "deleted"})],
    },
)
X12 = Places[At](
    "X12",
    order={
        "number": [At("BEG", 3)],
        "date": [At("BEG", 5)],
        "customer": [At("N1", 2, qualifier="BY"), At("N1", 4, qualifier="BY"), At("N1", 2, qualifier="BT")],
        "currency": [At("CUR", 2)],
        "delivery_date": [At("DTM", 2, qualifier="002")],
        "cancelled": [At("BEG", 1, means={"01": "cancellation", "03": "deletion"})],
    },
    line={
        "id": [At("PO1", 1)],
        "seller": [At("PO1", 6, number_for=("VP", "VN"))],
        "other": [At("PO1", 6, number_for=_OTHER_NUMBERS)],
        "text": [At("PID", 5, pieces=80), At("MSG", 1, pieces=264)],
        "quantity": [At("PO1", 2)],
        "unit": [At("PO1", 3)],
        "price": [At("PO1", 4)],
        "per": [At("PO1", 5, means={"HP": "100", "TP": "1000", "PD": "12"})],
        "delivery_date": [At("DTM", 2, qualifier="002"), At("SCH", 6)],
    },
)


class _Envelope(NamedTuple):
    places: Places[At]
    interchange: tuple[str, str]  # the tags that open and close it
    message: tuple[str, str]
    kind: At
    order_kind: str
    line: str
    summary: str


_EDIFACT = _Envelope(EDIFACT, ("UNB", "UNZ"), ("UNH", "UNT"), At("UNH", 2), "ORDERS", "LIN", "UNS")
_X12 = _Envelope(X12, ("ISA", "IEA"), ("ST", "SE"), At("ST", 1), "850", "PO1", "CTT")

EDIFACT_START = re.compile(r"UNA[^\w]{6}\s*UN[BH]|UNB\+[A-Z]{4}:|UNH\+[^+]{0,14}\+[A-Z]{6}[:']")
X12_START = re.compile(r"ISA(\W)\d\d\1|^\s*ST(\*)\d{3}\*")
_DATE = re.compile(r"((?:19|20)[0-9]{2}|[0-9]{2})([01][0-9])([0-3][0-9])(?:[0-9]{4}|[0-9]{6})?")
_MISSING = Text("{tag} is missing")
_OUTSIDE = Text("{tag} stands outside a message")


def read_edifact(text: str) -> Iterator[FilePart]:
    """Each interchange may set its own separators. Line ends mean nothing, unless one of them is a separator."""
    start = EDIFACT_START.search(text)
    segments: list[Segment] = []
    for part in filter(None, re.split(r"(?<![A-Z0-9])(?=UNA[^\w]{6}\s*UN[BH])", text[start.start() if start else 0 :])):
        marks, part = (part[3:9], part[9:]) if part.startswith("UNA") else (":+.? '", part)
        component, element, _, release, _, end = list(marks)
        segments += _split(part if end == "\n" else part.replace("\n", ""), component, element, end, release.strip())
    return _orders(segments, _EDIFACT)


def read_x12(text: str) -> Iterator[FilePart]:
    """The last element of ISA is the separator of components, and the end of a segment follows it."""
    start = X12_START.search(text)
    segments: list[Segment] = []
    for part in filter(str.strip, re.split(r"(?<![A-Z0-9])(?=ISA\W\d\d\W)", text[start.start() if start else 0 :])):
        element = part[3] if part.startswith("ISA") else "*"
        rest = part.split(element, 16)[-1].lstrip("\n") if part.startswith("ISA") else ">~" if "~" in part else ">\n"
        end = rest[2] if rest[1:2] == "\n" and re.match(r"[^\w\s]", rest[2:3]) else rest[1:2] or "~"
        segments += _split(part if end == "\n" else part.replace("\n", ""), "", element, end, "")
    return _orders(segments, _X12)


def _split(text: str, component: str, element: str, end: str, release: str) -> Iterator[Segment]:
    marks = re.escape(component + element + end)
    segment: Segment = [[""]]
    for token in re.findall(
        f"{re.escape(release) + '.|' if release else ''}[{marks}]|[^{marks}{re.escape(release)}]+", text
    ):
        if token == end:
            yield [[segment[0][0].strip()], *segment[1:]]
            segment = [[""]]
        elif token == element:
            segment.append([""])
        elif token == component:
            segment[-1].append("")
        else:
            segment[-1][-1] += token.removeprefix(release)
    yield [[segment[0][0].strip()], *segment[1:]]


def _orders(segments: list[Segment], envelope: _Envelope) -> Iterator[FilePart]:
    name, count = envelope.places.name, 0
    for message in _messages(segments, envelope):
        if (kind := "".join(_find(message[:1], envelope.kind))) != envelope.order_kind:
            raise unreadable(OTHER_KIND, format=name, kind=excerpt(kind))
        head: list[Segment] = []
        lines: list[list[Segment]] = []
        current, summary = head, list[Segment]()
        for segment in message:
            if segment[0][0] == envelope.line:
                lines.append(current := [])
            current = summary if segment[0][0] == envelope.summary else current
            current.append(segment)
        count += len(lines)
        yield as_message(
            _record(envelope.places.order, head, summary), [_record(envelope.places.line, one) for one in lines]
        )
    if not count:
        raise unreadable(NO_LINES, format=name)


def _messages(segments: list[Segment], envelope: _Envelope) -> list[list[Segment]]:
    """The envelope itself is left out: it may hold a password."""

    def cut_off(cause: Text, tag: str) -> InputError:
        return unreadable(CUT_OFF, format=envelope.places.name, cause=cause.fill(tag=tag))

    messages: list[list[Segment]] = []
    awaited: list[str] = []  # the tags that close what is open
    for segment in segments:
        tag = segment[0][0]
        for opening, closing in envelope.interchange, envelope.message:
            if awaited and ((tag == opening and closing in awaited) or (tag == closing != awaited[-1])):
                raise cut_off(_MISSING, awaited[-1])
            if tag == opening:
                awaited.append(closing)
        if tag == envelope.message[0]:
            messages.append([])
        if envelope.message[1] in awaited:
            messages[-1].append(segment)
        elif tag == envelope.line:
            raise cut_off(_OUTSIDE, tag)
        awaited = awaited[:-1] if awaited[-1:] == [tag] else awaited
    if awaited:
        raise cut_off(_MISSING, awaited[-1])
    return messages


def _record(places: Mapping[str, Sequence[At]], segments: list[Segment], more: Sequence[Segment] = ()) -> Record:
    found = record(
        places,
        partial(_find, segments),
        (text for one in (*segments, *more) for element in one[1:] for text in element),
    )
    for name in found.values.keys() & {"date", "delivery_date"}:
        found.values[name] = [_iso_date(text) for text in found.values[name]]
    return found


def _iso_date(text: str) -> str:
    found = _DATE.fullmatch(text)
    if not found:
        return text
    year, month, day = found.groups()
    return f"{year if len(year) == 4 else 2000 + int(year)}-{month}-{day}"


def _find(segments: list[Segment], at: At) -> list[str]:
    own = [one for one in segments if one[0][0] == at.tag and len(one) > at.element and at.qualifier in ("", one[1][0])]
    if at.number_for:
        return [
            number
            for one in own
            for number, qualifier in _item_numbers(one[at.element :])
            if qualifier in at.number_for
        ]
    if at.pieces:
        pieces = [
            piece for one in own for piece in one[at.element][at.component : at.component + at.components] if piece
        ]
        return ["".join(piece if len(piece) % at.pieces == 0 else f"{piece} " for piece in pieces)]
    values = [value for one in own for value in one[at.element][at.component : at.component + 1]]
    return values if at.means is None else [at.means.get(value, "") for value in values]


def _item_numbers(elements: Segment) -> Iterator[tuple[str, str]]:
    """EDIFACT writes a number and its qualifier in one element. X12 writes the qualifier in the element before."""
    yield from ((one[0], one[1]) for one in elements if len(one) > 1)
    yield from ((number[0], qualifier[0]) for qualifier, number in zip(elements[::2], elements[1::2], strict=False))
