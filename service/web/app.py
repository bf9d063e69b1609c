"""Puts the Flask application together."""

import re

from flask import Flask
from flask_cors import CORS

from ..catalogue.loading import CatalogueData
from . import checking, choosing, pages, problems, reference
from .metrics import Metrics
from .monitoring import Monitored
from .settings import Settings


def create_app(catalogue: CatalogueData, settings: Settings) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False  # which would answer with an HTML redirect
    metrics = Metrics()
    app.register_blueprint(checking.routes(catalogue, metrics))
    app.register_blueprint(choosing.routes(catalogue))
    app.register_blueprint(reference.routes(catalogue, metrics))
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
