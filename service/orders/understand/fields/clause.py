"""Says what each number in one clause is, by the label before it or by the marks around it."""

import re
from collections.abc import Callable, Iterator, Set
from dataclasses import replace
from typing import NamedTuple

from ....base.requests.fields import FieldOwner
from .labels import NO_DATE_LABEL, Given, Label, Labels, Rank
from .names import AMOUNT, BASIS, CORRECTION, DELIVERY, DISCOUNT, LIST_PRICE, PRICE, QUANTITY, SURCHARGE, TAX
from .terms import ASIAN, BASES, CURRENCIES, TIMES, UNITS, Term

NAME_MARK = "§"  # stands for a code, or for another name with digits

_NOTHING = Term(" ", 0, 0)
_MAY_FOLLOW_A_FIGURE = ("label", "plain_word", "by_date", "at_price", "and", *CURRENCIES)
_LONGEST_LABEL = 6  # terms
_REACH_OF_A_DOUBT = 4  # terms
_GROUPED_BY_A_SPACE = re.compile(r"\d{1,3} \d{3}(?:[.,]\d+)?")


class _Number(NamedTuple):
    """With the terms of its clause that no earlier figure has taken."""

    before: list[Term]
    term: Term
    after: list[Term]
    is_date: bool
    is_first: bool  # of the figures in its clause

    @property
    def previous(self) -> Term:
        return self.before[-1] if self.before else _NOTHING

    @property
    def next(self) -> Term:
        return self.after[0] if self.after else _NOTHING

    @property
    def has_cents(self) -> bool:
        return bool(re.search(r"[.,]\d\d$", self.term.key))


