"""Turns the files in tables/ into checked rows. A folder of changes is laid over the built-in rows."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from marshmallow import fields, validate

from ..base.errors import RulesError
from ..engine.declarations import NAME
from ..parsing.grammar_text import usual_pattern
from ..schemas.fields import OurSchema
from .cells import Bores, decimal_commas
from .columns import KINDS, columns_of, row_schema
from .files import Document, Location, checked
from .lookups import Lookups
from .yaml_text import LocatedList


class _MarkSchema(OurSchema):
    status = fields.String(required=True, validate=validate.OneOf(["repaired", "inferred", "unconfirmed", "suspect"]))
    where = fields.Dict(keys=fields.String(), load_default=dict)
    columns = fields.List(fields.String(), required=True)
    note = fields.String(required=True)


class _TableSchema(OurSchema):
    kind = fields.String(required=True, validate=validate.OneOf([*KINDS, "lookup"]))
    name = fields.String(validate=NAME)
    source = fields.String(required=True)
    shared = fields.Dict(keys=fields.String(), data_key="for", load_default=dict)
    columns = fields.List(fields.String())
    rows = fields.List(fields.Raw(), required=True, validate=validate.Length(min=1))
    marks = fields.List(fields.Nested(_MarkSchema), load_default=list)


class _FileSchema(OurSchema):
    format = fields.Raw()
    tables = fields.List(fields.Raw(), required=True)


_FILE, _TABLE = _FileSchema(), _TableSchema()
_SPELLED_IN_CODES = ("types", "cleanrooms", "suffixes")


@dataclass(slots=True, eq=False)
class TableRow:
    location: Location
    cells: dict[str, Any]
    suspect: tuple[str, ...] = ()
    is_change: bool = False  # it stands in a folder of changes, and so outranks a built-in row
    changed: frozenset[str] = frozenset()  # the columns that such a folder has given

    def __getitem__(self, column: str) -> Any:
        return self.cells[column]

    def error(self, cause: str) -> RulesError:
        return self.location.error(cause)

    def fault(self, cause: str) -> str:
        """Refuses a change. Gives a warning for a row of a whole folder, which release 1.0 took and so must open."""
        if self.is_change:
            raise self.error(cause)
        return f"{self.location}: {cause}"

    def applies(self, keys: Mapping[str, object]) -> bool:
        for key, value in keys.items():  # a plain loop, as start-up spends much of its time here
            named = self.cells.get(key)
            if named is not None and value not in named:
                return False
        return True

    def as_checked(self, kind: str) -> "TableRow":
        return replace(self, cells=checked(row_schema(kind), self.cells, self.location))


@dataclass
class Tables:
    """`details` rows stay as written until a data sheet needs them, which keeps start-up short."""

    rows: dict[str, list[TableRow]] = field(default_factory=lambda: defaultdict(list))
    lookups: Lookups = field(default_factory=Lookups)
    published: list[Document] = field(default_factory=list)  # as written, for GET /v1/catalogue
    warnings: list[str] = field(default_factory=list)
    has_changes: bool = False
    own_grammars: list[str] = field(default_factory=list)  # the series for which the folder has a grammar file

    def read(
        self, documents: Mapping[str, Document], *, as_changes: bool = False, only_new_lookups: bool = False
    ) -> None:
        self.has_changes |= as_changes
        for file, document in documents.items():
            for number, written in enumerate(checked(_FILE, document, Location(file))["tables"], 1):
                location = Location(file).inside(written, f"table {number}")
                table = {"source": file} | checked(
                    _TABLE, written, location, optional=("source",) if as_changes else ()
                )
                if not (only_new_lookups and table.get("name") in self.lookups.by_name):
                    self._add_table(table, location, as_changes)

    def is_users(self, row: TableRow) -> bool:
        """A built-in row that a change has left without use is no fault."""
        return row.is_change or not self.has_changes

    def _add_table(self, table: Document, location: Location, as_changes: bool) -> None:
        kind = table["kind"]
        locations = [location.inside(written, f"row {number}") for number, written in enumerate(table["rows"], 1)]
        rows = [
            TableRow(at, _cells(table, row, at), is_change=as_changes)
            for row, at in zip(table["rows"], locations, strict=True)
        ]
        _apply_marks(table.get("marks", []), rows, location)
        if kind != "lookup":
            self._find_decimal_commas(kind, rows)
        if kind in _SPELLED_IN_CODES:
            rows = [row for row in rows if self._fits_in_a_code(kind, row)]
        if kind == "lookup":
            self.lookups.add(table, [(row.location, row.cells) for row in rows], location, as_changes=as_changes)
        elif kind == "details":
            self.rows[kind] += rows
        elif as_changes and not KINDS[kind].selects:
            for row in rows:
                self._change_or_add(kind, row)
        else:
            self.rows[kind] += [row.as_checked(kind) for row in rows]
        about = {"file": location.file, "kind": kind, "name": table.get("name"), "source": table["source"]}
        self.published.append({**about, "marks": table.get("marks", []), "rows": [row.cells for row in rows]})

    def _find_decimal_commas(self, kind: str, rows: list[TableRow]) -> None:
        bore_columns = [name for name, column in KINDS[kind].columns.items() if isinstance(column.check, Bores)]
        for row, name in product(rows, bore_columns):
            if isinstance(bores := row.cells.get(name), LocatedList):
                self.warnings += [row.fault(f"{name}: {cause}") for cause in decimal_commas(bores)]

    def _fits_in_a_code(self, kind: str, row: TableRow) -> bool:
        """A user's own grammar has its say when the series is assembled."""
        [name] = KINDS[kind].key
        letters, pattern = row.cells.get(name), usual_pattern(name.upper())
        if (
            not isinstance(letters, str)
            or re.fullmatch(pattern, letters)
            or row.cells.get("series") in self.own_grammars
        ):
            return True  # the row's schema refuses what is no text
        cause = f"{name}: A code cannot hold `{letters}`. Without a grammar file of its own, it must match {pattern}."
        self.warnings.append(row.fault(cause) + " The row is left out.")
        return False

    def _change_or_add(self, kind: str, change: TableRow) -> None:
        given = checked(row_schema(kind), change.cells, change.location, optional=tuple(columns_of(kind)))
        key = self._key_of(kind, given)
        matches = [row for row in self.rows[kind] if all(row[column] == value for column, value in key.items())]
        for row in matches:
            twice = row.changed & (given.keys() - key.keys())
            if twice:
                raise change.error(f"{min(twice)} is also given by {row.location}")
            row.cells, row.location, row.is_change = row.cells | given, change.location, True
            row.changed |= given.keys()
        if not matches:
            try:
                self.rows[kind].append(replace(change.as_checked(kind), changed=frozenset(given)))
            except RulesError as error:
                named = ", ".join(f"{column} {value}" for column, value in key.items())
                raise RulesError(f"{error} (No built-in row has {named}, so this one is new.)") from None

    def _key_of(self, kind: str, given: dict[str, Any]) -> dict[str, object]:
        key = {column: given.get(column) for column in ("series", *KINDS[kind].key)}
        if kind == "models":
            if "rating" not in given:
                del key["rating"]
            if "d2" in given and self._has_taper_or_flange(key["series"], key["family"]):
                key["d2"] = given["d2"]
        return key

    def _has_taper_or_flange(self, series: object, family: object) -> bool:
        hubs = [row["d2_hub"] for row in self.rows["families"] if (row["series"], row["family"]) == (series, family)]
        return any(row["series"] == series and row["hub"] in hubs and not row["bores"] for row in self.rows["hubs"])


def _cells(table: Document, written: object, location: Location) -> dict[str, Any]:
    shared = table.get("shared", {})
    if isinstance(written, dict):
        return {**shared, **written}
    columns = table.get("columns", [])
    if not isinstance(written, list) or len(written) != len(columns) or len(set(columns)) != len(columns):
        raise location.error(f"expected one value for each of the columns {', '.join(columns)}")
    return {**shared, **dict(zip(columns, written, strict=True))}


def _apply_marks(marks: list[Document], rows: list[TableRow], location: Location) -> None:
    for number, mark in enumerate(marks, 1):
        marked = [
            row
            for row in rows
            if all(row.cells.get(key) == value for key, value in mark.get("where", {}).items())
            and all(column in row.cells for column in mark["columns"])
        ]
        if not marked:
            raise location.inside(None, f"mark {number}").error("no row of the table has these cells")
        if mark["status"] == "suspect":
            for row in marked:
                row.suspect += tuple(mark["columns"])
