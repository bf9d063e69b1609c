"""The routes that check one code, a batch, a file or a clamp element."""

from functools import partial
from tempfile import TemporaryFile

from flask import Response

from ...advice.sizing.clamp_elements import ClampElementResult, check_element
from ...base.requests.clamp_element import ClampElementRequest
from ...base.requests.context import Context
from ...base.requests.coupling import BatchRequest, ValidateRequest
from ...base.result_text import render
from ...base.results import Result
from ...batch import BatchChecker
from ...checking import check_text
from ...orders.files import OrderFiles, open_order
from ...orders.report.batch import Batch, BatchResult, batch_json, batch_of, batch_text
from ...orders.report.json_file import CheckedFile
from ...orders.report.order import OrderReport
from ...orders.report.reply import reply_to_codes
from ...orders.report.whole_file import WholeFile
from ...rulebook.confidential import for_the_public
from ..access import Access
from ..calls import Call, require_key
from ..parameters import JSON, MEDIA_TYPES, wanted_format
from ..queries import EXAMPLE_CODE, BatchQuery, FileQuery, ResultQuery, ValidateQuery
from ..replies import json_reply, long_reply
from ..routing import Routes

_RESULT = {JSON: Result, "text/plain": None}

routes = Routes("check")


@routes.add("GET", "/v1/validate", "validateQuery", query=ValidateQuery, replies=_RESULT, access=Access.CHECKS)
def validate_query(call: Call) -> Response:
    """Check one code"""
    query: ValidateQuery = call.query
    return _result(call, query.code, Context(call.lang, bool(query.mixed), bool(query.explain), query.centre_nut))


@routes.add(
    "POST",
    "/v1/validate",
    "validate",
    query=ResultQuery,
    body=ValidateRequest,
    takes_form=True,
    example={"code": EXAMPLE_CODE, "duty": {"peak_torque_nm": 100, "speed_rpm": 3000}},
    replies=_RESULT,
    access=Access.CHECKS,
)
def validate_body(call: Call) -> Response:
    """Check one code, with its duty"""
    given: ValidateRequest = call.body()
    mixed, explain = bool(call.query.mixed or given.mixed), bool(call.query.explain or given.explain)
    return _result(call, given.text(mixed=mixed), given.context(Context(call.lang, mixed, explain)))


def _result(call: Call, text: str, context: Context) -> Response:
    if context.explain:
        require_key(call.service, call.request)
    rulebook = for_the_public(call.rulebook) if call.is_public else call.rulebook
    result = check_text(rulebook, text, context._replace(is_public=call.is_public))
    call.record(result, context)
    format_ = call.query.format or wanted_format(call.request, ["text"])
    if format_ == "json":
        return json_reply(result.to_dict())
    return Response(
        render(result, call.lang) if format_ == "text" else result.verdict, content_type=MEDIA_TYPES[format_]
    )


@routes.add(
    "POST",
    "/v1/validate/batch",
    "validateBatch",
    query=BatchQuery,
    body=BatchRequest,
    example={"items": [{"id": "10", "code": EXAMPLE_CODE}, {"id": "20", "code": "SFF-070SS-25B-18B-90N"}]},
    replies={JSON: Batch, "text/plain": None},
)
def validate_batch(call: Call) -> Response:
    """Check many codes, in order"""
    batch = call.batch()
    mixed, format_ = bool(call.query.mixed or batch.mixed), call.query.format or wanted_format(call.request, ["text"])
    checker = BatchChecker(call.rulebook, Context(call.lang, mixed, order=batch.order), call.record)
    texts = [item.text(mixed=mixed, path=f"items.{at}.") for at, item in enumerate(batch.items)]
    contexts = [item.context(checker.context) for item in batch.items]
    if format_ == "reply":
        numbers = (number if item.id is None else item.id for number, item in enumerate(batch.items, 1))
        return long_reply(reply_to_codes(zip(numbers, texts, contexts, strict=True), checker), format_)
    results = map(checker.answer, texts, contexts)
    if format_ == "text":
        return long_reply(batch_text(results, checker), format_)
    with_ids = (BatchResult(item.id, result) for item, result in zip(batch.items, results, strict=True))
    return long_reply(batch_json(with_ids, partial(batch_of, checker)), format_)


