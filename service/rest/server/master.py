"""The gunicorn master. It loads the rules itself, so that every worker, new or replaced, starts from good ones."""

import gc
import os
import resource
import signal
import socket
import sys
import tempfile
from contextlib import suppress
from typing import Any

from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger

from ...authoring.examples import run_examples
from ...base.errors import InputError, RulesError
from ...base.language import Text
from ...folders import configured_folder, load_rulebook
from ..app import create_app
from ..counts import Counts
from ..logs import LOGGER, log_as_json
from ..metrics import forget_jobs
from ..settings import Settings
from ..warm_up import warm_up
from .arbiter import Arbiter

_CANNOT_LISTEN = Text("Cannot listen on {address}: {cause}.")
_MOST_CONNECTIONS = 1000  # of one worker
_WANTED_DESCRIPTORS = 10_240  # an upload takes three or more. macOS allows no more than this
_SPARE_DESCRIPTORS = 64
_SHEETS_FOR_EACH_WORKER = 16  # after a reload, old workers still finish their jobs


def gunicorn_options(host: str, port: int, workers: int, settings: Settings) -> dict[str, Any]:
    return {
        "bind": _address(host, port),
        "workers": workers,
        "worker_class": "couplint.rest.server.worker.Worker",
        "logger_class": _PassOnLogger,
        "keepalive": settings.header_timeout,  # which gunicorn also gives to a request's headers
        "graceful_timeout": settings.shutdown_timeout + 2,  # a worker keeps the time itself, and then answers 503
        "limit_request_line": 8190,
        "control_socket_disable": True,
        "sendfile": False,
    }


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, application: Any, options: dict[str, Any], settings: Settings) -> None:
        self.application, self.settings = application, settings
        self._options = options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        return self.application


class _ReloadingServer(Server):
    def __init__(self, options: dict[str, Any], settings: Settings) -> None:
        self._counts = Counts(options["workers"] * _SHEETS_FOR_EACH_WORKER)
        hooks = {"pre_fork": self._choose_sheet, "post_fork": self._take_sheet, "child_exit": _forget_worker}
        super().__init__(_application(settings, self._counts), options | hooks, settings)
        self._failed_reloads = 0

    def _choose_sheet(self, arbiter: Arbiter, worker: Any) -> None:
        taken = [other.sheet for other in arbiter.WORKERS.values()]
        worker.sheet = next((one for one in self._counts.sheets if one not in taken), self._counts.own)

    def _take_sheet(self, _arbiter: Arbiter, worker: Any) -> None:
        self._counts.own = worker.sheet

    def run(self) -> None:
        Arbiter(self).run()

    def reload(self) -> None:
        """On SIGHUP, before the workers are replaced."""
        try:
            self.application = _application(self.settings, self._counts)
        except Exception as error:
            LOGGER.error(
                "rules not reloaded, the old ones keep serving: %s", error, exc_info=not isinstance(error, RulesError)
            )
            self._failed_reloads += 1
        self.application.extensions["metrics"].failed_reloads = self._failed_reloads  # the new workers inherit it


class _PassOnLogger(Logger):  # type: ignore[misc]
    """Hands gunicorn's messages to the root logger, which writes JSON."""

    def setup(self, cfg: Any) -> None:
        self.cfg = cfg
        self.error_log.propagate = True


def serve(host: str, port: int, workers: int, settings: Settings) -> None:
    _check_address(host, port)
    log_as_json(settings.log_level)
    master = os.getpid()
    # Until gunicorn sets its own. A container's first process would ignore SIGTERM without one.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with suppress(OSError):
        tempfile.gettempdir()  # it is chosen once, or a worker would turn to another folder while this one is full
    connections = min(_MOST_CONNECTIONS, max(_raise_descriptor_limit() - _SPARE_DESCRIPTORS, 1))
    options = gunicorn_options(host, port, workers, settings) | {"worker_connections": connections}
    try:
        _ReloadingServer(options, settings).run()
    except SystemExit as leaving:
        if os.getpid() != master:
            # A worker has finished. Tearing down its patched modules would only print tracebacks into the log.
            os._exit(int(leaving.code or 0))
        raise


def _raise_descriptor_limit() -> int:
    """Gives the limit that holds then."""
    soft, hard = (
        sys.maxsize if one == resource.RLIM_INFINITY else one for one in resource.getrlimit(resource.RLIMIT_NOFILE)
    )
    with suppress(OSError, ValueError):
        wanted = max(soft, min(hard, _WANTED_DESCRIPTORS))
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
        return wanted
    return soft


def _application(settings: Settings, counts: Counts) -> Any:
    rulebook = load_rulebook(configured_folder())
    # A rule that cannot be evaluated raises here. An example that is merely out of date is no reason to stop.
    for warning in rulebook.warnings + run_examples(rulebook).problems:
        LOGGER.warning("%s", warning)
    application = create_app(rulebook, settings, counts)
    warm_up(application)
    LOGGER.info("rules loaded: catalogue version %s", rulebook.version)
    # Keeps the workers' collector off what they share with the master, which spares both pauses and memory.
    gc.unfreeze()
    gc.collect()
    gc.freeze()
    return application


def _forget_worker(_arbiter: object, worker: Any) -> None:
    forget_jobs(worker.sheet)


def _address(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def _check_address(host: str, port: int) -> None:
    """gunicorn would retry for five seconds, and then not say which option is at fault."""
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, TypeError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise InputError([("", _CANNOT_LISTEN.fill(address=_address(host, port), cause=cause))]) from None
