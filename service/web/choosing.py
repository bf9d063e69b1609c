"""The routes that help to choose a part."""

from flask import Blueprint, Response, request

from ..catalogue.loading import Catalogue
from ..listing.completion import complete
from ..listing.labels import labelled_fields
from ..schemas.clamp_element import ClampElementRequest
from ..schemas.records import load
from ..schemas.selection import SelectRequest
from ..sizing.clamp_elements import check_element
from ..sizing.selection import select
from .asking import language, parameter, required
from .bodies import json_body
from .replies import json_reply


def routes(catalogue: Catalogue) -> Blueprint:
    api = Blueprint("choosing", __name__, url_prefix="/v1")
    vocabulary = catalogue.vocabulary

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
