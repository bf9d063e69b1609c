import io
import json

import pytest

import couplint
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from sample_orders import GOOD, ODD, SWAPPED

RESULT_KEYS = {"input", "code", "valid", "verdict", "errors", "notices", "suggestions", "part", "catalogue_version"}
RULE_IDS = """syntax model-not-available bore-out-of-range bore-not-standard bore-order suffix-order hub-order
    torque-rating combination-torque tolerance-not-available keyway-not-available option-on-request unconfirmed
    centre-nut torque-limited duty-torque duty-speed duty-temperature duty-misalignment"""


@pytest.mark.parametrize("code", [GOOD, SWAPPED, "", "x" * 200])
def test_one_shape_everywhere(client, cli, code):
    expected = couplint.validate(code).to_dict()
    assert set(expected) == RESULT_KEYS
    assert client.get("/v1/validate", query_string={"code": code}).json == expected
    assert json.loads(cli("check", code, "--format", "json").output)["results"] == [expected | {"id": None}]
    for content_type in None, "application/x-www-form-urlencoded", "application/json":
        assert client.post("/v1/validate", data=json.dumps({"code": code}), content_type=content_type).json == expected


def test_only_these_names_are_public():
    released = ["Finding", "Hub", "InputError", "Part", "Result", "RulesError", "Suggestion", "__version__", "validate"]
    assert sorted(couplint.__all__) == sorted([*released, "Catalogue", "CouplintError", "Order", "OrderLine"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_json_as_windows_tools_send_it(client, encoding):
    assert client.post("/v1/validate", data=json.dumps({"code": GOOD}).encode(encoding)).json["valid"]


def test_half_a_surrogate_pair_is_a_syntax_error(client):
    assert client.post("/v1/validate", data=r'{"code": "SFF\ud800"}').json["errors"][0]["rule"] == "syntax"


def test_plain_text_underlines_the_fault(client):
    response = client.get("/v1/validate?code=ＳＦＣ-040SA2-14B-25B", headers={"Accept": "text/plain"})
    assert response.mimetype == "text/plain"
    assert "    ＳＦＣ-040SA2-14B-25B\n" + " " * (4 + 6 + 12) + "^^^\n" in response.text


@pytest.mark.parametrize(
    ("query", "accepted", "japanese"),
    [
        ("&lang=ja", "", True),
        ("", "ja-JP", True),
        ("", "fr, ja;q=0.5", True),
        ("", "en-US, ja;q=0.5", False),
        ("&lang=en", "ja", False),
    ],
)
def test_language(client, query, accepted, japanese):
    reply = client.get(f"/v1/validate?code={SWAPPED}{query}", headers={"Accept-Language": accepted}).json
    assert reply["errors"][0]["message"].isascii() != japanese


def test_a_batch_keeps_its_order_and_ids(client):
    nut = {"code": "SFF-050DS-10BK-14CN-25N", "centre_nut": "enclosed"}
    items = [{"code": GOOD, "id": "a"}, {"code": "x" * 500, "id": 2**70}, {"code": ODD}, nut]
    reply = client.post("/v1/validate/batch", json={"items": items}).json
    assert [(one["id"], one["verdict"]) for one in reply["results"]] == [
        ("a", "valid"),
        (2**70, "invalid"),
        (None, "on_request"),
        (None, "invalid"),
    ]
    assert reply["summary"] == {"total": 4, "valid": 1, "on_request": 1, "invalid": 2}


def test_the_limits_themselves_are_allowed(client):
    body = json.dumps({"items": [{"code": ""}] * 10_000}).ljust(2 * 1024 * 1024)
    assert client.post("/v1/validate/batch", data=body).json["summary"]["total"] == 10_000


def test_a_multipart_form_may_name_the_column(client):
    form = {"file": (io.BytesIO(f"{SWAPPED},{GOOD}".encode()), "注文.csv"), "column": "B"}
    assert client.post("/v1/validate/file", data=form, buffered=True).json["summary"]["valid"] == 1


@pytest.mark.parametrize(
    ("path", "body", "status", "said"),
    [
        ("/nowhere", None, 404, "no such route"),
        ("/v1//validate", None, 404, "no such route"),
        ("/static/nothing.js", None, 404, "no such route"),
        ("/v1/rules/nothing", None, 404, "no rule “nothing”"),
        ("/v1/select", None, 405, "POST"),
        ("/v1/validate", None, 422, "code: This field is required"),
        ("/v1/validate?lang=ja", None, 422, "必須"),
        ("/v1/validate?code=a&code=b", None, 422, "code: Give this parameter once"),
        ("/v1/validate?code=a&lang=fr", None, 422, "lang: "),
        ("/v1/validate", "", 400, "not JSON"),
        ("/v1/validate", '{"code": ', 400, "line 1, column 10"),
        ("/v1/validate", b'{"code": "\x8c\x5e"}', 400, "UTF-8"),
        ("/v1/validate", "[" * 100_000, 400, "nested too deeply"),
        ("/v1/validate", "[]", 422, "Give an object"),
        ("/v1/validate", "null", 422, "Give an object"),
        ("/v1/validate", '{"code": 5}', 422, "code: Give a string"),
        ("/v1/validate", '{"code": "", "center_nut": "enclosed"}', 422, "center_nut: There is no such field"),
        ("/v1/validate", '{"code": "", "duty": {"power_kw": %s}}' % ("9" * 5000), 422, "duty.power_kw"),
        ("/v1/validate/batch", '{"items": [{"code": ""}, {"id": 1}]}', 422, "items.1.code"),
        ("/v1/validate/batch", '{"items": [{"code": "", "id": [1]}]}', 422, "items.0.id"),
        ("/v1/validate/batch", '{"items": "abc"}', 422, "items: Give a list"),
        ("/v1/validate/file?encoding=klingon", GOOD, 422, "encoding: "),
        ("/v1/select", '{"shafts": [{"diameter_mm": 8}]}', 422, "two shafts"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_faulty_request_gets_a_problem(client, path, body, status, said):
    response = client.open(path, method="GET" if body is None else "POST", data=body)
    assert (response.status_code, response.mimetype, response.json["status"]) == (
        status,
        "application/problem+json",
        status,
    )
    assert said in response.json["detail"]


def test_every_published_rule_has_a_source_and_examples(client):
    listed = {rule["id"]: rule for rule in client.get("/v1/rules").json["rules"]}
    for rule_id in RULE_IDS.split():
        rule = client.get(f"/v1/rules/{rule_id}").json
        assert rule == listed[rule_id]
        assert rule["source"] and rule["passes"] and rule["fails"]


def test_the_catalogue_gives_the_tables_and_their_sources(client):
    tables = client.get("/v1/catalogue").json["tables"]
    assert all(table["source"] for table in tables)
    assert {"load": "large", "factor": 2.25} in next(table for table in tables if table["name"] == "load_factors")[
        "rows"
    ]


def test_fields_are_labelled_as_far_as_the_code_parses(client):
    fields = client.get("/v1/fields?code=sff080ss25kk-").json["fields"]
    assert [field["text"] for field in fields] == ["SFF", "080", "SS", "25KK"]
    assert (fields[-1]["span"], fields[-1]["label"]) == ([8, 12], "25 mm, wedge hub, k6 shaft")


def test_only_named_origins_may_call_from_a_page(client, catalogue):
    def allowed(by, origin):
        headers = {"Origin": origin, "Access-Control-Request-Method": "POST"}
        return by.options("/v1/validate", headers=headers).headers.get("Access-Control-Allow-Origin")

    open_to_shop = create_app(catalogue, Settings(cors_origins=("https://shop.example",))).test_client()
    assert allowed(client, "https://shop.example") is None
    assert allowed(open_to_shop, "https://shop.example") == "https://shop.example"
    assert allowed(open_to_shop, "https://shop.example.other.example") is None


def test_head_gives_the_length_without_the_body(client):
    head, get = client.head("/healthz"), client.get("/healthz")
    assert (head.data, head.content_length) == (b"", len(get.data))
