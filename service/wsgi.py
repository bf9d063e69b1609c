"""`couplint.wsgi:app`, for any WSGI server. It reads the same environment as `couplint serve`."""

from .folders import configured_rulebook
from .rest.app import create_app
from .rest.logs import LOGGER
from .rest.settings import read_settings
from .rest.warm_up import warm_up

__all__ = ["app"]

_rulebook = configured_rulebook()
for _warning in _rulebook.warnings:
    LOGGER.warning("%s", _warning)

app = create_app(_rulebook, read_settings())
warm_up(app)
