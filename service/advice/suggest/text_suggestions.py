"""Suggestions for text that does not parse. What it names is a guess, so none of them is the same part."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...base import limits
from ...base.language import Lang
from ...base.results import Suggestion
from ...codes import surroundings
from ...codes.cleaning import clean, typed_span
from ...codes.code import Code
from ...codes.look_alikes import latin
from ...codes.loose_reader import INCHES
from ...rulebook.folder.loading import CatalogueData
from ...rulebook.judge import NO_REQUIREMENTS, Requirements
from . import mistakes, reasons
from .candidate_filter import CandidateFilter
from .cautions import DROPPED_OPTION, cautions
from .guessing import Guess, guess_code, text_around
from .keystrokes import Typo
from .ranking import Candidate, Kind, Standard, rank
from .request import Request, request_of
from .suggestions import Advisor, as_candidates
from .typos import one_keystroke_from

_LONG_WORD = re.compile(r"[A-Z0-9][A-Z0-9./-]{8,}[A-Z0-9]")
_FIRST_WORD = re.compile(r"[A-Z]+(?=[ -]*[0-9])")


class _Stretch(NamedTuple):
    """The whole text or a part of it, with the codes that are one keystroke away."""

    typed: str
    typos: dict[Code, Typo]
    dropped: tuple[str, ...] = ()
    drops_option: bool = False


def suggest_for_text(
    catalogue: CatalogueData, typed: str, requirements: Requirements, lang: Lang, rivals: Sequence[Code] = ()
) -> list[Suggestion]:
    """`rivals` are the readings of a text that has several."""
    if len(typed) > limits.CODE_CHARACTERS:
        return []
    advisor = Advisor(catalogue, requirements, lang)
    if readings := advisor.keep(Candidate(code, Kind.AS_READ) for code in rivals):
        return [_for_guess(advisor, one, Guess(one.code, (), drops_option=False, is_respelt=True)) for one in readings]

    guess = guess_code(catalogue, typed)
    asked = request_of(catalogue, guess.code) if guess else None
    as_read = advisor.keep(_as_read(asked, is_whole_text=guess is not None and not guess.dropped))
    stretches = _stretches(catalogue, typed) if not as_read or (guess and _may_drop_a_typo(guess)) else ()
    stretch = next((one for one in stretches if one.typos and not (as_read and one.dropped)), _Stretch(typed, {}))

    likely, unlikely = (as_candidates(stretch.typos, likely=which) for which in (True, False))
    found = advisor.keep(likely) or as_read or advisor.keep(unlikely)
    if found:
        found += advisor.suitable_instead_of(rank(found, asked, stretch.typos, shafts_first=False)[0])
    elif asked:
        found = advisor.for_mistakes(asked, {"bore"}) or advisor.last_resort(asked)

    ranked = rank(found, asked, stretch.typos, shafts_first=False)
    if ranked and ranked[0].candidate.kind == Kind.TYPO:
        return [_for_typo(advisor, one, ranked[0], stretch, guess) for one in ranked]
    return [_for_guess(advisor, one, guess) for one in ranked if guess]


def is_one_keystroke_from_standard(catalogue: CatalogueData, typed: str) -> bool:
    """Of the text, or of a part of it."""
    keep = CandidateFilter(catalogue, NO_REQUIREMENTS).keep
    return any(keep(Candidate(code, Kind.TYPO) for code in one.typos) for one in _stretches(catalogue, typed))


def _may_drop_a_typo(guess: Guess) -> bool:
    """As in SFF-040SS-CX-8B-9B-8N. After the code, it can be one only where a grammar adds fields, as -K60 for -L60."""
    return guess.drops_option and (bool(guess.code.series_shape.extras) or not guess.dropped[-1].startswith("-"))


def _stretches(catalogue: CatalogueData, typed: str) -> Iterator[_Stretch]:
    """The text; each long word; and each without its last piece, which may be an option that we do not know."""
    text = latin(typed)
    if INCHES.search(text):  # 1/2 is no typo for 12
        return
    yield _Stretch(typed.strip(), one_keystroke_from(catalogue, text))
    words = [word.span() for word in _LONG_WORD.finditer(text[: 2 * limits.CODE_CHARACTERS])]
    shortened = [(start, text.rfind("-", start, end)) for start, end in words if "-" in text[start:end]]
    for start, end in words + shortened:
        typos = one_keystroke_from(catalogue, text[start:end]) if end - start < len(text) else {}
        if typos and ((start, end) in words or Typo.NONE not in typos.values()):
            drops_option = surroundings.beyond(clean(typed), end, catalogue.option_words) != surroundings.Neighbour()
            yield _Stretch(
                typed[slice(*typed_span(typed, start, end))], typos, text_around(typed, start, end), drops_option
            )


def _as_read(asked: Request | None, *, is_whole_text: bool) -> list[Candidate]:
    if asked is None:
        return []
    spelt, any_torque = (asked.code, asked.code.swapped()), is_whole_text and asked.code.torque is None
    codes = (one.code for one in mistakes.same_shafts(asked))
    return [
        Candidate(code, Kind.AS_READ) for code in codes if (code._replace(torque=None) if any_torque else code) in spelt
    ]


def _for_guess(advisor: Advisor, found: Standard, guess: Guess) -> Suggestion:
    catalogue, lang = advisor.catalogue, advisor.lang
    changes = reasons.field_changes(catalogue.parser, guess.code, found.code, lang)
    if not changes and (guess.is_respelt or not guess.dropped):
        changes.append(reasons.respelt(lang))
    said = cautions(catalogue, found, request_of(catalogue, guess.code), guess.code.series, lang)
    lost = [DROPPED_OPTION] if guess.drops_option else []
    return advisor.in_words(found, changes + reasons.left_out(guess.dropped, lang), lost + said)


def _for_typo(advisor: Advisor, found: Standard, best: Standard, stretch: _Stretch, guess: Guess | None) -> Suggestion:
    """A candidate that is no typo itself stands in for the best typo, which fails the duty."""
    catalogue, lang = advisor.catalogue, advisor.lang
    meant = found.code if found.code in stretch.typos else best.code
    changes = [
        reasons.typo_fixed(stretch.typed, meant, lang),
        *reasons.left_out(stretch.dropped, lang),
        *reasons.field_changes(catalogue.parser, meant, found.code, lang),
    ]
    legible = guess and guess.code.series == meant.series and guess.dropped == stretch.dropped
    written = guess.code if guess and legible and _has_letters(guess.code, meant) else meant
    asked = request_of(catalogue, written._replace(extra_fields=meant.extra_fields))  # the guess takes LL60 for L160
    name = _FIRST_WORD.match(latin(stretch.typed))
    may_be_a_series = name is not None and len(name[0]) == len(meant.series)
    said = cautions(catalogue, found, asked, name[0] if name and may_be_a_series else meant.series, lang)
    return advisor.in_words(found, changes, ([DROPPED_OPTION] if stretch.drops_option else []) + said)


def _has_letters(code: Code, meant: Code) -> bool:
    return bool((code.d1.suffix or not meant.d1.suffix) and (code.d2.suffix or not meant.d2.suffix))
