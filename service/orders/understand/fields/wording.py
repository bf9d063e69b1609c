"""What free text says about a whole order: that it is changed, say, or refers to an earlier one."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from ....codes.words import OF_WHOLE_ORDERS
from ....rulebook.rulebook import Rulebook, once_per_rulebook
from .names import CORRECTION
from .terms import Lexicon, Term, folded

_LONGEST = 2000
_LONGEST_TITLE = 60
_WRAPPED = 55  # characters. A longer line may go on in the next
_SHORT_SENTENCE, _LONG_SENTENCE = 4, 5  # words in small letters
_SMALL_WORD = re.compile(r"(?<!\S)[a-zäöü][a-zäöüß]+\b(?![@.]\w)|[ぁ-ん]{1,2}")
_END_OF_A_SENTENCE = re.compile(r"(?<=[.!?;])\s+(?=\D)|。")
_ONE_OF_SEVERAL = re.compile(r"(?<![\d/])([0-9]{1,3})\s*(?:/|[a-z]{2,3})\s*([0-9]{1,3})(?![\d/])")
_END_OF_A_TITLE = re.compile(r"[,.!(]|\s-\s")


class Wording:
    def __init__(self, rulebook: Rulebook) -> None:
        # One for each meaning, or "order cancellation" would hide "cancellation".
        self._lexicons = {means: Lexicon(rulebook.words.meaning(means)) for means in (*OF_WHOLE_ORDERS, CORRECTION)}

    def has(self, text: str, *meanings: str) -> bool:
        return any(term.means for means in meanings for term in self._terms(text, means))

    def may_amend(self, text: str) -> bool:
        """It speaks of a change, or of one of the order's lines: "Pos. 2"."""
        return self.has(text, "amendment") or any(
            (self.has(one, CORRECTION, "loose_amendment") or self._names_a_line(one)) and not self.has(one, "paperwork")
            for one in _sentences(text)
        )

    def unusual_sentences(self, lines: Iterable[str]) -> Iterator[str]:
        """Those of a mail that are long enough to ask for something, and that are none of the usual."""
        joined = "".join(one + (" " if len(one) > _WRAPPED else "\n") for one in lines)
        for sentence in (one for line in joined.splitlines() for one in _sentences(line)):
            if _small_words(sentence) >= _LONG_SENTENCE and not self.has(
                sentence, "courtesy", "paperwork", "third_party"
            ):
                yield sentence

    def speaks_of_the_goods(self, text: str) -> bool:
        """Of a document's note. Its terms of purchase speak of changes too, but of no line and no coupling."""
        return any(
            self._names_a_line(one) or (self.has(one, "goods") and self.may_amend(one))
            for one in _sentences(text)
            if _small_words(one) >= _SHORT_SENTENCE and not self.has(one, "paperwork")
        )

    def orders_as_before(self, text: str, *, in_addition: bool) -> bool:
        found = (one for one in _sentences(text) if self.has(one, "as_before") and not self.has(one, "paperwork"))
        return any(self.has(one, "also") or not in_addition for one in found)

    def names_no_article(self, text: str) -> bool:
        return all(term.means or not term.key.isalnum() for term in self._terms(text, "no_article"))

    def is_another_title(self, text: str) -> bool:
        title = _END_OF_A_TITLE.split(text[:_LONGEST_TITLE])[0]
        terms = [one for one in self._terms(title, "other_title") if one.key.isalnum()]
        return len(terms) == 1 and bool(terms[0].means)

    def pages_in(self, text: str) -> Iterator[tuple[int, int]]:
        """The number of a page, and how many there are."""
        for found in _ONE_OF_SEVERAL.finditer(text := folded(text[-_LONGEST:])):
            before, after = text[: found.start()].rstrip(" :.")[-6:], text[found.end() :][:4]
            if self.has(f"{before.rpartition(' ')[2]} {after.strip().partition(' ')[0]}", "page"):
                yield int(found[1]), int(found[2])

    def _names_a_line(self, text: str) -> bool:
        return any(word.means and number.key.isdigit() for word, number in pairwise(self._terms(text, "line_word")))

    def _terms(self, text: str, means: str) -> list[Term]:
        return self._lexicons[means].terms(folded(text[:_LONGEST]))


def _small_words(sentence: str) -> int:
    """An address or a name has few words in small letters, and little hiragana."""
    return len(_SMALL_WORD.findall(sentence))


def _sentences(text: str) -> list[str]:
    return _END_OF_A_SENTENCE.split(text[:_LONGEST])


@once_per_rulebook
def wording_of(rulebook: Rulebook) -> Wording:
    return Wording(rulebook)
