"""What the rules of each subject may read. Users' own rule files rely on these names, so none may go."""

import dataclasses
from typing import NamedTuple

from ..base.results import Part
from ..engine.expressions import Names
from ..schemas import clamp_element
from ..schemas.coupling import Duty, FeedScrew
from .facts import End


class Subject(NamedTuple):
    inputs: Names
    results: Names  # built from the formulas, so only rules can read them
    needs: tuple[str, ...] = ()  # formulas that must exist


def _attributes(record: type) -> list[str]:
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
    "duty": Subject({**_MODEL, **_PART, "duty": _attributes(Duty), "screw": _attributes(FeedScrew)}, {}),
    "clamp_element": Subject(
        {
            "element": _attributes(clamp_element.Element),
            "load": _attributes(clamp_element.Load),
            "hub": _attributes(clamp_element.ElementHub),
            "shaft": _attributes(clamp_element.ElementShaft),
            "bolt": _attributes(clamp_element.Bolt),
            "nut": _attributes(clamp_element.Nut),
        },
        {},
    ),
}
