"""The checked order as a workbook: a frozen header, a filter and marked rows. Every cell is text or a number."""

import re
from collections.abc import Iterator
from functools import cache
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO, Any

import xlsxwriter

from ...base.cells import LAST_ROW, MOST_COLUMNS
from ...base.errors import InputError
from ...base.language import Text
from ...base.result_text import terminal_width
from ...base.results import GRAVEST_FIRST
from ..files import OrderFiles
from ..model import OrderFile, Section
from ..read.rows import Run
from .annotated import AnnotatedRow, Annotator, own_cells, own_width

_MOST_SHEETS = 250  # each keeps a file open
_LONGEST_NAME = 31
_LONGEST_CELL = 32_767  # as in Excel
_PLAIN_NUMBER = re.compile(r"-?[1-9][0-9]{0,8}(\.[0-9]{0,5}[1-9])?|0(\.[0-9]{0,5}[1-9])?")
_FILLS = {"invalid": "#FDEAE8", "on_request": "#FDF1D7", "fixed": "#E3F4E9", "header": "#E6EBF1"}
_ROWS_MEASURED = 200  # for the columns' widths; beyond these, only rows with a message are
_WIDEST_COLUMN = 60

_DOES_NOT_FIT = Text(
    "The result does not fit a workbook, which has at most {sheets} sheets, {rows} rows, {columns} columns, "
    "and {characters} characters in a cell. Ask for CSV."
)


def order_xlsx(files: OrderFiles, annotator: Annotator) -> Iterator[bytes]:
    """The whole workbook is made before this returns, so that a refusal can still be sent."""
    if len(files.sections) > _MOST_SHEETS:
        raise _does_not_fit()
    file = TemporaryFile()  # noqa: SIM115
    with TemporaryDirectory() as scratch, _Book(file, scratch) as book:
        for order, section in files.sections:
            book.add_sheet(order, section, annotator)
    return _blocks(file)


def _blocks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        file.seek(0)
        yield from iter(lambda: file.read(64 * 1024), b"")


def _does_not_fit() -> InputError:
    limits = {"sheets": _MOST_SHEETS, "rows": LAST_ROW, "columns": MOST_COLUMNS, "characters": _LONGEST_CELL}
    return InputError([("format", _DOES_NOT_FIT.fill(**limits))])


class _Book:
    def __init__(self, file: IO[bytes], scratch: str) -> None:
        self._book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        self._style = cache(self._new_style)
        self._names: set[str] = set()
        self._gravest = len(GRAVEST_FIRST)

    def __enter__(self) -> "_Book":
        return self

    def __exit__(self, *_: object) -> None:
        self._book.close()

    def add_sheet(self, order: OrderFile, section: Section, annotator: Annotator) -> None:
        sheet, layout = self._book.add_worksheet(self._free_name(section.sheet)), section.layout
        width = own_width(layout)
        widths = [8] * (width + len(annotator.headings))
        header = last = None
        for row in annotator.rows(order, section, heading_first=order.is_document):
            own = own_cells(layout, row.source.cells)
            cells = [*own, *[""] * (width - len(own)), *row.added] if row.added else own
            if row.number > LAST_ROW or len(cells) > MOST_COLUMNS or max(map(len, cells), default=0) > _LONGEST_CELL:
                raise _does_not_fit()
            self._write_row(sheet, row, cells, _fill_of(row, annotator), own=len(own))
            last = row.number
            if row.added and not row.is_header and (rank := GRAVEST_FIRST.index(row.added[0])) < self._gravest:
                self._gravest = rank
                sheet.activate()  # the book opens on its gravest finding
            header = last if row.is_header and header is None else header
            if header and (last < header + _ROWS_MEASURED or row.added[1:2] != ("",)):
                widths[: len(cells)] = [
                    max(old, terminal_width(new[:99]) + 3) for old, new in zip(widths, cells, strict=False)
                ]
        own_columns = [at for at in range(layout.width) if at not in layout.earlier_columns]
        for column, wanted in enumerate(widths):
            hidden = column < width and any(own_columns[column] in columns for columns in layout.hidden_columns)
            sheet.set_column(column, column, min(wanted, _WIDEST_COLUMN), None, {"hidden": hidden})
        if header and last:
            sheet.freeze_panes(header, 0)
            sheet.autofilter(header - 1, 0, last - 1, len(widths) - 1)

    def _write_row(self, sheet: Any, row: AnnotatedRow, cells: list[str], fill: str | None, own: int) -> None:
        marks, at = row.source.marks, row.number - 1
        if marks and marks.hidden:
            sheet.set_row(at, None, None, {"hidden": True})
        for column, text in enumerate(cells):
            runs = [run for run in marks.struck.get(column, ()) if run.text] if marks and column < own else []
            text = text if text.isascii() else text.encode(errors="replace").decode()
            if len(runs) < 2 and text.startswith("<r>"):  # XlsxWriter would take it for its own markup
                runs = [Run(piece, struck=bool(runs)) for piece in (text[:1], text[1:])]
            style = self._style(fill, len(runs) == 1)
            if len(runs) > 1:
                pieces = [piece for run in runs for piece in (self._style(None, run.struck, True), run.text)]
                if style is not None:
                    pieces.append(style)
                sheet.write_rich_string(at, column, *pieces)
            elif _PLAIN_NUMBER.fullmatch(text):
                sheet.write_number(at, column, float(text), style)
            elif text:
                sheet.write_string(at, column, text, style)
            elif fill:
                sheet.write_blank(at, column, None, style)

    def _new_style(self, fill: str | None, struck: bool, always: bool = False) -> object:
        properties = {"bg_color": _FILLS[fill], "bold": fill == "header"} if fill else {}
        return self._book.add_format(properties | {"font_strikeout": struck}) if fill or struck or always else None

    def _free_name(self, wanted: str | None) -> str:
        """Excel allows fewer names than other spreadsheets do."""
        stem = re.sub(r"[\[\]:*?/\\\x00-\x1f]", "_", wanted or "Order")
        stem = _shortened(stem, _LONGEST_NAME).strip("'") or "_"
        name, number = stem, 1
        while name.lower() in self._names:
            number += 1
            name = f"{_shortened(stem, _LONGEST_NAME - 6)} ({number})"
        self._names.add(name.lower())
        return name


def _shortened(name: str, length: int) -> str:
    """Excel counts an emoji as two characters."""
    return name.encode("utf-16-le", "replace")[: 2 * length].decode("utf-16-le", "ignore")


def _fill_of(row: AnnotatedRow, annotator: Annotator) -> str | None:
    if row.is_header or not row.added:
        return "header" if row.is_header else None
    cells = dict(zip(annotator.headings, row.added, strict=True))
    return cells["verdict"] if cells["verdict"] in _FILLS else "fixed" if cells.get("was") else None
