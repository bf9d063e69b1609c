"""The server's settings, all from the environment."""

import os
import re
from dataclasses import dataclass, field

from ..base.errors import InputError
from ..base.language import Text, excerpt
from .access import ApiKey, parse_keys
from .queries import FLAGS

LOG_LEVELS = ("debug", "info", "warning", "error")

_ORIGIN = re.compile(r"https?://(\[[0-9a-f:]+\]|[a-z0-9.-]+)(:[0-9]+)?")
_NOT_A_COUNT = Text("“{value}” is not a whole number of {least} or more.")
_NOT_A_FLAG = Text("“{value}” is neither true nor false.")
_NOT_A_LEVEL = Text("“{value}” is not one of {levels}.")
_NOT_AN_ORIGIN = Text("“{value}” is not an origin such as https://shop.example.")


@dataclass(frozen=True)
class Settings:
    cors_origins: tuple[str, ...] = ()
    log_level: str = "info"
    header_timeout: int = 5
    body_timeout: int = 10
    send_timeout: int = 60
    shutdown_timeout: int = 130
    max_jobs: int = 1
    job_seconds: int = 120
    job_mb: int = 1024
    api_keys: tuple[ApiKey, ...] = field(default=(), repr=False)
    public_checks: bool = False
    log_verdicts: bool = False


def read_settings() -> Settings:
    """Raises InputError, naming the variable, for a value that cannot be used."""
    level = os.environ.get("COUPLINT_LOG_LEVEL", "").lower() or Settings.log_level
    if level not in LOG_LEVELS:
        raise InputError([("COUPLINT_LOG_LEVEL", _NOT_A_LEVEL.fill(value=excerpt(level), levels=LOG_LEVELS))])
    keys = os.environ.get("COUPLINT_API_KEYS")
    return Settings(
        cors_origins=_origins(),
        log_level=level,
        header_timeout=_count("header_timeout"),
        body_timeout=_count("body_timeout"),
        send_timeout=_count("send_timeout"),
        shutdown_timeout=_count("shutdown_timeout", default=_count("job_seconds") + 10),
        max_jobs=_count("max_jobs", least=0),
        job_seconds=_count("job_seconds"),
        job_mb=_count("job_mb"),
        api_keys=() if keys is None else parse_keys("COUPLINT_API_KEYS", keys),
        public_checks=_flag("COUPLINT_PUBLIC_CHECKS"),
        log_verdicts=_flag("COUPLINT_LOG_VERDICTS"),
    )


def _count(setting: str, least: int = 1, default: int | None = None) -> int:
    variable = f"COUPLINT_{setting.upper()}"
    value = os.environ.get(variable) or str(default or getattr(Settings, setting))
    if not re.fullmatch("[0-9]{1,6}", value) or int(value) < least:
        raise InputError([(variable, _NOT_A_COUNT.fill(value=excerpt(value), least=least))])
    return int(value)


def _flag(variable: str) -> bool:
    value = os.environ.get(variable, "").strip().lower() or "false"
    if value not in FLAGS:
        raise InputError([(variable, _NOT_A_FLAG.fill(value=excerpt(value)))])
    return FLAGS[value]


def _origins() -> tuple[str, ...]:
    named = os.environ.get("COUPLINT_CORS_ORIGINS", "").lower().replace(",", " ").split()
    origins = tuple(origin.rstrip("/") for origin in named)
    for origin in origins:
        if origin != "*" and not _ORIGIN.fullmatch(origin):
            raise InputError([("COUPLINT_CORS_ORIGINS", _NOT_AN_ORIGIN.fill(value=excerpt(origin)))])
    return origins
