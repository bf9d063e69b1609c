"""Reads the CSV or XLSX file that a table of a rules folder names in `rows_from`."""

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import IO

from ..base.cells import column_letters
from ..base.errors import InputError, RulesError
from ..rulebook.folder.table_rows import HeaderScore, SheetRow, SheetRows, WantedRows, column_name
from .read.delimiters import DELIMITERS
from .read.formats import Upload
from .read.parts import Letter, ReadOptions, Table
from .read.rows import Row
from .understand.headers import TOP_ROWS, best_header


def read_rows(path: Path, wanted: WantedRows) -> SheetRows:
    name, score, only, encoding = wanted
    options = ReadOptions(encoding=encoding, marks_numbers=True, sorts_rows=True)
    try:
        with path.open("rb") as file:
            tried = [options._replace(delimiter=one) for one in DELIMITERS]
            is_text = file.read(2) != b"PK"
            best = max(tried, key=lambda one: _header_fit(file, one, score)) if is_text else options
            found = [(header, list(rows)) for header, rows in _tables(file, best, score)]
    except OSError as error:
        raise RulesError(f"{name}: cannot be read: {error.strerror}") from None
    except InputError as error:
        raise RulesError(f"{name}: {error.problems[0][1].to('en')}") from None
    if len(found) != 1:
        cause = "several sheets hold such a table. Keep one" if found else "no row names the table's columns"
        raise RulesError(f"{name}: {cause}. Its header must name them as the rules reference does.")
    [(header, rows)] = found
    table = SheetRows(name, header.number, {}, [])
    for at, column in enumerate(map(column_name, header.cells)):
        if column and (not only or column in only) and table.columns.setdefault(column, at) != at:
            raise table.error(header.number, column, f"column {column_letters(at)} has the same heading")
    if missing := [column for column in only if column not in table.columns]:
        raise table.location(header.number).error(f"the header lacks the column `{missing[0]}`")
    unnamed = [at for at, heading in enumerate(header.cells) if not heading.strip() and not only]
    for row in rows:
        if row.cells != header.cells and (
            cells := _cells(table, row, [*unnamed, *range(len(header.cells), len(row.cells))])
        ):
            table.rows.append(SheetRow(row.number, cells))
    if not table.rows:  # an export that failed must not pass for an empty stock list
        raise table.location(header.number).error("there are no rows below the header")
    return table


def _tables(file: IO[bytes], options: ReadOptions, score: HeaderScore) -> Iterator[tuple[Row, Iterator[Row]]]:
    """Each visible sheet's header, and the rows below it."""
    for sheet in (part for part in Upload(file, options).parts() if isinstance(part, Table | Letter)):
        rows = (row for row in sheet.rows if "".join(row.cells).strip() or (row.marks and row.marks.unsaved))
        top = [] if isinstance(sheet, Table) and sheet.hidden else list(islice(rows, TOP_ROWS))
        if header := best_header(top, lambda row: score(list(map(column_name, row.cells))) or None):
            yield header, chain(top[top.index(header) + 1 :], rows)


def _header_fit(file: IO[bytes], options: ReadOptions, score: HeaderScore) -> int:
    return max((score(list(map(column_name, header.cells))) for header, _ in _tables(file, options, score)), default=0)


def _cells(table: SheetRows, row: Row, without_heading: list[int]) -> dict[str, str]:
    for at in without_heading:
        if row.cell(at).strip():
            cause = f"“{row.cell(at)[:40]}” has no heading above it. If a cell holds the separator, quote that cell."
            raise RulesError(f"{table.location(row.number)}, column {column_letters(at)}: {cause}")
    if row.marks:
        for column, at in table.columns.items():
            if at in row.marks.unsaved or at in row.marks.struck:
                raise table.error(row.number, column, "the cell is struck out, or is a formula without a saved value")
    texts = ((column, row.cell(at)) for column, at in table.columns.items())
    # `strip` would make plain text of a StoredNumber.
    return {column: text if text == text.strip() else text.strip() for column, text in texts if text.strip()}
