"""Reads a text that should be one code. Lark takes the catalogue's spelling, and the Reader any other.

>>> from couplint.folders import configured_rulebook
>>> configured_rulebook().parser.parse(Cleaned("sfc 030 sa2 10b 14b")).code.d2
Bore(mm=14, suffix='B')
"""

import re
from collections.abc import Mapping, Sequence

from lark import Lark, Token, UnexpectedInput

from ..base import limits
from .cleaning import Cleaned, clean
from .code import Code
from .match import Match
from .reader import FieldText, Reader, Reading, value_of
from .shape import Shape


class Parser:
    def __init__(self, larks: Mapping[Shape, Lark]) -> None:
        self.larks = larks
        self.shapes = sorted(larks, key=lambda shape: -len(shape.series))
        self.shape_of = {shape.series: shape for shape in self.shapes}
        self.series_names = re.compile("|".join(shape.series for shape in self.shapes))
        # For a field that was typed after a code whose series lacks it.
        self.fields = {name: one for shape in reversed(self.shapes) for name, one in shape.fields.items()}

    def parse(self, source: Cleaned, start: int = 0) -> Match:
        """The text from `start` to its end, as one code."""
        if is_too_long(source, start):
            return Match(source, start)
        text = source.text.rstrip(" ")
        if exact := self.in_catalogue_spelling(text, start):
            return Match(source, start, exact.fields, exact.code())
        reader, first = Reader(text), len(text) - len(text[start:].lstrip(" "))
        found = best_readings([one for one in reader.readings(self.shapes, first) if one.end == len(text)])
        if len(found) == 1:
            [(code, reading)] = found.items()
            return Match(source, start, reading.fields, code)
        stop = reader.stop
        fields = (*stop.fields, *filter(None, [stop.unfinished])) if stop else ()
        return Match(source, start, fields, stop=stop, rivals=list(found))

    def code_in(self, typed: str) -> Code | None:
        """For a code that a rules folder writes."""
        return self.parse(Cleaned(typed)).code

    def in_catalogue_spelling(self, text: str, start: int) -> Reading | None:
        """Lark's reading of the text from `start` to its end."""
        for shape in self.shapes:
            if text.startswith(shape.series, start) and (reading := self._exactly(shape, text, start)):
                return reading
        return None

    def misfit(self, code: Code) -> str | None:
        """Why a code of the tables does not come back from its own spelling, if it does not."""
        shape, spelt = self.shape_of[code.series], str(code)
        if shape.form_with(code.by_field()) is None:
            return f"no spelling holds just the fields {', '.join(code.by_field())}"
        read = [one.code() for one in Reader(clean(spelt)).readings([shape], 0) if one.end == len(spelt)]
        if code not in read:
            return f"{spelt} does not fit the grammar{why_no_suffix(code.d1.suffix) or why_no_suffix(code.d2.suffix)}"
        if any(other != code and str(other) == spelt for other in read):
            return f"{spelt} could be read in two ways"
        return None

    def _exactly(self, shape: Shape, text: str, offset: int) -> Reading | None:
        try:
            tree = self.larks[shape].parse(text[offset:])
        except UnexpectedInput:
            return None
        fields = [FieldText(shape.fields["series"], shape.series, offset, offset + len(shape.series))]
        for branch in tree.children:
            if not isinstance(branch, Token):
                field, first, last = shape.fields[branch.data], branch.children[0], branch.children[-1]
                assert isinstance(first, Token) and isinstance(last, Token)
                start, end = offset + (first.start_pos or 0), offset + (last.end_pos or 0)
                if (value := value_of(field, text[start:end])) is None:
                    return None  # the field starts with its own separator, which the Reader takes off
                fields.append(FieldText(field, value, start, end))
        return Reading(shape, tuple(fields))


def best_readings(readings: Sequence[Reading]) -> dict[Code, Reading]:
    """By their codes. A reading in the series' own letters beats one in another's; any other tie stays."""
    found = {reading.code(): reading for reading in readings}
    own = {code: one for code, one in found.items() if one.shape.has_words_of(code)} if len(found) > 1 else None
    return own or found


def is_too_long(source: Cleaned, start: int) -> bool:
    return len(source.typed) - start > limits.CODE_CHARACTERS


def why_no_suffix(letters: str) -> str:
    """To end a message about letters that a code cannot hold."""
    cure = "Define `d1: NUMBER SUFFIX` and `d2: NUMBER SUFFIX` in the series' grammar file"
    return f": a number before N is taken for the torque, not for a bore. {cure}" if letters.startswith("N") else ""
