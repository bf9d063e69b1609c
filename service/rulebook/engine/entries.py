"""The lines of a data sheet or a working, as a rules file declares them: a value or some words, under a condition."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from marshmallow import ValidationError, fields, validate, validates_schema

from ...base.language import Lang, Text
from ...base.requests.fields import OurSchema
from .compiling import Scope
from .declarations import InLanguages, Source
from .expressions import Expression, Names, Read, blaming, compile_expression
from .faults import EvaluationError
from .templates import MessageTemplate, Template

SECTIONS = ("figures", "dimensions", "mounting", "materials", "cautions")


class EntrySchema(OurSchema):
    section = fields.String(load_default="cautions", validate=validate.OneOf(SECTIONS))
    key = fields.String(required=True)
    each_end = fields.Boolean(load_default=False)
    when = Source(load_default="True")
    value = Source(load_default=None)
    words = InLanguages(load_default=None)
    label = InLanguages(load_default=Text(""))
    unit = fields.String(load_default=None)
    tolerance = Source(load_default="None")
    tolerance_of = InLanguages(load_default=None)
    derived = fields.Boolean(load_default=False)

    @validates_schema
    def _says_one_thing(self, entry: dict[str, object], **_: object) -> None:
        if (entry["value"] is None) == (entry["words"] is None):
            raise ValidationError("Give either `value` or `words`.")


class EntryLine(NamedTuple):
    section: str
    key: str
    value: float | str
    unit: str | None
    label: str
    tolerance: str | None
    tolerance_of: str | None
    derived: bool
    reads: tuple[Read, ...]  # what the value was taken from


class SheetEntry:
    def __init__(self, where: str, declared: Mapping[str, Any], names: Names, end_names: Names) -> None:
        self.each_end: bool = declared["each_end"]
        self._where, self._declared = where, declared
        names = {**names, **end_names} if self.each_end else names
        with blaming(where):
            self._key = Template(declared["key"], names)
            self._when = compile_expression(declared["when"], names)
            self._value = compile_expression(declared["value"] or "None", names)
            self._tolerance = compile_expression(declared["tolerance"], names)
            words = declared["words"]
            self._words = MessageTemplate(words, names) if words else None
            self._label = MessageTemplate(declared["label"], names)

    @property
    def values(self) -> list[Expression]:
        """Those that it shows other than in words of its own."""
        return [] if self._words else [self._value, self._tolerance]

    def line(self, scope: Scope, lang: Lang) -> EntryLine | None:
        try:
            if not eval(self._when.code, scope):
                return None
            value = self._words.render(scope, lang) if self._words else eval(self._value.code, scope)
            if value is None:
                return None
            tolerance, owner = eval(self._tolerance.code, scope), self._declared["tolerance_of"]
            return EntryLine(
                section=self._declared["section"],
                key=self._key.render(scope, lang),
                value=value.to(lang) if isinstance(value, Text) else value,
                unit=self._declared["unit"],
                label=self._label.render(scope, lang),
                tolerance=tolerance,
                tolerance_of=owner.to(lang) if tolerance and owner else None,
                derived=self._declared["derived"],
                reads=self._value.reads,
            )
        except Exception as error:
            raise EvaluationError(self._declared["key"], self._where, error) from error


def lines_of(entries: list[SheetEntry], scope: Scope, ends: list[Scope], lang: Lang) -> Iterator[EntryLine]:
    """Of several with one section and key, the first counts. `ends` holds what `each_end` adds to the scope."""
    seen = set()
    for entry in entries:
        for own_scope in [scope | end for end in ends] if entry.each_end else [scope]:
            line = entry.line(own_scope, lang)
            if line and (line.section, line.key) not in seen:
                seen.add((line.section, line.key))
                yield line
