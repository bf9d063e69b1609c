"""Remembers how Lark read each word of a code. Codes share most of their words, so few of an order's need parsing."""

from typing import NamedTuple

from .reader import FieldText, Reading
from .shape import Shape

_MOST_WORDS = 10_000  # a wrong code may hold any number

# The words so far with each field's name in place of its text. Lark reads a word alike after any text of one layout.
Layout = str


class _Word(NamedTuple):
    shape: Shape
    fields: list[FieldText]  # with their places in the word
    layout: Layout  # with this word


class KnownWords:
    """A word runs up to a hyphen, and includes it. So the last word of a code is never taken for another."""

    def __init__(self) -> None:
        self._words: dict[tuple[Layout, str], _Word] = {}

    def reading_of(self, text: str) -> Reading | None:
        """None unless every word has been read in its place."""
        layout, offset, fields = "", 0, []
        for word in _words_in(text):
            known = self._words.get((layout, word))
            if known is None:
                return None
            for field, value, start, end in known.fields:
                fields.append(FieldText(field, value, offset + start, offset + end))
            shape, layout, offset = known.shape, known.layout, offset + len(word)
        return Reading(shape, tuple(fields))

    def learn(self, text: str, reading: Reading) -> None:
        if any("-" in text[one.start : one.end] for one in reading.fields):
            return
        if len(self._words) > _MOST_WORDS:
            self._words.clear()
        layout, offset = "", 0
        for word in _words_in(text):
            inside = (one for one in reading.fields if offset <= one.start < offset + len(word))
            fields = [one._replace(start=one.start - offset, end=one.end - offset) for one in inside]
            known = self._words[layout, word] = _Word(reading.shape, fields, layout + _layout_of(word, fields))
            layout, offset = known.layout, offset + len(word)


def _words_in(text: str) -> list[str]:
    *words, last = text.split("-")
    return [*[f"{word}-" for word in words], last]


def _layout_of(word: str, fields: list[FieldText]) -> Layout:
    """The series keeps its text, as each has a grammar of its own."""
    for one in reversed(fields):
        if one.field.name != "series":
            word = f"{word[: one.start]}<{one.field.name}>{word[one.end :]}"
    return word
