"""The routes for probes and monitoring."""

from typing import Literal, NamedTuple

from flask import Response
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from ...base.language import Text
from ...base.version import VERSION
from ..access import Access
from ..calls import Call
from ..parameters import JSON
from ..problems import BadRequestError
from ..replies import json_reply
from ..routing import Routes

_NO_METRICS = Text("The metrics folder cannot be read.")

routes = Routes("operation")


class Health(NamedTuple):
    status: Literal["ok"]
    version: str
    catalogue_version: str


@routes.add("GET", "/healthz", "health", query=None, replies={JSON: Health}, access=Access.OPEN)
def health(call: Call) -> Response:
    """Show the versions in force"""
    return json_reply(Health("ok", VERSION, call.rulebook.version))


@routes.add("GET", "/metrics", "metrics", query=None, replies={"text/plain": None})
def show_metrics(call: Call) -> Response:
    """Prometheus metrics"""
    try:
        return Response(call.service.metrics.exposition(), content_type=CONTENT_TYPE_PLAIN_0_0_4)
    except (OSError, ValueError):
        raise BadRequestError(_NO_METRICS, 503) from None
