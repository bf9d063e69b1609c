"""The schemas of replies, from the types that make them."""

import inspect
import types
import typing
from collections.abc import Sequence
from typing import Annotated, Any, Literal

from ...base.replies import FiguresOf, keys_of
from ...base.results import DutyOutcome, OrderLine, Result
from ...orders.report.batch import BatchResult
from ...rulebook.rulebook import Rulebook
from ...rulebook.shown_values import shown_formulas
from .schemas import JSON_TYPES, TEXT, Json, array, record, ref

# Generated clients name their classes after the schemas, so the released names stay.
_RELEASED_NAMES = {"CodeColumn": "Table", "CompletionsReply": "Completions", "PublishedRule": "Rule"}
_FIGURES_BESIDE_NUMBERS: dict[str, Json] = {"assumed": {"type": "object"}, "unused": array(TEXT)}


class ReplySchemas:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self.by_name: dict[str, Json] = {}

    def of(self, hint: Any) -> Json:
        """A record is added to `by_name`, and referred to."""
        origin, arguments = typing.get_origin(hint), typing.get_args(hint)
        if hint in (object, Any):
            return {}
        if hint in JSON_TYPES:
            return {"type": JSON_TYPES[hint]}
        if origin is Annotated:
            return self._figures(arguments[1])
        if origin is Literal:
            return {"type": "string", "enum": list(arguments)}
        if origin in (types.UnionType, typing.Union):
            if all(argument in JSON_TYPES for argument in arguments):
                return {"type": [JSON_TYPES[argument] for argument in arguments]}
            return {"anyOf": [self.of(argument) for argument in arguments]}
        if origin in (list, Sequence):
            return array(self.of(arguments[0]))
        if origin is dict:
            return {"type": "object", "additionalProperties": self.of(arguments[1])}
        if origin is tuple:
            return array(self.of(arguments[0])) | {"minItems": len(arguments), "maxItems": len(arguments)}
        name = _RELEASED_NAMES.get(hint.__name__, hint.__name__)
        if name not in self.by_name:
            self.by_name[name] = self._record(hint)
        return ref(name)

    def _record(self, kind: Any) -> Json:
        hints = typing.get_type_hints(kind, include_extras=True)
        for name in getattr(kind, "PROPERTY_KEYS", ()):
            hints[name] = typing.get_type_hints(getattr(kind, name).fget)["return"]
        properties = {}
        for name, only_with, about in keys_of(kind):
            hint = hints[name]
            if only_with == name and typing.get_origin(hint) is not Sequence:  # it is left out, and so is never null
                hint, _ = typing.get_args(hint)
            properties[name] = ({"description": about} if about else {}) | self.of(hint)
        required = [key.name for key in keys_of(kind) if key.only_with is None]
        schema = {"type": "object", "required": required, "properties": properties}
        if issubclass(kind, BatchResult | OrderLine):
            return {"allOf": [schema, self.of(Result)]}
        about = " ".join((inspect.getdoc(kind) or "").split()).replace("None", "null")
        return schema if about.startswith(f"{kind.__name__}(") else {"description": about} | schema

    def _figures(self, of: FiguresOf) -> Json:
        names = shown_formulas(self._rulebook, of.subject)
        schema = record(**{name: _FIGURES_BESIDE_NUMBERS.get(name, {"type": ["number", "null"]}) for name in names})
        if of.subject != "duty":
            return schema
        schema["properties"].setdefault("outcome", self.of(DutyOutcome | None))
        schema["properties"]["working"] = array(TEXT)
        self.by_name["Working"] = schema
        return ref("Working")
