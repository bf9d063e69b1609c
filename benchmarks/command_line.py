"""The command line: how soon it answers, and how it scales."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from . import codes
from .figures import Figure
from .processes import COUPLINT, run_watched


def measure_start(_scratch: Path) -> Iterator[Figure]:
    imports = [sys.executable, "-c", "import lark, flask, marshmallow, yaml"]
    times = [(_seconds([COUPLINT, "check", code]), _seconds(imports)) for code in codes.standard()[:21]]
    ours, base = (median(column) for column in zip(*times, strict=True))
    yield Figure("couplint check CODE", ours / base, "×", 2, f"{ours * 1000:.0f} ms against {base * 1000:.0f} ms")


def _seconds(command: list[str]) -> float:
    started = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def measure_scale(scratch: Path) -> Iterator[Figure]:
    (small_seconds, small_peak), (seconds, peak) = (_check_file(scratch, rows) for rows in (100_000, 1_000_000))
    name = "check --file, 1,000,000 to 100,000 rows"
    yield Figure(f"{name}: RSS", peak / small_peak, "×", 1.1, f"{peak:.0f} MB against {small_peak:.0f} MB")
    yield Figure(f"{name}: time", seconds / small_seconds, "×", 11, f"{seconds:.0f} s against {small_seconds:.1f} s")


def _check_file(scratch: Path, rows: int) -> tuple[float, float]:
    order = scratch / "order.csv"
    order.write_bytes(codes.order_file(rows))
    return run_watched([COUPLINT, "check", "--file", str(order), "--format", "csv"])
