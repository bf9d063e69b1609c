"""Answers every faulty request with problem+json (RFC 9457)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from http import HTTPStatus
from typing import NamedTuple

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed

from ..base.errors import InputError, NotFoundError, OverBudgetError, TooLargeError
from ..base.language import Text
from ..base.replies import Reply, to_json
from . import parameters
from .logs import LOGGER, REQUEST_ID
from .monitoring import CALLER_LEFT
from .server.job_process import OF_DESCRIPTORS

MEDIA_TYPE = "application/problem+json"

_STATUSES = {TooLargeError: 413, OverBudgetError: 413, NotFoundError: 404}
_NO_SUCH_ROUTE = Text("There is no such route. /docs lists them.")
_WRONG_METHOD = Text("This route takes {methods}.")
_KEY_NEEDED = Text("This needs a valid API key. Send it as `Authorization: Bearer KEY` or as `X-API-Key: KEY`.")
_NO_DESCRIPTORS = Text("The service has too many open files and connections. Try again in a moment.")
OUR_FAULT = Text("The service failed. Its log has the cause under this request id.")


class BadRequestError(InputError):
    """A fault of the request as a whole, rather than of one field."""

    def __init__(self, cause: Text, status: int = 400, headers: Mapping[str, str] | None = None) -> None:
        super().__init__([("", cause)])
        self.status, self.headers = status, headers or {}

    def __reduce__(self) -> tuple[type["BadRequestError"], tuple[object, ...]]:
        return type(self), (self.problems[0][1], self.status, self.headers)


def key_needed() -> BadRequestError:
    return BadRequestError(_KEY_NEEDED, 401, {"WWW-Authenticate": 'Bearer realm="couplint"'})


class FaultyField(NamedTuple):
    field: str
    message: str


@dataclass
class Problem(Reply):
    type: str
    title: str
    status: int
    detail: str
    errors: Sequence[FaultyField]
    request_id: str


def problem_json(status: int, detail: str, request_id: str, fields: Sequence[FaultyField] = ()) -> bytes:
    title = "Client Closed Request" if status == CALLER_LEFT else HTTPStatus(status).phrase
    return to_json(Problem("about:blank", title, status, detail, fields, request_id).to_dict()) + b"\n"


def answer_errors(app: Flask) -> None:
    app.register_error_handler(InputError, _refusal)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(Exception, _failure)


def _refusal(error: InputError) -> Response:
    status = error.status if isinstance(error, BadRequestError) else _STATUSES.get(type(error), 422)
    lang = parameters.language(request)
    fields = [FaultyField(field, text.to(lang)) for field, text in error.problems if field]
    body = problem_json(status, error.describe(lang), request.environ[REQUEST_ID], fields)
    return Response(
        body, status, error.headers if isinstance(error, BadRequestError) else None, content_type=MEDIA_TYPE
    )


def _http_error(error: HTTPException) -> Response:
    status = error.code or 400
    if isinstance(error, MethodNotAllowed):
        methods = sorted(error.valid_methods or ())
        return _refusal(BadRequestError(_WRONG_METHOD.fill(methods=methods), status, {"Allow": ", ".join(methods)}))
    cause = _NO_SUCH_ROUTE if status == 404 else Text(error.description or "")
    return _refusal(BadRequestError(cause, status))


def _failure(error: Exception) -> Response:
    if isinstance(error, OSError) and error.errno in OF_DESCRIPTORS:
        return _refusal(BadRequestError(_NO_DESCRIPTORS, 503, {"Retry-After": "10"}))
    LOGGER.error("request failed", exc_info=error)
    return _refusal(BadRequestError(OUR_FAULT, 500))
