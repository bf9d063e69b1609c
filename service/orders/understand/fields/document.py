"""Gives each line of a document its fields: its own, and those of its order's head and of its mail."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from ....base.requests.line import Day, FieldValue, Unclear
from .arithmetic import figures_of
from .heads import Head, Stretch, heads_of
from .labels import Labels, Rank
from .names import (
    AMOUNT,
    BASIS,
    CORRECTION,
    CURRENCY,
    DATE,
    DELIVERY,
    FIGURES,
    PRICE,
    SURCHARGE,
    TEXT,
    TOTAL,
    UNKNOWN_DATE,
)
from .notation import Notation, Value, Values, settled, unclear

MAIL_DATE = "mail.date"
ByName = dict[str, FieldValue]  # such as `order.date`

_NOT_SETTLED = (*FIGURES, TEXT, TOTAL)


class Fields(NamedTuple):
    line: dict[str, FieldValue]
    order: dict[str, FieldValue]
    mail: dict[str, FieldValue]
    head_names: tuple[str, ...]  # of known customers
    discount: str  # on the whole order


class FromMail(NamedTuple):
    fields: Mapping[str, FieldValue] = {}  # they stand in for those that the document lacks
    conditions: Sequence[Value] = ()  # such as a discount on all prices
    head_names: tuple[str, ...] = ()
    discount: str = ""


class Document:
    """A sheet, a PDF, a mail's text or the like. It may hold several orders, each with its head."""

    def __init__(
        self,
        stretches: Callable[[], Iterable[Stretch]],
        labels: Labels,
        from_mail: Callable[[], FromMail] = FromMail,
        *,
        has_head: bool = True,
        has_typed_prices: bool = False,
    ) -> None:
        """Without a head, the stretches are read only if a text has two readings. A B2B message has typed prices."""
        self._stretches, self._from_mail = stretches, from_mail
        self._has_head, self._has_typed_prices = has_head, has_typed_prices
        self._notation = Notation(labels, lambda: (given for one in stretches() for given in one.givens))

    def fields_of(self, item: Stretch) -> Fields:
        head, values = self._head_of(item), self._notation.values_of(item.givens)
        for name, in_head in head.values.items():
            values[name] = _with_head(name, values[name], in_head)
        from_mail = self._from_mail()
        for condition in from_mail.conditions:
            values[condition.label.name] = [*values[condition.label.name], condition]
        found = {**from_mail.fields, **_settled(values), **figures_of(values, self._notation).fields}
        if DELIVERY in found:
            found[DELIVERY] = self._delivery_date(found, values, head)
        if head.total is not None:
            found[TOTAL] = head.total
        for name in self._doubted(found, values, head):
            found[name] = unclear(values[name])
        fields = Fields({}, {}, {}, head.names or from_mail.head_names, head.discount or from_mail.discount)
        for name, value in found.items():
            owner, _, own_name = name.partition(".")
            getattr(fields, owner)[own_name] = value
        return fields

    def head_fields(self) -> ByName:
        """Of its first order, without their prefix."""
        return self.fields_of(Stretch(0, [])).order

    def for_attachments(self) -> FromMail:
        """Of a mail's text. One with several orders says nothing. A change counts if it comes with a figure."""
        head = self._heads[0] if len(self._heads) == 1 else Head()
        values = head.values
        changes = [one for one in values.get(CORRECTION, ()) if any(map(str.isdigit, one.text))]
        conditions = [*values.get(BASIS, ()), *values.get(SURCHARGE, ()), *changes]
        return FromMail(_settled(values), conditions, head.names, head.discount)

    @cached_property
    def _heads(self) -> list[Head]:
        return list(heads_of(self._stretches(), self._notation)) if self._has_head else [Head()]

    def _head_of(self, item: Stretch) -> Head:
        heads = self._heads
        return heads[0] if len(heads) == 1 else heads[bisect_right(heads, item.number, key=lambda one: one.first) - 1]

    def _delivery_date(self, found: ByName, values: Values, head: Head) -> FieldValue:
        """The head's does not hold for a line with another date that we do not understand."""
        date, ordered, stated = found[DELIVERY], found.get(DATE, found.get(MAIL_DATE)), values.get(DELIVERY, [])
        is_own = bool(stated) and stated is not head.values.get(DELIVERY)
        others = [one for one in values.get(UNKNOWN_DATE, ()) if one.readings not in ((date,), (ordered,))]
        if others and not is_own:
            return unclear(others)
        may_lack_its_year = isinstance(date, Unclear) and len({one.text for one in stated}) == 1
        if may_lack_its_year and isinstance(ordered, Day):
            return self._notation.day_after(ordered, stated[0]) or date
        return date

    def _doubted(self, found: ByName, values: Values, head: Head) -> list[str]:
        """If the total does not add up, a price without an amount may have a basis or a discount that we missed."""
        if CORRECTION in values:
            return [name for name in (*FIGURES, DELIVERY) if name in values]
        is_unproved = isinstance(head.total, Unclear) and PRICE in values and AMOUNT not in found
        return [PRICE] if is_unproved and not self._has_typed_prices and len(self._heads) == 1 else []


def _with_head(name: str, own: list[Value], in_head: list[Value]) -> list[Value]:
    """A line's own date or currency counts. Of any other field, two values that differ are unclear."""
    if name == DELIVERY:
        is_date = any(one.label.rank < Rank.VAGUE or any(map(str.isdigit, one.text)) for one in own)  # not "by lorry"
        return own if is_date else in_head
    if name == CURRENCY and own and not _is_some_dollar(own, in_head):
        return own
    return [*own, *in_head]


def _is_some_dollar(own: Sequence[Value], in_head: Sequence[Value]) -> bool:
    """The sign $ below a head that says CAD."""
    return all(one.text == "$" for one in own) and all(
        str(code).endswith("D") for one in in_head for code in one.readings
    )


def _settled(values: Values) -> ByName:
    found = {name: settled(own) for name, own in values.items() if "." in name and name not in _NOT_SETTLED}
    if TEXT in values:
        found[TEXT] = "\n".join(dict.fromkeys(one.text.strip() for one in values[TEXT]))
    return found
