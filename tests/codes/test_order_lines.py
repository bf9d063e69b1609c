"""Codes as people write them."""

import pytest

from benchmarks.order_lines import labelled_lines
from couplint import Catalogue, validate
from helpers import rules_of
from own_series import LENGTH

CODE = "SFC-030SA2-10B-14B"


def notices_of(result):
    return [notice.rule for notice in result.notices]


@pytest.mark.parametrize("mixed", [False, True])
@pytest.mark.parametrize(
    ("typed", "code"),
    [
        *((f"SFC-030SA2-10B{mark}14B", CODE) for mark in ["x", "X", "×", " x ", "*", "/", "_", ".", "ｘ"]),
        *((CODE.replace("-", mark), CODE) for mark in "_./"),
        *((f"SFC-030SA2-{sign}10B-{sign}14B", CODE) for sign in "φΦØø⌀"),
        ("SFC-030SA2 φ10B×φ14B", CODE),
        ("SFC-030SA2-06.35B-08B", "SFC-030SA2-6.35B-8B"),
        ("SFC.030SA2.6.35B.14B", "SFC-030SA2-6.35B-14B"),
        ("SFC.030SA2.14B.10B", "SFC-030SA2-14B-10B"),
        ("SFF-080SS-25B-30B-200Nm", "SFF-080SS-25B-30B-200N"),
        ("SFF_080SS_25B_30B_200 N·m", "SFF-080SS-25B-30B-200N"),
    ],
)
def test_a_spelling_gives_the_clean_codes_result(typed, code, mixed):
    result = validate(typed, mixed=mixed)
    assert (result.code, rules_of(result), result.notices, result.part) == (
        code,
        rules_of(validate(code)),
        [],
        validate(code).part,
    )


@pytest.mark.parametrize("mixed", [False, True])
@pytest.mark.parametrize(
    "typed",
    [
        *(
            "SFC-030SA2-10x14",
            "SFC-030SA2-1/4B-8B",
            "SFC-10SA2-4B-6B",
            "SFC 030SA2 .5B 8B",
            f"{CODE}-L60",
            f"{CODE} -L60",
        ),
        *("SFC-030SA2-8Bx10Bx14B", "SFC-030SA2-8B/10B/14B", "SFC-030SA2-8B×10B×14", "SFC-030SA2-8B-10B 14B"),
    ],
)
def test_what_is_unclear_stays_an_error_with_a_suggestion(typed, mixed):
    result = validate(typed, mixed=mixed)
    assert (rules_of(result), bool(result.suggestions)) == (["syntax"], True)


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ("MIKI-{}", "MIKI-"),
        ("see 100234_{}", "100234_"),
        ("{}/MIKI PULLEY", "/MIKI PULLEY"),
        ("{}_2", "_2"),
        ("{}- 60", "60"),
        ("{}-,60", "60"),
        ("{}-.60", "60"),
        ("{} CF", "CF"),
    ],
)
def test_attached_text_is_quoted(text, quoted):
    typed = text.format(CODE)
    result = validate(typed, mixed=True)
    assert (result.valid, notices_of(result), typed[slice(*result.notices[0].span)]) == (
        True,
        ["text-attached"],
        quoted,
    )
    assert quoted in result.notices[0].message


@pytest.mark.parametrize(
    "words", [" L60", " (L=60)", " x2 L60", "=L60", " <L60>", " ~L60", " with keyway", " キー溝付き"]
)
def test_a_known_option_beside_the_code_is_a_conflict(words):
    result = validate(CODE + words, mixed=True)
    assert (rules_of(result), result.notices) == (["text-conflict"], [])


@pytest.mark.parametrize(
    "more", [" x2", "x2", "×2", " - 4 pcs", "- 4 pcs", ", 2 ea", " 2個", " 2x", " qty 3", " for axis 2", " P/N 4711"]
)
def test_a_quantity_needs_no_notice(more):
    result = validate(CODE + more, mixed=True)
    assert (result.valid, result.notices) == (True, [])


