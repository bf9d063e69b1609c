"""Refuses rows of hub figures that contradict each other, or that are about a bore that does not exist."""

from collections.abc import Iterator
from itertools import combinations

from .cells import BoreRange
from .columns import KINDS
from .products import D1, D2, Series
from .tables import TableRow

_KEY = KINDS["hub_figures"].key


def figure_columns(row: TableRow, kind: str) -> set[str]:
    return row.cells.keys() - {"series", *KINDS[kind].key}


def refuse_overlaps(rows: list[TableRow]) -> None:
    given = [(row, figure_columns(row, "hub_figures")) for row in rows]
    for row, columns in given:
        if not columns:
            raise row.error("the row gives no figure")
    for (earlier, its_columns), (row, columns) in combinations(given, 2):
        is_rival = earlier.is_change == row.is_change and not columns.isdisjoint(its_columns)
        if is_rival and all(_meet(earlier.cells.get(key), row.cells.get(key)) for key in _KEY):
            raise row.error(f"{min(columns & its_columns)} is also given by {earlier.place}")


def _meet(one: tuple[float, ...] | BoreRange | None, other: tuple[float, ...] | BoreRange | None) -> bool:
    if one is None or other is None:
        return True
    if not isinstance(one, BoreRange):
        return any(value in other for value in one)
    return one.low <= other.high and other.low <= one.high if isinstance(other, BoreRange) else _meet(other, one)


def rows_without_effect(rows: list[TableRow], series: Series) -> Iterator[str]:
    """Raises for a bore that the series lacks. One that only this size lacks may be left over from an edit."""
    ends = [(model, place) for family in series.families.values() for model in family.models for place in (D1, D2)]
    in_series = {bore for model, place in ends for bore in model.bores[place]}
    for row in rows:
        named = row.cells.get("bores")
        if named is None:
            continue
        reached = {
            bore
            for model, place in ends
            if row in model.hub_rows and row.applies({"hub": model.hubs[place]})
            for bore in model.bores[place]
        }
        if isinstance(named, BoreRange):
            lacking = [] if any(bore in named for bore in reached) else [named.low]
        else:
            lacking = [bore for bore in named if bore not in reached]
        if lacking:
            cause = f"bores: no model that this row is about has a {lacking[0]:g} mm bore"
            if row.is_change or lacking[0] not in in_series:
                raise row.error(cause)
            yield f"{row.place}: {cause}"