class Clause:
    def __init__(self, labels: Labels, text: str, terms: list[Term], date_starts: Set[int]) -> None:
        self._labels, self._text, self._terms, self._date_starts = labels, text, terms, date_starts
        self._has_price = self._has_discount = False
        self._taken = 0  # the terms before this one belong to figures

    def givens_of_head(self) -> list[Given]:
        return list(self._figures(lambda number: self._stated_label(number, "order") or self._delivery_label(number)))

    def givens_of_line(self, *, has_price: bool) -> list[Given]:
        self._has_price = has_price
        return [*self._figures(self._line_label), *self._conditions()]

    def _figures(self, label_of: Callable[[_Number], Label | None]) -> Iterator[Given]:
        terms = self._terms
        for at, term in enumerate(terms):
            if at >= self._taken and term.is_number:
                is_date = term.start in self._date_starts
                number = _Number(terms[self._taken : at], term, terms[at + 1 :], is_date, is_first=not self._taken)
                if label := label_of(number):
                    count = _count_of_qualifiers(number, label)
                    self._taken = at + 1 + count
                    self._has_price |= label.name in (PRICE, LIST_PRICE)
                    self._has_discount |= label.name == DISCOUNT
                    yield self._given(number, label, count)

    def _conditions(self) -> Iterator[Given]:
        """Words that bear on the figures: "per box" after a price, "incl. VAT", "the usual discount", "changed to"."""
        usual, rest = self._labels.usual, self._terms[self._taken :]
        written = self._text[rest[0].start : rest[-1].end] if rest else ""
        without_figure = (SURCHARGE,) if self._has_discount else (SURCHARGE, DISCOUNT)
        if self._has_price and len(rest) > 1 and rest[0].has("per") and rest[1].has(*UNITS, "number_word"):
            yield Given(usual[BASIS], written)
        elif any(one.has("gross") for one in rest):
            yield Given(usual[BASIS].in_doubt, written)
        elif any(one.has(*without_figure) and not one.has("vague_label") for one in rest):
            yield Given(usual[SURCHARGE], written)
        if any(one.has(CORRECTION) for one in self._terms) and _has_a_figure(self._terms):
            yield Given(usual[CORRECTION], self._text[self._terms[0].start : self._terms[-1].end])

    def _stated_label(self, number: _Number, owner: FieldOwner) -> Label | None:
        """The longest before the number, as "total price" is not "price". A vague one has to start its clause."""
        before = number.before
        while before and before[-1].has("plain_word", "by_date", *CURRENCIES) and not before[-1].has("label"):
            before = before[:-1]
        if not any(one.has("label") for one in before[-_LONGEST_LABEL:]):
            return None
        for first in range(max(len(before) - _LONGEST_LABEL, 0), len(before)):
            label = self._labels.heading(self._text[before[first].start : before[-1].end], owner)
            is_mere_unit = first == len(before) - 1 > 0 and before[first].has(*UNITS)
            if (
                label
                and not is_mere_unit
                and (label.type == ("date" if number.is_date else "number") or label.name == DELIVERY)
            ):
                return replace(label, is_column=False) if first == 0 or label.rank < Rank.VAGUE else None
        return None

    def _delivery_label(self, number: _Number) -> Label | None:
        """As in "We need it all by …", but not in "Please confirm the delivery by …"."""
        labels = (self._labels.of_term(term, "line") for term in number.before)
        speaks_of_delivery = any(one and one.name == DELIVERY for one in labels)
        is_asked = number.is_date and number.previous.has("by_date") and not any(map(_casts_doubt, self._terms))
        return self._labels.vague[DELIVERY] if speaks_of_delivery and is_asked else None

    def _line_label(self, number: _Number) -> Label | None:
        usual = self._labels.usual
        if number.next.key == "%":
            return self._label_of_percentage(number)
        if number.previous.has("per") and number.term.key in BASES and not number.next.has(*CURRENCIES):
            speaks_of_prices = any(self._names(one, PRICE) or one.has("prices") for one in number.before)
            if self._has_price or speaks_of_prices or number.term.key.startswith("100"):
                return usual[BASIS]
        label = self._stated_label(number, "line")
        if label and not (label.name == BASIS and number.previous.has("per")):  # "je 58,40 €" is a price
            return label
        if number.is_date:
            return self._label_of_date(number)
        return self._label_of_money(number) if _is_money(number) else self._label_of_count(number)

    def _names(self, term: Term, name: str) -> bool:
        label = self._labels.of_term(term, "line")
        return label is not None and label.name == name

    def _label_of_percentage(self, number: _Number) -> Label | None:
        near = [*number.before[-_REACH_OF_A_DOUBT:], *number.after[1:2]]
        name = next((name for name in (DISCOUNT, TAX) if any(one.has(name) for one in near)), SURCHARGE)
        return None if name == SURCHARGE and number.term.key == "100" else self._labels.usual[name]  # 100 % tested

    def _label_of_date(self, number: _Number) -> Label:
        follows_a_word = any(one.key != NAME_MARK and not one.has("plain_word") for one in number.before[-2:-1])
        may_be_another_event = number.previous.has("vague_label") and follows_a_word
        if number.previous.has("by_date") and not may_be_another_event:  # "ordered by phone on …"
            return self._labels.usual[DELIVERY]
        stands_alone = all(one.has("plain_word") for one in number.before)
        return self._labels.vague[DELIVERY] if stands_alone else NO_DATE_LABEL

    def _label_of_money(self, number: _Number) -> Label:
        """The first is the price. Unknown words before it are the article's name, if that stands in its clause."""
        lead = number.before[:-1] if number.previous.has(*CURRENCIES) else number.before
        start = number.previous.start if number.previous.has(*CURRENCIES) else number.term.start
        is_called_a_total = any(self._names(one, AMOUNT) and not one.has("net") for one in number.after[-1:])
        if self._text[:start].rstrip().endswith("=") or (is_called_a_total and len(number.after) < 4):
            return self._labels.usual[AMOUNT]
        label = self._labels.usual[AMOUNT if self._has_price else PRICE]
        lacks_article = number.is_first and not any(one.key == NAME_MARK for one in lead)
        is_of_something_else = any(map(_is_unknown, lead)) and (lacks_article or any(one.has("and") for one in lead))
        is_for_one = any(one.has("per", *UNITS) or one.key == "each" for one in number.after[:3])
        may_be_for_all = bool(lead) and lead[-1].has("for_all") and not is_for_one
        return label.in_doubt if is_of_something_else or may_be_for_all else label

    def _label_of_count(self, number: _Number) -> Label | None:
        if number.next.has("bulk_unit"):  # it may be a length in the article's name
            return self._labels.vague[QUANTITY]
        is_count = number.next.has(*UNITS) or number.next.key in TIMES or number.previous.key in TIMES
        return self._labels.usual[QUANTITY] if is_count else None

    def _given(self, number: _Number, label: Label, count: int) -> Given:
        """Its text reaches as far as any word that casts doubt on it."""
        own = [number.term, *number.after[:count]]
        if number.previous.has(*CURRENCIES) and label.type == "number":
            own.insert(0, number.previous)
        rest = number.after[count:]
        words_after = rest[: next((at for at, one in enumerate(rest) if one.is_number), len(rest))]
        doubts = [] if label.name in (BASIS, LIST_PRICE) else _doubts_before(number)
        if _is_doubted_by(words_after, number, label) or (rest and own[-1].has("per")):
            doubts += rest[: len(words_after) + 1]
        start, end = min(one.start for one in own + doubts), max(one.end for one in own + doubts)
        written = self._text[start:end].strip()
        if self._is_split_by_a_space(number):
            label = label.in_doubt
        return Given(replace(label, is_asian=True) if re.search(f"[{ASIAN}]", written) else label, written)

    def _is_split_by_a_space(self, number: _Number) -> bool:
        """1 200 may be one number, or a position and a quantity."""
        pairs = (number.previous, number.term), (number.term, number.next)
        return any(
            _GROUPED_BY_A_SPACE.fullmatch(self._text[first.start : second.end])
            for first, second in pairs
            if first.is_number and second.is_number
        )


