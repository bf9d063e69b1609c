"""The lines of a page or a letter. An item's line stands in its row with the code, or else in its first."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial

from ...base.language import Text
from ..model import Entry, Line
from ..read.rows import Row
from .code_cells import CodeCells
from .columns import Columns
from .fields.heads import Stretch
from .items import Item, SetRow
from .list_items import LEADING_POSITION
from .prose import Prose
from .row_lines import RowLines, Shared

_LINE = Text("line {row}")


class ProseLines(RowLines):
    def __init__(self, prose: Prose, cells: CodeCells) -> None:
        super().__init__(prose.origin, cells, prose.document)
        self._prose = prose
        self._own_rows: dict[int, SetRow] = {}  # by the serial of an item's first row

    def _entries(self) -> Iterator[Entry]:
        for one in self._prose.rows:
            if one.text.strip():
                self._note_columns(one.columns if one.columns is one.table else None)
                yield self._entry(one, one.row)

    def _entry(self, one: SetRow, row: Row, changed: Collection[int] = ()) -> Entry:
        item = self._prose.items.get(one.serial)
        with_codes = sorted({*self._cells.chosen_in(row)[1], *changed})
        if item is None:
            lines = self._lines_of(Item([one], is_ordered=False), one, row, with_codes) if with_codes else []
        elif one.serial == self._own_row(item).serial:
            lines = self._lines_of(item, one, row, with_codes) if with_codes else self._without_code(item, one, row)
        else:  # it may repeat the item's code or model, and then only adds words
            counts = with_codes and (row.marks or not self._finder.scan(self._own_row(item).text).holds_whole_code)
            lines = self._lines_of(item, one, row, with_codes) if counts else []
        return Entry(row, lines, partial(self._entry, one) if lines else None)

    def _lines_of(self, item: Item, one: SetRow, row: Row, columns: list[int]) -> list[Line]:
        words = "\n".join(other.text for other in item.rows + item.remarks if other.serial != one.serial)
        fields = self._prose.document.fields_of(Stretch(item.rows[0].serial, item.givens))
        return self._lines(row, [], columns, Shared(one.columns, fields, item.is_ordered, item.rows[0].serial, words))

    def _without_code(self, item: Item, one: SetRow, row: Row) -> list[Line]:
        """It may be another product, or ours by an item number or in words."""
        if columns := self._item_number_columns(row, one.columns):
            return self._lines_of(item, one, row, columns)
        longest = max(range(len(row.cells)), key=lambda at: len(row.cells[at]))
        lines = self._lines_of(item, one, row, [longest])
        texts = (other.row.cell(at) for other in item.rows for at in self._naming_columns(other.row, other.columns))
        number = next(filter(None, map(self._finder.item_number_in, texts)), None) if item.is_ordered else None
        if number is None or number == lines[0].text:
            return lines
        return [replace(lines[0], text=number, words=f"{lines[0].text}\n{lines[0].words}".strip())]

    def _own_row(self, item: Item) -> SetRow:
        def merit(one: SetRow) -> tuple[bool, bool]:
            scans = [self._finder.scan(cell) for cell in one.row.cells]
            return any(scan.holds_whole_code for scan in scans), any(scan.concerns_us for scan in scans)

        first = item.rows[0]
        if first.serial not in self._own_rows:
            self._own_rows[first.serial] = first if len(item.rows) == 1 else max(item.rows, key=merit)
        return self._own_rows[first.serial]

    def _steps_to(self, column: int) -> tuple[Text | str | None, ...]:
        return *self._origin.inside, self._origin.label, _LINE

    def _spot_for_sender(self) -> Text | None:
        label = self._origin.label
        return label if isinstance(label, Text) and "page" in label.values else None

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
