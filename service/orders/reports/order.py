"""A checked order file in each format."""

import codecs
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import groupby

from ...base.cells import column_letters
from ...base.language import Text, excerpt, printable
from ...base.replies import optional_key
from ...base.requests.order_file import FileOptions
from ...base.result_text import render, render_summary
from ...base.results import Result
from ...batch import MOST_REMEMBERED, BatchChecker
from ..editing.edits import Cell
from ..formats.sheets import Row
from ..layout import Layout
from ..marked_cells import text_left_standing
from ..places import part_name, place_of, position_column, position_of
from ..reading import Order
from ..row_results import CheckedRow, OrderCheck
from .annotated import Annotator, own_cells, own_width
from .batch import Batch, BatchResult, batch_json, batch_of
from .csv_file import csv_cells, csv_line
from .reply import reply_text
from .xlsx_file import order_xlsx

_READ = Text("Read column {column} from row {row}{where}.")
_GUESSED = Text("The encoding {name} is a guess. If the text looks wrong, state it with `encoding`.")
_SKIPPED = Text("Not read (hidden, or without codes): {sheets}.")
_SKIPPED_PARTS = Text("Parts that were not read: {parts}.")
_FIELDS = Text("Fields and their columns: {fields}.")
_NOT_FIXED = Text(
    "`fix` and `replace` change only a file that is handed back. These are the results of the file as it is."
)


@dataclass
class Table:
    sheet: str | None
    column: str
    heading: str | None
    first_row: int


@dataclass
class SkippedPart:
    """A part of a document that was not read."""

    name: str
    reason: str


@dataclass
class FieldColumn:
    """The column that gave a field of the line or the order."""

    field: str
    sheet: str | None
    column: str
    heading: str


@dataclass
class Source:
    """How the file was read, so that a wrong guess shows."""

    encoding: str | None
    encoding_guessed: bool
    tables: list[Table]
    skipped_sheets: list[str]
    skipped_parts: list[SkippedPart]
    fields: list[FieldColumn]


@dataclass(kw_only=True)
class CellResult(BatchResult):
    row: int | None
    sheet: str | None
    column: str | None
    place: str
    editable: bool  # whether `edits` can change its cell
    was: str | None = optional_key("With `edits`: what its cell held before")
    decision: str | None = optional_key("With `edits`: the decision about it")
    file: str | None = optional_key("On the command line, with several files: its name")
    cells: list[str] | None = optional_key("With `cells`: the cells of its row")


@dataclass(kw_only=True)
class CheckedFile(Batch):
    results: Sequence[CellResult] = ()
    source: Source
    editable: bool | None = optional_key("With `cells`: whether `format=original` can give this file back")
    headings: dict[str, list[str]] | None = optional_key("With `cells`: each sheet's header row")
    rows: list[int] | None = optional_key("With `rows`, unless an edit reaches a formula: the rows checked")
    hint: str | None = optional_key("Advice on the file as a whole")


