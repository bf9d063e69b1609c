"""A rule that cannot be evaluated costs one code, line or order."""

import json

import pytest

from couplint import Catalogue, RulesError
from desk import FILES, A, B, holds, orders_of, write_folder
from helpers import rules_of

pytestmark = pytest.mark.sweep  # each loads a rules folder

BREAKS = "1 / (d1.bore - 8)"  # for A, and not for B
DUTY = {"peak_torque_nm": 1}


def folder_with(changes, subject, formula="1", **rule):
    rule = {"id": "mine", "require": "True", "verdict": "invalid", "message": "No."} | rule
    formulas = [] if subject == "code" else [{"name": "ratio", "value": formula}]
    return changes(
        {"checks/a.yaml": f"subject: {subject}\nrules: [{json.dumps(rule)}]\nformulas: {json.dumps(formulas)}"}
    )


FAULTS = {
    "condition": {"require": BREAKS},
    "message": {"require": "d1.bore != 8", "message": f"{{{BREAKS}}}"},
    "message of a notice": {"require": "d1.bore != 8", "message": f"{{{BREAKS}}}", "verdict": "notice"},
    "formula": {"formula": BREAKS, "require": "ratio"},
}


@pytest.mark.parametrize(
    ("subject", "fault"),
    [
        (one, fault)
        for one in ("code", "part", "duty", "line")
        for fault in FAULTS
        if (one, fault) != ("code", "formula")
    ],
)
def test_it_names_the_rule_and_logs_the_cause(changes, caplog, subject, fault):
    mine = Catalogue(folder_with(changes, subject, **FAULTS[fault]))
    result = mine.validate(A, duty=DUTY, explain=True)
    assert (result.verdict, rules_of(result)) == ("on_request", ["rule-failed"])
    assert "mine" in result.errors[0].message and "division" not in json.dumps(result.to_dict())
    assert "checks/a.yaml" in caplog.text and "division by zero" in caplog.text
    assert mine.validate(B, duty=DUTY).valid


def test_a_formula_that_no_rule_reads_is_named_itself(changes):
    [error] = Catalogue(folder_with(changes, "part", BREAKS)).validate(A).errors
    assert (error.rule, "ratio" in error.message) == ("rule-failed", True)


def test_a_figure_that_is_no_number_fails_too(changes):
    folder = changes({"checks/a.yaml": "subject: part\nformulas: [{name: permissible_torque_nm, value: d1.suffix}]"})
    assert set(rules_of(Catalogue(folder).validate(A, duty=DUTY))) == {"rule-failed"}


@pytest.mark.smoke
def test_the_other_rules_still_run(changes):
    result = Catalogue(folder_with(changes, "code", require=BREAKS)).validate("SFC-030DA2-8B-41B")
    assert (result.verdict, "rule-failed" in rules_of(result)) == ("invalid", True)


def test_a_rule_about_the_order_costs_that_order(changes):
    mine = Catalogue(folder_with(changes, "order", require="1 / sum(lines.quantity)"))
    assert [holds(one) for one in orders_of(f"Order no,Code,Qty\n1,{A},0\n2,{A},1", mine)] == [["rule-failed"], []]


def test_a_rule_about_a_clamp_element(changes, cli, tmp_path):
    folder_with(changes, "clamp_element", require="1 / (element.bore_mm - 50)")
    element = {
        "series": "SCE200",
        "bore_mm": 50,
        "outer_diameter_mm": 80,
        "torque_nm": 1700,
        "shaft_pressure_mpa": 190,
        "hub_pressure_mpa": 120,
    }
    run = cli("clamp-element", "-", input=json.dumps({"element": element, "load": {"torque_nm": 100}}))
    assert (run.exit_code, "rule-failed" in run.stdout) == (1, True)


@pytest.mark.smoke
def test_a_file_keeps_its_other_lines_and_the_cause_is_logged_once(changes, cli, caplog):
    folder_with(changes, "line", require="1 / line.quantity")
    run = cli("check", "--file", "-", "--format", "json", input=f"Code,Qty\n{A},0\n{A},1\n{B},0")
    verdicts = [one["verdict"] for one in json.loads(run.stdout)["results"]]
    assert (run.exit_code, verdicts, len(caplog.records)) == (1, ["on_request", "valid", "on_request"], 1)


def test_an_export_never_leaves_such_a_code_out(changes):
    with pytest.raises(RulesError, match="division by zero"):
        list(Catalogue(folder_with(changes, "code", require=BREAKS)).export("SFR"))


def test_rules_check_finds_the_customer_whose_empty_cell_breaks_a_rule(tmp_path, cli):
    files = FILES | {"tables/customers.csv": FILES["tables/customers.csv"] + "Late Ltd;1007;;;\n"}
    run = cli("rules", "check", write_folder(tmp_path, files))
    assert run.exit_code == 1
    assert "(agreed): cannot be evaluated" in run.output and "and Late Ltd" in run.output
