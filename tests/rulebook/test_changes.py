"""A folder of changes only, and the edits that could go wrong without a word."""

import os
from pathlib import Path

import pytest

from couplint import RulesError, validate
from couplint.advice.complete.completion import complete
from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from helpers import edit, rules_of

CODE = "SFC-040SA2-14B-15B"
ACM = """tables:
  - {kind: series, rows: [{series: ZLO, label: bellows}]}
  - {kind: types, rows: [{series: ZLO, type: L1, elements: 1, label: long}]}
  - {kind: hubs, rows: [{series: ZLO, hub: clamp, label: clamp, bores: [6, 8, 10]}]}
  - {kind: tolerances, rows: [{series: ZLO, tolerance: h7}]}
  - {kind: suffixes, rows: [{series: ZLO, suffix: TX, hub: clamp, tolerance: h7}]}
  - {kind: families, rows: [{series: ZLO, family: clamp, d1_hub: clamp, d2_hub: clamp, types: [L1], label: clamp}]}
  - {kind: models, rows: [{series: ZLO, family: clamp, size: "030", rating: 4, d1: 6..10, d2: 6..10}]}
  - {kind: figures, rows: [{series: ZLO, family: clamp, outer_diameter_mm: 12}]}
"""


def table(kind, *rows):
    return {"tables/mine.yaml": f"tables: [{{kind: {kind}, rows: [{', '.join(f'{{{row}}}' for row in rows)}]}}]"}


def rule(require, more="", subject="code"):
    declaration = (
        f"  - id: mine\n    verdict: invalid\n    message: {{ja: 在庫なし}}\n    require: {require}\n    {more}"
    )
    return {"checks/mine.yaml": f"subject: {subject}\nrules:\n{declaration}"}


def test_one_types_rating_is_its_own(changes):
    changes(table("figures", 'series: SFC, family: clamp, size: "040", type: SA2, rated_torque_nm: 5'))
    assert [validate(code).part.permissible_torque_nm for code in (CODE, CODE.replace("SA2", "DA2"))] == [5, 10]


def test_so_is_one_shapes(changes):
    changes(table("figures", 'series: SFC, family: clamp, size: "040", shape: A, rated_torque_nm: 5'))
    assert [validate(code).part.permissible_torque_nm for code in (CODE, "SFC-040SA2-14B-16B")] == [5, 10]


def test_a_corrected_figure_is_no_longer_suspect_and_takes_any_exponent(changes):
    changes(table("figures", 'series: SFF, family: wedge, size: "080", rating: 150, inertia_kgm2: 103e-5'))
    part = validate("SFF-080SS-25K-30K-150N").part
    assert (part.inertia_kgm2, part.suspect_figures, part.mass_kg) == (1.03e-3, ["mass_kg"], 1.03)


def test_a_row_with_a_built_in_key_changes_only_its_cells(changes):
    changes(table("models", 'series: SFC, family: taper, size: "050", d2: [14], d1: 12..25'))
    assert [validate(f"SFC-050SA2-10B-{taper}BC").valid for taper in (11, 14)] == [True, False]


def test_a_lookup_can_be_changed_and_added_to(changes):
    changes(table("lookup, name: load_factors", "load: large, factor: 3", "load: shock, factor: 4"))
    duty = {"power_kw": 1, "speed_rpm": 9550}
    assert [
        validate(CODE, duty=duty | {"load": load}).duty["load_factor"] for load in ("slight", "large", "shock")
    ] == [1.25, 3, 4]


