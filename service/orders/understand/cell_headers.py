"""Follows the headers through a table that has cells of its own. It may have several, and each may have two rows."""

import re
from itertools import zip_longest

from ..model import Layout
from ..read.rows import Row
from .blocks import lines_of_row
from .columns import Columns, is_header, starts_with_a_figure
from .fields.names import QUANTITY
from .finder import CodeFinder
from .page_headings import is_next_tier


class CellHeaders:
    def __init__(self, finder: CodeFinder, layout: Layout | None = None) -> None:
        """A sheet has a layout, and a letter has none."""
        self._finder, self._layout = finder, layout
        self._columns: Columns | None = None
        self._above = Row(-1, [])
        self.is_in_header = False  # the last row

    def columns_for(self, row: Row) -> Columns | None:
        """Takes each row in turn."""
        above, was_in_header, self._above = self._above, self.is_in_header, row
        is_adjacent = row.number == above.number + 1
        self.is_in_header = self._is_header(row)
        if self.is_in_header:
            is_second = (
                is_adjacent
                and (was_in_header or (_has_no_values(above) and self._spans(above, row)))
                and above.cells != row.cells
            )
            self._take(self._joined(above, row) if is_second else row)
        elif was_in_header and is_adjacent and self._completes(above, row):
            self.is_in_header = True
            self._take(self._joined(above, row))
        return self._columns

    def _is_header(self, row: Row) -> bool:
        layout = self._layout
        if layout and layout.is_header(row):
            return True
        is_above_the_first = layout is not None and layout.header is not None and row.number < layout.header.number
        return not is_above_the_first and is_header(row, self._finder)

    def _completes(self, header: Row, row: Row) -> bool:
        """It splits a heading, or has nothing but notes such as "per 100" under the headings of figures."""
        if self._columns and not self._columns.has_name(row):
            filled = [cell for cell in row.cells if cell.strip()]
            is_note = all(
                cell.startswith(("(", "[", "（")) or self._finder.terms(cell)[0].means
                for cell in filled
                if self._finder.terms(cell)
            )
            return bool(filled) and is_note and not any(map(starts_with_a_figure, filled))
        return self._spans(header, row) and self._has_only_words(row)

    def _has_only_words(self, row: Row) -> bool:
        filled = [cell for cell in row.cells if cell.strip()]
        return not any(map(starts_with_a_figure, filled)) and any(map(self._finder.labels.heading, filled))

    def _spans(self, upper: Row, lower: Row) -> bool:
        """Whether a heading of the upper row stands above several of the lower."""
        is_split = any(cell.strip() and not upper.cell(at).strip() for at, cell in enumerate(lower.cells))
        return is_split and sum(bool(cell.strip()) for cell in upper.cells) > 2 and self._has_only_words(upper)

    def _joined(self, upper: Row, lower: Row) -> Row:
        """If each item has two rows, the headings of its first count."""
        blocks = [
            lines_of_row(Row(0, [" ".join(cell.split()) for cell in one.cells]))[0].blocks for one in (upper, lower)
        ]
        if not self._spans(upper, lower) and is_next_tier(blocks[0], blocks[1], self._finder):
            has_quantity = any(
                (label := self._finder.labels.heading(one)) and label.name == QUANTITY for one in upper.cells
            )
            return upper if has_quantity else lower
        headings = []
        for at, (top, bottom) in enumerate(zip_longest(upper.cells, lower.cells, fillvalue="")):
            is_spanning = bool(lower.cell(at + 1).strip()) and not upper.cell(at + 1).strip()
            if is_spanning and not self._finder.labels.heading(top):  # it only names a group of columns
                headings.append(bottom)
            else:  # "Price" above "Unit" and "Total" gives "Unit Price"
                headings.append((f"{bottom} {top}" if is_spanning else f"{top} {bottom}").strip())
        return Row(lower.number, headings)

    def _take(self, header: Row) -> None:
        if self._columns and self._columns.header.cells == header.cells:
            return
        layout = self._layout
        if layout is None:
            self._columns = Columns(header, self._finder, of_codes=None)
        else:
            of_codes = -1 if layout.column is None else layout.column
            self._columns = Columns(header, self._finder, of_codes=of_codes, but=layout.earlier_columns)


def _has_no_values(row: Row) -> bool:
    """A row of the head may have an address or a date below each label."""
    return not any("\n" in cell and re.search(r"\d{4}", cell) for cell in row.cells)
