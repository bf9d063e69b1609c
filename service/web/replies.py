"""Builds responses."""

from collections.abc import Iterable
from typing import Any

from flask import Response

from ..reports.batch import in_chunks, to_json
from .asking import JSON

TEXT = "text/plain; charset=utf-8"
CSV = "text/csv; charset=utf-8"


def json_reply(value: Any) -> Response:
    return Response(to_json(value) + b"\n", content_type=JSON)


def streamed(pieces: Iterable[bytes], content_type: str) -> Response:
    return Response(in_chunks(pieces), content_type=content_type)
