"""What every editor takes and gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from os.path import commonprefix
from typing import NamedTuple


class Cell(NamedTuple):
    sheet: str | None
    row: int
    column: int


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
    recalculated: int = 0  # the formulas whose saved values were dropped
