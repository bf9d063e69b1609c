"""The OpenAPI description, generated from the schemas that check requests and the classes that make results."""

from .document import as_yaml, openapi_document
from .version_3_0 import as_version_3_0

__all__ = ["as_version_3_0", "as_yaml", "openapi_document"]
