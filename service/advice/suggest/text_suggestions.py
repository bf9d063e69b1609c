"""Suggestions for text that does not parse. What it names is a guess, so none of them is the same part."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...base import limits
from ...base.requests.context import Context
from ...base.results import Suggestion
from ...codes.cleaning import Span, clean
from ...codes.code import Code
from ...codes.keystrokes import Typo
from ...codes.look_alikes import latin
from ...codes.scan import Scan
from ...codes.surroundings import Neighbour, with_joined_text
from ...rulebook.rulebook import Rulebook
from . import mistakes, reasons
from .cautions import DROPPED_OPTION, cautions
from .guessing import Guess, guess_code
from .ranking import Candidate, Kind, Standard, rank
from .request import Request, request_of
from .suggestions import Advisor, as_candidates

_FIRST_WORD = re.compile(r"[A-Z]+(?=[ -]*[0-9])")


class _NearMiss(NamedTuple):
    """The whole text or a part of it, with the codes that are one keystroke away."""

    typed: str
    typos: dict[Code, Typo]
    dropped: tuple[str, ...] = ()
    drops_option: bool = False
    span: Span = (0, 0)
    said_dropped: tuple[str, ...] | None = None


def suggest_for_text(rulebook: Rulebook, scan: Scan, context: Context, rivals: Sequence[Code] = ()) -> list[Suggestion]:
    """`rivals` are the readings of a text that has several."""
    if len(scan.typed) > limits.CODE_CHARACTERS:
        return []
    guess = guess_code(scan)
    advisor = Advisor(rulebook, context, guess.span if guess else (0, len(scan.typed)))
    if guess and context.mixed:
        guess = guess._replace(said_dropped=_within(guess.dropped, scan.typed[slice(*guess.span)]))
    if readings := advisor.keep(Candidate(code, Kind.AS_READ) for code in rivals):
        guesses = [Guess(one.code, (), drops_option=False, is_respelt=True, span=advisor.span) for one in readings]
        return [_for_guess(advisor, one, guess) for one, guess in zip(readings, guesses, strict=True)]

    asked = request_of(rulebook, guess.code) if guess else None
    as_read = advisor.keep(_as_read(asked, is_whole_text=guess is not None and not guess.dropped))
    stretches = _near_misses(scan) if not as_read or (guess and _may_drop_a_typo(rulebook, guess)) else ()
    stretch = next((one for one in stretches if one.typos and not (as_read and one.dropped)), _NearMiss(scan.typed, {}))

    likely, unlikely = (as_candidates(stretch.typos, likely=which) for which in (True, False))
    found = advisor.keep(likely) or as_read or advisor.keep(unlikely)
    if found:
        found += advisor.suitable_instead_of(rank(found, asked, stretch.typos, shafts_first=False)[0])
    elif asked:
        found = advisor.for_mistakes(asked, {"bore"}) or advisor.last_resort(asked)

    ranked = rank(found, asked, stretch.typos, shafts_first=False)
    if ranked and ranked[0].candidate.kind == Kind.TYPO:
        advisor.span = stretch.span
        if context.mixed:
            stretch = stretch._replace(said_dropped=_within(stretch.dropped, scan.typed[slice(*stretch.span)]))
        return [_for_typo(advisor, one, ranked[0], stretch, guess) for one in ranked]
    return [_for_guess(advisor, one, guess) for one in ranked if guess]


def _within(dropped: tuple[str, ...], replaced: str) -> tuple[str, ...]:
    """Among words, only what is joined to the code goes. The words around it stay."""
    joined = (word for text in dropped for word in dict.fromkeys(text.split()[:1] + text.split()[-1:]))
    return tuple(
        word for word in joined if replaced.startswith(word) or replaced.endswith(word) or f"-{word}-" in replaced
    )


def _may_drop_a_typo(rulebook: Rulebook, guess: Guess) -> bool:
    """As in SFF-040SS-CX-8B-9B-8N. After the code, it can be one only where a grammar adds fields, as -K60 for -L60."""
    return guess.drops_option and (
        bool(rulebook.series[guess.code.series].shape.extras) or not guess.dropped[-1].startswith("-")
    )


def _near_misses(scan: Scan) -> Iterator[_NearMiss]:
    for stretch in (one for one in scan.stretches if one.typos):
        start, end = stretch.span
        start, end = end - len(stretch.text.lstrip(" ")), start + len(stretch.text.rstrip(" "))
        behind = scan.scanner.surroundings.beyond(scan.text, end)
        span = scan.typed_span(*with_joined_text(scan.text, start, end, goes_on=behind.spoils_code))
        yield _NearMiss(scan.as_typed(start, end), stretch.typos, scan.around(start, end), behind != Neighbour(), span)


def _as_read(asked: Request | None, *, is_whole_text: bool) -> list[Candidate]:
    if asked is None:
        return []
    spelt, any_torque = (asked.code, asked.code.swapped()), is_whole_text and asked.code.torque is None
    codes = (one.code for one in mistakes.same_shafts(asked))
    return [
        Candidate(code, Kind.AS_READ) for code in codes if (code._replace(torque=None) if any_torque else code) in spelt
    ]


def _for_guess(advisor: Advisor, found: Standard, guess: Guess) -> Suggestion:
    rulebook, lang = advisor.rulebook, advisor.lang
    changes = reasons.field_changes(rulebook.parser, guess.code, found.code, lang)
    if not changes and (guess.is_respelt or not guess.dropped or guess.said_dropped == ()):
        changes.append(reasons.respelt(lang))
    said = cautions(rulebook, found, request_of(rulebook, guess.code), guess.code.series, lang)
    lost = [DROPPED_OPTION] if guess.drops_option else []
    return advisor.in_words(
        found,
        changes + reasons.left_out(guess.dropped if guess.said_dropped is None else guess.said_dropped, lang),
        lost + said,
    )


def _for_typo(advisor: Advisor, found: Standard, best: Standard, stretch: _NearMiss, guess: Guess | None) -> Suggestion:
    """A candidate that is no typo itself stands in for the best typo, which fails the duty."""
    rulebook, lang = advisor.rulebook, advisor.lang
    meant = found.code if found.code in stretch.typos else best.code
    changes = [
        reasons.typo_fixed(stretch.typed, meant, lang),
        *reasons.left_out(stretch.dropped if stretch.said_dropped is None else stretch.said_dropped, lang),
        *reasons.field_changes(rulebook.parser, meant, found.code, lang),
    ]
    legible = guess and guess.code.series == meant.series and guess.dropped == stretch.dropped
    written = guess.code if guess and legible and _has_letters(guess.code, meant) else meant
    asked = request_of(rulebook, written._replace(extra_fields=meant.extra_fields))  # the guess takes LL60 for L160
    name = _FIRST_WORD.match(latin(clean(stretch.typed)))
    may_be_a_series = name is not None and len(name[0]) == len(meant.series)
    said = cautions(rulebook, found, asked, name[0] if name and may_be_a_series else meant.series, lang)
    return advisor.in_words(found, changes, ([DROPPED_OPTION] if stretch.drops_option else []) + said)


def _has_letters(code: Code, meant: Code) -> bool:
    return bool((code.d1.suffix or not meant.d1.suffix) and (code.d2.suffix or not meant.d2.suffix))
