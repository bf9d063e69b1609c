"""gunicorn's supervisor, made to hear every signal and to stay at its post during a reload."""

import signal
import time
from typing import Any

from gunicorn import arbiter

STOP_SIGNALS = (signal.SIGTERM, signal.SIGINT, signal.SIGQUIT)
_SECONDS_TO_NOTICE = 3  # a worker looks for SIGTERM, and then at its deadline, once a second


class Arbiter(arbiter.Arbiter):  # type: ignore[misc]
    def __init__(self, app: Any) -> None:
        super().__init__(app)
        self._leaving: dict[int, float] = {}  # the workers that were told to finish, each with its deadline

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
        self._start_new_workers()

    def manage_workers(self) -> None:
        if self.app.metrics_folder.renew_if_lost():
            self._start_new_workers()
        self._leaving = {pid: deadline for pid, deadline in self._leaving.items() if pid in self.WORKERS}
        serving = [pid for pid in list(self.WORKERS) if pid not in self._leaving]  # the oldest first
        for _ in range(self.num_workers - len(serving)):
            self.spawn_worker()
        for pid in serving[: -self.num_workers]:
            self._leaving[pid] = time.monotonic() + self.cfg.graceful_timeout + _SECONDS_TO_NOTICE
            self.kill_worker(pid, signal.SIGTERM)
        for pid, deadline in self._leaving.items():
            if time.monotonic() > deadline:
                self.kill_worker(pid, signal.SIGKILL)

    def _start_new_workers(self) -> None:
        """manage_workers then retires the old ones."""
        for _ in range(self.num_workers):
            self.spawn_worker()
