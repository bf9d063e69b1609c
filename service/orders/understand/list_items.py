"""Groups the rows outside any table into items: the lines of a list, blocks of `label: value`, and sentences."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from .columns import POSITION_NUMBER
from .fields.clause import NAME_MARK
from .fields.free_text import free_text_of
from .fields.labels import Given, Rank
from .fields.names import ARTICLE, DELIVERY, DISCOUNT, POSITION, QUANTITY, SUMS, TEXT
from .fields.order_numbers import numbers_in
from .fields.sum_labels import sum_labels_of
from .fields.terms import TIMES, folded
from .finder import CodeFinder
from .items import MOST_ROWS_OF_WORDS, WIDEST_GAP, Item, SetRow

LEADING_POSITION = re.compile(
    rf"""\s* (?: (?i:pos\.?\ ?)? {POSITION_NUMBER} (?:[.):]\s|\s{{2}}|\t)
               | [①-⑳] | [(（【\[][0-9０-９]{{1,3}}[)）】\]] | No\.[0-9]{{1,2}}\s )""",
    re.VERBOSE,
)
_BULLET = re.compile(r"\s*[-*•・●■◆–]")
_SIZE = re.compile(r"\d ?(?:mm|B\b)")
_CLEARLY_NEARER = 0.8
_FARTHEST_FROM_ITS_CODE = 30  # characters, of a quantity in a sentence


class _ListRow:
    def __init__(self, one: SetRow, finder: CodeFinder) -> None:
        self.set, self.is_near = one, one.gap < WIDEST_GAP
        position = LEADING_POSITION.match(one.text)
        mark = position or _BULLET.match(one.text)
        self.has_mark = bool(mark)
        text = folded(finder.without_codes(one.text)[mark.end() if mark else 0 :]).strip()
        self.label, self.text = _with_label(text, finder)  # the text has a mark for each code
        self.names = {label.name for label, _ in free_text_of(finder.rulebook).givens_in(self.text)}
        self.has_position = bool(position) or (self.label == POSITION and bool(re.search(r": *\d+\.?$", self.text)))
        self.has_quantity = QUANTITY in self.names or finder.names_a_quantity(one.text)
        number = finder.item_number_in(one.text)
        self.has_code = finder.scan(one.text).concerns_us or bool(
            number and (self.has_quantity or not number.isdigit())
        )
        self.is_bare = not self.has_code and all(
            term.means or term.is_number or term.key in TIMES for term in finder.terms(self.text[:200])
        )
        self.is_of_head = not self.has_code and self._is_of_head(finder)

    def _is_of_head(self, finder: CodeFinder) -> bool:
        """A total, a charge or an order's number."""
        words = re.split(r"[:\d$€£¥]", re.sub(r"^\d{1,2}\.", "", self.text))[0]
        is_sum = sum_labels_of(finder.rulebook).is_only_a_label(words) and self.names.isdisjoint((DISCOUNT, QUANTITY))
        return is_sum or (not self.has_quantity and any(numbers_in(self.text, finder.notation)))

    @property
    def starts_item(self) -> bool:
        has_own_article = self.set.starts_item or (self.has_quantity and not self.is_bare)
        return self.has_position or (has_own_article and not self.label)


def _with_label(text: str, finder: CodeFinder) -> tuple[str | None, str]:
    """The name of a line's field at its start, and the text with a colon after that."""
    first, *rest = re.split(r" *: *|\s{2,}", text, maxsplit=1)
    label = finder.labels.heading(first) if rest and NAME_MARK not in first else None
    if label is None or label.name.startswith("order.") or label.name in SUMS:
        return None, text
    return label.name, f"{first}: {rest[0]}"


@dataclass
class _Group:
    rows: list[_ListRow]
    remarks: list[_ListRow] = field(default_factory=list)

    @property
    def has_code(self) -> bool:
        return any(one.has_code for one in self.rows)

    @property
    def is_block(self) -> bool:
        return self.rows[0].label not in (None, DELIVERY)

    @property
    def is_item(self) -> bool:
        return self.is_block or any(one.has_code or one.has_position or one.has_quantity for one in self.rows)

    def has(self, label: str | None) -> bool:
        return any(one.label == label for one in self.rows)


def items_of_list(rows: list[SetRow], finder: CodeFinder) -> list[Item]:
    listed = [_ListRow(one, finder) for one in rows]
    leading = _leading_names(listed)
    groups: list[_Group] = []
    for row, below in pairwise([*listed, None]):
        assert row
        group = groups[-1] if groups else None
        if group is None or (below and _is_top_of(row, below)):
            groups.append(_Group([row]))
        elif not group.remarks and (_is_top_of(group.rows[-1], row) or _continues(group, row, leading)):
            group.rows.append(row)
        elif _is_remark(group, row):
            group.remarks.append(row)
        else:
            groups.append(_Group([row]))
    return [item for group in _with_deliveries_joined(groups) if (item := _item(group, finder))]


