"""The query parameters of the routes. They arrive as text."""

import json
import re
from dataclasses import dataclass
from typing import Any

from marshmallow import fields

from ..base.language import LANGUAGES, UNKNOWN_LANGUAGE, Lang, Text
from ..base.requests.coupling import CENTRE_NUTS, ValidateRequest
from ..base.requests.fields import NOT_A_CHOICE, Choice, refusal
from ..base.requests.line import FieldValue
from ..base.requests.order_file import CellEdit, FileOptions
from ..base.requests.records import AnyField, about, checks_of, optional, required, schema_of

EXAMPLE_CODE = "SFF-080SS-25BK-30BK-200N"
FLAGS = {"true": True, "1": True, "false": False, "0": False}
_NOT_A_FLAG = Text("Give true or false.")
_NOT_AN_INDEX = Text("Give a whole number. The first order is 0.")
_NOT_JSON = Text("This parameter must be JSON.")
_NOT_WITH_FIXES = Text("This does not go with `fix` or `replace`. Make those changes with `edits`.")
_ONLY_WITH_WHOLE = Text("This parameter goes with `whole=true`.")
_FORMAT = "The form of the reply, for callers that cannot set Accept"
_MIXED = about(ValidateRequest, "mixed")


class Flag(fields.Boolean):
    """`true` or `false`, however a caller's language spells it."""

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> bool:
        if str(value).lower() not in FLAGS:
            raise refusal(_NOT_A_FLAG)
        return FLAGS[str(value).lower()]


class Index(fields.Integer):
    def __init__(self) -> None:
        super().__init__(metadata={"minimum": 0})

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> int:
        if not re.fullmatch("[0-9]{1,100}", str(value)):
            raise refusal(_NOT_AN_INDEX)
        return int(str(value))


class Keyword(fields.String):
    """One of a few words, in any letter case."""

    def __init__(self, *words: str) -> None:
        super().__init__(metadata={"enum": list(words)})

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> str:
        if str(value).lower() not in self.metadata["enum"]:
            raise refusal(NOT_A_CHOICE.fill(choices=self.metadata["enum"]))
        return str(value).lower()


class LanguageTag(fields.String):
    def __init__(self) -> None:
        in_any_case = "|".join("".join(f"[{char.upper()}{char}]" for char in lang) for lang in LANGUAGES)
        tag = {"type": "string", "pattern": f"^(({in_any_case})(-.*)?)?$"}
        super().__init__(metadata={"anyOf": [{"type": "string", "enum": list(LANGUAGES)}, tag]})

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> Lang:
        if known := language_of(str(value)):
            return known
        raise refusal(UNKNOWN_LANGUAGE)


class Json(fields.String):
    """A parameter whose text is JSON, which another field then checks."""

    def __init__(self, inner: AnyField) -> None:
        super().__init__()
        self._inner = inner

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> Any:
        try:
            given = json.loads(str(value))
        except (ValueError, RecursionError):
            raise refusal(_NOT_JSON) from None
        return self._inner.deserialize(given)


def language_of(tag: str) -> Lang | None:
    """Ours for a tag such as ja-JP, if we have it."""
    primary = tag.lower().partition("-")[0]
    return next((known for known in LANGUAGES if known == primary), None)


@dataclass(kw_only=True)
class Query:
    lang: Lang | None = optional(
        LanguageTag(), "The language of messages, such as ja or ja-JP; otherwise Accept-Language decides"
    )


@dataclass(kw_only=True)
class CodeQuery(Query):
    code: str = required(fields.String(metadata={"example": EXAMPLE_CODE}), "The order code, as typed")


@dataclass(kw_only=True)
class ResultQuery(Query):
    mixed: bool | None = optional(Flag(), _MIXED)
    format: str | None = optional(Keyword("json", "text", "verdict"), _FORMAT)
    explain: bool | None = optional(Flag(), about(ValidateRequest, "explain"))


@dataclass(kw_only=True)
class ValidateQuery(ResultQuery, CodeQuery):
    centre_nut: str | None = optional(Choice(*CENTRE_NUTS), about(ValidateRequest, "centre_nut"))


@dataclass(kw_only=True)
class BatchQuery(Query):
    mixed: bool | None = optional(Flag(), _MIXED)
    format: str | None = optional(Keyword("json", "text", "reply"), _FORMAT)


@dataclass(kw_only=True)
class FileQuery(FileOptions, Query):
    mixed: bool | None = optional(Flag(), _MIXED)
    fix: bool | None = optional(Flag(), about(FileOptions, "fix"))
    replace: dict[str, str] | None = optional(
        Json(schema_of(FileOptions).fields["replace"]), about(FileOptions, "replace")
    )
    edits: list[CellEdit] | None = optional(Json(schema_of(FileOptions).fields["edits"]), about(FileOptions, "edits"))
    order: dict[str, FieldValue] | None = optional(
        Json(checks_of(ValidateRequest)["order"]),
        "A JSON object with the order's fields. It fills in what the file lacks",
    )
    rows: list[int] | None = optional(
        Json(fields.List(fields.Integer(strict=True))), "In JSON, check only these rows of each sheet: a JSON list"
    )
    cells: bool | None = optional(Flag(), "In JSON, give each result the cells of its row")
    whole: bool | None = optional(
        Flag(), "Give each line the result that it has in its whole order, and in JSON list those orders"
    )
    heads: dict[int, dict[str, FieldValue]] | None = optional(
        Json(fields.Dict(Index(), checks_of(ValidateRequest)["order"])),
        'Sets fields of single orders of the file: a JSON object by their index, such as {"0": {"customer": "A"}}',
    )
    format: str | None = optional(Keyword("json", "text", "reply", "csv", "xlsx", "original"), _FORMAT)

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.heads and not self.whole:
            raise refusal(_ONLY_WITH_WHOLE, "heads")
        if self.whole and (self.fix or self.replace):  # the orders would be those of the file as it came
            raise refusal(_NOT_WITH_FIXES, "whole")


@dataclass(kw_only=True)
class OrdersQuery(Query):
    format: str | None = optional(Keyword("json", "text", "reply", "csv"), _FORMAT)
    explain: bool | None = optional(Flag(), about(ValidateRequest, "explain"))
    order: dict[str, FieldValue] | None = optional(Json(checks_of(ValidateRequest)["order"]), about(FileQuery, "order"))
    edits: list[CellEdit] | None = optional(Json(schema_of(FileOptions).fields["edits"]), about(FileOptions, "edits"))
    heads: dict[int, dict[str, FieldValue]] | None = optional(checks_of(FileQuery)["heads"], about(FileQuery, "heads"))
    order_index: int | None = optional(Index(), "Answer only for this order of the file. The first is 0")
    column: str | None = optional(fields.String(), about(FileOptions, "column"))
    sheet: str | None = optional(fields.String(), about(FileOptions, "sheet"))
    encoding: str | None = optional(fields.String(), about(FileOptions, "encoding"))
    delimiter: str | None = optional(fields.String(), about(FileOptions, "delimiter"))
    mixed: bool | None = optional(Flag(), "Changes nothing, as a whole order may always hold other products")


@dataclass(kw_only=True)
class PrefixQuery(Query):
    prefix: str | None = optional(fields.String(metadata={"example": "SFF-080SS-25"}), "The start of a code, as typed")
    choices: bool | None = optional(Flag(), "Add what an input field offers to click on, as whole texts")


@dataclass(kw_only=True)
class SpecQuery:
    version: str | None = optional(Keyword("3.0", "3.1"), "3.0, for importers that cannot read 3.1")
