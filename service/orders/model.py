"""An order file, whatever its format. It has a `Section` for each of its parts, and those have the `Line`s."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property, reduce
from typing import NamedTuple

from ..base.cells import column_letters
from ..base.language import Lang, Text
from ..base.requests.line import FieldValue
from ..codes.cleaning import Span
from ..rulebook.engine.declarations import Rule
from .read.parts import Risk
from .read.rows import Row

_PLACES = Text("{first}, {second}", context="place")


class Address(NamedTuple):
    """By which an edit names a result."""

    sheet: str | None
    row: int | None
    column: str | None  # its letters
    which: str | None  # None stands for all that are there


class Place(NamedTuple):
    sheet: str | None
    row: int | None
    column: int | None
    steps: Sequence[Text | str | None]  # from the file inwards. A Text may name the {row} and the {column}
    which: str = "1"  # tells apart the codes of one cell, and a note from its cell
    parts: Sequence[str] = ()  # the attachments and the sheet around it, by the names that its sender knows
    spot: Text | None = None  # its row or page, if the sender can find that. It may name the {row}

    @property
    def address(self) -> Address:
        return Address(self.sheet, self.row, self.letters, self.which)

    @property
    def letters(self) -> str | None:
        return None if self.column is None else column_letters(self.column)

    def in_words(self, lang: Lang) -> str:
        """Such as `PO-4711.pdf, page 4, line 16`, or `Order!B7`."""
        steps = [
            step if isinstance(step, str) else step.to(lang, row=self.row, column=self.letters)
            for step in self.steps
            if step
        ]
        return reduce(lambda so_far, step: _PLACES.to(lang, first=so_far, second=step), steps) if steps else ""


class Remark(NamedTuple):
    """What the file shows about a line, apart from its text: that it is hidden, for one."""

    rule: Rule
    values: Mapping[str, object] = {}  # for the rule's message
    span: Span | None = None


class Change(NamedTuple):
    """What edits have done to a line's row."""

    cells: Sequence[tuple[str, str]]  # each with its old text and its new one
    ordered: "Line | None" = None  # as it stood there before


@dataclass(slots=True)
class Line:
    """One article, as far as the file tells. It gets one result."""

    place: Place
    text: str  # that names the article
    words: str = ""  # that stand beside that text
    fields: Mapping[str, FieldValue] = field(default_factory=dict)  # such as the quantity
    order_fields: Mapping[str, FieldValue] = field(default_factory=dict)
    _: KW_ONLY
    mixed: bool = True  # it may be of another product, and its words count
    is_listed: bool = False  # it stands in a table's code column. Any other gets a result only if it is ours
    is_ordered: bool = True  # and not a title, a total, freight, or a sentence that names no code
    mail_date: FieldValue | None = None  # it stands in for the order's date
    head_names: tuple[str, ...] = ()  # of the known customers that its order's head names without a label
    order_discount: str = ""  # the text of a discount on its whole order, which its price does not show
    item: int | None = None  # lines from the rows of one item have the same
    clause: str = ""  # of a text that names several articles: the same text, with the others blanked out
    other_names: Sequence[str] = ()  # such as the maker's number beside the seller's. They must mean the same code
    id: str | int | None = None  # that a B2B order or a request gives it
    position: str | None = None  # the customer's own number for it
    doubt: Remark | None = None  # why the text cannot be trusted
    text_left: str = ""  # of a text that is partly struck out
    remarks: Sequence[Remark] = ()
    change: Change | None = None

    @property
    def is_among_words(self) -> bool:
        """Otherwise its text has to be a code and nothing else."""
        return self.mixed or not self.is_listed


class Entry(NamedTuple):
    """What a file shows in one place, and the lines in that. A title or a header has none."""

    row: Row  # as a checked copy shows it
    lines: list[Line]
    read_again: Callable[[Row, Collection[int]], "Entry"] | None = None  # for a table's row, with its changed columns
    was: Mapping[int, str] = {}  # by column, the old text of each changed cell

    def with_texts(self, texts: Mapping[int, str]) -> "Entry":
        """As it would be if these columns held these texts."""
        if not (texts and self.read_again):
            return self
        row = self.row
        for column, text in texts.items():
            row = row.with_text(column, text)
        was = {column: self.row.cell(column) for column in texts} | dict(self.was)
        return self.read_again(row, was)._replace(was=was)


@dataclass(frozen=True, kw_only=True)
class Layout:
    """Where things stand among the cells of a section."""

    width: int = 1
    column: int | None = None  # of the codes, if they have one
    header: Row | None = None
    first_row: int = 1  # of the data
    earlier_columns: range = range(0)  # that an earlier check added
    hidden_columns: Sequence[range] = ()

    def is_header(self, row: Row) -> bool:
        """Or a repeat of it, as at the top of each printed page."""
        return self.header is not None and row.cells == self.header.cells


@dataclass
class FieldColumn:
    """The column that gave a field of the line or the order."""

    field: str
    sheet: str | None
    column: str
    heading: str


@dataclass(frozen=True)
class Section:
    """A sheet, a page, a B2B order, the notes on one of those, or something that was not read."""

    sheet: str | None
    entries: Iterable[Entry]  # they are made as they are asked for, and so only once
    row_count: int
    layout: Layout = Layout()
    field_columns: Sequence[FieldColumn] = ()  # complete once the entries have gone by
    head: Callable[[], Mapping[str, FieldValue]] = dict  # the order's fields, which one without lines may have too


class UnreadPart(NamedTuple):
    place: Place
    reason: Text
    risk: Risk = Risk.LINES


class Enclosure(NamedTuple):
    """A mail's text, or one of its attachments."""

    inside: tuple[str, ...] = ()  # the names, from the file inwards
    namesake: int = 1


class Cover(NamedTuple):
    """What a mail says itself, beside its attachments."""

    inside: tuple[str, ...]  # as in the enclosure that is its own text
    order_fields: Mapping[str, FieldValue] = {}
    delivery_date: FieldValue | None = None
    is_forwarded: bool = False
    # Each is the first of its kind, among the lines of its text that order nothing.
    text: str | None = None
    amendment: str | None = None  # or its subject, if that may be one
    loose_amendment: str | None = None  # it counts only beside an attached order
    stray_quantity: str | None = None
    unusual_sentence: str | None = None


@dataclass
class Bundle:
    """What was sent as one: a file, a mail with its attachments, a member of an archive, or a B2B message."""

    place: Place
    sections: list[tuple[Enclosure, Section]] = field(default_factory=list)
    unread_parts: list[UnreadPart] = field(default_factory=list)
    hidden_sheets: dict[str, bool] = field(default_factory=dict)  # by name, whether it looks like an order
    unchosen_sheets: list[str] = field(default_factory=list)  # as `sheet` has named another
    cover_readers: list[Callable[[], Cover]] = field(default_factory=list)  # of each mail in it, the outermost first

    @cached_property
    def covers(self) -> list[Cover]:
        """Only a whole order needs them."""
        return [read() for read in self.cover_readers]


@dataclass(frozen=True)
class OrderFile:
    sections: list[Section]
    _: KW_ONLY
    file: str | None = None  # its name, where several are checked
    is_document: bool = False  # and not a spreadsheet or a list
    skipped_sheets: Sequence[str] = ()
    unread_parts: Sequence[UnreadPart] = ()  # one that may hold lines also has a section
    bundles: Sequence[Bundle] = ()  # the same sections once more, by what belongs together
