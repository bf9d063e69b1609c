"""A worker's resident memory, at rest and at each limit. It includes what the worker shares with the master."""

import json
from collections.abc import Iterator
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
        with serving(scratch, 1) as server:
            if (got := server.post(f"/v1/validate{path}", body)) != status:
                raise RuntimeError(f"{name}: got {got}")
            yield Figure(f"worker RSS, {name}", server.worker_peak(), "MB", target)
