"""The routes that show the rules and tables in force."""

from typing import Any, NamedTuple

from flask import Response

from ...authoring.examples import PublishedRule, describe_rules
from ...base.errors import NotFoundError
from ...base.language import LANGUAGES, Text, excerpt
from ...rulebook.engine.declarations import as_text, is_in_languages
from ..calls import Call
from ..parameters import JSON
from ..replies import json_reply
from ..routing import Routes

_NO_SUCH_RULE = Text("There is no rule “{id}”. /v1/rules lists them.")

routes = Routes("reference")


class Rules(NamedTuple):
    rules: list[PublishedRule]
    catalogue_version: str


class ListedSeries(NamedTuple):
    series: str
    label: str
    sizes: list[str]
    types: list[str]


class ListedTable(NamedTuple):
    file: str
    kind: str
    name: str | None
    source: str
    marks: list[dict[str, object]]
    rows: list[dict[str, object]]


class Catalogue(NamedTuple):
    catalogue_version: str
    series: list[ListedSeries]
    tables: list[ListedTable]


@routes.add("GET", "/v1/rules", "listRules", replies={JSON: Rules})
def list_rules(call: Call) -> Response:
    """List the rules"""
    rules = describe_rules(call.rulebook, call.lang)
    return json_reply(Rules(list(rules.values()), call.rulebook.version))


@routes.add("GET", "/v1/rules/<id>", "getRule", example="bore-order", replies={JSON: PublishedRule})
def show_rule(call: Call, id: str) -> Response:
    """Show one rule"""
    rules = describe_rules(call.rulebook, call.lang)
    if id not in rules:
        raise NotFoundError([("", _NO_SUCH_RULE.fill(id=excerpt(id)))])
    return json_reply(rules[id])


@routes.add("GET", "/v1/catalogue", "getCatalogue", replies={JSON: Catalogue})
def show_catalogue(call: Call) -> Response:
    """Show the tables"""
    rulebook = call.rulebook
    series = [
        ListedSeries(one.name, one.label.to(call.lang), one.sizes, list(one.types)) for one in rulebook.series.values()
    ]
    tables = [ListedTable(**_as_published(table)) for table in rulebook.tables.published]
    return json_reply(Catalogue(rulebook.version, series, tables))


def _as_published(written: Any) -> Any:
    """Each `{en: …}` of a table gains the languages that we have. A confidential column is left out."""
    if isinstance(written, dict) and isinstance(written.get("en"), str) and is_in_languages(written):
        text = as_text(written)
        return {lang: text.to(lang) for lang in (*LANGUAGES, *text.written)}
    if isinstance(written, dict):
        return {key: _as_published(value) for key, value in written.items() if not str(key).startswith("_")}
    return [_as_published(one) for one in written] if isinstance(written, list) else written
