"""Takes the rows of each table from its YAML file, or from the CSV or XLSX file that it names."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from marshmallow import ValidationError, fields, validate, validates_schema

from ...base.requests.fields import OurSchema
from ...base.requests.order_file import is_text_encoding
from ..engine.declarations import NAME
from ..own_rows import LISTS_OF_COLUMNS, CellError, OwnTables
from .columns import KINDS, columns_of
from .files import Document, Location, checked
from .table_rows import RowReader, SheetRows, WantedRows, column_name
from .yaml_text import as_written

OWN_KINDS = {"items": "code", "customers": "customer"}  # each with the column that names a row
_ONLY_OF_KINDS = {
    **dict.fromkeys(("numbers", "dates", "aliases"), ("items", "customers")),
    "domains": ("customers",),
    "other_products": ("items",),
}
_SHEET_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")


class _MarkSchema(OurSchema):
    status = fields.String(required=True, validate=validate.OneOf(["repaired", "inferred", "unconfirmed", "suspect"]))
    where = fields.Dict(keys=fields.String(), load_default=dict)
    columns = fields.List(fields.String(), required=True)
    note = fields.String(required=True)


class _TableSchema(OurSchema):
    kind = fields.String(required=True, validate=validate.OneOf([*KINDS, "lookup", *OWN_KINDS]))
    name = fields.String(validate=NAME)
    source = fields.String(required=True)
    shared = fields.Dict(keys=fields.String(), data_key="for", load_default=dict)
    columns = fields.List(fields.String())
    rows = fields.List(fields.Raw(), validate=validate.Length(min=1))
    rows_from = fields.String()
    decimal = fields.String(validate=validate.OneOf([".", ","]))
    encoding = fields.String()
    numbers = fields.List(fields.String())
    dates = fields.List(fields.String())
    aliases = fields.List(fields.String())
    domains = fields.List(fields.String())
    other_products = fields.Boolean()
    min_rows = fields.Integer(strict=True, validate=validate.Range(min=1))
    marks = fields.List(fields.Nested(_MarkSchema), load_default=list)

    @validates_schema
    def _keys_go_together(self, table: Document, **_: object) -> None:
        if ("rows" in table) == ("rows_from" in table):
            raise ValidationError("Give either `rows` or `rows_from`.", "rows")
        for key, kinds in _ONLY_OF_KINDS.items():
            if key in table and table["kind"] not in kinds:
                raise ValidationError(f"Only a table of the kind `{'` or `'.join(kinds)}` takes this.", key)
        if "min_rows" in table and "rows" in table:
            raise ValidationError("Only a table with `rows_from` takes this.", "min_rows")
        if not is_text_encoding(table.get("encoding", "utf-8")):
            raise ValidationError("Name an encoding such as utf-8 or cp932.", "encoding")


class _FileSchema(OurSchema):
    format = fields.Raw()
    tables = fields.List(fields.Raw(), required=True)


_FILE, _TABLE = _FileSchema(), _TableSchema()


class WrittenRow(NamedTuple):
    location: Location
    cells: dict[str, Any]
    texts: dict[str, str]  # of its plain cells, before YAML has read them as numbers


def tables_in(documents: Mapping[str, Document], *, as_changes: bool) -> Iterator[tuple[Location, Document]]:
    for file, document in documents.items():
        for number, written in enumerate(checked(_FILE, document, Location(file))["tables"], 1):
            location = Location(file).inside(written, f"table {number}")
            table = checked(_TABLE, written, location, optional=("source",) if as_changes else ())
            yield (
                location,
                {"source": table.get("rows_from", file), "shared_texts": as_written(written.get("for")), **table},
            )


def yaml_rows(table: Document, location: Location, *, with_texts: bool) -> Iterator[WrittenRow]:
    shared, columns = table.get("shared", {}), table.get("columns", [])
    for number, written in enumerate(table["rows"], 1):
        at, texts = location.inside(written, f"row {number}"), as_written(written) if with_texts else {}
        if isinstance(written, list) and len(written) == len(columns) == len(set(columns)):
            written, texts = dict(zip(columns, written, strict=True)), {columns[at]: text for at, text in texts.items()}
        if not isinstance(written, dict):
            raise at.error(f"expected one value for each of the columns {', '.join(columns)}")
        yield WrittenRow(at, {**shared, **written}, {**table["shared_texts"], **texts})


def sheet_of(
    table: Document, location: Location, root: Path, lookup_columns: list[str], read_rows: RowReader
) -> SheetRows:
    """The file that `rows_from` names, beside the YAML file. `lookup_columns` are those of a lookup that it changes."""
    name = posixpath.normpath(posixpath.join(posixpath.dirname(location.file), table["rows_from"].replace("\\", "/")))
    if re.match(r"/|\.\./|.*:", name) or not name.lower().endswith(_SHEET_ENDINGS):
        raise location.error("rows_from: name a CSV or XLSX file inside the rules folder. A link may lead elsewhere")
    if not (root / name).is_file():
        raise location.error(f"rows_from: there is no file {name}")
    kind, only = table["kind"], list(map(column_name, table.get("columns", ())))
    key = OWN_KINDS.get(kind)
    known = {key} if key else {*columns_of(kind)} if kind in KINDS else {*only, *lookup_columns}

    def score(names: list[str]) -> int:
        """A title may hold a known word too, but has fewer cells than the header."""
        filled = list(filter(None, names))
        matches = len(known.intersection(filled)) if known else len(filled) > 1
        return matches and 1000 * matches + (len(filled) if known else 0)

    only = [key, *only] if only and key else only
    sheet = read_rows(root / name, WantedRows(name, score, only, table.get("encoding")))
    if kind in KINDS and not KINDS[kind].any_column:
        sheet.require_known(known)
    if len(sheet.rows) < table.get("min_rows", 0):
        cause = f"{name} has only {len(sheet.rows)} of at least {table['min_rows']} rows. Was the export cut short?"
        raise location.error(f"min_rows: {cause}")
    return sheet


def add_own_sheet(own: OwnTables, table: Document, location: Location, sheet: SheetRows) -> None:
    shared = table["shared_texts"]
    listed = {key: list(map(column_name, table.get(key, ()))) for key in LISTS_OF_COLUMNS}
    own.add_columns([*sheet.columns, *shared], listed, location)
    for number, cells in sheet.rows:
        try:
            own.add_row(sheet.location(number), table, {**shared, **cells})
        except CellError as error:
            raise sheet.error(number, error.column if error.column in sheet.columns else own.key, error.cause) from None


def add_own_rows(own: OwnTables, table: Document, location: Location) -> None:
    rows = list(yaml_rows(table, location, with_texts=True))
    names = dict.fromkeys(str(name) for row in rows for name in row.cells)
    own.add_columns(names, {key: table.get(key, ()) for key in LISTS_OF_COLUMNS}, location)
    for at, cells, texts in rows:
        if nested := [name for name in cells if name not in texts]:
            raise at.error(f"{nested[0]}: write a text or a number")
        try:
            own.add_row(at, table, {name: text for name, text in texts.items() if cells.get(name) is not None and text})
        except CellError as error:
            raise at.error(str(error)) from None
