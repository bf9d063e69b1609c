"""A route's declaration as an OpenAPI operation."""

import re

from apispec.ext.marshmallow.openapi import OpenAPIConverter

from ...base.requests.records import AnyField, checks_of
from ..access import Access
from ..parameters import JSON
from ..problems import MEDIA_TYPE, Problem
from ..routing import Route
from .replies import ReplySchemas
from .schemas import TEXT, Json, record, ref

PATH_VALUE = re.compile(r"<(?:\w+:)?(\w+)>")
_BINARY = TEXT | {"format": "binary"}


def operation(route: Route, converter: OpenAPIConverter, replies: ReplySchemas) -> Json:
    in_path = [
        {"name": name, "in": "path", "required": True, "schema": TEXT, "example": route.example}
        for name in PATH_VALUE.findall(route.path)
    ]
    in_query = [
        _parameter(name, field, converter) for name, field in (checks_of(route.query) if route.query else {}).items()
    ]
    content = {
        media_type: {"schema": replies.of(kind)} if kind else _content(media_type)
        for media_type, kind in route.replies.items()
    }
    problem = {MEDIA_TYPE: {"schema": replies.of(Problem)}}
    return {
        "operationId": route.operation_id,
        "tags": [route.tag],
        "summary": route.view.__doc__,
        "parameters": sorted(
            in_path + in_query, key=lambda one: _ORDER.index(one["name"]) if one["name"] in _ORDER else len(_ORDER)
        ),
        **({"security": []} if route.access is Access.OPEN else {}),
        **_request_body(route),
        "responses": {
            "200": {"description": "The answer; a code that was checked gets 200, valid or not", "content": content},
            **(
                {}
                if route.access is Access.OPEN
                else {"401": {"description": "An API key is needed", "content": problem}}
            ),
            "4XX": {"description": "A faulty request", "content": problem},
            "5XX": {"description": "The service failed", "content": problem},
        },
    }


# Some generated clients take parameters by position, so the released ones keep their order and new ones come last.
_ORDER = (
    "id",
    "code",
    "prefix",
    "centre_nut",
    "mixed",
    "column",
    "sheet",
    "encoding",
    "fix",
    "replace",
    "cells",
    "format",
    "lang",
    "delimiter",
    "explain",
)


def _parameter(name: str, field: AnyField, converter: OpenAPIConverter) -> Json:
    """A parameter may be left out, but is never null."""
    schema = converter.field2property(field)
    beside = {key: schema.pop(key) for key in ("description", "example") if key in schema}
    if isinstance(schema.get("type"), list):
        schema["type"] = schema["type"][0]
    if choices := [one for one in schema.pop("anyOf", ()) if one != {"type": "null"}]:
        schema = choices[0] if len(choices) == 1 else {"anyOf": choices}
    if "enum" in schema:
        schema["enum"] = [one for one in schema["enum"] if one is not None]
    return {"name": name, "in": "query", "schema": schema, **beside, **({"required": True} if field.required else {})}


def _content(media_type: str) -> Json:
    if media_type == "application/yaml":
        return {}
    return {"schema": TEXT if media_type.startswith("text/") else {"type": "object"} if media_type == JSON else _BINARY}


def _request_body(route: Route) -> Json:
    content: Json = {}
    if route.body:
        content[JSON] = {"schema": ref(route.body.__name__), "example": route.example}
    if route.takes_file:
        content["text/csv"] = {"schema": TEXT} if route.body else {"schema": TEXT, "example": route.example}
        content["multipart/form-data"] = {"schema": record(file=_BINARY)}
        content["application/octet-stream"] = {"schema": _BINARY}
    return {"requestBody": {"required": True, "content": content}} if content else {}
