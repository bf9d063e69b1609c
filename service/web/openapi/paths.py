"""The operations, each with an example that works as it stands."""

from ...base.language import LANGUAGES
from ...schemas.coupling import ValidateRequest
from ...schemas.order_file import FileOptions
from ...schemas.records import about, checks_of
from ..parameters import BATCH_FORMATS, CODE_FORMATS, FILE_FORMATS, JSON, MEDIA_TYPES
from ..problems import MEDIA_TYPE
from .schemas import FLAG, TEXT, Json, record, ref

_CODE = "SFF-080SS-25BK-30BK-200N"
_BATCH = {"items": [{"id": "10", "code": _CODE}, {"id": "20", "code": "SFF-070SS-25B-18B-90N"}]}
_FILE = f"line,code,quantity\n10,{_CODE},2\n20,SFC-040SA2-14B-25B,1\n"
_SELECT = {
    "shafts": [{"diameter_mm": 19}, {"diameter_mm": 14}],
    "duty": {"peak_torque_nm": 7.2, "speed_rpm": 3000},
    "series": ["SFC", "SFR"],
}
_CLAMP_ELEMENT = {
    "element": {
        "series": "SCE200",
        "count": 1,
        "bore_mm": 50,
        "outer_diameter_mm": 80,
        "width_mm": 17,
        "torque_nm": 1700,
        "thrust_n": 68000,
        "shaft_pressure_mpa": 190,
        "hub_pressure_mpa": 120,
    },
    "load": {"torque_nm": 1000, "thrust_n": 20000, "radial_n": 0},
    "hub": {"yield_mpa": 340, "shape_factor": 0.8, "outer_diameter_mm": 120},
    "shaft": {"yield_mpa": 490, "shape_factor": 0.6, "inner_diameter_mm": 20},
}


def _query(name: str, about: str, schema: Json = TEXT, **more: object) -> Json:
    return {"name": name, "in": "query", "description": about, "schema": schema, **more}


def _format(offered: tuple[str, ...]) -> Json:
    return _query("format", "The form of the reply, for callers that cannot set Accept", TEXT | {"enum": list(offered)})


def _json(schema: str) -> Json:
    return {JSON: {"schema": ref(schema)}}


def _body(schema: str, example: object) -> Json:
    return {"required": True, "content": {JSON: {"schema": ref(schema), "example": example}}}


def _operation(name: str, tag: str, summary: str, reply: Json, *parameters: Json, body: Json | None = None) -> Json:
    lang = _query(
        "lang", "The language of messages; otherwise Accept-Language decides", TEXT | {"enum": list(LANGUAGES)}
    )
    return {
        "operationId": name,
        "tags": [tag],
        "summary": summary,
        "parameters": [*parameters] if tag == "operation" else [*parameters, lang],
        **({"requestBody": body} if body else {}),
        "responses": {
            "200": {"description": "The answer; a code that was checked gets 200, valid or not", "content": reply},
            "4XX": {"description": "A faulty request", "content": {MEDIA_TYPE: {"schema": ref("Problem")}}},
            "5XX": {"description": "The service failed", "content": {MEDIA_TYPE: {"schema": ref("Problem")}}},
        },
    }


