"""Finds the fields of the line and the order by a table's headings, and takes their texts from its rows."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..read.rows import Row
from .fields.free_text import free_text_of
from .fields.head_labels import head_labels_of
from .fields.labels import (
    AMOUNT,
    ARTICLE,
    BASIS,
    DATE,
    DELIVERY,
    DISCOUNT,
    FIGURES,
    LIST_PRICE,
    NO_DATE_LABEL,
    NO_LABEL,
    NUMBER,
    OTHER,
    POSITION,
    PRICE,
    QUANTITY,
    SURCHARGE,
    TEXT,
    UNIT,
    UNKNOWN_DATE,
    Given,
    Label,
    Rank,
    best_labelled,
)
from .finder import CodeFinder
from .headers import headings_of

POSITION_NUMBER = r"(?P<number>[0-9]{1,6}(?:[.,-][0-9]{1,3}){0,2})"
_POSITION = re.compile(rf"{POSITION_NUMBER}[.)]?")
_ARTICLE_NUMBER = re.compile(r"(?=.*[0-9])(?!.*[a-z]{4})[^\s\[\u3040-\u9fff]{1,40}(?: [^\s\u3040-\u9fff]{1,20})?")
_HAS_DIGIT = re.compile(r"\d").search
_IN_WORDS_TOO = (DELIVERY, UNKNOWN_DATE, LIST_PRICE, DISCOUNT, SURCHARGE, BASIS)


def is_header(row: Row, finder: CodeFinder, *, has_own_columns: bool = True) -> bool:
    """It has no figure, and names what an order lists. Labels above the values of a head name no such thing."""
    if len(row.cells) < 2 or any(map(starts_with_a_figure, row.cells)):
        return False
    cells = [cell for cell in row.cells if cell.strip()]
    labels = [label for cell in cells if (label := finder.labels.heading(cell))]
    names = {label.name for label in labels if label.is_field or label.name == POSITION}
    if not any(name.startswith("line.") and name != DELIVERY for name in names) and not {POSITION, DELIVERY} <= names:
        return False
    is_narrow = has_own_columns and len(cells) in (2, 3) and not names.isdisjoint(FIGURES)
    has_code_heading = len(labels) < len(cells) and any(map(headings_of(finder.rulebook).is_usual, cells))
    return len(names) > 1 or is_narrow or (has_code_heading and ARTICLE not in names)


def starts_with_a_figure(text: str) -> bool:
    """Or with a code or an item number. A heading may still say "per 100"."""
    return bool(_HAS_DIGIT(text.lstrip().partition(" ")[0])) and not re.match(r"[^\d(（/]+[(（/]", text)


class SumRow(NamedTuple):
    """Of totals, tax, freight or a discount."""

    name: str
    givens: list[Given]  # its amount, if that stands in the column of amounts


class Columns:
    """What the columns under one header hold."""

    def __init__(self, header: Row, finder: CodeFinder, *, of_codes: int | None, but: Collection[int] = ()) -> None:
        self.header, self._finder, self._labels, self._but = header, finder, finder.labels, but
        self._sums, self._free_text = head_labels_of(finder.rulebook), free_text_of(finder.rulebook)
        headed = {
            at: label for at, cell in enumerate(header.cells) if at not in but and (label := self._labels.heading(cell))
        }
        self.of_articles = self._article_columns(headed, of_codes)
        self._known = {*headed, *self.of_articles, of_codes}
        headed = {at: label for at, label in headed.items() if at != of_codes and at not in self.of_articles}
        best = best_labelled(headed.values())
        self.labels = {
            at: label for at, label in headed.items() if label in best and label.name not in (POSITION, OTHER)
        }
        self.labels |= self._read_otherwise(is_in_document=of_codes is None)
        self.of_positions = next((at for at, label in headed.items() if label in best and label.name == POSITION), None)
        if not self.of_articles:  # "Item" may stand above either
            self.of_articles = [at for at, label in headed.items() if label.name == POSITION]
        self.of_words, self.of_quantities = self.named(TEXT), self.named(QUANTITY)
        self.of_the_order = [at for at, label in self.labels.items() if label.name.startswith("order.")]

    def _article_columns(self, headed: dict[int, Label], of_codes: int | None) -> list[int]:
        """The best first. "Bestellnummer" above the lines of a document is the number to order an article by."""
        found = sorted((at for at, label in headed.items() if label.name == ARTICLE), key=lambda at: headed[at].place)
        is_usual = headings_of(self._finder.rulebook).is_usual
        if of_codes is not None:
            return [of_codes, *found] if is_usual(self.header.cell(of_codes)) and of_codes not in found else found
        others = (at for at, cell in enumerate(self.header.cells) if at not in headed or headed[at].name == NUMBER)
        return found or [at for at in others if is_usual(self.header.cells[at])][:1]

    def _read_otherwise(self, *, is_in_document: bool) -> dict[int, Label]:
        """Without a price, "per piece" is the price. A mere "Date" beside the lines of a letter is not the order's."""
        changed = {}
        for at in self.named(BASIS) if not self.named(PRICE, LIST_PRICE) else ():
            changed[at] = replace(self.labels[at], name=PRICE)
        for at in self.named(UNIT) if not self.named(QUANTITY) else ():
            if (label := self._labels.heading(self.header.cells[at].split()[0])) and label.name == QUANTITY:
                changed[at] = label  # "Quantity Unit"
        for at in self.named(DATE) if is_in_document and not self.named(NUMBER) else ():
            changed[at] = NO_DATE_LABEL if self.labels[at].rank is Rank.VAGUE else self.labels[at]
        return changed

    def named(self, *names: str) -> list[int]:
        return [at for at, label in self.labels.items() if label.name in names]

    def can_read(self, row: Row, column: int) -> bool:
        return self._finder.notation.can_read(self.labels[column], row.cell(column))

    def holds_part_of_a_date(self, row: Row, column: int) -> bool:
        terms = self._finder.terms(row.cell(column))
        return self.can_read(row, column) or (bool(terms) and all(one.is_number or one.has("month") for one in terms))

    def position_in(self, row: Row) -> str | None:
        found = self.of_positions is not None and _POSITION.fullmatch(row.cell(self.of_positions).strip())
        return found["number"] if found else None

    def has_quantity(self, row: Row) -> bool:
        return any(row.cell(at).lstrip()[:1].isdigit() for at in self.of_quantities)

    def sum_in(self, row: Row) -> SumRow | None:
        if any(self._finder.scan(cell).concerns_us for cell in row.cells):
            return None
        cells = row.cells
        if self.has_quantity(row) or self.position_in(row):  # then it may be an article such as packing tape
            if any(row.cell(at).strip() for at in self.named(PRICE)):
                cells = [row.cell(at) for at in (*self.of_articles, *self.of_words[:1])]
            cells = list(filter(self._sums.is_only_a_sum, cells))
        labels = list(filter(None, map(self._sums.sum_label, cells)))
        figures = [row.cell(at) for at in self.named(AMOUNT) or self.named(PRICE) if self.can_read(row, at)]
        if figures and len({label.name for label in labels}) == 1:
            return SumRow(labels[0].name, self._sums.sum_givens(labels[0], figures[-1], " ".join(row.cells)))
        return next((SumRow(label.name, []) for label in labels if label.name != OTHER), None)

    def givens_in(self, row: Row, *, may_shift: bool = False) -> list[Given]:
        """In a text file, an unquoted comma shifts the cells after it."""
        givens = [
            Given(label, text) for at, label in self.labels.items() if (text := row.cell(at)) and not text.isspace()
        ]
        if row.marks:
            givens = [one for at, label in self.labels.items() for one in _standing(row, at, label)]
        if may_shift and any(map(_HAS_DIGIT, row.cells[len(self.header.cells) :])):
            givens = [one if one.label.type == "text" else Given(one.label.in_doubt, one.text) for one in givens]
        if article := self._article_in(row):
            givens.append(Given(self._labels.usual[ARTICLE], article))
        givens += self._without_heading(row)
        for at in self.of_words:
            if _HAS_DIGIT(row.cell(at)):
                givens += self.givens_among_words(row.cell(at))
        return givens

    def givens_among_words(self, text: str) -> list[Given]:
        """A description may have a date or a discount. Its "10 pcs" are in a pack, or are what a price before is for."""
        givens: list[Given] = []
        for label, value in self._free_text.givens_in(self._finder.without_codes(text)):
            if label.name == QUANTITY and givens and givens[-1].label.name == LIST_PRICE:
                givens.append(Given(self._labels.usual[BASIS], value))
            elif label is self._labels.vague[DELIVERY]:  # without a label, it may be a drawing's date
                givens.append(Given(NO_DATE_LABEL, value))
            elif label.name in _IN_WORDS_TOO:
                givens.append(Given(label, value))
        return givens

    def _article_in(self, row: Row) -> str | None:
        for at in self.of_articles:
            text = row.cell(at).strip().partition("\n")[0]
            if _ARTICLE_NUMBER.fullmatch(text) and not (at == self.of_positions and self.position_in(row)):
                return text
        return None

    def _without_heading(self, row: Row) -> Iterable[Given]:
        """The arithmetic may show what such a figure is. A percentage may be a discount."""
        notation = self._finder.notation
        for at, cell in enumerate(row.cells):
            if at in self._known or at in self._but or not cell:
                continue
            if not _HAS_DIGIT(cell):
                is_beside_quantity = at - 1 in self.of_quantities or at >= len(self.header.cells)
                yield from (
                    [Given(self._labels.usual[UNIT], cell)] if is_beside_quantity and notation.is_unit(cell) else []
                )
            elif not cell.isdigit() and notation.can_read(NO_DATE_LABEL, cell):
                yield Given(NO_DATE_LABEL, cell)
            else:
                yield Given(self._labels.usual[SURCHARGE] if cell.rstrip().endswith("%") else NO_LABEL, cell)


