"""The routes that check, complete and select."""

from contextlib import ExitStack
from functools import partial

from flask import Blueprint, Response, request

from ..base import limits
from ..base.errors import TooLargeError
from ..base.language import Lang, Text
from ..base.pacing import paced
from ..base.results import Result
from ..catalogue.loading import Catalogue
from ..judging.judge import NO_REQUIREMENTS, Requirements
from ..listing.completion import complete
from ..listing.labels import labelled_fields
from ..orders.reading import open_order
from ..orders.surveying import Options
from ..reports.batch import batch_json
from ..reports.order import order_csv, order_json
from ..schemas.clamp_element import ClampElementRequest
from ..schemas.coupling import BatchItem, BatchRequest, ValidateRequest
from ..schemas.order_file import FileOptions
from ..schemas.records import checks_of, load
from ..schemas.selection import SelectRequest
from ..sizing.clamp_elements import check_element
from ..sizing.selection import select
from ..validation import check_code
from .asking import JSON, language, parameter, prefers, required
from .bodies import json_body, uploaded_file
from .metrics import Metrics
from .replies import CSV, json_reply, result_reply, streamed

_TOO_MANY_ITEMS = Text("A batch has at most {limit} items.", "一括チェックは {limit} 件までです。")


def routes(catalogue: Catalogue, metrics: Metrics) -> Blueprint:
    api = Blueprint("checking", __name__, url_prefix="/v1")
    vocabulary = catalogue.vocabulary

    def check(lang: Lang, code: str, requirements: Requirements = NO_REQUIREMENTS) -> Result:
        result = check_code(catalogue, code, requirements, lang)
        metrics.count(result)
        return result

    def check_item(lang: Lang, item: ValidateRequest) -> Result:
        return check(lang, item.code, Requirements(item.centre_nut, item.duty))

    @api.get("/validate")
    def validate_query() -> Response:
        asked = request._get_current_object()  # type: ignore[attr-defined]  # spares the busiest route the proxy
        lang, code = language(asked), required(asked, "code")
        if centre_nut := parameter(asked, "centre_nut"):
            item = load(ValidateRequest, {"code": code, "centre_nut": centre_nut}, vocabulary)
            return result_reply(asked, check_item(lang, item), lang)
        return result_reply(asked, check(lang, code), lang)

    @api.post("/validate")
    def validate_body() -> Response:
        lang = language(request)
        return result_reply(request, check_item(lang, load(ValidateRequest, json_body(request), vocabulary)), lang)

    @api.post("/validate/batch")
    def validate_batch() -> Response:
        lang, body = language(request), json_body(request)
        given = body.get("items") if isinstance(body, dict) else None
        if isinstance(given, list) and len(given) > limits.BATCH_ITEMS:
            raise TooLargeError([("items", _TOO_MANY_ITEMS.fill(limit=limits.BATCH_ITEMS))])
        given = load(BatchRequest, body, vocabulary).items
        items = [load(BatchItem, item, vocabulary, f"items.{index}") for index, item in paced(enumerate(given))]
        return streamed(batch_json(({"id": item.id}, check_item(lang, item)) for item in paced(items)), JSON)

    @api.post("/validate/file")
    def validate_file() -> Response:
        lang = language(request)
        with ExitStack() as cleanup:
            file, form = uploaded_file(request, cleanup)
            named = {name: parameter(request, name) or form.get(name) or None for name in checks_of(FileOptions)}
            options = Options(**vars(load(FileOptions, named, vocabulary)), limited=True)
            order = cleanup.enter_context(open_order(file, catalogue.series, options))
            if prefers(request, "text/csv"):
                response = streamed(order_csv(order, partial(check, lang)), CSV)
                response.headers["Content-Disposition"] = 'attachment; filename="checked.csv"'
            else:
                response = streamed(order_json(order, partial(check, lang)), JSON)
            response.call_on_close(cleanup.pop_all().close)
            return response

    @api.get("/complete")
    def complete_prefix() -> Response:
        found = complete(catalogue, parameter(request, "prefix") or "", language(request))
        return json_reply({"next": [completion._asdict() for completion in found]})

    @api.get("/fields")
    def split_into_fields() -> Response:
        found = labelled_fields(catalogue, required(request, "code"), language(request))
        return json_reply({"fields": [field._asdict() for field in found]})

    @api.post("/select")
    def select_coupling() -> Response:
        wanted = load(SelectRequest, json_body(request), vocabulary)
        return json_reply(select(catalogue, wanted, language(request)).to_dict())

    @api.post("/clamp-elements/check")
    def check_clamp_element() -> Response:
        given = load(ClampElementRequest, json_body(request), vocabulary)
        return json_reply(check_element(catalogue, given, language(request)).to_dict())

    return api
