"""Every row of the specification tables, against a second statement of it."""

import re
from functools import cache
from pathlib import Path

import pytest

import printed
from couplint import validate

FIGURES = (
    "rated_torque_nm",
    "offset_mm",
    "angle_deg",
    "axial_mm",
    "max_speed_rpm",
    "torsional_stiffness_nm_rad",
    "inertia_kgm2",
)
LINES = Path(__file__).with_name("printed_figures.txt").read_text("utf-8").splitlines()
ROWS = [line.split() for line in LINES if not line.startswith("#")]
# The bores that limit the torque, in N·m. No others do.
LIMITS = {
    "SFR-025": {5: 2.1},
    "SFR-030": {5: 2.8, 6: 3.4},
    "SFR-035": {6: 5, 6.35: 5, 7: 6.6},
    "SFR-040": {8: 9},
    "SFR-050": {8: 18, 9: 20, 9.525: 22, 10: 22},
    "SFC-020": {5: 1.2},
    "SFC-030": {5: 2.8, 6: 3.4},
    "SFC-040": {8: 9},
    "SFC-050": {10: 22},
    "SFC-060": {12: 51},
}


@cache
def plain_parts():
    """Of the codes without a shaft tolerance or keyway."""
    plain = re.compile(r"SF.-\w+(-C[CF])?-[\d.]+[BK]-[\d.]+(B|K|BC|CN|D)(-\d+N)?")
    return {code: validate(code).part for code in printed.in_order() if plain.fullmatch(code)}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: " ".join(row[:2]))
def test_row(row):
    model, shape, *cells = row
    pattern = re.compile(model.replace("-*-", "-C[CF]-").replace("*", r"[\d.]+"))
    parts = [part for code, part in plain_parts().items() if pattern.fullmatch(code) and shape in ("-", part.shape)]
    expected = {name: float(cell) for name, cell in zip(FIGURES, cells, strict=True) if cell != "-"}
    assert parts
    assert all({name: getattr(part, name) for name in expected} == expected for part in parts)


def test_every_parts_permissible_torque():
    for code, part in plain_parts().items():
        rated = printed.RATED_NM.get((part.series, part.size)) or int(code.rpartition("-")[2][:-1])
        limits = LIMITS.get(code[:7], {})
        assert part.permissible_torque_nm == limits.get(part.d1.bore_mm, rated), code


@pytest.mark.parametrize(
    ("code", "degrees"),
    [("SFF-040SS-8B-8B-8N", (-30, 120)), ("SFR-020SA1-4B-4B", (-20, 80)), ("SFC-005SA2-4B-4B", (None, None))],
)
def test_temperature_ranges(code, degrees):
    part = validate(code).part
    assert (part.temperature_min_c, part.temperature_max_c) == degrees
