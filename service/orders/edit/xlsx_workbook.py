"""Changes cells of an XLSX or XLSM workbook. A new text goes into its cell, so the shared strings stay as they are."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from typing import IO

from ...base.cells import column_index, column_letters
from ..read.xlsx import main_part, sheet_parts
from ..read.xml_parts import Package, links_of
from .archive import (
    ATTRIBUTES,
    PREFIX,
    Rewrite,
    as_xml,
    attribute,
    blocks_of,
    copy_archive,
    element,
    in_whole_rows,
    text_of,
    with_replacements,
    without_attribute,
)
from .dependents import FormulaCell, stale_cells
from .edits import FORMULA_RESULT, TABLE_HEADING, Cell, Edited, Edits, Locked

_ROW, _CELL, _FORMULA, _VALUE = map(element, (b"row", b"c", b"f", b"v"))
_CALCULATION, _NAME, _MERGED = map(element, (b"calcPr", b"definedName", b"mergeCell"))
_TABLE = re.compile(b"<" + PREFIX + b"table(" + ATTRIBUTES + b")>")
_HAS_FORMULA = re.compile(b"<" + PREFIX + rb"f[\s/>]")
_ROW_NUMBER = re.compile(rb"""\sr\s*=\s*["']([0-9]+)""")
# The schema fixes the order of a workbook's elements.
_BEFORE_CALCULATION = re.compile(b"(?s).*</(" + PREFIX + b")(?:sheets|functionGroups|externalReferences|definedNames)>")


def edit_xlsx(package: Package, edits: Edits, out: IO[bytes]) -> Edited:
    main, sheets = main_part(package), {one.name: one.part for one in sheet_parts(package)}
    names: dict[str, list[str]] = {}
    for found in _NAME.finditer(package.read(main)):
        names.setdefault(text_of(attribute(found["attributes"], b"name")).upper(), []).append(text_of(found["content"]))
    covered = {cell for name, part in sheets.items() for cell in _covered(package, name, part, edits)}
    edits = {cell: edit for cell, edit in edits.items() if cell not in covered}
    stale = stale_cells(
        edits, lambda: (one for name, part in sheets.items() for one in _formulas(package, name, part)), names
    )
    edited = Edited(recalculated=stale)
    touched = {cell.sheet for cell in (*edits, *stale)}
    rewrites: dict[str, Rewrite] = {
        part: partial(_rewritten, name, edits, stale, edited) for name, part in sheets.items() if name in touched
    }
    edited.was_signed = copy_archive(package, rewrites | ({main: _with_full_calculation} if stale else {}), out)
    return edited


def locked_in_xlsx(package: Package) -> Iterator[Locked]:
    for sheet in sheet_parts(package):
        for piece in in_whole_rows(blocks_of(package, sheet.part), b"row"):
            for formula in _FORMULA.finditer(piece) if b"array" in piece or b"dataTable" in piece else ():
                if attribute(formula["attributes"], b"t") in (b"array", b"dataTable"):
                    yield Locked(sheet.name, *_area(formula["attributes"]), FORMULA_RESULT)
        for link in links_of(package, sheet.part).values():
            table = _TABLE.search(package.read(link.part)) if link.kind == "table" and link.part in package else None
            if table and attribute(table[1], b"headerRowCount") != b"0":
                rows, columns = _area(table[1])
                yield Locked(sheet.name, rows[:1], columns, TABLE_HEADING)


def _covered(package: Package, sheet: str, part: str, edits: Edits) -> Iterator[Cell]:
    """The empty cells among these that a merged one hides. A text in them would never show."""
    empty = [cell for cell, edit in edits.items() if cell.sheet == sheet and not edit.old]
    for piece in in_whole_rows(blocks_of(package, part), b"row") if empty else ():
        for rows, columns in (_area(found["attributes"]) for found in _MERGED.finditer(piece)):
            inside = (cell for cell in empty if cell.row in rows and cell.column in columns)
            yield from (cell for cell in inside if (cell.row, cell.column) != (rows.start, columns.start))


def _area(attributes: bytes) -> tuple[range, range]:
    corners = re.findall("([A-Z]{1,3})([0-9]{1,7})", text_of(attribute(attributes, b"ref")))
    if not corners:
        return range(0), range(0)
    (left, top), (right, bottom) = corners[0], corners[-1]
    return range(int(top), int(bottom) + 1), range(column_index(left), column_index(right) + 1)


def _rows(blocks: Iterable[bytes]) -> Iterator[tuple[bytes, list[tuple[int, re.Match[bytes]]]]]:
    """Pieces of the sheet, each with its rows and their numbers."""
    number = 0
    for piece in in_whole_rows(blocks, b"row"):
        rows = []
        for row in _ROW.finditer(piece):
            given = _ROW_NUMBER.search(row["attributes"])
            number = int(given[1]) if given else number + 1
            rows.append((number, row))
        yield piece, rows


