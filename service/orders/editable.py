"""Which cells of the user's own file can be changed."""

from ..base.language import Text
from .editing.edits import Cell, Locked
from .file_formats import Format, Upload
from .formats.sheets import Row

UNSAFE = Text("the file cannot hold the new text here")
_FORMAT = Text("a file in the format {format} cannot be changed in place")
_OUTSIDE = Text("it stands outside the cells")
_STRUCK = Text("text in it is struck out")
_FORMULA = Text("it is a formula")
_LIKE_A_FORMULA = Text("a spreadsheet would take the new text for a formula")


class Editable:
    def __init__(self, format_: Format, upload: Upload | None) -> None:
        """The rows must have been read with `marks_formulas`."""
        self._format = format_ if upload else format_._replace(editor=None)
        self._locked: list[Locked] = list(format_.locked(upload)) if upload else []

    def why_not(self, sheet: str | None, row: Row, column: int, new: str = "") -> Text | None:
        marks = row.marks
        if not self._format.editor:
            return _FORMAT.fill(format=self._format.name)
        if marks and (marks.outside or marks.skipped):
            return _OUTSIDE
        if marks and column in marks.struck:
            return _STRUCK
        if marks and (column in marks.formulas or column in marks.unsaved):
            return _FORMULA
        if new.startswith(tuple("=+-@")) and new[0] != row.cell(column)[:1]:
            return _LIKE_A_FORMULA
        return next((area.why for area in self._locked if area.holds(Cell(sheet, row.number, column))), None)
