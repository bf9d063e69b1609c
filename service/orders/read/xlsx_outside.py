"""Finds the text that an XLSX sheet shows outside its cells. Any linked part counts, unless known to be unseen."""

import re
from collections.abc import Iterator

from ...base.cells import column_index
from .parts import Note
from .xlsx_values import is_on
from .xml_parts import Attributes, Listener, Package, links_of

# By the kind of link. A table's or pivot table's text is in the cells too.
_UNSEEN = {"table", "pivotTable", "queryTable", "hyperlink", "image", "printerSettings", "ctrlProp", "customProperty"}
_PARAGRAPH_ENDS = ("p", "br", "div")
_HOLDERS = ("comment", "threadedComment", "sp", "shape")
_HEADER_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|[0-9]{1,3}|[^&LCR])')
_CELL = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")


def header_text(written: str) -> str:
    """Without the codes for fonts and page numbers. Its left, middle and right each get a line."""
    return "&".join(re.sub("&[LCR]", "\n", _HEADER_CODE.sub("", part)) for part in written.split("&&"))


def linked_texts(package: Package, sheet_part: str) -> Iterator[Note]:
    pending, seen = [sheet_part], {sheet_part}
    while pending:
        for link in links_of(package, pending.pop()).values():
            is_xml = link.part.lower().endswith((".xml", ".vml")) and link.part in package
            if is_xml and link.part not in seen and link.kind not in _UNSEEN:
                seen.add(link.part)
                pending.append(link.part)
                yield from _texts_in(package, link.part, link.kind)


def _texts_in(package: Package, part: str, kind: str) -> Iterator[Note]:
    if part.lower().endswith(".vml"):  # often not well-formed
        markup = package.read(part).decode(errors="replace")
        boxes = (box.partition("</v:textbox>")[0] for box in markup.split("<v:textbox")[1:])
        yield from (Note("shape", re.sub("<[^<>]*>", "", re.sub("<(br|div)", "\n<", f"<{box}"))) for box in boxes)
        return
    texts = _Texts("note" if "omment" in kind else "shape")
    package.parse(part, texts)
    texts.finish()
    yield from texts.found


class _Texts(Listener):
    def __init__(self, kind: str) -> None:
        super().__init__()
        self.found: list[Note] = []
        self._kind = kind
        self._pieces: list[str] = []
        self._cell: re.Match[str] | None = None
        self._is_hidden = self._in_furigana = False

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        self.text.clear()
        name = self.local[tag]
        if name in _HOLDERS:
            self.finish()
            self._cell = _CELL.match(attributes.get("ref", ""))
        self._is_hidden |= name == "cNvPr" and is_on(attributes, "hidden", default="0")
        self._in_furigana |= name == "rPh"

    def closed(self, tag: str) -> None:
        self.depth -= 1
        name = self.local[tag]
        if name in ("t", "text") and not self._in_furigana:
            self._pieces += self.text
        elif name in _PARAGRAPH_ENDS:
            self._pieces.append("\n")
        elif name in (*_HOLDERS, "pic", "cxnSp"):
            self.finish()
        self._in_furigana &= name != "rPh"
        self.text.clear()

    def finish(self) -> None:
        text, cell = "".join(self._pieces), self._cell
        if text.strip() and not self._is_hidden:
            self.found.append(Note(self._kind, text, *((int(cell[2]), column_index(cell[1])) if cell else ())))
        self._pieces, self._cell, self._is_hidden = [], None, False
