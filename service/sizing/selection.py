"""Selects couplings for two shafts and a duty."""

import math
from collections.abc import Iterator
from itertools import combinations
from types import SimpleNamespace
from typing import Any, NamedTuple

from ..base.language import Lang, Text
from ..base.pacing import paced
from ..base.results import Result
from ..catalogue.loading import Catalogue
from ..engine.functions import neighbours
from ..judging.judge import Request, gate_of
from ..judging.standard_codes import Stem, stems
from ..parsing.code import Bore, Code, millimetres
from ..validation import check_code

NEAREST = 3
_FILTERS = ("series", "elements", "fastening", "cleanroom")
_SHAFT_OPTIONS = ("keyway", "tolerance", "taper")

_NOTHING_WITH = Text(
    "No standard coupling takes these shafts with {requirement} = {value}. Without that, {code} does.",
    "{requirement} = {value} では、この軸に合う標準品がありません。この条件を外すと {code} が該当します。",
)
_NO_SUCH_BORE = Text(
    "No standard bore is {diameter} mm. Nearest: {nearest} mm.",
    "{diameter} mm の標準穴径はありません。近い穴径は {nearest} mm です。",
)
_NO_SUCH_PAIR = Text(
    "No size takes both a {first} mm and a {second} mm shaft.",
    "{first} mm と {second} mm の軸を両方とも取り付けられるサイズはありません。",
)


class Obstacle(NamedTuple):
    """A requirement that ruled out the nearest candidates, and one such candidate."""

    requirement: str
    rule: str | None
    code: str | None
    message: str


class Selection(NamedTuple):
    candidates: list[Result]
    ruled_out: list[Obstacle]  # only if there is no candidate

    def to_dict(self) -> dict[str, Any]:
        return {
            "candidates": [candidate.to_dict() for candidate in self.candidates],
            "ruled_out": [obstacle._asdict() for obstacle in self.ruled_out],
        }


def select(catalogue: Catalogue, wanted: SimpleNamespace, lang: Lang) -> Selection:
    results = _fitting(catalogue, wanted, lang)
    candidates = [result for result in results if result.valid]
    if candidates:
        return Selection(candidates, [])
    return Selection([], _duty_obstacles(results) or _other_obstacles(catalogue, wanted, lang))


def _fitting(catalogue: Catalogue, wanted: SimpleNamespace, lang: Lang) -> list[Result]:
    """Every standard code for the shafts, checked against the duty, smallest first."""
    request = Request(duty=wanted.duty)
    results = [
        check_code(catalogue, str(code), request, lang, advise=False) for code in paced(_codes(catalogue, wanted))
    ]
    return sorted(results, key=_bulk)


def _bulk(result: Result) -> tuple[float, float, float]:
    part = result.part
    assert part, "only standard codes are ranked"
    return part.outer_diameter_mm, part.inertia_kgm2 or math.inf, part.permissible_torque_nm


def _codes(catalogue: Catalogue, wanted: SimpleNamespace) -> Iterator[Code]:
    objections = gate_of(catalogue).objections
    for series in dict.fromkeys(wanted.series or catalogue.series):
        for stem in stems(catalogue, series):
            if not _passes_filters(catalogue, stem, wanted):
                continue
            # Where both orders are standard, they are one part.
            seen: set[frozenset[Bore]] = set()
            for first, second in wanted.shafts, wanted.shafts[::-1]:
                for d1 in _bores_for(stem, 0, first):
                    for d2 in _bores_for(stem, 1, second):
                        if frozenset((d1, d2)) not in seen and not objections(code := stem.code(d1, d2)):
                            seen.add(frozenset((d1, d2)))
                            yield code


def _passes_filters(catalogue: Catalogue, stem: Stem, wanted: SimpleNamespace) -> bool:
    straight = {suffixes[0].hub for suffixes in stem.family.suffixes if not suffixes[0].fitting}
    return (
        wanted.elements in (None, catalogue.series[stem.series].types[stem.type].elements)
        and (wanted.fastening is None or straight == {wanted.fastening})
        and _matches(wanted.cleanroom, stem.cleanroom)
    )


