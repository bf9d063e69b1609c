"""Groups the rows of a table on a page or in a letter into items. Cells may be set at the top, or centred."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from math import inf

from .columns import SumRow, TableRow, givens_of_item
from .fields.labels import AMOUNT, DISCOUNT, PRICE, TOTAL, Given
from .finder import CodeFinder
from .items import MOST_ROWS_OF_WORDS, WIDEST_GAP, WIDEST_GAP_IN_A_CELL, Item, SetRow

_CLEARLY_WIDER = 0.12  # in heights of a line
_WIDEST_GAP_IF_INDENTED = 3


@dataclass
class _Core:
    """The rows from an item's position to its figures. Or else a row of totals or freight, or a header."""

    rows: list[SetRow]
    is_item: bool = True
    has_figures: bool = False
    below: list[SetRow] = field(default_factory=list)  # the loose rows up to the next core


def items_of_table(rows: list[SetRow], finder: CodeFinder) -> tuple[list[Item], dict[int, list[Given]]]:
    """And by the serial of each row of totals or freight, its amount. The rows start with the header."""
    cores, sums = _cores(rows, finder)
    leading = [_leading_rows(core, following) for core, following in pairwise(cores)]
    is_centred = any(count for core, count in zip(cores, leading, strict=False) if core.is_item or core is cores[0])
    items: list[Item] = []
    above: list[SetRow] = []
    for at, core in enumerate(cores):
        following = cores[at + 1] if at + 1 < len(cores) else None
        count = leading[at] if following and is_centred else 0
        loose = core.below[: len(core.below) - count]
        is_in_doubt = is_centred and following is not None and following.is_item and not _has_clear_cut(core, following)
        if core.is_item:
            items.append(_item([*above, *core.rows], [] if is_in_doubt else loose, following))
        elif items and core.rows[0].is_header and following and following.is_item:  # it goes on from the page before
            items[-1].rows += loose
        above = core.below[len(core.below) - count :]
    return [part for item in items for part in _by_code(item, finder)], sums


def _cores(rows: list[SetRow], finder: CodeFinder) -> tuple[list[_Core], dict[int, list[Given]]]:
    cores, sums = [_Core([], is_item=False)], dict[int, list[Given]]()
    has_positions = any(one.columns and one.columns.position_in(one.row) for one in rows)
    for one in rows:
        last, columns = cores[-1], one.columns
        sum_row = _sum_in(one, last)
        if one.is_header and len(cores) == 1 and not last.below:
            last.rows.append(one)
        elif one.is_header or sum_row:
            cores.append(_Core([one], is_item=False))
            sums |= {one.serial: sum_row.givens} if sum_row and sum_row.givens else {}
        elif one.starts_item or (columns and columns.position_in(one.row)):
            cores.append(_Core([one], has_figures=_has_figures(one)))
        elif last.is_item and (one.continues_item or (_has_figures(one) and not last.has_figures)):
            last.rows, last.below, last.has_figures = [*last.rows, *last.below, one], [], True
        elif _has_figures(one) and _is_own_item(one, last, finder, has_positions=has_positions):
            cores.append(_Core([one], has_figures=True))
        else:
            last.below.append(one)
    return cores, sums


def _sum_in(one: SetRow, last: _Core) -> SumRow | None:
    """Not so an item's own discount, or a description that speaks of packing or tax."""
    found = (one.columns or one.table).sum_in(one.row) if one.table and not one.is_header else None
    is_near = one.gap <= WIDEST_GAP_IN_A_CELL
    if found is None or not last.is_item:
        return found
    if found.name == TOTAL and is_near and last.below and _is_discount(last.below[-1]):
        return None  # what is left of the item's amount
    if found.name == DISCOUNT:
        return found if _has_figures(one) and not is_near else None
    has_amount = found.givens or any(map(str.isdigit, one.text[-4:]))
    return found if has_amount or not is_near else None


def _is_discount(one: SetRow) -> bool:
    return one.table is not None and any(label.name == DISCOUNT for label, _ in one.table.givens_among_words(one.text))


