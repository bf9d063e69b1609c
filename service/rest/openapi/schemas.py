"""The component schemas."""

import dataclasses
import types
import typing
from typing import Any, Literal

from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin
from marshmallow import fields

from ...advice.complete.completion import Completion
from ...advice.complete.labels import LabelledField
from ...advice.sizing.data_sheet import DataSheet, SheetValue
from ...advice.sizing.motors import Motor
from ...advice.sizing.selection import Obstacle
from ...base.requests.clamp_element import ClampElementRequest
from ...base.requests.coupling import BatchItem, BatchRequest, ValidateRequest
from ...base.requests.fields import Choice, ItemId, Quantity, Vocabulary
from ...base.requests.records import schema_of
from ...base.requests.selection import SelectRequest
from ...base.results import Finding, Hub, Part, Result, RowSource, RuleTrace, Suggestion, Summary
from ...orders.reports.order import Source, Table
from ...rulebook.engine.declarations import RULE_VERDICTS
from ...rulebook.engine.program import reported
from ...rulebook.folder.loading import CatalogueData

Json = dict[str, Any]

_JSON_TYPES = {str: "string", int: "integer", float: "number", bool: "boolean", type(None): "null"}
_RECORDS = (
    Finding,
    Suggestion,
    Hub,
    Part,
    Completion,
    LabelledField,
    Obstacle,
    Table,
    Source,
    SheetValue,
    DataSheet,
    Motor,
    RowSource,
    RuleTrace,
)
TEXT: Json = {"type": "string"}
_TEXT_OR_NULL: Json = {"type": ["string", "null"]}
FLAG: Json = {"type": "boolean"}
_WHOLE: Json = {"type": "integer"}
_FIGURES_BESIDE_NUMBERS: dict[str, Json] = {"assumed": {"type": "object"}, "unused": {"type": "array", "items": TEXT}}


