"""`couplint.wsgi:app`, for any WSGI server. It reads the same environment as `couplint serve`."""

from .catalogue.loading import configured_catalogue
from .web.app import create_app
from .web.logs import LOGGER
from .web.settings import read_settings
from .web.warm_up import warm_up

__all__ = ["app"]

_catalogue = configured_catalogue()
for _warning in _catalogue.warnings:
    LOGGER.warning("%s", _warning)

warm_up(_catalogue)
app = create_app(_catalogue, read_settings())
