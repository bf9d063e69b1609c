"""Knows the labels of totals, tax, freight and discounts, and finds the figure of each."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ....rulebook.rulebook import Rulebook, once_per_rulebook
from .labels import Given, Label, labels_of
from .names import CHARGE, CURRENCY, DISCOUNT, OTHER, TAX, TOTAL
from .notation import Notation
from .terms import CURRENCIES, Term, folded

_LONGEST = 70
_MONEY = re.compile(
    r"""(?:\b[A-Z]{3}\ ? | [$€£¥₹\\]\ ?)?  [-−▲△]?
        \d[\d.,'’]*+ (?:\ \d{3}[\d.,]*+)*+ (?!\ ?%) [-–]*
        (?:\ ?[A-Z]{3}\b | \ ?[€円])?
    """,
    re.VERBOSE,
)


class SumLabels:
    def __init__(self, rulebook: Rulebook) -> None:
        self._labels = labels_of(rulebook)
        self._notation = Notation(self._labels)
        self.label_in = lru_cache(maxsize=1024)(self._label_in)
        self.is_only_a_label = lru_cache(maxsize=1024)(self._is_only_a_label)

    def _label_in(self, text: str) -> Label | None:
        """Whatever other words it has. A sum that we do not read, such as a gross total, is an OTHER."""
        # Without a percentage, "disc" is more likely a coupling's.
        terms = [one for one in self._terms(text) if "%" in text or not (one.has(DISCOUNT) and one.has("vague_label"))]
        names = {label.name for term in terms if (label := self._labels.of_term(term, "order"))}
        is_net, is_gross = (any(term.has(means) for term in terms) for means in ("net", "gross"))
        if OTHER in names or (is_gross and DISCOUNT not in names):
            return self._labels.usual[OTHER]
        if TOTAL in names and (is_net or names.isdisjoint((TAX, DISCOUNT))):
            return self._labels.usual[TOTAL]
        return next((self._labels.usual[name] for name in (TAX, DISCOUNT, CHARGE) if name in names), None)

    def _is_only_a_label(self, text: str) -> bool:
        """So is "Freight and packing (DAP)", but not "Packing tape"."""
        has_known_words = all(term.means for term in self._terms(re.split(r"[(（\n]", text)[0]))
        label = self.label_in(text) if has_known_words else None
        return label is not None and label.name != OTHER

    def givens_of(self, label: Label, text: str, beside: Sequence[str], under: str | None) -> list[Given]:
        """The figure is the last beside the label, or else ends the label's own text, or stands under it."""
        figures = [one for one in reversed(beside) if self._notation.can_read(label, one) and "%" not in one]
        for found in list(_MONEY.finditer(text))[-1:]:
            if all(term.means for term in self._terms(text[found.end() :])):
                figures.append(found[0].rstrip(".,"))
        if under and not beside and self._notation.can_read(label, under):
            figures.append(under)
        if not figures:
            return []
        terms = (term for one in (text, *beside) for term in self._terms(one))
        codes = [term.key.upper() for term in terms if term.has(*CURRENCIES) and len(term.key) == 3]
        return [Given(label, figures[0]), *(Given(self._labels.usual[CURRENCY], code) for code in codes[:1])]

    def _terms(self, text: str) -> list[Term]:
        return self._labels.lexicon.terms(folded(text)) if len(text) <= _LONGEST else []


@once_per_rulebook
def sum_labels_of(rulebook: Rulebook) -> SumLabels:
    return SumLabels(rulebook)
