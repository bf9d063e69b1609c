"""Selects couplings for two shafts and a duty, or says what stood in the way."""

from dataclasses import replace
from itertools import combinations, product
from typing import NamedTuple

from ...base.language import Lang, Text
from ...base.replies import as_json
from ...base.requests.duty import Duty
from ...base.requests.selection import SelectRequest
from ...base.results import Result
from ...rulebook.engine.functions import neighbours
from ...rulebook.products import D1, D2
from ...rulebook.rulebook import Rulebook
from .candidates import results_for_shafts

_NEAREST = 3
# A field of the duty, and the figure of a part that limits it.
_LIMITS = {"speed_rpm": "max_speed_rpm", "offset_mm": "offset_mm", "angle_deg": "angle_deg", "axial_mm": "axial_mm"}
_FILTERS = {
    "series": Text("in the series {value}"),
    "elements": Text("with an element count of {value}"),
    "fastening": Text("with {value} hubs"),
    "cleanroom": Text("with the cleanroom option{value}"),
}
_SHAFT_OPTIONS = {
    "keyway": Text("with a keyway{value} on the {mm} mm shaft"),
    "tolerance": Text("with tolerance {value} on the {mm} mm shaft"),
    "taper": Text("with a {mm} mm taper shaft"),
}
_NOTHING_WITH = Text("No standard coupling takes these shafts {condition}. Without that, {code} does.")
_NOTHING_EVEN_WITHOUT = Text(
    "No standard coupling takes these shafts {condition}. Even without that, none suits the duty."
)
_NO_SUCH_BORE = Text("No standard bore is {diameter} mm. Nearest: {nearest} mm.")
_NO_SUCH_PAIR = Text("No size takes both a {first} mm and a {second} mm shaft.")


class Obstacle(NamedTuple):
    """A requirement that ruled out the nearest candidates, and one such candidate."""

    requirement: str
    rule: str | None
    code: str | None
    message: str


class Selection(NamedTuple):
    candidates: list[Result]
    ruled_out: list[Obstacle]  # only if there is no candidate

    def to_dict(self) -> dict[str, object]:
        return dict(as_json(self))


def select(rulebook: Rulebook, wanted: SelectRequest, lang: Lang) -> Selection:
    results = results_for_shafts(rulebook, wanted, lang)
    if candidates := [result for result in results if result.valid]:
        return Selection(candidates, ruled_out=[])
    obstacles = _duty_obstacles(results, wanted.duty or Duty())
    return Selection([], ruled_out=obstacles or _other_obstacles(rulebook, wanted, lang))


class _Miss(NamedTuple):
    """How far a part is from suiting the duty. What it lacks is a share, as the series use different factors."""

    torque_lacking: float
    other_lacking: float  # of the limit that it misses by most
    invalid: bool
    errors: int


def _lacking(permitted: float | None, asked: float | None) -> float:
    return max(1 - permitted / asked, 0) if permitted and asked else 0


def _duty_obstacles(results: list[Result], duty: Duty) -> list[Obstacle]:
    strongest = max((one.part.permissible_torque_nm for one in results if one.part), default=0)

    def miss(result: Result) -> _Miss:
        """Where no required torque could be worked out, the stronger part is the nearer."""
        required = (result.duty or {}).get("required_torque_nm")
        if required is None and (duty.peak_torque_nm or duty.power_kw):
            required = strongest
        part = result.part
        return _Miss(
            torque_lacking=_lacking(part.permissible_torque_nm if part else None, required),
            other_lacking=max(_lacking(getattr(part, top, None), getattr(duty, one)) for one, top in _LIMITS.items()),
            invalid=result.verdict == "invalid",
            errors=len(result.errors),
        )

    return [
        Obstacle(requirement=error.field, rule=error.rule, code=result.code, message=error.message)
        for result in sorted(results, key=miss)[:_NEAREST]
        for error in result.errors
    ]


def _other_obstacles(rulebook: Rulebook, wanted: SelectRequest, lang: Lang) -> list[Obstacle]:
    """The conditions that each stand in the way alone; failing that, two that do together; failing that, all."""
    conditions = _conditions(wanted)
    for must_suit, count in product((True, False), dict.fromkeys((1, 2, len(conditions)))):
        obstacles = []
        for waived in combinations(conditions, count):
            results = results_for_shafts(rulebook, _without(wanted, waived), lang)
            if code := next((result.code for result in results if result.valid or not must_suit), None):
                for name in waived:
                    message = (_NOTHING_WITH if must_suit else _NOTHING_EVEN_WITHOUT).to(
                        lang, condition=conditions[name], code=code
                    )
                    obstacles.append(
                        Obstacle(requirement=name, rule=None, code=code if must_suit else None, message=message)
                    )
                if count > 1:
                    break
        if obstacles:
            return obstacles
    return _diameter_obstacles(rulebook, wanted, lang)


def _conditions(wanted: SelectRequest) -> dict[str, Text]:
    """Those that were given, in words, by their field."""

    def in_words(text: Text, value: object, **more: object) -> Text:
        may_be_any = "{value}" in text.english and " {value}" not in text.english
        return text.fill(value="" if value is True else f" {value}" if may_be_any else value, **more)

    found = {name: in_words(text, value) for name, text in _FILTERS.items() if (value := getattr(wanted, name))}
    for index, shaft in enumerate(wanted.shafts):
        for name, text in _SHAFT_OPTIONS.items():
            if value := getattr(shaft, name):
                found[f"shafts.{index}.{name}"] = in_words(text, value, mm=shaft.diameter_mm)
    return found


def _without(wanted: SelectRequest, waived: tuple[str, ...]) -> SelectRequest:
    relaxed = replace(wanted, shafts=[replace(shaft) for shaft in wanted.shafts])
    for field in waived:
        *path, name = field.split(".")
        setattr(relaxed.shafts[int(path[-1])] if path else relaxed, name, None)
    return relaxed


def _diameter_obstacles(rulebook: Rulebook, wanted: SelectRequest, lang: Lang) -> list[Obstacle]:
    listed = {
        bore
        for series in rulebook.series.values()
        for family in series.families.values()
        for place in (D1, D2)
        if not family.plain_suffix(place).taper_or_flange
        for model in family.models
        for bore in model.bores[place]
    }
    first, second = diameters = [shaft.diameter_mm for shaft in wanted.shafts]
    messages = {
        f"shafts.{index}.diameter_mm": _NO_SUCH_BORE.to(lang, diameter=mm, nearest=neighbours(listed, mm))
        for index, mm in enumerate(diameters)
        if mm not in listed
    } or {"shafts": _NO_SUCH_PAIR.to(lang, first=first, second=second)}
    return [Obstacle(requirement=field, rule=None, code=None, message=message) for field, message in messages.items()]
