"""The rows of a table from a CSV or XLSX file, as text under the names of their columns."""

import re
import unicodedata
from collections.abc import Callable, Collection
from pathlib import Path
from typing import NamedTuple

from ...base.cells import column_letters
from ...base.errors import RulesError
from ...base.language import did_you_mean
from .files import Location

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


class WantedRows(NamedTuple):
    name: str  # of the file, within its rules folder
    score: HeaderScore
    only: Collection[str]  # the columns to read; all, if it is empty
    encoding: str | None


RowReader = Callable[[Path, WantedRows], SheetRows]


def column_name(heading: str) -> str:
    """“Item No.” is item_no."""
    plain = unicodedata.normalize("NFKC", heading).casefold().strip()
    return re.sub(r"\W+", "_", re.sub(r"^\W+|\W+$", "", plain))
