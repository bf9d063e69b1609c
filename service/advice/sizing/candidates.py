"""Selects couplings for two shafts and a duty."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...base.language import Lang
from ...base.requests.context import Context
from ...base.requests.selection import SelectRequest, Shaft
from ...base.results import Result
from ...codes.code import Bore, Code, millimetres
from ...codes.match import Match
from ...rulebook.findings import result_of
from ...rulebook.judge import judge
from ...rulebook.products import D1, D2
from ...rulebook.rulebook import Rulebook
from ...rulebook.standard_codes import Variant, variants


class _Rank(NamedTuple):
    """In the list: a part whose whole duty was checked comes first, and then the smaller."""

    unchecked_fields: int
    outer_diameter_mm: float
    inertia_kgm2: float
    permissible_torque_nm: float


def results_for_shafts(rulebook: Rulebook, wanted: SelectRequest, lang: Lang) -> list[Result]:
    """Every standard code for the shafts, checked against the duty, in the order of the list."""
    context = Context(lang, duty=wanted.duty)
    results = (
        result_of(rulebook, Match.of(code, rulebook.series[code.series].shape), judge(rulebook, code, context), context)
        for code in _codes(rulebook, wanted)
    )
    return sorted(results, key=_rank)


def _rank(result: Result) -> _Rank:
    part = result.part
    assert part, "only standard codes are ranked"
    return _Rank(
        len(result.unused_duty), part.outer_diameter_mm, part.inertia_kgm2 or math.inf, part.permissible_torque_nm
    )


def _codes(rulebook: Rulebook, wanted: SelectRequest) -> Iterator[Code]:
    for series in dict.fromkeys(wanted.series or rulebook.series):
        for variant in variants(rulebook, series):
            if _passes_filters(rulebook, variant, wanted):
                # Where both orders are standard, they are one part.
                parts: dict[frozenset[Bore], Code] = {}
                for code in _either_way_round(rulebook, variant, wanted.shafts):
                    if not judge(rulebook, code).errors:
                        parts.setdefault(frozenset((code.d1, code.d2)), code)
                yield from parts.values()


def _either_way_round(rulebook: Rulebook, variant: Variant, shafts: list[Shaft]) -> Iterator[Code]:
    for first, second in shafts, shafts[::-1]:
        for d1 in _bores_for(rulebook, variant, D1, first):
            for d2 in _bores_for(rulebook, variant, D2, second):
                yield variant.code(d1, d2)


def _passes_filters(rulebook: Rulebook, variant: Variant, wanted: SelectRequest) -> bool:
    ends = [variant.family.plain_suffix(side) for side in (D1, D2)]
    straight_hubs = {suffix.hub for suffix in ends if not suffix.taper_or_flange}
    elements = rulebook.series[variant.series].types[variant.type].elements
    return (
        wanted.elements in (None, elements)
        and (wanted.fastening is None or straight_hubs == {wanted.fastening})
        and _has_option(wanted.cleanroom, variant.cleanroom)
    )


def _has_option(wanted: str | bool | None, option: str | None) -> bool:
    """True asks for any option of the kind, and nothing for none."""
    return option is not None if wanted is True else option == (wanted or None)


def _bores_for(rulebook: Rulebook, variant: Variant, side: int, shaft: Shaft) -> list[Bore]:
    diameter = millimetres(shaft.diameter_mm)
    if diameter not in variant.model.bores[side]:
        return []
    suffixes = variant.family.suffixes[side]
    if shaft.taper:
        return [Bore(diameter, suffix.text) for suffix in suffixes if suffix.hub in rulebook.taper_shaft_hubs]
    also_fits = variant.model.hub_figures(side, diameter).also_fits
    tolerance = shaft.tolerance or variant.family.plain_suffix(side).tolerance
    return [
        Bore(diameter, suffix.text)
        for suffix in suffixes
        if tolerance in (*suffix.fits, *also_fits) and _has_option(shaft.keyway, suffix.keyway)
    ]
