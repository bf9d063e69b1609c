"""What a request asks for beside its body: parameters, language and format."""

from collections.abc import Collection, Mapping, Sequence
from urllib.parse import unquote
from wsgiref.types import WSGIEnvironment

from flask import Request

from ..base.errors import InputError
from ..base.language import Lang, Text
from ..schemas.queries import language_of

JSON = "application/json"
MEDIA_TYPES = {
    "json": JSON,
    "text": "text/plain; charset=utf-8",
    "verdict": "text/plain; charset=utf-8",
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_PARAMETERS = "couplint.parameters"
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


def given(request: Request, names: Collection[str], form: Mapping[str, str]) -> dict[str, str]:
    """The route's own parameters. An empty one counts as left out, unless it is the code."""
    found = {name: text for name, text in form.items() if name in names and text}
    for name, values in _parameters(request.environ).items():
        if name in names:
            if len(values) > 1:
                raise InputError([(name, _REPEATED)])
            if values[0] or name == "code":
                found[name] = values[0]
    return found


def language(request: Request) -> Lang:
    """For a request that may be faulty."""
    return language_of(_parameters(request.environ).get("lang", [""])[0]) or browser_language(request)


def browser_language(request: Request) -> Lang:
    if "ja" in request.environ.get("HTTP_ACCEPT_LANGUAGE", "").lower():
        for tag, quality in sorted(request.accept_languages, key=lambda entry: -entry[1]):
            if quality and (known := language_of(tag)):
                return known
    return "en"


def wanted_format(request: Request, by_accept: Sequence[str]) -> str:
    """One of these formats if the caller likes it better than JSON."""
    accept = request.environ.get("HTTP_ACCEPT", "").lower()
    if "text/" not in accept and "spreadsheetml" not in accept:
        return "json"
    formats = {MEDIA_TYPES[name].partition(";")[0]: name for name in ("json", *by_accept)}
    accepted = [(value.partition(";")[0].strip().lower(), quality) for value, quality in request.accept_mimetypes]
    return formats[type(request.accept_mimetypes)(accepted).best_match(formats) or JSON]
