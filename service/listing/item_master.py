"""Every standard code with its figures, and what changes between two catalogues."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ..catalogue.loading import Catalogue
from ..judging.judge import judge
from ..judging.standard_codes import standard_codes

COLUMNS = (
    *("code", "series", "size", "type", "cleanroom"),
    *(f"{end}_{name}" for end in ("d1", "d2") for name in ("bore_mm", "fastening", "shaft_tolerance", "keyway")),
    *("rated_torque_nm", "permissible_torque_nm", "shape", "centre_nut", "max_speed_rpm"),
    *("torsional_stiffness_nm_rad", "inertia_kgm2", "mass_kg", "outer_diameter_mm", "length_mm"),
    *("offset_mm", "angle_deg", "axial_mm", "list_price_jpy", "suspect_figures"),
)


class Change(NamedTuple):
    kind: str  # added, dropped or re-rated
    code: str
    figures: dict[str, tuple[Any, Any]]  # old and new


def items(catalogue: Catalogue, series: Iterable[str]) -> Iterator[dict[str, Any]]:
    """One flat record for each standard code."""
    for name in series:
        for code in standard_codes(catalogue, name):
            part = judge(catalogue, code).part
            record = part.to_dict() if part else {}
            ends = {f"{end}_{key}": value for end in ("d1", "d2") for key, value in record.pop(end, {}).items()}
            yield {"code": str(code), **record, **ends, "suspect_figures": " ".join(record.get("suspect_figures", ()))}


def changes(old: Catalogue, new: Catalogue) -> Iterator[Change]:
    for series in dict.fromkeys([*old.series, *new.series]):
        before = {item["code"]: item for item in items(old, old.series.keys() & {series})}
        for item in items(new, new.series.keys() & {series}):
            earlier = before.pop(item["code"], None)
            if earlier is None:
                yield Change("added", item["code"], {})
            elif earlier != item:
                differing = {key: (earlier.get(key), value) for key, value in item.items() if earlier.get(key) != value}
                yield Change("re-rated", item["code"], differing)
        for code in before:
            yield Change("dropped", code, {})
