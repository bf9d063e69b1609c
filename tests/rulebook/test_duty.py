"""Expected values are worked from the printed formulas, apart from the product; the working stands beside each."""

import re

import pytest
from pytest import approx

from couplint import InputError, validate
from couplint.authoring.examples import declared_rules
from couplint.base.requests.duty import Duty
from helpers import rules_of

SFF, SFR, SFC = "SFF-080SS-25B-30B-200N", "SFR-050SA1-14B-19B", "SFC-050SA2-14B-19B"
MOTOR = {"power_kw": 1.5, "speed_rpm": 3000}  # 9550 × 1.5 / 3000 = 4.775 N·m
SCREW = {
    "motor_inertia_kgm2": 2e-4,
    "screw_inertia_kgm2": 2e-4,
    "screw_stiffness_nm_rad": 5000,
    "table_mass_kg": 50,
    "lead_mm": 10,
}


@pytest.mark.parametrize(
    ("code", "duty", "design_torque"),
    [
        (SFF, MOTOR, 4.775),
        (SFF, MOTOR | {"load": "slight"}, 5.96875),
        (SFC, MOTOR | {"load": "medium"}, 8.35625),
        (SFF, MOTOR | {"load": "large"}, 10.74375),
        (SFC, {"peak_torque_nm": 10}, 15),
        (SFC, {"peak_torque_nm": 10, "servo_factor": 1.2}, 12),
        (SFC, MOTOR | {"peak_torque_nm": 10}, 15),
        (SFC, MOTOR | {"peak_torque_nm": 2}, 4.775),
        (SFC, MOTOR | {"hours_per_day": 24}, 4.775),
        (SFR, {"peak_torque_nm": 10, "servo_factor": 1.5}, 15),
        (SFR, MOTOR | {"load": "medium", "hours_per_day": 16, "starts_per_minute": 100, "temperature_c": 45}, 14.60004),
    ],
)
def test_design_torque(code, duty, design_torque):
    assert validate(code, duty=duty).duty["design_torque_nm"] == approx(design_torque)


@pytest.mark.parametrize(
    ("field", "factor", "bands"),
    [
        ("hours_per_day", "hours_factor", {0: 1, 8: 1, 8.5: 1.12, 16: 1.12, 17: 1.25, 24: 1.25}),
        ("starts_per_minute", "starts_factor", {60: 1, 61: 1.3, 120: 1.3, 121: 1.5, 360: 1.5, 361: None}),
        ("temperature_c", "temperature_factor", {-20: 1, 30: 1, 31: 1.1, 50: 1.2, 60: 1.4, 70: 1.6, 80: 1.8, 81: None}),
    ],
)
def test_sfr_factors(field, factor, bands):
    assert {value: validate(SFR, duty=MOTOR | {field: value}).duty[factor] for value in bands} == bands


@pytest.mark.parametrize(
    ("code", "duty", "errors"),
    [
        (SFC, {}, []),
        ("SFC-060SA2-14B-19B", {"peak_torque_nm": 50, "servo_factor": 1.2}, []),  # exactly its 60 N·m
        ("SFC-030SA2-8B-10B", {"peak_torque_nm": 3}, []),
        ("SFC-030SA2-5B-10B", {"peak_torque_nm": 3}, ["duty-torque"]),  # 4.5 against the bore's 2.8
        (SFR, {"peak_torque_nm": 25}, []),  # no servo factor
        ("SFR-050SA1-8B-19B", {"peak_torque_nm": 19}, ["duty-torque"]),
        (SFR, {"power_kw": 30, "speed_rpm": 3000, "peak_torque_nm": 99}, ["duty-torque"]),
        (SFF, {"speed_rpm": 17000, "temperature_c": -30, "offset_mm": 0.02, "angle_deg": 1, "axial_mm": 0.5}, []),
        (SFF, {"speed_rpm": 17001}, ["duty-speed"]),
        ("SFF-080DS-38B-166D-200N", {"speed_rpm": 1001}, ["duty-speed"]),
        (SFF, {"temperature_c": 121}, ["duty-temperature"]),
        (SFR, MOTOR | {"temperature_c": 81}, ["duty-temperature"]),
        (SFF, {"offset_mm": 0.03, "axial_mm": 0.6}, ["duty-misalignment"] * 2),
        ("SFR-050SA1-14B-14BC", {"offset_mm": 0.2}, ["duty-misalignment"]),
    ],
)
def test_verdicts(code, duty, errors):
    result = validate(code, duty=duty)
    assert (rules_of(result), result.valid) == (errors, not errors)
    assert result.part


def test_more_than_360_starts_are_on_request():
    assert validate(SFR, duty=MOTOR | {"starts_per_minute": 361}).verdict == "on_request"


def test_the_working_names_its_assumptions_and_the_margin():
    working = validate(SFR, duty=MOTOR | {"load": "slight"}).duty
    assert working["assumed"] == {"hours_per_day": 8, "starts_per_minute": 60, "temperature_c": 30}
    assert working["torque_margin"] == approx(4.18848, rel=1e-5)  # 25 / 5.96875
    assert validate(SFC, duty={"peak_torque_nm": 1}).duty["assumed"] == {"servo_factor": 1.5}


@pytest.mark.parametrize(
    ("code", "duty", "said"),
    [
        (SFC, {"temperature_c": 300}, "no temperature range"),
        (SFC, MOTOR, "peak torque"),
        (SFF, {"offset_mm": 0.01, "axial_mm": 0.1}, "assumes no offset"),
        (SFC, {"power_kw": 300}, "only with a speed"),
        ("SFF-080SS-25B-30K-200N", {"feed_screw": SCREW}, "no inertia"),
    ],
)
def test_what_cannot_be_checked_is_said(code, duty, said):
    assert said in validate(code, duty=duty).notices[0].message


