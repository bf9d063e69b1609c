import string

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import printed
from couplint import validate
from helpers import rules_of, sample_size

CODE = "SFC-030SA2-10B-14B"


@pytest.mark.parametrize(
    "text",
    [
        "[{}] Coupling",
        "{}",
        "Coupling {} Miki Pulley",
        "カップリング{}（至急）",
        "P/N:{}, 2 pcs",
        "{} - coupling",
        "[{0}] {0}",
        "{} (SFC-030SA2)",
        "😀\u200b {}.",
        "x " * 200 + "{}",
    ],
)
def test_one_code_among_words_gets_its_own_result(text):
    assert validate(text.format(CODE), mixed=True).part == validate(CODE).part
    typed = text.format("SFC-030SA2-14B-10B")
    (error,) = validate(typed, mixed=True).errors
    assert (error.rule, typed[slice(*error.span)]) == ("bore-order", "14B-10B")


@pytest.mark.parametrize(
    "text",
    [
        *(CODE + more for more in ["-L60", "X", "2", ".5", "-特殊", " 5N", "-", "С"]),
        *(more + CODE for more in ["X", "1"]),
        "SFC-050SA2-12B-14B C",
        f"{CODE} or SFC-030DA2-10B-14B",
        f"{CODE} or SFC-040",
        f"{CODE} or DFC-030DA2-10B-14B",
        "SFC-050DA2",
        "Coupling SFC-050DA2 x 10",
        "sfc 050",
        "SFD-070SS-25B-18B-90N",
        "080SS-25B-30B-200N",
        "SFС-О30SА2-10В-14В",
        "#REF!",
        "x" * 3000 + f" {CODE}",
    ],
    ids=lambda text: text[-30:],
)
def test_in_doubt_it_is_an_error(text):
    result = validate(text, mixed=True)
    assert (result.verdict, rules_of(result)) == ("invalid", ["syntax"])
    assert 0 <= result.errors[0].span[0] <= result.errors[0].span[1] <= len(text)


@pytest.mark.parametrize(
    "text",
    [
        "6204ZZ",
        "SFU-080SS-200N",
        "SFR20-300",
        "SFR1605",
        "Total",
        "12,000",
        "",
        None,
        "SGM7J-04AFC6S",
        "HSR20A2SS+460L",
        "ALS-030-R-10B-14B",
        "note " * 900,
    ],
    ids=repr,
)
def test_anything_else_is_not_covered(text):
    result = validate(text, mixed=True)
    assert (result.verdict, result.valid, result.errors, result.suggestions) == ("not_covered", False, [], [])


@pytest.mark.sweep
@settings(max_examples=sample_size(4000))
@given(
    st.sampled_from([*printed.in_order()[:1130:7], *printed.in_order()[::211]]),
    st.integers(0, 3) | st.integers(0, 28),
    st.sampled_from(string.ascii_uppercase + string.digits + "-./,; "),
    st.sampled_from(["dropped", "added", "missed", "swapped"]),
    st.sampled_from(["{}", "Coupling {} (motor side)"]),
)
def test_no_typo_gets_through_as_another_makers_part(code, at, key, typo, words):
    before, rest = code[:at], code[at:]
    typed = (
        before
        + {"dropped": rest[1:], "added": key + rest, "missed": key + rest[1:], "swapped": rest[1::-1] + rest[2:]}[typo]
    )
    result = validate(words.format(typed), mixed=True)
    assert result.verdict != "not_covered" or (typed[:3] in ("SFS", "SFU") and result.notices[0].rule == "other-series")
    assert (
        not result.valid
        or result.code in (code, validate(typed).code)
        or " " in typed
        or set(typed) & set(",;")
        or result.notices[-1].rule == "text-attached"
    )


def test_every_route_takes_mixed(client):
    assert client.get("/v1/validate?code=6204ZZ&mixed=true&format=verdict").text == "not_covered"
    assert client.post("/v1/validate?mixed=true", json={"code": None}).json["verdict"] == "not_covered"
    items = [{"code": None}, {"code": f"[{CODE}] Coupling"}]
    for path, body in ("?mixed=true", {"items": items}), ("", {"items": items, "mixed": True}):
        summary = client.post(f"/v1/validate/batch{path}", json=body).json["summary"]
        assert summary == {"total": 2, "valid": 1, "on_request": 0, "invalid": 0, "not_covered": 1}
    assert client.post("/v1/validate/batch", json={"items": items}).json["errors"][0]["field"] == "items.0.code"
    assert client.get("/v1/validate?code=x&mixed=perhaps").status_code == 422
