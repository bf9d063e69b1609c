"""What a job costs: orders over HTTP, in turn with release 1.1, which checked them in the worker itself."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import psutil

from . import codes
from .figures import Figure
from .processes import Running, serving

_RELEASE_1_1 = "1f3cf2e"


def measure(scratch: Path) -> Iterator[Figure]:
    with serving(scratch, 1) as ours, serving(scratch, 1, _installed_release(scratch)) as released:

        def turns(rows: int, count: int) -> list[tuple[float, float]]:
            order = codes.order_file(rows)
            return [(_seconds_to_post(ours, order), _seconds_to_post(released, order)) for _ in range(count)]

        small = turns(20, 101)
        for worker in (child for server in (ours, released) for child in psutil.Process(server.pid).children()):
            worker.cpu_affinity([min(os.sched_getaffinity(0))])  # virtual cores differ in speed for minutes on end
        large = turns(100_000, 5)
    now, before = (median(times) * 1000 for times in zip(*small, strict=True))
    yield Figure("a 20-line order, beyond release 1.1", now - before, "ms", 50, f"{now:.0f} against {before:.0f} ms")
    now, before = (median(times) for times in zip(*large, strict=True))
    yield Figure("a 100,000-row order, to release 1.1", now / before, "×", 1, f"{now:.0f} against {before:.0f} s")


def _installed_release(scratch: Path) -> tuple[str, ...]:
    """The command that serves it. It comes from the repository's history, and uses our dependencies."""
    archive, target = scratch / "release.zip", scratch / "release"
    subprocess.run(["git", "archive", "--output", archive, _RELEASE_1_1], check=True)
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", target, archive], check=True)
    return "env", f"PYTHONPATH={target}", sys.executable, "-m", "couplint", "serve"


def _seconds_to_post(server: Running, order: bytes) -> float:
    started = time.perf_counter()
    if (status := server.post("/v1/validate/file", order)) != 200:
        raise RuntimeError(f"the order got {status}")
    return time.perf_counter() - started
