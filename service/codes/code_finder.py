"""Tells what a text holds: a whole code of ours, right or wrong; a mere mention of a model; or neither."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby, islice
from typing import NamedTuple

from ..advice.suggest.text_suggestions import is_one_keystroke_from_standard
from ..base import limits
from ..rulebook.folder.loading import CatalogueData
from . import surroundings
from .cleaning import INVISIBLE, clean
from .code import Bore, Code
from .look_alikes import latin, typed_forms, with_digits
from .loose_reader import LooseReader, best_guess
from .parser import best_readings
from .reader import FieldText, Reader, Reading, value_of
from .shape import Shape, names_of

_MOST_ATTEMPTS = 40  # a text that names our series more often than this is taken to concern us
_NEXT_WORD = re.compile(" +([A-Z0-9]+)")
_REST_OF_WORD = re.compile("(?: - |[^ ]){1,40}")
_WORDS = re.compile("[A-Z]{5}")
_LARGEST_BARE_BORE = 999  # a larger number is a year or a price


class FoundCode(NamedTuple):
    """A code that parses, and where it stands in the cleaned text."""

    code: Code
    start: int
    end: int
    attached: list[tuple[int, int]]  # text that is joined to it, or may be an option


class Attempt(NamedTuple):
    """A stretch of text that names one of our models, whatever follows."""

    start: int
    series: str
    model: dict[str, object]  # its size and its type, as far as they are given
    is_whole: bool  # it has two bores


def _sign_of_a_code(series: list[str], types: list[str]) -> re.Pattern[str]:
    """The first two letters of a series, or of a type after a number: a single typo leaves one of them whole.

    It starts with one class of characters and then looks back, which is five times faster than alternatives.
    """

    def start(name: str) -> str:
        return "".join(f"[{re.escape(typed_forms(char))}]" for char in name[:2])

    first_letters = re.escape("".join(typed_forms(name[0]) for name in series + types))
    after_number = r"(?<=\d.)|(?<=\d\W.)|(?<=\d\W{3}.)"
    series_starts, type_starts = (
        "|".join(sorted({f"(?<={start(name[0])}){start(name[1:2])}" for name in names})) for names in (series, types)
    )
    return re.compile(
        f"[{first_letters}{INVISIBLE}](?:{series_starts}|(?:{after_number})(?:{type_starts})|(?<=[{INVISIBLE}]))"
    )


def _model_pattern(shape: Shape) -> re.Pattern[str]:
    """The two fields after the series, by which a code is known whose series is lost or wrong."""
    patterns = (slot.field.alternatives[0][0].pattern.pattern for slot in shape.start.shortest_rest[1:3])
    return re.compile("(?={})".format("[ /.-]{0,3}".join(f"(?:{one})" for one in patterns)), re.IGNORECASE)


class CodeFinder:
    def __init__(self, catalogue: CatalogueData) -> None:
        self._catalogue = catalogue
        self._parser = parser = catalogue.parser
        self.parse = parser.parse
        types = [name for series in catalogue.series.values() for name in series.types]
        has_type_after_size = all(
            names_of(form)[1:3] == ["size", "type"] for one in parser.shapes for form in one.forms
        )
        self._sign = _sign_of_a_code(list(catalogue.series), types) if has_type_after_size else re.compile(r"\d")
        # Without its series, only letters after the bores tell a code from other numbers.
        self._models = {shape: _model_pattern(shape) for shape in parser.shapes if all(shape.own_words["suffix"])}

    def may_hold_code(self, typed: str) -> bool:
        """A quick look, which is false for most text that holds neither a code nor a mention."""
        return self._sign.search(typed) is not None

    def holds_whole_code(self, typed: str) -> bool:
        if not self.may_hold_code(typed):
            return False
        if self.is_code(typed):  # the usual case, and much the quickest to tell
            return True
        return any(one.is_whole for one in self.attempts(typed)) or self._holds_damaged_code(typed)

    def concerns_us(self, typed: str) -> bool:
        if not self.may_hold_code(typed):
            return False
        return self.is_code(typed) or any(self.attempts(typed)) or self._holds_damaged_code(typed)

    def _holds_damaged_code(self, typed: str) -> bool:
        """One that has lost its series, or is one keystroke from a standard code."""
        if self._holds_code_without_series(typed):
            return True
        is_short = len(typed) <= limits.CODE_CHARACTERS
        texts = [typed] if is_short else filter(self.may_hold_code, typed[: limits.MIXED_TEXT_CHARACTERS].split())
        return any(is_one_keystroke_from_standard(self._catalogue, text) for text in islice(texts, _MOST_ATTEMPTS))

    def is_code(self, typed: str) -> bool:
        return self.may_hold_code(typed) and self.parse(typed).code is not None

    def may_start_a_code(self, word: str) -> bool:
        """Whether it starts with one of our series, or is the start of one."""
        text = clean(word)
        return len(text) > 1 and any(text.startswith(name) or name.startswith(text) for name in self._catalogue.series)

    def is_bare(self, typed: str) -> bool:
        """The text is a code or a model, right or wrong, without words around it."""
        text = latin(typed[: limits.CODE_CHARACTERS]).strip()
        if not self.may_hold_code(text):
            return False
        if self.parse(typed).code:
            return True
        if _WORDS.search(text) or not text.isascii():
            return False
        return any(one.start == 0 for one in self.attempts(text)) or (" " not in text and self.holds_whole_code(text))

    def stops_in_a_bore(self, typed: str) -> bool:
        """Whether the text is the start of a code, and ends in the digits of a bore."""
        if not (typed[-1:].isdigit() and self.is_bare(typed)) or self.parse(typed).code:
            return False
        reader = LooseReader(typed.strip())
        list(reader.readings(self._parser.shapes, 0))
        last = reader.stop and (reader.stop.unfinished or reader.stop.fields[-1])
        return last is not None and last.end == len(reader.text) and isinstance(last.value, Bore)

    def attempts(self, typed: str) -> Iterator[Attempt]:
        """With their places in the cleaned text."""
        if not self.may_hold_code(typed):
            return
        reader = LooseReader(typed)
        for count, series in enumerate(self._parser.series_names.finditer(reader.text)):
            if count == _MOST_ATTEMPTS:
                yield Attempt(series.start(), series[0], {}, is_whole=True)
                return
            reader.stop = None
            whole = best_guess(reader.readings(self._parser.shapes, series.start()))
            assert reader.stop, "the series itself was read"
            shape, fields = (whole.shape, whole.fields) if whole else (reader.stop.shape, reader.stop.fields)
            by_name = {one.field.name: one for one in fields}
            is_whole = whole is not None and _has_two_bores(reader.text, whole)
            if _names_a_model(reader.text, shape, by_name) or (whole and is_whole and _has_known_letters(whole)):
                model = {
                    name: by_name[name].value
                    for name in ("size", "type")
                    if name in by_name and _is_known(by_name[name])
                }
                yield Attempt(series.start(), shape.series, dict(model), is_whole)
            elif _has_a_bore_in_its_word(reader.text, series.end(), shape):
                yield Attempt(series.start(), shape.series, {}, is_whole=True)

    def _holds_code_without_series(self, typed: str) -> bool:
        reader = LooseReader(typed)
        for shape, model in self._models.items():
            starts = {
                found.start()
                for text in (reader.text, with_digits(reader.text))
                for found in islice(model.finditer(text), _MOST_ATTEMPTS)
            }
            for reading in (one for start in starts for one in reader.without_series(shape, start)):
                if _has_letters(reading):
                    return True
        return False

    def standing_alone(self, typed: str) -> Iterator[FoundCode]:
        """The codes that parse, and are not part of something longer."""
        text = clean(typed)
        for series in islice(self._parser.series_names.finditer(text), _MOST_ATTEMPTS):
            start = series.start()
            in_front = surroundings.before(text, start)
            readings = [] if in_front.spoils_code else Reader(text).readings(self._parser.shapes, start)
            for end, equally_long in groupby(sorted(readings, key=lambda one: -one.end), lambda one: one.end):
                (code, reading), *rivals = best_readings(list(equally_long)).items()
                behind = surroundings.after(text, reading, self._catalogue.option_words)
                if rivals or self._is_cut_by_a_space(text, start, end):
                    break
                if not behind.spoils_code:
                    yield FoundCode(code, start, end, [one.attached for one in (in_front, behind) if one.attached])
                    break

    def _is_cut_by_a_space(self, text: str, start: int, end: int) -> bool:
        """As in 14B C. A number after a bore without letters is more likely a quantity."""
        word = _NEXT_WORD.match(text, end)
        return word is not None and not word[1].isdigit() and self.parse(text[start:end] + word[1]).code is not None


def _bores(reading: Reading) -> list[Bore]:
    return [one.value for one in reading.fields if isinstance(one.value, Bore)]


def _has_letters(reading: Reading) -> bool:
    return all(bore.suffix for bore in _bores(reading))


def _is_known(found: FieldText) -> bool:
    return value_of(found.field, found.field.spell(found.value)) == found.value


def _has_known_letters(reading: Reading) -> bool:
    bores = [one for one in reading.fields if isinstance(one.value, Bore)]
    return all(map(_is_known, bores)) and _has_letters(reading)


def _has_two_bores(text: str, reading: Reading) -> bool:
    """Numbers without letters count only if no mere space parts them."""
    first, second = (one for one in reading.fields if isinstance(one.value, Bore))
    if _has_letters(reading) or not reading.cost:
        return True
    return bool(text[first.end : second.start].strip()) and all(
        bore.mm <= _LARGEST_BARE_BORE for bore in _bores(reading)
    )


def _has_a_bore_in_its_word(text: str, position: int, shape: Shape) -> bool:
    """For a code whose size or type is too damaged to be read, such as SFR-0F0S1-12B-52BJ."""
    word = _REST_OF_WORD.match(text, position)
    parts = word[0].replace(" ", "").split("-") if word else []
    bores = (value_of(shape.fields["d2"], part) for part in parts[1:])
    return len(parts) > 2 and any(isinstance(bore, Bore) and bore.suffix for bore in bores)


def _names_a_model(text: str, shape: Shape, fields: dict[str, FieldText]) -> bool:
    """SFC-100, SFC-025 and SFC-30SA2 do. SFF-8087, SFR188ZZ, SFR20-300 and SFF 120GB are other makers' products."""
    size, type_ = fields.get("size"), fields.get("type")
    if type_ and _is_known(type_) and not text[type_.end : type_.end + 1].isalpha():
        return True
    if not size or with_digits(text[size.start : size.end]) != with_digits(str(size.value)):
        return False
    could_be_ours = size.value in shape.own_words["size"] or (text[size.start] in "0O" and _is_known(size))
    stands_apart = text[size.start - 1] == "-" or not "A" <= text[size.end : size.end + 1] <= "Z"
    return could_be_ours and (stands_apart or text[size.start] in "0O")


@lru_cache(maxsize=4)
def finder_of(catalogue: CatalogueData) -> CodeFinder:
    return CodeFinder(catalogue)
