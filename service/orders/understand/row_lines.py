"""Turns a row of cells into lines: one for each cell that may name an article, with its words and fields."""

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
from .columns import Columns, words_in
from .fields.document import Fields, Stretch
from .items import Item, SetRow
from .list_items import LEADING_POSITION
from .prose import Prose
from .sheet_items import Sheet, SheetRow

_LINE = Text("line {row}")
_ROW = Text("row {row}")
_CELL = Text("row {row}, column {column}")
_IN_SHEET = Text("{sheet}!{column}{row}")


class _About(NamedTuple):
    """What the lines of one row share."""

    columns: Columns | None
    fields: Fields
    is_ordered: bool
    words: str = ""  # of the item's other rows


class _RowLines:
    def __init__(self, origin: Origin, cells: CodeCells) -> None:
        self._origin, self._cells, self._layout, self._finder = origin, cells, cells.layout, cells.finder
        self._field_columns: list[FieldColumn] = []
        self._noted: Columns | None = None
        self._steps = cache(self._steps_to)

    def section(self, row_count: int) -> Section:
        return Section(self._origin.name, self._entries(), row_count, self._layout, self._field_columns)

    def _entries(self) -> Iterator[Entry]:
        raise NotImplementedError

    def _steps_to(self, column: int) -> tuple[Text | str | None, ...]:
        raise NotImplementedError

    def _note_columns(self, columns: Columns | None) -> None:
        if columns and columns is not self._noted:
            self._noted = columns
            self._field_columns[:] = [
                FieldColumn(label.name, self._origin.name, column_letters(at), columns.header.cell(at))
                for at, label in columns.labels.items()
                if label.is_field
            ]

    def _lines(self, row: Row, listed: list[int], others: list[int], about: _About) -> list[Line]:
        lines, code_columns = [], listed + others
        for column in code_columns:
            words = self._words_beside(row, column, code_columns, about.columns)
            line = Line(
                Place(self._origin.name, row.number, column, self._steps(column)),
                row.cell(column),
                f"{words}\n{about.words}".strip() if about.words else words,
                about.fields.line,
                about.fields.order,
                mixed=self._cells.mixed,
                is_listed=column in listed and not self._origin.inside,
                is_ordered=about.is_ordered,
                mail_date=about.fields.mail_date,
                position=self._position_of(row, about.columns),
            )
            if about.columns and column in about.columns.of_articles and line.fields.get("article") != line.text:
                line.fields = {**line.fields, "article": line.text.strip()} if self._is_ours(line.text) else line.fields
            if row.marks:
                _note_marks(line, row.marks, column)
            lines += self._one_for_each_code(line)
        return lines

    def _is_ours(self, article: str) -> bool:
        return self._finder.scan(article).is_code or (self._finder.is_item_number(article) and "[" not in article)

    def _item_number_columns(self, row: Row, columns: Columns | None) -> list[int]:
        """The first with one of the user's item numbers, for a row that has no code."""
        named = [*columns.of_articles, *columns.of_words] if columns and self._finder.rulebook.items.aliases else []
        positions = columns.of_positions if columns and columns.position_in(row) and len(named) > 1 else None
        return [at for at in named if at != positions and self._finder.is_item_number(row.cell(at))][:1]

    def _one_for_each_code(self, line: Line) -> list[Line]:
        clauses = self._finder.clauses(line.text) if line.is_among_words and not line.doubt else []
        return [replace(line, clause=clause) for clause in clauses] or [line]

    def _position_of(self, row: Row, columns: Columns | None) -> str | None:
        return columns.position_in(row) if columns else None

    def _words_beside(self, row: Row, column: int, code_columns: list[int], columns: Columns | None) -> str:
        """Where a row has several blocks, each code has the words up to the next."""
        of_words = self._columns_of_words(row, code_columns, columns)
        blocks = sorted(at for at in code_columns if at not in of_words) if len(code_columns) > 1 else []
        if len({self._finder.scan(row.cell(at)).text.strip() for at in blocks}) > 1:
            of_words = [at for at in of_words if max((one for one in blocks if one < at), default=blocks[0]) == column]
        return words_in(row, [at for at in of_words if at != column])

    def _columns_of_words(self, row: Row, code_columns: list[int], columns: Columns | None) -> list[int]:
        """Without headings, nothing tells a description from other words."""
        return columns.of_words if columns else [at for at, cell in enumerate(row.cells) if any(map(str.isalpha, cell))]


