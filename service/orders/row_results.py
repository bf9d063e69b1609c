"""The second pass over an order: which cells of each row are checked, and their results."""

import copy
import os
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import IO, NamedTuple

from ..advice.stated.replaced import without_replaced
from ..base.cells import column_letters
from ..base.language import Text, excerpt
from ..base.requests.context import Context
from ..base.requests.fields import LineField
from ..base.requests.order_file import FileOptions
from ..base.results import OrderLine, Result
from ..batch import BatchChecker, Checked
from .editable import Editable
from .editing.edits import Cell
from .fixes import Fixer
from .formats.sheets import Row, Run
from .layout import Layout, Mentions, has_quantity
from .line_columns import LineColumns, fields_under, words_in
from .marked_cells import check_marked, is_unclear, text_left_standing
from .message_lines import check_message_line
from .outside_cells import check_outside
from .places import place_of
from .reading import Order, open_order

_NO_LINES = Text("No line names one of our models.")
_UNUSED_CHOICES = Text("No checked cell holds {texts}, so that was not replaced.")


class CheckedRow(NamedTuple):
    """A row that is not empty. A title or a header has no results."""

    row: Row  # as fixed
    results: list[tuple[int, Checked]]  # each with its column
    was: dict[int, str] | None = None  # by column, the text of each cell that was fixed
    left: dict[int, Text] | None = None  # by column, why a cell of the user's own file could not be fixed

    @property
    def id(self) -> str | None:
        marks = self.row.marks
        return marks.message_line.id if marks and marks.message_line else None

    def address(self, column: int) -> tuple[int | None, str | None]:
        """The row and the column's letters, as the spreadsheet shows them."""
        marks = self.row.marks
        if marks and (marks.outside or marks.skipped):
            row, at = marks.outside[2:] if marks.outside else (None, None)
            return row, None if at is None else column_letters(at)
        return self.row.number, column_letters(column)


