"""Joins the rows of `line_fields`."""

import keyword

from ...base.requests.fields import LineField
from .tables import TableRow


def line_fields_of(rows: list[TableRow]) -> list[LineField]:
    """A later row's headings come first, so that a user's outrank the built-in ones."""
    found: list[LineField] = []
    for row in rows:
        name, headings = row["name"], tuple(row["headings"])
        known = next((one for one in found if one.name == name and row["of"] in (None, one.of)), None)
        if keyword.iskeyword(name):
            raise row.error(f"name: a rule could not read `{name}`, which is a word of Python. Choose another")
        if known is None:
            own_name = [] if headings else [name]
            found.append(LineField(name, row["of"] or "line", row["type"] or "text", (*headings, *own_name)))
        elif row["type"] not in (None, known.type):
            raise row.error(f"type: `{known.of}.{name}` is already a {known.type}")
        else:
            found[found.index(known)] = known._replace(headings=(*headings, *known.headings))
    return found
