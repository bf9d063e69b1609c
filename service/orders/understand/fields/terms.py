"""Cuts a text into terms: the longest phrases that the rules folder knows, and the numbers and words between them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ....codes.words import OF_FIGURES, Word

MEANINGS = (*OF_FIGURES, "unit", "currency", "whole_currency", "position_heading", "month", "and")
UNITS = ("unit", "piece", "pack", "bulk_unit")
CURRENCIES = ("currency", "whole_currency")

TIMES = ("x", "×")
BASES = ("1", "10", "100", "1000", "1,000", "1.000")  # that a price is usually for

ASIAN = "\u3040-\u9fff\uac00-\ud7af"
NUMBER = r"[0-9]+(?:[.,'’][0-9]+)*"
# In the scripts of East Asia each character is a token, as no space stands between words.
_TOKEN = re.compile(rf"[^\W\d_{ASIAN}]+|{NUMBER}|[^\s.,:;()\[\]{{}}_'’\"“”„*・、。「」【】=–—°-]")
_FOOTNOTE = re.compile("[²³¹⁰-₟①-⓿❶-➓]")  # NFKC would make 51 of 5¹
_RADICAL = re.compile(" ?([\u2f00-\u2fd5]) ?")  # some fonts of a PDF give one for its look-alike, in another width


class Term(NamedTuple):
    key: str
    start: int  # in the folded text
    end: int
    means: Mapping[str, str | None] = {}  # each with its value

    @property
    def is_number(self) -> bool:
        return self.key[0] in "0123456789" and not self.means

    def has(self, *meanings: str) -> bool:
        return not self.means.keys().isdisjoint(meanings)


def folded(text: str) -> str:
    """In one width."""
    return text if text.isascii() else unicodedata.normalize("NFKC", _RADICAL.sub(r"\1", _FOOTNOTE.sub("†", text)))


def key_of(phrase: str) -> str:
    """Without letter case, spaces and punctuation. A slash stays, as "Price/Unit" is not "Price Unit"."""
    return "".join(map(_key, _TOKEN.findall(folded(phrase))))


def _key(token: str) -> str:
    return "no" if token == "#" else token.casefold()


class Lexicon:
    def __init__(self, words: Iterable[Word]) -> None:
        self._meanings: dict[str, dict[str, str | None]] = {}
        for word in words:
            self._meanings.setdefault(key_of(word.text), {})[word.means] = word.value
        self._starts = {key[:length] for key in self._meanings for length in range(1, len(key) + 1)}

    def terms(self, text: str, start: int = 0, end: int | None = None) -> list[Term]:
        """Of a folded text, or a stretch of it."""
        found = _TOKEN.finditer(text, start, len(text) if end is None else end)
        tokens, terms, at = [Term(_key(one[0]), *one.span()) for one in found], [], 0
        while at < len(tokens):
            term, at = self._longest(tokens, at)
            terms.append(term)
        return terms

    def _longest(self, tokens: list[Term], first: int) -> tuple[Term, int]:
        longest, key = (tokens[first], first + 1), ""
        for at in range(first, len(tokens)):
            key += tokens[at].key
            if key not in self._starts:
                break
            if key in self._meanings:
                longest = Term(key, tokens[first].start, tokens[at].end, self._meanings[key]), at + 1
        return longest