class OrderCheck:
    def __init__(
        self,
        order: Order,
        checker: BatchChecker,
        fixes: FileOptions | None = None,
        *,
        in_place: bool = False,
        shows_fields: bool = True,
    ) -> None:
        """With `fixes`, its `fix` and `replace` are applied before the check. With `in_place`, formulas stay."""
        self._in_place = in_place
        self.applies_fixes = fixes is not None and bool(fixes.fix or fixes.replace is not None)
        reads_words = checker.context.mixed or order.format.is_document or self.applies_fixes
        self._reads_fields = shows_fields or checker.has_own_line_rules or reads_words
        self.fields_read: dict[Layout, tuple[Row, dict[LineField, list[int]]]] = {}  # each with its header
        self._is_document = any(layout.is_document for layout in order.layouts)
        if self._is_document:
            checker.summary.not_covered = 0
        self.order, self.checker = order, checker
        self.on_row: Callable[[], None] | None = None
        self.only_rows: set[int] | None = None
        self._fixer = (
            Fixer(checker, fix=bool(fixes.fix), choices=fixes.replace or {}) if fixes and self.applies_fixes else None
        )
        self._scan = checker.scan

    def hints(self) -> list[str]:
        """Once all rows have gone by."""
        unused = [f"“{excerpt(text)}”" for text in self._fixer.unused_choices()[:10]] if self._fixer else []
        hints = self.checker.hints()
        if self._is_document and not self.checker.summary.total:
            hints.append(_NO_LINES.to(self.checker.lang))
        if unused:
            hints.append(_UNUSED_CHOICES.to(self.checker.lang, texts=unused))
        return hints

    def rows(self, layout: Layout) -> Iterator[CheckedRow]:
        around = self.checker.among_words if layout.is_document else self.checker.context
        columns = self.field_columns(layout, layout.header) if self._reads_fields else None
        for row in layout.rows:
            if self.on_row:
                self.on_row()
            if self.only_rows is not None and layout.column is not None and row.number not in self.only_rows:
                continue
            if layout.is_outside_cells and row.marks:
                found = check_outside(self.checker, row.cells[0], row.marks)
                yield CheckedRow(row, [(0, self.checker.count(one)) for one in found])
            elif row.marks and row.marks.message_line:
                yield CheckedRow(
                    row, [(1, self.checker.count(check_message_line(self.checker, row.marks.message_line)))]
                )
            else:
                if layout.column is None and self._reads_fields and len(row.cells) > 1:
                    columns = self._new_header(layout, row) or columns
                is_data = columns and row.number >= layout.first_row
                context = columns.context_of(row, around) if columns and is_data else around
                of_words = columns.of_words if columns else [] if layout.header else _cells_with_words(row)
                yield self._checked_row(layout, row, context, of_words)

    def field_columns(self, layout: Layout, header: Row | None) -> LineColumns | None:
        rulebook = self.checker.rulebook
        found = fields_under(header, rulebook, but=[layout.column, *layout.earlier_columns]) if header else {}
        if not header or not found:
            return None
        self.fields_read[layout] = (header, found)
        return LineColumns(found, layout.rows, rulebook)

    def _new_header(self, layout: Layout, row: Row) -> LineColumns | None:
        """Without a code column, as in a letter, any row that names two fields starts a table."""
        has_words_only = not any(cell[:1].isdigit() for cell in row.cells)
        is_header = has_words_only and len(fields_under(row, self.checker.rulebook)) > (len(row.cells) > 3)
        return self.field_columns(layout, row) if is_header else None

    def _checked_row(self, layout: Layout, row: Row, of_row: Context, of_words: list[int]) -> CheckedRow:
        every_cell = self.order.every_cell or layout.column is None
        others = self._other_code_cells(layout, row) if every_cell else []
        main = [layout.column] if layout.column is not None and self._has_own_result(layout, row, others) else []
        results: list[tuple[int, Checked]] = []
        was, left, seen = {}, {}, set()
        for column in main + others:
            if self.order.recalculated and Cell(layout.sheet, row.number, column) in self.order.recalculated:
                continue
            among_words = column not in main or layout.is_document
            context = of_row
            if of_row.mixed or self._fixer or among_words:
                words = self._words_beside(row, column, main + others, of_words)
                context = of_row._replace(
                    mixed=among_words or of_row.mixed, row_words=words, skips_words=not of_row.mixed
                )
            elif of_row.line and "text" in of_row.line:
                context = of_row._replace(skips_words=True)
            text = row.marks.unsaved.get(column, row.cell(column)) if row.marks else row.cell(column)
            unclear = is_unclear(row.marks, column)
            fixed = self._fixer.new_text(text, context=context, is_unclear=unclear) if self._fixer else None
            if self._in_place and self._fixer and (why := self._reason_to_leave(layout, row, column, fixed)):
                left[column], fixed = why, None
            if fixed is not None:
                was[column], text = text, fixed
            if text != row.cell(column) or fixed is not None:
                row = _with_text(row, column, text, settled=fixed is not None)
            if row.marks:
                found = check_marked(self.checker, text, row.marks, column, context)
            else:
                found = self.checker.check_each(text, context)
            codes = [one.result.code or text.strip() for one in found]
            for code, checked in zip(codes, found, strict=True):
                if not among_words or (code not in seen and checked.result.verdict != "not_covered"):
                    results.append((column, self.checker.count(checked)))
            # Without `mixed`, a code among words in the code column is one error, not two.
            seen |= {*codes, *(str(one.code) for one in self._scan(text).matches)} if others else set()
        return CheckedRow(row, results, was, left)

    def _words_beside(self, row: Row, column: int, code_columns: list[int], of_words: list[int]) -> str:
        """Where a row has several blocks, each code has the words up to the next."""
        blocks = sorted(at for at in code_columns if at not in of_words) if len(code_columns) > 1 else []
        if len(blocks) > 1 and len({self._scan(row.cell(at)).text.strip() for at in blocks}) > 1:
            of_words = [at for at in of_words if max((one for one in blocks if one < at), default=blocks[0]) == column]
        words = words_in(row, [at for at in of_words if at != column])
        return f"{words}\n{row.marks.continued}".strip() if row.marks and row.marks.continued else words

    def _reason_to_leave(self, layout: Layout, row: Row, column: int, fixed: str | None) -> Text | None:
        is_partly_struck = row.marks and column in row.marks.struck and is_unclear(row.marks, column)
        return (
            self.editable.why_not(layout.sheet, row, column, fixed or "")
            if fixed is not None or is_partly_struck
            else None
        )

    @cached_property
    def editable(self) -> Editable:
        return Editable(self.order.format, self.order.upload)

    def decision_on(self, layout: Layout, row: CheckedRow, column: int) -> str | None:
        decisions = self.order.edits.decisions
        return decisions.get((layout.sheet, *row.address(column))) if decisions else None

    def _other_code_cells(self, layout: Layout, row: Row) -> list[int]:
        """Those that hold a whole code. Failing that, where there is no table, those that order a bare model."""
        whole = self._cells_with_whole_codes(layout, row)
        if not whole and row.marks and row.marks.lacks_code:
            return [max(range(len(row.cells)), key=lambda at: len(row.cells[at]))]
        if whole or layout.mentions is Mentions.NONE:
            return whole
        mentions = [
            at for at, cell in enumerate(row.cells) if at not in layout.earlier_columns and self._scan(cell).concerns_us
        ]
        return [
            at
            for at in mentions
            if layout.mentions is Mentions.ALL
            or at == layout.usual_column
            or has_quantity(row, self._scan(row.cells[at]))
        ]

    def _cells_with_whole_codes(self, layout: Layout, row: Row) -> list[int]:
        is_data = row.number >= layout.first_row
        beside = (
            "\n".join(row.cells).replace(row.cell(layout.column), "", 1)
            if layout.column is not None and is_data
            else None
        )
        if not (beside is None or row.marks or self.checker.scanner.may_hold_code(beside)):
            return []  # one look at the whole row spares a scan of each cell
        struck = row.marks.struck if row.marks else {}
        return [
            column
            for column, cell in enumerate(row.cells)
            if cell and not (column == layout.column and is_data) and column not in layout.earlier_columns
            if self._orders_a_code(layout, row, cell)
            or (column in struck and self._scan(text_left_standing(struck[column])).holds_whole_code)
        ]

    def _orders_a_code(self, layout: Layout, row: Row, cell: str) -> bool:
        """Not so a remark that names the code which the row's own replaces."""
        scan = self._scan(cell)
        if not (scan.holds_whole_code and layout.column is not None and self.checker.context.mixed):
            return scan.holds_whole_code
        orders_another = self._scan(row.cell(layout.column)).holds_whole_code
        return without_replaced(self.checker.rulebook, scan, orders_another=orders_another).holds_whole_code

    def _has_own_result(self, layout: Layout, row: Row, others: list[int]) -> bool:
        """Whether the cell in the code column is checked, whatever it holds."""
        assert layout.column is not None
        if row.number < layout.first_row or is_header(layout, row):
            return False
        text = row.cell(layout.column)
        if is_unclear(row.marks, layout.column) or not any(self._scan(row.cells[at]).is_bare for at in others):
            return True
        # The row's code stands in another column: in a second block, or pushed there by an unquoted comma.
        is_shifted = layout.header is not None and len(row.cells) > len(layout.header.cells) and layout.sheet is None
        return bool(text.strip()) and not (is_shifted and not self._scan(text).concerns_us)


