"""The routes that help to choose a part."""

from dataclasses import asdict

from flask import Response

from ...advice.sizing.motors import motors
from ...base.requests.selection import SelectRequest
from ..access import Access
from ..calls import Call
from ..parameters import JSON
from ..queries import EXAMPLE_CODE, CodeQuery, PrefixQuery
from ..replies import json_reply
from ..routing import Routes

routes = Routes("choose")


@routes.add("GET", "/v1/complete", "complete", query=PrefixQuery, replies={JSON: "Completions"}, access=Access.CHECKS)
def complete(call: Call) -> Response:
    """List the fields that can still end in a standard code"""
    return json_reply(call.catalogue.complete(call.query.prefix or "", lang=call.lang).to_dict())


@routes.add("GET", "/v1/fields", "splitIntoFields", query=CodeQuery, replies={JSON: "Fields"}, access=Access.CHECKS)
def split_into_fields(call: Call) -> Response:
    """Split a code into labelled fields, as far as it parses"""
    return json_reply({"fields": [field._asdict() for field in call.catalogue.fields(call.query.code, lang=call.lang)]})


@routes.add(
    "POST",
    "/v1/select",
    "select",
    body=SelectRequest,
    example={
        "shafts": [{"diameter_mm": 19}, {"diameter_mm": 14}],
        "duty": {"peak_torque_nm": 7.2, "speed_rpm": 3000},
        "series": ["SFC", "SFR"],
    },
    replies={JSON: "Selection"},
)
def select(call: Call) -> Response:
    """Select couplings for two shafts"""
    return json_reply(call.catalogue.select_for(call.body(), call.lang).to_dict())


@routes.add("GET", "/v1/parts/<path:code>", "getPart", example=EXAMPLE_CODE, replies={JSON: "DataSheet"})
def show_part(call: Call, code: str) -> Response:
    """Show a standard code's data sheet"""
    return json_reply(call.catalogue.data_sheet(code, lang=call.lang).to_dict())


@routes.add("GET", "/v1/motors", "listMotors", replies={JSON: "Motors"})
def list_motors(call: Call) -> Response:
    """List the quick-selection tables"""
    return json_reply({"motors": [asdict(motor) for motor in motors(call.catalogue.data)]})
