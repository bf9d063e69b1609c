"""Finds our models in a file's raw text, so that one which got no result is noticed, however the file was laid out."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from ...base.language import Text, excerpt
from ...codes.cleaning import clean
from ...codes.grammar_text import longest_first
from ...codes.look_alikes import latin
from ...rulebook.rulebook import Rulebook, once_per_rulebook
from ..read.parts import Origin
from .finder import CodeFinder

LOST_IN_LAYOUT = Text("it names {model}, but the layout does not show which line that belongs to")
_LOST_ELSEWHERE = Text("it names {model} in a place that we do not read as an order line")


def models_in(texts: Iterable[str], rulebook: Rulebook) -> Counter[str]:
    """Without regard to spaces and line ends."""
    squeezed = (latin(clean(text)).replace(" ", "") for text in texts)
    return Counter(
        "-".join(found).rstrip("-")
        for text in squeezed
        for pattern in _model_patterns(rulebook)
        for found in pattern.findall(text)
    )


class Net:
    """Compares what a file names anywhere with what was read of it."""

    def __init__(self, finder: CodeFinder) -> None:
        self._finder, self._read = finder, list[str]()
        self._expected: list[tuple[Origin, set[str]]] = []

    def add_read(self, texts: Iterable[str]) -> None:
        self._read += filter(self._finder.may_hold_code, texts)

    def expect(self, origin: Origin, texts: Iterable[str]) -> None:
        if names := _names_in(texts, self._finder):
            self._expected.append((origin, names))

    def lost(self) -> Iterator[tuple[Origin, Text]]:
        read = _names_in(set(self._read), self._finder) if self._expected else set()
        for origin, names in self._expected:
            if lost := sorted(names - read, key=lambda name: (-len(name), name)):
                yield origin, _LOST_ELSEWHERE.fill(model=excerpt(lost[0]))


def _names_in(texts: Iterable[str], finder: CodeFinder) -> set[str]:
    """The whole codes and the models."""
    scans = [finder.scan(text) for text in texts if finder.may_hold_code(text)]
    codes = {str(match.code) for scan in scans for match in scan.matches}
    damaged = (scan.without([match.span() for match in scan.matches]) for scan in scans)
    others = {
        word
        for scan in damaged
        if scan.holds_whole_code
        for word in scan.text.split()
        if finder.scan(word).holds_whole_code
    }
    return codes | others | set(models_in((scan.typed for scan in scans), finder.rulebook))


@once_per_rulebook
def _model_patterns(rulebook: Rulebook) -> list[re.Pattern[str]]:
    """A series with a size, and a type between a size and a bore, as the series may stand on another page.

    Without a hyphen after the series, a type must follow: "SFC" may end a line above "100 pcs".
    """

    def any_of(words: Iterable[str]) -> str:
        return "|".join(map(re.escape, longest_first(words)))

    every = rulebook.series.values()
    sizes, types = (
        any_of(size for one in every for size in one.sizes),
        any_of(name for one in every for name in one.types),
    )
    return [
        re.compile(rf"({any_of(rulebook.series)})(?:-|\W?(?=(?:{sizes})-?(?:{types})))({sizes})(?![0-9])"),
        re.compile(rf"(?:{sizes})({types})(-)[0-9]"),
    ]
