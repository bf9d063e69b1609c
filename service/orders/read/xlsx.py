"""Reads XLSX as a stream. The usual libraries hold all texts, or a whole sheet, in memory."""

from collections.abc import Iterator
from datetime import datetime
from itertools import groupby, islice, zip_longest
from typing import IO, NamedTuple

from ...base.cells import LAST_ROW, ScaledNumber, StoredNumber, column_index
from .parts import Note, ReadOptions, Table, sheet_named
from .refusals import DAMAGED, LONGEST_NAME, RowsOutOfOrderError, unreadable
from .rows import Row, RowBuilder, Run
from .xlsx_outside import header_text, linked_texts
from .xlsx_values import CellText, RichText, SharedStrings, Styles, epoch_of, is_on, number_text, read_styles, resolved
from .xml_parts import MOST_PARTS, Attributes, Listener, Package, by_local_name, links_of, refusing_damage


class SheetPart(NamedTuple):
    name: str
    part: str
    hidden: bool


class _Book(NamedTuple):
    strings: SharedStrings
    styles: Styles
    epoch: datetime
    options: ReadOptions
    never_calculated: bool  # then a program wrote it, and 0 may only stand in for a formula's value


def main_part(package: Package) -> str:
    """The document inside an Office file."""
    with refusing_damage():
        return dict(links_of(package, "").values()).get("officeDocument", "xl/workbook.xml")


def sheet_parts(package: Package) -> list[SheetPart]:
    """A chart sheet has no cells, but may have text. A macro module is listed as a sheet without an id."""
    with refusing_damage():
        main = main_part(package)
        links, found = links_of(package, main), {}
        for attributes in (
            by_local_name(attributes) for _, attributes in islice(package.elements(main, "sheet"), MOST_PARTS)
        ):
            link = links[attributes["id"]] if attributes.get("id") else None
            if link and link.kind in ("worksheet", "chartsheet"):
                hidden = attributes.get("state", "visible") != "visible"
                found[link.part] = SheetPart(attributes["name"][:LONGEST_NAME], link.part, hidden)
        return list(found.values())


def read_xlsx(package: Package, scratch: IO[bytes], options: ReadOptions) -> Iterator[Table]:
    with refusing_damage():
        main = main_part(package)
        parts = dict(links_of(package, main).values())
        found = islice(package.elements(main, "workbookPr", "calcPr"), MOST_PARTS)
        settings = {key: value for _, attributes in found for key, value in attributes.items()}
        book = _Book(
            strings=SharedStrings(package, parts.get("sharedStrings"), scratch),
            styles=read_styles(package, parts.get("styles")),
            epoch=epoch_of(is_on(settings, "date1904", default="0")),
            options=options,
            never_calculated=is_on(settings, "fullCalcOnLoad", default="0"),
        )
    for name, part, hidden in sheet_parts(package):
        grid = _Grid(book)
        rows = _rows(package, part, grid)
        rows = _in_order(rows) if options.sorts_rows else rows
        yield Table(sheet_named(name), rows, hidden, grid.hidden_columns, notes=grid.notes)


def _rows(package: Package, part: str, grid: "_Grid") -> Iterator[Row]:
    for _ in package.stream(part, grid):
        finished, grid.finished = grid.finished, []
        yield from finished
    with refusing_damage():
        grid.notes += linked_texts(package, part)


def _in_order(rows: Iterator[Row]) -> Iterator[Row]:
    """Some programs write a row in several pieces. Two texts for one cell cannot both be shown."""
    for number, pieces in groupby(sorted(rows, key=lambda row: row.number), lambda row: row.number):
        row, *more = pieces
        for piece in more:
            pairs = list(zip_longest(row.cells, piece.cells, fillvalue=""))
            if any(old and new and old != new for old, new in pairs) or (row.marks and piece.marks):
                raise unreadable(DAMAGED)
            row = Row(number, [old or new for old, new in pairs], row.marks or piece.marks)
        yield row


class _Grid(Listener):
    """Places cells by their own references. The sheet's dimension tag is often missing or wrong."""

    def __init__(self, book: _Book) -> None:
        super().__init__()
        self.finished: list[Row] = []
        self.notes: list[Note] = []
        self.hidden_columns: list[range] = []
        self._book = book
        self._row = RowBuilder(0)
        self._column = -1
        self._cell: Attributes = {}
        self._value: str | None = None
        self._formula: str | None = None
        self._rich_text = RichText()

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        name = self.local[tag]
        if name == "c":
            self._cell, self._value = attributes, None
            self._column = (
                column_index(attributes["r"].rstrip("0123456789")[:4]) if "r" in attributes else self._column + 1
            )
        elif name == "v":
            self.text.clear()
        elif name == "row":
            self._start_row(attributes)
        elif name == "col" and is_on(attributes, "hidden", default="0"):
            self.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))
        else:
            self.text.clear()
            self._rich_text.opened(name, attributes)

    def closed(self, tag: str) -> None:
        self.depth -= 1
        name = self.local[tag]
        if name == "v":
            self._value = "".join(self.text)
        elif name == "c":
            self._finish_cell()
        elif name == "row":
            if self._row.cells:
                self.finished.append(self._row.finish())
        elif name == "is":
            self._put(self._rich_text.take())
        elif name == "f":
            self._formula = "".join(self.text)
        elif name.endswith(("Header", "Footer")) and name != "headerFooter":
            self.notes.append(Note(name[-6:].lower(), header_text("".join(self.text))))
        else:
            self._rich_text.closed(name, self.text)

    def _start_row(self, attributes: Attributes) -> None:
        number = int(attributes.get("r", self._row.number + 1))
        if not 0 < number <= LAST_ROW:
            raise unreadable(DAMAGED)
        if number <= self._row.number and not self._book.options.sorts_rows:
            raise RowsOutOfOrderError
        hidden = is_on(attributes, "hidden", default="0") or attributes.get("ht") == "0"
        self._row, self._column = RowBuilder(number, hidden=hidden), -1

    def _finish_cell(self) -> None:
        value, kind = self._value, self._cell.get("t", "n")
        if self._formula is not None:
            if self._lacks_value(kind):
                self._row.put_unsaved(self._column, f"={self._formula}")
            self._row.mark_formula(self._column)
            self._formula = None
        if not value:
            return
        if kind == "s":
            self._put(self._book.strings.text_at(int(value)))
        elif kind == "n":
            is_date = self._cell.get("s", "0") in self._book.styles.dates
            text = number_text(value, self._book.epoch if is_date else None)
            if self._cell.get("s", "0") in self._book.styles.scaled:
                text = ScaledNumber(text)
            elif self._book.options.marks_numbers and not is_date:
                width = self._book.styles.zero_padded.get(self._cell.get("s", "0"), 0)
                text = StoredNumber(value.zfill(width) if value.isdigit() else text)
            elif "." in text and not is_date:
                text = StoredNumber(text)
            self._put(text)
        else:
            self._put(("TRUE" if value == "1" else "FALSE") if kind == "b" else value)

    def _lacks_value(self, kind: str) -> bool:
        if kind in ("str", "inlineStr"):  # an empty text is a value
            return self._value is None and kind == "str"
        return not self._value or (self._value == "0" and self._book.never_calculated)

    def _put(self, text: CellText) -> None:
        struck = self._cell.get("s", "0") in self._book.styles.struck
        if not isinstance(text, str):
            self._row.put_runs(self._column, resolved(text, struck))
        elif struck:
            self._row.put_runs(self._column, [Run(text, struck=True)])
        else:
            self._row.put(self._column, text)
