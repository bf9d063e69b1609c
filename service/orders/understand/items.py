"""The rows of a page or a letter as they are set, and the ordered items that they make up."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..read.parts import TextLine
from ..read.rows import Row
from .columns import Columns
from .fields.labels import Given

# In heights of a line. A blank line makes a gap of 2.
WIDEST_GAP = 1.95
WIDEST_GAP_IN_A_CELL = 1.45
MOST_ROWS_OF_WORDS = 5


class SetRow(NamedTuple):
    row: Row
    lines: list[TextLine]  # the same, with the place of each text
    gap: float  # to the text above; infinite at the top of a page
    table: Columns | None = None  # the first headings of the table in which it stands
    columns: Columns | None = None  # the headings under which its cells are set, if they fit
    starts_item: bool = False  # for certain
    continues_item: bool = False  # the same, as it stands under a second tier of headings
    is_header: bool = False
    serial: int = 0  # its number, counted through all pages

    @property
    def text(self) -> str:
        return "  ".join(filter(None, self.row.cells))


@dataclass
class Item:
    rows: list[SetRow]
    givens: list[Given] = field(default_factory=list)
    remarks: list[SetRow] = field(default_factory=list)  # below it. Their words count, but their values may be for all
    is_ordered: bool = True  # otherwise it only speaks of an article
