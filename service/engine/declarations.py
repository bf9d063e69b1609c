"""A rule and a formula, as a rules file declares them."""

from dataclasses import dataclass
from typing import Literal

from marshmallow import Schema, ValidationError, fields, post_load, validate

from ..base.language import Text

RuleVerdict = Literal["invalid", "on_request", "notice"]
RULE_VERDICTS: tuple[RuleVerdict, ...] = ("invalid", "on_request", "notice")  # gravest first
NAME = validate.Regexp(r"_?[a-z][a-z0-9_]*\Z", error="Use lower-case letters, digits and underscores.")


@dataclass(frozen=True, eq=False)
class Rule:
    where: str  # its place in the rules folder
    id: str
    each_end: bool
    when: str | None
    require: str
    verdict: RuleVerdict
    field: str | None
    span: list[str] | None
    allowed: str | None
    mend: Literal["swap", "bore", "option"] | None
    message: Text
    source: str
    passes: list[object]
    fails: list[object]


@dataclass(frozen=True, eq=False)
class Formula:
    where: str
    name: str
    when: str | None
    value: str


class TextSchema(Schema):
    en = fields.String(required=True, validate=validate.Length(min=1))
    ja = fields.String(required=True, validate=validate.Length(min=1))

    @post_load
    def _as_text(self, data: dict[str, str], **_: object) -> Text:
        return Text(**data)


class _Source(fields.Field[str]):
    """An expression. YAML reads a bare number or `false` as such, which is just as good."""

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> str:
        if not isinstance(value, str | int | float):
            raise ValidationError("Write an expression; quote it if it starts with a bracket.")
        return str(value)


class RuleSchema(Schema):
    id = fields.String(required=True, validate=validate.Regexp(r"[a-z][a-z0-9-]*\Z", error="Write it like bore-order."))
    each_end = fields.Boolean(load_default=False)
    when = _Source(load_default=None, allow_none=False)
    require = _Source(required=True)
    verdict = fields.String(required=True, validate=validate.OneOf(RULE_VERDICTS))
    field = fields.String(load_default=None)
    span = fields.List(fields.String(), load_default=None)
    allowed = _Source(load_default=None)
    mend = fields.String(load_default=None, validate=validate.OneOf(["swap", "bore", "option"]))
    message = fields.Nested(TextSchema, required=True)
    source = fields.String(required=True)
    passes = fields.List(fields.Raw(), required=True, validate=validate.Length(min=1))
    fails = fields.List(fields.Raw(), required=True, validate=validate.Length(min=1))


class FormulaSchema(Schema):
    name = fields.String(required=True, validate=NAME)
    when = _Source(load_default=None, allow_none=False)
    value = _Source(required=True)
