"""Groups the rows of a table on a page or in a letter into items. Cells may be set at the top, or centred."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from math import inf

from .columns import SumRow
from .fields.labels import Given
from .fields.names import AMOUNT, DISCOUNT, OTHER, TOTAL
from .finder import CodeFinder
from .item_cells import TableRow, givens_of_item
from .items import MOST_ROWS_OF_WORDS, WIDEST_GAP, WIDEST_GAP_IN_A_CELL, Item, SetRow

_CLEARLY_WIDER = 0.12  # in heights of a line
_WIDEST_GAP_IF_INDENTED = 3
_LEAST_INDENT = 2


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
    is_centred = any(
        _leading_rows(core, following, WIDEST_GAP_IN_A_CELL if core.is_item else WIDEST_GAP)
        for core, following in pairwise(cores)
        if core.is_item or core is cores[0]
    )
    items: list[Item] = []
    above: list[SetRow] = []
    for at, core in enumerate(cores):
        following = cores[at + 1] if at + 1 < len(cores) else None
        count = _leading_rows(core, following, WIDEST_GAP) if following and is_centred else 0
        loose = core.below[: len(core.below) - count]
        is_in_doubt = is_centred and following is not None and following.is_item and not _has_clear_cut(core, following)
        if core.is_item:
            items.append(_item([*above, *core.rows], [] if is_in_doubt else loose, following, finder, above=len(above)))
        elif items and core.rows[0].is_header and following and following.is_item:  # it goes on from the page before
            items[-1].rows += loose
        above = core.below[len(core.below) - count :]
    return [part for item in items for part in _by_code(item, finder)], sums


def _cores(rows: list[SetRow], finder: CodeFinder) -> tuple[list[_Core], dict[int, list[Given]]]:
    cores, sums = [_Core([], is_item=False)], dict[int, list[Given]]()
    has_positions = any(one.columns and one.columns.position_in(one.row) for one in rows)
    for at, one in enumerate(rows):
        last, has_figures = cores[-1], _has_figures(one, finder)
        sum_row = None if one.is_header else _sum_in(one, last, finder)
        if one.is_header and len(cores) == 1 and not last.below:
            last.rows.append(one)
        elif one.is_header or sum_row:
            cores.append(_Core([one], is_item=False))
            sums |= {one.serial: sum_row.givens} if sum_row and sum_row.givens else {}
        elif one.starts_item or (one.columns and one.columns.position_in(one.row)):
            cores.append(_Core([one], has_figures=has_figures))
        elif last.is_item and (one.continues_item or (has_figures and not last.has_figures)):
            last.rows, last.below, last.has_figures = [*last.rows, *last.below, one], [], True
        elif has_figures and (
            _is_own_item(one, last, finder, has_positions=has_positions)
            or (not has_positions and _is_named_below(one, rows[at + 1 : at + 3], finder))
        ):
            cores.append(_Core([one], has_figures=True))
        else:
            last.below.append(one)
    return cores, sums


def _sum_in(one: SetRow, last: _Core, finder: CodeFinder) -> SumRow | None:
    """Not so an item's own discount, or a description that speaks of packing or tax."""
    columns = one.columns or one.table
    found = columns.sum_in(one.row) if columns else None
    if (
        found is None
        and one.columns
        and last.has_figures
        and not one.continues_item
        and one.columns.is_bare_total(one.row)
    ):
        return SumRow(OTHER, [])
    if found is None or not last.is_item:
        return found
    is_near = one.gap <= WIDEST_GAP_IN_A_CELL
    if found.name == TOTAL and is_near and last.below and _is_discount(last.below[-1], finder):
        return None  # what is left of the item's amount
    if found.name == DISCOUNT:
        return found if _has_figures(one, finder) and not is_near else None
    has_amount = found.givens or any(map(str.isdigit, one.text[-4:]))
    return found if has_amount or not is_near else None


def _is_discount(one: SetRow, finder: CodeFinder) -> bool:
    return any(label.name == DISCOUNT for label, _ in finder.givens_among_words(one.text))


def _has_figures(one: SetRow, finder: CodeFinder) -> bool:
    """A quantity. In a row that starts in the first column, even one that cannot be read, or a price."""
    row, columns = one.row, one.columns
    if columns is None:
        return False
    if any(columns.can_read(row, at) for at in columns.of_quantities or columns.of_money):
        return True
    has_others = columns.has_quantity(row) or any(columns.can_read(row, at) for at in columns.of_money)
    return has_others and bool(row.cells[0]) and not finder.givens_among_words(one.text)


