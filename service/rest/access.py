"""API keys. A route is closed unless it is declared open."""

import hashlib
import hmac
import re
from enum import Enum, auto
from typing import NamedTuple

from flask import Request

from ..base.errors import InputError
from ..base.language import Text

_ENTRY = re.compile(r"([\w.@-]+):([!-~]+)")
# These never quote the setting, as any part of it may be a key.
_MALFORMED = Text(
    "Entry {number} is not name:key. Write the entries as shop:KEY1,erp:KEY2, with keys in ASCII and without spaces. "
    "To run without keys, unset the variable."
)
_REPEATED = Text("Entry {number} has the key of an earlier one.")


class Access(Enum):
    CLOSED = auto()
    CHECKS = auto()  # open with COUPLINT_PUBLIC_CHECKS
    OPEN = auto()


class ApiKey(NamedTuple):
    name: str
    digest: bytes  # the key itself is not kept


def parse_keys(variable: str, setting: str) -> tuple[ApiKey, ...]:
    """An empty setting is refused too: a secret that failed to arrive must not open the service."""
    keys: list[ApiKey] = []
    for number, entry in enumerate(setting.split(","), 1):
        if not (found := _ENTRY.fullmatch(entry.strip())):
            raise InputError([(variable, _MALFORMED.fill(number=number))])
        key = ApiKey(found[1], _digest(found[2]))
        if any(key.digest == earlier.digest for earlier in keys):
            raise InputError([(variable, _REPEATED.fill(number=number))])
        keys.append(key)
    return tuple(keys)


def keys_sent(request: Request) -> list[str]:
    scheme, _, token = request.environ.get("HTTP_AUTHORIZATION", "").partition(" ")
    places = (token if scheme.lower() == "bearer" else "", request.environ.get("HTTP_X_API_KEY", ""))
    return [one.strip() for one in places if one.strip()]


def key_name(request: Request, keys: tuple[ApiKey, ...]) -> str | None:
    """Every key is compared, each in constant time, so the time taken says nothing about any of them."""
    sent = [_digest(one) for one in keys_sent(request)]
    names = [key.name for key in keys for digest in sent if hmac.compare_digest(digest, key.digest)]
    return names[0] if names else None


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.encode(errors="replace")).digest()