class TableRow(NamedTuple):
    row: Row
    columns: Columns


def givens_of_item(rows: Sequence[TableRow], *, may_shift: bool = False) -> list[Given]:
    """Of an item with several rows. What stands in one column is one text, as in a cell with several lines."""
    if len(rows) == 1:
        return rows[0].columns.givens_in(rows[0].row, may_shift=may_shift)
    by_column: dict[tuple[Label, int], list[str]] = {}
    givens: list[Given] = []
    for row, columns in rows:
        own, remark = _figures_apart(row, columns)
        in_row = columns.givens_in(own, may_shift=may_shift)
        if remark:
            in_row = [one for one in in_row if one.label.is_column] + columns.givens_among_words(remark)
        for at, (label, text) in enumerate(in_row):
            if label.is_column and label.name != TEXT:
                by_column.setdefault((label, [one.label for one in in_row[:at]].count(label)), []).append(text)
            elif label.name != ARTICLE or not any(one.label.name == ARTICLE for one in givens):
                givens.append(Given(label, text))
    for (label, _), texts in by_column.items():
        joined = " ".join(dict.fromkeys(texts)) if label.type == "text" else "\n".join(texts)
        givens.append(Given(label, texts[0] if len(texts) == 1 else joined))
    return givens


def _figures_apart(row: Row, columns: Columns) -> tuple[Row, str]:
    """A remark below an item may run under the headings of figures. Gives the row without it, and the remark."""
    if columns.has_quantity(row) or columns.position_in(row):
        return row, ""
    dates = [at for at in columns.named(DELIVERY) if columns.holds_part_of_a_date(row, at)]
    figures = [at for at, label in columns.labels.items() if label.type != "text" or label.name == UNIT]
    has_words_under_figures = any(len(row.cell(at).split()) > 1 and not columns.can_read(row, at) for at in figures)
    if dates or not (has_words_under_figures or columns.givens_among_words("  ".join(row.cells))):
        return row, ""
    amounts = [at for at in columns.named(AMOUNT) if columns.can_read(row, at)]
    kept = [cell if at in amounts or at in columns.of_words else "" for at, cell in enumerate(row.cells)]
    return Row(row.number, kept), "  ".join(cell for at, cell in enumerate(row.cells) if cell and at not in amounts)


def words_in(row: Row, columns: Iterable[int]) -> str:
    """Without struck text."""
    struck = row.marks.struck if row.marks else {}
    texts = (row.marks.text_left(at) if row.marks and at in struck else row.cell(at) for at in columns)
    return "\n".join([text for text in texts if text])


def _standing(row: Row, column: int, label: Label) -> list[Given]:
    """A formula without a saved value is unclear."""
    if row.marks and column in row.marks.unsaved:
        return [] if label.name == TEXT else [Given(label.in_doubt, row.marks.unsaved[column])]
    text = row.marks.text_left(column) if row.marks and column in row.marks.struck else row.cell(column)
    return [Given(label, text)] if text.strip() else []
