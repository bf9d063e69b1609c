"""Resident memory of a worker or its job, at rest and at each limit. It includes what they share with the master."""

import json
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import repeat
from pathlib import Path

from couplint.base import limits

from . import codes, workbooks
from .figures import Figure
from .processes import serving


def measure(scratch: Path) -> Iterator[Figure]:
    order = codes.order_file(limits.FILE_ROWS)
    padding = b"x" * ((limits.FILE_BYTES - len(order)) // (limits.FILE_ROWS + 1))
    batch = {"items": [{"code": code, "id": "x" * 150} for code in codes.wrong(limits.BATCH_ITEMS)]}
    empty_objects = b'{"items":[' + b"{}," * (limits.JSON_BYTES // 3 - 5) + b"{}]}"
    unpacks_far = workbooks.from_csv(order, repeat("x" * 100, 1_600_000))
    for name, path, body, status, target in (
        ("at rest", "", json.dumps({"code": codes.standard()[0]}).encode(), 200, 100),
        ("10,000 wrong codes in 2 MB", "/batch", json.dumps(batch).encode(), 200, 300),
        ("2 MB of empty JSON objects", "/batch", empty_objects, 413, 300),
        ("100,000 rows in 16 MB", "/file", order.replace(b"\n", padding + b"\n"), 200, 300),
        ("a workbook that unpacks to 190 MB", "/file", unpacks_far, 200, 300),
    ):
        with serving(scratch, 1) as server, ThreadPoolExecutor(1) as caller:
            reply, peak = caller.submit(server.post, f"/v1/validate{path}", body), 0.0
            while not reply.done():
                peak = max(peak, server.largest_peak())
                time.sleep(0.02)
            if reply.result() != status:
                raise RuntimeError(f"{name}: got {reply.result()}")
            yield Figure(f"RSS of worker or job, {name}", max(peak, server.largest_peak()), "MB", target)
