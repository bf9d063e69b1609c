"""Changes cells of a text file in place, so that its encoding, delimiters, quotes and line ends all stay."""

import codecs
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import IO, NamedTuple

from ..read.delimited import TextTable
from ..read.encodings import WITH_WINDOWS_SIGNS
from .edits import Cell, Edit, Edited, Edits

_LINE_END = re.compile(r"\r\n|\r|\n")
_ISO_2022_SHIFT = re.compile(rb"\x1b(?:\$\(?|\()[@-Z]")
_TO_ASCII = b"\x1b(B"


class _Splice(NamedTuple):
    start: int  # in characters
    end: int
    text: str


def edit_text(file: IO[bytes], table: TextTable, edits: Edits, out: IO[bytes]) -> Edited:
    file.seek(0)
    content, edited = file.read(), Edited()
    encoding = _without_own_mark(table.encoding, content)
    text = content.decode(encoding, WITH_WINDOWS_SIGNS)
    splices = []
    for cell, splice in _splices(text, table, edits):
        if splice.text.encode(encoding, "replace").decode(encoding) == splice.text:
            splices.append(splice)
            edited.made.add(cell)
    offsets = _byte_offsets(content, encoding, [at for splice in splices for at in (splice.start, splice.end)])
    done = 0
    for splice, start, end in zip(splices, offsets[::2], offsets[1::2], strict=True):
        new = splice.text.encode(encoding)
        if encoding.startswith("iso2022"):  # the text on either side may be in another character set
            before, after = (_shift_in_force(content, at) for at in (start, end))
            new = (b"" if before == _TO_ASCII else _TO_ASCII) + new + (b"" if after == _TO_ASCII else after)
        out.write(content[done:start] + new)
        done = end
    out.write(content[done:])
    return edited


def _without_own_mark(encoding: str, content: bytes) -> str:
    """A codec that takes the byte-order mark for a character like any other, and writes none."""
    name = codecs.lookup(encoding).name
    if name in ("utf-16", "utf-32"):
        return f"{name}-{'le' if content.startswith(codecs.BOM_UTF16_LE) else 'be'}"
    return name.removesuffix("-sig")


def _splices(text: str, table: TextTable, edits: Edits) -> Iterator[tuple[Cell, _Splice]]:
    """In the order of the file. A cell is looked for after the cells to its left."""
    line_starts = [0, *(found.end() for found in _LINE_END.finditer(text)), len(text)]
    last_columns = {cell.row: cell.column for cell in sorted(edits, key=lambda cell: cell[1:])}
    for row, lines in table.rows_with_lines():
        position, end = line_starts[lines.start], line_starts[lines.stop]
        last_filled = 0
        for column in range(last_columns.get(row.number, -1) + 1):
            cell, content = Cell(None, row.number, column), row.cell(column)
            span = _find(text, content, position, end)
            if span is None:
                break
            if (edit := edits.get(cell)) and edit.old == content:
                if content:
                    splice = _splice(text, span, edit, table.delimiter)
                else:
                    splice = _filling(text[position:end], position, column - last_filled, edit.new, table.delimiter)
                yield from [(cell, splice)] if splice else []
            if content:
                position, last_filled = span[1], column


def _filling(rest: str, start: int, steps: int, new: str, delimiter: str) -> _Splice | None:
    """Of the empty cell that lies so many delimiters into the rest of a row. The row may end before it."""
    if delimiter == "\0":
        return None
    rest = rest.rstrip("\r\n")
    *passed, behind = rest.removeprefix("\ufeff").split(delimiter, steps)
    lacking = steps - len(passed)
    behind = "" if lacking else behind
    at = start + len(rest) - len(behind)
    new = '"{}"'.format(new.replace('"', '""')) if _needs_quotes(new, delimiter) else new
    return _Splice(at, at + len(behind.partition(delimiter)[0]), delimiter * lacking + new)


def _needs_quotes(text: str, delimiter: str) -> bool:
    return any(char in text for char in ('"', "\r", "\n", delimiter))


def _find(text: str, content: str, start: int, end: int) -> tuple[int, int] | None:
    if '"' not in content and "\n" not in content:
        at = text.find(content, start, end)
        return (at, at + len(content)) if at >= 0 else None
    pattern = re.escape(content).replace('"', '""?').replace("\\\n", r"(?:\r\n|\r|\n)")
    found = re.compile(pattern).search(text, start, end)
    return found.span() if found else None


def _splice(text: str, span: tuple[int, int], edit: Edit, delimiter: str) -> _Splice | None:
    """Only what differs is replaced, unless the new text needs quoting."""
    start, end = span
    same_start, same_end = edit.shared_ends()
    old, new = (one[same_start : len(one) - same_end] for one in edit)
    if delimiter == "\0":  # a plain list knows no quotes
        if _LINE_END.search(new):
            return None
    elif _needs_quotes(new, delimiter):
        quote = "" if start and text[start - 1] == '"' == text[end : end + 1] else '"'
        return _Splice(start, end, quote + edit.new.replace('"', '""') + quote)
    kept_start = _find(text, edit.old[:same_start], start, end)
    differing = kept_start and _find(text, old, kept_start[1], end)
    return _Splice(*differing, new) if differing else None


def _byte_offsets(content: bytes, encoding: str, places: list[int]) -> list[int]:
    """Of these places in the text. Encoding the text again would not do, as some characters have two spellings."""
    decoder, offsets, position = codecs.getincrementaldecoder(encoding)(WITH_WINDOWS_SIGNS), [], 0
    for previous, place in pairwise([0, *places]):
        lacking = place - previous
        while lacking > 0 and position < len(content):  # no byte gives more than one character
            piece = content[position : position + lacking]
            position, lacking = position + len(piece), lacking - len(decoder.decode(piece))
        offsets.append(position)
    return offsets


def _shift_in_force(content: bytes, position: int) -> bytes:
    found = _ISO_2022_SHIFT.match(content, max(content.rfind(b"\x1b", 0, position), 0))
    return found[0] if found and found.end() <= position else _TO_ASCII
