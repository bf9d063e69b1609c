"""Logs as one JSON object a line, on standard error."""

import logging
import os
import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from flask import has_request_context, request

from ..base import limits
from ..base.replies import to_json
from ..base.results import Order, Result

REQUEST_ID = "couplint.request_id"
LOGGER = logging.getLogger("couplint")
# JSON may hold these as they are, but some readers of logs end a line at them.
_ESCAPES = {point: f"\\u{point:04x}" for point in (*range(0x80, 0xA0), 0x2028, 0x2029)}


def _line(created: float, level: str, message: str, fields: dict[str, Any]) -> bytes:
    moment = f"{time.strftime('%Y-%m-%dT%H:%M:%S', time.gmtime(created))}.{int(created % 1 * 1000):03}Z"
    line = to_json({"time": moment, "level": level, "pid": os.getpid(), "message": message, **fields})
    return line if line.isascii() else line.decode().translate(_ESCAPES).encode()


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        of_request = request.environ.get(REQUEST_ID) if has_request_context() else None
        fields = {"request_id": getattr(record, "request_id", of_request)}
        fields["exception"] = self.formatException(record.exc_info) if record.exc_info else None
        given = {name: value for name, value in fields.items() if value}
        return _line(record.created, record.levelname.lower(), record.getMessage(), given).decode()


def log_as_json(level: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(level=level.upper(), handlers=[handler], force=True)
    logging.captureWarnings(True)


def log_request(fields: dict[str, Any]) -> None:
    """Written directly: the logging module would add a tenth to the cost of a request."""
    if LOGGER.isEnabledFor(logging.INFO):
        write_lines([_line(time.time(), "info", "request", fields)])


def verdict_line(result: Result, order: Mapping[str, object], of_request: Mapping[str, object]) -> bytes:
    """At any log level, as it has a setting of its own."""
    fields = {
        **of_request,
        **_of_order(order),
        "input": result.input[: limits.CODE_CHARACTERS],
        "code": result.code,
        "verdict": result.verdict,
        "rules": [finding.rule for finding in result.errors + result.notices],
        "catalogue_version": result.catalogue_version,
    }
    return _line(time.time(), "info", "verdict", fields)


def order_line(order: Order, catalogue_version: str, of_request: Mapping[str, object]) -> bytes:
    """Its `rules` are its own, and the errors of its lines."""
    findings = [*order.errors, *order.notices, *(error for line in order.lines for error in line.result.errors)]
    fields = {
        **of_request,
        **_of_order(order.order),
        "file": order.file and order.file[: limits.CODE_CHARACTERS],
        "lines": len(order.lines),
        "verdict": order.verdict,
        "rules": list(dict.fromkeys(finding.rule for finding in findings)),
        "catalogue_version": catalogue_version,
    }
    return _line(time.time(), "info", "order", fields)


def _of_order(fields: Mapping[str, object]) -> dict[str, str]:
    keys = {"order_number": "number", "customer": "customer", "sender": "sender"}
    return {key: str(fields[name])[: limits.CODE_CHARACTERS] for key, name in keys.items() if name in fields}


def write_lines(lines: list[bytes]) -> None:
    for line in lines:
        with suppress(OSError):  # a full disk must not fail a checkout
            os.write(sys.stderr.fileno(), line + b"\n")
