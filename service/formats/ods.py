"""Reads an OpenDocument spreadsheet as a stream, with its struck text and hidden rows."""

from collections.abc import Iterator
from typing import NamedTuple

from .sheets import (
    DAMAGED,
    LAST_ROW,
    LONGEST_NAME,
    PROTECTED,
    ROW_CHARACTERS,
    Row,
    RowBuilder,
    Run,
    RunList,
    Sheet,
    SheetStart,
    into_sheets,
    unreadable,
)
from .xml_parts import Attributes, Listener, Package, by_local_name

_MOST_STYLES = 65_536
_CELLS = ("table-cell", "covered-table-cell")
_STRIKES = ("text-line-through-style", "text-line-through-type")  # LibreOffice may write either alone
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


class _Repeated(NamedTuple):
    row: Row
    times: int


def read_ods(package: Package) -> Iterator[Sheet]:
    if "META-INF/manifest.xml" in package and b"encryption-data" in package.start_of("META-INF/manifest.xml"):
        raise unreadable(PROTECTED)
    return into_sheets(_items(package))


def _items(package: Package) -> Iterator[SheetStart | Row]:
    content = _Content()
    parts = ["styles.xml", "content.xml"] if "styles.xml" in package else ["content.xml"]
    for part in parts:
        for _ in package.stream(part, content):
            finished, content.finished = content.finished, []
            for item in finished:
                if isinstance(item, SheetStart):
                    yield item
                else:
                    yield from (item.row._replace(number=item.row.number + step) for step in range(item.times))


class _Content(Listener):
    def __init__(self) -> None:
        super().__init__()
        self.finished: list[SheetStart | _Repeated] = []
        self._style = ""  # the one being defined
        self._struck_styles: dict[str, bool] = {}
        self._hidden_styles: set[str] = set()
        self._column_styles: list[tuple[int, str]] = []  # where each group of columns ends, and its cells' style
        self._row, self._row_attributes = RowBuilder(0), dict[str, str]()
        self._next_row, self._column = 1, 0
        self._cell: Attributes = {}
        self._runs: RunList[bool] = RunList()
        self._paragraphs = 0
        self._struck: list[bool] = []  # one for each open paragraph or span
        self._comment_depth = 0

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        self._take_text()
        name, attributes = self.local[tag], by_local_name(attributes)
        if self._comment_depth:
            return
        if name in _CELLS:
            self._cell, self._paragraphs = attributes, 0
        elif name == "p":
            if self._paragraphs:
                self._runs.add("\n", False)
            self._paragraphs += 1
            self._struck.append(self._cell_is_struck())
        elif name == "span" and self._struck:
            self._struck.append(self._struck_styles.get(attributes.get("style-name", ""), self._struck[-1]))
        elif name in _SPACES and self._struck:
            self._runs.add(_SPACES[name] * min(int(attributes.get("c", 1)), ROW_CHARACTERS), False)
        elif name == "table-row":
            hidden = attributes.get("visibility", "visible") != "visible"
            self._row, self._row_attributes, self._column = RowBuilder(self._next_row, hidden=hidden), attributes, 0
        elif name in ("annotation", "shapes", "frame", "custom-shape", "tracked-changes"):
            self._comment_depth = self.depth
        else:
            self._opened_outside_a_row(name, attributes)

    def _opened_outside_a_row(self, name: str, attributes: Attributes) -> None:
        if name == "table":
            hidden = attributes.get("style-name") in self._hidden_styles
            self.finished.append(SheetStart(attributes.get("name", ""), hidden))
            self._next_row, self._column_styles = 1, []
        elif name == "table-column" and len(self._column_styles) < 1024:
            start = self._column_styles[-1][0] if self._column_styles else 0
            style = attributes.get("default-cell-style-name", "")[:LONGEST_NAME]
            self._column_styles.append((start + _times(attributes, "columns"), style))
        elif len(self._struck_styles) + len(self._hidden_styles) > _MOST_STYLES:
            raise unreadable(DAMAGED)
        elif name in ("style", "default-style"):
            self._style = attributes.get("name", "?")[:LONGEST_NAME]
            if self._struck_styles.get(attributes.get("parent-style-name", "")):
                self._struck_styles[self._style] = True
        elif name == "text-properties" and (lines := [attributes[key] for key in _STRIKES if key in attributes]):
            self._struck_styles[self._style] = "none" not in lines
        elif name == "table-properties" and attributes.get("display") == "false":
            self._hidden_styles.add(self._style)

    def closed(self, tag: str) -> None:
        self._take_text()
        name = self.local[tag]
        if self._comment_depth:
            self._comment_depth *= self.depth != self._comment_depth
        elif name in ("p", "span") and self._struck:
            self._struck.pop()
        elif name in _CELLS:
            self._finish_cell()
        elif name == "table-row":
            self._finish_row()
        self.depth -= 1

    def _take_text(self) -> None:
        if self._struck and not self._comment_depth:
            self._runs.add("".join(self.text), self._struck[-1])
        self.text.clear()

    def _cell_is_struck(self) -> bool:
        style = self._cell.get("style-name") or self._row_attributes.get("default-cell-style-name")
        style = style or next((style for end, style in self._column_styles if self._column < end), "")
        return self._struck_styles.get(style, False)

    def _finish_cell(self) -> None:
        cell, times = self._cell, _times(self._cell, "columns")
        runs = [Run(*run) for run in self._runs.take()]
        # As from XLSX, numbers come unformatted and dates as ISO 8601.
        stored = cell.get("date-value", "").replace("T", " ") or cell.get("value") or cell.get("string-value")
        if stored:
            runs = [Run(stored, struck=any(run.struck for run in runs))]
        unsaved = "formula" in cell and not (runs or self._paragraphs or "value-type" in cell)
        columns = range(self._column, self._column + times)
        self._column += times
        if not (runs or unsaved):
            return
        for column in columns:
            if unsaved:
                self._row.put_unsaved(column, cell["formula"].removeprefix("of:"))
            else:
                self._row.put_runs(column, runs)

    def _finish_row(self) -> None:
        times = _times(self._row_attributes, "rows")
        self._next_row += times
        if self._row.cells:
            if self._next_row > LAST_ROW + 1:
                raise unreadable(DAMAGED)
            self.finished.append(_Repeated(self._row.finish(), times))


def _times(attributes: Attributes, what: str) -> int:
    return max(int(attributes.get(f"number-{what}-repeated", 1)), 1)
