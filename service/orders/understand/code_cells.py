"""Chooses the cells of a row that get a line."""

from dataclasses import dataclass
from enum import IntEnum, auto

from ...advice.stated.replaced import without_replaced
from ..model import Layout
from ..read.rows import Row
from .finder import CodeFinder


class Search(IntEnum):
    """Which cells outside the code column get one. Each takes in the one before."""

    NONE = auto()
    WHOLE_CODES = auto()
    ORDERED_MODELS = auto()  # a model without bores too: with a quantity, or under a heading for part numbers
    ALL_MODELS = auto()


@dataclass(frozen=True)
class CodeCells:
    layout: Layout
    search: Search
    finder: CodeFinder
    mixed: bool
    may_shift: bool  # as in a text file
    usual_column: int | None = None  # the one under a heading for part numbers, where there is no code column

    def chosen_in(self, row: Row) -> tuple[list[int], list[int]]:
        """The code column, if its cell is checked whatever it holds; and the other cells."""
        column = self.layout.column
        others = [] if self.search is Search.NONE else self._with_whole_codes(row) or self._with_models(row)
        return [column] if column is not None and self._is_listed(row, column, others) else [], others

    def _with_whole_codes(self, row: Row) -> list[int]:
        own = self.layout.column if row.number >= self.layout.first_row else None
        beside = row.cells if own is None else row.cells[:own] + row.cells[own + 1 :]
        if not (row.marks and row.marks.struck) and not self.finder.may_hold_code("\n".join(beside)):
            return []  # one look at the whole row spares a scan of each cell
        columns = (at for at in range(len(row.cells)) if at != own and at not in self.layout.earlier_columns)
        return [at for at in columns if self._orders_a_code(row, at)]

    def _orders_a_code(self, row: Row, column: int) -> bool:
        """Not so a remark that names the code which the row's own replaces."""
        scan = self.finder.scan(row.cells[column])
        if not scan.holds_whole_code:
            return row.marks is not None and self.finder.scan(row.marks.text_left(column)).holds_whole_code
        if not self.mixed:
            return True
        rivals = range(column) if self.layout.column is None else [self.layout.column]
        orders_another = any(self.finder.scan(row.cell(at)).holds_whole_code for at in rivals)
        return without_replaced(self.finder.rulebook, scan, orders_another=orders_another).holds_whole_code

    def _with_models(self, row: Row) -> list[int]:
        if self.search < Search.ORDERED_MODELS:
            return []
        columns = (at for at in range(len(row.cells)) if at not in self.layout.earlier_columns)
        found = [at for at in columns if self.finder.scan(row.cells[at]).concerns_us]
        if self.search is Search.ALL_MODELS:
            return found
        return [at for at in found if at == self.usual_column or self.finder.has_quantity(row, at)]

    def _is_listed(self, row: Row, column: int, others: list[int]) -> bool:
        if row.number < self.layout.first_row or self.layout.is_header(row):
            return False
        if not any(self.finder.scan(row.cells[at]).is_bare for at in others):
            return True
        # The row's code stands in another column: in a second block, or pushed there by an unquoted comma.
        if row.marks and (column in row.marks.unsaved or row.marks.text_left(column)):
            return True
        header, text = self.layout.header, row.cell(column)
        is_shifted = self.may_shift and header is not None and len(row.cells) > len(header.cells)
        return self.finder.scan(text).concerns_us if is_shifted else bool(text.strip())
