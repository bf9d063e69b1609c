"""The fields of a line, from a request or a table, and a distributor's rules about them."""

import io
import json
from datetime import date

import pytest

from couplint import Catalogue
from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from helpers import ROOT, lines_of, rules_of

DESK = ROOT / "tests/orders/desk_rules"
CODE, SOLD_UNTIL_MARCH = "SFC-030DA2-8B-14B", "SFR-040SA1-14B-19B"


@pytest.fixture(scope="module")
def desk():
    return Catalogue(DESK)


@pytest.fixture(scope="module")
def api():
    return create_app(load_rulebook(DESK), Settings()).test_client()


def table(heading, *cells, code=CODE):
    return "\n".join([f"Code;{heading}", *(f"{code};{cell}" for cell in cells)]).encode()


def results(desk, content, **options):
    return [one.result for one in desk.validate_file(io.BytesIO(content), mixed=True, **options)]


@pytest.mark.parametrize(
    ("code", "fields", "verdict", "rules"),
    [
        (CODE, {"line": {"quantity": 6}}, "valid", []),
        (CODE, {"line": {"quantity": 5}}, "on_request", ["too-few"]),
        (CODE, {}, "valid", []),
        (CODE, {"line": {"unit_price": 70}}, "on_request", ["other-price"]),
        (CODE, {"order": {"customer": "Closed account"}}, "invalid", ["closed-account"]),
        (SOLD_UNTIL_MARCH, {"order": {"date": date(2027, 3, 31)}}, "valid", []),
        (SOLD_UNTIL_MARCH, {"order": {"date": "2027-04-01"}}, "invalid", ["no-longer-sold"]),
        ("A-5521", {"mixed": True, "line": {"quantity": 1}}, "on_request", ["too-few"]),
        ("A-5521", {}, "invalid", ["syntax"]),
    ],
)
def test_a_rule_sees_the_line_and_the_order(desk, code, fields, verdict, rules):
    result = desk.validate(code, **fields)
    assert (result.verdict, rules_of(result)) == (verdict, rules)


def test_a_line_rule_names_another_part_and_hides_no_suggestion(desk):
    assert desk.validate(SOLD_UNTIL_MARCH, order={"date": "2028-01-01"}).suggestions[0].code == "SFR-050SA1-14B-19B"
    swapped = desk.validate("SFC-030DA2-14B-8B", order={"customer": "Closed account"})
    assert (swapped.suggestions[0].code, swapped.suggestions[0].cautions) == (CODE, [])


@pytest.mark.parametrize(
    ("heading", "cells", "field", "values"),
    [
        ("Menge", ["2 Stk", "1.000", "2,5"], "quantity", [2, 1000, 2.5]),
        ("数量", ["５個"], "quantity", [5]),
        ("수량", ["3개"], "quantity", [3]),
        ("Call-off", ["7"], "quantity", [7]),
        ("単価", ["¥4,900"], "unit_price", [4900]),
        ("Preis (EUR)", ["58,40", "1,005"], "unit_price", [58.4, 1.005]),
        ("Price", ["58.40", "1,005"], "unit_price", [58.4, 1005]),
        ("Liefertermin", ["15.01.2027"], "delivery_date", ["2027-01-15"]),
        ("交货日期", ["2027年1月15日"], "delivery_date", ["2027-01-15"]),
        ("Due", ["03/04/2027", "25/04/2027"], "delivery_date", ["2027-04-03", "2027-04-25"]),
        ("Due", ["03/04/2027", "04/25/2027"], "delivery_date", ["2027-03-04", "2027-04-25"]),
        ("Kostenstelle", ["4400"], "cost_centre", ["4400"]),
    ],
)
def test_cells_are_read_as_people_type_them(desk, heading, cells, field, values):
    assert [one.to_dict()["line"][field] for one in results(desk, table(heading, *cells))] == values


