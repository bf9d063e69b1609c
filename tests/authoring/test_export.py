import csv

import pytest

import printed
from couplint.rulebook.folder.files import BUILT_IN
from helpers import edit


@pytest.mark.sweep
def test_export_lists_each_standard_code_once(cli):
    rows = list(csv.DictReader(cli("export").output.splitlines()))
    assert sorted(row["code"] for row in rows) == printed.in_order()
    limited = next(row for row in rows if row["code"] == "SFC-030SA2-5B-8B")
    assert (limited["permissible_torque_nm"], limited["list_price_jpy"]) == ("2.8", "")


def test_export_of_one_series(cli):
    assert {row["code"] for row in csv.DictReader(cli("export", "--series", "sfc").output.splitlines())} == set(
        printed.sfc()
    )
    assert cli("export", "--series", "SFU").exit_code == 2


@pytest.mark.sweep
def test_diff_lists_what_is_added_dropped_and_re_rated(cli, rules):
    edit(rules / "tables/sfc/clamp.yaml", '["005", 4..6,   4..6]', '["005", 4..5,   4..6.35]')
    edit(rules / "tables/sfc/hubs.yaml", '["020", [5],  1.2]', '["020", [5],  1.3]')
    lines = cli("rules", "diff", "--all", BUILT_IN, rules).output.splitlines()
    assert "added    SFC-005SA2-4B-6.35B" in lines
    assert "dropped  SFC-005DA2-6B-6B" in lines
    assert "re-rated SFC-020SA2-5B-8B  permissible_torque_nm 1.2 -> 1.3" in lines
    assert lines[-1] == "4 added, 2 dropped, 16 re-rated"
