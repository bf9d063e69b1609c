"""What happens to words that we do not understand, and what the messages say."""

import pytest

from couplint import Catalogue, validate
from helpers import lines_of, rules_of
from sample_orders import pdf

SFC, KEYED, SFF = "SFC-040DA2-12B-16B", "SFR-040SA1-14BH-19BH", "SFF-080SS-25B-30B-200N"
OWN_SERIES = """tables:
  - {kind: series, rows: [{series: JAW, label: jaw coupling}]}
  - {kind: types, for: {series: JAW}, rows: [{type: RD, elements: 1, label: "red spider, 98 Shore"},
                                             {type: YL, elements: 1, label: {en: yellow spider, de: gelber Stern}}]}
  - {kind: hubs, rows: [{series: JAW, hub: clamp, label: clamp hub, bores: [8, 10]}]}
  - {kind: suffixes, rows: [{series: JAW, suffix: B, hub: clamp}]}
  - {kind: families, rows: [{series: JAW, family: clamp, label: clamp, d1_hub: clamp, d2_hub: clamp, types: [RD, YL]}]}
  - {kind: models, rows: [{series: JAW, family: clamp, size: "030", d1: [8, 10], d2: [8, 10]}]}
  - {kind: figures, rows: [{series: JAW, family: clamp, rated_torque_nm: 5, outer_diameter_mm: 30}]}
"""


def checked(text, catalogue=None, **more):
    return (catalogue or Catalogue()).validate(text, mixed=True, **more)


@pytest.mark.parametrize(
    ("text", "rule", "said"),
    [
        (f"{SFC} keyway", "text-conflict", "ask for a keyway, but the code has none"),
        (f"{KEYED} without keyway", "text-conflict", "has these keyways: 14 mm H9, 19 mm H9"),
        (f"{SFC} the shaft has k6", "text-conflict", "which is for h7 and h7"),
        (f"{SFC} single disc", "text-conflict", "which has DA2 (double element)"),
        (f"{SFC} length 70 mm", "text-conflict", "this part's 48 mm"),
        (f"{SFC} stainless", "text-conflict", "this part's: aluminium hubs"),
        ("SFF-060SS-CF-15B-24B-40N black oxide", "text-conflict", "nickel-plated"),
        (f"{SFC} on hold", "text-unclear", "is on hold"),
        (f"{SFC} 400 °C", "text-unclear", "gives no limit"),
        (f"{SFF} at 300 °F", "text-conflict", "-30 to 120 °C"),
        (f"2 pcs, {SFC} good for a 1 kW servo?", "text-unclear", "“good for a 1 kW servo?” ask a question"),
        (f"{SFC}, 2 pcs, hubs frobnicated", "text-unclear", "“hubs frobnicated” may bear on the part"),
    ],
)
def test_a_message_says_both_sides(text, rule, said):
    [error] = checked(text).errors
    assert (error.rule, said in error.message) == (rule, True), error.message


@pytest.mark.parametrize(
    ("text", "meant", "cautions"),
    [
        (f"{KEYED} without keyway", "SFR-040SA1-14B-19B", []),
        (f"{SFC} bores 12 and 15", "SFC-040DA2-12B-15B", []),
        ("SFR-040SA1-14B-19B shafts k6, both ends", "SFR-040SA1-14K-19K", []),
        (f"{SFF} wedge hub on the 30 side", "SFF-080SS-25B-30K-200N", []),
        (f"{SFF} wedge hub on the motor side", "SFF-080SS-25B-30K-200N", []),
        (f"{SFF} wedge hubs", "SFF-080SS-25K-30K-200N", []),
        ("SFC-030SA2-8B-14B bores 5 and 14", "SFC-030SA2-5B-14B", ["weaker"]),
    ],
)
def test_a_suggestion_is_compared_with_what_the_words_ask_for(text, meant, cautions):
    first = checked(text).suggestions[0]
    assert (first.code, first.cautions, first.same_part) == (meant, cautions, False)


