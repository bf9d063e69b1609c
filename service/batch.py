"""Checks the many texts of one request, each different one once, and counts the verdicts."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple, TypeVar

from .advice.stated.replaced import without_replaced
from .base.language import Text
from .base.requests.context import NO_CONTEXT, Context
from .base.requests.duty import Duty
from .base.results import Finding, Result, RuleNotRun, Summary
from .checking import CheckedCode, check_code, check_its_line, read_words, scanner_of, with_fields
from .rulebook.clauses import clauses_of
from .rulebook.findings import without_code
from .rulebook.line_rules import line_rules_of
from .rulebook.rulebook import Rulebook

T = TypeVar("T")

# Together these bound the memory of one request to about 20 MB.
MOST_REMEMBERED = 5_000
LONGEST_REMEMBERED = 200
_LAST_LONG_CELLS = 32

_NOT_RUN = Text("The rule {rule} was not run on lines without {missing}.")
_MOSTLY_OTHER_PRODUCTS = Text(
    "Most errors are lines without a SERVOFLEX code. With the option `mixed`, they are listed as not covered."
)


def remembering(read: Callable[[str], T]) -> Callable[[str], T]:
    """An order repeats most of its cells. Of long ones, only the last few are kept."""
    short, long = lru_cache(MOST_REMEMBERED)(read), lru_cache(_LAST_LONG_CELLS)(read)
    return lambda cell: short(cell) if len(cell) <= LONGEST_REMEMBERED else long(cell)


class Checked(NamedTuple):
    """Rows with the same text share a result, unless a rule about the line has added to it."""

    result: Result
    is_other_line: bool = False  # an error that the option `mixed` would spare
    context: Context = NO_CONTEXT

    def with_fields(self) -> Result:
        return with_fields(self.result, self.context)


class _Shared(NamedTuple):
    """By the lines that have the same text and the same words."""

    checked: CheckedCode
    result: Result  # without the user's own line rules
    is_other_line: bool


class BatchChecker:
    def __init__(self, rulebook: Rulebook, context: Context, observe: Callable[[Result], None] | None = None) -> None:
        self.rulebook, self.context, self.lang = rulebook, context, context.lang
        self.summary = Summary.empty(mixed=context.mixed)
        self.scanner = scanner_of(rulebook)
        self.scan = remembering(self.scanner.scan)
        self.among_words = context._replace(mixed=True)
        self.has_own_line_rules = bool(line_rules_of(rulebook).beyond_words)
        self.rules_not_run: dict[RuleNotRun, None] = {}
        self._observe = observe
        self._other_lines = 0
        self._remembered = lru_cache(maxsize=MOST_REMEMBERED)(self._check)
        self._remembered_code = lru_cache(maxsize=MOST_REMEMBERED)(self._check_code)
        self._clauses = remembering(lambda text: clauses_of(rulebook, without_replaced(rulebook, self.scan(text))))

    def check(self, text: str, context: Context | None = None) -> Checked:
        """Nothing is counted yet."""
        context = context or self.context
        words, own_rules = context.words, self.has_own_line_rules or context.explain
        check = self._remembered if len(text) + len(words or "") <= LONGEST_REMEMBERED else self._check
        shared = check(text, words, context.mixed, context.centre_nut, context.duty)
        result = check_its_line(self.rulebook, shared.checked, context) if own_rules else shared.result
        return Checked(result, shared.is_other_line, context)

    def check_each(self, text: str, context: Context) -> list[Checked]:
        """For a cell or line of a file. Among words, each code of a sentence gets a result of its own."""
        clauses = self._clauses(text) if context.mixed else []
        if not clauses:
            return [self.check(text, context)]
        alone = (self.scan(text).without([(0, start), (end, len(text))]).typed for start, end in clauses)
        return [
            one._replace(result=replace(one.result, input=text))
            for one in (self.check(part, context) for part in alone)
        ]

    def refuse(self, text: str, error: Finding) -> Result:
        """For a cell or page whose text cannot be trusted."""
        return without_code(self.rulebook, text, self.context, error)

    def count(self, checked: Checked) -> Checked:
        self.summary.add(checked.result)
        for one in checked.result.rules_not_run:
            self.rules_not_run[one] = None
        self._other_lines += checked.is_other_line
        if self._observe:
            self._observe(checked.result)
        return checked

    def notes_on_rules(self) -> list[str]:
        return [_NOT_RUN.to(self.lang, rule=rule, missing=missing) for rule, missing in self.rules_not_run]

    def hints(self) -> list[str]:
        mostly_other_lines = 2 * self._other_lines > self.summary.invalid
        return [_MOSTLY_OTHER_PRODUCTS.to(self.lang)] if mostly_other_lines else []

    def _check(self, text: str, words: str | None, mixed: bool, centre_nut: str | None, duty: Duty | None) -> _Shared:
        context = Context(self.lang, mixed, centre_nut=centre_nut, duty=duty)
        checked = (self._remembered_code if len(text) <= LONGEST_REMEMBERED else self._check_code)(text, context)
        checked = read_words(self.rulebook, checked, words)
        result = checked.result if self.has_own_line_rules else check_its_line(self.rulebook, checked, context)
        is_other_line = not (mixed or result.code or result.suggestions or self.scan(text).concerns_us)
        return _Shared(checked, result, is_other_line)

    def _check_code(self, text: str, context: Context) -> CheckedCode:
        return check_code(self.rulebook, self.scan(text), context)