@routes.add(
    "POST",
    "/v1/validate/file",
    "validateFile",
    query=FileQuery,
    takes_file=True,
    example=f"line,code,quantity\n10,{EXAMPLE_CODE},2\n20,SFC-040SA2-14B-25B,1\n",
    replies={
        JSON: CheckedFile,
        "text/csv": None,
        "text/plain": None,
        MEDIA_TYPES["xlsx"]: None,
        MEDIA_TYPES["xlsm"]: None,
        MEDIA_TYPES["ods"]: None,
    },
)
def validate_file(call: Call) -> Response:
    """Check an order file: a table, a plain list, a document such as a PDF or an e-mail, or a ZIP archive"""
    assert call.file
    query: FileQuery = call.query
    mixed = bool(query.mixed or query.whole)
    format_ = query.format or wanted_format(call.request, ["csv", "xlsx", "text"])
    checker = BatchChecker(call.rulebook, Context(call.lang, mixed, order=query.order), call.record)
    files = call.cleanup.enter_context(open_order(call.file, checker, query, limited=True))
    if format_ == "original":
        return _own_file(call, files)
    assert files.own_file
    whole = WholeFile(files, query.heads) if query.whole else None
    if query.rows is not None and not whole and format_ == "json" and not files.own_file.changes.recalculated:
        files.only_rows = set(query.rows)
    return long_reply(OrderReport(files, query).pieces(format_, with_cells=bool(query.cells), whole=whole), format_)


def _own_file(call: Call, files: OrderFiles) -> Response:
    query: FileQuery = call.query
    if (query.fix, query.replace, query.edits) == (None, None, None):  # the file would come back as it is
        query.fix = True
    own = OrderReport(files, query).fix_in_place()
    for _ in files.lines():
        pass
    out = call.cleanup.enter_context(TemporaryFile())  # noqa: SIM115
    own.write(out)
    out.seek(0)
    headers = {
        "Content-Disposition": f'attachment; filename="fixed.{own.ending}"',
        "X-Catalogue-Version": call.rulebook.version,
        "X-Cells-Changed": str(len(own.changes.made)),
        "X-Cells-Left": str(len(own.changes.left)),
    }
    if own.changes.was_signed:
        headers["X-Signature-Removed"] = "true"
    if not_run := files.checker.rules_not_run:
        headers["X-Rules-Not-Run"] = ", ".join(f"{rule}={field}" for rule, field in not_run)
    media_type = MEDIA_TYPES[own.ending].partition(";")[0]  # a text file keeps its own encoding
    return Response(iter(partial(out.read, 1 << 16), b""), content_type=media_type, headers=headers)


_ELEMENT = {"series": "SCE200", "count": 1, "bore_mm": 50, "outer_diameter_mm": 80, "width_mm": 17}
_RATINGS = {"torque_nm": 1700, "thrust_n": 68000, "shaft_pressure_mpa": 190, "hub_pressure_mpa": 120}


@routes.add(
    "POST",
    "/v1/clamp-elements/check",
    "checkClampElement",
    body=ClampElementRequest,
    example={
        "element": _ELEMENT | _RATINGS,
        "load": {"torque_nm": 1000, "thrust_n": 20000, "radial_n": 0},
        "hub": {"yield_mpa": 340, "shape_factor": 0.8, "outer_diameter_mm": 120},
        "shaft": {"yield_mpa": 490, "shape_factor": 0.6, "inner_diameter_mm": 20},
    },
    replies={JSON: ClampElementResult},
)
def check_clamp_element(call: Call) -> Response:
    """Check an SCE clamp element"""
    return json_reply(check_element(call.rulebook, call.body(), call.lang))
