"""What a request asks for beside its body: parameters, language and format."""

from flask import Request

from ..base.errors import InputError
from ..base.language import LANGUAGES, UNKNOWN_LANGUAGE, Lang, Text
from ..schemas.fields import REQUIRED

JSON = "application/json"

_REPEATED = Text("Give this parameter once.", "このパラメータは1回だけ指定してください。")


def parameter(request: Request, name: str) -> str | None:
    values = request.args.getlist(name) if name in request.args else []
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


def prefers(request: Request, media_type: str) -> bool:
    """Whether the caller likes this better than JSON."""
    if "text/" not in request.environ.get("HTTP_ACCEPT", "").lower():
        return False
    accepted = [(value.partition(";")[0].strip().lower(), quality) for value, quality in request.accept_mimetypes]
    return type(request.accept_mimetypes)(accepted).best_match([JSON, media_type]) == media_type