def _matches(wanted: str | bool | None, option: str | None) -> bool:
    return option is not None if wanted is True else option == (wanted or None)


def _bores_for(stem: Stem, place: int, shaft: SimpleNamespace) -> list[Bore]:
    diameter = millimetres(shaft.diameter_mm)
    if diameter not in stem.model.bores[place]:
        return []
    suffixes = stem.family.suffixes[place]
    if shaft.taper:
        return [Bore(diameter, suffix.text) for suffix in suffixes if suffix.hub == "taper"]
    also_fits = stem.model.hub_figures(place, diameter).get("also_fits", ())
    tolerance = shaft.tolerance or suffixes[0].tolerance  # a hub's first suffix is its plain one
    return [
        Bore(diameter, suffix.text)
        for suffix in suffixes
        if tolerance in (*suffix.fits, *also_fits) and _matches(shaft.keyway, suffix.keyway)
    ]


def _duty_obstacles(results: list[Result]) -> list[Obstacle]:
    def distance(result: Result) -> tuple[bool, int, float]:
        shortfall = min((result.duty or {}).get("torque_margin_nm") or 0, 0)
        return result.verdict == "invalid", len(result.errors), -shortfall

    return [
        Obstacle(error.field, error.rule, result.code, error.message)
        for result in sorted(results, key=distance)[:NEAREST]
        for error in result.errors
    ]


def _other_obstacles(catalogue: Catalogue, wanted: SimpleNamespace, lang: Lang) -> list[Obstacle]:
    """The requirements that each stand in the way alone; failing that, two that do together; failing that, all."""
    asked = [(name, getattr(wanted, name)) for name in _FILTERS]
    asked += [(f"shafts.{i}.{name}", getattr(wanted.shafts[i], name)) for i in (0, 1) for name in _SHAFT_OPTIONS]
    given = {name: value for name, value in asked if value}
    for count in dict.fromkeys((1, 2, len(given))):
        obstacles = []
        for waived in paced(combinations(given, count)):
            if results := _fitting(catalogue, _without(wanted, waived), lang):
                code = next((result for result in results if result.valid), results[0]).code
                for name in waived:
                    value = "true" if given[name] is True else given[name]
                    message = _NOTHING_WITH.to(lang, requirement=name, value=value, code=code)
                    obstacles.append(Obstacle(name, None, code, message))
                if count > 1:
                    break
        if obstacles:
            return obstacles
    return _diameter_obstacles(catalogue, wanted, lang)


def _without(wanted: SimpleNamespace, waived: tuple[str, ...]) -> SimpleNamespace:
    def waive(record: SimpleNamespace, prefix: str) -> SimpleNamespace:
        return SimpleNamespace(
            **{key: None if prefix + key in waived else value for key, value in vars(record).items()}
        )

    relaxed = waive(wanted, "")
    relaxed.shafts = [waive(shaft, f"shafts.{index}.") for index, shaft in enumerate(wanted.shafts)]
    return relaxed


def _diameter_obstacles(catalogue: Catalogue, wanted: SimpleNamespace, lang: Lang) -> list[Obstacle]:
    listed = {
        bore
        for series in catalogue.series
        for stem in stems(catalogue, series)
        for place in (0, 1)
        if not stem.family.suffixes[place][0].fitting
        for bore in stem.model.bores[place]
    }
    diameters = [shaft.diameter_mm for shaft in wanted.shafts]
    unlisted = [
        Obstacle(
            f"shafts.{i}.diameter_mm", None, None, _NO_SUCH_BORE.to(lang, diameter=mm, nearest=neighbours(listed, mm))
        )
        for i, mm in enumerate(diameters)
        if mm not in listed
    ]
    return unlisted or [Obstacle("shafts", None, None, _NO_SUCH_PAIR.to(lang, first=diameters[0], second=diameters[1]))]
