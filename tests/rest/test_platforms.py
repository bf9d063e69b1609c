"""What hosting platforms do to a service."""

import resource
import sys
from pathlib import Path

import pytest
from click import ClickException
from werkzeug.test import Client

from couplint import InputError
from couplint.cli.serve import serve
from couplint.rest.server.port import configured_port
from live import Server
from sample_orders import GOOD, SWAPPED


@pytest.mark.parametrize(
    ("ours", "platforms", "port"),
    [
        ("", "", 8000),
        ("", "5000", 5000),
        ("9000", "5000", 9000),
        ("tcp://127.0.0.1:80", "", 8000),
        ("tcp://a:80", "5", 5),
    ],
)
def test_the_port(monkeypatch, ours, platforms, port):
    monkeypatch.setenv("COUPLINT_PORT", ours)
    monkeypatch.setenv("PORT", platforms)
    assert configured_port() == port


def test_a_wrong_port_names_its_variable(monkeypatch):
    monkeypatch.setenv("PORT", "eighty")
    with pytest.raises(InputError, match="PORT: “eighty”"):
        configured_port()


def test_metrics_need_no_folder_and_jobs_go_on_once_it_is_back(tmp_path):
    folder = tmp_path / "scratch"
    folder.mkdir()
    with Server(tmp_path, prelude=f"import tempfile; tempfile.tempdir = {str(folder)!r}") as server:
        folder.rmdir()
        assert server.json(f"/v1/validate?code={SWAPPED}")["verdict"] == "invalid"
        assert server.ask("/v1/validate/file", SWAPPED).status == 503
        folder.mkdir()
        assert server.ask("/v1/validate/file", SWAPPED).status == 200
        assert b'couplint_codes_total{verdict="invalid"} 2.0' in server.ask("/metrics").body
        assert list(folder.iterdir()) == []


def limiting_descriptors(soft, hard):
    return f"import resource; resource.setrlimit(resource.RLIMIT_NOFILE, ({soft}, {hard}))"


def test_the_limit_on_descriptors_is_raised(tmp_path):
    with Server(tmp_path, prelude=limiting_descriptors(100, 900)) as server:
        assert [resource.prlimit(pid, resource.RLIMIT_NOFILE) for pid in server.workers()] == [(900, 900)]


def test_without_descriptors_an_upload_gets_503_and_leaves_nothing(tmp_path):
    with Server(tmp_path) as server:
        [worker] = server.workers()
        in_use, (_, hard) = len(list(Path(f"/proc/{worker}/fd").iterdir())), resource.getrlimit(resource.RLIMIT_NOFILE)
        statuses = set()
        for spare in (*range(2, 14), 50):
            resource.prlimit(worker, resource.RLIMIT_NOFILE, (in_use + spare, hard))
            statuses |= {server.ask(f"/v1/validate/{route}", GOOD).status for route in ("file?format=xlsx", "orders")}
        assert statuses == {200, 503}
        assert list(tmp_path.iterdir()) == [server.log]


def test_any_wsgi_server_can_serve_it_under_a_prefix():
    from couplint.wsgi import app

    reply = Client(app).get(f"/v1/validate?code={GOOD}&format=verdict", base_url="http://localhost/tools/couplint")
    assert reply.text == "valid"


def test_on_windows_serve_says_what_to_use(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(ClickException, match=r"does not run on Windows.*couplint\.wsgi:app") as refusal:
        serve.callback("127.0.0.1", None, 1)
    assert refusal.value.exit_code == 2
