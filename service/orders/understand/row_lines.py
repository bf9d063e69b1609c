"""Turns a row of cells into lines: one for each cell that may name an article, with its words and fields."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from ...base.cells import column_letters
from ...base.language import Text, excerpt
from ...rulebook.fixed_rules import HIDDEN_ROW, PARTLY_STRUCK, QUOTED, STRUCK_ROW, UNSAVED_FORMULA
from ..model import Entry, FieldColumn, Line, Place, Remark, Section
from ..read.parts import Origin
from ..read.rows import Marks, Row
from .code_cells import CodeCells
from .columns import Columns
from .fields.document import Document, Fields
from .sheet_items import Sheet, SheetRows

_ROW = Text("row {row}")
_CELL = Text("row {row}, column {column}")
_IN_SHEET = Text("{sheet}!{column}{row}")


class Shared(NamedTuple):
    """What the lines of one row share."""

    columns: Columns | None
    fields: Fields
    is_ordered: bool
    item: int  # the number of its first row
    words: str = ""  # of the item's other rows


class RowLines(ABC):
    def __init__(self, origin: Origin, cells: CodeCells, document: Document) -> None:
        self._document = document
        self._origin, self._cells, self._layout, self._finder = origin, cells, cells.layout, cells.finder
        self._field_columns: list[FieldColumn] = []
        self._noted: Columns | None = None
        self._steps, self._spot = cache(self._steps_to), self._spot_for_sender()

    def section(self, row_count: int) -> Section:
        return Section(
            self._origin.name, self._entries(), row_count, self._layout, self._field_columns, self._document.head_fields
        )

    @abstractmethod
    def _entries(self) -> Iterator[Entry]: ...

    @abstractmethod
    def _steps_to(self, column: int) -> tuple[Text | str | None, ...]: ...

    @abstractmethod
    def _spot_for_sender(self) -> Text | None: ...

    def _note_columns(self, columns: Columns | None) -> None:
        if columns and columns is not self._noted:
            self._noted = columns
            self._field_columns[:] = [
                FieldColumn(label.name, self._origin.name, column_letters(at), columns.header.cell(at))
                for at, label in columns.labels.items()
                if label.is_field
            ]

    def _lines(self, row: Row, listed: list[int], others: list[int], shared: Shared) -> list[Line]:
        lines, code_columns, parts = [], listed + others, self._origin.parts
        for column in code_columns:
            words = self._words_beside(row, column, code_columns, shared.columns)
            line = Line(
                Place(self._origin.name, row.number, column, self._steps(column), parts=parts, spot=self._spot),
                row.cell(column),
                f"{words}\n{shared.words}".strip() if shared.words else words,
                shared.fields.line,
                shared.fields.order,
                mixed=self._cells.mixed,
                is_listed=column in listed and not self._origin.inside,
                is_ordered=shared.is_ordered,
                mail_date=shared.fields.mail.get("date"),
                head_names=shared.fields.head_names,
                order_discount=shared.fields.discount,
                item=shared.item,
                position=self._position_of(row, shared.columns),
            )
            if shared.columns and column in shared.columns.of_articles[1:] and self._finder.scan(line.text).is_code:
                line.fields = {**line.fields, "article": line.text.strip()}  # and not the number in a better column
            if row.marks:
                _note_marks(line, row.marks, column)
            lines += self._one_for_each_code(line)
        return lines

    def _naming_columns(self, row: Row, columns: Columns | None) -> list[int]:
        """Those that may hold one of the user's item numbers. A quantity or a position may happen to equal one."""
        if not self._finder.rulebook.items.aliases:
            return []
        if columns is None:
            return list(range(len(row.cells)))
        named = [*columns.of_articles, *columns.of_words]
        return [at for at in named if at != columns.of_positions or not columns.position_in(row) or len(named) == 1]

    def _item_number_columns(self, row: Row, columns: Columns | None) -> list[int]:
        """The first, for a row that has no code."""
        named = self._naming_columns(row, columns) if columns else []
        return [at for at in named if self._finder.is_item_number(row.cell(at))][:1]

    def _one_for_each_code(self, line: Line) -> list[Line]:
        clauses = self._finder.clauses(line.text) if line.is_among_words and not line.doubt else []
        return [
            replace(line, clause=clause, place=line.place._replace(which=str(number)))
            for number, clause in enumerate(clauses, 1)
        ] or [line]

    def _position_of(self, row: Row, columns: Columns | None) -> str | None:
        return columns.position_in(row) if columns else None

    def _words_beside(self, row: Row, column: int, code_columns: list[int], columns: Columns | None) -> str:
        """Where a row has several blocks, each code has the words up to the next."""
        of_words = self._columns_of_words(row, code_columns, columns)
        blocks = sorted(at for at in code_columns if at not in of_words) if len(code_columns) > 1 else []
        if len({self._finder.scan(row.cell(at)).text.strip() for at in blocks}) > 1:
            of_words = [at for at in of_words if max((one for one in blocks if one < at), default=blocks[0]) == column]
        return "\n".join([text for at in of_words if at != column and (text := row.standing(at))])

    def _columns_of_words(self, row: Row, code_columns: list[int], columns: Columns | None) -> list[int]:
        """Without headings, nothing tells a description from other words."""
        return columns.of_words if columns else [at for at, cell in enumerate(row.cells) if any(map(str.isalpha, cell))]


