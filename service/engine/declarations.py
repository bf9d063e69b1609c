"""The form of a rule and of a formula in a rules file."""

from typing import Any

from marshmallow import Schema, ValidationError, fields, post_load, validate

from ..base.language import Text

NAME = validate.Regexp(r"_?[a-z][a-z0-9_]*\Z", error="Use lower-case letters, digits and underscores.")
RULE_VERDICTS = ("invalid", "on_request", "notice")  # gravest first


class TextSchema(Schema):
    en = fields.String(required=True, validate=validate.Length(min=1))
    ja = fields.String(required=True, validate=validate.Length(min=1))

    @post_load
    def _as_text(self, data: dict[str, str], **_: Any) -> Text:
        return Text(**data)


class Source(fields.Field[str]):
    """An expression. YAML reads a bare number or `false` as such, which is just as good."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> str:
        if not isinstance(value, str | int | float):
            raise ValidationError("Write an expression; quote it if it starts with a bracket.")
        return str(value)


class RuleSchema(Schema):
    id = fields.String(required=True, validate=validate.Regexp(r"[a-z][a-z0-9-]*\Z", error="Write it like bore-order."))
    each_end = fields.Boolean(load_default=False)
    when = Source(load_default=None, allow_none=False)
    require = Source(required=True)
    verdict = fields.String(required=True, validate=validate.OneOf(RULE_VERDICTS))
    field = fields.String(load_default=None)
    span = fields.List(fields.String(), load_default=None)
    allowed = Source(load_default=None)
    mend = fields.String(load_default=None, validate=validate.OneOf(["swap", "bore", "option"]))
    message = fields.Nested(TextSchema, required=True)
    source = fields.String(required=True)
    passes = fields.List(fields.Raw(), required=True, validate=validate.Length(min=1))
    fails = fields.List(fields.Raw(), required=True, validate=validate.Length(min=1))


class FormulaSchema(Schema):
    name = fields.String(required=True, validate=NAME)
    when = Source(load_default=None, allow_none=False)
    value = Source(required=True)
