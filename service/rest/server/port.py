"""The port that the environment asks for. As a program, this is the image's health check."""

import os
import sys

from ...base.errors import InputError
from ...base.language import Text, excerpt

DEFAULT_PORT = 8000

_NOT_A_PORT = Text("“{value}” is not a port from 0 to 65535.")


def configured_port() -> int:
    for variable in "COUPLINT_PORT", "PORT":
        value = os.environ.get(variable, "").strip()
        # Kubernetes sets COUPLINT_PORT=tcp://… in every pod once there is a Service named couplint.
        if not value or value.startswith(("tcp://", "udp://", "sctp://")):
            continue
        if not (value.isdecimal() and len(value) <= 5 and int(value) <= 65535):
            raise InputError([(variable, _NOT_A_PORT.fill(value=excerpt(value)))])
        return int(value)
    return DEFAULT_PORT


def is_healthy() -> bool:
    from http.client import HTTPConnection

    connection = HTTPConnection("127.0.0.1", configured_port(), timeout=3)
    try:
        connection.request("GET", "/healthz")
        return connection.getresponse().status == 200
    except OSError:
        return False


if __name__ == "__main__":
    sys.exit(0 if is_healthy() else 1)
