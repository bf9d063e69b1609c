"""marshmallow building blocks for what callers send, with errors that name the field in either language."""

from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from itertools import islice
from types import SimpleNamespace
from typing import Any

from marshmallow import Schema, ValidationError, fields, post_load, validate

from ..base.errors import InputError
from ..base.language import Text, excerpt

# Within these bounds no formula overflows or divides by zero.
LARGEST = 10**12
SMALLEST = 1e-12
ABSOLUTE_ZERO_C = -273.15
MOST_PROBLEMS = 20

REQUIRED = Text("This field is required.", "必須項目です。")
NEEDED_WITH = Text("This field is required with {other}.", "{other} を指定する場合は必須です。")
_NOT_A_NUMBER = Text("Give a number.", "数値で指定してください。")
_NOT_WHOLE = Text("Give a whole number.", "整数で指定してください。")
_OUT_OF_BOUNDS = Text("Give a number from {low} to {high}.", "{low} 以上 {high} 以下で指定してください。")
_NOT_POSITIVE = Text("Give a number above 0, up to {high}.", "0 より大きく {high} 以下で指定してください。")
_TOO_SMALL = Text("This number is too close to zero.", "値が小さすぎます。")
_NOT_A_CHOICE = Text("Give one of: {choices}.", "次のいずれかを指定してください: {choices}。")
_MARSHMALLOW_MESSAGES = {
    "Missing data for required field.": REQUIRED,
    "Field may not be null.": Text("This field cannot be null.", "null は指定できません。"),
    "Unknown field.": Text("There is no such field.", "この項目はありません。"),
    "Not a valid string.": Text("Give a string.", "文字列で指定してください。"),
    "Not a valid list.": Text("Give a list.", "配列で指定してください。"),
    "Not a valid boolean.": Text("Give true or false.", "true か false で指定してください。"),
    "Invalid input type.": Text("Give an object.", "オブジェクトで指定してください。"),
}

# The lists of values that the rules folder in force defines, by name.
Vocabulary = Mapping[str, Mapping[Any, object]]
_vocabulary: ContextVar[Vocabulary] = ContextVar("vocabulary")


def refusal(text: Text, field: str = "_schema") -> ValidationError:
    return ValidationError([text], field)


def _options(about: str, required: bool) -> dict[str, Any]:
    """An optional field may be left out or null."""
    return {"metadata": {"description": about}} | ({"required": True} if required else {"load_default": None})


class Quantity(fields.Float):
    """A finite JSON number within bounds. marshmallow's own would take "3" as well, and cut 2.7 to 2."""

    def __init__(
        self, about: str, low: float = 0, high: float = LARGEST, *, required: bool = False, whole: bool = False
    ) -> None:
        super().__init__(validate=validate.Range(low, high), **_options(about, required))
        self.low, self.high, self.whole = low, high, whole

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise refusal(_NOT_A_NUMBER)
        if not self.low <= value <= self.high:
            bounds = _NOT_POSITIVE if self.low == SMALLEST else _OUT_OF_BOUNDS
            raise refusal(bounds.fill(low=f"{self.low:g}", high=f"{self.high:g}"))
        if 0 < abs(value) < SMALLEST:
            raise refusal(_TOO_SMALL)
        if self.whole and value != int(value):
            raise refusal(_NOT_WHOLE)
        return int(value) if self.whole else value


def positive(about: str, *, required: bool = False) -> Quantity:
    return Quantity(about, SMALLEST, required=required)


class Choice(fields.Raw):
    """One of a list of values: the given ones, and the keys of the named list in the rules folder."""

    def __init__(self, about: str, *fixed: object, named: str | None = None, required: bool = False) -> None:
        super().__init__(**_options(about, required))
        self.fixed, self.named = fixed, named

    def choices(self, vocabulary: Vocabulary) -> list[object]:
        return [*self.fixed, *(vocabulary.get(self.named, ()) if self.named else ())]

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Any:
        choices = self.choices(_vocabulary.get())
        if not any(value == choice and type(value) is type(choice) for choice in choices):
            written = [str(choice).lower() if isinstance(choice, bool) else choice for choice in choices]
            raise refusal(_NOT_A_CHOICE.fill(choices=written))
        return value


class Record(Schema):
    """Loads into an object whose attributes are the fields, which is how rules read them."""

    @post_load
    def _as_object(self, data: dict[str, Any], **_: Any) -> SimpleNamespace:
        return SimpleNamespace(**data)


def nested(schema: type[Schema], about: str, *, required: bool = False) -> fields.Nested:
    return fields.Nested(schema, **_options(about, required))


def load(schema: Schema, data: Any, vocabulary: Vocabulary, path: str = "") -> Any:
    """The checked data, or an InputError that names each faulty field below `path`."""
    token = _vocabulary.set(vocabulary)
    try:
        return schema.load(data)
    except ValidationError as error:
        raise InputError(list(islice(problems(error.messages, path), MOST_PROBLEMS))) from None
    finally:
        _vocabulary.reset(token)


def problems(messages: object, path: str = "") -> Iterator[tuple[str, Text]]:
    """marshmallow's nested messages as (dotted field, text) pairs."""
    if isinstance(messages, dict):
        for key, inner in messages.items():
            step = excerpt(str(key))
            yield from problems(inner, path if key == "_schema" else f"{path}.{step}" if path else step)
    elif isinstance(messages, list):
        for message in messages:
            yield from problems(message, path)
    elif isinstance(messages, Text):
        yield path, messages
    else:
        yield path, _MARSHMALLOW_MESSAGES.get(str(messages)) or Text(str(messages), str(messages))
