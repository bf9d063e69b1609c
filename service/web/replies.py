"""Builds responses."""

from collections.abc import Iterable

from flask import Request, Response

from ..base.json_text import to_json
from ..base.language import Lang
from ..base.results import Result
from ..reports.batch import in_chunks
from ..reports.text import render
from .asking import JSON, prefers

TEXT = "text/plain; charset=utf-8"
CSV = "text/csv; charset=utf-8"


def json_reply(value: object) -> Response:
    return Response(to_json(value) + b"\n", content_type=JSON)


def result_reply(request: Request, result: Result, lang: Lang) -> Response:
    if prefers(request, "text/plain"):
        return Response(render(result, lang), content_type=TEXT)
    return json_reply(result.to_dict())


def streamed(pieces: Iterable[bytes], content_type: str) -> Response:
    return Response(in_chunks(pieces), content_type=content_type)
