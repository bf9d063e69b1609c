"""The words of orders, such as units and column headings, with their meanings. They come from the tables `words`."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from .cleaning import clean
from .grammar_text import MATCHES_NOTHING, longest_first

MEANINGS = {
    "unit": "follows a quantity, as in `2 pcs`",
    "quantity": "stands before a quantity, as in `qty 2`",
    "stop_word": "a short word after a code that is no option of the part",
    "code_heading": "the heading of a column of codes",
    "heading_start": "with a `heading_end` after it, such a heading",
    "heading_end": "the second half of such a heading",
    "vague_heading": "such a heading that may also stand over line numbers or names",
    "and": "stands between two ordered items in a sentence",
    "earlier_mail": "starts the line above an earlier mail that a reply repeats",
    "currency": "stands beside a price. Its value is the currency's code",
    "whole_currency": "the same, of a currency without decimals, so `¥4,900` has one reading",
    "month": "names a month. Its value is the month's number",
    "nothing": "takes away the meanings that earlier rows gave the word",
}


class Word(NamedTuple):
    text: str
    means: str
    value: str | None = None


class Words:
    def __init__(self, listed: Iterable[Word]) -> None:
        self._by_meaning: dict[str, dict[str, Word]] = defaultdict(dict)
        for word in listed:
            for known in self._by_meaning.values() if word.means == "nothing" else ():
                known.pop(word.text.casefold(), None)
            self._by_meaning[word.means][word.text.casefold()] = word

    def meaning(self, means: str) -> list[Word]:
        return list(self._by_meaning[means].values())

    def pattern(self, means: str) -> str:
        """Matches any of them in a cleaned text."""
        texts = longest_first(clean(form) for word in self.meaning(means) for form in (word.text, word.text.upper()))
        return "|".join(map(re.escape, texts)) or MATCHES_NOTHING
