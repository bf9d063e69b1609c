"""Builds the responses that are sent in one piece."""

from collections.abc import Iterable
from typing import cast
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Response

from ..base.json_text import to_json
from ..orders.reports.batch import in_chunks
from .parameters import JSON, MEDIA_TYPES


class _JsonReply(Response):
    """Werkzeug copies and reworks every reply's headers on the way out, for cases that these never are."""

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        start_response(self.status, self.headers.to_wsgi_list())
        return () if environ["REQUEST_METHOD"] == "HEAD" else cast(list[bytes], self.response)


def json_reply(value: object) -> Response:
    body = to_json(value) + b"\n"
    return _JsonReply([body], headers=[("Content-Length", str(len(body)))], content_type=JSON)


def long_reply(pieces: Iterable[bytes], format_: str) -> Response:
    """Its pieces are made as they are read."""
    response = Response(in_chunks(pieces), content_type=MEDIA_TYPES[format_])
    if format_ in ("csv", "xlsx"):
        response.headers["Content-Disposition"] = f'attachment; filename="checked.{format_}"'
    return response
