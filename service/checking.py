"""The whole way of one text: scan it, judge its code, advise on it, and put that into words.

>>> from couplint.folders import configured_rulebook
>>> check_text(configured_rulebook(), "Coupling SFC-030SA2-14B-10B x2", Context(mixed=True)).errors[0].span
(20, 27)
"""

import re

from .advice.suggest.suggestions import Advisor
from .advice.suggest.text_suggestions import suggest_for_text
from .base import limits
from .base.language import Text, excerpt
from .base.requests.context import NO_CONTEXT, Context
from .base.results import Finding, Result
from .codes import syntax
from .codes.match import Match
from .codes.scan import Scan, Scanner
from .codes.surroundings import Surroundings, before
from .rulebook.explanation import explain
from .rulebook.findings import result_of, syntax_error, without_code
from .rulebook.fixed_rules import OTHER_SERIES, TEXT_ATTACHED, finding_of
from .rulebook.judge import judge
from .rulebook.rulebook import Rulebook, once_per_rulebook
from .rulebook.typos import TableCodes

_SPREADSHEET_ERROR = re.compile(r"\s*#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|SPILL!)\s*")
_START_OF_WORD = re.compile(r"\w[\w/+-]*\Z")

_SEVERAL = Text("Beside {code}, this text names another coupling. Give each its own line.")
_LOST = Text("The spreadsheet shows the error {text} here, so the product is unknown.")


@once_per_rulebook
def scanner_of(rulebook: Rulebook) -> Scanner:
    option_words = [str(word) for word in rulebook.tables.lookups["option_words"]]
    return Scanner(rulebook.parser, Surroundings(rulebook.words, option_words), TableCodes(rulebook))


def check_text(rulebook: Rulebook, typed: str, context: Context = NO_CONTEXT) -> Result:
    return check_scan(rulebook, scanner_of(rulebook).scan(typed), context)


def check_scan(rulebook: Rulebook, scan: Scan, context: Context) -> Result:
    """Codes of the maker's other series are named in a notice. Among words, they must not pass for one of ours."""
    others = rulebook.other_series.find(scan) if context.mixed or not scan.whole.code else []
    if context.mixed:
        result = _check_among_words(rulebook, scan.without([one.span for one in others]), context)
    else:
        result = check_match(rulebook, scan, scan.whole, context)
    result.input = scan.typed
    for series, label, span in others[:1]:
        result.notices.append(finding_of(OTHER_SERIES, context.lang, span, series=series, label=label))
    if context.explain:
        result.explanation = explain(rulebook, result, context)
    return result


def check_match(rulebook: Rulebook, scan: Scan, match: Match, context: Context) -> Result:
    if match.code is None:
        result = without_code(rulebook, scan.typed, context, syntax_error(rulebook, match, context.lang))
        result.suggestions = suggest_for_text(rulebook, scan, context, match.rivals)
        return result
    judgement = judge(rulebook, match.code, context)
    result = result_of(rulebook, match, judgement, context)
    if judgement.errors or any(notice.check.instead for notice in judgement.notices):
        result.suggestions = Advisor(rulebook, context, match.span()).suggest(match.code, judgement)
    return result


def _check_among_words(rulebook: Rulebook, scan: Scan, context: Context) -> Result:
    """The text may be anything that stands in an order. In doubt it is an error, never `not_covered`."""
    if refusal := _refusal(scan):
        error = Finding(syntax.RULE_ID, "code", (0, len(scan.typed)), None, refusal.to(context.lang))
        return without_code(rulebook, scan.typed, context, error)
    if scan.may_hold_code and scan.matches:
        result = check_match(rulebook, scan, scan.matches[0], context)
        for span in (span for match in scan.matches for span in match.attached):
            text = excerpt(scan.as_typed(*span))
            result.notices.append(finding_of(TEXT_ATTACHED, context.lang, scan.typed_span(*span), text=text))
        return result
    if not scan.concerns_us:
        return without_code(rulebook, scan.typed, context)
    attempt = rulebook.parser.parse(scan, _start_of_attempt(scan))
    # If it parses from there, what comes before is at fault.
    return check_match(rulebook, scan, scan.whole if attempt.code else attempt, context)


def _refusal(scan: Scan) -> Text | None:
    if len(scan.typed) > limits.MIXED_TEXT_CHARACTERS and scan.concerns_us:
        return syntax.TOO_LONG.fill(limit=limits.CODE_CHARACTERS, length=len(scan.typed))
    if _SPREADSHEET_ERROR.fullmatch(scan.typed):
        return _LOST.fill(text=excerpt(scan.typed.strip()))
    if scan.may_hold_code and scan.matches and _names_another(scan):
        return _SEVERAL.fill(code=str(scan.matches[0].code))
    return None


def _names_another(scan: Scan) -> bool:
    """The same code twice, or with its own model's name, is one code: ERPs write `[number] name`."""
    first = scan.matches[0].code
    if first is None or any(match.code != first for match in scan.matches):
        return True
    rest = scan.without([match.span() for match in scan.matches], mark=";")
    own = first.by_field().items()
    return (
        any(one.series != first.series or not one.model.items() <= own for one in rest.attempts)
        or rest.holds_whole_code
    )


def _start_of_attempt(scan: Scan) -> int:
    """Where the word begins that tries to be a code, so that the message is about that word."""
    if not scan.attempts:
        words = re.finditer(r"\S+", scan.text)
        return next((word.start() for word in words if scan.scanner.scan(word[0]).holds_whole_code), 0)
    start = scan.attempts[0].start
    joined = before(scan.text, start).spoils_code and _START_OF_WORD.search(scan.text, 0, start)
    return joined.start() if joined else start
