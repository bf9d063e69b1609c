"""The OpenAPI description, generated from the schemas that check requests and the classes that make results."""

from .document import openapi_yaml

__all__ = ["openapi_yaml"]
