"""What a request asks for beside its body: parameters, language and format."""

import difflib
import re
from collections.abc import Collection, Mapping, Sequence

from flask import Request

from ..base.errors import InputError
from ..base.language import Lang, Text, excerpt
from .queries import language_of

JSON = "application/json"
MEDIA_TYPES = {
    "json": JSON,
    "text": "text/plain; charset=utf-8",
    "reply": "text/plain; charset=utf-8",
    "verdict": "text/plain; charset=utf-8",
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "xlsm": "application/vnd.ms-excel.sheet.macroEnabled.12",
    "ods": "application/vnd.oasis.opendocument.spreadsheet",
}
_MOST_STRAYS = 30
_NOT_HERE = Text(
    "This route does not take this as a parameter. Remove it, or put it in the JSON body; /docs says where it belongs."
)
_MISSPELT = Text("There is no such parameter. Did you mean `{meant}`?")
REPEATED = Text("Give this parameter once.")


def given(request: Request, names: Collection[str], form: Mapping[str, str]) -> dict[str, str]:
    """The route's own parameters. An empty one counts as left out, unless it is the code."""
    found = {name: text for name, text in form.items() if name in names and text}
    for name, values in request.args.lists():
        if name in names:
            if len(values) > 1:
                raise InputError([(name, REPEATED)])
            if values[0] or name == "code":
                found[name] = values[0]
    return found


def refuse_strays(
    request: Request, own: Collection[str], known: Collection[str], form: Mapping[str, str], body: object
) -> None:
    """A parameter that has no effect must not pass for a check that was made. Others, such as `_`, are ignored."""
    sent = request.args.to_dict() | dict(form)
    for name in [name for name in sent if name and name not in own][:_MOST_STRAYS]:
        in_body = body.get(name) if isinstance(body, dict) else None
        is_harmless = (name, sent[name]) == ("format", "json") or (in_body is not None and str(in_body) == sent[name])
        if name.removeprefix("duty.") in known and not is_harmless and name != "file":
            raise InputError([(name, _NOT_HERE)])
        if name not in known and (meant := _nearly(name, own) or _nearly(name, known)):
            raise InputError([(excerpt(name), _MISSPELT.fill(meant=meant))])


def _nearly(name: str, known: Collection[str]) -> str | None:
    plain = re.sub(r"^duty\W+|[\W_]", "", name[:60].lower())
    by_plain = {one.replace("_", ""): one for one in sorted(known)}
    longer_or_shorter = (one for one in by_plain if len(plain) > 2 and (one.startswith(plain) or plain == f"{one}uage"))
    close = difflib.get_close_matches(plain, by_plain, n=1, cutoff=0.8) or [*longer_or_shorter]
    close = close or [one for one in by_plain if len(one) > 3 and sorted(one) == sorted(plain)]
    return by_plain[close[0]] if close else None


def language(request: Request) -> Lang:
    """For a request that may be faulty."""
    return language_of(request.args.get("lang", "")) or browser_language(request)


def browser_language(request: Request) -> Lang:
    liked = (language_of(tag) for tag, quality in sorted(request.accept_languages, key=lambda one: -one[1]) if quality)
    return next(filter(None, liked), "en")


def wanted_format(request: Request, by_accept: Sequence[str]) -> str:
    """One of these formats if the caller likes it better than JSON."""
    accept = request.environ.get("HTTP_ACCEPT", "").lower()
    if "text/" not in accept and "spreadsheetml" not in accept:
        return "json"
    formats = {MEDIA_TYPES[name].partition(";")[0]: name for name in ("json", *by_accept)}
    accepted = [(value.partition(";")[0].strip().lower(), quality) for value, quality in request.accept_mimetypes]
    return formats[type(request.accept_mimetypes)(accepted).best_match(formats) or JSON]
