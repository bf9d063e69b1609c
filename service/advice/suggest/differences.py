"""Tells a customer how the part that we propose differs from the one that they ordered."""

from collections.abc import Iterator, Mapping
from operator import gt, lt, ne
from typing import Any

from ...base.language import Lang, Text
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
_LESS_PLAY = Text("It allows less misalignment.")
# Each figure, with how the new one has to compare with the old one to be mentioned.
_LOSSES = [
    ("length_mm", ne, Text("It is {new} mm long, not {old}.")),
    ("outer_diameter_mm", gt, Text("Its outer diameter is {new} mm, not {old}.")),
    ("max_speed_rpm", lt, Text("It permits {new} min⁻¹, not {old}.")),
    ("torsional_stiffness_nm_rad", lt, Text("It is less stiff in torsion.")),
    *((name, lt, _LESS_PLAY) for name in ("offset_mm", "angle_deg", "axial_mm")),
]


def differences(rulebook: Rulebook, ordered: Scan, proposed: Code, lang: Lang) -> list[str]:
    """`ordered` holds only the code, which may be damaged or a bare model."""
    guess = None if ordered.whole.code else guess_code(ordered)
    typed = ordered.whole.code or (guess.code if guess else _as_model(rulebook, ordered, proposed))
    if typed is None:
        return []
    typed = reasons.facing(typed, proposed)
    said = reasons.field_changes(rulebook.parser, _without_plain_changes(rulebook, typed, proposed), proposed, lang)
    said += reasons.left_out(guess.dropped, lang) if guess and guess.drops_option else []
    said += [one.to(lang) for one in _of_bores(rulebook, typed, proposed)]
    if new := judge(rulebook, proposed).part:
        old = judge(rulebook, typed).part
        asked = request_of(rulebook, typed)._replace(reworded={"bore", "keyway", "tolerance"})
        asked = asked._replace(torque_nm=old.permissible_torque_nm) if old else asked
        found = Standard(Candidate(proposed, Kind.NAMED), new.permissible_torque_nm)
        said += [words for _, words in cautions(rulebook, found, asked, typed.series, lang)]
        old_figures = vars(old) if old else _figures_of_size(rulebook, typed, proposed)
        said += [one.to(lang) for one in _of_figures(old_figures, vars(new))]
    return list(dict.fromkeys(said))


def _as_model(rulebook: Rulebook, ordered: Scan, proposed: Code) -> Code | None:
    """The model that the text names, with the proposed bores."""
    if len(ordered.attempts) != 1 or "size" not in ordered.attempts[0].model:
        return None
    [(_, series, model, _)] = ordered.attempts
    size, type_ = str(model["size"]), str(model.get("type") or proposed.type)
    torque = proposed.torque if (series, size) == (proposed.series, proposed.size) else None
    return Code(
        rulebook.series[series].shape, series, size, type_, proposed.cleanroom, proposed.d1, proposed.d2, torque
    )


def _figures_of_size(rulebook: Rulebook, typed: Code, proposed: Code) -> Mapping[str, Any]:
    """For a code that names no part. Within one size and type, there is nothing to compare."""
    family = rulebook.series[typed.series].family_of(typed.d1.suffix, typed.d2.suffix, typed.cleanroom)
    is_same_model = (typed.series, typed.size, typed.type) == (proposed.series, proposed.size, proposed.type)
    models = family.sizes.get(typed.size, []) if family and not is_same_model else []
    figures = models[0].figures_for(typed.type) if models else None
    return figures.by_column if figures else {}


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


def _of_figures(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Text]:
    for name, is_a_loss, message in _LOSSES:
        if old.get(name) is not None and new[name] is not None and is_a_loss(new[name], old[name]):
            yield message.fill(new=new[name], old=old[name])
