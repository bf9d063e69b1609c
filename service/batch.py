"""Checks the many texts of one request, each different one once, and counts the verdicts."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeVar

from .base.language import Text
from .base.requests.context import Context
from .base.results import Finding, Result, Summary
from .checking import check_scan, scanner_of
from .rulebook.clauses import clauses_of
from .rulebook.findings import without_code
from .rulebook.rulebook import Rulebook

T = TypeVar("T")

# Together these bound the memory of one request to about 20 MB.
MOST_REMEMBERED = 5_000
LONGEST_REMEMBERED = 200
_LAST_LONG_CELLS = 32

_MOSTLY_OTHER_PRODUCTS = Text(
    "Most errors are lines without a SERVOFLEX code. With the option `mixed`, they are listed as not covered."
)


def remembering(read: Callable[[str], T]) -> Callable[[str], T]:
    """An order repeats most of its cells. Of long ones, only the last few are kept."""
    short, long = lru_cache(MOST_REMEMBERED)(read), lru_cache(_LAST_LONG_CELLS)(read)
    return lambda cell: short(cell) if len(cell) <= LONGEST_REMEMBERED else long(cell)


@dataclass(frozen=True, eq=False, slots=True)
class Checked:
    """A result that several rows may share, so that a report need word it only once."""

    result: Result
    is_other_line: bool = False  # an error that the option `mixed` would spare


class BatchChecker:
    def __init__(self, rulebook: Rulebook, context: Context, observe: Callable[[Result], None] | None = None) -> None:
        self.rulebook, self.context, self.lang = rulebook, context, context.lang
        self.summary = Summary.empty(mixed=context.mixed)
        self.scanner = scanner_of(rulebook)
        self.scan = remembering(self.scanner.scan)
        self._observe = observe
        self._other_lines = 0
        self._remembered = lru_cache(maxsize=MOST_REMEMBERED)(self._check)

    def check(self, text: str, among_words: bool = False, context: Context | None = None) -> Checked:
        """With `among_words`, the text is read as in a mixed order. Nothing is counted yet."""
        check = self._remembered if len(text) <= LONGEST_REMEMBERED else self._check
        return check(text, among_words, context)

    def check_each(self, text: str, among_words: bool) -> list[Checked]:
        """For a cell or line of a file. Among words, each code of a sentence gets a result of its own."""
        clauses = clauses_of(self.rulebook, self.scan(text)) if among_words or self.context.mixed else []
        if not clauses:
            return [self.check(text, among_words)]
        alone = (self.scan(text).without([(0, start), (end, len(text))]).typed for start, end in clauses)
        return [Checked(replace(self.check(one, among_words=True).result, input=text)) for one in alone]

    def refuse(self, text: str, error: Finding) -> Result:
        """For a cell or page whose text cannot be trusted."""
        return without_code(self.rulebook, text, self.context, error)

    def count(self, checked: Checked) -> Checked:
        self.summary.add(checked.result)
        self._other_lines += checked.is_other_line
        if self._observe:
            self._observe(checked.result)
        return checked

    def hints(self) -> list[str]:
        mostly_other_lines = 2 * self._other_lines > self.summary.invalid
        return [_MOSTLY_OTHER_PRODUCTS.to(self.lang)] if mostly_other_lines else []

    def _check(self, text: str, among_words: bool, own: Context | None) -> Checked:
        context, scan = own or self.context, self.scan(text)
        result = check_scan(self.rulebook, scan, context._replace(mixed=True) if among_words else context)
        is_ours = context.mixed or among_words or result.code or result.suggestions or scan.concerns_us
        return Checked(result, is_other_line=not is_ours)
