"""Reads a Word document: each paragraph as a line, and each row of a table as a row."""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass, field

from ...base.cells import MOST_COLUMNS, raised
from ...base.errors import InputError
from .attachments import Attachments
from .parts import FilePart, Letter, Note, Origin
from .rows import Row, RowBuilder, Run
from .xml_parts import Attributes, Link, Listener, Package, by_local_name, links_of, plain_part_name, refusing_damage

_CHARACTERS = {"tab": "  ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_STRIKING = ("strike", "dstrike", "vanish")  # hidden text is as doubtful as struck text
# Copies for older programs, furigana, and formatting that is past or is not the text's.
_IGNORED = ("Fallback", "moveFrom", "rt", "rPrChange", "pPrChange", "tcPrChange", "trPrChange", "tabs")
_OUTSIDE = {
    **dict.fromkeys(("footnotes", "endnotes", "comments"), "note"),
    **dict.fromkeys(("chart", "diagramData"), "shape"),
    "header": "header",
    "footer": "footer",
}
_SHOWS_NOTHING = re.compile(
    r".*\.rels|\[content_types\]\.xml|docprops/thumbnail\..*|.*\.odttf|.*/(printersettings|vba)[^/]*\.bin|\[trash\]/.*"
)


def read_docx(package: Package, main: str, attachments: Attachments) -> Iterator[FilePart]:
    """Every other part is read as a note or as a file of its own, or is searched for our models."""
    with refusing_damage():
        links = {plain_part_name(link.part): link for link in links_of(package, main).values() if link.part in package}
    styles = _Styles()
    for link in (one for one in links.values() if one.kind == "styles"):
        package.parse(link.part, styles)
    body = _Body(styles.striking())
    package.parse(main, body)
    notes, raw, files = list[Note](), body.unshown, list[str]()
    for name in package.names():
        link = links.get(name, Link("", name))
        if name == plain_part_name(main) or _SHOWS_NOTHING.fullmatch(name) or link.kind == "styles":
            continue
        other = None if link.kind == "aFChunk" or not name.endswith((".xml", ".vml")) else _parsed(package, link)
        if other is None:
            files.append(name)
            continue
        text = "\n".join("  ".join(row.cells) for row in other.rows)
        notes += [Note(_OUTSIDE[link.kind], text)] if link.kind in _OUTSIDE else []
        raw += [*text.split("\n"), *other.unshown]
    yield Letter(Origin("document"), body.rows, notes=notes, raw=raw)
    for name in files:
        yield from attachments.read(package.own_name(name).rpartition("/")[2], package.read(name), is_in_text=True)


def _parsed(package: Package, link: Link) -> "_Body | None":
    body = _Body(set())
    try:
        package.parse(link.part, body)
    except InputError:
        return None
    return body


def _is_on(attributes: Attributes) -> bool:
    return by_local_name(attributes).get("val", "on") not in ("0", "false", "off")


class _Styles(Listener):
    def __init__(self) -> None:
        super().__init__()
        self._style = ""
        self._based_on: dict[str, str] = {}
        self._strikes: dict[str, bool] = {}

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        self.text.clear()
        name = self.local[tag]
        if name == "style":
            self._style = by_local_name(attributes).get("styleId", "")
        elif name == "basedOn":
            self._based_on[self._style] = by_local_name(attributes).get("val", "")
        elif name in _STRIKING:
            self._strikes[self._style] = self._strikes.get(self._style, False) or _is_on(attributes)

    def striking(self) -> set[str]:
        def strikes(style: str, depth: int = 0) -> bool:
            inherits = style not in self._strikes and style in self._based_on and depth < 20
            return strikes(self._based_on[style], depth + 1) if inherits else self._strikes.get(style, False)

        return set(filter(strikes, {*self._based_on, *self._strikes} - {""}))


@dataclass
class _Paragraph:
    runs: list[Run] = field(default_factory=list)
    is_struck: bool = False  # by its style


@dataclass
class _TableRow:
    cells: dict[int, list[Run]] = field(default_factory=dict)  # by their first column in the table's grid
    column: int = 0
    next_column: int = 0


class _Body(Listener):
    """Paragraphs nest through text boxes, and tables through cells."""

    def __init__(self, striking_styles: Set[str]) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.unshown: list[str] = [""]  # attributes, and all other text that is in no row
        self._striking_styles = striking_styles
        self._open_rows: list[_TableRow] = []
        self._open_paragraphs: list[_Paragraph] = []
        self._strikes: dict[str, bool] = {}  # of the run, by the element that says so
        self._entries: list[str] = []  # of a drop-down list
        self._chosen, self._is_raised = "0", False
        self._ignored_below: int | None = None  # a depth

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        self._keep_unshown()
        name, value = self.local[tag], by_local_name(attributes).get("val", "") if attributes else ""
        if name not in ("listEntry", "listItem") and attributes:  # a choice that was not made is not ordered
            self.unshown += [*(one for one in attributes.values() if len(one) > 5), ""]
        if self._ignored_below is None:
            self._ignored_below = self.depth if name in _IGNORED else None
            self._open_text(name, value, attributes)
            self._open_table(name, min(int(value), MOST_COLUMNS) if value.isdecimal() and len(value) < 9 else 0)

    def _open_text(self, name: str, value: str, attributes: Attributes) -> None:
        if name == "p":
            self._open_paragraphs.append(_Paragraph())
        elif name == "pStyle" and self._open_paragraphs:
            self._open_paragraphs[-1].is_struck = value in self._striking_styles
        elif name == "r":
            self._strikes, self._is_raised = {}, False
        elif name == "vertAlign":
            self._is_raised = value == "superscript"
        elif name == "rStyle" and value in self._striking_styles:
            self._strikes["strike"] = True
        elif name in _STRIKING:
            self._strikes[name] = _is_on(attributes)
        elif name in _CHARACTERS:
            self._add(_CHARACTERS[name])
        elif name == "ddList":
            self._entries, self._chosen = [], "0"
        elif name == "result" or (name == "default" and self._chosen == "0"):
            self._chosen = value
        elif name == "listEntry":
            self._entries.append(value)

    def _open_table(self, name: str, count: int) -> None:
        if name == "tr":
            self._open_rows.append(_TableRow())
        elif self._open_rows:
            row = self._open_rows[-1]
            if name == "gridBefore":
                row.next_column = count
            elif name == "tc":
                row.column, row.next_column = row.next_column, row.next_column + 1
                row.cells[row.column] = []
            elif name == "gridSpan":
                row.next_column = row.column + max(count, 1)

    def closed(self, tag: str) -> None:
        name = self.local[tag]
        if self._ignored_below is not None:
            self._ignored_below = None if self._ignored_below == self.depth else self._ignored_below
        elif name in ("t", "delText") and self._open_paragraphs:
            self._add("".join(self.text), is_deleted=name == "delText")
            self.text.clear()
        elif name == "ddList":
            self._add("".join(text for at, text in enumerate(self._entries) if str(at) == self._chosen))
        elif name == "p":
            self._end_paragraph(self._open_paragraphs.pop().runs)
        elif name == "tr":
            self._add_row(self._open_rows.pop().cells)
        self._keep_unshown()
        if name not in ("t", "instrText", "r", "rPr") and self.unshown[-1]:  # a text may be cut into runs
            self.unshown.append("")
        self.depth -= 1

    def _keep_unshown(self) -> None:
        if text := "".join(self.text).strip("\r\n"):
            self.unshown[-1] += text
        self.text.clear()

    def _add(self, text: str, *, is_deleted: bool = False) -> None:
        if self._open_paragraphs:
            paragraph = self._open_paragraphs[-1]
            is_struck = any({"strike": paragraph.is_struck, **self._strikes}.values())
            paragraph.runs.append(Run(raised(text) if self._is_raised else text, is_struck or is_deleted))

    def _end_paragraph(self, runs: list[Run]) -> None:
        if self._open_rows and self._open_rows[-1].cells:
            row = self._open_rows[-1]
            cell = row.cells[row.column]
            cell += [Run("\n", struck=False), *runs] if cell and runs else runs
        else:
            self._add_row({0: runs})

    def _add_row(self, cells: dict[int, list[Run]]) -> None:
        row = RowBuilder(len(self.rows) + 1)
        for column, runs in cells.items():
            row.put_runs(column, runs)
        self.rows.append(row.finish())
