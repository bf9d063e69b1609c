"""Gathers the figures of the part that a code names."""

from ..base.results import Hub, Part
from ..catalogue.facts import End, Facts
from ..catalogue.products import D1, D2, Figures, Model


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
        d1=_hub(facts, model, D1, facts.d1),
        d2=_hub(facts, model, D2, facts.d2),
        permissible_torque_nm=permissible_torque_nm,
        shape=shape,
        centre_nut=centre_nut,
        temperature_min_c=series.temperature_min_c,
        temperature_max_c=series.temperature_max_c,
        suspect_figures=list(figures.suspect),
        **figures.by_column,
    )


def _hub(facts: Facts, model: Model, place: int, end: End) -> Hub:
    figures = model.hub_figures(place, end.bore)
    tightening = facts.series.tightening_of(end.hub, figures.bolt, facts.code.cleanroom)
    ordered_keyway = facts.series.keyways.get(end.bore) if end.keyway else None
    return Hub(
        bore_mm=figures.bore_mm or end.bore,
        suffix=end.suffix,
        fastening=model.hubs[place],
        shaft_tolerance=figures.shaft_tolerance or end.tolerance,
        keyway=end.keyway,
        keyway_width_mm=ordered_keyway.width_mm if ordered_keyway else figures.keyway_width_mm,
        keyway_height_mm=ordered_keyway.height_mm if ordered_keyway else figures.keyway_height_mm,
        bolt=figures.bolt,
        bolt_count=figures.bolt_count,
        tightening_torque_nm=tightening.torque_nm if tightening else None,
        tightening_torque_min_nm=tightening.least_torque_nm if tightening else None,
        hub_diameter_mm=figures.hub_diameter_mm,
        hub_length_mm=figures.hub_length_mm,
    )
