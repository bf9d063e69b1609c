"""Where a result stands in its file, in words."""

import re
from functools import reduce

from ..base.cells import column_letters
from ..base.language import Lang, Text, show
from ..rulebook.rulebook import Rulebook
from .formats.sheets import Row, Sheet
from .layout import Layout
from .line_columns import heading_key
from .outside_cells import outside_place

_NUMBER = re.compile(r"([0-9][0-9.-]{0,7})")
_LEADING_NUMBER = re.compile(r"\s*([0-9]{1,5})(?:[.):]\s|\s{2})")
_LINE = Text("line {row}")
_ROW = Text("row {row}")
_CELL = Text("row {row}, column {column}")
_PLACES = Text("{first}, {second}", context="place")


def place_of(layout: Layout, row: Row, column: int, lang: Lang) -> str:
    """Such as `PO-4711.pdf, page 4, line 16`, or `Order!B7`."""
    sheet, marks, letters = layout.source, row.marks, column_letters(column)
    tab = sheet.tab if sheet.inside or sheet.is_prose else sheet.name
    if marks and marks.skipped:
        return part_name(sheet, marks.skipped.name, lang)
    if marks and marks.outside:
        return _listed([*sheet.inside, sheet.label or tab, outside_place(marks.outside)], lang)
    if marks and marks.message_line:
        return _listed([*sheet.inside, sheet.label, _LINE.fill(row=marks.message_line.id or row.number)], lang)
    if sheet.is_prose:
        return _listed([*sheet.inside, sheet.label, _LINE.fill(row=row.number)], lang)
    if tab:
        return _listed([*sheet.inside, f"{tab}!{letters}{row.number}"], lang)
    wording = _ROW if column == layout.column or layout.width == 1 else _CELL
    return _listed([*sheet.inside, wording.to(lang, row=row.number, column=letters)], lang)


def part_name(sheet: Sheet, name: str, lang: Lang) -> str:
    return _listed([*sheet.inside, sheet.label, name], lang) or sheet.name or ""


def _listed(steps: list[object], lang: Lang) -> str:
    first, *rest = [show(step, lang) for step in steps if step] or [""]
    return reduce(lambda so_far, step: _PLACES.to(lang, first=so_far, second=step), rest, first)


def position_column(layout: Layout, rulebook: Rulebook) -> int | None:
    """The column of the customer's own line numbers."""
    keys = [heading_key(cell) or cell.strip() for cell in layout.header.cells] if layout.header else []
    known = (heading_key(word.text) or word.text for word in rulebook.words.meaning("position_heading"))
    return next((keys.index(key) for key in known if key in keys and keys.index(key) != layout.column), None)


def position_of(layout: Layout, row: Row, column: int | None) -> str | None:
    """The line's own number, where it has one."""
    if row.marks and (row.marks.outside or row.marks.skipped):
        return None
    found = _NUMBER.fullmatch(row.cell(column).strip()) if column is not None else None
    found = found or (_LEADING_NUMBER.match("  ".join(row.cells)) if layout.source.is_prose else None)
    return found[1] if found else None
