"""Rules about an order line. Any field of a line may be missing, so each rule runs on its own."""

from typing import NamedTuple

from ...base.requests.line import MissingFieldError, UnclearValueError
from .checks import Check
from .compiling import Scope, cannot_be_evaluated
from .program import CompiledFormula, Program, tidy

Stop = MissingFieldError | UnclearValueError


class LineRun(NamedTuple):
    fired: list[Check]
    stopped: dict[Check, Stop]


class LineRules(NamedTuple):
    formulas: list[CompiledFormula]
    checks: list[Check]


def run_line_rules(program: Program, rules: LineRules, scope: Scope) -> LineRun:
    """The formulas are added to `scope`. One that cannot be worked out stays undefined, and stops what reads it."""
    scope["__builtins__"] = program.known
    stopped_formulas: dict[str, Stop | None] = {}
    for formula, when, value in rules.formulas:
        if formula.name not in stopped_formulas and scope.get(formula.name) is None:
            try:
                scope[formula.name] = tidy(eval(value.code, scope)) if eval(when.code, scope) else None
            except Exception as error:
                scope.pop(formula.name, None)
                stopped_formulas[formula.name] = _stop(error, stopped_formulas, formula.where)
    run = LineRun([], {})
    for check in rules.checks:
        try:
            own = program.scope_for(check, scope) if check.ends else scope
            if eval(check.when.code, own) and not eval(check.require.code, own):
                run.fired.append(check)
        except Exception as error:
            if stop := _stop(error, stopped_formulas, check.rule.where):
                run.stopped[check] = stop
    return run


def _stop(error: Exception, stopped_formulas: dict[str, Stop | None], where: str) -> Stop | None:
    """None if a name of the part is undefined, as the text names no part."""
    if isinstance(error, MissingFieldError | UnclearValueError):
        return error.with_traceback(None)
    if isinstance(error, NameError):
        return stopped_formulas.get(error.name or "")
    raise cannot_be_evaluated(where, error) from error
