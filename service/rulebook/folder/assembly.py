"""Joins the rows of the tables into series, and refuses names that lead nowhere."""

from collections.abc import Collection, Mapping
from itertools import product, zip_longest
from typing import Any, NamedTuple

from ...codes.code import Bore, Code
from ...codes.grammar_text import GrammarFile
from ...codes.parser import Parser
from ..products import (
    D1,
    D2,
    Diameters,
    Family,
    Figures,
    Keyway,
    Model,
    Series,
    Successor,
    Suffix,
    Tightening,
    Type,
    Withdrawal,
    size_order,
)
from . import lint_hub_rows as hub_rows
from .cells import BoreRange
from .columns import FIGURES, KINDS, NEEDED_FIGURES
from .grammars import parser_for
from .tables import UNKNOWN, TableRow, Tables


class Assembled(NamedTuple):
    parser: Parser
    series: dict[str, Series]
    warnings: list[str]


def assemble(tables: Tables, grammars: Mapping[str, GrammarFile]) -> Assembled:
    declared = _by_key(tables.rows["series"], "series")
    for kind, rows in tables.rows.items():
        if KINDS[kind].has_series and kind not in ("details", "other_series", "materials"):
            for row in rows:
                _require(row, "series", declared)
    parser = parser_for(tables, grammars)
    assemblies = [_Assembly(row, tables, parser, grammars.get(row["series"])) for row in declared.values()]
    series = {one.series.name: one.series for one in assemblies}
    for row in tables.rows["withdrawn"]:
        series[row["series"]].withdrawals.append(Withdrawal(row, _successor(row, series)))
    return Assembled(parser, series, [warning for one in assemblies for warning in one.warnings])


def _successor(row: TableRow, series: dict[str, Series]) -> Successor | None:
    if row["successor"] is None:
        return None
    for one in series.values():
        for size, type_ in product(one.sizes, [None, *one.types]):
            if str(Successor(one.name, size, type_)) == row["successor"]:
                return Successor(one.name, size, type_)
    raise row.error(f"successor: there is no model `{row['successor']}`; write it like SFC-050 or SFC-050DA2")


def _by_key(rows: list[TableRow], *columns: str) -> dict[Any, TableRow]:
    found: dict[Any, TableRow] = {}
    for row in rows:
        key = tuple(row[column] for column in columns) if len(columns) > 1 else row[columns[0]]
        if found.setdefault(key, row) is not row:
            raise row.error(f"repeats {found[key].location}")
    return found


def _require(row: TableRow, column: str, known: Collection[Any]) -> None:
    named = row.cells.get(column)
    for name in named if isinstance(named, list | tuple) else [named]:
        if name is not None and name not in known:
            raise row.error(f"{column}: unknown name `{name}`; known are {', '.join(map(str, known)) or 'none'}")


