"""Why a code got its verdict: each rule with what it read. It runs the same compiled conditions as the verdict does."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import asdict

from ..base.language import Lang, Text
from ..base.requests.context import Context
from ..base.requests.duty import Duty, FeedScrew
from ..base.results import Outcome, Result, RowSource, RuleTrace
from ..codes.code import Code
from .engine.checks import Check
from .engine.compiling import Scope
from .engine.declarations import Rule
from .engine.expressions import Read
from .engine.program import Program
from .facts import End
from .fixed_rules import OTHER_SERIES, SYNTAX, TEXT_ATTACHED
from .judge import Judgement, judge
from .origins import rows_behind
from .products import Family
from .rulebook import Rulebook, once_per_rulebook

_MOST_VALUES = _MOST_ROWS = 60
_NOT_REACHED = Text("An earlier error ended the check.")
_NO_DUTY = Text("No duty was given.")
_DOES_NOT_APPLY = Text("Its `when` does not hold.")
_FOLLOWS = Text("It would fail, but only because of an error that is reported.")


def explain(rulebook: Rulebook, result: Result, context: Context) -> list[RuleTrace]:
    """The code is judged once more, so that a check without an explanation keeps nothing for one."""
    code = rulebook.parser.code_in(result.code or "")
    judgement = judge(rulebook, code, context) if code else None
    about_text = {rule.id: rule for rule in (SYNTAX, OTHER_SERIES, TEXT_ATTACHED)}
    declared = {one.check.rule.id for one in judgement.errors + judgement.notices} if judgement else set()
    findings = [one for one in result.errors + result.notices if one.rule not in declared]
    failed = [_trace_of(rulebook, about_text[one.rule], one.field, "failed") for one in findings]
    return [*failed, *_traces(rulebook, code, judgement, context.lang, duty_given=result.duty_given)]


def _traces(
    rulebook: Rulebook, code: Code | None, judgement: Judgement | None, lang: Lang, *, duty_given: bool
) -> Iterator[RuleTrace]:
    """Without a judgement, every rule was skipped."""
    programs = rulebook.programs
    scopes: dict[Program, Scope | None] = dict.fromkeys([programs.code, programs.part, programs.duty])
    failed = {fault.check: fault.scope for fault in judgement.errors + judgement.notices} if judgement else {}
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
                yield _traced(rulebook, program, check, failed.get(check, scope), lang, has_failed=check in failed)


def _trace_of(rulebook: Rulebook, rule: Rule, field: str, outcome: Outcome, note: str | None = None) -> RuleTrace:
    """Without values."""
    file, built_in = rulebook.locate(rule.file) if rule.file else (None, True)
    condition = " ".join((f"when {rule.when}: {rule.require}" if rule.when else rule.require).split())
    return RuleTrace(rule.id, field, rule.verdict, outcome, note, condition, {}, file, rule.line, built_in, [])


def _traced(
    rulebook: Rulebook, program: Program, check: Check, scope: Scope, lang: Lang, *, has_failed: bool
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
    private = _private_formulas(rulebook)
    shown = [read for read in reads if not (rulebook.items.is_declared and _is_private(read, private))]
    trace.values = {".".join(filter(None, read)): _plain(_value(read, scope, program), lang) for read in shown}
    rows = dict.fromkeys(row for read in reads for row in rows_behind(rulebook, read, scope))
    for location, source in list(rows)[:_MOST_ROWS]:
        file, built_in = rulebook.locate(location.file)
        trace.rows.append(RowSource(file, location.line, built_in, source))
    return trace


def _is_private(read: Read, private_formulas: Collection[str]) -> bool:
    """An item's column that starts with _ is for rules only, and so is a formula that reads one."""
    return (read.attribute or "").startswith("_") if read.name == "item" else read.name in private_formulas


@once_per_rulebook
def _private_formulas(rulebook: Rulebook) -> set[str]:
    private: set[str] = set()
    for formula, _, value in rulebook.programs.part.formulas + rulebook.programs.duty.formulas:
        if any(_is_private(read, private) for read in value.reads):
            private.add(formula.name)
    return private


def _value(read: Read, scope: Scope, program: Program) -> object:
    owner = scope[read.name] if read.name in scope else program.known[read.name]
    return owner if read.attribute is None or owner is None else getattr(owner, read.attribute)


def _plain(value: object, lang: Lang) -> object:
    """As JSON can hold it. A thing that has no short form, such as `offer`, is true."""
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Text):
        return value.to(lang)
    if hasattr(value, "_fields"):  # a named tuple, such as a code
        return str(value) if type(value).__str__ is not object.__str__ else True
    if isinstance(value, End | Family):
        return value.name
    if isinstance(value, Mapping):
        pairs = list(value.items())[:_MOST_VALUES]
        is_lookup = all(one is None or isinstance(one, str | int | float | dict) for _, one in pairs)
        return {str(key): _plain(one, lang) for key, one in pairs} if is_lookup else [key for key, _ in pairs]
    if isinstance(value, list | tuple | set):
        return [_plain(one, lang) for one in (sorted(value) if isinstance(value, set) else value)]
    return asdict(value) if isinstance(value, Duty | FeedScrew) else True
