"""The catalogue as objects: a series has families (pairs of hubs), and a family has models (rows of a bore table)."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

from ..base.language import Text
from ..codes.code import Extra
from ..codes.shape import Shape
from .folder.columns import FIGURES
from .folder.tables import TableRow

Diameters = tuple[float, ...]
D1, D2 = 0, 1  # the sides of the two ends, in every pair below


def size_order(size: str) -> tuple[int, str]:
    """Size 90 comes before size 100."""
    return len(size), size


class Type(NamedTuple):
    elements: int
    label: Text


@dataclass(frozen=True, slots=True)
class Suffix:
    """What the letters after a bore mean in one series. All but `text` is empty for letters that it lacks."""

    text: str
    hub: str | None = None
    hub_label: Text | None = None
    taper_or_flange: bool = False  # the number names one of those, not a bore that is machined to order
    tolerance: str | None = None
    fits: tuple[str, ...] = ()  # the shaft tolerances that it takes
    tolerance_bores: Diameters | None = None
    keyway: str | None = None
    rank: int | None = None


class Successor(NamedTuple):
    series: str
    size: str
    type: str | None

    def __str__(self) -> str:
        return f"{self.series}-{self.size}{self.type or ''}"


class Withdrawal(NamedTuple):
    row: TableRow
    successor: Successor | None


class Keyway(NamedTuple):
    width_mm: float
    height_mm: float


class Tightening(NamedTuple):
    torque_nm: float
    least_torque_nm: float | None


@dataclass(frozen=True, slots=True)
class Figures:
    """Those of one model, in one type and shape. Rules read this as `model`."""

    rated_torque_nm: float
    nut_built_in: str | float | None
    by_column: dict[str, Any]
    suspect: tuple[str, ...]
    origins: dict[str, TableRow]  # by column

    def __getattr__(self, column: str) -> Any:
        if column not in FIGURES:
            raise AttributeError(column)
        return self.by_column[column]

    def with_values(self, values: dict[str, Any]) -> "Figures":
        by_column, suspect = self.by_column | values, tuple(name for name in self.suspect if name not in values)
        return replace(self, rated_torque_nm=by_column["rated_torque_nm"], by_column=by_column, suspect=suspect)


@dataclass(frozen=True, slots=True)
class HubFigures:
    bolt: str | None = None
    bolt_count: int | None = None
    small_hub: bool = False
    shaft_tolerance: str | None = None
    also_fits: list[str] = field(default_factory=list)
    bore_mm: float | None = None
    hub_diameter_mm: float | None = None
    hub_length_mm: float | None = None
    torque_limit_nm: float | None = None
    keyway_width_mm: float | None = None
    keyway_height_mm: float | None = None


@dataclass(slots=True, eq=False)
class Model:
    size: str
    rating: int | None  # the torque suffix
    hubs: tuple[str, str]
    bores: tuple[Diameters, Diameters]
    unconfirmed_d1: Diameters
    hub_rows: list[TableRow]
    figures: dict[tuple[str, str | None], Figures] = field(default_factory=dict)  # by type and shape
    min_d1: float = field(init=False)
    max_d1: float = field(init=False)
    _hub_figures: dict[tuple[int, float], HubFigures] = field(default_factory=dict)

    def __post_init__(self) -> None:
        reach = self.bores[D1] + self.unconfirmed_d1
        self.min_d1, self.max_d1 = min(reach), max(reach)

    def figures_for(self, type_: str, shape: str | None = None) -> Figures | None:
        """None if the type is not made. A shape that no row names has the figures that all shapes share."""
        return self.figures.get((type_, shape)) or self.figures.get((type_, None))

    def hub_figures(self, side: int, bore: float) -> HubFigures:
        """An unlisted bore gets the figures of the listed one below it."""
        known = self._hub_figures.get((side, bore))
        if known is not None:
            return known
        listed = self.bores[side]
        if bore not in listed:
            return self.hub_figures(side, max((below for below in listed if below < bore), default=listed[0]))
        rows = [row for row in self.hub_rows if row.applies({"hub": self.hubs[side], "bores": bore})]
        cells = {column: value for row in rows for column, value in row.cells.items() if column in _HUB_FIGURES}
        figures = self._hub_figures[side, bore] = HubFigures(**cells)
        return figures


_HUB_FIGURES = frozenset(HubFigures.__dataclass_fields__)


@dataclass(slots=True, eq=False)
class Family:
    name: str
    label: Text
    hubs: tuple[str, str]
    cleanroom: bool
    types: list[str]
    suffixes: tuple[list[Suffix], list[Suffix]]
    models: list[Model] = field(default_factory=list)
    sizes: dict[str, list[Model]] = field(default_factory=dict)
    letters: tuple[frozenset[str], ...] = field(init=False)  # of those suffixes

    def __post_init__(self) -> None:
        self.letters = tuple(frozenset(suffix.text for suffix in suffixes) for suffixes in self.suffixes)

    @property
    def has_like_hubs(self) -> bool:
        return self.hubs[D1] == self.hubs[D2]

    def plain_suffix(self, side: int) -> Suffix:
        return self.suffixes[side][0]


@dataclass(eq=False)
class Series:
    name: str
    shape: Shape
    label: Text
    unlisted: str  # the verdict of a size or a bore outside the tables
    temperature_min_c: float | None
    temperature_max_c: float | None
    types: dict[str, Type]
    cleanrooms: dict[str, Text]
    suffixes: dict[str, Suffix]
    keyways: dict[float, Keyway]  # by bore
    tightening: dict[tuple[str | None, str | None, str | None], Tightening]  # by hub, bolt and cleanroom option
    materials: dict[str | None, list[str]]  # by cleanroom option
    material_labels: dict[str | None, Text]  # the same in words
    sizes: list[str]
    ratings: set[int]  # every torque suffix
    families: dict[tuple[str | None, str | None, bool], Family] = field(default_factory=dict)  # by hubs and cleanroom
    hub_pairs: set[tuple[str, str]] = field(default_factory=set)
    withdrawals: list[Withdrawal] = field(default_factory=list)
    keyway_bores: dict[str, Diameters] = field(default_factory=dict)  # by size

    @cached_property
    def type_labels(self) -> dict[str, Text]:
        return {name: one.label for name, one in self.types.items()}

    @cached_property
    def type_phrases(self) -> dict[str, list[str]]:
        """By type, the phrases of its label in each language: "red spider, 98 Shore A" has two."""
        texts = {name: [label.english, *label.written.values()] for name, label in self.type_labels.items()}
        return {
            name: [
                phrase.strip().casefold()
                for text in own
                for phrase in re.split(r"[,;()、（）]", text)
                if phrase.strip()
            ]
            for name, own in texts.items()
        }

    @cached_property
    def extras_offered(self) -> list[tuple[Extra, ...]]:
        """Each choice of the grammar's own fields of fixed words. The plainest comes first."""
        fields = [one for one in self.shape.extras if one.fixed_words]
        written = {frozenset(slot.field for slot in form if slot.field in fields) for form in self.shape.forms}
        choices = [[one for one in fields if one in chosen] for chosen in written]
        return [
            extras
            for chosen in sorted(choices, key=lambda chosen: (len(chosen), list(map(fields.index, chosen))))
            for extras in product(*([Extra(one.name, word, word) for word in one.fixed_words] for one in chosen))
        ]

    def plain_suffix(self, hub: str | None) -> Suffix:
        """A hub's first suffix is its plain one."""
        return next(suffix for suffix in self.suffixes.values() if suffix.hub == hub)

    def family_of(self, suffix1: str, suffix2: str, cleanroom: str | None) -> Family | None:
        first, second = self.suffixes.get(suffix1), self.suffixes.get(suffix2)
        return self.families.get((first.hub, second.hub, cleanroom is not None)) if first and second else None

    def cleanrooms_of(self, family: Family) -> list[str | None]:
        return list(self.cleanrooms) if family.cleanroom else [None]

    def tightening_of(self, hub: str | None, bolt: str | None, cleanroom: str | None) -> Tightening | None:
        return self.tightening.get((hub, bolt, cleanroom)) or self.tightening.get((None, bolt, cleanroom))


def extra_fields(series: dict[str, Series]) -> list[str]:
    """The names of the fields that users' grammars add."""
    return list(dict.fromkeys(field.name for one in series.values() for field in one.shape.extras))
