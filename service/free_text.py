"""Checks a text that may be anything that stands in an order. In doubt it is an error, never `not_covered`."""

import re
from dataclasses import replace

from .advice.suggest.text_suggestions import suggest_for_text
from .base import limits
from .base.language import Lang, Text, excerpt
from .base.results import Finding, Result
from .checking import check_code, other_series_notices, without_code
from .codes import surroundings, syntax
from .codes.cleaning import clean, typed_span
from .codes.code_finder import CodeFinder, FoundCode, finder_of
from .rulebook.fixed_rules import TEXT_ATTACHED, finding_of
from .rulebook.folder.loading import CatalogueData
from .rulebook.judge import Requirements

_SPREADSHEET_ERROR = re.compile(r"\s*#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|SPILL!)\s*")
_START_OF_WORD = re.compile(r"\w[\w/+-]*\Z")

_SEVERAL = Text("Beside {code}, this text names another coupling. Give each its own line.")
_LOST = Text("The spreadsheet shows the error {text} here, so the product is unknown.")


def check_mixed(catalogue: CatalogueData, typed: str, requirements: Requirements, lang: Lang) -> Result:
    """Codes of the maker's other series are named in a notice, and blanked out so that they pass for none of ours."""
    ours = typed
    for other in catalogue.other_series.find(typed[: limits.MIXED_TEXT_CHARACTERS]):
        start, end = typed_span(typed, *other.span)
        ours = ours[:start] + " " * (end - start) + ours[end:]
    result = _check_ours(catalogue, ours, requirements, lang)
    if ours is not typed:
        result.input = typed
        result.notices += other_series_notices(catalogue, typed, lang)
    return result


def _check_ours(catalogue: CatalogueData, typed: str, requirements: Requirements, lang: Lang) -> Result:
    finder = finder_of(catalogue)

    def refusal(message: Text) -> Result:
        error = Finding(syntax.RULE_ID, field="code", span=(0, len(typed)), allowed=None, message=message.to(lang))
        return without_code(catalogue, typed, requirements, error)

    if len(typed) > limits.MIXED_TEXT_CHARACTERS:
        too_long = syntax.TOO_LONG.fill(limit=limits.CODE_CHARACTERS, length=len(typed))
        return refusal(too_long) if finder.concerns_us(typed) else without_code(catalogue, typed, requirements)
    if _SPREADSHEET_ERROR.fullmatch(typed):
        return refusal(_LOST.fill(text=excerpt(typed.strip())))
    if not finder.may_hold_code(typed):
        return without_code(catalogue, typed, requirements)

    if codes := list(finder.standing_alone(typed)):
        if _names_another(finder, typed, codes):
            return refusal(_SEVERAL.fill(code=str(codes[0].code)))
        start, end = typed_span(typed, codes[0].start, codes[0].end)
        result = _within(typed, start, check_code(catalogue, typed[start:end], requirements, lang))
        for span in (typed_span(typed, *span) for found in codes for span in found.attached):
            result.notices.append(finding_of(TEXT_ATTACHED, lang, span, text=excerpt(typed[slice(*span)])))
        return result
    if not finder.concerns_us(typed):
        return without_code(catalogue, typed, requirements)
    start = _start_of_attempt(finder, typed)
    result = _within(typed, start, check_code(catalogue, typed[start:], requirements, lang, advise=False))
    if result.code is not None:  # it parses from there, so what comes before is at fault
        return check_code(catalogue, typed, requirements, lang)
    return replace(result, suggestions=suggest_for_text(catalogue, typed, requirements, lang))


def _names_another(finder: CodeFinder, typed: str, codes: list[FoundCode]) -> bool:
    """The same code twice, or with its own model's name, is one code: ERPs write `[number] name`."""
    first, rest = codes[0].code, clean(typed)
    for found in reversed(codes):
        if found.code != first:
            return True
        rest = f"{rest[: found.start]} ; {rest[found.end :]}"
    own = first.by_field().items()
    other_model = any(one.series != first.series or not one.model.items() <= own for one in finder.attempts(rest))
    return other_model or finder.holds_whole_code(rest)


def _start_of_attempt(finder: CodeFinder, typed: str) -> int:
    """Where the word begins that tries to be a code, so that the message is about that word."""
    attempt = next(finder.attempts(typed), None)
    if attempt is None:
        return next((word.start() for word in re.finditer(r"\S+", typed) if finder.holds_whole_code(word[0])), 0)
    text = clean(typed)
    joined = surroundings.before(text, attempt.start).spoils_code and _START_OF_WORD.search(text, 0, attempt.start)
    start, _ = typed_span(typed, joined.start() if joined else attempt.start, attempt.start + 1)
    return start


def _within(typed: str, start: int, result: Result) -> Result:
    """The result of a stretch of the text, with spans into the whole."""
    for finding in result.errors + result.notices:
        finding.span = finding.span and (finding.span[0] + start, finding.span[1] + start)
    result.input = typed
    return result