class TableLines(_RowLines):
    """Of a sheet or a text file. Its rows stream."""

    def __init__(self, origin: Origin, sheet: Sheet, cells: CodeCells) -> None:
        super().__init__(origin, cells)
        self._sheet = sheet

    def _entries(self) -> Iterator[Entry]:
        for one in self._sheet.rows():
            self._note_columns(one.columns)
            yield self._entry(one, one.row)

    def _entry(self, one: SheetRow, row: Row, changed: Collection[int] = ()) -> Entry:
        """A cell that was `changed` keeps its line, whatever it holds now."""
        listed, others = self._cells.chosen_in(row)
        if changed:
            others = sorted({*others, *changed} - {*listed})
        if self._cells.mixed and not others and not any(self._names_ours(row.cell(at)) for at in listed):
            others = self._item_number_columns(row, one.columns)
        if not (listed or others):
            return Entry(row, [])
        about = _About(one.columns, self._sheet.fields_of(one, row), one.is_item)
        lines = self._lines(row, listed, others, about)
        return Entry(_showing_formulas(row, listed + others), lines, partial(self._entry, one))

    def _names_ours(self, text: str) -> bool:
        return self._finder.scan(text).concerns_us or self._finder.is_item_number(text)

    def _steps_to(self, column: int) -> tuple[Text | str | None, ...]:
        if self._origin.label:
            return *self._origin.inside, _IN_SHEET.fill(sheet=self._origin.label)
        needs_column = column != self._layout.column and self._layout.width > 1
        return *self._origin.inside, _CELL if needs_column else _ROW


class ProseLines(_RowLines):
    """Of a page or a letter. An item's line stands in its row with the code, or else in its first."""

    def __init__(self, prose: Prose, cells: CodeCells) -> None:
        super().__init__(prose.origin, cells)
        self._prose = prose

    def _entries(self) -> Iterator[Entry]:
        for one in self._prose.rows:
            if one.text.strip():
                self._note_columns(one.columns if one.columns is one.table else None)
                yield self._entry(one, one.row)

    def _entry(self, one: SetRow, row: Row, changed: Collection[int] = ()) -> Entry:
        item = self._prose.items.get(one.serial) or Item([one], is_ordered=False)
        own = self._own_row(item)
        _, found = self._cells.chosen_in(row)
        found = sorted({*found, *changed})
        if one.serial != own.serial and not (found and (row.marks or not self._finder.scan(own.text).holds_whole_code)):
            return Entry(row, [])
        number = None if found or not item.is_ordered else self._item_number_in(item)
        if not found and one.serial in self._prose.items:  # it may still order our product in words
            found = self._item_number_columns(row, one.columns) or [
                max(range(len(row.cells)), key=lambda at: len(row.cells[at]))
            ]
        if not found:
            return Entry(row, [])
        words = "\n".join(other.text for other in item.rows + item.remarks if other.serial != one.serial)
        fields = self._prose.document.fields_of(Stretch(item.rows[0].serial, item.givens))
        lines = self._lines(row, [], found, _About(one.columns, fields, item.is_ordered, words))
        if number and not self._finder.is_item_number(lines[0].text):
            lines = [replace(lines[0], text=number, words=f"{lines[0].text}\n{lines[0].words}".strip())]
        return Entry(row, lines, partial(self._entry, one))

    def _own_row(self, item: Item) -> SetRow:
        def merit(one: SetRow) -> tuple[bool, bool]:
            scans = [self._finder.scan(cell) for cell in one.row.cells]
            return any(scan.holds_whole_code for scan in scans), any(scan.concerns_us for scan in scans)

        return item.rows[0] if len(item.rows) == 1 else max(item.rows, key=merit)

    def _item_number_in(self, item: Item) -> str | None:
        texts = (
            one.row.cell(at)
            for one in item.rows
            for at in ([*one.columns.of_articles, *one.columns.of_words] if one.columns else range(len(one.row.cells)))
            if not (one.columns and at == one.columns.of_positions and one.columns.position_in(one.row))
        )
        return next(filter(None, map(self._finder.item_number_in, texts)), None)

    def _steps_to(self, column: int) -> tuple[Text | str | None, ...]:
        return *self._origin.inside, self._origin.label, _LINE

    def _position_of(self, row: Row, columns: Columns | None) -> str | None:
        starts_with_a_value = columns is not None and 0 in columns.labels and 0 not in columns.of_words
        found = None if starts_with_a_value else LEADING_POSITION.match("  ".join(row.cells))
        return super()._position_of(row, columns) or (found["number"] if found else None)

    def _columns_of_words(self, row: Row, code_columns: list[int], columns: Columns | None) -> list[int]:
        if self._prose.has_own_columns or not columns:
            return super()._columns_of_words(row, code_columns, columns)
        taken = [*columns.of_the_order, columns.of_positions, *code_columns]
        with_letters = super()._columns_of_words(row, code_columns, None)
        return [at for at in with_letters if at in columns.of_words or at not in taken]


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
