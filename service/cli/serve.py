"""couplint serve, and couplint openapi"""

import os
import sys

import click

from ..folders import configured_rulebook
from .common import Refusal
from .output import write

_NEEDS_UNIX = (
    "`couplint serve` runs gunicorn, which does not run on Windows. Use WSL, the Docker image, or another "
    "WSGI server: waitress-serve --listen 127.0.0.1:8000 couplint.wsgi:app"
)


@click.command()
@click.option("--host", default="127.0.0.1", envvar="COUPLINT_HOST", show_default=True, show_envvar=True)
@click.option("--port", type=click.IntRange(0, 65535), help="[env var: COUPLINT_PORT, then PORT; default: 8000]")
@click.option(
    "--workers", type=click.IntRange(min=1), default=2, envvar="COUPLINT_WORKERS", show_default=True, show_envvar=True
)
def serve(host: str, port: int | None, workers: int) -> None:
    """Run the REST API and the web page. SIGHUP reloads the rules."""
    if sys.platform == "win32" or not hasattr(os, "fork"):
        raise Refusal(_NEEDS_UNIX)
    from ..rest.server import master
    from ..rest.server.port import configured_port
    from ..rest.settings import read_settings

    master.serve(host, configured_port() if port is None else port, workers, read_settings())


@click.command()
def openapi() -> None:
    """Write the OpenAPI description of the REST API."""
    from ..rest.openapi.document import Spec
    from ..rest.routes import ROUTES

    write([Spec(configured_rulebook(), ROUTES).yaml.encode()], "yaml")
