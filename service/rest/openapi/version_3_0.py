"""The document as OpenAPI 3.0, which has `nullable` in place of a null type, and one type to a schema."""

from .schemas import Json

_NULL = {"type": "null"}


def as_version_3_0(document: Json) -> Json:
    schemas = {name: _schema(schema) for name, schema in document["components"]["schemas"].items()}
    return document | {"openapi": "3.0.3", "components": document["components"] | {"schemas": schemas}}


def _schema(given: Json) -> Json:
    schema = dict(given)
    if "const" in schema:
        schema |= {"type": "string", "enum": [schema.pop("const")]}
    if isinstance(types := schema.get("type"), list):
        del schema["type"]
        schema["anyOf"] = [{"type": one} for one in types]
    if choices := schema.pop("anyOf", None):
        schema |= _one_of([_schema(one) for one in choices if one != _NULL], nullable=_NULL in choices)
    elif "allOf" in schema:
        schema["allOf"] = [_schema(one) for one in schema["allOf"]]
    for key in "items", "additionalProperties":
        if isinstance(schema.get(key), dict):
            schema[key] = _schema(schema[key])
    if "properties" in schema:
        schema["properties"] = {name: _schema(one) for name, one in schema["properties"].items()}
    if "$ref" in schema and len(schema) > 1:  # 3.0 ignores whatever stands beside a reference
        schema["allOf"] = [{"$ref": schema.pop("$ref")}]
    return schema


def _one_of(choices: list[Json], *, nullable: bool) -> Json:
    if len(choices) > 1:
        return {"anyOf": [_nullable(choices[0]) if nullable else choices[0], *choices[1:]]}
    return _nullable(choices[0]) if nullable else choices[0]


def _nullable(schema: Json) -> Json:
    if "$ref" in schema:
        return {"allOf": [schema], "nullable": True}
    return schema | {"nullable": True} | ({"enum": [*schema["enum"], None]} if "enum" in schema else {})
