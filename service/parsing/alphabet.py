"""Fills the grammar's shape with the words of the tables."""

import re
from collections.abc import Collection, Iterable
from importlib import resources
from typing import NamedTuple

_SHAPE = resources.files("couplint.grammar").joinpath("order_code.lark").read_text("utf-8")
_NOTHING = r"[^\s\S]"


class Alphabet(NamedTuple):
    rated_series: Collection[str]  # those whose codes end in a torque
    plain_series: Collection[str]
    types: Collection[str]
    cleanrooms: Collection[str]
    bore_suffixes: Collection[str]
    taper_and_flange_suffixes: Collection[str]


def grammar_of(alphabet: Alphabet) -> str:
    """A type with another digit parses, and so do known letters in a new pair: the rules explain those better."""
    all_series = [*alphabet.rated_series, *alphabet.plain_series]
    suffixes = alphabet.bore_suffixes
    firsts, seconds = {text[0] for text in suffixes}, {text[1:] for text in suffixes}
    any_pair = f"{_any_of(firsts)}{_any_of(seconds)}"
    terminals = {
        "RATED_SERIES": _any_of(_whole(name, all_series) for name in alphabet.rated_series),
        "PLAIN_SERIES": _any_of(_whole(name, all_series) for name in alphabet.plain_series),
        "TYPE": _any_of(re.sub("[0-9]", "[0-9]", name) for name in alphabet.types),
        "CLEANROOM": _any_of(alphabet.cleanrooms),
        "SUFFIX": f"(?:{_any_of(alphabet.taper_and_flange_suffixes)}|{any_pair})(?![A-Z])",
    }
    return _SHAPE + "".join(f"%override {name}: /{pattern}/\n" for name, pattern in terminals.items())


def _whole(name: str, all_series: list[str]) -> str:
    starts_another = any(other != name and other.startswith(name) for other in all_series)
    return f"{name}(?![A-Z])" if starts_another else name


def _any_of(patterns: Iterable[str]) -> str:
    longest_first = sorted(set(patterns), key=lambda pattern: (-len(pattern), pattern))
    return f"(?:{'|'.join(longest_first)})" if longest_first else _NOTHING
