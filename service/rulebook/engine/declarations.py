"""A rule and a formula, as a rules file declares them."""

import re
from dataclasses import dataclass
from typing import Literal, TypeGuard

from marshmallow import ValidationError, fields, validate

from ...base.language import Text
from ...base.requests.fields import OurSchema

RuleVerdict = Literal["invalid", "on_request", "notice"]
RULE_VERDICTS: tuple[RuleVerdict, ...] = ("invalid", "on_request", "notice")  # gravest first
_LANGUAGE = re.compile(r"[a-z]{2,3}([-_][A-Za-z0-9]{2,8})*")
NAME = validate.Regexp(r"_?[a-z][a-z0-9_]*\Z", error="Use lower-case letters, digits and underscores.")


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule:
    where: str = ""  # its place in the rules folder, if it stands there
    file: str = ""
    line: int | None = None
    id: str
    each_end: bool = False
    when: str | None = None
    require: str
    verdict: RuleVerdict
    field: str | None = None
    span: list[str] | None = None
    allowed: str | None = None
    mend: Literal["swap", "bore", "option"] | None = None
    message: Text
    instead: str | None = None
    source: str
    passes: list[object]
    fails: list[object]


@dataclass(frozen=True, eq=False)
class Formula:
    where: str
    name: str
    when: str | None
    value: str


class FoldedText(str):
    """A text whose lines YAML has joined."""

    unfolded: str

    def __new__(cls, joined: str, unfolded: str = "") -> "FoldedText":
        text = super().__new__(cls, joined)
        text.unfolded = unfolded
        return text


def as_text(written: object) -> Text:
    """A text, or one for each language. Without English, the first language is used in its place."""
    given = {"en": written} if isinstance(written, str) else written
    if not is_in_languages(given):
        raise ValidationError("Write a text, or one for each language, as in {en: …, de: …}.")
    if not all(isinstance(text, str) and text for text in given.values()):
        raise ValidationError("Write a text for each language that you name; quote one that holds a comma.")
    texts = {str(lang or "no").lower(): str(text) for lang, text in given.items()}
    return Text(texts.get("en") or next(iter(texts.values())), context="rules", written=texts)


def is_in_languages(written: object) -> TypeGuard[dict[object, object]]:
    """YAML reads Norwegian's `no` as False."""
    keys = list(written) if isinstance(written, dict) else []
    return bool(keys) and all(key is False or _LANGUAGE.fullmatch(str(key)) for key in keys)


class InLanguages(fields.Field[Text]):
    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> Text:
        return as_text(value)


class Instead(fields.Field[str]):
    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> str:
        if not isinstance(value, str):
            raise ValidationError('Write a code in quotes. Braces hold expressions, as in "{item.next}".')
        return value


class Source(fields.Field[str]):
    """An expression. YAML reads a bare number or `false` as such, which is just as good."""

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> str:
        if not isinstance(value, str | int | float):
            raise ValidationError("Write an expression; quote it if it starts with a bracket.")
        return value.unfolded if isinstance(value, FoldedText) else str(value)


class RuleSchema(OurSchema):
    id = fields.String(required=True, validate=validate.Regexp(r"[a-z][a-z0-9-]*\Z", error="Write it like bore-order."))
    each_end = fields.Boolean(load_default=False)
    when = Source(load_default=None, allow_none=False)
    require = Source(required=True)
    verdict = fields.String(required=True, validate=validate.OneOf(RULE_VERDICTS))
    field = fields.String(load_default=None)
    span = fields.List(fields.String(), load_default=None)
    allowed = Source(load_default=None)
    mend = fields.String(load_default=None, validate=validate.OneOf(["swap", "bore", "option"]))
    message = InLanguages(required=True)
    instead = Instead(load_default=None)
    source = fields.String(load_default="")
    passes = fields.List(fields.Raw(), load_default=list)
    fails = fields.List(fields.Raw(), load_default=list)


class FormulaSchema(OurSchema):
    name = fields.String(required=True, validate=NAME)
    when = Source(load_default=None, allow_none=False)
    value = Source(required=True)
