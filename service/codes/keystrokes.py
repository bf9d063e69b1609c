"""What a keyboard does to a code: typos of one key, and how likely each is."""

from enum import IntEnum
from itertools import combinations
from os.path import commonprefix

_LOOK_ALIKE_PAIRS = {frozenset(pair) for pair in ("0O", "1I", "1L", "2Z", "5S", "8B", "6G", "0D")}
# Each row of keys, with how far it is shifted to the right.
_KEYBOARD = {"1234567890-=": 0, "QWERTYUIOP[]": 0.5, "ASDFGHJKL;'": 0.75, "ZXCVBNM,./": 1.25}
_KEYPAD = {"789": 0.0, "456": 0, "123": 0, "00.": 0}


class Typo(IntEnum):
    """The likeliest first."""

    NONE = 0  # only separators or look-alike characters differ
    DOUBLED_OR_SWAPPED = 1
    DROPPED = 2
    NEIGHBOUR = 3
    KEYPAD_OR_STRAY = 4
    ANY_KEY = 5


def _neighbours(rows: dict[str, float], reach: float) -> set[frozenset[str]]:
    keys = [(key, y, shift + x) for y, (row, shift) in enumerate(rows.items()) for x, key in enumerate(row)]
    return {
        frozenset((key, other))
        for (key, y, x), (other, other_y, other_x) in combinations(keys, 2)
        if abs(y - other_y) <= 1 and abs(x - other_x) <= (1 if y == other_y else reach)
    }


_NEIGHBOURS = _neighbours(_KEYBOARD, reach=1.25) | _LOOK_ALIKE_PAIRS
_KEYPAD_NEIGHBOURS = _neighbours(_KEYPAD, reach=0)


def typo_between(typed: str, meant: str) -> Typo | None:
    """The one typo that turns `meant` into `typed`. None if it takes more."""
    if typed == meant:
        return Typo.NONE
    at = len(commonprefix((typed, meant)))  # noqa: RUF071
    if typed[at:] == meant[at + 1 :]:
        return Typo.DROPPED
    if typed[at + 1 :] == meant[at:]:
        return _extra_key(typed, at)
    if typed[at + 1 :] == meant[at + 1 :]:
        return _wrong_key(frozenset((typed[at], meant[at])))
    if typed[at + 2 :] == meant[at + 2 :] and typed[at : at + 2] == meant[at : at + 2][::-1]:
        return Typo.DOUBLED_OR_SWAPPED
    return None


def _extra_key(typed: str, at: int) -> Typo:
    key, beside = typed[at], typed[max(at - 1, 0) : at] + typed[at + 1 : at + 2]
    if key in beside:
        return Typo.DOUBLED_OR_SWAPPED
    stray = key == "-" or any(frozenset((key, other)) in _NEIGHBOURS for other in beside)
    return Typo.KEYPAD_OR_STRAY if stray else Typo.ANY_KEY


def _wrong_key(pair: frozenset[str]) -> Typo:
    if pair in _NEIGHBOURS:
        return Typo.NEIGHBOUR
    return Typo.KEYPAD_OR_STRAY if pair in _KEYPAD_NEIGHBOURS else Typo.ANY_KEY
