"""The errors that couplint raises. A wrong order code is not one of them: it is a result."""

import traceback
from collections.abc import Sequence

from .language import Lang, Text, printable


class CouplintError(Exception):
    """The base of the errors that couplint raises."""


class RulesError(CouplintError):
    """The rules folder is broken. The message names the file and the entry."""


class InputError(CouplintError, ValueError):
    """An argument cannot be used, such as a negative speed. The message names the field."""

    def __init__(self, problems: Sequence[tuple[str, Text]]) -> None:
        self.problems = list(problems)
        super().__init__(self.describe("en"))

    def describe(self, lang: Lang) -> str:
        return " ".join(f"{field}: {text.to(lang)}" if field else text.to(lang) for field, text in self.problems)

    def __reduce__(self) -> tuple[type["InputError"], tuple[object, ...]]:
        return type(self), (self.problems,)


class TooLargeError(InputError):
    """The input is past one of the published limits."""


class OverBudgetError(TooLargeError):
    """A job has used up its time, its memory or its number of results."""


class NotFoundError(InputError):
    """The part or rule that was asked for does not exist."""


def in_one_line(error: Exception, longest: int) -> str:
    """An unexpected error, cut to `longest` characters, and where it was raised."""
    *_, frame = traceback.extract_tb(error.__traceback__)
    return printable(f"{error!r:.{longest}} in {frame.name}, line {frame.lineno}")