@pytest.mark.parametrize(
    ("code", "hertz", "notices"),
    [
        # Jt = 50 × 0.01² / 4π² = 1.26651e-4. K = 4000, J1 = 2.0821e-4, J2 = 3.34861e-4.
        ("SFC-040SA2-14B-15B", 888.37, []),
        # K = 366.94, J1 = 2.0538e-4, J2 = 3.32031e-4.
        ("SFR-030SA1-14B-15B", 270.65, ["natural-frequency"]),
    ],
)
def test_natural_frequency(code, hertz, notices):
    result = validate(code, duty={"feed_screw": SCREW})
    assert result.duty["natural_frequency_hz"] == approx(hertz, abs=0.05)
    assert (result.valid, [notice.rule for notice in result.notices]) == (True, notices)


@pytest.mark.parametrize(
    ("duty", "field"),
    [
        ({"power_kw": 1, "speed_rpm": 0}, "speed_rpm"),
        ({"power_kw": 1, "speed_rpm": 1e-320}, "speed_rpm"),
        *(({"power_kw": value}, "power_kw") for value in (-1, float("nan"), float("inf"), 1e308, 10**400, "1,5", True)),
        ({"servo_factor": 1.6}, "servo_factor"),
        ({"hours_per_day": 25}, "hours_per_day"),
        ({"load": "heavy"}, "load"),
        ({"torque": 1}, "torque"),
        ({"feed_screw": SCREW | {"motor_inertia_kgm2": 0}}, "feed_screw.motor_inertia_kgm2"),
    ],
)
def test_impossible_values_name_their_field(client, duty, field):
    with pytest.raises(InputError, match=f"duty.{field}: "):
        validate(SFC, duty=duty)
    response = client.post("/v1/validate", json={"code": SFC, "duty": duty})
    assert (response.status_code, response.json["errors"][0]["field"]) == (422, f"duty.{field}")


# Two values of each field, far enough apart to change any check that reads the field.
VALUES = {
    "power_kw": (0.1, 900),
    "speed_rpm": (1000, 90_000),
    "load": ("constant", "large"),
    "peak_torque_nm": (1, 900),
    "servo_factor": (1.2, 1.5),
    "hours_per_day": (8, 24),
    "starts_per_minute": (60, 300),
    "temperature_c": (20, 200),
    "offset_mm": (0.01, 9),
    "angle_deg": (0.1, 9),
    "axial_mm": (0.1, 9),
    "feed_screw": (SCREW, SCREW | {"table_mass_kg": 900}),
    "shaft_mm": (14, 25),  # each code below has one of these bores
}


def test_every_field_is_tried():
    assert list(VALUES) == list(Duty.__dataclass_fields__)


@pytest.mark.parametrize("field", VALUES)
@pytest.mark.parametrize("code", [SFF, SFR, SFC, "SFF-080SS-25B-30K-200N"])
@pytest.mark.parametrize("others", [{}, MOTOR, {"peak_torque_nm": 2}])
def test_a_field_changes_the_check_or_is_named_as_unused(code, field, others):
    def outcome(result):
        return rules_of(result), {name: value for name, value in result.duty.items() if name != "working"}

    mild, harsh = (validate(code, duty=others | {field: value}) for value in VALUES[field])
    has_effect = outcome(mild) != outcome(harsh)
    assert (field in mild.duty["unused"]) != has_effect
    without = validate(code, duty={name: value for name, value in others.items() if name != field})
    assert has_effect or {one.message for one in mild.notices} - {one.message for one in without.notices}


def test_a_size_without_a_limit_says_that_it_was_not_checked(changes):
    changes({"tables/a.yaml": "tables: [{kind: figures, rows: [{series: SFC, family: clamp, max_speed_rpm: null}]}]"})
    result = validate(SFC, duty={"speed_rpm": 90_000})
    assert (result.duty["unused"], "no such limit: speed" in result.notices[0].message) == (["speed_rpm"], True)


def test_a_part_that_cannot_be_checked_is_not_suggested_for_what_failed():
    assert validate("SFF-050SS-14B-19B-25N", duty={"temperature_c": 200}).suggestions == []


def test_the_working_reads_as_a_calculation():
    duty = MOTOR | {"load": "medium", "peak_torque_nm": 10}
    assert validate(SFC, duty=duty).duty["working"] == [
        "Torque from the power: 9550 × 1.5 kW ÷ 3000 min⁻¹ = 4.775 N·m",
        "With the SFC load factor: 4.775 N·m × 1.75 (medium swings) = 8.356 N·m",
        "Peak torque with the servo factor: 10 N·m × 1.5 = 15 N·m",
        "Torque margin: 25 N·m permitted ÷ 15 N·m needed = 1.66",
        "Assumed, as you did not state them: servo factor",
    ]
    assert "1.75（変動：中）" in validate(SFR, duty=duty, lang="ja").duty["working"][1]


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_no_message_shows_a_field_name(catalogue, lang):
    results = [
        validate(code, duty={field: value}, lang=lang, centre_nut="built_in")
        for code in (SFF, SFR, SFC)
        for field in VALUES
        for value in VALUES[field]
    ]
    words = [one.message for result in results for one in result.errors + result.notices]
    words += [step for result in results for step in result.duty["working"]]
    words += [re.sub(r"{.*?}", "", rule.message.to(lang)) for _, rule in declared_rules(catalogue)]
    assert [text for text in words if "_" in text] == []
