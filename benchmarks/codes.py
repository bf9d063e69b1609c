"""The codes that are measured: distinct, and in a seeded random order."""

import random
from functools import cache
from itertools import cycle

from couplint.checking import check_text
from couplint.codes.code import Code
from couplint.folders import configured_rulebook
from couplint.rulebook.standard_codes import standard_codes


@cache
def _shuffled() -> list[Code]:
    rulebook = configured_rulebook()
    codes = [code for series in rulebook.series for code in standard_codes(rulebook, series)]
    random.Random(1).shuffle(codes)
    return codes


def standard() -> list[str]:
    return [str(code) for code in _shuffled()]


@cache
def wrong(count: int) -> list[str]:
    """Each has one mistake, of six kinds in turn."""
    chance, rulebook = random.Random(2), configured_rulebook()
    found: dict[str, None] = {}
    for code in _shuffled():
        mistakes = (
            code.swapped(),
            code._replace(size=chance.choice(["020", "045", "060", "085", "120"])),
            code._replace(d1=code.d1._replace(mm=chance.randint(3, 90))),
            code._replace(d2=code.d2._replace(mm=chance.randint(3, 90))),
            f"{str(code).removesuffix(f'-{code.torque}N')}-{chance.choice([25, 90, 150, 300])}N",
            str(code).replace("0", "O", 1),
        )
        text = str(mistakes[len(found) % len(mistakes)])
        if not check_text(rulebook, text).valid:
            found[text] = None
        if len(found) == count:
            break
    return list(found)


def order_file(rows: int) -> bytes:
    """A CSV in which every tenth code is wrong."""
    good, bad = cycle(standard()), cycle(wrong(10_000))
    lines = (f"{row},{next(good if row % 10 else bad)},{row % 9 + 1},軸継手\n" for row in range(rows))
    return ("line,code,quantity,note\n" + "".join(lines)).encode()
