"""Says in plain words why text did not parse."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..base import limits
from ..base.language import Text, excerpt
from .code import BORE_FIELDS
from .match import Match
from .parser import is_too_long
from .reader import Stop, gaps
from .shape import SERIES_LABEL, Role

RULE_ID = "syntax"

TOO_LONG = Text("An order code has at most {limit} characters; this text has {length}.")
EMPTY = Text("There is no order code here. A code starts with its series ({choices}).")
STOPS_EARLY = Text("The code stops early. Missing: {missing}.")
UNEXPECTED = Text("Expected {expected}, but found “{found}”.")
TRAILING = Text("Expected the end of the code, but found “{found}”.")
_TWO_READINGS = Text("This could mean {first} or {second}. Write the code with hyphens.")
_WITH_CHOICES = Text("{piece} ({choices})")
_LETTERS_AFTER = Text("the letters after {field}")
_UNIT_AFTER = Text("the {word} after the {field}")
_NUMBER_OF = Text("the number of {field}")
_DIGITS = {"2": Text("a two-digit size"), "3": Text("a three-digit size")}
_NOT_LATIN = Text("{message} “{letter}” ({point}) is not a Latin letter.")
_LOOK_ALIKE = re.compile("(?![φΦϕ])[\u0370-\u052f]")  # Greek and Cyrillic
_WORD = re.compile(r"-|[^ -]+")


class SyntaxFault(NamedTuple):
    field: str
    span: tuple[int, int]
    allowed: list[str] | None
    message: Text


def explain(match: Match, choices: Mapping[str, Sequence[str]]) -> SyntaxFault:
    """`choices` has the values by field, and for a bore its letters, so that the message can offer them."""
    source, start, stop = match.source, match.start, match.stop
    if is_too_long(source, start):
        message = TOO_LONG.fill(limit=limits.CODE_CHARACTERS, length=len(source.typed) - start)
        return SyntaxFault("code", (start, len(source.typed)), None, message)
    typed, text = source.typed, source.text.rstrip(" ")
    if not text:
        return SyntaxFault("code", (0, 0), None, EMPTY.fill(choices=choices["series"]))
    if match.rivals:
        first, second, *_ = map(str, match.rivals)
        return SyntaxFault("code", match.span(), None, _TWO_READINGS.fill(first=first, second=second))

    word = _WORD.search(text, gaps(text, stop.position, between_fields=False)[0] if stop else start)
    if stop and not stop.rest:
        span = source.typed_span(word.start() if word else len(text) - 1, len(text))
        return SyntaxFault("code", span, None, TRAILING.fill(found=excerpt(typed[slice(*span)])))

    field = stop.rest[0].field.name or "code" if stop else "series"
    expected, allowed = _expected(stop, choices) if stop else (SERIES_LABEL, list(choices["series"]))
    if allowed:
        expected = _WITH_CHOICES.fill(piece=expected, choices=allowed)
    if word is None:
        span = source.typed_span(len(text), len(text))
        message = STOPS_EARLY.fill(missing=[expected, *(slot.field.label for slot in (stop.rest[1:] if stop else ()))])
    else:
        span = source.typed_span(*word.span())
        message = UNEXPECTED.fill(expected=expected, found=excerpt(typed[slice(*span)]))
        if look_alike := _LOOK_ALIKE.search(word[0]):
            message = _NOT_LATIN.fill(message=message, letter=look_alike[0], point=f"U+{ord(look_alike[0]):04X}")
    return SyntaxFault(field, span, allowed or None, message)


def _expected(stop: Stop, choices: Mapping[str, Sequence[str]]) -> tuple[Text, list[str]]:
    """What should come next in words, and the values that would do."""
    field, piece = stop.rest[0].field, stop.expected
    listed = list(choices.get(field.name, field.fixed_words))
    if piece is None:
        digits = re.fullmatch(r"\[0-9\]\{(\d)\}", field.alternatives[0][0].pattern.pattern)
        label = _DIGITS.get(digits[1], field.label) if digits and field.name == "size" else field.label
        return label, [] if field.name in BORE_FIELDS else listed
    if piece.role is Role.SUFFIX:
        return _LETTERS_AFTER.fill(field=field.label), listed
    if piece.role is Role.FIXED:
        return _UNIT_AFTER.fill(word=piece.words[0], field=field.name, label=field.label), []
    return _NUMBER_OF.fill(field=field.label) if piece.role is Role.NUMBER else field.label, []
