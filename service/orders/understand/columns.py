"""Finds the fields of the line and the order by a table's headings, and takes their texts from its rows."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from ..read.rows import Row
from .fields import names
from .fields.labels import NO_DATE_LABEL, NO_LABEL, Given, Label, Rank, best_labelled
from .fields.order_numbers import may_be_a_number
from .fields.sum_labels import sum_labels_of
from .finder import CodeFinder
from .headers import headings_of

POSITION_NUMBER = r"(?P<number>[0-9]{1,6}(?:[.,-][0-9]{1,3}){0,2})"
POSITION_CELL = re.compile(rf"{POSITION_NUMBER}[.)]?")
# One or two words with a digit, and no description.
_ARTICLE_NUMBER = re.compile(r"(?=.*[0-9])(?!.*[a-z]{4})[^\s\[\u3040-\u9fff]{1,40}(?: [^\s\u3040-\u9fff]{1,20})?")
_HAS_DIGIT = re.compile(r"\d").search
_DIGIT_IN_FIRST_WORD = re.compile(r"\s*[^\s\d(（/]*\d")


def is_header(row: Row, finder: CodeFinder, *, has_own_columns: bool = True) -> bool:
    """It has no figure, and names what an order lists. Labels above the values of a head name no such thing."""
    if len(row.cells) < 2 or any(map(starts_with_a_figure, row.cells)):
        return False
    cells = [cell for cell in row.cells if cell.strip()]
    labels = [label for cell in cells if (label := finder.labels.heading(cell))]
    named = {label.name for label in labels if label.is_field or label.name == names.POSITION}
    of_a_line = {name for name in named if name.startswith("line.")} - {names.DELIVERY, names.AMOUNT}
    if not (of_a_line or {names.POSITION, names.DELIVERY} <= named):
        return False
    is_narrow = has_own_columns and len(cells) in (2, 3) and not named.isdisjoint(names.FIGURES)
    has_code_heading = len(labels) < len(cells) and any(map(headings_of(finder.rulebook).is_usual, cells))
    return len(named) > 1 or is_narrow or (has_code_heading and names.ARTICLE not in named)


def starts_with_a_figure(text: str) -> bool:
    """Or with a code or an item number. A heading may still say "per 100" or "Price/100"."""
    return _DIGIT_IN_FIRST_WORD.match(text) is not None


class SumRow(NamedTuple):
    """Of totals, tax, freight or a discount."""

    name: str
    givens: list[Given]  # its amount, if that stands in the column of amounts


class Columns:
    """What the columns under one header hold."""

    def __init__(self, header: Row, finder: CodeFinder, *, of_codes: int | None, but: Collection[int] = ()) -> None:
        """`of_codes` is None in a document, and -1 in a sheet without a code column."""
        self.header, self._finder, self._sums = header, finder, sum_labels_of(finder.rulebook)
        found = ((at, finder.labels.heading(cell)) for at, cell in enumerate(header.cells) if at not in but)
        headed = {at: label for at, label in found if label}
        self.of_articles = self._article_columns(headed, of_codes)
        self._own_articles = [at for at, one in headed.items() if one.name == names.ARTICLE and one.rank is Rank.OWN]
        self._known = {*headed, *self.of_articles, *but, of_codes}
        others = {at: label for at, label in headed.items() if at != of_codes and at not in self.of_articles}
        best = best_labelled(others.values())
        self.labels = {
            at: one for at, one in others.items() if one in best and one.name not in (names.POSITION, names.OTHER)
        }
        self.labels |= self._read_otherwise(is_in_document=of_codes is None)
        own = (at for at, label in self.labels.items() if label.rank is Rank.OWN and label.name not in names.FIGURES)
        self._roles = [(at, role) for at in own if (role := finder.labels.role_of(header.cell(at)))]
        positions = [at for at, label in others.items() if label.name == names.POSITION]
        self.of_positions = next((at for at in positions if others[at] in best), None)
        self.of_articles = self.of_articles or positions  # "Item" may stand above either
        self.of_words, self.of_quantities = self.named(names.TEXT), self.named(names.QUANTITY)
        self.of_money = self.named(names.PRICE, names.AMOUNT)
        self.of_the_order = [at for at, label in self.labels.items() if label.name.startswith("order.")]

    def _article_columns(self, headed: dict[int, Label], of_codes: int | None) -> list[int]:
        """The best first. "Bestellnummer" above the lines of a document is the number to order an article by."""
        found = sorted((at for at, one in headed.items() if one.name == names.ARTICLE), key=lambda at: headed[at].place)
        usual = [at for at, cell in enumerate(self.header.cells) if headings_of(self._finder.rulebook).is_usual(cell)]
        if of_codes is not None:
            return [of_codes, *found] if of_codes in usual and of_codes not in found else found
        return found or [at for at in usual if at not in headed or headed[at].name == names.NUMBER][:1]

    def _read_otherwise(self, *, is_in_document: bool) -> dict[int, Label]:
        """The headings that mean something else if their partner is missing."""
        changed: dict[int, Label] = {}
        if not self.named(names.PRICE, names.LIST_PRICE):  # "per piece" is the price itself
            changed |= {at: replace(self.labels[at], name=names.PRICE) for at in self.named(names.BASIS)}
        if not self.named(names.QUANTITY):  # "Quantity Unit" is two headings
            firsts = {
                at: self._finder.labels.heading(self.header.cells[at].split()[0]) for at in self.named(names.UNIT)
            }
            changed |= {at: label for at, label in firsts.items() if label and label.name == names.QUANTITY}
        if is_in_document and not self.named(names.NUMBER):  # a mere "Date" is not the order's
            changed |= {at: NO_DATE_LABEL for at in self.named(names.DATE) if self.labels[at].rank is Rank.VAGUE}
        return changed

    def named(self, *wanted: str) -> list[int]:
        return [at for at, label in self.labels.items() if label.name in wanted]

    def can_read(self, row: Row, column: int) -> bool:
        return self._finder.notation.can_read(self.labels[column], row.cell(column))

    def position_in(self, row: Row) -> str | None:
        found = self.of_positions is not None and POSITION_CELL.fullmatch(row.cell(self.of_positions).strip())
        return found["number"] if found else None

    def has_quantity(self, row: Row) -> bool:
        return any(row.cell(at).lstrip()[:1].isdigit() for at in self.of_quantities)

    def has_order_number(self, row: Row) -> bool:
        """A footer in that column has nothing beside it."""
        return any(
            may_be_a_number(row.cell(at)) and "".join(row.cells) != row.cell(at) for at in self.named(names.NUMBER)
        )

    def has_name(self, row: Row) -> bool:
        """Of an article, in any cell that is not for something else."""
        return any(cell.strip() for at, cell in enumerate(row.cells) if at not in self.labels or at in self.of_words)

    def is_bare_total(self, row: Row) -> bool:
        """The sums of the quantities and the amounts, without a label."""
        filled = {self.labels[at].name for at in self.of_money if row.cell(at).strip()}
        return filled == {names.AMOUNT} and self.has_quantity(row) and not self.has_name(row)

    def sum_in(self, row: Row) -> SumRow | None:
        cells = row.cells
        if self._states_terms(row):
            return SumRow(names.OTHER, [])
        is_counted = any(_HAS_DIGIT(row.cell(at)) and self.can_read(row, at) for at in self.of_quantities)  # "Nos 6"
        if is_counted or self.has_quantity(row) or self.position_in(row):  # it may be an article, such as packing tape
            if any(row.cell(at).strip() for at in self.named(names.PRICE)):
                cells = [row.cell(at) for at in (*self.of_articles, *self.of_words[:1])]
            cells = [cell for cell in cells if not starts_with_a_figure(cell) and self._sums.is_only_a_label(cell)]
        labels = list(filter(None, map(self._sums.label_in, cells)))
        if not labels or any(self._finder.scan(cell).concerns_us for cell in row.cells):
            return None
        figures = [row.cell(at) for at in self.named(names.AMOUNT) or self.of_money if self.can_read(row, at)]
        if figures and len({label.name for label in labels}) == 1:
            return SumRow(labels[0].name, self._sums.givens_of(labels[0], "", [*cells, figures[-1]], None))
        return next((SumRow(label.name, []) for label in labels if label.name != names.OTHER), None)

    def _states_terms(self, row: Row) -> bool:
        """In "Payment terms  30 days", the figure may stand under the quantities."""
        if any(row.cell(at).strip() for at in (*self.of_money, *self.of_articles)):
            return False
        labels = self._finder.labels
        headed = (cell for cell in row.cells if (one := labels.heading(cell, "order")) and one.name == names.OTHER)
        return any(labels.wording.has(cell, "paperwork") for cell in headed)

    def givens_in(self, row: Row, *, may_shift: bool = False) -> list[Given]:
        """In a text file, an unquoted comma shifts the cells after it."""
        labelled = (*self.labels.items(), *self._roles)
        givens = [Given(label, text) for at, label in labelled if (text := row.standing(at)).strip()]
        for at, formula in row.marks.unsaved.items() if row.marks else ():
            if at in self.labels and at not in self.of_words:
                givens.append(Given(self.labels[at].in_doubt, formula))
        if may_shift and any(map(_HAS_DIGIT, row.cells[len(self.header.cells) :])):
            givens = [one if one.label.type == "text" else Given(one.label.in_doubt, one.text) for one in givens]
        if article := self.article_in(row):
            givens.append(Given(self._finder.labels.usual[names.ARTICLE], article))
        givens += self._without_heading(row)
        for at in self.of_words:
            givens += self._finder.givens_among_words(row.standing(at))
        return givens

    def article_in(self, row: Row) -> str | None:
        """Under a heading of the user's, any text is one."""
        if self._own_articles:
            return row.standing(self._own_articles[0]).strip()
        for at in self.of_articles:
            text = row.cell(at).strip().partition("\n")[0]
            if _ARTICLE_NUMBER.fullmatch(text) and not (at == self.of_positions and self.position_in(row)):
                return text
        return None

    def _without_heading(self, row: Row) -> Iterator[Given]:
        """The arithmetic may show what such a figure is. A percentage may be a discount."""
        notation, usual = self._finder.notation, self._finder.labels.usual
        for at, cell in enumerate(row.cells):
            if at in self._known or not cell:
                continue
            if not _HAS_DIGIT(cell):
                if (at - 1 in self.of_quantities or at >= len(self.header.cells)) and notation.is_unit(cell):
                    yield Given(usual[names.UNIT], cell)
            elif not cell.isdigit() and notation.can_read(NO_DATE_LABEL, cell):
                yield Given(NO_DATE_LABEL, cell)
            elif self.of_money:
                yield Given(usual[names.SURCHARGE] if cell.rstrip().endswith("%") else NO_LABEL, cell)
