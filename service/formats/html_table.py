"""Reads the HTML tables that web applications save as .xls. Text outside a table becomes a row of its own."""

import re
from collections.abc import Iterable, Iterator
from html.parser import HTMLParser

from ..base.language import Text
from .sheets import (
    MOST_COLUMNS,
    ROW_CHARACTERS,
    Row,
    RowBuilder,
    Run,
    RunList,
    Sheet,
    other_format,
    unreadable,
)

_BLOCKS = {"table", "caption", "div", "p", "li", "br", "h1", "h2", "h3", "h4", "h5", "h6"}
_UNSEEN = {"script", "style", "title", "xml", "rt"}
_STRIKING = {"s", "strike", "del"}
_MOST_NESTED = 100
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")

_WITHOUT_A_TABLE = Text("an HTML page without a table", "表のない HTML ページ")
_BROKEN = Text(
    "The HTML is cut short, or has a tag that never ends.", "HTML が途中で切れているか、タグが閉じていません。"
)


def read_html(blocks: Iterable[str]) -> Iterator[Sheet]:
    return iter([Sheet(None, _rows(blocks))])


def _rows(blocks: Iterable[str]) -> Iterator[Row]:
    tables = _Tables()
    for block in blocks:
        try:
            tables.feed(block)
        except AssertionError:  # html.parser's way to refuse a malformed <![
            raise unreadable(_BROKEN) from None
        if len(tables.rawdata) > ROW_CHARACTERS:
            raise unreadable(_BROKEN)
        finished, tables.finished = tables.finished, []
        yield from finished
    if not tables.has_table:
        raise other_format(_WITHOUT_A_TABLE)
    if tables.open_tables > 0 or "<" in tables.rawdata:
        raise unreadable(_BROKEN)
    tables.close()
    tables.end_row()
    yield from tables.finished


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.finished: list[Row] = []
        self.open_tables = 0
        self.has_table = False
        self._row: RowBuilder | None = None
        self._number = 0
        self._column, self._next_column = 0, 0
        self._taken_until: dict[int, int] = {}  # by column, the last row that a cell from above reaches
        self._runs: RunList[bool] = RunList()
        self._in_cell = False
        self._unseen: str | None = None
        self._struck: list[str] = []  # the open tags, from the first that strikes its text out
        self._struck_classes: set[str] = set()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        style = attributes.get("style", "").replace(" ", "").lower()
        if tag in _UNSEEN:
            self._unseen = tag
        elif tag == "tr":
            self.end_row()
            self._start_row(hidden="hidden" in attributes or "display:none" in style)
        elif tag in ("td", "th"):
            self._start_cell(attributes)
        elif tag in _BLOCKS:
            self._break(tag)
            self.open_tables += tag == "table"
            self.has_table |= tag == "table"
        classes = attributes.get("class", "").split()
        strikes = tag in _STRIKING or "line-through" in style or not self._struck_classes.isdisjoint(classes)
        if (strikes or self._struck) and len(self._struck) < _MOST_NESTED:
            self._struck.append(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = None
        elif tag in ("td", "th"):
            self._end_cell()
        elif tag in ("tr", "table"):
            self.open_tables -= tag == "table"
            self.end_row()
        elif tag in _BLOCKS and not self._in_cell:
            self.end_row()
        self._close_strike(tag)

    def handle_data(self, data: str) -> None:
        if self._unseen == "style":
            rules = (rule.partition("{") for rule in data.split("}") if "line-through" in rule)
            self._struck_classes.update(name for names, _, _ in rules for name in re.findall(r"\.([\w-]+)", names))
        elif not self._unseen and (self._in_cell or data.strip()):
            self._runs.add(_WHITE_SPACE.sub(" ", data), bool(self._struck))

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def end_row(self) -> None:
        self._end_cell()
        if self._row and self._row.cells:
            self.finished.append(self._row.finish())
        self._row = None
        self._close_strike("tr")

    def _break(self, tag: str) -> None:
        if self._in_cell and tag != "table":
            self._runs.add("\n", False)
        else:
            self.end_row()

    def _start_row(self, *, hidden: bool = False) -> RowBuilder:
        self._number += 1
        self._row, self._next_column = RowBuilder(self._number, hidden=hidden), 0
        return self._row

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self._end_cell()
        if self._row is None:
            self._start_row()
        column = self._next_column
        while self._taken_until.get(column, 0) >= self._number:
            column += 1
        wide, tall = (_span(attributes.get(name, "")) for name in ("colspan", "rowspan"))
        if tall > 1 and column < MOST_COLUMNS:
            self._taken_until |= dict.fromkeys(range(column, column + wide), self._number + tall - 1)
        self._column, self._next_column, self._in_cell = column, column + wide, True

    def _end_cell(self) -> None:
        runs = [Run(*run) for run in self._runs.take()]
        if any(run.text.strip() for run in runs):
            runs[0] = runs[0]._replace(text=runs[0].text.lstrip())
            runs[-1] = runs[-1]._replace(text=runs[-1].text.rstrip())
            row = self._row or self._start_row()
            row.put_runs(self._column if self._in_cell else max(self._next_column, len(row.cells)), runs)
        if self._in_cell:
            self._close_strike("td")
            self._close_strike("th")
        self._in_cell = False

    def _close_strike(self, tag: str) -> None:
        if tag in self._struck:
            while self._struck.pop() != tag:
                pass


def _span(written: str) -> int:
    """HTML itself allows 1,000 columns."""
    return min(max(int(written), 1), 1000) if written.isdecimal() and len(written) < 9 else 1
