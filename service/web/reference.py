"""The routes that describe the service and its state."""

from flask import Blueprint, Response, request
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from ..base.language import Text, excerpt
from ..base.version import VERSION
from ..catalogue.loading import Catalogue
from ..listing.rulebook import describe_rules
from .asking import language
from .metrics import Metrics
from .openapi import openapi_yaml
from .problems import BadRequestError
from .replies import json_reply

_NO_SUCH_RULE = Text(
    "There is no rule “{id}”. /v1/rules lists them.", "ルール「{id}」はありません。/v1/rules をご覧ください。"
)


def routes(catalogue: Catalogue, metrics: Metrics) -> Blueprint:
    api = Blueprint("reference", __name__)
    spec = openapi_yaml(catalogue)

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
        return Response(metrics.exposition(), content_type=CONTENT_TYPE_PLAIN_0_0_4)

    @api.get("/openapi.yaml")
    def show_spec() -> Response:
        return Response(spec, content_type="application/yaml; charset=utf-8")

    return api
