"""Follows the tables through the pages of a document, and sets each of their lines into cells."""

from collections.abc import Iterator
from math import inf

from ..read.parts import Page, TextLine
from ..read.rows import Marks, Row
from .columns import Columns
from .finder import CodeFinder
from .items import WIDEST_GAP, SetRow
from .page_columns import Tier
from .page_headings import PageHeader, header_at, may_be_headings


class PageTables:
    """For the pages of one document, in their order: a table may go on without its header."""

    def __init__(self, finder: CodeFinder) -> None:
        self._finder = finder
        self._tiers: list[Tier] = []
        self._next_tier = 0
        self._inner: Tier | None = None
        self._columns: dict[tuple[str, ...], Columns] = {}  # so that a repeated header is the same one

    def rows_of(self, page: Page) -> list[SetRow]:
        lines, rows = (
            [line if any(map(str.isalnum, line.text)) else line._replace(blocks=[]) for line in page.lines],
            [],
        )
        every = {at: header for header in _headers_in(lines, self._finder, self._known()) for at in header.lines}
        headers = {at: header for at, header in every.items() if header.names_articles}
        if headers or not page.is_next_page:  # what stands above a header is the page's own head
            self._tiers = self._tiers if headers and page.is_next_page and min(headers) > len(lines) / 2 else []
        above: TextLine | None = None
        for at, line in enumerate(lines):
            gap = abs(line.down - above.down) / (line.height or 1) if above else inf
            plain = SetRow(
                Row(at + 1, [page.lines[at].text], Marks(quoted=True) if line.quoted else None),
                [line] if line.filled else [],
                gap,
            )
            if at in every and at not in headers and self._is_indented(line):  # above an item's deliveries
                self._inner = self._tiers_of(every[at])[0]
                rows.append(plain._replace(lines=[]))
            elif at in every:
                self._tiers, self._inner = self._tiers_of(every[at]), None
                rows.append(self._set(plain, page, at)._replace(is_header=True))
                self._next_tier = 0
            else:
                self._tiers = [] if self._ends_table(line, gap) else self._tiers
                rows.append(self._set(plain, page, at) if self._tiers and line.filled else plain)
            above = line if line.filled else above
        return rows

    def _known(self) -> list[tuple[str, ...]]:
        return [tuple(one.text for one in tier.headings) for tier in self._tiers if len(self._tiers) == 1]

    def _is_indented(self, line: TextLine) -> bool:
        return bool(self._tiers) and line.filled[0].left > self._tiers[0].headings[0].right

    def _tiers_of(self, header: PageHeader) -> list[Tier]:
        tiers = []
        for blocks in header.tiers:
            texts = tuple(block.text for block in blocks)
            if texts not in self._columns:
                self._columns[texts] = Columns(Row(header.lines[0] + 1, list(texts)), self._finder, of_codes=None)
            tiers.append(Tier(blocks, self._columns[texts], self._finder))
        return tiers

    def _set(self, plain: SetRow, page: Page, at: int) -> SetRow:
        """Of several tiers, the next in turn is tried first."""
        line, count = page.lines[at], len(self._tiers)
        plain = plain._replace(table=self._tiers[0].columns)
        self._inner = self._inner if self._is_indented(line) else None
        cells = self._inner and self._inner.cells_of(line, is_mail=page.is_mail, follows_text=True)
        if self._inner and cells and self._inner.is_filled_by(cells):
            return plain._replace(row=plain.row._replace(cells=cells), columns=self._inner.columns)
        for number in sorted(range(count), key=lambda one: (one - self._next_tier) % count):
            tier = self._tiers[number]
            cells = tier.cells_of(line, is_mail=page.is_mail, follows_text=bool(page.lines[at - 1].filled))
            if cells is None or any(self._finder.scan(cells[one]).concerns_us for one in tier.of_figures):
                continue
            if count == 1 or tier.is_filled_by(cells):
                self._next_tier = number + 1
                row = plain.row._replace(cells=cells)
                return plain._replace(
                    row=row, columns=tier.columns, starts_item=count > 1 and number == 0, continues_item=number > 0
                )
            if tier.of_figures:  # a remark, whose amount may still count
                plain = plain._replace(row=plain.row._replace(cells=cells), columns=tier.columns)
        return plain

    def _ends_table(self, line: TextLine, gap: float) -> bool:
        """A sentence that stands apart does, and so do the headings of another table, known or not."""
        if not (self._tiers and line.filled and may_be_headings(line)):
            return False
        headings = self._tiers[0].headings
        is_at_margin = line.filled[0].left < headings[0].right
        is_sentence = gap >= WIDEST_GAP and line.text.endswith(tuple(".:。："))
        return is_at_margin and (is_sentence or len(line.filled) >= min(len(headings), 3))


def _headers_in(lines: list[TextLine], finder: CodeFinder, known: list[tuple[str, ...]]) -> Iterator[PageHeader]:
    end = 0
    for at in range(len(lines)):
        if at >= end and (header := header_at(lines, at, finder, known)):
            end = header.lines.stop
            yield header
