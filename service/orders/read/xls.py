"""Reads the XLS workbooks of Excel 97 to 2003. xlrd holds a whole sheet in memory, but shows struck text."""

import io
from collections.abc import Iterator
from typing import IO

import xlrd
from xlrd.biffh import XLRDError
from xlrd.book import Book
from xlrd.sheet import Sheet as XlsSheet

from ...base.cells import StoredNumber
from ...base.errors import InputError
from ...base.language import Text
from .parts import Table, into_tables, sheet_named
from .refusals import DAMAGED, PROTECTED, other_format, unreadable
from .rows import Row, RowBuilder, Run
from .xls_outside import outside_texts
from .xlsx_values import epoch_of, number_text

_OTHER_OFFICE_FILE = Text("an old Word or other Office file")


def read_xls(file: IO[bytes]) -> Iterator[Table]:
    file.seek(0)
    return into_tables(_items(file.read()))


def _items(content: bytes) -> Iterator[Table | Row]:
    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
        notes = outside_texts(content)
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            columns = [range(at, at + 1) for at, column in sheet.colinfo_map.items() if column.hidden]
            yield Table(sheet_named(sheet.name), (), bool(sheet.visibility), columns, notes=notes[index])
            yield from (_row(book, sheet, at) for at in range(sheet.nrows))
            book.unload_sheet(index)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # xlrd meets damage with any error at all
        cause = str(error) if isinstance(error, XLRDError) else ""
        if "find workbook" in cause:
            raise other_format(_OTHER_OFFICE_FILE) from None
        raise unreadable(PROTECTED if "encrypted" in cause else DAMAGED) from None


def _row(book: Book, sheet: XlsSheet, at: int) -> Row:
    row = RowBuilder(at + 1, hidden=at in sheet.rowinfo_map and bool(sheet.rowinfo_map[at].hidden))
    for column, kind in enumerate(sheet.row_types(at)):
        if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
            row.put_runs(column, _runs(book, sheet, at, column))
    return row.finish()


def _runs(book: Book, sheet: XlsSheet, row: int, column: int) -> list[Run]:
    cell = sheet.cell(row, column)
    text = str(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        text = "TRUE" if cell.value else "FALSE"
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        text = xlrd.error_text_from_code.get(int(cell.value), "#N/A")
    elif cell.ctype != xlrd.XL_CELL_TEXT:
        text = number_text(text, epoch_of(bool(book.datemode)) if cell.ctype == xlrd.XL_CELL_DATE else None)
        text = StoredNumber(text) if cell.ctype == xlrd.XL_CELL_NUMBER else text
    own_font = book.xf_list[sheet.cell_xf_index(row, column)].font_index
    changes = [(0, own_font), *sheet.rich_text_runlist_map.get((row, column), [])]
    ends = [start for start, _ in changes[1:]] + [len(text)]
    return [
        Run(
            text if len(changes) == 1 else text[start:end],
            font < len(book.font_list) and bool(book.font_list[font].struck_out),
        )
        for (start, font), end in zip(changes, ends, strict=True)
    ]
