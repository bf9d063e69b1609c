"""Finds the items of a sheet or a text file, and the labelled values above and below them. Its rows stream."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, tee
from typing import NamedTuple

from ..read.rows import Row
from .cell_headers import CellHeaders
from .code_cells import CodeCells
from .columns import Columns, TableRow, givens_of_item
from .fields.document import Document, Fields, Stretch
from .fields.head_labels import head_labels_of, lines_of_row
from .fields.labels import DISCOUNT, TOTAL, Given
from .fields.mail import Mail

_MOST_ROWS = 10  # of one item
_ROWS_LOOKED_AT = 3  # a label's own, and those below it


class SheetRow(NamedTuple):
    row: Row
    columns: Columns | None  # None above the first header
    is_item: bool = False
    item_rows: Sequence[Row] = ()  # all of its item's
    is_header: bool = False


class Sheet:
    def __init__(self, rows: Iterable[Row], ends: Sequence[Row], cells: CodeCells, mail: Mail | None = None) -> None:
        """`ends` are its first and last rows. Unless they show a head or a total, the rows are read only once."""
        self._rows, self._cells, self._finder = rows, cells, cells.finder
        self._head_labels = head_labels_of(self._finder.rulebook)
        ends_seen = list(self._seen(ends))
        has_totals = any(one.columns and one.columns.named(TOTAL) for one in ends_seen)
        has_head = has_totals or any(one.givens for one in self._stretches(ends) if not one.is_item)
        self._document = Document(lambda: self._stretches(rows), self._finder.labels, has_head=has_head)
        if mail:
            self._document.mail_fields = lambda: mail.fields_for_attachments

    def rows(self) -> Iterator[SheetRow]:
        return self._seen(self._rows)

    def fields_of(self, one: SheetRow, row: Row) -> Fields:
        """`row` is the row as it is now, after any change."""
        rows = [row if other.number == row.number else other for other in one.item_rows or [row]]
        return self._document.fields_of(Stretch(rows[0].number, self._givens(one, rows)))

    def _givens(self, one: SheetRow, rows: Sequence[Row]) -> list[Given]:
        if one.columns is None:
            return []
        return givens_of_item([TableRow(row, one.columns) for row in rows], may_shift=self._cells.may_shift)

    def _seen(self, rows: Iterable[Row]) -> Iterator[SheetRow]:
        item: list[Row] = []
        columns, headers = None, CellHeaders(self._finder, self._cells.layout)
        for row in rows:
            under = headers.columns_for(row)
            if (
                item
                and columns
                and under is columns
                and not headers.is_in_header
                and self._continues(item, row, columns)
            ):
                item.append(row)
                continue
            for own in item:
                yield SheetRow(own, columns, own is item[0], item)
            item, columns = [], under
            if headers.is_in_header:
                yield SheetRow(row, None, is_header=True)
            elif columns and self._is_item(row, columns):
                item = [row]
            else:
                yield SheetRow(row, columns)
        for own in item:
            yield SheetRow(own, columns, own is item[0], item)

    def _is_item(self, row: Row, columns: Columns) -> bool:
        code_column = self._cells.layout.column
        if code_column is not None and self._finder.scan(row.cell(code_column)).holds_whole_code:
            return True
        has_article = any(row.cell(at).strip() for at in columns.of_articles) and not columns.of_quantities
        is_listed = (
            columns.has_quantity(row)
            or has_article
            or any(self._finder.scan(one).holds_whole_code for one in row.cells)
        )
        return is_listed and columns.sum_in(row) is None

    def _continues(self, item: list[Row], row: Row, columns: Columns) -> bool:
        """A row without a quantity does, if it has no article, or if the item has a position and it has none."""
        if columns.has_quantity(row) or not columns.of_quantities or row.number != item[-1].number + 1:
            return False
        if len(item) >= _MOST_ROWS or columns.position_in(row):
            return False
        if sum_row := columns.sum_in(row):
            return sum_row.name == DISCOUNT
        has_code = any(self._finder.scan(cell).concerns_us for cell in row.cells)
        if has_code and any(self._finder.scan(cell).concerns_us for own in item for cell in own.cells):
            return False
        has_start = has_code or row.cells[0].strip() or any(row.cell(at).strip() for at in columns.of_articles)
        return not has_start or bool(columns.position_in(item[0]) and not row.cell(columns.of_positions or 0).strip())

    def _stretches(self, rows: Iterable[Row]) -> Iterator[Stretch]:
        copies = tee(self._seen(rows), _ROWS_LOOKED_AT)
        shifted = (chain(islice(copy, at, None), [None] * at) for at, copy in enumerate(copies))
        for one, *below in zip(*shifted, strict=False):
            assert one
            if one.item_rows:
                yield from (
                    [Stretch(one.row.number, self._givens(one, one.item_rows), is_item=True)] if one.is_item else []
                )
            elif one.columns and (sum_row := one.columns.sum_in(one.row)) and sum_row.givens:
                yield Stretch(one.row.number, sum_row.givens)
            elif not one.is_header:
                own = lines_of_row(_without_quantity(one))
                lines = own + [line for other in below if other for line in lines_of_row(other.row)]
                yield Stretch(one.row.number, self._head_labels.givens_in(lines, len(own), rows_above=one.row.number))


def _without_quantity(one: SheetRow) -> Row:
    """A total of the quantities is not the order's."""
    counts = one.columns.of_quantities if one.columns else []
    return one.row._replace(
        cells=["" if at in counts and cell.isdigit() else cell for at, cell in enumerate(one.row.cells)]
    )
