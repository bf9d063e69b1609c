"""The routes that describe the service and its state."""

from flask import Blueprint, Response, request
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from ..base.errors import InputError
from ..base.language import Text, excerpt
from ..base.version import VERSION
from ..catalogue.loading import CatalogueData
from ..listing.rulebook import describe_rules
from .metrics import Metrics
from .openapi import as_version_3_0, as_yaml, openapi_document
from .parameters import language, parameter
from .problems import BadRequestError
from .replies import json_reply

_NO_SUCH_RULE = Text(
    "There is no rule “{id}”. /v1/rules lists them.", "ルール「{id}」はありません。/v1/rules をご覧ください。"
)
_NO_METRICS = Text("The metrics folder cannot be read.", "メトリクスのフォルダを読み込めません。")
_NO_SUCH_VERSION = Text("Give 3.0 or 3.1.", "3.0 か 3.1 を指定してください。")


def routes(catalogue: CatalogueData, metrics: Metrics) -> Blueprint:
    api = Blueprint("reference", __name__)
    document = openapi_document(catalogue)
    spec = as_yaml(document)

    @api.get("/v1/rules")
    def list_rules() -> Response:
        rules = describe_rules(catalogue, language(request))
        return json_reply({"rules": list(rules.values()), "catalogue_version": catalogue.version})

    @api.get("/v1/rules/<id>")
    def show_rule(id: str) -> Response:
        rules = describe_rules(catalogue, language(request))
        if id not in rules:
            raise BadRequestError(_NO_SUCH_RULE.fill(id=excerpt(id)), 404)
        return json_reply(rules[id])

    @api.get("/v1/catalogue")
    def show_catalogue() -> Response:
        lang = language(request)
        series = [
            {"series": one.name, "label": one.label.to(lang), "sizes": one.sizes, "types": list(one.types)}
            for one in catalogue.series.values()
        ]
        return json_reply(
            {"catalogue_version": catalogue.version, "series": series, "tables": catalogue.tables.published}
        )

    @api.get("/healthz")
    def health() -> Response:
        return json_reply({"status": "ok", "version": VERSION, "catalogue_version": catalogue.version})

    @api.get("/metrics")
    def show_metrics() -> Response:
        try:
            return Response(metrics.exposition(), content_type=CONTENT_TYPE_PLAIN_0_0_4)
        except (OSError, ValueError):
            raise BadRequestError(_NO_METRICS, 503) from None

    @api.get("/openapi.yaml")
    def show_spec() -> Response:
        return Response(spec, content_type="application/yaml; charset=utf-8")

    @api.get("/openapi.json")
    def show_spec_as_json() -> Response:
        version = parameter(request, "version") or "3.1"
        if version not in ("3.0", "3.1"):
            raise InputError([("version", _NO_SUCH_VERSION)])
        return json_reply(as_version_3_0(document) if version == "3.0" else document)

    return api
