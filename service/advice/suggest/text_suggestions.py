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


def suggest_for_text(rulebook: Rulebook, scan: Scan, context: Context, rivals: Sequence[Code] = ()) -> list[Suggestion]:
    """`rivals` are the readings of a text that has several."""
    if len(scan.typed) > limits.CODE_CHARACTERS:
        return []
    advisor = _TextAdvisor(rulebook, scan, context)
    return advisor.for_rivals(rivals) or advisor.for_damaged_text()


class _TextAdvisor(Advisor):
    def __init__(self, rulebook: Rulebook, scan: Scan, context: Context) -> None:
        self._scan, self._is_among_words, self._guess = scan, context.mixed, guess_code(scan)
        super().__init__(rulebook, context, self._guess.span if self._guess else (0, len(scan.typed)))

    def for_rivals(self, rivals: Sequence[Code]) -> list[Suggestion]:
        readings = self.keep(Candidate(code, Kind.AS_READ) for code in rivals)
        return [
            self._for_guess(one, Guess(one.code, (), drops_option=False, is_respelt=True, span=self.span))
            for one in readings
        ]

    def for_damaged_text(self) -> list[Suggestion]:
        """A likely typo goes first, then the code as it was guessed, then any typo, and last a buyer's mistake."""
        guess = self._guess
        asked = request_of(self.rulebook, guess.code) if guess else None
        as_read = self.keep(_as_read(asked, guess)) if asked and guess else []
        near_miss = self._near_miss(has_reading=bool(as_read))
        typos = near_miss.typos

        found = self.keep(as_candidates(typos, likely=True)) or as_read or self.keep(as_candidates(typos, likely=False))
        if found:
            found += self.suitable_instead_of(rank(found, asked, typos, shafts_first=False)[0])
        elif asked:
            found = self.for_mistakes(asked, {"bore"}) or self.last_resort(asked)

        ranked = rank(found, asked, typos, shafts_first=False)
        if ranked and ranked[0].candidate.kind == Kind.TYPO:
            self.span = near_miss.span
            return [self._for_typo(one, ranked[0], near_miss) for one in ranked]
        return [self._for_guess(one, guess) for one in ranked if guess]

    def _near_miss(self, *, has_reading: bool) -> _NearMiss:
        """If the guess is a standard code, only a typo that accounts for more of the text can beat it."""
        nothing = _NearMiss(self._scan.typed, {})
        if not has_reading:
            return next(_near_misses(self._scan), nothing)
        if self._guess and _may_drop_a_typo(self.rulebook, self._guess):
            return next((one for one in _near_misses(self._scan) if not one.dropped), nothing)
        return nothing

    def _left_out(self, dropped: tuple[str, ...]) -> list[str]:
        """Among words, only what is joined to the code goes. The words around it stay."""
        if self._is_among_words:
            replaced = self._scan.typed[slice(*self.span)]
            outer = (word for text in dropped for word in dict.fromkeys(text.split()[:1] + text.split()[-1:]))
            dropped = tuple(
                word
                for word in outer
                if replaced.startswith(word) or replaced.endswith(word) or f"-{word}-" in replaced
            )
        return reasons.left_out(dropped, self.lang)

    def _for_guess(self, found: Standard, guess: Guess) -> Suggestion:
        rulebook, lang, left_out = self.rulebook, self.lang, self._left_out(guess.dropped)
        changes = reasons.field_changes(rulebook.parser, guess.code, found.code, lang)
        if not changes and (guess.is_respelt or not left_out):
            changes.append(reasons.respelt(lang))
        losses = cautions(rulebook, found, request_of(rulebook, guess.code), guess.code.series, lang)
        return self.in_words(found, changes + left_out, [DROPPED_OPTION, *losses] if guess.drops_option else losses)

    def _for_typo(self, found: Standard, best: Standard, near_miss: _NearMiss) -> Suggestion:
        """A candidate that is no typo itself stands in for the best typo, which fails the duty."""
        rulebook, lang = self.rulebook, self.lang
        meant = found.code if found.code in near_miss.typos else best.code
        changes = [
            reasons.typo_fixed(near_miss.typed, meant, lang),
            *self._left_out(near_miss.dropped),
            *reasons.field_changes(rulebook.parser, meant, found.code, lang),
        ]
        asked = request_of(rulebook, _as_written(meant, self._guess, near_miss))
        losses = cautions(rulebook, found, asked, _series_typed(near_miss.typed, meant), lang)
        return self.in_words(found, changes, [DROPPED_OPTION, *losses] if near_miss.drops_option else losses)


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


def _as_read(asked: Request, guess: Guess) -> list[Candidate]:
    """In either order of its bores. If the text ends before its torque, any torque will do."""
    spelt = (asked.code, asked.code.swapped())
    lacks_torque = asked.code.torque is None and not guess.dropped
    codes = (one.code for one in mistakes.same_shafts(asked))
    fitting = (code for code in codes if (code._replace(torque=None) if lacks_torque else code) in spelt)
    return [Candidate(code, Kind.AS_READ) for code in fitting]


def _as_written(meant: Code, guess: Guess | None, near_miss: _NearMiss) -> Code:
    """What the cautions compare with: the guess if it is of the same text and has its letters, or else the typo's."""
    if not guess or guess.code.series != meant.series or guess.dropped != near_miss.dropped:
        return meant
    has_letters = (guess.code.d1.suffix or not meant.d1.suffix) and (guess.code.d2.suffix or not meant.d2.suffix)
    return guess.code._replace(extra_fields=meant.extra_fields) if has_letters else meant  # it takes LL60 for L160


def _series_typed(typed: str, meant: Code) -> str:
    name = _FIRST_WORD.match(latin(clean(typed)))
    return name[0] if name and len(name[0]) == len(meant.series) else meant.series
