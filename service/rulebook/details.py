"""The rows of `details`: cells that only the data sheet shows, for a whole part or for one of its ends."""

import math
from collections.abc import Mapping

from ..base.language import Text
from .engine.declarations import as_text, is_in_languages
from .folder.lint_hub_rows import figure_columns
from .folder.tables import TableRow, Tables
from .products import Series

_ABOUT_AN_END = ("hub", "bores", "bolt", "keyway")


class Cells:
    """Entries read a cell as an attribute. One that no row gives is None."""

    def __init__(self, rows: list[TableRow]) -> None:
        self.origins = {column: row for row in rows for column in figure_columns(row, "details")}

    def __getattr__(self, column: str) -> object:
        value = self.origins[column][column] if column in self.origins else None
        return as_text(value) if isinstance(value, dict) else value


class Details:
    def __init__(self, tables: Tables, series: Mapping[str, Series]) -> None:
        self.rows = [row.as_checked("details") for row in tables.rows["details"]]
        for row in self.rows:
            _check(row, series)
        self.columns = {column for row in self.rows for column in figure_columns(row, "details")}

    def cells(self, series: str, keys: Mapping[str, object]) -> Cells:
        """Of an end if `keys` has a hub, and otherwise of the whole part. A later row outranks an earlier one."""
        of_an_end = "hub" in keys
        return Cells(
            [
                row
                for row in self.rows
                if row["series"] == series and _is_about_an_end(row) == of_an_end and row.applies(keys)
            ]
        )


def _is_about_an_end(row: TableRow) -> bool:
    return any(row.cells.get(column) for column in _ABOUT_AN_END)


def _check(row: TableRow, known: Mapping[str, Series]) -> None:
    series = known.get(row["series"])
    if series is None:
        raise row.error(f"series: unknown name `{row['series']}`")
    names = {
        "size": series.sizes,
        "type": series.types,
        "family": [family.name for family in series.families.values()],
        "hub": [suffix.hub for suffix in series.suffixes.values()],
    }
    for column, allowed in names.items():
        unknown = [name for name in row.cells.get(column) or () if name not in allowed]
        if unknown and row.is_change:
            raise row.error(f"{column}: unknown name `{unknown[0]}`")
    for column in figure_columns(row, "details"):
        value = row[column]
        if not (is_in_languages(value) or value is None or isinstance(value, str | Text) or _is_number(value)):
            raise row.error(f"{column}: write a number or a text")


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and math.isfinite(value)