def _has_a_figure(terms: list[Term]) -> bool:
    """The number in "rev 3" is none."""
    return any(
        term.is_number and (not _is_unknown(before) or before is _NOTHING or after.has(*UNITS, *CURRENCIES, CORRECTION))
        for before, term, after in zip([_NOTHING, *terms], terms, [*terms[1:], _NOTHING], strict=False)
    )


def _is_money(number: _Number) -> bool:
    if number.previous.has(*CURRENCIES) or number.previous.key == "@":
        return True
    if number.has_cents:
        return number.next.has(*CURRENCIES) or number.next.key in ("each", "ea") or number.previous.has("at_price")
    return number.next.has(*CURRENCIES) and number.previous.key not in TIMES


def _count_of_qualifiers(number: _Number, label: Label) -> int:
    """Of the terms after the number, such as "EUR per 100 pcs"."""
    if label.name == QUANTITY:
        return 1 if number.next.has(*UNITS) or number.next.key in TIMES else 0
    has_currency, terms = number.previous.has(*CURRENCIES), [number.term, *number.after, _NOTHING]
    for count, term in enumerate(number.after if label.type == "number" else []):
        previous, following = terms[count], terms[count + 2]
        is_basis = previous.has("per") and (term.key in BASES or term.has("number_word"))
        is_own_currency = term.has(*CURRENCIES) and not (has_currency and following.is_number)
        if not (is_basis or is_own_currency or term.key == "%" or term.has("per", "net", TAX, *UNITS)):
            return count
        has_currency |= is_own_currency
    return len(number.after) if label.type == "number" else 0


def _doubts_before(number: _Number) -> list[Term]:
    """A word such as "about", or the first number of "4 to 6"."""
    near = number.before[-_REACH_OF_A_DOUBT:]
    is_range = len(near) > 1 and near[-2].is_number and near[-1].has("range")
    return [near[-2]] if is_range else list(filter(_casts_doubt, near))


def _is_doubted_by(words_after: list[Term], number: _Number, label: Label) -> bool:
    if label.name != QUANTITY:
        is_own_label = label.name == DISCOUNT and all(one.has(DISCOUNT) for one in words_after)
        return not is_own_label and any(one.has("gross") or not one.has(*_MAY_FOLLOW_A_FIGURE) for one in words_after)
    # The article's name may follow its quantity. But if that stands before, this may count "2 pcs keys" or "10 x 14".
    keys = [one.key for one in number.before]
    follows_article = NAME_MARK in keys[:-1]
    counts_something_else = any(map(_is_unknown, words_after)) or (
        number.next.key in TIMES and len(number.after) > 1 and not words_after
    )
    return any(one.has("doubt") for one in words_after[:1]) or (follows_article and counts_something_else)


def _is_unknown(term: Term) -> bool:
    return not term.means and term.key != NAME_MARK


def _casts_doubt(term: Term) -> bool:
    return term.has("doubt") and not term.has("per")
