"""Runs the rules on one code: first those about the code, then about the part that it names, then the duty.

>>> from couplint.folders import configured_rulebook
>>> rulebook = configured_rulebook()
>>> [error.check.rule.id for error in judge(rulebook, rulebook.parser.code_in("SFC-030SA2-14B-10B")).errors]
['bore-order']
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..base.language import Lang, show
from ..base.requests.context import NO_CONTEXT, Context
from ..base.requests.duty import Duty
from ..base.results import Part
from ..codes.code import Code
from .confidential import confidential_of
from .engine.checks import Check
from .engine.compiling import Scope
from .engine.faults import EvaluationError
from .engine.program import STOPPED, CompiledFormula, Program, Steps, Wording
from .facts import End, Facts
from .part import describe_part
from .products import Model
from .rulebook import Rulebook
from .shown_values import shown_formulas


class Failure(NamedTuple):
    """A check that fired, with all that is needed to put it into words."""

    check: Check
    program: Program
    scope: Scope

    def as_typed(self, name: str) -> str:
        """After a swap, the rule's d1 is the user's d2."""
        end = self.scope.get(name)
        return end.name if isinstance(end, End) else name

    @property
    def meant(self) -> Check:
        """The check itself, or the one that could not be evaluated."""
        return (self.check.fault and self.check.fault.check) or self.check

    @property
    def field(self) -> str:
        return self.as_typed(self.check.field)

    def wording(self, lang: Lang) -> Wording:
        return self.program.describe(self.check, self.scope, lang)


def raise_faults(failures: Iterable[Failure]) -> None:
    """For where a rule that cannot be evaluated must not pass for a verdict."""
    for failure in failures:
        if failure.check.fault:
            raise failure.check.fault.error


@dataclass(slots=True)
class Judgement:
    code: Code  # in the right order, if a rule asked for a swap
    errors: list[Failure]
    notices: list[Failure]
    part: Part | None = None  # only of a standard code
    duty: dict[str, Any] | None = None
    scope: Scope = field(default_factory=dict)  # all that the rules about its part and duty could read
    part_scope: Scope = field(default_factory=dict)  # the same without the duty

    def record(self, fired: list[Check], program: Program, scope: Scope) -> None:
        for check in fired:
            (self.notices if check.rule.verdict == "notice" else self.errors).append(Failure(check, program, scope))


def judge(rulebook: Rulebook, code: Code, context: Context = NO_CONTEXT, *, may_swap: bool = True) -> Judgement:
    """Without `may_swap`, bores in the wrong order are not tried the other way round."""
    judgement = Judgement(code, errors=[], notices=[])
    facts = rulebook.index.facts(code)
    fired = rulebook.programs.code.run(vars(facts))
    if fired:
        if may_swap and any(check.rule.mend == "swap" for check in fired):
            facts, fired = _judge_other_order(rulebook, judgement, facts, fired)
        else:
            judgement.record(fired, rulebook.programs.code, vars(facts))
        if any(check.rule.verdict == "invalid" for check in fired):
            return judgement
    if model := facts.model:
        _judge_part(rulebook, judgement, facts, model, context)
    return judgement


def _judge_other_order(
    rulebook: Rulebook, judgement: Judgement, as_typed: Facts, fired_as_typed: list[Check]
) -> tuple[Facts, list[Check]]:
    """The code is read both ways round, and a field is blamed only if it is wrong in both."""
    program = rulebook.programs.code
    swap = next(check for check in fired_as_typed if check.rule.mend == "swap")
    judgement.errors.append(Failure(swap, program, vars(as_typed)))
    judgement.code = judgement.code.swapped()
    facts = rulebook.index.facts(judgement.code, swapped=True)
    blamed = fired = program.run(vars(facts))
    if as_typed.offer:  # without one, the order as typed said nothing of the other fields
        wrong_as_typed = {check.field for check in fired_as_typed if check.rule.mend != "swap"}
        blamed = [check for check in fired if Failure(check, program, vars(facts)).field in wrong_as_typed]
    judgement.record(blamed, program, vars(facts))
    return facts, fired


def _part_scope(
    rulebook: Rulebook, facts: Facts, model: Model, request: Scope, only: list[CompiledFormula] | None = None
) -> Scope | None:
    """The facts, the formulas of the subject `part`, and the part. None if the model is not made in this type."""
    figures = model.figures_for(facts.code.type)
    if figures is None:
        return None
    inputs = {**vars(facts), "model": figures, **request}
    computed = _part_formulas(rulebook, inputs, only)
    of_shape = model.figures_for(facts.code.type, show(computed["shape"])) or figures
    if of_shape is not figures and any(
        getattr(of_shape, name) != getattr(figures, name) for name in rulebook.figures_read
    ):
        inputs["model"] = of_shape  # the shape is itself a formula, so it came too late
        computed = _part_formulas(rulebook, inputs, only)
    if replaced := {name: computed[name] for name in rulebook.replaced_figures if computed[name] is not None}:
        of_shape = inputs["model"] = of_shape.with_values(replaced)
        computed = _part_formulas(rulebook, inputs, only) | replaced
    inputs.update(computed, model=of_shape)
    inputs["part"] = describe_part(
        facts,
        model,
        of_shape,
        permissible_torque_nm=computed["permissible_torque_nm"],
        shape=computed["shape"],
        centre_nut=computed["centre_nut"],
    )
    return inputs


def _part_formulas(rulebook: Rulebook, inputs: Scope, only: list[CompiledFormula] | None) -> Scope:
    program = rulebook.programs.part
    if only is None:
        computed = program.compute(inputs)
    else:
        given = program.run_each(Steps(only, []), inputs).scope
        computed = {name: given.get(name) for name in program.figures}
    for name in ["permissible_torque_nm", *rulebook.replaced_figures]:
        if not isinstance(computed[name], int | float | None):
            error = EvaluationError(name, "checks/", f"the formula `{name}` must give a number, not {computed[name]!r}")
            computed |= {name: None, STOPPED: {**computed.get(STOPPED, {}), name: error}}
    return computed


def _judge_part(rulebook: Rulebook, judgement: Judgement, facts: Facts, model: Model, context: Context) -> None:
    standard = not judgement.errors
    request = {"standard": standard, "request": context}
    scope = _part_scope(rulebook, facts, model, request)
    if scope is None:
        return
    judgement.scope = judgement.part_scope = scope
    fired = rulebook.programs.part.run(scope)
    if standard and not (fired and any(map(_refuses_anyone, fired))):
        open_formulas = confidential_of(rulebook).open_formulas
        shown = None if open_formulas is None else _part_scope(rulebook, facts, model, request, open_formulas)
        judgement.part = (shown or scope)["part"]
    judgement.record(fired, rulebook.programs.part, scope)
    if context.duty is not None and scope["permissible_torque_nm"] is not None:
        _judge_duty(rulebook, judgement, scope, context.duty)


def _judge_duty(rulebook: Rulebook, judgement: Judgement, of_part: Scope, duty: Duty) -> None:
    program = rulebook.programs.duty
    scope = judgement.scope = {**of_part, "duty": duty, "screw": duty.feed_screw}
    scope.pop(STOPPED, None)  # the duty reads no formula of the part
    figures = program.compute(scope)
    judgement.duty = {name: figures[name] for name in shown_formulas(rulebook, "duty")}
    scope |= figures
    judgement.record(program.run(scope), program, scope)


def _refuses_anyone(check: Check) -> bool:
    """Whether the check is about the part itself, rather than about one caller's requirements."""
    return check.rule.verdict != "notice" and "request" not in check.reads
