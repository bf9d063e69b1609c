"""Finds where each order of a document begins, and gathers what holds for all its lines."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ....base.requests.line import FieldValue
from .arithmetic import figures_of
from .labels import Given, Label, best_labelled
from .names import BASIS, CHARGE, CORRECTION, CUSTOMER, DELIVERY, DISCOUNT, NUMBER, SUMS, SURCHARGE, TOTAL
from .notation import Notation, Value, Values, settled
from .totals import Sums

PAGE_START = Given(Label("page"), "")
# A known customer's name in the head. If it is that of a third party, it has both labels.
KNOWN_NAME, THIRD_PARTY = Label("known_name"), Label("third_party")

_FOR_ALL_LINES = (DELIVERY, BASIS, SURCHARGE, CORRECTION)
_MOST_VALUES = 20  # of one field. Each page may repeat the head


class Stretch(NamedTuple):
    """An ordered item, or labelled values outside the items."""

    number: int  # they rise through the document
    givens: Sequence[Given]
    is_item: bool = False


@dataclass
class Head:
    first: int = 0  # the number of its first item
    values: Values = field(default_factory=lambda: defaultdict(list))
    sums: Sums = field(default_factory=Sums)
    item_count: int = 0
    number_in_rows: FieldValue | None = None  # where a column has it
    items_with_discount: list[int] = field(default_factory=list)  # in a remark, counted from 1
    discount: str = ""  # on the whole order
    times_named: Counter[str] = field(default_factory=Counter)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(+self.times_named)

    @cached_property
    def total(self) -> FieldValue | None:
        return self.sums.total()


def heads_of(stretches: Iterable[Stretch], notation: Notation) -> Iterator[Head]:
    head, waiting = Head(), list[Given]()  # the labelled values since the last item
    for stretch in stretches:
        if not stretch.is_item:
            waiting += stretch.givens
            continue
        values = notation.values_of(stretch.givens)
        number = settled(values[NUMBER]) if NUMBER in values and NUMBER not in head.values else None
        cut = _start_of_another(head, waiting, number) if head.item_count else None
        if cut is not None:
            yield _finished(head, waiting[:cut], notation)
            head, waiting = Head(stretch.number), waiting[cut:]
        _take(head, waiting, notation, is_between_items=head.item_count > 0)
        _take_item(head, values, notation)
        head.number_in_rows, waiting = number or head.number_in_rows, []
    yield _finished(head, waiting, notation)


def _start_of_another(head: Head, waiting: list[Given], number: FieldValue | None) -> int | None:
    """Where the next order begins among the values between two items, if it has another number."""
    if number and head.number_in_rows not in (None, number):
        return len(waiting)
    known, start = {one.text for one in head.values.get(NUMBER, ())}, 0
    for at, (label, text) in enumerate(waiting):
        if label is PAGE_START.label or label.name in SUMS:
            start = at + 1
        elif label.name == NUMBER and known and text not in known:
            return start
    return None


def _take_item(head: Head, values: Values, notation: Notation) -> None:
    head.item_count += 1
    head.sums.add_line(figures_of(values, notation))
    if TOTAL in values:  # a column, which repeats it in each row
        head.sums.add_sum(values[TOTAL][0])
    if any(not one.label.is_column for one in values.get(DISCOUNT, ())) and len(head.items_with_discount) < 2:
        head.items_with_discount.append(head.item_count)


def _take(head: Head, givens: list[Given], notation: Notation, *, is_between_items: bool = False) -> None:
    customers = best_labelled(label for label, _ in givens if label.name == CUSTOMER)
    for label, text in givens:
        if label in (KNOWN_NAME, THIRD_PARTY):
            head.times_named[text] += 1 if label is KNOWN_NAME else -1
            continue
        if label.name == CUSTOMER and label not in customers:
            continue
        is_of_some_lines = label.name == DELIVERY and is_between_items and DELIVERY not in head.values
        values = notation.values_of([Given(label.in_doubt if is_of_some_lines else label, text)])
        if any(_is_a_discount(one, notation) for one in values.get(label.name, ())):
            head.discount = text
        if label.name in (*SUMS, DISCOUNT):
            head.sums.add_sum(values.pop(label.name)[0])
        for name, own in values.items():
            if name in _FOR_ALL_LINES or name.startswith("order."):
                known = head.values[name]
                known += [
                    one
                    for one in own
                    if len(known) < _MOST_VALUES
                    and all(one.text != other.text or one.label.rank < other.label.rank for other in known)
                ]


def _is_a_discount(value: Value, notation: Notation) -> bool:
    name, labels = value.label.name, notation.labels
    if name == SURCHARGE and "%" in value.text and not labels.wording.has(value.text, "paperwork"):
        return any(term.has(DISCOUNT) for term in labels.lexicon.terms(value.text))
    return name in (DISCOUNT, CHARGE) and any(one < 0 or (one and name == DISCOUNT) for one in value.numbers)


def _finished(head: Head, givens: list[Given], notation: Notation) -> Head:
    """A discount that stands only below the last of several items may be for all of them."""
    may_be_for_all = head.item_count > 1 and head.items_with_discount == [head.item_count]
    doubts = [Given(notation.labels.usual[SURCHARGE], "")] if may_be_for_all else []
    _take(head, givens + doubts, notation)
    return head
