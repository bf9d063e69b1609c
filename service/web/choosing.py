"""The routes that help to choose a part."""

from dataclasses import asdict

from flask import Blueprint, Response, request

from ..base.language import Text, excerpt
from ..catalogue.loading import CatalogueData
from ..listing.completion import complete
from ..listing.dead_ends import dead_end
from ..listing.labels import labelled_fields
from ..schemas.clamp_element import ClampElementRequest
from ..schemas.records import load
from ..schemas.selection import SelectRequest
from ..sizing.clamp_elements import check_element
from ..sizing.data_sheet import data_sheet
from ..sizing.motors import motors
from ..sizing.selection import select
from ..validation import check_code
from .bodies import json_body
from .parameters import language, parameter, required
from .problems import BadRequestError
from .replies import json_reply

_NO_SHEET = Text("“{code}” is not a standard code. {cause}", "「{code}」は標準品の型式ではありません。{cause}")


def routes(catalogue: CatalogueData) -> Blueprint:
    api = Blueprint("choosing", __name__, url_prefix="/v1")
    vocabulary = catalogue.vocabulary

    @api.get("/complete")
    def complete_prefix() -> Response:
        prefix, lang = parameter(request, "prefix") or "", language(request)
        found = complete(catalogue, prefix, lang)
        fault = None if found else dead_end(catalogue, prefix, lang).to_dict()
        return json_reply({"next": [completion._asdict() for completion in found], "dead_end": fault})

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

    @api.get("/parts/<path:code>")
    def show_part(code: str) -> Response:
        lang = language(request)
        if sheet := data_sheet(catalogue, code, lang):
            return json_reply(asdict(sheet))
        result = check_code(catalogue, code, lang=lang, advise=False)
        cause = " ".join(error.message for error in result.errors)
        raise BadRequestError(_NO_SHEET.fill(code=excerpt(code), cause=cause), 404)

    @api.get("/motors")
    def list_motors() -> Response:
        return json_reply({"motors": [asdict(motor) for motor in motors(catalogue)]})

    return api
