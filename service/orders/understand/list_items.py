"""Groups the rows outside any table into items: the lines of a list, blocks of `label: value`, and sentences."""

import re
from typing import NamedTuple

from .columns import POSITION_NUMBER
from .fields.free_text import NAME_MARK, free_text_of
from .fields.head_labels import head_labels_of
from .fields.labels import ARTICLE, DELIVERY, DISCOUNT, POSITION, QUANTITY, SUMS, TEXT, Given, Label
from .fields.terms import folded
from .finder import CodeFinder
from .items import MOST_ROWS_OF_WORDS, WIDEST_GAP, Item, SetRow

LEADING_POSITION = re.compile(
    rf"\s*(?:(?i:pos\.? ?)?{POSITION_NUMBER}(?:[.):]\s|\s{{2}}|\t)|[①-⑳]|[(（【\[][0-9０-９]{{1,3}}[)）】\]]|No\.[0-9]{{1,2}}\s)"
)
_BULLET = re.compile(r"\s*[-*•・●■◆–]")
_SIZE = re.compile(r"\d ?(?:mm|B\b)")
_WIDEST_GAP_IN_A_CELL = 1.3
_CLEARLY_NEARER = 0.8


class _Seen(NamedTuple):
    set: SetRow
    text: str  # without its position or bullet, and with a mark for each code
    has_code: bool
    has_position: bool
    has_quantity: bool
    label: Label | None  # of a line's field, at its start
    is_sum: bool
    is_bare: bool  # it has only figures and known words

    @property
    def starts_item(self) -> bool:
        return self.has_position or (
            not self.label and (self.set.starts_item or (self.has_quantity and not self.is_bare))
        )


def items_of_list(rows: list[SetRow], finder: CodeFinder) -> list[Item]:
    groups: list[list[_Seen]] = []
    seen = [_seen(one, finder) for one in rows]
    for above, row, below in zip([None, *seen], seen, [*seen[1:], None], strict=False):
        is_led = above and _leads(above, row) and not (above.has_code and row.has_code)
        if is_led or (above and _continues(groups[-1], row) and not (below and _leads(row, below))):
            groups[-1].append(row)
        else:
            groups.append([row])
    return [item for group in groups if (item := _item(group, finder))]


def _seen(one: SetRow, finder: CodeFinder) -> _Seen:
    position = LEADING_POSITION.match(one.text)
    mark = position or _BULLET.match(one.text)
    text = folded(finder.without_codes(one.text[mark.end() if mark else 0 :])).strip()
    first, *rest = re.split(r":|\s{2}", text, maxsplit=1)
    label = finder.labels.heading(first) if rest else None
    if label and rest and ":" not in text[: len(first) + 3]:  # a label and its value in two cells
        text = f"{first}: {rest[0]}"
    names = {given.label.name for given in free_text_of(finder.rulebook).givens_in(text)}
    words = re.split(r"[:\d$€£¥]", re.sub(r"^\d{1,2}\.", "", text))[0]
    return _Seen(
        one,
        text,
        has_code=finder.scan(one.text).concerns_us,
        has_position=bool(position or (label and label.name == POSITION)),
        has_quantity=QUANTITY in names or finder.names_a_quantity(one.text),
        label=label if label and not label.name.startswith("order.") and label.name not in SUMS else None,
        is_sum=head_labels_of(finder.rulebook).is_only_a_sum(words) and not names & {DISCOUNT, QUANTITY},
        is_bare=all(term.means or term.is_number or term.key in "x×" for term in finder.terms(text[:200])),
    )


def _leads(row: _Seen, below: _Seen) -> bool:
    """Whether the row is the top of a cell whose neighbours are centred on the row below."""
    is_near = below.set.gap < min(_CLEARLY_NEARER * row.set.gap, _WIDEST_GAP_IN_A_CELL)
    return is_near and below.set.gap < 1 and below.starts_item and not row.starts_item


def _continues(group: list[_Seen], row: _Seen) -> bool:
    is_near = row.set.gap < WIDEST_GAP
    if row.has_position or (row.is_sum and not (row.label and group[-1].label)):
        return False
    if (
        row.label
        and is_near
        and row.label.name != TEXT
        and any(one.label and one.label.name == row.label.name for one in group)
    ):
        return False
    if row.has_code:
        is_block = group[0].label and group[0].label.name != DELIVERY
        return is_near and bool(group[0].has_position or is_block) and not any(one.has_code for one in group)
    if row.label and row.label.name in (ARTICLE, TEXT, QUANTITY) and not (is_near and _is_item(group)):
        return row.label.name == TEXT and _is_item(group) and _may_be_a_remark(group, row)
    if is_near and (row.label or (group[0].label and ":" in row.text)):
        return True
    has_two_quantities = row.has_quantity and any(one.has_quantity for one in group)
    return not (row.starts_item or has_two_quantities) and _may_be_a_remark(group, row)


def _is_item(group: list[_Seen]) -> bool:
    return any(
        one.has_code or one.has_position or one.has_quantity or one.label
        for one in group
        if not (one.label and one.label.name == DELIVERY)
    )


def _may_be_a_remark(group: list[_Seen], row: _Seen) -> bool:
    """An empty line of a mail or a letter does not end the words of an item, and a gap on a page does."""
    follows_empty_line = row.set.row.number > group[-1].set.row.number + 1
    is_close = 0 < row.set.row.number - group[0].set.row.number < MOST_ROWS_OF_WORDS
    return is_close and (row.set.gap < WIDEST_GAP or follows_empty_line)


def _item(group: list[_Seen], finder: CodeFinder) -> Item | None:
    """A letter may name our product in passing. An item has a code, a position, a quantity or some other figure."""
    count = next((at for at, one in enumerate(group) if at and one.set.gap >= WIDEST_GAP), len(group))
    rows, has_code = group[:count], any(one.has_code for one in group)
    has_marks = (
        group[0].has_position or _BULLET.match(group[0].set.text) or any(_SIZE.search(one.set.text) for one in group)
    )
    if (group[0].is_sum and not has_code) or not (has_code or has_marks or any(one.has_quantity for one in group)):
        return None
    text = "\n".join(one.text for one in rows)
    givens = [one for one in free_text_of(finder.rulebook).givens_in(text) if not one.label.name.startswith("order.")]
    if not _is_about_one_article(rows, text, givens, finder):
        givens = []
    is_ordered = has_code or any(one.label.name == QUANTITY for one in givens)
    return Item([one.set for one in rows], givens, [one.set for one in group[count:]], is_ordered)


def _is_about_one_article(rows: list[_Seen], text: str, givens: list[Given], finder: CodeFinder) -> bool:
    """In a sentence, only one quantity that stands next to the code shows that."""
    first, quantities = rows[0], [one.text for one in givens if one.label.name == QUANTITY]
    if any(finder.clauses(one.set.text) for one in rows if one.has_code):
        return False
    is_listed = first.has_position or first.label or _BULLET.match(first.set.text)
    if is_listed or first.text.startswith((NAME_MARK, *quantities)):
        return True
    near = rf"{{0}}[^,;.{NAME_MARK}]{{{{0,30}}}}{NAME_MARK}|{NAME_MARK}[^;.{NAME_MARK}]{{{{0,12}}}}{{0}}"
    return len(quantities) == 1 and bool(re.search(near.format(re.escape(quantities[0])), text))
