"""A reply is a dataclass. Its JSON and its place in the OpenAPI description both follow from its fields."""

import dataclasses
import json
from functools import cache
from types import UnionType
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

import orjson

_PLAIN = frozenset({str, int, float, bool, type(None)})
HIDDEN = {"hidden": True}  # of a field that is no key


class Key(NamedTuple):
    name: str
    only_with: str | None = None  # the key is there only while this attribute is set
    about: str = ""


class FiguresOf(NamedTuple):
    """Marks a dict whose keys are the formulas of a subject."""

    subject: str


def optional_key(about: str, *, only_with: str = "", default: tuple[()] | None = None) -> Any:
    """It is left out of the JSON while it has its default, or else while the attribute `only_with` is false."""
    return dataclasses.field(default=default, metadata={"about": about, "only_with": only_with})


def no_key(default: object) -> Any:
    return dataclasses.field(default=default, metadata=HIDDEN)


@cache
def keys_of(kind: Any) -> list[Key]:
    """Of a named tuple, or of a dataclass, which may name properties in PROPERTY_KEYS."""
    if not dataclasses.is_dataclass(kind):
        return [Key(name) for name in kind._fields]
    keys = [
        Key(one.name, one.metadata["only_with"] or one.name, one.metadata["about"]) if one.metadata else Key(one.name)
        for one in dataclasses.fields(kind)
        if "hidden" not in one.metadata
    ]
    return keys + [Key(name) for name in getattr(kind, "PROPERTY_KEYS", ())]


def as_json(value: Any) -> Any:
    """As dicts, lists and plain values."""
    kind: Any = type(value)
    if kind in _PLAIN:
        return value
    if kind is set:
        return sorted(map(as_json, value), key=str)
    if kind is list or kind is tuple:
        return list(map(as_json, value))
    if isinstance(value, dict):
        return {key: as_json(one) for key, one in value.items()}
    if not (hasattr(kind, "__dataclass_fields__") or hasattr(kind, "_fields")):
        return value if isinstance(value, str | int | float) else str(value)
    steps = _steps_for(kind)
    record = value._asdict() if issubclass(kind, tuple) else vars(value).copy()
    for name in steps.properties:
        record[name] = getattr(value, name)
    for name, only_with, _ in steps.optional:
        if record[name] in (None, ()) if only_with == name else not record[only_with]:
            del record[name]
    for name in steps.hidden:
        del record[name]
    for name in steps.nested:
        if record.get(name) is not None:
            record[name] = as_json(record[name])
    return record


class _Steps(NamedTuple):
    """From a record's attributes to its keys."""

    properties: list[str]
    optional: list[Key]
    hidden: list[str]
    nested: list[str]


@cache
def _steps_for(kind: Any) -> _Steps:
    keys, hints = {key.name: key for key in keys_of(kind)}, get_type_hints(kind)
    fields = kind._fields if issubclass(kind, tuple) else [one.name for one in dataclasses.fields(kind)]
    kinds = {name: get_args(hint) if get_origin(hint) is UnionType else [hint] for name, hint in hints.items()}
    return _Steps(
        properties=[name for name in keys if name not in fields],
        optional=[key for key in keys.values() if key.only_with],
        hidden=[name for name in fields if name not in keys],
        nested=[name for name in fields if name in keys and not _PLAIN.issuperset(kinds[name])],
    )


class Reply:
    def to_dict(self) -> dict[str, Any]:
        """As the REST API gives it."""
        record: dict[str, Any] = as_json(self)
        return record


def to_json(value: object) -> bytes:
    try:
        return orjson.dumps(value)
    except orjson.JSONEncodeError:  # a lone surrogate or a huge integer, echoed from the request
        return json.dumps(value, separators=(",", ":")).encode()