def _cells(piece: bytes, row: re.Match[bytes]) -> Iterator[tuple[int, re.Match[bytes]]]:
    column = -1
    for cell in _CELL.finditer(piece, *row.span("content")) if row["content"] else ():
        given = attribute(cell["attributes"], b"r")
        column = column_index(text_of(given).rstrip("0123456789")) if given else column + 1
        yield column, cell


def _formulas(package: Package, sheet: str, part: str) -> Iterator[FormulaCell]:
    if not any(_HAS_FORMULA.search(piece) for piece in in_whole_rows(blocks_of(package, part), b"row")):
        return
    shared: dict[bytes | None, FormulaCell] = {}
    for piece, rows in _rows(blocks_of(package, part)):
        for number, row in (one for one in rows if _HAS_FORMULA.search(one[1][0])):
            for column, cell in _cells(piece, row):
                if formula := _FORMULA.search(cell["content"] or b""):
                    own = FormulaCell(Cell(sheet, number, column), text_of(formula["content"]))
                    key = attribute(formula["attributes"], b"si")
                    first = shared.setdefault(key, own) if key and not own.text else own
                    if key and own.text:
                        shared[key] = own
                    yield FormulaCell(own.cell, first.text, (number - first.cell.row, column - first.cell.column))


def _rewritten(sheet: str, edits: Edits, stale: set[Cell], edited: Edited, blocks: Iterable[bytes]) -> Iterator[bytes]:
    touched: dict[int, set[int]] = {}  # the columns, by row
    for cell in (one for one in (*edits, *stale) if one.sheet == sheet):
        touched.setdefault(cell.row, set()).add(cell.column)
    for piece, rows in _rows(blocks):
        changed = []
        for number, row in (one for one in rows if one[0] in touched):
            cells = dict(_cells(piece, row))
            written = {column: found[0] for column, found in cells.items()}
            for cell in (Cell(sheet, number, column) for column in sorted(touched[number]) if cells):
                found = cells.get(cell.column) or _empty_cell(cell, row)
                if cell in stale:
                    written[cell.column] = _written(found, b"", _VALUE.sub(b"", found["content"]))
                elif not _HAS_FORMULA.search(found[0]) and (new := _with_text(found, edits[cell].new)):
                    written[cell.column] = new
                    edited.made.add(cell)
            changed += _in_their_places(cells, written)
        yield with_replacements(piece, changed)


def _empty_cell(cell: Cell, row: re.Match[bytes]) -> re.Match[bytes]:
    """A sheet leaves those out."""
    prefix, name = row["tag"].removesuffix(b"row"), f"{column_letters(cell.column)}{cell.row}"
    return next(_CELL.finditer(b'<%bc r="%b"/>' % (prefix, name.encode())))


def _in_their_places(
    cells: dict[int, re.Match[bytes]], written: dict[int, bytes]
) -> list[tuple[re.Match[bytes], bytes]]:
    """Both are by column. A cell that is new goes with the next one, or else with the last."""
    together = dict.fromkeys(cells, b"")
    for column, xml in sorted(written.items()):
        neighbour = column if column in cells else min((one for one in cells if one > column), default=max(cells))
        together[neighbour] += xml
    return [(cells[column], xml) for column, xml in together.items()]


def _with_text(cell: re.Match[bytes], text: str) -> bytes | None:
    prefix, xml = cell["tag"][:-1], as_xml(re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text))
    content = b'<%bis><%bt xml:space="preserve">%b</%bt></%bis>' % (prefix, prefix, xml or b"", prefix, prefix)
    return None if xml is None else _written(cell, b' t="inlineStr"', content)


def _written(cell: re.Match[bytes], kind: bytes, content: bytes) -> bytes:
    return b"<%b%b%b>%b</%b>" % (cell["tag"], without_attribute(cell["attributes"], b"t"), kind, content, cell["tag"])


def _with_full_calculation(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """So that Excel calculates on opening, even if it is set to do so only when asked."""
    xml = b"".join(blocks)
    if found := _CALCULATION.search(xml):
        attributes = without_attribute(found["attributes"], b"fullCalcOnLoad") + b' fullCalcOnLoad="1"'
        xml = xml[: found.start("attributes")] + attributes + xml[found.end("attributes") :]
    elif found := _BEFORE_CALCULATION.match(xml):
        xml = b'%b<%bcalcPr fullCalcOnLoad="1"/>%b' % (found[0], found[1], xml[found.end() :])
    yield xml
