"""The functions and constants that an expression may use."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import update_wrapper
from typing import Any, TypeVar

from ...base.language import round_down, significant, significant_down, significant_up
from ...base.requests.line import FieldValues
from ...base.requests.lines import Column
from .statements import beyond, contradicting, of_others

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


def tidy(value: T) -> T | float:
    """Drops binary noise, so that 10 / 1.2 * 1.2 does not exceed a limit of 10."""
    return float(f"{value:.12g}") if type(value) is float else value


def total(values: Iterable[float]) -> float:
    """The sum of a list: `sum(same_article.quantity)`."""
    return tidy(values.once(sum) if isinstance(values, Column) else sum(values))


def count(values: Iterable[object], value: object) -> int:
    """How often a list holds the value: `count(lines.article, line.article)`."""
    return values.times(value) if isinstance(values, Column) else list(values).count(value)


def given(owner: object, field: str) -> bool:
    """Whether a field is there: `given(line.project)`. A rule that asks this first is not skipped."""
    return field in owner if isinstance(owner, FieldValues) else getattr(owner, field, None) is not None


def _once_for_a_column(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*values: object) -> Any:
        match values:
            case [Column() as column]:
                return column.once(function)
        return function(*values)

    return update_wrapper(call, function)


FUNCTIONS: dict[str, object] = {
    **{function.__name__: function for function in (abs, len, round, str)},
    **{function.__name__: _once_for_a_column(function) for function in (max, min, sorted)},
    **{function.__name__: function for function in (math.radians, math.sqrt, math.tan)},
    **{
        function.__name__: function for function in (band, first, largest, neighbours, present, round_down, significant)
    },
    **{
        function.__name__: function for function in (beyond, contradicting, of_others, significant_down, significant_up)
    },
    "sum": total,
    "count": count,
    "given": given,
}
# Newer than some folders, whose formulas and lookups keep these names.
NEWER_FUNCTIONS = {
    "beyond",
    "contradicting",
    "of_others",
    "significant_up",
    "significant_down",
    "sum",
    "count",
    "given",
}
CONSTANTS = {"pi": math.pi}