@pytest.mark.parametrize(
    ("files", "said"),
    [
        (table("models", 'series: SFC, family: clamp, size: "041", extra_bores: [13]'), "No built-in row has"),
        (table("models", *['series: SFC, family: clamp, size: "040", d1: 8..16'] * 2), "d1 is also given"),
        (table("figures", "series: SFC, family: clamp, prise: 5"), "prise: There is no such field"),
        (table("hub_figures", 'series: SFC, size: "040", bores: [20], torque_limit_nm: 5'), "has a 20 mm bore"),
        (table("hub_figures", *['series: SFC, size: "040", torque_limit_nm: 5'] * 2), "torque_limit_nm is also given"),
        (table("hub_figures", 'series: SFC, size: "040"'), "gives no figure"),
        (table("models", 'series: SFC, family: clamp, size: "040", extra_bores: [9,525]'), "9,525 reads as two bores"),
        (table("suffixes", "series: SFC, suffix: k6, hub: clamp"), "A code cannot hold `k6`"),
        (table("withdrawn", 'series: SFC, size: "040", successor: SFC-045'), "no model `SFC-045`"),
        (table("series", "series: ACM, label: x"), "has no families"),
        ({"couplint.yaml": "extends: built-in\ndisable: [bore-ordre]"}, "did you mean `bore-order`"),
        ({"couplint.yaml": "extends: mine"}, "extends: built-in"),
        (rule("1", "each_end: true", subject="clamp_element"), "each_end needs"),
    ],
)
def test_a_faulty_change_is_refused_with_its_line(changes, files, said):
    with pytest.raises(RulesError, match=rf"\.yaml, line \d+.*{said}"):
        load_rulebook(changes(files))


def test_a_rule_on_the_whole_code_takes_only_that_code_away(cli, changes):
    folder = changes(rule("str(code) not in ['SFC-005SA2-4B-4B', 'SFC-005SA2-5B-6B']"))
    exported = [line.partition(",")[0] for line in cli("export", "--series", "SFC").output.splitlines()]
    assert [code[11:] for code in exported if code.startswith("SFC-005SA2")] == ["4B-5B", "4B-6B", "5B-5B", "6B-6B"]
    assert [one.code[11:] for one in complete(load_rulebook(folder), "SFC-005SA2-", "en")] == ["4B", "5B", "6B"]


@pytest.mark.parametrize("form", [">-\n      {}\n      {}", "|\n      {}\n      {}", '"{}\n      {}"'])
def test_a_comment_ends_with_its_line(changes, form):
    changes(rule(form.format("d1.bore > 8  # too small", "and d2.bore // 5 != 3")))
    assert (rules_of(validate(CODE)), validate(CODE).errors[0].message) == (["mine"], "在庫なし")
    assert validate("SFC-040SA2-14B-14B").valid


def test_nested_merges(changes):
    anchors = "&a {series: SFC, family: clamp, size: '020', mass_kg: 1}, &b {<<: *a, size: '030'}"
    changes({"tables/a.yaml": f"tables: [{{kind: figures, rows: [{anchors}, {{<<: *b, size: '040'}}]}}]"})
    assert validate(CODE).part.mass_kg == 1


def test_a_graver_rule_is_not_hidden_by_a_milder_one(changes):
    changes(rule("d1.bore != 13", "field: d1"))
    assert validate("SFC-040SA2-13B-15B").verdict == "invalid"


@pytest.mark.parametrize("place", ["root", "link"])
def test_a_file_in_the_root_or_a_linked_folder_is_read(changes, tmp_path, place):
    folder = changes(rule("False"))
    (tmp_path / "elsewhere").mkdir()
    (folder / "checks/mine.yaml").rename((folder if place == "root" else tmp_path / "elsewhere") / "mine.yaml")
    (folder / "checks/shared").symlink_to(tmp_path / "elsewhere")
    (tmp_path / "elsewhere/loop").symlink_to(folder / "checks")
    assert rules_of(validate(CODE)) == ["mine"]


def test_an_unreadable_folder_stops_the_load(changes, monkeypatch):
    folder, iterdir = changes({"checks/locked/a.yaml": "rules: []"}), Path.iterdir

    def refusing(path):  # as root, no mode would keep us out
        if path.name == "locked":
            raise PermissionError(13, os.strerror(13))
        return iterdir(path)

    monkeypatch.setattr(Path, "iterdir", refusing)
    with pytest.raises(RulesError, match="checks/locked: cannot be read: Permission denied"):
        load_rulebook(folder)


@pytest.mark.parametrize("name", ["check/mine.yaml", "checks/mine.yaml.txt"])
def test_a_file_that_is_not_read_is_named(cli, changes, name):
    changes({name: "rules: []", "checks/.#editor.yaml": "format: junk"})
    assert f"{name}: not read" in cli("check", CODE).stderr
    assert cli("rules", "check", "--quick").exit_code == 1


