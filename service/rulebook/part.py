"""Gathers the figures of the part that a code names."""

from ..base.language import show
from ..base.results import Hub, Part
from ..codes.code import Bore
from .facts import Facts
from .products import D1, D2, Figures, Model, Series


def describe_part(
    facts: Facts,
    model: Model,
    figures: Figures,
    *,
    permissible_torque_nm: float,
    shape: str | None,
    centre_nut: str | None,
) -> Part:
    code, series = facts.code, facts.series
    return Part(
        series=code.series,
        size=code.size,
        type=code.type,
        cleanroom=code.cleanroom,
        elements=series.types[code.type].elements,
        d1=_hub(series, model, D1, code.d1, code.cleanroom),
        d2=_hub(series, model, D2, code.d2, code.cleanroom),
        permissible_torque_nm=permissible_torque_nm,
        shape=shape and show(shape),
        centre_nut=centre_nut and show(centre_nut),
        temperature_min_c=series.temperature_min_c,
        temperature_max_c=series.temperature_max_c,
        suspect_figures=list(figures.suspect),
        **figures.by_column,
    )


def _hub(series: Series, model: Model, side: int, bore: Bore, cleanroom: str | None) -> Hub:
    figures, letters = model.hub_figures(side, bore.mm), series.suffixes[bore.suffix]
    tightening = series.tightening_of(letters.hub, figures.bolt, cleanroom)
    ordered_keyway = series.keyways.get(bore.mm) if letters.keyway else None
    return Hub(
        bore_mm=figures.bore_mm or bore.mm,
        suffix=bore.suffix,
        fastening=model.hubs[side],
        shaft_tolerance=figures.shaft_tolerance or letters.tolerance,
        keyway=letters.keyway,
        keyway_width_mm=ordered_keyway.width_mm if ordered_keyway else figures.keyway_width_mm,
        keyway_height_mm=ordered_keyway.height_mm if ordered_keyway else figures.keyway_height_mm,
        bolt=figures.bolt,
        bolt_count=figures.bolt_count,
        tightening_torque_nm=tightening.torque_nm if tightening else None,
        tightening_torque_min_nm=tightening.least_torque_nm if tightening else None,
        hub_diameter_mm=figures.hub_diameter_mm,
        hub_length_mm=figures.hub_length_mm,
    )
