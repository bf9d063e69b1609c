"""Why a code got its verdict: each rule with what it read. It runs the same compiled conditions as the verdict does."""

from collections.abc import Iterator
from contextlib import suppress

from ..base.language import Lang, Text
from ..base.requests.line import MissingFieldError
from ..base.requests.lines import WHOLE_ORDER
from ..base.results import Outcome, Result, RowSource, RuleTrace
from ..codes.code import Code
from .confidential import confidential_of
from .engine.checks import Check
from .engine.compiling import Scope
from .engine.declarations import Rule
from .engine.expressions import Read
from .engine.program import Program
from .facts import End
from .field_rules import FieldJudgement
from .fixed_rules import OTHER_SERIES, SYNTAX, TEXT_ATTACHED, VALUE_UNCLEAR
from .judge import Failure, Judgement
from .line_rules import line_rules_of
from .origins import rows_behind
from .rulebook import Rulebook
from .shown_values import plain_value

_MOST_ROWS = 60
_ALL_WORDS, _UNKNOWN_WORDS = Read("stated", "all"), Read("stated", "unknown")
_MISSING = Text("It reads {field}, which was not given.")
_UNCLEAR = Text("It reads {field}, which is unclear.")
_NEEDS_THE_ORDER = Text("It needs the whole order.")
_FAULTY = Text("It could not be evaluated.")
_NO_PART = Text("This line names no part that the rule could check.")
_NOT_REACHED = Text("An earlier error ended the check.")
_NO_DUTY = Text("No duty was given.")
_DOES_NOT_APPLY = Text("Its `when` does not hold.")
_FOLLOWS = Text("It would fail, but only because of an error that is reported.")


def explain(
    rulebook: Rulebook, result: Result, code: Code | None, judgement: Judgement | None, line: FieldJudgement, lang: Lang
) -> list[RuleTrace]:
    fixed = {rule.id: rule for rule in (SYNTAX, OTHER_SERIES, TEXT_ATTACHED, VALUE_UNCLEAR)}
    failures = [*(judgement.errors + judgement.notices if judgement else ()), *line.failures]
    declared = {one.check.rule.id for one in failures}
    findings = [one for one in result.errors + result.notices if one.rule in fixed.keys() - declared]
    programs, about_words = rulebook.programs, line_rules_of(rulebook).about_words
    return [
        *(_trace_of(rulebook, fixed[one.rule], one.field, "failed") for one in findings),
        *_traces(rulebook, code, judgement, lang, duty_given=result.duty_given),
        *(
            _field_trace(rulebook, programs.line, check, line, lang)
            for check in programs.line.checks
            if check in line.checks or check not in about_words
        ),
        *(
            _field_trace(rulebook, programs.order, one, line, lang)
            for one in programs.order.checks
            if one in line.stopped
        ),
    ]


def explain_order(rulebook: Rulebook, judgement: FieldJudgement, lang: Lang) -> list[RuleTrace]:
    return [_field_trace(rulebook, rulebook.programs.order, check, judgement, lang) for check in judgement.checks]


def _field_trace(rulebook: Rulebook, program: Program, check: Check, found: FieldJudgement, lang: Lang) -> RuleTrace:
    stop, failure = found.stopped.get(check), next((one for one in found.failures if one.meant is check), None)
    if stop and stop.field == WHOLE_ORDER:
        why = _NEEDS_THE_ORDER
    elif stop:
        why = (_MISSING if isinstance(stop, MissingFieldError) else _UNCLEAR).fill(field=stop.field)
    elif check not in found.checks:
        why = _NO_PART
    else:
        return _traced(rulebook, program, check, found.scope, lang, failure)
    return _trace_of(rulebook, check.rule, check.field, "skipped", why.to(lang))


def _traces(
    rulebook: Rulebook, code: Code | None, judgement: Judgement | None, lang: Lang, *, duty_given: bool
) -> Iterator[RuleTrace]:
    """Without a judgement, every rule was skipped."""
    programs = rulebook.programs
    scopes: dict[Program, Scope | None] = dict.fromkeys([programs.code, programs.part, programs.duty])
    failed = {one.meant: one for one in judgement.errors + judgement.notices} if judgement else {}
    if judgement:
        scopes[programs.code] = vars(rulebook.index.facts(judgement.code, swapped=judgement.code != code))
        scopes[programs.part] = judgement.scope or None
        scopes[programs.duty] = None if judgement.duty is None else judgement.scope
    for program, scope in scopes.items():
        for check in program.checks:
            if scope is None:
                why = _NO_DUTY if program is programs.duty and not duty_given else _NOT_REACHED
                yield _trace_of(rulebook, check.rule, check.field, "skipped", why.to(lang))
            else:
                yield _traced(rulebook, program, check, scope, lang, failed.get(check))


def _trace_of(rulebook: Rulebook, rule: Rule, field: str, outcome: Outcome, note: str | None = None) -> RuleTrace:
    """Without values."""
    file, built_in = rulebook.locate(rule.file) if rule.file else (None, True)
    condition = " ".join((f"when {rule.when}: {rule.require}" if rule.when else rule.require).split())
    return RuleTrace(rule.id, field, rule.verdict, outcome, note, condition, {}, file, rule.line, built_in, [])


def _traced(
    rulebook: Rulebook, program: Program, check: Check, scope: Scope, lang: Lang, failure: Failure | None
) -> RuleTrace:
    with suppress(Exception):  # the result has `rule-failed`, unless an earlier error has made the rule moot
        if not (failure and failure.check.fault):
            return _evaluated(rulebook, program, check, failure.scope if failure else scope, lang, bool(failure))
    return _trace_of(rulebook, check.rule, check.field, "skipped", _FAULTY.to(lang))


def _evaluated(
    rulebook: Rulebook, program: Program, check: Check, scope: Scope, lang: Lang, has_failed: bool
) -> RuleTrace:
    scope = program.scope_for(check, scope)
    applies = eval(check.when.code, scope)
    end = scope.get(check.field)
    field = end.name if isinstance(end, End) else check.field
    if has_failed or (applies and eval(check.require.code, scope)):
        trace = _trace_of(rulebook, check.rule, field, "failed" if has_failed else "passed")
    else:
        trace = _trace_of(rulebook, check.rule, field, "skipped", (_FOLLOWS if applies else _DOES_NOT_APPLY).to(lang))
    reads = dict.fromkeys(check.when.reads + check.require.reads if applies else check.when.reads)
    if _ALL_WORDS in reads:
        reads[_UNKNOWN_WORDS] = None
    shown = [read for read in reads if not confidential_of(rulebook).covers(program, read)]
    trace.values = {".".join(filter(None, read)): plain_value(_value(read, scope, program), lang) for read in shown}
    rows = dict.fromkeys(row for read in reads for row in rows_behind(rulebook, read, scope))
    for location, source in list(rows)[:_MOST_ROWS]:
        file, built_in = rulebook.locate(location.file)
        trace.rows.append(RowSource(file, location.line, built_in, source))
    return trace


def _value(read: Read, scope: Scope, program: Program) -> object:
    owner = scope[read.name] if read.name in scope else program.known[read.name]
    return owner if read.attribute is None or owner is None else getattr(owner, read.attribute)