class TableLines(RowLines):
    """Of a sheet or a text file. Its rows stream."""

    def __init__(self, origin: Origin, sheet: Sheet, cells: CodeCells) -> None:
        super().__init__(origin, cells, sheet.document)
        self._sheet = sheet

    def _entries(self) -> Iterator[Entry]:
        for group in self._sheet:
            self._note_columns(group.columns)
            for row in group.rows:
                yield self._entry(group, row)

    def _entry(self, group: SheetRows, row: Row, changed: Collection[int] = ()) -> Entry:
        """A cell that was `changed` keeps its line, whatever it holds now."""
        listed, others = self._cells.chosen_in(row)
        if changed:
            others = sorted({*others, *changed} - {*listed})
        if self._cells.mixed and not others and not any(self._names_ours(row.cell(at)) for at in listed):
            others = [at for at in self._item_number_columns(row, group.columns) if at not in listed]
        is_first = row.number == group.rows[0].number
        starts_item = is_first and (group.is_item or _lacks_its_quantity(row, group.columns))
        is_in_order_book = is_first and group.columns is not None and group.columns.has_order_number(row)
        if self._cells.mixed and (starts_item or is_in_order_book) and not (listed or others):
            others = [self._naming_cell(row, group.columns)]  # another product, in a table without a code column
        if not (listed or others):
            return Entry(row, [], partial(self._entry, group))
        has_code = any(self._finder.may_hold_code(row.cell(at)) for at in listed + others)
        is_in_plain_list = not (self._layout.header or group.columns or group.is_header) and any(
            map(str.isdigit, "".join(row.cells))
        )
        is_ordered = has_code or is_in_plain_list or starts_item
        fields, words = self._sheet.fields_of(group, row), self._words_of_other_rows(group, row)
        lines = self._lines(row, listed, others, Shared(group.columns, fields, is_ordered, group.rows[0].number, words))
        return Entry(_showing_formulas(row, listed + others), lines, partial(self._entry, group))

    def _naming_cell(self, row: Row, columns: Columns | None) -> int:
        named = (at for at in (*columns.of_articles, *columns.of_words) if row.cell(at).strip()) if columns else ()
        return next(iter(named), 0)

    def _words_of_other_rows(self, group: SheetRows, row: Row) -> str:
        if len(group.rows) == 1 or not group.columns:
            return ""
        others = (one for one in group.rows if one.number != row.number)
        return "\n".join(text for one in others for at in group.columns.of_words if (text := one.standing(at)))

    def _names_ours(self, text: str) -> bool:
        return self._finder.scan(text).concerns_us or self._finder.is_item_number(text)

    def _steps_to(self, column: int) -> tuple[Text | str | None, ...]:
        if self._origin.label:
            return *self._origin.inside, _IN_SHEET.fill(sheet=self._origin.label)
        needs_column = column != self._layout.column and self._layout.width > 1
        return *self._origin.inside, _CELL if needs_column else _ROW

    def _spot_for_sender(self) -> Text | None:
        return None if isinstance(self._origin.label, Text) else _ROW  # a table in a mail's text shows no numbers


def _lacks_its_quantity(row: Row, columns: Columns | None) -> bool:
    if columns is None or columns.sum_in(row) is not None:
        return False
    if columns.has_order_number(row):
        return any(row.cell(at).strip() for at in (*columns.of_articles, *columns.of_words))
    return bool(columns.article_in(row)) and any(row.cell(at).strip() for at in (*columns.of_words, *columns.of_money))


def _note_marks(line: Line, marks: Marks, column: int) -> None:
    line.text_left = marks.text_left(column)
    if column in marks.unsaved:
        line.text = marks.unsaved[column]
        line.doubt = Remark(UNSAVED_FORMULA, span=(0, len(line.text)))
    elif line.text_left:
        runs = marks.struck[column]
        first = next(at for at, run in enumerate(runs) if run.struck and run.text.strip())
        start, struck = sum(len(run.text) for run in runs[:first]), runs[first].text
        line.doubt = Remark(PARTLY_STRUCK, {"struck": excerpt(struck)}, (start, start + len(struck)))
    applying = {
        HIDDEN_ROW: marks.hidden,
        STRUCK_ROW: column in marks.struck and not line.text_left,
        QUOTED: marks.quoted,
    }
    line.remarks = [Remark(rule) for rule, applies in applying.items() if applies]


def _showing_formulas(row: Row, columns: list[int]) -> Row:
    """Those without a value, which would otherwise be empty cells with an error."""
    if not (row.marks and row.marks.unsaved):
        return row
    formulas = {at: formula for at, formula in row.marks.unsaved.items() if at in columns}
    return row._replace(cells=[formulas.get(at, cell) for at, cell in enumerate(row.cells)])
