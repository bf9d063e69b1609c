import pytest

import printed
from couplint import validate
from helpers import rules_of
from mistakes import one_field_away


def test_the_plain_model_has_the_counts_of_the_separate_reading():
    assert [len(set(series())) for series in (printed.sff, printed.sfr, printed.sfc)] == [58_510, 9_736, 1_130]


@pytest.mark.sweep
def test_every_standard_code_is_valid_and_keeps_its_spelling():
    results = map(validate, printed.standard())
    assert [
        result.input for result in results if not (result.valid and result.part and result.code == result.input)
    ] == []


@pytest.mark.sweep
def test_no_other_code_nearby_is_valid():
    codes = list(one_field_away(20_000, seed=1))
    assert {code for code in codes if validate(code).valid} == printed.standard().intersection(codes)


@pytest.mark.parametrize(
    ("code", "rule", "verdict", "underlined"),
    [
        ("SFF-070SS-25B-18B-90N", "bore-order", "invalid", "25B-18B"),
        ("SFF-070SS-25B-18B-100N", "bore-order", "invalid", "25B-18B"),
        ("SFR-030SA1-16B-15B", "bore-order", "invalid", "16B-15B"),
        ("SFR-030SA1-14K-14B", "suffix-order", "invalid", "14K-14B"),
        ("SFF-080SS-25K-30B-200N", "hub-order", "invalid", "25K-30B"),
        ("SFR-050SA1-14BC-12B", "hub-order", "invalid", "14BC-12B"),
        ("SFF-080DS-166D-38B-200N", "hub-order", "invalid", "166D-38B"),
        ("SFF-070SS-18B-25K-100N", "combination-torque", "invalid", "100N"),
        ("SFF-060SS-20B-22B-60N", "torque-rating", "invalid", "60N"),
        ("SFF-080SS-CF-28B-30B-200N", "torque-rating", "invalid", "200N"),
        ("SFC-040SA2-14B-25B", "bore-out-of-range", "invalid", "25B"),
        ("SFC-040SA2-99B-15B", "bore-out-of-range", "invalid", "99B"),
        ("SFF-040SS-10B-55B-12N", "bore-out-of-range", "invalid", "55B"),
        ("SFR-030SA1-16B-16B", "bore-out-of-range", "invalid", "16B"),
        ("SFF-050SS-13B-15B-25N", "bore-not-standard", "on_request", "13B"),
        ("SFC-030SA2-8B-13B", "bore-not-standard", "on_request", "13B"),
        ("SFF-085SS-25B-30B-200N", "model-not-available", "invalid", "085"),
        ("SFF-140SS-40B-50B-800N", "model-not-available", "invalid", "140"),
        ("SFF-080SS-38B-166D-200N", "model-not-available", "invalid", "SS"),
        ("SFF-080SS-CC-28K-30K-120N", "model-not-available", "invalid", "CC"),
        ("SFF-080SS-25BH-30B-200N", "model-not-available", "invalid", "25BH"),
        ("SFF-080SS-25B-30BS-200N", "tolerance-not-available", "invalid", "30BS"),
        ("SFR-040SA1-14B-20J", "tolerance-not-available", "invalid", "20J"),
        ("SFR-025SA1-10BH-14B", "keyway-not-available", "on_request", "10BH"),
        ("SFR-030SA1-7BJ-14B", "keyway-not-available", "on_request", "7BJ"),
        ("SFC-040SA2-14K-15B", "option-on-request", "on_request", "14K"),
        ("SFF-060SS-CC-20B-30B-40N", "unconfirmed", "on_request", "20B"),
        ("SFF-070DS-CF-20B-25B-65N", "unconfirmed", "on_request", "20B"),
        ("SFR-050SA1-12BH-14BC", "unconfirmed", "on_request", "12BH"),
    ],
)
def test_one_mistake_gives_one_error(code, rule, verdict, underlined):
    result = validate(code)
    assert (rules_of(result), result.verdict, result.part) == ([rule], verdict, None)
    assert code[slice(*result.errors[0].span)] == underlined


@pytest.mark.parametrize(
    ("code", "rules", "verdict"),
    [
        ("SFF-080SS-30B-25B-999N", ["bore-order", "torque-rating"], "invalid"),
        ("SFF-050SS-13B-15B-60N", ["bore-not-standard", "torque-rating"], "invalid"),
        ("SFF-050SS-15B-13B-25N", ["bore-order", "bore-not-standard"], "invalid"),
        ("SFC-040SA2-4B-25B", ["bore-out-of-range"] * 2, "invalid"),
        ("SFC-040SA2-13B-15BH", ["bore-not-standard", "option-on-request"], "on_request"),
    ],
)
def test_two_mistakes_give_two_errors(code, rules, verdict):
    result = validate(code)
    assert (rules_of(result), result.verdict) == (rules, verdict)


def test_an_error_gives_the_value_and_what_would_do():
    (error,) = validate("SFC-040SA2-14B-25B").errors
    assert error.allowed == ["14", "15", "16", "17", "18", "19"]
    assert all(number in error.message for number in ("25", "8", "19"))
    assert "080, 090" in validate("SFF-085SS-25B-30B-200N").errors[0].message


def test_only_the_torques_that_both_bores_allow_are_named():
    assert validate("SFF-080SS-25B-38B-999N").errors[0].allowed == ["200N"]


def test_an_invalid_code_gets_no_duty_findings_even_beside_a_milder_error():
    assert validate("SFF-050SS-13B-15B-60N", duty={"peak_torque_nm": 99}).duty is None


def test_a_bore_on_request_has_the_limit_of_the_standard_one_below():
    assert validate("SFR-035SA1-7.5B-14B", duty={"peak_torque_nm": 7}).duty["permissible_torque_nm"] == 6.6


def test_a_message_can_be_japanese():
    assert "小さい穴径" in validate("SFF-070SS-25B-18B-90N", lang="ja").errors[0].message
