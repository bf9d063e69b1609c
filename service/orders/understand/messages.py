"""The lines of a B2B order. A line's code may be the seller's or the maker's number, or stand in its text."""

from decimal import Decimal, DecimalException

from ...base.language import Text
from ...base.requests.line import FieldValue
from ...rulebook.folder.dates import Readings, date_readings
from ...rulebook.folder.numbers import number_readings
from ...rulebook.typed_values import ValueReader
from ..model import Entry, Layout, Line, Place
from ..read.parts import Message, Note, Record
from ..read.rows import Row
from .finder import CodeFinder

_LINE = Text("line {number}")
_CANCELLED = "cancelled"  # a word of the table `words`
MESSAGE_LAYOUT = Layout(width=4)  # a copy shows a line's id, numbers, texts and quantity


def _number_readings(text: str) -> Readings:
    """These formats never group thousands, so a comma is the decimal sign."""
    text = text.replace(",", ".")
    return {**number_readings(f"0{text}" if text.startswith(".") else text, ".")}


_NUMBER, _DATE = ValueReader(_number_readings), ValueReader(date_readings)
_READERS = {"quantity": _NUMBER, "unit_price": _NUMBER, "date": _DATE, "delivery_date": _DATE}


def entries_of(message: Message, finder: CodeFinder) -> list[Entry]:
    return [_entry(message, number, finder) for number in range(1, len(message.lines) + 1)]


def notes_in_head(message: Message, finder: CodeFinder) -> list[Note]:
    return [Note("note", text) for text in message.head.all_texts if finder.scan(text).concerns_us]


def _entry(message: Message, number: int, finder: CodeFinder) -> Entry:
    origin, own = message.origin, message.lines[number - 1]
    first = {name: texts[0] for name, texts in (message.head.values | own.values).items()}
    if "price" in first:
        first["unit_price"] = _unit_price(first["price"], first.get("per", "1"))
    sellers, others, texts = _names_of(own, finder)

    # Only the seller's number can be our own item number.
    with_codes = [text for text in sellers if finder.is_item_number(text)]
    with_codes += [text for text in sellers + others + texts if finder.scan(text).holds_whole_code]
    with_models = [text for text in sellers + others + texts if finder.scan(text).concerns_us]
    text = next(iter(with_codes + with_models + sellers + texts + others), "")
    beside = [one for one in dict.fromkeys(texts + with_models) if one != text]
    words = "\n".join([*beside, _CANCELLED] if "cancelled" in first else beside)

    line_id = first.get("id")
    line = Line(
        Place(origin.name, number, 1, (*origin.inside, origin.label, _LINE.fill(number=line_id or number))),
        text,
        words,
        fields=_values(first, "quantity", "unit", "delivery_date", "unit_price") | ({"text": words} if words else {}),
        order_fields=_values(first, "number", "customer", "date", "currency"),
        is_listed=True,
        other_names=with_codes,
        id=line_id,
        position=line_id,
    )
    cells = [line_id or "", " | ".join(sellers + others), " | ".join(texts), first.get("quantity", "–")]
    return Entry(Row(number, cells), [line])


def _names_of(line: Record, finder: CodeFinder) -> tuple[list[str], list[str], list[str]]:
    """Its seller's numbers, its other numbers, and its texts. A code that stands anywhere else counts as a text."""
    sellers, others, texts = (list(line.values.get(name, ())) for name in ("seller", "other", "text"))
    for variant in line.values.get("variant", ()):
        if sellers and finder.scan(sellers[0]).concerns_us and not finder.scan(variant).holds_whole_code:
            sellers[0] += f"-{variant.lstrip('-')}"
        else:
            texts.append(variant)
    taken = sellers + others + texts
    texts += [
        text for text in line.all_texts if not any(text in one for one in taken) and finder.scan(text).concerns_us
    ]
    return sellers, others, list(dict.fromkeys(texts))


def _unit_price(price: str, per: str) -> str:
    try:
        return format(Decimal(price.replace(",", ".")) / Decimal(per.replace(",", ".")), ".6f")
    except DecimalException:
        return price if per == "1" else f"{price} / {per}"


def _values(texts: dict[str, str], *names: str) -> dict[str, FieldValue]:
    given = {name: texts[name] for name in names if name in texts}
    return {name: _READERS[name].value(text) if name in _READERS else text for name, text in given.items()}
