"""Takes the texts of an item that has several rows. What stands in one column is one text, as in a cell."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ..read.rows import Row
from .columns import Columns
from .fields.labels import Given, Label
from .fields.names import AMOUNT, ARTICLE, DELIVERY, TEXT, UNIT
from .finder import CodeFinder


class TableRow(NamedTuple):
    row: Row
    columns: Columns


def givens_of_item(rows: Sequence[TableRow], finder: CodeFinder, *, may_shift: bool = False) -> list[Given]:
    if len(rows) == 1:
        return rows[0].columns.givens_in(rows[0].row, may_shift=may_shift)
    givens: list[Given] = []
    by_column: dict[tuple[Label, int], list[str]] = defaultdict(list)  # two columns may have one heading
    for row, columns in rows:
        in_row = (
            _of_remark(row, columns, finder)
            if _is_remark(row, columns, finder)
            else columns.givens_in(row, may_shift=may_shift)
        )
        for at, (label, text) in enumerate(in_row):
            if label.is_column and label.name != TEXT:
                by_column[label, [one.label for one in in_row[:at]].count(label)].append(text)
            elif label.name != ARTICLE or not any(one.label.name == ARTICLE for one in givens):
                givens.append(Given(label, text))
    for (label, _), texts in by_column.items():
        joined = " ".join(dict.fromkeys(texts)) if label.type == "text" else "\n".join(texts)
        givens.append(Given(label, texts[0] if len(texts) == 1 else joined))  # a stored number stays one
    return givens


def _is_remark(row: Row, columns: Columns, finder: CodeFinder) -> bool:
    """Such as "less 10 % discount". It may run under the headings of figures."""
    if columns.has_quantity(row) or columns.position_in(row):
        return False
    for at in columns.named(DELIVERY):
        terms = finder.terms(row.cell(at))
        if columns.can_read(row, at) or (terms and all(one.is_number or one.has("month") for one in terms)):
            return False  # a date, or a line of a wrapped one
    figures = [at for at, label in columns.labels.items() if label.type != "text" or label.name == UNIT]
    has_words_under_figures = any(len(row.cell(at).split()) > 1 and not columns.can_read(row, at) for at in figures)
    return has_words_under_figures or bool(finder.givens_among_words("  ".join(row.cells)))


def _of_remark(row: Row, columns: Columns, finder: CodeFinder) -> list[Given]:
    """Of its cells, only a description and an amount are what their headings say."""
    amounts = [at for at in columns.named(AMOUNT) if columns.can_read(row, at)]
    in_cells = [Given(columns.labels[at], row.cell(at)) for at in (*amounts, *columns.of_words) if row.cell(at).strip()]
    words = "  ".join(cell for at, cell in enumerate(row.cells) if cell and at not in amounts)
    return in_cells + finder.givens_among_words(words)
