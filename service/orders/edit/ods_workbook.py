"""Changes cells of an OpenDocument spreadsheet. A repeated row or cell is split where its copies now differ."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby, product
from typing import IO, NamedTuple

from ..read.xml_parts import Package
from .archive import (
    ATTRIBUTES,
    PREFIX,
    as_xml,
    attribute,
    blocks_of,
    copy_archive,
    element,
    in_whole_rows,
    text_of,
    with_replacements,
    with_value,
    without_attribute,
)
from .dependents import FormulaCell, stale_cells
from .edits import FORMULA_RESULT, Cell, Edit, Edited, Edits, Locked

_PART = "content.xml"
_CELL = element(b"(?:covered-)?table-cell")
_TABLE_OR_ROW = re.compile(
    b"<" + PREFIX + b"table(?P<table>" + ATTRIBUTES + b")>|" + element(b"table-row").pattern, re.DOTALL
)
_NAME = re.compile(b"<" + PREFIX + b"named-(?:range|expression)(" + ATTRIBUTES + b")")
_DRAWING = re.compile(rb"<(office:annotation|draw:[\w-]+)[\s>].*?</\1>", re.DOTALL)
_TOKEN = re.compile(_DRAWING.pattern + rb"|<[^<>]*>|[^<]+", re.DOTALL)  # a note or a shape is one token
_PARAGRAPH_TAG = re.compile(b"<(?P<closes>/)?" + PREFIX + b"[ph]" + ATTRIBUTES + b"/?>")
_SPACE = re.compile(b"<" + PREFIX + b"(s|tab|line-break)(" + ATTRIBUTES + b")/>")
_REFERENCE = re.compile(
    r"\[\$?(?P<sheet>'(?:[^']|'')*'|[^.\]]*)\.(?P<first>[^:\]]+)(?::\$?(?P<other>'(?:[^']|'')*'|[^.\]]*)\.(?P<last>[^\]]+))?\]"
)
_SAVED_VALUE = (b"value-type", b"value", b"string-value", b"date-value", b"time-value", b"boolean-value")


class _RowXml(NamedTuple):
    sheet: str
    numbers: range
    xml: re.Match[bytes]


def edit_ods(package: Package, edits: Edits, out: IO[bytes]) -> Edited:
    names: dict[str, list[str]] = {}
    for found in (
        one for piece in in_whole_rows(blocks_of(package, _PART), b"table-row") for one in _NAME.finditer(piece)
    ):
        area = attribute(found[1], b"cell-range-address")
        meaning = f"[{text_of(area)}]" if area else text_of(attribute(found[1], b"expression"))
        names.setdefault(text_of(attribute(found[1], b"name")).upper(), []).append(_in_excels_notation(meaning))
    stale = stale_cells(edits, partial(_formulas, package), names)
    editor = _Editor(edits, stale)
    editor.edited.was_signed = copy_archive(package, {_PART: editor.rewritten}, out)
    return editor.edited


def locked_in_ods(package: Package) -> Iterator[Locked]:
    if not any(b"number-matrix" in piece for piece in in_whole_rows(blocks_of(package, _PART), b"table-row")):
        return
    for sheet, numbers, row in (one for _, rows in _rows(blocks_of(package, _PART)) for one in rows):
        for columns, cell in _cells(row["content"]) if b"number-matrix" in (row["content"] or b"") else ():
            height, width = (
                attribute(cell["attributes"], b"number-matrix-%b-spanned" % what) or b""
                for what in (b"rows", b"columns")
            )
            if height.isdigit() and width.isdigit():
                top, left = numbers.start, columns.start
                yield Locked(sheet, range(top, top + int(height)), range(left, left + int(width)), FORMULA_RESULT)


def _in_excels_notation(formula: str) -> str:
    def reference(found: re.Match[str]) -> str:
        sheet = "A:Z" if found["other"] and found["other"] != found["sheet"] else found["sheet"]  # several: any
        return f" {sheet}{'!' * bool(sheet)}{':'.join(filter(None, found.group('first', 'last')))} "

    return _REFERENCE.sub(reference, formula)


def _times(xml: re.Match[bytes], what: bytes) -> int:
    given = attribute(xml["attributes"], b"number-%b-repeated" % what) if b"repeated" in xml["attributes"] else None
    return max(int(given), 1) if given and given.isdigit() else 1


def _rows(blocks: Iterable[bytes]) -> Iterator[tuple[bytes, list[_RowXml]]]:
    sheet, number = "", 1
    for piece in in_whole_rows(blocks, b"table-row"):
        rows = []
        for found in _TABLE_OR_ROW.finditer(piece):
            if found["table"] is not None:
                sheet, number = text_of(attribute(found["table"], b"name")), 1
            else:
                rows.append(_RowXml(sheet, range(number, number + _times(found, b"rows")), found))
                number = rows[-1].numbers.stop
        yield piece, rows


def _cells(content: bytes) -> Iterator[tuple[range, re.Match[bytes]]]:
    column = 0
    for cell in _CELL.finditer(content):
        columns = range(column, column + _times(cell, b"columns"))
        yield columns, cell
        column = columns.stop


def _formulas(package: Package) -> Iterator[FormulaCell]:
    for sheet, numbers, row in (
        one for _, rows in _rows(blocks_of(package, _PART)) for one in rows if b"formula" in one.xml[0]
    ):
        for columns, cell in _cells(row["content"] or b""):
            if formula := attribute(cell["attributes"], b"formula"):
                text = _in_excels_notation(text_of(formula).partition("=")[2])
                yield from (FormulaCell(Cell(sheet, *place), text) for place in product(numbers, columns))


class _Editor:
    def __init__(self, edits: Edits, stale: set[Cell]) -> None:
        self.edited = Edited(recalculated=stale)
        self._edits = edits
        self._columns: dict[tuple[str | None, int], set[int]] = {}  # those to change, by sheet and row
        for cell in (*edits, *stale):
            self._columns.setdefault(cell[:2], set()).add(cell.column)

    def rewritten(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        for piece, rows in _rows(blocks):
            changed = (
                (row, _split(row, b"rows", numbers, partial(self._row, sheet, row)))
                for sheet, numbers, row in rows
                if row["content"] and any((sheet, number) in self._columns for number in numbers)
            )
            yield with_replacements(piece, changed)

    def _row(self, sheet: str, row: re.Match[bytes], number: int) -> tuple[bytes, bytes | None]:
        content, wanted = row["content"], self._columns.get((sheet, number), set())
        changed = (
            (cell, _split(cell, b"columns", columns, partial(self._cell, sheet, number, cell)))
            for columns, cell in (_cells(content) if wanted else ())
            if any(column in columns for column in wanted)
        )
        return row["attributes"], with_replacements(content, changed)

    def _cell(self, sheet: str, row: int, xml: re.Match[bytes], column: int) -> tuple[bytes, bytes | None]:
        attributes, content, cell = xml["attributes"], xml["content"], Cell(sheet, row, column)
        if column not in self._columns[sheet, row]:
            return attributes, content
        if cell not in self._edits:  # so it is a stale formula
            for name in _SAVED_VALUE:
                attributes = without_attribute(attributes, name)
            return attributes, b"".join(found[0] for found in _DRAWING.finditer(content or b""))
        if not self._edits[cell].old and (filled := _filled(xml, self._edits[cell].new)):
            self.edited.made.add(cell)
            return filled
        new = _with_edit(content, self._edits[cell]) if content and not attribute(attributes, b"formula") else None
        if new is None or attribute(attributes, b"value-type") not in (None, b"string"):
            return attributes, content
        self.edited.made.add(cell)
        return with_value(attributes, b"string-value", as_xml(self._edits[cell].new) or b""), new


def _filled(cell: re.Match[bytes], text: str) -> tuple[bytes, bytes] | None:
    """For an empty one. None if a merged cell covers it, or if the file does not use the usual prefixes."""
    xml, notes = as_xml(text), b"".join(found[0] for found in _DRAWING.finditer(cell["content"] or b""))
    if xml is None or cell["tag"] != b"table:table-cell" or attribute(cell["attributes"], b"formula"):
        return None
    attributes = without_attribute(cell["attributes"], b"value-type") + b' office:value-type="string"'
    return attributes, b"%b<text:p>%b</text:p>" % (notes, xml)


def _split(
    xml: re.Match[bytes], what: bytes, places: range, change: Callable[[int], tuple[bytes, bytes | None]]
) -> bytes:
    """One element for each run of places that are still alike."""
    parts = []
    for (attributes, content), run in groupby(map(change, places)):
        attributes = with_value(attributes, b"number-%b-repeated" % what, b"%d" % sum(1 for _ in run))
        parts.append(
            b"<%b%b%b" % (xml["tag"], attributes, b"/>" if content is None else b">%b</%b>" % (content, xml["tag"]))
        )
    return b"".join(parts)


def _with_edit(content: bytes, edit: Edit) -> bytes | None:
    """Only the characters that differ are replaced, so the spans and links around them stay."""
    same_start, same_end = edit.shared_ends()
    start, end, new = same_start, len(edit.old) - same_end, edit.new[same_start : len(edit.new) - same_end]
    parts, read, paragraphs, is_inside = [], "", 0, False
    for token in (found[0] for found in _TOKEN.finditer(content)):
        if paragraph := _PARAGRAPH_TAG.fullmatch(token):
            is_inside = not paragraph["closes"] and not token.endswith(b"/>")
            if not paragraph["closes"]:
                read, paragraphs = read + "\n" * bool(paragraphs), paragraphs + 1
        space = _SPACE.fullmatch(token)
        text = "" if token.startswith(b"<") or not is_inside else text_of(token)
        if space:
            text = {b"s": " ", b"tab": "\t"}.get(space[1], "\n") * int(attribute(space[2], b"c") or 1)
        at, read = len(read), read + text
        if text and at <= end and start <= len(read) and (new or (at < end and start < len(read))):
            xml = as_xml(text[: max(start - at, 0)] + new + text[max(end - at, 0) :])
            if xml is None:
                return None
            token, new = xml, ""
        parts.append(token)
    is_as_read = read.rstrip() == edit.old.rstrip() and not new and "\n" not in edit.old[start:end]
    return b"".join(parts) if is_as_read else None