@pytest.mark.parametrize(
    "typed",
    [f"{CODE}-L60", f"{CODE} L60", "SFC-030SA2-14B-10B (L=60)", "SFC-O30SA2-10B-14B-L60", "SGC-030SA2-10B-14B-L60"],
)
def test_a_suggestion_that_drops_an_option_says_so(typed):
    first = validate(typed).suggestions[0]
    assert (first.code, first.same_part, "option_lost" in first.cautions) == (CODE, False, True)


def test_the_makers_other_series(changes):
    for typed in "SFU-080SS-25B-30B-200N", "sfs-05s-11h-14h":
        results = [validate(typed, mixed=mixed) for mixed in (True, False)]
        assert [(one.verdict, rules_of(one), notices_of(one)) for one in results] == [
            ("not_covered", [], ["other-series"]),
            ("invalid", ["syntax"], ["other-series"]),
        ]
    assert notices_of(validate("SFU1605-300", mixed=True)) == []
    assert rules_of(validate("SFC-030SA2-14B-10B replaces SFS-05S", mixed=True)) == ["bore-order"]
    changes({"tables/a.yaml": "tables: [{kind: other_series, rows: [{series: ZZQ, label: jaw coupling}]}]"})
    assert "jaw coupling" in validate("ZZQ-030-R-10B-14B", mixed=True).notices[0].message


EDITION = {
    "SFC-025SA2-8B-10B": (["older-edition"], "on_request"),
    "SFC-040DA2-19B-22B": (["older-edition"], "on_request"),
    "SFC-040DA2-6B-22B": (["older-edition"], "on_request"),
    "SFC-040DA2-19B-14B": ([], "invalid"),
    "SFC-040DA2-22B-19B": (["older-edition"], "invalid"),
    "SFC-025SA2-10B-8B": (["older-edition"], "invalid"),
    "SFC-025SA1-8B-10B": (["older-edition"], "invalid"),
    "SFC-040DA2-0B-19B": ([], "invalid"),
    "SFR-045SA1-8B-10B": ([], "invalid"),
}


def test_what_our_sfc_edition_lacks_may_exist(changes):
    assert {code: (notices_of(validate(code)), validate(code).verdict) for code in EDITION} == {
        code: (notices, "invalid") for code, (notices, _) in EDITION.items()
    }
    changes({"tables/a.yaml": "tables: [{kind: series, rows: [{series: SFC, unlisted: on_request}]}]"})
    assert {code: validate(code).verdict for code in EDITION} == {code: asked for code, (_, asked) in EDITION.items()}


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("SFC-025SA2-8B-10B", [("SFC-030SA2-8B-10B", [])]),
        ("SFF-080SS-25B-30B", [("SFF-080SS-25B-30B-200N", []), ("SFF-080SS-25B-30B-150N", ["weaker"])]),
        ("SFF-060SS-12B-14B", [("SFF-060SS-12B-14B-60N", [])]),
        ("SFF-080SS-XX-25B-30B-200N", [("SFF-080SS-25B-30B-200N", ["option_lost"])]),
        ("SFF-040SS-CX-8B-9B-8N", [("SFF-040SS-CC-8B-9B-8N", [])]),
    ],
)
def test_suggestions_do_not_surprise(typed, first):
    assert [(one.code, one.cautions) for one in validate(typed).suggestions[: len(first)]] == first


def test_spellings_hold_for_a_users_field_and_in_completion(changes):
    mine = Catalogue(changes(LENGTH))
    assert mine.validate("MIKI-SFC_030DA2_φ08Bx14B_L60 x2", mixed=True).code == "SFC-030DA2-8B-14B-L60"
    assert [one.code for one in mine.complete("SFC.005SA2.φ06Bx")] == ["SFC-005SA2-6B-6B"]


def test_fix_writes_the_catalogues_spelling(cli):
    run = cli("check", "--mixed", "--fix", "--format", "csv", "MIKI-SFC-030SA2-φ14B×φ08B x2")
    assert run.stdout.splitlines()[1].startswith("MIKI-SFC-030SA2-8B-14B x2,valid")


def test_no_labelled_wrong_line_passes():
    wrong = [text for text, label in labelled_lines() if label == "invalid"]
    assert len(wrong) > 50
    assert [text for text in wrong if validate(text, mixed=True).verdict != "invalid"] == []
