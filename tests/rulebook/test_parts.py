"""Expected figures are read from the catalogues' specification and dimension tables."""

import pytest

from couplint import validate
from helpers import rules_of

FIGURES = ("rated_torque_nm", "max_speed_rpm", "torsional_stiffness_nm_rad", "inertia_kgm2", "mass_kg")
SIZES = ("outer_diameter_mm", "length_mm", "list_price_jpy", "shape")


@pytest.mark.parametrize(
    ("code", "figures", "sizes"),
    [
        ("SFF-080SS-25BK-30BK-200N", (200, 17000, 310000, 1.25e-3, 1.40), (78, 67.7, 28080, None)),
        ("SFF-080SS-25B-30B-150N", (150, 17000, 120000, 0.79e-3, 1.04), (78, 68.3, 25040, None)),
        ("SFF-080DS-25KK-30KK-200N", (200, 13000, 155000, 1.42e-3, 1.60), (78, 86.4, 50460, None)),
        ("SFF-140SS-48K-80K-1000N", (1000, 10000, 1400000, 14.70e-3, 5.01), (138, 94.6, 65690, None)),
        ("SFF-050DS-10BK-14CN-25N", (25, 14000, 16000, 0.12e-3, 0.45), (48, 69.3, 25410, None)),
        ("SFF-080DS-38BK-166D-200N", (200, 1000, 155000, 8.35e-3, 3.11), (166, 68.9, 72580, None)),
        ("SFF-080SS-CF-28BK-30BK-120N", (120, 17000, 310000, 1.25e-3, 1.40), (78, 67.7, 50560, None)),
        ("SFF-080SS-30B-25K-200N", (200, 17000, 310000, None, None), (78, None, None, None)),
        ("SFR-030SA1-5B-10B", (5, 10000, 396, 6.62e-6, 0.048), (34, 37.8, 8050, "A")),
        ("SFR-030SA1-10B-14K", (5, 10000, 396, 8.65e-6, 0.054), (34, 37.8, 8050, "B")),
        ("SFR-030SA1-11B-14K", (5, 10000, 396, 10.76e-6, 0.063), (34, 37.8, 8050, "C")),
        ("SFR-050SA1-12B-14BC", (25, 10000, 2775, 118.21e-6, 0.328), (56, 69.8, 16310, "B")),
        ("SFR-050SA1-12BH-14KJ", (25, 10000, 2775, 85.36e-6, 0.216), (56, 59.8, 13660, "A")),
        ("SFC-040SA2-14B-15B", (10, 10000, 20000, 16.42e-6, 0.076), (44, 34, None, "A")),
        ("SFC-060DA2-25B-16BC", (60, 10000, 35000, 396.5e-6, 0.688), (68, 89.3, None, "C")),
    ],
)
def test_figures(code, figures, sizes):
    part = validate(code).part.to_dict()
    assert tuple(part[name] for name in FIGURES + SIZES) == figures + sizes


@pytest.mark.parametrize(
    ("code", "hub"),
    [
        ("SFF-080SS-25BJ-30B-200N", ("clamp", "j6", None, "M8", 34)),
        ("SFF-080SS-28B-30B-150N", ("clamp", "h7", None, "M6", 14)),
        ("SFF-060DS-24B-30B-80N", ("clamp", "h7", None, "M5", 7)),
        ("SFF-080SS-25K-30K-200N", ("wedge", "h7", None, "M6", 10)),
        ("SFF-080SS-25KJ-30K-200N", ("wedge", "j6", None, "M6", 10)),
        ("SFF-080SS-CC-28B-30B-120N", ("clamp", "h7", None, "M8", 37)),
        ("SFF-080SS-CF-28B-30B-120N", ("clamp", "h7", None, "M8", 45)),
        ("SFR-050SA1-14K-20B", ("clamp", "k6", None, "M5", 8.5)),
        ("SFR-050SA1-14BJ-20B", ("clamp", "h7", "JS9", "M5", 8.5)),
        ("SFR-050SA1-14KJ-20B", ("clamp", "k6", "JS9", "M5", 8.5)),
        ("SFC-010SA2-7B-8B", ("clamp", "h7", None, "M2.5", 1.1)),
        ("SFC-010SA2-8B-8B", ("clamp", "h7", None, "M2", 0.5)),
    ],
)
def test_letters_mean_what_their_series_says(code, hub):
    d1 = validate(code).part.d1
    assert (d1.fastening, d1.shaft_tolerance, d1.keyway, d1.bolt, d1.tightening_torque_nm) == hub


