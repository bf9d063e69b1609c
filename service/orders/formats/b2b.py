"""What the four B2B formats share: from the values that a format's table finds, to the rows of a sheet."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal, DecimalException
from typing import Generic, NamedTuple, TypeVar

from ...base.language import Text
from .sheets import Marks, MessageLine, Outside, ReadOptions, Row, Sheet

Place = TypeVar("Place")
Values = dict[str, list[str]]  # by the names of a format's table

CUT_OFF = Text("The {format} message is cut off or damaged: {cause}. Ask for it again.")
OTHER_KIND = Text("This {format} message is of the kind {kind}, not an order.")
NO_LINES = Text("The {format} order has no lines.")
_ORDER = Text("order {number}")


class Places(NamedTuple, Generic[Place]):
    """Where a format keeps each value. Of several places, the first that is filled counts."""

    name: str
    order: Mapping[str, Sequence[Place]]  # number, date, customer, currency, delivery_date, cancelled
    line: Mapping[
        str, Sequence[Place]
    ]  # id, seller, variant, other, text, quantity, unit, price, per, and the last three above


class Section(NamedTuple):
    """The head of an order, or one line."""

    values: Values
    all_texts: list[str]


def section(
    places: Mapping[str, Sequence[Place]], find: Callable[[Place], Iterable[str]], all_texts: Iterable[str]
) -> Section:
    found = {
        name: [text.strip() for place in own for text in find(place) if text.strip()] for name, own in places.items()
    }
    return Section({name: texts for name, texts in found.items() if texts}, [text.strip() for text in all_texts])


def as_sheet(head: Section, lines: list[Section], options: ReadOptions) -> Sheet:
    """A code that stands where the table does not look is still checked: as words of its line, or as a note."""
    number = head.values.get("number", [""])[0]
    rows = []
    for at, own in enumerate(lines, 1):
        line = _line(head.values, own, options)
        cells = [
            line.id or "",
            " | ".join(line.sellers_numbers + line.other_numbers),
            " | ".join(line.texts),
            line.line.get("quantity", ""),
        ]
        rows.append(Row(at, [*cells[:-1], cells[-1] or "–"], Marks(message_line=line)))
    notes = [Outside("note", text) for text in _stray_codes(head, [], options)]
    return Sheet(
        number or "order", rows, outside=notes, label=_ORDER.fill(number=number), is_prose=True, is_message=True
    )


def _line(head: Values, own: Section, options: ReadOptions) -> MessageLine:
    first = {name: texts[0] for name, texts in (head | own.values).items()}
    sellers, others, texts = (list(own.values.get(name, ())) for name in ("seller", "other", "text"))
    for variant in own.values.get("variant", ()):
        if (
            sellers
            and options.scan
            and options.scan(sellers[0]).concerns_us
            and not options.scan(variant).holds_whole_code
        ):
            sellers[0] += f"-{variant.lstrip('-')}"
        else:
            texts.append(variant)
    texts += _stray_codes(own, [*sellers, *others, *texts], options)
    line: dict[str, str] = {name: first[name] for name in ("quantity", "unit", "delivery_date") if name in first}
    if "price" in first:
        line["unit_price"] = _unit_price(first["price"], first.get("per", "1"))
    order: dict[str, str] = {name: first[name] for name in ("number", "customer", "date", "currency") if name in first}
    return MessageLine(first.get("id"), sellers, others, list(dict.fromkeys(texts)), line, order, "cancelled" in first)


def _stray_codes(own: Section, taken: list[str], options: ReadOptions) -> Iterator[str]:
    for text in own.all_texts:
        if options.scan and not any(text in one for one in taken) and options.scan(text).concerns_us:
            yield text


def _unit_price(price: str, per: str) -> str:
    try:
        return format(Decimal(price.replace(",", ".")) / Decimal(per.replace(",", ".")), ".6f")
    except DecimalException:
        return price if per == "1" else f"{price} / {per}"
