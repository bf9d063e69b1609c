"""Puts the Flask application together."""

import re
from collections.abc import Callable

from flask import Flask, Response, request
from flask_cors import CORS

from ..base.requests.coupling import ValidateRequest
from ..base.requests.duty import Duty
from ..base.requests.records import checks_of
from ..base.requests.selection import SelectRequest
from ..rulebook.rulebook import Rulebook
from . import problems
from .access import Access, key_name
from .calls import Service, answer
from .counts import Counts
from .metrics import Metrics
from .monitoring import KEY_NAME, Monitored
from .openapi.document import Spec
from .routes import ROUTES, pages
from .routing import Route
from .server.jobs import Jobs
from .settings import Settings


def create_app(rulebook: Rulebook, settings: Settings, counts: Counts | None = None) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False  # which would answer with an HTML redirect
    metrics = app.extensions["metrics"] = Metrics(rulebook.version, counts or Counts())
    service = Service(rulebook, metrics, settings, Jobs(settings, metrics), _known_names(), Spec(rulebook, ROUTES))
    app.extensions["service"] = service
    for route in ROUTES:
        app.add_url_rule(route.path, route.operation_id, _view(service, route), methods=[route.method])
    app.register_blueprint(pages.routes())
    problems.answer_errors(app)
    if settings.api_keys:
        _require_keys(app, settings)
    if settings.cors_origins:
        # As patterns, since flask-cors would take the brackets of an IPv6 origin for one.
        origins = [
            origin if origin == "*" else re.compile(rf"{re.escape(origin)}\Z") for origin in settings.cors_origins
        ]
        shown = [
            "X-Request-ID",
            "Retry-After",
            "X-Catalogue-Version",
            "X-Cells-Changed",
            "X-Cells-Left",
            "X-Rules-Not-Run",
            "X-Signature-Removed",
            "Content-Disposition",
        ]
        CORS(app, resources="/v1/*", origins=origins, expose_headers=shown, always_send=False, max_age=3600)
    app.wsgi_app = Monitored(app.wsgi_app, metrics)  # type: ignore[method-assign]
    return app


def _view(service: Service, route: Route) -> Callable[..., Response]:
    return lambda **path_values: answer(service, route, request, path_values)


def _known_names() -> frozenset[str]:
    in_queries = (name for route in ROUTES if route.path.startswith("/v1/") for name in route.parameters)
    return frozenset(
        [*in_queries, *(name for body in (ValidateRequest, Duty, SelectRequest) for name in checks_of(body))]
    )


def _require_keys(app: Flask, settings: Settings) -> None:
    """For the whole application, so that a route which is added in any way is closed."""
    open_to_all = (Access.OPEN, Access.CHECKS) if settings.public_checks else (Access.OPEN,)
    open_endpoints = {route.operation_id for route in ROUTES if route.access in open_to_all}

    @app.before_request
    def check_key() -> None:
        name = request.environ[KEY_NAME] = key_name(request, settings.api_keys)
        is_open = request.endpoint in open_endpoints or request.blueprint == pages.NAME
        is_preflight = request.method == "OPTIONS" and getattr(request.url_rule, "provide_automatic_options", False)
        leads_nowhere = request.endpoint is None and not request.path.startswith("/v1/")
        if not (name or is_open or is_preflight or leads_nowhere):
            raise problems.key_needed()