@pytest.mark.parametrize(
    ("code", "limit"),
    {
        "SFC-020DA2-5B-8B": 1.2,
        "SFC-030SA2-5B-8B": 2.8,
        "SFC-030SA2-6B-8B": 3.4,
        "SFC-040DA2-8B-8B": 9,
        "SFC-050SA2-10B-14BC": 22,
        "SFC-060SA2-12B-30B": 51,
        "SFR-025SA1-5B-6B": 2.1,
        "SFR-030SA1-5B-6B": 2.8,
        "SFR-035SA1-6.35B-7B": 5,
        "SFR-035SA1-7B-7B": 6.6,
        "SFR-040SA1-8B-11BC": 9,
        "SFR-050SA1-8B-9B": 18,
        "SFR-050SA1-9KH-10B": 20,
        "SFR-050SA1-9.525B-10B": 22,
    }.items(),
)
def test_a_small_bore_limits_the_torque(code, limit):
    result = validate(code)
    assert (result.valid, result.part.permissible_torque_nm) == (True, limit)
    assert [notice.rule for notice in result.notices] == ["torque-limited"]


def test_only_a_flange_is_wider_than_its_element():
    assert [validate(f"SFF-080DS-38B-{d2}-200N").part.element_diameter_mm for d2 in ("38B", "166D")] == [78, 78]


def test_other_bores_do_not():
    result = validate("SFC-035DA2-8B-9B")
    assert (result.part.permissible_torque_nm, result.notices) == (8, [])


@pytest.mark.parametrize(
    ("code", "ships"),
    {
        "SFF-040SS-9.525B-11CN-8N": "built_in",
        "SFF-040SS-11B-11CN-12N": "built_in",
        "SFF-040SS-12B-11CN-12N": "enclosed",
        "SFF-050DS-14B-14CN-25N": "built_in",
        "SFF-050DS-15B-14CN-25N": "enclosed",
        "SFF-050DS-15B-16CN-25N": "built_in",
        "SFF-050DS-16B-16CN-25N": "enclosed",
        "SFF-060SS-15B-16CN-60N": "built_in",
        "SFF-060SS-16B-16CN-60N": "enclosed",
        "SFF-060SS-20B-16CN-80N": "enclosed",
    }.items(),
)
def test_centre_nut(code, ships):
    result = validate(code)
    assert (result.part.centre_nut, [notice.rule for notice in result.notices]) == (ships, ["centre-nut"])
    assert validate(code, centre_nut=ships).valid
    assert rules_of(validate(code, centre_nut="enclosed" if ships == "built_in" else "built_in")) == ["centre-nut"]


@pytest.mark.parametrize(
    ("code", "suspect"),
    {
        "SFF-080SS-25K-30K-150N": ["inertia_kgm2", "mass_kg"],
        "SFF-090DS-CC-35B-40B-150N": ["inertia_kgm2", "mass_kg"],
        "SFR-050SA1-20B-14BC": ["mass_kg"],
        "SFR-050SA1-19B-14BC": [],
    }.items(),
)
def test_suspect_figures_are_marked(code, suspect):
    assert validate(code).part.suspect_figures == suspect


def test_each_result_has_a_part_of_its_own():
    first, second = (validate("SFC-030SA2-10B-14B").part for _ in range(2))
    first.d1.bore_mm = 99
    assert second.d1.bore_mm == validate("SFC-030SA2-10B-14B").part.d1.bore_mm == 10
