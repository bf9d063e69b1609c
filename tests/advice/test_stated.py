"""The words of a line against its code. The lines of `worded_lines.tsv` are model-labelled."""

import csv
from pathlib import Path

import pytest

from couplint import Catalogue, validate
from helpers import lines_of, rules_of
from sample_orders import mail, pdf

with Path(__file__).with_name("worded_lines.tsv").open(encoding="utf-8") as file:
    LINES = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]
VERDICTS = {"valid": ["valid"], "person": ["on_request", "invalid"], "invalid": ["invalid"], "other": ["not_covered"]}
PLAIN = "SFR-040SA1-14B-16B"


@pytest.mark.parametrize(("text", "label", "meant"), LINES)
def test_labelled_lines(text, label, meant):
    result = validate(text, mixed=True)
    assert result.verdict in VERDICTS[label]
    assert label != "valid" or "text-attached" not in [one.rule for one in result.notices]
    assert not meant or (result.suggestions[0].code, result.suggestions[0].same_part) == (meant, False)


def test_a_conflict_quotes_and_marks_its_words():
    (error,) = validate(f"ｷｰ溝付 {PLAIN}", mixed=True).errors
    assert (error.rule, error.span, "“ｷｰ溝”" in error.message) == ("text-conflict", (0, 3), True)


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        ("with keyway", ["text-conflict"]),
        (f"Coupling {PLAIN}, 14 x 16 mm", []),
        ("replaces SFR-035SA1-14B-16B", []),
        ("SFR-035SA1-14B-16B", ["text-unclear"]),
    ],
)
def test_words_may_come_beside_the_code_without_mixed(text, rules):
    assert rules_of(validate(PLAIN, line={"text": text})) == rules


def test_explain_shows_what_each_word_was_taken_to_mean():
    traces = validate(f"{PLAIN} ohne Nut, Welle 16", mixed=True, explain=True).explanation
    (meanings,) = [one.values["stated.all"] for one in traces if one.rule == "code-missing"]
    assert sorted(meanings) == ["“Welle 16”: bore 16", "“ohne Nut”: not keyway"]
    assert "text-conflict" not in [one.rule for one in validate(PLAIN, explain=True).explanation]


def test_a_user_adds_words_and_switches_rules_off(changes):
    changes(
        {
            "couplint.yaml": "extends: built-in\ndisable: [text-unclear]",
            "tables/a.yaml": """tables:
  - {kind: words, rows: [{means: keyway, words: [rainure]}]}
  - {kind: lookup, name: option_words, rows: [{word: anodised, option: finish}]}""",
        }
    )
    assert rules_of(Catalogue().validate(f"{PLAIN} avec rainure", mixed=True)) == ["text-conflict"]
    assert Catalogue().validate(f"{PLAIN} cancelled", mixed=True).valid
    assert [one.rule for one in Catalogue().validate(f"{PLAIN} anodised", mixed=True).notices] == ["text-attached"]


def test_a_whole_copy_without_these_rules_gets_them(rules):
    (rules / "checks/70-words.yaml").unlink()
    (rules / "tables/words-stated.yaml").unlink()
    assert rules_of(Catalogue(rules).validate(f"{PLAIN} keyed", mixed=True)) == ["text-conflict"]


def test_in_a_table_a_line_is_its_row_but_not_its_customer():
    table = f"""Customer,Ship to,Part,Description,Buyer's remarks
Cleanroom Ltd,Stainless Works,{PLAIN},Coupling,
A,B,{PLAIN},Coupling,keyed
A,B,{PLAIN},{PLAIN} bore 12,
A,B,{PLAIN},,replaces SFR-035SA1-14B-61B
A,B,77,Servoflex as before,
A,B,77,Servoflex {PLAIN},
""".encode()
    found = [(one.row, *rules_of(one.result)) for one in lines_of(table) if one.result.verdict != "not_covered"]
    assert found == [(2,), (3, "text-conflict"), (4, "text-conflict"), (5,), (6, "code-missing"), (7,)]
    assert lines_of(table, mixed=False)[1].result.valid


@pytest.mark.parametrize("write", [pdf, lambda lines: mail("\n".join(lines))])
def test_in_a_document_a_line_goes_on_below(write):
    lines = ["Our Servoflex order", f"1.  {PLAIN}", "keyed", f"2.  {PLAIN}", "3.  Shaft", "keyed", "4.  same, 10B-12B"]
    assert [rules_of(one.result) for one in lines_of(write(lines))] == [["text-conflict"], [], ["code-missing"]]


@pytest.mark.parametrize("row", ['"SFR-040SA1-16BH-14B, keyway on d1",', "SFR-040SA1-16B-14B,keyway on d1 only"])
def test_fix_leaves_a_line_that_needs_a_person(cli, tmp_path, row):
    (tmp_path / "in.csv").write_text(f"Code,Remarks\n{row}\nSFR-040SA1-16B-14B,urgent\n")
    cli("fix", tmp_path / "in.csv", "--mixed", "-o", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text() == f"Code,Remarks\n{row}\n{PLAIN},urgent\n"
