"""`couplint.wsgi:app`, for any WSGI server. It reads the same environment as `couplint serve`."""

from .rest.app import create_app
from .rest.logs import LOGGER
from .rest.settings import read_settings
from .rest.warm_up import warm_up
from .rulebook.folder.loading import configured_catalogue

__all__ = ["app"]

_catalogue = configured_catalogue()
for _warning in _catalogue.warnings:
    LOGGER.warning("%s", _warning)

warm_up(_catalogue)
app = create_app(_catalogue, read_settings())
