"""marshmallow fields for what callers send, with errors that name the field in either language."""

import re
from collections.abc import Mapping, Sequence
from contextvars import ContextVar
from decimal import Decimal
from typing import Any, ClassVar, Literal, NamedTuple

from marshmallow import Schema, ValidationError, fields

from ..language import Text

# Within these bounds no formula overflows or divides by zero.
LARGEST = 10**12
SMALLEST = 1e-12
ABSOLUTE_ZERO_C = -273.15

_DECIMAL = re.compile(r"[-+]?([0-9]{1,30}(\.[0-9]{0,30})?|\.[0-9]{1,30})")

REQUIRED = Text("This field is required.")
NOT_NULL = Text("This field cannot be null.")
NOT_TEXT = Text("Give a string.")
_NOT_A_LIST = Text("Give a list.")
NOT_AN_OBJECT = Text("Give an object.")
NO_SUCH_FIELD = Text("There is no such field.")
_NOT_A_NUMBER = Text("Give a number.")
_NOT_WHOLE = Text("Give a whole number.")
_OUT_OF_BOUNDS = Text("Give a number from {low} to {high}.")
_NOT_POSITIVE = Text("Give a number above 0, up to {high}.")
_TOO_SMALL = Text("This number is too close to zero.")
NOT_A_CHOICE = Text("Give one of: {choices}.")
_NOT_AN_ID = Text("Give a string or a whole number.")


class Bounds(NamedTuple):
    low: float
    high: float


FieldOwner = Literal["line", "order"]


class LineField(NamedTuple):
    """A field of an order line, or of its order."""

    name: str
    of: FieldOwner
    type: Literal["text", "number", "date"]
    headings: tuple[str, ...]  # the best first
    own_headings: tuple[str, ...] = ()  # those that a user's folder has given it

    @property
    def full_name(self) -> str:
        """As rules and findings write it, such as `order.customer`."""
        return f"{self.of}.{self.name}"


class Vocabulary(NamedTuple):
    """What the rules folder in force says that a request may hold."""

    lists: Mapping[str, list[object]]
    bounds: Mapping[str, Bounds]
    line_fields: Sequence[LineField]


VOCABULARY: ContextVar[Vocabulary] = ContextVar("vocabulary")


def refusal(text: Text, field: str = "_schema") -> ValidationError:
    return ValidationError([text], field)


class OurSchema(Schema):
    """Its errors are in our own words, in both languages."""

    error_messages: ClassVar[dict[str, Any]] = {"type": NOT_AN_OBJECT, "unknown": NO_SUCH_FIELD}  # type: ignore[misc]

    def on_bind_field(self, field_name: str, field_obj: fields.Field[Any]) -> None:
        ours: dict[str, Any] = {"required": REQUIRED, "null": NOT_NULL}
        for kind, text in (fields.String, NOT_TEXT), (fields.List, _NOT_A_LIST), (fields.Mapping, NOT_AN_OBJECT):
            if isinstance(field_obj, kind):
                ours["invalid"] = text
        field_obj.error_messages = field_obj.error_messages | ours
        if isinstance(field_obj, fields.List):
            self.on_bind_field(field_name, field_obj.inner)


class Quantity(fields.Field[float]):
    """A finite number within bounds, or its digits as a string. marshmallow's own would cut 2.7 to 2."""

    def __init__(self, low: float = 0, high: float = LARGEST, *, whole: bool = False, named: str = "") -> None:
        """With `named`, the rules folder sets the bounds."""
        super().__init__()
        self.whole = whole
        self._bounds, self._named = Bounds(low, high), named

    def bounds(self, vocabulary: Vocabulary) -> Bounds:
        return vocabulary.bounds.get(self._named, self._bounds)

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> float:
        if isinstance(value, str) and _DECIMAL.fullmatch(value.strip()):
            value = Decimal(value.strip())
        if isinstance(value, Decimal) and value.is_finite():
            value = int(value) if abs(value) <= LARGEST and value == int(value) else float(value)
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise refusal(_NOT_A_NUMBER)
        low, high = self.bounds(VOCABULARY.get())
        if not low <= value <= high:
            raise refusal((_NOT_POSITIVE if low == SMALLEST else _OUT_OF_BOUNDS).fill(low=f"{low:g}", high=f"{high:g}"))
        if 0 < abs(value) < SMALLEST:
            raise refusal(_TOO_SMALL)
        if self.whole and value != int(value):
            raise refusal(_NOT_WHOLE)
        return int(value) if self.whole else value


def positive(high: float = LARGEST) -> Quantity:
    return Quantity(SMALLEST, high)


class Choice(fields.Field[object]):
    """One of a list of values: the given ones, and those of the named list in the rules folder."""

    def __init__(self, *fixed: object, named: str = "") -> None:
        super().__init__()
        self.fixed, self._named = fixed, named

    def choices(self, vocabulary: Vocabulary) -> list[object]:
        return [*self.fixed, *vocabulary.lists.get(self._named, ())]

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> object:
        choices = self.choices(VOCABULARY.get())
        value = next((one for one in self.fixed if type(one) is int and str(one) == value), value)
        if not any(value == choice and type(value) is type(choice) for choice in choices):
            written = [str(choice).lower() if isinstance(choice, bool) else choice for choice in choices]
            raise refusal(NOT_A_CHOICE.fill(choices=written))
        return value


class ItemId(fields.Field[str | int]):
    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> str | int:
        if isinstance(value, bool) or not isinstance(value, str | int):
            raise refusal(_NOT_AN_ID)
        return value
