"""Takes one request to its route's view: here if it is small, and as a job if it could hold up others."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, nullcontext
from dataclasses import dataclass, field
from functools import partial
from tempfile import TemporaryFile
from typing import IO, Any, NamedTuple
from wsgiref.types import WSGIEnvironment

from flask import Request, Response

from ..base import limits
from ..base.errors import OverBudgetError, TooLargeError
from ..base.language import Lang, Text
from ..base.requests.context import Context
from ..base.requests.coupling import BatchRequest
from ..base.requests.line import as_shown
from ..base.requests.records import load
from ..base.results import Order, Result
from ..orders.understand.first_pass import too_many_results
from ..rulebook.line_rules import A_KEY
from ..rulebook.rulebook import Rulebook
from . import bodies, parameters
from .access import keys_sent
from .logs import REQUEST_ID, order_line, verdict_line, write_lines
from .metrics import Metrics, Tally
from .monitoring import CALLER_LEFT, CUT_STATUS, KEY_NAME
from .openapi.document import Spec
from .problems import key_needed
from .routing import Route
from .server.caller import Caller
from .server.job_process import Budget, run_in_child
from .server.jobs import Jobs
from .server.turns import let_others_in
from .settings import Settings

_READ_BYTES = 1 << 16
_PAUSE_SECONDS = 0.002  # in a batch: long enough to accept a connection and answer one check
_TOO_MANY_EXPLAINED = Text("At most {limit} lines can be explained in one request. Send fewer, or leave this out.")
_TOO_MANY_ITEMS = Text("A batch has at most {limit} items.")


@dataclass(frozen=True)
class Service:
    """What the routes of one application share."""

    rulebook: Rulebook
    metrics: Metrics
    settings: Settings
    jobs: Jobs
    known_names: frozenset[str]  # of all parameters and fields, by which a misspelt or misplaced one is told
    spec: Spec


@dataclass(slots=True)
class Call:
    """One request, with its query parameters checked."""

    service: Service
    route: Route
    request: Request
    lang: Lang
    query: Any  # of the route's `query` class
    json: object  # the body as it came, if the route has a `body`
    file: IO[bytes] | None
    file_name: str | None  # only a form gives one
    cleanup: ExitStack  # closed once the reply is made
    tally: Tally = field(default_factory=Tally)
    verdict_lines: list[bytes] = field(default_factory=list)  # logged at the end, as a job may be started twice
    is_in_worker: bool = False

    @property
    def rulebook(self) -> Rulebook:
        return self.service.rulebook

    @property
    def item_count(self) -> int:
        """Of a batch, before its body is checked. It is 0 for any other request."""
        items = self.json.get("items") if isinstance(self.json, dict) else None
        return len(items) if isinstance(items, list) else 0

    def body(self) -> Any:
        """Of the route's `body` class."""
        assert self.route.body
        return load(self.route.body, self.json, self.rulebook.vocabulary)

    def batch(self) -> BatchRequest:
        if self.item_count > limits.BATCH_ITEMS:
            raise TooLargeError([("items", _TOO_MANY_ITEMS.fill(limit=limits.BATCH_ITEMS))])
        batch: BatchRequest = self.body()
        return batch

    @property
    def is_public(self) -> bool:
        return _lacks_a_key(self.service, self.request)

    def record(self, result: Result, context: Context) -> None:
        """For the metrics and the verdict log."""
        if any(one.missing == A_KEY for one in result.rules_not_run) and keys_sent(self.request):
            raise key_needed()  # an ERP whose key was replaced must not take a stranger's answer for its own
        self.tally.add(result)
        if self.tally.results > limits.RESULTS:
            raise too_many_results()
        if context.explain and self.tally.results > limits.EXPLAINED_LINES:
            raise TooLargeError([("explain", _TOO_MANY_EXPLAINED.fill(limit=limits.EXPLAINED_LINES))])
        if self.service.settings.log_verdicts:
            self.verdict_lines.append(verdict_line(result, as_shown(context.order or {}), self._for_the_log()))
        if self.is_in_worker and self.tally.results > 1:
            let_others_in(_PAUSE_SECONDS)

    def record_order(self, order: Order) -> None:
        self.tally.add_findings(order)
        if self.service.settings.log_verdicts:
            self.verdict_lines.append(order_line(order, self.rulebook.version, self._for_the_log()))

    def _for_the_log(self) -> dict[str, object]:
        return {"request_id": self.request.environ[REQUEST_ID], "key": self.request.environ.get(KEY_NAME)}


