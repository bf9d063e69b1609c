"""Gives each request an id, a log line and its metrics. As WSGI middleware, it sees a long reply to its end."""

import random
import re
import time
from collections.abc import Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.wsgi import ClosingIterator

from .logs import REQUEST_ID, log_request
from .metrics import Metrics

KEY_NAME = "couplint.key_name"
CALLER_LEFT = 499  # as nginx logs it
CUT_STATUS = "couplint.cut_status"  # what to log and count for a reply that began as 200 and did not end

_SANE_ID = re.compile(r"[A-Za-z0-9._:=/+-]{1,128}")
_ALWAYS = [("X-Content-Type-Options", "nosniff"), ("Vary", "Accept, Accept-Language, Origin")]


def request_id_for(callers_own: str | None) -> str:
    return callers_own if callers_own and _SANE_ID.fullmatch(callers_own) else random.randbytes(16).hex()


class Monitored:
    def __init__(self, app: WSGIApplication, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = time.perf_counter()
        request_id = environ[REQUEST_ID] = request_id_for(environ.get("HTTP_X_REQUEST_ID"))
        route, status = "unknown", 500

        def start(status_line: str, headers: list[tuple[str, str]], error: Any = None, /) -> Any:
            nonlocal route, status
            status = int(status_line[:3])
            rule = getattr(environ.get("werkzeug.request"), "url_rule", None)
            route = rule.rule if rule else route
            return start_response(status_line, [*headers, *_ALWAYS, ("X-Request-ID", request_id)], error)

        def finish() -> None:
            seconds, method = time.perf_counter() - started, environ["REQUEST_METHOD"]
            outcome = environ.get(CUT_STATUS, status)
            self._metrics.count_request(route, method, outcome, seconds)
            log_request(
                {
                    "request_id": request_id,
                    "method": method,
                    "path": environ["PATH_INFO"][:200],
                    "status": outcome,
                    "duration_ms": round(seconds * 1000, 2),
                }
            )

        return ClosingIterator(self._app(environ, start), finish)
