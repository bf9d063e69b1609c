"""What callers send without having read the manual."""

import io

import pytest

from sample_orders import GOOD

FORM = "application/x-www-form-urlencoded"


@pytest.mark.parametrize("kind", [FORM, "multipart/form-data"])
def test_a_form_is_answered_like_json(client, kind):
    form = {"code": GOOD, "duty.peak_torque_nm": "500", "duty.speed_rpm": "", "line.quantity": "2", "lang": "de"}
    body = {"code": GOOD, "duty": {"peak_torque_nm": 500}, "line": {"quantity": 2}}
    reply = client.post("/v1/validate", data=form | {"mixed": "true"}, content_type=kind)
    assert reply.json == client.post("/v1/validate?lang=de&mixed=true", json=body).json
    assert reply.json["duty"]["outcome"] == "too_weak"


@pytest.mark.parametrize(
    ("sent", "status"),
    [
        (f'{{"code": "{GOOD}"}}', 200),
        ("code=", 200),
        ("code=a&code=b", 422),
        ("code=a&duty=1&duty.speed_rpm=1", 422),
        ("code=a&duty.speed_rpm=1&duty=1", 422),
        ("cod=a", 422),
        (b"code=\xff", 400),
    ],
)
def test_what_else_curl_calls_a_form(client, sent, status):
    assert client.post("/v1/validate", data=sent, content_type=FORM).status_code == status


@pytest.mark.parametrize(("sent", "read"), [("252.720", 252.72), ("3", 3), ("1.000", 1), (" -.5 ", -0.5)])
def test_a_number_may_be_a_string(client, sent, read):
    reply = client.post("/v1/validate/batch", json={"items": [{"code": GOOD, "line": {"unit_price": sent}}]})
    assert reply.json["results"][0]["line"] == {"unit_price": read}


@pytest.mark.parametrize("sent", ["1,5", "1,000", "1e999999", "NaN", "2 pcs", "٣", "1_0"])
def test_but_only_with_a_decimal_point(client, sent):
    assert client.post("/v1/validate", json={"code": GOOD, "line": {"quantity": sent}}).status_code == 422


@pytest.mark.parametrize(
    ("route", "body", "owner"),
    [
        ("", {"code": GOOD, "quantity": 2}, "line"),
        ("/batch", {"items": [{"code": GOOD, "unit_price": 2}]}, "line"),
        ("/orders", {"items": [{"code": GOOD, "line": {"customer": "A"}}]}, "order"),
    ],
)
def test_a_misplaced_field_is_told_where_it_belongs(client, route, body, owner):
    assert f"belongs in `{owner}`" in client.post(f"/v1/validate{route}", json=body).json["detail"]


def test_a_part_that_is_sent_as_a_file_counts(client):
    def post(name, content):
        return client.post("/v1/validate", data={"code": GOOD, name: (io.BytesIO(content), "duty.txt")})

    assert post("duty.peak_torque_nm", b"5000\n").json["duty"]["outcome"] == "too_weak"
    assert post("duty", b'{"peak_torque_nm": 5000}').status_code == 422


def test_a_choice_of_numbers_may_be_a_string(client):
    def selected(elements):
        body = {"shafts": [{"diameter_mm": 14}, {"diameter_mm": 19}], "elements": elements}
        return client.post("/v1/select", json=body).json["candidates"]

    assert selected("1") == selected(1) != selected(2)
