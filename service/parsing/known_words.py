"""Remembers how Lark read each word of a code. Codes share most of their words, so few of an order's need parsing."""

from collections.abc import Iterator
from typing import NamedTuple

from .reader import FieldText, Reading
from .shape import Shape

_MOST_WORDS = 10_000  # a wrong code may hold any number

# The words so far with each field's name in place of its text. Lark reads a word alike after any text of one layout.
Layout = str
_Place = tuple[Layout, int, str, bool]  # with the word's start, the word, and whether it is the last


class _Word(NamedTuple):
    shape: Shape
    fields: tuple[FieldText, ...]
    layout: Layout  # with this word


class KnownWords:
    """A word is what stands between two hyphens."""

    def __init__(self) -> None:
        self._words: dict[_Place, _Word] = {}

    def reading_of(self, text: str) -> Reading | None:
        """None unless every word has been read in its place."""
        layout, fields = "", tuple[FieldText, ...]()
        for start, word, is_last in _words_in(text):
            known = self._words.get((layout, start, word, is_last))
            if known is None:
                return None
            shape, own_fields, layout = known
            fields += own_fields
        return Reading(shape, fields)

    def learn(self, text: str, reading: Reading) -> None:
        if any("-" in text[one.start : one.end] for one in reading.fields):
            return
        if len(self._words) > _MOST_WORDS:
            self._words.clear()
        layout = ""
        for start, word, is_last in _words_in(text):
            fields = tuple(one for one in reading.fields if start <= one.start < start + len(word))
            known = _Word(reading.shape, fields, f"{layout}{_layout_of(word, start, fields)}-")
            self._words[layout, start, word, is_last] = known
            layout = known.layout


def _words_in(text: str) -> Iterator[tuple[int, str, bool]]:
    start = 0
    for word in text.split("-"):
        end = start + len(word)
        yield start, word, end == len(text)
        start = end + 1


def _layout_of(word: str, start: int, fields: tuple[FieldText, ...]) -> Layout:
    """The series keeps its text, as each has a grammar of its own."""
    for one in reversed(fields):
        if one.field.name != "series":
            word = f"{word[: one.start - start]}<{one.field.name}>{word[one.end - start :]}"
    return word
