"""Every standard code with its figures."""

from collections.abc import Iterator, Sequence

from ..base.errors import InputError
from ..base.language import Text, excerpt
from ..rulebook.judge import judge, raise_faults
from ..rulebook.rulebook import Rulebook
from ..rulebook.standard_codes import Variant, codes_of, variants

_COLUMNS = (
    *("code", "series", "size", "type", "cleanroom"),
    *(f"{end}_{name}" for end in ("d1", "d2") for name in ("bore_mm", "fastening", "shaft_tolerance", "keyway")),
    *("rated_torque_nm", "permissible_torque_nm", "shape", "centre_nut", "max_speed_rpm"),
    *("torsional_stiffness_nm_rad", "inertia_kgm2", "mass_kg", "outer_diameter_mm", "length_mm"),
    *("offset_mm", "angle_deg", "axial_mm", "list_price_jpy", "suspect_figures"),
)

_NO_SUCH_SERIES = Text("“{name}” is not one of {known}.")

Item = dict[str, object]  # one flat record


def columns(rulebook: Rulebook) -> list[str]:
    return [*_COLUMNS, *rulebook.items.headings(_COLUMNS)]


def rows(rulebook: Rulebook, series: Sequence[str]) -> Iterator[Item]:
    """Of these series, or of all."""
    wanted = dict.fromkeys(name.upper() for name in series) or rulebook.series
    if unknown := [name for name in wanted if name not in rulebook.series]:
        raise InputError([("series", _NO_SUCH_SERIES.fill(name=excerpt(unknown[0]), known=list(rulebook.series)))])
    names = columns(rulebook)
    items = (item for one in wanted for variant in variants(rulebook, one) for item in items_of(rulebook, variant))
    return ({name: item.get(name) for name in names} for item in items)


def items_of(rulebook: Rulebook, variant: Variant) -> Iterator[Item]:
    item_headings = rulebook.items.headings(_COLUMNS)
    for code in codes_of(rulebook, variant):
        judgement = judge(rulebook, code)
        raise_faults(judgement.errors)
        part = judgement.part
        record = part.to_dict() if part else {}
        ends = {f"{end}_{key}": value for end in ("d1", "d2") for key, value in record.pop(end, {}).items()}
        own = dict(zip(item_headings, (rulebook.items.shown(str(code)) or {}).values(), strict=False))
        yield {
            "code": str(code),
            **record,
            **ends,
            "suspect_figures": " ".join(record.get("suspect_figures", ())),
            **own,
        }