class OrderReport:
    def __init__(
        self,
        order: Order,
        checker: BatchChecker,
        options: FileOptions,
        format_: str,
        spell_options: Callable[[str], str] = str,
    ) -> None:
        self._spell_options = spell_options
        can_fix = format_ in ("csv", "xlsx", "original")
        self.check = OrderCheck(
            order, checker, options if can_fix else None, in_place=format_ == "original", shows_fields=format_ == "json"
        )
        self._order, self._checker, self._format = order, checker, format_
        self._not_fixed = not can_fix and bool(options.fix or options.replace)

    def pieces(self, *, colour: bool = False, with_cells: bool = False) -> Iterator[bytes]:
        if self._format == "xlsx":
            return order_xlsx(self.check)
        if self._format == "json":
            return batch_json(self._json_results(with_cells), partial(self._json_rest, with_cells))
        if self._format == "reply":
            return reply_text(self._open_lines(), self._checker.lang)
        return self._csv() if self._format == "csv" else self._text(colour)

    def hints(self) -> list[str]:
        """Once all rows have gone by."""
        hints = self.check.hints()
        if self._not_fixed:
            hints.append(_NOT_FIXED.to(self._checker.lang))
        return hints

    def guess(self) -> list[str]:
        encoding = self._order.encoding
        return [_GUESSED.to(self._checker.lang, name=encoding.name)] if encoding and encoding.guessed else []

    def _source(self) -> Source:
        encoding, lang = self._order.encoding, self._checker.lang
        tables = [
            Table(
                sheet=layout.sheet,
                column=column_letters(layout.column),
                heading=layout.header.cell(layout.column) if layout.header else None,
                first_row=layout.first_row,
            )
            for layout in self._order.layouts
            if layout.column is not None
        ]
        return Source(
            encoding=encoding.name if encoding else None,
            encoding_guessed=encoding is not None and encoding.guessed,
            tables=tables,
            fields=[
                FieldColumn(f"{one.of}.{one.name}", layout.sheet, column_letters(at), header.cell(at))
                for layout, (header, found) in self.check.fields_read.items()
                for one, columns in found.items()
                for at in columns
            ],
            skipped_sheets=self._order.skipped_sheets,
            skipped_parts=[
                SkippedPart(part_name(sheet, part.name, lang), part.reason.to(lang))
                for sheet, part in self._order.skipped_parts
            ],
        )

    def _json_results(self, with_cells: bool) -> Iterator[CellResult]:
        for layout in self._order.layouts:
            for row in self.check.rows(layout):
                for column, checked in row.results:
                    number, letters = row.address(column)
                    edit = (
                        None
                        if layout.is_outside_cells
                        else self._order.edits.cells.get(Cell(layout.sheet, row.row.number, column))
                    )
                    cells = row.row.cells if with_cells else None
                    yield CellResult(
                        row.id,
                        checked.with_fields(),
                        row=number,
                        sheet=layout.sheet,
                        column=letters,
                        place=place_of(layout, row.row, column, self._checker.lang),
                        editable=self.check.editable.why_not(layout.sheet, row.row, column) is None,
                        was=edit.old if edit else None,
                        decision=self.check.decision_on(layout, row, column),
                        file=layout.file,
                        cells=cells,
                    )

    def _open_lines(self) -> Iterator[tuple[str, Result]]:
        """Those with an error on which nobody has decided, each under the name that the customer knows it by."""
        for layout in self._order.layouts:
            positions = position_column(layout, self._checker.rulebook)
            for row in self.check.rows(layout):
                for column, checked in row.results:
                    if checked.result.errors and not self.check.decision_on(layout, row, column):
                        own = row.id or position_of(layout, row.row, positions)
                        yield own or place_of(layout, row.row, column, self._checker.lang), checked.result

    def _json_rest(self, with_cells: bool) -> CheckedFile:
        rest = CheckedFile(**vars(batch_of(self._checker)), source=self._source(), hint=" ".join(self.hints()) or None)
        rest.rows = None if self.check.only_rows is None else sorted(self.check.only_rows)
        if with_cells:
            rest.editable = self._order.format.editor is not None
            rest.headings = {one.sheet or "": one.header.cells for one in self._order.layouts if one.header}
        return rest

    def _csv(self) -> Iterator[bytes]:
        """Several sheets follow each other, and a last column names them."""
        layouts, annotator = self._order.layouts, Annotator(self.check)
        width = max(map(own_width, layouts))
        added_cells = lru_cache(0 if annotator.shows_old_text else MOST_REMEMBERED)(csv_cells)
        yield codecs.BOM_UTF8
        for layout in layouts:
            sheet, sheet_heading = (f",{csv_cells([layout.sheet or ''])}", ",sheet") if len(layouts) > 1 else ("", "")
            previous = 0
            for number, row, added, is_header in annotator.rows(layout):
                if number > previous + 1:
                    yield b"\r\n" * (number - previous - 1)
                previous = number
                if added:
                    own = own_cells(layout, _showing_struck_text(row)) or [""]
                    padding = "," * (width - len(own))
                    yield csv_line(
                        f"{csv_cells(own)}{padding},{added_cells(added)}{sheet_heading if is_header else sheet}"
                    )
                else:
                    yield csv_line(csv_cells(_showing_struck_text(row)))

    def _text(self, colour: bool) -> Iterator[bytes]:
        """Only the rows that need a look: all but those that are valid without a notice."""
        lang, source = self._checker.lang, self._source()
        opening = [
            _READ.to(
                lang,
                column=one.column,
                row=one.first_row,
                where=f" ({name})" if (name := excerpt(one.sheet or source.encoding or "")) else "",
            )
            for one in source.tables
        ]
        if source.skipped_sheets:
            opening.append(_SKIPPED.to(lang, sheets=[excerpt(name) for name in source.skipped_sheets]))
        if source.skipped_parts:
            opening.append(_SKIPPED_PARTS.to(lang, parts=[excerpt(one.name, 100) for one in source.skipped_parts]))
        yield from (f"{line}\n".encode() for line in [*opening, *map(self._spell_options, self.guess())])
        for layout in self._order.layouts:
            for row in self.check.rows(layout):
                yield from self.row_text(layout, row, colour)
        yield from self.closing_text()

    def row_text(self, layout: Layout, row: CheckedRow, colour: bool) -> list[bytes]:
        return [
            render(checked.result, self._checker.lang, self._heading(layout, row, column), colour=colour).encode()
            for column, checked in row.results
            if checked.result.notices or not checked.result.valid
        ]

    def _heading(self, layout: Layout, row: CheckedRow, column: int) -> str:
        place = place_of(layout, row.row, column, self._checker.lang)
        return "".join(f"{printable(one)}: " for one in (layout.file, place) if one)

    def closing_text(self) -> Iterator[bytes]:
        yield render_summary(self._checker.summary, self._checker.lang).encode()
        read = [f"{one.field}: {one.column}" for one in self._source().fields if self._checker.has_own_line_rules]
        notes = [_FIELDS.to(self._checker.lang, fields=list(dict.fromkeys(read)))] if read else []
        yield from (f"{note}\n".encode() for note in notes + self._checker.notes_on_rules())
        yield from (f"{self._spell_options(hint)}\n".encode() for hint in self.hints())


def _showing_struck_text(row: Row) -> list[str]:
    """CSV cannot strike text out, and a struck 10 before 20 must not become 1020."""
    if not (row.marks and row.marks.struck):
        return row.cells
    cells = list(row.cells)
    for column, runs in row.marks.struck.items():
        if text_left_standing(runs):
            pieces = ["".join(run.text for run in alike) for _, alike in groupby(runs, lambda run: run.struck)]
            marked = [
                f"[{text.strip()}]" if at % 2 != runs[0].struck else text.strip()
                for at, text in enumerate(pieces)
                if text.strip()
            ]
            cells[column] = " ".join(marked)
    return cells
