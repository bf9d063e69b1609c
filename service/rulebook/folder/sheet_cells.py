"""Turns the text of a spreadsheet's cells into the values that the same row would have in YAML."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from marshmallow import ValidationError, fields

from ...base.requests.records import problems
from .cells import AnyOf, Bores, Number, Phrase, Phrases, Size
from .columns import columns_of
from .numbers import NoNumberError, read_number
from .table_rows import SheetRow, SheetRows

_IN_CAPITALS = ("series", "type", "types", "cleanroom", "suffix", "shape", "successor")
_BETWEEN_VALUES = re.compile(r"\s*[;|]\s*|,\s+|\s+")


class CellReader:
    def __init__(
        self,
        kind: str,
        shared: Mapping[str, Any],
        decimal: str | None,
        *,
        whole_size: Callable[[str, str], str],
        known_name: Callable[[str], str],
    ) -> None:
        """`whole_size` restores a series' size whose leading zero is lost, and `known_name` a name's letter case."""
        self._checks = {} if kind == "lookup" else {name: column.check for name, column in columns_of(kind).items()}
        self._shared, self._decimal, self._whole_size, self._known_name = shared, decimal, whole_size, known_name

    def cells(self, table: SheetRows, row: SheetRow) -> dict[str, Any]:
        series = str(row.cells.get("series") or self._shared.get("series", "")).upper()
        cells = dict(self._shared)
        for column, text in row.cells.items():
            check = self._checks.get(column)
            try:
                cells[column] = self._value(check, text.upper() if check and column in _IN_CAPITALS else text, series)
                if check:
                    check.deserialize(cells[column])
            except ValueError as error:
                raise table.error(row.number, column, str(error)) from None
            except ValidationError as error:
                raise table.error(
                    row.number, column, " ".join(text.to("en") for _, text in problems(error.messages))
                ) from None
        return cells

    def _value(self, check: fields.Field[Any] | None, text: str, series: str) -> object:
        if isinstance(check, AnyOf | fields.List):
            inner = check.item if isinstance(check, AnyOf) else check.inner
            return [self._value(inner, one, series) for one in self._split(text)]
        if isinstance(check, Phrase):
            return text.strip(";").split(";") if isinstance(check, Phrases) else str(text)
        if isinstance(check, Bores):
            return (
                text.replace(",", ".")
                if ".." in text
                else [read_number(one, self._decimal) for one in self._split(text)]
            )
        if isinstance(check, Size):
            return self._whole_size(series, str(text).upper())
        if isinstance(check, Number | fields.Integer):
            return read_number(text, self._decimal)
        if isinstance(check, fields.Boolean):
            return text.lower()
        if isinstance(check, fields.String):
            return self._known_name(str(text))
        with suppress(NoNumberError):  # a column that takes numbers and words
            return read_number(text, self._decimal)
        return str(text)

    @staticmethod
    def _split(text: str) -> list[str]:
        """A single value stays the same object, as `split` would make plain text of a StoredNumber."""
        return _BETWEEN_VALUES.split(text) if _BETWEEN_VALUES.search(text) else [text]
