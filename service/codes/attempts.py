"""Tells a damaged code of ours, or the name of one of our models, from other makers' products."""

import re
from typing import NamedTuple

from .cleaning import INVISIBLE
from .code import Bore, Code
from .look_alikes import typed_forms, with_digits
from .reader import FieldText, Reading, Stop, value_of
from .shape import Shape

_REST_OF_WORD = re.compile("(?: - |[^ ]){1,40}")
_LARGEST_BARE_BORE = 999  # a larger number is a year or a price


class Attempt(NamedTuple):
    """A stretch of text that names one of our models, whatever follows."""

    start: int
    series: str
    model: dict[str, object]  # its size and its type, as far as they are given
    is_whole: bool  # it has two bores

    def is_model_of(self, code: Code) -> bool:
        return self.series == code.series and self.model.items() <= code.by_field().items()


def sign_of_a_code(series: list[str], types: list[str]) -> re.Pattern[str]:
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


def model_pattern(shape: Shape) -> re.Pattern[str]:
    """The two fields after the series, by which a code is known whose series is lost or wrong."""
    patterns = (slot.field.alternatives[0][0].pattern.pattern for slot in shape.start.shortest_rest[1:3])
    return re.compile("(?={})".format("[ /.-]{0,3}".join(f"(?:{one})" for one in patterns)), re.IGNORECASE)


class LooseReading(NamedTuple):
    """The loose reader's answer for one place that names a series."""

    start: int
    reading: Reading | None  # of a whole code, with its cost
    stop: Stop


def attempt_in(text: str, found: LooseReading) -> Attempt | None:
    start, whole, stop = found
    shape, fields = (whole.shape, whole.fields) if whole else (stop.shape, stop.fields)
    by_name = {one.field.name: one for one in fields}
    is_whole = whole is not None and _has_two_bores(text, whole)
    if _names_a_model(text, shape, by_name) or (whole and is_whole and _has_known_letters(whole)):
        known = [name for name in ("size", "type") if name in by_name and _is_known(by_name[name])]
        return Attempt(start, shape.series, {name: by_name[name].value for name in known}, is_whole)
    if _has_a_bore_in_its_word(text, start + len(shape.series), shape):
        return Attempt(start, shape.series, {}, is_whole=True)
    return None


def _bores(reading: Reading) -> list[Bore]:
    return [one.value for one in reading.fields if isinstance(one.value, Bore)]


def has_letters(reading: Reading) -> bool:
    return all(bore.suffix for bore in _bores(reading))


def _is_known(found: FieldText) -> bool:
    return value_of(found.field, found.field.spell(found.value)) == found.value


def _has_known_letters(reading: Reading) -> bool:
    bores = [one for one in reading.fields if isinstance(one.value, Bore)]
    return all(map(_is_known, bores)) and has_letters(reading)


def _has_two_bores(text: str, reading: Reading) -> bool:
    """Numbers without letters count only if no mere space parts them."""
    first, second = (one for one in reading.fields if isinstance(one.value, Bore))
    if has_letters(reading) or not reading.cost:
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
