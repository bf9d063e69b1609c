"""Judges the text on either side of a code: mere words, something attached, or more of a code that is not ours."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ..base import limits
from .code import Bore
from .reader import Reading, gaps, value_of

_UNITS = "PCS?|PIECES?|EA|EACH|STK?|STUCK|STüCK|STÜCK|SETS?|UNITS?|OFF|NOS|[個ヶケコ台本点个件]"
_COUNTED = re.compile(rf" ?(?:{_UNITS})(?![A-Z])")
_QUANTITY = re.compile(
    rf" *+(?:[X×✕*] ?[0-9]+(?: ?(?:{_UNITS}))?|[-/,(]? *+(?:[0-9]++ ?(?:{_UNITS}|X)|QTY[ :.=]*[0-9]+))(?![A-Z0-9=])"
)
_NEXT_WORD = re.compile(r"[φΦØø⌀]? ?[A-Z0-9]+(?:\.[0-9]+[A-Z]*)?")
_TORQUE_WORD = re.compile(r" +[0-9]+N(?![A-Z.·])")
_NO_OPTION = "NO|NR|PO|POS|REV|JPY|USD|EUR|FOR|OR|TO|AT|IN|ON|OF|BY|AS|IS|EA|PC|ST|OK|RE|ZU|DE|A|I|X"
_LIKE_AN_OPTION = re.compile(
    rf"""[ (\[{{<「【,;:=~+/_-]* (?!(?:{_NO_OPTION})(?![A-Z]))
    (?P<option>
        [A-Z]{{1,3}} (?:[ ]?[=:][ ]?)? [0-9]{{1,4}} (?:\.[0-9]+)? (?:[ ]?MM|[A-Z])?  # L60, L=60mm, JS9
      | [0-9]{{1,4}} (?:[ ]?MM|[A-Z])  # 60mm, 60L
      | [A-Z]{{1,2}} (?![./'-]\w)  # CF, but not P/N
    )(?![A-Z0-9])""",
    re.VERBOSE,
)
_LOOSE_NUMBER = re.compile(r"-\W+(?P<option>[0-9]\w*)")  # "- 60": the hyphen touches the code, so it may go on
_JOINED_IN_FRONT = re.compile(r"[^ ,;:()\[\]]*\Z")
_OPTION_REACH = 30  # characters after the code, in which a word such as "keyway" counts
_SHORTEST_PREFIX = 3  # fewer letters, with no mark between, may be a typo

Span = tuple[int, int]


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


def after(text: str, reading: Reading, option_words: Sequence[str]) -> Neighbour:
    """`option_words` are cleaned, like the text."""
    end = reading.end
    if _is_third_bore(text, reading) or (text[end - 1].isdigit() and _COUNTED.match(text, end)):
        return Neighbour(spoils_code=True)
    return beyond(text, end, option_words)


def beyond(text: str, end: int, option_words: Sequence[str]) -> Neighbour:
    """The same for a code that is too damaged to be read."""
    if quantity := _QUANTITY.match(text, end):
        end = quantity.end()
    rest = text[end:]
    hyphen_and_more = rest.lstrip(" ")[:1] == "-" and rest.lstrip(" ")[1:2].isalnum()
    goes_on = _joins(rest[:1]) or (rest[:1] in ("+", ".", "#") and rest[1:2].isalnum()) or rest.rstrip() == "-"
    if not quantity and (hyphen_and_more or goes_on or _TORQUE_WORD.match(rest)):
        return Neighbour(spoils_code=True)
    if rest[:1] in ("/", "_") and rest[1:2].isalnum():
        return Neighbour(attached=(end, len(text.rstrip())))
    if option := _LIKE_AN_OPTION.match(text, end) or _LOOSE_NUMBER.match(text, end):
        return Neighbour(attached=option.span("option"))
    places = ((text.find(word, end, end + _OPTION_REACH + len(word)), len(word)) for word in option_words)
    return Neighbour(attached=next(((at, at + length) for at, length in places if at >= 0), None))


def names_a_quantity(text: str) -> bool:
    return _QUANTITY.search(text, 0, limits.MIXED_TEXT_CHARACTERS) is not None


def _joins(char: str) -> bool:
    """Japanese sets no space between words."""
    return char.isalnum() and unicodedata.east_asian_width(char) not in ("W", "H")


def _is_third_bore(text: str, reading: Reading) -> bool:
    """A bare number counts only if the series has such a bore, and it is set off as the second bore is."""
    *_, previous, last = reading.fields
    if not isinstance(last.value, Bore):
        return False
    for start in gaps(text, last.end, between_fields=True):
        if start > last.end and (word := _NEXT_WORD.match(text, start)):
            bore = value_of(last.field, word[0])
            same_mark = text[last.end : start] == text[previous.end : last.start] != " "
            is_bare = same_mark and word[0] in reading.shape.own_words["bore"] and not _COUNTED.match(text, word.end())
            if is_bare or (isinstance(bore, Bore) and bore.suffix and not _QUANTITY.match(text, last.end)):
                return True
    return False
