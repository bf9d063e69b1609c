"""Sets the blocks of a page into the columns of its tables. A line that might fit them in two ways stays one cell."""

from collections import Counter
from typing import NamedTuple

from ..read.parts import Block, Page, TextLine
from ..read.rows import Marks, Row
from .columns import fields_under
from .finder import CodeFinder
from .headers import headings_of
from .items import WIDEST_GAP, SetRow

_STACKED_GAP = 1.5  # in heights of a line, between two lines of one heading


class Heading(NamedTuple):
    blocks: list[Block]  # one for each column
    row: Row
    of_numbers: list[int]  # the columns of the quantity and the like


class PageTables:
    """For the pages of one document, in their order: a table may go on without its heading."""

    def __init__(self, finder: CodeFinder) -> None:
        self._finder, self._rulebook = finder, finder.rulebook
        self._heading: Heading | None = None

    def rows_of(self, page: Page) -> tuple[list[SetRow], dict[int, Row]]:
        """And by the number of each row that stands in a table, its header."""
        self._heading = self._heading if page.is_next_page else None
        rows, headers = [], {}
        for at, line in enumerate(page.lines):
            if _ends_table(page.lines, at, self._heading):
                self._heading = None
            self._heading = self._heading_at(page, at) or self._heading
            cells = _in_columns(page, at, self._heading.blocks) if self._heading else None
            figures = " ".join(cells[column] for column in self._heading.of_numbers) if self._heading and cells else ""
            if self._finder.may_hold_code(figures):  # then the line is not of this table
                cells, figures = None, ""
            row = Row(at + 1, cells or [line.text], Marks(quoted=True) if line.quoted else None)
            if self._heading and cells:
                headers[row.number] = self._heading.row
            rows.append(SetRow(row, _gap_above(page.lines, at), has_figures=any(map(str.isdigit, figures))))
        return rows, headers

    def _heading_at(self, page: Page, at: int) -> Heading | None:
        """A heading may have a second line. That counts, as "Total" above "Price" is no unit price."""
        lines = page.lines
        if not self._is_heading(lines[at]):
            return None
        above = [at - 1] if at and _gap_above(lines, at) < _STACKED_GAP else []
        below = [at + 1] if at + 1 < len(lines) and _gap_above(lines, at + 1) < _STACKED_GAP else []
        blocks = lines[at].filled
        if any(self._is_heading(lines[one]) and lines[one].filled[0].left < blocks[0].right for one in above):
            return None  # each item has two rows, and these headings are of the second
        stacked = [_in_columns(page, one, blocks) for one in [*above, at, *below] if _may_be_headings(lines[one])]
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


def _ends_table(lines: list[TextLine], at: int, heading: Heading | None) -> bool:
    """A sentence that stands apart does, and so do the headings of another table, known or not."""
    line = lines[at]
    if not (heading and line.filled and _may_be_headings(line)) or at == heading.row.number:
        return False
    stands_apart = _gap_above(lines, at) >= WIDEST_GAP or not lines[at - 1].filled
    is_at_margin = line.filled[0].left < heading.blocks[0].right
    is_sentence = stands_apart and line.text.endswith(tuple(".:。："))
    return is_at_margin and (is_sentence or len(line.filled) >= min(len(heading.blocks), 3))


def _gap_above(lines: list[TextLine], at: int) -> float:
    return abs(lines[at].down - lines[at - 1].down) / (lines[at].height or 1) if at else WIDEST_GAP


def _may_be_headings(line: TextLine) -> bool:
    """No figure, code or item number, although a heading may say "per 100"."""
    return not any(char.isdigit() for block in line.filled for char in block.text.split()[0])


def _in_columns(page: Page, index: int, headings: list[Block]) -> list[str] | None:
    """The cells of one line. None if it does not fit under these headings."""
    line = page.lines[index]
    blocks = line.filled
    under = [[at for at, heading in enumerate(headings) if block.overlap(heading) > 0] for block in blocks]
    is_aligned = not line.has_tabs and all(len(columns) < 2 for columns in under)
    may_be_a_sentence = not (is_aligned or line.has_tabs or page.lines[index - 1].filled)
    if len(blocks) == len(headings) and not may_be_a_sentence:
        is_in_order = all(at in columns for at, columns in enumerate(under) if columns)
        is_merely_spaced = page.is_mail and not is_aligned  # in a PDF, the places are always meant
        return [block.text for block in blocks] if is_in_order or is_merely_spaced else None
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
