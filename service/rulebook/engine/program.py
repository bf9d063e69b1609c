"""The formulas and rules of one subject, ready to run. Formulas compute figures; rules then judge."""

import keyword
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...base.language import Lang
from ...base.requests.line import FieldError
from .checks import Check, Fault, checks_of, failed_check
from .compiling import Scope, compile_function
from .declarations import Formula, Rule
from .expressions import Expression, ExpressionError, Names, Read, blaming, compile_expression
from .faults import RULE_FAILED, EvaluationError
from .functions import CONSTANTS, FUNCTIONS, NEWER_FUNCTIONS, tidy

_RESERVED = ("end", "other", "allowed")
STOPPED = "STOPPED"  # in a scope: the names that have no value, each with the error that says why


class Wording(NamedTuple):
    message: str
    allowed: list[str] | None  # the values that would do
    instead: str | None  # a code to order
    error: EvaluationError | None = None  # then the message is that of RULE_FAILED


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
    """A formula that was stopped has no value. It stops whatever reads it, for the same reason."""

    def __init__(self, values: Scope, known: Mapping[str, object]) -> None:
        super().__init__(values, __builtins__=known)
        self.stopped: dict[str, FieldError | EvaluationError] = dict(self.pop(STOPPED, ()))
        for name in self.stopped:
            self.pop(name, None)

    def __missing__(self, name: str) -> object:
        raise self.stopped.get(name) or KeyError(name)

    def compute(self, formulas: list[CompiledFormula]) -> None:
        for formula, when, value in formulas:
            name = formula.name
            if name in self.stopped or self.get(name) is not None:
                continue  # an earlier formula of this name counts
            try:
                self[name] = tidy(eval(value.code, self)) if eval(when.code, self) else None
            except Exception as error:
                self.pop(name, None)
                self.stopped[name] = _as_stop(error, name, formula.where)


def _as_stop(error: Exception, name: str, where: str) -> FieldError | EvaluationError:
    if isinstance(error, FieldError | EvaluationError):
        return error.with_traceback(None)
    return EvaluationError(name, where, error)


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
        _refuse_taken_names(formulas, {*self.known, *inputs, *results, *_RESERVED} - NEWER_FUNCTIONS)

        self.formulas = list(_compiled(formulas, given))
        self._computed: Callable[[Scope], Scope] = compile_function(
            reads=list(inputs),
            lines=_assignments(self.formulas),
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
            lines=_tests(self.checks),
            result="FIRED",
            known={**self.known, "CHECKS": self.checks},
        )

    def compute(self, inputs: Scope) -> Scope:
        """The value of every formula, or None where no `when` applied. If one fails, they run one by one."""
        try:
            return self._computed(inputs)
        except Exception:
            scope = _StoppableScope({name: inputs[name] for name in self.inputs}, self.known)
            scope.compute(self.formulas)
            return {name: scope.get(name) for name in self.figures} | {STOPPED: scope.stopped}

    def run(self, scope: Scope) -> list[Check]:
        """The checks that fire, in order. A field gets only its first error, as later ones would be consequences."""
        try:
            fired = self._run_one_by_one(scope) if STOPPED in scope else self._fired(scope)
        except Exception:
            fired = self._run_one_by_one(scope)
        return fired if len(fired) < 2 else list(_first_error_of_each_field(fired))

    def _run_one_by_one(self, scope: Scope) -> list[Check]:
        """A broken formula is reported under the rules that read it, or else under its own name."""
        fired = self.run_each(Steps([], self.checks), scope).fired
        told = [check.fault.error for check in fired if check.fault]
        untold = dict.fromkeys(one for name, one in scope.get(STOPPED, {}).items() if name in self.figures)
        return fired + [failed_check(Fault(error.name, error)) for error in untold if error not in told]

    def run_each(self, steps: Steps, values: Scope) -> RuleRun:
        """A field that is missing or unclear stops only the rules that reach it. So does any error."""
        scope = _StoppableScope(values, self.known)
        scope.compute(steps.formulas)
        run = RuleRun(scope, [], {})
        for check in steps.checks:
            if check.ends:
                scope.update(end=scope[check.ends.end], other=scope[check.ends.other])
            try:
                if eval(check.when.code, scope) and not eval(check.require.code, scope):
                    run.fired.append(check)
            except Exception as error:
                stop = _as_stop(error, check.rule.id, check.rule.where)
                if isinstance(stop, FieldError):
                    run.stopped[check] = stop
                else:
                    run.fired.append(failed_check(Fault(check.rule.id, stop, check)))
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
        if check.fault:
            return _failed(check.fault, lang)
        scope = self.scope_for(check, scope)
        try:
            allowed = scope["allowed"] = eval(check.allowed.code, scope) if check.allowed else None
            message = check.message.render(scope, lang)
            instead = check.instead.render(scope, lang) if check.instead else None
            return Wording(message, [str(value) for value in allowed] if allowed else None, instead)
        except Exception as error:
            return _failed(Fault(check.rule.id, EvaluationError(check.rule.id, check.rule.where, error)), lang)


def _failed(fault: Fault, lang: Lang) -> Wording:
    return Wording(RULE_FAILED.message.to(lang, rule=fault.name), None, None, fault.error)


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


def _assignments(formulas: Sequence[CompiledFormula]) -> Iterator[str]:
    """Of several formulas with one name, the first that gives a value counts."""
    for name in dict.fromkeys(one.formula.name for one in formulas):
        yield f"{name} = None"
    for formula, when, value in formulas:
        yield f"if {formula.name} is None and ({when.source}): {formula.name} = TIDY(({value.source}))"


def _tests(checks: list[Check]) -> Iterator[str]:
    yield "FIRED = []"
    for index, check in enumerate(checks):
        if check.ends:
            yield f"end, other = {check.ends.end}, {check.ends.other}"
        yield f"if ({check.when.source}) and not ({check.require.source}): FIRED.append(CHECKS[{index}])"


def _first_error_of_each_field(fired: list[Check]) -> Iterator[Check]:
    """But no later error is lost that would make the verdict graver."""
    blamed: dict[str, str] = {}
    for check in fired:
        verdict = check.rule.verdict
        if verdict == "notice" or check.rule.mend == "swap" or check.fault:
            yield check
        elif check.field not in blamed or (blamed[check.field], verdict) == ("on_request", "invalid"):
            blamed[check.field] = verdict
            yield check
