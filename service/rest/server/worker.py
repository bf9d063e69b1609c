"""gunicorn's gevent worker, with deadlines on bodies and replies, and problem+json for malformed HTTP."""

import signal
import sys
import time
from contextlib import suppress
from http import HTTPStatus
from typing import Any

import gevent
from gunicorn.http import errors
from gunicorn.workers.ggevent import GeventWorker

from ...base.language import excerpt
from ..logs import LOGGER
from ..monitoring import request_id_for
from ..problems import MEDIA_TYPE, OUR_FAULT, problem_json
from .arbiter import RETIRE, STOP_SIGNALS
from .jobs import Jobs
from .turns import TICK_SECONDS, let_others_in

SLOWEST_BYTES_A_SECOND = 10_000

_ENCODE_THE_URL = ". Percent-encode spaces and non-ASCII characters in a URL, as curl -G --data-urlencode does."
_STATUSES = {errors.LimitRequestLine: 414, errors.LimitRequestHeaders: 431, errors.ExpectationFailed: 417}


class Worker(GeventWorker):  # type: ignore[misc]
    _is_stopping = False

    def init_signals(self) -> None:
        super().init_signals()
        signal.signal(RETIRE, super().handle_exit)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)

    def handle_exit(self, sig: int, frame: Any) -> None:
        self._is_stopping = True
        super().handle_exit(sig, frame)

    def run(self) -> None:
        if service := self.wsgi.extensions.get("service"):
            self.cfg.set("graceful_timeout", sys.maxsize)
            gevent.spawn(self._keep_the_time, service.jobs)
        super().run()

    def _keep_the_time(self, jobs: Jobs) -> None:
        """The shutdown timeout runs from a stop. After a reload it runs only once the last job is done."""
        since = time.monotonic()
        while time.monotonic() < since + self.app.settings.shutdown_timeout:
            gevent.sleep(TICK_SECONDS)
            if self.alive or (jobs.count and not self._is_stopping):
                since = time.monotonic()
        if jobs.count:
            LOGGER.warning("the shutdown timeout has passed; %d jobs are cut, and get 503", jobs.count)
        jobs.is_stopping = True
        gevent.sleep(5 * TICK_SECONDS)
        self.cfg.set("graceful_timeout", 0)

    def handle_request(self, listener_name: Any, req: Any, sock: Any, addr: Any) -> None:
        settings = self.app.settings
        sock.settimeout(settings.send_timeout)
        req.body.reader = _TimedReader(req.body.reader, settings.body_timeout)
        try:
            with _JoinedWrites(sock) as joined:
                super().handle_request(listener_name, req, joined, addr)
        except TimeoutError:
            LOGGER.info("dropped a client that stopped reading its reply")
            raise StopIteration from None  # gunicorn's way to close a connection
        let_others_in()

    def handle_error(self, req: Any, client: Any, addr: Any, exc: BaseException) -> None:
        request_id = request_id_for(dict(req.headers).get("X-REQUEST-ID") if req else None)
        if isinstance(exc, errors.ParseException) or type(exc).__module__ == errors.__name__:
            status, detail = (
                _STATUSES.get(type(exc), 400),
                f"This is not a usable HTTP request: {_cause(exc)}",
            )
            if isinstance(exc, errors.InvalidRequestLine | errors.InvalidHTTPVersion):
                detail += _ENCODE_THE_URL
            LOGGER.warning("%s", detail, extra={"request_id": request_id})
        else:
            status, detail = 500, OUR_FAULT.english
            LOGGER.error("request failed", exc_info=exc, extra={"request_id": request_id})
        body = problem_json(status, detail, request_id)
        head = (
            f"HTTP/1.1 {status} {HTTPStatus(status).phrase}\r\nConnection: close\r\nContent-Type: {MEDIA_TYPE}\r\n"
            f"Content-Length: {len(body)}\r\nX-Request-ID: {request_id}\r\n\r\n"
        )
        with suppress(OSError):
            client.sendall(head.encode() + body)


def _cause(error: BaseException) -> str:
    """A faulty header may hold an API key, so it is never quoted."""
    about_a_header = "Header" in type(error).__name__ or "Folding" in type(error).__name__
    return "a header is malformed or too long" if about_a_header else excerpt(str(error).partition("\\n")[0], 120)


class _JoinedWrites:
    """Sends a reply's headers with the start of its body. If we die between the two, a proxy cannot try again."""

    def __init__(self, sock: Any) -> None:
        self._sock = sock
        self._headers: bytes | None = None  # empty once sent

    def __getattr__(self, name: str) -> Any:
        return getattr(self._sock, name)

    def __enter__(self) -> "_JoinedWrites":
        return self

    def __exit__(self, *_: object) -> None:
        if self._headers:
            self._sock.sendall(self._headers)

    def sendall(self, data: bytes) -> None:
        if self._headers is None and not data.startswith(b"HTTP/1.1 1"):  # 100 Continue cannot wait
            self._headers = data
            return
        if self._headers:
            data, self._headers = self._headers + data, b""
        self._sock.sendall(data)
        let_others_in()


class _TimedReader:
    """A body may neither stall for `patience` seconds, nor trickle in so slowly that it falls that far behind."""

    def __init__(self, reader: Any, patience: float) -> None:
        self._reader = reader
        self._patience = self._left = patience

    def read(self, size: int) -> bytes:
        if getattr(self._reader, "length", None) == 0:
            return b""
        let_others_in()
        started = time.monotonic()
        with gevent.Timeout(max(self._left, 0), TimeoutError()):
            data: bytes = self._reader.read(size)
        self._left = min(self._left - (time.monotonic() - started) + len(data) / SLOWEST_BYTES_A_SECOND, self._patience)
        return data
