"""gunicorn's supervisor, made to hear every signal and to stay at its post during a reload."""

import os
import signal
from typing import Any

from gunicorn import arbiter
from gunicorn.workers import base, workertmp

RETIRE = signal.SIGUSR2  # to a worker: take no more requests, and finish every job
STOP_SIGNALS = (signal.SIGTERM, signal.SIGINT, signal.SIGQUIT, RETIRE)


class _Heartbeat(workertmp.WorkerTmp):  # type: ignore[misc]
    """gunicorn's own is a file in the temporary folder. Without that, it could start no worker, and would end."""

    def __init__(self, _cfg: Any) -> None:
        self._tmp = os.fdopen(os.memfd_create("couplint-heartbeat"), "w+b", 0)


class Arbiter(arbiter.Arbiter):  # type: ignore[misc]
    def __init__(self, app: Any) -> None:
        super().__init__(app)
        self._leaving: set[int] = set()  # the workers that were told to finish
        if hasattr(os, "memfd_create"):
            base.WorkerTmp = _Heartbeat

    def spawn_worker(self) -> Any:
        """A child keeps our handlers until it sets its own, and would lose a signal. It unblocks them itself."""
        signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
        try:
            return super().spawn_worker()
        finally:
            signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)

    def reload(self) -> None:
        """gunicorn's own waits here for the old workers, deaf to everything else."""
        self.app.reload()
        for _ in range(self.num_workers):  # manage_workers then retires the old ones
            self.spawn_worker()

    def manage_workers(self) -> None:
        self._leaving &= set(self.WORKERS)
        serving = [pid for pid in list(self.WORKERS) if pid not in self._leaving]  # the oldest first
        for _ in range(self.num_workers - len(serving)):
            self.spawn_worker()
        for pid in serving[: -self.num_workers]:
            self._leaving.add(pid)
            self.kill_worker(pid, RETIRE)
