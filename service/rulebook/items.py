"""A user's own columns for single codes, such as an item number or the stock."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..base.errors import RulesError
from ..base.requests.line import Day, as_shown
from ..codes.cleaning import clean
from ..codes.parser import Parser
from .folder.dates import read_date
from .folder.files import Location
from .folder.numbers import read_number

Cells = dict[str, str | float | Day]

_LONGEST_COUNT = 3  # digits. So short a number is more likely a quantity than an item number without its zeros


class ItemRow(NamedTuple):
    location: Location
    source: str
    code: str  # as written
    cells: Cells


@dataclass
class ItemTables:
    """The rows of all `items` tables, as they are read."""

    rows: list[ItemRow] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)  # each with its type: text, number or date
    alias_columns: set[str] = field(default_factory=set)
    is_declared: bool = False

    def add_columns(self, names: Iterable[str], listed: Mapping[str, Collection[str]], table: Location) -> None:
        """`listed` has the table's `numbers`, `dates` and `aliases`."""
        self.is_declared = True
        names = [name for name in names if name != "code"]
        for key, columns in listed.items():
            if unknown := [name for name in columns if name not in names]:
                raise table.error(f"{key}: there is no column `{unknown[0]}`; there are {', '.join(names)}")
        self.alias_columns.update(listed["aliases"])
        for name in names:
            kind = "number" if name in listed["numbers"] else "date" if name in listed["dates"] else "text"
            if self.columns.setdefault(name, kind) != kind:
                key = "numbers" if "number" in (kind, self.columns[name]) else "dates"
                raise table.error(f"`{name}` is listed in `{key}` in one table, but not in another")

    def add_row(self, location: Location, source: str, texts: Mapping[str, str], decimal: str | None) -> None:
        """Raises CellError for a cell that cannot be used."""
        if not texts.get("code"):
            raise CellError("code", "the row has no code")
        cells: Cells = {}
        for name, text in texts.items():
            try:
                if name != "code":
                    cells[name] = self._value(name, text, decimal)
            except ValueError as error:
                raise CellError(name, str(error)) from None
        self.rows.append(ItemRow(location, source, str(texts["code"]), cells))

    def _value(self, column: str, text: str, decimal: str | None) -> str | float | Day:
        if self.columns[column] == "text":
            return str(text)
        return read_date(text) if self.columns[column] == "date" else read_number(text, decimal)


class CellError(RulesError):
    def __init__(self, column: str, cause: str) -> None:
        super().__init__(f"{column}: {cause}")
        self.column, self.cause = column, cause


class Item:
    """Rules read a column as an attribute. One whose cell is empty is None."""

    __slots__ = ("__code", "__rows")

    def __init__(self, code: str, rows: list[ItemRow]) -> None:
        self.__code, self.__rows = code, rows

    def __getattr__(self, column: str) -> str | float | Day | None:
        if column.startswith("__"):
            raise AttributeError(column)
        if column == "code":
            return self.__code
        return next((row.cells[column] for row in self.__rows if column in row.cells), None)


class Items:
    def __init__(self, tables: ItemTables, parser: Parser) -> None:
        self.columns, self.rows, self.is_declared = tables.columns, tables.rows, tables.is_declared
        self.shown_columns = [name for name in self.columns if not name.startswith("_")]
        self.by_code: dict[str, list[ItemRow]] = {}  # several tables may each have a row
        self.repeats: list[str] = []  # in words
        self.aliases: dict[str, str] = {}  # by the cleaned text, the code that it stands for
        for row in tables.rows:
            code = str(parser.code_in(row.code) or row.code)
            earlier = self.by_code.setdefault(code, [])
            clash = [one for one in earlier if _same_table(one, row) or not one.cells.keys().isdisjoint(row.cells)]
            if clash:
                self.repeats.append(f"{row.location}: {code} already has a row at {clash[0].location}, which counts")
            else:
                earlier.append(row)
            for alias in (str(row.cells[column]) for column in tables.alias_columns & row.cells.keys()):
                if (other := self.aliases.setdefault(clean(alias).strip(), code)) != code:
                    raise row.location.error(f"“{alias}” already stands for {other}. An alias must name one code")
        padded = {alias.lstrip("0"): code for alias, code in self.aliases.items()}
        rivals = {
            alias.lstrip("0") for alias, code in self.aliases.items() if padded.get(alias.lstrip("0"), code) != code
        }
        self._by_number = {number: code for number, code in padded.items() if number not in rivals}

    def code_for(self, cleaned: str) -> str | None:
        """Of an item number. An ERP may pad it with zeros, or write it in brackets before the item's name."""
        text = cleaned.strip()
        if text not in self.aliases and text.startswith("["):
            text = text[1:].partition("]")[0].strip()
        is_padded = text.startswith("0") or len(text) > _LONGEST_COUNT
        return self.aliases.get(text) or (self._by_number.get(text.lstrip("0")) if is_padded else None)

    def get(self, code: str) -> Item | None:
        rows = self.by_code.get(code)
        return Item(code, rows) if rows else None

    def shown(self, code: str | None) -> dict[str, object] | None:
        """As a result has it."""
        item = self.get(code or "")
        return as_shown({name: getattr(item, name) for name in self.shown_columns}) if item else None

    def headings(self, taken: Collection[str]) -> list[str]:
        """For the shown columns in a table that has others already."""
        return [f"item_{name}" if name in taken else name for name in self.shown_columns]


def _same_table(one: ItemRow, other: ItemRow) -> bool:
    return (
        one.location.file == other.location.file
        and one.location.entry.split(",")[0] == other.location.entry.split(",")[0]
    )
