"""A reply is a dataclass. Its JSON and its place in the OpenAPI description both follow from its fields."""

import dataclasses
import json
from functools import cache
from typing import Any, NamedTuple

import orjson

_PLAIN = frozenset({str, int, float, bool, type(None)})


class Key(NamedTuple):
    name: str
    only_with: str | None = None  # the key is there only while this attribute is set
    about: str = ""


class FiguresOf(NamedTuple):
    """Marks a dict whose keys are the formulas of a subject."""

    subject: str


def optional_key(about: str, *, only_with: str = "") -> Any:
    """It is left out of the JSON while it is None, or else while the attribute `only_with` is false."""
    return dataclasses.field(default=None, metadata={"about": about, "only_with": only_with})


def no_key(default: object) -> Any:
    return dataclasses.field(default=default, metadata={"hidden": True})


@cache
def keys_of(kind: Any) -> list[Key]:
    """Of a dataclass or a named tuple. A dataclass may list properties in PROPERTY_KEYS."""
    if not dataclasses.is_dataclass(kind):
        return [Key(name) for name in kind._fields]
    keys = [
        Key(one.name, one.metadata["only_with"] or one.name, one.metadata["about"]) if one.metadata else Key(one.name)
        for one in dataclasses.fields(kind)
        if "hidden" not in one.metadata
    ]
    for name, before in getattr(kind, "PROPERTY_KEYS", {}).items():
        keys.insert([key.name for key in keys].index(before), Key(name))
    return keys


def as_json(value: Any) -> Any:
    """As dicts, lists and plain values."""
    if isinstance(value, dict):
        return {key: as_json(one) for key, one in value.items()}
    if hasattr(value, "__dataclass_fields__") or hasattr(value, "_fields"):
        kind: Any = type(value)
        record = {}
        for name, only_with, _ in keys_of(kind):
            one = getattr(value, name)
            if only_with is None or (one is not None if only_with == name else getattr(value, only_with)):
                record[name] = one if type(one) in _PLAIN else as_json(one)
        return record
    return [as_json(one) for one in value] if isinstance(value, list | tuple) else value


class Reply:
    def to_dict(self) -> dict[str, Any]:
        """As the REST API gives it."""
        return dict(as_json(self))


def to_json(value: object) -> bytes:
    try:
        return orjson.dumps(value)
    except orjson.JSONEncodeError:  # a lone surrogate or a huge integer, echoed from the request
        return json.dumps(value, separators=(",", ":")).encode()
