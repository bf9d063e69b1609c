"""What a job costs, and whether small requests wait for large ones."""

import json
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import median, quantiles

from . import codes
from .figures import Figure
from .processes import Running, serving

_FILE, _BATCH = "/v1/validate/file", "/v1/validate/batch"
_STREAM_SECONDS = 5


def measure(scratch: Path) -> Iterator[Figure]:
    small = {
        "a 20-line order": (_FILE, codes.order_file(20)),
        "a batch of 200": (_BATCH, _batch(codes.standard()[:200])),
    }
    with ProcessPoolExecutor(3) as others, serving(scratch, 1) as server:
        yield Figure(
            "a 20-line order", median(_milliseconds(server, *small["a 20-line order"]) for _ in range(51)), "ms", 1000
        )
        large = codes.order_file(50_000)
        for name, request in small.items():
            uploads, waits = [others.submit(server.post, _FILE, large) for _ in range(3)], []
            while not all(upload.done() for upload in uploads):
                waits.append(_milliseconds(server, *request))
                time.sleep(0.1)
            yield Figure(
                f"{name} beside three 50,000-row files, at most", max(waits), "ms", 1000, f"{len(waits)} tries"
            )
        for name, body in {
            "50 wrong codes": _batch(codes.wrong(50)),
            "50 wrong codes with a duty": _batch(codes.wrong(50), duty={"peak_torque_nm": 30}),
            "50 texts of series names": _batch([f"{'SFC SFF SFR ' * 10}{number}" for number in range(50)], mixed=True),
        }.items():
            streams, waits = [others.submit(_stream, server, body) for _ in range(2)], []
            while not all(stream.done() for stream in streams):
                waits.append(_milliseconds(server, "/v1/validate", b'{"code": "SFC-030SA2-10B-14B"}'))
                time.sleep(0.01)
            detail = f"beside {sum(stream.result() for stream in streams)} batches"
            yield Figure(f"p99 of a check beside batches of {name}", quantiles(waits, n=100)[98], "ms", 50, detail)


def _batch(texts: list[str], *, duty: dict[str, int] | None = None, mixed: bool = False) -> bytes:
    return json.dumps({"items": [{"code": text, "duty": duty} for text in texts], "mixed": mixed}).encode()


def _stream(server: Running, body: bytes) -> int:
    count, end = 0, time.monotonic() + _STREAM_SECONDS
    while time.monotonic() < end:
        _milliseconds(server, _BATCH, body)
        count += 1
    return count


def _milliseconds(server: Running, path: str, body: bytes) -> float:
    started = time.perf_counter()
    if (status := server.post(path, body)) != 200:
        raise RuntimeError(f"{path} got {status}")
    return (time.perf_counter() - started) * 1000
