"""Checks order codes for Miki Pulley SERVOFLEX shaft couplings. Only the names in __all__ are public."""

from .api import Catalogue, validate
from .base.errors import CouplintError, InputError, RulesError
from .base.results import Finding, Hub, Order, OrderLine, Part, Result, Suggestion
from .base.version import VERSION as __version__

__all__ = [
    "Catalogue",
    "CouplintError",
    "Finding",
    "Hub",
    "InputError",
    "Order",
    "OrderLine",
    "Part",
    "Result",
    "RulesError",
    "Suggestion",
    "__version__",
    "validate",
]
