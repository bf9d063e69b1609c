"""The functions and constants that an expression may use."""

import math
from collections.abc import Iterable, Mapping
from typing import TypeVar

from ...base.language import round_down, significant, significant_down, significant_up
from .statements import beyond, contradicting

T = TypeVar("T")
Ordered = TypeVar("Ordered", float, str)


def first(*values: T | None) -> T | None:
    """The first value that is not None."""
    return next((value for value in values if value is not None), None)


def largest(*values: float | None) -> float | None:
    """The largest value that is not None."""
    return max((value for value in values if value is not None), default=None)


def present(values: Mapping[str, T | None]) -> dict[str, T]:
    """The entries that are not None."""
    return {name: value for name, value in values.items() if value is not None}


def band(table: Mapping[float, T], value: float) -> T | None:
    """The entry of the lowest band that holds the value; keys are upper bounds, inclusive. None above the last."""
    return next((table[bound] for bound in sorted(table) if value <= bound), None)


def neighbours(values: Iterable[Ordered], value: Ordered) -> list[Ordered]:
    """The nearest value below and the nearest above, where there is one."""
    ordered = sorted(values)
    return [item for item in ordered if item < value][-1:] + [item for item in ordered if item > value][:1]


FUNCTIONS: dict[str, object] = {
    **{function.__name__: function for function in (abs, len, max, min, round, sorted, str)},
    **{function.__name__: function for function in (math.radians, math.sqrt, math.tan)},
    **{
        function.__name__: function for function in (band, first, largest, neighbours, present, round_down, significant)
    },
    **{function.__name__: function for function in (beyond, contradicting, significant_down, significant_up)},
}
CONSTANTS = {"pi": math.pi}
