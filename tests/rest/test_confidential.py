"""No reply holds confidential data, and a caller without a key cannot find it out by asking."""

import json

import pytest

from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import read_settings
from desk import write_folder

CODE, NEXT = "SFF-080SS-25B-30B-200N", "SFF-080DS-25B-30B-200N"
KEY = {"X-API-Key": "key"}
SECRETS = ["7771", "7772", "7773", "7774", "77.75", "7776", "7777", "Late Ltd", "HUSH", NEXT]
FILES = {
    "couplint.yaml": "format: 1\nextends: built-in",
    "tables/a.yaml": f"""format: 1
tables:
  - {{kind: items, numbers: [_cost, _limit], aliases: [sku, _supplier],
     rows: [{{code: {CODE}, sku: A-100, _supplier: HUSH-4400, _cost: 7771, _limit: 77.75, _next: {NEXT}}}]}}
  - {{kind: lookup, name: _floor, columns: [size, price], rows: [["080", 7772]]}}
  - {{kind: lookup, name: terms, columns: [size, days, _rebate], rows: [["080", 5, 7773]]}}
  - {{kind: lookup, name: stopped, columns: [name, since], rows: [[Slow Ltd, 1]]}}
  - {{kind: customers, numbers: [limit], rows: [{{customer: Late Ltd, limit: 7774}}]}}
  - {{kind: details, rows: [{{series: SFF, size: "080", _margin: 7777}}]}}
""",
    "checks/part.yaml": """format: 1
subject: part
formulas:
  - {name: _markup, when: item, value: item._cost + 5}
  - {name: list_price_jpy, when: item, value: _markup}
  - {name: permissible_torque_nm, when: item, value: item._limit}
""",
    "checks/duty.yaml": """format: 1
subject: duty
formulas:
  - {name: price, value: part.list_price_jpy}
  - {name: floor, value: "_floor[code.size] if code.size in _floor else None"}
""",
    "checks/line.yaml": """format: 1
subject: line
formulas:
  - {name: least, when: item, value: "max([one._cost for one in [item]])"}
rules:
  - {id: cost, when: item, require: line.unit_price >= least, allowed: "[least]", instead: "{item._next}",
     verdict: on_request, message: Ask.}
  - {id: floor, require: "line.unit_price >= _floor[code.size]", verdict: on_request, message: Ask.}
  - {id: rebate, require: "line.unit_price >= terms['_rebate'][code.size]", verdict: on_request, message: Ask.}
  - {id: listed, require: line.unit_price >= part.list_price_jpy, verdict: on_request, message: Ask.}
  - {id: stop, require: order.customer not in stopped, verdict: on_request, message: Ask.}
  - {id: limit, when: customer, require: line.unit_price > customer.limit, verdict: on_request, message: Ask.}
  - {id: few, require: line.quantity > 1, verdict: on_request, message: Few.}
""",
}
CLOSED = {"cost", "floor", "rebate", "listed", "stop", "limit"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_folder(tmp_path_factory.mktemp("rules"), FILES)


@pytest.fixture(scope="module")
def service(folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("COUPLINT_API_KEYS", "erp:key")
        patch.setenv("COUPLINT_PUBLIC_CHECKS", "true")
        return create_app(load_rulebook(folder), read_settings()).test_client()


def check(service, price, customer, headers=None):
    body = {"code": CODE, "line": {"unit_price": price, "quantity": 1}, "order": {"customer": customer}}
    return service.post("/v1/validate", json=body, headers=headers).json


def test_a_stranger_gets_one_answer_whatever_price_and_name_they_try(service):
    tries = [(1, "Slow Ltd"), (1, "Late Ltd"), (9999, "Other Ltd")]
    answers = [check(service, *one) | {"line": None, "order": None} for one in tries]
    assert answers[0] == answers[1] == answers[2]
    assert [one["rule"] for one in answers[0]["errors"]] == ["few"]
    assert {(one["rule"], one["missing"]) for one in answers[0]["rules_not_run"]} == {
        (rule, "api_key")
        for rule in (*CLOSED, "text-conflict")  # that compares the words with the torque
    }
    assert {error["rule"] for one in tries for error in check(service, *one, KEY)["errors"]} == {*CLOSED, "few"}


@pytest.mark.parametrize(("text", "is_open"), [("A-100", True), ("HUSH-4400", False), ("[HUSH-4400] Coupling", False)])
def test_a_confidential_alias_needs_a_key(service, text, is_open):
    codes = [
        service.get("/v1/validate", query_string={"code": text, "mixed": "1"}, headers=one).json["code"]
        for one in ({}, KEY)
    ]
    assert codes == [CODE if is_open else None, CODE]


def test_no_reply_holds_a_confidential_value(service):
    item = {"code": CODE, "line": {"unit_price": 1, "quantity": 2}, "duty": {"speed_rpm": 100}}
    replies = [
        service.post("/v1/validate?explain=true", json=item, headers=KEY),
        service.post("/v1/validate/orders?explain=true", json={"items": [item]}, headers=KEY),
        service.get(f"/v1/parts/{CODE}", headers=KEY),
        service.get("/v1/catalogue", headers=KEY),
        service.post(
            "/v1/select",
            json={
                "shafts": [{"diameter_mm": 25}, {"diameter_mm": 30}],
                "series": ["SFF"],
                "elements": 1,
                "duty": {"peak_torque_nm": 5},
            },
            headers=KEY,
        ),
    ]
    assert [one.status_code for one in replies] == [200] * 5

    def without_words(value):
        if isinstance(value, dict):
            return {key: without_words(one) for key, one in value.items() if key not in ("message", "working")}
        return list(map(without_words, value)) if isinstance(value, list) else value

    for reply in replies:
        assert [one for one in SECRETS if one in json.dumps(without_words(reply.json))] == []
    assert "Slow Ltd" in replies[3].text  # any other lookup is visible
    assert replies[0].json["part"]["permissible_torque_nm"] == 200  # as the catalogue has it


def test_the_rules_still_use_a_confidential_figure(service):
    reply = service.post("/v1/validate", json={"code": CODE, "duty": {"peak_torque_nm": 100}}).json
    assert [one["rule"] for one in reply["errors"]] == ["duty-torque"]


@pytest.mark.parametrize(("peak", "outcome"), [(100, "too_weak"), (1, "suits")])
def test_a_confidential_torque_leaves_the_outcome_right(service, peak, outcome):
    reply = service.post("/v1/validate", json={"code": CODE, "duty": {"peak_torque_nm": peak}}).json
    assert reply["duty"]["outcome"] == outcome


def test_a_confidential_limit_hides_no_field_that_went_unchecked(tmp_path):
    speed = "format: 1\nsubject: part\nformulas: [{name: max_speed_rpm, when: item, value: item._limit}]"
    folder = write_folder(tmp_path, FILES | {"checks/speed.yaml": speed})
    client = create_app(load_rulebook(folder), read_settings()).test_client()
    body = {"code": "SFC-050SA2-10B-14B", "duty": {"peak_torque_nm": 1, "temperature_c": 200}}
    duty = client.post("/v1/validate", json=body).json["duty"]
    assert (duty["outcome"], duty["unused"]) == ("partly_checked", ["temperature_c"])


def test_a_wrong_key_does_not_get_a_strangers_answer(service):
    body = {"code": CODE, "line": {"unit_price": 1}}
    assert service.post("/v1/validate", json=body, headers={"X-API-Key": "old"}).status_code == 401


def test_rules_check_warns_of_what_replies_leave_out(cli, folder):
    lines = cli("rules", "check", folder, "--quick").output.splitlines()
    warned = [line.split("`")[1] for line in lines if line.startswith("warning") and "confidential" in line]
    assert sorted(warned) == ["allowed", "instead", "list_price_jpy", "permissible_torque_nm"]
