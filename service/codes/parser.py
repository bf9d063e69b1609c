"""Reads a text that should be one code. Lark takes the catalogue's spelling, and the Reader any other."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from lark import Lark, Token, UnexpectedInput

from ..base import limits
from .cleaning import clean, typed_span
from .code import Code
from .known_words import KnownWords
from .reader import FieldText, Reader, Reading, Stop, value_of
from .shape import Shape

_value_of = lru_cache(maxsize=4096)(value_of)


@dataclass(slots=True)
class Parsed:
    """Text as typed and what the grammar made of it. Without a code, `fields` are those read before the fault."""

    typed: str
    fields: Sequence[FieldText] = ()
    code: Code | None = None
    spelling: str | None = None  # the catalogue's, where reading the code has shown it
    stop: Stop | None = None  # None if the text does not even start with a series
    rivals: Sequence[Code] = ()  # its readings, if it has several

    def span(self, names: Collection[str]) -> tuple[int, int]:
        """Where the fields stand in the text as typed; the whole code if it has none of them."""
        fields = [one for one in self.fields if one.field.name in names] or self.fields
        return typed_span(self.typed, fields[0].start, fields[-1].end)


class Parser:
    def __init__(self, larks: Mapping[Shape, Lark]) -> None:
        self.larks = larks
        self.shapes = sorted(larks, key=lambda shape: -len(shape.series))
        self.series_names = re.compile("|".join(shape.series for shape in self.shapes))
        # For a field that was typed after a code whose series lacks it.
        self.fields = {name: one for shape in reversed(self.shapes) for name, one in shape.fields.items()}
        self._known_words = KnownWords()

    def parse(self, typed: str) -> Parsed:
        if len(typed) > limits.CODE_CHARACTERS:
            return Parsed(typed)
        text = clean(typed).rstrip(" ")
        if known := self._known_words.reading_of(text):
            return Parsed(typed, known.fields, known.code(), text)
        for shape in self.shapes:
            if text.startswith(shape.series) and (exact := self._exactly(shape, text)):
                self._known_words.learn(text, exact)
                return Parsed(typed, exact.fields, exact.code())
        reader = Reader(text)
        start = len(text) - len(text.lstrip(" "))
        found = best_readings([one for one in reader.readings(self.shapes, start) if one.end == len(text)])
        if len(found) == 1:
            [(code, reading)] = found.items()
            return Parsed(typed, reading.fields, code)
        stop = reader.stop
        fields = (*stop.fields, *filter(None, [stop.unfinished])) if stop else ()
        return Parsed(typed, fields, stop=stop, rivals=list(found))

    def misfit(self, code: Code) -> str | None:
        """Why a code of the tables does not come back from its own spelling, if it does not."""
        shape, spelt = code.series_shape, str(code)
        if shape.form_with(code.by_field()) is None:
            return f"no spelling holds just the fields {', '.join(code.by_field())}"
        read = [one.code() for one in Reader(clean(spelt)).readings([shape], 0) if one.end == len(spelt)]
        if code not in read:
            return f"{spelt} does not fit the grammar"
        if any(other != code and str(other) == spelt for other in read):
            return f"{spelt} could be read in two ways"
        return None

    def _exactly(self, shape: Shape, text: str) -> Reading | None:
        try:
            tree = self.larks[shape].parse(text)
        except UnexpectedInput:
            return None
        fields = [FieldText(shape.fields["series"], shape.series, 0, len(shape.series))]
        for branch in tree.children:
            if not isinstance(branch, Token):
                field, first, last = shape.fields[branch.data], branch.children[0], branch.children[-1]
                assert isinstance(first, Token) and isinstance(last, Token)
                start, end = first.start_pos or 0, last.end_pos or 0
                if (value := _value_of(field, text[start:end])) is None:
                    return None  # the field starts with its own separator, which the Reader takes off
                fields.append(FieldText(field, value, start, end))
        return Reading(shape, tuple(fields))


def best_readings(readings: Sequence[Reading]) -> dict[Code, Reading]:
    """By their codes. A reading in the series' own letters beats one in another's; any other tie stays."""
    found = {reading.code(): reading for reading in readings}
    own = {code: one for code, one in found.items() if one.shape.has_words_of(code)} if len(found) > 1 else None
    return own or found
