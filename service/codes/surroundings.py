"""Judges the text on either side of a code: mere words, something attached, or more of a code that is not ours."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ..base import limits
from .cleaning import Span, clean
from .code import Bore
from .reader import Reading, gaps, value_of
from .words import Words

_NEXT_WORD = re.compile(r"[φΦØø⌀]? ?[A-Z0-9]+(?:\.[0-9]+[A-Z]*)?")
_TORQUE_WORD = re.compile(r" +[0-9]+N(?![A-Z.·])")
_LIKE_AN_OPTION = r"""
    [ (\[{<「【,;:=~+/_-]* (?!(?:%s)(?![A-Z]))
    (?P<option>
        [A-Z]{1,3} (?:[ ]?[=:][ ]?)? [0-9]{1,4} (?:\.[0-9]+)? (?:[ ]?MM|[A-Z])?  # L60, L=60mm, JS9
      | [0-9]{1,4} (?:[ ]?MM|[A-Z])  # 60mm, 60L
      | [A-Z]{1,2} (?![./'-]\w)  # CF, but not P/N
    )(?![A-Z0-9À-ž])"""
_GOES_ON = re.compile(r"(?: *- *[A-Z0-9.]*[A-Z0-9]|[+.#]?[A-Z0-9]+| +[0-9]+N(?![A-Z])|-$)*")
_JOINED_LETTERS = re.compile(r"[A-Z0-9]*\Z")
_LOOSE_NUMBER = re.compile(r"-\W+(?P<option>[0-9]\w*)")  # "- 60": the hyphen touches the code, so it may go on
_JOINED_IN_FRONT = re.compile(r"[^ ,;:()\[\]]*\Z")
_OPTION_REACH = 30  # characters after the code, in which a word such as "keyway" counts
_SHORTEST_PREFIX = 3  # fewer letters, with no mark between, may be a typo


class Neighbour(NamedTuple):
    spoils_code: bool = False  # the code goes on, so what parses is not what was ordered
    attached: Span | None = None  # in the cleaned text


def before(text: str, start: int) -> Neighbour:
    found = _JOINED_IN_FRONT.search(text, max(start - 60, 0), start)
    prefix = found[0] if found else ""
    if prefix[-1:] in ("-", "_", "/", "+") and prefix[-2:-1].isalnum():
        return Neighbour(attached=(start - len(prefix), start))
    if not _joins(prefix[-1:]):
        return Neighbour()
    is_prefix = len(prefix) >= _SHORTEST_PREFIX and prefix[-_SHORTEST_PREFIX:].isalnum()
    return Neighbour(attached=(start - len(prefix), start)) if is_prefix else Neighbour(spoils_code=True)


def option_word(text: str, end: int, words: Sequence[str]) -> Span | None:
    """The first of the cleaned words that stands soon after a code."""
    places = ((text.find(word, end, end + _OPTION_REACH + len(word)), len(word)) for word in words)
    return next(((at, at + length) for at, length in places if at >= 0), None)


def _joins(char: str) -> bool:
    """Japanese sets no space between words, nor after a number such as ①."""
    return char.isalnum() and not "①" <= char <= "➓" and unicodedata.east_asian_width(char) not in ("W", "H")


def with_joined_text(text: str, start: int, end: int, *, goes_on: bool) -> Span:
    """A damaged code with all that spoils it on either side. A suggestion replaces that much."""
    joined = before(text, start).spoils_code and _JOINED_LETTERS.search(text, 0, start)
    rest = goes_on and _GOES_ON.match(text, end)
    return joined.start() if joined else start, rest.end() if rest else end


class Surroundings:
    """What follows a code. Units and stop words come from the rules folder."""

    def __init__(self, words: Words, option_words: Sequence[str]) -> None:
        units, labels = words.pattern("unit"), words.pattern("quantity")
        self._option_words = [clean(word) for word in option_words]
        self._counted = re.compile(rf" ?(?:{units})(?![A-Z])", re.IGNORECASE)
        times = rf"[X×✕*] ?[0-9]+(?: ?(?:{units}))?"
        amount = rf"[-/,(]? *+(?:[0-9]++ ?(?:{units}|X)|(?:{labels})[ :.=]*[0-9]+)"
        self._quantity = re.compile(rf" *+(?:{times}|{amount})(?![A-Z0-9=])", re.IGNORECASE)
        self._glued = re.compile(rf"[-.](?:{words.pattern('glued')})(?![A-Z0-9])(?!-[A-Z0-9])")
        self.harmless = re.compile(words.pattern("harmless").replace(r"\ ", "[ -]?"))
        self._like_an_option = re.compile(_LIKE_AN_OPTION % words.pattern("stop_word"), re.VERBOSE)

    def after(self, text: str, reading: Reading) -> Neighbour:
        end = reading.end
        if self._is_third_bore(text, reading) or (text[end - 1].isdigit() and self._counted.match(text, end)):
            return Neighbour(spoils_code=True)
        return self.beyond(text, end)

    def beyond(self, text: str, end: int) -> Neighbour:
        """The same for a code that is too damaged to be read."""
        if glued := self._glued.match(text, end):
            end = glued.end()
        if quantity := self._quantity.match(text, end):
            end = quantity.end()
        rest = text[end:]
        hyphen_and_more = rest.lstrip(" ")[:1] == "-" and rest.lstrip(" ")[1:2].isalnum()
        goes_on = _joins(rest[:1]) or (rest[:1] in ("+", ".", "#") and rest[1:2].isalnum()) or rest.rstrip() == "-"
        if not quantity and (hyphen_and_more or goes_on or _TORQUE_WORD.match(rest)):
            return Neighbour(spoils_code=True)
        if rest[:1] in ("/", "_") and rest[1:2].isalnum() and not (quantity and rest[1:2].isalpha()):
            return Neighbour(attached=(end, len(text.rstrip())))
        if option := self._like_an_option.match(text, end) or _LOOSE_NUMBER.match(text, end):
            return Neighbour(attached=option.span("option"))
        return Neighbour(attached=option_word(text, end, self._option_words))

    def names_a_quantity(self, text: str) -> bool:
        return self._quantity.search(text, 0, limits.MIXED_TEXT_CHARACTERS) is not None

    def _is_third_bore(self, text: str, reading: Reading) -> bool:
        """A bare number counts only if the series has such a bore, and it is set off as the second bore is."""
        *_, previous, last = reading.fields
        if not isinstance(last.value, Bore):
            return False
        for start in gaps(text, last.end, between_fields=True):
            if start > last.end and (word := _NEXT_WORD.match(text, start)):
                bore = value_of(last.field, word[0])
                same_mark = text[last.end : start] == text[previous.end : last.start] != " "
                is_bare = (
                    same_mark
                    and word[0] in reading.shape.own_words["bore"]
                    and not self._counted.match(text, word.end())
                )
                if is_bare or (isinstance(bore, Bore) and bore.suffix and not self._quantity.match(text, last.end)):
                    return True
        return False
