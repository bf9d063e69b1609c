"""The kinds of table, and the columns of each."""

import math
import re
from dataclasses import dataclass
from typing import Any

from marshmallow import Schema, ValidationError, fields, validate

from ..engine.declarations import TextSchema
from ..parsing.code import millimetres


@dataclass(frozen=True)
class BoreRange:
    low: float
    high: float

    def __contains__(self, bore: float) -> bool:
        return self.low <= bore <= self.high


class Number(fields.Field[float]):
    """A figure as printed: a whole number stays whole."""

    def __init__(self, *, signed: bool = False, **options: Any) -> None:
        super().__init__(**options)
        self.signed = signed

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
            raise ValidationError(f"{value!r} is not a number.")
        if value <= 0 and not self.signed:
            raise ValidationError(f"{value} is not above 0.")
        return value


_NUMBER = Number()


class Bores(fields.Field[tuple[float, ...] | BoreRange]):
    """A list of bores, or a range written 8..16."""

    def _deserialize(
        self, value: object, attr: str | None, data: object, **kwargs: object
    ) -> tuple[float, ...] | BoreRange:
        if isinstance(value, list) and value:
            return tuple(sorted({millimetres(_NUMBER.deserialize(bore) or 0) for bore in value}))
        bounds = re.fullmatch(r"(\d+(?:\.\d+)?)\.\.(\d+(?:\.\d+)?)", str(value))
        if not bounds or float(bounds[1]) > float(bounds[2]):
            raise ValidationError(f"{value!r} is neither a list of bores nor a range such as 8..16.")
        return BoreRange(float(bounds[1]), float(bounds[2]))


class Size(fields.Field[str]):
    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> str:
        if not isinstance(value, str) or not re.fullmatch("[0-9]{3}", value):
            raise ValidationError('Write three digits in quotes, such as "040"; YAML reads a bare 040 as 32.')
        return value


class AnyOf(fields.Field[tuple[object, ...]]):
    """One value or a list of them, for a column that says what a row applies to. Null applies to all."""

    def __init__(self, item: fields.Field[Any]) -> None:
        super().__init__(allow_none=True)
        self.item = item

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> tuple[object, ...]:
        return tuple(self.item.deserialize(item) for item in (value if isinstance(value, list) else [value]))


def _nut_built_in(value: object) -> None:
    if value not in ("always", "never") and not isinstance(value, int | float):
        raise ValidationError("Write always, never, or the d1 below which the nut is built in.")


def _name() -> fields.String:
    return fields.String(required=True)


def _label() -> fields.Nested:
    return fields.Nested(TextSchema, required=True)


def _figures(*names: str) -> dict[str, Number]:
    return {name: Number(allow_none=True) for name in names}


def _whole(**options: Any) -> fields.Integer:
    return fields.Integer(strict=True, validate=validate.Range(min=1), **options)


FIGURE_KEYS = ("size", "type", "rating", "d2", "shape")
HUB_KEYS = ("hub", "size", "rating", "bores")
NEEDED_FIGURES = ("rated_torque_nm", "outer_diameter_mm")
FIGURES = (
    *NEEDED_FIGURES,
    *("max_speed_rpm", "torsional_stiffness_nm_rad", "axial_stiffness_n_mm", "inertia_kgm2", "mass_kg"),
    *("element_diameter_mm", "length_mm", "list_price_jpy", "offset_mm", "angle_deg", "axial_mm"),
)

_COLUMNS: dict[str, dict[str, Any]] = {
    "series": {
        "label": _label(),
        "temperature_min_c": Number(signed=True, load_default=None),
        "temperature_max_c": Number(signed=True, load_default=None),
    },
    "types": {"type": _name(), "elements": _whole(required=True), "label": _label()},
    "cleanrooms": {"cleanroom": _name(), "label": _label()},
    "hubs": {"hub": _name(), "label": _label(), "bores": Bores(load_default=None)},
    "tolerances": {
        "tolerance": _name(),
        "also_fits": fields.List(fields.String(), load_default=list),
        "bores": Bores(load_default=None),
    },
    "suffixes": {
        "suffix": _name(),
        "hub": _name(),
        "tolerance": fields.String(load_default=None),
        "keyway": fields.String(load_default=None),
        "rank": _whole(load_default=None),
    },
    "families": {
        "family": _name(),
        "label": _label(),
        "d1_hub": _name(),
        "d2_hub": _name(),
        "types": fields.List(fields.String(), required=True, validate=validate.Length(min=1)),
        "cleanroom": fields.Boolean(load_default=False),
        "like": fields.String(load_default=None),
    },
    "models": {
        "family": _name(),
        "size": Size(required=True),
        "rating": _whole(load_default=None),
        "d1": Bores(required=True),
        "d2": Bores(required=True),
        "unconfirmed_d1": Bores(load_default=None),
        "nut_built_in": fields.Raw(load_default=None, validate=_nut_built_in),
    },
    "figures": {
        "family": _name(),
        "size": AnyOf(Size()),
        "type": AnyOf(fields.String()),
        "rating": AnyOf(_whole()),
        "d2": AnyOf(Number()),
        "shape": AnyOf(fields.String()),
        **_figures(*FIGURES),
    },
    "hub_figures": {
        "hub": AnyOf(fields.String()),
        "size": AnyOf(Size()),
        "rating": AnyOf(_whole()),
        "bores": Bores(allow_none=True),
        "bolt": fields.String(),
        "bolt_count": _whole(),
        "small_hub": fields.Boolean(),
        "shaft_tolerance": fields.String(),
        "also_fits": fields.List(fields.String()),
        **_figures("bore_mm", "hub_diameter_mm", "hub_length_mm", "torque_limit_nm"),
        **_figures("keyway_width_mm", "keyway_height_mm"),
    },
    "tightening": {
        "hub": fields.String(load_default=None),
        "bolt": _name(),
        "cleanroom": fields.String(load_default=None),
        "tightening_torque_nm": Number(required=True),
        "tightening_torque_min_nm": Number(load_default=None),
    },
    "keyways": {
        "size": AnyOf(Size()),
        "bore": Number(required=True),
        "keyway_width_mm": Number(required=True),
        "keyway_height_mm": Number(required=True),
    },
}

ROW_SCHEMAS: dict[str, Schema] = {
    kind: Schema.from_dict({"series": _name(), **columns})() for kind, columns in _COLUMNS.items()
}
