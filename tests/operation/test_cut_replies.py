"""A failure in the middle of a long reply."""

import http.client
import json

import pytest

from live import Server, eventually
from sample_orders import GOOD

FAILING = "SFC-040SA2-14B-15B"
ORDER = (f"{GOOD}\n" * 5_000 + f"{FAILING}\n").encode()
# Planted in the server's own process, as no input can cause a failure.
PLANTED = f"""
from couplint.reports import annotated

cells = annotated._verdict_cells
annotated._verdict_cells = lambda checked: 1 / 0 if checked.result.code == {FAILING!r} else cells(checked)
"""


@pytest.fixture(scope="module")
def failing(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("failing"), prelude=PLANTED) as server:
        yield server


def send(server, order, request_id, version="1.1", more=""):
    head = f"POST /v1/validate/file?format=csv HTTP/{version}\r\nHost: a\r\nX-Request-ID: {request_id}\r\n{more}"
    with server.send(f"{head}Content-Length: {len(order)}\r\n\r\n".encode() + order) as client:
        response = http.client.HTTPResponse(client)
    response.begin()
    return response


def lines_of(server, request_id):
    def once_finished():
        lines = [line for line in server.logged() if line.get("request_id") == request_id]
        return any("status" in line for line in lines) and lines

    return eventually(once_finished)


def test_it_is_cut_visibly_and_logged_and_counted_as_500_under_the_callers_id(failing):
    with pytest.raises(http.client.IncompleteRead) as cut:
        send(failing, ORDER, "late").read()
    assert cut.value.partial.splitlines()[-1].startswith(b"INCOMPLETE")
    cause, request = lines_of(failing, "late")
    assert ("ZeroDivisionError" in cause["exception"], request["status"]) == (True, 500)
    assert b'route="/v1/validate/file",status="500"' in failing.ask("/metrics").body


@pytest.mark.parametrize(
    ("order", "version", "more"),
    [(FAILING.encode(), "1.1", ""), (ORDER, "1.0", ""), (ORDER, "1.1", "Via: HTTP/1.0 nginx\r\n")],
    ids=["before the first chunk", "HTTP/1.0", "HTTP/1.0 behind a proxy"],
)
def test_where_no_cut_would_show_it_is_a_plain_500(failing, order, version, more):
    response = send(failing, order, "plain", version, more)
    assert (response.status, json.loads(response.read())["request_id"]) == (500, "plain")


def test_a_whole_reply_to_http_1_0_states_its_length(failing):
    response = send(failing, f"{GOOD}\n".encode() * 5_000, "whole", "1.0")
    body = response.read()
    assert (int(response.getheader("Content-Length")), body.count(b"\n")) == (len(body), 5_001)


def test_a_client_that_leaves_is_not_counted_as_served(failing):
    order = f"{GOOD},{'x' * 3000}\n".encode() * 5_000
    send(failing, order, "left").close()
    assert lines_of(failing, "left")[-1]["status"] == 499
