"""The running service: requests a second, and how long a check waits behind an order file."""

import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from itertools import cycle
from pathlib import Path
from statistics import median, quantiles

from . import codes, slow_files, workbooks
from .figures import Figure
from .processes import Running, serving

_WRK_SCRIPT = """
local requests, at = {}, 0
function init(args)
  for code in io.lines(args[1]) do requests[#requests + 1] = wrk.format("GET", "/v1/validate?code=" .. code) end
end
function request()
  at = at % #requests + 1
  return requests[at]
end
"""


def measure_throughput(scratch: Path) -> Iterator[Figure]:
    if not shutil.which("wrk"):
        sys.exit("The throughput benchmark needs wrk on the PATH.")
    (scratch / "codes.lua").write_text(_WRK_SCRIPT)
    (scratch / "codes.txt").write_text("\n".join(codes.standard()))
    with serving(scratch, 2) as ours, serving(scratch, 2, (sys.executable, "-m", "benchmarks.bare_flask")) as bare:
        rates = [(_wrk(scratch, ours), _wrk(scratch, bare)) for _ in range(5)]
    rate, base = (median(column) for column in zip(*rates, strict=True))
    detail = f"{rate:.0f} against {base:.0f} requests a second"
    yield Figure("GET /v1/validate, 2 workers", median(a / b for a, b in rates), "×", 0.5, detail, at_least=True)


def _wrk(scratch: Path, server: Running) -> float:
    command = ["wrk", "-t1", "-c32", "-d5s", "-s", "codes.lua", f"http://127.0.0.1:{server.port}", "--", "codes.txt"]
    report = subprocess.run(command, cwd=scratch, check=True, capture_output=True, text=True).stdout
    rate = re.search(r"Requests/sec:\s+([\d.]+)", report)
    if not rate or "Non-2xx" in report or "Socket errors" in report:
        raise RuntimeError(report)
    return float(rate[1])


def measure_latency(scratch: Path) -> Iterator[Figure]:
    order = codes.order_file(100_000)
    slowest = [slow_files.many_results(), slow_files.near_codes(), slow_files.stray_quotes(), slow_files.long_cells()]
    for name, bodies in (
        ("a 100,000-row CSV", [order]),
        ("a 100,000-row XLSX", [workbooks.from_csv(order)]),
        ("four slow uploads", slowest),
    ):
        with ProcessPoolExecutor(len(bodies)) as uploader, serving(scratch, 1) as server:
            started = time.perf_counter()
            uploads = [
                uploader.submit(
                    server.post, "/v1/validate/file?mixed=true" if len(bodies) > 1 else "/v1/validate/file", body
                )
                for body in bodies
            ]
            waits, sample = [], cycle(codes.standard())
            while not all(upload.done() for upload in uploads):
                waits.append(_milliseconds(server, next(sample)))
                time.sleep(0.01)
            statuses, seconds = [upload.result() for upload in uploads], time.perf_counter() - started
            if not set(statuses) <= ({200, 413} if len(bodies) > 1 else {200}):
                raise RuntimeError(f"the uploads got {statuses}")
        detail = f"{len(waits)} checks, the slowest {max(waits):.0f} ms; answered {statuses} in {seconds:.0f} s"
        yield Figure(f"p99 of a check beside {name}", quantiles(waits, n=100)[98], "ms", 50, detail)


def _milliseconds(server: Running, code: str) -> float:
    """On a new connection, which is the slower case."""
    started = time.perf_counter()
    connection = server.connect()
    connection.request("GET", f"/v1/validate?code={code}")
    response = connection.getresponse()
    response.read()
    connection.close()
    if response.status != 200:
        raise RuntimeError(f"a check got {response.status}")
    return (time.perf_counter() - started) * 1000
