"""The fields of a line and an order, as a message names them to a clerk."""

from ..base.language import Text
from ..base.requests.fields import LineField
from .rulebook import Rulebook

_BUILT_IN = {
    "line.article": Text("article number", context="field"),
    "line.quantity": Text("quantity", context="field"),
    "line.unit": Text("unit", context="field"),
    "line.unit_price": Text("unit price", context="field"),
    "line.amount": Text("amount", context="field"),
    "line.delivery_date": Text("delivery date", context="field"),
    "line.text": Text("description", context="field"),
    "order.number": Text("order number", context="field"),
    "order.customer": Text("customer", context="field"),
    "order.date": Text("order date", context="field"),
    "order.currency": Text("currency", context="field"),
    "order.total": Text("total", context="field"),
    "order.sender": Text("sender", context="field"),
}


def label_of(rulebook: Rulebook, field: str) -> Text | str:
    """A field of the user's is known by its first heading."""
    field = field.replace("lines.", "line.")
    own = (one.headings[0] for one in rulebook.vocabulary.line_fields if one.full_name == field)
    return _BUILT_IN.get(field) or next(own, field)


def own_fields(rulebook: Rulebook) -> list[LineField]:
    return [one for one in rulebook.vocabulary.line_fields if one.full_name not in _BUILT_IN]
