"""Finds the items of a sheet or a text file, and the labelled values above and below them. Its rows stream."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, takewhile
from typing import NamedTuple

from ..read.rows import Row
from .blocks import lines_of_row
from .cell_headers import CellHeaders
from .code_cells import CodeCells
from .columns import Columns, is_header, starts_with_a_figure
from .fields.document import Document, Fields, FromMail
from .fields.heads import Stretch
from .fields.labels import Given, Rank
from .fields.mail import Mail
from .fields.names import CUSTOMER, DATE, DISCOUNT, NUMBER, TOTAL
from .head_labels import head_labels_of
from .item_cells import TableRow, givens_of_item

_MOST_ROWS = 10  # of one item


class SheetRows(NamedTuple):
    """The rows of one item, or any other row."""

    rows: list[Row]
    columns: Columns | None  # None above the first header, and in a header
    is_item: bool = False
    is_header: bool = False


class Sheet:
    def __init__(self, rows: Iterable[Row], ends: Sequence[Row], cells: CodeCells, mail: Mail | None = None) -> None:
        """`ends` are its first and last rows. Unless they show a head or a total, the rows are read only once."""
        self._rows, self._cells, self._finder = rows, cells, cells.finder
        self._layout, header = cells.layout, cells.layout.header
        if header and not is_header(header, self._finder):  # it may be the labels of a form's head
            has_better = any(row.number > header.number and is_header(row, self._finder) for row in ends)
            self._layout = replace(cells.layout, header=None) if has_better else cells.layout
        has_totals = any(one.columns and one.columns.named(TOTAL) for one in self._grouped(ends))
        has_head = has_totals or any(map(_bears_on_others, self._stretches(ends)))
        from_mail = mail.for_attachments if mail else FromMail
        self.document = Document(lambda: self._stretches(rows), self._finder.labels, from_mail, has_head=has_head)

    def __iter__(self) -> Iterator[SheetRows]:
        return self._grouped(self._rows)

    def fields_of(self, group: SheetRows, row: Row) -> Fields:
        """`row` is one of the group's as it is now, after any change."""
        rows = [row if one.number == row.number else one for one in group.rows]
        return self.document.fields_of(Stretch(rows[0].number, self._givens(rows, group.columns)))

    def _givens(self, rows: list[Row], columns: Columns | None) -> list[Given]:
        in_table = [TableRow(row, columns) for row in rows] if columns else []
        return givens_of_item(in_table, self._finder, may_shift=self._cells.may_shift)

    def _grouped(self, rows: Iterable[Row]) -> Iterator[SheetRows]:
        headers, last = CellHeaders(self._finder, self._layout), None
        for row in rows:
            columns = headers.columns_for(row)
            if (
                last
                and last.is_item
                and columns
                and not headers.is_in_header
                and self._continues(last.rows, row, columns)
            ):
                last.rows.append(row)
                continue
            if last:
                yield last
            if headers.is_in_header:
                last = SheetRows([row], None, is_header=True)
            else:
                last = SheetRows([row], columns, is_item=columns is not None and self._is_item(row, columns))
        if last:
            yield last

    def _is_item(self, row: Row, columns: Columns) -> bool:
        code_column, scan = self._cells.layout.column, self._finder.scan
        if code_column is not None and scan(row.cell(code_column)).is_code:
            return True
        if self._starts_with_a_label(row):  # the head of the next order
            return False
        has_article = not columns.of_quantities and any(row.cell(at).strip() for at in columns.of_articles)
        is_listed = columns.has_quantity(row) or has_article or any(scan(cell).holds_whole_code for cell in row.cells)
        return is_listed and columns.sum_in(row) is None and not columns.is_bare_total(row)

    def _starts_with_a_label(self, row: Row) -> bool:
        first = next(filter(None, row.cells), "")
        label = None if starts_with_a_figure(first) else self._finder.labels.heading(first, "order")
        return label is not None and label.name in (NUMBER, CUSTOMER, DATE) and label.rank < Rank.VAGUE

    def _continues(self, item: list[Row], row: Row, columns: Columns) -> bool:
        """A row does if it names no article of its own, or lacks the position and the quantity that the item has."""
        if not columns.of_quantities or row.number != item[-1].number + 1 or len(item) >= _MOST_ROWS:
            return False
        if any(row.cell(at).strip() not in ("", item[0].cell(at).strip()) for at in columns.of_the_order):
            return False
        if columns.has_quantity(row):  # a further delivery, unless it is a total
            return not (columns.has_name(row) or columns.is_bare_total(row))
        if sum_row := columns.sum_in(row):
            return sum_row.name == DISCOUNT
        if any(self._finder.is_item_number(row.cell(at)) for at in columns.of_articles if item[0].cell(at).strip()):
            return False
        has_code = self._names_ours([row])
        if has_code and self._names_ours(item):
            return False
        if columns.of_positions is not None and columns.position_in(item[0]):
            return not row.cell(columns.of_positions).strip()
        return not (has_code or any(row.cell(at).strip() for at in (0, *columns.of_articles)))

    def _names_ours(self, rows: list[Row]) -> bool:
        return any(self._finder.scan(cell).concerns_us for row in rows for cell in row.cells)

    def _stretches(self, rows: Iterable[Row]) -> Iterator[Stretch]:
        """A label's value may stand in one of the two rows below it."""
        window: list[SheetRows | None] = []
        for latest in chain(self._grouped(rows), [None, None]):
            window = [*window[-2:], latest]
            if len(window) == 3 and window[0] and not window[0].is_header:
                yield self._stretch(
                    window[0], takewhile(lambda one: not (one.is_header or one.is_item), filter(None, window[1:]))
                )

    def _stretch(self, group: SheetRows, below: Iterable[SheetRows]) -> Stretch:
        row, columns = group.rows[0], group.columns
        if group.is_item:
            return Stretch(row.number, self._givens(group.rows, columns), is_item=True)
        if columns and (sum_row := columns.sum_in(row)) and sum_row.givens:
            return Stretch(row.number, sum_row.givens)
        is_in_table = not self._starts_with_a_label(row)
        for at in columns.of_quantities if columns and is_in_table else ():  # their sum is not the order's total
            row = row.with_text(at, "") if row.cell(at).isdigit() else row
        own = lines_of_row(row)
        lines = own + [line for other in below for line in lines_of_row(other.rows[0])]
        return Stretch(
            row.number, head_labels_of(self._finder.rulebook).givens_in(lines, len(own), rows_above=row.number)
        )


def _bears_on_others(stretch: Stretch) -> bool:
    """A discount in a row below an item may be for all of them."""
    return any(not stretch.is_item or (label.name == DISCOUNT and not label.is_column) for label, _ in stretch.givens)
