"""Remembers how Lark read each word of a code. Codes share most of their words, so few of an order's need parsing."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple

from .reader import FieldText, Reading
from .shape import Shape

_MOST_WORDS = 5_000  # a wrong code may hold any number

_NO_FIELDS: tuple[FieldText, ...] = ()

# The words so far with each field's name in place of its text. Lark reads a word alike after any text of one layout.
Layout = str


class _Word(NamedTuple):
    shape: Shape
    layout: Layout  # with this word
    fields_at: Callable[[int], tuple[FieldText, ...]]  # if the word starts at this place in a text


class KnownWords:
    """A word runs up to a hyphen, and includes it. So the last word of a code is never taken for another."""

    def __init__(self) -> None:
        self._words: dict[tuple[Layout, str], _Word] = {}

    def reading_of(self, text: str) -> Reading | None:
        """None unless every word has been read in its place."""
        layout, offset, fields = "", 0, _NO_FIELDS
        for word in _words_in(text):
            known = self._words.get((layout, word))
            if known is None:
                return None
            shape, layout, fields_at = known
            fields += fields_at(offset)
            offset += len(word)
        return Reading(shape, fields)

    def learn(self, text: str, reading: Reading) -> None:
        """Only from the catalogue's own spelling, so a text of known words is in that spelling too."""
        if str(reading.code()) != text or any("-" in text[one.start : one.end] for one in reading.fields):
            return
        if len(self._words) > _MOST_WORDS:
            self._words.clear()
        layout, offset = "", 0
        for word in _words_in(text):
            fields = _moved([one for one in reading.fields if offset <= one.start < offset + len(word)], -offset)
            new = _Word(reading.shape, layout + _layout_of(word, fields), cache(partial(_moved, fields)))
            known = self._words.setdefault((layout, word), new)
            layout, offset = known.layout, offset + len(word)


def _moved(fields: Sequence[FieldText], by: int) -> tuple[FieldText, ...]:
    return tuple(one._replace(start=one.start + by, end=one.end + by) for one in fields)


def _words_in(text: str) -> list[str]:
    *words, last = text.split("-")
    return [*[f"{word}-" for word in words], last]


def _layout_of(word: str, fields: Sequence[FieldText]) -> Layout:
    """The series keeps its text, as each has a grammar of its own."""
    for one in reversed(fields):
        if one.field.name != "series":
            word = f"{word[: one.start]}<{one.field.name}>{word[one.end :]}"
    return word
