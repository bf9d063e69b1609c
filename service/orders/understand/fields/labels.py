"""Says what a heading or a label names, and what its other words add: a currency, a unit, a price basis."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

from ....base.requests.fields import FieldOwner, LineField
from ....codes.words import Word
from ....rulebook.field_rules import units_of
from ....rulebook.rulebook import Rulebook, once_per_rulebook
from .names import (
    AMOUNT,
    BASIS,
    CHARGE,
    CORRECTION,
    DATE,
    DELIVERY,
    DISCOUNT,
    FIGURES,
    LIST_PRICE,
    OTHER,
    POSITION,
    PRICE,
    QUANTITY,
    SURCHARGE,
    TAX,
    TEXT,
    UNIT,
    UNKNOWN,
    UNKNOWN_DATE,
)
from .terms import ASIAN, CURRENCIES, MEANINGS, TIMES, UNITS, Lexicon, Term, folded, key_of
from .wording import wording_of

_ROLES = {
    **dict.fromkeys((BASIS, LIST_PRICE, DISCOUNT, SURCHARGE, CHARGE, TAX), "number"),
    **dict.fromkeys((POSITION, OTHER), "text"),
}
# Beside the first of these labels, the others add nothing: "Qty/Unit", "Expected date".
_SAYS_NO_MORE = {QUANTITY: (UNIT,), PRICE: (UNIT, BASIS), DELIVERY: (DATE,)}
_LONGEST = 200
_BEFORE_AN_ASIDE = re.compile(r"[(\[【].*", re.DOTALL)
_NAMES = ("name", "名称")


class Rank(IntEnum):
    """Of several values for one field, those of the first rank count."""

    OWN = 0  # under a label of the user's
    USUAL = 1
    VAGUE = 2
    NOT_UNDERSTOOD = 3


class Qualifiers(NamedTuple):
    per: float | None = None  # the quantity that a price is for
    unit: str | None = None
    currency: str | None = None  # as written
    date_format: str | None = None
    is_percent: bool = False
    is_net: bool = False

    def over(self, others: "Qualifiers") -> "Qualifiers":
        return Qualifiers._make(own or other for own, other in zip(self, others, strict=True))


NO_QUALIFIERS = Qualifiers()


@dataclass(frozen=True, eq=False)
class Label:
    name: str  # a field such as `line.quantity`, or what bears on one
    type: str = "text"
    rank: Rank = Rank.USUAL
    place: int = 0  # among the labels of its field
    qualifiers: Qualifiers = NO_QUALIFIERS
    is_understood: bool = True  # otherwise its value is unclear
    is_asian: bool = False
    is_column: bool = False

    @property
    def is_field(self) -> bool:
        return "." in self.name

    @cached_property
    def in_doubt(self) -> "Label":
        return replace(self, is_understood=False)


NO_LABEL, NO_DATE_LABEL = Label(UNKNOWN, "number"), Label(UNKNOWN_DATE, "date")


class Given(NamedTuple):
    """A text, and what the order says it is."""

    label: Label
    text: str


class Labels:
    def __init__(self, rulebook: Rulebook) -> None:
        fields, words = rulebook.vocabulary.line_fields, rulebook.words
        vague = {key_of(word.text) for word in words.meaning("vague_label")}
        self._by_key: dict[str, list[Label]] = {}
        # A user's field comes later, and so takes over a built-in one's heading.
        for key, label in (one for field in reversed(fields) for one in _labels_of(field, vague)):
            self._by_key.setdefault(key, []).append(label)
        for role, type_ in _ROLES.items():
            for place, word in enumerate(words.meaning(role)):
                rank = Rank.VAGUE if key_of(word.text) in vague else Rank.USUAL
                self._by_key.setdefault(key_of(word.text), []).append(Label(role, type_, rank, place))
        self.lexicon = Lexicon(
            [
                *(word for means in MEANINGS for word in words.meaning(means)),
                *(Word(key, "label") for key in self._by_key),
            ]
        )
        self.wording = wording_of(rulebook)
        types = {one.full_name: one.type for one in fields} | _ROLES | {CORRECTION: "text"}
        self.usual = {name: Label(name, type_) for name, type_ in types.items()}
        self.vague = {name: Label(name, type_, Rank.VAGUE) for name, type_ in types.items()}
        self.counts_pieces = units_of(rulebook).counts_pieces
        self.heading = lru_cache(maxsize=1024)(self._heading)

    def of_term(self, term: Term, owner: FieldOwner) -> Label | None:
        """ "Total" is a line's amount above a column, and the order's total anywhere else."""
        found = self._by_key.get(term.key)
        if not found:
            return None
        return min(found, key=lambda one: (one.rank is not Rank.OWN, not one.name.startswith(owner)))

    def role_of(self, heading: str) -> Label | None:
        """A discount bears on the price, also if the user has made a field of it."""
        roles = (one for one in self._by_key.get(key_of(heading), ()) if one.name in (BASIS, DISCOUNT, SURCHARGE))
        role = next(roles, None)
        return role and replace(role, is_column=True)

    def qualifiers(self, terms: Sequence[Term], text: str, name: str) -> Qualifiers | None:
        """What these terms of the text add to a value of that name. None unless all of them are understood."""
        found = NO_QUALIFIERS
        if name == QUANTITY and any(term.has("per") for term in terms) and any(term.has("pack") for term in terms):
            return None  # "Qty/Pack" is what a pack holds
        for term in terms:
            written = text[term.start : term.end]
            if (
                term.has("plain_word")
                or term.key == "/"
                or (name == DELIVERY and term.has("by_date"))
                or (name == QUANTITY and term.key in TIMES)
            ):
                continue
            if term.has("net") or (term.has(TAX) and found.is_net):
                found = found._replace(is_net=True)
            elif term.has(*CURRENCIES) and name != QUANTITY:
                found = found._replace(currency=written)
            elif term.has(*UNITS) and name != AMOUNT:
                found = found._replace(unit=written)
            elif term.has("date_format"):
                found = found._replace(date_format=term.means["date_format"])
            elif term.key == "%" and name not in FIGURES:
                found = found._replace(is_percent=True)
            elif name not in (PRICE, LIST_PRICE, BASIS, UNKNOWN):
                return None
            elif (per := _count_in(term)) and any(one.has("per", *UNITS) for one in terms):
                found = found._replace(per=per)
            elif not term.has("per", "at_price"):
                return None
        return found

    def _heading(self, heading: str, owner: FieldOwner = "line") -> Label | None:
        text = folded(heading[:_LONGEST])
        terms = self.lexicon.terms(text)
        label = (
            self._understood(terms, text, owner)
            or self._money_per_unit(terms, text)
            or self._partly_understood(terms, text, owner)
        )
        if label is None:
            return None
        is_net = label.qualifiers.is_net or any(term.key.startswith("net") for term in terms)
        is_asian = re.search(f"[{ASIAN}]", text) is not None
        qualifiers = label.qualifiers._replace(is_net=is_net)
        return replace(label, qualifiers=qualifiers, is_asian=is_asian, is_column=owner == "line")

    def _understood(self, terms: list[Term], text: str, owner: FieldOwner) -> Label | None:
        """One term is the label. The others qualify it, or repeat it in another language."""
        labelled = [(term, label) for term in terms if (label := self.of_term(term, owner))]
        for term, label in sorted(labelled, key=lambda one: (one[1].name == DATE, one[0].start - one[0].end)):
            repeats = {label.name, *_SAYS_NO_MORE.get(label.name, ())}
            rest = [one for one in terms if one is not term and not self._repeats(one, repeats)]
            if (
                label.name == PRICE and terms[-1].has("per") and terms[-1].has(BASIS)
            ):  # "Price per", above 1, 100 or 1000
                return self.usual[BASIS]
            qualifiers = self.qualifiers(rest, text, label.name)
            if qualifiers and (label.type != "text" or qualifiers == NO_QUALIFIERS):
                return replace(label, qualifiers=qualifiers)
        return None

    def _money_per_unit(self, terms: list[Term], text: str) -> Label | None:
        """As in "€/piece"."""
        starts_so = len(terms) > 2 and terms[0].has(*CURRENCIES) and terms[1].has("per")
        qualifiers = self.qualifiers(terms, text, PRICE) if starts_so else None
        return qualifiers and replace(self.usual[PRICE], qualifiers=qualifiers)

    def _repeats(self, term: Term, names: set[str]) -> bool:
        labels = self._by_key.get(term.key, ())
        return not term.has("per") and any(
            one.name in names and (one.name != DATE or one.rank is Rank.VAGUE) for one in labels
        )

    def _partly_understood(self, terms: list[Term], text: str, owner: FieldOwner) -> Label | None:
        """With unknown words in brackets or after a slash, a figure is unclear. Others make it another heading."""
        halves = [self.lexicon.terms(_BEFORE_AN_ASIDE.sub("", half)) for half in re.split(r"[/\n・&]", text)]
        labels = [label for half in halves if len(half) == 1 and (label := self.of_term(half[0], owner))]
        last_word = next((self.of_term(one, owner) for one in reversed(terms) if not one.is_number), None)
        if last_word and last_word.name == TEXT and not terms[-1].key.endswith(_NAMES):  # "Contact name" holds no words
            labels.append(last_word)
        if labels:
            label = next((one for one in labels if one.name == TEXT), labels[0])
            is_another_value = any(term.has("gross", "doubt", TAX, OTHER, *UNITS) for term in terms)
            rank = Rank.NOT_UNDERSTOOD if is_another_value else max(label.rank, Rank.USUAL)
            return label if label.type == "text" else replace(label, is_understood=False, rank=rank)
        is_numbered = len(terms) > 1 and terms[-1].key in tuple("123456789")
        rest = [one for one in terms[: -1 if is_numbered else None] if not one.has("other_value")]
        rival = self._understood(rest, text, owner) if len(rest) < len(terms) else None
        if rival and rival.name in (QUANTITY, PRICE, DELIVERY):  # "New price" and "Qty 2" have to agree with the first
            return rival
        if any(term.has(DISCOUNT, SURCHARGE) for term in terms) and not any(term.has(OTHER, TAX) for term in terms):
            return self.usual[SURCHARGE]
        return self.usual[OTHER] if any(term.has(TAX, "gross", OTHER) for term in terms) else None


def _labels_of(field: LineField, vague: set[str]) -> Iterator[tuple[str, Label]]:
    for place, heading in enumerate(field.headings):
        key, is_own = key_of(heading), heading in field.own_headings
        rank = Rank.OWN if is_own else Rank.VAGUE if key in vague else Rank.USUAL
        label = Label(field.full_name, field.type, rank, place)
        yield key, label
        if is_own:  # a file may leave out the slash, or the unit in brackets
            yield key_of(re.sub(r"[(\[]\D*?[)\]]|/", "", heading)) or key, label


def _count_in(term: Term) -> float | None:
    digits = re.sub(r"[.,'’](?=000)", "", term.means.get("number_word") or term.key)
    return int(digits) if re.fullmatch("[0-9]{1,7}", digits) else None


def best_labelled(labels: Iterable[Label]) -> set[Label]:
    """Of a text field's labels, the earliest in the table counts. Figures all count, so that a conflict shows."""
    labels = list(labels)
    best: dict[str, int] = {}
    for label in labels:
        best[label.name] = min(label.place, best.get(label.name, label.place))

    def all_count(label: Label) -> bool:
        return label.name == TEXT or (label.type != "text" and label.rank is not Rank.OWN)

    return {label for label in labels if all_count(label) or label.place == best[label.name]}


@once_per_rulebook
def labels_of(rulebook: Rulebook) -> Labels:
    return Labels(rulebook)
