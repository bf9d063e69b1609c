"""What the rules of each subject may read. Users' own rule files rely on these names, so none may go."""

import dataclasses
from typing import Any, NamedTuple

from marshmallow import Schema

from ..base.results import Part
from ..engine.expressions import Names
from ..schemas import clamp_element
from ..schemas.coupling import DutySchema, FeedScrewSchema
from .facts import End


class Subject(NamedTuple):
    inputs: Names
    results: Names  # built from the formulas, so only rules can read them
    needs: tuple[str, ...] = ()  # formulas that must exist


def _attributes(record: Any) -> list[str]:
    if issubclass(record, Schema):
        return list(record._declared_fields)
    return [field.name for field in dataclasses.fields(record)]


_CODE: Names = {
    "code": ("series", "size", "type", "cleanroom", "torque"),
    "series": ("sizes", "types", "cleanrooms", "suffixes", "hub_pairs", "keyway_bores"),
    "family": ("name", "label", "sizes", "types"),
    "offer": ("ratings", "min_bore", "max_bore"),
    "d1": _attributes(End),
    "d2": _attributes(End),
}
_MODEL: Names = {**_CODE, "model": ("rated_torque_nm", "nut_built_in"), "standard": (), "request": ("centre_nut",)}
_PART: Names = {"part": [name for name in _attributes(Part) if name not in ("d1", "d2")]}

SUBJECTS = {
    "code": Subject(_CODE, {}),
    "part": Subject(_MODEL, _PART, needs=("shape", "permissible_torque_nm", "centre_nut")),
    "duty": Subject({**_MODEL, **_PART, "duty": _attributes(DutySchema), "screw": _attributes(FeedScrewSchema)}, {}),
    "clamp_element": Subject(
        {
            "element": _attributes(clamp_element.ElementSchema),
            "load": _attributes(clamp_element.LoadSchema),
            "hub": _attributes(clamp_element.ElementHubSchema),
            "shaft": _attributes(clamp_element.ElementShaftSchema),
            "bolt": _attributes(clamp_element.BoltSchema),
            "nut": _attributes(clamp_element.NutSchema),
        },
        {},
    ),
}
