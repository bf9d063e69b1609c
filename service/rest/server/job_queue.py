"""Lets a worker's jobs take turns, and ends the wait of one whose caller has left."""

import select
import socket
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from wsgiref.types import WSGIEnvironment

from ...base import limits
from ...base.language import Text
from ..metrics import Metrics
from ..monitoring import CALLER_LEFT
from ..problems import BadRequestError
from .job_process import TICK_SECONDS

_RETRY_SECONDS = 10
_NO_JOBS = Text(
    "This service takes no files or large batches (COUPLINT_MAX_JOBS is 0). Send at most {items} codes at a time."
)
_BUSY = Text("Too many files and batches are waiting. Try again in {seconds} seconds.")
_LEFT = Text("The caller closed the connection.")


class JobQueue:
    def __init__(self, most_running: int, metrics: Metrics) -> None:
        self._most_running, self._metrics = most_running, metrics
        self._lock = threading.Lock()  # never held across a wait
        self._jobs: deque[threading.Event] = deque()  # those that run, and then those that wait

    def require_jobs(self) -> None:
        if not self._most_running:
            self._metrics.count_refusal("disabled")
            raise BadRequestError(_NO_JOBS.fill(items=limits.SMALL_BATCH_ITEMS), 403)

    @contextmanager
    def turn(self, on_tick: Callable[[], None]) -> Iterator[None]:
        self.require_jobs()
        may_start = threading.Event()
        with self._lock:
            if len(self._jobs) >= self._most_running + limits.WAITING_JOBS:
                self._metrics.count_refusal("busy")
                raise BadRequestError(_BUSY.fill(seconds=_RETRY_SECONDS), 503, {"Retry-After": str(_RETRY_SECONDS)})
            self._jobs.append(may_start)
        try:
            self._start_the_first()
            while not may_start.wait(TICK_SECONDS):
                on_tick()
            on_tick()
            yield
        finally:
            with self._lock:
                self._jobs.remove(may_start)
            self._start_the_first()

    def _start_the_first(self) -> None:
        with self._lock:
            first, count = list(self._jobs)[: self._most_running], len(self._jobs)
        for may_start in first:
            may_start.set()
        self._metrics.show_jobs(running=len(first), waiting=count - len(first))


class Caller:
    """Tells whether a client is still there. Only gunicorn shows us its socket."""

    def __init__(self, environ: WSGIEnvironment) -> None:
        self._socket: socket.socket | None = environ.get("gunicorn.socket")
        self._takes_interim_reply = environ.get("SERVER_PROTOCOL") == "HTTP/1.1"
        self._was_asked = False

    def require_presence(self) -> None:
        if self._socket and self._has_left(self._socket):
            raise BadRequestError(_LEFT, CALLER_LEFT)

    def _has_left(self, client: socket.socket) -> bool:
        """A client may stop sending and still listen. Only writing tells: a closed socket answers with a reset."""
        try:
            if not select.select([client], [], [], 0)[0] or client.recv(1, socket.MSG_PEEK):
                return False
            if self._takes_interim_reply and not self._was_asked:
                self._was_asked = True
                client.sendall(b"HTTP/1.1 100 Continue\r\n\r\n")
            return not self._takes_interim_reply or bool(client.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR))
        except OSError:
            return True
