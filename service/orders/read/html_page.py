"""Reads the HTML tables that web applications save as .xls, and HTML mail. Text outside a table is a row of its own."""

import re
from collections.abc import Iterator

from selectolax.lexbor import LexborHTMLParser, LexborNode, SelectolaxError

from ...base.cells import MOST_COLUMNS, raised
from ...base.language import Text
from .refusals import other_format, unreadable
from .rows import Row, RowBuilder, Run, RunList

_BLOCKS = {
    "table",
    "caption",
    "div",
    "p",
    "li",
    "br",
    "pre",
    "blockquote",
    "dt",
    "dd",
    "hr",
    *(f"h{n}" for n in range(1, 7)),
}
_UNSEEN = {"script", "style", "title", "xml", "rt", "rp", "template", "datalist"}
_NO_TEXT_OF_THEIR_OWN = {"hidden", "checkbox", "radio", "password", "image", "file", "submit", "button", "reset"}
_STRIKING = {"s", "strike", "del"}
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
_COMMENT_OR_SCRIPT = re.compile(r"<!--.*?(?:-->|\Z)|<script\b.*?(?:</script|\Z)", re.DOTALL | re.IGNORECASE)
_WITHOUT_A_TABLE = Text("an HTML page without a table")
_CUT_SHORT = Text("The HTML is cut short, or has a tag that never ends.")


def read_html(text: str, *, needs_table: bool) -> Iterator[Row]:
    """It is parsed as a browser would, so end tags may be left out."""
    plain = _COMMENT_OR_SCRIPT.sub("", text).lower()
    if needs_table and "<table" not in plain:
        raise other_format(_WITHOUT_A_TABLE)
    if needs_table and (plain.count("<table") > plain.count("</table") or plain.rfind("<") > plain.rfind(">")):
        raise unreadable(_CUT_SHORT)
    try:
        page = LexborHTMLParser(re.sub(r"<!\[CDATA\[([^<\]]*)\]\]>", r"\1", text))
    except SelectolaxError as error:  # any text is HTML, so only memory can be lacking
        raise MemoryError from error
    rules = (
        rule.partition("{") for style in page.css("style") for rule in style.text().split("}") if "line-through" in rule
    )
    return _Rows({name for names, _, _ in rules for name in re.findall(r"\.([\w-]+)", names)}).of(page.root)


class _Rows:
    def __init__(self, struck_classes: set[str]) -> None:
        self._struck_classes = struck_classes
        self._finished: list[Row] = []
        self._row: RowBuilder | None = None
        self._number = self._column = self._next_column = 0
        self._taken_until: dict[int, int] = {}  # by column, the last row that a cell from above reaches
        self._runs: RunList[bool] = RunList()
        self._in_cell = False
        self._open_quotes = 0

    def of(self, root: LexborNode | None) -> Iterator[Row]:
        """Without recursion, as a page may nest as deeply as it likes."""
        above: list[tuple[LexborNode, str, bool]] = []
        node, struck = root, False
        while node is not None or above:
            if node is None:
                parent, tag, struck = above.pop()
                self._leave(tag)
                node = parent.next
                if self._finished:
                    yield from self._finished
                    self._finished.clear()
            elif (tag := node.tag or "") == "-text":
                text = raised(node.text_content or "") if above and above[-1][1] == "sup" else node.text_content or ""
                self._add_text(text, struck, keeps_lines=any(one[1] == "pre" for one in above[-3:]))
                node = node.next
            elif tag in _UNSEEN or tag.startswith(("-", "_", "!")):
                node = node.next
            else:
                above.append((node, tag, struck))
                attributes = {name: value or "" for name, value in node.attributes.items()}
                struck = struck or tag in _STRIKING or (bool(attributes) and self._strikes(attributes))
                node = self._enter(node, tag, attributes, struck)
        self._end_row()
        yield from self._finished

    def _strikes(self, attributes: dict[str, str]) -> bool:
        classes = attributes.get("class", "").split()
        return "line-through" in attributes.get("style", "").lower() or not self._struck_classes.isdisjoint(classes)

    def _enter(self, node: LexborNode, tag: str, attributes: dict[str, str], struck: bool) -> LexborNode | None:
        """Gives the first child that is to be read."""
        if tag in ("td", "th"):
            self._start_cell(attributes)
        elif tag == "tr":
            self._end_row()
            self._start_row(
                hidden="hidden" in attributes or "display:none" in attributes.get("style", "").replace(" ", "").lower()
            )
        elif tag == "input" and attributes.get("type", "").lower() not in _NO_TEXT_OF_THEIR_OWN:
            self._add_text(f" {attributes.get('value', '')} ", struck)
        elif tag == "select":  # a drop-down list shows only its choice
            chosen = node.css("option[selected]") or node.css("option")[:1]
            self._add_text("".join(f" {option.text()} " for option in chosen), struck)
            return None
        elif tag in _BLOCKS and self._in_cell and tag != "table":
            self._runs.add("\n", False)
        elif tag in _BLOCKS:
            self._end_row()
        self._open_quotes += tag == "blockquote"
        return node.first_child

    def _leave(self, tag: str) -> None:
        if tag in ("td", "th"):
            self._end_cell()
        elif tag in ("tr", "table") or (tag in _BLOCKS and not self._in_cell):
            self._end_row()
        elif tag in _BLOCKS and tag != "br":
            self._runs.add(" ", False)
        self._open_quotes -= tag == "blockquote"

    def _add_text(self, text: str, struck: bool, *, keeps_lines: bool = False) -> None:
        first, *more = text.split("\n") if keeps_lines and not self._in_cell else [text]
        self._runs.add(_WHITE_SPACE.sub(" ", first), struck)
        for line in more:
            self._end_row()
            self._runs.add(line, struck)

    def _start_row(self, *, hidden: bool = False) -> RowBuilder:
        self._number += 1
        self._row, self._next_column = RowBuilder(self._number, hidden=hidden, quoted=self._open_quotes > 0), 0
        return self._row

    def _end_row(self) -> None:
        self._end_cell()
        if self._row and self._row.cells:
            self._finished.append(self._row.finish())
        self._row = None

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self._end_cell()
        if self._row is None:
            self._start_row()
        column = self._next_column
        while self._taken_until.get(column, 0) >= self._number:
            column += 1
        wide, tall = (_span(attributes.get(name, "")) for name in ("colspan", "rowspan")) if attributes else (1, 1)
        if tall > 1 and column < MOST_COLUMNS:
            self._taken_until |= dict.fromkeys(range(column, column + wide), self._number + tall - 1)
        self._column, self._next_column, self._in_cell = column, column + wide, True

    def _end_cell(self) -> None:
        runs = [Run(*run) for run in self._runs.take()]
        filled = [at for at, run in enumerate(runs) if run.text.strip()]
        if filled:
            runs = runs[filled[0] : filled[-1] + 1]
            runs[0] = runs[0]._replace(text=runs[0].text.lstrip())
            runs[-1] = runs[-1]._replace(text=runs[-1].text.rstrip())
            row = self._row or self._start_row()
            row.put_runs(self._column if self._in_cell else max(self._next_column, len(row.cells)), runs)
        self._in_cell = False


def _span(written: str) -> int:
    """HTML itself allows 1,000 columns."""
    return min(max(int(written), 1), 1000) if written.isdecimal() and len(written) < 9 else 1