def ref(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def array(items: Json) -> Json:
    return {"type": "array", "items": items}


def record(**properties: Json) -> Json:
    """An object whose keys are all always present."""
    return {"type": "object", "required": list(properties), "properties": properties}


def with_optional(schema: Json, **properties: Json) -> Json:
    return schema | {"properties": schema["properties"] | properties}


def _choice(choices: list[object], *, nullable: bool) -> Json:
    """One schema for each type of value: client generators give up on an enum that mixes types."""
    kinds: list[Json] = [
        FLAG if kind is bool else {"type": _JSON_TYPES[kind], "enum": [one for one in choices if type(one) is kind]}
        for kind in dict.fromkeys(map(type, choices))
    ]
    if nullable:
        kinds.append({"type": "null"})
    return kinds[0] if len(kinds) == 1 else {"anyOf": kinds}


def add_request_schemas(spec: APISpec, plugin: MarshmallowPlugin, vocabulary: Vocabulary) -> None:
    def our_fields(_converter: object, field: fields.Field[Any], **_: Any) -> Json:
        if isinstance(field, Choice):
            return _choice(field.choices(vocabulary), nullable=field.allow_none)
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


def reply_schemas(catalogue: CatalogueData) -> dict[str, Json]:
    def figures(subject: str) -> Json:
        names = reported(dict.fromkeys(getattr(catalogue.programs, subject).figures))
        return record(**{name: _FIGURES_BESIDE_NUMBERS.get(name, {"type": ["number", "null"]}) for name in names})

    def result_with(which: Json) -> Json:
        return {"allOf": [which, ref("Result")]}

    findings, item_id = array(ref("Finding")), {"type": ["string", "integer", "null"]}
    result = record(
        **_properties(Result, but=("duty", "duty_given", "has_items", "item", "explanation")), valid={"type": "boolean"}
    )
    result["properties"]["duty"] = {
        "description": "Only if a duty was given",
        "anyOf": [ref("Working"), {"type": "null"}],
    }
    result["properties"]["item"] = {
        "description": "Only if the rules folder has an `items` table: the code's row there, or null",
        "type": ["object", "null"],
    }
    result["properties"]["explanation"] = {"description": "Only with `explain`", **array(ref("RuleTrace"))}
    examples = array({"type": ["string", "object"]})
    about_rule = {
        "verdict": {"enum": list(RULE_VERDICTS)},
        "source": TEXT,
        "passes": examples,
        "fails": examples,
    }
    case = record(subject=TEXT, when=_TEXT_OR_NULL, require=TEXT, message=TEXT, **about_rule)
    return {
        **{kind.__name__: _described(kind) | record(**_properties(kind)) for kind in _RECORDS},
        "Working": with_optional(figures("duty"), working=array(TEXT)),
        "Result": result,
        "Summary": with_optional(record(**dict.fromkeys(Summary().counts, _WHOLE)), not_covered=_WHOLE),
        "BatchResult": result_with(record(id=item_id)),
        "Batch": record(results=array(ref("BatchResult")), summary=ref("Summary")),
        "CellResult": result_with(
            with_optional(
                record(id=item_id, row={"type": ["integer", "null"]}, sheet=_TEXT_OR_NULL, column=_TEXT_OR_NULL),
                cells=array(TEXT),
            )
        ),
        "CheckedFile": with_optional(
            record(results=array(ref("CellResult")), summary=ref("Summary"), source=ref("Source")),
            hint=TEXT,
            editable={
                "description": "With `cells`: whether `format=original` can give this file back",
                "type": "boolean",
            },
            headings={
                "description": "With `cells`: each sheet's header row",
                "type": "object",
                "additionalProperties": array(TEXT),
            },
        ),
        "Motors": record(motors=array(ref("Motor"))),
        "Completions": record(next=array(ref("Completion")), dead_end={"anyOf": [ref("Finding"), {"type": "null"}]}),
        "Fields": record(fields=array(ref("LabelledField"))),
        "Selection": record(candidates=array(ref("Result")), ruled_out=array(ref("Obstacle"))),
        "ClampElementResult": record(
            valid={"type": "boolean"},
            errors=findings,
            notices=findings,
            figures=figures("clamp_element"),
            catalogue_version=TEXT,
        ),
        "Rule": record(id=TEXT, **about_rule, cases=array(case)),
        "Rules": record(rules=array(ref("Rule")), catalogue_version=TEXT),
        "Catalogue": record(
            catalogue_version=TEXT,
            series=array(record(series=TEXT, label=TEXT, sizes=array(TEXT), types=array(TEXT))),
            tables=array(
                record(
                    file=TEXT,
                    kind=TEXT,
                    name=_TEXT_OR_NULL,
                    source=TEXT,
                    marks=array({"type": "object"}),
                    rows=array({"type": "object"}),
                )
            ),
        ),
        "Health": record(status={"const": "ok"}, version=TEXT, catalogue_version=TEXT),
        "Problem": record(
            type=TEXT,
            title=TEXT,
            status=_WHOLE,
            detail=TEXT,
            errors=array(record(field=TEXT, message=TEXT)),
            request_id=TEXT,
        ),
    }


def _described(kind: type) -> Json:
    about = " ".join((kind.__doc__ or "").split()).replace("None", "null")
    return {"description": about} if dataclasses.is_dataclass(kind) else {}


def _properties(kind: type, but: tuple[str, ...] = ()) -> dict[str, Json]:
    return {name: _of_type(hint) for name, hint in typing.get_type_hints(kind).items() if name not in but}


def _of_type(hint: Any) -> Json:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if hint is object:
        return {}
    if origin is Literal:
        return {"type": "string", "enum": list(arguments)}
    if origin is types.UnionType:
        if all(argument in _JSON_TYPES for argument in arguments):
            return {"type": [_JSON_TYPES[argument] for argument in arguments]}
        return {"anyOf": [_of_type(argument) for argument in arguments]}
    if origin is list:
        return array(_of_type(arguments[0]))
    if origin is dict:
        return {"type": "object", "additionalProperties": _of_type(arguments[1])}
    if origin is tuple:
        return array(_of_type(arguments[0])) | {"minItems": len(arguments), "maxItems": len(arguments)}
    return ref(hint.__name__) if hint in _RECORDS else {"type": _JSON_TYPES[hint]}
