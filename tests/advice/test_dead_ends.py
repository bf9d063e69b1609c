import pytest
from hypothesis import given
from hypothesis import strategies as st

import printed


def completion(client, prefix):
    return client.get("/v1/complete", query_string={"prefix": prefix}).json


@pytest.mark.parametrize(
    ("prefix", "field", "underlined"),
    [
        ("SFX-", "series", "SFX"),
        ("SFF-081SS-", "size", "081"),
        ("SFF-080SX-", "type", "SX"),
        ("SFC-030-SB2", "type", "SB2"),
        ("SFF-080SS-CX-", "cleanroom", "CX"),
        ("SFF-080SS-10B-", "d1", "10B"),
        ("SFF-080SS-10B-99B-", "d1", "10B"),
        ("SFF-080SS-25BQ", "d1", "25BQ"),
        ("\u200bｓｆｆ 080ss 10b ", "d1", "10b"),
        ("SFF-080SS-25B-22B", "d2", "22B"),
        ("SFC-030SA2-6.000B-99", "d2", "99"),
        ("SFF-080SS-25B-30B-900", "torque", "900"),
        ("SFC-030SA2-10B-14B-L60", "code", "-L60"),
    ],
)
def test_the_first_field_without_a_standard_code_is_blamed(client, prefix, field, underlined):
    found = completion(client, prefix)["dead_end"]
    assert (found["field"], prefix[slice(*found["span"])]) == (field, underlined)


@given(st.data(), st.text("SFCBKN0125.,- \u200b", max_size=6))
def test_there_is_a_dead_end_exactly_if_nothing_can_follow(client, data, added):
    code = data.draw(st.sampled_from(range(len(printed.in_order()))).map(printed.in_order().__getitem__))
    start = code[: data.draw(st.integers(0, len(code)))]
    assert completion(client, start)["dead_end"] is None
    answer = completion(client, start + added)
    assert bool(answer["next"]) != bool(answer["dead_end"])
    if answer["dead_end"]:
        begins, ends = answer["dead_end"]["span"]
        assert start.rfind("-") <= begins <= ends <= len(start + added)


def test_a_size_shows_its_torque_and_bores(client):
    assert completion(client, "SFC-030S")["next"][0]["label"].endswith("5 N·m, bores 5–14 mm")


def test_letters_that_only_d2_takes_are_not_offered_for_d1(client):
    def offered(code):
        return set(client.get("/v1/validate", query_string={"code": code}).json["errors"][0]["allowed"])

    assert offered("SFF-080SS-25B-30") - offered("SFF-080SS-25") == {"CN", "D"}
