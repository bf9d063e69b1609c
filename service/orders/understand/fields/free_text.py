"""Finds the values in running text: `4 pcs at 58.40 EUR, delivery date 15 Jan 2027`.

It only says where each value stands, and what it is. A word that might bear on a value is left in its text, which
then cannot be read.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from ....base.requests.fields import FieldOwner
from ....rulebook.rulebook import Rulebook, once_per_rulebook
from .labels import (
    AMOUNT,
    BASIS,
    DELIVERY,
    DISCOUNT,
    LIST_PRICE,
    NO_DATE_LABEL,
    PRICE,
    QUANTITY,
    SURCHARGE,
    TAX,
    Given,
    Label,
    labels_of,
)
from .terms import ASIAN, CURRENCIES, UNITS, Term, folded

_LONGEST = 1000
_BREAK = re.compile(
    r"[;|、。\n]|,(?=\s|[^\d])|(?<=\D),|\s[-–—·•]\s|\s/\s(?!1,?000?\b|[A-Za-z]+\.?(?:\s*[,;]|\s*$))|\.\s(?=[A-Z][a-z]+\s)"
)
# Such as 6204-2RS, M8x20 and 20 x 47 x 14: their digits are no figures.
_NAME = re.compile(
    r"\d+(?: ?[x×] ?\d+){2,}|\d+[x×]\d+\w*|\d+ [x×] \d+ ?mm|(?<![^\W_])(?![x×]\d|[A-Z]{3}\d+[.,]\d)[A-Za-z]+\d[\w.,/-]*\w"
    r"|(?<![\w.,])(?=\S*\d)\w+(?:-\w+)+",
    re.ASCII,
)
BASES = ("1", "10", "100", "1000", "1,000", "1.000")
NAME_MARK = "§"


class FreeText:
    def __init__(self, rulebook: Rulebook) -> None:
        self.labels = labels_of(rulebook)
        self._terms = self.labels.lexicon.terms
        month = "|".join(re.escape(word.text) for word in rulebook.words.meaning("month"))
        self.date = re.compile(
            r"(?<![\w.,/-])(?:\d{4}-\d\d?-\d\d?|\d{1,4}([./-])\d\d?\1\d{1,4}|\d\d?\.\d\d?\.(?!\d)|\d\d?/\d\d?"
            rf"|\d\d?(?:st|nd|rd|th|\.)?[ -]?(?:{month})\b\.?(?:,?[ -]\d{{2,4}})?"
            rf"|(?:{month})\.? \d\d?(?:st|nd|rd|th)?(?:,? \d{{4}})?)(?![\w/-]|[.,]\d)"
            r"|(?:(?:令和)? ?\d{1,4} ?[年년] ?)?\d\d? ?[月월] ?\d\d? ?[日일]",
            re.IGNORECASE | re.ASCII,
        )
        self.givens_in = lru_cache(maxsize=1024)(self._givens_in)

    def _givens_in(self, written: str, owner: FieldOwner = "line") -> tuple[Given, ...]:
        """In an order's head, only values with a label count."""
        text = folded(written[:_LONGEST])
        givens, rest = self._after_colons(text, owner)
        dates = {found.start(): found.end() for found in self.date.finditer(rest)}
        plain = _NAME.sub(_blanked, self.date.sub(lambda found: "0" * len(found[0]), rest))
        has_price = False
        for start, end in _clauses(plain):
            for given in _Clause(self, text, self._terms(plain, start, end), dates, owner).givens(has_price=has_price):
                givens.append(given)
                has_price = has_price or given.label.name == PRICE
        return tuple(givens)

    def _after_colons(self, text: str, owner: FieldOwner) -> tuple[list[Given], str]:
        """The values after `label:` that are texts, or hold no figure. And the text, with those blanked out."""
        colons = [(found.start(), *self._label_before(text, found.start(), owner)) for found in re.finditer(":", text)]
        labelled = [(colon, start, label) for colon, start, label in colons if label]
        givens, rest = [], text
        for (colon, start, label), following in zip(labelled, [*labelled[1:], None], strict=False):
            value = re.split(r"[;|\n]|(?<=\S)\s{2,}", text[colon + 1 : following[1] if following else None])[0]
            first = re.split(r",\s", value)[0]
            is_figure = label.type != "text" and bool(re.match(r"\D{0,30}\d", value))
            if not is_figure and first.strip():
                kept = value if label.name.startswith("order.") else first  # a firm's name may hold a comma
                givens.append(Given(label, kept.strip(" ,")))
                end = colon + 1 + len(kept)
                rest = rest[:start] + ";".ljust(end - start) + rest[end:]
        return givens, rest

    def _label_before(self, text: str, colon: int, owner: FieldOwner) -> tuple[int, Label | None]:
        """It begins at the start of the text, or after a mark or a figure."""
        found = re.search(r"(?:^|(?<=[,;|\n\d(])|(?<=  ))[^,;|\n:\d]*$", text[:colon])
        return (found.start(), self.labels.heading(found[0], owner)) if found else (colon, None)


