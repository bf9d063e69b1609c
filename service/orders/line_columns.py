"""Finds the fields of the line and the order by a table's headings, and reads them from its rows."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ..base.requests.context import Context
from ..base.requests.fields import LineField
from ..base.requests.line import FieldValue, Unclear
from ..rulebook.rulebook import Rulebook, once_per_rulebook
from ..rulebook.typed_values import Column, typed_values_of
from .formats.sheets import Row
from .headers import plain
from .marked_cells import text_left_standing

_IN_BRACKETS = re.compile(r"[(\[][^\d()\[\]]*[)\]]")  # a unit. With a digit, as in "per 100", it changes the meaning
_NAMES = ("name", "名称")
_DIFFERENT_CELLS = 2048  # of one column, whose values are kept


def heading_key(heading: str) -> str:
    text = plain(heading)
    return re.sub(r"[\W_]", "", _IN_BRACKETS.sub("", text)) or re.sub(r"[\W_]", "", text)


@once_per_rulebook
def _fields_by_heading(rulebook: Rulebook) -> dict[str, tuple[LineField, int]]:
    """Each with the heading's rank. A user's field comes later, and so takes over a built-in one's heading."""
    declared = rulebook.vocabulary.line_fields
    return {
        heading_key(heading): (one, rank)
        for one in declared
        for rank, heading in reversed(list(enumerate(one.headings)))
    }


def fields_under(header: Row, rulebook: Rulebook, *, but: Iterable[int | None] = ()) -> dict[LineField, list[int]]:
    """The columns of each field. All that hold words count, and otherwise those with the best heading."""
    known, ranked = _fields_by_heading(rulebook), dict[LineField, list[tuple[int, int]]]()
    for column in sorted(set(range(len(header.cells))) - set(but)):
        cell = header.cells[column]
        keys = (
            heading_key(text)
            for text in (cell, *re.split(r"[/\n]", cell))
            if not re.search(r"\d", cell) or text is cell
        )
        if found := next((known[key] for key in keys if key in known), None) or _of_words(cell, known):
            ranked.setdefault(found[0], []).append((found[1], column))
    return {
        one: [column for rank, column in places if _is_text(one) or rank == min(places)[0]]
        for one, places in ranked.items()
    }


def _of_words(heading: str, known: dict[str, tuple[LineField, int]]) -> tuple[LineField, int] | None:
    """Such as "Buyer's remarks" or "Description 2". A name, as in "Contact name", is no such word."""
    last_word = heading_key(next(iter(re.findall(r"[^\W\d]+", heading)[-1:]), ""))
    found = known.get(last_word)
    return found if found and _is_text(found[0]) and last_word not in _NAMES else None


def _is_text(field: LineField) -> bool:
    return (field.of, field.name) == ("line", "text")


class _Reader(NamedTuple):
    field: LineField
    columns: list[int]
    read: Callable[[str], FieldValue]


class LineColumns:
    def __init__(self, columns: dict[LineField, list[int]], rows: Iterable[Row], rulebook: Rulebook) -> None:
        """`rows` are read once more if a cell has two readings."""
        self._rows, self._typed = rows, typed_values_of(rulebook)
        self._readers = [_Reader(one, places, self._reader(one, places)) for one, places in columns.items()]
        self.of_words = [at for one, places in columns.items() if _is_text(one) for at in places]

    def context_of(self, row: Row, around: Context) -> Context:
        """What the request says fills in what the row lacks."""
        found = {"line": dict(around.line or {}), "order": dict(around.order or {})}
        for field, columns, read in self._readers:
            if len(columns) == 1 and not row.marks:
                text = row.cell(columns[0])
                if text and not text.isspace():
                    found[field.of][field.name] = read(text)
            elif texts := list(dict.fromkeys(_standing_texts(row, columns))):
                found[field.of][field.name] = _one_value(field, texts, read)
        return around._replace(line=found["line"], order=found["order"])

    def _reader(self, field: LineField, columns: list[int]) -> Callable[[str], FieldValue]:
        if field.type == "text":
            return self._typed.currency if (field.of, field.name) == ("order", "currency") else str.strip
        readings = self._typed.numbers if field.type == "number" else self._typed.dates
        column = Column(readings, lambda: (row.cell(at) for row in self._rows for at in columns))
        return lru_cache(_DIFFERENT_CELLS, typed=True)(column.value)


def words_in(row: Row, columns: list[int]) -> str:
    texts = _standing_texts(row, columns) if row.marks else map(row.cell, columns)
    return "\n".join([text for text in texts if text and isinstance(text, str)])


def _standing_texts(row: Row, columns: list[int]) -> Iterator[str | Unclear]:
    """Without struck text. A formula without a saved value is unclear."""
    for at in columns:
        if row.marks and at in row.marks.unsaved:
            yield Unclear(row.marks.unsaved[at])
        elif row.marks and at in row.marks.struck:
            yield from filter(None, [text_left_standing(row.marks.struck[at])])
        elif row.cell(at).strip():
            yield row.cell(at)


def _one_value(field: LineField, texts: list[str | Unclear], read: Callable[[str], FieldValue]) -> FieldValue:
    if _is_text(field):
        return "\n".join([text.strip() for text in texts if isinstance(text, str)])
    values = {text if isinstance(text, Unclear) else read(text) for text in texts}
    return (
        values.pop()
        if len(values) == 1
        else Unclear(" / ".join(one.text if isinstance(one, Unclear) else one for one in texts))
    )
