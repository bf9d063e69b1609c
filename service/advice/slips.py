"""Guesses what was meant by text that does not parse. A guess is only ever suggested, never accepted."""

import re
import unicodedata
from typing import NamedTuple

from .. import limits
from ..parsing.cleaning import clean
from ..parsing.code import Bore, Code, millimetres
from ..parsing.parser import parse

# Cyrillic and Greek capitals that look Latin, then marks that stand in for a hyphen or a decimal point.
_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХЅЈІԀΑΒΕΗΚΜΝΟΡΤΧΙϹϜ_/×*・。、", "ABCEHKMOPTXSJIDABEHKMNOPTXICF-----.,")
# No code has these letters after its series.
_LETTERS_FOR_DIGITS = str.maketrans("OIL|З", "01113")

# The series is never guessed: SFU or SFM is another product, not a slip.
_SERIES = re.compile(r"(?<![A-Z])SF[FRC](?![A-HJKMNP-Z]{3}|[A-Z][ -][0-9]{3})")
_GAP = "[ -]*+"
_BORE = r"([0-9]{1,6}(?:[.,][0-9]{1,4}0*)?)(?![0-9]| ?N(?![ -]*[0-9])) ?(?:MM)?(?:-?([A-Z]{1,3})(?![A-Z]))?"
_LOOSE = re.compile(
    rf"(SF.){_GAP}(?:([0-9]{{1,4}})(?![0-9.,]|[BJK]))?+"
    rf"{_GAP}([SD]A ?[0-9](?![.,]| ?[BJK])|[SD]S|[A-Z]{{1,3}}[0-9]?(?![0-9A-Z])|[A-Z]{{2}})?+"
    rf"{_GAP}([A-Z]{{1,3}})?{_GAP}[ΦØ]?{_BORE}(?:[ ,.X-]*[ΦØ]?{_BORE})?"
    rf"(?:{_GAP}((?<=-)[0-9]{{1,6}}|[0-9]{{1,6}}(?= ?N)))?"  # any other number after the code is a quantity
)


class Guess(NamedTuple):
    code: Code  # a missing field is empty
    one_bore: bool = False  # only one bore was given, and stands for both


def guesses(typed: str) -> list[Guess]:
    """What the text may mean, the most literal reading last."""
    if len(typed) > limits.CODE_CHARACTERS:
        return []
    text = unicodedata.normalize("NFKC", clean(typed)).upper().translate(_LOOK_ALIKES)
    series = _SERIES.search(text)
    if not series:
        return []
    text = series[0] + text[series.end() :].translate(_LETTERS_FOR_DIGITS)
    # The grammar reads the likeliest slips: a stray space or hyphen, or none at all once look-alikes are mended.
    joined = parse(text).code or parse(re.sub(_GAP, "", text)).code
    return [guess for guess in (joined and Guess(joined), _read_loosely(text)) if guess]


def _read_loosely(text: str) -> Guess | None:
    found = _LOOSE.match(text)
    if not found:
        return None
    series, size, type_, option, bore1, suffix1, bore2, suffix2, torque = found.groups("")
    if not (size or type_) or not (suffix1 or bore2):
        return None  # too little to tell that these numbers are bores
    if type_.startswith("C") and not option:
        type_, option = "", type_
    d1 = Bore(millimetres(bore1), suffix1)
    d2 = Bore(millimetres(bore2), suffix2) if bore2 else d1
    size = size and f"{int(size):03}"
    code = Code(series, size, type_.replace(" ", ""), option or None, d1, d2, int(torque) if torque else None)
    return Guess(code, one_bore=not bore2)
