"""The edits that `replace` and `fix` make. Unasked, a code is only ever changed to a safe suggestion."""

from collections.abc import Iterator
from itertools import groupby

from ...base.requests.order_file import FileOptions
from ...base.results import Result
from ...batch import BatchChecker
from ..check import CheckedLine, context_of, words_of
from ..model import Entry, Line
from .new_texts import with_code, with_codes

NEEDS_A_PERSON = ("text-conflict", "text-unclear")


class Fixer:
    def __init__(self, checker: BatchChecker, options: FileOptions) -> None:
        self._checker, self._fixes = checker, options.fix
        self._choices = {typed.strip(): code for typed, code in (options.replace or {}).items()}
        self.unused_choices = set(self._choices)

    def new_texts(self, entry: Entry) -> dict[int, str]:
        """By column. A code that a person chose is then fixed like any other."""
        texts = {column: self._chosen(lines[0].text) for column, lines in _cells(entry) if self._has_choice(lines[0])}
        if self._fixes:
            texts |= self._fixed_cells(entry.with_texts(texts))
        return texts

    def _fixed_cells(self, entry: Entry) -> dict[int, str]:
        """A code that stays in one cell stays in all that repeat it, or the row would name two parts."""
        cells = {column: (lines[0].text, self._fixed(lines)) for column, lines in _cells(entry)}
        staying = {code for old, new in cells.values() if new is None for code in self._codes_in(old)}
        return {
            column: new
            for column, (old, new) in cells.items()
            if new is not None and new != old and staying.isdisjoint(self._codes_in(old))
        }

    def _codes_in(self, text: str) -> set[str]:
        return {str(match.code) for match in self._checker.scan(text).matches}

    def _has_choice(self, line: Line) -> bool:
        """An empty cell is filled only by its place, or a row of totals would get a code too."""
        text = line.text.strip()
        return bool(text) and text in self._choices

    def _chosen(self, text: str) -> str:
        """Where the old code does not parse, the choice is taken for the whole new text."""
        self.unused_choices.discard(text.strip())
        code, scan = self._choices[text.strip()], self._checker.scan(text)
        is_among_words = scan.matches and not scan.is_code and self._checker.check_among_words(text).code
        return with_code(text, code, self._checker) if is_among_words else code

    def _fixed(self, lines: list[Line]) -> str | None:
        """The lines are of one cell. None if one of them needs a person."""
        checker, text = self._checker, lines[0].text
        results = [result for line in lines if (result := _if_it_may_change(checker, line))]
        if len(results) < len(lines):
            return None
        fixed = {result.code: _safe_suggestion(result) or result.code for result in results if result.code}
        scan = checker.scan(text)
        if scan.is_code:
            return next(iter(fixed.values()), text)
        return with_codes(text, {one.span(): fixed[str(one.code)] for one in scan.matches if str(one.code) in fixed})


def _cells(entry: Entry) -> Iterator[tuple[int, list[Line]]]:
    """The columns that can be changed, each with its lines."""
    for column, lines in groupby(entry.lines, lambda line: line.place.column):
        if entry.read_again and column is not None:
            yield column, list(lines)


def safe_code(checker: BatchChecker, checked: CheckedLine) -> str | None:
    """The other code that `fix` would put in its place."""
    code = _safe_suggestion(checked.result)
    return code if code and _if_it_may_change(checker, checked.line) else None


def _if_it_may_change(checker: BatchChecker, line: Line) -> Result | None:
    """Its result, unless it needs a person. Its words count here even without `mixed`."""
    result = checker.check(line.clause or line.text, context_of(line, checker.context), words_of(line, checker.context))
    return None if line.doubt or any(error.rule in NEEDS_A_PERSON for error in result.errors) else result


def _safe_suggestion(result: Result) -> str | None:
    return next((one.code for one in result.suggestions if one.is_safe), None)
