"""What hosting platforms do to a service."""

import sys

import pytest
from click import ClickException
from werkzeug.test import Client

from couplint import InputError
from couplint.cli.serve import serve
from couplint.rest.server.port import configured_port
from live import Server, eventually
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


def test_checks_go_on_and_metrics_return_when_their_folder_is_cleaned_away(tmp_path):
    server = Server(tmp_path)
    try:
        eventually(server.workers)  # and no request yet, so the worker has still to open its files
        (folder,) = tmp_path.glob("couplint-metrics-*")
        folder.rename(tmp_path / "gone")  # at once, as the worker may be writing there

        def is_counted():
            assert server.json(f"/v1/validate?code={SWAPPED}")["verdict"] == "invalid"
            return b'couplint_codes_total{verdict="invalid"}' in server.ask("/metrics").body

        eventually(is_counted)
        assert "was cleaned away" in server.log.read_text()
    finally:
        server.kill()


def test_metrics_are_shown_while_a_new_worker_has_only_just_made_its_file(tmp_path):
    with Server(tmp_path) as server:
        eventually(server.workers)
        (folder,) = tmp_path.glob("couplint-metrics-*")
        (folder / "counter_1.db").touch()
        assert server.ask("/metrics").status == 200


def test_any_wsgi_server_can_serve_it_under_a_prefix():
    from couplint.wsgi import app

    reply = Client(app).get(f"/v1/validate?code={GOOD}&format=verdict", base_url="http://localhost/tools/couplint")
    assert reply.text == "valid"


def test_on_windows_serve_says_what_to_use(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(ClickException, match=r"does not run on Windows.*couplint\.wsgi:app") as refusal:
        serve.callback("127.0.0.1", None, 1)
    assert refusal.value.exit_code == 2
