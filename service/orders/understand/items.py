"""Finds the rows of a page or a letter that belong to one ordered item."""

import re
from typing import NamedTuple

from ..read.rows import Row
from .finder import CodeFinder

POSITION = re.compile(r"\s*(?:(?i:pos\.? ?)?(?P<number>[0-9]{1,5}(?:\.[0-9]{1,2})?)(?:[.):]\s|\s{2}|\t)|[①-⑳])")
_BULLET_OR_SIZE = re.compile(r"\A\s*[-*•・]|\d ?(?:mm|B\b)")
_MOST_ROWS = 5  # of one item
# In heights of a line. A blank line makes a gap of 2.
WIDEST_GAP = 1.95
_WIDEST_GAP_IN_A_CELL = 1.3
_CLEARLY_NEARER = 0.8


class SetRow(NamedTuple):
    """A row, and how it is set."""

    row: Row
    gap: float  # to the row above, in heights of a line
    is_table_row: bool = False  # for certain, as in a Word table
    has_figures: bool = False  # on a page, under a heading such as the quantity's


class ProseItem(NamedTuple):
    words: str  # of its other rows
    rows: list[Row]  # the one with its figures, and those below that


class _Seen(NamedTuple):
    row: Row
    text: str
    gap: float
    has_code: bool
    has_position: bool
    has_figures: bool
    starts_item: bool


def items_in(rows: list[SetRow], finder: CodeFinder) -> dict[int, ProseItem]:
    """By the number of the item's own row: the one with its code, or else its first."""
    items = {}
    for group in _grouped([_seen(one, finder) for one in rows]):
        at = next((at for at, one in enumerate(group) if one.has_code), 0)
        own, below = group[at], group[at + 1 :]
        words = "\n".join(one.text for one in group[:at] + below)
        has_figures_below = at == 0 and below and _leads(own, below[0])
        if own.has_code or _is_ordered(f"{own.text}\n{words}", finder):
            items[own.row.number] = ProseItem(words, [one.row for one in (below if has_figures_below else group[at:])])
    return items


def _seen(one: SetRow, finder: CodeFinder) -> _Seen:
    text = "  ".join(filter(None, one.row.cells))
    has_position = bool(POSITION.match(text))
    starts_item = one.is_table_row or has_position or finder.names_a_quantity(text)
    return _Seen(one.row, text, one.gap, finder.scan(text).concerns_us, has_position, one.has_figures, starts_item)


def _grouped(rows: list[_Seen]) -> list[list[_Seen]]:
    groups: list[list[_Seen]] = []
    for above, row, below in zip([None, *rows], rows, [*rows[1:], None], strict=False):
        is_led = above and _leads(above, row) and not (above.has_code and row.has_code)
        leads = below and _leads(row, below)
        if is_led or (above and _continues(groups[-1], row) and not leads):
            groups[-1].append(row)
        else:
            groups.append([row])
    return groups


def _leads(row: _Seen, below: _Seen) -> bool:
    """Whether the row is the top of a cell whose neighbours are centred on the row below."""
    is_near = below.gap < min(_CLEARLY_NEARER * row.gap, _WIDEST_GAP_IN_A_CELL)
    return is_near and (below.starts_item or below.has_figures) and not (row.starts_item or row.has_figures)


def _continues(group: list[_Seen], row: _Seen) -> bool:
    if row.gap >= WIDEST_GAP or len(group) >= _MOST_ROWS:
        return False
    if not row.has_code:
        is_next_row = row.has_figures and row.row.cells[0] and any(one.has_figures for one in group)
        return not (row.starts_item or is_next_row)
    awaits_code = group[0].has_position and not any(one.has_code for one in group)
    return awaits_code and not row.has_position


def _is_ordered(text: str, finder: CodeFinder) -> bool:
    """A letter may name our product in passing. An item has a position, a quantity or some other figure."""
    return bool(POSITION.match(text) or _BULLET_OR_SIZE.search(text)) or finder.names_a_quantity(text)
