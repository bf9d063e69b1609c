"""Puts the Flask application together."""

import re
from collections.abc import Callable

from flask import Flask, Response, request
from flask_cors import CORS

from ..api import FrontEndCatalogue
from ..catalogue.loading import CatalogueData
from . import problems
from .metrics import Metrics
from .monitoring import Monitored
from .routes import ROUTES, pages
from .routes.spec import yaml_of
from .routing import Route, Service
from .settings import Settings


def create_app(catalogue: CatalogueData, settings: Settings) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False  # which would answer with an HTML redirect
    metrics = Metrics()
    service = Service(FrontEndCatalogue(catalogue), metrics, settings)
    for route in ROUTES:
        app.add_url_rule(route.path, route.operation_id, _view(route, service), methods=[route.method])
    yaml_of(catalogue)  # now, and not while a checkout waits
    app.register_blueprint(pages.routes())
    problems.answer_errors(app)
    if settings.cors_origins:
        # As patterns, since flask-cors would take the brackets of an IPv6 origin for one.
        origins = [
            origin if origin == "*" else re.compile(rf"{re.escape(origin)}\Z") for origin in settings.cors_origins
        ]
        CORS(app, resources="/v1/*", origins=origins, expose_headers=["X-Request-ID"], always_send=False, max_age=3600)
    app.wsgi_app = Monitored(app.wsgi_app, metrics)  # type: ignore[method-assign]
    return app


def _view(route: Route, service: Service) -> Callable[..., Response]:
    return lambda **path_values: route.answer(service, request, path_values)
