"""Prometheus metrics. Every label is from a fixed set: none is the user's text."""

import mmap
import os
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from types import SimpleNamespace

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    Metric,
    generate_latest,
    mmap_dict,
    multiprocess,
)
from prometheus_client.core import CounterMetricFamily, InfoMetricFamily

from ..base.results import Order, Result
from .logs import LOGGER

_SECONDS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30)


class Tally:
    """The verdicts of one request. A job sends its own back to the worker, which has the metrics."""

    __slots__ = ("findings", "results", "verdicts")

    def __init__(self) -> None:
        self.results = 0
        self.verdicts: defaultdict[str, int] = defaultdict(int)
        self.findings: defaultdict[tuple[str, str], int] = defaultdict(int)

    def add(self, result: Result) -> None:
        self.results += 1
        self.verdicts[result.verdict] += 1
        self.add_findings(result)

    def add_findings(self, result: Result | Order) -> None:
        for error in result.errors:
            self.findings[error.rule, "error"] += 1
        for notice in result.notices:
            self.findings[notice.rule, "notice"] += 1


def _mapped_with_room(descriptor: int, size: int, access: int = mmap.ACCESS_WRITE) -> mmap.mmap:
    """On a full disk, a write to a mapped page kills the process with SIGBUS. Asking for the room only raises."""
    if access != mmap.ACCESS_READ and hasattr(os, "posix_fallocate"):
        os.posix_fallocate(descriptor, 0, size)
    return mmap.mmap(descriptor, size, access=access)


vars(mmap_dict)["mmap"] = SimpleNamespace(**vars(mmap) | {"mmap": _mapped_with_room})


class _Tolerating:
    """Counting writes to files under gunicorn. If that fails, the log says so once, and the check goes on."""

    _was_logged = False

    def __enter__(self) -> None:
        return None

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> bool:
        has_failed = isinstance(error, OSError | ValueError | IndexError)  # the last two, of a file that did not open
        if has_failed and not self._was_logged:
            self._was_logged = True
            LOGGER.warning("this worker's metrics are incomplete, as the temporary folder cannot be written: %s", error)
        return has_failed


class Metrics:
    def __init__(self, catalogue_version: str) -> None:
        self.failed_reloads = 0
        self._tolerating = _Tolerating()
        self._catalogue_version = catalogue_version
        self._registry = registry = CollectorRegistry()
        self._running, self._waiting = (
            Gauge(f"couplint_jobs_{state}", f"Jobs {state}", registry=registry, multiprocess_mode="livesum")
            for state in ("running", "waiting")
        )
        self._refused = Counter("couplint_jobs_refused", "Jobs refused", ["reason"], registry=registry)
        for reason in "busy", "budget", "disabled":
            self.count_refusal(reason, 0)
        codes = Counter("couplint_codes", "Codes checked", ["verdict"], registry=registry)
        findings = Counter("couplint_findings", "Errors and notices", ["rule", "kind"], registry=registry)
        requests = Counter("couplint_requests", "HTTP requests", ["route", "method", "status"], registry=registry)
        seconds = Histogram(
            "couplint_request_duration_seconds", "Time to the last byte", ["route"], buckets=_SECONDS, registry=registry
        )
        # Finding a labelled child costs more than counting with it.
        self._codes, self._findings = cache(codes.labels), cache(findings.labels)
        self._requests, self._seconds = cache(requests.labels), cache(seconds.labels)

    def count(self, tally: Tally) -> None:
        with self._tolerating:
            for verdict, count in tally.verdicts.items():
                self._codes(verdict).inc(count)
            for (rule, kind), count in tally.findings.items():
                self._findings(rule, kind).inc(count)

    def count_refusal(self, reason: str, count: int = 1) -> None:
        with self._tolerating:
            self._refused.labels(reason).inc(count)

    def show_jobs(self, *, running: int, waiting: int) -> None:
        with self._tolerating:
            self._running.set(running)
            self._waiting.set(waiting)

    def collect(self) -> Iterator[Metric]:
        """What is the same in every worker, and so is not added up."""
        yield InfoMetricFamily("couplint_catalogue", "The rules in force", {"version": self._catalogue_version})
        yield CounterMetricFamily("couplint_failed_reloads", "Reloads that kept the old rules", self.failed_reloads)

    def count_request(self, route: str, method: str, status: int, seconds: float) -> None:
        with self._tolerating:
            self._requests(route, method if method in ("GET", "HEAD", "POST", "OPTIONS") else "other", status).inc()
            self._seconds(route).observe(seconds)

    def exposition(self) -> bytes:
        """Under gunicorn, the sum of all workers, past and present."""
        registry = self._registry
        if "PROMETHEUS_MULTIPROC_DIR" in os.environ:
            registry = CollectorRegistry()
            multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return generate_latest(registry) + generate_latest(self)
