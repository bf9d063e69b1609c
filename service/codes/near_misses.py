"""The stretches of a text that may be one keystroke from a standard code."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from ..base import limits
from .cleaning import Span
from .code import Code
from .keystrokes import Typo
from .loose_reader import INCHES

_LONG_WORD = re.compile(r"[A-Z0-9][A-Z0-9./-]{8,}[A-Z0-9]")


class StandardCodes(Protocol):
    """What the grammar cannot know. The rules answer it."""

    def one_keystroke_from(self, text: str) -> dict[Code, Typo]: ...
    def is_standard(self, code: Code) -> bool: ...


@dataclass
class Stretch:
    text: str
    span: Span
    standard: StandardCodes
    is_shortened: bool = False  # by its last piece, which may be an option that we do not know

    @cached_property
    def typos(self) -> dict[Code, Typo]:
        """The codes of the tables that are one keystroke away. The rules have yet to judge them."""
        found = self.standard.one_keystroke_from(self.text)
        return {} if self.is_shortened and Typo.NONE in found.values() else found


def stretches_of(text: str, standard: StandardCodes) -> Iterator[Stretch]:
    """The whole text, then each long word, then each of those without its last piece."""
    if INCHES.search(text):  # 1/2 is no typo for 12
        return
    yield Stretch(text, (0, len(text)), standard)
    words = [word.span() for word in _LONG_WORD.finditer(text[: 2 * limits.CODE_CHARACTERS])]
    shortened = [(start, text.rfind("-", start, end)) for start, end in words if "-" in text[start:end]]
    for start, end in words + shortened:
        if end - start < len(text):
            yield Stretch(text[start:end], (start, end), standard, is_shortened=(start, end) not in words)