def _is_own_item(one: SetRow, last: _Core, finder: CodeFinder, *, has_positions: bool) -> bool:
    """And not one of the deliveries of the item above, or the wrapped end of its quantity."""
    assert one.columns
    has_price = any(one.row.cell(at) for at in one.columns.of_money)
    has_name = one.columns.has_name(one.row) or (bool(last.below) and one.gap < 1)  # in the top of a centred cell
    lacks_its_position = last.is_item and has_positions
    return (
        (has_name and (has_price or not lacks_its_position))
        or (has_price and not last.is_item)
        or finder.scan(one.text).concerns_us
    )


def _is_named_below(one: SetRow, following: list[SetRow], finder: CodeFinder) -> bool:
    """A wrapped quantity starts above a centred description. And the end of a page may part a row's cells."""
    if len(following) < 2 or not one.columns:
        return False
    if following[0].is_header:
        return any(one.row.cell(at) for at in one.columns.of_money) and not _has_figures(following[1], finder)
    return one.gap > WIDEST_GAP_IN_A_CELL and following[0].gap < 1 and one.columns.has_name(following[0].row)


def _gaps(core: _Core, following: _Core) -> list[float]:
    """Above each loose row, and above the next core."""
    return [one.gap for one in (*core.below, following.rows[0])]


def _leading_rows(core: _Core, following: _Core, widest_in_a_cell: float) -> int:
    """How many of the loose rows are the top of the next item's cells: they are nearer to it than to what is above."""
    if not following.is_item:
        return 0
    gaps = _gaps(core, following)
    near = list(takewhile(lambda gap: gap <= widest_in_a_cell, reversed(gaps[1:])))
    candidates = gaps[len(gaps) - len(near) - 1 :]
    widest = max(candidates)
    if widest < gaps[-1] + _CLEARLY_WIDER:
        return 0 if core.is_item or gaps[-1] > WIDEST_GAP_IN_A_CELL else len(near)
    return candidates[::-1].index(widest)


def _has_clear_cut(core: _Core, following: _Core) -> bool:
    gaps = _gaps(core, following)
    return len(gaps) == 1 or sorted(gaps)[-1] >= sorted(gaps)[-2] + _CLEARLY_WIDER


def _item(rows: list[SetRow], loose: list[SetRow], following: _Core | None, finder: CodeFinder, *, above: int) -> Item:
    """All that stands between two items on a page is the upper one's. Below the last, only what is near."""
    gaps = [one.gap for one in loose] + [following.rows[0].gap if following else inf]
    if following and following.is_item and inf not in gaps:
        return Item(rows + loose)

    def is_own(one: SetRow) -> bool:
        left, first = one.lines[0].filled[0].left, rows[0].lines[0].filled[0]
        is_indented = left > first.right
        has_amount = one.columns and any(one.row.cell(at) for at in one.columns.named(AMOUNT))
        may_be_a_total = has_amount and not _is_discount(one, finder)
        if not (
            is_indented or left > first.left + _LEAST_INDENT * one.lines[0].height or one.columns
        ):  # a sentence across the table
            return False
        return one.gap <= (_WIDEST_GAP_IF_INDENTED if is_indented and not may_be_a_total else WIDEST_GAP_IN_A_CELL)

    centred = list(
        takewhile(lambda one: one.gap < WIDEST_GAP, loose[:above])
    )  # as many rows below its figures as above
    own = centred + list(takewhile(is_own, loose[len(centred) :]))
    remarks = list(takewhile(lambda one: one.gap < WIDEST_GAP, loose[len(own) : MOST_ROWS_OF_WORDS - 1]))
    return Item(rows + own, remarks=remarks)


def _by_code(item: Item, finder: CodeFinder) -> Iterator[Item]:
    """A row with another code is an item of its own. The figures stay only with a code that stands in their row."""
    remarks = list(takewhile(lambda one: not finder.scan(one.text).concerns_us, item.remarks))
    groups: list[list[SetRow]] = [[]]
    for one in item.rows:
        if finder.names_another_code((other.text for other in groups[-1]), one.text):
            groups.append([])
        groups[-1].append(one)
    for rows in groups:
        is_sure = len(groups) == 1 or any(
            _has_figures(one, finder) and finder.scan(one.text).concerns_us for one in rows
        )
        yield Item(rows, _givens(rows, finder) if is_sure else [], remarks if rows is groups[-1] else [])


def _givens(rows: list[SetRow], finder: CodeFinder) -> list[Given]:
    in_cells = givens_of_item([TableRow(one.row, one.columns) for one in rows if one.columns], finder)
    return in_cells + [given for one in rows if not one.columns for given in finder.givens_among_words(one.text)]
