"""The routes that show the rules and tables in force."""

from flask import Response

from ...authoring.examples import describe_rules
from ...base.errors import NotFoundError
from ...base.language import Text, excerpt
from ..calls import Call
from ..parameters import JSON
from ..replies import json_reply
from ..routing import Routes

_NO_SUCH_RULE = Text(
    "There is no rule “{id}”. /v1/rules lists them.", "ルール「{id}」はありません。/v1/rules をご覧ください。"
)

routes = Routes("reference")


@routes.add("GET", "/v1/rules", "listRules", replies={JSON: "Rules"})
def list_rules(call: Call) -> Response:
    """List the rules"""
    rules = describe_rules(call.catalogue.data, call.lang)
    return json_reply({"rules": list(rules.values()), "catalogue_version": call.catalogue.version})


@routes.add("GET", "/v1/rules/<id>", "getRule", example="bore-order", replies={JSON: "Rule"})
def show_rule(call: Call, id: str) -> Response:
    """Show one rule"""
    rules = describe_rules(call.catalogue.data, call.lang)
    if id not in rules:
        raise NotFoundError([("", _NO_SUCH_RULE.fill(id=excerpt(id)))])
    return json_reply(rules[id])


@routes.add("GET", "/v1/catalogue", "getCatalogue", replies={JSON: "Catalogue"})
def show_catalogue(call: Call) -> Response:
    """Show the tables"""
    data = call.catalogue.data
    series = [
        {"series": one.name, "label": one.label.to(call.lang), "sizes": one.sizes, "types": list(one.types)}
        for one in data.series.values()
    ]
    return json_reply({"catalogue_version": data.version, "series": series, "tables": data.tables.published})
