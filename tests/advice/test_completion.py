import pytest
from hypothesis import given
from hypothesis import strategies as st

import printed
from couplint.advice.complete.completion import complete


@pytest.fixture
def offered(catalogue):
    return lambda prefix: [one.code for one in complete(catalogue, prefix, "en")]


@pytest.mark.sweep
def test_following_it_reaches_every_standard_code_and_no_other(catalogue):
    reached, prefixes = [], [""]
    while prefixes:
        options = complete(catalogue, prefixes.pop(), "en")
        assert options, "a dead end"
        reached += [one.code for one in options if one.complete]
        prefixes += [f"{one.code}-" for one in options if not one.complete]
    assert sorted(reached) == printed.in_order()


@pytest.mark.parametrize(
    ("prefix", "codes"),
    [
        ("", ["SFC", "SFF", "SFR"]),
        ("SFF", ["SFF"]),
        ("SFF-08", ["SFF-080SS", "SFF-080DS"]),
        ("SFF-080SS-C", ["SFF-080SS-CC", "SFF-080SS-CF"]),
        ("SFF-080SS-25B-30B-", ["SFF-080SS-25B-30B-150N", "SFF-080SS-25B-30B-200N"]),
        ("ｓｆｃー００５ｓａ２ー５ｂー", ["SFC-005SA2-5B-5B", "SFC-005SA2-5B-6B"]),
        ("SFC - 005 - SA2 - 5 B - ", ["SFC-005SA2-5B-5B", "SFC-005SA2-5B-6B"]),
        ("sfc005sa25b6", ["SFC-005SA2-5B-6B"]),
        ("SFC-010SA2-6,3", ["SFC-010SA2-6.35B"]),
        ("SFC-010SA2-6.350B-8", ["SFC-010SA2-6.35B-8B"]),
        ("SFF-085", []),
        ("SFC-040SA2-1 4", []),
        ("SFC-040SA2-14B-15B-", []),
    ],
)
def test_prefixes_as_people_type_them(offered, prefix, codes):
    assert offered(prefix) == codes


def test_labels(catalogue):
    assert complete(catalogue, "SFF-080SS-25KK", "en")[0].label == "25 mm, wedge hub, k6 shaft"
    assert complete(catalogue, "SFR-040SA1-19KJ", "ja")[0].label == "19 mm、クランプハブ、相手軸公差 k6、キー溝 JS9"


@given(st.sampled_from(printed.in_order()[::50]), st.integers(0, 28))
def test_any_start_of_a_code_is_carried_to_the_end_of_its_field(catalogue, code, length):
    prefix = code[:length]
    expected = "-".join(code.split("-")[: prefix.count("-") + 1])
    assert expected in [one.code for one in complete(catalogue, prefix, "en")]
