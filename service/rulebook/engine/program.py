"""The formulas and rules of one subject, ready to run. Formulas compute figures; rules then judge."""

import keyword
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...base.language import Lang
from ...base.requests.line import FieldError
from .checks import Check, checks_of
from .compiling import Scope, SourceLine, cannot_be_evaluated, compile_function
from .declarations import Formula, Rule
from .expressions import Expression, ExpressionError, Names, Read, blaming, compile_expression
from .functions import CONSTANTS, FUNCTIONS

_RESERVED = ("end", "other", "allowed")
# Newer than some folders, whose formulas keep these names.
_NEWER_FUNCTIONS = {"beyond", "contradicting", "significant_up", "significant_down"}


class Wording(NamedTuple):
    message: str
    allowed: list[str] | None  # the values that would do
    instead: str | None  # a code to order


class CompiledFormula(NamedTuple):
    formula: Formula
    when: Expression
    value: Expression


class Steps(NamedTuple):
    """Some of a program's checks, and the formulas that they read."""

    formulas: list[CompiledFormula]
    checks: list[Check]


class RuleRun(NamedTuple):
    scope: Scope  # with the formulas
    fired: list[Check]
    stopped: dict[Check, FieldError]


class _StoppableScope(Scope):
    """A formula that a field has stopped has no value. It stops whatever reads it, for the same reason."""

    stopped: dict[str, FieldError]

    def __missing__(self, name: str) -> object:
        raise self.stopped.get(name) or KeyError(name)


class Program:
    def __init__(
        self,
        *,
        inputs: Names,
        results: Names,
        lookups: Mapping[str, object],
        formulas: Sequence[Formula],
        rules: Sequence[Rule],
    ) -> None:
        """Formulas read `inputs`, `lookups` and earlier formulas. Rules read all those, and `results`."""
        self.inputs = inputs
        self.known = {**FUNCTIONS, **CONSTANTS, **lookups}
        self.figures = list(dict.fromkeys(formula.name for formula in formulas))
        given: Names = {**dict.fromkeys(lookups, ()), **inputs}
        _refuse_taken_names(formulas, {*self.known, *inputs, *results, *_RESERVED} - _NEWER_FUNCTIONS)

        self.formulas = list(_compiled(formulas, given))
        # Gives the value of every formula, or None where no `when` applied.
        self.compute: Callable[[Scope], Scope] = compile_function(
            reads=list(inputs),
            lines=list(_assignments(self.formulas)),
            result="{" + ", ".join(f"{name!r}: {name}" for name in self.figures) + "}",
            known={**self.known, "TIDY": tidy},
        )

        readable = {**given, **dict.fromkeys(self.figures, ()), **results}
        self.checks = [check for rule in rules for check in checks_of(rule, readable)]
        conditions = [one for check in self.checks for one in (check.when, check.require)]
        conditions += [one for formula in self.formulas for one in (formula.when, formula.value)]
        self.reads = {read for expression in conditions for read in expression.reads}
        self._fired: Callable[[Scope], list[Check]] = compile_function(
            reads=[*inputs, *results, *self.figures],
            lines=list(_tests(self.checks)),
            result="FIRED",
            known={**self.known, "CHECKS": self.checks},
        )

    def run(self, scope: Scope) -> list[Check]:
        """The checks that fire, in order. A field gets only its first error, as later ones would be consequences."""
        fired = self._fired(scope)
        return fired if len(fired) < 2 else list(_first_error_of_each_field(fired))

    def run_each(self, steps: Steps, values: Scope) -> RuleRun:
        """For `values` with fields that may be missing or unclear. Such a field stops only the rules that reach it."""
        scope = _StoppableScope(values, __builtins__=self.known)
        scope.stopped = {}
        for formula, when, value in steps.formulas:
            if formula.name in scope.stopped or scope.get(formula.name) is not None:
                continue  # an earlier formula of this name counts
            try:
                scope[formula.name] = tidy(eval(value.code, scope)) if eval(when.code, scope) else None
            except FieldError as stop:
                scope.pop(formula.name, None)
                scope.stopped[formula.name] = stop.with_traceback(None)
            except Exception as error:
                raise cannot_be_evaluated(formula.where, error) from error
        run = RuleRun(scope, [], {})
        for check in steps.checks:
            if check.ends:
                scope.update(end=scope[check.ends.end], other=scope[check.ends.other])
            try:
                if eval(check.when.code, scope) and not eval(check.require.code, scope):
                    run.fired.append(check)
            except FieldError as stop:
                run.stopped[check] = stop.with_traceback(None)
            except Exception as error:
                raise cannot_be_evaluated(check.rule.where, error) from error
        return run

    def steps_to(self, checks: list[Check]) -> Steps:
        needed = {name for check in checks for name in self.names_behind(check)}
        return Steps([one for one in self.formulas if one.formula.name in needed], checks)

    def names_behind(self, check: Check) -> set[str]:
        return {*check.reads, *(read.name for read in self.reads_behind(check))}

    def reads_behind(self, check: Check) -> set[Read]:
        """All that the check or its message reads, directly or through formulas."""
        reads = {read for expression in check.expressions() for read in expression.reads}
        for formula, when, value in reversed(self.formulas):
            if any(read.name == formula.name for read in reads):
                reads.update(when.reads + value.reads)
        return reads

    def evaluate(self, expression: Expression, scope: Scope) -> object:
        return eval(expression.code, {**scope, "__builtins__": self.known})

    def scope_for(self, check: Check, scope: Scope) -> Scope:
        """In which the check's expressions can be evaluated one by one."""
        ends = {"end": scope[check.ends.end], "other": scope[check.ends.other]} if check.ends else {}
        return {**scope, **ends, "__builtins__": self.known}

    def describe(self, check: Check, scope: Scope, lang: Lang) -> Wording:
        """Puts a check that fired into words."""
        scope = self.scope_for(check, scope)
        try:
            allowed = scope["allowed"] = eval(check.allowed.code, scope) if check.allowed else None
            message = check.message.render(scope, lang)
            instead = check.instead.render(scope, lang) if check.instead else None
            return Wording(message, [str(value) for value in allowed] if allowed else None, instead)
        except Exception as error:
            raise cannot_be_evaluated(check.rule.where, error) from error


