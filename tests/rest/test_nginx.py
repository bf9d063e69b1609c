"""deploy/nginx.conf under a real nginx, with only its addresses and paths changed."""

import http.client
import json
import os
import re
import socket
import socketserver
import subprocess
from contextlib import contextmanager

import pytest

from helpers import ROOT, program
from live import Port, Server, eventually, free_port, serving_in_a_thread
from sample_orders import GOOD

CALLER = {"Origin": "https://shop.example", "X-Request-ID": "order-7"}


@contextmanager
def nginx(folder, replicas, changes=()):
    proxy = Port(free_port())
    config = (ROOT / "deploy/nginx.conf").read_text()
    places = {f"couplint-{number}:8000": f"127.0.0.1:{replica.port}" for number, replica in enumerate(replicas, 1)}
    places |= {"listen 8080": f"listen 127.0.0.1:{proxy.port}", "/tmp/": f"{folder}/"}
    # Debian's build would make these in /var/lib, and its workers would not be let into the test's folder.
    places["http {"] = "http {" + "".join(f"{kind}_temp_path {folder};" for kind in ("fastcgi", "uwsgi", "scgi"))
    places["events {"] = "user root; events {" if os.geteuid() == 0 else "events {"
    for old, new in (places | dict(changes)).items():
        assert old in config
        config = config.replace(old, new)
    (folder / "nginx.conf").write_text(config)
    command = [program("nginx"), "-e", "stderr", "-c", folder / "nginx.conf", "-g", "daemon off;"]
    with (folder / "nginx.log").open("ab") as log, subprocess.Popen(command, stderr=log) as process:
        try:
            eventually(lambda: proxy.ask("/healthz").status == 200)
            yield proxy
        finally:
            process.terminate()


@pytest.mark.sweep
def test_no_request_is_lost_when_a_replica_is_killed(tmp_path):
    program("nginx")  # before two servers start in vain
    one_client_may_be_fast = {"rate=50r/s": "rate=500000r/s"}
    with (
        Server(tmp_path) as first,
        Server(tmp_path) as second,
        nginx(tmp_path, [first, second], one_client_may_be_fast) as proxy,
    ):
        with proxy.under_load(clients=8) as outcomes:
            eventually(lambda: all("/v1/validate" in replica.log.read_text() for replica in (first, second)))
            first.kill()
        assert set(outcomes) == {200}
        second.kill()
        assert_is_a_refusal(proxy.ask("/v1/validate", "{}", CALLER), 503, tmp_path)


@pytest.fixture
def proxy(tmp_path, server):
    with nginx(tmp_path, [server, server]) as running:
        yield running


def assert_is_a_refusal(reply, status, folder):
    problem = json.loads(reply.body)
    assert (reply.status, problem["status"], problem["request_id"]) == (status, status, "order-7")
    assert reply.getheader("Content-Type") == "application/problem+json"
    assert reply.getheader("Access-Control-Allow-Origin") == CALLER["Origin"]
    assert reply.getheader("X-Request-ID") == "order-7"
    eventually(lambda: re.search(f'"request_id":"order-7".*"status":{status}', (folder / "nginx.log").read_text()))


def test_a_flood_is_limited(proxy, tmp_path):
    replies = [proxy.ask("/v1/validate/file", GOOD, CALLER) for _ in range(100)]
    assert {reply.status for reply in replies} == {200, 429}
    assert_is_a_refusal(next(reply for reply in replies if reply.status == 429), 429, tmp_path)


def test_a_body_that_is_too_large_is_refused(proxy, tmp_path):
    reply = proxy.ask("/v1/validate/file", b"", CALLER | {"Content-Length": "99000000"})
    assert_is_a_refusal(reply, 413, tmp_path)


@pytest.mark.parametrize(
    ("target", "header", "status"), [("/?code=SFC 030", "", 400), ("/" * 9000, "", 414), ("/", "x" * 9000, 400)]
)
def test_malformed_http_gets_json(proxy, target, header, status):
    with proxy.send(f"GET {target} HTTP/1.1\r\nHost: a\r\nX-Note: {header}\r\n\r\n".encode()) as client:
        reply = http.client.HTTPResponse(client)
        reply.begin()
        assert (reply.status, json.loads(reply.read())["status"]) == (status, status)


def test_an_http_1_0_client_gets_a_length(proxy):
    with proxy.send(f"POST /v1/validate/file HTTP/1.0\r\nContent-Length: {len(GOOD)}\r\n\r\n{GOOD}".encode()) as client:
        assert b"Content-Length: " in client.recv(10_000)


class NameServer(socketserver.BaseRequestHandler):
    """Gives every name the server's `address`."""

    def handle(self):
        query, sock = self.request
        one_answer = bytes.fromhex("8180 0001 0001 0000 0000")
        a_record = bytes.fromhex("c00c 0001 0001 00000001 0004") + socket.inet_aton(self.server.address)
        sock.sendto(query[:2] + one_answer + query[12:] + a_record, self.client_address)


def test_a_replica_is_found_again_at_a_new_address(tmp_path, server):
    with serving_in_a_thread(socketserver.UDPServer(("127.0.0.1", 0), NameServer)) as names:
        names.address = "127.0.0.1"
        by_name = {
            f"127.0.0.1:{server.port};": f"replica:{server.port};",
            "127.0.0.11 valid=5s": f"127.0.0.1:{names.server_address[1]} valid=1s",
        }
        with nginx(tmp_path, [server, server], by_name) as proxy:
            for names.address, status in ("127.0.0.2", 503), ("127.0.0.1", 200):
                eventually(lambda expected=status: proxy.ask("/healthz").status == expected)


def test_large_files_pass_and_metrics_do_not(proxy):
    assert proxy.json("/v1/validate/file", f"{GOOD},{'x' * 160_000}\n" * 100)["summary"]["valid"] == 100
    assert proxy.json("/metrics")["status"] == 404
