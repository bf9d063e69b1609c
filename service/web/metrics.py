"""Prometheus metrics. Every label is from a fixed set: none is the user's text."""

import os
from functools import cache

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

from ..base.results import Result

_SECONDS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30)


class Metrics:
    def __init__(self) -> None:
        self._registry = registry = CollectorRegistry()
        codes = Counter("couplint_codes", "Codes checked", ["verdict"], registry=registry)
        findings = Counter("couplint_findings", "Errors and notices", ["rule", "kind"], registry=registry)
        requests = Counter("couplint_requests", "HTTP requests", ["route", "method", "status"], registry=registry)
        seconds = Histogram(
            "couplint_request_duration_seconds", "Time to the last byte", ["route"], buckets=_SECONDS, registry=registry
        )
        # Finding a labelled child costs more than counting with it.
        self._codes, self._findings = cache(codes.labels), cache(findings.labels)
        self._requests, self._seconds = cache(requests.labels), cache(seconds.labels)

    # Counting writes to files under gunicorn. Their loss must not fail a check; /metrics and the master report it.
    def count(self, result: Result) -> None:
        try:
            self._codes(result.verdict).inc()
            for error in result.errors:
                self._findings(error.rule, "error").inc()
            for notice in result.notices:
                self._findings(notice.rule, "notice").inc()
        except OSError:
            return

    def count_request(self, route: str, method: str, status: int, seconds: float) -> None:
        try:
            self._requests(route, method if method in ("GET", "HEAD", "POST", "OPTIONS") else "other", status).inc()
            self._seconds(route).observe(seconds)
        except OSError:
            return

    def exposition(self) -> bytes:
        """Under gunicorn, the sum of all workers, past and present."""
        registry = self._registry
        if "PROMETHEUS_MULTIPROC_DIR" in os.environ:
            registry = CollectorRegistry()
            multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return generate_latest(registry)
