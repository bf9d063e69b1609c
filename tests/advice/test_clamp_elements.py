"""Expected values are worked from the printed formulas, apart from the product; the working stands beside each."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

JOINT = {
    "element": {
        "series": "SCE200",
        "bore_mm": 50,
        "outer_diameter_mm": 80,
        "width_mm": 17,
        "torque_nm": 1700,
        "thrust_n": 68000,
        "shaft_pressure_mpa": 190,
        "hub_pressure_mpa": 120,
    },
    "load": {"torque_nm": 1000, "thrust_n": 20000, "radial_n": 0},
    "hub": {"yield_mpa": 340, "shape_factor": 0.8, "outer_diameter_mm": 120},
    "shaft": {"yield_mpa": 490, "shape_factor": 0.6, "inner_diameter_mm": 20},
}
M8 = {"size": "M8", "strength_class": "10.9"}
NUT = {"preload_n": 10000, "thread_diameter_mm": 40, "friction": 0.15, "friction_radius_mm": 25}


def post(client, changes):
    body = {section: JOINT.get(section, {}) | changes.get(section, {}) for section in JOINT | changes}
    return client.post("/v1/clamp-elements/check", json=body)


@pytest.mark.parametrize(
    ("changes", "figure", "value"),
    [
        ({}, "equivalent_torque_nm", 1118.03),  # √(1000² + (20000 × 0.025)²)
        # 9550 × 0.1 × 1.5
        ({"load": {"torque_nm": None, "power_kw": 15, "speed_rpm": 150, "factor": 1.5}}, "load_torque_nm", 1432.5),
        ({"load": {"factor": 1.5}}, "load_torque_nm", 1500),
        ({"hub": {"yield_mpa": None, "grade": "S30C"}}, "min_hub_outer_diameter_mm", 107.33),  # 80 √(432 / 240)
        (
            {"hub": {"yield_mpa": None, "grade": "GG22"}},
            "min_hub_outer_diameter_mm",
            123.97,
        ),  # tensile: 80 √(329 / 137)
        ({"hub": {"yield_mpa": None, "grade": "GG22"}}, "hub_expansion_mm", 0.18789),  # 120 × 153.6 / 98100
        ({"shaft": {"yield_mpa": None, "grade": "S45C"}}, "max_shaft_inner_diameter_mm", 36.496),  # 50 √(260 / 488)
        ({}, "capacity_torque_nm", 1700),
        ({"element": {"count": 3}}, "capacity_torque_nm", 5100),
        ({"element": {"series": "SCE300", "count": 2}}, "capacity_torque_nm", 2635),  # × 1.55
        ({"element": {"series": "SCE300", "count": 3}}, "capacity_thrust_n", 125800),  # × 1.85
        ({"element": {"series": "SCE300", "count": 4, "clamping_factor": 1.5}}, "capacity_torque_nm", 5100),
        ({"element": {"clamping_factor": 1.2}}, "shaft_pressure_mpa", 228),
        (
            {
                "element": {
                    "series": "SCE300",
                    "clamping_factor": 1.5,
                    "clamping_force_n": 9000,
                    "initial_force_n": 1000,
                }
            },
            "clamping_force_n",
            13000,  # 1.5 × 8000 + 1000
        ),
        ({}, "min_hub_outer_diameter_mm", 106.94),  # 80 √(436 / 244)
        ({"hub": {"tap_mm": 8}}, "min_hub_outer_diameter_mm", 114.94),
        ({}, "hub_inner_stress_mpa", 249.6),  # a = 1.5: 96 × 3.25 / 1.25
        ({}, "hub_outer_stress_mpa", 153.6),  # 96 × 2 / 1.25
        ({}, "hub_expansion_mm", 0.089476),  # 120 × 153.6 / 206000
        ({"hub": {"material": "aluminium"}}, "hub_expansion_mm", 0.26830),  # / 68700
        ({}, "max_shaft_inner_diameter_mm", 36.561),  # 50 √(262 / 490)
        ({"shaft": {"tap_mm": 6, "shape_factor": None}}, "max_shaft_inner_diameter_mm", 24.806),  # 50 √(186 / 490) − 6
        ({}, "shaft_inner_stress_mpa", 271.43),  # a = 2.5: 228 × 6.25 / 5.25
        ({}, "shaft_outer_stress_mpa", 157.43),  # 114 × 7.25 / 5.25
        ({}, "shaft_bore_contraction_mm", 0.026352),  # 20 × 271.43 / 206000
        (
            {"shaft": {"inner_diameter_mm": 0}},
            "solid_shaft_contraction_mm",
            0.032940,
        ),  # 190 × 50 × 2.5 / (206000 × 3.5)
        ({"load": {"radial_n": 34000}}, "shaft_pressure_mpa", 230),  # 190 + 34000 / (50 × 17)
        ({"load": {"radial_n": 34000}}, "hub_pressure_mpa", 145),  # 120 + 34000 / (80 × 17)
        ({"load": {"radial_n": 34000}}, "min_hub_outer_diameter_mm", 114.14),  # 80 √(456 / 224)
        ({"bolt": M8}, "bolt_max_force_n", 23000),
        ({"bolt": M8}, "bolt_min_force_n", 20700),
        ({"bolt": M8}, "bolt_max_torque_nm", 34),
        ({"bolt": M8 | {"force_n": 22000}}, "bolt_torque_nm", 31.68),  # 0.18 × 22000 × 0.008
        ({"nut": NUT}, "nut_torque_nm", 65.608),  # 10 × (20 × 0.140541 + 3.75)
    ],
)
def test_formulas(client, changes, figure, value):
    assert post(client, changes).json["figures"][figure] == pytest.approx(value, rel=1e-4)


STRONG = {"hub": {"yield_mpa": 900}, "shaft": {"yield_mpa": 900}}


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({}, []),
        ({"load": {"torque_nm": 1650}}, ["sce-torque"]),
        ({"load": {"torque_nm": 0, "thrust_n": 70000}}, ["sce-thrust"]),
        ({"element": {"series": "SCE300", "count": 5}}, ["sce-count"]),
        ({"element": {"clamping_factor": 1.25}}, ["sce-clamping-force"]),
        ({"load": {"temperature_c": 201}}, ["sce-temperature"]),
        ({"hub": {"outer_diameter_mm": 100}}, ["sce-hub-diameter"]),
        ({"hub": {"outer_diameter_mm": 80}}, ["sce-hub-diameter"]),
        ({"hub": {"yield_mpa": 96}}, ["sce-hub-diameter"]),
        ({"shaft": {"inner_diameter_mm": 50}}, ["sce-shaft-bore"]),
        ({"shaft": {"yield_mpa": 200}}, ["sce-shaft-bore"]),
        ({"shaft": {"yield_mpa": 190, "inner_diameter_mm": 0}}, ["sce-shaft-pressure"]),
        (STRONG | {"load": {"radial_n": 178500}}, []),  # exactly 400 MPa
        (STRONG | {"load": {"radial_n": 179000}}, ["sce-radial-load"]),
        (STRONG | {"load": {"radial_n": 52000}, "element": {"series": "SCE250"}}, ["sce-radial-load"]),
        ({"bolt": M8 | {"force_n": 23001}}, ["sce-bolt-force"]),
    ],
)
def test_findings(client, changes, rules):
    reply = post(client, changes).json
    assert ([error["rule"] for error in reply["errors"]], reply["valid"]) == (rules, not rules)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"load": {"power_kw": 1, "speed_rpm": 0}}, "load.speed_rpm"),
        ({"load": {"power_kw": 1}}, "load.speed_rpm"),
        ({"hub": {"grade": "S45C"}}, "hub.yield_mpa"),
        ({"hub": {"yield_mpa": None}}, "hub.yield_mpa"),
        ({"load": {"torque_nm": 1e200}}, "load.torque_nm"),
        ({"element": {"count": 2.7}}, "element.count"),
        ({"element": {"outer_diameter_mm": 50}}, "element.outer_diameter_mm"),
        ({"element": {"width_mm": None}, "load": {"radial_n": 1}}, "element.width_mm"),
        ({"hub": {"yield_mpa": float("nan")}}, "hub.yield_mpa"),
    ],
)
def test_impossible_values_name_their_field(client, changes, field):
    response = post(client, changes)
    assert (response.status_code, response.json["errors"][0]["field"]) == (422, field)


FIELDS = [(section, name) for section, fields in JOINT.items() for name in fields if name != "series"]
EXTREMES = st.sampled_from([0, 1e-12, 1, 50, 50.00000000000001, 80, 80.00000000000001, 96, 228, 1e12])


@given(st.dictionaries(st.sampled_from(FIELDS), EXTREMES, max_size=5))
def test_extreme_values_never_break_the_arithmetic(client, values):
    changes = {section: {name: value for (own, name), value in values.items() if own == section} for section in JOINT}
    assert post(client, changes).status_code in (200, 422)


@pytest.mark.parametrize(
    "changes",
    [
        {"load": {"factor": 0.5}},
        {"hub": {"shape_factor": 0.1}},
        {"shaft": {"shape_factor": 0.1}},
        {"nut": NUT | {"angle_deg": 1}},
    ],
)
def test_a_factor_below_the_printed_range_is_named(client, changes):
    assert [notice["rule"] for notice in post(client, changes).json["notices"]] == ["sce-factor"]


@pytest.mark.parametrize(
    ("load", "status", "said"),
    [
        ({}, 0, "Smallest hub diameter, mm"),
        ({"torque_nm": 1800}, 1, "or more elements"),
        ({"torque": 1}, 2, "load.torque"),
    ],
)
def test_the_command(cli, load, status, said):
    run = cli("clamp-element", "-", input=json.dumps(JOINT | {"load": load}))
    assert (run.exit_code, said in run.output) == (status, True)


def test_the_command_gives_the_rest_apis_json_and_names_what_is_not_json(cli, client):
    assert (
        json.loads(cli("clamp-element", "-", "--format", "json", input=json.dumps(JOINT)).output)
        == post(client, {}).json
    )
    assert cli("clamp-element", "-", input="{").exit_code == 2


def test_every_answer_has_the_cautions_of_the_notes(client):
    element = {
        "bore_mm": 50,
        "outer_diameter_mm": 80,
        "torque_nm": 1700,
        "shaft_pressure_mpa": 190,
        "hub_pressure_mpa": 120,
    }
    reply = client.post("/v1/clamp-elements/check", json={"element": element | {"series": "SCE200"}}).json
    assert [
        words
        for words in ("80% of its diameter", "300 MPa on S10C", "rust")
        if words not in " ".join(reply["cautions"])
    ] == []