@pytest.mark.parametrize("cell", ["1,005", "some", "2-3"])
def test_an_unclear_value_counts_only_if_a_rule_reaches_it(desk, cell):
    assert [rules_of(one) for one in results(desk, table("Qty", cell))] == [["value-unclear"]]
    assert [one.verdict for one in results(desk, table("Qty", cell, code="SFC-020SA2-6B-8B"))] == ["valid"]
    assert [one.result.verdict for one in lines_of(table("Qty", cell))] == ["valid"]


def test_a_missed_heading_shows_in_every_format(api):
    def ask(kind):
        return api.post(f"/v1/validate/file?format={kind}", data=table("How many", "1"), content_type="text/csv")

    assert {"rule": "too-few", "missing": "line.quantity"} in ask("json").json["rules_not_run"]
    assert "too-few was not run" in ask("text").text
    assert "too-few: line.quantity" in ask("csv").text
    assert "too-few" in ask("original").headers["X-Rules-Not-Run"]


def test_rest_takes_the_fields_and_refuses_what_is_none(api):
    items = [{"code": CODE, "line": {"quantity": 6, "cost_centre": "7"}}, {"code": CODE, "line": {"quantity": 1}}]
    reply = api.post("/v1/validate/batch", json={"items": items, "order": {"number": "9"}}).json
    assert [reply["verdict"], *(one["verdict"] for one in reply["results"])] == ["on_request", "valid", "on_request"]
    assert reply["results"][0]["order"] == {"number": "9"}
    assert "cost_centre" in api.get("/openapi.json").text
    for line in {"quantity": "many"}, {"colour": "red"}, {"delivery_date": "soon"}, 4:
        assert api.post("/v1/validate", json={"code": CODE, "line": line}).status_code == 422


def test_explain_says_why_a_rule_was_skipped(desk):
    (trace,) = [one for one in desk.validate(CODE, explain=True).explanation if one.rule == "too-few"]
    assert (trace.outcome, trace.note) == ("skipped", "It reads line.quantity, which was not given.")


def test_rules_diff_lists_the_lines_whose_verdict_changes(cli, tmp_path):
    (tmp_path / "may.csv").write_bytes(table("Qty", "6", "2"))
    (changed,) = json.loads(cli("rules", "diff", "built-in", DESK, "--file", tmp_path, "--format", "json").stdout)[
        "changed"
    ]
    assert (changed["input"], changed["before"], changed["after"]) == (CODE, "valid", "on_request")
    assert "too-few" in cli("rules", "diff", "built-in", DESK, "--file", tmp_path).stdout


def test_a_lookup_called_order_keeps_its_meaning(changes):
    lookup = "tables:\n  - {kind: lookup, name: order, columns: [size, most], rows: [['030', 8]]}"
    rule = 'subject: part\nrules:\n  - {id: mine, require: "code.size not in order", verdict: invalid, message: No.}'
    changes({"tables/a.yaml": lookup, "checks/a.yaml": rule})
    assert rules_of(Catalogue().validate(CODE, mixed=True, order={"number": "1"})) == ["mine"]


def test_a_formula_that_lowers_the_torque_blames_no_bore(changes):
    changes({"checks/a.yaml": "subject: part\nformulas:\n  - {name: permissible_torque_nm, value: '3'}"})
    (notice,) = Catalogue().validate(CODE).notices
    assert notice.message == "This part permits 3 N·m; the size is rated 5 N·m."


def test_a_formula_may_give_a_set(changes):
    folder = changes({"checks/a.yaml": "subject: duty\nformulas:\n  - {name: both, value: '{d1.bore, d2.bore}'}"})
    client = create_app(load_rulebook(folder), Settings()).test_client()
    reply = client.post("/v1/validate", json={"code": CODE, "duty": {"peak_torque_nm": 1}})
    assert sorted(reply.json["duty"]["both"]) == [8, 14]