def test_a_limit_left_over_in_a_whole_copy_is_named_but_still_opens(rules):
    edit(rules / "tables/sfc/clamp.yaml", '["020", 5..10,  5..10]', '["020", 6..10,  6..10]')
    assert "has a 5 mm bore" in load_rulebook(rules).warnings[0]


@pytest.mark.sweep
def test_rules_check_finds_rules_that_raise_on_only_some_codes(cli, changes):
    on_one_bore = rule("1 / (d2.bore - 62) != 5")["checks/mine.yaml"]
    on_wrong_codes, on_some_parts = rule("offer.max_bore > 0"), rule("part.mass_kg < 9", subject="part")
    changes(on_some_parts | {"checks/a.yaml": on_one_bore.replace("require", "when: code.size == '140'\n    require")})
    assert cli("rules", "check", "--quick").exit_code == 2  # an example of clamp + wedge meets the second
    (Path(os.environ["COUPLINT_RULES"]) / "checks/mine.yaml").write_text(
        "format: 1\n" + on_wrong_codes["checks/mine.yaml"].replace("require", "when: code.size > '900'\n    require"),
        "utf-8",
    )
    run = cli("rules", "check")
    assert run.exit_code == 1
    assert "checks/a.yaml, line 4, rule 1 (mine): cannot be evaluated: division by zero, as for SFF-140" in run.output
    assert "is None, so guard it with `when`" in run.output


@pytest.mark.parametrize(("size", "torque"), [("005", 6), ("040", 100), ("060", 6), ("100", 2500)])
def test_a_tenfold_torque_gets_a_warning(cli, changes, size, torque):
    changes(table("figures", f'series: SFC, family: clamp, size: "{size}", type: SA2, rated_torque_nm: {torque}'))
    run = cli("rules", "check", "--quick")
    assert (run.exit_code, f"warning: SFC-{size}SA2 (clamp): rated_torque_nm is {torque}," in run.output) == (0, True)


@pytest.mark.sweep
def test_diff_names_rules_and_sums_up_by_model(cli, changes):
    price = table("figures", 'series: SFF, family: clamp, size: "080", type: SS, rating: 200, list_price_jpy: 30000')
    folder = changes(price | {"couplint.yaml": "extends: built-in\ndisable: [duty-speed]"})
    assert cli("rules", "diff", "built-in", folder).output.splitlines() == [
        "dropped  rule duty-speed",
        "re-rated SFF-080SS 200N (clamp): 613 codes, list_price_jpy 28080 -> 30000",
        "0 added, 0 dropped, 613 re-rated",
    ]


def test_a_new_series_reaches_every_front(cli, changes):
    client = create_app(load_rulebook(changes({"tables/zlo.yaml": ACM})), Settings()).test_client()
    code = "ZLO-030L1-6TX-8TX-4N"
    assert validate(code.lower().replace("-", "")).code == code
    assert validate("ZLO-030L1-6TX-8XT-4N").suggestions[0].code == code
    assert validate("XLO-030L1-6TX-8TX-4N", mixed=True).suggestions[0].code == code
    assert client.get("/v1/complete?prefix=ZL").json["next"][0]["code"] == "ZLO"
    assert code in cli("select", 6, 8).output and code in cli("export", "--series", "ZLO").output
    assert (
        client.post("/v1/validate/file?mixed=true", data=f"a,b\n1,Coupling {code}", buffered=True).json["summary"][
            "valid"
        ]
        == 1
    )


def test_init_overwrites_nothing(cli, changes):
    assert cli("rules", "init", changes({})).exit_code == 2


def test_a_rule_about_the_part_reaches_export_and_suggestions_too(cli, changes):
    changes(rule("part.outer_diameter_mm != 56", subject="part"))
    assert validate("SFC-050SA2-10B-14BC").part is None
    assert "SFC-050" not in cli("export", "--series", "SFC").output
    assert validate("SFC-040SA2-14B-25B").suggestions[0].code == "SFC-060SA2-14B-25B"
