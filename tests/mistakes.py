"""Codes that are one field away from a standard code."""

import random
import re

import printed

_FIELDS = re.compile(r"(SF.)(-)(\d+)([A-Z]+\d?)(-C[CF]|)(-)([\d.]+)([A-Z]+)(-)([\d.]+)([A-Z]+)(-\d+N|)")
_BORES = [*map(str, range(3, 84)), "6.35", "9.525", "12.7", "105", "166"]
_SUFFIXES = [*printed.SFR_ORDER, "BK", "BM", "BS", "KK", "KM", "KS", "CN", "BC", "D"]
_CHOICES = {
    0: ["SFF", "SFR", "SFC"],
    2: [f"{size:03}" for size in range(5, 155, 5)],
    3: ["SS", "DS", "SA1", "SA2", "DA2", "DA1"],
    4: ["", "-CC", "-CF"],
    6: _BORES,
    7: _SUFFIXES,
    9: _BORES,
    10: _SUFFIXES,
    11: [
        "",
        *(f"-{torque}N" for torque in (8, 12, 16, 25, 40, 50, 60, 80, 90, 100, 120, 150, 200, 250, 300, 450, 1000)),
    ],
}


def one_field_away(count, seed):
    """As many from each series, since SFF alone has most of the codes. Some happen to be standard."""
    chance = random.Random(seed)
    by_series = [[code for code in printed.in_order() if code.startswith(series)] for series in _CHOICES[0]]
    for _ in range(count):
        fields = list(_FIELDS.fullmatch(chance.choice(chance.choice(by_series))).groups())
        place = chance.choice(list(_CHOICES))
        fields[place] = chance.choice(_CHOICES[place])
        yield "".join(fields)
