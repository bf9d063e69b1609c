"""Gives back the user's own file, with only the cells changed that `fix` or `replace` change."""

import shutil
from collections.abc import Callable, Set
from dataclasses import dataclass, field
from typing import IO

from ..base.errors import InputError
from ..base.language import Text
from .editable import UNSAFE
from .editing.edits import Cell, Edit, Edited
from .layout import Layout
from .reading import Order
from .row_results import CheckedRow, OrderCheck

_CANNOT_EDIT = Text(
    "A file in the format {format} cannot be changed in place. Save it as XLSX, ODS or CSV, or ask for a checked copy "
    "with `fix` and the format xlsx."
)


@dataclass
class Changes:
    made: dict[Cell, Edit] = field(default_factory=dict)
    left: dict[Cell, tuple[str, Text]] = field(default_factory=dict)  # each with its text, and why it stays
    was_signed: bool = False
    recalculated: Set[Cell] = frozenset()  # formulas that lost their saved values
    differs_from_check: bool = False  # the new file is not quite the one whose results went by


def write_own_file(
    check: OrderCheck, out: IO[bytes], on_row: Callable[[Layout, CheckedRow], None] | None = None
) -> Changes:
    order, changes, edits = check.order, Changes(), dict[Cell, Edit]()
    if not order.format.editor:
        raise InputError([("file", _CANNOT_EDIT.fill(format=order.format.name))])
    for layout in order.layouts:
        for checked in check.rows(layout):
            row = checked.row
            for column, old in checked.was.items() if checked.was else ():
                if old != row.cell(column):
                    edits[Cell(layout.sheet, row.number, column)] = Edit(old, row.cell(column))
            for column, why in checked.left.items() if checked.left else ():
                changes.left[Cell(layout.sheet, row.number, column)] = (row.cell(column), why)
            if on_row:
                on_row(layout, checked)
    edited = _edit(order, edits, out)
    changes.made = {cell: edit for cell, edit in edits.items() if cell in edited.made}
    changes.left |= {cell: (edit.old, UNSAFE) for cell, edit in edits.items() if cell not in edited.made}
    changes.recalculated = edited.recalculated | order.edits.edited.recalculated
    changes.was_signed = edited.was_signed or order.edits.edited.was_signed
    changes.differs_from_check = bool(changes.recalculated) or len(changes.made) < len(edits)
    for cell, edit in order.edits.cells.items():
        changes.made[cell] = Edit(edit.old, changes.made.get(cell, edit).new)
    return changes


def _edit(order: Order, edits: dict[Cell, Edit], out: IO[bytes]) -> Edited:
    assert order.upload and order.format.editor
    if edits:
        return order.format.editor(order.upload, edits, out)
    order.upload.file.seek(0)
    shutil.copyfileobj(order.upload.file, out)
    return Edited()


def ending_of(order: Order) -> str:
    has_macros = order.upload and order.upload.is_zip and "xl/vbaProject.bin" in order.upload.package
    return "xlsm" if has_macros else order.format.ending