def _has_figures(one: SetRow) -> bool:
    """A quantity. In a row that starts in the first column, even one that cannot be read, or a price."""
    row, columns = one.row, one.columns
    if columns is None:
        return False
    has_price = any(columns.can_read(row, at) for at in columns.named(PRICE, AMOUNT))
    if not columns.of_quantities:
        return has_price
    is_first = bool(row.cells[0]) and not columns.givens_among_words(one.text)
    has_quantity = any(columns.can_read(row, at) for at in columns.of_quantities)
    return has_quantity or (is_first and (columns.has_quantity(row) or has_price))


def _is_own_item(one: SetRow, last: _Core, finder: CodeFinder, *, has_positions: bool) -> bool:
    """And not one of the deliveries of the item above, or the wrapped end of its quantity."""
    assert one.columns
    row, columns = one.row, one.columns
    has_price = any(row.cell(at) for at in columns.named(PRICE, AMOUNT))
    has_name = any(cell for at, cell in enumerate(row.cells) if at not in columns.labels or at in columns.of_words)
    if finder.scan(one.text).concerns_us:
        return True
    if not last.is_item:
        return has_name or has_price
    return has_price if has_positions or not has_name else True


def _gaps(core: _Core, following: _Core) -> list[float]:
    """Above each loose row, and above the next core."""
    return [one.gap for one in (*core.below, following.rows[0])]


def _leading_rows(core: _Core, following: _Core) -> int:
    """How many of the loose rows are the top of the next item's cells: they are nearer to it than to what is above."""
    if not following.is_item:
        return 0
    gaps = _gaps(core, following)
    near = list(takewhile(lambda gap: gap <= WIDEST_GAP_IN_A_CELL, reversed(gaps[1:])))
    candidates = gaps[len(gaps) - len(near) - 1 :]
    widest = max(candidates)
    if widest < gaps[-1] + _CLEARLY_WIDER:
        return 0 if core.is_item else len(near)
    return candidates[::-1].index(widest)


def _has_clear_cut(core: _Core, following: _Core) -> bool:
    gaps = _gaps(core, following)
    return len(gaps) == 1 or sorted(gaps)[-1] >= sorted(gaps)[-2] + _CLEARLY_WIDER


def _item(rows: list[SetRow], loose: list[SetRow], following: _Core | None) -> Item:
    """All that stands between two items on a page is the upper one's. Below the last, only what is near."""
    gaps = [one.gap for one in loose] + [following.rows[0].gap if following else inf]
    if following and following.is_item and inf not in gaps:
        return Item(rows + loose)

    def is_own(one: SetRow) -> bool:
        is_indented = one.lines[0].filled[0].left > rows[0].lines[0].filled[0].right
        may_be_a_total = (
            one.columns and any(one.row.cell(at) for at in one.columns.named(AMOUNT)) and not _is_discount(one)
        )
        return one.gap <= (_WIDEST_GAP_IF_INDENTED if is_indented and not may_be_a_total else WIDEST_GAP_IN_A_CELL)

    own = list(takewhile(is_own, loose))
    remarks = list(takewhile(lambda one: one.gap < WIDEST_GAP, loose[len(own) : MOST_ROWS_OF_WORDS - 1]))
    return Item(rows + own, remarks=remarks)


def _by_code(item: Item, finder: CodeFinder) -> Iterator[Item]:
    """A row with another code is an item of its own. The figures stay only with a code that stands in their row."""
    remarks = list(takewhile(lambda one: not finder.scan(one.text).concerns_us, item.remarks))
    groups: list[list[SetRow]] = [[]]
    for one in item.rows:
        if finder.names_another_code([other.text for other in groups[-1]], one.text):
            groups.append([])
        groups[-1].append(one)
    for rows in groups:
        is_sure = len(groups) == 1 or any(_has_figures(one) and finder.scan(one.text).concerns_us for one in rows)
        yield Item(rows, _givens(rows) if is_sure else [], remarks if rows is groups[-1] else [])


def _givens(rows: list[SetRow]) -> list[Given]:
    in_cells = givens_of_item([TableRow(one.row, one.columns) for one in rows if one.columns])
    in_words = (one.table.givens_among_words(one.text) for one in rows if one.table and not one.columns)
    return in_cells + [given for givens in in_words for given in givens]