def test_explain_names_the_words_that_were_not_understood(cli):
    text = f"{SFC} frobnicate gently, 2 pcs by Friday please"
    [trace] = [one for one in checked(text, explain=True).explanation if one.rule == "code-missing"]
    assert trace.values["stated.unknown"] == ["frobnicate gently"]
    assert "not understood: frobnicate gently\n" in cli("check", "--mixed", "--explain", text).stdout


def test_they_change_no_rule_that_reads_all_statements(changes):
    rule = "{id: mine, when: stated.all, require: 'False', verdict: on_request, message: A.}"
    assert checked(f"{SFC} frobnicate", Catalogue(changes({"checks/a.yaml": f"subject: line\nrules: [{rule}]"}))).valid


def test_a_series_of_your_own_is_judged_by_its_labels_and_its_materials(changes):
    folder = changes({"tables/a.yaml": OWN_SERIES})
    mine, red = Catalogue(folder), "JAW-030RD-8B-10B"
    held = {words: rules_of(checked(f"{red} {words}", mine)) for words in ("red spider", "98 Shore", "stainless")}
    assert held == {"red spider": [], "98 Shore": [], "stainless": []}
    for words in "yellow spider", "gelber Stern":
        result = checked(f"{red} {words}", mine)
        assert (rules_of(result), result.suggestions[0].code) == (["text-conflict"], "JAW-030YL-8B-10B")
    assert rules_of(checked(f"{red} 3000 rpm", mine)) == ["text-unclear"]

    materials = "{kind: materials, rows: [{series: JAW, materials: [aluminium], label: aluminium hubs}]}"
    (folder / "tables/b.yaml").write_text(f"format: 1\ntables: [{materials}]")
    assert [rules_of(checked(f"{red} {one}", Catalogue(folder))) for one in ("alu", "stainless")] == [
        [],
        ["text-conflict"],
    ]


@pytest.mark.parametrize(
    "lines",
    [
        [["10", "SFR-040SA1-14B-19B"], ["H", "frame 12"]],
        ["SFR-040SA1-14B-19B", "H series motor, as fitted to the second feed axis"],
        ["SFC-080DA2-30B-32B", "c/w cert"],
    ],
)
def test_a_lone_letter_nearby_is_not_joined_to_a_whole_code(lines):
    assert [one.result.verdict for one in lines_of(pdf(lines))] == ["valid"]


def test_one_right_below_it_may_be_its_end():
    assert [one.result.verdict for one in lines_of(pdf(["SFR-040SA1-14B-19B", "H"]))] == ["invalid"]
    assert validate("SFR-040SA1-14B-19B H", mixed=True).verdict == "invalid"


@pytest.mark.parametrize(
    ("labels", "text", "held"),
    [
        (("red spider", "yellow spider"), "JAW-030RD-8B-10B red spider only", ["text-unclear"]),
        (("red spider", "yellow spider"), "JAW-030RD-8B-10B jaw coupling", []),
        (("standard (15 mm)", "long"), f"{SFC} bore 15 mm", ["text-conflict"]),
        (("short", "long"), "JAW-030RD-8B-10B long", ["text-conflict"]),
        (("short", "long"), "JAW-030YL-8B-10B short delivery time", []),
        (("standard", "heavy duty"), "JAW-030YL-8B-10B heavy duty, standard packing", []),
    ],
)
def test_a_label_hides_no_other_word_and_counts_only_where_it_is_meant(changes, labels, text, held):
    tables = OWN_SERIES.replace("red spider, 98 Shore", labels[0]).replace("yellow spider", labels[1])
    assert rules_of(checked(text, Catalogue(changes({"tables/a.yaml": tables})))) == held


def test_what_we_could_not_read_gets_no_suggestion():
    assert checked("SFR-040SA1-14BH-19B keyway, and hubs a bit flatter").suggestions == []
