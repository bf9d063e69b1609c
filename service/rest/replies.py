"""Builds the responses that are sent in one piece."""

from collections.abc import Iterable

from flask import Response

from ..base.replies import as_json, to_json
from ..orders.report.batch import in_chunks
from .parameters import JSON, MEDIA_TYPES


def json_reply(value: object) -> Response:
    return Response(to_json(value if isinstance(value, dict) else as_json(value)) + b"\n", content_type=JSON)


def long_reply(pieces: Iterable[bytes], format_: str) -> Response:
    """Its pieces are made as they are read."""
    response = Response(in_chunks(pieces), content_type=MEDIA_TYPES[format_])
    if format_ in ("csv", "xlsx"):
        response.headers["Content-Disposition"] = f'attachment; filename="checked.{format_}"'
    return response
