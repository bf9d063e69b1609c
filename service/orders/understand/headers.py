"""Finds the header among the top rows of a sheet, and where the data begins."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from itertools import takewhile
from typing import Any, NamedTuple

from ...codes.grammar_text import MATCHES_NOTHING
from ...codes.words import Words
from ...rulebook.rulebook import Rulebook, once_per_rulebook
from ..read.rows import Row
from .fields.names import NUMBER
from .finder import CodeFinder

TOP_ROWS = 50  # in which a header is looked for

_NUMBER = re.compile(r"[-+]?\d[\d.,/: -]*")
_SENTENCE = re.compile(r"[^\W\d]{4}.* |[\u3040-\u9fff]")


class _Likeness(NamedTuple):
    """How much a row looks like the header. In doubt the earlier wins, so that the later is reported, not dropped."""

    has_several_cells: bool
    usual_heading: bool
    cells_shared_with_data: int
    next_row_is_filled: bool


class Headings:
    """Knows the headings of a column of codes."""

    def __init__(self, words: Words) -> None:
        def any_of(means: str) -> str:
            return "|".join(re.escape(plain(word.text)) for word in words.meaning(means)) or MATCHES_NOTHING

        pair = f"(?:{any_of('heading_start')})[ _-]?(?:{any_of('heading_end')})"
        self._usual = re.compile(rf"(?:{any_of('code_heading')}|{pair})\.?")
        self._vague = re.compile(rf"(?:{any_of('vague_heading')})\.?")

    def is_usual(self, cell: str) -> bool:
        return self._usual.fullmatch(plain(cell)) is not None

    def is_vague(self, cell: str) -> bool:
        return self._vague.fullmatch(plain(cell)) is not None


@once_per_rulebook
def headings_of(rulebook: Rulebook) -> Headings:
    return Headings(rulebook.words)


def best_header(rows: Iterable[Row], likeness: Callable[[Row], Any]) -> Row | None:
    """`likeness` gives None for a row that cannot be the header. Of equals, the first wins."""
    rated = [(rating, row) for row in rows if (rating := likeness(row)) is not None]
    return max(rated, key=lambda one: one[0])[1] if rated else None


class Top:
    """The first rows of a sheet that are not empty."""

    def __init__(self, rows: list[Row], finder: CodeFinder, *, width: int, mentions_code: bool) -> None:
        self.rows = rows
        self._scan, self._headings = finder.scan, headings_of(finder.rulebook)
        self._width, self._is_item_number = width, finder.is_item_number
        self._mentions_code, self._labels = mentions_code, finder.labels

    def header(self, column: int) -> Row | None:
        """Of the rows above the first code."""
        above = list(takewhile(lambda row: not self._has_code(row, column), self.rows))
        data_width = len(_filled(self.rows[len(above)])) if len(above) < len(self.rows) else 1
        numbers_used = {row.number for row in self.rows}

        def likeness(row: Row) -> _Likeness | None:
            if not self._could_be_header(row, column):
                return None
            shared = min(len(_filled(row)), data_width)
            usual = self._headings.is_usual(row.cell(column))
            return _Likeness(shared > 1, usual, shared, row.number + 1 in numbers_used)

        return best_header(above, likeness)

    def rows_before_data(self, column: int, header: Row | None) -> list[Row]:
        if header is None:
            return self.rows[: next((at for at, row in enumerate(self.rows) if not self._is_title(row)), 0)]
        end = self.rows.index(header) + 1
        has_second_row = end < len(self.rows) and _continues(header, self.rows[end], column)
        return self.rows[: end + 1 if has_second_row else end]

    def usual_column(self) -> int | None:
        """The one whose heading sounds most like a code's, for a sheet in which no code shows the way."""
        found = [
            (not self._headings.is_vague(cell), not self._may_be_of_the_order(cell), -column)
            for row in self.rows
            for column, cell in enumerate(row.cells)
            if self._headings.is_usual(cell)
        ]
        return -max(found)[-1] if found else None

    def _may_be_of_the_order(self, heading: str) -> bool:
        """As "Order no" may."""
        label = self._labels.heading(heading)
        return label is not None and label.name == NUMBER

    def _could_be_header(self, row: Row, column: int) -> bool:
        heading = plain(row.cell(column))
        has_heading = bool(heading) or len(_filled(row)) > 1
        may_be_a_part_number = sum(map(str.isdigit, heading)) > 1
        plausible = has_heading and _has_words_only(row) and not may_be_a_part_number
        return self._headings.is_usual(heading) or (plausible and self._mentions_code)

    def _has_code(self, row: Row, column: int) -> bool:
        is_formula = row.marks is not None and column in row.marks.unsaved
        is_alias = self._is_item_number(row.cell(column))
        return is_formula or is_alias or (self._scan(row.cell(column)).concerns_us and not self._is_title(row))

    def _is_title(self, row: Row) -> bool:
        """Words alone in their row."""
        filled = _filled(row)
        if len(filled) != 1 or not self._mentions_code:
            return False
        text = filled[0][:200]
        may_be_data = self._scan(text).is_bare or (self._width == 1 and self._scan(text).concerns_us)
        return not may_be_data and _SENTENCE.search(text) is not None


def _continues(header: Row, row: Row, column: int) -> bool:
    """The second row of a header splits a heading that spans two columns, and has nothing under the code's."""
    splits_a_heading = any(cell.strip() and not header.cell(at).strip() for at, cell in enumerate(row.cells))
    is_plain = not (row.marks and row.marks.sets_row_apart) and not row.cell(column).strip()
    return row.number == header.number + 1 and is_plain and splits_a_heading and _has_words_only(row)


def _has_words_only(row: Row) -> bool:
    return not any(map(_NUMBER.fullmatch, _filled(row)))


def _filled(row: Row) -> list[str]:
    return [cell.strip() for cell in row.cells if cell.strip()]


def plain(heading: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", heading[:200]).casefold().split())
