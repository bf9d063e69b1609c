"""The routes of the API, in the order of the spec."""

from . import health, reference, select, spec, validate

ROUTES = [*validate.routes, *select.routes, *reference.routes, *health.routes, *spec.routes]
