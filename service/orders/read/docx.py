"""Reads a Word document: each paragraph as a line, and each row of a table as a row."""

from collections.abc import Iterator

from .archive import held_files
from .attachments import Attachments
from .parts import FilePart, Letter, Note, Origin
from .rows import Row, RowBuilder, Run
from .xlsx_values import is_on
from .xml_parts import Attributes, Listener, Package, by_local_name, links_of, refusing_damage

_CHARACTERS = {"tab": "  ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_OUTSIDE = {
    **dict.fromkeys(("footnotes", "endnotes", "comments"), "note"),
    **dict.fromkeys(("chart", "diagramData"), "shape"),
    "header": "header",
    "footer": "footer",
}


def read_docx(package: Package, main: str, attachments: Attachments) -> Iterator[FilePart]:
    rows = _rows(package, main)
    with refusing_damage():
        links = [link for link in links_of(package, main).values() if link.kind in _OUTSIDE and link.part in package]
    notes = [
        Note(_OUTSIDE[link.kind], "\n".join("  ".join(row.cells) for row in _rows(package, link.part)))
        for link in links
    ]
    yield Letter(Origin("document"), rows, notes=notes)
    for name, content in held_files(package):
        yield from attachments.read(name, content, is_in_text=True)


def _rows(package: Package, part: str) -> list[Row]:
    body = _Body()
    package.parse(part, body)
    return body.rows


class _Body(Listener):
    """Paragraphs nest through text boxes, and tables through cells."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._open_rows: list[list[list[Run]]] = []  # each as its cells
        self._open_paragraphs: list[list[Run]] = []
        self._is_struck = False
        self._ignored_below: int | None = None  # a depth

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        self.text.clear()
        name = self.local[tag]
        if self._ignored_below is not None:
            return
        if name in ("Fallback", "moveFrom", "rt", "pPr"):  # copies for older programs, furigana and formatting
            self._ignored_below = self.depth
        elif name == "tr":
            self._open_rows.append([])
        elif name == "tc" and self._open_rows:
            self._open_rows[-1].append([])
        elif name == "p":
            self._open_paragraphs.append([])
        elif name == "r":
            self._is_struck = False
        elif name in ("strike", "dstrike"):
            self._is_struck = is_on(by_local_name(attributes))
        elif name in _CHARACTERS:
            self._add(_CHARACTERS[name], struck=False)

    def closed(self, tag: str) -> None:
        name = self.local[tag]
        if self._ignored_below is not None:
            self._ignored_below = None if self._ignored_below == self.depth else self._ignored_below
        elif name in ("t", "delText"):
            self._add("".join(self.text), struck=self._is_struck or name == "delText")
        elif name == "p":
            self._end_paragraph(self._open_paragraphs.pop())
        elif name == "tr":
            self._add_row(self._open_rows.pop())
        self.depth -= 1

    def _add(self, text: str, *, struck: bool) -> None:
        if self._open_paragraphs:
            self._open_paragraphs[-1].append(Run(text, struck))

    def _end_paragraph(self, runs: list[Run]) -> None:
        if self._open_rows and self._open_rows[-1]:
            cell = self._open_rows[-1][-1]
            cell += [Run("\n", struck=False), *runs] if cell and runs else runs
        else:
            self._add_row([runs])

    def _add_row(self, cells: list[list[Run]]) -> None:
        row = RowBuilder(len(self.rows) + 1)
        for column, runs in enumerate(cells):
            row.put_runs(column, runs)
        self.rows.append(row.finish())
