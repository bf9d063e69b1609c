"""The OpenAPI description, from the types of requests and replies."""
