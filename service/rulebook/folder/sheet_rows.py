"""Reads the rows of a table from a CSV or XLSX file, as text under the names of their columns."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack
from itertools import islice
from pathlib import Path
from typing import IO, NamedTuple

from ...base.errors import InputError, RulesError
from ...base.language import did_you_mean
from ...orders.formats.delimiters import DELIMITERS
from ...orders.formats.detection import open_file
from ...orders.formats.sheets import ReadOptions, Row, column_letters
from .files import Location

_TOP_ROWS = 50  # in which the header is looked for

HeaderScore = Callable[[list[str]], int]  # how well these column names fit the table; 0 is not at all


class SheetRow(NamedTuple):
    number: int  # as the spreadsheet shows it
    cells: dict[str, str]  # without the empty ones


class SheetRows(NamedTuple):
    file: str
    header_row: int
    columns: dict[str, int]  # each name with its place
    rows: list[SheetRow]

    def location(self, row: int) -> Location:
        return Location(self.file, row, is_sheet=True)

    def error(self, row: int, column: str, cause: str) -> RulesError:
        return RulesError(f"{self.location(row)}, column {column_letters(self.columns[column])} ({column}): {cause}")

    def require_known(self, known: Collection[str]) -> None:
        for name in self.columns:
            if name not in known:
                close = did_you_mean(name, known) or "."
                cause = f"this kind of table has no such column{close} To skip it, list the others in `columns`."
                raise self.error(self.header_row, name, cause)


def column_name(heading: str) -> str:
    """“Item No.” is item_no."""
    plain = unicodedata.normalize("NFKC", heading).casefold().strip()
    return re.sub(r"\W+", "_", re.sub(r"^\W+|\W+$", "", plain))


def read_rows(path: Path, name: str, score: HeaderScore, only: Collection[str], options: ReadOptions) -> SheetRows:
    """With `only`, the other columns are skipped."""
    try:
        with path.open("rb") as file:
            tried = [options._replace(delimiter=one) for one in DELIMITERS]
            is_text = file.read(2) != b"PK"
            best = max(tried, key=lambda one: _header_fit(file, one, score)) if is_text else options
            with ExitStack() as cleanup:
                found = [(header, list(rows)) for header, rows in _tables(file, best, score, cleanup)]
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


def _tables(
    file: IO[bytes], options: ReadOptions, score: HeaderScore, cleanup: ExitStack
) -> Iterator[tuple[Row, Iterator[Row]]]:
    """Each visible sheet's header, and the rows below it."""
    for sheet in open_file(file, options, cleanup).sheets:
        rows = (row for row in sheet.rows if "".join(row.cells).strip() or row.marks)
        top = [] if sheet.hidden else list(islice(rows, _TOP_ROWS))
        scores = [score(list(map(column_name, row.cells))) for row in top]
        if any(scores):
            at = scores.index(max(scores))
            yield top[at], (row for part in (top[at + 1 :], rows) for row in part)


def _header_fit(file: IO[bytes], options: ReadOptions, score: HeaderScore) -> int:
    with ExitStack() as cleanup:
        return max(
            (score(list(map(column_name, header.cells))) for header, _ in _tables(file, options, score, cleanup)),
            default=0,
        )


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
