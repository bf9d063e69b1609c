"""Finds the labelled values outside an order's lines. A value stands after its label, beside it, or under it."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from ...rulebook.rulebook import Rulebook, once_per_rulebook
from ..read.parts import Block, TextLine
from .blocks import with_spread_words_joined
from .fields.free_text import free_text_of
from .fields.heads import KNOWN_NAME, THIRD_PARTY
from .fields.labels import Given, Label, Rank, labels_of
from .fields.names import (
    BASIS,
    CURRENCY,
    CUSTOMER,
    DATE,
    DELIVERY,
    DISCOUNT,
    NUMBER,
    OTHER,
    POSITION,
    SUMS,
    SURCHARGE,
    TAX,
    TOTAL,
)
from .fields.notation import Notation
from .fields.order_numbers import number_at_start, numbers_in
from .fields.sum_labels import sum_labels_of
from .fields.terms import CURRENCIES, Term, folded, key_of

_FARTHEST_BELOW = 2.6  # in heights of a line
_LINES_BELOW = 4  # those of other columns may stand between a label and its value
_TOP_ROWS = 4
_LONGEST = 300
_CELLS_OF_A_DATE = 6  # a form may have one each for 2027, 年, 1, 月, 15 and 日
_PLACE_AND_DATE = re.compile(r"(?:(?P<place>[^\W\d][^\d,:]{2,30}), (?:den |am )?)?(?P<date>.*(?:\d{4}|年).*)")
_BULLET_OR_NUMBER = re.compile(r"^\s*(?:\d{1,2}[.)]|[-*•・●■◆])\s*(?=[^\W\d]{2}|[^\x00-\xff])(?!\w+ \d{4})")
_PER_MANY = re.compile(r"1[.,]?000?")


class _Around(NamedTuple):
    """A text, and those that may be its value."""

    text: str
    beside: Sequence[str] = ()  # up to the next label
    under: str | None = None


class HeadLabels:
    def __init__(self, rulebook: Rulebook) -> None:
        self._labels, self._free_text, self._sums = labels_of(rulebook), free_text_of(rulebook), sum_labels_of(rulebook)
        self._notation, self._customers = Notation(self._labels), rulebook.customers

    def givens_in(self, lines: Sequence[TextLine], count: int, *, rows_above: int) -> list[Given]:
        """Of the first `count` lines. The others stand below them."""
        givens = []
        for at, line in enumerate(lines[:count]):
            givens += list(self._in_line(line, lines[at + 1 :])) or self._date_of_letter(line, rows_above)
        return givens + self.known_names(lines, count)

    def known_names(self, lines: Sequence[TextLine], count: int | None = None) -> list[Given]:
        """Of the user's customers."""
        searched = lines[:count] if self._customers.is_declared else ()
        return [
            given
            for at, line in enumerate(searched)
            for given in self._known_names(line, lines[at + 1 : at + 1 + _LINES_BELOW])
        ]

    def _known_names(self, line: TextLine, below: Sequence[TextLine]) -> Iterator[Given]:
        """One that stands with a label such as "Ship to" need not be the customer's."""
        for at, block in enumerate(line.filled):
            yield from (Given(KNOWN_NAME, name) for name in self._customers.names_in(block.text))
            if self._labels.wording.has(block.text[:_LONGEST], "third_party"):
                under = [one for other in below for one in other.filled if one.overlap(block) > 0]
                address = [block, *under[:1], *line.filled[at + 1 : at + 2], *under[1:]]
                named = next(filter(None, (list(self._customers.names_in(one.text)) for one in address)), [])
                yield from (Given(THIRD_PARTY, name) for name in named)

    def _date_of_letter(self, line: TextLine, rows_above: int) -> list[Given]:
        """It has no label, but stands alone at the very top, or after a place: "Biberist, 7.1.2027"."""
        found = _PLACE_AND_DATE.fullmatch(folded(line.filled[-1].text[:_LONGEST])) if line.filled else None
        if not found or found["date"].isdigit() or not self._notation.can_read(self._labels.usual[DATE], found["date"]):
            return []
        is_at_top = rows_above < _TOP_ROWS and len(line.filled) == 1
        return [Given(self._labels.vague[DATE], found["date"])] if found["place"] or is_at_top else []

    def _in_line(self, line: TextLine, below: Sequence[TextLine]) -> Iterator[Given]:
        """After "Quotation no. 7", a mere "Date" is the quotation's."""
        plain = [one._replace(text=_BULLET_OR_NUMBER.sub("", folded(one.text))) for one in line.filled]
        blocks, value_at, follows_a_doubt = with_spread_words_joined(plain), None, False
        are_labels = [self._is_label(one.text) and ":" not in one.text for one in blocks]
        values_are_below = any(map(all, pairwise(are_labels))) and not re.search(r"\d", line.text)
        for at, block in enumerate(blocks):
            if at == value_at:
                continue
            beside = list(takewhile(lambda text: not self._is_label(text), (one.text for one in blocks[at + 1 :])))
            around = _Around(block.text, [] if values_are_below else beside, _text_under(block, line, below))
            found = self._of_label(around) or list(self._within(block.text))
            value_at = at + 1 if any(text in beside for _, text in found) else None
            yield from (one for one in found if not (follows_a_doubt and one.label.rank is Rank.VAGUE))
            yield from self._conditions(around)
            follows_a_doubt |= any(term.has("doubt") for term in self._terms(block.text)[:1])

    def _is_label(self, text: str) -> bool:
        name = text.partition(":")[0]
        label = None if re.search(r"\d", name) else self._labels.heading(name, "order")
        return text.endswith(":") or bool(label and (label.is_field or label.name in (*SUMS, OTHER)))

    def _of_label(self, around: _Around) -> list[Given]:
        label = self._labels.heading(around.text, "order")
        if label and label.name == POSITION and key_of(around.text) in ("no", "nr"):
            return list(numbers_in(" ".join([around.text, *around.beside[:1]]), self._notation))
        if pair := self._of_two_labels(around):
            return pair
        if label and _is_of_head(label):
            return self._of_field(label, around)
        sum_label = self._sums.label_in(around.text)
        return self._sums.givens_of(sum_label, *around) if sum_label else []

    def _of_two_labels(self, around: _Around) -> list[Given]:
        """Such as "PO number/date" with "4711 / 24.12.2026"."""
        labels = [label for half in around.text.split("/") if (label := self._labels.heading(half, "order"))]
        values = (text.split(" / ") for text in [*around.beside[:1], around.under or ""])
        halves = next((one for one in values if len(one) == len(labels) == 2), [])
        pairs = zip(labels, halves, strict=False)
        return [
            given for label, half in pairs if _is_of_head(label) for given in self._of_field(label, _Around("", [half]))
        ]

    def _of_field(self, label: Label, around: _Around) -> list[Given]:
        """The first text that fits the field."""
        under = [around.under] if around.under and not self._is_label(around.under) else []
        texts = [text.strip(": ") for text in (*around.beside[:1], *under)]
        if label.name == NUMBER:
            return next(filter(None, (number_at_start(text, label, self._notation) for text in texts)), [])
        if label.type != "text":
            in_cells = "".join(around.beside[:_CELLS_OF_A_DATE])
            readable = [text for text in (in_cells, *texts) if self._notation.can_read(label, text)]
            texts = readable or (texts if label.rank < Rank.VAGUE else [])
        elif label.name == CUSTOMER and label.rank is Rank.VAGUE:  # a "Buyer" is often a person
            texts = [text for text in texts if any(term.has("firm") for term in self._terms(text))]
        elif label.name == CUSTOMER:
            texts = [text for text in texts[:1] if not re.match(r"\d+ \w+ \w", text)]  # a street
        elif label.name == CURRENCY:
            texts = [text for text in texts[:1] if re.fullmatch(r"[A-Z]{3}|\S", self._notation.currency(text))]
        return [Given(label, text) for text in texts[:1]]

    def _within(self, text: str) -> Iterator[Given]:
        """A label and its value in one text, or in a sentence."""
        for label, value in self._free_text.givens_in(text, "order"):
            if _is_of_head(label) and label.name != NUMBER:
                yield from self._of_field(label, _Around("", [value]))
        yield from numbers_in(text, self._notation)
        codes = (term.key.upper() for term in self._terms(text) if term.has(*CURRENCIES))
        yield from (Given(self._labels.vague[CURRENCY], code) for code in codes if len(code) == 3 and code in text)

    def _conditions(self, around: _Around) -> Iterator[Given]:
        """What bears on all prices: that they include tax, are for a hundred or in thousands, or get a discount."""
        terms = self._terms(around.text)

        def has(*meanings: str) -> bool:
            return any(term.has(*meanings) for term in terms)

        answers = (term for text in (*around.beside[:1], around.under or "") for term in self._terms(text)[:1])
        is_denied = has("net", "denial") or any(term.has("denial") for term in answers)
        if has("prices") and (has("gross") or (has("including") and has(TAX))) and not is_denied:
            yield Given(self._labels.usual[BASIS].in_doubt, around.text)
        is_for_many = has("per", *CURRENCIES) and (
            has("number_word") or (has("prices") and any(_PER_MANY.fullmatch(one.key) for one in terms))
        )
        has_discount = any(term.has(DISCOUNT) and not term.has("vague_label") for term in terms)
        if (is_for_many and (has("prices") or len(terms) < 5)) or (has_discount and not has("doubt")):
            yield Given(self._labels.usual[SURCHARGE], around.text)

    def _terms(self, text: str) -> list[Term]:
        return self._labels.lexicon.terms(text[:_LONGEST])


def _is_of_head(label: Label) -> bool:
    return label.name == DELIVERY or (label.name.startswith("order.") and label.name != TOTAL)


def _text_under(block: Block, line: TextLine, below: Sequence[TextLine]) -> str | None:
    for other in below[:_LINES_BELOW]:
        is_near = 0 < other.down - line.down <= _FARTHEST_BELOW * max(line.height, other.height)
        if under := [one for one in other.filled if is_near and one.overlap(block) > 0]:
            return folded(max(under, key=block.overlap).text)
    return None


@once_per_rulebook
def head_labels_of(rulebook: Rulebook) -> HeadLabels:
    return HeadLabels(rulebook)
