"""Finds the field at which a half-typed code leaves the standard codes."""

import re
from typing import NamedTuple

from ..base import limits
from ..base.language import Lang, Text, excerpt
from ..base.results import Finding
from ..catalogue.loading import CatalogueData
from ..judging.fixed_rules import DEAD_END
from ..parsing import syntax
from ..parsing.cleaning import typed_span
from .completion import FieldChoice, first_choices, normalised, past_separator, text_after

_FIELD_NAMES = {
    "series": Text("the series", "シリーズ"),
    "size": Text("the size", "サイズ"),
    "type": Text("the type", "タイプ"),
    "cleanroom": Text("the cleanroom option", "クリーン対応記号"),
    "d1": Text("bore d1", "穴径 d1 "),
    "d2": Text("bore d2", "穴径 d2 "),
    "torque": Text("the torque suffix", "許容トルク呼び"),
}
_MILLIMETRES = Text("{diameters} mm", "{diameters} mm")
_WORD = re.compile(r"[^ -]+|.+", re.DOTALL)
_NUMBER = re.compile(r"[0-9.]*")


class _Stop(NamedTuple):
    """How far the text follows some standard code."""

    choices: list[FieldChoice]  # for the next field; none after a whole code
    rest: str


class _Blame(NamedTuple):
    field: str
    span: tuple[int, int]
    allowed: list[str]
    lists_diameters: bool = False


def dead_end(catalogue: CatalogueData, prefix: str, lang: Lang) -> Finding:
    """For a prefix that has no completion."""
    if len(prefix) > limits.CODE_CHARACTERS:
        message = syntax.TOO_LONG.to(lang, limit=limits.CODE_CHARACTERS, length=len(prefix))
        return Finding(DEAD_END.id, "code", (0, len(prefix)), None, message)
    text = normalised(prefix)
    stop = _furthest(first_choices(catalogue, lang), text.lstrip(" "))
    choices = [choice for choice in stop.choices if choice.possible()]
    start = len(text) - len(stop.rest.lstrip(" "))
    if not choices:
        span = typed_span(prefix, start, len(text.rstrip(" ")))
        message = syntax.TRAILING.to(lang, found=excerpt(prefix[slice(*span)]))
        return Finding(DEAD_END.id, "code", span, None, message)

    blame = _blame(choices, text, start)
    span = typed_span(prefix, *blame.span)
    shown = _MILLIMETRES.fill(diameters=blame.allowed) if blame.lists_diameters else blame.allowed
    message = DEAD_END.message.to(
        lang, found=excerpt(prefix[slice(*span)]), field=_FIELD_NAMES[blame.field], choices=shown
    )
    return Finding(DEAD_END.id, blame.field, span, blame.allowed, message)


def _blame(choices: list[FieldChoice], text: str, start: int) -> _Blame:
    word = _matched(_WORD, text, start)
    number = _matched(_NUMBER, text, start)
    # The cleanroom option and d1 compete for one place, and only the option starts with a letter.
    choices = [one for one in choices if (one.field == "cleanroom") == word[:1].isalpha()] or choices
    field, whole_word = choices[0].field, (start, start + len(word))
    same_number = [choice for choice in choices if choice.pieces[0] == number]
    numbers = list(dict.fromkeys(choice.pieces[0] for choice in choices))
    if field == "size" and same_number:
        type_start = len(text) - len(past_separator(text[start + len(number) :]))
        type_end = type_start + len(_matched(_WORD, text, type_start))
        return _Blame("type", (type_start, type_end), [choice.pieces[1] for choice in same_number])
    if field == "size":
        return _Blame(field, (start, start + len(number or word)), numbers)
    if field in ("d1", "d2") and not same_number:
        return _Blame(field, whole_word, numbers, lists_diameters=True)
    return _Blame(field, whole_word, ["".join(choice.pieces) for choice in same_number or choices])


def _matched(pattern: re.Pattern[str], text: str, start: int) -> str:
    found = pattern.match(text, start)
    return found[0] if found else ""


def _furthest(choices: list[FieldChoice], text: str) -> _Stop:
    best = _Stop(choices, text)
    for choice in choices:
        rest = text_after(choice.pieces, text)
        if rest is None or not choice.possible():
            continue
        stop = _furthest(list(choice.following()), past_separator(rest)) if choice.following else _Stop([], rest)
        # 25BQ is a wrong bore, not 25B followed by a wrong field.
        runs_on = rest[:1].isalpha() and stop.rest == rest
        if not runs_on and len(stop.rest) < len(best.rest):
            best = stop
    return best
