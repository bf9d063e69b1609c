"""`cautions` against a plain model, which reads the codes with a regular expression and the catalogues' tables."""

import re
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import printed
from benchmarks.typos import mistyped
from couplint import validate
from helpers import sample_size
from mistakes import one_field_away

CODE = re.compile(r"(SF.)-(\d+)\w+(-C[CF])?-([\d.]+)([A-Z]+)-([\d.]+)([A-Z]+)(?:-(\d+)N)?")
SFF_SHAFTS = {"": "h7", "K": "k6", "M": "m6", "J": "j6", "S": "+0.010/0"}
# What the letters say: the shaft, and the keyway.
SFF = {hub + fit: (shaft, None) for hub in "BK" for fit, shaft in SFF_SHAFTS.items()}
SFF |= {"CN": ("taper", None), "D": ("flange", None)}
OTHERS = {text: ({"B": "h7", "J": "j6", "K": "k6"}[text[0]], text[1:] or None) for text in printed.SFR_ORDER}
OTHERS |= {"BC": ("taper", None)}
WORDS = {
    "weaker": "It permits",
    "other_shaft": "another shaft",
    "option_lost": "cleanrooms|keyway|centre nut",
    "other_series": "another series",
    "fails_duty": "duty",
}
WRONG = [code for code in one_field_away(4000, seed=4) if validate(code).code]
WRONG += [typed for typed, _ in mistyped(printed.in_order(), 3000, seed=4) if validate(typed).code]
DUTIES = [None, None, {"peak_torque_nm": 6}, {"peak_torque_nm": 90}, {"offset_mm": 0.2}, {"temperature_c": 100}]


def read(code):
    series, size, cleanroom, mm1, letters1, mm2, letters2, torque = CODE.fullmatch(code).groups()
    letters = OTHERS | SFF if series == "SFF" else SFF | OTHERS
    ends = [(mm, *letters.get(text, (None, None))) for mm, text in ((mm1, letters1), (mm2, letters2))]
    return series, cleanroom, ends, int(torque) if torque else printed.RATED_NM.get((series, size), 0)


def losses(wanted, offered):
    pairs = list(zip(wanted, offered, strict=True))
    return (
        sum(mm != other_mm or shaft not in (None, other) for (mm, shaft, _), (other_mm, other, _) in pairs),
        sum(keyway not in (None, other) for (_, _, keyway), (_, _, other) in pairs),
    )


def expected_cautions(asked, suggestion, duty, nut):
    series, cleanroom, ends, torque = read(asked)
    new_series, new_cleanroom, new_ends, _ = read(suggestion.code)
    part = validate(suggestion.code).part
    shafts, keyways = min(losses(ends, order) for order in permutations(new_ends))
    holds = {
        "weaker": part.permissible_torque_nm < torque,
        "other_shaft": shafts,
        "option_lost": keyways or (cleanroom and not new_cleanroom) or nut not in (None, part.centre_nut),
        "other_series": series != new_series,
        "fails_duty": not validate(suggestion.code, duty=duty).valid,
    }
    return [name for name, it_holds in holds.items() if it_holds and (name == "fails_duty" or not suggestion.same_part)]


@pytest.mark.sweep
@settings(max_examples=sample_size(3000))
@given(st.sampled_from(WRONG), st.sampled_from(DUTIES), st.sampled_from([None, None, None, "enclosed"]))
def test_cautions_are_right_on_every_suggestion(typed, duty, nut):
    result = validate(typed, duty=duty, centre_nut=nut)
    for suggestion in result.suggestions:
        assert suggestion.cautions == expected_cautions(result.code, suggestion, duty, nut)
        assert suggestion.permissible_torque_nm == validate(suggestion.code).part.permissible_torque_nm
        assert all(re.search(WORDS[caution], suggestion.reason) for caution in suggestion.cautions)


@pytest.mark.parametrize(
    ("typed", "more", "best", "cautions"),
    [
        ("SFC-060DA2-8B-16B", {}, "SFC-040DA2-8B-16B", ["weaker"]),
        ("SFC-040SA2-12.7B-14B", {}, "SFC-040SA2-12B-14B", ["other_shaft"]),
        ("SFC-O40SA2-12.7B-14B", {}, "SFC-040SA2-12B-14B", ["other_shaft"]),
        ("SFC-030SA2-5B-8X", {}, "SFC-030SA2-5B-8B", ["weaker"]),
        ("SFM-080SS-25B-30B-200N", {}, "SFF-080SS-25B-30B-200N", ["other_series"]),
        ("SFR-030SA1-CF-10B-14B", {}, "SFR-030SA1-10B-14B", ["option_lost"]),
        ("SFC-030SA2-14B-10B", {"duty": {"peak_torque_nm": 10}}, "SFC-030SA2-10B-14B", ["fails_duty"]),
        ("SFC-030SA2-10B-14X", {"duty": {"peak_torque_nm": 10}}, "SFC-030SA2-10B-14B", ["fails_duty"]),
    ],
)
def test_the_first_suggestion_says_what_is_lost(typed, more, best, cautions):
    first = validate(typed, **more).suggestions[0]
    assert (first.code, first.cautions) == (best, cautions)
