"""The user's own file: which of its cells can be changed, and the one way to write it with changes."""

import shutil
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import IO, NamedTuple

from ...base.errors import InputError
from ...base.language import Text
from ..model import Entry
from ..read.formats import Upload
from ..read.rows import Row
from .edits import Cell, Edit, Edited, Edits, Locked
from .ods_workbook import edit_ods, locked_in_ods
from .text_file import edit_text
from .xlsx_workbook import edit_xlsx, locked_in_xlsx

_CANNOT_EDIT = Text(
    "A file in the format {format} cannot be changed in place. Save it as XLSX, ODS or CSV, or ask for a checked copy "
    "with `fix` and the format xlsx."
)
UNSAFE = Text("the file cannot hold the new text here")
_FORMAT = Text("a file in the format {format} cannot be changed in place")
_STRUCK = Text("text in it is struck out")
_FORMULA = Text("it is a formula")
_LIKE_A_FORMULA = Text("a spreadsheet would take the new text for a formula")


class _Editor(NamedTuple):
    write: Callable[[Upload, Edits, IO[bytes]], Edited]
    locked: Callable[[Upload], Iterable[Locked]] = lambda _: ()


# By the name of the format.
_EDITORS = {
    "text": _Editor(lambda one, *rest: edit_text(one.file, one.table, *rest)),
    "XLSX": _Editor(lambda one, *rest: edit_xlsx(one.package, *rest), lambda one: locked_in_xlsx(one.package)),
    "ODS": _Editor(lambda one, *rest: edit_ods(one.package, *rest), lambda one: locked_in_ods(one.package)),
}


@dataclass
class Changes:
    made: dict[Cell, Edit] = field(default_factory=dict)
    left: dict[Cell, tuple[str, Text]] = field(default_factory=dict)  # each with its text, and why it stays
    recalculated: set[Cell] = field(default_factory=set)  # formulas that lost their saved values
    was_signed: bool = False


class OwnFile:
    def __init__(self, upload: Upload, changes: Changes | None = None) -> None:
        """`changes` are those that the upload has had already."""
        self.upload, self.changes = upload, changes or Changes()
        self._editor = _EDITORS.get(upload.format.name)
        self._pending: dict[Cell, Edit] = {}

    @property
    def is_editable(self) -> bool:
        return self._editor is not None

    @property
    def ending(self) -> str:
        has_macros = self.upload.is_zip and "xl/vbaProject.bin" in self.upload.package
        return "xlsm" if has_macros else self.upload.format.endings.split()[0]

    def require_editable(self) -> None:
        if not self._editor:
            raise InputError([("file", _CANNOT_EDIT.fill(format=self.upload.format.name))])

    def why_not(self, cell: Cell, row: Row, new: str = "") -> Text | None:
        if not self._editor:
            return _FORMAT.fill(format=self.upload.format.name)
        if row.marks and cell.column in row.marks.struck:
            return _STRUCK
        if row.marks and (cell.column in row.marks.formulas or cell.column in row.marks.unsaved):
            return _FORMULA
        if new.startswith(tuple("=+-@")) and new[0] != row.cell(cell.column)[:1]:
            return _LIKE_A_FORMULA
        return next((area.why for area in self._locked if area.holds(cell)), None)

    def change(self, cell: Cell, old: str, new: str) -> None:
        """It takes effect in `write`."""
        if new != old:
            self._pending[cell] = Edit(old, new)

    def take(self, entry: Entry, texts: Mapping[int, str]) -> dict[int, str]:
        """Changes the entry's cells that can be changed, and gives their texts. The others are noted as left."""
        taken = {}
        partly_struck = [line.place.column or 0 for line in entry.lines if line.text_left]
        for column in sorted({*texts, *partly_struck}):
            cell, old = Cell(entry.lines[0].place.sheet, entry.row.number, column), entry.row.cell(column)
            if why := self.why_not(cell, entry.row, texts.get(column, "")):
                self.changes.left[cell] = (old, why)
            else:
                self.change(cell, old, texts[column])
                taken[column] = texts[column]
        return taken

    def write(self, out: IO[bytes]) -> list[Cell]:
        """Gives the cells that turned out not to take their new text."""
        if not (self._pending and self._editor):
            self.upload.file.seek(0)
            shutil.copyfileobj(self.upload.file, out)
            return []
        edited, changes = self._editor.write(self.upload, self._pending, out), self.changes
        for cell, (old, new) in self._pending.items():
            if cell in edited.made:
                changes.made[cell] = Edit(changes.made[cell].old if cell in changes.made else old, new)
            else:
                changes.left[cell] = (old, UNSAFE)
        changes.recalculated |= edited.recalculated
        changes.was_signed |= edited.was_signed
        return [cell for cell in self._pending if cell not in edited.made]

    @cached_property
    def _locked(self) -> list[Locked]:
        return list(self._editor.locked(self.upload)) if self._editor else []
