import json
import os
import signal

import pytest

from helpers import edit
from live import Server, eventually
from sample_orders import GOOD

pytestmark = pytest.mark.sweep

THIRTEEN = "/v1/validate?code=SFC-040SA2-13B-15B"


def replace_workers(server, how):
    old = server.workers()
    how(old)
    eventually(lambda: len(now := server.workers()) == len(old) and not now & old)


def reload(server):
    replace_workers(server, lambda _: server.process.send_signal(signal.SIGHUP))


@pytest.mark.smoke
def test_sighup_loads_changed_rules_without_failing_a_request(tmp_path, rules):
    with Server(tmp_path, workers=2, rules=rules) as server:
        before = server.json("/healthz")["catalogue_version"]
        assert not server.json(THIRTEEN)["valid"]
        edit(rules / "tables/sfc/series.yaml", "12, 14", "12, 13, 14")
        with server.under_load() as outcomes:
            reload(server)
        assert set(outcomes) == {200}
        assert server.json(THIRTEEN)["valid"]
        assert server.json("/healthz")["catalogue_version"] == server.json(THIRTEEN)["catalogue_version"] != before


@pytest.mark.parametrize(
    ("broken", "said"), [("d1.boer <= d2.bore", "d1.boer"), ("d1.bore <= d2.suffix", "cannot be evaluated")]
)
def test_broken_rules_leave_the_old_ones_serving_even_in_a_replaced_worker(tmp_path, rules, broken, said):
    with Server(tmp_path, rules=rules) as server:
        health = server.json("/healthz")
        edit(rules / "checks/20-order.yaml", "d1.bore <= d2.bore", broken)
        with server.under_load() as outcomes:
            reload(server)
        assert set(outcomes) == {200}
        (complaint,) = [line["message"] for line in server.logged() if line["level"] == "error"]
        assert "20-order.yaml" in complaint and said in complaint
        replace_workers(server, lambda workers: os.kill(min(workers), signal.SIGKILL))
        assert server.json("/healthz") == health


def test_sigterm_finishes_the_requests_in_flight(tmp_path):
    with Server(tmp_path) as server:
        connection = server.connect()
        connection.request("POST", "/v1/validate/file", f"{GOOD}\n" * 20_000)
        response = connection.getresponse()
        server.process.terminate()
        eventually(lambda: "Handling signal: term" in server.log.read_text())
        assert json.loads(response.read())["summary"]["valid"] == 20_000
        connection.close()
        assert server.process.wait(60) == 0
        assert list(tmp_path.glob("couplint-metrics-*")) == []


def test_sigterm_reaches_a_worker_that_is_still_booting(tmp_path):
    slow_boot = "import os, time; os.register_at_fork(after_in_child=lambda: time.sleep(1))"
    server = Server(tmp_path, workers=2, prelude=slow_boot, shutdown_timeout=600)
    try:
        eventually(server.workers)
        server.process.terminate()
        assert server.process.wait(60) == 0
    finally:
        server.kill()


def test_the_master_stays_at_its_post_while_a_reload_waits_for_a_slow_upload(tmp_path):
    with Server(tmp_path, body_timeout=600, shutdown_timeout=600) as server:
        (old,) = server.workers()
        head = f"POST /v1/validate/file HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: {len(GOOD)}"
        with server.send(f"{head}\r\n\r\n".encode()) as upload:
            assert b"100 Continue" in upload.recv(100)
            server.process.send_signal(signal.SIGHUP)
            (new,) = eventually(lambda: server.workers() - {old})
            os.kill(new, signal.SIGKILL)
            eventually(lambda: server.workers() - {old, new})
            assert server.ask("/healthz").status == 200

            server.process.terminate()
            eventually(lambda: server.workers() == {old})
            upload.sendall(GOOD.encode())
            assert b'"valid":true' in upload.recv(10_000)
        assert server.process.wait(60) == 0