def _lacks_a_key(service: Service, request: Request) -> bool:
    return bool(service.settings.api_keys) and not request.environ.get(KEY_NAME)


def require_key(service: Service, request: Request) -> None:
    """For what a public route does only for a caller with a key."""
    if _lacks_a_key(service, request):
        raise key_needed()


def answer(service: Service, route: Route, request: Request, path_values: Mapping[str, str]) -> Response:
    sent = bodies.Body(request)
    is_upload = route.takes_file and not (route.body and sent.is_json())
    if is_upload:
        service.jobs.require_jobs()
    with service.jobs.needing_the_folder() if is_upload else nullcontext(), ExitStack() as cleanup:
        body = sent.as_upload(cleanup) if is_upload else sent.as_json() if route.body else b""
        make_call = partial(_call, service, route, request, body)
        call = make_call(cleanup) if isinstance(body, bytes) and len(body) <= limits.SMALL_BODY_BYTES else None
        if call is None or call.item_count > limits.SMALL_BATCH_ITEMS:
            require_key(service, request)
            with nullcontext() if is_upload else service.jobs.needing_the_folder():
                return _as_job(service, request, make_call, body)
        call.is_in_worker = True
        with service.jobs.small_batches.turn() if call.item_count > 1 else nullcontext():
            response = route.view(call, **path_values)
            response.make_sequence()
        write_lines(call.verdict_lines)
        service.metrics.count(call.tally)
        return response


def _call(service: Service, route: Route, request: Request, body: bytes | IO[bytes], cleanup: ExitStack) -> Call:
    file, file_name, form = (None, None, {}) if isinstance(body, bytes) else bodies.file_in(request, body, cleanup)
    json = None
    if isinstance(body, bytes) and route.takes_form and (fields := bodies.form_in(request, body)) is not None:
        form = {name: text for name, text in fields.items() if name in route.parameters}
        json = bodies.as_nested({name: text for name, text in fields.items() if name not in form})
    elif isinstance(body, bytes) and route.body:
        json = bodies.parse_json(body)
    given = parameters.given(request, route.parameters, form)
    if route.path.startswith("/v1/"):
        parameters.refuse_strays(request, route.parameters, service.known_names, form, json)
    query = load(route.query, given, service.rulebook.vocabulary) if route.query else None
    lang = getattr(query, "lang", None) or parameters.browser_language(request)
    return Call(service, route, request, lang, query, json, file, file_name, cleanup)


class _Done(NamedTuple):
    """What a job sends back. Its reply's body is in a file."""

    headers: list[tuple[str, str]]
    tally: Tally


def _as_job(service: Service, request: Request, make_call: partial[Call], body: bytes | IO[bytes]) -> Response:
    """The reply is finished before it begins, so a refusal or a failure never cuts one short."""
    with ExitStack() as until_sent:
        reply = until_sent.enter_context(TemporaryFile())

        def work() -> _Done:
            if not isinstance(body, bytes):
                body.seek(0, os.SEEK_END)  # an earlier attempt has moved the place that we share with it
            with ExitStack() as cleanup:
                call = make_call(cleanup)
                response = call.route.view(call)
                reply.writelines(response.iter_encoded())
                reply.flush()
            write_lines(call.verdict_lines)
            return _Done(response.headers.to_wsgi_list(), call.tally)

        def attempt(budget: Budget, on_tick: Callable[[], None]) -> _Done:
            os.ftruncate(reply.fileno(), os.lseek(reply.fileno(), 0, os.SEEK_SET))  # what an earlier one has written
            files = [reply.fileno()] if isinstance(body, bytes) else [reply.fileno(), body.fileno()]
            return run_in_child(work, budget, files, on_tick)

        size = len(body) if isinstance(body, bytes) else os.fstat(body.fileno()).st_size
        try:
            done = service.jobs.run(attempt, size, Caller(request.environ).require_presence)
        except OverBudgetError:
            service.metrics.count_refusal("budget")
            raise
        service.metrics.count(done.tally)
        response = Response(_blocks(reply, request.environ), headers=done.headers)
        response.content_length = reply.seek(0, 2)
        response.call_on_close(until_sent.pop_all().close)
        return response


def _blocks(file: IO[bytes], environ: WSGIEnvironment) -> Iterator[bytes]:
    environ[CUT_STATUS] = CALLER_LEFT
    file.seek(0)
    yield from iter(partial(file.read, _READ_BYTES), b"")
    del environ[CUT_STATUS]
