"""Units, stop words and headings come from the rules folder."""

import io
import shutil

import pytest

from couplint import Catalogue, RulesError, validate
from couplint.rulebook.folder.files import BUILT_IN
from helpers import ROOT

CODE = "SFC-030SA2-10B-14B"
WORDS = """format: 1
tables:
  - {kind: words, source: ours, rows: [{means: unit, words: [kpl, шт]}, {means: stop_word, words: zz},
                                       {means: code_heading, words: Teil}, {means: nothing, words: stk}]}
"""


@pytest.fixture(params=["changes", "whole copy of 1.0"])
def mine(request, changes, tmp_path):
    if request.param == "changes":
        return Catalogue(changes({"tables/words.yaml": WORDS}))
    shutil.unpack_archive(ROOT / "tests/rulebook/format-1.zip", tmp_path)
    (tmp_path / "rules/tables/words.yaml").write_text(WORDS, "utf-8")
    return Catalogue(tmp_path / "rules")


def test_a_user_adds_and_removes_units_and_keeps_the_others(mine):
    units = ["kpl", "ШТ", "pz", "Stk"]
    assert [Catalogue(BUILT_IN).validate(f"{CODE}-2 {unit}", mixed=True).valid for unit in units] == [
        False,
        False,
        True,
        True,
    ]
    assert [mine.validate(f"{CODE}-2 {unit}", mixed=True).valid for unit in units] == [True, True, True, False]


def test_a_user_adds_a_stop_word(mine):
    assert [len(one.validate(f"{CODE} ZZ", mixed=True).notices) for one in (Catalogue(BUILT_IN), mine)] == [1, 0]


def test_a_user_adds_a_heading(mine):
    [line] = mine.validate_file(io.BytesIO(b"Pos,Teil\n10,6204ZZ\n"), mixed=True)
    assert line.column == "B"


def test_words_come_from_a_spreadsheet_too(changes):
    files = {"tables/w.yaml": "tables: [{kind: words, rows_from: w.csv}]", "tables/w.csv": "means,words\nunit,kpl;bo x"}
    assert Catalogue(changes(files)).validate(f"{CODE}-2 bo x", mixed=True).valid


def test_a_word_that_yaml_takes_for_false_is_refused(changes):
    with pytest.raises(RulesError, match="Put the word in quotes"):
        Catalogue(changes({"tables/w.yaml": "tables: [{kind: words, rows: [{means: unit, words: [off]}]}]"}))


@pytest.mark.parametrize(
    ("text", "replaced"),
    [
        ("Coupling SFC-030SA2-14B-10B for X", "SFC-030SA2-14B-10B"),
        ("Coupling SFC-030DA-10B-14B for X axis, drawing 4711-02", "SFC-030DA-10B-14B"),
        ("軸継手\u200b SCF-030SA2-10B-14B 2個", "SCF-030SA2-10B-14B"),
        ("one SFC-030SA2-10B-14B-L60 please", "SFC-030SA2-10B-14B-L60"),
    ],
)
def test_a_suggestion_replaces_the_code_and_no_word(text, replaced):
    assert {text[slice(*one.span)] for one in validate(text, mixed=True).suggestions} == {replaced}
