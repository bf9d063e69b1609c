"""When a job runs. Every job gets its first second at once; only one that needs more waits for a place."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TypeVar

from ...base import limits
from ...base.errors import OverBudgetError
from ...base.language import Text
from ..logs import LOGGER
from ..metrics import Metrics
from ..problems import BadRequestError
from ..settings import Settings
from .job_process import OF_THE_FOLDER, Budget
from .turns import Turns

T = TypeVar("T")

_TRIALS = 8  # at once. Together they have the memory of one job
_LEAST_TRIAL_MEGABYTES = 64
_RETRY = {"Retry-After": "10"}

_NO_JOBS = Text(
    "This service takes no files or large batches (COUPLINT_MAX_JOBS is 0). Send at most {items} codes at a time."
)
_BUSY = Text("Too many files and batches are waiting. Try again in {seconds} seconds.")
_STOPPING = Text("The service is stopping, and could not finish this in time. Send it again.")
_NO_FOLDER = Text("The service cannot write to its temporary folder ({cause}). Single codes are still checked.")


class Jobs:
    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self._settings, self._metrics = settings, metrics
        self._places, self._trials = Turns(settings.max_jobs, self._show), Turns(_TRIALS, self._show)
        self.small_batches = Turns(1)  # they run in the worker, where a check then waits for one of them at most
        self.is_stopping = False
        self._folder_failed = False

    @property
    def count(self) -> int:
        return sum(one.running + one.waiting for one in (self._places, self._trials))

    def require_jobs(self) -> None:
        if not self._settings.max_jobs:
            self._metrics.count_refusal("disabled")
            raise BadRequestError(_NO_JOBS.fill(items=limits.SMALL_BATCH_ITEMS), 403)

    def run(self, attempt: Callable[[Budget, Callable[[], None]], T], size: int, on_tick: Callable[[], None]) -> T:
        """`attempt` is given its budget and what to call while it waits. It may be called twice."""

        def tick() -> None:
            on_tick()
            if self.is_stopping:
                raise BadRequestError(_STOPPING, 503, _RETRY)

        self.require_jobs()
        budget = Budget(self._settings.job_seconds, self._settings.job_mb)
        if not self._places.has_free_place:
            trial = Budget(1, min(budget.megabytes, max(budget.megabytes // _TRIALS, _LEAST_TRIAL_MEGABYTES)))
            self._require_room(self._trials)
            with self._trials.turn(tick, rank=size), suppress(OverBudgetError):
                return attempt(trial, tick)
        self._require_room(self._places)
        with self._places.turn(tick):
            return attempt(budget, tick)

    @contextmanager
    def needing_the_folder(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in OF_THE_FOLDER:
                raise
            if not self._folder_failed:
                LOGGER.error("jobs get 503 until the temporary folder can be written again: %s", error)
            self._folder_failed = True
            raise BadRequestError(_NO_FOLDER.fill(cause=error.strerror), 503, _RETRY) from None
        self._folder_failed = False

    def _require_room(self, turns: Turns) -> None:
        if turns.waiting >= limits.WAITING_JOBS:
            self._metrics.count_refusal("busy")
            raise BadRequestError(_BUSY.fill(seconds=_RETRY["Retry-After"]), 503, _RETRY)

    def _show(self) -> None:
        running = self._places.running + self._trials.running
        self._metrics.show_jobs(running=running, waiting=self.count - running)
