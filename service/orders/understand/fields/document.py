"""Gives each line of a document its fields: its own, and those of its order's head."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ....base.requests.line import Day, FieldValue, Unclear
from .arithmetic import figures_of
from .labels import (
    AMOUNT,
    CURRENCY,
    CUSTOMER,
    DATE,
    DELIVERY,
    DISCOUNT,
    FIGURES,
    NUMBER,
    PRICE,
    QUANTITY,
    SUMS,
    TEXT,
    TOTAL,
    UNIT,
    UNKNOWN_DATE,
    Given,
    Label,
    Labels,
    Rank,
    best_labelled,
)
from .notation import Notation, Value, settled, unclear
from .totals import Sums

Values = defaultdict[str, list[Value]]  # by the name of their label
_NOT_SETTLED = (*FIGURES, TEXT, TOTAL)
_MOST_COMPARED = 20
MAIL_DATE = "mail_date"
PAGE_START = Given(Label("page"), "")


class Stretch(NamedTuple):
    """An ordered item, or labelled values outside the items."""

    number: int  # they rise through the document
    givens: Sequence[Given]
    is_item: bool = False


class Fields(NamedTuple):
    line: dict[str, FieldValue]
    order: dict[str, FieldValue]
    mail_date: FieldValue | None = None


@dataclass
class _Head:
    first: int = 0  # the number of its first item
    values: Values = field(default_factory=lambda: defaultdict(list))
    sums: Sums = field(default_factory=Sums)
    total: FieldValue | None = None
    number_in_rows: FieldValue | None = None


class Document:
    """A sheet, a PDF, a mail's text or the like. It may hold several orders, each with its head."""

    def __init__(self, stretches: Callable[[], Iterable[Stretch]], labels: Labels, *, has_head: bool = True) -> None:
        """Without a head, the stretches are read only if a text has two readings."""
        self._stretches, self._labels, self._has_head = stretches, labels, has_head
        self._notation = Notation(labels, lambda: (given for one in stretches() for given in one.givens))
        self.mail_fields: Callable[[], dict[str, FieldValue]] = dict  # of the mail that it came in
        self.may_hide_a_factor = True  # as a page can, unlike a B2B message

    def fields_of(self, item: Stretch) -> Fields:
        values = self._values(item.givens)
        head = self._heads[max(bisect_right(self._heads, item.number, key=lambda one: one.first) - 1, 0)]
        for name, in_head in head.values.items():
            if name not in (DELIVERY, CURRENCY) or not any(map(_outranks_head, values.get(name, ()))):
                values[name] = in_head if name == DELIVERY else [*values[name], *in_head]
        found = dict(self.mail_fields())
        mail_date = found.pop(MAIL_DATE, None)
        found |= self._settled(values) | figures_of(values, self._notation).fields
        if DELIVERY in found:
            found[DELIVERY] = self._delivery_date(found[DELIVERY], values, head, found.get(DATE, mail_date))
        if head.total is not None:
            found[TOTAL] = head.total
        if self._doubts_prices(head) and PRICE in values and AMOUNT not in found:
            found[PRICE] = unclear(values[PRICE])
        fields = Fields({}, {}, mail_date)
        for name, value in found.items():
            owner, _, own_name = name.partition(".")
            (fields.line if owner == "line" else fields.order)[own_name] = value
        return fields

    def head_fields(self) -> dict[str, FieldValue]:
        """For a mail's attachments. A text with several orders has none."""
        return self._settled(self._heads[0].values) if len(self._heads) == 1 else {}

    def _settled(self, values: Values) -> dict[str, FieldValue]:
        found = {name: settled(own) for name, own in values.items() if "." in name and name not in _NOT_SETTLED}
        if TEXT in values:
            found[TEXT] = "\n".join(dict.fromkeys(one.text.strip() for one in values[TEXT]))
        return found

    def _delivery_date(self, date: FieldValue, values: Values, head: _Head, ordered: FieldValue | None) -> FieldValue:
        """The head's does not hold for a line with another date that we do not understand."""
        stated = values.get(DELIVERY, [])
        if not stated or stated is head.values.get(DELIVERY):
            others = [one for one in values.get(UNKNOWN_DATE, ()) if one.readings not in ((date,), (ordered,))]
            if others:
                return unclear(others)
        if isinstance(date, Unclear) and isinstance(ordered, Day) and len({one.text for one in stated}) == 1:
            return self._notation.day_after(ordered, stated[0]) or date
        return date

    def _doubts_prices(self, head: _Head) -> bool:
        """If the total does not add up, a price without an amount may have a basis or a discount that we missed."""
        return isinstance(head.total, Unclear) and self.may_hide_a_factor and len(self._heads) == 1

    def _values(self, givens: Iterable[Given]) -> Values:
        values: Values = defaultdict(list)
        for label, text in givens:
            value = self._notation.read(label, text)
            values[label.name].append(value)
            if value.qualifiers.unit and label.name == QUANTITY:
                values[UNIT].append(self._notation.read(self._unit_label(value.qualifiers.unit), value.qualifiers.unit))
            if value.qualifiers.currency not in (None, "¥", "\\") and label.name in (PRICE, AMOUNT, TOTAL):
                by_rank = self._labels.vague if value.qualifiers.currency == "$" else self._labels.usual
                values[CURRENCY].append(self._notation.read(by_rank[CURRENCY], value.qualifiers.currency))
        return values

    def _unit_label(self, unit: str) -> Label:
        """ "Qty (pcs)" yields to a column of units, and "2 boxes" does not."""
        return (self._labels.vague if self._labels.counts_pieces(unit) else self._labels.usual)[UNIT]

    @cached_property
    def _heads(self) -> list[_Head]:
        heads = list(self._orders()) if self._has_head else [_Head()]
        for head in heads:
            head.total = head.sums.total()
        return heads

    def _orders(self) -> Iterator[_Head]:
        head, waiting, has_items = _Head(), list[Given](), False
        for stretch in self._stretches():
            if not stretch.is_item:
                waiting += stretch.givens
                continue
            values = self._values(stretch.givens)
            number = settled(values[NUMBER]) if NUMBER in values and NUMBER not in head.values else None
            cut = self._start_of_another(head, waiting, number) if has_items else None
            if cut is not None:
                self._take(head, waiting[:cut])
                yield head
                head, waiting, has_items = _Head(stretch.number), waiting[cut:], False
            self._take(head, waiting, is_between_items=has_items)
            head.sums.add_line(figures_of(values, self._notation))
            if TOTAL in values:  # a column, which repeats it in each row
                head.sums.add_sum(values[TOTAL][0])
            head.number_in_rows, waiting, has_items = number or head.number_in_rows, [], True
        self._take(head, waiting)
        yield head

    def _start_of_another(self, head: _Head, waiting: list[Given], number: FieldValue | None) -> int | None:
        """Where the next order begins among the labels between two items, if they have different order numbers."""
        if number and head.number_in_rows not in (None, number):
            return len(waiting)
        known, start = {one.text for one in head.values.get(NUMBER, ())}, 0
        for at, given in enumerate(waiting):
            if given is PAGE_START or given.label.name in SUMS:
                start = at + 1
            elif given.label.name == NUMBER and known and given.text not in known:
                return start
        return None

    def _take(self, head: _Head, givens: list[Given], *, is_between_items: bool = False) -> None:
        customers = best_labelled(label for label, _ in givens if label.name == CUSTOMER)
        for given in givens:
            label, values = given.label, self._values([given])
            if label.name in (*SUMS, DISCOUNT):
                head.sums.add_sum(values.pop(label.name)[0])
            elif label.name == CUSTOMER and label not in customers:
                continue
            elif label.name == DELIVERY and is_between_items and DELIVERY not in head.values:
                values = self._values([Given(label.in_doubt, given.text)])  # it may be of those above, or those below
            for name, own in values.items():
                if name == DELIVERY or name.startswith("order."):
                    head.values[name] += [one for one in own if one not in head.values[name][:_MOST_COMPARED]]


def _outranks_head(value: Value) -> bool:
    """Not so a "Delivery" that says "by lorry", or the sign $ below a head that says CAD."""
    return value.label.rank < Rank.VAGUE or any(map(str.isdigit, value.text))
