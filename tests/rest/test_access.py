"""API keys, the verdict log, and parameters that would have no effect."""

import io
import re
import signal
import zipfile

import pytest

from couplint import InputError
from couplint.rest.app import create_app
from couplint.rest.settings import read_settings
from live import Server, eventually
from sample_orders import GOOD, SWAPPED, as_ods, rewritten

KEY = "s3cret:key"
ALWAYS_OPEN = re.compile(r"/(healthz|openapi\..*|embed\.js|docs.*|static/.*)?")
PUBLIC = ["/v1/validate", "/v1/complete", "/v1/fields"]


@pytest.fixture
def app_with(catalogue, monkeypatch):
    def make(**more):
        for name, value in {
            "api_keys": f"shop:other, erp:{KEY}\n",
            "cors_origins": "https://shop.example",
            **more,
        }.items():
            monkeypatch.setenv(f"COUPLINT_{name.upper()}", value)
        return create_app(catalogue, read_settings())

    return make


@pytest.mark.parametrize("public", [False, True])
def test_every_route_is_closed_unless_it_is_declared_open(app_with, public):
    app = app_with(public_checks=str(public))
    app.get("/added-later")(lambda: "secret")
    for rule in app.url_map.iter_rules():
        path = re.sub("<.*>", "swagger-ui.css", rule.rule)
        for method in rule.methods - {"OPTIONS"}:
            statuses = [
                app.test_client().open(path, method=method, headers=one).status_code for one in ({}, {"X-API-Key": KEY})
            ]
            is_open = ALWAYS_OPEN.fullmatch(path) or (public and path in PUBLIC)
            assert [status == 401 for status in statuses] == [not is_open, False], (method, path)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Authorization": f"bearer {KEY}"}, 200),
        ({"Authorization": f"Basic {KEY}"}, 401),
        ({"X-API-Key": KEY[:-1]}, 401),
        ({"X-API-Key": "erp"}, 401),
        ({"X-API-Key": "é"}, 401),
        ({"X-API-Key": ""}, 401),
    ],
)
def test_only_the_whole_key_opens(app_with, headers, status):
    response = app_with().test_client().get("/v1/motors", headers=headers | {"Origin": "https://shop.example"})
    assert (response.status_code, response.headers["Access-Control-Allow-Origin"]) == (status, "https://shop.example")
    assert ("WWW-Authenticate" in response.headers, KEY[:-1] in response.text) == (status == 401, False)


def test_public_checks_give_no_explanation_and_no_job(app_with):
    client = app_with(public_checks="true").test_client()
    bodies = {"code": GOOD}, {"code": GOOD, "explain": True}, {"code": "x" * 20_000}
    assert [client.post("/v1/validate", json=body).status_code for body in bodies] == [200, 401, 401]
    assert client.get(f"/v1/validate?code={GOOD}&explain=1").status_code == 401


def test_a_preflight_needs_no_key(app_with):
    asked = {
        "Origin": "https://shop.example",
        "Access-Control-Request-Method": "POST",
        "Access-Control-Request-Headers": "x-api-key",
    }
    response = app_with().test_client().options("/v1/validate/batch", headers=asked)
    assert (response.status_code, response.headers["Access-Control-Allow-Headers"]) == (200, "x-api-key")


@pytest.mark.parametrize(
    "setting", ["", " ", "s3cret", "shop:", ":s3cret", "a:s3cret,", "a:s3cret,b:s3cret", "a:s3cret b:x", "a:s3creté"]
)
def test_a_malformed_setting_stops_the_start_without_quoting_it(app_with, setting):
    with pytest.raises(InputError, match="COUPLINT_API_KEYS") as refusal:
        app_with(api_keys=setting)
    assert "s3cret" not in str(refusal.value)


def test_an_operator_sees_verdicts_and_reloads_but_no_key(tmp_path, changes):
    folder, key = changes({}), {"X-API-Key": KEY, "X-Request-ID": "order-7"}
    with Server(tmp_path, api_keys=f"erp:{KEY}", log_verdicts="true") as server:
        version = server.json("/healthz")["catalogue_version"]
        server.ask(f"/v1/validate?code={GOOD}", headers=key)
        server.ask("/v1/validate/file", SWAPPED, key)
        with server.send(f"GET / HTTP/1.1\r\nX-API-Key {KEY}\r\n\r\n".encode()) as client:
            assert KEY.encode()[:6] not in client.recv(9999)
        shown = ["code", "verdict", "rules", "key", "request_id", "catalogue_version"]
        assert [[line[name] for name in shown] for line in server.logged() if line["message"] == "verdict"] == [
            [GOOD, "valid", [], "erp", "order-7", version],
            [SWAPPED, "invalid", ["bore-order"], "erp", "order-7", version],
        ]
        (folder / "checks/broken.yaml").write_text("[")
        server.process.send_signal(signal.SIGHUP)
        eventually(lambda: b"couplint_failed_reloads_total 1.0" in server.ask("/metrics", headers=key).body)
        assert (
            f'couplint_catalogue_info{{version="{version}"}} 1.0'.encode() in server.ask("/metrics", headers=key).body
        )
        assert KEY[:6] not in server.log.read_text()


@pytest.mark.parametrize(
    ("target", "body", "refused"),
    [
        ("/v1/validate?centre_nut=built_in", {"code": GOOD}, "centre_nut"),
        ("/v1/validate?centre_nut=enclosed", {"code": GOOD, "centre_nut": "enclosed"}, None),
        *(
            (f"/v1/validate?code={GOOD}&{name}=1", None, name)
            for name in [
                "center_nut",
                "centreNut",
                "Mixed",
                "mxied",
                "language",
                "peak_torque_nm",
                "duty.speed_rpm",
                "fix",
            ]
        ),
        (f"/v1/validate?code={GOOD}&_=1&utm_source=a&cb=2&t=3&nocache=4&v=5&id=6", None, None),
        ("/v1/validate/batch?explain=true", {"items": []}, "explain"),
        ("/v1/validate/batch", {"items": [], "mixed": None}, None),
        ("/v1/motors?lang=fr", None, "lang"),
        ("/v1/motors?lang=ja-JP&format=json", None, None),
    ],
)
def test_a_parameter_without_effect_is_refused(client, target, body, refused):
    response = client.post(target, json=body) if body else client.get(target)
    assert (response.status_code, [one["field"] for one in response.json.get("errors", []) if refused]) == (
        (422, [refused]) if refused else (200, [])
    )


def test_a_sheet_name_with_emoji_fits_a_workbook(client):
    order = rewritten(as_ods([[GOOD]]), "content.xml", lambda xml: xml.replace(b"Order", ("a" + "😀" * 40).encode()))
    reply = client.post("/v1/validate/file?format=xlsx", data=order, buffered=True)
    assert f'name="a{"😀" * 15}"' in zipfile.ZipFile(io.BytesIO(reply.data)).read("xl/workbook.xml").decode()
