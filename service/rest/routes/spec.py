"""The routes that serve the OpenAPI description of all routes."""

from functools import lru_cache
from typing import Any

from flask import Response

from ...rulebook.folder.loading import CatalogueData
from ..access import Access
from ..calls import Call
from ..openapi import as_version_3_0, as_yaml, openapi_document
from ..parameters import JSON
from ..queries import SpecQuery
from ..replies import json_reply
from ..routing import Routes

routes = Routes("operation")


@lru_cache(maxsize=2)
def document_of(catalogue: CatalogueData) -> dict[str, Any]:
    from . import ROUTES  # which holds this module's own

    return openapi_document(catalogue, ROUTES)


@lru_cache(maxsize=2)
def yaml_of(catalogue: CatalogueData) -> str:
    return as_yaml(document_of(catalogue))


@routes.add("GET", "/openapi.yaml", "getSpec", query=None, replies={"application/yaml": None}, access=Access.OPEN)
def show_spec(call: Call) -> Response:
    """This document"""
    return Response(yaml_of(call.catalogue.data), content_type="application/yaml; charset=utf-8")


@routes.add("GET", "/openapi.json", "getSpecAsJson", query=SpecQuery, replies={JSON: None}, access=Access.OPEN)
def show_spec_as_json(call: Call) -> Response:
    """This document as JSON"""
    document = document_of(call.catalogue.data)
    return json_reply(as_version_3_0(document) if call.query.version == "3.0" else document)
