"""Finds the field at which a half-typed code leaves the standard codes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...base import limits
from ...base.language import Lang, Text, excerpt
from ...base.results import Finding
from ...codes import syntax
from ...codes.cleaning import Cleaned
from ...codes.code import Bore, millimetres
from ...codes.prefixes import UNFINISHED, may_be_typing, word_ends
from ...codes.reader import gaps, matches_in
from ...codes.shape import Field, Role, names_of, spell_slots
from ...rulebook.fixed_rules import DEAD_END
from ...rulebook.rulebook import Rulebook
from .choices import Choice, root_of
from .completion import Completions, choices_at, complete

_MILLIMETRES = Text("{diameters} mm")
_REFUSED = Text("“{found}” is not available for this code.")
_WORD = re.compile(r"[^ -]+|.+|", re.DOTALL)
_RUNS_ON = re.compile("(?!X ?[0-9])[A-Z]")
_DIGITS = re.compile(r"[0-9.]+")


class _Stop(NamedTuple):
    """How far the text follows some standard code."""

    position: int
    choice: Choice


def completions(rulebook: Rulebook, prefix: str, lang: Lang) -> Completions:
    found = complete(rulebook, prefix, lang)
    return Completions(found, None if found else _dead_end(rulebook, prefix, lang))


def _dead_end(rulebook: Rulebook, prefix: str, lang: Lang) -> Finding | None:
    """For a prefix that has no completion. None while a field is being typed that has no list of values."""
    if len(prefix) > limits.CODE_CHARACTERS:
        message = syntax.TOO_LONG.to(lang, limit=limits.CODE_CHARACTERS, length=len(prefix))
        return Finding(DEAD_END.id, "code", (0, len(prefix)), None, message)
    source = Cleaned(prefix)
    text = source.text.lstrip(" ")
    stops = list(_stops(root_of(rulebook), text, 0))
    if any(may_be_typing(word[0], text, position) for position, choice in stops for word in choice.open_words()):
        return None

    def finding(
        name: str, span: tuple[int, int], allowed: list[str] | None, message: Text, **values: object
    ) -> Finding:
        indent = len(source.text) - len(text)
        span = source.typed_span(indent + span[0], indent + span[1])
        return Finding(
            DEAD_END.id, name, span, allowed, message.to(lang, found=excerpt(prefix[slice(*span)]), **values)
        )

    position, choice = max(stops, key=lambda stop: stop.position)
    for typed in choices_at(choice, text, position)[len(choice.following()) :]:
        span = (_start(text, position), max(word_ends(typed.word, typed.values, text, position)))
        return finding(typed.word[0].field.name, span, None, _REFUSED)
    choices = [one for one in choice.following() if one.is_possible()]
    if not choices:
        rest = text[position:].lstrip(" ")
        return finding("code", (len(text) - len(rest), len(text.rstrip(" "))), None, syntax.TRAILING)
    field, span, allowed, are_diameters = _blame(choices, text, position)
    shown = _MILLIMETRES.fill(diameters=allowed) if are_diameters else allowed
    return finding(field.name or "code", span, allowed, DEAD_END.message, field=field.label, choices=shown)


def _stops(before: Choice, text: str, position: int) -> Iterator[_Stop]:
    yield _Stop(position, before)
    for choice in choices_at(before, text, position):
        for end in word_ends(choice.word, choice.values, text, position):
            if end != UNFINISHED and choice.is_possible():
                # 25BQ is a wrong bore, not 25B followed by a wrong field.
                runs_on = _RUNS_ON.match(text, end)
                yield from (stop for stop in _stops(choice, text, end) if not (runs_on and stop.position == end))


def _start(text: str, position: int) -> int:
    return (
        gaps(text, position, between_fields=True)[-1] if position and not _RUNS_ON.match(text, position) else position
    )


class _Blame(NamedTuple):
    field: Field
    span: tuple[int, int]
    allowed: list[str]
    are_diameters: bool = False


def _blame(choices: list[Choice], text: str, position: int) -> _Blame:
    """The first field of the next word that the text does not follow."""
    choices = _of_the_likely_word(choices, text[_start(text, position) :])
    *earlier, last = choices[0].word
    for slot in earlier:
        ends = {one: end for one in choices for end in word_ends((slot,), one.values, text, position)}
        agreeing = [one for one, end in ends.items() if end != UNFINISHED and not text[end : end + 1].isdigit()]
        if not agreeing:
            return _blame_field(slot.field, choices, text, position, is_last=False)
        choices, position = agreeing, ends[agreeing[0]]
    return _blame_field(last.field, choices, text, position, is_last=True)


def _of_the_likely_word(choices: list[Choice], rest: str) -> list[Choice]:
    """Several fields may compete for one place, as the cleanroom option and d1 do. The first character decides."""

    def starts_with_a_letter(choice: Choice) -> bool:
        return spell_slots(choice.word, choice.values).removeprefix(choice.word[0].separator)[0].isalpha()

    has_a_letter = "A" <= rest[:1] <= "Z"
    alike = [one for one in choices if starts_with_a_letter(one) == has_a_letter] or choices
    return [one for one in alike if names_of(one.word) == names_of(alike[0].word)]


def _blame_field(field: Field, choices: list[Choice], text: str, position: int, *, is_last: bool) -> _Blame:
    """If the number that was typed is right, only the values with that number are offered."""
    start = _start(text, position)
    found = (not is_last and _DIGITS.match(text, start)) or _WORD.match(text, start)
    assert found
    values = list(dict.fromkeys(one.values.get(field.name) for one in choices))
    number = next((piece for piece in field.alternatives[0] if piece.role is Role.NUMBER), None)
    typed = [millimetres(one.text) for one in matches_in(text, field, number, start)] if number else []
    same_number = [one for one in values if (one.mm if isinstance(one, Bore) else one) in typed]
    if isinstance(values[0], Bore) and not same_number:
        diameters = dict.fromkeys(str(one.mm) for one in values if isinstance(one, Bore))
        return _Blame(field, found.span(), list(diameters), are_diameters=True)
    return _Blame(field, found.span(), [field.spell(one) for one in same_number or values])
