"""Runs the rules on one code: first those about the code, then about the part that it names, then the duty."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..base.requests.coupling import Duty
from ..base.results import Part
from ..codes.code import Code
from .engine.checks import Check
from .engine.compiling import Scope
from .engine.program import Program, reported
from .facts import End, Facts
from .folder.loading import CatalogueData
from .part import describe_part
from .products import Figures, Model


class Requirements(NamedTuple):
    """What the caller said beside the code. Rules read this as `request`."""

    centre_nut: str | None = None
    duty: Duty | None = None


NO_REQUIREMENTS: Requirements = Requirements()


class Fault(NamedTuple):
    """A check that fired, with all that is needed to put it into words."""

    check: Check
    program: Program
    scope: Scope

    def as_typed(self, name: str) -> str:
        """After a swap, the rule's d1 is the user's d2."""
        end = self.scope.get(name)
        return end.name if isinstance(end, End) else name

    @property
    def field(self) -> str:
        return self.as_typed(self.check.field)


@dataclass(slots=True)
class Judgement:
    code: Code  # in the right order, if a rule asked for a swap
    errors: list[Fault]
    notices: list[Fault]
    part: Part | None = None  # only of a standard code
    duty: dict[str, Any] | None = None
    scope: Scope = field(default_factory=dict)  # all that the rules about its part and duty could read

    def record(self, fired: list[Check], program: Program, scope: Scope) -> None:
        for check in fired:
            (self.notices if check.rule.verdict == "notice" else self.errors).append(Fault(check, program, scope))


def judge(catalogue: CatalogueData, code: Code, requirements: Requirements = NO_REQUIREMENTS) -> Judgement:
    judgement = Judgement(code, errors=[], notices=[])
    facts = catalogue.index.facts(code)
    fired = catalogue.programs.code.run(vars(facts))
    if fired:
        if any(check.rule.mend == "swap" for check in fired):
            facts, fired = _judge_other_order(catalogue, judgement, facts, fired)
        else:
            judgement.record(fired, catalogue.programs.code, vars(facts))
        if any(check.rule.verdict == "invalid" for check in fired):
            return judgement
    if model := facts.model:
        _judge_part(catalogue, judgement, facts, model, requirements)
    return judgement


def _judge_other_order(
    catalogue: CatalogueData, judgement: Judgement, as_typed: Facts, fired_as_typed: list[Check]
) -> tuple[Facts, list[Check]]:
    """The code is read both ways round, and a field is blamed only if it is wrong in both."""
    program = catalogue.programs.code
    swap = next(check for check in fired_as_typed if check.rule.mend == "swap")
    judgement.errors.append(Fault(swap, program, vars(as_typed)))
    judgement.code = judgement.code.swapped()
    facts = catalogue.index.facts(judgement.code, swapped=True)
    blamed = fired = program.run(vars(facts))
    if as_typed.offer:  # without one, the order as typed said nothing of the other fields
        wrong_as_typed = {check.field for check in fired_as_typed if check.rule.mend != "swap"}
        blamed = [check for check in fired if Fault(check, program, vars(facts)).field in wrong_as_typed]
    judgement.record(blamed, program, vars(facts))
    return facts, fired


def part_scope(
    catalogue: CatalogueData, facts: Facts, model: Model, requirements: Requirements, *, standard: bool
) -> tuple[Scope, Figures] | None:
    """The facts with the formulas of the subject `part`. None if the model is not made in this type."""
    figures = model.figures_for(facts.code.type)
    if figures is None:
        return None
    inputs = {**vars(facts), "model": figures, "standard": standard, "request": requirements}
    computed = catalogue.programs.part.compute(inputs)
    of_shape = model.figures_for(facts.code.type, computed["shape"]) or figures
    if of_shape is not figures and any(
        getattr(of_shape, name) != getattr(figures, name) for name in catalogue.figures_read
    ):
        inputs["model"] = of_shape  # the shape is itself a formula, so it came too late
        computed = catalogue.programs.part.compute(inputs)
    if replaced := {name: computed[name] for name in catalogue.replaced_figures if computed[name] is not None}:
        of_shape = inputs["model"] = of_shape.with_values(replaced)
        computed = catalogue.programs.part.compute(inputs) | replaced
    inputs.update(computed, model=of_shape)
    return inputs, of_shape


def _judge_part(
    catalogue: CatalogueData, judgement: Judgement, facts: Facts, model: Model, requirements: Requirements
) -> None:
    standard = not judgement.errors
    found = part_scope(catalogue, facts, model, requirements, standard=standard)
    if found is None:
        return
    scope, figures = found
    part = scope["part"] = describe_part(
        facts,
        model,
        figures,
        permissible_torque_nm=scope["permissible_torque_nm"],
        shape=scope["shape"],
        centre_nut=scope["centre_nut"],
    )
    judgement.scope = scope
    fired = catalogue.programs.part.run(scope)
    if standard and not (fired and any(map(refuses_anyone, fired))):
        judgement.part = part
    judgement.record(fired, catalogue.programs.part, scope)
    if requirements.duty is not None:
        _judge_duty(catalogue.programs.duty, judgement, scope, requirements.duty)


def _judge_duty(program: Program, judgement: Judgement, of_part: Scope, duty: Duty) -> None:
    scope = judgement.scope = {**of_part, "duty": duty, "screw": duty.feed_screw}
    figures = program.compute(scope)
    judgement.duty = reported(figures)
    scope |= figures
    judgement.record(program.run(scope), program, scope)


def refuses_anyone(check: Check) -> bool:
    """Whether the check is about the part itself, rather than about one caller's requirements."""
    return check.rule.verdict != "notice" and "request" not in check.reads