def _refuse_taken_names(formulas: Sequence[Formula], taken: set[str]) -> None:
    for formula in formulas:
        with blaming(formula.where):
            if formula.name in taken or keyword.iskeyword(formula.name):
                raise ExpressionError(f"the name `{formula.name}` is taken")


def _compiled(formulas: Sequence[Formula], given: Names) -> Iterator[CompiledFormula]:
    """Each may read the formulas before it."""
    names = dict(given)
    for formula in formulas:
        with blaming(formula.where):
            when, value = (compile_expression(source, names) for source in (formula.when or "True", formula.value))
        names[formula.name] = ()
        yield CompiledFormula(formula, when, value)


def _assignments(formulas: Sequence[CompiledFormula]) -> Iterator[SourceLine]:
    """Of several formulas with one name, the first that gives a value counts."""
    for name in dict.fromkeys(one.formula.name for one in formulas):
        yield SourceLine(f"{name} = None", "")
    for formula, when, value in formulas:
        name = formula.name
        yield SourceLine(f"if {name} is None and ({when.source}): {name} = TIDY(({value.source}))", formula.where)


def _tests(checks: list[Check]) -> Iterator[SourceLine]:
    yield SourceLine("FIRED = []", "")
    for index, check in enumerate(checks):
        if check.ends:
            yield SourceLine(f"end, other = {check.ends.end}, {check.ends.other}", check.rule.where)
        yield SourceLine(
            f"if ({check.when.source}) and not ({check.require.source}): FIRED.append(CHECKS[{index}])",
            check.rule.where,
        )


def _first_error_of_each_field(fired: list[Check]) -> Iterator[Check]:
    """But no later error is lost that would make the verdict graver."""
    blamed: dict[str, str] = {}
    for check in fired:
        verdict = check.rule.verdict
        if verdict == "notice" or check.rule.mend == "swap":
            yield check
        elif check.field not in blamed or (blamed[check.field], verdict) == ("on_request", "invalid"):
            blamed[check.field] = verdict
            yield check


def tidy(value: object) -> object:
    """Drops binary noise, so that 10 / 1.2 * 1.2 does not exceed a limit of 10."""
    return float(f"{value:.12g}") if type(value) is float else value
