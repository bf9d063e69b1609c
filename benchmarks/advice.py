"""How often the code that was meant is suggested, beside a look-up by edit distance."""

from collections.abc import Iterator
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import OSA

import couplint

from . import codes
from .figures import Figure
from .typos import mistyped

TYPOS = 6000


def measure(_scratch: Path) -> Iterator[Figure]:
    standard = codes.standard()
    sample = list(mistyped(standard, TYPOS, seed=7))
    meant = [code for _, code in sample]
    ours = [[one.code for one in couplint.validate(typed).suggestions] for typed, _ in sample]
    nearest = [[code for code, _, _ in process.extract(typed, standard, scorer=OSA.distance)] for typed, _ in sample]
    for name, places, target in ("first", 1, 90), ("offered", 5, 99):
        rate, base = (_share(meant, offered, places) for offered in (ours, nearest))
        detail = f"edit distance: {base:.1f} %"
        yield Figure(f"after a typo, the meant code is {name}", rate, "%", target, detail, at_least=True)


def _share(meant: list[str], offered: list[list[str]], places: int) -> float:
    return 100 * sum(code in found[:places] for code, found in zip(meant, offered, strict=True)) / len(meant)
