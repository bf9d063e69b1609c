"""What a job costs: orders over HTTP."""

import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from . import codes
from .figures import Figure
from .processes import Running, serving


def measure(scratch: Path) -> Iterator[Figure]:
    with serving(scratch, 1) as server:
        order = codes.order_file(20)
        yield Figure("a 20-line order", median(_seconds_to_post(server, order) for _ in range(101)) * 1000, "ms", 1000)


def _seconds_to_post(server: Running, order: bytes) -> float:
    started = time.perf_counter()
    if (status := server.post("/v1/validate/file", order)) != 200:
        raise RuntimeError(f"the order got {status}")
    return time.perf_counter() - started