def order_lines(
    file: str | os.PathLike[str] | IO[bytes], checker: BatchChecker, options: FileOptions
) -> Iterator[OrderLine]:
    """Each has a result of its own, which the caller may change."""
    with open_order(file, checker, options) as order:
        check = OrderCheck(order, checker)
        for layout in order.layouts:
            for row in check.rows(layout):
                for column, checked in row.results:
                    yield OrderLine(
                        layout.sheet,
                        *row.address(column),
                        _own_copy(checked.with_fields()),
                        place_of(layout, row.row, column, checker.lang),
                        row.id,
                    )


def _cells_with_words(row: Row) -> list[int]:
    """Without headings, nothing tells a description from other words."""
    return [at for at, cell in enumerate(row.cells) if any(map(str.isalpha, cell))]


def is_header(layout: Layout, row: Row) -> bool:
    """Or a repeat of it, as at the top of each printed page."""
    return layout.header is not None and row.cells == layout.header.cells


def _with_text(row: Row, column: int, text: str, *, settled: bool) -> Row:
    """A cell that is `settled` is no longer unclear, but stays struck out if it was so wholly."""
    cells = row.cells + [""] * (column + 1 - len(row.cells))
    cells[column] = text
    marks = row.marks
    if marks and settled:
        struck = {at: runs for at, runs in marks.struck.items() if at != column}
        if column in marks.struck and not is_unclear(marks, column):
            struck[column] = [Run(text, struck=True)]
        marks = replace(marks, struck=struck, unsaved={at: one for at, one in marks.unsaved.items() if at != column})
    return Row(row.number, cells, marks)


def _own_copy(result: Result) -> Result:
    """Rows with the same text share a result. copy.deepcopy takes longer than checking the code anew."""
    own = copy.copy(result)
    own.errors, own.notices = (
        [replace(one, allowed=copy.copy(one.allowed)) for one in found] for found in (own.errors, own.notices)
    )
    own.suggestions = [replace(one, cautions=list(one.cautions)) for one in own.suggestions]
    own.duty, own.item = copy.deepcopy(own.duty), copy.copy(own.item)
    if own.part:
        part = own.part = copy.copy(own.part)
        part.d1, part.d2, part.suspect_figures = copy.copy(part.d1), copy.copy(part.d2), list(part.suspect_figures)
    return own
