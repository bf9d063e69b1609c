import pytest

from couplint.authoring.examples import examples, run_example
from couplint.folders import load_rulebook
from couplint.rulebook.folder.files import BUILT_IN
from helpers import edit

CATALOGUE = load_rulebook(BUILT_IN)


@pytest.mark.parametrize("example", examples(CATALOGUE), ids=lambda example: example.rule.id)
def test_example(example):
    assert run_example(CATALOGUE, example) is None


@pytest.mark.sweep
def test_rules_check_passes_the_built_in_rules(cli):
    run = cli("rules", "check")
    assert (run.exit_code, "all 69376 exported codes validate" in run.output, "warning" in run.output) == (
        0,
        True,
        False,
    )


def test_rules_check_names_an_example_that_does_not_hold(cli, rules):
    edit(rules / "checks/20-order.yaml", "d1.bore <= d2.bore", "d1.bore < d2.bore")
    run = cli("rules", "check", "--quick", rules)
    assert run.exit_code == 1
    assert "20-order.yaml, line 18, rule 2 (bore-order): SFF-080SS-25BK-25B-200N should pass" in run.output
