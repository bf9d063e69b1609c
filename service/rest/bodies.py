"""Reads request bodies within their limits. Werkzeug's own limit cuts a chunked body short without a word."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, closing
from io import BytesIO
from tempfile import TemporaryFile
from typing import IO, Any

from flask import Request
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.formparser import FormDataParser

from ..base import limits
from ..base.errors import InputError, TooLargeError
from ..base.language import Text, excerpt
from .parameters import JSON, REPEATED
from .problems import BadRequestError

_FORM = "multipart/form-data"
_ENCODED_FORM = "application/x-www-form-urlencoded"
_START_OF_FORM = re.compile(rb"[\w.]+=")
_MOST_FORM_FIELDS, _DEEPEST_FIELD = 100, 3
_START_OF_JSON = re.compile(rb'(?:\xef\xbb\xbf)?\s*\{\s*["}]')
_BLOCK = 16 * 1024
_MULTIPART_ALLOWANCE = limits.MEGABYTE  # for the other fields of the form

_TOO_LARGE = Text("The body is larger than {limit} MB.")
_TOO_SLOW = Text("The body did not arrive in time.")
_CUT_SHORT = Text("The body is cut short or badly chunked.")
_COMPRESSED = Text("The body has the Content-Encoding {coding}. Send it uncompressed.")
_NOT_JSON = Text("The body is not JSON: {cause} at line {line}, column {column}.")
_NOT_UNICODE = Text("Send JSON as UTF-8.")
_TOO_DEEP = Text("The JSON is nested too deeply.")
_BROKEN_FORM = Text("The form cannot be read. Send it as UTF-8, or send JSON.")
_ONE_FILE = Text("Send exactly one file, as the multipart field `file` or as the whole body.")


class Body:
    """It is read once, as JSON or as an upload."""

    def __init__(self, request: Request) -> None:
        self._request, self._start = request, b""

    def is_json(self) -> bool:
        """For a route that takes both. `curl -d` names no fitting Content-Type, so the first bytes count too."""
        if self._request.mimetype in (_FORM, JSON):
            return self._request.mimetype == JSON
        self._start = next(_blocks(self._request, limits.FILE_BYTES), b"")
        return bool(_START_OF_JSON.match(self._start))

    def as_json(self) -> bytes:
        return b"".join(_blocks(self._request, limits.JSON_BYTES, self._start))

    def as_upload(self, cleanup: ExitStack) -> IO[bytes]:
        """As it came, in a scratch file."""
        limit = limits.FILE_BYTES + (self._request.mimetype == _FORM) * _MULTIPART_ALLOWANCE
        body = cleanup.enter_context(TemporaryFile())  # noqa: SIM115
        body.writelines(_blocks(self._request, limit, self._start))
        body.flush()
        return body


def form_in(request: Request, body: bytes) -> dict[str, str] | None:
    """None if the body is no form. `curl -d` calls JSON a form too, so the body's start decides."""
    if request.mimetype not in (_FORM, _ENCODED_FORM) or (request.mimetype != _FORM and not _START_OF_FORM.match(body)):
        return None
    try:
        parser = FormDataParser(max_form_parts=_MOST_FORM_FIELDS, silent=False)
        _, form, files = parser.parse(BytesIO(body), request.mimetype, len(body), request.mimetype_params)
    except (ValueError, LookupError, RequestEntityTooLarge):
        raise BadRequestError(_BROKEN_FORM) from None
    for name, file in files.items(multi=True):  # `curl -F name=@file`
        with closing(file):
            form.add(name, file.read().decode("utf-8-sig", "replace").strip())
    if repeated := [name for name, values in form.lists() if len(values) > 1]:
        raise InputError([(excerpt(repeated[0]), REPEATED)])
    return form.to_dict()


def as_nested(form: Mapping[str, str]) -> dict[str, Any]:
    """As JSON would have it: `duty.speed_rpm` is a field of `duty`. Only the code may be empty."""
    body: dict[str, Any] = {}
    for name, text in form.items():
        *path, last = name.split(".", _DEEPEST_FIELD)
        inner = body
        for step in path if text else ():
            inner = inner.setdefault(step, {})
            if not isinstance(inner, dict):
                raise InputError([(excerpt(name), REPEATED)])
        if text or name == "code":
            if last in inner:
                raise InputError([(excerpt(name), REPEATED)])
            inner[last] = text
    return body


def parse_json(body: bytes) -> Any:
    """Whatever the Content-Type says. NaN and overflows are let through, so that the schema can name their field."""
    try:
        return json.loads(body, parse_int=_integer)
    except json.JSONDecodeError as error:
        raise BadRequestError(
            _NOT_JSON.fill(cause=excerpt(error.msg, 80), line=error.lineno, column=error.colno)
        ) from None
    except UnicodeDecodeError:
        raise BadRequestError(_NOT_UNICODE) from None
    except RecursionError:
        raise BadRequestError(_TOO_DEEP) from None


def _integer(digits: str) -> float:
    return int(digits) if len(digits) < 100 else math.inf


def file_in(request: Request, body: IO[bytes], cleanup: ExitStack) -> tuple[IO[bytes], str | None, dict[str, str]]:
    """The file, and of a multipart form also its name and the other fields."""
    if request.mimetype != _FORM:
        return body, None, {}
    size = body.seek(0, 2)
    body.seek(0)
    parser = FormDataParser(max_form_memory_size=limits.MEGABYTE, max_form_parts=20, silent=False)
    try:
        _, form, files = parser.parse(body, request.mimetype, size, request.mimetype_params)
    except (ValueError, LookupError, RequestEntityTooLarge):
        raise BadRequestError(_ONE_FILE) from None
    for _, part in files.items(multi=True):
        cleanup.callback(part.close)
    sent = [part.stream for part in files.getlist("file")]
    sent += [BytesIO(text.encode()) for text in form.getlist("file")]  # a part without a file name
    if len(sent) != 1:
        raise InputError([("file", _ONE_FILE)])
    if sent[0].seek(0, 2) > limits.FILE_BYTES:
        raise _too_large(limits.FILE_BYTES)
    return sent[0], files["file"].filename if "file" in files else None, form.to_dict()


def _blocks(request: Request, limit: int, start: bytes = b"") -> Iterator[bytes]:
    """`start` has been read already."""
    if (coding := request.environ.get("HTTP_CONTENT_ENCODING", "")).lower() not in ("", "identity"):
        raise BadRequestError(_COMPRESSED.fill(coding=excerpt(coding)), 415, {"Accept-Encoding": "identity"})
    declared = request.content_length
    if declared and declared > limit:
        raise _too_large(limit)
    size = len(start)
    yield from [start] if start else []
    while True:
        try:
            block = request.stream.read(_BLOCK)
        except TimeoutError:
            raise BadRequestError(_TOO_SLOW, 408) from None
        except Exception:  # each server has its own errors for broken framing
            raise BadRequestError(_CUT_SHORT) from None
        if not block:
            break
        size += len(block)
        if size > limit:
            raise _too_large(limit)
        yield block
    if declared and size < declared:
        raise BadRequestError(_CUT_SHORT)


def _too_large(limit: int) -> TooLargeError:
    return TooLargeError([("", _TOO_LARGE.fill(limit=limit // limits.MEGABYTE))])
