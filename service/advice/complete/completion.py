"""Completes a code word by word, offering only what can still end in a standard code."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...base import limits
from ...base.language import Lang
from ...base.replies import Reply
from ...base.results import Finding
from ...codes.cleaning import clean
from ...codes.code import Extra
from ...codes.prefixes import UNFINISHED, open_values, word_ends
from ...rulebook.rulebook import Rulebook
from .choices import Choice, root_of
from .labels import choice_label


class Completion(NamedTuple):
    code: str
    label: str
    complete: bool


@dataclass
class CompletionsReply(Reply):
    next: list[Completion]
    dead_end: Finding | None


class Completions(list[Completion]):
    """What can come next. If nothing can, `dead_end` blames a field."""

    def __init__(self, found: list[Completion], dead_end: Finding | None) -> None:
        super().__init__(found)
        self.dead_end = dead_end

    @property
    def next(self) -> list[Completion]:
        return list(self)

    def to_dict(self) -> dict[str, object]:
        return CompletionsReply(self.next, self.dead_end).to_dict()


def complete(rulebook: Rulebook, prefix: str, lang: Lang) -> list[Completion]:
    if len(prefix) > limits.CODE_CHARACTERS:
        return []
    text = clean(prefix).lstrip(" ")
    reached = dict.fromkeys(_reached(root_of(rulebook), text, 0))
    return list(dict.fromkeys(one for choice in reached for one in _offers(choice, lang)))


def choices_at(choice: Choice, text: str, position: int) -> list[Choice]:
    """What may follow the choice: all that the tables list, and any open field that the text holds there."""
    typed = [(word, value) for word in choice.open_words() for value in open_values(word[0], text, position)]
    return [
        *choice.following(),
        *(choice.with_open_value(word, value) for word, value in typed if isinstance(value, Extra)),
    ]


def _reached(before: Choice, text: str, position: int) -> Iterator[Choice]:
    """The choices in which the text ends."""
    for choice in choices_at(before, text, position):
        for end in word_ends(choice.word, choice.values, text, position):
            if end in (UNFINISHED, len(text)) or (text[end:].isspace() and choice.is_complete()):
                yield choice
            else:
                yield from _reached(choice, text, end)


def _offers(choice: Choice, lang: Lang) -> Iterator[Completion]:
    """A code that is complete but can go on comes with its longer forms, as nobody would look for them."""
    if choice.is_possible():
        is_complete = choice.is_complete()
        yield Completion(str(choice), choice_label(choice, lang), is_complete)
        for longer in choice.following() if is_complete else ():
            yield from _offers(longer, lang)
