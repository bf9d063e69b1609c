"""Every standard code with its figures."""

from collections.abc import Iterator

from ..rulebook.folder.loading import CatalogueData
from ..rulebook.judge import judge
from ..rulebook.standard_codes import Variant, codes_of, variants

_COLUMNS = (
    *("code", "series", "size", "type", "cleanroom"),
    *(f"{end}_{name}" for end in ("d1", "d2") for name in ("bore_mm", "fastening", "shaft_tolerance", "keyway")),
    *("rated_torque_nm", "permissible_torque_nm", "shape", "centre_nut", "max_speed_rpm"),
    *("torsional_stiffness_nm_rad", "inertia_kgm2", "mass_kg", "outer_diameter_mm", "length_mm"),
    *("offset_mm", "angle_deg", "axial_mm", "list_price_jpy", "suspect_figures"),
)

Item = dict[str, object]  # one flat record


def columns(catalogue: CatalogueData) -> list[str]:
    return [*_COLUMNS, *catalogue.items.headings(_COLUMNS)]


def rows(catalogue: CatalogueData, series: list[str]) -> Iterator[Item]:
    names = columns(catalogue)
    for variant in (one for name in series for one in variants(catalogue, name)):
        yield from ({name: item.get(name) for name in names} for item in items_of(catalogue, variant))


def items_of(catalogue: CatalogueData, variant: Variant) -> Iterator[Item]:
    item_headings = catalogue.items.headings(_COLUMNS)
    for code in codes_of(catalogue, variant):
        part = judge(catalogue, code).part
        record = part.to_dict() if part else {}
        ends = {f"{end}_{key}": value for end in ("d1", "d2") for key, value in record.pop(end, {}).items()}
        own = dict(zip(item_headings, (catalogue.items.shown(str(code)) or {}).values(), strict=False))
        yield {
            "code": str(code),
            **record,
            **ends,
            "suspect_figures": " ".join(record.get("suspect_figures", ())),
            **own,
        }
