"""A whole rules folder that release 1.0 took opens in this one."""

import re
import shutil
from pathlib import Path

import pytest

from helpers import edit

CODE = "SFC-040SA2-14B-15B"


@pytest.fixture
def stored(tmp_path, monkeypatch):
    """format-1.zip is the whole rules folder of release 1.0.0. Never renew it; add one for each new format."""
    shutil.unpack_archive(Path(__file__).with_name("format-1.zip"), tmp_path)
    monkeypatch.setenv("COUPLINT_RULES", str(tmp_path / "rules"))
    return tmp_path / "rules"


@pytest.mark.sweep
def test_it_has_all_its_codes(cli, stored):
    assert "all 69376 exported codes validate" in cli("rules", "check", stored).output
    assert len(cli("export", "--series", "SFC").output.splitlines()) == 1 + 1_130


def test_it_keeps_what_release_1_0_knew_without_it(cli, stored):
    assert "SFR-050SA1-20B-14BC" in cli("select", "14:taper", "20").output
    assert "1.2 to 1.5" in cli("check", CODE, "--servo-factor", "1.6").output


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("tables/sfc/series.yaml", "9.525", "9,525", "9,525 reads as two bores"),
        ("tables/sfc/series.yaml", "6.35", "6,35", "6,35 reads as two bores"),
        ("tables/sfc/series.yaml", "[KJ,", "[k6,", "A code cannot hold `k6`"),
        ("tables/sfc/hubs.yaml", '["030", [6], ', '["030", [5], ', "torque_limit_nm is also given by"),
        ("tables/sfc/hubs.yaml", '["030", [6], ', '["030", [6.5], ', "has a 6.5 mm bore"),
        ("tables/sfc/hubs.yaml", ", shaft_tolerance: +0.010/-0.025, also_fits: [+0.010/0]", "", "gives no figure"),
    ],
)
def test_a_fault_that_it_let_through_is_told_at_each_start_and_fails_the_check(cli, stored, file, old, new, said):
    edit(stored / file, old, new)
    told = rf"{file}, line \d+.*{said}"
    run = cli("check", CODE)
    assert run.exit_code == 0
    assert re.search(told, run.stderr)
    check = cli("rules", "check", "--quick")
    assert check.exit_code == 1
    assert re.search(f"error: {told}", check.output)


def test_letters_that_no_code_can_hold_are_never_offered(cli, stored):
    edit(stored / "tables/sfc/series.yaml", "[KJ,", "[k6,")
    run = cli("select", "19:j6", "14", "--series", "SFC")
    assert run.exit_code == 1
    assert "19k6" not in run.stdout


@pytest.mark.parametrize("content", ["kind: Service\n---\nkind: Pod", "kind: Role\nrules: []", "{{ template }}", None])
def test_no_file_in_its_root_stops_it(cli, stored, content):
    backup = (stored / "tables/sfc/clamp.yaml").read_text("utf-8")
    (stored / "other.yaml").write_text(content or backup, "utf-8")
    run = cli("check", CODE)
    assert run.exit_code == 0
    assert "other.yaml: not read" in run.stderr
