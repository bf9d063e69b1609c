"""Turns the files in tables/ into checked rows."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from marshmallow import Schema, fields, validate

from ..base.errors import RulesError
from ..engine.declarations import NAME, TextSchema
from .columns import ROW_SCHEMAS, Number
from .files import checked


class _MarkSchema(Schema):
    status = fields.String(required=True, validate=validate.OneOf(["repaired", "inferred", "unconfirmed", "suspect"]))
    where = fields.Dict(keys=fields.String(), load_default=dict)
    columns = fields.List(fields.String(), required=True)
    note = fields.String(required=True)


class _TableSchema(Schema):
    kind = fields.String(required=True, validate=validate.OneOf([*ROW_SCHEMAS, "lookup"]))
    name = fields.String(validate=NAME)
    source = fields.String(required=True)
    shared = fields.Dict(keys=fields.String(), data_key="for", load_default=dict)
    columns = fields.List(fields.String())
    rows = fields.List(fields.Raw(), required=True, validate=validate.Length(min=1))
    marks = fields.List(fields.Nested(_MarkSchema), load_default=list)


class _FileSchema(Schema):
    format = fields.Raw()
    tables = fields.List(fields.Raw(), required=True)


_FILE, _TABLE = _FileSchema(), _TableSchema()
_LOOKUP_NUMBER = Schema.from_dict({"value": Number(signed=True, allow_none=True)})()


@dataclass(slots=True)
class TableRow:
    where: str
    cells: dict[str, Any]
    suspect: tuple[str, ...] = ()

    def __getitem__(self, column: str) -> Any:
        return self.cells[column]

    def error(self, cause: str) -> RulesError:
        return RulesError(f"{self.where}: {cause}")

    def applies(self, keys: dict[str, Any]) -> bool:
        for key, value in keys.items():  # a plain loop, as start-up spends much of its time here
            named = self.cells.get(key)
            if named is not None and value not in named:
                return False
        return True


@dataclass
class Tables:
    rows: dict[str, list[TableRow]] = field(default_factory=lambda: defaultdict(list))
    lookups: dict[str, dict[Any, Any]] = field(default_factory=dict)
    published: list[dict[str, Any]] = field(default_factory=list)  # as written, for GET /v1/catalogue

    def add_missing_lookups(self, other: "Tables") -> None:
        self.published += [table for table in other.published if table["name"] not in self.lookups]
        self.lookups = other.lookups | self.lookups


def read_tables(documents: dict[str, dict[str, Any]]) -> Tables:
    tables = Tables()
    for file, document in documents.items():
        for number, written in enumerate(checked(_FILE, document, file)["tables"], 1):
            where = f"{file}, table {number}"
            table = checked(_TABLE, written, where)
            rows = [_row(table, row, f"{where}, row {index}") for index, row in enumerate(table["rows"], 1)]
            _apply_marks(table["marks"], rows, where)
            if table["kind"] == "lookup":
                _add_lookup(tables.lookups, table, rows, where)
            else:
                schema = ROW_SCHEMAS[table["kind"]]
                tables.rows[table["kind"]] += [
                    TableRow(row.where, checked(schema, row.cells, row.where), row.suspect) for row in rows
                ]
            about = {key: table.get(key) for key in ("kind", "name", "source", "marks")}
            tables.published.append({"file": file, **about, "rows": [row.cells for row in rows]})
    return tables


def _row(table: dict[str, Any], written: object, where: str) -> TableRow:
    if isinstance(written, dict):
        return TableRow(where, {**table["shared"], **written})
    columns = table.get("columns", [])
    if not isinstance(written, list) or len(written) != len(columns) or len(set(columns)) != len(columns):
        raise RulesError(f"{where}: expected one value for each of the columns {', '.join(columns)}")
    return TableRow(where, {**table["shared"], **dict(zip(columns, written, strict=True))})


def _apply_marks(marks: list[dict[str, Any]], rows: list[TableRow], where: str) -> None:
    for number, mark in enumerate(marks, 1):
        marked = [
            row
            for row in rows
            if all(row.cells.get(key) == value for key, value in mark["where"].items())
            and all(column in row.cells for column in mark["columns"])
        ]
        if not marked:
            raise RulesError(f"{where}, mark {number}: no row of the table has these cells")
        for row in marked if mark["status"] == "suspect" else ():
            row.suspect += tuple(mark["columns"])


def _add_lookup(lookups: dict[str, dict[Any, Any]], table: dict[str, Any], rows: list[TableRow], where: str) -> None:
    """A table that rules read by name: by the first column, and with three or more columns by the heading first."""
    name, columns = table.get("name"), table.get("columns", [])
    if not name or name in lookups or len(columns) < 2:
        raise RulesError(f"{where}: a lookup needs a name of its own and two or more columns")
    key, *headings = columns
    by_heading: dict[str, dict[Any, Any]] = {heading: {} for heading in headings}
    for row in rows:
        if set(row.cells) != set(columns):
            raise row.error(f"expected the columns {', '.join(columns)}")
        if not isinstance(row[key], str | int | float) or row[key] in by_heading[headings[0]]:
            raise row.error(f"{key} must be a word or a number that no other row has")
        for heading in headings:
            value = row[heading]
            if isinstance(value, dict):
                value = checked(TextSchema(), value, row.where)
            elif not (isinstance(value, str) and value.isidentifier()):
                checked(_LOOKUP_NUMBER, {"value": value}, row.where)
            by_heading[heading][row[key]] = value
    lookups[name] = by_heading if len(headings) > 1 else by_heading[headings[0]]
