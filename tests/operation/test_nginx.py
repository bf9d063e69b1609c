"""deploy/nginx.conf under a real nginx, with only its addresses and paths changed."""

import json
import os
import subprocess
from contextlib import contextmanager

import pytest

from helpers import ROOT, program
from live import Port, Server, eventually, free_port
from sample_orders import GOOD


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
    with subprocess.Popen(
        [program("nginx"), "-e", "stderr", "-c", folder / "nginx.conf", "-g", "daemon off;"]
    ) as process:
        try:
            eventually(lambda: proxy.ask("/healthz").status == 200)
            yield proxy
        finally:
            process.terminate()


def test_no_request_is_lost_when_a_replica_is_killed(tmp_path):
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
        assert proxy.json("/healthz")["status"] == 503


@pytest.fixture
def proxy(tmp_path, server):
    with nginx(tmp_path, [server, server]) as running:
        yield running


def test_a_flood_is_limited(proxy):
    replies = [proxy.ask("/v1/validate/file", GOOD) for _ in range(100)]
    assert {reply.status for reply in replies} == {200, 429}
    refusal = next(reply for reply in replies if reply.status == 429)
    assert (refusal.getheader("Content-Type"), json.loads(refusal.body)["status"]) == ("application/problem+json", 429)


def test_large_files_pass_and_metrics_do_not(proxy):
    assert proxy.json("/v1/validate/file", f"{GOOD},{'x' * 160_000}\n" * 100)["summary"]["valid"] == 100
    assert proxy.json("/metrics")["status"] == 404
