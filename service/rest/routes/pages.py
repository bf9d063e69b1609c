"""The web page, the input for shops and the API browser. All are static files, and load nothing from another host."""

import json
from importlib import resources
from pathlib import Path

from flask import Blueprint, Response, request, send_from_directory

from ...base.language import LANGUAGE_NAME, LANGUAGES, ROUNDING, translations
from ...orders.read.formats import file_endings

NAME = "pages"  # all its routes are open
_STATIC = Path(__file__).parent.parent / "static"
# These are joined into one script, so that one tag is enough.
_INPUT_PARTS = ("words", "style", "dom", "settings", "service", "options", "view", "submitting", "element")
# Not from the system's registry, in which Windows may call a script text/plain.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".html": "text/html", ".svg": "image/svg+xml"}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


def routes() -> Blueprint:
    pages = Blueprint(NAME, __name__)
    # Only its files: the package's own page has an inline script, which the policy forbids.
    swagger_ui = str(resources.files("flask_swagger_ui") / "dist")

    @pages.get("/")
    def page() -> Response:
        return _file(_STATIC, "index.html")

    @pages.get("/static/translations.js")
    def page_translations() -> Response:
        names = {lang: LANGUAGE_NAME.to(lang) for lang in LANGUAGES}
        shared = {"LANGUAGE_NAMES": names, "FILE_ENDINGS": file_endings(), "ROUNDING": ROUNDING}
        constants = [_translations("page"), *(f"const {name} = {json.dumps(one)};" for name, one in shared.items())]
        return _script("".join(f"export {one}\n" for one in constants))

    @pages.get("/static/embed.js")
    @pages.get("/embed.js")
    def embedded_input() -> Response:
        parts = [(_STATIC / "input" / f"{name}.js").read_text("utf-8") for name in _INPUT_PARTS]
        response = _script("\n".join(['(() => {\n"use strict";', _translations("input"), *parts, "})();\n"]))
        response.cache_control.max_age = 300
        response.headers["Access-Control-Allow-Origin"] = "*"  # for a tag with `integrity` or `type="module"`
        return response

    @pages.get("/docs")
    def api_browser() -> Response:
        return _file(_STATIC, "docs.html")

    @pages.get("/docs/")
    def api_browser_with_slash() -> Response:
        return Response(status=308, headers={"Location": "../docs"})

    @pages.get("/static/<name>")
    def own_file(name: str) -> Response:
        return _file(_STATIC, name)

    @pages.get("/docs/<any('swagger-ui.css', 'swagger-ui-bundle.js'):name>")
    def swagger_file(name: str) -> Response:
        return _file(swagger_ui, name)

    @pages.after_request
    def confine(response: Response) -> Response:
        response.headers["Content-Security-Policy"] = _POLICY
        return response

    return pages


def _file(folder: Path | str, name: str) -> Response:
    return send_from_directory(folder, name, mimetype=_MEDIA_TYPES.get(Path(name).suffix))


def _translations(script: str) -> str:
    """In a language file, a script's message has the script's name and the message's key as its context."""
    by_language = {
        lang: {
            key: text
            for (context, _), text in translations(lang).items()
            if (key := context.removeprefix(f"{script} ")) != context
        }
        for lang in LANGUAGES
    }
    return f"const TRANSLATIONS = {json.dumps(by_language)};"


def _script(source: str) -> Response:
    response = Response(source, content_type="text/javascript; charset=utf-8")
    response.add_etag()
    response.make_conditional(request)
    return response
