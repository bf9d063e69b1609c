"""A pytest plugin: a test that leaves a thread or a process behind fails, even if it was skipped."""

import threading
import time

import psutil
import pytest

_SECONDS_TO_END = 3


def _running():
    children = [child for child in psutil.Process().children() if child.status() != psutil.STATUS_ZOMBIE]
    return {*threading.enumerate(), *children}


@pytest.fixture(autouse=True)
def nothing_left_running():
    """Fixtures of a wider scope start before this one, so what they keep running is not blamed."""
    before = _running()
    yield
    deadline = time.monotonic() + _SECONDS_TO_END
    while (left := _running() - before) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not left, f"the test left these running: {left}"
