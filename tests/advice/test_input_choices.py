"""Putting in an allowed value changes that field alone."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from couplint import Catalogue

# Each piece with the name of its field, and what may go wrong with it.
CODES = [
    ["SFF", "-", "080", "SS", "-CF-25", "B", "-30", "B", "-200N"],
    ["SFC", "-", "030", "SA2", "-10", "B", "-14", "B", ""],
    ["SFR", "-", "040", "SA1", "-14", "BH", "-19", "K", ""],
]
FIELDS = {0: "series", 2: "size", 3: "type", 5: "d1", 7: "d2"}


def put_in(client, text):
    reply = client.get("/v1/complete", query_string={"prefix": text, "choices": "true"}).json
    return {(one["field"], one["value"]): one["text"] for one in reply["put_in"]}


@given(pieces=st.sampled_from(CODES), at=st.sampled_from(list(FIELDS)), damage=st.sampled_from(["", "cut", "XY", "Q"]))
def test_the_right_value_gives_the_right_code_back(client, pieces, at, damage):
    wrong = pieces[at][1:] if damage == "cut" else "" if FIELDS[at] == "size" else damage
    text = "".join([*pieces[:at], wrong, *pieces[at + 1 :]])
    errors = Catalogue().validate(text).errors
    if [(one.rule, one.field) for one in errors] == [("syntax", FIELDS[at])] and (choices := put_in(client, text)):
        assert choices[FIELDS[at], pieces[at]] == "".join(pieces)


@pytest.mark.parametrize(
    ("text", "field", "value", "then"),
    [
        ("SFF-080-CF-25B-30B-200N", "type", "SS", "SFF-080SS-CF-25B-30B-200N"),
        ("SFC-30SA2-10B-14B", "size", "030", "SFC-030SA2-10B-14B"),
        ("SFC-030-10-14B", "type", "SA2", "SFC-030SA2-10-14B"),
    ],
)
def test_no_neighbour_is_lost(client, text, field, value, then):
    assert put_in(client, text)[field, value] == then


def test_selection_names_no_part_that_is_too_weak():
    found = Catalogue().select([{"diameter_mm": 14, "keyway": True}, 19], duty={"peak_torque_nm": 35}, series=["SFC"])
    named = [one.code for one in found.ruled_out if one.code]
    assert found.ruled_out
    assert all(Catalogue().validate(code, duty={"peak_torque_nm": 35}).valid for code in named)


def test_no_value_leads_to_another_error(client):
    offered = put_in(client, "SFF-060SS-24B-19BK")
    assert (("d2", "16") in offered, ("d2", "24") in offered) == (False, True)  # the smaller bore comes first
    assert list(put_in(client, "SFC-031SA2-5B-14B")) == [("size", "030")]  # the only one that takes both bores


@pytest.mark.parametrize("more", [{"speed_rpm": 14_000}, {"starts_per_minute": 999, "power_kw": 500, "speed_rpm": 9}])
def test_where_nothing_fits_the_nearest_parts_are_the_strongest(more):
    catalogue, series = Catalogue(), ["SFR" if "power_kw" in more else "SFC"]
    strongest = max(one.part.permissible_torque_nm for one in catalogue.select([14, 19], series=series).candidates)
    nearest = catalogue.select([14, 19], duty={"peak_torque_nm": 5000, **more}, series=series).ruled_out[0].code
    assert catalogue.validate(nearest).part.permissible_torque_nm == strongest


@pytest.mark.parametrize(
    ("duty", "figure", "nearest"),
    [({"peak_torque_nm": 120}, "permissible_torque_nm", 60), ({"speed_rpm": 19_000}, "max_speed_rpm", 18_000)],
)
def test_the_nearest_part_is_the_nearest_of_all_series(duty, figure, nearest):
    catalogue = Catalogue()
    code = catalogue.select([14, 19], duty=duty).ruled_out[0].code
    assert getattr(catalogue.validate(code).part, figure) == nearest
