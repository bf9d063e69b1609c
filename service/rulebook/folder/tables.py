"""Turns the files in tables/ into checked rows. A folder of changes is laid over the built-in rows."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path
from typing import Any

from ...base.errors import RulesError
from ...codes.grammar_text import GrammarFile, size_pattern, usual_pattern
from ...codes.parser import why_no_suffix
from ..own_rows import OwnTables
from .cells import Bores, decimal_commas
from .columns import KINDS, columns_of, row_schema
from .files import BUILT_IN_PREFIX, Document, Location, checked
from .lookups import Lookups
from .sheet_cells import CellReader
from .table_files import OWN_KINDS, WrittenRow, add_own_rows, add_own_sheet, sheet_of, tables_in, yaml_rows
from .table_rows import RowReader, SheetRows, column_name
from .yaml_text import LocatedList

UNKNOWN = "unknown"  # takes a built-in figure away on purpose
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_SPELLED_IN_CODES = ("types", "cleanrooms", "suffixes")


@dataclass(slots=True, eq=False)
class TableRow:
    location: Location
    cells: dict[str, Any]
    source: str  # in the catalogue
    suspect: tuple[str, ...] = ()
    is_change: bool = False  # it stands in a folder of changes, and so outranks a built-in row
    changed: frozenset[str] = frozenset()  # the columns that such a folder has given
    cleared: tuple[str, ...] = ()  # the figures that it takes away on purpose
    earlier: tuple[tuple[Location, str], ...] = ()  # where the row stood before it was changed

    def origins(self) -> list[tuple[Location, str]]:
        return [*self.earlier, (self.location, self.source)]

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
        for key, value in keys.items():
            named = self.cells.get(key)
            if named is not None and value not in named:
                return False
        return True

    def as_checked(self, kind: str) -> "TableRow":
        return replace(self, cells=checked(row_schema(kind), self.cells, self.location))


@dataclass
class Tables:
    """`details` rows stay as written until a data sheet needs them, which keeps start-up short."""

    read_rows: RowReader
    rows: dict[str, list[TableRow]] = field(default_factory=lambda: defaultdict(list))
    lookups: Lookups = field(default_factory=Lookups)
    published: list[Document] = field(default_factory=list)  # as written, for GET /v1/catalogue
    warnings: list[str] = field(default_factory=list)
    has_changes: bool = False
    own_grammars: Mapping[str, GrammarFile] = field(default_factory=dict)  # by series
    own: dict[str, OwnTables] = field(default_factory=lambda: {kind: OwnTables(key) for kind, key in OWN_KINDS.items()})
    files_read: dict[str, str] = field(default_factory=dict)  # each that `rows_from` names, with a digest of its rows

    def read(
        self, root: Path, documents: Mapping[str, Document], *, as_changes: bool = False, only_new_lookups: bool = False
    ) -> None:
        self.has_changes |= as_changes
        for location, table in tables_in(documents, as_changes=as_changes):
            if only_new_lookups and table.get("name") in self.lookups.by_name:
                continue
            sheet = self._sheet(table, location, root) if "rows_from" in table else None
            if table["kind"] not in OWN_KINDS:
                self._add_table(table, location, self._written_rows(table, location, sheet), as_changes)
            elif sheet:
                add_own_sheet(self.own[table["kind"]], table, location, sheet)
            else:
                add_own_rows(self.own[table["kind"]], table, location)

    def _sheet(self, table: Document, location: Location, root: Path) -> SheetRows:
        sheet = sheet_of(table, location, root, self.lookups.columns.get(table.get("name", ""), []), self.read_rows)
        content = repr([list(sheet.columns), [row.cells for row in sheet.rows]])
        self.files_read[sheet.file] = self.files_read.get(sheet.file, "") + hashlib.sha256(content.encode()).hexdigest()
        if table["kind"] == "lookup":
            table["columns"] = list(map(column_name, table.get("columns", sheet.columns)))
        return sheet

    def _written_rows(self, table: Document, location: Location, sheet: SheetRows | None) -> list[WrittenRow]:
        if sheet is None:
            return list(yaml_rows(table, location, with_texts=not location.file.startswith(BUILT_IN_PREFIX)))
        names = {
            str(row[kind[:-1]]).casefold(): row[kind[:-1]] for kind in ("hubs", "tolerances") for row in self.rows[kind]
        }
        names |= {row["family"].casefold(): row["family"] for row in self.rows["families"]}
        reader = CellReader(
            table["kind"],
            table.get("shared", {}),
            table.get("decimal"),
            whole_size=self._whole_size,
            known_name=lambda text: names.get(text.casefold(), text),
        )
        return [WrittenRow(sheet.location(row.number), reader.cells(sheet, row), {}) for row in sheet.rows]

    def _whole_size(self, series: str, size: str) -> str:
        """A spreadsheet makes 40 of 040."""
        padded = (size.zfill(width) for width in range(len(size), len(size) + 4))
        return next(filter(size_pattern(self.own_grammars.get(series)).fullmatch, padded), size)

    def is_users(self, row: TableRow) -> bool:
        """A built-in row that a change has left without use is no fault."""
        return row.is_change or not self.has_changes

    def _add_table(self, table: Document, location: Location, written: list[WrittenRow], as_changes: bool) -> None:
        kind = table["kind"]
        rows = [TableRow(at, cells, table["source"], is_change=as_changes) for at, cells, _ in written]
        if kind == "figures":
            self._find_misread_figures(rows, written)
        _apply_marks(table.get("marks", []), rows, location)
        if kind != "lookup":
            self._find_decimal_commas(kind, rows)
        if kind in _SPELLED_IN_CODES:
            rows = [row for row in rows if self._fits_in_a_code(kind, row)]
        if kind == "lookup":
            self.lookups.add(table, [(row.location, row.cells) for row in rows], location, as_changes=as_changes)
        elif kind == "details":
            self.rows[kind] += rows
        elif as_changes and KINDS[kind].has_series and not KINDS[kind].selects:
            for row in rows:
                self._change_or_add(kind, row)
        else:
            self.rows[kind] += [row.as_checked(kind) for row in rows]
        about = {"file": location.file, "kind": kind, "name": table.get("name"), "source": table["source"]}
        if kind != "lookup" or table["name"] not in self.lookups.confidential:
            self.published.append({**about, "marks": table.get("marks", []), "rows": [row.cells for row in rows]})

    def _find_misread_figures(self, rows: list[TableRow], written: list[WrittenRow]) -> None:
        for row, (_, _, texts) in zip(rows, written, strict=True):
            if _THOUSANDS.fullmatch(price := texts.get("list_price_jpy", "")):
                cause = f"list_price_jpy: YAML reads {price} as {float(price):g} yen. Write {price.replace('.', '')}"
                self.warnings.append(f"{row.location}: {cause}")
            row.cleared = tuple(name for name, value in row.cells.items() if value == UNKNOWN)
            row.cells |= dict.fromkeys(row.cleared)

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
        cause = f"{name}: A code cannot hold `{letters}`. Without a grammar file of its own, it must match {pattern}"
        cause += f"{why_no_suffix(letters) if name == 'suffix' else ''}."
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
            row.earlier, row.source = tuple(row.origins()), change.source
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
