"""Starts servers on loopback and watches their memory. Linux only."""

import http.client
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import psutil

COUPLINT = str(Path(sys.executable).with_name("couplint"))


class Running(NamedTuple):
    pid: int
    port: int

    def connect(self) -> http.client.HTTPConnection:
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=300)

    def post(self, path: str, body: bytes) -> int:
        connection = self.connect()
        connection.request("POST", path, body)
        with connection.getresponse() as response:
            while response.read(1 << 16):
                pass
        connection.close()
        return response.status

    def largest_peak(self) -> float:
        """Of the workers, and of the jobs that are running now."""
        return max(peak_megabytes(child.pid) for child in psutil.Process(self.pid).children(recursive=True))


def peak_megabytes(pid: int) -> float:
    try:
        found = re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())
    except OSError:  # it has just ended
        return 0
    return int(found[1]) / 1024 if found else 0


def run_watched(command: list[str]) -> tuple[float, float]:
    """Its seconds and its peak megabytes, on an order in which some codes are wrong."""
    started, peak = time.perf_counter(), 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, peak_megabytes(process.pid))
            time.sleep(0.05)
    if process.returncode != 1:
        raise RuntimeError(f"{command[1]} ended with {process.returncode}")
    return time.perf_counter() - started, peak


@contextmanager
def serving(scratch: Path, workers: int, command: tuple[str, ...] = (COUPLINT, "serve")) -> Iterator[Running]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with (scratch / "server.log").open("wb") as log:
        process = subprocess.Popen([*command, "--port", str(port), "--workers", str(workers)], stderr=log)
    try:
        running = Running(process.pid, port)
        for _ in range(100):
            time.sleep(0.2)
            try:
                running.post("/", b"")
                break
            except ConnectionError:
                continue
        yield running
    finally:
        process.terminate()
        process.wait()
