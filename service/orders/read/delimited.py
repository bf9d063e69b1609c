"""Reads CSV, TSV and plain lists. The csv module will not do: one stray quote makes it swallow the rows below."""

import csv
import re
from collections import deque
from collections.abc import Callable, Iterator
from itertools import islice
from typing import IO

from ...base.cells import MOST_COLUMNS
from ...base.language import Text, printable
from ...codes.scan import Scan
from .delimiters import DELIMITERS, PLAIN_LIST, guess_delimiter
from .encodings import decoded_blocks
from .parts import ReadOptions
from .refusals import ROW_CHARACTERS, row_too_large, unreadable
from .rows import Row

_LONGEST_PLAIN_LINE = 10_000
_BADLY_QUOTED_CHARACTERS = 500
_LINES_IN_A_CELL = 254  # as in Excel
_HINT = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_CONTROL = re.compile("[\0-\x08]")
_QUOTED_TEXT = re.compile(r'(?:[^"]++|"")*+')
_REST_OF_NUMBER = re.compile(r"[0-9]{1,4} ?(?:[A-Za-z]{1,2}(?![A-Za-z])|-[0-9]{1,3}(?![0-9-]))")
_DECIMAL_COMMA = re.compile(f",(?<=[0-9],){_REST_OF_NUMBER.pattern}")

_NOT_TEXT = Text("Line {line} holds binary data ({character}). Remove it, or save the order as CSV or XLSX.")


class TextTable:
    """A text file, and how it is split into cells."""

    def __init__(self, file: IO[bytes], encoding: str, options: ReadOptions) -> None:
        self._file, self.encoding, self._scan = file, encoding, options.scan
        hint = _HINT.fullmatch(next(_lines(file, encoding), ""))
        self._lines_skipped = int(bool(hint))  # Excel hides a sep= line, and numbers the rows after it
        self.delimiter = options.delimiter or (hint[1] if hint else guess_delimiter(self._rows_by, self._scan))

    def rows(self) -> Iterator[Row]:
        return self._rows_by(self.delimiter)

    def rows_with_lines(self) -> Iterator[tuple[Row, range]]:
        """Each with the lines of the file that it takes, counted from 0."""
        splitter, start = self._splitter(self.delimiter), self._lines_skipped
        for row in splitter.rows():
            end = self._lines_skipped + row.number + splitter.lines_within_cells
            yield row, range(start, end)
            start = end

    def _rows_by(self, delimiter: str) -> Iterator[Row]:
        return self._splitter(delimiter).rows()

    def _splitter(self, delimiter: str) -> "_Splitter":
        return _Splitter(islice(_lines(self._file, self.encoding), self._lines_skipped, None), delimiter, self._scan)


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


def _without_frame(line: str, cells: list[str]) -> list[str]:
    """A SAP list or a Markdown table has ruled lines, a bar on either side, and padded cells."""
    if not line.strip("-=+|: "):
        return []
    is_framed = len(cells) > 2 and not cells[0].strip() and not cells[-1].strip()
    return [cell.strip() for cell in cells[1:-1]] if is_framed and (" |" in line or "| " in line) else cells


class _Splitter:
    def __init__(self, lines: Iterator[str], delimiter: str, scan: Callable[[str], Scan] | None) -> None:
        self.lines_within_cells = 0
        self._lines = lines
        self._ahead: deque[str] = deque()
        self._delimiter = delimiter
        self._scan = scan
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
            if self._delimiter == "|":
                cells = _without_frame(line, cells)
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
        self.lines_within_cells += len(inside) - 1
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
        return any(self._scan and self._scan(cell.strip('"')).is_bare for cell in text.split(self._delimiter))

    def _with_decimal_commas(self, cells: list[str]) -> list[str]:
        """Rejoins SFR-030SA1-6 and 35B-8B. The first is no code, so nothing is lost."""
        joined = cells[:1]
        for cell in cells[1:]:
            if _REST_OF_NUMBER.match(cell) and self._scan and self._scan(joined[-1]).stops_in_a_bore:
                joined[-1] += f",{cell}"
            else:
                joined.append(cell)
        return joined
