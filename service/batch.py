"""Checks the many texts of one request, each different one once, and counts the verdicts."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import TypeVar

from .base.language import Text
from .base.requests.context import Context
from .base.requests.duty import Duty
from .base.requests.lines import WHOLE_ORDER
from .base.results import Result, RuleNotRun, Summary
from .checking import CheckedCode, article_of, check_code, check_its_line, read_words, scanner_of, with_fields
from .codes import syntax
from .rulebook.engine.faults import log_causes
from .rulebook.line_rules import line_rules_of
from .rulebook.rulebook import Rulebook

T = TypeVar("T")
Observer = Callable[[Result, Context], None]

# Together these bound the memory of one request to about 20 MB.
MOST_REMEMBERED = 5_000
LONGEST_REMEMBERED = 200
_LAST_LONG_CELLS = 32
_MOST_CAUSES = 100  # that one request logs

_NOT_RUN = Text("The rule {rule} was not run on lines without {missing}.")
_NEEDS_THE_ORDER = Text("The rule {rule} was not run, as it needs the whole order. `couplint orders` runs it.")
_MOSTLY_OTHER_PRODUCTS = Text(
    "Most errors are lines without a SERVOFLEX code. With the option `mixed`, they are listed as not covered."
)


def remembering(read: Callable[[str], T]) -> Callable[[str], T]:
    """An order repeats most of its cells. Of long ones, only the last few are kept."""
    short, long = lru_cache(MOST_REMEMBERED)(read), lru_cache(_LAST_LONG_CELLS)(read)
    return lambda cell: short(cell) if len(cell) <= LONGEST_REMEMBERED else long(cell)


class BatchChecker:
    def __init__(self, rulebook: Rulebook, context: Context, observe: Observer | None = None) -> None:
        self.rulebook, self.context, self.lang = rulebook, context, context.lang
        self.summary = Summary.empty(mixed=context.mixed)
        self.scan = remembering(scanner_of(rulebook).scan)
        self.has_own_line_rules = bool(line_rules_of(rulebook).beyond_words or rulebook.programs.order.checks)
        self.rules_not_run = dict.fromkeys(
            RuleNotRun(one.rule.id, WHOLE_ORDER) for one in rulebook.programs.order.checks
        )
        self._logged: set[str] = set()
        self._observe = observe
        self._other_lines = 0  # errors that the option `mixed` would spare
        self._remembered = lru_cache(maxsize=MOST_REMEMBERED)(self._check)
        self._remembered_code = lru_cache(maxsize=MOST_REMEMBERED)(self._check_code)

    def answer(self, text: str, context: Context) -> Result:
        """For one item of a batch."""
        result = self.check(text, context, context.words)
        self.count(result, context)
        return with_fields(result, context)

    def check(self, text: str, context: Context, words: str | None) -> Result:
        """Nothing is counted yet. Lines with the same text and words may share the result."""
        checked, shared = self._checked(text, context, words)
        return shared or check_its_line(self.rulebook, checked, context)

    def article_of(self, text: str, context: Context, words: str | None) -> str | None:
        return article_of(self.rulebook, self._checked(text, context, words)[0], context)

    def check_among_words(self, text: str) -> Result:
        return self.check(text, self.context._replace(mixed=True), "")

    def count(self, result: Result, context: Context) -> None:
        self.log(result.causes)
        self.summary.add(result)
        for one in result.rules_not_run:
            self.rules_not_run[one] = None
        if not (self.context.mixed or result.code or result.suggestions) and self._is_of_other_product(result):
            self._other_lines += 1
        if self._observe:
            self._observe(result, context)

    def log(self, causes: Iterable[str]) -> None:
        """Each once."""
        for cause in causes:
            if cause not in self._logged and len(self._logged) < _MOST_CAUSES:
                self._logged.add(cause)
                log_causes([cause])

    def notes_on_rules(self) -> list[str]:
        return [
            (_NEEDS_THE_ORDER if missing == WHOLE_ORDER else _NOT_RUN).to(self.lang, rule=rule, missing=missing)
            for rule, missing in self.rules_not_run
        ]

    def hints(self) -> list[str]:
        mostly_other_lines = 2 * self._other_lines > self.summary.invalid
        return [_MOSTLY_OTHER_PRODUCTS.to(self.lang)] if mostly_other_lines else []

    def _is_of_other_product(self, result: Result) -> bool:
        return any(one.rule == syntax.RULE_ID for one in result.errors) and not self.scan(result.input).concerns_us

    def _checked(self, text: str, context: Context, words: str | None) -> tuple[CheckedCode, Result | None]:
        check = self._remembered if len(text) + len(words or "") <= LONGEST_REMEMBERED else self._check
        return check(text, words, context.mixed, context.centre_nut, context.duty)

    def _check(
        self, text: str, words: str | None, mixed: bool, centre_nut: str | None, duty: Duty | None
    ) -> tuple[CheckedCode, Result | None]:
        """With the line's result, unless that depends on its fields."""
        context = Context(self.lang, mixed, self.context.explain, centre_nut, duty)
        of_code = self._remembered_code if len(text) <= LONGEST_REMEMBERED else self._check_code
        checked = read_words(self.rulebook, of_code(text, context), words)
        if self.has_own_line_rules or self.rulebook.items.other_products or context.explain:
            return checked, None
        return checked, check_its_line(self.rulebook, checked, context)

    def _check_code(self, text: str, context: Context) -> CheckedCode:
        return check_code(self.rulebook, self.scan(text), context)
