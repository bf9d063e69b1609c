"""python -m benchmarks [PART ...]"""

import os
import platform
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from . import (
    advice,
    command_line,
    inbox,
    jobs,
    layouts,
    library,
    memory,
    order_books,
    order_lines,
    service,
    whole_orders,
    words,
)

PARTS = {
    "library": library.measure,
    "advice": advice.measure,
    "lines": order_lines.measure,
    "words": words.measure,
    "layouts": layouts.measure,
    "inbox": inbox.measure,
    "start": command_line.measure_start,
    "orders": order_books.measure,
    "whole": whole_orders.measure,
    "different": order_books.measure_different_codes,
    "pdf": order_books.measure_pdf,
    "fix": order_books.measure_fix,
    "throughput": service.measure_throughput,
    "latency": service.measure_latency,
    "jobs": jobs.measure,
    "memory": memory.measure,
    "scale": command_line.measure_scale,
}

if unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"Unknown part {', '.join(unknown)}. There are: {', '.join(PARTS)}.")
print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}\n")
for name in sys.argv[1:] or PARTS:
    with TemporaryDirectory() as scratch:
        for figure in PARTS[name](Path(scratch)):
            print(figure, flush=True)
