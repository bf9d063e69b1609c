"""The schemas of requests."""

from typing import Any

from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin
from marshmallow import fields

from ...base.requests.clamp_element import ClampElementRequest
from ...base.requests.coupling import BatchItem, BatchRequest, ValidateRequest
from ...base.requests.fields import Choice, ItemId, Quantity, Vocabulary
from ...base.requests.line import DeclaredFields
from ...base.requests.records import schema_of
from ...base.requests.selection import SelectRequest

Json = dict[str, Any]

JSON_TYPES = {str: "string", int: "integer", float: "number", bool: "boolean", type(None): "null"}
TEXT: Json = {"type": "string"}
FLAG: Json = {"type": "boolean"}
_LINE_FIELD_TYPES: dict[str, Json] = {
    "text": {"type": ["string", "null"]},
    "number": {"type": ["number", "null"]},
    "date": {"type": ["string", "null"], "format": "date"},
}


def ref(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def array(items: Json) -> Json:
    return {"type": "array", "items": items}


def record(**properties: Json) -> Json:
    """An object whose keys are all always present."""
    return {"type": "object", "required": list(properties), "properties": properties}


def _choice(choices: list[object], *, nullable: bool) -> Json:
    """One schema for each type of value: client generators give up on an enum that mixes types."""
    kinds: list[Json] = [
        FLAG if kind is bool else {"type": JSON_TYPES[kind], "enum": [one for one in choices if type(one) is kind]}
        for kind in dict.fromkeys(map(type, choices))
    ]
    if nullable:
        kinds.append({"type": "null"})
    return kinds[0] if len(kinds) == 1 else {"anyOf": kinds}


def add_request_schemas(spec: APISpec, plugin: MarshmallowPlugin, vocabulary: Vocabulary) -> None:
    def our_fields(_converter: object, field: fields.Field[Any], **_: Any) -> Json:
        if isinstance(field, Choice):
            return _choice(field.choices(vocabulary), nullable=field.allow_none)
        if isinstance(field, DeclaredFields):
            own = {one.name: _LINE_FIELD_TYPES[one.type] for one in vocabulary.line_fields if one.of == field.owner}
            return {"type": ["object", "null"], "properties": own, "additionalProperties": False}
        if isinstance(field, Quantity):
            low, high = field.bounds(vocabulary)
            whole = {"multipleOf": 1} if field.whole else {}
            return {
                "type": ["number", "null"] if field.allow_none else "number",
                "minimum": low,
                "maximum": high,
                **whole,
            }
        return {"type": ["string", "integer", "null"]} if isinstance(field, ItemId) else {}

    assert plugin.converter
    plugin.converter.add_attribute_function(our_fields)  # type: ignore[no-untyped-call]
    for request in ValidateRequest, BatchItem, SelectRequest, ClampElementRequest, BatchRequest:
        spec.components.schema(request.__name__, schema=schema_of(request))
