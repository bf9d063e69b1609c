"""Checks the many texts of one request, each different one once, and counts the verdicts."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from .base.language import Lang, Text
from .base.results import Finding, Result, Summary
from .checking import check_code, without_code
from .codes.code_finder import finder_of
from .free_text import check_mixed
from .rulebook.folder.loading import CatalogueData
from .rulebook.judge import NO_REQUIREMENTS, Requirements

T = TypeVar("T")

# Together these bound the memory of one request to about 20 MB.
MOST_REMEMBERED = 5_000
LONGEST_REMEMBERED = 200

_MOSTLY_OTHER_PRODUCTS = Text(
    "Most errors are lines without a SERVOFLEX code. With the option `mixed`, they are listed as not covered."
)


def remembering(read: Callable[[str], T]) -> Callable[[str], T]:
    """An order repeats most of its cells. A long one is read anew."""
    remembered = lru_cache(MOST_REMEMBERED)(read)
    return lambda cell: remembered(cell) if len(cell) <= LONGEST_REMEMBERED else read(cell)


@dataclass(frozen=True, eq=False, slots=True)
class Checked:
    """A result that several rows may share, so that a report need word it only once."""

    result: Result
    is_other_line: bool = False  # an error that the option `mixed` would spare


class BatchChecker:
    def __init__(
        self,
        catalogue: CatalogueData,
        lang: Lang,
        *,
        mixed: bool = False,
        requirements: Requirements = NO_REQUIREMENTS,
        observe: Callable[[Result], None] | None = None,
    ) -> None:
        self.catalogue, self.lang, self.mixed = catalogue, lang, mixed
        self.summary = Summary(mixed=mixed)
        self.requirements = requirements
        self._observe = observe
        self._other_lines = 0
        self._remembered = lru_cache(maxsize=MOST_REMEMBERED)(self._check)

    def read_as_mixed(self) -> None:
        """Before the first check."""
        self.mixed, self.summary = True, Summary(mixed=True)

    def check(self, text: str, among_words: bool = False, requirements: Requirements | None = None) -> Checked:
        """With `among_words`, the text is read as in a mixed order. Nothing is counted yet."""
        check = self._remembered if len(text) <= LONGEST_REMEMBERED else self._check
        return check(text, among_words, requirements)

    def refuse(self, text: str, error: Finding) -> Result:
        """For a cell or page whose text cannot be trusted."""
        return without_code(self.catalogue, text, self.requirements, error)

    def count(self, checked: Checked) -> Checked:
        self.summary.add(checked.result)
        self._other_lines += checked.is_other_line
        if self._observe:
            self._observe(checked.result)
        return checked

    def hints(self) -> list[str]:
        mostly_other_lines = 2 * self._other_lines > self.summary.counts["invalid"]
        return [_MOSTLY_OTHER_PRODUCTS.to(self.lang)] if mostly_other_lines else []

    def _check(self, text: str, among_words: bool, own: Requirements | None) -> Checked:
        requirements = own or self.requirements
        if self.mixed or among_words:
            return Checked(check_mixed(self.catalogue, text, requirements, self.lang))
        result = check_code(self.catalogue, text, requirements, self.lang)
        is_ours = result.code or result.suggestions or finder_of(self.catalogue).concerns_us(text)
        return Checked(result, is_other_line=not is_ours)
