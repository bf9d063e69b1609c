"""Checks order codes for Miki Pulley SERVOFLEX shaft couplings. Only the names in __all__ are public."""

from .api import validate
from .base.errors import InputError, RulesError
from .base.results import Finding, Hub, Part, Result, Suggestion
from .base.version import VERSION as __version__

__all__ = ["Finding", "Hub", "InputError", "Part", "Result", "RulesError", "Suggestion", "__version__", "validate"]
