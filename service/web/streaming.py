"""Long replies. One that is cut short must never pass for a whole one."""

import errno
import re
from collections.abc import Iterable, Iterator
from functools import partial
from tempfile import TemporaryFile
from wsgiref.types import WSGIEnvironment

from flask import Request, Response

from ..reports.batch import in_chunks
from .logs import LOGGER
from .monitoring import CUT_STATUS, REQUEST_ID
from .parameters import MEDIA_TYPES

_CLIENT_LEFT = 499  # as nginx logs it
_READ_BYTES = 1 << 16
_VIA_OLD_HTTP = re.compile(r"(^|,)\s*(HTTP/)?1\.0\s")
_CUT_NOTE = "\r\nINCOMPLETE: the service failed here and the rest is missing. Request id {}\r\n"


def streamed(request: Request, pieces: Iterable[bytes], format_: str) -> Response:
    chunks = in_chunks(pieces)
    if request.environ.get("SERVER_PROTOCOL") == "HTTP/1.0" or _VIA_OLD_HTTP.search(request.headers.get("Via", "")):
        response = _with_length(chunks)
    else:
        # Made here, so that an early failure is still an ordinary 500.
        response = Response(_watched(next(chunks), chunks, request.environ))
    response.content_type = MEDIA_TYPES[format_]
    if format_ in ("csv", "xlsx"):
        response.headers["Content-Disposition"] = f'attachment; filename="checked.{format_}"'
    return response


def _with_length(chunks: Iterator[bytes]) -> Response:
    """HTTP/1.0 has no closing chunk, so only a length shows that a reply is whole."""
    file = TemporaryFile()  # noqa: SIM115  (closed with the response)
    file.writelines(chunks)
    response = Response(iter(partial(file.read, _READ_BYTES), b""), headers={"Content-Length": str(file.tell())})
    file.seek(0)
    response.call_on_close(file.close)
    return response


def _watched(first: bytes, rest: Iterator[bytes], environ: WSGIEnvironment) -> Iterator[bytes]:
    environ[CUT_STATUS] = _CLIENT_LEFT
    try:
        yield first
        yield from rest
    except Exception as error:
        environ[CUT_STATUS] = 500
        LOGGER.error("request failed during its reply", exc_info=error, extra={"request_id": environ[REQUEST_ID]})
        yield _CUT_NOTE.format(environ[REQUEST_ID]).encode()  # for whoever opens the saved file anyway
        # Makes the server hang up without the closing chunk, and without logging the fault again.
        raise ConnectionResetError(errno.ECONNRESET, "reply cut short") from None
    del environ[CUT_STATUS]
