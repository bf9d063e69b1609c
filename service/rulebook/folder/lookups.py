"""The tables that rules read by name: by the first column, and with three or more columns by the heading first."""

from typing import Any

from marshmallow import ValidationError

from ..engine.declarations import as_text
from .cells import number
from .files import Document, Location


class Lookups:
    def __init__(self) -> None:
        self.by_name: dict[str, dict[Any, Any]] = {}
        self.columns: dict[str, list[str]] = {}
        self.added: dict[str, list[Any]] = {}  # the keys that a folder of changes has given
        self.origins: dict[str, list[tuple[Location, str]]] = {}  # each row's place and source

    def __getitem__(self, name: str) -> dict[Any, Any]:
        return self.by_name[name]

    @property
    def confidential(self) -> set[str]:
        """A rule reads a lookup as a whole, so one such column makes all of it confidential."""
        return {name for name, columns in self.columns.items() if any(one.startswith("_") for one in (name, *columns))}

    def add(
        self, table: Document, rows: list[tuple[Location, dict[str, Any]]], location: Location, *, as_changes: bool
    ) -> None:
        name = table.get("name", "")
        if not (as_changes and name in self.by_name):
            columns = table.get("columns", [])
            if not name or name in self.by_name or len(columns) < 2:
                raise location.error("a lookup needs a name of its own and two or more columns")
            self.columns[name] = columns
            self.by_name[name] = {heading: {} for heading in columns[1:]} if len(columns) > 2 else {}
        key, *headings = columns = self.columns[name]
        by_heading = self.by_name[name] if len(headings) > 1 else {headings[0]: self.by_name[name]}
        self.origins.setdefault(name, []).extend((at, table["source"]) for at, _ in rows)
        seen = set()
        for at, cells in rows:
            if not isinstance(cells.get(key), str | int | float) or cells[key] in seen:
                raise at.error(f"{key} must be a word or a number that no other row has")
            seen.add(cells[key])
            self.added.setdefault(name, []).extend([cells[key]] if as_changes else [])
            is_new = cells[key] not in by_heading[headings[0]]
            if not cells.keys() <= set(columns):
                raise at.error(f"expected the columns {', '.join(columns)}")
            if is_new and (empty := [name for name in columns if name not in cells]):
                cure = "Fill it in, or use a table of the kind `customers` or `items`, whose cells may be empty"
                raise at.error(f"the cell of `{empty[0]}` is empty, and a lookup needs every cell. {cure}")
            for heading in cells.keys() - {key}:
                by_heading[heading][cells[key]] = _value(cells[heading], at)


def _value(written: object, location: Location) -> object:
    """A number, a text that starts with a letter, or words in a language."""
    try:
        if isinstance(written, dict):
            return as_text(written)
        is_word = isinstance(written, str) and written[:1].isidentifier()  # not a mistyped number
        return written if is_word or written is None else number(written, signed=True)
    except ValidationError as error:
        raise location.error(str(error)) from None
