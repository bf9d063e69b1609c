"""A user's own rules folder."""

import re

import pytest

from couplint import RulesError, validate
from couplint.advice.complete.completion import complete
from couplint.folders import load_rulebook
from helpers import edit, rules_of

NO_M6 = """
format: 1
rules:
  - id: no-m6
    each_end: true
    require: end.tolerance != 'm6'
    verdict: on_request
    message: {en: "We do not stock {end.bore}{end.suffix}.", ja: "{end.bore}{end.suffix} は在庫がありません。"}
    source: our stock list
    passes: [SFF-080SS-25B-30B-200N]
    fails: [SFF-080SS-25BM-30B-200N]
"""


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("checks/20-order.yaml", "format: 1", "", "format version is missing"),
        ("checks/20-order.yaml", "format: 1", "format: 2", "format 2 is unknown"),
        ("checks/20-order.yaml", "d1.bore <= d2.bore", "d1.boer <= d2.bore", "(bore-order): unknown name `d1.boer`"),
        ("checks/20-order.yaml", "d1.bore <= d2.bore", "d1.bore <=", "(bore-order): cannot use"),
        ("checks/20-order.yaml", "d1.bore <= d2.bore", "open('x')", "(bore-order): cannot use"),
        ("checks/20-order.yaml", "d1 is {d1.bore}", "d1 is {dl.bore}", "(bore-order): unknown name `dl`"),
        ("checks/20-order.yaml", "verdict: invalid", "verdict: wrong", "(hub-order): verdict"),
        ("checks/20-order.yaml", "when: (d2.hub, d1.hub) in series.hub_pairs", "when:", "(hub-order): when"),
        ("checks/20-order.yaml", "field: d1", "field: d3", "unknown field `d3`"),
        ("checks/20-order.yaml", "field: d1", "field: d1\n    field: d2", "`field` is given twice"),
        ("checks/20-order.yaml", "rules:", "rules: [", "not valid YAML"),
        ("tables/sfc/clamp.yaml", '["040", 8..19', "[040, 8..19", "table 2, row 6: size"),
        ("tables/sfc/clamp.yaml", "8..19,  8..19]", "8..19]", "table 2, row 6: expected one value"),
        ("tables/sfc/clamp.yaml", "8..19,  8..19]", "8..21,  8..19]", "table 2, row 6: d1"),
        ("tables/sfc/clamp.yaml", "d1_hub: clamp", "d1_hub: clamb", "unknown name `clamb`"),
        ("tables/sfc/clamp.yaml", "16,  16.7]", "16,  long]", "row 1: length_mm"),
        ("tables/sfc/clamp.yaml", '["030", B, 6.06e-6', '["030", A, 6.06e-6', "is also given by"),
        ("tables/sfc/clamp.yaml", "0.6, 0.02", "0, 0.02", "0 is not above 0"),
        ("tables/sfc/clamp.yaml", "8..19,  8..19]", "19..8,  8..19]", "neither a list of bores nor a range"),
        ("tables/sfc/clamp.yaml", "16,  16.7]", "null,  16.7]", "gives its outer_diameter_mm"),
        ("tables/sfc/clamp.yaml", 'where: {size: "090"}', 'where: {size: "091"}', "no row of the table has these"),
        ("tables/sfc/taper.yaml", '["060", 16, B, 225', '["060", 14, B, 225', "belong to no model"),
        ("tables/sff/clamp.yaml", '["050", 25,  [10', '["050", null,  [10', "do not fit the grammar"),
        ("tables/sff/taper.yaml", "always]", "often]", "Write always, never"),
        ("tables/duty.yaml", "[16, 1.12]", "[8, 1.12]", "no other row has"),
        ("tables/duty.yaml", "name: sfr_starts_factors", "name: sfr_hours_factors", "a name of its own"),
        ("checks/20-order.yaml", "{d1.bore} mm and", "{d1.bore:.1f} mm and", "cannot hold ':'"),
        ("checks/20-order.yaml", "d1.bore <= d2.bore", "d1.bore & 1", "a rule may use arithmetic"),
        ("checks/50-part.yaml", "name: shape", "name: d1", "the name `d1` is taken"),
        ("tables/sfc/clamp.yaml", "source:", "sauce:", "table 1: source"),
    ],
)
def test_a_broken_file_is_named_with_its_entry(cli, rules, file, old, new, said):
    edit(rules / file, old, new)
    run = cli("rules", "check", rules)
    assert run.exit_code == 2
    assert re.search(rf"{file}, line \d+", run.stderr)
    assert said in run.stderr


def test_a_missing_folder_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("COUPLINT_RULES", str(tmp_path / "gone"))
    with pytest.raises(RulesError, match="gone: not a rules folder"):
        validate("SFC-040SA2-14B-15B")


def test_a_new_rule_changes_validation_suggestions_and_completion(monkeypatch, rules, catalogue):
    (rules / "checks/35-stock.yaml").write_text(NO_M6, "utf-8")
    monkeypatch.setenv("COUPLINT_RULES", str(rules))
    result = validate("SFF-080SS-25BM-30B-200N")
    assert (rules_of(result), result.errors[0].message) == (["no-m6"], "We do not stock 25BM.")
    assert result.catalogue_version != catalogue.version
    assert "SFF-080SS-25B-30B-200N" in [one.code for one in result.suggestions]
    offered = [one.code for one in complete(load_rulebook(rules), "SFF-080SS-25B", "en")]
    assert offered == ["SFF-080SS-25B", "SFF-080SS-25BK", "SFF-080SS-25BJ"]


def test_a_new_bore_is_one_edit(monkeypatch, rules):
    edit(rules / "tables/sfc/series.yaml", "12, 14", "12, 13, 14")
    monkeypatch.setenv("COUPLINT_RULES", str(rules))
    assert validate("SFC-040SA2-13B-15B").valid


def test_saving_the_files_on_windows_keeps_the_version(rules, catalogue):
    for file in rules.rglob("*.yaml"):
        file.write_text(file.read_text("utf-8") + "# seen\n", "utf-8-sig", newline="\r\n")
    assert load_rulebook(rules).version == catalogue.version


def test_rules_copy_makes_a_working_folder_and_overwrites_nothing(cli, tmp_path, catalogue):
    assert cli("rules", "copy", tmp_path / "mine").exit_code == 0
    assert load_rulebook(tmp_path / "mine").version == catalogue.version
    assert cli("rules", "copy", tmp_path / "mine").exit_code == 2
