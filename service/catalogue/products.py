"""The catalogue as objects: a series has families (pairs of hubs), and a family has models (rows of a bore table)."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..base.language import Text
from .tables import Row

Bores = tuple[float, ...]


class Type(NamedTuple):
    elements: int
    label: Text


@dataclass(frozen=True, slots=True)
class Suffix:
    """What the letters after a bore mean in one series. All but `text` is empty for letters that it lacks."""

    text: str
    hub: str | None = None
    hub_label: Text | None = None
    fitting: bool = False  # the number names a taper or flange, not a bore that is machined to order
    tolerance: str | None = None
    fits: tuple[str, ...] = ()
    tolerance_bores: Bores | None = None
    keyway: str | None = None
    rank: int | None = None


@dataclass(frozen=True, slots=True)
class Figures:
    values: dict[str, Any]
    suspect: tuple[str, ...]


@dataclass(slots=True, eq=False)
class Model:
    size: str
    rating: int | None
    hubs: tuple[str, str]
    bores: tuple[Bores, Bores]
    unconfirmed_d1: Bores
    nut_built_in: str | float | None
    hub_rows: list[Row]
    rated_torque_nm: float = 0
    figures: dict[tuple[str, str | None], Figures] = field(default_factory=dict)  # by type and shape
    min_d1: float = field(init=False)
    max_d1: float = field(init=False)
    _hub_figures: dict[tuple[int, float], dict[str, Any]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        reach = self.bores[0] + self.unconfirmed_d1
        self.min_d1, self.max_d1 = min(reach), max(reach)

    def hub_figures(self, place: int, bore: float) -> dict[str, Any]:
        """The figures of d1 (0) or d2 (1). An unlisted bore gets those of the listed one below it."""
        known = self._hub_figures.get((place, bore))
        if known is not None:
            return known
        listed = self.bores[place]
        if bore not in listed:
            return self.hub_figures(place, max((below for below in listed if below < bore), default=listed[0]))
        keys = {"hub": self.hubs[place], "bores": bore}
        figures = {key: value for row in self.hub_rows if row.applies(keys) for key, value in row.cells.items()}
        self._hub_figures[place, bore] = figures
        return figures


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
        return self.hubs[0] == self.hubs[1]


@dataclass(slots=True, eq=False)
class Series:
    name: str
    label: Text
    temperature_min_c: float | None
    temperature_max_c: float | None
    types: dict[str, Type]
    cleanrooms: dict[str, Text]
    suffixes: dict[str, Suffix]
    keyways: dict[float, Row]
    tightening: dict[tuple[str | None, str, str | None], Row]  # by hub, bolt and cleanroom option
    families: dict[tuple[str | None, str | None, bool], Family] = field(default_factory=dict)
    sizes: list[str] = field(default_factory=list)
    hub_pairs: set[tuple[str, str]] = field(default_factory=set)
    keyway_bores: dict[str, Bores] = field(default_factory=dict)  # by size
    ratings: set[int] = field(default_factory=set)  # every torque suffix

    @property
    def has_torque_suffix(self) -> bool:
        return bool(self.ratings)

    def plain_suffix(self, hub: str | None) -> Suffix:
        """A hub's first suffix is its plain one."""
        return next(suffix for suffix in self.suffixes.values() if suffix.hub == hub)

    def family_of(self, suffix1: str, suffix2: str, cleanroom: str | None) -> Family | None:
        first, second = self.suffixes.get(suffix1), self.suffixes.get(suffix2)
        return self.families.get((first.hub, second.hub, cleanroom is not None)) if first and second else None

    def cleanrooms_of(self, family: Family) -> list[str | None]:
        return list(self.cleanrooms) if family.cleanroom else [None]
