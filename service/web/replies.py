"""Builds the responses that are sent in one piece."""

from flask import Request, Response

from ..base.json_text import to_json
from ..base.language import Lang
from ..base.results import Result
from ..reports.text import render
from .asking import CODE_FORMATS, JSON, MEDIA_TYPES, wanted_format


def json_reply(value: object) -> Response:
    return Response(to_json(value) + b"\n", content_type=JSON)


def result_reply(request: Request, result: Result, lang: Lang) -> Response:
    format_ = wanted_format(request, CODE_FORMATS, by_accept=["text"])
    if format_ == "json":
        return json_reply(result.to_dict())
    return Response(render(result, lang) if format_ == "text" else result.verdict, content_type=MEDIA_TYPES[format_])