class _Assembly:
    """Builds one series."""

    def __init__(self, head: TableRow, tables: Tables, parser: Parser, grammar: GrammarFile | None) -> None:
        self._tables, self._parser, self._grammar = tables, parser, grammar
        self._name = head["series"]
        self._hubs = _by_key(self._rows("hubs"), "hub")
        self._tolerances = _by_key(self._rows("tolerances"), "tolerance")
        self._families = _by_key(self._rows("families"), "family")
        self._hub_rows = self._rows("hub_figures")
        self._figure_rows = self._rows("figures")
        self._wiped: dict[str, None] = {}  # warnings, each once
        self._used: set[TableRow] = set()
        keyways = _by_key(self._rows("keyways"), "bore")
        self.series = series = Series(
            name=self._name,
            shape=next(shape for shape in parser.shapes if shape.series == self._name),
            label=head["label"],
            unlisted=head["unlisted"],
            temperature_min_c=head["temperature_min_c"],
            temperature_max_c=head["temperature_max_c"],
            types={name: Type(row["elements"], row["label"]) for name, row in self._named("types", "type")},
            cleanrooms={name: row["label"] for name, row in self._named("cleanrooms", "cleanroom")},
            suffixes={name: self._suffix(row) for name, row in self._named("suffixes", "suffix")},
            keyways={bore: Keyway(row["keyway_width_mm"], row["keyway_height_mm"]) for bore, row in keyways.items()},
            tightening={
                key: Tightening(row["tightening_torque_nm"], row["tightening_torque_min_nm"])
                for key, row in _by_key(self._rows("tightening"), "hub", "bolt", "cleanroom").items()
            },
            materials={row["cleanroom"]: row["materials"] for row in self._rows("materials")},
            material_labels={row["cleanroom"]: row["label"] for row in self._rows("materials")},
            sizes=sorted({row["size"] for row in self._rows("models")}, key=size_order),
            ratings={row["rating"] for row in self._rows("models") if row["rating"]},
        )
        self._check_references()
        for size in series.sizes:
            if bores := sorted(bore for bore, row in keyways.items() if row.applies({"size": size})):
                series.keyway_bores[size] = tuple(bores)
        for key, row in _by_key(self._rows("families"), "d1_hub", "d2_hub", "cleanroom").items():
            family = series.families[key] = self._family(row)
            series.hub_pairs.add(family.hubs)
        for row in self._figure_rows:
            if row not in self._used and tables.is_users(row):
                raise row.error("these figures belong to no model")
        if not series.families:
            raise head.error("the series has no families, so none of its codes could be valid")
        own_hub_rows = list(filter(tables.is_users, self._hub_rows))
        self.warnings = [
            *self._wiped,
            *hub_rows.overlaps(own_hub_rows),
            *hub_rows.rows_without_effect(own_hub_rows, series),
        ]

    def _rows(self, kind: str) -> list[TableRow]:
        return [row for row in self._tables.rows[kind] if row["series"] == self._name]

    def _named(self, kind: str, column: str) -> list[tuple[str, TableRow]]:
        return list(_by_key(self._rows(kind), column).items())

    def _check_references(self) -> None:
        series = self.series
        known: dict[str, dict[str, Collection[Any]]] = {
            "families": {"d1_hub": self._hubs, "d2_hub": self._hubs, "types": series.types, "like": self._families},
            "models": {"family": self._families},
            "figures": {"family": self._families, "size": series.sizes, "type": series.types},
            "hub_figures": {"hub": self._hubs, "size": series.sizes, "rating": series.ratings},
            "tightening": {"hub": self._hubs, "cleanroom": series.cleanrooms},
            "keyways": {"size": series.sizes},
            "motors": {"size": series.sizes},
            "withdrawn": {
                "family": self._families,
                "size": series.sizes,
                "type": series.types,
                "rating": series.ratings,
            },
        }
        for kind, columns in known.items():
            for row in self._rows(kind):
                for column, names in columns.items():
                    _require(row, column, names)

    def _suffix(self, row: TableRow) -> Suffix:
        _require(row, "hub", self._hubs)
        _require(row, "tolerance", self._tolerances)
        hub, tolerance = self._hubs[row["hub"]], self._tolerances.get(row["tolerance"])
        return Suffix(
            text=row["suffix"],
            hub=row["hub"],
            hub_label=hub["label"],
            taper_or_flange=hub["bores"] is None,
            tolerance=row["tolerance"],
            fits=(row["tolerance"], *tolerance["also_fits"]) if tolerance else (),
            tolerance_bores=self._bores(tolerance, "bores", row["hub"]) or None if tolerance else None,
            keyway=row["keyway"],
            rank=row["rank"],
        )

    def _bores(self, row: TableRow, column: str, hub: str) -> Diameters:
        """A list stands for itself, and a range for the hub's standard bores inside it."""
        written = row[column]
        if not isinstance(written, BoreRange):
            return tuple(written or ())
        standard = self._hubs[hub]["bores"]
        bores = tuple(bore for bore in standard if bore in written) if isinstance(standard, tuple) else ()
        is_exact = bores and (bores[0], bores[-1]) == (written.low, written.high)
        if not (is_exact or (bores and column not in row.changed and self._tables.has_changes)):
            raise row.error(f"{column}: a range must start and end on bores that the hubs table lists for {hub}")
        return bores

    def _family(self, row: TableRow) -> Family:
        hubs = (row["d1_hub"], row["d2_hub"])
        first, second = ([suffix for suffix in self.series.suffixes.values() if suffix.hub == hub] for hub in hubs)
        family = Family(
            name=row["family"],
            label=row["label"],
            hubs=hubs,
            cleanroom=row["cleanroom"],
            types=row["types"],
            suffixes=(first, second),
        )
        if not (first and second and self.series.cleanrooms_of(family)):
            raise row.error("no suffix or cleanroom option leads to this family")
        own = [model for model in self._rows("models") if model["family"] == family.name]
        keys = ("size", "rating", "d2") if family.plain_suffix(D2).taper_or_flange else ("size", "rating")
        for model_row in sorted(_by_key(own, *keys).values(), key=lambda model: size_order(model["size"])):
            model = self._model(model_row, family)
            family.models.append(model)
            family.sizes.setdefault(model.size, []).append(model)
        if not own:
            raise row.error("the family has no models")
        return family

    def _model(self, row: TableRow, family: Family) -> Model:
        keys = {"size": row["size"], "rating": row["rating"]}
        model = Model(
            size=row["size"],
            rating=row["rating"],
            hubs=family.hubs,
            bores=(self._model_bores(row, family, D1), self._model_bores(row, family, D2)),
            unconfirmed_d1=self._bores(row, "unconfirmed_d1", family.hubs[D1]),
            hub_rows=[hub_row for hub_row in self._hub_rows if hub_row.applies(keys)],
        )
        keys["d2"] = model.bores[D2][0]
        inherited, own = (
            [figures for figures in self._figure_rows if figures["family"] == name and figures.applies(keys)]
            for name in (self._families[family.name]["like"], family.name)
        )
        self._used.update(own)
        shapes = {shape for figures in inherited + own for shape in figures.cells.get("shape") or ()}
        for type_ in family.types:
            self._check_spelling(row, family, model, type_)
            for shape in (None, *sorted(shapes)):
                keys = {"type": type_, "shape": shape}
                applying = [[figures for figures in rows if figures.applies(keys)] for rows in (inherited, own)]
                layers = [
                    [one for one in rows if one.is_change == later] for rows in applying for later in (False, True)
                ]
                model.figures[type_, shape] = _merge(row, type_, layers, self._wiped)
        return model

    def _model_bores(self, row: TableRow, family: Family, side: int) -> Diameters:
        hub = family.hubs[side]
        extra = () if family.plain_suffix(side).taper_or_flange else self._bores(row, "extra_bores", hub)
        return tuple(sorted({*self._bores(row, "d1" if side == D1 else "d2", hub), *extra}))

    def _check_spelling(self, row: TableRow, family: Family, model: Model, type_: str) -> None:
        """A user's grammar is tried with every suffix and option. The built-in ones take all that the tables do."""
        shape, most = self.series.shape, None if self._grammar else 1
        letters = zip_longest(*(suffixes[:most] for suffixes in family.suffixes))
        choices = product(letters, self.series.cleanrooms_of(family)[:most], self.series.extras_offered[:most])
        for suffixes, cleanroom, extras in choices:
            d1, d2 = (
                Bore(model.bores[side][0], (suffixes[side] or family.plain_suffix(side)).text) for side in (D1, D2)
            )
            code = Code(shape, self._name, model.size, type_, cleanroom, d1, d2, model.rating, extras)
            if (cause := self._parser.misfit(code)) and self._grammar:
                raise self._grammar.error(f"{cause}. The code comes from {row.location}", self._name.lower())
            if cause:
                raise row.error(f"its codes, such as {code}, do not fit the grammar")


