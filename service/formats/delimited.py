"""Reads CSV, TSV and plain lists. The csv module will not do: one stray quote makes it swallow the rows below."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import IO, NamedTuple

from ..base.language import Text, printable
from .encodings import decoded_blocks
from .sheets import MOST_COLUMNS, ROW_CHARACTERS, CodeHints, ReadOptions, Row, Sheet, row_too_large, unreadable

PLAIN_LIST = "\0"  # a delimiter that no text holds
DELIMITERS = ("\t", ";", ",", "|", PLAIN_LIST)

_LONGEST_PLAIN_LINE = 10_000
_SAMPLE_ROWS = 60
_SAMPLE_REACH = 10_000  # rows, empty ones included
_SAMPLE_COLUMNS = 1000
_BADLY_QUOTED_CHARACTERS = 500
_LINES_IN_A_CELL = 254  # as in Excel
_HINT = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_CONTROL = re.compile("[\0-\x08]")
_QUOTED_TEXT = re.compile(r'(?:[^"]++|"")*+')
_DECIMAL_COMMA = re.compile(r"[0-9],[0-9]{1,4} ?[A-Za-z-]")
_REST_OF_NUMBER = re.compile(r"[0-9]{1,4} ?(?:[A-Za-z]{1,2}(?![A-Za-z])|-[0-9]{1,3}(?![0-9-]))")

_NOT_TEXT = Text(
    "Line {line} holds binary data ({character}). Remove it, or save the order as CSV or XLSX.",
    "{line} 行目にバイナリデータ（{character}）があります。取り除くか、CSV か XLSX で保存してください。",
)


class _Fit(NamedTuple):
    """The right delimiter leaves codes whole and alone in their cells."""

    codes_that_parse: int
    bare_codes: int
    splits_most_rows: bool


def read_text(file: IO[bytes], encoding: str, options: ReadOptions) -> Sheet:
    finder = options.codes
    hint = _HINT.fullmatch(next(_lines(file, encoding), ""))

    def rows(delimiter: str) -> Iterator[Row]:
        # Excel hides a sep= line, and numbers the rows after it.
        return _Splitter(islice(_lines(file, encoding), bool(hint), None), delimiter, finder).rows()

    def fit(delimiter: str) -> _Fit:
        top = islice(rows(delimiter), _SAMPLE_REACH)
        sample = list(islice((row.cells[:_SAMPLE_COLUMNS] for row in top if any(row.cells)), _SAMPLE_ROWS))
        found = [next((cell for cell in cells if finder.is_bare(cell)), "") for cells in sample]
        mostly_split = 2 * sum(len(cells) > 1 for cells in sample) > len(sample)
        return _Fit(
            codes_that_parse=sum(finder.is_code(cell) for cell in found if cell),
            bare_codes=sum(map(bool, found)),
            splits_most_rows=mostly_split or delimiter == PLAIN_LIST,
        )

    return Sheet(
        None, rows(hint[1] if hint and not options.delimiter else options.delimiter or max(DELIMITERS, key=fit))
    )


def _lines(file: IO[bytes], encoding: str) -> Iterator[str]:
    """The lines without their ends. One that is too long is cut short, just past the limit."""
    line, unfinished = 1, ""
    for text in decoded_blocks(file, encoding):
        if control := _CONTROL.search(text):
            line += text.count("\n", 0, control.start())
            raise unreadable(_NOT_TEXT, line=line, character=printable(control[0]))
        *whole, unfinished = (unfinished + text).split("\n")
        line += len(whole)
        yield from whole
        if len(unfinished) > ROW_CHARACTERS:
            break
    yield unfinished.removesuffix("\x1a")  # the end mark of old DOS exports


class _Splitter:
    def __init__(self, lines: Iterator[str], delimiter: str, finder: CodeHints) -> None:
        self._lines = lines
        self._ahead: deque[str] = deque()
        self._delimiter = delimiter
        self._finder = finder
        self._cell_end = re.compile(rf'" *(?={re.escape(delimiter)}|\Z)')
        self._opening = re.compile(' *"')
        cell = rf'(?:"(?:[^"]|"")*+"|[^"{re.escape(delimiter)}]*+)'
        self._plainly_quoted = re.compile(rf"{cell}(?:{re.escape(delimiter)}{cell})*+")

    def rows(self) -> Iterator[Row]:
        number = 0
        while (line := self._ahead.popleft() if self._ahead else next(self._lines, None)) is not None:
            number += 1
            if len(line) > ROW_CHARACTERS:
                raise row_too_large(number)
            cells = self._split_quoted(line, number) if '"' in line else line.split(self._delimiter)
            if len(cells) > MOST_COLUMNS:
                raise row_too_large(number)
            may_split_a_bore = self._delimiter == "," and _DECIMAL_COMMA.search(line)
            yield Row(number, self._with_decimal_commas(cells) if may_split_a_bore else cells)

    def _split_quoted(self, line: str, number: int) -> list[str]:
        is_plain = len(line) < _LONGEST_PLAIN_LINE and self._delimiter in DELIMITERS[:-1]
        if is_plain and self._plainly_quoted.fullmatch(line):  # the csv module is several times faster
            return next(csv.reader([line], delimiter=self._delimiter))
        cells: list[str] = []
        at = size = 0
        for _ in range(MOST_COLUMNS + 1):
            opening = self._opening.match(line, at)
            quoted = opening and (self._well_quoted(line, opening.end()) or self._badly_quoted(line, opening.end()))
            if quoted:
                cell, line, end = quoted
            else:
                end = line.find(self._delimiter, at)
                end = len(line) if end < 0 else end
                cell = line[at:end]
            cells.append(cell)
            at, size = end + 1, size + len(cell)
            if size > ROW_CHARACTERS:
                raise row_too_large(number)
            if end == len(line):
                break
        return cells

    def _well_quoted(self, first: str, start: int) -> tuple[str, str, int] | None:
        """A cell quoted as RFC 4180 says: its text, the line on which it ends, and where."""
        line, inside, size = first, [], 0
        while text := _QUOTED_TEXT.match(line, start):
            inside.append(text[0])
            size += len(text[0])
            if text.end() < len(line):
                break
            if len(inside) == _LINES_IN_A_CELL or size > ROW_CHARACTERS or not self._look_ahead(len(inside)):
                return None
            line, start = self._ahead[len(inside) - 1], 0
        closing = text and self._cell_end.match(line, text.end())
        if not closing or (len(inside) > 1 and self._swallows_a_row(first, inside)):
            return None
        for _ in inside[1:]:
            self._ahead.popleft()
        return "\n".join(inside).replace('""', '"'), line, closing.end()

    def _look_ahead(self, count: int) -> bool:
        self._ahead.extend(islice(self._lines, max(count - len(self._ahead), 0)))
        return len(self._ahead) >= count

    def _swallows_a_row(self, first: str, inside: list[str]) -> bool:
        """Two stray quotes, such as ditto marks, can make whole rows look like one cell."""
        if self._delimiter == PLAIN_LIST:
            return any(map(self._holds_code, inside[1:]))
        width = first.count(self._delimiter)
        same_width = any(line.count(self._delimiter) == width for line in islice(self._ahead, len(inside) - 1))
        return same_width and any(self._delimiter in text and self._holds_code(text) for text in inside)

    def _badly_quoted(self, line: str, start: int) -> tuple[str, str, int] | None:
        """A cell such as "1/2" shaft", from an exporter that does not double quotes."""
        closing = self._cell_end.search(line, start, start + _BADLY_QUOTED_CHARACTERS)
        if not closing or self._holds_code(line[start : closing.start()].partition(self._delimiter)[2]):
            return None
        return line[start : closing.start()], line, closing.end()

    def _holds_code(self, text: str) -> bool:
        return any(self._finder.is_bare(cell.strip('"')) for cell in text.split(self._delimiter))

    def _with_decimal_commas(self, cells: list[str]) -> list[str]:
        """Rejoins SFR-030SA1-6 and 35B-8B. The first is no code, so nothing is lost."""
        joined = cells[:1]
        for cell in cells[1:]:
            if _REST_OF_NUMBER.match(cell) and self._finder.stops_in_a_bore(joined[-1]):
                joined[-1] += f",{cell}"
            else:
                joined.append(cell)
        return joined
