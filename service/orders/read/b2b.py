"""What the four B2B formats share: a table of places, and the message that it finds."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from ...base.language import Text
from .parts import Message, Origin, Record

Where = TypeVar("Where")

CUT_OFF = Text("The {format} message is cut off or damaged: {cause}. Ask for it again.")
OTHER_KIND = Text("This {format} message is of the kind {kind}, not an order.")
NO_LINES = Text("The {format} order has no lines.")
_ORDER = Text("order {number}")


class Places(NamedTuple, Generic[Where]):
    """Where a format keeps each value. Of several places, the first that is filled counts."""

    name: str
    order: Mapping[str, Sequence[Where]]  # number, date, customer, currency, delivery_date, cancelled
    # id, seller, variant, other, text, quantity, unit, price, per, and the last three above
    line: Mapping[str, Sequence[Where]]


def record(
    places: Mapping[str, Sequence[Where]], find: Callable[[Where], Iterable[str]], all_texts: Iterable[str]
) -> Record:
    found = {
        name: [text.strip() for place in own for text in find(place) if text.strip()] for name, own in places.items()
    }
    return Record({name: texts for name, texts in found.items() if texts}, [text.strip() for text in all_texts])


def as_message(head: Record, lines: list[Record]) -> Message:
    number = head.values.get("number", [""])[0]
    return Message(Origin(number or "order", _ORDER.fill(number=number)), head, lines)
