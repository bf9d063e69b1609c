"""Files and large batches in child processes, against a real gunicorn."""

import http.client
import json
import os
import pickle
import re
import select
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack

import psutil
import pytest

from benchmarks import slow_files
from couplint import Catalogue
from couplint.base import limits
from couplint.batch import BatchChecker
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from live import Server, eventually
from sample_orders import GOOD, ODD, SWAPPED

ENDLESS, FAILING, GREEDY = "SFC-005SA2-4B-4B", "SFC-005SA2-4B-5B", "SFC-005SA2-4B-6B"
# Planted in the server's own process, so that a job's length does not depend on the machine.
PLANTED = f"""
import os, pathlib, resource, signal
from couplint.orders.report import annotated
cells = annotated._verdict_cells
def planted(lines, layout):
    [checked] = lines
    while checked.result.code == {ENDLESS!r} and not pathlib.Path(os.environ["TMPDIR"], "go").exists():
        if resource.getrlimit(resource.RLIMIT_CPU)[0] == 1:  # spares the wait for the end of that second
            os.kill(os.getpid(), signal.SIGXCPU)
    1 / (checked.result.code != {FAILING!r})
    bytearray((checked.result.code == {GREEDY!r}) << 29)
    return cells(lines, layout)
annotated._verdict_cells = planted
"""


@pytest.fixture(scope="module")
def planted(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("planted"), prelude=PLANTED) as server:
        yield server


def upload(server, order, request_id="job", version="1.1"):
    head = f"POST /v1/validate/file?format=csv HTTP/{version}\r\nHost: a\r\nX-Request-ID: {request_id}\r\n"
    return server.send(f"{head}Content-Length: {len(order)}\r\n\r\n{order}".encode())


def reply_to(client):
    with client:
        response = http.client.HTTPResponse(client)
        response.begin()
        response.body = response.read()
    return response


def jobs_of(server):
    return [job for worker in server.workers() for job in psutil.Process(worker).children()]


def metric(server, name):
    return float(re.search(rf"^{re.escape(name)} (\S+)", server.ask("/metrics").body.decode(), re.MULTILINE)[1])


def lines_of(server, request_id):
    def once_finished():
        lines = [line for line in server.logged() if line.get("request_id") == request_id]
        return any("status" in line for line in lines) and lines

    return eventually(once_finished)


@pytest.mark.sweep
@pytest.mark.parametrize("version", ["1.1", "1.0"])
def test_a_late_failure_is_a_plain_500_under_the_callers_id(planted, version):
    response = reply_to(upload(planted, f"{GOOD}\n" * 5_000 + FAILING, f"late-{version}", version))
    assert (response.status, json.loads(response.body)["request_id"]) == (500, f"late-{version}")
    cause, request = lines_of(planted, f"late-{version}")
    assert ("ZeroDivisionError" in cause["exception"], request["status"]) == (True, 500)
    assert b'route="/v1/validate/file",status="500"' in planted.ask("/metrics").body


def test_a_reply_states_its_length_and_its_verdicts_are_counted(planted):
    response = reply_to(upload(planted, f"{SWAPPED}\n" * 5_000, version="1.0"))
    assert (int(response.getheader("Content-Length")), response.body.count(b"\n")) == (len(response.body), 5_001)
    assert metric(planted, 'couplint_findings_total{kind="error",rule="bore-order"}') == 5_000


def test_a_client_that_leaves_during_the_reply_is_not_counted_as_served(planted):
    with upload(planted, f"{GOOD},{'x' * 3000}\n" * 5_000, "left") as client:
        client.recv(1)
    assert lines_of(planted, "left")[-1]["status"] == 499


def test_jobs_stop_when_their_callers_leave_and_checks_go_on_meanwhile(planted):
    with upload(planted, ENDLESS, "running"), upload(planted, ENDLESS, "waiting"):
        eventually(lambda: [metric(planted, f"couplint_jobs_{state}") for state in ("running", "waiting")] == [1, 1])
        eventually(lambda: [job.nice() > psutil.Process().nice() for job in jobs_of(planted)] == [True])
        assert (
            planted.json("/v1/validate/batch", json.dumps({"items": [{"code": GOOD}] * 20}))["summary"]["valid"] == 20
        )
    assert [lines_of(planted, name)[-1]["status"] for name in ("running", "waiting")] == [499, 499]
    assert (jobs_of(planted), list(planted.log.parent.glob("couplint-job-*"))) == ([], [])


def test_a_client_that_only_stops_sending_gets_its_answer(planted):
    client, go = upload(planted, ENDLESS), planted.log.with_name("go")
    client.shutdown(socket.SHUT_WR)
    assert client.recv(99, socket.MSG_PEEK).startswith(b"HTTP/1.1 100")
    go.touch()
    status = reply_to(client).status
    go.unlink()
    assert status == 200


