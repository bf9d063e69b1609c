"""Finds the code column of a sheet by what it holds, and where its titles and its header end."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from itertools import takewhile

from ..base.errors import InputError
from ..base.language import Text, excerpt
from ..base.pacing import paced
from .code_cells import CodeCells
from .sheets import Row, Sheet, column_index, column_letters

ADDED_HEADINGS = ["verdict", "errors", "suggestion", "same_part", "notices", "cautions", "reason"]
_FIRST_HEADINGS = ADDED_HEADINGS[:5]  # all that files annotated by release 1.0 have
TOP_ROWS = 50  # in which a header is looked for
_SAMPLE_CELLS = 500
# A mention counts for less than a code, so that descriptions do not rival the code column.
_MENTION = 0.4

_USUAL_HEADING = re.compile(
    r"(order|part|model|item|article|artikel|product|type|coupling|bestell)?[ _-]?(codes?|number|nummer|no|nr|ref)?\.?"
    r"|sku|r[eé]f[eé]rence|(注文|発注|商品|製品|品目|产品|物料|规格)?(型[式番号]|形式|品番|品名|コード|编[号码])"
)
_NUMBER = re.compile(r"[-+]?\d[\d.,/: -]*")

_AMBIGUOUS = Text(
    "Columns {columns} could each hold the codes. Name one with `column`.",
    "型式の列の候補が複数あります（{columns}）。column で列を指定してください。",
)
_IN_SHEET = Text("Sheet “{sheet}”: {message}", "シート「{sheet}」: {message}")


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    column: int
    header: Row | None
    first_row: int  # of the data
    data_rows: int
    width: int
    earlier_verdicts: slice  # the columns that an earlier check added


class Survey:
    """What one pass over a sheet shows."""

    def __init__(self, sheet: Sheet, codes: CodeCells) -> None:
        self.sheet = sheet
        self.rows = self.width = 0
        self.has_bare_code = False
        self._codes = codes
        self._top: list[Row] = []
        self._earlier_verdicts = slice(0, 0)
        self._filled: Counter[int] = Counter()
        self._parsed: Counter[int] = Counter()
        self._mentioned: Counter[int] = Counter()
        self._sampled = 0

    @property
    def mentions_code(self) -> bool:
        return bool(self._sampled)

    def add(self, row: Row) -> None:
        """Takes each row that is not empty."""
        self.rows += 1
        self.width = max(self.width, len(row.cells))
        if len(self._top) < TOP_ROWS:
            self._top.append(row)
            if ADDED_HEADINGS[0] in row.cells:
                start = row.cells.index(ADDED_HEADINGS[0])
                for ours in _FIRST_HEADINGS, ADDED_HEADINGS:
                    if row.cells[start : start + len(ours)] == ours:
                        self._earlier_verdicts = slice(start, start + len(ours))
        if self._sampled < _SAMPLE_CELLS:
            self._sample(row)

    def _sample(self, row: Row) -> None:
        ours = range(self._earlier_verdicts.start, self._earlier_verdicts.stop)
        filled = [(column, cell) for column, cell in enumerate(row.cells) if cell.strip() and column not in ours]
        for column, cell in paced(filled):
            if self._sampled < 2 * _SAMPLE_CELLS and self._codes.mentions(cell):
                self._sampled += 1
                self.has_bare_code |= self._codes.resembles(cell)
                (self._parsed if self._codes.parses(cell) else self._mentioned)[column] += 1
        if self._sampled:
            self._filled.update(column for column, _ in filled)

    def headed(self, heading: str) -> Layout | None:
        wanted = _plain(heading)
        for row in paced(self._top):
            columns = [column for column, cell in enumerate(row.cells) if _plain(cell) == wanted]
            if len(columns) > 1:
                raise self._ambiguity(columns)
            if columns and not self._codes.resembles(heading):
                return self._layout(columns[0], row)
        return None

    def lettered(self, name: str) -> Layout | None:
        """By a column's letters, or its number from 1."""
        column = int(name) - 1 if name.isdecimal() and len(name) < 6 else column_index(name)
        return self._layout(column, self._header(column)) if 0 <= column < self.width else None

    def by_content(self) -> Layout:
        weights = {
            column: self._parsed[column] + _MENTION * self._mentioned[column]
            for column in sorted(self._parsed + self._mentioned)
        } or {0: 0}
        most = max(weights.values())
        rivals = [
            column
            for column, weight in weights.items()
            if weight >= most / 2 or (weight >= most / 10 and 2 * self._parsed[column] > self._filled[column])
        ]
        if len(rivals) > 1 and self._is_title(self._top[0]):
            rivals = [column for column in rivals if not self._only_in_first_row(column)] or rivals
        if len(rivals) > 1:
            raise self._ambiguity(rivals)
        return self._layout(rivals[0], self._header(rivals[0]))

    def _only_in_first_row(self, column: int) -> bool:
        once = self._parsed[column] + self._mentioned[column] == 1
        return once and self._codes.mentions(self._top[0].cell(column))

    def _ambiguity(self, columns: list[int]) -> InputError:
        names = []
        for column in columns[:10]:
            header = self._header(column)
            heading = header.cell(column).strip() if header else ""
            names.append(column_letters(column) + (f" (“{excerpt(heading)}”)" if heading else ""))
        message = _AMBIGUOUS.fill(columns=names)
        if self.sheet.name:
            message = _IN_SHEET.fill(sheet=excerpt(self.sheet.name), message=message)
        return InputError([("column", message)])

    def _layout(self, column: int, header: Row | None) -> Layout:
        if header:
            skipped = self._top.index(header) + 1
        else:
            skipped = next((index for index, row in enumerate(self._top) if not self._is_title(row)), 0)
        first_row = self._top[skipped - 1].number + 1 if skipped else 1
        return Layout(self.sheet, column, header, first_row, self.rows - skipped, self.width, self._earlier_verdicts)

    def _header(self, column: int) -> Row | None:
        """Of the rows above the first code. In doubt the earlier wins, so that the later is reported, not dropped."""
        above = list(takewhile(lambda row: not self._has_code(row, column), paced(self._top)))
        data_width = len(_filled(self._top[len(above)])) if len(above) < len(self._top) else 1
        numbers_used = {row.number for row in self._top}
        ranked = []
        for row in paced(above):
            heading, filled = _plain(row.cell(column)), _filled(row)
            usual = bool(heading and _USUAL_HEADING.fullmatch(heading))
            words_only = not any(map(_NUMBER.fullmatch, filled))
            could_be = words_only and sum(map(str.isdigit, heading)) < 2 and (heading or len(filled) > 1)
            if usual or (could_be and self.mentions_code):
                width = min(len(filled), data_width)
                ranked.append((width > 1, usual, width, row.number + 1 in numbers_used, -row.number, row))
        return max(ranked)[-1] if ranked else None

    def _has_code(self, row: Row, column: int) -> bool:
        return self._codes.mentions(row.cell(column)) and not self._is_title(row)

    def _is_title(self, row: Row) -> bool:
        """Words alone in their row."""
        filled = _filled(row)
        text = filled[0][:200]
        if len(filled) > 1 or self._codes.resembles(text) or (self._codes.mentions(text) and self.width == 1):
            return False
        return bool(re.search(r"[^\W\d]{4}.* |[\u3040-\u9fff]", text)) and self.mentions_code


def _filled(row: Row) -> list[str]:
    return [cell.strip() for cell in row.cells if cell.strip()]


def _plain(heading: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", heading[:200]).casefold().split())
