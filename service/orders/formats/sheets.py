"""What every file reader yields, and the bounds that keep one row small."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import groupby
from typing import Generic, NamedTuple, TypeVar

from ...base import limits
from ...base.cells import MOST_COLUMNS
from ...base.errors import InputError, TooLargeError
from ...base.language import Text
from ...codes.scan import Scan

Style = TypeVar("Style")

ROW_CHARACTERS = 250_000
LONGEST_NAME = 255
_BLOCK = re.compile(r"\S+(?:[ \u3000\xa0]\S+)*")  # a wider gap ends it

DAMAGED = Text("The workbook is cut short or damaged. Open it and save it again, or upload it again.")
PROTECTED = Text("The workbook is password-protected. Save a copy without the password.")
_OTHER_FORMAT = Text("This is {format}, which cannot be read. Save the order as CSV or XLSX.")
_ROW_TOO_LARGE = Text("Row {row} has more than {columns} columns or {characters} characters.")
_UNPACKS_TOO_FAR = Text("The file unpacks to more than {limit} MB.")


class Unpacked:
    """Counts what all the archives of one upload unpack to, however they are nested."""

    def __init__(self) -> None:
        self._size = 0

    def add(self, size: int) -> None:
        self._size += size
        if self._size > limits.UNPACKED_BYTES:
            raise unpacks_too_far()


class ReadOptions(NamedTuple):
    scan: Callable[[str], Scan] | None = None  # to tell a delimiter from part of a code
    encoding: str | None = None
    delimiter: str | None = None
    marks_numbers: bool = False  # XLSX: keep the zeros that a number is shown with, and mark whole numbers too
    marks_formulas: bool = False
    sorts_rows: bool = False  # XLSX: take rows in any order, at the cost of holding them all
    depth: int = 0  # of the mails and archives around the file
    unpacked: Unpacked | None = None  # None if the limits on an upload do not hold


class Run(NamedTuple):
    """A stretch of a cell's text."""

    text: str
    struck: bool


class RowsOutOfOrderError(Exception):
    """Read the file again with `sorts_rows`."""


class Outside(NamedTuple):
    """Text that a sheet shows outside its cells."""

    kind: str  # note, shape, header, footer or subject
    text: str
    row: int | None = None
    column: int | None = None


class Risk(Enum):
    """Whether a part that was not read may hold order lines."""

    NONE = auto()
    IF_NO_OTHER_LINE = auto()
    LINES = auto()


class Skipped(NamedTuple):
    """A part that was not read."""

    reason: Text
    risk: Risk = Risk.LINES
    name: str = ""  # within its sheet


class Block(NamedTuple):
    """Text that stands together on a line, such as one cell's."""

    text: str
    left: float
    right: float


class Line(NamedTuple):
    """Of a page or a mail. The unit of its places is free, and `height` is that of its letters."""

    blocks: list[Block]
    down: float
    height: float = 1
    quoted: bool = False


class MessageLine(NamedTuple):
    """A line of a B2B order. Its values are texts: numbers with a decimal point, and dates in ISO 8601."""

    id: str | None
    sellers_numbers: list[str]
    other_numbers: list[str]  # the maker's first
    texts: list[str]
    line: dict[str, str]
    order: dict[str, str]
    is_cancelled: bool = False


@dataclass
class Marks:
    """What a row shows beside its text."""

    hidden: bool = False
    quoted: bool = False  # in the quoted part of a reply
    struck: dict[int, list[Run]] = field(default_factory=dict)  # by column, where any of the text is struck out
    unsaved: dict[int, str] = field(default_factory=dict)  # by column, each formula without a saved value
    formulas: set[int] = field(default_factory=set)  # their columns, with `marks_formulas`
    message_line: MessageLine | None = None
    continued: str = ""  # in a page or a mail, the other lines of the same item
    lacks_code: bool = False  # such an item orders our product without a code
    # Only in a row that stands for something which is no row:
    outside: Outside | None = None
    skipped: Skipped | None = None


