"""What to order instead, in three steps: propose candidates, let the rules keep the standard ones, rank them."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..base import limits
from ..base.language import Lang
from ..base.results import Caution, Suggestion
from ..catalogue.loading import Catalogue
from ..judging.judge import Judgement, Requirements
from ..parsing.cleaning import typed_span
from ..parsing.code import Code
from . import mistakes, reasons
from .asked import Asked, asked_by
from .cautions import cautions, duty_cautions
from .keeping import Keeper
from .keystrokes import Slip, latin
from .loose_reading import INCHES, LooseReading, read_loosely, text_around
from .ranking import Candidate, Kind, Standard, rank
from .slips import likely_slips_in, one_keystroke_from

_MOST_WITH_SAME_PART = 3
_LONG_WORD = re.compile(r"[A-Z0-9][A-Z0-9.-]{10,}[A-Z0-9]")
_SERIES_NAME = re.compile(r"[A-Z]+(?=[ -]*[0-9])")


def suggest(
    catalogue: Catalogue, code: Code, judgement: Judgement, requirements: Requirements, lang: Lang
) -> list[Suggestion]:
    """For a code that parses."""
    keeper, asked = Keeper(catalogue, requirements), asked_by(catalogue, judgement.code)
    if judgement.part:  # it exists, but does not meet the requirements
        failed = {fault.field.removeprefix("duty.") for fault in judgement.errors}
        suitable = _suitable_for_same_shafts(catalogue, keeper, asked)
        slips, found = {}, [one for one in suitable if failed.isdisjoint(one.unchecked)]
    else:
        is_withdrawn = any(fault.scope["withdrawal"] for fault in judgement.errors)  # then it was meant as typed
        slips = {} if is_withdrawn else likely_slips_in(catalogue, code)
        same_part = keeper.keep([Candidate(judgement.code, Kind.AS_READ)] if judgement.code != code else [])
        found = same_part + keeper.keep(_likely(slips))
        if same_part:
            found += _suitable_instead_of(catalogue, keeper, same_part[0])
        else:
            at_fault = {fault.check.rule.mend for fault in judgement.errors}
            found += _for_mistakes(catalogue, keeper, asked, at_fault, requirements)
            found = found or _last_resort(keeper, asked)

    suggestions = []
    ranked = rank(found, asked, slips, shafts_first=True)
    for one in ranked[:_MOST_WITH_SAME_PART] if ranked and ranked[0].code == judgement.code else ranked:
        is_same = one.code == judgement.code
        said = duty_cautions(one, lang) if is_same else cautions(catalogue, one, asked, code.series, lang)
        suggestions.append(_suggestion(one, is_same, reasons.field_changes(code, one.code, lang), said, lang))
    return suggestions


class _Stretch(NamedTuple):
    """The whole text or one word of it, with the codes that are one keystroke away."""

    typed: str
    dropped: tuple[str, ...]
    slips: dict[Code, Slip]


def suggest_for_text(catalogue: Catalogue, typed: str, requirements: Requirements, lang: Lang) -> list[Suggestion]:
    """For text that does not parse. What it names is a guess, so no suggestion is the same part."""
    if len(typed) > limits.CODE_CHARACTERS:
        return []
    keeper, reading = Keeper(catalogue, requirements), read_loosely(catalogue, typed)
    asked = asked_by(catalogue, reading.code) if reading else None
    as_read = keeper.keep(_as_read(asked))
    stretches = () if as_read else _stretches(catalogue, typed)
    stretch = next((one for one in stretches if one.slips), _Stretch(typed, (), {}))

    found = as_read or keeper.keep(_likely(stretch.slips)) or keeper.keep(_unlikely(stretch.slips))
    if found:
        found += _suitable_instead_of(catalogue, keeper, rank(found, asked, stretch.slips, shafts_first=False)[0])
    elif asked:
        found = _for_mistakes(catalogue, keeper, asked, {"bore"}, requirements) or _last_resort(keeper, asked)

    ranked = rank(found, asked, stretch.slips, shafts_first=False)
    if ranked and ranked[0].candidate.kind == Kind.SLIP:
        return [_for_slip(catalogue, one, ranked[0], stretch, reading, lang) for one in ranked]
    return [_for_reading(catalogue, one, reading, lang) for one in ranked if reading]


def is_one_keystroke_from_standard(catalogue: Catalogue, typed: str) -> bool:
    """Of the text, or of one of its words."""
    keeper = Keeper(catalogue, Requirements())
    return any(keeper.keep(Candidate(code, Kind.SLIP) for code in one.slips) for one in _stretches(catalogue, typed))


def _stretches(catalogue: Catalogue, typed: str) -> Iterator[_Stretch]:
    text = latin(typed)
    if INCHES.search(text):  # 1/2 is no slip for 12
        return
    yield _Stretch(typed.strip(), (), one_keystroke_from(catalogue, text))
    for word in _LONG_WORD.finditer(text):
        if word[0] != text:
            as_typed = typed[slice(*typed_span(typed, *word.span()))]
            yield _Stretch(as_typed, text_around(typed, *word.span()), one_keystroke_from(catalogue, word[0]))


def _as_read(asked: Asked | None) -> list[Candidate]:
    if asked is None:
        return []
    spelt = (asked.code, asked.code.swapped())
    return [Candidate(one.code, Kind.AS_READ) for one in mistakes.same_shafts(asked) if one.code in spelt]


def _likely(slips: dict[Code, Slip]) -> list[Candidate]:
    return [Candidate(code, Kind.SLIP) for code, slip in slips.items() if slip < Slip.ANY_KEY]


def _unlikely(slips: dict[Code, Slip]) -> list[Candidate]:
    return [Candidate(code, Kind.SLIP) for code, slip in slips.items() if slip == Slip.ANY_KEY]


def _for_mistakes(
    catalogue: Catalogue, keeper: Keeper, asked: Asked, at_fault: Collection[str | None], requirements: Requirements
) -> list[Standard]:
    """`at_fault` holds what the broken rules blame: a bore, or an option."""
    any_type = requirements.duty is not None
    found = keeper.keep(mistakes.successor(catalogue, asked) + mistakes.same_shafts(asked, any_type=any_type))
    if "option" in at_fault or not found:
        found += keeper.keep(mistakes.other_hubs(asked, any_type=any_type))
    if not _suitable(found):
        found += keeper.keep(mistakes.other_series(catalogue, asked, any_type=any_type))
    if "bore" in at_fault and not any(_is_size_as_asked(one, asked) for one in found):
        found += keeper.keep(mistakes.near_bores(asked))
    if "option" in at_fault or not found:
        found += keeper.keep_first(mistakes.fewer_options(asked))
    return found


def _is_size_as_asked(found: Standard, asked: Asked) -> bool:
    return (found.code.series, found.code.size) == (asked.code.series, asked.code.size)


def _last_resort(keeper: Keeper, asked: Asked) -> list[Standard]:
    """Far from what was asked for, so only the nearest is offered."""
    nearest_first = (
        [candidate]
        for attempt in mistakes.any_bores(asked)
        for candidate in sorted(attempt, key=lambda one: (one.bores_changed, one.bore_change))
    )
    return keeper.keep_first(nearest_first)


def _suitable(found: list[Standard]) -> list[Standard]:
    return [one for one in found if not (one.fails_duty or one.wrong_centre_nut)]


def _suitable_instead_of(catalogue: Catalogue, keeper: Keeper, meant: Standard) -> list[Standard]:
    return [] if _suitable([meant]) else _suitable_for_same_shafts(catalogue, keeper, asked_by(catalogue, meant.code))


def _suitable_for_same_shafts(catalogue: Catalogue, keeper: Keeper, asked: Asked) -> list[Standard]:
    return (
        _suitable(keeper.keep(mistakes.same_shafts(asked, any_type=True)))
        or _suitable(keeper.keep(mistakes.other_hubs(asked, any_type=True)))
        or _suitable(keeper.keep(mistakes.other_series(catalogue, asked, any_type=True)))
    )


def _for_reading(catalogue: Catalogue, found: Standard, reading: LooseReading, lang: Lang) -> Suggestion:
    changes = reasons.field_changes(reading.code, found.code, lang)
    if not changes and (reading.is_respelt or not reading.dropped):
        changes.append(reasons.respelt(lang))
    changes += reasons.left_out(reading.dropped, lang)
    said = cautions(catalogue, found, asked_by(catalogue, reading.code), reading.code.series, lang)
    return _suggestion(found, False, changes, said, lang)


def _for_slip(
    catalogue: Catalogue, found: Standard, best: Standard, stretch: _Stretch, reading: LooseReading | None, lang: Lang
) -> Suggestion:
    """A candidate that is no slip itself stands in for the best slip, which fails the duty."""
    meant = found.code if found.code in stretch.slips else best.code
    changes = [
        reasons.slip_mended(stretch.typed, meant, lang),
        *reasons.left_out(stretch.dropped, lang),
        *reasons.field_changes(meant, found.code, lang),
    ]
    legible = reading and reading.code.series == meant.series and reading.dropped == stretch.dropped
    asked = asked_by(catalogue, reading.code if reading and legible and _has_letters(reading.code) else meant)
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
