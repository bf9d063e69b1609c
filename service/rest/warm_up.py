"""Builds what is otherwise built on first use. A job would build it anew each time; this way it inherits it."""

import importlib
from io import BytesIO

from flask import Flask

from ..advice.complete.dead_ends import completions
from ..base.language import LANGUAGES, translations
from ..base.requests.context import Context
from ..base.requests.order_file import FileOptions
from ..base.requests.records import schema_of
from ..batch import BatchChecker
from ..orders.report.for_python import order_lines
from ..rulebook.standard_codes import variants
from .calls import Service
from .routes import ROUTES


def warm_up(app: Flask) -> None:
    service: Service = app.extensions["service"]
    rulebook, lines = service.rulebook, ["型式,数量"]
    importlib.import_module("..orders.read.pdf", __package__)
    for lang in LANGUAGES:
        translations(lang)
    for record in {record for route in ROUTES for record in (route.query, route.body) if record}:
        schema_of(record)
    _ = service.spec.yaml
    for series in rulebook.series:
        code = str(variants(rulebook, series)[0].sample())
        completions(rulebook, code, "en")
        lines += [f"{typed},1" for typed in (code, f"{code[:-1]}?", f"a {code[1:]}")]
    # In a legacy code page, so that the models which guess one are loaded too.
    order = BytesIO("\n".join(lines).encode("cp932", "replace"))
    list(order_lines(order, BatchChecker(rulebook, Context(mixed=True)), FileOptions()))
