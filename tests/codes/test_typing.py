import pytest
from hypothesis import given
from hypothesis import strategies as st

import printed
from couplint import validate
from helpers import rules_of
from mistakes import one_field_away


def full_width(text):
    return "".join(chr(ord(char) + 0xFEE0) for char in text)


FORMS = [
    str.lower,
    full_width,
    lambda code: full_width(code.lower()),
    *(lambda code, dash=dash: code.replace("-", dash) for dash in ["", " ", " - ", "\xa0", "\u3000", *"‐‑‒–—―−ーｰ﹣"]),
    lambda code: f"\ufeff {code}\r\n",
    "\u200b".join,
    lambda code: code.replace(".", ","),
    lambda code: code.replace(".35", ".350"),
]


def meaning(result):
    answer = result.to_dict()
    for finding in answer["errors"] + answer["notices"] + answer["suggestions"]:
        del finding["span"]
    return answer | {"input": None}


@pytest.fixture(scope="module")
def clean_results():
    parsed = [code for code in one_field_away(150, seed=2) if validate(code).code]
    return {code: meaning(validate(code)) for code in [*parsed, *printed.in_order()[::700], "SFR-030SA1-6.35B-9.525B"]}


@pytest.mark.parametrize("form", FORMS)
def test_typed_forms_give_the_clean_result(form, clean_results):
    for code, clean in clean_results.items():
        assert meaning(validate(form(code))) == clean


def test_the_sfc_catalogues_own_spelling():
    assert validate("SFC - 040 - SA2 - 14 B - 15 B").code == "SFC-040SA2-14B-15B"


@pytest.mark.parametrize(
    ("typed", "underlined"),
    [
        ("\ufeff sfc - 040 - sa2 - 14 b - 25 b", "25 b"),
        ("ＳＦＣー０４０ＳＡ２ー１４Ｂー２５Ｂ", "２５Ｂ"),
        ("S\u200bFC040SA214B2\u200b5B\u200b", "2\u200b5B"),
        ("\u200bSFC-040XA2-14B-15B", "XA2"),
    ],
)
def test_spans_point_into_the_text_as_typed(typed, underlined):
    assert typed[slice(*validate(typed).errors[0].span)] == underlined


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("", "no order code"),
        ("SFC-050DA2", "Missing: bore d1, bore d2"),
        ("SFF-080SS-25B-30B", "Missing: the torque suffix"),
        ("SFF-080SS-25B-30B-200", "the N after the torque"),
        ("SFU-080SS-200N", "Expected the series"),
        ("SFF-80SS-25B-30B-200N", "three-digit size"),
        ("SFC-040SA2-1 4B-15B", "letters after bore d1"),
        ("SFC-040SA2-1²B-15B", "²"),
        ("SFC-020DA-28B-8B", "Expected the type (SA2, DA2)"),
        ("SFC-040SA2-14B-15B-10N", "end of the code"),
        ("SFC-040SA2-14B-15B!", "end of the code"),
        ("SFC-040SA2-14В-15B", "not a Latin letter"),
        ("SFC-040SA2-14B-\u202e15B", "<U+202E>"),
        ("SFC-040SA2-14B-15B".ljust(129), "at most 128"),
    ],
)
def test_a_syntax_error_says_what_was_expected(typed, said):
    result = validate(typed)
    assert (rules_of(result), result.code) == (["syntax"], None)
    assert said in result.errors[0].message


def test_an_early_end_is_placed_at_the_end():
    assert validate("SFC-050DA2").errors[0].span == (10, 10)


def test_128_characters_are_allowed():
    assert validate("SFC-040SA2-14B-15B".ljust(128)).valid


PIECES = ["SFF", "SFR", "SFC", "080", "040", "SS", "SA2", "CF", "25", "6,35", "0", "B", "K", "CN", "200", "N", *"- .{}"]
NEARLY_CODES = st.builds(
    lambda code, at, cut, text: code[:at] + text + code[at + cut :],
    st.sampled_from(printed.in_order()[::100]),
    st.integers(0, 28),
    st.integers(0, 8),
    st.text(max_size=3) | st.sampled_from(PIECES),
)


@given(
    st.text(st.characters()) | st.lists(st.sampled_from(PIECES)).map("".join) | NEARLY_CODES,
    st.sampled_from(["en", "ja"]),
)
def test_any_text_gets_a_sound_result(typed, lang):
    result = validate(typed, lang=lang)
    assert result.input == typed
    assert result.valid == (result.code in printed.standard()) == (not result.errors)
    assert all(0 <= error.span[0] <= error.span[1] <= len(typed) for error in result.errors)
    assert {suggestion.code for suggestion in result.suggestions} <= printed.standard()
