"""The fields of an order line and of its order, such as the quantity. A rules folder declares them in `line_fields`."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime, timedelta
from typing import Any, NamedTuple

from marshmallow import ValidationError, fields

from ..language import Text, show
from .fields import (
    LARGEST,
    NO_SUCH_FIELD,
    NOT_AN_OBJECT,
    NOT_TEXT,
    VOCABULARY,
    FieldOwner,
    LineField,
    Quantity,
    refusal,
)

_NOT_A_DATE = Text("Give a date such as 2027-01-15.")
_NUMBER = Quantity(-LARGEST)


class Day(date):
    """A date with which rules can count: one less another is a number of days."""

    @classmethod
    def of(cls, given: date | str) -> "Day":
        day = datetime.fromisoformat(given) if isinstance(given, str) else given
        return cls(day.year, day.month, day.day)

    def __add__(self, days: Any) -> "Day":
        return super().__add__(timedelta(days))

    def __sub__(self, other: Any) -> Any:
        return self.toordinal() - other.toordinal() if isinstance(other, date) else self + -other


class Unclear(NamedTuple):
    """A value that cannot be read, or has two readings."""

    text: str


FieldValue = str | float | Day | Unclear
Fields = Mapping[str, FieldValue]


class FieldError(Exception):
    """A rule has reached a field that it cannot use."""

    def __init__(self, field: str, text: str = "") -> None:
        self.field, self.text = field, text


class MissingFieldError(FieldError):
    pass


class UnclearValueError(FieldError):
    pass


class FieldValues:
    """Rules read each field as an attribute. One that is missing or unclear stops the rule."""

    def __init__(self, owner: str, given: Fields, defaults: Fields | None = None) -> None:
        self._owner, self._given, self._defaults = owner, given, defaults or {}

    def __contains__(self, name: str) -> bool:
        return name in self._given

    def __str__(self) -> str:
        return ", ".join(map(text_of, self._given.values()))

    def __getattr__(self, name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        value = self._given.get(name, self._defaults.get(name))
        return self._in_place_of(name, value) if value is None or isinstance(value, Unclear) else value

    def _in_place_of(self, name: str, value: Unclear | None) -> str | None:
        field = f"{self._owner}.{name}"
        raise MissingFieldError(field) if value is None else UnclearValueError(field, value.text)


class ShownValues(FieldValues):
    """For messages: a field that is missing is None, and one that is unclear is its text."""

    def _in_place_of(self, name: str, value: Unclear | None) -> str | None:
        return None if value is None else value.text


def text_of(value: FieldValue) -> str:
    return value.text if isinstance(value, Unclear) else show(value)


def as_shown(values: Mapping[str, FieldValue]) -> dict[str, object]:
    """As a result has them. A value that is unclear stays the text that it was."""
    return {
        name: one.text if isinstance(one, Unclear) else str(one) if isinstance(one, date) else one
        for name, one in values.items()
    }


class DeclaredFields(fields.Field[dict[str, FieldValue]]):
    """An object with the fields that the rules folder declares for the line, or for the order."""

    def __init__(self, owner: FieldOwner) -> None:
        super().__init__()
        self.owner = owner

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> dict[str, FieldValue]:
        if not isinstance(value, Mapping):
            raise refusal(NOT_AN_OBJECT)
        declared = {one.name: one for one in VOCABULARY.get().line_fields if one.of == self.owner}
        values, problems = {}, {}
        for name, given in value.items():
            try:
                if name not in declared:
                    raise refusal(NO_SUCH_FIELD)
                if given not in (None, ""):
                    values[name] = _checked(declared[name], given)
            except ValidationError as error:
                problems[name] = error.messages
        if problems:
            raise ValidationError(problems)
        return values


def _checked(declared: LineField, given: object) -> FieldValue:
    if declared.type == "number":
        return _NUMBER.deserialize(given)
    if declared.type == "date":
        with suppress(ValueError):
            if isinstance(given, date | str):
                return Day.of(given)
        raise refusal(_NOT_A_DATE)
    if isinstance(given, bool) or not isinstance(given, str | int):
        raise refusal(NOT_TEXT)
    return str(given).strip()
