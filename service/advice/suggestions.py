"""What to order instead, in three steps: propose candidates, let the rules keep the standard ones, rank them."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..base import limits
from ..base.language import Lang
from ..base.results import Caution, Suggestion
from ..catalogue.loading import CatalogueData
from ..judging.judge import Judgement, Requirements
from ..parsing.cleaning import typed_span
from ..parsing.code import Code
from . import mistakes, reasons
from .candidate_filter import CandidateFilter
from .cautions import cautions, duty_cautions
from .keystrokes import Typo, latin
from .loose_reading import INCHES, LooseReading, read_loosely, text_around
from .ranking import Candidate, Kind, Standard, rank
from .request import Request, request_of
from .typos import likely_typos_in, one_keystroke_from

_MOST_WITH_SAME_PART = 3
_LONG_WORD = re.compile(r"[A-Z0-9][A-Z0-9.-]{10,}[A-Z0-9]")
_SERIES_NAME = re.compile(r"[A-Z]+(?=[ -]*[0-9])")


def suggest(
    catalogue: CatalogueData, code: Code, judgement: Judgement, requirements: Requirements, lang: Lang
) -> list[Suggestion]:
    """For a code that parses."""
    candidate_filter, asked = CandidateFilter(catalogue, requirements), request_of(catalogue, judgement.code)
    if judgement.part:  # it exists, but does not meet the requirements
        failed = {fault.field.removeprefix("duty.") for fault in judgement.errors}
        suitable = _suitable_for_same_shafts(catalogue, candidate_filter, asked)
        typos, found = {}, [one for one in suitable if failed.isdisjoint(one.unchecked)]
    else:
        is_withdrawn = any(fault.scope["withdrawal"] for fault in judgement.errors)  # then it was meant as typed
        typos = {} if is_withdrawn else likely_typos_in(catalogue, code)
        same_part = candidate_filter.keep([Candidate(judgement.code, Kind.AS_READ)] if judgement.code != code else [])
        found = same_part + candidate_filter.keep(_likely(typos))
        if same_part:
            found += _suitable_instead_of(catalogue, candidate_filter, same_part[0])
        else:
            at_fault = {fault.check.rule.mend for fault in judgement.errors}
            found += _for_mistakes(catalogue, candidate_filter, asked, at_fault, requirements)
            found = found or _last_resort(candidate_filter, asked)

    suggestions = []
    ranked = rank(found, asked, typos, shafts_first=True)
    for one in ranked[:_MOST_WITH_SAME_PART] if ranked and ranked[0].code == judgement.code else ranked:
        is_same = one.code == judgement.code
        said = duty_cautions(one, lang) if is_same else cautions(catalogue, one, asked, code.series, lang)
        suggestions.append(_suggestion(one, is_same, reasons.field_changes(code, one.code, lang), said, lang))
    return suggestions


class _Stretch(NamedTuple):
    """The whole text or one word of it, with the codes that are one keystroke away."""

    typed: str
    dropped: tuple[str, ...]
    typos: dict[Code, Typo]


def suggest_for_text(catalogue: CatalogueData, typed: str, requirements: Requirements, lang: Lang) -> list[Suggestion]:
    """For text that does not parse. What it names is a guess, so no suggestion is the same part."""
    if len(typed) > limits.CODE_CHARACTERS:
        return []
    candidate_filter, reading = CandidateFilter(catalogue, requirements), read_loosely(catalogue, typed)
    asked = request_of(catalogue, reading.code) if reading else None
    as_read = candidate_filter.keep(_as_read(asked))
    stretches = () if as_read else _stretches(catalogue, typed)
    stretch = next((one for one in stretches if one.typos), _Stretch(typed, (), {}))

    found = as_read or candidate_filter.keep(_likely(stretch.typos)) or candidate_filter.keep(_unlikely(stretch.typos))
    if found:
        found += _suitable_instead_of(
            catalogue, candidate_filter, rank(found, asked, stretch.typos, shafts_first=False)[0]
        )
    elif asked:
        found = _for_mistakes(catalogue, candidate_filter, asked, {"bore"}, requirements) or _last_resort(
            candidate_filter, asked
        )

    ranked = rank(found, asked, stretch.typos, shafts_first=False)
    if ranked and ranked[0].candidate.kind == Kind.TYPO:
        return [_for_typo(catalogue, one, ranked[0], stretch, reading, lang) for one in ranked]
    return [_for_reading(catalogue, one, reading, lang) for one in ranked if reading]


def is_one_keystroke_from_standard(catalogue: CatalogueData, typed: str) -> bool:
    """Of the text, or of one of its words."""
    candidate_filter = CandidateFilter(catalogue, Requirements())
    return any(
        candidate_filter.keep(Candidate(code, Kind.TYPO) for code in one.typos) for one in _stretches(catalogue, typed)
    )


def _stretches(catalogue: CatalogueData, typed: str) -> Iterator[_Stretch]:
    text = latin(typed)
    if INCHES.search(text):  # 1/2 is no typo for 12
        return
    yield _Stretch(typed.strip(), (), one_keystroke_from(catalogue, text))
    for word in _LONG_WORD.finditer(text):
        if word[0] != text:
            as_typed = typed[slice(*typed_span(typed, *word.span()))]
            yield _Stretch(as_typed, text_around(typed, *word.span()), one_keystroke_from(catalogue, word[0]))


def _as_read(asked: Request | None) -> list[Candidate]:
    if asked is None:
        return []
    spelt = (asked.code, asked.code.swapped())
    return [Candidate(one.code, Kind.AS_READ) for one in mistakes.same_shafts(asked) if one.code in spelt]


def _likely(typos: dict[Code, Typo]) -> list[Candidate]:
    return [Candidate(code, Kind.TYPO) for code, typo in typos.items() if typo < Typo.ANY_KEY]


def _unlikely(typos: dict[Code, Typo]) -> list[Candidate]:
    return [Candidate(code, Kind.TYPO) for code, typo in typos.items() if typo == Typo.ANY_KEY]


def _for_mistakes(
    catalogue: CatalogueData,
    candidate_filter: CandidateFilter,
    asked: Request,
    at_fault: Collection[str | None],
    requirements: Requirements,
) -> list[Standard]:
    """`at_fault` holds what the broken rules blame: a bore, or an option."""
    any_type = requirements.duty is not None
    found = candidate_filter.keep(mistakes.successor(catalogue, asked) + mistakes.same_shafts(asked, any_type=any_type))
    if "option" in at_fault or not found:
        found += candidate_filter.keep(mistakes.other_hubs(asked, any_type=any_type))
    if not _suitable(found):
        found += candidate_filter.keep(mistakes.other_series(catalogue, asked, any_type=any_type))
    if "bore" in at_fault and not any(_is_size_as_asked(one, asked) for one in found):
        found += candidate_filter.keep(mistakes.near_bores(asked))
    if "option" in at_fault or not found:
        found += candidate_filter.keep_first(mistakes.fewer_options(asked))
    return found


def _is_size_as_asked(found: Standard, asked: Request) -> bool:
    return (found.code.series, found.code.size) == (asked.code.series, asked.code.size)


def _last_resort(candidate_filter: CandidateFilter, asked: Request) -> list[Standard]:
    """Far from what was asked for, so only the nearest is offered."""
    nearest_first = (
        [candidate]
        for attempt in mistakes.any_bores(asked)
        for candidate in sorted(attempt, key=lambda one: (one.bores_changed, one.bore_change))
    )
    return candidate_filter.keep_first(nearest_first)


def _suitable(found: list[Standard]) -> list[Standard]:
    return [one for one in found if not (one.fails_duty or one.wrong_centre_nut)]


def _suitable_instead_of(
    catalogue: CatalogueData, candidate_filter: CandidateFilter, meant: Standard
) -> list[Standard]:
    return (
        []
        if _suitable([meant])
        else _suitable_for_same_shafts(catalogue, candidate_filter, request_of(catalogue, meant.code))
    )


def _suitable_for_same_shafts(
    catalogue: CatalogueData, candidate_filter: CandidateFilter, asked: Request
) -> list[Standard]:
    return (
        _suitable(candidate_filter.keep(mistakes.same_shafts(asked, any_type=True)))
        or _suitable(candidate_filter.keep(mistakes.other_hubs(asked, any_type=True)))
        or _suitable(candidate_filter.keep(mistakes.other_series(catalogue, asked, any_type=True)))
    )


def _for_reading(catalogue: CatalogueData, found: Standard, reading: LooseReading, lang: Lang) -> Suggestion:
    changes = reasons.field_changes(reading.code, found.code, lang)
    if not changes and (reading.is_respelt or not reading.dropped):
        changes.append(reasons.respelt(lang))
    changes += reasons.left_out(reading.dropped, lang)
    said = cautions(catalogue, found, request_of(catalogue, reading.code), reading.code.series, lang)
    return _suggestion(found, False, changes, said, lang)


def _for_typo(
    catalogue: CatalogueData,
    found: Standard,
    best: Standard,
    stretch: _Stretch,
    reading: LooseReading | None,
    lang: Lang,
) -> Suggestion:
    """A candidate that is no typo itself stands in for the best typo, which fails the duty."""
    meant = found.code if found.code in stretch.typos else best.code
    changes = [
        reasons.typo_fixed(stretch.typed, meant, lang),
        *reasons.left_out(stretch.dropped, lang),
        *reasons.field_changes(meant, found.code, lang),
    ]
    legible = reading and reading.code.series == meant.series and reading.dropped == stretch.dropped
    asked = request_of(catalogue, reading.code if reading and legible and _has_letters(reading.code) else meant)
    name = _SERIES_NAME.match(latin(stretch.typed))
    may_be_a_series = name is not None and len(name[0]) == len(meant.series)
    said = cautions(catalogue, found, asked, name[0] if name and may_be_a_series else meant.series, lang)
    return _suggestion(found, False, changes, said, lang)


def _has_letters(code: Code) -> bool:
    return bool(code.d1.suffix and code.d2.suffix)


def _suggestion(
    found: Standard, same_part: bool, changes: list[str], said: list[tuple[Caution, str]], lang: Lang
) -> Suggestion:
    return Suggestion(
        code=str(found.code),
        same_part=same_part,
        reason=reasons.joined(changes + [words for _, words in said], lang),
        permissible_torque_nm=found.permissible_torque_nm,
        cautions=list(dict.fromkeys([caution for caution, _ in said])),
    )
