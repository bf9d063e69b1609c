"""Joins the rows of `line_fields`."""

import keyword

from ...base.requests.fields import LineField
from .tables import TableRow

# Newer than some folders, whose own fields of these names keep their meaning.
_NEWER_FIELDS = ("article", "amount", "total", "sender")
_BUILT_IN_TABLE = "tables/line-fields.yaml"


def line_fields_of(rows: list[TableRow]) -> list[LineField]:
    """A later row's headings come first, so that a user's outrank the built-in ones."""
    found: dict[tuple[str, str], LineField] = {}
    for row in rows:
        name = row["name"]
        if keyword.iskeyword(name):
            raise row.error(f"name: a rule could not read `{name}`, which is a word of Python. Choose another")
        known = next((one for one in found.values() if one.name == name and row["of"] in (None, one.of)), None)
        has_other_type = known is not None and row["type"] not in (None, known.type)
        if known and has_other_type and name not in _NEWER_FIELDS:
            raise row.error(f"type: `{known.of}.{name}` is already a {known.type}")
        if known and not has_other_type:
            found[known.of, name] = _with_headings(known, row)
        declared = _declared_by(row)
        if known is None or has_other_type:
            found[declared.of, name] = declared
        elif name in _NEWER_FIELDS:  # without `of`, such a row has always declared a field of the line
            found.setdefault((declared.of, name), declared)
    return list(found.values())


def _declared_by(row: TableRow) -> LineField:
    headings = tuple(row["headings"] or [row["name"]])
    own = () if row.location.file.endswith(_BUILT_IN_TABLE) else headings
    return LineField(row["name"], row["of"] or "line", row["type"] or "text", headings, own)


def _with_headings(known: LineField, row: TableRow) -> LineField:
    added = tuple(heading for heading in row["headings"] if heading not in known.headings)
    return known._replace(headings=(*row["headings"], *known.headings), own_headings=(*added, *known.own_headings))
