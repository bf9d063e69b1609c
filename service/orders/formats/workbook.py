"""Reads XLSX as a stream. The usual libraries hold all texts, or a whole sheet, in memory and cannot be paused."""

import posixpath
import zipfile
from collections.abc import Iterator
from datetime import datetime
from functools import partial
from itertools import islice
from typing import IO

from ...base.language import Text
from ...base.limits import MEGABYTE
from ..sheets import (
    LAST_ROW,
    MOST_COLUMNS,
    ROW_CHARACTERS,
    Row,
    Sheet,
    column_index,
    row_too_large,
    too_large,
    unreadable,
)
from .cell_values import RichText, SharedStrings, date_styles, number_text
from .xml_parts import DAMAGED, Attributes, elements, refusing_damage, stream

_MOST_PARTS = 10_000
_LONGEST_NAME = 255

UNPACKS_TOO_FAR = Text(
    "The file unpacks to more than {limit} MB.", "ファイルの展開後のサイズが {limit} MB を超えています。"
)
_NO_WORKBOOK = Text(
    "This is a ZIP archive but no XLSX workbook (ODS, XLSB and Word files are not read). Save it as XLSX or CSV.",
    "XLSX ではない ZIP 形式のファイルです（ODS、XLSB、Word は読めません）。XLSX か CSV で保存してください。",
)


def read_workbook(file: IO[bytes], scratch: IO[bytes], unpacked_limit: int | None) -> list[Sheet]:
    with refusing_damage():
        archive = _open(file)
        # zipfile never yields more than the size that an entry declares.
        if unpacked_limit and sum(entry.file_size for entry in archive.infolist()) > unpacked_limit:
            raise too_large(UNPACKS_TOO_FAR, limit=unpacked_limit // MEGABYTE)
        main = dict(_links(archive, "").values()).get("officeDocument", "xl/workbook.xml")
        if main not in archive.NameToInfo or not posixpath.basename(main).startswith("workbook") or ".bin" in main:
            raise unreadable(_NO_WORKBOOK)
        links = _links(archive, main)
        parts = dict(links.values())
        strings = SharedStrings(archive, parts.get("sharedStrings"), scratch)
        dates = date_styles(archive, parts.get("styles"))
        epoch = datetime(1899, 12, 30)
        sheets: dict[str, Sheet] = {}  # by part
        for name, attributes in elements(archive, main, "workbookPr", "sheet"):
            if attributes.get("date1904") in ("1", "true"):
                epoch = datetime(1904, 1, 1)
            if name == "sheet":
                kind, part = links[{key.rpartition(":")[2]: value for key, value in attributes.items()}["id"]]
                if kind == "worksheet":
                    rows = partial(_rows, archive, part, strings, dict.fromkeys(dates, epoch))
                    hidden = attributes.get("state", "visible") != "visible"
                    sheets[part] = Sheet(attributes["name"][:_LONGEST_NAME], rows, hidden)
        return list(sheets.values())


def _open(file: IO[bytes]) -> zipfile.ZipFile:
    """zipfile reads the whole list of entries at once, so a very long one is refused first."""
    file.seek(0)
    if sum(block.count(b"PK\1\2") for block in iter(lambda: file.read(MEGABYTE), b"")) > _MOST_PARTS:
        raise unreadable(_NO_WORKBOOK)
    return zipfile.ZipFile(file)


def _links(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The parts that this one refers to, by id: their kind and their path."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing not in archive.NameToInfo:
        return {}
    return {
        link["Id"][:_LONGEST_NAME]: (
            link["Type"].rpartition("/")[2][:_LONGEST_NAME],
            posixpath.normpath(posixpath.join("/", folder, link["Target"][:_LONGEST_NAME])).lstrip("/"),
        )
        for _, link in islice(elements(archive, listing, "Relationship"), _MOST_PARTS)
    }


def _rows(archive: zipfile.ZipFile, part: str, strings: SharedStrings, epochs: dict[str, datetime]) -> Iterator[Row]:
    grid = _Grid()
    for _ in stream(archive, part, grid.opened, grid.closed):
        finished, grid.finished = grid.finished, []
        for number, stored in finished:
            with refusing_damage():
                row = Row(number, _cells(number, stored, strings, epochs))
            yield row


_Stored = dict[int, tuple[str | None, str, str]]  # by column: the cell's type, style and value


def _cells(number: int, stored: _Stored, strings: SharedStrings, epochs: dict[str, datetime]) -> list[str]:
    cells = [""] * (max(stored) + 1)
    size = 0
    for column, (kind, style, value) in stored.items():
        if kind == "s":
            value = strings[int(value)]
        elif kind == "b":
            value = "TRUE" if value == "1" else "FALSE"
        elif kind in (None, "n"):
            value = number_text(value, epochs.get(style))
        cells[column] = value
        size += len(value)
        if size > ROW_CHARACTERS:
            raise row_too_large(number)
    return cells


class _Grid:
    """Places cells by their own references. The sheet's dimension tag is often missing or wrong."""

    def __init__(self) -> None:
        self.finished: list[tuple[int, _Stored]] = []
        self._row: _Stored = {}
        self._number = self._size = 0
        self._column = -1
        self._cell: Attributes = {}
        self._runs = RichText()

    def opened(self, name: str, attributes: Attributes) -> None:
        if name == "c":
            self._cell = attributes
            self._column = column_index(attributes["r"].rstrip("0123456789")) if "r" in attributes else self._column + 1
        elif name == "row":
            number = int(attributes.get("r", self._number + 1))
            if not self._number < number <= LAST_ROW:
                raise unreadable(DAMAGED)
            self._number, self._column, self._size = number, -1, 0
        else:
            self._runs.opened(name, attributes)

    def closed(self, name: str, text: str) -> None:
        if name in ("v", "is"):
            if value := text if name == "v" else self._runs.take():
                self._size += len(value)
                if not 0 <= self._column < MOST_COLUMNS or self._size > ROW_CHARACTERS:
                    raise row_too_large(self._number)
                kind = self._cell.get("t")
                self._row[self._column] = (kind and kind[:10], self._cell.get("s", "0")[:10], value)
        elif name == "row":
            if self._row:
                self.finished.append((self._number, self._row))
                self._row = {}
        else:
            self._runs.closed(name, text)
