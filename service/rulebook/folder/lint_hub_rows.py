"""Finds rows of hub figures that contradict each other, or that are about a bore that does not exist."""

from collections.abc import Iterator
from itertools import combinations

from ..products import D1, D2, Series
from .cells import BoreRange
from .columns import KINDS
from .tables import TableRow

_KEY = KINDS["hub_figures"].key


def figure_columns(row: TableRow, kind: str) -> set[str]:
    return row.cells.keys() - {"series", *KINDS[kind].key}


def overlaps(rows: list[TableRow]) -> Iterator[str]:
    given = {row: figure_columns(row, "hub_figures") for row in rows}
    for earlier, row in combinations(rows, 2):
        twice = given[earlier] & given[row]
        if twice and all(_meet(earlier.cells.get(key), row.cells.get(key)) for key in _KEY):
            yield row.fault(f"{min(twice)} is also given by {earlier.location}")


def _meet(one: tuple[float, ...] | BoreRange | None, other: tuple[float, ...] | BoreRange | None) -> bool:
    if one is None or other is None:
        return True
    if not isinstance(one, BoreRange):
        return any(value in other for value in one)
    return one.low <= other.high and other.low <= one.high if isinstance(other, BoreRange) else _meet(other, one)


def rows_without_effect(rows: list[TableRow], series: Series) -> Iterator[str]:
    ends = [(model, side) for family in series.families.values() for model in family.models for side in (D1, D2)]
    for row in rows:
        if not figure_columns(row, "hub_figures"):
            yield row.fault("the row gives no figure")
        named = row.cells.get("bores")
        if named is None:
            continue
        reached = {
            bore
            for model, side in ends
            if row in model.hub_rows and row.applies({"hub": model.hubs[side]})
            for bore in model.bores[side]
        }
        if isinstance(named, BoreRange):
            lacking = [] if any(bore in named for bore in reached) else [named.low]
        else:
            lacking = [bore for bore in named if bore not in reached]
        if lacking:
            yield row.fault(f"bores: no model that this row is about has a {lacking[0]:g} mm bore")
