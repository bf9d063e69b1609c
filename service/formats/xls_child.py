"""A program of its own: reads an XLS workbook on standard input, and writes one JSON line for each sheet and row.

xlrd holds a whole sheet in memory and cannot be paused, so it runs apart from the service, under limits.
"""

import io
import json
import sys
from collections.abc import Iterator
from contextlib import suppress

import xlrd
from xlrd.biffh import XLRDError
from xlrd.book import Book
from xlrd.sheet import Sheet

PROTECTED, NOT_A_WORKBOOK, DAMAGED, TOO_LARGE = 3, 4, 5, 6  # exit codes

_MEMORY_BYTES = 512 * 1024 * 1024
_CPU_SECONDS = 15


def _limit_myself() -> None:
    with suppress(ImportError):  # Windows
        import resource

        for kind, limit in (
            (resource.RLIMIT_AS, _MEMORY_BYTES),
            (resource.RLIMIT_CPU, _CPU_SECONDS),
            (resource.RLIMIT_CORE, 0),
        ):
            with suppress(ValueError, OSError):  # a lower limit is in force already
                resource.setrlimit(kind, (limit, limit))


def _runs(book: Book, sheet: Sheet, row: int, column: int) -> list[tuple[str, bool]]:
    """Each stretch of a cell's text, and whether it is struck out."""
    cell = sheet.cell(row, column)
    text = str(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        text = "TRUE" if cell.value else "FALSE"
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        text = xlrd.error_text_from_code.get(int(cell.value), "#N/A")
    own_font = book.xf_list[sheet.cell_xf_index(row, column)].font_index
    changes = [(0, own_font), *sheet.rich_text_runlist_map.get((row, column), [])]
    ends = [start for start, _ in changes[1:]] + [len(text)]
    return [
        (text[start:end], font < len(book.font_list) and bool(book.font_list[font].struck_out))
        for (start, font), end in zip(changes, ends, strict=True)
    ]


def _lines(book: Book) -> Iterator[object]:
    kinds = {xlrd.XL_CELL_NUMBER: "number", xlrd.XL_CELL_DATE: "date"}
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        yield {"sheet": sheet.name, "hidden": bool(sheet.visibility), "from_1904": bool(book.datemode)}
        for row in range(sheet.nrows):
            cells = [
                (column, kinds.get(kind, "text"), _runs(book, sheet, row, column))
                for column, kind in enumerate(sheet.row_types(row))
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
            ]
            if cells:
                hidden = row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden)
                yield {"row": row + 1, "hidden": hidden, "cells": cells}
        book.unload_sheet(index)


def main() -> int:
    _limit_myself()
    try:
        book = xlrd.open_workbook(
            file_contents=sys.stdin.buffer.read(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        for line in _lines(book):
            print(json.dumps(line))
    except MemoryError:
        return TOO_LARGE
    except XLRDError as error:
        return PROTECTED if "encrypted" in str(error) else NOT_A_WORKBOOK if "find workbook" in str(error) else DAMAGED
    except Exception:  # xlrd meets damage with any error at all
        return DAMAGED
    return 0


if __name__ == "__main__":
    sys.exit(main())
