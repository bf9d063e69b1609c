"""Typos of the finger in standard codes. It shares nothing with the product's own idea of a keyboard."""

import random
from collections.abc import Collection, Iterator, Sequence

from couplint import validate

_ROWS = ("1234567890-", "QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM,./")


def _keys_beside(key: str) -> list[str]:
    y, x = next((y, row.index(key)) for y, row in enumerate(_ROWS) if key in row)
    places = ((y, x - 1), (y, x + 1), (y - 1, x), (y - 1, x + 1), (y + 1, x - 1), (y + 1, x))
    return [_ROWS[y][x] for y, x in places if 0 <= y < len(_ROWS) and 0 <= x < len(_ROWS[y])]


def with_a_typo(code: str, chance: random.Random) -> str:
    at = chance.randrange(len(code))
    before, key, after = code[:at], code[at], code[at + 1 :]
    dropped, doubled, swapped = before + after, before + key + key + after, before + after[:1] + key + after[1:]
    return chance.choice([dropped, doubled, swapped, before + chance.choice(_keys_beside(key)) + after])


def mistyped(standard: Sequence[str], count: int, seed: int) -> Iterator[tuple[str, str]]:
    """(typed, meant), as many from each series. A typo that still reads as a standard code is left out."""
    chance = random.Random(seed)
    by_series: dict[str, list[str]] = {}
    for code in sorted(standard):
        by_series.setdefault(code.partition("-")[0], []).append(code)
    known = set(standard)
    for number in range(count):
        codes = list(by_series.values())[number % len(by_series)]
        typed = meant = chance.choice(codes)
        while _reads_as_standard(typed, known):
            meant = chance.choice(codes)
            typed = with_a_typo(meant, chance)
        yield typed, meant


def _reads_as_standard(typed: str, known: Collection[str]) -> bool:
    return validate(typed).code in known
