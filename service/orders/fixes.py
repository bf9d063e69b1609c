"""Decides what a cell should hold instead of what was typed. Unasked, it only ever names the same part."""

from collections.abc import Mapping

from ..base.requests.context import Context
from ..base.results import Result
from ..batch import BatchChecker
from ..codes.cleaning import clean

_NEEDS_A_PERSON = ("text-conflict", "text-unclear")


class Fixer:
    def __init__(self, checker: BatchChecker, *, fix: bool, choices: Mapping[str, str]) -> None:
        """`choices` are a person's own, by the text that they replace."""
        self._checker = checker
        self._fix = fix
        self._choices = {typed.strip(): code for typed, code in choices.items()}
        self._unused = set(self._choices)

    def new_text(self, text: str, *, context: Context, is_unclear: bool) -> str | None:
        """None if the text stays."""
        chosen = self._choices.get(text.strip())
        if chosen is not None:
            self._unused.discard(text.strip())
            chosen = self._with_code(text, chosen)
            return self._fixed(chosen, context) if self._fix else chosen
        fixed = self._fixed(text, context) if self._fix and not is_unclear else text
        return None if fixed == text else fixed

    def unused_choices(self) -> list[str]:
        return sorted(self._unused)

    def _fixed(self, text: str, context: Context) -> str:
        found = self._checker.check_each(text, context._replace(skips_words=False))
        if any(error.rule in _NEEDS_A_PERSON for one in found for error in one.result.errors):
            return text
        codes = {one.result.code: _same_part(one.result) for one in found if one.result.code}
        scan = self._checker.scan(text)
        if scan.is_code and codes:
            return next(iter(codes.values()))
        for match in reversed(scan.matches):
            start, end = match.span()
            text = text[:start] + codes.get(str(match.code), text[start:end]) + text[end:]
        return text

    def _with_code(self, text: str, code: str) -> str:
        """The words around a code stay."""
        spotted = self._checker.scan(text).matches
        if not spotted or self._checker.check(text, self._checker.among_words).result.code is None:
            return code
        for found in reversed(spotted):
            start, end = found.span()
            text = text[:start] + code + text[end:]
        return code if clean(text).strip() == code else text


def _same_part(result: Result) -> str:
    return next((one.code for one in result.suggestions if one.same_part), result.code or "")
