"""What a request asks for beside its body: parameters, language and format."""

from collections.abc import Sequence
from urllib.parse import unquote
from wsgiref.types import WSGIEnvironment

from flask import Request

from ..base.errors import InputError
from ..base.language import LANGUAGES, UNKNOWN_LANGUAGE, Lang, Text
from ..schemas.fields import REQUIRED

JSON = "application/json"
MEDIA_TYPES = {
    "json": JSON,
    "text": "text/plain; charset=utf-8",
    "verdict": "text/plain; charset=utf-8",
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
CODE_FORMATS, BATCH_FORMATS, FILE_FORMATS = (
    ("json", "text", "verdict"),
    ("json", "text"),
    ("json", "text", "csv", "xlsx"),
)

_PARAMETERS = "couplint.parameters"
_FLAGS = {"true": True, "1": True, "false": False, "0": False}
_NOT_A_FLAG = Text("Give true or false.", "true か false で指定してください。")
_NOT_A_FORMAT = Text("Give one of: {formats}.", "次のいずれかを指定してください: {formats}。")
_REPEATED = Text("Give this parameter once.", "このパラメータは1回だけ指定してください。")


def _parameters(environ: WSGIEnvironment) -> dict[str, list[str]]:
    """As `request.args`, but quicker. A byte that is not UTF-8 stays percent-encoded."""
    found: dict[str, list[str]] | None = environ.get(_PARAMETERS)
    if found is None:
        found = environ[_PARAMETERS] = {}
        for pair in environ.get("QUERY_STRING", "").encode("latin-1").decode(errors="replace").split("&"):
            name, _, value = pair.replace("+", " ").partition("=")
            found.setdefault(unquote(name), []).append(unquote(value, errors="werkzeug.url_quote"))
    return found


def parameter(request: Request, name: str) -> str | None:
    values = _parameters(request.environ).get(name, ())
    if len(values) > 1:
        raise InputError([(name, _REPEATED)])
    return values[0] if values else None


def required(request: Request, name: str) -> str:
    value = parameter(request, name)
    if value is None:
        raise InputError([(name, REQUIRED)])
    return value


def language(request: Request) -> Lang:
    asked = parameter(request, "lang")
    if not asked:
        return browser_language(request)
    if known := _language_of(asked):
        return known
    raise InputError([("lang", UNKNOWN_LANGUAGE)])


def browser_language(request: Request) -> Lang:
    if "ja" in request.environ.get("HTTP_ACCEPT_LANGUAGE", "").lower():
        for tag, quality in sorted(request.accept_languages, key=lambda entry: -entry[1]):
            if quality and (known := _language_of(tag)):
                return known
    return "en"


def _language_of(tag: str) -> Lang | None:
    """Ours for a tag such as ja-JP, if we have it."""
    primary = tag.lower().partition("-")[0]
    return next((known for known in LANGUAGES if known == primary), None)


def flag(name: str, written: str | None) -> bool:
    """`true` or `false`, however a caller's language spells it."""
    meaning = _FLAGS.get((written or "false").lower())
    if meaning is None:
        raise InputError([(name, _NOT_A_FLAG)])
    return meaning


def wanted_format(request: Request, offered: Sequence[str], by_accept: Sequence[str] = ()) -> str:
    """By the parameter `format`. Without one, a format in `by_accept` if the caller likes it better than JSON."""
    if named := parameter(request, "format"):
        if named.lower() not in offered:
            raise InputError([("format", _NOT_A_FORMAT.fill(formats=offered))])
        return named.lower()
    accept = request.environ.get("HTTP_ACCEPT", "").lower()
    if "text/" not in accept and "spreadsheetml" not in accept:
        return "json"
    formats = {MEDIA_TYPES[name].partition(";")[0]: name for name in ("json", *by_accept)}
    accepted = [(value.partition(";")[0].strip().lower(), quality) for value, quality in request.accept_mimetypes]
    return formats[type(request.accept_mimetypes)(accepted).best_match(formats) or JSON]
