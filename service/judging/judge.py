"""Runs the rules on one code: first those about the code, then about the part that it names, then the duty."""

from dataclasses import dataclass
from functools import lru_cache
from types import SimpleNamespace
from typing import Any, NamedTuple

from ..base.results import Part
from ..catalogue.loading import CODE_FIELDS, Catalogue
from ..engine.program import Check, Program, Scope, reported
from ..parsing.code import Code
from .part import describe_part


class Request(NamedTuple):
    """What the caller said beside the code."""

    centre_nut: str | None = None
    duty: SimpleNamespace | None = None


PLAIN: Request = Request()


class Fault(NamedTuple):
    """A check that fired, with all that is needed to put it into words."""

    check: Check
    program: Program
    scope: Scope

    def as_typed(self, field: str) -> str:
        """After a swap, the rule's d1 is the user's d2."""
        return str(self.scope[field].name) if field in ("d1", "d2") else field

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


def judge(catalogue: Catalogue, code: Code, request: Request = PLAIN) -> Judgement:
    program = catalogue.programs["code"]
    scope = catalogue.index.facts(code)
    judgement = Judgement(code, [], [])
    fired = program.run(scope)
    swap = next((check for check in fired if check.mend == "swap"), None) if fired else None
    if swap:
        # The code is read both ways round, and a field is blamed only if it is wrong in both.
        judgement.errors.append(Fault(swap, program, scope))
        blamed = {check.field for check in fired if check.mend != "swap"} if scope["offer"] else set(CODE_FIELDS)
        judgement.code = code.swapped()
        scope = catalogue.index.facts(judgement.code, swapped=True)
        fired = program.run(scope)
        _record(judgement, [check for check in fired if Fault(check, program, scope).field in blamed], program, scope)
    elif fired:
        _record(judgement, fired, program, scope)
    if scope["offer"] and scope["offer"].model and not (fired and any(check.verdict == "invalid" for check in fired)):
        _judge_part(catalogue, judgement, scope, request)
    return judgement


def _judge_part(catalogue: Catalogue, judgement: Judgement, scope: Scope, request: Request) -> None:
    program = catalogue.programs["part"]
    standard = not judgement.errors
    scope = {**scope, "model": scope["offer"].model, "standard": standard, "request": request}
    scope |= program.compute(scope)
    if (scope["code"].type, scope["shape"]) not in scope["model"].figures:
        return
    part = scope["part"] = describe_part(scope)
    fired = program.run(scope)
    if standard and not (fired and any(map(_refuses_anyone, fired))):
        judgement.part = part
    _record(judgement, fired, program, scope)
    if request.duty is not None:
        program = catalogue.programs["duty"]
        scope = {**scope, "duty": request.duty, "screw": request.duty.feed_screw}
        figures = program.compute(scope)
        judgement.duty = reported(figures)
        scope |= figures
        _record(judgement, program.run(scope), program, scope)


def _record(judgement: Judgement, fired: list[Check], program: Program, scope: Scope) -> None:
    for check in fired:
        (judgement.notices if check.verdict == "notice" else judgement.errors).append(Fault(check, program, scope))


def _refuses_anyone(check: Check) -> bool:
    """Whether the check is about the part itself, rather than about one caller's wishes."""
    return check.verdict != "notice" and "request" not in check.reads


class Gate:
    """Tells standard codes from others by the same rules as `judge`, but quickly, as it explains nothing."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._facts = catalogue.index.facts
        self._run = catalogue.programs["code"].run
        self._part_matters = any(map(_refuses_anyone, catalogue.programs["part"].checks))

    def objections(self, code: Code) -> list[Check]:
        errors = [check for check in self._run(self._facts(code)) if check.verdict != "notice"]
        if self._part_matters and not errors:
            return [fault.check for fault in judge(self._catalogue, code).errors]
        return errors

    def permissible_torque(self, code: Code) -> float | None:
        """None unless the code is standard."""
        if self._part_matters:
            part = judge(self._catalogue, code).part
            return part.permissible_torque_nm if part else None
        scope = self._facts(code)
        model = scope["offer"] and scope["offer"].model
        if not model or any(check.verdict != "notice" for check in self._run(scope)):
            return None
        scope |= {"model": model, "standard": True, "request": PLAIN}
        torque: float = self._catalogue.programs["part"].compute(scope)["permissible_torque_nm"]
        return torque


@lru_cache(maxsize=4)
def gate_of(catalogue: Catalogue) -> Gate:
    return Gate(catalogue)
