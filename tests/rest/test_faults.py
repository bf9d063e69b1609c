"""Slow, oversized and malformed requests, against a real gunicorn."""

import http.client
import json
import select
import time
from contextlib import ExitStack, suppress
from itertools import chain, repeat

import pytest

from helpers import sample_size
from live import PATIENCE, Server, eventually
from sample_orders import GOOD, rewritten, workbook

MB = 1024 * 1024
POST = b"POST /v1/validate HTTP/1.1\r\nHost: x\r\n"
STALLS = {
    "silent": b"",
    "headers": POST + b"Conte",
    "body": POST + b'Content-Length: 99\r\n\r\n{"co',
    "chunk": POST + b'Transfer-Encoding: chunked\r\n\r\n9\r\n{"co',
}


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    """One worker whose address space may not pass 300 MB."""
    settings = {"header_timeout": 2, "body_timeout": 2, "send_timeout": 2}
    with Server(tmp_path_factory.mktemp("capped"), memory_mb=300, **settings) as server:
        workers = server.workers()
        yield server
        assert server.workers() == workers
        assert [line for line in server.logged() if line["level"] == "error"] == []


def reply_to(client):
    with client:
        response = http.client.HTTPResponse(client)
        response.begin()
        return response.status, response.getheader("Content-Type"), json.loads(response.read())


@pytest.mark.sweep
def test_stalled_clients_do_not_hold_up_others(tmp_path):
    with Server(tmp_path, header_timeout=600, body_timeout=600) as server, ExitStack() as stack:
        stalled = [stack.enter_context(server.send(start)) for start in STALLS.values() for _ in range(50)]
        assert server.json(f"/v1/validate?code={GOOD}")["valid"]
        assert select.select(stalled, [], [], 0)[0] == []  # all are still connected


@pytest.mark.sweep
def test_stalled_clients_are_dropped(capped):
    stalled = [(kind, capped.send(start)) for kind, start in STALLS.items() for _ in range(50)]
    for kind, client in stalled:
        with client, client.makefile("rb") as until_closed:
            assert until_closed.read()[:12] == (b"HTTP/1.1 408" if kind in ("body", "chunk") else b"")


@pytest.mark.sweep
@pytest.mark.parametrize("start", [POST + b"X: ", POST + b"Content-Length: 99999\r\n\r\n"], ids=["headers", "body"])
def test_a_trickle_is_dropped_too(capped, start):
    deadline = time.monotonic() + PATIENCE
    with capped.send(start) as client, suppress(ConnectionError):
        while not select.select([client], [], [], 0.1)[0]:
            assert time.monotonic() < deadline
            client.sendall(b" ")


@pytest.mark.sweep
def test_a_client_that_stops_reading_is_dropped(capped):
    body = f"{GOOD}\n".encode() * 20_000
    with capped.send(b"POST /v1/validate/file HTTP/1.1\r\nHost: x\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body)):
        assert eventually(lambda: "stopped reading" in capped.log.read_text())


def unpacking_to(megabytes, start, filler):
    return rewritten(
        workbook([GOOD]), "sheet1.xml", lambda _: chain([start], repeat(filler * (MB // len(filler)), megabytes))
    )


def multipart(size):
    return b'--b\r\nContent-Disposition: form-data; name="file"; filename="f"\r\n\r\n' + b"x" * size + b"\r\n--b--\r\n"


OVERSIZED = {
    "JSON": ("", lambda: b" " * (2 * MB + 1), 413),
    "chunked JSON": ("", lambda: iter([b'{"code": ""}', b" " * 2 * MB]), 413),
    "deep JSON": ("", lambda: b"[" * MB, 400),
    "items": ("/batch", lambda: json.dumps({"items": [{"code": ""}] * 10_001}), 413),
    "file": ("/file", lambda: b"x" * (16 * MB + 1), 413),
    "chunked file": ("/file", lambda: repeat(b"x" * MB, 17), 413),
    "multipart file": ("/file", lambda: multipart(16 * MB + 1), 413),
    "rows": ("/file", lambda: f"code\n{f'{GOOD}{chr(10)}' * 100_001}", 413),
    "empty rows": ("/file", lambda: b"\n" * 16 * MB, 413),
    "one endless row": ("/file", lambda: b"," * 16 * MB, 413),
    "unpacked size": ("/file", lambda: unpacking_to(201, b"<a>", b" "), 413),
    "one endless tag": ("/file", lambda: unpacking_to(sample_size(190), b'<a b="', b"x"), 422),
    "one endless cell": ("/file", lambda: unpacking_to(sample_size(190), b"<row><c><v>", b"x"), 422),
    "endless nesting": ("/file", lambda: unpacking_to(sample_size(190), b"", b"<a>"), 422),
}


@pytest.mark.sweep
@pytest.mark.parametrize("name", OVERSIZED)
def test_each_limit_gives_a_refusal_under_a_memory_cap(capped, name):
    path, body, status = OVERSIZED[name]
    headers = {"Content-Type": "multipart/form-data; boundary=b"} if "multipart" in name else {}
    response = capped.ask(f"/v1/validate{path}", body(), headers)
    assert (response.status, response.getheader("Content-Type")) == (status, "application/problem+json")


def test_a_declared_size_is_refused_before_the_body_is_sent(capped):
    assert reply_to(capped.send(POST + b"Content-Length: 99999999999\r\n\r\n"))[0] == 413


@pytest.mark.sweep
def test_the_largest_file_is_answered_under_the_cap(capped):
    reply = capped.ask("/v1/validate/file", "code\n" + f"{GOOD}\n" * 100_000, {"Accept": "text/csv"})
    assert reply.body.count(b",valid,") == 100_000


@pytest.mark.parametrize(
    ("sent", "status"),
    [
        (b"hello\r\n\r\n", 400),
        (b"GET /v1/validate?code=SFC - 040 HTTP/1.1\r\nHost: x\r\n\r\n", 400),
        (b"GET /v1/validate?code=" + b"x" * 9000 + b" HTTP/1.1\r\nHost: x\r\n\r\n", 414),
        (b"GET /v1/validate?code=\x8c\x5e HTTP/1.1\r\nHost: x\r\n\r\n", 400),
        (POST + b"X: " + b"x" * 9000 + b"\r\n\r\n", 431),
        (POST + b"Content-Length: -1\r\n\r\n", 400),
        (POST + b"Transfer-Encoding: chunked\r\n\r\nzz\r\n", 400),
    ],
    ids=lambda value: repr(value)[-30:],
)
def test_malformed_http_gets_a_problem_too(capped, sent, status):
    assert reply_to(capped.send(sent))[:2] == (status, "application/problem+json")


def test_a_client_that_asks_first_is_told_to_continue(capped):
    with capped.send(POST + b"Expect: 100-continue\r\nContent-Length: 2\r\n\r\n") as client:
        assert client.recv(99).startswith(b"HTTP/1.1 100")


def test_a_reply_without_a_body_is_sent(capped):
    with capped.send(b"HEAD /healthz HTTP/1.1\r\nHost: x\r\n\r\n") as client:
        assert client.recv(999).startswith(b"HTTP/1.1 200")
