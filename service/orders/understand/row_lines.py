"""Turns a row of cells into lines: one for each cell that may name an article, with its words and fields."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import product

from ...base.cells import column_letters
from ...base.language import Text, excerpt
from ...base.requests.line import FieldValue
from ...rulebook.fixed_rules import HIDDEN_ROW, PARTLY_STRUCK, QUOTED, STRUCK_ROW, UNSAVED_FORMULA
from ..model import Entry, FieldColumn, Line, Place, Remark, Section
from ..read.parts import Origin
from ..read.rows import Marks, Row
from .code_cells import CodeCells
from .columns import Columns, starts_table, words_in
from .items import POSITION
from .prose import Prose

_NUMBER = re.compile(r"(?P<number>[0-9][0-9.-]{0,7})")
_LINE = Text("line {row}")
_ROW = Text("row {row}")
_CELL = Text("row {row}, column {column}")
_IN_SHEET = Text("{sheet}!{column}{row}")


class TableLines:
    """Of a table. `cells` tells which of a row's cells get a line."""

    def __init__(self, origin: Origin, rows: Iterable[Row], cells: CodeCells, *, is_document: bool = False) -> None:
        self._origin, self._rows, self._cells, self._is_document = origin, rows, cells, is_document
        self._layout, self._finder = cells.layout, cells.finder
        self._field_columns: list[FieldColumn] = []
        self._columns: Columns | None = None
        self._steps = cache(self._steps_to)

    def section(self, row_count: int) -> Section:
        return Section(self._origin.name, self._entries(), row_count, self._layout, self._field_columns)

    def _entries(self) -> Iterator[Entry]:
        columns = self._columns_under(self._layout.header)
        for row in self._rows:
            if self._layout.column is None and starts_table(row, self._finder.rulebook):
                columns = self._columns_under(row)
            yield self._entry(columns, row)

    def _columns_under(self, header: Row | None) -> Columns | None:
        if header and not (self._columns and self._columns.header == header):
            but = [self._layout.column, *self._layout.earlier_columns]
            self._columns = Columns(header, self._rows, self._finder.rulebook, but=but)
            self._field_columns[:] = [
                FieldColumn(f"{one.of}.{one.name}", self._origin.name, column_letters(at), header.cell(at))
                for one, places in self._columns.by_field.items()
                for at in places
            ]
        return self._columns if header else None

    def _entry(self, columns: Columns | None, row: Row, changed: Collection[int] = ()) -> Entry:
        """A cell that was `changed` keeps its line, whatever it holds now."""
        listed, others = self._chosen_cells(row)
        if changed:
            others = sorted({*others, *changed} - {*listed})
        code_columns = listed + others
        if not code_columns:
            return Entry(row, [])
        values = self._values_in(row, columns) if columns and row.number >= self._layout.first_row else _NO_VALUES
        lines = []
        for column in code_columns:
            line = Line(
                Place(self._origin.name, row.number, column, self._steps(column)),
                row.cell(column),
                self._words_beside(row, column, code_columns, columns),
                values["line"],
                values["order"],
                mixed=self._cells.mixed,
                is_listed=column in listed and not self._is_document,
                position=self._position_of(row, columns),
            )
            if row.marks:
                _note_marks(line, row.marks, column)
            lines += self._one_for_each_code(line)
        return Entry(_showing_formulas(row, code_columns), lines, partial(self._entry, columns))

    def _chosen_cells(self, row: Row) -> tuple[list[int], list[int]]:
        return self._cells.chosen_in(row)

    def _values_in(self, row: Row, columns: Columns) -> dict[str, dict[str, FieldValue]]:
        return columns.values_in(row)

    def _one_for_each_code(self, line: Line) -> list[Line]:
        clauses = self._finder.clauses(line.text) if line.is_among_words and not line.doubt else []
        return [replace(line, clause=clause) for clause in clauses] or [line]

    def _steps_to(self, column: int) -> tuple[Text | str | None, ...]:
        if self._origin.label:
            return *self._origin.inside, _IN_SHEET.fill(sheet=self._origin.label)
        needs_column = column != self._layout.column and self._layout.width > 1
        return *self._origin.inside, _CELL if needs_column else _ROW

    def _position_of(self, row: Row, columns: Columns | None) -> str | None:
        if not columns or columns.of_positions is None:
            return None
        found = _NUMBER.fullmatch(row.cell(columns.of_positions).strip())
        return found["number"] if found else None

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


class ProseLines(TableLines):
    """Of a page or a letter. There an item may go on over several rows, and several tables may follow each other."""

    def __init__(self, prose: Prose, rows: Iterable[Row], cells: CodeCells) -> None:
        super().__init__(prose.origin, rows, cells, is_document=True)
        self._items, self._headers, self._has_own_columns = prose.items, prose.headers, prose.has_own_columns

    def _entries(self) -> Iterator[Entry]:
        for row in self._rows:
            yield self._entry(self._columns_under(self._headers.get(row.number)), row)

    def _chosen_cells(self, row: Row) -> tuple[list[int], list[int]]:
        """An item without a code may still order our product in words."""
        _, found = super()._chosen_cells(row)
        if not found and row.number in self._items:
            found = [max(range(len(row.cells)), key=lambda at: len(row.cells[at]))]
        return [], found

    def _values_in(self, row: Row, columns: Columns) -> dict[str, dict[str, FieldValue]]:
        """A figure under which its item has another may be wrapped, or split into deliveries. Joined, it is unclear."""
        item = self._items.get(row.number)
        rows = [one for one in item.rows if one.number in self._headers] if item else []
        has_figures_elsewhere = bool(rows) and rows[0].number != row.number
        own, below = rows[0] if has_figures_elsewhere else row, rows[1:]
        cells = list(own.cells)
        for other, at in product(below, columns.of_values):
            if own.cell(at) and any(map(str.isdigit, other.cell(at))):
                cells[at] += f"\n{other.cell(at)}"
        return columns.values_in(own._replace(cells=cells))

    def _steps_to(self, column: int) -> tuple[Text | str | None, ...]:
        return *self._origin.inside, self._origin.label, _LINE

    def _position_of(self, row: Row, columns: Columns | None) -> str | None:
        starts_with_a_value = columns is not None and 0 in columns.of_values
        found = None if starts_with_a_value else POSITION.match("  ".join(row.cells))
        return super()._position_of(row, columns) or (found["number"] if found else None)

    def _words_beside(self, row: Row, column: int, code_columns: list[int], columns: Columns | None) -> str:
        words, item = super()._words_beside(row, column, code_columns, columns), self._items.get(row.number)
        return f"{words}\n{item.words}".strip() if item else words

    def _columns_of_words(self, row: Row, code_columns: list[int], columns: Columns | None) -> list[int]:
        if self._has_own_columns or not columns:
            return super()._columns_of_words(row, code_columns, columns)
        taken = [*columns.of_the_order, columns.of_positions, *code_columns]
        with_letters = super()._columns_of_words(row, code_columns, None)
        return [at for at in with_letters if at in columns.of_words or at not in taken]


_NO_VALUES: dict[str, dict[str, FieldValue]] = {"line": {}, "order": {}}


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
