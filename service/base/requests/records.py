"""Loads what callers send into dataclasses. Each attribute of one carries the marshmallow field that checks it."""

import dataclasses
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any, TypeVar, cast

from marshmallow import Schema, ValidationError, fields, post_load

from ..errors import InputError
from ..language import Text, excerpt
from .fields import NO_SUCH_FIELD, VOCABULARY, OurSchema, Vocabulary

Record = TypeVar("Record")
AnyField = fields.Field[Any]

_MOST_PROBLEMS = 20
_BELONGS_IN = {
    "line": Text("This field belongs in `line`, an object beside `code`."),
    "order": Text("This field belongs in `order`, an object at the top of the body."),
}


def required(check: AnyField, about: str) -> Any:
    check.required = True
    check.metadata = {**check.metadata, "description": about}
    return dataclasses.field(metadata={"check": check})


def optional(check: AnyField, about: str) -> Any:
    """It may be left out or null."""
    check.allow_none = True
    check.metadata = {**check.metadata, "description": about}
    return dataclasses.field(default=None, metadata={"check": check})


def nested(record: type) -> fields.Nested:
    return fields.Nested(lambda: schema_of(record))


def checks_of(record: Any) -> dict[str, AnyField]:
    return {field.name: field.metadata["check"] for field in dataclasses.fields(record)}


def about(record: type, field: str) -> str:
    return str(checks_of(record)[field].metadata["description"])


@cache
def schema_of(record: type) -> Schema:
    """Checks across fields stand in the dataclass's __post_init__, which raises `refusal`."""

    @post_load
    def build(_schema: Schema, data: dict[str, object], **_: object) -> object:
        return record(**data)

    return cast(Schema, type(f"{record.__name__}Schema", (OurSchema,), {**checks_of(record), "_build": build})())


def load(record: type[Record], data: object, vocabulary: Vocabulary, path: str = "") -> Record:
    """The checked data, or an InputError that names each faulty field below `path`."""
    token = VOCABULARY.set(vocabulary)
    try:
        return cast(Record, schema_of(cast(type, record)).load(cast(dict[str, object], data)))
    except ValidationError as error:
        found = list(islice(problems(error.messages, path), _MOST_PROBLEMS))
        if "order" in checks_of(record):
            found = [(field, _with_its_place(field, text, vocabulary)) for field, text in found]
        raise InputError(found) from None
    finally:
        VOCABULARY.reset(token)


def _with_its_place(field: str, text: Text, vocabulary: Vocabulary) -> Text:
    """Of a field that a line or an order has, but that was sent elsewhere."""
    *above, name = field.split(".")
    owners = [one.of for one in vocabulary.line_fields if one.name == name]
    is_misplaced = text == NO_SUCH_FIELD and owners and "duty" not in above
    return _BELONGS_IN[owners[0]] if is_misplaced else text


def problems(messages: object, path: str = "") -> Iterator[tuple[str, Text]]:
    """marshmallow's nested messages as (dotted field, text) pairs."""
    if isinstance(messages, dict):
        for key, inner in messages.items():
            steps = [path] if key == "_schema" else [path, excerpt(str(key))]
            yield from problems(inner, ".".join(filter(None, steps)))
    elif isinstance(messages, list):
        for message in messages:
            yield from problems(message, path)
    elif isinstance(messages, Text):
        yield path, messages
    else:
        yield path, Text(str(messages))
