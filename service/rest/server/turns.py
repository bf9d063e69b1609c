"""Lets the requests of one worker take turns."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

TICK_SECONDS = 0.1  # how often a wait looks whether it should end
_SLICE_SECONDS = 0.005
_next_pause = 0.0


def let_others_in(seconds: float = 1e-6) -> None:
    """gevent switches only when a request waits, and neither a fast client nor a calculation makes one wait."""
    global _next_pause
    if time.monotonic() > _next_pause:
        time.sleep(seconds)  # not zero: gevent polls its sockets after a timer, but need not after sleep(0)
        _next_pause = time.monotonic() + _SLICE_SECONDS


class Turns:
    def __init__(self, places: int, on_change: Callable[[], None] = lambda: None) -> None:
        self._places, self._on_change = places, on_change
        self._lock = threading.Lock()  # never held across a wait
        self._running: list[threading.Event] = []
        self._waiting: dict[threading.Event, int] = {}  # each with its rank

    @property
    def running(self) -> int:
        return len(self._running)

    @property
    def waiting(self) -> int:
        return len(self._waiting)

    @property
    def has_free_place(self) -> bool:
        return self.running < self._places

    @contextmanager
    def turn(self, on_tick: Callable[[], None] = lambda: None, rank: int = 0) -> Iterator[None]:
        """The lowest rank goes first, and of those the earliest. If `on_tick` raises, the wait ends."""
        may_start = threading.Event()
        with self._lock:
            self._waiting[may_start] = rank
        try:
            self._fill_places()
            while not may_start.wait(TICK_SECONDS):
                on_tick()
            on_tick()
            yield
        finally:
            with self._lock:
                if self._waiting.pop(may_start, None) is None:
                    self._running.remove(may_start)
            self._fill_places()

    def _fill_places(self) -> None:
        with self._lock:
            starting = sorted(self._waiting, key=self._waiting.__getitem__)[: self._places - self.running]
            for may_start in starting:
                del self._waiting[may_start]
            self._running += starting
        for may_start in starting:
            may_start.set()
        self._on_change()
