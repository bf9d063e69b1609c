"""Finds the formulas whose saved values a change would make stale. In doubt, a formula depends on the change."""

import re
from bisect import bisect_left, insort
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from ...base.cells import LAST_ROW, MOST_COLUMNS, column_index
from .edits import Cell

_COLUMN, _ROW = r"\$?[A-Z]{1,3}", r"\$?[0-9]{1,7}"
_AREA = f"{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW}"
_TOKEN = re.compile(
    rf"""  "(?:[^"]|"")*"
    | (?:(?P<sheet>'(?:[^']|'')+'|[\w.:]+)!)? (?P<area>{_AREA}) (?![\w(.])
    | (?P<name>[^\W\d][\w.]*) (?P<call>\()?
    | (?P<table>\[)
    | [0-9.]+(?:E[-+]?[0-9]+)?""",
    re.VERBOSE,
)
_PLACE = re.compile(r"(\$?)([A-Z]*)(\$?)([0-9]*)")
_READ_ANYTHING = ("INDIRECT", "OFFSET")
_DEEPEST_NAME = 5


class FormulaCell(NamedTuple):
    cell: Cell
    text: str  # in Excel's notation
    shift: tuple[int, int] = (0, 0)  # in rows and columns, from the cell whose formula it shares


class _Changed:
    def __init__(self, cells: Iterable[Cell], names: Mapping[str, list[str]]) -> None:
        self._names = names
        self._rows: dict[tuple[str, int], list[int]] = {}  # by sheet and column, ascending
        for cell in sorted(cells, key=lambda cell: cell.row):
            self.add(cell)

    def add(self, cell: Cell) -> None:
        insort(self._rows.setdefault(((cell.sheet or "").casefold(), cell.column), []), cell.row)

    def is_read_by(self, formula: FormulaCell, depth: int = 0) -> bool:
        for token in _tokens(formula.text):
            name = (token["name"] or "").upper()
            if token["table"] or (token["call"] and name in _READ_ANYTHING) or depth > _DEEPEST_NAME:
                return True
            if token["area"] and self._lies_in(formula, token["sheet"], token["area"]):
                return True
            if any(self.is_read_by(FormulaCell(formula.cell, text), depth + 1) for text in self._names.get(name, ())):
                return True
        return False

    def _lies_in(self, formula: FormulaCell, sheet: str | None, area: str) -> bool:
        name = (sheet.strip("'").replace("''", "'") if sheet else formula.cell.sheet or "").casefold()
        corners = [_corner(one, formula.shift) for one in area.split(":")]
        rows = sorted(row for row, _ in corners if row is not None) or [1, LAST_ROW]
        columns = sorted(column for _, column in corners if column is not None) or [0, MOST_COLUMNS]
        for (own_sheet, column), changed in self._rows.items():
            if (own_sheet == name or ":" in name) and columns[0] <= column <= columns[-1]:
                at = bisect_left(changed, rows[0])
                if at < len(changed) and changed[at] <= rows[-1]:
                    return True
        return False


@lru_cache(maxsize=256)
def _tokens(text: str) -> list[re.Match[str]]:
    return list(_TOKEN.finditer(text))


def _corner(text: str, shift: tuple[int, int]) -> tuple[int | None, int | None]:
    column_is_fixed, letters, row_is_fixed, digits = _PLACE.fullmatch(text).groups()  # type: ignore[union-attr]
    row = int(digits) + (0 if row_is_fixed or (column_is_fixed and not letters) else shift[0]) if digits else None
    return row, column_index(letters) + (0 if column_is_fixed else shift[1]) if letters else None


def stale_cells(
    changed: Iterable[Cell], formulas: Callable[[], Iterator[FormulaCell]], names: Mapping[str, list[str]]
) -> set[Cell]:
    """`formulas` reads the file anew each time, to keep memory flat. `names` are the workbook's, in capitals."""
    known, stale = _Changed(changed, names), set[Cell]()
    for is_last in [False] * 9 + [True]:  # each pass follows a chain one more step back up the sheet
        count = len(stale)
        for formula in formulas():
            if formula.cell not in stale and (is_last or known.is_read_by(formula)):
                stale.add(formula.cell)
                known.add(formula.cell)
        if len(stale) == count:
            break
    return stale
