"""Expected values are whole rows of the catalogues' dimension tables."""

import json
import re
import shutil

import pytest

from helpers import ROOT


@pytest.fixture
def sheet(client):
    return lambda code, lang="en": client.get(f"/v1/parts/{code}?lang={lang}").json


ROWS = {
    "SFF-080SS-25B-30B-150N": "d1 25 d2 30 D 78 L 68.3 N1 53 N2 56 LF 30 S 8.3 K 37",
    "SFF-080DS-CF-28B-38B-120N": "d1 28 d2 38 D 78 L 85.4 N1 70 N2 74 LF 30 LP 10 S 7.7 d3 40 K 42",
    "SFF-140DS-48K-80K-1000N": "d1 48 d2 80 D 138 L 120.2 N1 98 N2 128 LF 36.5 LP 15 S 10.6 C 5.5 d3 80 K 78 H 3-8.6",
    "SFF-050SS-10B-16CN-25N": """d1 10 d2 16 W 5 T 17.3 D 48 L 67.9 N1 42 N2 29.5 LF1 21.5 LF2 41 S 5.4 K 20
        H 6.8 DA 16 WA 10""",
    "SFF-070DS-28B-105D-100N": """d1 28 d2 36 D1 68 D2 105 L 54.8 N 56 LF1 25 LF2 10 LP 8 S 5.9 d3 37 K 38
        M1 6.4 TK1 86 M2 6.4 TK2 92""",
    "SFR-040SA1-14KH-24B": "d1 14 d2 24 D 44 N 29.6 L 48 LF 15.5 LP 15 S 1 A1 11 A2 17 C 4.5 d3 23.5 W1 5 T1 16.3",
    "SFR-050SA1-20B-14BC": """d1 20 d2 14 W 4 T 15.1 WA 24 LA 19 dA 22 DA 28 LL 69.8 D 56 L 59.8 LF 20.5 C 6 A2 22
        LP 17.4 S 0.7 d3 29.5""",
    "SFC-010SA2-8B-8B": "d1 8 d2 8 D 19 L 19.35 LF 9.15 S 1.05 A2 6.0 C 3.15 K 8.5",
    "SFC-060DA2-12B-16BC": """d1 12 d2 16 W 5 T 17.3 WA 24 LA 29 dA 26 DA 30 L 89.3 D 68 LC 73.3 LF 25.2 C 7.75
        A1 17.5 A2 26.5 N 46 LP 16.5 S 3.2 d3 31 K 31""",
}


@pytest.mark.parametrize("code", ROWS)
def test_dimensions(sheet, code):
    cells = ROWS[code].split()
    dimensions = sheet(code)["dimensions"]
    assert {symbol: str(one["value"]) for symbol, one in dimensions.items()} == dict(
        zip(cells[::2], cells[1::2], strict=True)
    )
    assert {(one["unit"], one["derived"], bool(one["label"])) for one in dimensions.values()} == {("mm", False, True)}


@pytest.mark.parametrize(("code", "length"), [("SFF-080SS-30B-25K-200N", 68.2), ("SFF-080DS-30B-25K-200N", 85.9)])
def test_clamp_and_wedge_is_half_as_long_as_two_clamps_and_two_wedges(sheet, code, length):
    found = sheet(code)
    assert (found["dimensions"]["L"]["value"], found["dimensions"]["L"]["derived"]) == (length, True)
    assert found["part"]["length_mm"] is None


@pytest.mark.parametrize(
    ("code", "section", "key", "value"),
    [
        ("SFF-080SS-25B-30B-150N", "mounting", "wrench_d2", "N25LCK, 25HCK 5mm"),
        ("SFF-080SS-25B-30B-150N", "mounting", "run_out", 0.02),
        ("SFF-100SS-CF-38B-38B-250N", "mounting", "wrench_d1", "N100SPCK × 65 N·m, 100HCK 8mm"),
        ("SFF-080SS-25K-30K-150N", "mounting", "removal_screws", "2-M6"),
        ("SFF-080SS-25K-30K-150N", "materials", "element_shape", "square"),
        ("SFR-040SA1-14KH-24B", "mounting", "insertion_limit_d2", 15.5),
        ("SFR-040SA1-14KH-24B", "mounting", "tightening_torque_d1", "3.4 to 4.1"),
        ("SFC-040DA2-8B-16B", "mounting", "cad_file", "C040D2B2"),
        ("SFC-050SA2-20B-14BC", "mounting", "cad_file", "C050S2C4"),
    ],
)
def test_mounting_and_materials(sheet, code, section, key, value):
    assert sheet(code)[section][key]["value"] == value


def test_keyway_tolerances(sheet):
    dimensions = sheet("SFR-050SA1-10BH-24KJ")["dimensions"]
    assert [dimensions[symbol]["tolerance"] for symbol in ("W1", "W2", "T1")] == ["+0.025/0", "±0.0180", "+0.3/0"]


