"""Tells what a text holds: a whole code of ours, right or wrong; a mere mention of a model; or neither."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ..advice.keystrokes import latin, typed_forms, with_digits
from ..advice.suggestions import is_one_keystroke_from_standard
from ..base import limits
from ..catalogue.loading import CatalogueData
from ..parsing.cleaning import INVISIBLE, clean
from ..parsing.code import Code

_GAP = "[ /-]{0,3}"
_BORE = r"[0-9][0-9./]{0,8} ?[A-Z]{0,3}"
_LETTERED_BORE = r"[0-9][0-9./]{0,8} ?[A-Z]{1,3}"
_LONG_WORD = re.compile(r"(?<![A-Z0-9])[A-Z0-9][^ ]{10,60}")
_JOINS_BEFORE, _JOINS_AFTER = "-_/+", "-_/+.#"
_NEXT_WORD = re.compile(" +[A-Z0-9]+")
_TORQUE_WORD = re.compile(" +[0-9]+N(?![A-Z.·])")
_WORDS = re.compile("[A-Z]{5}")


class FoundCode(NamedTuple):
    """A code that parses, and where it stands in the cleaned text."""

    code: Code
    start: int
    end: int


def _any_of(names: Iterable[str]) -> str:
    return "(?:{})".format("|".join(re.escape(name) for name in sorted(set(names), key=len, reverse=True)))


def _numbers_mended(text: str) -> str:
    """O as 0 and the like, but not in plain words."""
    return " ".join([word if word.isalpha() else with_digits(word) for word in text.split(" ")])


def _sign_of_a_code(series: list[str], types: list[str]) -> re.Pattern[str]:
    """The first two letters of a series, or of a type after a number: a single typo leaves one of them whole.

    It starts with one class of characters and then looks back, which is five times faster than alternatives.
    """

    def start(name: str) -> str:
        return "".join(f"[{typed_forms(char)}]" for char in name[:2])

    first_letters = "".join(typed_forms(name[0]) for name in series + types)
    after_number = r"(?<=\d.)|(?<=\d\W.)|(?<=\d\W{3}.)"
    series_starts, type_starts = (
        "|".join(sorted({f"(?<={start(name[0])}){start(name[1:2])}" for name in names})) for names in (series, types)
    )
    return re.compile(
        f"[{first_letters}{INVISIBLE}](?:{series_starts}|(?:{after_number})(?:{type_starts})|(?<=[{INVISIBLE}]))"
    )


class CodeFinder:
    def __init__(self, catalogue: CatalogueData) -> None:
        self._catalogue = catalogue
        self.parse = catalogue.parser.parse
        names = list(catalogue.series)
        types = [name for series in catalogue.series.values() for name in series.types]
        series, type_ = (_any_of([*words, *map(with_digits, words)]) for words in (names, types))
        option = f"(?:[A-Z]{{2}}{_GAP})?"
        self._series = re.compile(_any_of(names))
        # SFC-030 and SFC-30SA2 name a model of ours. SFR20-300 and SFR1605 are other makers' screws.
        self._model = re.compile(rf"{series}{_GAP}(?:[0-9]{{3}}(?![0-9])|[0-9]{{0,4}}{_GAP}{type_})")
        # Two bores make a whole code, after a series of ours, or after a size and a type of ours whatever the series.
        self._whole = re.compile(
            rf"{series}{_GAP}[0-9]{{0,4}}{_GAP}(?:[A-Z][A-Z0-9]{{1,3}}{_GAP})?{option}{_LETTERED_BORE}{_GAP}{_LETTERED_BORE}"
            rf"|{series}{_GAP}[0-9]{{1,4}}{_GAP}{type_}-{option}{_BORE}-[0-9]"
            rf"|[0-9]{{3}}{_GAP}{type_}{_GAP}{option}{_LETTERED_BORE}{_GAP}{_LETTERED_BORE}"
        )
        self._sign = _sign_of_a_code(names, types)

    def may_hold_code(self, typed: str) -> bool:
        """A quick look, which is false for most text that holds neither a code nor a mention."""
        return self._sign.search(typed) is not None

    def holds_whole_code(self, typed: str) -> bool:
        if not self.may_hold_code(typed):
            return False
        text = latin(typed)
        if self._whole.search(_numbers_mended(text)):
            return True
        words = dict.fromkeys([text, *_LONG_WORD.findall(text[: limits.MIXED_TEXT_CHARACTERS])])
        return any(self.may_hold_code(word) and is_one_keystroke_from_standard(self._catalogue, word) for word in words)

    def mentioned_models(self, typed: str) -> list[re.Match[str]]:
        """With their places in the cleaned text."""
        return list(self._model.finditer(_numbers_mended(latin(typed)))) if self.may_hold_code(typed) else []

    def concerns_us(self, typed: str) -> bool:
        return bool(self.mentioned_models(typed)) or self.holds_whole_code(typed)

    def is_bare(self, typed: str) -> bool:
        """The text is a code or a model, right or wrong, without words around it."""
        text = latin(typed[: limits.CODE_CHARACTERS]).strip()
        if not self.may_hold_code(text) or _WORDS.search(text) or not text.isascii():
            return False
        return bool(self._model.match(_numbers_mended(text))) or (" " not in text and self.holds_whole_code(text))

    def standing_alone(self, typed: str) -> Iterator[FoundCode]:
        """The codes that parse, and are not part of something longer."""
        text = clean(typed)
        for series in self._series.finditer(text):
            start = series.start()
            end = start + self.parse(text[start : start + limits.CODE_CHARACTERS]).read_to
            code = self.parse(text[start:end]).code
            if code and not (_is_joined(text[:start][::-1], _JOINS_BEFORE) or self._goes_on(text, start, end)):
                yield FoundCode(code, start, end)

    def _goes_on(self, text: str, start: int, end: int) -> bool:
        """Also where a stray space has cut off the last letter, or a torque suffix follows."""
        rest = text[end:]
        if _is_joined(rest, _JOINS_AFTER) or rest.rstrip() == "-" or _TORQUE_WORD.match(rest):
            return True
        word = _NEXT_WORD.match(rest)
        return word is not None and self.parse(text[start:end] + word[0].strip()).code is not None


def _is_joined(outward: str, joiners: str) -> bool:
    """`outward` is the text beside a code, read away from it. Japanese sets no space between words."""
    if not outward:
        return False
    if outward[0] in joiners:
        return outward[1:2].isalnum()
    return outward[0].isalnum() and unicodedata.east_asian_width(outward[0]) not in ("W", "H")


@lru_cache(maxsize=4)
def finder_of(catalogue: CatalogueData) -> CodeFinder:
    return CodeFinder(catalogue)
