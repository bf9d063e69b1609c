"""What the buyer would lose by taking a suggestion, each in words."""

from collections.abc import Set

from ...base.language import Lang, Text
from ...base.results import Caution
from ...rulebook.products import D1, D2, Suffix
from ...rulebook.rulebook import Rulebook
from .ranking import Standard
from .request import Request

_WEAKER = Text("It permits {offered} N·m, not {asked}.")
_OTHER_SHAFT = Text("It is for another shaft.")
_NO_CLEANROOM = Text("It is not made for cleanrooms.")
_NO_KEYWAY = Text("It lacks a keyway that was asked for.")
_NO_EXTRA = Text("It lacks the option {text}.")
_WRONG_NUT = Text("It does not ship with its centre nut as asked.")
_OTHER_SERIES = Text("It is of another series: {label}.")
_UNCHECKED = Text("Part of the duty could not be checked for it.")
FAILS_DUTY = Text("It does not suit the stated duty.")

DROPPED_OPTION: tuple[Caution, str] = ("option_lost", "")  # the reason has quoted the text that is left out

_End = tuple[float, Suffix]


def duty_cautions(found: Standard, lang: Lang) -> list[tuple[Caution, str]]:
    return [("fails_duty", FAILS_DUTY.to(lang))] if found.fails_duty else []


def cautions(
    rulebook: Rulebook, found: Standard, asked: Request, series_typed: str, lang: Lang
) -> list[tuple[Caution, str]]:
    code, series = found.code, rulebook.series[found.code.series]
    wanted = [(asked.code.d1.mm, asked.letters[D1]), (asked.code.d2.mm, asked.letters[D2])]
    offered = [(bore.mm, series.suffixes[bore.suffix]) for bore in (code.d1, code.d2)]
    pairings = [list(zip(wanted, ends, strict=True)) for ends in (offered, offered[::-1])]
    shafts_changed, keyways_lost = min(_losses(pairs, asked.reworded) for pairs in pairings)

    said: list[tuple[Caution, str]] = []
    if found.permissible_torque_nm < (asked.torque_nm or 0):
        said.append(("weaker", _WEAKER.to(lang, offered=found.permissible_torque_nm, asked=asked.torque_nm)))
    if shafts_changed:
        said.append(("other_shaft", _OTHER_SHAFT.to(lang)))
    if asked.code.cleanroom and not code.cleanroom and "cleanroom" not in asked.reworded:
        said.append(("option_lost", _NO_CLEANROOM.to(lang)))
    if keyways_lost:
        said.append(("option_lost", _NO_KEYWAY.to(lang)))
    lost_extras = [extra for extra in asked.code.extra_fields if extra not in code.extra_fields]
    said += [("option_lost", _NO_EXTRA.to(lang, text=extra.text)) for extra in lost_extras]
    if found.wrong_centre_nut:
        said.append(("option_lost", _WRONG_NUT.to(lang)))
    if code.series != series_typed:
        said.append(("other_series", _OTHER_SERIES.to(lang, label=series.label)))
        if found.unchecked:
            said.append(("other_series", _UNCHECKED.to(lang)))
    return said + duty_cautions(found, lang)


def _losses(pairs: list[tuple[_End, _End]], reworded: Set[str]) -> tuple[int, int]:
    """How many shafts no longer fit, and how many keyways are gone. What the words ask for is no loss."""
    shafts = sum(_is_other_shaft(wanted, offered, reworded) for wanted, offered in pairs)
    return shafts, 0 if "keyway" in reworded else sum(_lacks_keyway(wanted, offered) for wanted, offered in pairs)


def _is_other_shaft(wanted: _End, offered: _End, reworded: Set[str]) -> bool:
    (wanted_mm, asked), (offered_mm, made) = wanted, offered
    if wanted_mm != offered_mm and reworded.isdisjoint(("bore", "size")):
        return True
    if asked.hub is None:  # letters that mean nothing ask only for a diameter
        return False
    if asked.taper_or_flange or made.taper_or_flange:
        return asked.hub != made.hub and "hub" not in reworded
    return asked.tolerance != made.tolerance and "tolerance" not in reworded


def _lacks_keyway(wanted: _End, offered: _End) -> bool:
    (_, asked), (_, made) = wanted, offered
    return asked.keyway is not None and asked.keyway != made.keyway
