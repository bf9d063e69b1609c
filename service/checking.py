"""The whole way of one text: scan it, judge its code, advise on it, and put that into words.

>>> from couplint.folders import configured_rulebook
>>> check_text(configured_rulebook(), "Coupling SFC-030SA2-14B-10B x2", Context(mixed=True)).errors[0].span
(20, 27)
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from .advice.stated.line_words import around_code, beside_code, stated_of
from .advice.stated.replaced import without_replaced
from .advice.suggest.described import for_conflict, for_model
from .advice.suggest.suggestions import Advisor, first_suggestions
from .advice.suggest.text_suggestions import suggest_for_text
from .base import limits
from .base.language import Text, excerpt
from .base.requests.context import NO_CONTEXT, Context
from .base.requests.line import as_shown
from .base.results import Finding, Result
from .codes import syntax
from .codes.cleaning import Cleaned, Span, clean
from .codes.match import Match
from .codes.scan import Scan, Scanner
from .codes.surroundings import Surroundings, before, option_word
from .rulebook.engine.statements import Statement
from .rulebook.explanation import explain
from .rulebook.findings import result_of, syntax_error, with_line_findings, without_code
from .rulebook.fixed_rules import OTHER_SERIES, TEXT_ATTACHED, finding_of
from .rulebook.judge import Judgement, judge
from .rulebook.line_rules import LineJudgement, judge_line, topic_of
from .rulebook.rulebook import Rulebook, once_per_rulebook
from .rulebook.typos import TableCodes

_SPREADSHEET_ERROR = re.compile(r"\s*#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|SPILL!)\s*")
_START_OF_WORD = re.compile(r"\w[\w/+-]*\Z")

SEVERAL = Text("Beside {code}, this text names another coupling. Give each its own line.")
_NO_ITEM = Text("This item number stands for “{code}”, which is not an order code.")
_LOST = Text("The spreadsheet shows the error {text} here, so the product is unknown.")


class CheckedCode(NamedTuple):
    """A text's result before the rules about its line. Many lines of an order may share it."""

    result: Result
    match: Match | None = None
    judgement: Judgement | None = None
    said: Sequence[Statement] = ()  # by the words around the code
    scan: Scan | None = None  # of a text without a code that parses


@once_per_rulebook
def scanner_of(rulebook: Rulebook) -> Scanner:
    option_words = [str(word) for word in rulebook.tables.lookups["option_words"]]
    return Scanner(rulebook.parser, Surroundings(rulebook.words, option_words), TableCodes(rulebook))


def check_text(rulebook: Rulebook, typed: str, context: Context = NO_CONTEXT) -> Result:
    checked = check_code(rulebook, scanner_of(rulebook).scan(typed), context)
    return with_fields(check_line(rulebook, checked, context, said_in(rulebook, checked, context.words)), context)


def said_in(rulebook: Rulebook, checked: CheckedCode, words: str | None) -> Sequence[Statement] | None:
    """What the words around the code, and these beside it, state. None if words are not read."""
    if not words:
        return None if words is None else checked.said
    code, has_code = checked.match and checked.match.code, checked.result.verdict != "not_covered"
    scan = scanner_of(rulebook).scan(words)
    if not has_code and (checked.result.notices or scan.concerns_us):  # another series, or its code is among the words
        return ()
    return [*checked.said, *beside_code(rulebook, scan, code, has_code=has_code)]


def check_code(rulebook: Rulebook, scan: Scan, context: Context) -> CheckedCode:
    """Codes of the maker's other series are named in a notice. Among words, they must not pass for one of ours."""
    if context.mixed and (code := rulebook.items.aliases.get(scan.text.strip())) and not scan.is_code:
        return _check_alias(rulebook, scan, code, context)
    others = rulebook.other_series.find(scan) if context.mixed or not scan.whole.code else []
    if context.mixed:
        ordered = without_replaced(rulebook, scan.without([one.span for one in others]))
        said = around_code(rulebook, ordered) if ordered.concerns_us or not others else []
        checked = _check_among_words(rulebook, ordered, context, said)._replace(said=said)
    else:
        checked = _check_match(rulebook, scan, scan.whole, context)
    checked.result.input = scan.typed
    for series, label, span in others[:1]:
        checked.result.notices.append(finding_of(OTHER_SERIES, context.lang, span, series=series, label=label))
    return checked


def check_line(rulebook: Rulebook, checked: CheckedCode, context: Context, said: Sequence[Statement] | None) -> Result:
    """It is the code's own result, unless a rule about the line has something to add."""
    result, match, judgement, _, scan = checked
    line = judge_line_of(rulebook, checked, context, said)
    if line.failures or line.stopped:
        result = with_line_findings(result, match, line, context.lang)
    if match and match.code and line.failures:
        named = Advisor(rulebook, context, match.span()).named_by(line.failures, match.code)
        if said and any(topic_of(one.check.when) for one in line.failures):
            described = for_conflict(rulebook, match.code, said, context, match.span())
            named += [one for one in described if one.code != result.code]
            result.suggestions = [replace(one, same_part=False) for one in result.suggestions]
        result.suggestions = first_suggestions(named + result.suggestions)
    elif scan and said and (described := for_model(rulebook, scan, said, context)):
        result = replace(result, suggestions=first_suggestions(described + result.suggestions))
    if context.explain:
        result = replace(
            result, explanation=explain(rulebook, result, match and match.code, judgement, line, context.lang)
        )
    return result


