"""marshmallow fields for the kinds of value that a table's cell can hold."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from marshmallow import ValidationError, fields

from ...codes.code import millimetres
from .yaml_text import LocatedList

_RANGE = re.compile(r"(\d+(?:\.\d+)?)\.\.(\d+(?:\.\d+)?)")


@dataclass(frozen=True)
class BoreRange:
    low: float
    high: float

    def __contains__(self, bore: float) -> bool:
        return self.low <= bore <= self.high


class Number(fields.Field[float]):
    """A figure as printed: a whole number stays whole."""

    def __init__(self, *, signed: bool = False, **options: Any) -> None:
        super().__init__(**options)
        self.signed = signed

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> float:
        return number(value, signed=self.signed)


def number(value: object, *, signed: bool = False) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        raise ValidationError(f"{value!r} is not a number.")
    if value <= 0 and not signed:
        raise ValidationError(f"{value} is not above 0.")
    return value


class Bores(fields.Field[tuple[float, ...] | BoreRange]):
    """A list of bores, or a range written 8..16."""

    def _deserialize(
        self, value: object, attr: str | None, data: object, **kwargs: object
    ) -> tuple[float, ...] | BoreRange:
        if isinstance(value, list) and value:
            return tuple(sorted({millimetres(number(bore)) for bore in value}))
        bounds = _RANGE.fullmatch(str(value))
        if not bounds or float(bounds[1]) > float(bounds[2]):
            raise ValidationError(f"{value!r} is neither a list of bores nor a range such as 8..16.")
        return BoreRange(float(bounds[1]), float(bounds[2]))


def decimal_commas(bores: LocatedList) -> Iterator[str]:
    """[4,5,6] is a list, but the 35 in [6,35, 7] breaks the run of bores."""
    for index in bores.unspaced():
        whole, fraction, following, *_ = *bores[index:], math.inf
        if not (isinstance(whole, int) and isinstance(fraction, int) and isinstance(following, int | float)):
            continue
        if not whole < fraction < min(following, 4 * whole):
            yield f"{whole},{fraction} reads as two bores. Write {whole}.{fraction}, or put a space after the comma."


class Size(fields.Field[str]):
    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> str:
        if not isinstance(value, str) or not value:
            raise ValidationError('Write the size in quotes, such as "040"; YAML reads a bare 040 as 32.')
        return value


class AnyOf(fields.Field[tuple[object, ...]]):
    """One value or a list of them, for a column that says what a row applies to. Null applies to all."""

    def __init__(self, item: fields.Field[Any]) -> None:
        super().__init__(allow_none=True)
        self.item = item

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> tuple[object, ...]:
        return tuple(self.item.deserialize(item) for item in (value if isinstance(value, list) else [value]))


class Phrase(fields.Field[str]):
    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> str:
        if isinstance(value, bool):
            raise ValidationError("YAML reads words such as no, on and off as true or false. Put the word in quotes.")
        if not isinstance(value, str | int | float) or not str(value).strip():
            raise ValidationError("Write a word.")
        return str(value).strip()


class Phrases(Phrase):
    """One or a list. In a spreadsheet, semicolons stand between them."""

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> list[str]:  # type: ignore[override]
        return [Phrase().deserialize(one) for one in (value if isinstance(value, list) else [value])]
