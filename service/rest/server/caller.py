"""Tells whether a client is still there. Only gunicorn shows us its socket."""

import socket
from wsgiref.types import WSGIEnvironment

from ...base.language import Text
from ..monitoring import CALLER_LEFT
from ..problems import BadRequestError
from .job_process import is_readable

_LEFT = Text("The caller closed the connection.")


class Caller:
    def __init__(self, environ: WSGIEnvironment) -> None:
        self._socket: socket.socket | None = environ.get("gunicorn.socket")
        self._takes_interim_reply = environ.get("SERVER_PROTOCOL") == "HTTP/1.1"
        self._was_asked = False

    def require_presence(self) -> None:
        if self._socket and self._has_left(self._socket):
            raise BadRequestError(_LEFT, CALLER_LEFT)

    def _has_left(self, client: socket.socket) -> bool:
        """A client may stop sending and still listen. Only writing tells: a closed socket answers with a reset."""
        try:
            if not is_readable(client.fileno(), 0) or client.recv(1, socket.MSG_PEEK):
                return False
            if self._takes_interim_reply and not self._was_asked:
                self._was_asked = True
                client.sendall(b"HTTP/1.1 100 Continue\r\n\r\n")
            return not self._takes_interim_reply or bool(client.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR))
        except OSError:
            return True
