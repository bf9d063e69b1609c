"""The routes of the API, in the order of the spec."""

from . import health, orders, reference, select, spec, validate

ROUTES = [*validate.routes, *orders.routes, *select.routes, *reference.routes, *health.routes, *spec.routes]
