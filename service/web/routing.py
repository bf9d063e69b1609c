"""A route declares its arguments and replies once. Requests are checked against that, and the spec follows from it.

flask-smorest does the same job, but added 130 µs to each request, which is more than checking a code takes.
"""

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import IO, Any, TypeVar

from flask import Request, Response

from ..api import FrontEndCatalogue
from ..base.language import Lang
from ..schemas.queries import Query
from ..schemas.records import checks_of, load
from . import bodies, parameters
from .metrics import Metrics
from .settings import Settings

View = TypeVar("View", bound=Callable[..., Response])


@dataclass(frozen=True)
class Service:
    """What the routes of one application share."""

    catalogue: FrontEndCatalogue
    metrics: Metrics
    settings: Settings


@dataclass(slots=True)
class Call:
    """One request, with its query parameters checked."""

    service: Service
    request: Request
    lang: Lang
    query: Any  # of the route's `query` class
    json: object  # the body as it came, if the route has a `body`
    route: "Route"
    file: IO[bytes] | None = None
    cleanup: ExitStack | None = None  # which closes the file

    @property
    def catalogue(self) -> FrontEndCatalogue:
        return self.service.catalogue

    def body(self) -> Any:
        """Of the route's `body` class."""
        assert self.route.body
        return load(self.route.body, self.json, self.catalogue.data.vocabulary)


@dataclass(frozen=True, kw_only=True)
class Route:
    view: Callable[..., Response]  # takes a Call and the path's values; its docstring is the summary
    method: str
    path: str
    tag: str
    operation_id: str
    replies: Mapping[str, str | None]  # by media type, the name of a schema
    query: type | None = Query
    body: type | None = None
    takes_file: bool = False  # as the body or in a form, whose fields then count as parameters
    example: object = None  # of the body or, without one, of the path's value
    _names: frozenset[str] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_names", frozenset(checks_of(self.query) if self.query else ()))

    def answer(self, service: Service, request: Request, path_values: Mapping[str, str]) -> Response:
        if not self.takes_file:
            return self.view(self._call(service, request, {}), **path_values)
        with ExitStack() as cleanup:
            file, form = bodies.uploaded_file(request, cleanup)
            call = self._call(service, request, form)
            call.file, call.cleanup = file, cleanup
            response = self.view(call)
            response.call_on_close(cleanup.pop_all().close)
            return response

    def _call(self, service: Service, request: Request, form: Mapping[str, str]) -> Call:
        json = bodies.json_body(request) if self.body else None
        given = parameters.given(request, self._names, form)
        query = load(self.query, given, service.catalogue.data.vocabulary) if self.query else None
        lang = getattr(query, "lang", None) or parameters.browser_language(request)
        return Call(service, request, lang, query, json, self)


class Routes(list[Route]):
    def __init__(self, tag: str) -> None:
        self._tag = tag

    def add(self, method: str, path: str, operation_id: str, **declared: Any) -> Callable[[View], View]:
        """`declared` holds the other fields of a Route."""

        def register(view: View) -> View:
            self.append(
                Route(view=view, method=method, path=path, tag=self._tag, operation_id=operation_id, **declared)
            )
            return view

        return register
