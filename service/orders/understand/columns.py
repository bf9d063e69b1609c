"""Finds the fields of the line and the order by a table's headings, and reads them from its rows."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ...base.requests.fields import LineField
from ...base.requests.line import FieldValue, Unclear
from ...rulebook.rulebook import Rulebook, once_per_rulebook
from ...rulebook.typed_values import ValueReader, typed_values_of
from ..read.rows import Row
from .headers import plain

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
        if found := _field_headed(header.cells[column], known):
            line_field, rank = found
            ranked.setdefault(line_field, []).append((rank, column))
    return {
        one: [column for rank, column in places if _is_text(one) or rank == min(places)[0]]
        for one, places in ranked.items()
    }


def starts_table(row: Row, rulebook: Rulebook) -> bool:
    """Where there is no code column, as in a letter, any row that names fields does."""
    if len(row.cells) < 2 or any(cell[:1].isdigit() for cell in row.cells):
        return False
    is_wide = len(row.cells) > 3
    fields_needed = 2 if is_wide else 1
    return len(fields_under(row, rulebook)) >= fields_needed


def _field_headed(heading: str, known: dict[str, tuple[LineField, int]]) -> tuple[LineField, int] | None:
    """A heading may be in two languages. One with a digit counts only as a whole."""
    halves = [] if re.search(r"\d", heading) else re.split(r"[/\n]", heading)
    keys = map(heading_key, [heading, *halves])
    return next((known[key] for key in keys if key in known), None) or _of_words(heading, known)


def _of_words(heading: str, known: dict[str, tuple[LineField, int]]) -> tuple[LineField, int] | None:
    """Such as "Buyer's remarks" or "Description 2". A name, as in "Contact name", is no such word."""
    last_word = heading_key(next(iter(re.findall(r"[^\W\d]+", heading)[-1:]), ""))
    found = known.get(last_word)
    return found if found and _is_text(found[0]) and last_word not in _NAMES else None


def _is_text(field: LineField) -> bool:
    return (field.of, field.name) == ("line", "text")


class _FieldReader(NamedTuple):
    field: LineField
    columns: list[int]
    read: Callable[[str], FieldValue]


class Columns:
    """What the columns under one header hold."""

    def __init__(self, header: Row, rows: Iterable[Row], rulebook: Rulebook, *, but: Collection[int | None]) -> None:
        """`rows` are read once more if a cell has two readings."""
        self.header, self._rows, self._typed = header, rows, typed_values_of(rulebook)
        self.by_field = fields_under(header, rulebook, but=but)
        self.of_words = [at for one, places in self.by_field.items() if _is_text(one) for at in places]
        self.of_values = [at for one, places in self.by_field.items() if not _is_text(one) for at in places]
        self.of_the_order = [at for one, places in self.by_field.items() if one.of == "order" for at in places]
        keys = [heading_key(cell) or cell.strip() for cell in header.cells]
        known = (heading_key(word.text) or word.text for word in rulebook.words.meaning("position_heading"))
        self.of_positions = next((keys.index(key) for key in known if key in keys and keys.index(key) not in but), None)
        self._readers = [_FieldReader(one, places, self._reader(one, places)) for one, places in self.by_field.items()]

    def values_in(self, row: Row) -> dict[str, dict[str, FieldValue]]:
        """The fields of the `line`, and those of the `order`."""
        found: dict[str, dict[str, FieldValue]] = {"line": {}, "order": {}}
        for line_field, columns, read in self._readers:
            if len(columns) == 1 and not row.marks:
                text = row.cell(columns[0])
                if text and not text.isspace():
                    found[line_field.of][line_field.name] = read(text)
            elif texts := list(dict.fromkeys(_standing_texts(row, columns))):
                found[line_field.of][line_field.name] = _one_value(line_field, texts, read)
        return found

    def _reader(self, field: LineField, columns: list[int]) -> Callable[[str], FieldValue]:
        if field.type == "text":
            return self._typed.currency if (field.of, field.name) == ("order", "currency") else str.strip
        readings, rows = self._typed.numbers if field.type == "number" else self._typed.dates, self._rows
        reader = ValueReader(readings, lambda: (row.cell(at) for row in rows for at in columns))
        return lru_cache(_DIFFERENT_CELLS, typed=True)(reader.value)


def words_in(row: Row, columns: Iterable[int]) -> str:
    texts = _standing_texts(row, columns) if row.marks else map(row.cell, columns)
    return "\n".join([text for text in texts if text and isinstance(text, str)])


def _standing_texts(row: Row, columns: Iterable[int]) -> Iterator[str | Unclear]:
    """Without struck text. A formula without a saved value is unclear."""
    for at in columns:
        if row.marks and at in row.marks.unsaved:
            yield Unclear(row.marks.unsaved[at])
        elif row.marks and at in row.marks.struck:
            yield from filter(None, [row.marks.text_left(at)])
        elif row.cell(at).strip():
            yield row.cell(at)


def _one_value(field: LineField, texts: list[str | Unclear], read: Callable[[str], FieldValue]) -> FieldValue:
    if _is_text(field):
        return "\n".join([text.strip() for text in texts if isinstance(text, str)])
    values = {text if isinstance(text, Unclear) else read(text) for text in texts}
    if len(values) == 1:
        return values.pop()
    return Unclear(" / ".join(one.text if isinstance(one, Unclear) else one for one in texts))
