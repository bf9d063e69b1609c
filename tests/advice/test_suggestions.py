import pytest

import printed
from benchmarks.typos import mistyped
from couplint import validate
from helpers import sample_size
from mistakes import one_field_away


def suggested(code, **more):
    return [(one.code, one.same_part) for one in validate(code, **more).suggestions]


@pytest.fixture(scope="module")
def refusals():
    return [validate(code) for code in one_field_away(sample_size(12_000), seed=3) if code not in printed.standard()]


def test_99_in_100_near_misses_get_a_suggestion(refusals):
    assert sum(bool(result.suggestions) for result in refusals) >= 0.99 * len(refusals)


def test_every_suggestion_is_standard_and_has_a_reason(refusals):
    for result in refusals:
        codes = [one.code for one in result.suggestions]
        assert len(set(codes)) == len(codes) <= 5
        assert set(codes) <= printed.standard()
        assert all(one.reason for one in result.suggestions)


def test_same_part_means_that_only_the_two_ends_changed_places(refusals):
    def reversed_ends(code):
        fields = code.split("-")
        d1 = 3 if fields[2] in ("CC", "CF") else 2
        fields[d1], fields[d1 + 1] = fields[d1 + 1], fields[d1]
        return "-".join(fields)

    swapped = [validate(reversed_ends(code)) for code in printed.in_order()[::40]]
    for result in refusals + [result for result in swapped if not result.valid]:
        expected = (
            [reversed_ends(result.code)] if result.code and reversed_ends(result.code) in printed.standard() else []
        )
        assert [one.code for one in result.suggestions if one.same_part] == expected
        assert [one.code for one in result.suggestions[: len(expected)]] == expected


@pytest.mark.parametrize(
    ("code", "best"),
    {
        "SFF-070SS-25B-18B-100N": "SFF-070SS-18B-25B-90N",
        "SFF-060SS-20B-22B-60N": "SFF-060SS-20B-22B-80N",
        "SFF-070SS-18B-25K-100N": "SFF-070SS-18B-25K-90N",
        "SFF-080SS-25B-38B-150N": "SFF-080SS-25B-38B-200N",
        "SFC-040SA2-14B-25B": "SFC-050SA2-14B-25B",
        "SFF-050SS-13B-15B-25N": "SFF-050SS-12B-15B-25N",
        "SFR-025SA1-10BH-14K": "SFR-030SA1-10BH-14K",
        "SFF-050DS-CF-14BK-22BM-16N": "SFF-060DS-CF-14BK-22BM-40N",
        "SFF-O8OSS-25B-30B-2OON": "SFF-080SS-25B-30B-200N",
        "SFС-040SА2-14В-15В": "SFC-040SA2-14B-15B",
        "SFF-80SS-25B-30B-200N": "SFF-080SS-25B-30B-200N",
        "SFC-5SA2-4B-5B": "SFC-005SA2-4B-5B",
        "SFC-040SA2-14-15": "SFC-040SA2-14B-15B",
        "SFF-060SS-20B-22B": "SFF-060SS-20B-22B-80N",
        "please send SFC-040SA2-14B-15B x2": "SFC-040SA2-14B-15B",
        "型式：SFR-030SA1-10B-14K（至急）": "SFR-030SA1-10B-14K",
    }.items(),
)
def test_the_best_suggestion(code, best):
    assert suggested(code)[0] == (best, False)


def test_a_quantity_is_not_taken_for_a_torque():
    assert suggested("SFC-040SA2-14B-15B 2個") == [("SFC-040SA2-14B-15B", False)]


def test_the_same_shafts_come_first_then_typos_then_the_rest():
    assert [code for code, _ in suggested("SFC-040SA2-14B-25B")] == [
        "SFC-050SA2-14B-25B",
        "SFC-040SA2-14B-15B",
        "SFC-060SA2-14B-25B",
    ]


def test_a_part_that_is_strong_enough_goes_before_the_size_as_typed():
    assert suggested("SFF-070SS-25B-30B-200N")[0] == ("SFF-080SS-25B-30B-200N", False)


def test_after_a_typo_the_meant_code_leads():
    sample = list(mistyped(printed.in_order(), sample_size(3_000), seed=5))
    offered = [([one.code for one in validate(typed).suggestions], meant) for typed, meant in sample]
    assert sum(codes[:1] == [meant] for codes, meant in offered) >= 0.85 * len(sample)
    assert sum(meant in codes for codes, meant in offered) >= 0.98 * len(sample)


@pytest.mark.parametrize(
    ("typed", "only"),
    {
        "SFC-035S2A-10B-10B": "SFC-035SA2-10B-10B",
        "SFC-040DA2-144B-14B": "SFC-040DA2-14B-14B",
        "SFC-030DA2-10B-14B-L60": "SFC-030DA2-10B-14B",
        "SFC-020DA-28B-8B": "SFC-020DA2-8B-8B",
        "SFC-020SA2-1/4B-3/8B": "SFC-020SA2-6.35B-9.525B",
        "DFF-080SS-25B-30B-200N": "SFF-080SS-25B-30B-200N",
        "SFF-080SS-25B3-0B-200N": "SFF-080SS-25B-30B-200N",
        "sfr030sa110b14l": "SFR-030SA1-10B-14K",
    }.items(),
)
def test_a_clear_typo_gets_no_wild_guess_beside_it(typed, only):
    assert suggested(typed)[0] == (only, False)
    assert {code[:10] for code, _ in suggested(typed)} == {only[:10]}


def test_dropped_text_is_quoted_as_typed():
    assert validate("SFC-030DA2-10B-14B-l60").suggestions[0].reason == "“-l60” left out."


def test_two_elements_are_offered_where_one_cannot_take_the_offset():
    assert suggested("SFC-040SA2-14B-15B", duty={"offset_mm": 0.2})[0] == ("SFC-040DA2-14B-15B", False)


@pytest.mark.parametrize(
    "code",
    [
        "SFU-080SS-200N",
        "SFM-080SS-25B-31B-200N",
        "ALS-030-R-10B-14B",
        "SFC-050DA2",
        "SFC-050DA2 x 10",
        "",
        "SFC-040SA2-1/2B-5/8B",
        "SFC-040SA2-14B",
        "SFC-040SA2-14B-L60",
    ],
)
def test_nothing_is_made_up(code):
    assert suggested(code) == []


def test_a_part_too_weak_for_its_duty_gets_stronger_ones_for_the_same_shafts():
    assert suggested("SFC-030SA2-10B-14B", duty={"peak_torque_nm": 10}) == [("SFC-050SA2-10B-14B", False)]


def test_reasons_come_in_both_languages():
    assert validate("SFC-040SA2-14B-25B").suggestions[0].reason == "Size 050 instead of 040."
    assert validate("SFC-040SA2-14B-25B", lang="ja").suggestions[0].reason == "サイズ 040→050。"


def test_of_two_sizes_equally_near_the_larger_comes_first():
    assert suggested("SFF-065SS-24B-25B-50N")[0] == ("SFF-070SS-24B-25B-100N", False)
