"""Runs the rules on an SCE clamp element. The formulas and limits are in rules/checks/clamp-elements/."""

from typing import NamedTuple

from ..base.requests.clamp_element import ClampElementRequest
from .judge import Failure
from .rulebook import Rulebook
from .shown_values import shown_formulas


class _NotGiven:
    """A section that was left out. Rules read each of its fields as None."""

    def __getattr__(self, name: str) -> None:
        return None


class ElementJudgement(NamedTuple):
    faults: list[Failure]
    figures: dict[str, object]


def judge_element(rulebook: Rulebook, request: ClampElementRequest) -> ElementJudgement:
    program = rulebook.programs.clamp_element
    scope = {name: section or _NotGiven() for name, section in vars(request).items()}
    figures = program.compute(scope)
    scope |= figures
    shown = {name: figures[name] for name in shown_formulas(rulebook, "clamp_element")}
    return ElementJudgement([Failure(check, program, scope) for check in program.run(scope)], shown)
