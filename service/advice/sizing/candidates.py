"""Selects couplings for two shafts and a duty."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...base.language import Lang
from ...base.requests.selection import SelectRequest, Shaft
from ...base.results import Result
from ...checking import check_code
from ...codes.code import Bore, Code, millimetres
from ...rulebook.folder.loading import CatalogueData
from ...rulebook.judge import Requirements
from ...rulebook.products import D1, D2
from ...rulebook.screening import screening_of
from ...rulebook.standard_codes import Variant, variants


class _Rank(NamedTuple):
    """In the list: a part whose whole duty was checked comes first, and then the smaller."""

    unchecked_fields: int
    outer_diameter_mm: float
    inertia_kgm2: float
    permissible_torque_nm: float


def results_for_shafts(catalogue: CatalogueData, wanted: SelectRequest, lang: Lang) -> list[Result]:
    """Every standard code for the shafts, checked against the duty, in the order of the list."""
    requirements = Requirements(duty=wanted.duty)
    codes = _codes(catalogue, wanted)
    return sorted((check_code(catalogue, str(code), requirements, lang, advise=False) for code in codes), key=_rank)


def _rank(result: Result) -> _Rank:
    part = result.part
    assert part, "only standard codes are ranked"
    return _Rank(
        len(result.unused_duty), part.outer_diameter_mm, part.inertia_kgm2 or math.inf, part.permissible_torque_nm
    )


def _codes(catalogue: CatalogueData, wanted: SelectRequest) -> Iterator[Code]:
    objections = screening_of(catalogue).objections
    for series in dict.fromkeys(wanted.series or catalogue.series):
        for variant in variants(catalogue, series):
            if _passes_filters(catalogue, variant, wanted):
                # Where both orders are standard, they are one part.
                parts: dict[frozenset[Bore], Code] = {}
                for code in _either_way_round(catalogue, variant, wanted.shafts):
                    if not objections(code):
                        parts.setdefault(frozenset((code.d1, code.d2)), code)
                yield from parts.values()


def _either_way_round(catalogue: CatalogueData, variant: Variant, shafts: list[Shaft]) -> Iterator[Code]:
    for first, second in shafts, shafts[::-1]:
        for d1 in _bores_for(catalogue, variant, D1, first):
            for d2 in _bores_for(catalogue, variant, D2, second):
                yield variant.code(d1, d2)


def _passes_filters(catalogue: CatalogueData, variant: Variant, wanted: SelectRequest) -> bool:
    ends = [variant.family.plain_suffix(side) for side in (D1, D2)]
    straight_hubs = {suffix.hub for suffix in ends if not suffix.taper_or_flange}
    elements = catalogue.series[variant.series].types[variant.type].elements
    return (
        wanted.elements in (None, elements)
        and (wanted.fastening is None or straight_hubs == {wanted.fastening})
        and _has_option(wanted.cleanroom, variant.cleanroom)
    )


def _has_option(wanted: str | bool | None, option: str | None) -> bool:
    """True asks for any option of the kind, and nothing for none."""
    return option is not None if wanted is True else option == (wanted or None)


def _bores_for(catalogue: CatalogueData, variant: Variant, side: int, shaft: Shaft) -> list[Bore]:
    diameter = millimetres(shaft.diameter_mm)
    if diameter not in variant.model.bores[side]:
        return []
    suffixes = variant.family.suffixes[side]
    if shaft.taper:
        return [Bore(diameter, suffix.text) for suffix in suffixes if suffix.hub in catalogue.taper_shaft_hubs]
    also_fits = variant.model.hub_figures(side, diameter).also_fits
    tolerance = shaft.tolerance or variant.family.plain_suffix(side).tolerance
    return [
        Bore(diameter, suffix.text)
        for suffix in suffixes
        if tolerance in (*suffix.fits, *also_fits) and _has_option(shaft.keyway, suffix.keyway)
    ]