def test_a_job_that_dies_takes_nothing_else_with_it(planted):
    eventually(lambda: not jobs_of(planted))
    workers, client = planted.workers(), upload(planted, ENDLESS)
    eventually(lambda: jobs_of(planted))[0].kill()
    assert (reply_to(client).status, reply_to(upload(planted, GOOD)).status, planted.workers()) == (500, 200, workers)


@pytest.mark.sweep
def test_past_64_waiting_jobs_a_large_one_is_told_to_come_back_and_a_small_one_is_served(planted):
    def count(state):
        return metric(planted, f"couplint_jobs_{state}")

    with ExitStack() as stack:
        for _ in range(65):
            stack.enter_context(upload(planted, ENDLESS))
        eventually(lambda: (count("running"), count("waiting")) == (1, 64))
        response = reply_to(upload(planted, ENDLESS))
        assert reply_to(upload(planted, GOOD)).status == 200
        assert planted.ask("/v1/validate/batch", json.dumps({"items": [{"code": GOOD}] * 200})).status == 200
    assert (response.status, response.getheader("Retry-After")) == (503, "10")
    assert metric(planted, 'couplint_jobs_refused_total{reason="busy"}') == 1
    eventually(lambda: count("running") == 0)


def test_each_budget_is_named(tmp_path):
    with Server(tmp_path, prelude=PLANTED, job_seconds=1, job_mb=100) as server:
        for code, said in (ENDLESS, b"1 s of processor time"), (GREEDY, b"100 MB of memory"):
            response = reply_to(upload(server, code))
            assert (response.status, said in response.body) == (413, True)


@pytest.mark.parametrize(
    ("order", "said"), [(slow_files.many_results, "200000 results"), (slow_files.wide_cells, "more than 200 MB")]
)
def test_a_small_file_that_asks_for_too_much_is_refused_before_any_check(client, monkeypatch, order, said):
    monkeypatch.delattr(BatchChecker, "check")
    response = client.post("/v1/validate/file", data=order(), buffered=True)
    assert (response.status_code, said in response.json["detail"]) == (413, True)


@pytest.mark.parametrize(
    ("row", "query", "status"),
    [
        (f"{GOOD},{SWAPPED},{ODD}", "", 413),
        (f"{GOOD},a {SWAPPED},b {ODD}", "", 413),  # which only the check itself can count
        (f"{GOOD},{SWAPPED},{ODD}", "column=A", 200),
        (f"{GOOD},{SWAPPED},{GOOD.lower()}", "", 200),
    ],
)
def test_only_what_gets_a_result_counts_against_their_limit(client, monkeypatch, row, query, status):
    monkeypatch.setattr(limits, "RESULTS", 200)
    response = client.post(f"/v1/validate/file?{query}", data=f"{row}\n" * 100, buffered=True)
    assert response.status_code == status


@pytest.mark.sweep
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP])
def test_a_signal_lets_running_and_waiting_jobs_finish(tmp_path, number):
    with Server(tmp_path, prelude=PLANTED) as server:
        clients = [upload(server, ENDLESS) for _ in range(2)]
        eventually(lambda: metric(server, "couplint_jobs_waiting") == 1)
        server.process.send_signal(number)
        eventually(lambda: "Handling signal" in server.log.read_text())
        (tmp_path / "go").touch()
        assert [reply_to(client).status for client in clients] == [200, 200]
    assert list(tmp_path.glob("couplint-job-*")) == []


@pytest.mark.sweep
@pytest.mark.parametrize("victim", ["master", "worker"])
def test_no_job_outlives_its_worker(tmp_path, victim):
    with Server(tmp_path, prelude=PLANTED, shutdown_timeout=1) as server, upload(server, ENDLESS):
        [job], [worker] = eventually(lambda: jobs_of(server)), server.workers()
        os.kill(*((server.process.pid, signal.SIGTERM) if victim == "master" else (worker, signal.SIGKILL)))
        eventually(lambda: not job.is_running() or job.status() == psutil.STATUS_ZOMBIE)
        eventually(lambda: not list(tmp_path.glob("couplint-job-*")))


def test_without_jobs_only_small_requests_pass(catalogue):
    client = create_app(catalogue, Settings(max_jobs=0)).test_client()
    batches = [client.post("/v1/validate/batch", json={"items": [{"code": GOOD}] * count}) for count in (50, 51)]
    assert [one.status_code for one in (*batches, client.post("/v1/validate/file", data=GOOD))] == [200, 403, 403]


def test_jobs_still_run_where_there_is_no_fork(client, monkeypatch):
    monkeypatch.delattr(os, "fork")
    assert client.post("/v1/validate/file", data=GOOD, buffered=True).json["summary"]["valid"] == 1


