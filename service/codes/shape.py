"""What the codes of one series look like: their fields in order, and how each is written. It comes from a grammar."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ..base.language import Text
from .cleaning import Span
from .code import BORE_FIELDS, TABLE_FIELDS, Bore, Code, Extra, Value, millimetres

SERIES_LABEL = Text("the series")
_LABELS = {
    "series": SERIES_LABEL,
    "size": Text("the size"),
    "type": Text("the type"),
    "cleanroom": Text("the cleanroom option"),
    "d1": Text("bore d1"),
    "d2": Text("bore d2"),
    "torque": Text("the torque suffix"),
}
_WIDEST_NUMBER = 8


def label_of(field: str) -> Text:
    return _LABELS.get(field) or Text("the {words}").fill(words=field.replace("_", " "), name=field)


class Role(Enum):
    FIXED = auto()  # letters that the grammar spells out
    NUMBER = auto()
    SUFFIX = auto()  # the letters after a bore
    TEXT = auto()


@dataclass(frozen=True, eq=False)
class Piece:
    """One terminal of the grammar."""

    role: Role
    pattern: re.Pattern[str]
    words: tuple[str, ...] = ()  # all that it matches, the longest first, if they can be listed
    separator: str = ""  # before it

    def spell_number(self, number: float) -> str:
        """With leading zeros, if the grammar asks for them."""
        padded = (str(number).zfill(width) for width in range(_WIDEST_NUMBER))
        return next(filter(self.pattern.fullmatch, padded), str(number))


Pieces = tuple[Piece, ...]


@dataclass(frozen=True, eq=False)
class Field:
    name: str  # empty for fixed letters that the grammar gives no name
    alternatives: tuple[Pieces, ...]

    @cached_property
    def is_extra(self) -> bool:
        return bool(self.name) and self.name not in TABLE_FIELDS

    @cached_property
    def fixed_words(self) -> list[str]:
        """Its values, if the grammar lists them all."""
        if any(piece.role is not Role.FIXED for pieces in self.alternatives for piece in pieces):
            return []
        return ["".join(piece.separator + piece.words[0] for piece in pieces) for pieces in self.alternatives]

    @property
    def is_open(self) -> bool:
        """Neither the grammar nor the tables list its values, as with a length."""
        return self.is_extra and not self.fixed_words

    @property
    def label(self) -> Text:
        return label_of(self.name or "/".join(self.fixed_words))

    def value(self, pieces: Pieces, texts: Sequence[str]) -> Value:
        """Of one alternative, from what was read for each of its pieces."""
        read = {piece.role: text for piece, text in zip(pieces, texts, strict=False)}
        number = millimetres(read[Role.NUMBER]) if Role.NUMBER in read else None
        if self.name in BORE_FIELDS:
            return Bore(number or 0, read.get(Role.SUFFIX, ""))
        if self.name == "torque":
            return number or 0
        if not self.is_extra:
            return "".join(piece.separator + text for piece, text in zip(pieces, texts, strict=False))
        spelt = "".join(
            piece.separator + (piece.spell_number(millimetres(text)) if piece.role is Role.NUMBER else text)
            for piece, text in zip(pieces, texts, strict=False)
        )
        return Extra(self.name, spelt, spelt if number is None else number)

    def spell(self, value: Value | None) -> str:
        if value is None:
            return self.fixed_words[0]
        if isinstance(value, str):
            return value
        if isinstance(value, Extra):
            return value.text
        return _spell_number(self, value)

    def spell_pieces(self, value: float | Bore) -> list[tuple[Piece, str]]:
        number, suffix = value if isinstance(value, Bore) else (value, "")
        fitting = (one for one in self.alternatives if any(piece.role is Role.SUFFIX for piece in one) == bool(suffix))

        def text_of(piece: Piece) -> str:
            if piece.role is Role.NUMBER:
                return piece.spell_number(number)
            return suffix if piece.role is Role.SUFFIX else piece.words[0]

        return [(piece, text_of(piece)) for piece in next(fitting, self.alternatives[0])]


@lru_cache(maxsize=4096)  # a wrong code's candidates are spelt many times
def _spell_number(field: Field, value: float | Bore) -> str:
    return "".join([piece.separator + text for piece, text in field.spell_pieces(value)])


class Slot(NamedTuple):
    """A field in its place."""

    separator: str  # before it
    field: Field


Form = tuple[Slot, ...]  # one way to write a code: with or without each optional field


class Step:
    """The forms as a tree, so that a reader tries a shared start only once."""

    def __init__(self, rests: Sequence[Form]) -> None:
        self.shortest_rest = min(rests, key=len)
        self.may_end = not self.shortest_rest
        firsts = dict.fromkeys(rest[0] for rest in sorted(rests, key=len) if rest)
        self.next = [(slot, Step([rest[1:] for rest in rests if rest[:1] == (slot,)])) for slot in firsts]


class Shape:
    def __init__(self, series: str, forms: Sequence[Form], own_words: Mapping[str, Sequence[str]]) -> None:
        """`own_words` has the series' sizes, types, cleanroom options and suffixes, by the name of their column."""
        self.series, self.forms, self.own_words = series, forms, own_words
        self.start = Step(forms)
        in_order = (slot.field for form in sorted(forms, key=len, reverse=True) for slot in form)
        self.fields = {one.name: one for one in in_order if one.name}
        self.extras = [one for one in self.fields.values() if one.is_extra]
        # No word after one of its codes could be read as more of that code.
        self.ends_clearly = not self.extras and all(own_words["suffix"])
        # A series that has only one size or type need not write it.
        self._unwritten = {name: own_words[name][0] for name in ("size", "type") if name not in self.fields}
        self._forms = {frozenset([*names_of(form), *self._unwritten]): form for form in reversed(forms)}

    def __repr__(self) -> str:
        return f"<Shape {self.series}>"

    def is_optional(self, name: str) -> bool:
        return any(name not in names_of(form) for form in self.forms)

    def form_with(self, values: Mapping[str, object]) -> Form | None:
        return self._forms.get(frozenset(values))

    def code(self, values: Mapping[str, Any]) -> Code:
        """A size or type that is missing is empty."""
        get = values.get
        return Code(
            self,
            self.series,
            get("size") or self._unwritten.get("size", ""),
            get("type") or self._unwritten.get("type", ""),
            get("cleanroom"),
            values["d1"],
            values["d2"],
            get("torque"),
            tuple([values[one.name] for one in self.extras if one.name in values]) if self.extras else (),
        )

    def spell(self, values: Mapping[str, Value]) -> str:
        """Values that fit no form are written as far as they fit the longest."""
        form = self.form_with(values) or tuple(one for one in max(self.forms, key=len) if one.field.name in values)
        return spell_slots(form, values)

    def places(self, values: Mapping[str, Value]) -> list[tuple[Field, Span]]:
        """Where each field stands in the catalogue's spelling."""
        found, end = [], 0
        for separator, one in self.form_with(values) or ():
            start = end + len(separator)
            end = start + len(one.spell(values.get(one.name)))
            found.append((one, (start, end)))
        return found

    def has_words_of(self, code: Code) -> bool:
        """Another series' letters parse too, so that the rules can explain them."""
        own = self.own_words
        suffixes_are_own = code.d1.suffix in own["suffix"] and code.d2.suffix in own["suffix"]
        return suffixes_are_own and code.type in own["type"] and code.cleanroom in (None, *own["cleanroom"])


def names_of(form: Form) -> list[str]:
    return [slot.field.name for slot in form if slot.field.name]


def spell_slots(slots: Form, values: Mapping[str, Value]) -> str:
    return "".join([separator + one.spell(values.get(one.name)) for separator, one in slots])


def words_of(form: Form) -> tuple[Form, ...]:
    """The fields in the groups that are written together, such as 080SS. A bore or an open field stands alone."""
    words: list[Form] = []
    for previous, slot in zip((None, *form), form, strict=False):
        alone = (one.field.name in ("series", *BORE_FIELDS) or one.field.is_open for one in (previous, slot) if one)
        if slot.separator or any(alone):
            words.append((slot,))
        else:
            words[-1] += (slot,)
    return tuple(words)
