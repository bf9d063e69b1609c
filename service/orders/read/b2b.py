"""What the four B2B formats share: a table of places, and the message that it finds."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from ...base.language import Text, excerpt
from .parts import FilePart, Message, Origin, Record, Risk, Unread

Where = TypeVar("Where")

CUT_OFF = Text("The {format} message is cut off or damaged: {cause}. Ask for it again.")
OTHER_KIND = Text("This {format} message is of the kind {kind}, not an order.")
NO_LINES = Text("The {format} order has no lines.")
_CHANGE = Text("it changes an earlier order, and we do not know that order")
_ORDER = Text("order {number}")
_ALL_COUNT = ("seller", "variant", "other", "text", "substitute")


class Places(NamedTuple, Generic[Where]):
    """Where a format keeps each value. Of several places, the first that is filled counts, with all that it holds.

    Beside the fields of the line and the order, these are read:

    seller, variant, other   item numbers: the seller's, its ending, and anyone else's
    substitute               what may be sent instead, and is not ordered
    scheduled                the quantity of each delivery
    net_price                a price from which the discounts are taken off already
    per, price_unit          the quantity and the unit that the price is for
    second_price, factor     another price that has to agree with it, and a factor that has to be 1
    allowance                that there is a discount, whose size is `percent_off` or `money_off`
    surcharge, charge        what raises a line's price, and freight or the like
    other_quantity, other_price, other_date   one whose qualifier we do not know
    cancelled, changed
    """

    name: str
    order: Mapping[str, Sequence[Where]]
    line: Mapping[str, Sequence[Where]]
    addresses: Sequence[str]  # segments or elements whose texts are no words about the article


def values_at(places: Mapping[str, Sequence[Where]], find: Callable[[Where], Iterable[str]]) -> dict[str, list[str]]:
    values = {}
    for name, own in places.items():
        filled = [texts for place in own if (texts := [text.strip() for text in find(place) if text.strip()])]
        if filled:
            values[name] = [text for texts in filled for text in texts] if name in _ALL_COUNT else filled[0]
    return values


def as_sub_line(line: Record, parent: Record) -> Record:
    inherited = {name: parent.values[name] for name in ("delivery_date", "cancelled") if name in parent.values}
    return line._replace(values=inherited | line.values, parent=line.parent or parent)


def as_message(head: Record, lines: list[Record]) -> Message:
    number = head.values.get("number", [""])[0]
    unread = [Unread(_CHANGE)] if "changed" in head.values else []
    return Message(Origin(number or "order", _ORDER.fill(number=number)), head, lines, unread=unread)


def order_change(kind: str) -> FilePart:
    return FilePart(Origin(kind), unread=[Unread(_CHANGE)])


def no_order(format_: str, kind: str, texts: Sequence[str]) -> FilePart:
    """Such as an acknowledgement that stands beside an order."""
    reason = OTHER_KIND.fill(format=format_, kind=excerpt(kind))
    return FilePart(Origin(kind), unread=[Unread(reason, Risk.NONE)], raw=texts)
