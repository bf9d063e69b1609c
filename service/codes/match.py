"""One place in a text that is a code, or was meant to be one."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from .cleaning import Cleaned, Span
from .code import Code
from .reader import FieldText, Stop
from .shape import Shape


class Match(NamedTuple):
    """Places count characters of the cleaned text. Without a code, `fields` are those read before the fault."""

    source: Cleaned
    start: int = 0
    fields: Sequence[FieldText] = ()
    code: Code | None = None  # only if nothing was guessed
    stop: Stop | None = None  # where reading failed; None if the text does not even start with a series
    rivals: Sequence[Code] = ()  # its readings, if it has several
    attached: Sequence[Span] = ()  # text that is joined to the code, or may be an option

    @classmethod
    def of(cls, code: Code, shape: Shape) -> "Match":
        """For a code that comes from the tables, in the catalogue's spelling."""
        values = code.by_field()
        fields = [FieldText(field, values.get(field.name, ""), *span) for field, span in shape.places(values)]
        return cls(Cleaned(str(code)), fields=fields, code=code)

    @property
    def end(self) -> int:
        return self.fields[-1].end if self.fields else self.start

    def span(self, names: Collection[str] = ()) -> Span:
        """Where these fields stand in the text as typed; the whole code if it has none of them."""
        fields = [one for one in self.fields if one.field.name in names] or self.fields
        return self.source.typed_span(fields[0].start, fields[-1].end)