def test_a_figure_made_from_a_private_column_reaches_no_reply(changes):
    folder = changes(
        {
            "tables/a.yaml": f"tables:\n  - {{kind: items, rows: [{{code: {CODE}, _cost: 98765}}]}}",
            "checks/a.yaml": "subject: duty\nformulas:\n  - {name: own, when: item, value: item._cost}\n"
            "  - {name: copy, value: own}\n"
            "rules:\n  - {id: cheap, require: copy != 1, verdict: notice, message: Cheap}",
        }
    )
    client = create_app(load_rulebook(folder), Settings()).test_client()
    reply = client.post("/v1/validate?explain=true", json={"code": CODE, "duty": {"peak_torque_nm": 1}})
    assert (reply.status_code, "98765" in reply.text) == (200, False)


def line_rule(changes, when, require="False", more=""):
    rule = f'{{id: mine, when: "{when}", require: "{require}", verdict: on_request, message: Ask.}}'
    return Catalogue(changes({"checks/a.yaml": f"subject: line\n{more}rules:\n  - {rule}"}))


@pytest.mark.parametrize(
    "when", ["stated.keyway", "(stated.keyway)", "len(stated.keyway) > 0", "stated.keyway and d1.bore < 99"]
)
def test_a_rule_about_words_marks_them_however_it_is_written(changes, when):
    mine = line_rule(changes, when)
    (error,) = mine.validate(f"{CODE} no keyway", mixed=True).errors
    assert (error.rule, error.field, error.span) == ("mine", "code", (18, 27))
    assert mine.validate(f"{CODE} urgent", mixed=True).valid


def test_a_rule_that_misses_words_runs_where_none_are_stated(changes):
    mine = line_rule(changes, "not stated.keyway")
    assert [rules_of(mine.validate(text, mixed=True)) for text in (CODE, f"{CODE} no keyway", "6204ZZ")] == [
        ["mine"],
        [],
        [],
    ]


def test_a_rule_about_words_sees_the_fields_of_each_row(changes):
    mine = line_rule(changes, "stated.keyway", "line.quantity > 5")
    found = results(mine, table("Qty;Remarks", "2;no keyway", "6;no keyway", "2;urgent"))
    assert [rules_of(one) for one in found] == [["mine"], [], []]


def test_a_formula_that_lacks_a_field_stops_only_the_rules_that_reach_it(changes):
    formula = "formulas:\n  - {name: total, value: line.quantity * line.unit_price}\n"
    mine = line_rule(changes, "d1.bore == 8 and total > 100", more=formula)
    assert mine.validate(CODE, line={"quantity": 2}).rules_not_run == [("mine", "line.unit_price")]
    assert not mine.validate(SOLD_UNTIL_MARCH, line={"quantity": 2}).rules_not_run
    assert rules_of(mine.validate(CODE, line={"quantity": 2, "unit_price": 51})) == ["mine"]


def test_a_rule_about_words_may_name_the_field_to_blame(changes):
    rule = "{id: mine, when: stated.keyway, require: 'False', field: line.quantity, verdict: on_request, message: A.}"
    mine = Catalogue(changes({"checks/a.yaml": f"subject: line\nrules:\n  - {rule}"}))
    assert [error.field for error in mine.validate(f"{CODE} no keyway", mixed=True).errors] == ["line.quantity"]


@pytest.mark.parametrize("rule", ["each_end: true, require: 'True'", "require: not item"])
def test_a_rule_about_words_copes_with_a_line_without_a_part(changes, rule):
    rules = f"rules:\n  - {{id: mine, when: stated.product or stated.cancel, {rule}, verdict: invalid, message: A.}}"
    items = f"tables:\n  - {{kind: items, rows: [{{code: {CODE}, stock: 1}}]}}"
    mine = Catalogue(changes({"checks/a.yaml": f"subject: line\n{rules}", "tables/a.yaml": items}))
    assert rules_of(mine.validate("SERVOFLEX as last time", mixed=True, explain=True)) == ["code-missing"]
