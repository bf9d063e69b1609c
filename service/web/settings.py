"""The server's settings, all from the environment."""

import os
import re
from dataclasses import dataclass

from ..base.errors import InputError
from ..base.language import Text, excerpt

LOG_LEVELS = ("debug", "info", "warning", "error")

_ORIGIN = re.compile(r"https?://(\[[0-9a-f:]+\]|[a-z0-9.-]+)(:[0-9]+)?")
_NOT_SECONDS = Text("“{value}” is not a whole number of seconds above 0.", "「{value}」は 1 以上の秒数ではありません。")
_NOT_A_LEVEL = Text("“{value}” is not one of {levels}.", "「{value}」は {levels} のいずれでもありません。")
_NOT_AN_ORIGIN = Text(
    "“{value}” is not an origin such as https://shop.example.",
    "「{value}」は https://shop.example のようなオリジンではありません。",
)


@dataclass(frozen=True)
class Settings:
    cors_origins: tuple[str, ...] = ()
    log_level: str = "info"
    header_timeout: int = 5
    body_timeout: int = 10
    send_timeout: int = 60
    shutdown_timeout: int = 60


def read_settings() -> Settings:
    """Raises InputError, naming the variable, for a value that cannot be used."""
    level = os.environ.get("COUPLINT_LOG_LEVEL", "").lower() or Settings.log_level
    if level not in LOG_LEVELS:
        raise InputError([("COUPLINT_LOG_LEVEL", _NOT_A_LEVEL.fill(value=excerpt(level), levels=LOG_LEVELS))])
    timeouts = {name: _seconds(name) for name in Settings.__dataclass_fields__ if name.endswith("_timeout")}
    return Settings(_origins(), level, **timeouts)


def _seconds(setting: str) -> int:
    variable = f"COUPLINT_{setting.upper()}"
    value = os.environ.get(variable) or str(getattr(Settings, setting))
    if not re.fullmatch("[1-9][0-9]{0,5}", value):
        raise InputError([(variable, _NOT_SECONDS.fill(value=excerpt(value)))])
    return int(value)


def _origins() -> tuple[str, ...]:
    named = os.environ.get("COUPLINT_CORS_ORIGINS", "").lower().replace(",", " ").split()
    origins = tuple(origin.rstrip("/") for origin in named)
    for origin in origins:
        if origin != "*" and not _ORIGIN.fullmatch(origin):
            raise InputError([("COUPLINT_CORS_ORIGINS", _NOT_AN_ORIGIN.fill(value=excerpt(origin)))])
    return origins
