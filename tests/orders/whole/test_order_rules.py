"""Rules on the whole order and across its lines."""

import json

import pytest

from couplint import Catalogue, RulesError
from desk import BEARING, HEADER, A, B, holds, orders_of, table
from helpers import rules_of


def with_rule(changes, subject, require, message="No.", more="", **files):
    rule = f'{{id: mine, require: "{require}", verdict: on_request, message: "{message}"{more}}}'
    return changes({"checks/a.yaml": f"subject: {subject}\nrules: [{rule}]", **files})


def body(*lines):
    return {"items": [{"code": line.pop("code", A), "line": line} for line in map(dict, lines)]}


def test_lines_with_one_code_add_up_however_they_name_it(desk):
    [order] = orders_of(table(f"{A.lower()},,8,70", "A-5521,,8,70", f"{B},,8,100", f"C-1,Coupling {A},5,70"), desk)
    assert [[error.message for error in one.result.errors] for one in order.lines] == [
        *[["21 are too many."]] * 2,
        [],
        ["21 are too many."],
    ]


def test_boxes_in_another_line_are_not_added_to_pieces(desk):
    [order] = orders_of(table(f"{A},,4,70,pcs", f"{A},,2,700,box", header=f"{HEADER},Unit"), desk)
    assert rules_of(order.lines[0].result) == ["value-unclear"]


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("require", "held"),
    [
        ("len(lines) == 3", []),
        ("sum(lines.quantity) == 0.6", []),
        (f"count(lines.code, '{A}') == 2 and 'X' in lines.code", []),
        ("max(lines.quantity) < 0.3", ["mine"]),
        ("len([one for one in lines if given(one.article)]) == 1", []),
        ("not given(lines.amount) and given(lines.quantity) and not given(order.date)", []),
        ("not given(lines.article) or 'Y' not in lines.article", ["not-checked"]),
        ("lines.known == [True, True, False]", []),
        ("sum(lines.amount) > 0", ["not-checked"]),
        ("order.currency == 'EUR'", ["not-checked"]),
        ("order.date == today", []),
    ],
)
def test_what_an_order_rule_reads(changes, require, held):
    lines = {"quantity": 0.1}, {"quantity": 0.2}, {"code": "Belt", "quantity": 0.3, "article": "X"}
    assert holds(*orders_of(body(*lines), Catalogue(with_rule(changes, "order", require)))) == held


@pytest.mark.parametrize(("project", "held"), [("", []), ("P-2", []), ("P-1", ["closed"])])
def test_a_rule_that_asks_for_a_field_first_is_not_skipped(desk, project, held):
    assert holds(*orders_of(table(f"{A},,4,70,{project}", header=f"{HEADER},Project"), desk)) == held


def test_the_other_routes_list_the_rules_that_need_the_whole_order(desk):
    result = desk.validate(A, line={"quantity": 99}, explain=True)
    assert (result.verdict, result.to_dict()["rules_not_run"]) == (
        "valid",
        [{"rule": rule, "missing": "lines"} for rule in ("many", "new", "stopped")],
    )
    assert {one.rule for one in result.explanation if one.note == "It needs the whole order."} == {
        "many",
        "new",
        "stopped",
    }
    assert "rules_not_run" not in Catalogue().validate(A).to_dict()


def test_explain_shows_the_rules_of_the_order_and_of_its_lines(desk):
    [order] = orders_of(table(f"{A},,15,70", f"{A},,6,70"), desk, explain=True)
    assert [(one.rule, one.outcome) for one in order.explanation] == [("new", "passed"), ("stopped", "passed")]
    [many] = [one for one in order.lines[0].result.explanation if one.rule == "many"]
    assert (many.outcome, many.values["same_article.quantity"]) == ("failed", [15, 6])


@pytest.mark.sweep
@pytest.mark.parametrize(("subject", "lines"), [("order", "lines"), ("line", "same_article")])
def test_examples_are_batch_bodies(changes, cli, subject, lines):
    one, two = (json.dumps(body(*[{"quantity": 3}] * count)) for count in (1, 2))
    folder = with_rule(changes, subject, f"sum({lines}.quantity) < 5", more=f", passes: [{one}, {two}], fails: [{two}]")
    [error, _] = cli("rules", "check", "--quick", folder).output.splitlines()
    assert error.endswith("should pass this rule, but does not") and error.count(A) == 2


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("subject", "require", "said"),
    [
        ("order", "line.quantity > 1", "unknown name `line`"),
        ("order", "sum(lines.quantty) > 1", "did you mean `lines.quantity`"),
        ("order", "lines.quantity > 1", "is a list"),
        ("order", "order.total > '100'", "is a number"),
        ("order", "customer.blocked", "unknown name `customer.blocked`"),
        ("line", "given(line)", "name one field"),
        ("part", "len(lines) > 1", "unknown name `lines`"),
    ],
)
def test_a_mistake_is_refused_on_loading(changes, subject, require, said):
    with pytest.raises(RulesError, match=said):
        Catalogue(with_rule(changes, subject, require))


@pytest.mark.sweep
@pytest.mark.parametrize("name", ["customer", "lines", "same_article", "sum", "count", "given"])
@pytest.mark.parametrize("kind", ["lookup", "part", "line"])
def test_a_released_folder_keeps_its_own_meaning_of_a_new_name(changes, name, kind):
    if kind == "lookup":
        value, own = (
            f"{name}['a']",
            {"tables/b.yaml": f"tables: [{{kind: lookup, name: {name}, columns: [k, v], rows: [[a, 8]]}}]"},
        )
    else:
        value, own = name, {"checks/0.yaml": f"subject: {kind}\nformulas: [{{name: {name}, value: d1.bore}}]"}
    mine = Catalogue(with_rule(changes, "line", f"line.quantity >= {value}", f"From {{{value}}}.", **own))
    assert [error.message for error in mine.validate(A, line={"quantity": 7}).errors] == ["From 8."]
    assert [holds(*orders_of(body({"quantity": one}), mine)) for one in (7, 8)] == [["mine"], []]


def test_rules_diff_shows_orders_and_lines_that_change(tmp_path, cli, desk_folder):
    rows = f"{HEADER}\n1,1002,{B},,1,100\n2,1001,{A},,15,70\n2,1001,{A},,15,70\n3,1001,{BEARING},,10,5"
    (tmp_path / "book.csv").write_text(rows)
    found = json.loads(cli("rules", "diff", "built-in", desk_folder, "--file", tmp_path, "--format", "json").stdout)
    assert [(one["input"], one["after"], one["rules"]) for one in found["changed"]] == [
        ("order 1", "invalid", ["stopped"]),
        ("order 2", "on_request", []),
        *[(A, "on_request", ["many"])] * 2,
    ]
    assert (found["lines"], found["orders"], found["changed_orders"]) == (4, 3, 2)