def _merge(model: TableRow, type_: str, layers: list[list[TableRow]], wiped: dict[str, None]) -> Figures:
    """Each layer outranks those before it: a family the one that it is like, and a change the built-in rows."""
    values: dict[str, Any] = dict.fromkeys(FIGURES) | {"rated_torque_nm": model["rating"]}
    origins: dict[str, TableRow] = {}
    for rows in layers:
        given: dict[str, TableRow] = {}
        for row in rows:
            for column in hub_rows.figure_columns(row, "figures"):
                if given.setdefault(column, row) is not row:
                    raise row.error(f"{column} is also given by {given[column].location}")
                if row[column] is None and values[column] is not None and row.is_change and column not in row.cleared:
                    cure = f"Leave the column out to keep it, or write `{UNKNOWN}` to take it away"
                    wiped[f"{row.location}: {column} is null, which wipes the built-in figure. {cure}"] = None
                values[column] = row[column]
        origins |= given
    values["element_diameter_mm"] = values["element_diameter_mm"] or values["outer_diameter_mm"]
    if missing := [name for name in NEEDED_FIGURES if values[name] is None]:
        raise model.error(f"no figures table gives its {' or '.join(missing)} for type {type_}")
    return Figures(
        rated_torque_nm=values["rated_torque_nm"],
        nut_built_in=model["nut_built_in"],
        by_column=values,
        origins=origins,
        suspect=tuple(sorted(column for column, row in origins.items() if column in row.suspect)),
    )
