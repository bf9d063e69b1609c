"""Puts a code into the text of a cell. The words around it stay."""

from collections.abc import Mapping

from ...advice.stated.replaced import code_spans, without_replaced
from ...batch import BatchChecker
from ...codes.cleaning import Span
from ..understand.finder import CodeFinder


def with_codes(text: str, codes: Mapping[Span, str]) -> str:
    """Each code takes the place of its span."""
    for (start, end), code in sorted(codes.items(), reverse=True):
        text = text[:start] + code + text[end:]
    return text


def ordered_spans(text: str, checker: BatchChecker) -> list[Span]:
    """Of the codes that the text orders. Where one is damaged, it is what a suggestion would replace."""
    scan = without_replaced(checker.rulebook, checker.scan(text))
    spans = code_spans(scan)
    if scan.concerns_us and not scan.matches and len(spans) < 2:
        suggestions = checker.check_among_words(text).suggestions
        if suggestions and suggestions[0].span:
            return [suggestions[0].span]
        if scan.is_bare:
            return [(len(text) - len(text.lstrip()), len(text.rstrip()))]
    if scan.matches and not scan.without([one.span() for one in scan.matches]).holds_whole_code:
        return [one.span() for one in scan.matches]  # a model's name beside a code is no second code
    return spans


def spans_of_clauses(text: str, checker: BatchChecker) -> list[list[Span]]:
    """Of a text that gives several results, for each of them."""
    return [ordered_spans(clause, checker) for clause in CodeFinder(checker.rulebook, checker.scan).clauses(text)]


def with_code(text: str, code: str, checker: BatchChecker) -> str:
    """In the place of the one that it orders, or else of the whole text."""
    spans, whole_codes = ordered_spans(text, checker), [one.span() for one in checker.scan(text).matches]
    spans = [span for span in spans if span in whole_codes] or spans  # a model's name beside a code stays
    return with_codes(text, dict.fromkeys(spans or [(0, len(text))], code))
