"""The routes that check one code, a batch or a file."""

import json
from contextlib import ExitStack

from flask import Blueprint, Request, Response, request

from ..base import limits
from ..base.errors import InputError, TooLargeError
from ..base.language import Text
from ..base.pacing import paced
from ..catalogue.loading import CatalogueData
from ..judging.judge import NO_REQUIREMENTS, Requirements
from ..mixed.batch_checker import BatchChecker
from ..mixed.free_text import check_mixed
from ..orders.reading import open_order
from ..reports.batch import batch_json, batch_text
from ..reports.order import OrderReport
from ..schemas.coupling import BatchItem, BatchRequest, ValidateRequest
from ..schemas.order_file import FileOptions
from ..schemas.records import checks_of, load
from ..validation import check_code
from .bodies import json_body, uploaded_file
from .metrics import Metrics
from .parameters import BATCH_FORMATS, FILE_FORMATS, flag, language, parameter, required, wanted_format
from .replies import result_reply
from .streaming import streamed

_TOO_MANY_ITEMS = Text("A batch has at most {limit} items.", "一括チェックは {limit} 件までです。")
_NOT_JSON = Text(
    "Give a JSON object of typed text to code.",
    "入力文字列をキー、型式を値とする JSON オブジェクトで指定してください。",
)


def routes(catalogue: CatalogueData, metrics: Metrics) -> Blueprint:
    api = Blueprint("checking", __name__, url_prefix="/v1")
    vocabulary = catalogue.vocabulary

    def answer(asked: Request, code: str, requirements: Requirements, mixed: bool) -> Response:
        lang = language(asked)
        result = (check_mixed if mixed else check_code)(catalogue, code, requirements, lang)
        metrics.count(result)
        return result_reply(asked, result, lang)

    @api.get("/validate")
    def validate_query() -> Response:
        asked = request._get_current_object()  # type: ignore[attr-defined]  # spares the busiest route the proxy
        code, requirements = required(asked, "code"), NO_REQUIREMENTS
        if centre_nut := parameter(asked, "centre_nut"):
            requirements = Requirements(
                load(ValidateRequest, {"code": code, "centre_nut": centre_nut}, vocabulary).centre_nut
            )
        return answer(asked, code, requirements, _is_mixed(asked))

    @api.post("/validate")
    def validate_body() -> Response:
        given = load(ValidateRequest, json_body(request), vocabulary)
        mixed = _is_mixed(request) or bool(given.mixed)
        return answer(request, given.text(mixed=mixed), Requirements(given.centre_nut, given.duty), mixed)

    @api.post("/validate/batch")
    def validate_batch() -> Response:
        lang, format_, body = language(request), wanted_format(request, BATCH_FORMATS), json_body(request)
        given = body.get("items") if isinstance(body, dict) else None
        if isinstance(given, list) and len(given) > limits.BATCH_ITEMS:
            raise TooLargeError([("items", _TOO_MANY_ITEMS.fill(limit=limits.BATCH_ITEMS))])
        batch = load(BatchRequest, body, vocabulary)
        checker = BatchChecker(catalogue, lang, mixed=_is_mixed(request) or bool(batch.mixed), observe=metrics.count)
        items = [load(BatchItem, item, vocabulary, f"items.{at}") for at, item in paced(enumerate(batch.items))]
        texts = [item.text(mixed=checker.mixed, path=f"items.{at}.") for at, item in enumerate(items)]
        results = (
            checker.count(checker.check(text, requirements=Requirements(item.centre_nut, item.duty)))
            for item, text in paced(zip(items, texts, strict=True))
        )
        if format_ == "text":
            return streamed(request, batch_text(results, checker), format_)
        return streamed(
            request,
            batch_json((({"id": item.id}, one) for item, one in zip(items, results, strict=True)), checker),
            format_,
        )

    @api.post("/validate/file")
    def validate_file() -> Response:
        lang, format_ = language(request), wanted_format(request, FILE_FORMATS, by_accept=["csv", "xlsx"])
        with ExitStack() as cleanup:
            file, form = uploaded_file(request, cleanup)
            names = [*checks_of(FileOptions), "mixed", "cells"]
            given = {name: parameter(request, name) or form.get(name) or None for name in names}
            mixed, with_cells = flag("mixed", given.pop("mixed")), flag("cells", given.pop("cells"))
            mending = {"fix": flag("fix", given["fix"]), "replace": _choices(given["replace"])}
            options = load(FileOptions, {**given, **mending}, vocabulary)
            order = cleanup.enter_context(open_order(file, catalogue, options, mixed=mixed, limited=True))
            report = OrderReport(
                order, BatchChecker(catalogue, lang, mixed=mixed, observe=metrics.count), options, format_
            )
            response = streamed(request, report.pieces(with_cells=with_cells), format_)
            response.call_on_close(cleanup.pop_all().close)
            return response

    return api


def _is_mixed(asked: Request) -> bool:
    return flag("mixed", parameter(asked, "mixed"))


def _choices(written: str | None) -> object:
    try:
        return written and json.loads(written)
    except (ValueError, RecursionError):
        raise InputError([("replace", _NOT_JSON)]) from None
