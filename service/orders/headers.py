"""Finds the header among the top rows of a sheet, and where the data begins."""

import re
import unicodedata
from itertools import takewhile
from typing import NamedTuple

from ..codes.code_finder import CodeFinder
from .formats.sheets import Row

TOP_ROWS = 50  # in which a header is looked for

_USUAL_HEADING = re.compile(
    r"(order|part|model|item|article|artikel|product|type|coupling|bestell)?[ _-]?(codes?|number|nummer|no|nr|ref)?\.?"
    r"|sku|mpn|r[eé]f[eé]rence|(注文|発注|商品|製品|品目|产品|物料|规格)?(型[式番号]|形式|品番|品名|コード|编[号码])"
)
_NUMBER = re.compile(r"[-+]?\d[\d.,/: -]*")
_SENTENCE = re.compile(r"[^\W\d]{4}.* |[\u3040-\u9fff]")


class _Likeness(NamedTuple):
    """How much a row looks like the header. In doubt the earlier wins, so that the later is reported, not dropped."""

    has_several_cells: bool
    usual_heading: bool
    cells_shared_with_data: int
    next_row_is_filled: bool
    earliness: int


class Top:
    """The first rows of a sheet that are not empty."""

    def __init__(self, rows: list[Row], finder: CodeFinder, *, width: int, mentions_code: bool) -> None:
        self.rows = rows
        self._finder = finder
        self._width = width
        self._mentions_code = mentions_code

    def header(self, column: int) -> Row | None:
        """Of the rows above the first code."""
        above = list(takewhile(lambda row: not self._has_code(row, column), self.rows))
        data_width = len(_filled(self.rows[len(above)])) if len(above) < len(self.rows) else 1
        numbers_used = {row.number for row in self.rows}

        def likeness(row: Row) -> _Likeness:
            shared = min(len(_filled(row)), data_width)
            usual = is_usual_heading(row.cell(column))
            return _Likeness(shared > 1, usual, shared, row.number + 1 in numbers_used, -row.number)

        return max((row for row in above if self._could_be_header(row, column)), key=likeness, default=None)

    def rows_before_data(self, column: int, header: Row | None) -> list[Row]:
        if header is None:
            return self.rows[: next((at for at, row in enumerate(self.rows) if not self._is_title(row)), 0)]
        end = self.rows.index(header) + 1
        return self.rows[: end + any(_continues(header, row, column) for row in self.rows[end : end + 1])]

    def usual_column(self) -> int | None:
        """The one whose heading sounds most like a code's, for a sheet in which no code shows the way."""
        found = [
            (plain(cell) not in ("no", "no.", "nr", "nr.", "item", "number", "品名"), -column)
            for row in self.rows
            for column, cell in enumerate(row.cells)
            if is_usual_heading(cell)
        ]
        return -max(found)[1] if found else None

    def _could_be_header(self, row: Row, column: int) -> bool:
        heading = plain(row.cell(column))
        has_heading = bool(heading) or len(_filled(row)) > 1
        may_be_a_part_number = sum(map(str.isdigit, heading)) > 1
        plausible = has_heading and _has_words_only(row) and not may_be_a_part_number
        return is_usual_heading(heading) or (plausible and self._mentions_code)

    def _has_code(self, row: Row, column: int) -> bool:
        is_formula = row.marks is not None and column in row.marks.unsaved
        return is_formula or (self._finder.concerns_us(row.cell(column)) and not self._is_title(row))

    def _is_title(self, row: Row) -> bool:
        """Words alone in their row."""
        filled = _filled(row)
        if len(filled) != 1 or not self._mentions_code:
            return False
        text = filled[0][:200]
        may_be_data = self._finder.is_bare(text) or (self._width == 1 and self._finder.concerns_us(text))
        return not may_be_data and _SENTENCE.search(text) is not None


def _continues(header: Row, row: Row, column: int) -> bool:
    """The second row of a header splits a heading that spans two columns, and has nothing under the code's."""
    splits_a_heading = any(cell.strip() and not header.cell(at).strip() for at, cell in enumerate(row.cells))
    is_plain = row.marks is None and not row.cell(column).strip()
    return row.number == header.number + 1 and is_plain and splits_a_heading and _has_words_only(row)


def is_usual_heading(cell: str) -> bool:
    heading = plain(cell)
    return bool(heading and _USUAL_HEADING.fullmatch(heading))


def _has_words_only(row: Row) -> bool:
    return not any(map(_NUMBER.fullmatch, _filled(row)))


def _filled(row: Row) -> list[str]:
    return [cell.strip() for cell in row.cells if cell.strip()]


def plain(heading: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", heading[:200]).casefold().split())
