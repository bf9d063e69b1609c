"""The engine alone, on invented names."""

from types import SimpleNamespace

import pytest

from couplint import RulesError
from couplint.base.language import Text
from couplint.rulebook.engine.declarations import Formula, Rule
from couplint.rulebook.engine.program import Program

NAMES = {"box": ["width", "height"], "d1": ["bore"], "d2": ["bore"]}


def program(*rules, formulas=()):
    usual = {"verdict": "invalid", "message": Text("no"), "source": "", "passes": [], "fails": []}
    return Program(
        inputs=NAMES,
        results={},
        lookups={"limits": {10: "small", 20: "large"}},
        formulas=[Formula(f"formula {name}", name, when, value) for name, when, value in formulas],
        rules=[Rule(id=f"r{at}", where=f"rule {at}", **usual | rule) for at, rule in enumerate(rules)],
    )


def scope():
    return {
        "box": SimpleNamespace(width=12, height=None),
        "d1": SimpleNamespace(bore=8),
        "d2": SimpleNamespace(bore=14),
    }


@pytest.mark.parametrize(
    ("rules", "fired"),
    [
        ([{"require": "box.width > 10"}], []),
        ([{"require": "box.width > 12"}], ["r0 code"]),
        ([{"when": "box.height", "require": "box.height > 1"}], []),
        ([{"each_end": True, "require": "end.bore < other.bore"}], ["r0 d2"]),
        ([{"require": "False"}, {"require": "False"}], ["r0 code"]),
        ([{"require": "False"}, {"require": "False", "field": "size"}], ["r0 code", "r1 size"]),
        ([{"require": "False", "verdict": "on_request"}, {"require": "False"}], ["r0 code", "r1 code"]),
        ([{"require": "False"}, {"require": "False", "verdict": "notice"}], ["r0 code", "r1 code"]),
        ([{"require": "band(limits, box.width) == 'small'"}], ["r0 code"]),
    ],
)
def test_which_rules_fire(rules, fired):
    assert [f"{check.rule.id} {check.field}" for check in program(*rules).run(scope())] == fired


@pytest.mark.parametrize(
    ("formulas", "value"),
    [
        ([("area", None, "box.width * 2")], 24),
        ([("area", "box.height", "1"), ("area", None, "2"), ("area", None, "3")], 2),
        ([("half", None, "box.width / 2"), ("area", None, "half + 1")], 7),
        ([("area", None, "10 / 1.2 * 1.2")], 10),
        ([("area", "False", "1")], None),
    ],
)
def test_what_a_formula_gives(formulas, value):
    assert program(formulas=formulas).compute(scope())["area"] == value


@pytest.mark.parametrize(
    ("require", "said"),
    [
        ("box.widht > 1", "did you mean `box.width`"),
        ("open('x')", "not one of the functions"),
        ("box.width >", "not a complete expression"),
        ("box.__class__", "unknown name"),
        ("lambda: 1", "a rule may use"),
    ],
)
def test_a_faulty_expression_is_refused_on_loading(require, said):
    with pytest.raises(RulesError, match=f"rule 0: .*{said}"):
        program({"require": require})


def test_a_rule_that_raises_is_named():
    failed, fired = program({"require": "box.height > 1"}, {"require": "False"}).run(scope())
    assert (failed.rule.id, failed.fault.name, fired.rule.id) == ("rule-failed", "r0", "r1")
    assert str(failed.fault.error).startswith("rule 0: cannot be evaluated: a value that it reads is None")


def test_a_message_reads_the_allowed_values():
    rules = program({"require": "False", "allowed": "limits", "message": Text("{box.width} is not in {allowed}.")})
    assert rules.describe(rules.checks[0], scope(), "en")[:2] == ("12 is not in 10, 20.", ["10", "20"])