@pytest.mark.sweep
def test_a_job_that_is_started_twice_is_answered_and_logged_once(tmp_path):
    with Server(tmp_path, prelude=PLANTED, log_verdicts=True) as server, upload(server, ENDLESS, "first"):
        eventually(lambda: jobs_of(server))
        second = upload(server, f"{GOOD}\n" * 2000 + ENDLESS, "second")
        eventually(lambda: metric(server, "couplint_jobs_waiting") == 1)
        (tmp_path / "go").touch()
        assert reply_to(second).body.count(b"SF") == 2001
        assert sum(line["message"] == "verdict" for line in lines_of(server, "second")) == 2001


@pytest.mark.sweep
def test_past_the_shutdown_timeout_a_reload_cuts_no_job_and_a_stop_answers_503(tmp_path):
    with Server(tmp_path, prelude=PLANTED, shutdown_timeout=1) as server:
        clients = [upload(server, ENDLESS, f"job-{number}") for number in range(2)]
        eventually(lambda: metric(server, "couplint_jobs_waiting") == 1)
        server.process.send_signal(signal.SIGHUP)
        eventually(lambda: len(server.workers()) == 2)
        assert select.select(clients, [], [], 4.5)[0] == []
        server.process.terminate()
        assert [reply_to(client).status for client in clients] == [503, 503]
        assert [lines_of(server, f"job-{number}")[-1]["status"] for number in range(2)] == [503, 503]


FULL_DISK = """
import errno, os, tempfile
def failing(real):
    def call(*arguments, **options):
        if os.path.exists(os.environ["TMPDIR"] + "/full"):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return real(*arguments, **options)
    return call
os.posix_fallocate, tempfile._mkstemp_inner = failing(os.posix_fallocate), failing(tempfile._mkstemp_inner)
tempfile._O_TMPFILE_WORKS = False
"""


@pytest.mark.sweep
@pytest.mark.parametrize("fault", ["full", "removed"])
def test_without_the_temporary_folder_checks_go_on_through_a_reload_and_jobs_get_503(tmp_path, fault):
    (folder := tmp_path / "scratch").mkdir()
    with Server(tmp_path, prelude=f"import os; os.environ['TMPDIR'] = {str(folder)!r}\n{FULL_DISK}") as server:
        (folder / "full").touch() if fault == "full" else folder.rename(tmp_path / "gone")
        old = server.workers()
        server.process.send_signal(signal.SIGHUP)
        eventually(lambda: server.workers() and not server.workers() & old)
        assert [server.ask(f"/v1/validate?code={GOOD}").status for _ in range(3)] == [200] * 3
        replies = [reply_to(upload(server, GOOD)) for _ in range(3)]
        assert {(one.status, b"temporary folder" in one.body) for one in replies} == {(503, True)}
        assert server.log.read_text().count("jobs get 503") == 1


@pytest.mark.sweep
def test_a_job_runs_with_more_than_1024_descriptors_open(tmp_path):
    prelude = "import os, resource\nresource.setrlimit(resource.RLIMIT_NOFILE, (2048, 2048))\n"
    with Server(tmp_path, prelude=prelude + "held = [os.open(os.devnull, 0) for _ in range(1100)]") as server:
        assert reply_to(upload(server, GOOD)).status == 200


@pytest.mark.sweep
def test_an_html_file_past_the_jobs_memory_gets_413(tmp_path):
    with Server(tmp_path, job_mb=80) as server:
        assert reply_to(upload(server, "<table>" + "<tr><td><b><i>1" * 300_000 + "</table>")).status == 413


def test_small_things_of_http(catalogue):
    client = create_app(catalogue, Settings(cors_origins=("https://shop.example",))).test_client()
    assert "Origin" in ", ".join(client.get(f"/v1/validate?code={GOOD}").headers.getlist("Vary"))
    download = client.post("/v1/validate/file?format=csv", data=GOOD, headers={"Origin": "https://shop.example"})
    assert "Content-Disposition" in download.headers["Access-Control-Expose-Headers"]
    download.close()
    assert client.post("/v1/validate", data=b"\x1f\x8b", headers={"Content-Encoding": "gzip"}).status_code == 415


def test_no_character_ends_a_log_line(catalogue, capfd):
    create_app(catalogue, Settings(log_verdicts=True)).test_client().get("/v1/validate?code=a%E2%80%A8b%C2%85c")
    (line,) = [one for one in capfd.readouterr().err.splitlines() if '"verdict"' in one]
    assert json.loads(line)["input"] == "a\u2028b\x85c"


def test_a_catalogue_goes_to_another_process():
    script = "import pickle, sys; print(pickle.load(sys.stdin.buffer).version)"
    other = subprocess.run([sys.executable, "-c", script], input=pickle.dumps(Catalogue()), capture_output=True)
    assert other.stdout.decode().strip() == Catalogue().version
