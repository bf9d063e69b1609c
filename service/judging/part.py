"""Gathers the figures of the part that a code names."""

from typing import Any

from ..base.results import Hub, Part
from ..catalogue.facts import End
from ..catalogue.products import Model, Series
from ..engine.program import Scope
from ..parsing.code import Code


def describe_part(scope: Scope) -> Part:
    """`scope` holds the facts of a code, its model, and the formulas of the subject `part`."""
    code: Code = scope["code"]
    series: Series = scope["series"]
    model: Model = scope["model"]
    figures = model.figures[code.type, scope["shape"]]
    return Part(
        code.series,
        code.size,
        code.type,
        code.cleanroom,
        series.types[code.type].elements,
        _hub(series, model, 0, scope["d1"], code.cleanroom),
        _hub(series, model, 1, scope["d2"], code.cleanroom),
        scope["permissible_torque_nm"],
        scope["shape"],
        scope["centre_nut"],
        series.temperature_min_c,
        series.temperature_max_c,
        list(figures.suspect),
        **figures.values,
    )


def _hub(series: Series, model: Model, place: int, end: End, cleanroom: str | None) -> Hub:
    figure = model.hub_figures(place, end.bore).get
    bolt: Any = figure("bolt")
    tightening = series.tightening.get((end.hub, bolt, cleanroom)) or series.tightening.get((None, bolt, cleanroom))
    keyway = series.keyways[end.bore].cells.get if end.keyway and end.bore in series.keyways else figure
    return Hub(
        figure("bore_mm", end.bore),
        end.suffix,
        model.hubs[place],
        figure("shaft_tolerance", end.tolerance),
        end.keyway,
        keyway("keyway_width_mm"),
        keyway("keyway_height_mm"),
        bolt,
        figure("bolt_count"),
        tightening.cells["tightening_torque_nm"] if tightening else None,
        tightening.cells["tightening_torque_min_nm"] if tightening else None,
        figure("hub_diameter_mm"),
        figure("hub_length_mm"),
    )
