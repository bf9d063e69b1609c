"""What a reader is given, and the parts that it yields: a `Table`, a `Letter`, a `Page` or a `Message`."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from datetime import date
from enum import Enum, auto
from itertools import accumulate, groupby
from typing import NamedTuple

from ...base.language import Text
from ...codes.scan import Scan
from .refusals import LONGEST_NAME, Unpacked
from .rows import Row

_BLOCK = re.compile(r"\S+(?:[ \u3000\xa0\u202f]\S+)*")  # a wider gap ends it
_BAR = re.compile("[|│｜]")
_BLOCK_BETWEEN_BARS = re.compile(r"[^\s|│｜]+(?:[ \u3000\xa0\u202f][^\s|│｜]+)*")


class ReadOptions(NamedTuple):
    scan: Callable[[str], Scan] | None = None  # to tell a delimiter from part of a code
    encoding: str | None = None
    delimiter: str | None = None
    marks_numbers: bool = False  # XLSX: keep the zeros that a number is shown with, and mark whole numbers too
    sorts_rows: bool = False  # XLSX: take rows in any order, at the cost of holding them all
    depth: int = 0  # of the mails and archives around the file
    unpacked: Unpacked | None = None  # None if the limits on an upload do not hold


class Origin(NamedTuple):
    """Where a part stands in its file."""

    name: str | None = None  # the `sheet` of its results; None in a text file
    label: Text | str | None = None  # what a place calls it, such as "page 4"
    inside: tuple[str, ...] = ()  # the names of the attachments, archives and mails around it
    bundle: tuple[int, ...] = ()  # the same for all parts that were sent as one, such as a mail and its attachments
    namesake: int = 1  # a mail may have two attachments of one name

    @property
    def parts(self) -> tuple[str, ...]:
        """The attachments around it, and its own name if it is a sheet."""
        return (*self.inside, self.label) if isinstance(self.label, str) and self.label else self.inside


class Note(NamedTuple):
    """Text that a part shows outside its cells or lines."""

    kind: str  # note, shape, header, footer or subject
    text: str
    row: int | None = None
    column: int | None = None


class Risk(Enum):
    """Whether something that was not read may hold order lines."""

    NONE = auto()
    IF_NO_OTHER_LINE = auto()
    LINES = auto()


class Unread(NamedTuple):
    reason: Text
    risk: Risk = Risk.LINES
    name: str = ""  # within its part


@dataclass(frozen=True)
class FilePart:
    """One that is of none of the kinds below has only notes, as a mail's subject does, or could not be read."""

    origin: Origin
    _: KW_ONLY
    notes: Sequence[Note] = ()
    unread: Sequence[Unread] = ()
    raw: Sequence[str] = ()  # texts that we do not read. They must name no model of ours that got no result


@dataclass(frozen=True)
class Table(FilePart):
    """A sheet or a text file. Its notes and hidden columns are complete once its rows have been read."""

    rows: Iterable[Row]  # to be read once, before the next part; empty rows may be left out
    hidden: bool = False
    hidden_columns: Sequence[range] = ()


@dataclass(frozen=True)
class Letter(FilePart):
    """Paragraphs and tables, one after the other. A paragraph is a row of one cell."""

    rows: list[Row]
    is_mail: bool = False


@dataclass(frozen=True)
class MailHead(FilePart):
    """The mail's text and its attachments follow it."""

    subject: str
    sender: str
    date: date | None


class Block(NamedTuple):
    """Text that stands together on a line, such as one cell's."""

    text: str
    left: float
    right: float

    def overlap(self, other: "Block") -> float:
        return min(self.right, other.right) - max(self.left, other.left)

    def piece(self, start: int, end: int) -> "Block":
        """Its place is estimated."""
        width = (self.right - self.left) / len(self.text)
        return Block(self.text[start:end], self.left + start * width, self.left + end * width)


class TextLine(NamedTuple):
    """The unit of its places is free, and `height` is that of its letters."""

    blocks: list[Block]
    down: float
    height: float = 1
    quoted: bool = False
    has_tabs: bool = False  # then the places of its blocks depend on the program that shows them

    @property
    def filled(self) -> list[Block]:
        return [block for block in self.blocks if block.text]

    @property
    def text(self) -> str:
        return "  ".join(block.text for block in self.filled)


@dataclass(frozen=True)
class Page(FilePart):
    """Text of which only the place is known, as in a PDF or a plain mail."""

    lines: list[TextLine]
    raw_text: str  # in the order of the file, before any layout
    is_next_page: bool = False
    is_mail: bool = False


class Piece(NamedTuple):
    """Of a text that runs on over several fields of a segment."""

    text: str
    fills_its_field: bool


class Record(NamedTuple):
    """The head of a B2B order, or one of its lines."""

    values: dict[str, list[str]]  # by the names in `b2b.Places`. A date is in ISO 8601
    all_texts: list[str]
    free_texts: Sequence[str] = ()  # those outside addresses and attributes
    long_texts: Sequence[Sequence[Piece]] = ()
    parent: "Record | None" = None  # of a sub-line


@dataclass(frozen=True)
class Message(FilePart):
    """A B2B order."""

    head: Record
    lines: list[Record]


def sheet_named(name: str) -> Origin:
    return Origin(name[:LONGEST_NAME], label=name[:LONGEST_NAME])


def in_own_bundle(number: int, parts: Iterable[FilePart]) -> Iterator[FilePart]:
    """For one of several things in a file that do not belong together."""
    return (replace(part, origin=part.origin._replace(bundle=(number, *part.origin.bundle))) for part in parts)


def in_one_bundle(parts: Iterable[FilePart]) -> Iterator[FilePart]:
    return (replace(part, origin=part.origin._replace(bundle=())) if part.origin.bundle else part for part in parts)


def lines_of_text(text: str) -> list[TextLine]:
    """Its places count the columns of a terminal. The marks of a quotation are taken off."""
    lines = []
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text)):
        quoted = line.lstrip(" ").startswith(">")
        shown = (line.lstrip("> ").rjust(len(line)) if quoted else line).replace("\t", " \t").expandtabs()
        places = [0, *accumulate(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in shown)]
        pattern = _BLOCK_BETWEEN_BARS if len(_BAR.findall(shown)) > 1 else _BLOCK
        blocks = [Block(found[0], places[found.start()], places[found.end()]) for found in pattern.finditer(shown)]
        lines.append(TextLine(blocks, down=number, quoted=quoted, has_tabs="\t" in line))
    return lines


def into_tables(stream: Iterable[Table | Row]) -> Iterator[Table]:
    """For a format that gives each table, and then its rows."""
    number, start = 0, Table(Origin(""), ())

    def table_of(item: Table | Row) -> int:
        nonlocal number, start
        if isinstance(item, Table):
            number, start = number + 1, item
        return number

    for _, items in groupby(stream, table_of):
        yield replace(start, rows=(item for item in items if isinstance(item, Row)))