@pytest.mark.parametrize(
    ("words", "applies", "does_not"),
    [
        ("ozone", "SFR-030SA1-10B-14B", "SFC-030SA2-10B-14B"),
        ("not supplied", "SFF-070DS-28B-105D-100N", "SFF-070DS-28B-30B-100N"),
        ("no price for", "SFR-030SA1-10B-14K", "SFR-030SA1-10B-14B"),
        ("molybdenum", "SFR-030SA1-10B-14B", "SFC-030SA2-10B-14B"),
        ("brake", "SFF-080SS-25K-30K-150N", "SFR-030SA1-10B-14B"),
        ("cut your hands", "SFF-080SS-25B-30B-150N", "SFR-030SA1-10B-14B"),
        ("slide and turn", "SFR-030SA1-10B-14B", "SFF-080SS-25B-30B-150N"),
        ("keyway or flat", "SFC-030SA2-10B-14B", "SFF-080SS-25B-30B-150N"),
        ("tight fit", "SFR-030SA1-10B-14BJ", "SFR-030SA1-10B-14BH"),
        ("stepping motor", "SFC-030SA2-10B-14B", "SFF-080SS-25B-30B-150N"),
        ("10 dB", "SFF-080SS-25B-30B-150N", "SFC-030SA2-10B-14B"),
        ("cyclic", "SFC-030SA2-10B-14B", "SFR-030SA1-10B-14B"),
        ("surcharge", "SFC-030SA2-10B-14B", "SFF-080SS-25B-30B-150N"),
        ("do not take them out", "SFF-080SS-25B-30B-150N", "SFF-080SS-25K-30K-150N"),
        ("misprint", "SFR-050SA1-20B-14BC", "SFR-050SA1-19B-14BC"),
    ],
)
def test_only_the_cautions_that_apply(sheet, words, applies, does_not):
    assert [words in " ".join(sheet(code)["cautions"]) for code in (applies, does_not)] == [True, False]


def test_each_end_of_sfc_010_has_its_own_bolt_position(sheet):
    def positions(code):
        return {key: one["value"] for key, one in sheet(code)["dimensions"].items() if key.startswith("A2")}

    assert positions("SFC-010SA2-5B-8B") == {"A2": 6.0, "A2 (d1)": 5.8}
    assert (positions("SFC-010SA2-5B-6B"), positions("SFC-010DA2-8B-8B")) == ({"A2": 5.8}, {"A2": 6.0})


def test_the_commands_name_the_shaft_the_version_and_the_required_torque(sheet, cli):
    code = "SFR-040SA1-15B-19K"
    shown = cli("show", code).output
    assert "19 mm (shaft k6)" in shown
    assert re.search(rf"\d{{4}}-\d\d-\d\d, catalogue version {sheet(code)['catalogue_version']}", shown)
    selected = cli("select", 10, 12, "--peak-torque-nm", 5).output
    assert "SFC must carry 7.5 N·m:\n  Peak torque with the servo factor: 5 N·m × 1.5" in selected
    assert "SFR must carry 5 N·m:" in selected


def test_a_suspect_figure_is_marked_wherever_it_is_shown(sheet, cli):
    code = "SFF-080SS-25K-30K-150N"
    assert [key for key, one in sheet(code)["figures"].items() if one["suspect"]] == ["inertia_kgm2", "mass_kg"]
    assert "1.03 kg (suspect" in cli("show", code).output
    assert "1.03 kg (suspect" in cli("check", code).output
    assert "1.03?" in cli("select", 25, 30).output


@pytest.mark.parametrize(
    ("code", "cause"), [("SFC-040SA2-13B-15B", "not a standard bore"), ("SFC-040SA2-1/2B", "Expected")]
)
def test_any_other_code_gets_the_cause(client, cli, code, cause):
    response, run = client.get(f"/v1/parts/{code}"), cli("show", code)
    assert (response.status_code, cause in response.json["detail"]) == (404, True)
    assert (run.exit_code, cause in run.stderr) == (1, True)


def test_the_command_gives_the_same_sheet(sheet, cli):
    assert json.loads(cli("show", "sfc 040 sa2 14b 15b", "--format", "json", "--lang", "ja").output) == sheet(
        "SFC-040SA2-14B-15B", "ja"
    )


def test_a_folder_of_changes_reaches_the_sheet(cli, changes):
    changes({"tables/a.yaml": 'tables: [{kind: details, rows: [{series: SFC, size: "040", A2: 17}]}]'})
    assert json.loads(cli("show", "SFC-040SA2-14B-19B", "--format", "json").output)["dimensions"]["A2"]["value"] == 17


def test_a_cell_that_no_entry_shows_is_refused(cli, changes):
    changes({"tables/a.yaml": 'tables: [{kind: details, rows: [{series: SFC, size: "040", a2: 17}]}]'})
    assert "no entry of the data sheet reads the column a2" in cli("rules", "check", "--quick").output


def test_a_whole_folder_of_release_1_0_gives_what_it_holds(cli, tmp_path):
    shutil.unpack_archive(ROOT / "tests/rulebook/format-1.zip", tmp_path)
    run = cli("show", "SFF-080SS-30B-25K-200N", "--format", "json", env={"COUPLINT_RULES": str(tmp_path / "rules")})
    assert json.loads(run.output)["dimensions"]["LF2"]["value"] == 25.5