class Row(NamedTuple):
    number: int  # as the spreadsheet shows it
    cells: list[str]
    marks: Marks | None = None

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Sheet(NamedTuple):
    name: str | None  # None in a text file
    rows: Iterable[Row]  # to be read once, before the next sheet; empty rows may be left out
    hidden: bool = False
    # These three are complete once the rows have been read.
    outside: Sequence[Outside] = ()
    hidden_columns: Sequence[range] = ()
    skipped: Sequence[Skipped] = ()
    inside: tuple[str, ...] = ()  # the names of the attachments, archives and mails around it
    tab: str | None = None  # of a workbook inside those, the sheet's own name
    label: Text | None = None  # what a place calls a page or a body
    # Only for a page, a mail or a letter, which is no table:
    is_prose: bool = False
    lines: Sequence[Line] = ()  # in place of `rows`
    raw_text: str = ""  # in the order of the file, before any layout
    is_next_page: bool = False
    is_mail_body: bool = False
    is_message: bool = False  # a B2B order: each row has a `message_line`


def lines_of_text(text: str) -> list[Line]:
    """Its places count characters. The marks of a quotation are taken off."""
    lines = []
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text)):
        own = line.lstrip("> ") if line.lstrip(" ").startswith(">") else line
        blocks = [
            Block(found[0], *found.span())
            for found in _BLOCK.finditer(own.rjust(len(line)).replace("\t", " \t").expandtabs())
        ]
        lines.append(Line(blocks, down=number, quoted=own is not line))
    return lines


def into_sheets(stream: Iterable[Sheet | Row]) -> Iterator[Sheet]:
    """For a format that gives each sheet, and then its rows."""
    number, start = 0, Sheet("", ())

    def sheet_of(item: Sheet | Row) -> int:
        nonlocal number, start
        if isinstance(item, Sheet):
            number, start = number + 1, item
        return number

    for _, items in groupby(stream, sheet_of):
        yield start._replace(
            name=(start.name or "")[:LONGEST_NAME], rows=(item for item in items if isinstance(item, Row))
        )


class RunList(Generic[Style]):
    """Gathers the stretches of one cell, joining neighbours of one style. It stops just past the limit of a row."""

    def __init__(self) -> None:
        self._runs: list[tuple[str, Style]] = []
        self._size = 0

    def add(self, text: str, style: Style) -> None:
        if text and self._size <= ROW_CHARACTERS:
            self._size += len(text)
            before = self._runs.pop()[0] if self._runs and self._runs[-1][1] == style else ""
            self._runs.append((before + text, style))

    def take(self) -> list[tuple[str, Style]]:
        runs, self._runs, self._size = self._runs, [], 0
        return runs


class RowBuilder:
    __slots__ = ("_marks", "_size", "cells", "number")

    def __init__(self, number: int, *, hidden: bool = False, quoted: bool = False) -> None:
        self.number = number
        self.cells: list[str] = []
        self._marks = Marks(hidden, quoted) if hidden or quoted else None
        self._size = 0

    def put(self, column: int, text: str) -> None:
        self._size += len(text)
        if not 0 <= column < MOST_COLUMNS or self._size > ROW_CHARACTERS:
            raise row_too_large(self.number)
        cells = self.cells
        if column == len(cells):
            cells.append(text)
        else:
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text

    def put_runs(self, column: int, runs: list[Run]) -> None:
        self.put(column, runs[0].text if len(runs) == 1 else "".join([run.text for run in runs]))
        if any(run.struck and run.text.strip() for run in runs):
            self._own_marks().struck[column] = runs

    def put_unsaved(self, column: int, formula: str) -> None:
        self._size += len(formula)
        self.put(column, "")
        self._own_marks().unsaved[column] = formula

    def mark_formula(self, column: int) -> None:
        self._own_marks().formulas.add(column)

    def finish(self) -> Row:
        return Row(self.number, self.cells, self._marks)

    def _own_marks(self) -> Marks:
        self._marks = self._marks or Marks()
        return self._marks


def unreadable(cause: Text, /, **values: object) -> InputError:
    return InputError([("file", cause.fill(**values))])


def other_format(name: Text) -> InputError:
    return unreadable(_OTHER_FORMAT, format=name)


def too_large(cause: Text, **values: object) -> TooLargeError:
    return TooLargeError([("file", cause.fill(**values))])


def row_too_large(number: int) -> TooLargeError:
    return too_large(_ROW_TOO_LARGE, row=number, columns=MOST_COLUMNS, characters=ROW_CHARACTERS)


def unpacks_too_far() -> TooLargeError:
    return too_large(_UNPACKS_TOO_FAR, limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
