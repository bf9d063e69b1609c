"""Mistakes that release 1.1 loaded without a word. They still load, with a warning."""

import re

import pytest

from couplint import RulesError, validate
from couplint.folders import load_rulebook
from helpers import rules_of

CODE = "SFC-040SA2-14B-15B"


def rule(require, message="No."):
    return {
        "checks/a.yaml": f"rules:\n  - id: mine\n    verdict: notice\n    require: {require}\n    message: {message}\n"
    }


def table(kind, cells):
    return {"tables/a.yaml": f"tables:\n  - kind: {kind}\n    rows:\n      - {{series: SFF, family: clamp, {cells}}}"}


def formulas(subject, *written):
    return {"checks/a.yaml": f"subject: {subject}\nformulas: [{', '.join(f'{{{one}}}' for one in written)}]"}


@pytest.mark.parametrize(
    ("files", "said"),
    [
        (rule("code.size != 40"), "line 3.* Write '040'"),
        (rule("code.size != '40'"), "line 3.* Did you mean '040'"),
        (rule("code.size not in ['030', 40]"), "line 3.* Write '040'"),
        (rule("code.series == 'sfc'"), "line 3.* Did you mean 'SFC'"),
        (rule("d1.tolerance != 'K6'"), "line 3.* Did you mean 'k6'"),
        (rule("d1.bore != '14'"), "line 3.* without quotes: 14"),
        (rule("code.series == 'SFC' or 'SFR'"), "line 3.* always holds"),
        (rule("code.series or code.size()"), "line 3.* not a function"),
        (rule("True", "See note #4 in the list"), "line 6: .*#4 in the list.* quotes"),
        (table("figures", "list_price_jpy: 9.800"), "line 5.* Write 9800"),
        (table("figures", "list_price_jpy: null"), "line 5.* wipes"),
        (table("figures", "list_price_jpy: 012000"), "line 5: .* octal .* Write 12000"),
        (table("details", "sise: '040'"), "line 5.* did you mean `size`"),
        ({"tables/prices.csv": "a,b"}, "prices.csv: not read"),
        (formulas("part", "name: shape, value: shape"), "line 3.* cannot come before it"),
    ],
)
def test_it_is_a_warning_at_start_and_an_error_of_the_check(cli, changes, files, said):
    changes(files)
    run, check = cli("check", CODE), cli("rules", "check", "--quick")
    assert (run.exit_code, check.exit_code) == (0, 1)
    assert re.search(f"warning: .*{said}", run.stderr)
    assert re.search(f"error: .*{said}", check.output)


@pytest.mark.parametrize(
    "files",
    [
        rule("code.size != '025' and code.type != 'SA3' and d1.keyway != None and code.torque != 80"),
        rule("True", "Not stocked.  # see the list"),
        rule("True", "'See note #4'"),
        table("figures", "list_price_jpy: unknown, mass_kg: 1.250"),
    ],
)
def test_what_is_meant_gets_no_warning(changes, files):
    assert load_rulebook(changes(files)).warnings == []


def test_a_copy_of_the_built_in_rules_has_none_but_a_file_in_its_root_has(rules):
    assert load_rulebook(rules).warnings == []
    (rules / "stock.yaml").write_text("format: 1\n" + rule("False")["checks/a.yaml"])
    assert "Move it into checks/" in load_rulebook(rules).warnings[0]


def test_a_users_formula_comes_first_with_what_it_reads(changes):
    changes(
        formulas(
            "part",
            "name: _share, value: 0.5",
            "name: permissible_torque_nm, when: code.series == 'SFC', value: model.rated_torque_nm * _share",
        )
    )
    assert [validate(code).part.permissible_torque_nm for code in (CODE, "SFR-030SA1-10B-14B")] == [5, 5]
    assert rules_of(validate(CODE, duty={"peak_torque_nm": 6})) == ["duty-torque"]


def test_a_formula_replaces_the_figure_of_its_name(changes):
    changes(
        formulas(
            "part",
            "name: length_mm, when: d1.bore == 14, value: model.length_mm + 6",
            "name: rated_torque_nm, value: model.rated_torque_nm / 2",
        )
    )
    parts = [validate(code).part for code in (CODE, "SFC-040SA2-12B-15B")]
    assert [(one.length_mm, one.rated_torque_nm, one.permissible_torque_nm) for one in parts] == [
        (40, 5, 5),
        (34, 5, 5),
    ]


def test_a_comprehension_may_read_its_own_variable(changes):
    folder = changes(rule("max([one.bore for one in (d1, d2)]) < 15"))
    assert [notice.rule for notice in validate(CODE).notices] == ["mine"]
    (folder / "checks/a.yaml").write_text(
        "format: 1\n" + rule("len([one.__class__ for one in (d1, d2)])")["checks/a.yaml"]
    )
    with pytest.raises(RulesError, match="unknown name"):
        load_rulebook(folder)


@pytest.mark.parametrize("line_end", ["\r", "\u2028", "\x85"])
def test_odd_line_ends(changes, line_end):
    text = "format: 1\n" + rule('"d1.bore > 99  # never\n      or d2.bore > 99"')["checks/a.yaml"]
    folder = changes({})
    (folder / "checks/a.yaml").write_bytes(text.replace("\n", line_end).encode())
    assert [notice.rule for notice in validate(CODE).notices] == ["mine"]
