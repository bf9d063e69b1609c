"""The routes that serve the OpenAPI description of all routes."""

from flask import Response

from ..access import Access
from ..calls import Call
from ..openapi.version_3_0 import as_version_3_0
from ..parameters import JSON
from ..queries import SpecQuery
from ..replies import json_reply
from ..routing import Routes

routes = Routes("operation")


@routes.add("GET", "/openapi.yaml", "getSpec", query=None, replies={"application/yaml": None}, access=Access.OPEN)
def show_spec(call: Call) -> Response:
    """This document"""
    return Response(call.service.spec.yaml, content_type="application/yaml; charset=utf-8")


@routes.add("GET", "/openapi.json", "getSpecAsJson", query=SpecQuery, replies={JSON: None}, access=Access.OPEN)
def show_spec_as_json(call: Call) -> Response:
    """This document as JSON"""
    document = call.service.spec.document
    return json_reply(as_version_3_0(document) if call.query.version == "3.0" else document)
