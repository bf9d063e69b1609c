"""Tells a customer how the part that we propose differs from the one that they ordered."""

from collections.abc import Iterator

from ...base.language import Lang, Text
from ...base.results import Part
from ...codes.code import Code
from ...codes.scan import Scan
from ...rulebook.judge import judge
from ...rulebook.products import Suffix
from ...rulebook.rulebook import Rulebook
from . import reasons
from .cautions import cautions
from .guessing import guess_code
from .ranking import Candidate, Kind, Standard
from .request import request_of

_KEYWAY_ADDED = Text("Its {bore} mm bore has a keyway.")
_KEYWAY_LOST = Text("Its {bore} mm bore has no keyway.")
_OTHER_TOLERANCE = Text("Its {bore} mm bore is for a shaft in {new}, not {old}.")
_OTHER_BORE = Text("It takes a {new} mm shaft, not {old} mm.")
_OTHER_LENGTH = Text("It is {new} mm long, not {old}.")
_WIDER = Text("Its outer diameter is {new} mm, not {old}.")
_SLOWER = Text("It permits {new} min⁻¹, not {old}.")
_LESS_PLAY = Text("It allows less misalignment.")
_SOFTER = Text("It is less stiff in torsion.")


def differences(rulebook: Rulebook, ordered: Scan, proposed: Code, lang: Lang) -> list[str]:
    """`ordered` holds only the code, which may be damaged. A bare model has nothing to compare."""
    guess = None if ordered.whole.code else guess_code(ordered)
    typed = guess.code if guess else ordered.whole.code
    if typed is None:
        return []
    typed = reasons.facing(typed, proposed)
    said = reasons.field_changes(rulebook.parser, _without_plain_changes(rulebook, typed, proposed), proposed, lang)
    said += reasons.left_out(guess.dropped, lang) if guess and guess.drops_option else []
    said += [one.to(lang) for one in _of_bores(rulebook, typed, proposed)]
    if new := judge(rulebook, proposed).part:
        old = None if guess else judge(rulebook, typed).part
        asked = request_of(rulebook, typed)._replace(reworded={"bore", "keyway", "tolerance"})
        asked = asked._replace(torque_nm=old.permissible_torque_nm) if old else asked
        found = Standard(Candidate(proposed, Kind.NAMED), new.permissible_torque_nm)
        said += [words for _, words in cautions(rulebook, found, asked, typed.series, lang)]
        said += [one.to(lang) for one in _of_figures(old, new)] if old else []
    return list(dict.fromkeys(said))


def _letters(rulebook: Rulebook, typed: Code, proposed: Code) -> Iterator[tuple[Suffix, Suffix]]:
    """For each end, what the old ones and the new ones mean."""
    return zip(request_of(rulebook, typed).letters, request_of(rulebook, proposed).letters, strict=True)


def _without_plain_changes(rulebook: Rulebook, typed: Code, proposed: Code) -> Code:
    """A bore takes the proposed one's place where `_of_bores` says all about it."""
    letters = _letters(rulebook, typed, proposed)
    first, second = (
        old.hub == new.hub and (old.keyway == new.keyway or not (old.keyway and new.keyway)) for old, new in letters
    )
    return typed._replace(d1=proposed.d1 if first else typed.d1, d2=proposed.d2 if second else typed.d2)


def _of_bores(rulebook: Rulebook, typed: Code, proposed: Code) -> Iterator[Text]:
    """What the letters mean, as a buyer may not know them."""
    letters = _letters(rulebook, typed, proposed)
    for before, bore, (old, new) in zip((typed.d1, typed.d2), (proposed.d1, proposed.d2), letters, strict=True):
        if before.mm != bore.mm:
            yield _OTHER_BORE.fill(new=bore.mm, old=before.mm)
        if bool(old.keyway) != bool(new.keyway):
            yield (_KEYWAY_ADDED if new.keyway else _KEYWAY_LOST).fill(bore=bore.mm)
        if old.tolerance and new.tolerance and old.tolerance != new.tolerance:
            yield _OTHER_TOLERANCE.fill(bore=bore.mm, new=new.tolerance, old=old.tolerance)


def _of_figures(old: Part, new: Part) -> Iterator[Text]:
    if old.length_mm and new.length_mm and new.length_mm != old.length_mm:
        yield _OTHER_LENGTH.fill(new=new.length_mm, old=old.length_mm)
    if _is_less(old.outer_diameter_mm, new.outer_diameter_mm):
        yield _WIDER.fill(new=new.outer_diameter_mm, old=old.outer_diameter_mm)
    if _is_less(new.max_speed_rpm, old.max_speed_rpm):
        yield _SLOWER.fill(new=new.max_speed_rpm, old=old.max_speed_rpm)
    if _is_less(new.torsional_stiffness_nm_rad, old.torsional_stiffness_nm_rad):
        yield _SOFTER
    if any(_is_less(getattr(new, name), getattr(old, name)) for name in ("offset_mm", "angle_deg", "axial_mm")):
        yield _LESS_PLAY


def _is_less(one: float | None, other: float | None) -> bool:
    return one is not None and other is not None and one < other
