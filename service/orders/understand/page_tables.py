"""Sets the blocks of a page into the columns of its tables. A line that might fit them in two ways stays one cell."""

from collections import Counter
from typing import NamedTuple

from ...rulebook.rulebook import Rulebook
from ..read.parts import Block, Page, TextLine
from ..read.rows import Marks, Row
from .columns import fields_under
from .headers import headings_of
from .items import SetRow

_STACKED_GAP = 1.5  # in heights of a line, between two lines of one heading
_FIRST_GAP = 1.95


class Heading(NamedTuple):
    blocks: list[Block]  # one for each column
    row: Row
    of_numbers: list[int]  # the columns of the quantity and the like


class PageTables:
    """For the pages of one document, in their order: a table may go on without its heading."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._heading: Heading | None = None

    def rows_of(self, page: Page) -> tuple[list[SetRow], dict[int, Row]]:
        """And by the number of each row that stands in a table, its header."""
        self._heading = self._heading if page.is_next_page else None
        rows, headers = [], {}
        for at, line in enumerate(page.lines):
            self._heading = self._heading_at(page.lines, at) or self._heading
            cells = _in_columns(line, self._heading.blocks) if self._heading else None
            row = Row(at + 1, cells or [line.text], Marks(quoted=True) if line.quoted else None)
            if self._heading and cells:
                headers[row.number] = self._heading.row
            rows.append(SetRow(row, _gap_above(page.lines, at), self._is_table_row(cells)))
        return rows, headers

    def _is_table_row(self, cells: list[str] | None) -> bool:
        if not (self._heading and cells) or len(list(filter(None, cells))) < 2:
            return False
        return any(char.isdigit() for at in self._heading.of_numbers for char in cells[at])

    def _heading_at(self, lines: list[TextLine], at: int) -> Heading | None:
        """A heading may have a second line. That counts, as "Total" above "Price" is no unit price."""
        if not self._is_heading(lines[at]):
            return None
        above = [lines[at - 1]] if at and _gap_above(lines, at) < _STACKED_GAP else []
        below = [lines[at + 1]] if at + 1 < len(lines) and _gap_above(lines, at + 1) < _STACKED_GAP else []
        if any(map(self._is_heading, above)):  # each item then has two rows, and these headings are of the second
            return None
        blocks = lines[at].filled
        stacked = [_in_columns(line, blocks) for line in [*above, lines[at], *below] if _may_be_headings(line)]
        parts = zip(*(cells for cells in stacked if cells and any(cells[1:])), strict=False)
        row = Row(at + 1, [" ".join(filter(None, texts)) for texts in parts])
        fields = fields_under(row, self._rulebook)
        return Heading(blocks, row, [at for one, columns in fields.items() if one.type == "number" for at in columns])

    def _is_heading(self, line: TextLine) -> bool:
        """A label beside its value names one thing only. Labels above their values name no field of a line."""
        if len(line.filled) < 2 or not _may_be_headings(line):
            return False
        row = Row(0, [block.text for block in line.filled])
        fields = fields_under(row, self._rulebook)
        others = [cell for at, cell in enumerate(row.cells) if not any(at in columns for columns in fields.values())]
        names_more = len(fields) > 1 or any(map(headings_of(self._rulebook).is_usual, others))
        return names_more and any(one.of == "line" for one in fields)


def _gap_above(lines: list[TextLine], at: int) -> float:
    return abs(lines[at].down - lines[at - 1].down) / (lines[at].height or 1) if at else _FIRST_GAP


def _may_be_headings(line: TextLine) -> bool:
    """No figure, code or item number, although a heading may say "per 100"."""
    return not any(char.isdigit() for block in line.filled for char in block.text.split()[0])


def _in_columns(line: TextLine, headings: list[Block]) -> list[str] | None:
    blocks = line.filled
    under = [[at for at, heading in enumerate(headings) if block.overlap(heading) > 0] for block in blocks]
    is_aligned = not line.has_tabs and all(len(columns) < 2 for columns in under)
    if len(blocks) == len(headings):
        is_in_order = all(columns in ([], [at]) for at, columns in enumerate(under))
        return [block.text for block in blocks] if is_in_order or not is_aligned else None
    if not (blocks and is_aligned):
        return None
    cells = [
        "  ".join(block.text for block, columns in zip(blocks, under, strict=True) if at in columns)
        for at in range(len(headings))
    ]
    between = [block for block, columns in zip(blocks, under, strict=True) if not columns]
    return _with_blocks_between(cells, between, headings)


def _with_blocks_between(cells: list[str], blocks: list[Block], headings: list[Block]) -> list[str]:
    """Each takes the one empty cell beside it, if no other might. Failing that, it gets a cell without a heading."""
    gaps = [sum(heading.left < block.left for heading in headings) for block in blocks]
    choices = [[at for at in (gap - 1, gap) if 0 <= at < len(cells) and not cells[at]] for gap in gaps]
    claims = Counter(at for columns in choices for at in columns)
    for block, columns in zip(blocks, choices, strict=True):
        if len(columns) == 1 and claims[columns[0]] == 1:
            cells[columns[0]] = block.text
        else:
            cells.append(block.text)
    return cells
