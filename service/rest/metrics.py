"""Prometheus metrics. Every label is from a fixed set: none is the user's text."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate

from prometheus_client import Metric, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily, InfoMetricFamily

from ..base.results import Order, Result
from .counts import Counts, Key, Sheet

_SECONDS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 5.0, 30.0)
_BUCKETS = (*map(str, _SECONDS), "+Inf")
_JOB_STATES = ("running", "waiting")
_REFUSALS = ("busy", "budget", "disabled")
# By name, what each counts and its labels.
_COUNTERS = {
    "jobs_refused": ("Jobs refused", ["reason"]),
    "codes": ("Codes checked", ["verdict"]),
    "findings": ("Errors and notices", ["rule", "kind"]),
    "requests": ("HTTP requests", ["route", "method", "status"]),
}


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


def forget_jobs(sheet: Sheet) -> None:
    """Of a worker that has ended."""
    for state in _JOB_STATES:
        sheet.set(("jobs", state), 0)


class Metrics:
    def __init__(self, catalogue_version: str, counts: Counts) -> None:
        self.failed_reloads = 0
        self._catalogue_version, self._counts = catalogue_version, counts

    def count(self, tally: Tally) -> None:
        for verdict, count in tally.verdicts.items():
            self._counts.own.add(("codes", verdict), count)
        for (rule, kind), count in tally.findings.items():
            self._counts.own.add(("findings", rule, kind), count)

    def count_refusal(self, reason: str) -> None:
        self._counts.own.add(("jobs_refused", reason), 1)

    def show_jobs(self, *, running: int, waiting: int) -> None:
        self._counts.own.set(("jobs", "running"), running)
        self._counts.own.set(("jobs", "waiting"), waiting)

    def count_request(self, route: str, method: str, status: int, seconds: float) -> None:
        own = self._counts.own
        own.add(
            ("requests", route, method if method in ("GET", "HEAD", "POST", "OPTIONS") else "other", str(status)), 1
        )
        own.add(("bucket", route, _BUCKETS[bisect_left(_SECONDS, seconds)]), 1)
        own.add(("seconds", route), seconds)

    def exposition(self) -> bytes:
        """Under gunicorn, the sum of all workers, past and present."""
        return generate_latest(self)

    def collect(self) -> Iterator[Metric]:
        totals: dict[Key, float] = {("jobs_refused", reason): 0 for reason in _REFUSALS}
        totals = dict(sorted((totals | self._counts.totals()).items()))
        for name, (about, labels) in _COUNTERS.items():
            counter = CounterMetricFamily(f"couplint_{name}", about, labels=labels)
            for (kind, *values), total in totals.items():
                if kind == name:
                    counter.add_metric(values, total)
            yield counter
        for state in _JOB_STATES:
            yield GaugeMetricFamily(f"couplint_jobs_{state}", f"Jobs {state}", totals.get(("jobs", state), 0))
        yield _durations(totals)
        yield InfoMetricFamily("couplint_catalogue", "The rules in force", {"version": self._catalogue_version})
        yield CounterMetricFamily("couplint_failed_reloads", "Reloads that kept the old rules", self.failed_reloads)


def _durations(totals: dict[Key, float]) -> Metric:
    histogram = HistogramMetricFamily("couplint_request_duration_seconds", "Time to the last byte", labels=["route"])
    for (kind, route, *_), seconds in totals.items():
        if kind == "seconds":
            up_to = accumulate(totals.get(("bucket", route, bound), 0) for bound in _BUCKETS)
            histogram.add_metric([route], list(zip(_BUCKETS, up_to, strict=True)), seconds)
    return histogram
