"""Finds the values in running text: `4 pcs at 58.40 EUR, delivery date 15 Jan 2027`.

It only says where each value stands, and what it is. A word that might bear on a value is left in the value's text,
which then cannot be read.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ....base.requests.fields import FieldOwner
from ....rulebook.rulebook import Rulebook, once_per_rulebook
from .clause import NAME_MARK, Clause
from .labels import NO_DATE_LABEL, Given, Label, labels_of
from .names import BASIS, CORRECTION, DELIVERY, DISCOUNT, LIST_PRICE, PRICE, QUANTITY, SURCHARGE, TEXT, UNKNOWN_DATE
from .terms import folded

_LONGEST = 1000
_BETWEEN_CLAUSES = re.compile(
    r"""[;|、。\n] | ,(?!\d) | (?<!\d),
      | \s[-–—·•]\s
      | \s/\s (?! 1,?000?\b | [A-Za-z]+\.?\s*(?:[,;]|$) )  # but not in "58.40 / 100" or "58.40 / pc"
      | \.\s (?=[A-Z][a-z]+\s)                             # the end of a sentence
    """,
    re.VERBOSE,
)
_NAME_WITH_DIGITS = re.compile(
    r"""\d+(?:\ ?[x×]\ ?\d+){2,} | \d+[x×]\d+\w* | \d+\ [x×]\ \d+\ ?mm   # 20 x 47 x 14
      | (?<![^\W_]) (?![x×]\d | [A-Z]{3}\d+[.,]\d) [A-Za-z]+\d[\w.,/-]*\w  # M8x20, but not x4 or EUR58.40
      | (?<![\w.,]) (?=\S*\d) \w+(?:-\w+)+                               # 6204-2RS
    """,
    re.VERBOSE | re.ASCII,
)
_DATE = r"""
    (?<![\w.,/-]) (?:
        \d{1,4}([./-])\d\d?\1\d{1,4} | \d\d?\.\d\d?\.(?!\d) | \d\d?/\d\d?
      | \d\d?(?:st|nd|rd|th|\.)?[ -]?(?:MONTH)\b\.?(?:,?[ -]\d{2,4})?
      | (?:MONTH)\.?\ \d\d?(?:st|nd|rd|th)?(?:,?\ \d{4})?
    ) (?![\w/-]|[.,]\d|\ mm\b)
  | (?:(?:令和)?\ ?\d{1,4}\ ?[年년]\ ?)?\d\d?\ ?[月월]\ ?\d\d?\ ?[日일]
"""
# A label before a colon begins at the start of the text, or after a mark, a figure or a wide gap.
_BEFORE_A_COLON = re.compile(r"(?:^|(?<=[,;|\n\d(])|(?<=  ))[^,;|\n:\d]{1,60}:")
_END_OF_A_VALUE = re.compile(r"[;|\n]|(?<=\S)\s{2,}")
_AMONG_WORDS = (DELIVERY, UNKNOWN_DATE, LIST_PRICE, DISCOUNT, SURCHARGE, BASIS, CORRECTION)


class _Labelled(NamedTuple):
    label: Label
    start: int
    end: int  # after its colon


class FreeText:
    def __init__(self, rulebook: Rulebook) -> None:
        self._labels = labels_of(rulebook)
        months = "|".join(re.escape(word.text) for word in rulebook.words.meaning("month"))
        self.date = re.compile(_DATE.replace("MONTH", months), re.VERBOSE | re.IGNORECASE | re.ASCII)
        self.givens_in = lru_cache(maxsize=1024)(self._givens_in)

    def among_words(self, text: str) -> list[Given]:
        """What a description or a remark adds to the figures beside it: a date, a discount or a price basis."""
        givens: list[Given] = []
        for label, value in self.givens_in(text):
            if label.name == QUANTITY and givens and givens[-1].label.name == LIST_PRICE:  # 57.90 EUR  100 pcs
                givens.append(Given(self._labels.usual[BASIS], value))
            elif label is self._labels.vague[DELIVERY]:  # without a label, it may be a drawing's date
                givens.append(Given(NO_DATE_LABEL, value))
            elif label.name in _AMONG_WORDS:
                givens.append(Given(label, value))
        return givens

    def _givens_in(self, written: str, owner: FieldOwner = "line") -> tuple[Given, ...]:
        """In an order's head, only values with a label count."""
        text = folded(written[:_LONGEST]).replace("->", "→")
        givens, rest = self._texts_after_colons(text, owner)
        date_starts = {found.start() for found in self.date.finditer(rest)}
        rest = self.date.sub(lambda found: "0" * len(found[0]), rest)  # so that each is one number
        rest = _NAME_WITH_DIGITS.sub(lambda found: NAME_MARK.ljust(len(found[0])), rest)
        for start, end in _clauses(rest):
            clause = Clause(self._labels, text, self._labels.lexicon.terms(rest, start, end), date_starts)
            has_price = any(label.name in (PRICE, LIST_PRICE) for label, _ in givens)
            givens += clause.givens_of_head() if owner == "order" else clause.givens_of_line(has_price=has_price)
        return tuple(givens)

    def _texts_after_colons(self, text: str, owner: FieldOwner) -> tuple[list[Given], str]:
        """The values after `label:` that hold no figure. And the text, with those blanked out."""
        found = ((self._labels.heading(one[0][:-1], owner), *one.span()) for one in _BEFORE_A_COLON.finditer(text))
        labelled = [_Labelled(label, start, end) for label, start, end in found if label]
        givens, rest = [], text
        for at, (label, start, end) in enumerate(labelled):
            stop = labelled[at + 1].start if at + 1 < len(labelled) else None
            value = _END_OF_A_VALUE.split(text[end:stop])[0]
            if label.type != "text" and re.match(r"\D{0,30}\d", value):
                continue
            value = value if label.name.startswith("order.") else value.split(", ")[0]  # a firm's name may have a comma
            if value.strip():
                givens.append(Given(label, value.strip(" ,")))
                stop = end if label.name == TEXT else end + len(value)  # a remark may still have a figure
                rest = rest[:start] + ";".ljust(stop - start) + rest[stop:]
        return givens, rest


def _clauses(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    for found in _BETWEEN_CLAUSES.finditer(f"{text};"):
        yield start, found.start()
        start = found.end()


@once_per_rulebook
def free_text_of(rulebook: Rulebook) -> FreeText:
    return FreeText(rulebook)
