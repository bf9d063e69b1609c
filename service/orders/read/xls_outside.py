"""Finds the text that an XLS sheet shows outside its cells. xlrd skips those records, so they are read here."""

import io
import struct
from collections import defaultdict

from xlrd.compdoc import CompDoc

from .parts import Note
from .xlsx_outside import header_text

_START, _HEADER, _FOOTER, _TEXT_BOX, _CONTINUED, _SHEET = 0x809, 0x14, 0x15, 0x1B6, 0x3C, 0x85


def outside_texts(content: bytes) -> dict[int, list[Note]]:
    """By the index of the worksheet. A note is stored as a text box, so its cell is not known."""
    stream = CompDoc(content, logfile=io.StringIO()).get_named_stream("Workbook") or b""
    found: dict[int, list[Note]] = defaultdict(list)
    starts: list[int] = []  # of the worksheets
    sheet, position, lacking = -1, 0, 0
    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        data = stream[position + 4 : position + 4 + length]
        if kind == _SHEET and data[5:6] == b"\0":
            starts.append(int.from_bytes(data[:4], "little"))
        elif kind == _START and position in starts:
            sheet = starts.index(position)
        elif kind in (_HEADER, _FOOTER) and length > 3:
            found[sheet].append(Note("header" if kind == _HEADER else "footer", header_text(_text(data[2:]))))
        elif kind == _TEXT_BOX:
            lacking = int.from_bytes(data[10:12], "little")
            found[sheet].append(Note("shape", ""))
        elif kind == _CONTINUED and lacking > 0 and data:
            piece = _text(data)[:lacking]
            found[sheet][-1], lacking = Note("shape", found[sheet][-1].text + piece), lacking - len(piece)
        position += 4 + length
    return found


def _text(data: bytes) -> str:
    """Its first byte says whether a character takes two."""
    return data[1:].decode("utf-16-le" if data[0] & 1 else "latin-1", "replace")
