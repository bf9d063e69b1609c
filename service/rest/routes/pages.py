"""The web page, the input for shops and the API browser. All are static files, and load nothing from another host."""

from importlib import resources
from pathlib import Path

from flask import Blueprint, Response, send_from_directory

NAME = "pages"  # all its routes are open
_STATIC = Path(__file__).parent.parent / "static"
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
        return send_from_directory(_STATIC, "index.html")

    @pages.get("/embed.js")
    def embedded_input() -> Response:
        response = send_from_directory(_STATIC, "embed.js", mimetype="text/javascript", max_age=300)
        response.headers["Access-Control-Allow-Origin"] = "*"  # for a tag with `integrity` or `type="module"`
        return response

    @pages.get("/docs")
    def api_browser() -> Response:
        return send_from_directory(_STATIC, "docs.html")

    @pages.get("/docs/")
    def api_browser_with_slash() -> Response:
        return Response(status=308, headers={"Location": "../docs"})

    @pages.get("/static/<name>")
    def own_file(name: str) -> Response:
        return send_from_directory(_STATIC, name)

    @pages.get("/docs/<any('swagger-ui.css', 'swagger-ui-bundle.js'):name>")
    def swagger_file(name: str) -> Response:
        return send_from_directory(swagger_ui, name)

    @pages.after_request
    def confine(response: Response) -> Response:
        response.headers["Content-Security-Policy"] = _POLICY
        return response

    return pages
