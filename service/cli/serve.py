"""couplint serve, and couplint openapi"""

import click

from ..catalogue.loading import configured_catalogue
from .output import write


@click.command()
@click.option("--host", default="127.0.0.1", envvar="COUPLINT_HOST", show_default=True, show_envvar=True)
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, envvar="COUPLINT_PORT", show_default=True, show_envvar=True
)
@click.option(
    "--workers", type=click.IntRange(min=1), default=2, envvar="COUPLINT_WORKERS", show_default=True, show_envvar=True
)
def serve(host: str, port: int, workers: int) -> None:
    """Run the REST API and the web page. SIGHUP reloads the rules."""
    from ..server import master
    from ..web.settings import read_settings

    master.serve(host, port, workers, read_settings())


@click.command()
def openapi() -> None:
    """Write the OpenAPI description of the REST API."""
    from ..web.openapi import openapi_yaml

    write([openapi_yaml(configured_catalogue()).encode()], "yaml")
