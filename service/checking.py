"""The whole way of one text: scan it, judge its code, advise on it, and put that into words. Its line follows.

>>> from couplint.folders import configured_rulebook
>>> check_text(configured_rulebook(), "Coupling SFC-030SA2-14B-10B x2", Context(mixed=True)).errors[0].span
(20, 27)
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from .advice.stated.line_words import beside_code, stated_of
from .advice.suggest.described import for_conflict, for_model
from .advice.suggest.suggestions import Advisor, first_suggestions
from .advice.suggest.text_suggestions import suggest_for_text
from .base.requests.context import NO_CONTEXT, Context
from .base.requests.line import as_shown
from .base.results import Result, Suggestion
from .codes.code import Code
from .codes.scan import Scan, Scanner
from .codes.surroundings import Surroundings
from .ordered_code import OrderedCode, ordered_in
from .rulebook.engine.faults import log_causes
from .rulebook.engine.statements import Statement
from .rulebook.explanation import explain
from .rulebook.field_rules import FieldJudgement
from .rulebook.findings import refused, result_of, syntax_error, with_line_findings, without_code
from .rulebook.judge import Judgement, judge
from .rulebook.line_rules import judge_line, words_at_fault
from .rulebook.rulebook import Rulebook, once_per_rulebook
from .rulebook.typos import TableCodes


class CheckedCode(NamedTuple):
    """A text's result before the rules about its line. Many lines of an order may share it."""

    ordered: OrderedCode
    judgement: Judgement | None  # if the code parses
    result: Result
    statements: Sequence[Statement] | None = None  # of all the line's words, if those are read
    mentioned: str | None = None  # a listed other product among those words, if the text has no code

    @property
    def code(self) -> Code | None:
        """As typed."""
        return self.ordered.match.code if self.ordered.match else None


@once_per_rulebook
def scanner_of(rulebook: Rulebook) -> Scanner:
    option_words = [str(word) for word in rulebook.tables.lookups["option_words"]]
    return Scanner(rulebook.parser, Surroundings(rulebook.words, option_words), TableCodes(rulebook))


def check_text(rulebook: Rulebook, typed: str, context: Context = NO_CONTEXT) -> Result:
    scan = scanner_of(rulebook).scan(typed)
    checked = check_code(rulebook, scan, context)
    checked = read_words(rulebook, checked, context.words)
    result = check_its_line(rulebook, checked, context)
    log_causes(result.causes)
    return with_fields(result, context)


def check_code(rulebook: Rulebook, scan: Scan, context: Context) -> CheckedCode:
    ordered = ordered_in(rulebook, scan, context)
    match, judgement = ordered.match, None
    if ordered.refusal:
        result = refused(rulebook, scan.typed, context, ordered.refusal)
    elif match is None:
        result = without_code(rulebook, scan.typed, context)
    elif match.code is None:
        result = without_code(rulebook, scan.typed, context, syntax_error(rulebook, match, context.lang))
        result.suggestions = suggest_for_text(rulebook, ordered.scan, context, match.rivals)
    else:
        judgement = judge(rulebook, match.code, context)
        result = result_of(rulebook, match, judgement, context)
        if any(not error.check.fault for error in judgement.errors) or any(
            notice.check.instead for notice in judgement.notices
        ):
            result.suggestions = Advisor(rulebook, context, match.span()).suggest(match.code, judgement)
    result.input = scan.typed
    result.notices += ordered.notices
    return CheckedCode(ordered, judgement, result)


def read_words(rulebook: Rulebook, checked: CheckedCode, words: str | None) -> CheckedCode:
    """`words` stand beside the code's text. If they are None, those around the code do not count either."""
    if words is None:
        return checked
    statements = checked.ordered.statements
    if words:
        scan, has_code = scanner_of(rulebook).scan(words), checked.result.verdict != "not_covered"
        is_other_series = not has_code and bool(checked.ordered.notices)
        if is_other_series or (not has_code and scan.concerns_us):  # a code among the words gets a result of its own
            statements = ()
        else:
            statements = [*statements, *beside_code(rulebook, scan, checked.code, has_code=has_code)]
    items, mentioned = rulebook.items, None
    if items.other_products and checked.result.verdict == "not_covered":
        named = items.among_words(f"{checked.result.input};{words}")
        mentioned = next((code for _, code in named if code in items.other_products), None)
    return CheckedCode(checked.ordered, checked.judgement, checked.result, statements, mentioned)


def named_product(rulebook: Rulebook, checked: CheckedCode, context: Context) -> str | None:
    """The listed other product that the line's whole text or its article number names."""
    if not rulebook.items.other_products or checked.result.verdict != "not_covered":
        return None
    article = (context.line or {}).get("article", "")
    return rulebook.items.other_product(checked.result.input) or rulebook.items.other_product(str(article))


def article_of(rulebook: Rulebook, checked: CheckedCode, context: Context) -> str | None:
    """The line's code, or the number of a listed other product."""
    return checked.result.code or named_product(rulebook, checked, context) or checked.mentioned


def check_its_line(rulebook: Rulebook, checked: CheckedCode, context: Context) -> Result:
    """Gives the code's own result, unless there is something to add."""
    result, line = checked.result, judge_its_line(rulebook, checked, context)
    if line.failures or line.stopped:
        result = with_line_findings(rulebook, result, checked.ordered.match, line, context.lang)
    if not result.code and (other_product := article_of(rulebook, checked, context)):
        result = replace(result, item=rulebook.items.shown(other_product))
    if suggestions := _advice_on_line(rulebook, checked, line, context):
        result = replace(result, suggestions=first_suggestions(suggestions))
    if context.explain:
        traces = explain(rulebook, result, checked.code, checked.judgement, line, context.lang)
        result = replace(result, explanation=traces)
    return result


def judge_its_line(rulebook: Rulebook, checked: CheckedCode, context: Context) -> FieldJudgement:
    judgement, statements = checked.judgement, checked.statements
    if statements is None:
        return judge_line(rulebook, judgement, context)
    if judgement is None and checked.result.verdict == "invalid" and not context.explain:
        statements = ()  # there is no part to compare them with
    if named := named_product(rulebook, checked, context):
        statements = [one for one in statements if one.topic != "product"]  # it may be another maker's coupling
    code = judgement.code if judgement else None
    stated = stated_of(statements, code, is_swapped=code != checked.code)
    return judge_line(rulebook, judgement, context, stated, named or checked.mentioned)


def _advice_on_line(
    rulebook: Rulebook, checked: CheckedCode, line: FieldJudgement, context: Context
) -> list[Suggestion]:
    """What the line's rules name or its words describe, and then the code's own suggestions. Empty if those stay."""
    match, statements, own = checked.ordered.match, checked.statements, checked.result.suggestions
    if match and not match.code and statements:
        return for_model(rulebook, checked.ordered.scan, statements, context) + own
    if not (match and match.code and line.failures):
        return []
    named = Advisor(rulebook, context, match.span()).named_by(line.failures, match.code)
    if not (statements and any(map(words_at_fault, line.failures))):
        return named + own
    described = for_conflict(rulebook, match.code, statements, context, match.span())
    return named + described + [replace(one, same_part=False) for one in own]  # the words leave it open which is meant


def with_fields(result: Result, context: Context) -> Result:
    if not (context.line or context.order):
        return result
    return replace(
        result,
        line=as_shown(context.line) if context.line else None,
        order=as_shown(context.order) if context.order else None,
    )
