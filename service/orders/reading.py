"""Opens an order file. It is read twice: first to refuse it or learn its layout, then row by row in flat memory."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from tempfile import SpooledTemporaryFile
from typing import IO, Any, NamedTuple

from ..base import limits
from .code_cells import CodeCells
from .formats import encodings
from .formats.delimited import read_text
from .formats.detection import is_zip
from .formats.workbook import read_workbook
from .layout import Layout
from .sheets import Row, column_letters
from .surveying import Options, filled_rows, find_layouts


class Line(NamedTuple):
    """A row that is not empty."""

    layout: Layout
    row: Row
    code: str | None  # None in a title or a header


@dataclass(frozen=True)
class Order:
    layouts: list[Layout]
    encoding: str | None  # None for a workbook
    skipped_sheets: list[str]

    @property
    def data_rows(self) -> int:
        return sum(layout.data_rows for layout in self.layouts)

    def lines(self) -> Iterator[Line]:
        for layout in self.layouts:
            repeated_header = layout.header.cells if layout.header else None
            for row in filled_rows(layout.sheet):
                is_data = row.number >= layout.first_row and row.cells != repeated_header
                yield Line(layout, row, row.cell(layout.column) if is_data else None)

    def describe(self) -> dict[str, Any]:
        """How the file was read, so that a wrong guess shows."""
        tables = [
            {
                "sheet": layout.sheet.name,
                "column": column_letters(layout.column),
                "heading": layout.header and layout.header.cell(layout.column),
                "first_row": layout.first_row,
            }
            for layout in self.layouts
        ]
        return {"encoding": self.encoding, "tables": tables, "skipped_sheets": self.skipped_sheets}


@contextmanager
def open_order(file: IO[bytes], series: Iterable[str], options: Options) -> Iterator[Order]:
    """`file` must be seekable. Raises InputError, before any row is given, if it cannot be read whole."""
    codes = CodeCells(series)
    with SpooledTemporaryFile(4 * limits.MEGABYTE) as scratch:
        encoding = None
        if is_zip(file):
            sheets = read_workbook(file, scratch, limits.UNPACKED_BYTES if options.limited else None)
        else:
            encoding = encodings.detect(file, options.encoding)
            sheets = [read_text(file, encoding, codes)]
        layouts = find_layouts(sheets, codes, options)
        read = [layout.sheet for layout in layouts]
        yield Order(layouts, encoding, [sheet.name for sheet in sheets if sheet.name and sheet not in read])