def _leading_names(rows: list[_ListRow]) -> set[str]:
    """If a mere quantity or date stands right above the first code, then each stands above its item, and not below."""
    for above, row in pairwise(rows):
        if row.has_code:
            return above.names & {QUANTITY, DELIVERY} if above.is_bare and row.is_near else set()
        if above.has_code:
            break
    return set()


def _is_top_of(row: _ListRow, below: _ListRow) -> bool:
    """Whether the row is the top of a cell whose neighbours are centred on the row below."""
    is_nearer = below.set.gap < min(_CLEARLY_NEARER * row.set.gap, 1)
    return is_nearer and below.starts_item and not row.starts_item and not (row.has_code and below.has_code)


def _continues(group: _Group, row: _ListRow, leading: set[str]) -> bool:
    """Whether the row's values are those of the item above."""
    if not row.is_near or row.has_position or (row.is_bare and row.names & leading and not group.is_block):
        return False
    if row.label and row.label != TEXT and group.has(row.label):
        return False
    if row.has_code:
        first = group.rows[0]
        return not group.has_code and (first.has_position or group.is_block or (first.is_bare and QUANTITY in leading))
    if row.is_of_head:
        return bool(row.label) and group.is_block  # its "Total" is the line's
    if row.label or (group.is_block and ":" in row.text):
        return group.is_item or row.label not in (ARTICLE, TEXT, QUANTITY, POSITION)
    has_two_quantities = row.has_quantity and any(one.has_quantity for one in group.rows)
    return not (row.starts_item or has_two_quantities) and (group.is_block or _is_close(group, row))


def _is_remark(group: _Group, row: _ListRow) -> bool:
    """An empty line of a mail or a letter does not end the words of an item, and a gap on a page does."""
    follows_empty_line = row.set.row.number > (group.remarks or group.rows)[-1].set.row.number + 1
    starts_another = row.has_code or row.has_quantity or row.starts_item or row.label in (ARTICLE, POSITION)
    starts_block = row.label == TEXT and (group.has(TEXT) or not group.is_item)
    return (row.is_near or follows_empty_line) and _is_close(group, row) and not (starts_another or starts_block)


def _is_close(group: _Group, row: _ListRow) -> bool:
    return 0 < row.set.row.number - group.rows[0].set.row.number < MOST_ROWS_OF_WORDS


def _with_deliveries_joined(groups: list[_Group]) -> list[_Group]:
    """A further quantity without an article of its own is of the item above."""
    joined: list[_Group] = []
    for group in groups:
        first = group.rows[0]
        if (
            joined
            and first.is_near
            and first.has_quantity
            and not first.has_mark
            and all(one.is_bare for one in group.rows)
        ):
            joined[-1].rows += joined[-1].remarks + group.rows
            joined[-1].remarks = group.remarks
        else:
            joined.append(group)
    return joined


def _item(group: _Group, finder: CodeFinder) -> Item | None:
    """A letter may name our product in passing. An item has a code, a position, a quantity or some other figure."""
    first, every = group.rows[0], group.rows + group.remarks
    has_figure = (
        first.has_mark or first.has_position or any(one.has_quantity or _SIZE.search(one.set.text) for one in every)
    )
    if not group.has_code and (first.is_of_head or not has_figure):
        return None
    text = "\n".join(one.text for one in group.rows)
    givens = [one for one in free_text_of(finder.rulebook).givens_in(text) if not one.label.name.startswith("order.")]
    if any(finder.clauses(one.set.text) for one in group.rows if one.has_code) or not _is_of_one_article(
        first, text, givens
    ):
        givens = []
    ranks = [label.rank for label, _ in givens if label.name == QUANTITY]
    is_ordered = group.has_code or any(rank < Rank.VAGUE or not first.label for rank in ranks)  # not "Ordered: 950 USD"
    return Item([one.set for one in group.rows], givens, [one.set for one in group.remarks], is_ordered)


def _is_of_one_article(first: _ListRow, text: str, givens: list[Given]) -> bool:
    """In a sentence, only one quantity that stands next to the code shows that."""
    quantities = [one.text for one in givens if one.label.name == QUANTITY]
    if first.has_mark or first.label or first.text.startswith((NAME_MARK, *quantities)):
        return True
    if len(quantities) != 1:
        return False
    quantity, between = re.escape(quantities[0]), f"[^;.{NAME_MARK}]{{0,{_FARTHEST_FROM_ITS_CODE}}}"
    return bool(re.search(f"{quantity}(?![^{NAME_MARK}]*,){between}{NAME_MARK}|{NAME_MARK}{between}{quantity}", text))
