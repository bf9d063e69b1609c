"""Lets long jobs share a worker: gevent switches to another request only when the running one waits."""

import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

SLICE_SECONDS = 0.005
# Not zero: gevent polls its sockets after a timer, but need not after sleep(0).
PAUSE_SECONDS = 1e-6

# One clock for the process, so that nested and successive loops share a slice.
_due = 0.0


def paced(items: Iterable[T]) -> Iterator[T]:
    """The items, with a pause whenever a time slice is used up."""
    for item in items:
        yield item
        pause_if_due()


def pause_if_due() -> None:
    global _due
    if time.monotonic() > _due:
        time.sleep(PAUSE_SECONDS)
        _due = time.monotonic() + SLICE_SECONDS
