"""What every editor takes and gives."""

from collections.abc import Mapping, Set
from dataclasses import dataclass, field
from os.path import commonprefix
from typing import NamedTuple

from ...base.language import Text

FORMULA_RESULT = Text("it is the result of a formula")
TABLE_HEADING = Text("it is the heading of a table, which the workbook names elsewhere too")


class Cell(NamedTuple):
    sheet: str | None
    row: int
    column: int


class Locked(NamedTuple):
    """Cells that look like any other, but whose change would damage the file."""

    sheet: str
    rows: range
    columns: range
    why: Text

    def holds(self, cell: Cell) -> bool:
        return cell.sheet == self.sheet and cell.row in self.rows and cell.column in self.columns


class Edit(NamedTuple):
    old: str
    new: str

    def shared_ends(self) -> tuple[int, int]:
        """How many characters at the start and at the end stay as they are."""
        start = len(commonprefix([self.old, self.new]))  # noqa: RUF071
        return start, len(commonprefix([self.old[start:][::-1], self.new[start:][::-1]]))  # noqa: RUF071


Edits = Mapping[Cell, Edit]


@dataclass
class Edited:
    made: set[Cell] = field(default_factory=set)  # an edit that is not here could not be made safely
    was_signed: bool = False  # the change broke its signature, which was therefore removed
    recalculated: Set[Cell] = frozenset()  # the formulas whose saved values were dropped
