"""Lets long jobs share a worker: gevent switches to another request only when the running one waits."""

import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

SLICE_SECONDS = 0.005
# Not zero: gevent polls its sockets after a timer, but need not after sleep(0).
PAUSE_SECONDS = 1e-6


def paced(items: Iterable[T]) -> Iterator[T]:
    """The items, with a pause whenever making and using them has taken a whole time slice."""
    due = time.monotonic() + SLICE_SECONDS
    for item in items:
        yield item
        if time.monotonic() > due:
            time.sleep(PAUSE_SECONDS)
            due = time.monotonic() + SLICE_SECONDS