def _blanked(found: re.Match[str]) -> str:
    return NAME_MARK.ljust(len(found[0]))


def _clauses(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    for found in _BREAK.finditer(f"{text};"):
        yield start, found.start()
        start = found.end()


class _Clause:
    def __init__(self, free: FreeText, text: str, terms: list[Term], dates: dict[int, int], owner: FieldOwner) -> None:
        self._labels, self._text, self._terms, self._dates, self._owner = free.labels, text, terms, dates, owner

    def givens(self, *, has_price: bool) -> Iterator[Given]:
        terms, start = self._terms, 0  # of the terms that no figure has taken
        for at, term in enumerate(terms):
            if at >= start and term.is_number:
                label = self._label_of(terms[start:at], at, has_price=has_price, is_first=not start)
                if label:
                    end = self._end_of(at, label, terms[start:at])
                    yield self._given(label, start, at, end)
                    start, has_price = end, has_price or label.name in (PRICE, LIST_PRICE)
        if self._owner == "line":
            yield from self._without_figures(terms[start:], has_price=has_price and not start)

    def _without_figures(self, rest: list[Term], *, has_price: bool) -> Iterator[Given]:
        """Such as "per box" after a price, "incl. VAT" or "with the usual discount"."""
        written = self._text[rest[0].start : rest[-1].end] if rest else ""
        if has_price and rest and rest[0].has("per") and any(one.has(*UNITS, "number_word") for one in rest[1:2]):
            yield Given(self._labels.usual[BASIS], written)
        elif any(one.has("gross") for one in rest):
            yield Given(self._labels.usual[BASIS].in_doubt, written)
        elif any(one.has(DISCOUNT, SURCHARGE) and not one.has("vague_label") for one in rest):
            yield Given(self._labels.usual[SURCHARGE], written)

    def _label_of(self, before: list[Term], at: int, *, has_price: bool, is_first: bool) -> Label | None:
        is_date = self._terms[at].start in self._dates
        if self._owner == "line" and [one.key for one in self._terms[at + 1 : at + 2]] == ["%"]:
            near = [*before[-4:], *self._terms[at + 2 : at + 3]]
            return self._labels.usual[
                next((name for name in (DISCOUNT, TAX) if any(one.has(name) for one in near)), SURCHARGE)
            ]
        label = self._label_at_end(before, "date" if is_date else "number")
        if is_date and not label and self._owner == "order":
            return self._labels.vague[DELIVERY] if self._asks_for_delivery(before) else None
        if label or self._owner == "order":
            is_basis = label and label.name == PRICE and before[-1].has("per") and self._terms[at].key in BASES
            return self._labels.usual[BASIS] if is_basis else label
        if is_date:
            if before and before[-1].has("by_date"):
                return self._labels.usual[DELIVERY]
            return self._labels.vague[DELIVERY] if all(one.has("plain_word") for one in before) else NO_DATE_LABEL
        return self._label_by_marks(before, at, has_price=has_price, is_first=is_first)

    def _asks_for_delivery(self, before: list[Term]) -> bool:
        """As in "We need it all by …", but not in "Please confirm the delivery by …"."""
        labels = (self._labels.of_term(term, "line") for term in before)
        has_doubt = any(map(self._casts_doubt, self._terms))
        return (
            bool(before and before[-1].has("by_date"))
            and not has_doubt
            and any(one and one.name == DELIVERY for one in labels)
        )

    def _label_at_end(self, before: list[Term], type_: str) -> Label | None:
        """The longest, as "Total price" is not "price". Within a sentence, a vague one does not count."""
        while before and before[-1].has("plain_word", "by_date", *CURRENCIES) and not before[-1].has("label"):
            before = before[:-1]
        for first in range(max(len(before) - 6, 0), len(before)):
            label = self._labels.heading(self._text[before[first].start : before[-1].end], self._owner)
            if label and label.name == BASIS and before[-1].has("per"):  # "price per 100", or "je 58,40 €"
                return self._labels.usual[PRICE] if len(before) - first > 1 else None
            is_unit = before[first].has(*UNITS) and first == len(before) - 1 and first > 0
            if label and not is_unit and (label.type == type_ or label.name == DELIVERY):
                return replace(label, is_column=False) if first == 0 or label.rank < label.rank.VAGUE else None
        return None

    def _label_by_marks(self, before: list[Term], at: int, *, has_price: bool, is_first: bool) -> Label | None:
        usual, number = self._labels.usual, self._terms[at]
        last, following = before[-1] if before else _NOTHING, [*self._terms[at + 1 : at + 3], _NOTHING]
        has_cents = bool(re.search(r"[.,]\d\d$", number.key))
        is_money = last.has(*CURRENCIES) or (following[0].has(*CURRENCIES) and last.key not in ("x", "×"))
        is_money = is_money or (has_cents and (following[0].has(*CURRENCIES) or following[0].key in ("each", "ea")))
        if is_money or last.key == "@" or (has_cents and last.has("at_price")):
            if self._text[: (last if last.has(*CURRENCIES) else number).start].rstrip().endswith("="):
                return usual[AMOUNT]
            # Unknown words before a price are the article's name, unless they start a clause or follow an "and".
            has_words = any(not one.means and one.key != NAME_MARK for one in before)
            starts_clause = is_first and not any(one.key == NAME_MARK for one in before)
            is_of_another = any(one.has("and") for one in before)
            label = usual[AMOUNT if has_price else PRICE]
            return label.in_doubt if has_words and (starts_clause or is_of_another) else label
        if has_price and last.has("per") and number.key in BASES:
            return usual[BASIS]
        if following[0].has(*UNITS) or "x" in (following[0].key, last.key) or "×" in (following[0].key, last.key):
            return self._labels.vague[QUANTITY] if following[0].has("bulk_unit") else usual[QUANTITY]
        return None

    def _end_of(self, at: int, label: Label, before: list[Term]) -> int:
        """Past the terms that qualify the figure."""
        terms, end = self._terms, at + 1
        if label.name == QUANTITY:
            return end + 1 if end < len(terms) and (terms[end].has(*UNITS) or terms[end].key in ("x", "×")) else end
        has_currency = label.type == "date" or any(one.has(*CURRENCIES) for one in before[-1:])
        while end < len(terms) and label.type == "number":
            term, is_last = terms[end], end + 1 == len(terms) or not terms[end + 1].is_number
            is_basis = terms[end - 1].has("per") and (term.key in BASES or term.has("number_word"))
            is_currency = term.has(*CURRENCIES) and (is_last or not has_currency)
            if not (is_basis or is_currency or term.key == "%" or term.has("per", "net", TAX, *UNITS)):
                break
            end, has_currency = end + 1, has_currency or is_currency
        return end

    def _given(self, label: Label, start: int, at: int, end: int) -> Given:
        terms = self._terms
        first = at - 1 if at > start and terms[at - 1].has(*CURRENCIES) and label.type == "number" else at
        following = next((one for one in range(end, len(terms)) if terms[one].is_number), len(terms))
        after = terms[end:following]
        is_cue = "label", "plain_word", "by_date", "at_price", "and", *CURRENCIES
        if label.name == QUANTITY:  # the article's name may follow it, so only known doubts count
            is_doubted = any(one.has("doubt") and not one.has("by_date") for one in after[:1] + after[-1:])
        else:
            after = [] if label.name == DISCOUNT and all(one.has(DISCOUNT) for one in after) else after
            is_unlabelled_figure = following < len(terms) and not after and terms[end - 1].has("per")
            is_doubted = is_unlabelled_figure or not all(one.has(*is_cue) and not one.has("gross") for one in after)
        end = min(following + 1, len(terms)) if is_doubted else end
        if label.name not in (BASIS, LIST_PRICE):
            first = next((one for one in range(max(start, at - 4), at) if self._casts_doubt(terms[one])), first)
        written = self._text[terms[first].start : terms[end - 1].end].strip()
        is_asian = re.search(f"[{ASIAN}]", written) is not None
        return Given(replace(label, is_asian=True) if is_asian else label, written)

    def _casts_doubt(self, term: Term) -> bool:
        return term.has("doubt") and not term.has("per")


_NOTHING = Term(" ", 0, 0)


@once_per_rulebook
def free_text_of(rulebook: Rulebook) -> FreeText:
    return FreeText(rulebook)