def paths() -> dict[str, Json]:
    code = _query("code", "The order code, as typed", required=True, example=_CODE)
    result = _json("Result") | {"text/plain": {"schema": TEXT}}
    nut = _query("centre_nut", about(ValidateRequest, "centre_nut"), TEXT | {"enum": ["built_in", "enclosed"]})
    mixed = _query("mixed", about(ValidateRequest, "mixed"), FLAG)
    file_options = [
        _query(name, about(FileOptions, name), FLAG if name == "fix" else TEXT) for name in checks_of(FileOptions)
    ]
    cells = _query("cells", "In JSON, give each result the cells of its row", FLAG)
    binary = TEXT | {"format": "binary"}
    upload = {
        "text/csv": {"schema": TEXT, "example": _FILE},
        "multipart/form-data": {"schema": record(file=binary)},
        "application/octet-stream": {"schema": binary},
    }
    with_duty = {"code": _CODE, "duty": {"peak_torque_nm": 100, "speed_rpm": 3000}}
    prefix = _query("prefix", "The start of a code, as typed", example="SFF-080SS-25")
    rule_id = {"name": "id", "in": "path", "required": True, "schema": TEXT, "example": "bore-order"}
    version = _query("version", "3.0, for importers that cannot read 3.1", TEXT | {"enum": ["3.0", "3.1"]})
    operations = {
        ("get", "/v1/validate"): _operation(
            "validateQuery", "check", "Check one code", result, code, nut, mixed, _format(CODE_FORMATS)
        ),
        ("post", "/v1/validate"): _operation(
            "validate",
            "check",
            "Check one code, with its duty",
            result,
            mixed,
            _format(CODE_FORMATS),
            body=_body("ValidateRequest", with_duty),
        ),
        ("post", "/v1/validate/batch"): _operation(
            "validateBatch",
            "check",
            "Check many codes, in order",
            _json("Batch") | {"text/plain": {"schema": TEXT}},
            mixed,
            _format(BATCH_FORMATS),
            body=_body("BatchRequest", _BATCH),
        ),
        ("post", "/v1/validate/file"): _operation(
            "validateFile",
            "check",
            "Check an order file: CSV, TSV, a plain list, XLSX, XLS, ODS or an HTML table",
            _json("CheckedFile")
            | {"text/csv": {"schema": TEXT}, "text/plain": {"schema": TEXT}, MEDIA_TYPES["xlsx"]: {"schema": binary}},
            mixed,
            *file_options,
            cells,
            _format(FILE_FORMATS),
            body={"required": True, "content": upload},
        ),
        ("post", "/v1/clamp-elements/check"): _operation(
            "checkClampElement",
            "check",
            "Check an SCE clamp element",
            _json("ClampElementResult"),
            body=_body("ClampElementRequest", _CLAMP_ELEMENT),
        ),
        ("get", "/v1/complete"): _operation(
            "complete", "choose", "List the fields that can still end in a standard code", _json("Completions"), prefix
        ),
        ("get", "/v1/fields"): _operation(
            "splitIntoFields", "choose", "Split a code into labelled fields, as far as it parses", _json("Fields"), code
        ),
        ("post", "/v1/select"): _operation(
            "select",
            "choose",
            "Select couplings for two shafts",
            _json("Selection"),
            body=_body("SelectRequest", _SELECT),
        ),
        ("get", "/v1/parts/{code}"): _operation(
            "getPart", "choose", "Show a standard code's data sheet", _json("DataSheet"), code | {"in": "path"}
        ),
        ("get", "/v1/motors"): _operation("listMotors", "choose", "List the quick-selection tables", _json("Motors")),
        ("get", "/v1/rules"): _operation("listRules", "reference", "List the rules", _json("Rules")),
        ("get", "/v1/rules/{id}"): _operation("getRule", "reference", "Show one rule", _json("Rule"), rule_id),
        ("get", "/v1/catalogue"): _operation("getCatalogue", "reference", "Show the tables", _json("Catalogue")),
        ("get", "/healthz"): _operation("health", "operation", "Show the versions in force", _json("Health")),
        ("get", "/metrics"): _operation("metrics", "operation", "Prometheus metrics", {"text/plain": {"schema": TEXT}}),
        ("get", "/openapi.yaml"): _operation("getSpec", "operation", "This document", {"application/yaml": {}}),
        ("get", "/openapi.json"): _operation(
            "getSpecAsJson", "operation", "This document as JSON", {JSON: {"schema": {"type": "object"}}}, version
        ),
    }
    by_path: dict[str, Json] = {}
    for (method, path), operation in operations.items():
        by_path.setdefault(path, {})[method] = operation
    return by_path
