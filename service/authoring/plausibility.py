"""Finds figures that are far out of line with their neighbours, and sizes that lack figures."""

from collections.abc import Iterator

from ..base.language import show
from ..base.results import Part
from ..rulebook.folder.columns import FIGURES
from ..rulebook.products import Family, Model
from ..rulebook.rulebook import Rulebook
from ..rulebook.standard_codes import Variant

# A figure may be this many times its larger neighbour, or that share of its smaller one.
_BETWEEN = 3
_BEYOND = 8  # where the largest size grows on, or the smallest shrinks on
_HUB_FIGURES = ("bolt", "hub_length_mm", "tightening_torque_nm")


def model_name(series: str, family: Family, model: Model, type_: str) -> str:
    rating = f" {model.rating}N" if model.rating else ""
    return f"{series}-{model.size}{type_}{rating} ({family.name})"


def _runs_of_sizes(rulebook: Rulebook) -> Iterator[tuple[str, dict[str, float]]]:
    """For each figure of each family and type, its values from the smallest model to the largest."""
    for series in rulebook.series.values():
        for family in series.families.values():
            for type_ in family.types:
                for column in FIGURES:
                    values = {}
                    for model in family.models:
                        given = [one.by_column[column] for (of, _), one in model.figures.items() if of == type_]
                        if any(given):
                            values[model_name(series.name, family, model, type_)] = max(filter(None, given))
                    yield column, values


def figures_out_of_line(rulebook: Rulebook, built_in: Rulebook) -> Iterator[str]:
    """A figure that is the same in the built-in tables is as printed, however odd."""
    printed = {(name, column, value) for column, values in _runs_of_sizes(built_in) for name, value in values.items()}
    for column, by_name in _runs_of_sizes(rulebook):
        values = list(by_name.values())
        for at, (name, value) in enumerate(by_name.items()):
            smaller, larger = values[max(at - 1, 0) : at], values[at + 1 : at + 2]
            if (neighbours := smaller + larger) and (name, column, value) not in printed:
                too_high = value > max(neighbours) * (_BETWEEN if larger else _BEYOND)
                too_low = value < min(neighbours) / (_BETWEEN if smaller else _BEYOND)
                if too_high or too_low:
                    beside = show([f"{one:g}" for one in neighbours])
                    yield f"{name}: {column} is {value:g}, far out of line with the next sizes ({beside})"


def missing_figures(parts: dict[Variant, list[Part]]) -> Iterator[str]:
    """Those that other sizes of the family have. A duty is not checked against a limit that is missing."""
    usual: dict[Family, set[str]] = {}
    for variant, own in parts.items():
        usual.setdefault(variant.family, set()).update(*map(_figures_given, own))
    for variant, own in parts.items():
        if lacking := {name for part in own for name in usual[variant.family] - _figures_given(part)}:
            name = model_name(variant.series, variant.family, variant.model, variant.type)
            yield f"{name}: other sizes have these figures, and this one lacks them: {show(sorted(lacking))}"


def _figures_given(part: Part) -> set[str]:
    given = {name for name in FIGURES if getattr(part, name) is not None}
    return given | {
        f"{name} of {end}" for end in ("d1", "d2") for name in _HUB_FIGURES if getattr(getattr(part, end), name)
    }
