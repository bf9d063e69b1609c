"""The routes that help to choose a part."""

from typing import NamedTuple

from flask import Response

from ...advice.complete.dead_ends import completions
from ...advice.complete.input_choices import CompletionsWithChoices, faults_of, offers, put_in, stops_early
from ...advice.complete.labels import LabelledField, labelled_fields
from ...advice.sizing import selection
from ...advice.sizing.data_sheet import DataSheet, data_sheet
from ...advice.sizing.motors import Motor, motors
from ...advice.sizing.selection import Selection
from ...base.requests.selection import SelectRequest
from ...checking import scanner_of
from ..access import Access
from ..calls import Call
from ..parameters import JSON
from ..queries import EXAMPLE_CODE, CodeQuery, PrefixQuery
from ..replies import json_reply
from ..routing import Routes

routes = Routes("choose")


class Fields(NamedTuple):
    fields: list[LabelledField]


class Motors(NamedTuple):
    motors: list[Motor]


@routes.add(
    "GET", "/v1/complete", "complete", query=PrefixQuery, replies={JSON: CompletionsWithChoices}, access=Access.CHECKS
)
def complete(call: Call) -> Response:
    """List the fields that can still end in a standard code"""
    prefix = call.query.prefix or ""
    found = completions(call.rulebook, prefix, call.lang)
    reply = CompletionsWithChoices(found.next, found.dead_end)
    if call.query.choices:
        scan = scanner_of(call.rulebook).scan(prefix)
        faults = faults_of(call.rulebook, scan, call.lang) if scan.is_code or not found else []
        is_unfinished = not scan.is_code and stops_early(faults)
        reply.offers = list(offers(scan, found))
        reply.put_in = put_in(call.rulebook, scan, [found.dead_end] if found.dead_end and is_unfinished else faults)
    return json_reply(reply.to_dict())


@routes.add("GET", "/v1/fields", "splitIntoFields", query=CodeQuery, replies={JSON: Fields}, access=Access.CHECKS)
def split_into_fields(call: Call) -> Response:
    """Split a code into labelled fields, as far as it parses"""
    match = scanner_of(call.rulebook).scan(call.query.code).whole
    return json_reply(Fields(labelled_fields(call.rulebook, match, call.lang)))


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
    replies={JSON: Selection},
)
def select(call: Call) -> Response:
    """Select couplings for two shafts"""
    return json_reply(selection.select(call.rulebook, call.body(), call.lang))


@routes.add("GET", "/v1/parts/<path:code>", "getPart", example=EXAMPLE_CODE, replies={JSON: DataSheet})
def show_part(call: Call, code: str) -> Response:
    """Show a standard code's data sheet"""
    return json_reply(data_sheet(call.rulebook, scanner_of(call.rulebook).scan(code), call.lang))


@routes.add("GET", "/v1/motors", "listMotors", replies={JSON: Motors})
def list_motors(call: Call) -> Response:
    """List the quick-selection tables"""
    return json_reply(Motors(motors(call.rulebook)))
