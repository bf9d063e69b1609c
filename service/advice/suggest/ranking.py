"""Puts the candidates in order, by one cost."""

import math
from enum import IntEnum
from typing import NamedTuple

from ...codes.code import Code
from ...codes.keystrokes import Typo
from .request import Request

MOST = 5


class Kind(IntEnum):
    """Why a code is proposed, the best reason first."""

    NAMED = -1  # by a rule's `instead`
    AS_READ = 0  # the same part in the right order, or what a text that does not parse spells
    SUCCESSOR = 1
    BEST_FOR_SHAFTS = 2
    TYPO = 3
    SAME_SHAFTS = 4
    OPTION_LEFT_OUT = 5
    OTHER_SERIES = 6
    OTHER_BORE = 7


class Candidate(NamedTuple):
    code: Code
    kind: Kind
    options_lost: int = 0
    hubs_changed: int = 0
    bores_changed: int = 0
    bore_change: float = 0  # as a share of the diameter


class Standard(NamedTuple):
    """A candidate that the rules have kept."""

    candidate: Candidate
    permissible_torque_nm: float
    fails_duty: bool = False
    wrong_centre_nut: bool = False
    unchecked: tuple[str, ...] = ()  # the fields of the duty that had no effect on its check

    @property
    def code(self) -> Code:
        return self.candidate.code


class Cost(NamedTuple):
    """Compared field by field: the first that differs decides."""

    kind: Kind
    unsuitable: bool
    unchecked_fields: int
    kind_of_typo: Typo
    options_lost: int
    bores_changed: int
    too_weak: bool
    torque_shortfall_nm: float
    hubs_changed: int
    type_changed: bool
    unlikeliness_as_typo: Typo
    bore_change: float
    size_changed: bool
    size_step: float
    smaller_size: bool
    spelling: str  # only so that equal costs have a fixed order


def cost(found: Standard, asked: Request | None, typos: dict[Code, Typo]) -> Cost:
    candidate, code = found.candidate, found.code
    wanted = asked.code if asked else code
    typo = typos.get(code, Typo.ANY_KEY)
    shortfall = _shortfall(found, asked) if asked else 0
    # A torque that the series does not make may itself be the typo, and then says nothing of what is needed.
    torque_is_the_typo = asked is not None and typo < Typo.ANY_KEY and _is_no_rating(asked)
    # Sizes of two series cannot be compared, so there the smallest that is strong enough wins.
    same_series = code.series == wanted.series
    step = _number_in(code.size) - _number_in(wanted.size) if same_series else found.permissible_torque_nm
    leaves_a_real_size = asked is not None and step != 0 and _may_be_a_size(wanted.size, asked.series.sizes)
    return Cost(
        kind=candidate.kind,
        unsuitable=found.fails_duty or found.wrong_centre_nut,
        unchecked_fields=len(found.unchecked),
        kind_of_typo=typo if candidate.kind == Kind.TYPO else Typo.NONE,
        options_lost=candidate.options_lost,
        bores_changed=candidate.bores_changed,
        too_weak=shortfall > 0,
        torque_shortfall_nm=0 if torque_is_the_typo else shortfall,
        hubs_changed=candidate.hubs_changed,
        type_changed=code.type != wanted.type,
        unlikeliness_as_typo=Typo.ANY_KEY if leaves_a_real_size else typo,
        bore_change=candidate.bore_change,
        size_changed=step != 0,
        size_step=abs(step),
        smaller_size=step < 0,
        spelling=str(code),
    )


def _may_be_a_size(typed: str, sizes: list[str]) -> bool:
    """025 fits between 020 and 030, so it was more likely meant than mistyped."""
    numbers, number = list(map(_number_in, sizes)), _number_in(typed)
    return min(numbers) <= number <= max(numbers) and number % (math.gcd(*numbers) or 1) == 0


def _number_in(size: str) -> int:
    return int(size) if size.isdecimal() else int("0" + "".join(filter(str.isdecimal, size)))


def _shortfall(found: Standard, asked: Request) -> float:
    wanted, code = asked.code, found.code
    # What the buyer's own bores take from the buyer's own size is no reason to prefer another.
    same_size_and_bores = (code.size, code.d1.mm, code.d2.mm) == (wanted.size, wanted.d1.mm, wanted.d2.mm)
    as_asked = same_size_and_bores and wanted.torque is None and code.torque is None
    return 0 if as_asked else max((asked.torque_nm or 0) - found.permissible_torque_nm, 0)


def _is_no_rating(asked: Request) -> bool:
    return asked.code.torque is not None and asked.code.torque not in asked.series.ratings


def rank(
    found: list[Standard], asked: Request | None, typos: dict[Code, Typo], *, shafts_first: bool
) -> list[Standard]:
    """The best few. With `shafts_first`, the best part for the same shafts goes before the typos."""
    if len(found) < 2:
        return found
    ranked = sorted([(cost(one, asked, typos), one) for one in found], key=lambda entry: entry[0])
    for_shafts = next((entry for entry in ranked if entry[0].kind == Kind.SAME_SHAFTS), None)
    if shafts_first and for_shafts:
        best_cost, best = for_shafts
        ranked.append((best_cost._replace(kind=Kind.BEST_FOR_SHAFTS), best))
        ranked.sort(key=lambda entry: entry[0])
    chosen: dict[object, Standard] = {}
    costs: list[Cost] = []
    for own_cost, one in ranked:
        if own_cost.kind <= Kind.TYPO or not _is_far_fetched(own_cost, costs):
            costs.append(own_cost)
            chosen.setdefault(_part_named_by(one.code), one)
    return list(chosen.values())[:MOST]


def _is_far_fetched(own: Cost, better: list[Cost]) -> bool:
    """Whether a candidate adds nothing to the better ones."""
    if own.too_weak and any(not other.too_weak for other in better):
        return True
    of_its_kind = [other for other in better if other.kind == own.kind]
    if not of_its_kind:
        return False
    best = of_its_kind[0]
    plainly_worse = own.unsuitable > best.unsuitable or own.type_changed > best.type_changed or own.too_weak
    return plainly_worse or len(of_its_kind) >= (2 if own.kind in (Kind.SAME_SHAFTS, Kind.OTHER_BORE) else 1)


def _part_named_by(code: Code) -> object:
    """Where both orders are standard, they are one part."""
    return code if code.d1 <= code.d2 else code.swapped()
