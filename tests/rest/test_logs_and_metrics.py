import os
import re
import signal

from prometheus_client.parser import text_string_to_metric_families

from helpers import edit
from live import Server, eventually
from sample_orders import GOOD, SWAPPED


def test_a_sane_request_id_is_kept_returned_and_logged(server):
    assert server.ask("/nowhere%0A%22", headers={"X-Request-ID": "erp-42"}).getheader("X-Request-ID") == "erp-42"
    (line,) = eventually(lambda: [line for line in server.logged() if line.get("request_id") == "erp-42"])
    assert (line["method"], line["path"], line["status"]) == ("GET", '/nowhere\n"', 404)


def test_any_other_is_replaced(server):
    for given in "", "x" * 129, '"><b>':
        assert re.fullmatch(
            "[0-9a-f]{32}", server.ask("/healthz", headers={"X-Request-ID": given}).getheader("X-Request-ID")
        )


def test_a_rule_that_fails_on_one_code_is_logged_and_not_shown(tmp_path, rules):
    edit(rules / "checks/20-order.yaml", "d1.bore <= d2.bore", "d1.bore <= d2.bore + 0 / (d2.bore - 17.5)")
    with Server(tmp_path, rules=rules) as server:
        reply = server.ask("/v1/validate?code=SFC-040SA2-14B-17.5B")
        (line,) = [line for line in server.logged() if line["level"] == "error"]
    assert (reply.status, reply.getheader("X-Request-ID"), b"rule-failed" in reply.body) == (
        200,
        line["request_id"],
        True,
    )
    assert "division by zero" in line["message"] and b"division" not in reply.body


def test_metrics_add_up_across_workers_and_hold_no_user_text(tmp_path):
    def counted(name, **labels):
        families = text_string_to_metric_families(server.ask("/metrics").body.decode())
        return sum(s.value for family in families for s in family.samples if (s.name, s.labels) == (name, labels))

    with Server(tmp_path, workers=2) as server:
        for _ in range(10):
            server.ask(f"/v1/validate?code={GOOD}")
        eventually(lambda: counted("couplint_request_duration_seconds_count", route="/v1/validate") == 10)
        first_workers = server.workers()
        for worker in first_workers:
            os.kill(worker, signal.SIGKILL)
        eventually(lambda: not server.workers() & first_workers)
        for path in "/private", "/v1/rules/private", "/v1/validate?code=private":
            server.ask(path)
        server.ask("/v1/validate/file", f"{GOOD}\n{SWAPPED}\n")
        assert counted("couplint_codes_total", verdict="valid") == 11
        assert counted("couplint_codes_total", verdict="invalid") == 2
        assert counted("couplint_findings_total", rule="bore-order", kind="error") == 1
        assert counted("couplint_requests_total", route="/v1/validate", method="GET", status="200") >= 10
        assert b"private" not in server.ask("/metrics").body
