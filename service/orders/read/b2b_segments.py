"""Reads EDIFACT ORDERS and X12 850, which are both lists of segments."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ...base.errors import InputError
from ...base.language import Text, excerpt
from .b2b import CUT_OFF, NO_LINES, OTHER_KIND, Places, as_message, as_sub_line, no_order, order_change, values_at
from .b2b_places import EDIFACT, X12, At
from .parts import FilePart, Origin, Piece, Record, in_own_bundle
from .refusals import Unpacked, unreadable

Segment = list[list[str]]  # its elements, each with its components. The first element is the tag


class _Envelope(NamedTuple):
    places: Places[At]
    interchange: tuple[str, str]  # the tags that open and close it
    message: tuple[str, str]
    kind: At
    order_kind: str
    change_kind: str
    line: str
    summary: str


_EDIFACT = _Envelope(EDIFACT, ("UNB", "UNZ"), ("UNH", "UNT"), At("UNH", 2), "ORDERS", "ORDCHG", "LIN", "UNS")
_X12 = _Envelope(X12, ("ISA", "IEA"), ("ST", "SE"), At("ST", 1), "850", "860", "PO1", "CTT")

EDIFACT_START = re.compile(r"UNA[^\w]{6}\s*UN[BH]|UNB[+\x1d][A-Z]{4}[:\x1f]|UNH\+[^+]{0,14}\+[A-Z]{6}[:']")
X12_START = re.compile(r"ISA(\W)\d\d\1|^\s*ST(\*)\d{3}\*")
_CHARACTER_SETS = {b"C": "cp1252", b"D": "iso-8859-2", b"E": "iso-8859-5", b"F": "iso-8859-7", b"K": "iso-8859-9"}
_SYNTAX = re.compile(rb"UNB\WUNO([C-FK])\W")
_USUAL_MARKS, _MARKS_OF_LEVEL_B = ":+.? '", "\x1f\x1d.  \x1c"
_YEAR_FIRST = r"(?P<year>(?:19|20)[0-9]{2}|[0-9]{2})(?P<month>[01][0-9])(?P<day>[0-3][0-9])"
# By the format code of EDIFACT's DTM. X12 has none.
_DATE_FORMATS = {
    **dict.fromkeys(("", "101", "102", "201", "202", "203", "204"), rf"{_YEAR_FIRST}(?:[0-9]{{4}}|[0-9]{{6}})?"),
    **dict.fromkeys(("205", "303", "304"), rf"{_YEAR_FIRST}[0-9]{{4}}.*"),
    **dict.fromkeys(("2", "4"), r"(?P<day>[0-9]{2})(?P<month>[0-9]{2})(?P<year>[0-9]{4}|[0-9]{2})"),
    "3": r"(?P<month>[0-9]{2})(?P<day>[0-9]{2})(?P<year>[0-9]{2})",
}
_SHORT_YEAR_FORMATS = ("101", "201", "202")
_NUMBERS_OF_EDIFACT = ("QTY", "PRI", "MOA", "PCD")
_MISSING = Text("{tag} is missing")
_OUTSIDE = Text("{tag} stands outside a message")


def stated_character_set(head: bytes) -> str | None:
    found = _SYNTAX.search(head[:1024])
    return _CHARACTER_SETS[found[1]] if found else None


def read_edifact(text: str, unpacked: Unpacked | None) -> Iterator[FilePart]:
    """Each interchange may set its own separators. Line ends mean nothing, unless one of them is a separator."""
    start = EDIFACT_START.search(text)
    segments: list[Segment] = []
    for part in filter(None, re.split(r"(?<![A-Z0-9])(?=UNA[^\w]{6}\s*UN[BH])", text[start.start() if start else 0 :])):
        unstated = _MARKS_OF_LEVEL_B if part.startswith("UNB\x1d") else _USUAL_MARKS
        marks, part = (part[3:9], part[9:]) if part.startswith("UNA") else (unstated, part)
        component, element, _, release, _, end = list(marks)
        own = _split(part if end == "\n" else part.replace("\n", ""), component, element, end, release.strip())
        segments += _counted(own, _EDIFACT, unpacked)
    return _orders(segments, _EDIFACT)


def read_x12(text: str, unpacked: Unpacked | None) -> Iterator[FilePart]:
    """The last element of ISA is the separator of components, and the end of a segment follows it."""
    start = X12_START.search(text)
    segments: list[Segment] = []
    for part in filter(str.strip, re.split(r"(?<![A-Z0-9])(?=ISA\W\d\d\W)", text[start.start() if start else 0 :])):
        element = part[3] if part.startswith("ISA") else "*"
        rest = part.split(element, 16)[-1].lstrip("\n") if part.startswith("ISA") else ">~" if "~" in part else ">\n"
        end = rest[2] if rest[1:2] == "\n" and re.match(r"[^\w\s]", rest[2:3]) else rest[1:2] or "~"
        own = _split(part if end == "\n" else part.replace("\n", ""), "", element, end, "")
        segments += _counted(own, _X12, unpacked)
    return _orders(segments, _X12)


def _counted(segments: Iterator[Segment], envelope: _Envelope, unpacked: Unpacked | None) -> Iterator[Segment]:
    for segment in segments:
        if unpacked:
            unpacked.add_rows(1, segment[0][0] == envelope.line)
        yield segment


def _split(text: str, component: str, element: str, end: str, release: str) -> Iterator[Segment]:
    """The `release` character takes the meaning from the one after it."""
    marks, escape = re.escape(component + element + end), re.escape(release)
    value = f"(?:{escape}.|[^{marks}{escape}])++" if release else f"[^{marks}]+"
    segment: Segment = [[""]]
    for token in (found[0] for found in re.finditer(f"[{marks}]|{value}", text)):
        if token == end:
            yield [[segment[0][0].strip()], *segment[1:]]
            segment = [[""]]
        elif token == element:
            segment.append([""])
        elif token == component:
            segment[-1].append("")
        else:
            segment[-1][-1] += re.sub(f"{escape}(.)", r"\1", token) if release and release in token else token
    yield [[segment[0][0].strip()], *segment[1:]]


def _orders(segments: list[Segment], envelope: _Envelope) -> Iterator[FilePart]:
    messages, outside = _messages(segments, envelope)
    name, kinds = envelope.places.name, ["".join(_find(one, envelope.kind)[:1]) for one in messages]
    if kinds and not {envelope.order_kind, envelope.change_kind} & set(kinds):
        raise unreadable(OTHER_KIND, format=name, kind=excerpt(kinds[0]))
    has_lines = any(segment[0][0] == envelope.line for message in messages for segment in message)
    if not (has_lines or envelope.change_kind in kinds):
        raise unreadable(NO_LINES, format=name)
    for number, (kind, message) in enumerate(zip(kinds, messages, strict=True)):
        yield from in_own_bundle(number, [_part_of(kind, message, envelope)])
    if outside:
        yield FilePart(Origin(name), raw=_texts(outside))


def _part_of(kind: str, message: list[Segment], envelope: _Envelope) -> FilePart:
    if kind == envelope.order_kind:
        return _order(message, envelope)
    return order_change(kind) if kind == envelope.change_kind else no_order(envelope.places.name, kind, _texts(message))


def _order(message: list[Segment], envelope: _Envelope) -> FilePart:
    head: list[Segment] = []
    groups: list[list[Segment]] = []
    current, is_scheduled = head, False
    for segment in map(_as_usual, message):
        tag = segment[0][0]
        if tag in (envelope.line, "SLN"):
            groups.append(current := [])
        current = head if tag == envelope.summary else current
        is_scheduled = tag in ("SCC", "LOC") or (is_scheduled and tag in ("QTY", "DTM", "RFF", "FTX"))
        current.append([["QTY/SCC"], *segment[1:]] if is_scheduled and tag == "QTY" else segment)
    lines: list[Record] = []
    for first, *rest in groups:
        if first[0][0] == "SLN" and lines:
            as_line = [["PO1"], *first[1:2], *first[4:8], *first[9:]]
            record = _record(envelope.places, envelope.places.line, [as_line, *rest])
            lines.append(as_sub_line(record, lines[-1].parent or lines[-1]))
        else:
            lines.append(_record(envelope.places, envelope.places.line, [first, *rest]))
    return as_message(_record(envelope.places, envelope.places.order, head), lines)


def _as_usual(segment: Segment) -> Segment:
    """With a date in ISO 8601, and a decimal point. EDIFACT may have a comma for that, and never groups thousands."""
    tag, elements = segment[0][0], [list(element) for element in segment]
    first = elements[1] if len(elements) > 1 else []
    if tag == "DTM" and len(first) > 1:
        first[1] = _iso_date(first[1], "".join(first[2:3]))
    elif tag in _NUMBERS_OF_EDIFACT:
        first[1:] = [text.replace(",", ".") for text in first[1:]]
    elif (at := {"DTM": 2, "SCH": 6, "BEG": 5}.get(tag)) and at < len(elements):
        elements[at][0] = _iso_date(elements[at][0], "")
    return elements


def _iso_date(text: str, format_: str) -> str:
    """One that we cannot read keeps its format code, so that nobody else reads it."""
    in_full = f"20{text}" if format_ in _SHORT_YEAR_FORMATS else text
    found = re.fullmatch(_DATE_FORMATS[format_], in_full) if format_ in _DATE_FORMATS else None
    if not found:
        return f"{text} (format {format_})" if format_ else text
    year = found["year"] if len(found["year"]) == 4 else f"20{found['year']}"
    return f"{year}-{found['month']}-{found['day']}"


def _messages(segments: list[Segment], envelope: _Envelope) -> tuple[list[list[Segment]], list[Segment]]:
    """And the segments outside them. Each message gets the sender from its envelope, but not its password."""

    def cut_off(cause: Text, tag: str) -> InputError:
        return unreadable(CUT_OFF, format=envelope.places.name, cause=cause.fill(tag=tag))

    messages, outside = list[list[Segment]](), list[Segment]()
    awaited: list[str] = []  # the tags that close what is open
    [sender], from_envelope = envelope.places.order["sender"], list[Segment]()
    for segment in segments:
        tag = segment[0][0]
        for opening, closing in envelope.interchange, envelope.message:
            if awaited and ((tag == opening and closing in awaited) or (tag == closing != awaited[-1])):
                raise cut_off(_MISSING, awaited[-1])
            if tag == opening:
                awaited.append(closing)
        if tag == envelope.message[0]:
            messages.append([*from_envelope])
        if envelope.message[1] in awaited:
            messages[-1].append(segment)
        elif tag == envelope.line:
            raise cut_off(_OUTSIDE, tag)
        elif tag == sender.tag:
            from_envelope = [[one if at in (0, sender.element) else [""] for at, one in enumerate(segment)]]
        else:
            outside.append(segment)
        awaited = awaited[:-1] if awaited[-1:] == [tag] else awaited
    if awaited:
        raise cut_off(_MISSING, awaited[-1])
    return messages, outside


def _record(format_: Places[At], places: Mapping[str, Sequence[At]], segments: list[Segment]) -> Record:
    values = values_at({name: own for name, own in places.items() if name != "text"}, partial(_find, segments))
    long_texts = [pieces for at in places["text"] if (pieces := _pieces(segments, at))]
    free_texts = _texts([one for one in segments if one[0][0] not in format_.addresses])
    return Record(values, _texts(segments), free_texts, long_texts)


def _texts(segments: list[Segment]) -> list[str]:
    """A tag too, as a stray text looks like one."""
    return [text.strip() for one in segments for element in one for text in element if text.strip()]


def _at(segments: list[Segment], at: At) -> Iterator[Segment]:
    for one in segments:
        if one[0][0] == at.tag and len(one) > at.element:
            qualifier = one[at.qualified_by][0]
            if (not at.qualifier or qualifier in at.qualifier.split()) and qualifier not in at.but.split():
                yield one


def _pieces(segments: list[Segment], at: At) -> list[Piece]:
    texts = (text for one in _at(segments, at) for text in one[at.element][at.component : at.component + at.components])
    return [Piece(text, len(text) % at.pieces == 0) for text in texts if text]


def _find(segments: list[Segment], at: At) -> list[str]:
    if at.number_for:
        numbers = (pair for one in _at(segments, at) for pair in _item_numbers(one[at.element :]))
        return [number for number, qualifier in numbers if qualifier in at.number_for]
    if at.pieces:
        return ["".join(text if is_full else f"{text} " for text, is_full in _pieces(segments, at))]
    values = ["".join(one[at.element][at.component : at.component + 1]) for one in _at(segments, at)]
    return values if at.means is None else [at.means.get(value, at.unknown.format(value)) for value in values]


def _item_numbers(elements: Segment) -> Iterator[tuple[str, str]]:
    """EDIFACT writes a number and its qualifier in one element. X12 writes the qualifier in the element before."""
    yield from ((one[0], one[1]) for one in elements if len(one) > 1)
    yield from ((number[0], qualifier[0]) for qualifier, number in zip(elements[::2], elements[1::2], strict=False))
