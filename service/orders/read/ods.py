"""Reads an OpenDocument spreadsheet as a stream, with its struck text and hidden rows."""

from collections.abc import Iterator
from typing import IO, NamedTuple

from ...base.cells import LAST_ROW, StoredNumber
from .parts import Note, Table, into_tables, sheet_named
from .refusals import DAMAGED, LONGEST_NAME, PROTECTED, ROW_CHARACTERS, unreadable
from .rows import Row, RowBuilder, Run, RunList
from .xml_parts import Attributes, Listener, Package, by_local_name, stream_xml

_CELLS = ("table-cell", "covered-table-cell")
_PARAGRAPHS = ("p", "h")
_UNSEEN = ("tracked-changes", "content-validations", "dde-links", "table-source")
_STRIKES = ("text-line-through-style", "text-line-through-type")  # LibreOffice may write either alone
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


class _Repeated(NamedTuple):
    row: Row
    times: int


def read_ods(package: Package) -> Iterator[Table]:
    if "META-INF/manifest.xml" in package and b"encryption-data" in package.start_of("META-INF/manifest.xml"):
        raise unreadable(PROTECTED)
    content = _Content()
    parts = ["styles.xml", "content.xml"] if "styles.xml" in package else ["content.xml"]
    return into_tables(_items(content, (step for part in parts for step in package.stream(part, content))))


def read_flat_ods(file: IO[bytes]) -> Iterator[Table]:
    file.seek(0)
    content = _Content()
    return into_tables(_items(content, stream_xml(file, content)))


def _items(content: "_Content", steps: Iterator[None]) -> Iterator[Table | Row]:
    for _ in steps:
        finished, content.finished = content.finished, []
        for item in finished:
            if isinstance(item, Table):
                yield item
            else:
                yield from (item.row._replace(number=item.row.number + step) for step in range(item.times))


class _Aside:
    """Gathers the text of a note, a shape, or a page's header or footer."""

    def __init__(self, depth: int, place: Note, into: list[Note]) -> None:
        self.depth, self._place, self._into = depth, place, into
        self._pieces: list[str] = []
        self._open_paragraphs = 0

    def opened(self, name: str, text: str) -> None:
        self._pieces += [text, _SPACES.get(name, "")] if self._open_paragraphs else []
        self._open_paragraphs += name in _PARAGRAPHS

    def closed(self, name: str, text: str, depth: int) -> None:
        self._pieces += [text, "\n" * (name in _PARAGRAPHS)] if self._open_paragraphs else []
        self._open_paragraphs -= name in _PARAGRAPHS
        if depth == self.depth and self._pieces:
            self._into.append(self._place._replace(text="".join(self._pieces)))


class _Content(Listener):
    def __init__(self) -> None:
        super().__init__()
        self._notes: list[Note] = []  # of the sheet, or of the page style, that is being read
        self._hidden_columns: list[range] = []
        self._page_texts: dict[str, list[Note]] = {}  # by page style
        self._page_of_style: dict[str, str] = {}
        self._in_cell = False
        self.finished: list[Table | _Repeated] = []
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
        self._aside: _Aside | None = None

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        name, attributes = self.local[tag], by_local_name(attributes)
        text = self._take_text()
        if self._aside is None:
            self._aside = self._aside_for(tag, name, attributes)
        if self._aside:
            self._aside.opened(name, text if self._aside.depth < self.depth else "")
        elif name in _CELLS:
            self._cell, self._paragraphs, self._in_cell = attributes, 0, True
        elif name in _PARAGRAPHS:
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
        else:
            self._opened_outside_a_row(name, attributes)

    def _aside_for(self, tag: str, name: str, attributes: Attributes) -> _Aside | None:
        """Any paragraph that is no cell's own counts, so that no corner of the format is lost."""
        if name in _UNSEEN or (name.startswith(("header", "footer")) and attributes.get("display") == "false"):
            return _Aside(self.depth, Note("shape", ""), [])
        if name.startswith(("header", "footer")) and not name.endswith(("style", "properties")):
            return _Aside(self.depth, Note(name[:6], ""), self._notes)
        if (
            name in ("annotation", "frame", "custom-shape")
            or tag.startswith("draw:")
            or (name in _PARAGRAPHS and not self._in_cell)
        ):
            cell = (self._next_row, self._column) if self._in_cell else ()
            return _Aside(self.depth, Note("note" if name == "annotation" else "shape", "", *cell), self._notes)
        return None

    def _opened_outside_a_row(self, name: str, attributes: Attributes) -> None:
        if name == "table":
            hidden = attributes.get("style-name") in self._hidden_styles
            page = self._page_of_style.get(attributes.get("style-name", ""), "Default")
            self._notes, self._hidden_columns = list(self._page_texts.get(page, ())), []
            origin = sheet_named(attributes.get("name", ""))
            self.finished.append(Table(origin, (), hidden, self._hidden_columns, notes=self._notes))
            self._next_row, self._column_styles = 1, []
        elif name == "table-column" and len(self._column_styles) < 1024:
            start = self._column_styles[-1][0] if self._column_styles else 0
            style = attributes.get("default-cell-style-name", "")[:LONGEST_NAME]
            self._column_styles.append((start + _times(attributes, "columns"), style))
            if attributes.get("visibility", "visible") != "visible":
                self._hidden_columns.append(range(start, self._column_styles[-1][0]))
        elif name == "master-page":
            self._notes = self._page_texts[attributes.get("name", "")] = []
        elif name in ("style", "default-style"):
            self._style = attributes.get("name", "?")[:LONGEST_NAME]
            if "master-page-name" in attributes:
                self._page_of_style[self._style] = attributes["master-page-name"]
            if self._struck_styles.get(attributes.get("parent-style-name", "")):
                self._struck_styles[self._style] = True
        elif name == "text-properties" and (lines := [attributes[key] for key in _STRIKES if key in attributes]):
            self._struck_styles[self._style] = "none" not in lines
        elif name == "table-properties" and attributes.get("display") == "false":
            self._hidden_styles.add(self._style)

    def closed(self, tag: str) -> None:
        name, text = self.local[tag], self._take_text()
        if self._aside:
            self._aside.closed(name, text, self.depth)
            self._aside = None if self._aside.depth == self.depth else self._aside
        elif name in (*_PARAGRAPHS, "span") and self._struck:
            self._struck.pop()
        elif name in _CELLS:
            self._finish_cell()
        elif name == "table-row":
            self._finish_row()
        self.depth -= 1

    def _take_text(self) -> str:
        text = "".join(self.text)
        if self._struck and not self._aside:
            self._runs.add(text, self._struck[-1])
        self.text.clear()
        return text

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
            runs = [
                Run(
                    StoredNumber(stored) if "value" in cell and "." in stored else stored,
                    struck=any(run.struck for run in runs),
                )
            ]
        unsaved = "formula" in cell and not (runs or self._paragraphs or "string-value" in cell)
        self._in_cell = False
        columns = range(self._column, self._column + times)
        self._column += times
        if not (runs or unsaved):
            return
        for column in columns:
            if "formula" in cell:
                self._row.mark_formula(column)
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