def judge_line_of(
    rulebook: Rulebook, checked: CheckedCode, context: Context, said: Sequence[Statement] | None
) -> LineJudgement:
    judgement, stated = checked.judgement, None
    if said is not None:
        code, as_typed = judgement.code if judgement else None, checked.match and checked.match.code
        if checked.result.verdict == "invalid" and not code and not context.explain:
            said = ()  # there is no part to compare them with
        stated = stated_of(said, code, is_swapped=code != as_typed)
    return judge_line(rulebook, judgement, context, stated)


def with_fields(result: Result, context: Context) -> Result:
    if not (context.line or context.order):
        return result
    line, order = (as_shown(values) if values else None for values in (context.line, context.order))
    return replace(result, line=line, order=order)


def _check_match(rulebook: Rulebook, scan: Scan, match: Match, context: Context) -> CheckedCode:
    if match.code is None:
        result = without_code(rulebook, scan.typed, context, syntax_error(rulebook, match, context.lang))
        result.suggestions = suggest_for_text(rulebook, scan, context, match.rivals)
        return CheckedCode(result, scan=scan)
    judgement = judge(rulebook, match.code, context)
    result = result_of(rulebook, match, judgement, context)
    if judgement.errors or any(notice.check.instead for notice in judgement.notices):
        result.suggestions = Advisor(rulebook, context, match.span()).suggest(match.code, judgement)
    return CheckedCode(result, match, judgement)


def _check_alias(rulebook: Rulebook, scan: Scan, code: str, context: Context) -> CheckedCode:
    """An item number stands for its code as a whole, so each field of the code has the place of all of it."""
    match = rulebook.parser.parse(Cleaned(code))
    if match.code is None:
        error = Finding(
            syntax.RULE_ID, "code", (0, len(scan.typed)), None, _NO_ITEM.to(context.lang, code=excerpt(code))
        )
        return CheckedCode(without_code(rulebook, scan.typed, context, error))
    fields = [one._replace(start=0, end=len(scan.text)) for one in match.fields]
    return _check_match(rulebook, scan, Match(scan, fields=fields, code=match.code), context)


def _check_among_words(rulebook: Rulebook, scan: Scan, context: Context, said: Sequence[Statement]) -> CheckedCode:
    """The text may be anything that stands in an order. In doubt it is an error, never `not_covered`."""
    if refusal := _refusal(scan):
        error = Finding(syntax.RULE_ID, "code", (0, len(scan.typed)), None, refusal.to(context.lang))
        return CheckedCode(without_code(rulebook, scan.typed, context, error))
    if scan.may_hold_code and scan.matches:
        checked = _check_match(rulebook, scan, scan.matches[0], context)
        for span in (span for match in scan.matches for span in _unexplained(rulebook, scan, match, said)):
            text = excerpt(scan.as_typed(*span))
            checked.result.notices.append(finding_of(TEXT_ATTACHED, context.lang, scan.typed_span(*span), text=text))
        return checked
    if not scan.concerns_us:
        return CheckedCode(without_code(rulebook, scan.typed, context))
    attempt = rulebook.parser.parse(scan, _start_of_attempt(scan))
    # If it parses from there, what comes before is at fault.
    return _check_match(rulebook, scan, scan.whole if attempt.code else attempt, context)


def _unexplained(rulebook: Rulebook, scan: Scan, match: Match, said: Sequence[Statement]) -> list[Span]:
    """What is attached to the code, less what was read as a statement. The user's own option words always count."""
    own_words = [clean(str(word)) for word in rulebook.tables.lookups.added.get("option_words", ())]
    spans = []
    for span in match.attached:
        start, _ = scan.typed_span(*span)
        if not any(one.span and one.span[0] <= start + 1 and one.span[1] > start for one in said):
            spans.append(span)
    return spans or list(filter(None, [option_word(scan.text, match.end, own_words)]))


def _refusal(scan: Scan) -> Text | None:
    if len(scan.typed) > limits.MIXED_TEXT_CHARACTERS and scan.concerns_us:
        return syntax.TOO_LONG.fill(limit=limits.CODE_CHARACTERS, length=len(scan.typed))
    if _SPREADSHEET_ERROR.fullmatch(scan.typed):
        return _LOST.fill(text=excerpt(scan.typed.strip()))
    if scan.may_hold_code and scan.matches and _names_another(scan):
        return SEVERAL.fill(code=str(scan.matches[0].code))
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
