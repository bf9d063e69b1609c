"""Runs one piece of work in a forked process, at a low priority and with limits on time and memory.

A fork shares the loaded rules, and starts in a few milliseconds. multiprocessing's own fork would keep every client's
socket open, and gipc starts an event loop that the work has no use for.
"""

import errno
import gc
import os
import pickle
import select
import shutil
import signal
import tempfile
import traceback
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, NamedTuple, NoReturn, TypeVar

from ...base.errors import InputError, OverBudgetError
from ...base.language import Text
from ...base.limits import MEGABYTE
from .turns import TICK_SECONDS

T = TypeVar("T")

OF_THE_FOLDER = (errno.ENOSPC, errno.EDQUOT, errno.ENOENT, errno.EACCES, errno.EPERM, errno.EROFS, errno.ENOTDIR)
OF_DESCRIPTORS = (errno.EMFILE, errno.ENFILE)
_NICENESS = 9  # and as much again after its first second, so that small jobs go ahead of large ones
_OUT_OF_MEMORY = 3  # an exit status
_TOO_SLOW = Text(
    "This took more than {limit} s of processor time (COUPLINT_JOB_SECONDS). Split the order, or save it as CSV."
)
_TOO_BIG = Text("This needed more than {limit} MB of memory or scratch space (COUPLINT_JOB_MB). Split the order.")


class Budget(NamedTuple):
    seconds: int
    megabytes: int


class JobFailedError(Exception):
    """Our fault. The message holds the child's traceback, or the signal that ended it."""


def run_in_child(work: Callable[[], T], budget: Budget, keep_open: Collection[int], on_tick: Callable[[], None]) -> T:
    """Gives the work's result, or raises its InputError. If `on_tick` raises, the child is stopped."""
    if not hasattr(os, "fork"):  # Windows
        return work()
    with _scratch_folder() as scratch:
        parent, (reading, writing) = os.getpid(), os.pipe()
        with open(reading, "rb", buffering=0) as pipe:  # noqa: PTH123
            try:
                if (pid := os.fork()) == 0:
                    _be_the_child(work, budget, {*keep_open, writing}, writing, parent, scratch)
            finally:
                os.close(writing)
            try:
                answer = _read_to_end(pipe, on_tick)
            except BaseException:
                os.kill(pid, signal.SIGKILL)
                raise
            finally:
                status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
    outcome: T | Exception = pickle.loads(answer) if status == 0 else _failure(status, budget)
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


@contextmanager
def _scratch_folder() -> Iterator[str]:
    path = tempfile.mkdtemp(prefix="couplint-job-")
    try:
        yield path
    finally:
        try:
            Path(path).rmdir()  # it is nearly always empty, and this needs no descriptor
        except OSError:
            shutil.rmtree(path, ignore_errors=True)


def is_readable(descriptor: int, seconds: float) -> bool:
    """select() takes no descriptor above 1,023."""
    poll = select.poll()
    poll.register(descriptor, select.POLLIN)
    return bool(poll.poll(seconds * 1000))


def _read_to_end(pipe: IO[bytes], on_tick: Callable[[], None]) -> bytes:
    answer = b""
    while True:
        if not is_readable(pipe.fileno(), TICK_SECONDS):
            on_tick()
        elif block := pipe.read(1 << 16):
            answer += block
        else:
            return answer


def _failure(status: int, budget: Budget) -> Exception:
    if status == -signal.SIGXCPU:
        return OverBudgetError([("", _TOO_SLOW.fill(limit=budget.seconds))])
    if status in (_OUT_OF_MEMORY, -signal.SIGABRT):  # a library in C or Rust aborts when it gets no memory
        return OverBudgetError([("", _TOO_BIG.fill(limit=budget.megabytes))])
    return JobFailedError(f"the job's process ended with status {status}")


def _be_the_child(
    work: Callable[[], object], budget: Budget, keep_open: set[int], pipe: int, parent: int, scratch: str
) -> NoReturn:
    status = _OUT_OF_MEMORY
    try:
        try:
            _leave_the_server(keep_open, parent, scratch)
            _limit_myself(budget)
            outcome = work()
        except InputError as error:
            outcome = error
        except Exception as error:
            if isinstance(error, MemoryError) or getattr(error, "errno", None) in (errno.EFBIG, errno.ENOMEM):
                raise
            is_of_the_machine = isinstance(error, OSError) and error.errno in OF_THE_FOLDER + OF_DESCRIPTORS
            outcome = error if is_of_the_machine else JobFailedError(traceback.format_exc())
        with open(pipe, "wb") as answer:
            pickle.dump(outcome, answer)
        status = 0
    finally:
        os._exit(status)  # the rest of the stack is the server's


def _leave_the_server(keep_open: set[int], parent: int, scratch: str) -> None:
    gc.freeze()  # a collection would copy every page that we share with the worker
    # A client would not see its connection closed while we held it too. Replacing a descriptor keeps its number taken.
    nothing = os.open(os.devnull, os.O_RDWR)
    for descriptor in [int(path.name) for path in Path("/dev/fd").iterdir()]:
        if descriptor > 2 and descriptor not in keep_open:
            os.dup2(nothing, descriptor)
    tempfile.tempdir = scratch
    # The worker decides when a job ends, even if the signal went to the whole process group.
    signal.set_wakeup_fd(-1)
    for number in signal.SIGTERM, signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGUSR2:
        signal.signal(number, signal.SIG_IGN)
    signal.signal(signal.SIGABRT, signal.SIG_DFL)

    def end_if_orphaned(*_: object) -> None:
        if os.getppid() != parent:
            shutil.rmtree(scratch, ignore_errors=True)
            os._exit(1)

    signal.signal(signal.SIGALRM, end_if_orphaned)
    signal.setitimer(signal.ITIMER_REAL, 2 * TICK_SECONDS, 2 * TICK_SECONDS)


def _limit_myself(budget: Budget) -> None:
    import resource

    os.nice(_NICENESS)
    signal.signal(signal.SIGPROF, lambda *_: os.nice(_NICENESS))
    signal.setitimer(signal.ITIMER_PROF, 1)
    size = budget.megabytes * MEGABYTE
    wanted = {resource.RLIMIT_CPU: budget.seconds, resource.RLIMIT_FSIZE: size, resource.RLIMIT_CORE: 0}
    with suppress(OSError):  # only Linux says what we have inherited, and enforces the limit
        inherited = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        wanted[resource.RLIMIT_AS] = inherited + size
    for kind, limit in wanted.items():
        soft, hard = resource.getrlimit(kind)
        resource.setrlimit(kind, (limit if soft == resource.RLIM_INFINITY else min(limit, soft), hard))
