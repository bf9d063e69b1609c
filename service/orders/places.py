"""Where a result stands in its file, in words."""

from functools import reduce

from ..base.cells import column_letters
from ..base.language import Lang, Text, show
from .formats.sheets import Row, Sheet
from .layout import Layout
from .outside_cells import outside_place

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
