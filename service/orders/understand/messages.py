"""The lines of a B2B order. A line's code may be the seller's or the maker's number, or stand in its text."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from ...advice.stated.reading import reader_of
from ...base.cells import StoredNumber
from ...base.language import Text
from ..model import Entry, Layout, Line, Place, Section
from ..read.parts import Message, Note, Piece, Record
from ..read.rows import Row
from .fields import names
from .fields.document import Document, FromMail
from .fields.heads import Stretch
from .fields.labels import Given
from .fields.mail import Mail
from .finder import CodeFinder

_LINE = Text("line {number}")
_CANCELLED = "cancelled"  # a word of the table `words`
MESSAGE_LAYOUT = Layout(width=4)  # a copy shows a line's id, numbers, texts and quantity

_LONGEST_SEARCHED = 20_000  # characters. Past them, a piece is merely read twice
_DECIMAL = re.compile(r"[-+]?[0-9]{0,15}\.?[0-9]{1,15}")
_HOLDS_A_WORD = re.compile(r"[^\W\d_]{4}|[^\x00-\x7f]")
# By the name of a place, what it holds.
_OF_THE_HEAD = {
    "number": names.NUMBER,
    "customer": names.CUSTOMER,
    "date": names.DATE,
    "sender": names.SENDER,
    "currency": names.CURRENCY,
    "delivery_date": names.DELIVERY,
}
_SUMS = {"charge": names.CHARGE, "money_off": names.DISCOUNT, "total": names.TOTAL, "tax": names.TAX}
_OF_A_LINE = {
    "quantity": names.QUANTITY,
    "unit": names.UNIT,
    "amount": names.AMOUNT,
    "currency": names.CURRENCY,
    "delivery_date": names.DELIVERY,
}


class _Names(NamedTuple):
    """What a line says about its article."""

    sellers: list[str]  # item numbers
    others: list[str]  # anyone else's
    texts: list[str]


class MessageLines:
    def __init__(self, message: Message, finder: CodeFinder, mail: Mail | None) -> None:
        self._message, self._finder, self._usual = message, finder, finder.labels.usual
        self._names = [self._names_of(one) for one in message.lines]
        givens = map(self._line_givens, message.lines, self._names)
        self._items = [Stretch(at, own, is_item=True) for at, own in enumerate(givens, 1)]
        summed = [item for item, line in zip(self._items, message.lines, strict=True) if not line.parent]
        head, sums = (self._givens(message.head, places) for places in (_OF_THE_HEAD, _SUMS))
        head += self._in_doubt(names.SURCHARGE, message.head.values.get("allowance", ()))
        stretches = [Stretch(0, head), *summed, Stretch(len(self._items) + 1, sums)]
        from_mail = mail.for_attachments if mail else FromMail
        self._document = Document(lambda: stretches, finder.labels, from_mail, has_typed_prices=True)

    def entries(self) -> list[Entry]:
        return list(map(self._entry, self._message.lines, self._names, self._items))

    def head_section(self) -> Section:
        """It has no lines, but may bear on the whole order."""
        entries = [Entry(Row(0, [text]), []) for text in self._texts_of_head()]
        return Section(self._message.origin.name, entries, len(entries), head=self._document.head_fields)

    def notes(self) -> list[Note]:
        return [Note("note", text) for text in self._texts_of_head() if self._finder.scan(text).concerns_us]

    def unread_texts(self) -> Iterator[str]:
        """A substitute is no order line. But if only the substitute is ours, a person has to choose."""
        yield from self._texts_of_head()
        for line, named in zip(self._message.lines, self._names, strict=True):
            if not any(self._finder.scan(text).concerns_us for texts in named for text in texts):
                yield from line.values.get("substitute", ())

    def _texts_of_head(self) -> list[str]:
        head = self._message.head
        in_pieces = {piece.text.strip() for pieces in head.long_texts for piece in pieces}
        return [*map(self._joined, head.long_texts), *(text for text in head.all_texts if text not in in_pieces)]

    def _entry(self, own: Record, named: _Names, item: Stretch) -> Entry:
        origin, finder = self._message.origin, self._finder
        sellers, others, texts = named

        # Only the seller's number can be our own item number.
        with_codes = [text for text in sellers if finder.is_item_number(text)]
        with_codes += [text for text in sellers + others + texts if finder.scan(text).holds_whole_code]
        with_models = [text for text in sellers + others + texts if finder.scan(text).concerns_us]
        text = next(iter(with_codes + with_models + sellers + texts + others), "")
        beside = [one for one in dict.fromkeys(texts + with_models) if one != text]
        is_cancelled = "cancelled" in own.values or "cancelled" in self._message.head.values
        words = "\n".join([*beside, _CANCELLED] if is_cancelled else beside)

        line_id, fields = own.values.get("id", [""])[0] or None, self._document.fields_of(item)
        texts_shown = {"article": next(iter(sellers + others), ""), "text": words}
        spot = _LINE.fill(number=line_id or item.number)
        line = Line(
            Place(origin.name, item.number, 1, (*origin.inside, origin.label, spot), parts=origin.parts, spot=spot),
            text,
            words,
            fields=fields.line | {name: one for name, one in texts_shown.items() if one},
            order_fields=fields.order,
            mail_date=fields.mail.get("date"),
            head_names=fields.head_names,
            order_discount=fields.discount,
            is_listed=True,
            other_names=with_codes,
            id=line_id,
            position=line_id,
        )
        cells = [line_id or "", " | ".join(sellers + others), " | ".join(texts), own.values.get("quantity", ["–"])[0]]
        return Entry(Row(item.number, cells), [line])

    def _names_of(self, line: Record) -> _Names:
        """Words or a code in an unknown place are texts too."""
        scan = self._finder.scan
        sellers, others, texts = (list(line.values.get(name, ())) for name in ("seller", "other", "text"))
        texts += map(self._joined, line.long_texts)
        for variant in line.values.get("variant", ()):
            if sellers and scan(sellers[0]).concerns_us and not scan(variant).holds_whole_code:
                sellers[0] += f"-{variant.lstrip('-')}"
            else:
                texts.append(variant)
        known = {*texts, *(text for own in line.values.values() for text in own)}
        known |= {piece.text.strip() for pieces in line.long_texts for piece in pieces}
        unknown = [text for text in line.free_texts if _HOLDS_A_WORD.search(text)]
        unknown += [text for text in line.all_texts if scan(text).concerns_us]
        in_one = "\n".join(sorted(known))[:_LONGEST_SEARCHED]  # a known text may hold that of several elements
        new = [text for text in unknown if text not in known and text not in in_one]
        return _Names(sellers, others, list(dict.fromkeys(texts + new)))

    def _joined(self, pieces: Sequence[Piece]) -> str:
        """A piece that fills its field may end within a word, and any piece within a code."""
        texts = [pieces[0].text]
        for above, piece in pairwise(pieces):
            end, start = "".join(texts[-3:]).rpartition(" ")[2], piece.text.partition(" ")[0]
            texts.append(piece.text if self._is_one_word(end, start, above.fills_its_field) else f" {piece.text}")
        return "".join(texts).strip()

    def _is_one_word(self, end: str, start: str, is_full: bool) -> bool:
        scan = self._finder.scan
        if not (end and start):
            return True
        if scan(end).matches or scan(start).matches:  # 14B may go on as 14BH, or 90N as 90N-L60
            return is_full and (bool(scan(end + start).is_code) or start.startswith("-"))
        if scan(end + start).holds_whole_code:
            return True
        return is_full and (self._is_known(end + start) or not (self._is_known(end) or self._is_known(start)))

    def _is_known(self, word: str) -> bool:
        tokens = reader_of(self._finder.rulebook).tokenizer.tokens(word, [])
        return len(word) > 3 and any(token.means for token in tokens if token.text.isalpha())

    def _givens(self, record: Record, places: dict[str, str]) -> list[Given]:
        return [self._given(label, text) for name, label in places.items() for text in record.values.get(name, ())]

    def _given(self, name: str, text: str) -> Given:
        """A point is the decimal sign in all these formats."""
        label = self._usual[name]
        if label.type == "number" and _DECIMAL.fullmatch(text):
            return Given(label, StoredNumber(f"0{text}" if text.startswith(".") else text))
        return Given(label, text)

    def _in_doubt(self, name: str, texts: Sequence[str]) -> list[Given]:
        return [Given(self._usual[name].in_doubt, text) for text in texts]

    def _line_givens(self, line: Record, named: _Names) -> list[Given]:
        values, givens = line.values, self._givens(line, _OF_A_LINE) + self._price_givens(line)
        scheduled = values.get("scheduled", [])
        if scheduled and all(map(_DECIMAL.fullmatch, scheduled)):
            givens.append(self._given(names.QUANTITY, format(sum(map(Decimal, scheduled)), "f")))
        else:
            givens += self._in_doubt(names.QUANTITY, scheduled)
        # A sub-line's quantity may be for one of its parent, or for all.
        parents = [one for one in line.parent.values.get("quantity", ()) if not _is_one(one)] if line.parent else []
        givens += self._in_doubt(names.QUANTITY, [*values.get("other_quantity", ()), *parents])
        if "delivery_date" not in values:
            givens += self._in_doubt(names.DELIVERY, [f"({date})" for date in values.get("other_date", ())])
        return givens + [given for text in named.texts for given in self._finder.givens_among_words(text)]

    def _price_givens(self, line: Record) -> list[Given]:
        values = line.values
        prices = values.get("net_price") or values.get("price")
        if not prices:
            return self._in_doubt(names.PRICE, values.get("other_price") or values.get("second_price", ()))
        givens = [self._given(names.PRICE, text) for text in [*prices, *values.get("second_price", ())]]
        other_units = set(values.get("price_unit", ())) - set(values.get("unit", ()))
        givens += [self._given(names.BASIS, text) for text in values.get("per", ())]
        givens += [Given(self._usual[names.BASIS], f"{values.get('per', ['1'])[0]} {unit}") for unit in other_units]
        givens += self._in_doubt(names.BASIS, [one for one in values.get("factor", ()) if not _is_one(one)])
        if "allowance" in values and "net_price" not in values:
            discounts = [f"{one}%" for one in values.get("percent_off", ())] or values.get("money_off", [])
            givens += [self._given(names.DISCOUNT, text) for text in discounts]
            if "surcharge" in values or len(discounts) != len(values["allowance"]):
                givens += self._in_doubt(names.SURCHARGE, values["allowance"])
        return givens


def _is_one(text: str) -> bool:
    return bool(re.fullmatch(r"0*1(?:\.0*)?", text))
