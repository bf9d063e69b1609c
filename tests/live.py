"""A real `couplint serve` on loopback."""

import http.client
import itertools
import json
import os
import resource
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from helpers import sample_size

PATIENCE = 60
_CLIENTS = sample_size(12)


# Below the range that the system hands to outgoing connections, and apart for each pytest process.
_PORTS = itertools.cycle(range(20_000 + os.getpid() % 50 * 200, 20_200 + os.getpid() % 50 * 200))


def free_port():
    for port in itertools.islice(_PORTS, 200):
        with suppress(OSError), socket.create_server(("127.0.0.1", port)):
            return port
    raise AssertionError("no port is free")


@contextmanager
def serving_in_a_thread(server):
    """Runs a socketserver, and stops it however the block ends."""
    thread = threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.05})
    thread.start()
    try:
        yield server
    finally:
        server.shutdown()
        thread.join()
        server.server_close()


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        with suppress(ConnectionError):
            if outcome := condition():
                return outcome
        time.sleep(0.05)
    raise AssertionError("the condition never held")


class Port:
    def __init__(self, port):
        self.port = port
        self.url = f"http://127.0.0.1:{port}"

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)

    def ask(self, path, body=None, headers=None):
        connection = self.connect()
        try:
            connection.request("GET" if body is None else "POST", path, body, headers or {})
            response = connection.getresponse()
            response.body = response.read()
            return response
        finally:
            connection.close()

    def json(self, path, body=None):
        return json.loads(self.ask(path, body).body)

    def send(self, data):
        client = socket.create_connection(("127.0.0.1", self.port), timeout=PATIENCE)
        client.sendall(data)
        return client

    @contextmanager
    def under_load(self, clients=_CLIENTS):
        """Yields the outcome of each request so far: a status or an exception."""
        outcomes, stop = [], threading.Event()
        deadline = time.monotonic() + 2 * PATIENCE

        def client(method, body):
            connection = self.connect()
            while not stop.is_set() and time.monotonic() < deadline:
                try:
                    connection.request(method, "/v1/validate?code=SFC-040SA2-14B-15B", body)
                    response = connection.getresponse()
                    response.read()
                    outcomes.append(response.status)
                except (OSError, http.client.HTTPException) as error:
                    outcomes.append(error)
                    connection.close()
            connection.close()

        kinds = [("GET", None), ("POST", b'{"code": "SFC-040SA2-14B-15B"}')]
        threads = [threading.Thread(target=client, args=kinds[index % 2]) for index in range(clients)]
        for thread in threads:
            thread.start()
        try:
            wait_for_more(outcomes)
            yield outcomes
            wait_for_more(outcomes)
        finally:
            stop.set()
            for thread in threads:
                thread.join()


def wait_for_more(outcomes):
    so_far = len(outcomes)
    eventually(lambda: len(outcomes) > so_far + sample_size(300))


class Server(Port):
    def __init__(self, folder, workers=1, memory_mb=None, prelude="", **settings):
        """`prelude` is Python to run in the master before it serves."""
        super().__init__(free_port())
        self.log = folder / f"server-{self.port}.log"
        program = ["-c", f"{prelude}\nfrom couplint.cli import main\nmain()"] if prelude else ["-m", "couplint"]
        command = [sys.executable, *program, "serve", "--port", str(self.port), "--workers", str(workers)]
        environment = (
            os.environ | {"TMPDIR": str(folder)} | {f"COUPLINT_{k.upper()}": str(v) for k, v in settings.items()}
        )
        with self.log.open("wb") as log:
            self.process = subprocess.Popen(command, stderr=log, env=environment, start_new_session=True)
        self._workers, self._memory_mb = workers, memory_mb

    def __enter__(self):
        try:
            eventually(lambda: self.process.poll() is not None or self.ask("/healthz").status == 200)
            assert self.process.poll() is None, self.log.read_text()
            eventually(lambda: len(self.workers()) == self._workers)
            for worker in self.workers() if self._memory_mb else ():
                resource.prlimit(worker, resource.RLIMIT_AS, (self._memory_mb << 20,) * 2)
        except BaseException:
            self.kill()
            raise
        return self

    def __exit__(self, *_):
        self.kill()

    def kill(self):
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def workers(self):
        pid = self.process.pid
        return set(map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))

    def logged(self):
        return [json.loads(line) for line in self.log.read_text().split("\n")[:-1]]
