"""The gunicorn master. It loads the rules itself, so that every worker, new or replaced, starts from good ones."""

import gc
import os
import signal
import socket
import sys
from contextlib import suppress
from typing import Any

from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger

from ...authoring.examples import run_examples
from ...base.errors import InputError, RulesError
from ...base.language import Text
from ...folders import configured_folder, load_rulebook
from ..logs import LOGGER, log_as_json
from ..settings import Settings
from .arbiter import Arbiter
from .metrics_folder import MetricsFolder

_CANNOT_LISTEN = Text("Cannot listen on {address}: {cause}.")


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
    def __init__(self, options: dict[str, Any], settings: Settings, metrics_folder: MetricsFolder) -> None:
        super().__init__(_application(settings), options, settings)
        self.metrics_folder = metrics_folder
        self._failed_reloads = 0

    def run(self) -> None:
        Arbiter(self).run()

    def reload(self) -> None:
        """On SIGHUP, before the workers are replaced."""
        try:
            self.application = _application(self.settings)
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
    metrics_folder = MetricsFolder()  # prometheus_client looks for it on import, which is why _application imports late
    try:
        _ReloadingServer(
            gunicorn_options(host, port, workers, settings) | {"child_exit": _forget_worker}, settings, metrics_folder
        ).run()
    except SystemExit as leaving:
        if os.getpid() != master:
            # A worker has finished. Tearing down its patched modules would only print tracebacks into the log.
            os._exit(int(leaving.code or 0))
        raise
    finally:
        if os.getpid() == master:
            metrics_folder.remove()


def _application(settings: Settings) -> Any:
    from ..app import create_app
    from ..warm_up import warm_up

    rulebook = load_rulebook(configured_folder())
    # A rule that cannot be evaluated raises here. An example that is merely out of date is no reason to stop.
    for warning in rulebook.warnings + run_examples(rulebook).problems:
        LOGGER.warning("%s", warning)
    application = create_app(rulebook, settings)
    warm_up(application)
    LOGGER.info("rules loaded: catalogue version %s", rulebook.version)
    # Keeps the workers' collector off what they share with the master, which spares both pauses and memory.
    gc.unfreeze()
    gc.collect()
    gc.freeze()
    return application


def _forget_worker(_arbiter: object, worker: Any) -> None:
    """Its jobs no longer count as running or waiting."""
    from prometheus_client import multiprocess

    with suppress(OSError):
        multiprocess.mark_process_dead(worker.pid)  # type: ignore[no-untyped-call]


def _address(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def _check_address(host: str, port: int) -> None:
    """gunicorn would retry for five seconds, and then not say which option is at fault."""
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, TypeError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise InputError([("", _CANNOT_LISTEN.fill(address=_address(host, port), cause=cause))]) from None
