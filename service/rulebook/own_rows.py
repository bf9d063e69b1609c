"""Tables with columns of the user's own, as an ERP exports them: `items` and `customers`."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..base.errors import RulesError
from ..base.requests.line import Day
from .folder.dates import read_date
from .folder.files import Location
from .folder.numbers import read_number

Cell = str | float | Day
LISTS_OF_COLUMNS = ("numbers", "dates", "aliases", "domains")


class OwnRow(NamedTuple):
    location: Location
    source: str
    name: str  # the cell of the key column, as written
    cells: dict[str, Cell]
    is_any_article: bool = False  # its table has `other_products`

    def adds_to(self, other: "OwnRow") -> bool:
        """It stands in another table, and fills other columns."""
        tables = {(one.location.file, one.location.entry.split(",")[0]) for one in (self, other)}
        return len(tables) > 1 and self.cells.keys().isdisjoint(other.cells)


class CellError(RulesError):
    def __init__(self, column: str, cause: str) -> None:
        super().__init__(f"{column}: {cause}")
        self.column, self.cause = column, cause


@dataclass
class OwnTables:
    """The rows of all tables of one kind, as they are read."""

    key: str  # the column that names a row
    rows: list[OwnRow] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)  # each with its type: text, number or date
    alias_columns: set[str] = field(default_factory=set)
    domain_columns: set[str] = field(default_factory=set)
    is_declared: bool = False

    def add_columns(self, names: Iterable[str], listed: Mapping[str, Collection[str]], table: Location) -> None:
        """`listed` has the table's LISTS_OF_COLUMNS."""
        self.is_declared = True
        names = [name for name in names if name != self.key]
        for key, columns in listed.items():
            if unknown := [name for name in columns if name not in names]:
                raise table.error(f"{key}: there is no column `{unknown[0]}`; there are {', '.join(names)}")
        self.alias_columns.update(listed["aliases"])
        self.domain_columns.update(listed["domains"])
        for name in names:
            kind = "number" if name in listed["numbers"] else "date" if name in listed["dates"] else "text"
            if self.columns.setdefault(name, kind) != kind:
                key = "numbers" if "number" in (kind, self.columns[name]) else "dates"
                raise table.error(f"`{name}` is listed in `{key}` in one table, but not in another")

    def add_row(self, location: Location, table: Mapping[str, Any], texts: Mapping[str, str]) -> None:
        """Raises CellError for a cell that cannot be used."""
        if not texts.get(self.key):
            raise CellError(self.key, f"the row has no {self.key}")
        cells: dict[str, Cell] = {}
        for name, text in texts.items():
            try:
                if name != self.key:
                    cells[name] = self._value(name, text, table.get("decimal"))
            except ValueError as error:
                raise CellError(name, str(error)) from None
        is_any_article = table.get("other_products", False)
        self.rows.append(OwnRow(location, table["source"], str(texts[self.key]), cells, is_any_article))

    def _value(self, column: str, text: str, decimal: str | None) -> Cell:
        if self.columns[column] == "text":
            return str(text)
        return read_date(text) if self.columns[column] == "date" else read_number(text, decimal)


class OwnRecord:
    """An item or a customer. Rules read a column as an attribute. One whose cell is empty is None."""

    __slots__ = ("__key", "__name", "__rows")

    def __init__(self, key: str, name: str, rows: list[OwnRow]) -> None:
        self.__key, self.__name, self.__rows = key, name, rows

    def __getattr__(self, column: str) -> Cell | None:
        if column.startswith("__"):
            raise AttributeError(column)
        if column == self.__key:
            return self.__name
        return next((row.cells[column] for row in self.__rows if column in row.cells), None)

    def __str__(self) -> str:
        return self.__name
